//! Reads a replacement as `pcre2_substitute` does with `PCRE2_SUBSTITUTE_EXTENDED`.

use super::expand::{Case, Casing, Part, Source};
use super::reader::{Reader, Result, push};

/// How deeply PCRE2 lets `${1:+…}` nest.
const DEEPEST: usize = 10;
const BLANKS: [char; 2] = [' ', '\t'];

#[inline]
pub(super) fn read(reader: &mut Reader<'_>) -> Result<Vec<Part>> {
    sequence(reader, &[], 0)
}

/// Reads up to one of `ends`, inside `depth` choices.
#[inline]
fn sequence(reader: &mut Reader<'_>, ends: &[char], depth: usize) -> Result<Vec<Part>> {
    let mut parts = Vec::new();
    while !reader.rest.starts_with(ends)
        && let Some(c) = reader.begin()
    {
        match c {
            '$' if !reader.eat("$") => parts.push(reference(reader, depth)?),
            '\\' => escape(reader, &mut parts, depth)?,
            _ => push(&mut parts, c),
        }
    }
    Ok(parts)
}

/// Reads what follows a `$`.
#[inline]
fn reference(reader: &mut Reader<'_>, depth: usize) -> Result<Part> {
    let source = match reader.take(1, |c| "&`'_+<{".contains(c)) {
        "&" => Source::group(0),
        "`" => Source::Before,
        "'" => Source::After,
        "_" => Source::WholeText,
        "+" if reader.last_group() == 0 => reader.numbered("1")?,
        "+" => Source::Groups((1..=reader.last_group()).rev().collect()),
        "<" => {
            let name =
                reader.until(">").ok_or_else(|| reader.error("`$<` is not closed; add `>`"))?;
            reader.named(name)?
        }
        "{" if reader.eat("*MARK}") => return Ok(Part::Insert(Source::Mark)),
        "{" => return braced(reader, depth),
        _ if reader.eat("*") => {
            return match reader.take(usize::MAX, is_in_name) {
                "MARK" => Ok(Part::Insert(Source::Mark)),
                _ => Err(reader.error("only `MARK` may follow `$*`; write `$$` for a dollar sign")),
            };
        }
        _ => group(reader)?,
    };
    Ok(Part::Require(source, reader.span()))
}

#[inline]
fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

#[inline]
fn group(reader: &mut Reader<'_>) -> Result<Source> {
    let digits = reader.take(usize::MAX, |c| c.is_ascii_digit());
    if !digits.is_empty() {
        return reader.numbered(digits);
    }
    match reader.take(usize::MAX, is_in_name) {
        "" => Err(reader.error("`$` needs a group after it; write `$$` for a dollar sign")),
        name => reader.named(name),
    }
}

/// Reads what follows a `${`.
#[inline]
fn braced(reader: &mut Reader<'_>, depth: usize) -> Result<Part> {
    let source = group(reader)?;
    if reader.eat("}") {
        return Ok(Part::Require(source, reader.span()));
    }
    if depth == DEEPEST {
        return Err(reader.error("PCRE2 nests no more than 10 choices; replace in two steps"));
    }
    let unclosed =
        reader.error("this is not closed; write `${1}`, `${1:-default}` or `${1:+set:unset}`");
    let (if_set, has_second) = if reader.eat(":-") {
        (vec![Part::Insert(source.clone())], true)
    } else if reader.eat(":+") {
        (sequence(reader, &[':', '}'], depth + 1)?, reader.eat(":"))
    } else {
        return Err(unclosed);
    };
    let if_unset = if has_second { sequence(reader, &['}'], depth + 1)? } else { Vec::new() };
    reader.eat("}").then_some(Part::Choice { source, if_set, if_unset }).ok_or(unclosed)
}

/// Reads what follows a backslash.
#[inline]
fn escape(reader: &mut Reader<'_>, parts: &mut Vec<Part>, depth: usize) -> Result<()> {
    if let Some(casing) = casing(reader) {
        parts.push(Part::Casing(casing));
    } else if reader.eat("Q") {
        let quoted = reader.until(r"\E").unwrap_or_else(|| std::mem::take(&mut reader.rest));
        parts.push(Part::Text(quoted.into()));
    } else if let Some(source) = escaped_group(reader)? {
        if depth > 0 {
            return Err(reader
                .error("inside a choice, PCRE2 takes a group only after `$`; write it as `${1}`"));
        }
        parts.push(Part::Require(source, reader.span()));
    } else {
        push(parts, character(reader)?);
    }
    Ok(())
}

#[inline]
fn casing(reader: &mut Reader<'_>) -> Option<Casing> {
    use Case::{Kept, Lower, Upper};
    let spellings = [
        (r"u\L", Upper, Lower),
        (r"l\U", Lower, Upper),
        ("u", Upper, Kept),
        ("l", Lower, Kept),
        ("U", Upper, Upper),
        ("L", Lower, Lower),
        ("E", Kept, Kept),
    ];
    let (_, next, rest) = spellings.into_iter().find(|(spelling, ..)| reader.eat(spelling))?;
    Some(Casing { next, rest })
}

/// Reads `\g<name>` or `\1`. As in a pattern, a longer number is octal if there is no such group.
#[inline]
fn escaped_group(reader: &mut Reader<'_>) -> Result<Option<Source>> {
    if reader.eat("g<") {
        let label =
            reader.until(">").ok_or_else(|| reader.error(r"`\g<` is not closed; add `>`"))?;
        return reader.labelled(label).map(Some);
    }
    let before = reader.rest;
    let digits = reader.take(usize::MAX, |c| c.is_ascii_digit());
    let is_group = match digits.as_bytes() {
        [] | [b'0', ..] => false,
        [_] | [b'8' | b'9', ..] => true,
        _ => digits.parse().is_ok_and(|number: usize| number <= reader.last_group()),
    };
    if !is_group {
        reader.rest = before;
    }
    is_group.then(|| reader.numbered(digits)).transpose()
}

#[inline]
fn character(reader: &mut Reader<'_>) -> Result<char> {
    let (digits, radix) = if reader.rest.starts_with(|c: char| c.is_digit(8)) {
        (Some(reader.take(3, |c| c.is_digit(8))), 8)
    } else if reader.eat("o{") {
        (reader.until("}"), 8)
    } else if reader.eat("x{") || reader.eat("N{U+") {
        (reader.until("}"), 16)
    } else if reader.eat("x") {
        (Some(reader.take(2, |c| c.is_ascii_hexdigit())), 16)
    } else {
        let unknown = r"PCRE2's replacements have no such escape; write `\\` for a backslash";
        return lettered(reader).ok_or_else(|| reader.error(unknown));
    };
    let digits = digits.map(|it| it.trim_matches(BLANKS)).filter(|it| !it.starts_with('+'));
    digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, radix).ok()?)).ok_or_else(
        || reader.error(r"this is not the code of a character; write it like `\x{1F600}`"),
    )
}

#[inline]
fn lettered(reader: &mut Reader<'_>) -> Option<char> {
    Some(match reader.next()? {
        'a' => '\x07',
        'b' => '\x08',
        'e' => '\x1B',
        'f' => '\x0C',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0B',
        'c' => {
            let named = reader.next().filter(|c| matches!(c, ' '..='~'))?;
            (named.to_ascii_uppercase() as u8 ^ 0x40).into()
        }
        other => Some(other).filter(|c| !c.is_ascii_alphanumeric())?,
    })
}
