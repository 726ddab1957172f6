//! Reads a replacement as ECMAScript's GetSubstitution does.

use super::expand::{Part, Source};
use super::reader::{Reader, push};

#[inline]
pub(super) fn read(reader: &mut Reader<'_>) -> Vec<Part> {
    let mut parts = Vec::new();
    // Past the last `>` no name can end. Knowing where that is spares a scan at each `$<`.
    let after_names = reader.rest.rsplit('>').next().map_or(0, str::len);
    while let Some(c) = reader.begin() {
        let may_be_name = !reader.names.is_empty() && reader.rest.len() > after_names;
        let source = match c {
            '$' if reader.eat("$") => None,
            '$' if reader.eat("&") => Some(Source::group(0)),
            '$' if reader.eat("`") => Some(Source::Before),
            '$' if reader.eat("'") => Some(Source::After),
            // In a pattern that has names, an unknown one is a group that is never set.
            '$' if may_be_name && reader.eat("<") => {
                let numbers = reader.until(">").and_then(|name| reader.names.numbers(name));
                Some(Source::Groups(numbers.unwrap_or_default().into()))
            }
            '$' => number(reader),
            _ => None,
        };
        match source {
            Some(source) => parts.push(Part::Insert(source)),
            None => push(&mut parts, c),
        }
    }
    parts
}

/// Takes two digits if they are the number of a group, or else one if that is.
#[inline]
fn number(reader: &mut Reader<'_>) -> Option<Source> {
    [2, 1].into_iter().find_map(|length| {
        let digits =
            reader.rest.get(..length).filter(|it| it.bytes().all(|b| b.is_ascii_digit()))?;
        let number = digits.parse().ok().filter(|it| (1..=reader.last_group()).contains(it))?;
        reader.eat(digits);
        Some(Source::group(number))
    })
}
