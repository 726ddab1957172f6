//! The emoji properties of strings (UTS #51).

use core::fmt;
use core::ops::Range;

use ucd_generated::emoji as data;

use crate::layout::column::Column;
use crate::layout::entries::emoji::SETS;
use crate::properties::stored::{YES, stored};
use crate::{Class, Text};

// The sequences are stored in sorted order. Each is a slice of `SYMBOLS`, between two `OFFSETS`,
// and a symbol is an index into the sorted `ALPHABET`. `OWNERS` has the set of each sequence.
const ALPHABET: Column<'_> = Column::read(&data::SEQUENCE_ALPHABET).0;
const SYMBOLS: Column<'_> = Column::read(&data::SEQUENCE_SYMBOLS).0;
const OFFSETS: Column<'_> = Column::read(&data::SEQUENCE_OFFSETS).0;
const OWNERS: Column<'_> = Column::read(&data::SEQUENCE_SETS).0;

/// An emoji property of strings, such as RGI_Emoji, whose members can be several characters long.
///
/// RGI means "recommended for general interchange" (UTS #51). `Display` prints the property's name.
///
/// ```
/// use ucd_tables::EmojiSet;
/// assert_eq!(EmojiSet::RgiEmoji.longest_match("👍🏽 ok"), Some("👍🏽".len()));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum EmojiSet {
    /// `Basic_Emoji`: one character, with U+FE0F where it needs that to show as a picture.
    BasicEmoji,
    /// `Emoji_Keycap_Sequence`: a digit, `#` or `*` on a key.
    KeycapSequence,
    /// `RGI_Emoji_Flag_Sequence`: a flag made of two regional indicators, such as 🇬🇷.
    FlagSequence,
    /// `RGI_Emoji_Tag_Sequence`: a flag spelled with tag characters, such as Scotland's.
    TagSequence,
    /// `RGI_Emoji_Modifier_Sequence`: an emoji with a skin tone, such as 👍🏽.
    ModifierSequence,
    /// `RGI_Emoji_ZWJ_Sequence`: several emoji joined into one by U+200D.
    ZwjSequence,
    /// `RGI_Emoji`: the union of the others.
    RgiEmoji,
}

