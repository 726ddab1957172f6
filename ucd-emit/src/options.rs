//! The choices that apply to a whole file.

/// A language to write.
///
/// ```
/// assert_eq!(ucd_emit::Language::JavaScript.name(), "js");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// A header for C99 and C++.
    C,
    /// A `no_std` module without `unsafe`, for Rust 1.83 or later.
    Rust,
    /// One file of a Go package.
    Go,
    /// An ES module with JSDoc types.
    JavaScript,
    /// A module with annotations, for Python 3.9 or later.
    Python,
}

impl Language {
    /// Every language.
    pub const ALL: &[Self] = &[Self::C, Self::Rust, Self::Go, Self::JavaScript, Self::Python];

    /// The name that `ucd emit --lang` takes.
    pub const fn name(self) -> &'static str {
        match self {
            Self::C => "c",
            Self::Rust => "rust",
            Self::Go => "go",
            Self::JavaScript => "js",
            Self::Python => "python",
        }
    }
}

/// What the tables should be good at.
///
/// ```
/// assert_eq!(ucd_emit::Optimize::default().name(), "speed");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Optimize {
    /// Most lookups take two or three loads.
    #[default]
    Speed,
    /// The tables take a fraction of the bytes, and most lookups are a short scan.
    Size,
}

impl Optimize {
    /// Every goal.
    pub const ALL: &[Self] = &[Self::Speed, Self::Size];

    /// The name that `ucd emit --optimize` takes.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Speed => "speed",
            Self::Size => "size",
        }
    }
}
