//! Resolves property queries, in one place.

use ucd_tables::{Class, ResolveError};

/// Calls [`Class::resolve`], which would otherwise be compiled into each of its callers.
#[inline(never)]
pub(crate) fn resolve(query: &str) -> Result<Class, ResolveError> {
    Class::resolve(query)
}
