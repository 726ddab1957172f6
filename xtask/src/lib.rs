//! The generator behind ucd-tables, and the project's other tasks.
//!
//! Data flows one way: `source` fetches files, `reader` splits them into records, `model` gives
//! those meaning, `pack` stores integers as `ucd-pack` lays them out, `emit` writes Rust, and
//! `output` puts it in place.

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
mod source;
mod untrusted;
mod version;

pub use command::{Command, Outcome};
pub use untrusted::read_untrusted;
