//! Evaluates the classes of the native syntax, at both levels.

mod cluster;
mod lone;
mod reader;
mod scalar;
mod wildcard;

pub use self::lone::LoneClass;
pub(super) use self::reader::{ClassReader, Wildcards, named_classes};
pub(super) use self::scalar::bytes_of;
