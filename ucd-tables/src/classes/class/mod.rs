//! `Class`, a cheap handle to a set of code points in the tables.

mod cluster;
mod identity;
mod ranges;

use core::ops::{Range, RangeInclusive};

use ucd_generated::schema::Mappings;

pub use cluster::ClusterRule;
pub(crate) use ranges::Ranges;

use crate::layout::code_point::CodePoint;
use crate::layout::trie::{FlatBits, Trie};
use crate::mapping::table as mapping;
use crate::properties::stored::{Stored, YES, stored};
use crate::text::scan::{ByteRuns, Members, Runs, Searchable, Utf16Runs};
use crate::{AsciiOnly, Property, ResolveError};

/// A character class such as `\p{Greek}` or `\w`: a set of code points in the static tables.
///
/// A class is cheap to create and to copy, and never allocates. To combine classes, convert them to
/// a [`CharSet`](crate::CharSet).
///
/// ```
/// use ucd_tables::Class;
///
/// let hex = Class::resolve("AHex")?;
/// assert!(hex.contains('f'));
/// assert!(hex.ranges().eq([0x30..=0x39, 0x41..=0x46, 0x61..=0x66]));
/// assert_eq!(hex.to_string(), "ASCII_Hex_Digit");
/// # Ok::<(), ucd_tables::ResolveError>(())
/// ```
///
/// `Display` prints the canonical name, with `^` before a negated class and `&&ASCII` after a
/// restricted one. If the class came from [`resolve`](Self::resolve), that name resolves to it
/// again. Two classes are equal if they have the same canonical name.
#[derive(Clone, Copy)]
pub struct Class {
    source: Source,
    /// The ASCII-only options that apply to the name by which the class was reached.
    subject_to: AsciiOnly,
    is_restricted: bool,
    is_negated: bool,
}

#[derive(Clone, Copy)]
enum Source {
    /// The code points that have this value of a property.
    Value(Stored, u16),
    /// The code points that map to the same text as this one, which is the lowest of them.
    Mapping(&'static Mappings, CodePoint),
    #[cfg(feature = "names")]
    Name {
        entry: u8,
        code_point: CodePoint,
        /// A function pointer, so that printing other classes does not link the name tables.
        spell: fn(CodePoint) -> crate::Text,
    },
}

impl Class {
    /// The class of all 1,114,112 code points.
    pub const ANY: Self = Self::of_value(stored!(basic::ANY), YES);
    /// The class of U+0000 to U+007F.
    pub const ASCII: Self = Self::of_value(stored!(basic::ASCII), YES);
    /// The class of assigned code points, whose General_Category is not Cn.
    pub const ASSIGNED: Self = Self::of_value(stored!(basic::ASSIGNED), YES);

    pub(crate) const EMPTY: Self = Self::ANY.inverted();

    #[inline]
    const fn new(source: Source) -> Self {
        Self { source, subject_to: AsciiOnly::NONE, is_restricted: false, is_negated: false }
    }

    #[inline]
    pub(crate) const fn of_value(stored: Stored, value: u16) -> Self {
        if stored.values.list.is_none() && value != YES {
            return Self::new(Source::Value(stored, YES)).inverted();
        }
        Self::new(Source::Value(stored, value))
    }

    #[inline]
    pub(crate) const fn of_mapping(mappings: &'static Mappings, first: CodePoint) -> Self {
        Self::new(Source::Mapping(mappings, first))
    }

    #[cfg(feature = "names")]
    #[inline]
    pub(crate) const fn of_name(entry: u8, code_point: CodePoint) -> Self {
        Self::new(Source::Name { entry, code_point, spell: crate::names::name_or_label })
    }

    #[inline]
    pub(crate) const fn subject_to(self, options: AsciiOnly) -> Self {
        Self { subject_to: options, ..self }
    }

    #[inline]
    const fn inverted(self) -> Self {
        Self { is_negated: !self.is_negated, ..self }
    }

