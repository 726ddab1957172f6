//! Builds a [semantic tree](crate::tree), for the reader of every syntax.
//!
//! A reader walks its pattern from left to right, and asks one [`Builder`] for each node that needs
//! more than its children. The builder keeps one copy of each class, resolves references to groups,
//! and charges all of it to the size limit.

pub(crate) mod absent;
mod builder;
mod groups;
pub(crate) mod lines;

pub(crate) use self::builder::{Builder, ClassKey, LinePart};
pub(crate) use self::groups::{GroupRef, Groups};
