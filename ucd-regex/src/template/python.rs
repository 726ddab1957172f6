//! Reads a replacement as Python's `re.sub` does.

use super::expand::Part;
use super::reader::{Reader, Result, push};

#[inline]
pub(super) fn read(reader: &mut Reader<'_>) -> Result<Vec<Part>> {
    let mut parts = Vec::new();
    while let Some(c) = reader.begin() {
        if c == '\\' { escape(reader, &mut parts)? } else { push(&mut parts, c) }
    }
    Ok(parts)
}

#[inline]
fn escape(reader: &mut Reader<'_>, parts: &mut Vec<Part>) -> Result<()> {
    let octal_digits =
        reader.rest.bytes().take(3).take_while(|it| matches!(it, b'0'..=b'7')).count();
    if reader.rest.starts_with('0') || octal_digits == 3 {
        let byte = u8::from_str_radix(reader.take(3, |c| c.is_digit(8)), 8);
        let too_large =
            |_| reader.error(r"an octal escape ends at `\377`; write the character itself");
        push(parts, byte.map_err(too_large)?.into());
        return Ok(());
    }
    let digits = reader.take(2, |c| c.is_ascii_digit());
    if !digits.is_empty() {
        parts.push(Part::Insert(reader.numbered(digits)?));
        return Ok(());
    }
    let character = match reader.next() {
        Some('g') => {
            let label = reader.eat("<").then(|| reader.until(">")).flatten();
            let label = label
                .ok_or_else(|| reader.error(r"`\g` needs a group; write `\g<1>` or `\g<name>`"))?;
            parts.push(Part::Insert(reader.labelled(label)?));
            return Ok(());
        }
        Some('a') => '\x07',
        Some('b') => '\x08',
        Some('f') => '\x0C',
        Some('n') => '\n',
        Some('r') => '\r',
        Some('t') => '\t',
        Some('v') => '\x0B',
        Some('\\') => '\\',
        Some(other) if !other.is_ascii_alphabetic() => {
            push(parts, '\\');
            other
        }
        _ => {
            return Err(reader
                .error(r"Python's replacements have no such escape; write `\\` for a backslash"));
        }
    };
    push(parts, character);
    Ok(())
}
