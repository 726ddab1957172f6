//! What the integers mean in the tables that hold more than a property value.

/// Entries of a string-valued property.
pub(crate) mod mapping {
    /// The code point has the property's default.
    pub(crate) const DEFAULT: u32 = 0;
    /// The mapping is that of a Hangul syllable.
    pub(crate) const HANGUL: u32 = 1;
    /// From here on: first the shifts, each to a single code point, then the texts.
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
    /// From here on: the prefixes of [`LABELS`], then those of computed names, and then stored
    /// names, as the distance from a name's number up to its code point.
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

/// What normalisation needs to know of a code point, in one table entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Canonical(pub(crate) u32);

impl Canonical {
    /// NFC_Quick_Check is Maybe.
    pub(crate) const MAYBE_NFC: u32 = 1 << 8;
    /// NFC_Quick_Check is No.
    pub(crate) const NEVER_NFC: u32 = 1 << 9;
    const DECOMPOSITION_SHIFT: u32 = 10;
    /// The decomposition of a Hangul syllable; 0 is none, and stored ones follow.
    pub(crate) const HANGUL: u32 = 1;
    pub(crate) const FIRST_STORED: u32 = 2;

    pub(crate) const fn new(combining_class: u8, flags: u32, decomposition: u32) -> Self {
        Self(combining_class as u32 | flags | decomposition << Self::DECOMPOSITION_SHIFT)
    }

    #[inline(always)]
    pub(crate) const fn combining_class(self) -> u8 {
        self.0 as u8
    }

    #[inline(always)]
    pub(crate) const fn has(self, flag: u32) -> bool {
        self.0 & flag != 0
    }

    #[inline(always)]
    pub(crate) const fn decomposition(self) -> u32 {
        self.0 >> Self::DECOMPOSITION_SHIFT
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
    /// The set that holds all those before it.
    pub(crate) const UNION: usize = 6;
    /// The longest sequence that the runtime has room for, in UTF-8.
    pub(crate) const MAX_BYTES: usize = 63;
}
