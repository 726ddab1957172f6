//! The generator behind ucd-tables, and the project's other tasks.
//!
//! Data flows one way: `source` fetches files, `reader` splits them into records, `model` builds
//! the properties from those, `pack` serializes the layouts that `ucd-pack` chooses, `emit`
//! generates Rust, and `output` writes the files.

mod bench;
mod catalog;
mod command;
mod conformance;
mod diff;
mod emit;
mod files;
#[path = "../../ucd-tables/src/layout/mod.rs"]
mod layout;
mod lock;
mod model;
mod output;
mod pack;
mod progress;
mod reader;
mod regen;
mod site;
mod source;
mod untrusted;
mod version;

pub use command::{Command, Outcome};
pub use untrusted::read_untrusted;
