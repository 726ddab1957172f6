//! Writes Unicode lookup tables as one self-contained source file in C, Rust, Go, JavaScript or Python.
//!
//! ```
//! use ucd_emit::{Emitter, Language, Optimize, Table};
//!
//! let tables = [Table::new("is_start", "XID_Start")?, Table::new("category", "gc")?];
//! let source = Emitter::new(Language::C).optimize(Optimize::Size).emit(&tables)?;
//! assert!(source.text().contains("static inline bool is_start(uint32_t code_point)"));
//! assert_eq!(source.tables()[1].values()[0], "Unassigned");
//! # Ok::<(), ucd_emit::Error>(())
//! ```
//!
//! [`Table`] lists the classes, properties and files that a table can be made from. The same tables
//! and options give the same bytes on every machine, and the same bytes as `ucd emit`.
//!
//! # Features
//! `class-expressions` adds support for class expressions such as `[\p{XID_Start}_$]`, and depends
//! on `ucd-regex` to parse them. Without it a class must be a single property query, such as
//! `Greek` or `\p{sc=Grek}`, and an expression returns an error that names the feature.

#![cfg_attr(docsrs, feature(doc_cfg))]

mod emitter;
mod error;
mod head;
mod identifier;
mod options;
mod packed;
mod print;
mod source;
mod table;

pub use emitter::Emitter;
pub use error::Error;
pub use options::{Language, Optimize};
pub use source::{Source, Summary};
pub use table::{Kind, Resolver, Table};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
