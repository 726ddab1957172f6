//! Reads the generated lists of aliases and the perfect-hash maps over them.

use ucd_generated::schema::{AliasMap, Map};

use crate::layout::loose::Key;

/// The long name, the short name and any other aliases, separated by `;`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Aliases(pub(crate) &'static str);

impl Aliases {
    pub(crate) fn iter(self) -> impl Iterator<Item = &'static str> + Clone {
        self.0.split(';')
    }

    pub(crate) fn long(self) -> &'static str {
        self.iter().next().unwrap_or(self.0)
    }

    pub(crate) fn short(self) -> &'static str {
        self.iter().nth(1).unwrap_or(self.0)
    }
}

/// Looks up `key` exactly, without trying to remove a leading `is`.
#[inline]
pub(crate) fn get<V: Copy>(aliases: &AliasMap<V>, key: &Key) -> Option<V> {
    let Map { key: seed, disps: displacements, entries } = aliases.map;
    if displacements.is_empty() {
        return None;
    }
    let hashes = phf_shared::hash(&key.digest(), &seed);
    let index = phf_shared::get_index(&hashes, displacements, entries.len());
    let ((start, len), value) = entries[index as usize];
    let (stored, key) = (&aliases.text.as_bytes()[start.into()..][..len.into()], key.as_bytes());
    // Keys are too short to be worth a call to `memcmp`.
    let is_same = stored.len() == key.len() && stored.iter().zip(key).all(|(a, b)| a == b);
    is_same.then_some(value)
}

/// Looks up `name` under UAX44-LM3.
#[inline]
pub(crate) fn find<V: Copy>(map: &AliasMap<V>, name: &str) -> Option<V> {
    { Key::EMPTY }.read_alias(name)?.find(|key| get(map, key))
}

/// Returns every key of `map`, with its value.
pub(crate) fn entries<V: Copy>(
    map: &'static AliasMap<V>,
) -> impl Iterator<Item = (&'static str, V)> {
    map.map
        .entries
        .iter()
        .map(|&((start, len), value)| (&map.text[start.into()..][..len.into()], value))
}

#[cfg(test)]
mod tests {
    use ucd_generated::catalog;

    use super::*;

    /// A user's build may pick any 0.14 release of phf_shared. If its hash differed from the
    /// generator's, lookups would silently fail.
    #[test]
    fn the_hash_in_this_build_finds_every_key_where_the_generator_put_it() {
        let mut count = 0;
        for (key, value) in entries(&catalog::PROPERTIES) {
            assert_eq!(find(&catalog::PROPERTIES, key), Some(value), "{key}");
            count += 1;
        }
        assert!(count > 100);
    }
}
