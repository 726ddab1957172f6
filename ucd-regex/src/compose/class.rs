//! Character classes.

use std::ops::RangeInclusive;

use ucd_tables::{BuiltinClass, CategoryGroup, GeneralCategory, grapheme};

use super::node::{Member, Operation, PartNode};
use crate::syntax::SetOperator;

/// A character class. As a [`Part`](super::Part), it matches one character of the class.
///
/// A class behaves like the same class in brackets, under the options that apply where it is used. It
/// converts from a `char`, a range of `char`s, a general category, a POSIX class ([`BuiltinClass`]) and any
/// Unicode property ([`ucd_tables::Class`]). Collecting an iterator makes a union.
///
/// ```
/// use ucd_regex::compose::{Class, Part};
/// use ucd_regex::ucd_tables::{GeneralCategory, Script};
///
/// let capital = Class::from(Script::Greek.class()).intersection(GeneralCategory::UppercaseLetter);
/// let code = (capital, Class::DIGIT.union('a'..='f').one_or_more()).build()?;
/// assert_eq!(code.find("A1 σ2 Σ3e")?.unwrap().as_str(), "Σ3e");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Class(pub(super) PartNode);

impl Class {
    /// Any character except a line terminator: `.`.
    /// [`dot_matches_new_line`](super::Part::dot_matches_new_line) lifts the exception.
    pub const ANY: Self = Self::of(Member::Any);
    /// One grapheme cluster, at either level: `\X`. In a set operation it needs cluster level.
    pub const ANY_CLUSTER: Self = Self::of(Member::AnyCluster);
    /// One scalar value, at either level: `\O`. In a set operation it needs scalar level.
    pub const ANY_SCALAR: Self = Self::of(Member::AnyScalar);
    /// A decimal digit of any script: `\d`.
    pub const DIGIT: Self = Self::of(Member::Builtin(BuiltinClass::Digit));
    /// A [`DIGIT`](Self::DIGIT), or a letter from A to F in either case, ASCII or fullwidth.
    /// [Restricting digits to ASCII](super::Part::ascii_only) restricts this class too.
    pub const HEX_DIGIT: Self = Self::of(Member::HexDigit);
    /// A letter, mark, digit or connector punctuation: `\w`.
    pub const WORD: Self = Self::of(Member::Builtin(BuiltinClass::Word));
    /// Whitespace, including line terminators: `\s`.
    pub const WHITESPACE: Self = Self::of(Member::Builtin(BuiltinClass::Space));
    /// A space of any width, or a tab: `\h`.
    pub const HORIZONTAL_WHITESPACE: Self =
        Self::of(Member::Builtin(BuiltinClass::HorizontalSpace));
    /// A line terminator character: `\v`.
    pub const VERTICAL_WHITESPACE: Self = Self::of(Member::Builtin(BuiltinClass::VerticalSpace));
    /// A line terminator, with CR LF as one unit at either level: `\R`.
    pub const NEWLINE: Self = Self::of(Member::Newline);

    const fn of(member: Member) -> Self {
        Self(PartNode::Member(member))
    }

    /// Creates the class of the grapheme clusters of `text`. For its scalar values, collect `text.chars()`.
    ///
    /// ```
    /// use ucd_regex::compose::{Class, Part};
    ///
    /// let cluster = Class::any_of("e\u{301}]").build()?;
    /// assert!(cluster.is_match("é")? && cluster.is_match("]")? && !cluster.is_match("e")?);
    /// assert!(Class::from_iter("e\u{301}".chars()).build()?.is_match("e")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn any_of(text: &str) -> Self {
        let class = |cluster: &str| match cluster.chars().nth(1) {
            // As in a bracketed class, CR LF also adds CR and LF separately.
            Some(_) if cluster != "\r\n" => Self::of(Member::Cluster(cluster.into())),
            _ => cluster.chars().collect(),
        };
        grapheme::segments(text).map(class).collect()
    }

    /// Creates the class of the scalar values from `first` to `last` inclusive, like
    /// `Class::from(first..=last)`.
    ///
    /// ```
    /// use ucd_regex::compose::{Class, Part};
    ///
    /// assert!(Class::range('à', 'ÿ').build()?.is_full_match("e\u{301}")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn range(first: char, last: char) -> Self {
        Self::of(if first == last { Member::Scalar(first) } else { Member::Range(first, last) })
    }

    /// Returns the characters that are in either class.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::WORD.union('-').build()?.as_str(), r"[\w\-]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn union(self, other: impl Into<Self>) -> Self {
        Self::from_iter([self, other.into()])
    }

    /// Returns the characters that are in both classes.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::WORD.intersection('!'..='z').build()?.as_str(), r"[\w&&!-z]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn intersection(self, other: impl Into<Self>) -> Self {
        self.combine(SetOperator::Intersection, other.into())
    }

    /// Returns the characters that are in this class and not in `other`.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::WORD.difference(Class::DIGIT).build()?.as_str(), r"[\w--\d]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn difference(self, other: impl Into<Self>) -> Self {
        self.combine(SetOperator::Difference, other.into())
    }

    /// Returns the characters that are in exactly one of the two classes.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::range('a', 'm').symmetric_difference('h'..='z').build()?.as_str(), "[a-m~~h-z]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn symmetric_difference(self, other: impl Into<Self>) -> Self {
        self.combine(SetOperator::SymmetricDifference, other.into())
    }

    /// Returns the characters that are not in this class. Building fails if the class contains strings, as
    /// `RGI_Emoji` does.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::any_of(",;").complement().build()?.as_str(), "[^,;]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn complement(self) -> Self {
        Self(self.0.wrapped(Operation::Complement))
    }

    fn combine(self, operator: SetOperator, other: Self) -> Self {
        Self(PartNode::new(Operation::Combine(operator), [self.0, other.0]))
    }
}

impl<C: Into<Class>> FromIterator<C> for Class {
    fn from_iter<I: IntoIterator<Item = C>>(classes: I) -> Self {
        Self(PartNode::new(Operation::Union, classes.into_iter().map(|class| class.into().0)))
    }
}

impl From<&Class> for Class {
    fn from(class: &Class) -> Self {
        class.clone()
    }
}

impl From<char> for Class {
    fn from(scalar: char) -> Self {
        Self::of(Member::Scalar(scalar))
    }
}

impl From<RangeInclusive<char>> for Class {
    fn from(range: RangeInclusive<char>) -> Self {
        Self::range(*range.start(), *range.end())
    }
}

impl From<BuiltinClass> for Class {
    fn from(class: BuiltinClass) -> Self {
        Self::of(Member::Builtin(class))
    }
}

impl From<ucd_tables::Class> for Class {
    fn from(class: ucd_tables::Class) -> Self {
        Self::of(Member::Property(class))
    }
}

impl From<GeneralCategory> for Class {
    fn from(category: GeneralCategory) -> Self {
        category.class().into()
    }
}

impl From<CategoryGroup> for Class {
    fn from(group: CategoryGroup) -> Self {
        group.class().into()
    }
}
