//! What the generator and the runtime must agree on: table layouts and loose-matching keys.
//!
//! The generator includes this folder by path, so nothing here may import from outside it. Each
//! layout keeps its writer beside its reader.

#![allow(dead_code, reason = "the generator and the runtime each use their own half")]

pub(crate) mod break_classes;
pub(crate) mod code_point;
pub(crate) mod column;
pub(crate) mod entries;
pub(crate) mod hangul;
pub(crate) mod loose;
pub(crate) mod perfect_hash;
pub(crate) mod phrases;
pub(crate) mod range_lists;
pub(crate) mod runs;
pub(crate) mod strings;
pub(crate) mod table;
pub(crate) mod trie;
pub(crate) mod width_class;
