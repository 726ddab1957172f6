//! Characters as the page shows them.

use std::collections::HashMap;

use serde::Serialize;
use ucd_answers::audit::Auditor;
use ucd_answers::character::{Summary, utf_8, value};
use ucd_answers::{members, visible};
use ucd_tables::{Property, grapheme};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::reply::{Problem, Reply, reply};

/// The bits that [`inspect`] sets above each code point.
#[wasm_bindgen]
#[derive(Clone, Copy, Debug)]
pub enum Trait {
    /// The code point is the first of its grapheme cluster.
    StartsCluster = 0x100_0000,
    /// It has no glyph, and is not a tab, a line end or a part of an emoji.
    Invisible = 0x200_0000,
    /// It is not ASCII, but can be taken for ASCII.
    Lookalike = 0x400_0000,
}

/// Returns each code point of `text`, with its [`Trait`] bits.
#[wasm_bindgen]
pub fn inspect(text: &str) -> Result<Vec<u32>, Problem> {
    let (auditor, mut lookalikes) = (Auditor::new()?, HashMap::new());
    let mut inspected = Vec::new();
    for cluster in grapheme::segments(text) {
        let hides_something = !matches!(cluster, "\t" | "\n" | "\r\n")
            && cluster.contains(visible::is_hidden)
            && visible::text(cluster) != cluster;
        let first = inspected.len();
        inspected.extend(cluster.chars().map(|character| {
            let is_lookalike = || ascii_likeness(&auditor, character).is_some();
            let bits = if hides_something && visible::is_hidden(character) {
                Trait::Invisible as u32
            } else if !character.is_ascii()
                && *lookalikes.entry(character).or_insert_with(is_lookalike)
            {
                Trait::Lookalike as u32
            } else {
                0
            };
            u32::from(character) | bits
        }));
        inspected[first] |= Trait::StartsCluster as u32;
    }
    Ok(inspected)
}

fn ascii_likeness(auditor: &Auditor, character: char) -> Option<String> {
    let likeness = auditor.likeness(character).filter(|_| !character.is_ascii());
    likeness.filter(|like| like.is_ascii() && !like.is_empty())
}

#[derive(Serialize)]
struct Shown {
    notation: String,
    glyph: String,
    is_placeholder: bool,
    utf8: String,
    looks_like: Option<String>,
    #[serde(flatten)]
    summary: Summary,
}

/// Gives the row of `ucd char` for each code point, and the ASCII that it can be taken for.
#[wasm_bindgen(js_name = showCharacters)]
pub fn show_characters(code_points: &[u32]) -> Reply {
    let auditor = Auditor::new()?;
    let show = |&code_point: &u32| Shown {
        notation: visible::notation([code_point]),
        glyph: visible::glyph(code_point),
        is_placeholder: char::from_u32(code_point)
            .is_none_or(|it| it == ' ' || visible::is_hidden(it)),
        utf8: utf_8(code_point),
        looks_like: char::from_u32(code_point).and_then(|it| ascii_likeness(&auditor, it)),
        summary: Summary::of(code_point),
    };
    reply(&Vec::from_iter(code_points.iter().map(show)))
}

/// Gives the name and the value of every property of a code point, as `ucd char --all` does.
#[wasm_bindgen(js_name = showProperties)]
pub fn show_properties(code_point: u32) -> Reply {
    let row = |property: Property| (property.long_name(), value::text(property, code_point));
    reply(&Vec::from_iter(value::in_reading_order(code_point).into_iter().map(row)))
}

/// Returns the first `characters` characters of `text`, with a placeholder for each that is invisible.
#[wasm_bindgen(js_name = showText)]
pub fn show_text(text: &str, characters: usize) -> String {
    visible::start_of(text, characters)
}

/// Returns the code points of the start of a text, as `U+0065 U+0301`.
#[wasm_bindgen(js_name = showNotation)]
pub fn show_notation(text: &str) -> String {
    visible::notation_of(text)
}

/// Returns the name of a named sequence or an emoji.
#[wasm_bindgen(js_name = nameOfString)]
pub fn name_of_string(string: &str) -> Option<String> {
    members::name_of_string(string).map(str::to_owned)
}
