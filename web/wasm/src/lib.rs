//! The wasm module inside the npm package: `ucd-answers` behind functions that JavaScript can call.
//!
//! Arguments arrive as strings and numbers. An answer leaves as JSON (`reply`), with its offsets in UTF-16
//! code units (`utf16`). A search takes no text: it runs on the one that was last handed over (`haystack`),
//! so that many searches share one copy. Only the TypeScript in `../package` calls any of this, and it
//! promises nothing to anyone else.

mod choice;
mod haystack;
mod matcher;
mod page;
mod reply;
mod scanner;
mod utf16;
mod verbs;

use std::alloc::System;

use cap::Cap;
use wasm_bindgen::prelude::wasm_bindgen;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

/// Makes `text` the one that searches run on.
#[wasm_bindgen(js_name = handOver)]
pub fn hand_over(text: String) -> Result<(), reply::Problem> {
    scanner::forget_scans();
    Ok(haystack::replace(text)?)
}

/// Returns the bytes that are allocated for anything but the current text, which are nearly all compiled
/// patterns and their caches.
#[wasm_bindgen(js_name = heldBytes)]
pub fn held_bytes() -> usize {
    ALLOCATOR.allocated().saturating_sub(haystack::current().bytes())
}

/// Returns the version of Unicode that the tables have.
#[wasm_bindgen(js_name = unicodeVersion)]
pub fn unicode_version() -> String {
    ucd_tables::UNICODE_VERSION.to_string()
}
