//! The options that apply to a whole file.

/// The programming language of a generated file.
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
    /// All the supported languages.
    pub const ALL: &[Self] = &[Self::C, Self::Rust, Self::Go, Self::JavaScript, Self::Python];

    /// Returns the name that `ucd emit --lang` takes, such as `js`.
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

/// Whether to optimize the tables for speed or for size.
///
/// ```
/// assert_eq!(ucd_emit::Optimize::default().name(), "speed");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Optimize {
    /// Fast tables, in which most lookups take two or three array reads.
    #[default]
    Speed,
    /// Small tables, in which most lookups are a short linear scan.
    Size,
}

impl Optimize {
    /// All the optimization goals.
    pub const ALL: &[Self] = &[Self::Speed, Self::Size];

    /// Returns the name that `ucd emit --optimize` takes, such as `size`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Speed => "speed",
            Self::Size => "size",
        }
    }
}
