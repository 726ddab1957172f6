//! Sets of characters.

use std::ops::RangeInclusive;

use ucd_tables::{BuiltinClass, CategoryGroup, GeneralCategory, grapheme};

use super::node::{Member, Operation, PartNode};
use crate::syntax::SetOperator;

/// A set of characters, which as a [`Part`](super::Part) matches one of them.
///
/// It means what the same class does in brackets, under the level and the options in force where it is
/// used. It can be made from a `char`, a range of them, a general category, a POSIX class
/// ([`BuiltinClass`]) and any property of the tables ([`ucd_tables::Class`]). Collecting makes a union.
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
    /// Any character but a line end, or any at all under
    /// [`dot_matches_new_line`](super::Part::dot_matches_new_line): `.`.
    pub const ANY: Self = Self::of(Member::Any);
    /// The text up to the next cluster boundary, at either level: `\X`. In a set operation it needs
    /// cluster level.
    pub const ANY_CLUSTER: Self = Self::of(Member::AnyCluster);
    /// One scalar, at either level: `\O`. In a set operation it needs scalar level.
    pub const ANY_SCALAR: Self = Self::of(Member::AnyScalar);
    /// A decimal digit of any script: `\d`.
    pub const DIGIT: Self = Self::of(Member::Builtin(BuiltinClass::Digit));
    /// A [`DIGIT`](Self::DIGIT), or a letter from A to F in either case and either width. Wherever digits
    /// are [restricted to ASCII](super::Part::ascii_only), so is this.
    pub const HEX_DIGIT: Self = Self::of(Member::HexDigit);
    /// A letter, mark, digit or connector: `\w`.
    pub const WORD: Self = Self::of(Member::Builtin(BuiltinClass::Word));
    /// White space, line ends included: `\s`.
    pub const WHITESPACE: Self = Self::of(Member::Builtin(BuiltinClass::Space));
    /// A space of any width, or a tab: `\h`.
    pub const HORIZONTAL_WHITESPACE: Self =
        Self::of(Member::Builtin(BuiltinClass::HorizontalSpace));
    /// A character that ends a line: `\v`.
    pub const VERTICAL_WHITESPACE: Self = Self::of(Member::Builtin(BuiltinClass::VerticalSpace));
    /// A line end, with CR LF as one at either level: `\R`.
    pub const NEWLINE: Self = Self::of(Member::Newline);

    const fn of(member: Member) -> Self {
        Self(PartNode::Member(member))
    }

    /// Each character of `text`, that is each grapheme cluster. For its scalars, collect `text.chars()`.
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
            // As in brackets, CR LF stands for each half as well.
            Some(_) if cluster != "\r\n" => Self::of(Member::Cluster(cluster.into())),
            _ => cluster.chars().collect(),
        };
        grapheme::segments(text).map(class).collect()
    }

    /// The scalars from `first` to `last`, both included. `first..=last` converts to the same.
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

    /// What is in either.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::WORD.union('-').build()?.as_str(), r"[\w\-]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn union(self, other: impl Into<Self>) -> Self {
        Self::from_iter([self, other.into()])
    }

    /// What is in both.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::WORD.intersection('!'..='z').build()?.as_str(), r"[\w&&!-z]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn intersection(self, other: impl Into<Self>) -> Self {
        self.combine(SetOperator::Intersection, other.into())
    }

    /// What is in this and not in `other`.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::WORD.difference(Class::DIGIT).build()?.as_str(), r"[\w--\d]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn difference(self, other: impl Into<Self>) -> Self {
        self.combine(SetOperator::Difference, other.into())
    }

    /// What is in one and not in the other.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::range('a', 'm').symmetric_difference('h'..='z').build()?.as_str(), "[a-m~~h-z]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn symmetric_difference(self, other: impl Into<Self>) -> Self {
        self.combine(SetOperator::SymmetricDifference, other.into())
    }

    /// Every other character. Building fails if this holds strings, as `RGI_Emoji` does.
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
