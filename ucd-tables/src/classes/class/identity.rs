//! How a class prints and compares.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::{Class, Source};
use crate::mapping::{Mapping, table as mapping};
use crate::properties::alias_map::Aliases;

impl Class {
    #[inline]
    fn identity(self) -> (u8, u32, bool, bool) {
        let value = match self.source {
            Source::Value(_, value) => value.into(),
            Source::Mapping(_, first) => first.get(),
            #[cfg(feature = "names")]
            Source::Name { code_point, .. } => code_point.get(),
        };
        (self.entry(), value, self.is_restricted, self.is_negated)
    }
}

impl PartialEq for Class {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Class {}

impl Hash for Class {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl fmt::Display for Class {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_negated {
            formatter.write_str("^")?;
        }
        match self.source {
            Source::Value(stored, value) => {
                formatter.write_str(Aliases(stored.values.names).long())?;
                if stored.values.list.is_some() {
                    write!(formatter, "={}", stored.aliases_of(value).long())?;
                }
            }
            Source::Mapping(mappings, first) => {
                write!(formatter, "{}=", Aliases(mappings.names).long())?;
                if let Some(target) = mapping::get(mappings, first) {
                    write!(formatter, "{}", Mapping(target))?;
                }
            }
            #[cfg(feature = "names")]
            Source::Name { code_point, spell, .. } => {
                write!(formatter, "Name={}", spell(code_point))?
            }
        }
        if self.is_restricted { formatter.write_str("&&ASCII") } else { Ok(()) }
    }
}

impl fmt::Debug for Class {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Class({self})")
    }
}

impl core::str::FromStr for Class {
    type Err = crate::ResolveError;

    #[inline]
    fn from_str(query: &str) -> Result<Self, Self::Err> {
        Self::resolve(query)
    }
}