    /// Resolves a property query, the text inside `\p{…}` or `[:…:]`, to a class.
    ///
    /// A query is a bare name, or a property and a value separated by `=`, `:`, `!=` or `≠`. A
    /// leading `^` negates it. Names ignore case, whitespace, `_`, `-` and a leading `is`
    /// (UAX44-LM3). A bare name is tried as each of these in turn:
    ///
    /// 1. `Any`, `Assigned` or `ASCII`;
    /// 2. a binary property;
    /// 3. a general category or a group of them;
    /// 4. a script, which means its Script_Extensions;
    /// 5. a POSIX class;
    /// 6. `In` and a block;
    /// 7. an emoji property of strings, a PCRE2 special such as `Xan`, or a Java class such as
    ///    `javaLowerCase`.
    ///
    /// A value of `Age` includes all earlier versions. Numbers are compared as exact fractions,
    /// character names loosely (UAX44-LM2), and the text of a mapping exactly.
    ///
    /// ```
    /// use ucd_tables::Class;
    ///
    /// assert_eq!(Class::resolve("WSpace != no")?.to_string(), "White_Space");
    /// assert!(Class::resolve("InBasicLatin")?.contains('a'));
    /// assert!(Class::resolve("nv=0.5")?.contains('½'));
    /// assert!(Class::resolve("slc=k")?.contains('\u{212A}'));
    /// # Ok::<(), ucd_tables::ResolveError>(())
    /// ```
    ///
    /// # Errors
    /// Returns an error if the property or value is unknown, the query is malformed, or its data is
    /// not compiled in. An unknown name never resolves to an empty class.
    #[inline]
    pub fn resolve(query: &str) -> Result<Self, ResolveError> {
        crate::classes::resolve::class(query)
    }

    /// Returns whether `character` is in the class.
    ///
    /// ```
    /// assert!(!ucd_tables::Class::ASCII.contains('é'));
    /// ```
    #[inline]
    pub fn contains(self, character: char) -> bool {
        self.holds(CodePoint::of(character))
    }

    /// Returns whether a code point, which may be a surrogate, is in the class.
    ///
    /// A number above U+10FFFF is in no class.
    ///
    /// ```
    /// assert!(ucd_tables::Class::ANY.contains_u32(0xD800));
    /// assert!(!ucd_tables::Class::ANY.contains_u32(0x11_0000));
    /// ```
    #[inline]
    pub fn contains_u32(self, code_point: u32) -> bool {
        CodePoint::new(code_point).is_some_and(|code_point| self.holds(code_point))
    }

    #[inline]
    pub(crate) fn holds(&self, code_point: CodePoint) -> bool {
        let in_source = match self.source {
            Source::Value(stored, value) => stored.holds(value, stored.entry(code_point)),
            Source::Mapping(mappings, first) => {
                mapping::get(mappings, code_point) == mapping::get(mappings, first)
            }
            #[cfg(feature = "names")]
            Source::Name { code_point: only, .. } => code_point == only,
        };
        (in_source & (!self.is_restricted | (code_point.get() < 0x80))) != self.is_negated
    }

    /// Returns the members as sorted ranges that neither overlap nor touch.
    ///
    /// The ranges may include surrogates. [`char_ranges`](Self::char_ranges) leaves those out.
    ///
    /// ```
    /// assert!(ucd_tables::Class::ANY.ranges().eq([0..=0x10_FFFF]));
    /// ```
    #[inline]
    pub fn ranges(self) -> impl Iterator<Item = RangeInclusive<u32>> + Clone {
        Ranges::new(self)
    }

    /// Returns the members as sorted ranges of `char`, without the surrogates.
    ///
    /// ```
    /// let ranges = ucd_tables::Class::ANY.char_ranges();
    /// assert!(ranges.eq(['\0'..='\u{D7FF}', '\u{E000}'..=char::MAX]));
    /// ```
    #[inline]
    pub fn char_ranges(self) -> impl Iterator<Item = RangeInclusive<char>> + Clone {
        crate::classes::ranges::of_chars(self.ranges())
    }

    /// Returns the number of code points in the class.
    ///
    /// ```
    /// assert_eq!(ucd_tables::GeneralCategory::Surrogate.class().count(), 2048);
    /// ```
    #[inline]
    pub fn count(self) -> u32 {
        crate::classes::ranges::count(self.ranges())
    }

