//! The parts of the syntax tree that denote characters: literals and classes.

use std::borrow::Cow;

use ucd_tables::{AsciiOnly, BuiltinClass, Class};

/// Literal text, with the notation in which it was written.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{Literal, NodeKind, Pattern};
///
/// assert_eq!(Pattern::parse(r"\0101")?.root().kind, NodeKind::Literal(Literal::CodePoint(0x41)));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Literal {
    /// A character, with or without a backslash, or one of `\a \e \f \n \r \t`.
    Char(char),
    /// A code point that is written as a number, such as `\x41`, or as `\cX`. It may be a surrogate.
    CodePoint(u32),
    /// Two or more scalars: `\u{61 62}`.
    Sequence(String),
    /// `\N{name}`
    #[non_exhaustive]
    Named {
        /// The name between the braces, as written.
        name: String,
        /// The character or sequence that has this name.
        text: String,
    },
    /// `\Q…\E`, outside brackets. Inside them, each quoted character is a `Char`.
    Quote(String),
}

impl Literal {
    /// Returns the literal's code point, or `None` if it has several.
    pub(crate) fn code_point(&self) -> Option<u32> {
        match self {
            Self::Char(c) => Some(u32::from(*c)),
            Self::CodePoint(code_point) => Some(*code_point),
            Self::Sequence(text) | Self::Named { text, .. } | Self::Quote(text) => {
                crate::text::only_char(text).map(u32::from)
            }
        }
    }

    /// Returns the literal's text, or `None` for a surrogate.
    pub(crate) fn text(&self) -> Option<Cow<'_, str>> {
        Some(match self {
            Self::Char(c) => c.to_string().into(),
            Self::CodePoint(code_point) => char::from_u32(*code_point)?.to_string().into(),
            Self::Sequence(text) | Self::Named { text, .. } | Self::Quote(text) => {
                Cow::Borrowed(text)
            }
        })
    }
}

/// A range in brackets. Each end is one code point.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{Literal, NodeKind, Pattern};
///
/// let pattern = Pattern::parse(r"[a-\x7A]")?;
/// let NodeKind::Bracket(bracket) = &pattern.root().kind else { unreachable!() };
/// let NodeKind::Range(range) = &bracket.members[0].kind else { unreachable!() };
/// assert_eq!((&range.first, &range.last), (&Literal::Char('a'), &Literal::CodePoint(0x7A)));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClassRange {
    /// The lower end.
    pub first: Literal,
    /// The upper end, which is included.
    pub last: Literal,
}

impl ClassRange {
    pub(crate) fn code_points(&self) -> Option<(u32, u32)> {
        self.first.code_point().zip(self.last.code_point())
    }
}

/// A resolved property query. Equality ignores how it was spelt.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{NodeKind, Pattern};
///
/// let pattern = Pattern::parse("[:^greek:]")?;
/// let NodeKind::Property(property) = &pattern.root().kind else { unreachable!() };
/// assert!(property.class.contains('a') && !property.class.contains('λ'));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Property {
    /// The class that the query resolves to. Negation is applied, but options such as `(?i)` are not.
    pub class: Class,
    /// The whole item as written, for POSIX names and for values that have no safe canonical spelling.
    pub(crate) written: Box<str>,
}

impl Property {
    /// Returns whether the query means `class` under every option. `\p{Digit}` and `\p{Nd}` are one class,
    /// but the ASCII-only options restrict only the first.
    pub(crate) fn means(&self, class: Class) -> bool {
        self.class == class
            && self.class.restricted(AsciiOnly::POSIX) == class.restricted(AsciiOnly::POSIX)
    }
}

impl PartialEq for Property {
    fn eq(&self, other: &Self) -> bool {
        self.means(other.class)
    }
}

impl Eq for Property {}

/// A query such as `\p{na=/CAT/}`: the code points whose property value matches a pattern (UTS #18 RL2.6).
/// Equality ignores its position.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{NodeKind, Pattern};
///
/// let pattern = Pattern::parse(r"\p{na=/SMILING.*CAT/}")?;
/// let NodeKind::Wildcard(wildcard) = &pattern.root().kind else { unreachable!() };
/// assert_eq!((wildcard.property.long_name(), &*wildcard.pattern), ("Name", "SMILING.*CAT"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Wildcard {
    /// Whether the result is complemented.
    pub negated: bool,
    /// The property whose values are searched.
    pub property: ucd_tables::Property,
    /// The text between the slashes.
    pub pattern: String,
    /// Where `pattern` starts in the enclosing pattern.
    pub(crate) offset: usize,
}

impl PartialEq for Wildcard {
    fn eq(&self, other: &Self) -> bool {
        (self.negated, self.property, &self.pattern)
            == (other.negated, other.property, &other.pattern)
    }
}

impl Eq for Wildcard {}

/// A class with a one-letter escape.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{NodeKind, Pattern};
/// use ucd_tables::BuiltinClass;
///
/// let NodeKind::Shorthand(shorthand) = Pattern::parse(r"\W")?.root().kind else { unreachable!() };
/// assert_eq!((shorthand.class, shorthand.negated), (BuiltinClass::Word, true));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shorthand {
    /// The class that the escape names when its letter is lower case.
    pub class: BuiltinClass,
    /// Whether the letter is upper case, which negates the class.
    pub negated: bool,
}
