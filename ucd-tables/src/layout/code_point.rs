//! The index type of every table.

/// A number in `0..=0x10FFFF`. Unchecked table reads rely on that bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct CodePoint(u32);

impl CodePoint {
    /// How many code points there are.
    pub(crate) const COUNT: u32 = 0x11_0000;
    pub(crate) const LAST: u32 = Self::COUNT - 1;

    #[inline(always)]
    pub(crate) const fn new(value: u32) -> Option<Self> {
        if value < Self::COUNT { Some(Self(value)) } else { None }
    }

    #[inline(always)]
    pub(crate) const fn of(character: char) -> Self {
        Self(character as u32)
    }

    /// Clamps `value` to U+10FFFF. Use it for values that are in range by construction.
    #[inline(always)]
    pub(crate) const fn saturating(value: u32) -> Self {
        Self(if value < Self::COUNT { value } else { Self::LAST })
    }

    #[inline(always)]
    pub(crate) const fn get(self) -> u32 {
        self.0
    }

    #[inline(always)]
    pub(crate) const fn to_char(self) -> Option<char> {
        char::from_u32(self.0)
    }
}
