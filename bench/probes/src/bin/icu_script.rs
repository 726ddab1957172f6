//! Script and Script_Extensions, from the one table of ICU4X that has both.

use std::hint::black_box;

use icu_properties::script::ScriptWithExtensions;
use ucd_probes::{answer, first};

fn main() {
    answer(|text| {
        let scripts = ScriptWithExtensions::new();
        scripts.has_script(first(text), black_box(scripts.get_script_val(first(text))))
    });
}
