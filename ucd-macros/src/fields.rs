//! Turns the names of groups into the names of struct fields.

use std::collections::HashMap;
use std::ops::Range;

use ucd_tables::binary::{XID_CONTINUE, XID_START};
use ucd_tables::{Class, normalization};

use crate::fault::Fault;
use crate::groups::Group;

/// The words that are not identifiers even after `r#`.
const RESERVED: [&str; 5] = ["_", "crate", "self", "Self", "super"];

pub(crate) struct Field {
    /// The name in NFC, to which rustc normalizes identifiers.
    pub(crate) name: String,
    /// The groups with this name. The field holds the first of them that captured.
    pub(crate) numbers: Vec<usize>,
}

/// Lists the fields in the order of their first groups. The span of an error indexes `pattern`.
pub(crate) fn of(groups: &[Group], pattern: &str) -> Result<Vec<Field>, Fault> {
    let (mut fields, mut indexes) = (Vec::<Field>::new(), HashMap::new());
    for (number, group) in groups.iter().enumerate() {
        let Some(written) = &group.name else { continue };
        let invalid = |reason: &str| {
            let message =
                format!("`{written}` cannot be a field name, because {reason}; rename the group");
            Fault::new(span_of_name(written, &group.span, pattern), message)
        };
        let name = normalization::to_nfc(written).into_owned();
        if let Some(reason) = why_invalid(&name) {
            return Err(invalid(&reason));
        }
        let index = *indexes.entry(name.clone()).or_insert_with(|| {
            fields.push(Field { name, numbers: Vec::new() });
            fields.len() - 1
        });
        let numbers = &mut fields[index].numbers;
        if numbers.first().is_some_and(|&first| groups[first].name != group.name) {
            return Err(invalid(
                "an earlier group's name has the same NFC form, and so is the same identifier",
            ));
        }
        numbers.push(number);
    }
    Ok(fields)
}

/// Explains why `name` cannot be an identifier, even a raw one, or returns `None` if it can.
fn why_invalid(name: &str) -> Option<String> {
    if RESERVED.contains(&name) {
        return Some("Rust reserves it even as a raw identifier".into());
    }
    // rustc's Unicode version is often older than the tables'. If it is newer, the query fails and any
    // character passes.
    let (major, minor, _) = char::UNICODE_VERSION;
    let known = Class::resolve(&format!("Age={major}.{minor}")).unwrap_or(Class::ANY);
    name.char_indices().find_map(|(offset, c)| {
        let fits =
            if offset == 0 { c == '_' || XID_START.contains(c) } else { XID_CONTINUE.contains(c) };
        let reason = match (fits, known.contains(c)) {
            (true, true) => return None,
            (true, false) => "is too new for this compiler",
            (false, _) if XID_CONTINUE.contains(c) => "cannot start a Rust identifier",
            (false, _) => "cannot appear in a Rust identifier",
        };
        Some(format!("`{c}` (U+{:04X}) {reason}", u32::from(c)))
    })
}

/// The span of `name` in the group's opening, or of the whole group if the name is written with escapes.
fn span_of_name(name: &str, group: &Range<usize>, pattern: &str) -> Range<usize> {
    let text = &pattern[group.clone()];
    let opened = text.find(['<', '\'']).map(|opener| opener + 1);
    match opened.filter(|&offset| text[offset..].starts_with(name)) {
        Some(offset) => group.start + offset..group.start + offset + name.len(),
        None => group.clone(),
    }
}
