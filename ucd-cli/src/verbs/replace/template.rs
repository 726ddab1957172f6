//! Warns of the parts of a replacement that are valid, but seldom what was meant.

use std::ops::Range;

use ucd_regex::Regex;

use crate::console;

pub(super) fn warn_of_slips(template: &str, regex: &Regex) {
    let groups = regex.capture_names().count();
    let exists = |name: &str| match name.parse::<usize>() {
        Ok(number) => number < groups,
        Err(_) => regex.capture_names().any(|known| known == Some(name)),
    };
    if let Some((span, name)) = references(template).find(|(_, name)| !exists(name)) {
        let message = format!(
            "the pattern has no group `{name}`, so this gives nothing; write `${{1}}st` for a group \
             before a letter, and `$$` for a dollar sign"
        );
        console::warn_at(template, &message, span);
    }
    let is_as_in_sed = |pair: &[u8]| match pair {
        [b'\\', digit @ b'1'..=b'9'] => usize::from(digit - b'0') < groups,
        _ => false,
    };
    if let Some(at) = template.as_bytes().windows(2).position(is_as_in_sed) {
        let message = "a backslash stands for itself in a replacement; a group is written `$1`";
        console::warn_at(template, message, at..at + 2);
    }
}

/// Each `$name` and `${name}` as `Captures::expand` reads them, with its span.
fn references(template: &str) -> impl Iterator<Item = (Range<usize>, &str)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        loop {
            let start = end + template[end..].find('$')?;
            let rest = &template[start + 1..];
            if let Some((name, _)) = rest.strip_prefix('{').and_then(|it| it.split_once('}')) {
                end = start + "${}".len() + name.len();
                return Some((start..end, name));
            }
            let after = rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
            let name = &rest[..rest.len() - after.len()];
            end = start + 1 + name.len() + usize::from(rest.starts_with('$'));
            if !name.is_empty() {
                return Some((start..end, name));
            }
        }
    })
}
