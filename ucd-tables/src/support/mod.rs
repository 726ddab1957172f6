//! Small parts that know nothing of the tables, and that every layer above `layout` may use.

pub(crate) mod short_text;
pub(crate) mod suggest;
pub(crate) mod version;
