//! The encodings of table entries that are more than the number of a property value.

use super::code_point::CodePoint;

/// Entries of a string-valued property.
pub(crate) mod mapping {
    /// The code point has the property's default.
    pub(crate) const DEFAULT: u32 = 0;
    /// The mapping is that of a Hangul syllable.
    pub(crate) const HANGUL: u32 = 1;
    /// The first entry that is an index. The indices cover the shifts (the distance to a single
    /// code point, modulo 2²¹), and then the strings.
    pub(crate) const FIRST_SHIFT: u32 = 2;

    const MODULUS: u32 = 1 << 21;

    pub(crate) const fn shift_between(from: u32, to: u32) -> u32 {
        to.wrapping_sub(from) % MODULUS
    }

    #[inline]
    pub(crate) const fn shifted(from: u32, shift: u32) -> u32 {
        (from + shift) % MODULUS
    }
}

/// Entries of the table that says how each code point is named.
pub(crate) mod naming {
    pub(crate) const HANGUL: u32 = 0;
    /// The first entry that is an index. The indices cover the prefixes of [`LABELS`], then the
    /// prefixes of computed names. A larger entry encodes a stored name, as the code point minus
    /// the name's index.
    pub(crate) const FIRST_PREFIX: u32 = 1;
    /// The prefixes of code point labels (Unicode Standard, section 4.8).
    pub(crate) const LABELS: [&str; 5] =
        ["reserved", "control", "noncharacter", "private-use", "surrogate"];
    pub(crate) const RESERVED: u32 = FIRST_PREFIX;
    pub(crate) const FIRST_COMPUTED: u32 = FIRST_PREFIX + LABELS.len() as u32;
    /// The types of NameAliases.txt, in the order in which they are numbered.
    pub(crate) const ALIAS_KINDS: [&str; 5] =
        ["correction", "control", "alternate", "figment", "abbreviation"];
}

/// The header of a record, which says what a conversion does to a character.
///
/// The UTF-8 of the replacement follows the header. A table entry is the offset of a record. The
/// first record is all zeros, and means that nothing changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct RecordHead {
    /// The combining classes with which the result starts and ends.
    pub(crate) first_class: u8,
    pub(crate) last_class: u8,
    pub(crate) flags: u8,
    /// The length of the replacement in bytes.
    pub(crate) len: u8,
}

impl RecordHead {
    pub(crate) const SIZE: usize = 4;
    /// The zeros after the last record, so that any short replacement is one wide load.
    pub(crate) const PADDING: usize = 16;

    /// Flag: the character is replaced by the text that follows, which may be empty.
    pub(crate) const REPLACED: u8 = 1;
    /// Flag: the character is a Hangul syllable, and is replaced by its jamo.
    pub(crate) const SYLLABLE: u8 = 1 << 1;
    /// Flag: the quick check property of the composed form is Maybe.
    pub(crate) const MAYBE_COMPOSED: u8 = 1 << 2;
    /// Flag: the quick check property of the composed form is No.
    pub(crate) const NEVER_COMPOSED: u8 = 1 << 3;
    /// Flag: the result can be reordered or composed with what precedes it, or is empty.
    pub(crate) const JOINS_PREVIOUS: u8 = 1 << 4;
    /// Flag: composition leaves the replacement unchanged.
    pub(crate) const STAYS_APART: u8 = 1 << 5;

    #[inline(always)]
    pub(crate) const fn read([first_class, last_class, flags, len]: [u8; Self::SIZE]) -> Self {
        Self { first_class, last_class, flags, len }
    }

    pub(crate) const fn write(self) -> [u8; Self::SIZE] {
        [self.first_class, self.last_class, self.flags, self.len]
    }

    /// Returns whether any of `flags` is set.
    #[inline(always)]
    pub(crate) const fn has(self, flags: u8) -> bool {
        self.flags & flags != 0
    }
}

/// Entries of the list of compositions: two characters and their composite, in one number.
pub(crate) mod composition {
    const BITS: u32 = 21;

    #[inline(always)]
    pub(crate) const fn pair(first: char, second: char) -> u64 {
        (first as u64) << BITS | second as u64
    }

    pub(crate) const fn entry(pair: u64, composite: char) -> u64 {
        pair << BITS | composite as u64
    }

    /// The composite in `entry`, if it is the entry of `pair`.
    #[inline(always)]
    pub(crate) const fn composite(entry: u64, pair: u64) -> Option<u32> {
        if entry >> BITS == pair { Some(entry as u32 % (1 << BITS)) } else { None }
    }
}

/// What the lead bytes of UTF-8 say about a set, with a bit for each byte from 0xC0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leads {
    /// The lead bytes that start only members.
    pub(crate) full: u64,
    /// The lead bytes that start no member.
    pub(crate) empty: u64,
}

impl Leads {
    pub(crate) const UNKNOWN: Self = Self { full: 0, empty: 0 };

    /// Classifies the lead bytes of a set. `word` returns the membership bits of 64 aligned code
    /// points, if it can.
    ///
    /// The leads of four-byte sequences stay unknown, since each covers too many characters to
    /// check.
    pub(crate) fn of(word: impl Fn(CodePoint) -> Option<u64>) -> Self {
        let mut leads = Self::UNKNOWN;
        for lead in 0xC2..=0xEF_u32 {
            let (first, end) = match lead {
                ..0xE0 => ((lead - 0xC0) << 6, (lead - 0xC0 + 1) << 6),
                0xED => (0xD000, 0xD800),
                _ => (((lead - 0xE0) << 12).max(0x800), (lead - 0xE0 + 1) << 12),
            };
            let all_are = |bits| {
                (first..end).step_by(64).all(|at| word(CodePoint::saturating(at)) == Some(bits))
            };
            leads.full |= u64::from(all_are(!0)) << (lead - 0xC0);
            leads.empty |= u64::from(all_are(0)) << (lead - 0xC0);
        }
        leads
    }
}

/// The numbering of the emoji properties of strings.
pub(crate) mod emoji {
    pub(crate) const SETS: [&str; 7] = [
        "Basic_Emoji",
        "Emoji_Keycap_Sequence",
        "RGI_Emoji_Flag_Sequence",
        "RGI_Emoji_Tag_Sequence",
        "RGI_Emoji_Modifier_Sequence",
        "RGI_Emoji_ZWJ_Sequence",
        "RGI_Emoji",
    ];
    /// The index of RGI_Emoji, the union of the other sets.
    pub(crate) const UNION: usize = 6;
    /// The length in UTF-8 of the longest sequence that the runtime has room for.
    pub(crate) const MAX_BYTES: usize = 63;
}
