//! Small parts that know nothing of the tables, and that every layer above `layout` may use.

mod out_of_line;
pub(crate) mod short_text;
pub(crate) mod suggest;
pub(crate) mod version;

pub(crate) use out_of_line::out_of_line;
