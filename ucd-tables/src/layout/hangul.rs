//! The arithmetic of Hangul syllables (Unicode Standard, section 3.12).

pub(crate) const FIRST_SYLLABLE: u32 = 0xAC00;
pub(crate) const FIRST_LEADING: u32 = 0x1100;
pub(crate) const FIRST_VOWEL: u32 = 0x1161;
/// One before the first trailing consonant, since index 0 means that there is none.
pub(crate) const TRAILING_BASE: u32 = 0x11A7;
pub(crate) const LEADING_COUNT: u32 = 19;
pub(crate) const VOWEL_COUNT: u32 = 21;
pub(crate) const TRAILING_COUNT: u32 = 28;
pub(crate) const SYLLABLE_COUNT: u32 = LEADING_COUNT * VOWEL_COUNT * TRAILING_COUNT;
pub(crate) const NAME_PREFIX: &str = "HANGUL SYLLABLE ";

/// A syllable as the indices of its jamo.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Syllable {
    pub(crate) leading: u32,
    pub(crate) vowel: u32,
    pub(crate) trailing: u32,
}

impl Syllable {
    #[inline]
    pub(crate) const fn of(code_point: u32) -> Option<Self> {
        let index = code_point.wrapping_sub(FIRST_SYLLABLE);
        if index >= SYLLABLE_COUNT {
            return None;
        }
        let open = index / TRAILING_COUNT;
        let trailing = index % TRAILING_COUNT;
        Some(Self { leading: open / VOWEL_COUNT, vowel: open % VOWEL_COUNT, trailing })
    }

    #[inline]
    pub(crate) const fn code_point(self) -> u32 {
        FIRST_SYLLABLE + (self.leading * VOWEL_COUNT + self.vowel) * TRAILING_COUNT + self.trailing
    }

    /// Returns the two or three jamo of the full decomposition.
    #[inline]
    pub(crate) const fn jamo(self) -> (u32, u32, Option<u32>) {
        let trailing = if self.trailing == 0 { None } else { Some(TRAILING_BASE + self.trailing) };
        (FIRST_LEADING + self.leading, FIRST_VOWEL + self.vowel, trailing)
    }

    /// Returns the Decomposition_Mapping, which always has two code points.
    pub(crate) const fn mapping(self) -> [u32; 2] {
        match self.jamo() {
            (leading, vowel, None) => [leading, vowel],
            (_, _, Some(trailing)) => [self.code_point() - self.trailing, trailing],
        }
    }
}

/// The syllable whose Decomposition_Mapping is `first` and `second`.
#[inline]
pub(crate) fn compose(first: u32, second: u32) -> Option<u32> {
    let (leading, vowel) = (first.wrapping_sub(FIRST_LEADING), second.wrapping_sub(FIRST_VOWEL));
    if leading < LEADING_COUNT && vowel < VOWEL_COUNT {
        return Some(Syllable { leading, vowel, trailing: 0 }.code_point());
    }
    let trailing = second.wrapping_sub(TRAILING_BASE);
    let is_open = Syllable::of(first)?.trailing == 0;
    (is_open && (1..TRAILING_COUNT).contains(&trailing)).then(|| first + trailing)
}
