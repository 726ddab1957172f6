//! Reads a replacement as Java's `Matcher.appendReplacement` does.

use super::expand::{Part, Source};
use super::reader::{Reader, Result, push};

#[inline]
pub(super) fn read(reader: &mut Reader<'_>) -> Result<Vec<Part>> {
    let mut parts = Vec::new();
    while let Some(c) = reader.begin() {
        match c {
            '$' => parts.push(Part::Insert(reference(reader)?)),
            '\\' => match reader.next() {
                Some(quoted) => push(&mut parts, quoted),
                None => return Err(reader.error(r"a backslash ends the replacement; write `\\`")),
            },
            _ => push(&mut parts, c),
        }
    }
    Ok(parts)
}

#[inline]
fn reference(reader: &mut Reader<'_>) -> Result<Source> {
    if reader.eat("{") {
        let name = reader.until("}").ok_or_else(|| reader.error("`${` is not closed; add `}`"))?;
        if name.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(reader.error(r"Java takes only a name in braces; write `$1`, and `\` before a digit that follows it"));
        }
        return reader.named(name);
    }
    let first = reader.take(1, |c| c.is_ascii_digit());
    let Ok(mut number) = first.parse::<usize>() else {
        return Err(
            reader.error(r"`$` needs a number or `{name}` after it; write `\$` for a dollar sign")
        );
    };
    reader.numbered(first)?;
    // A further digit belongs to the number for as long as the pattern has such a group.
    while let Some(digit) = reader.rest.chars().next().and_then(|c| c.to_digit(10))
        && number * 10 + digit as usize <= reader.last_group()
    {
        number = number * 10 + digit as usize;
        reader.next();
    }
    Ok(Source::group(number))
}
