//! Exports a set of characters and strings, as a pattern or as source code.

mod class;
mod error;
mod regex;
mod table;

pub use class::export;
pub use error::{ExportError, ExportErrorKind};
