//! Collects the candidate names for a "did you mean" suggestion.

use ucd_generated::catalog::{BARE_NAMES, BLOCK, ENTRIES};
use ucd_generated::schema::{Data, Values};

use super::data;
use super::error::Fault;
use crate::layout::loose::Key;
use crate::layout::strings::Strings;
use crate::properties::alias_map::{self, Aliases};
use crate::properties::stored::Stored;
use crate::support::suggest::{Excerpt, Nearest};
use crate::{Property, Text};

#[inline]
pub(super) fn nearest(fault: Fault, mistake: &Excerpt) -> Nearest {
    let mut nearest = Nearest::new(mistake);
    match fault {
        Fault::UnknownName => bare_names(&mut nearest),
        Fault::UnknownProperty => {
            Property::all().for_each(|property| offer(&mut nearest, property.names()))
        }
        Fault::UnknownValue(entry) => match *data(entry) {
            Data::Binary(values) | Data::Enumerated(values, _) | Data::Set(values, _) => {
                value_names(values).for_each(|names| offer(&mut nearest, names));
            }
            Data::Text(mappings) => {
                Strings::read(mappings.texts)
                    .iter()
                    .for_each(|text| nearest.offer(text, || Text::joining(&[text])));
            }
            #[cfg(feature = "names")]
            Data::Name | Data::NameAlias => crate::names::offer_characters(&mut nearest),
            _ => {}
        },
        _ => {}
    }
    nearest
}

#[inline]
fn offer(nearest: &mut Nearest, names: Aliases) {
    names.iter().for_each(|alias| nearest.offer(alias, || Text::joining(&[names.long()])));
}

#[inline]
fn value_names(values: &'static Values) -> impl Iterator<Item = Aliases> {
    Stored::found(values).value_names().iter().map(Aliases)
}

#[inline]
fn bare_names(nearest: &mut Nearest) {
    for (key, (entry, value)) in alias_map::entries(&BARE_NAMES) {
        let names = match *data(entry) {
            Data::Enumerated(values, _) | Data::Set(values, _) => {
                Stored::found(values).aliases_of(value)
            }
            Data::Disabled(_) => continue,
            _ => Aliases(ENTRIES[usize::from(entry)].names),
        };
        // Suggest a POSIX name as it is: the ASCII-only options apply to it, but not to its
        // synonyms.
        let is_posix = crate::BuiltinClass::from_posix_name(key).is_some();
        let is_key = |alias: &&str| Key::of_alias(alias).is_some_and(|known| known.as_str() == key);
        nearest.offer(key, || {
            Text::joining(&[names.iter().find(is_key).filter(|_| !is_posix).unwrap_or(key)])
        });
    }
    let Data::Enumerated(blocks, _) = *data(BLOCK) else { return };
    for names in value_names(blocks) {
        let suggestion = || Text::joining(&["In", names.long()]);
        for alias in names.iter() {
            nearest.offer(&Text::joining(&["In", alias]), suggestion);
            // A block that shares its name with a script would only crowd the script out.
            if alias_map::find(&BARE_NAMES, alias).is_none() {
                nearest.offer(alias, suggestion);
            }
        }
    }
}
