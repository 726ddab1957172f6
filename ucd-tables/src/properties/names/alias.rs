//! The formal aliases of characters.

use core::fmt;

use ucd_generated::names::ALIAS_KINDS;

use super::store::{ALIAS_CODE_POINTS, FIRST_ALIAS, phrase};
use crate::Text;
use crate::layout::column::Column;
use crate::layout::entries::naming;

/// Why a character has an alias. `Display` prints the word that NameAliases.txt uses.
///
/// ```
/// assert_eq!(ucd_tables::names::AliasKind::Figment.to_string(), "figment");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AliasKind {
    /// The name, which can never change, is wrong.
    Correction,
    /// It is the name of a control function.
    Control,
    /// It is in wide use.
    Alternate,
    /// It is a label that no standard approved.
    Figment,
    /// It is a common abbreviation.
    Abbreviation,
}

impl fmt::Display for AliasKind {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(naming::ALIAS_KINDS[*self as usize])
    }
}

/// A value of Name_Alias.
///
/// ```
/// let alias = ucd_tables::names::aliases('\u{1A2}').next().unwrap();
/// assert_eq!(alias.name(), "LATIN CAPITAL LETTER GHA");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Alias(u32);

impl Alias {
    /// The alias itself.
    ///
    /// ```
    /// assert_eq!(ucd_tables::names::aliases(' ').next().unwrap().name(), "SP");
    /// ```
    #[inline]
    pub fn name(self) -> Text {
        phrase(FIRST_ALIAS + self.0)
    }

    /// Why there is one.
    ///
    /// ```
    /// use ucd_tables::names::{AliasKind, aliases};
    /// assert_eq!(aliases(' ').next().unwrap().kind(), AliasKind::Abbreviation);
    /// ```
    #[inline]
    pub fn kind(self) -> AliasKind {
        use AliasKind::*;
        let kinds: [_; naming::ALIAS_KINDS.len()] =
            [Correction, Control, Alternate, Figment, Abbreviation];
        kinds[const { Column::read(&ALIAS_KINDS).0 }.get(self.0) as usize]
    }
}

impl fmt::Debug for Alias {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Alias")
            .field("name", &self.name())
            .field("kind", &self.kind())
            .finish()
    }
}

/// The aliases of `character`, in the order of NameAliases.txt.
///
/// ```
/// assert!(ucd_tables::names::aliases('\u{7}').map(|alias| alias.name()).eq(["ALERT", "BEL"]));
/// ```
#[inline]
pub fn aliases(character: char) -> impl Iterator<Item = Alias> + Clone {
    let after = |code_point| ALIAS_CODE_POINTS.first_above(code_point, 0, ALIAS_CODE_POINTS.len());
    (u32::from(character).checked_sub(1).map_or(0, after)..after(character.into())).map(Alias)
}

/// Every alias, with its character, in the order of the characters.
///
/// ```
/// let (character, alias) = ucd_tables::names::all_aliases().next().unwrap();
/// assert_eq!((character, alias.name().as_str()), ('\0', "NULL"));
/// ```
#[inline]
pub fn all_aliases() -> impl Iterator<Item = (char, Alias)> + Clone {
    (0..ALIAS_CODE_POINTS.len())
        .filter_map(|index| Some((char::from_u32(ALIAS_CODE_POINTS.get(index))?, Alias(index))))
}
