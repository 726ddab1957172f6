//! Suggests the names nearest to a mistaken one, spelled so that a given engine accepts them.
//!
//! The candidates are all the names that this crate knows, so a name that is valid here but not in
//! the engine gets a suggestion too. Each candidate that is near enough is respelled, with every
//! prefix and every alias in turn, until the engine's resolver accepts it. If it never does, the
//! candidate is dropped.

use ucd_generated::catalog::{
    BARE_NAMES, BLOCK, ENTRIES, GENERAL_CATEGORY, PROPERTY_COUNT, SCRIPT,
};
use ucd_generated::schema::Data;

use super::lookup::names_of;
use super::{Case, Rules};
use crate::classes::resolve::{Fault, Part, data};
use crate::properties::alias_map::{self, Aliases};
use crate::properties::stored::Stored;
use crate::support::suggest::{Excerpt, Nearest};
use crate::{Class, ResolveError, ResolveErrorKind, Text};

/// The prefixes and extra names needed to respell a name for an engine.
pub(super) struct Vocabulary {
    /// The prefixes that a bare name may have, in order of preference.
    pub(super) prefixes: &'static [&'static str],
    /// The prefix of a block, if the engine has blocks.
    pub(super) block_prefix: Option<&'static str>,
    /// The engine's names that this crate lacks, or spells differently.
    pub(super) own_names: &'static [&'static str],
}

#[inline]
pub(super) fn nearest(rules: &Rules, fault: Fault, mistake: &Excerpt) -> Nearest {
    let mut search = Search { rules, nearest: Nearest::new(mistake) };
    match fault {
        Fault::UnknownName => search.bare_names(),
        Fault::UnknownProperty => search.keys(),
        Fault::UnknownValue(entry) => search.values(entry),
        _ => {}
    }
    search.nearest
}

struct Search<'a> {
    rules: &'a Rules,
    nearest: Nearest,
}

impl Search<'_> {
    #[inline]
    fn bare_names(&mut self) {
        let rules = self.rules;
        let Vocabulary { prefixes, block_prefix, own_names } = *rules.vocabulary;
        let is_valid = |name: &str| resolve(rules, &[name]).is_ok();
        let classes = (0..ENTRIES.len()).map(|entry| names_of(entry as u8));
        let values = value_names(GENERAL_CATEGORY).chain(value_names(SCRIPT));
        for names in classes.chain(values).chain(own_names.iter().copied().map(Aliases)) {
            for alias in names.iter() {
                let respelt =
                    || prefixes.iter().find_map(|prefix| respell(prefix, alias, names, is_valid));
                self.nearest.offer_if_valid(alias, &respelt);
            }
        }
        let Some(prefix) = block_prefix else { return };
        for names in value_names(BLOCK) {
            for alias in names.iter() {
                let respelt = || respell(prefix, alias, names, is_valid);
                self.nearest.offer_if_valid(&Text::joining(&[prefix, alias]), &respelt);
                // A block that shares its name with a script would only crowd the script out.
                if alias_map::find(&BARE_NAMES, alias).is_none() {
                    self.nearest.offer_if_valid(alias, &respelt);
                }
            }
        }
    }

    #[inline]
    fn keys(&mut self) {
        let rules = self.rules;
        let is_valid = |key: &str| {
            resolve(rules, &[key, "="])
                .is_err_and(|error| error.kind() != ResolveErrorKind::UnknownProperty)
        };
        (0..PROPERTY_COUNT).for_each(|entry| self.offer(names_of(entry), is_valid));
    }

    #[inline]
    fn values(&mut self, entry: u8) {
        let (rules, key) = (self.rules, names_of(entry).long());
        let is_valid = |value: &str| resolve(rules, &[key, "=", value]).is_ok();
        value_names(entry).for_each(|names| self.offer(names, is_valid));
    }

    #[inline]
    fn offer(&mut self, names: Aliases, is_valid: impl Fn(&str) -> bool) {
        for alias in names.iter() {
            self.nearest.offer_if_valid(alias, &|| respell("", alias, names, &is_valid));
        }
    }
}

#[inline]
fn resolve(rules: &Rules, parts: &[&str]) -> Result<Class, ResolveError> {
    (rules.resolve)(Part::whole(&Text::joining(parts)), Case::Sensitive)
}

/// Returns the first valid spelling of `prefix` followed by `alias` or one of its synonyms.
#[inline]
fn respell(
    prefix: &str,
    alias: &'static str,
    synonyms: Aliases,
    is_valid: impl Fn(&str) -> bool,
) -> Option<Text> {
    let spellings = [alias].into_iter().chain(synonyms.iter());
    spellings.map(|name| Text::joining(&[prefix, name])).find(|text| is_valid(text))
}

#[inline]
fn value_names(entry: u8) -> impl Iterator<Item = Aliases> {
    let names = match *data(entry) {
        Data::Enumerated(values, _) | Data::Set(values, _) => {
            Some(Stored::found(values).value_names().iter())
        }
        _ => None,
    };
    names.into_iter().flatten().map(Aliases)
}
