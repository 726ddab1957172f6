//! The formal aliases of characters.

use core::fmt;

use ucd_generated::names::ALIAS_KINDS;

use super::store::{ALIAS_CODE_POINTS, FIRST_ALIAS, phrase};
use crate::Text;
use crate::layout::column::Column;
use crate::layout::entries::naming;

/// The type of a character's [`Alias`]. `Display` prints the word that NameAliases.txt uses.
///
/// ```
/// assert_eq!(ucd_tables::names::AliasKind::Figment.to_string(), "figment");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AliasKind {
    /// A correction of a mistake in the character's name, which can never change.
    Correction,
    /// The name of a control character's function, such as `LINE FEED`.
    Control,
    /// An alternative name in wide use, such as `BYTE ORDER MARK`.
    Alternate,
    /// A documented label for a control character that no standard approved.
    Figment,
    /// A common abbreviation, such as `ZWJ`.
    Abbreviation,
}

impl fmt::Display for AliasKind {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(naming::ALIAS_KINDS[*self as usize])
    }
}

/// A formal alias of a character: one value of its Name_Alias property.
///
/// ```
/// let alias = ucd_tables::names::aliases('\u{1A2}').next().unwrap();
/// assert_eq!(alias.name(), "LATIN CAPITAL LETTER GHA");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Alias(u32);

impl Alias {
    /// Returns the text of the alias.
    ///
    /// ```
    /// assert_eq!(ucd_tables::names::aliases(' ').next().unwrap().name(), "SP");
    /// ```
    #[inline]
    pub fn name(self) -> Text {
        phrase(FIRST_ALIAS + self.0)
    }

    /// Returns the type of the alias.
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

/// Returns the aliases of `character`, in the order of NameAliases.txt.
///
/// ```
/// assert!(ucd_tables::names::aliases('\u{7}').map(|alias| alias.name()).eq(["ALERT", "BEL"]));
/// ```
#[inline]
pub fn aliases(character: char) -> impl Iterator<Item = Alias> + Clone {
    let after = |code_point| ALIAS_CODE_POINTS.first_above(code_point, 0, ALIAS_CODE_POINTS.len());
    (u32::from(character).checked_sub(1).map_or(0, after)..after(character.into())).map(Alias)
}

/// Returns every alias with its character, in code point order.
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