impl EmojiSet {
    /// Every emoji property of strings.
    pub const ALL: &'static [Self] = &[
        Self::BasicEmoji,
        Self::KeycapSequence,
        Self::FlagSequence,
        Self::TagSequence,
        Self::ModifierSequence,
        Self::ZwjSequence,
        Self::RgiEmoji,
    ];

    /// Returns the set at a catalog entry. The catalog lists the sets in the order of `ALL`.
    #[inline]
    pub(crate) const fn of_entry(entry: u8) -> Option<Self> {
        let index = entry.wrapping_sub(const { data::BASIC_EMOJI.entry }) as usize;
        if index < Self::ALL.len() { Some(Self::ALL[index]) } else { None }
    }

    /// Returns the name of the property.
    ///
    /// ```
    /// assert_eq!(ucd_tables::EmojiSet::FlagSequence.name(), "RGI_Emoji_Flag_Sequence");
    /// ```
    #[inline]
    pub const fn name(self) -> &'static str {
        SETS[self as usize]
    }

    /// Returns the class that `\p{…}` resolves the property's name to.
    ///
    /// A `CharSet` made from the class has its strings too.
    ///
    /// ```
    /// assert!(ucd_tables::EmojiSet::BasicEmoji.class().contains('😀'));
    /// ```
    #[inline]
    pub const fn class(self) -> Class {
        let singles = match self {
            Self::BasicEmoji => stored!(emoji::BASIC_EMOJI),
            Self::KeycapSequence => stored!(emoji::EMOJI_KEYCAP_SEQUENCE),
            Self::FlagSequence => stored!(emoji::RGI_EMOJI_FLAG_SEQUENCE),
            Self::TagSequence => stored!(emoji::RGI_EMOJI_TAG_SEQUENCE),
            Self::ModifierSequence => stored!(emoji::RGI_EMOJI_MODIFIER_SEQUENCE),
            Self::ZwjSequence => stored!(emoji::RGI_EMOJI_ZWJ_SEQUENCE),
            Self::RgiEmoji => stored!(emoji::RGI_EMOJI),
        };
        Class::of_value(singles, YES)
    }

    /// Returns whether the whole of `text` is a member of the set.
    ///
    /// ```
    /// use ucd_tables::EmojiSet;
    /// assert!(EmojiSet::FlagSequence.contains("🇬🇷"));
    /// assert!(!EmojiSet::FlagSequence.contains("🇿🇿"));
    /// ```
    #[inline]
    pub fn contains(self, text: &str) -> bool {
        self.longest_match(text) == Some(text.len())
    }

    /// Returns the length in bytes of the longest member at the start of `text`, if there is one.
    ///
    /// ```
    /// use ucd_tables::EmojiSet;
    /// assert_eq!(EmojiSet::RgiEmoji.longest_match("1\u{FE0F}\u{20E3}2"), Some(7));
    /// assert_eq!(EmojiSet::RgiEmoji.longest_match("12"), None);
    /// ```
    #[inline]
    pub fn longest_match(self, text: &str) -> Option<usize> {
        let first = text.chars().next()?;
        let mut longest = self.class().contains(first).then(|| first.len_utf8());
        // The sequences that match the text so far. A sequence sorts before its extensions, so only
        // the first candidate can end here.
        let mut candidates = 0..OWNERS.len();
        for (depth, (start, character)) in (0..).zip(text.char_indices()) {
            let code_point = |sequence| scalars(sequence).nth(depth);
            let wanted = Some(u32::from(character));
            candidates.start =
                partition_point(candidates.clone(), |sequence| code_point(sequence) < wanted);
            candidates.end =
                partition_point(candidates.clone(), |sequence| code_point(sequence) == wanted);
            if candidates.is_empty() {
                break;
            }
            if scalars(candidates.start).len() == depth + 1 && self.owns(candidates.start) {
                longest = Some(start + character.len_utf8());
            }
        }
        longest
    }

    /// Returns every member: the single characters in order, and then the strings in order.
    ///
    /// ```
    /// assert_eq!(ucd_tables::EmojiSet::KeycapSequence.iter().count(), 12);
    /// ```
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Text> + Clone {
        let singles = self.class().ranges().flatten().map(|code_point| spell([code_point]));
        singles.chain(self.strings())
    }

    #[inline]
    pub(crate) fn strings(self) -> impl Iterator<Item = Text> + Clone {
        (0..OWNERS.len())
            .filter(move |&sequence| self.owns(sequence))
            .map(|sequence| spell(scalars(sequence)))
    }

    #[inline]
    fn owns(self, sequence: u32) -> bool {
        self == Self::RgiEmoji || OWNERS.get(sequence) == self as u32
    }
}

impl fmt::Display for EmojiSet {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

#[inline]
fn scalars(sequence: u32) -> impl ExactSizeIterator<Item = u32> {
    (OFFSETS.get(sequence)..OFFSETS.get(sequence + 1)).map(|at| ALPHABET.get(SYMBOLS.get(at)))
}

fn spell(code_points: impl IntoIterator<Item = u32>) -> Text {
    let mut text = Text::EMPTY;
    let characters = code_points.into_iter().filter_map(char::from_u32);
    characters.for_each(|character| text.push(character.encode_utf8(&mut [0; 4])));
    text
}

#[inline]
fn partition_point(
    Range { mut start, mut end }: Range<u32>,
    is_before: impl Fn(u32) -> bool,
) -> u32 {
    while start < end {
        let middle = (start + end) / 2;
        if is_before(middle) { start = middle + 1 } else { end = middle }
    }
    start
}
