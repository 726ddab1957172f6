//! What the page shows beyond the JSON of `ucd`: the glyphs, labels and notes of the command's text output,
//! and the choices for its menus. The package does not export these.

mod characters;
mod menus;

use serde::Serialize;
use ucd_answers::translate::{self, Host};
use ucd_answers::{Query, notes};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::choice::notation;
use crate::reply::{Reply, reply, reply_with, warnings};
use crate::verbs::TranslateRequest;

/// Returns the notes on how other engines read a class.
#[wasm_bindgen(js_name = classNotes)]
pub fn class_notes(class: &str, syntax: &str, flags: &str) -> Reply {
    let notation = notation(syntax, flags)?;
    reply(&notes::about(&Query::parse(class, notation)?, notation))
}

#[derive(Serialize)]
struct ShownTranslation<'a> {
    pattern: &'a str,
    literal: String,
    language: &'static str,
    notes: Vec<String>,
}

/// Translates a pattern, with the notes and the warnings that `ucd translate` prints beside it.
#[wasm_bindgen(js_name = showTranslation)]
pub fn show_translation(request: &TranslateRequest, source: &str) -> Reply {
    let (dialect, translation) = request.translate(source)?;
    let (host, pattern) = (Host::of(dialect), translation.pattern());
    let shown = ShownTranslation {
        pattern,
        literal: host.literal(pattern),
        language: host.name(),
        notes: translate::notes(&translation),
    };
    reply_with(&shown, &warnings(source, &translate::distinct_warnings(&translation)))
}
