//! Finds the shortest spelling of each set in a pattern.

mod cluster;
mod cover;
mod writer;

pub(crate) use writer::SetWriter;
