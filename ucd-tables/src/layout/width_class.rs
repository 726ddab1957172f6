//! The entry of the width table: a code point's columns and emoji role, in one byte.

/// The part that a code point can play in an emoji sequence.
///
/// The roles from `Joiner` on are the only ones that make a text's width differ from the sum over
/// its scalars.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    None,
    /// General_Category=Control.
    Control,
    /// An extender of a cluster that takes no column.
    Mark,
    /// A digit, `#` or `*`, which U+FE0F widens.
    KeycapBase,
    /// A pictograph whose width no variation selector changes.
    Pictograph,
    /// A pictograph that U+FE0F widens.
    TextPictograph,
    /// A pictograph that U+FE0E narrows.
    EmojiPictograph,
    Joiner,
    /// U+FE0E.
    TextSelector,
    /// U+FE0F.
    EmojiSelector,
    /// A skin tone.
    Modifier,
}

impl Role {
    /// The roles by number, padded so that any four bits are a valid index.
    pub(crate) const ALL: [Self; 16] = {
        use Role::*;
        [
            None,
            Control,
            Mark,
            KeycapBase,
            Pictograph,
            TextPictograph,
            EmojiPictograph,
            Joiner,
            TextSelector,
            EmojiSelector,
            Modifier,
            None,
            None,
            None,
            None,
            None,
        ]
    };
}

/// A code point's width data. From the lowest bit: two bits of columns if East Asian Ambiguous is
/// narrow, two bits of columns if it is wide, and four bits of [`Role`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WidthClass(pub(crate) u8);

impl WidthClass {
    /// Packs a class. `columns` has the width with ambiguous characters narrow, then wide.
    pub(crate) const fn new(columns: [u8; 2], role: Role) -> Self {
        Self(columns[0] | columns[1] << 2 | (role as u8) << 4)
    }

    /// Returns the width with ambiguous characters narrow, then wide.
    #[inline(always)]
    pub(crate) const fn columns(self) -> [u8; 2] {
        [self.0 & 3, self.0 >> 2 & 3]
    }

    #[inline(always)]
    pub(crate) const fn role(self) -> Role {
        Role::ALL[self.role_number()]
    }

    /// The index of the role in [`Role::ALL`].
    #[inline(always)]
    pub(crate) const fn role_number(self) -> usize {
        (self.0 >> 4) as usize
    }

    #[inline(always)]
    pub(crate) const fn is_control(self) -> bool {
        self.0 == Self::new([0, 0], Role::Control).0
    }

    /// Whether the code point can make an emoji sequence out of what stands before it.
    #[inline(always)]
    pub(crate) const fn forms_sequence(self) -> bool {
        self.0 >= Self::new([0, 0], Role::Joiner).0
    }
}
