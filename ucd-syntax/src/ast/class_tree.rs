//! The parts of the syntax tree that denote characters: literals and classes.

use std::borrow::Cow;

use ucd_tables::{AsciiOnly, BuiltinClass, Class};

use super::{Node, NodeKind, SetOperator};

/// Text that stands for itself, by the way it was written.
///
/// ```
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
    /// A number in any notation, or `\cX`. It may be a surrogate.
    CodePoint(u32),
    /// Two or more scalars: `\u{61 62}`.
    Sequence(String),
    /// `\N{name}`
    #[non_exhaustive]
    Named {
        /// As written.
        name: String,
        /// What it stands for.
        text: String,
    },
    /// `\Q…\E`, outside brackets. Inside them, each quoted character is a `Char`.
    Quote(String),
}

impl Literal {
    /// The code point, if there is exactly one.
    pub(crate) fn code_point(&self) -> Option<u32> {
        match self {
            Self::Char(c) => Some(u32::from(*c)),
            Self::CodePoint(code_point) => Some(*code_point),
            Self::Sequence(text) | Self::Named { text, .. } | Self::Quote(text) => {
                crate::text::only_char(text).map(u32::from)
            }
        }
    }

    /// The text, unless it is a surrogate.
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

/// A bracketed class: unions of members, joined by operators that apply from left to right.
///
/// ```
/// use ucd_regex::syntax::{NodeKind, Pattern, SetOperator};
///
/// let pattern = Pattern::parse(r"[^a-z\d--x]")?;
/// let NodeKind::Bracket(bracket) = &pattern.root().kind else { unreachable!() };
/// assert!(bracket.negated);
/// assert_eq!(bracket.members.len(), 2);
/// assert_eq!(bracket.operations[0].0, SetOperator::Difference);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bracket {
    /// Whether a leading `^` complements the result.
    pub negated: bool,
    /// The members before the first operator.
    pub members: Vec<Node>,
    /// Each operator, with the members after it.
    pub operations: Vec<(SetOperator, Vec<Node>)>,
}

impl Bracket {
    /// Judged from the syntax alone, so that validity does not depend on the Unicode version.
    pub(crate) fn may_hold_strings(&self) -> bool {
        let any = |members: &[Node]| members.iter().any(may_hold_strings);
        !self.negated
            && self.operations.iter().fold(any(&self.members), |left, (operator, right)| {
                match operator {
                    SetOperator::Intersection => left && any(right),
                    SetOperator::Difference => left,
                    SetOperator::SymmetricDifference => left || any(right),
                }
            })
    }
}

fn may_hold_strings(member: &Node) -> bool {
    match &member.kind {
        NodeKind::Literal(literal) => literal.code_point().is_none(),
        NodeKind::Strings(strings) => {
            strings.iter().any(|text| crate::text::only_char(text).is_none())
        }
        NodeKind::Property(property) => property.class.negated().is_none(),
        NodeKind::Bracket(bracket) => bracket.may_hold_strings(),
        _ => false,
    }
}

/// A resolved property query. Equality ignores how it was spelt.
///
/// ```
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
    /// What it resolves to, with any negation and before any option.
    pub class: Class,
    /// The whole item as written, for POSIX names and for values that have no safe canonical spelling.
    pub(crate) written: Box<str>,
}

impl Property {
    /// `\p{Digit}` and `\p{Nd}` are one class, but the ASCII-only options reach only the first.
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

/// The code points whose value of a property matches a pattern (UTS #18 RL2.6). Equality ignores
/// where the pattern stood.
///
/// ```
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
    /// The class of the lower-case letter.
    pub class: BuiltinClass,
    /// Whether the letter is upper case.
    pub negated: bool,
}