    /// Returns the complement of the class, as `\P{…}` means it.
    ///
    /// Returns `None` for an emoji property of strings, which has no complement.
    ///
    /// ```
    /// use ucd_tables::Class;
    /// assert!(Class::ASCII.negated().unwrap().contains('é'));
    /// assert_eq!(Class::resolve("RGI_Emoji").unwrap().negated(), None);
    /// ```
    #[must_use]
    #[inline]
    pub const fn negated(self) -> Option<Self> {
        #[cfg(feature = "emoji")]
        if self.emoji_set().is_some() {
            return None;
        }
        Some(self.inverted())
    }

    /// Returns whether the class is a negation, such as `\P{Lu}` or `Lowercase=No`.
    ///
    /// For case-insensitive matching, take the case closure of the positive class and then negate
    /// that.
    ///
    /// ```
    /// assert!(ucd_tables::Class::resolve("Lowercase=No").unwrap().is_negated());
    /// ```
    #[inline]
    pub const fn is_negated(self) -> bool {
        self.is_negated
    }

    /// Restricts the class to ASCII, if one of `options` applies to it.
    ///
    /// The options apply to a [`BuiltinClass`](crate::BuiltinClass), and to a class that was resolved
    /// from a POSIX name. So `Digit` is restricted, and `Nd`, which has the same members, is not.
    /// [`AsciiOnly`] lists the classes of each option. A negated class becomes the complement of the
    /// restricted class.
    ///
    /// ```
    /// use ucd_tables::{AsciiOnly, Class};
    ///
    /// assert!(!Class::resolve("Digit")?.restricted(AsciiOnly::DIGIT).contains('٣'));
    /// assert!(Class::resolve("Nd")?.restricted(AsciiOnly::DIGIT).contains('٣'));
    /// assert!(Class::resolve("^digit")?.restricted(AsciiOnly::POSIX).contains('٣'));
    /// # Ok::<(), ucd_tables::ResolveError>(())
    /// ```
    #[must_use]
    #[inline]
    pub const fn restricted(self, options: AsciiOnly) -> Self {
        Self { is_restricted: self.is_restricted || self.subject_to.overlaps(options), ..self }
    }

    /// Returns whether [`restricted`](Self::restricted) has limited the class to ASCII.
    ///
    /// The case closure of such a class must stay inside ASCII too.
    ///
    /// ```
    /// use ucd_tables::{AsciiOnly, BuiltinClass};
    /// assert!(BuiltinClass::Word.class().restricted(AsciiOnly::WORD).is_restricted());
    /// ```
    #[inline]
    pub const fn is_restricted(self) -> bool {
        self.is_restricted
    }

    /// Returns the property that the class is a value of, or `None` for a class such as `Any` or
    /// `word`.
    ///
    /// ```
    /// let class = ucd_tables::Class::resolve("Greek").unwrap();
    /// assert_eq!(class.property().unwrap().short_name(), "scx");
    /// ```
    #[inline]
    pub fn property(self) -> Option<Property> {
        Property::of_entry(self.entry())
    }

    /// Returns the emoji property of strings that this class represents, if it is one.
    ///
    /// Only `matches_cluster` and conversion to a `CharSet` use the strings. The other methods see
    /// only the members that are a single code point.
    ///
    /// ```
    /// use ucd_tables::{Class, EmojiSet};
    /// assert_eq!(Class::resolve("RGI_Emoji").unwrap().emoji_set(), Some(EmojiSet::RgiEmoji));
    /// ```
    #[cfg(feature = "emoji")]
    #[inline]
    pub const fn emoji_set(self) -> Option<crate::EmojiSet> {
        crate::EmojiSet::of_entry(self.entry())
    }

    /// Returns an iterator over the byte ranges of the maximal runs of members in `text`.
    ///
    /// These are the matches that a regex of the class followed by `+` would find.
    ///
    /// ```
    /// let words = ucd_tables::BuiltinClass::Word.class();
    /// assert!(words.runs("un été").eq([0..2, 3..8]));
    /// ```
    #[inline]
    pub fn runs(self, text: &str) -> Runs<'_> {
        Runs::new(Members::Class(self), text)
    }

