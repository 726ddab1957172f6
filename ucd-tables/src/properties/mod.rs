//! The properties of a single code point, through typed lookups or by name.

pub mod binary;
pub mod enumerated;
pub mod mapping;
#[cfg(feature = "names")]
pub mod names;

pub(crate) mod alias_map;
#[cfg(feature = "case")]
pub(crate) mod case;
pub(crate) mod category_group;
#[cfg(feature = "emoji")]
pub(crate) mod emoji;
#[cfg(feature = "numeric")]
pub(crate) mod numeric;
pub(crate) mod property;
#[cfg(feature = "scripts")]
pub(crate) mod script_extensions;
pub(crate) mod stored;
