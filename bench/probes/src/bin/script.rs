//! Script and Script_Extensions.

use std::hint::black_box;

use ucd_probes::{answer, first};
use ucd_tables::{Script, ScriptExtensions};

fn main() {
    answer(|text| ScriptExtensions::of(first(text)).contains(black_box(Script::of(first(text)))));
}