    /// Returns the length in bytes of the run of members at the start of `text`.
    ///
    /// ```
    /// assert_eq!(ucd_tables::Class::ASCII.span("café"), 3);
    /// ```
    #[inline]
    pub fn span(self, text: &str) -> usize {
        Members::Class(self).span(text)
    }

    /// Returns the byte range of the first run of members in `text`.
    ///
    /// ```
    /// assert_eq!(ucd_tables::BuiltinClass::Digit.class().find("room 101."), Some(5..8));
    /// ```
    #[inline]
    pub fn find(self, text: &str) -> Option<Range<usize>> {
        Members::Class(self).find(text)
    }

    /// Returns the runs of members in bytes that may be invalid UTF-8. See [`ByteRuns`].
    ///
    /// ```
    /// let digits = ucd_tables::BuiltinClass::Digit.class();
    /// assert!(digits.runs_bytes(b"12\xFF3").eq([0..2, 3..4]));
    /// ```
    #[inline]
    pub fn runs_bytes(self, text: &[u8]) -> ByteRuns<'_> {
        ByteRuns::new(Members::Class(self), text)
    }

    /// Returns the length of the leading run of members in bytes that may be invalid UTF-8.
    ///
    /// ```
    /// let digits = ucd_tables::BuiltinClass::Digit.class();
    /// assert_eq!(digits.span_bytes(b"12\xFF3"), 2);
    /// ```
    #[inline]
    pub fn span_bytes(self, text: &[u8]) -> usize {
        Members::Class(self).span(text)
    }

    /// Returns the first run of members in bytes that may be invalid UTF-8.
    ///
    /// ```
    /// let digits = ucd_tables::BuiltinClass::Digit.class();
    /// assert_eq!(digits.find_bytes(b"12\xFF3"), Some(0..2));
    /// ```
    #[inline]
    pub fn find_bytes(self, text: &[u8]) -> Option<Range<usize>> {
        Members::Class(self).find(text)
    }

    /// Returns the runs of members in UTF-16 that may have lone surrogates. See [`Utf16Runs`].
    ///
    /// ```
    /// let digits = ucd_tables::BuiltinClass::Digit.class();
    /// assert!(digits.runs_utf16(&[0x31, 0x32, 0xD800, 0x33]).eq([0..2, 3..4]));
    /// ```
    #[inline]
    pub fn runs_utf16(self, text: &[u16]) -> Utf16Runs<'_> {
        Utf16Runs::new(Members::Class(self), text)
    }

    /// Returns the length in code units of the leading run of members in UTF-16.
    ///
    /// ```
    /// let digits = ucd_tables::BuiltinClass::Digit.class();
    /// assert_eq!(digits.span_utf16(&[0x31, 0x32, 0xD800, 0x33]), 2);
    /// ```
    #[inline]
    pub fn span_utf16(self, text: &[u16]) -> usize {
        Members::Class(self).span(text)
    }

    /// Returns the first run of members in UTF-16, as a range of code units.
    ///
    /// ```
    /// let digits = ucd_tables::BuiltinClass::Digit.class();
    /// assert_eq!(digits.find_utf16(&[0x31, 0x32, 0xD800, 0x33]), Some(0..2));
    /// ```
    #[inline]
    pub fn find_utf16(self, text: &[u16]) -> Option<Range<usize>> {
        Members::Class(self).find(text)
    }

    /// Returns the index of the class's property in the catalog.
    #[inline]
    const fn entry(self) -> u8 {
        match self.source {
            Source::Value(stored, _) => stored.values.entry,
            Source::Mapping(mappings, _) => mappings.entry,
            #[cfg(feature = "names")]
            Source::Name { entry, .. } => entry,
        }
    }

    /// Returns the members, before any negation, as a bit table, if the class has one.
    #[inline]
    pub(crate) fn bits(&self) -> Option<FlatBits<'static>> {
        let Source::Value(stored, value) = self.source else { return None };
        let (_, table) =
            stored.values.bits.filter(|bits| bits.0 == value && !self.is_restricted)?;
        Trie::read(table).flat_bits()
    }
}
