//! Reads the generated lists of aliases and the perfect-hash maps over them.

use core::hash::Hasher;

use phf::{PhfEq, PhfHash};
use ucd_generated::schema::AliasMap;

use crate::shared::loose::Key;

/// The long name, then the short one, then any others, with `;` between.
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

/// A key on its way into a map, with the text that the map's own keys are spans of.
#[derive(PartialEq, Eq)]
struct Probe<'a> {
    key: &'a Key,
    text: &'static str,
}

impl PhfHash for Probe<'_> {
    #[inline]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        self.key.digest().phf_hash(state);
    }
}

impl PhfEq<Probe<'_>> for (u16, u8) {
    #[inline]
    fn phf_eq(&self, probe: &Probe<'_>) -> bool {
        let (start, len) = (usize::from(self.0), usize::from(self.1));
        // Keys are too short to be worth a call to `memcmp`.
        let (stored, key) = (&probe.text.as_bytes()[start..start + len], probe.key.as_bytes());
        len == key.len() && stored.iter().zip(key).all(|(stored, byte)| stored == byte)
    }
}

/// Looks up `key` as it stands.
#[inline]
pub(crate) fn get<V: Copy>(map: &AliasMap<V>, key: &Key) -> Option<V> {
    map.map.get(&Probe { key, text: map.text }).copied()
}

/// Looks up `name` under UAX44-LM3.
#[inline]
pub(crate) fn find<V: Copy>(map: &AliasMap<V>, name: &str) -> Option<V> {
    { Key::EMPTY }.read_alias(name)?.find(|key| get(map, key))
}

/// Every key, with its value.
pub(crate) fn entries<V: Copy>(
    map: &'static AliasMap<V>,
) -> impl Iterator<Item = (&'static str, V)> {
    map.map
        .entries()
        .map(|(&(start, len), &value)| (&map.text[start.into()..][..len.into()], value))
}
