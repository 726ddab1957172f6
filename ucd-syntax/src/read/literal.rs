//! Finds the native pattern between the delimiters of a literal: `/…/`, or `#/…/#` with any number
//! of `#`.
//!
//! The delimiters are found first, by a scan that knows only that a backslash takes the character
//! after it. The pattern is then parsed where it stands, so every span counts in the whole literal.

use std::ops::Range;

use crate::Error;
use crate::ast::Layout;

const BLANKS: [char; 2] = [' ', '\t'];
const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// Returns the span between the delimiters of `literal`, and whether it runs over several lines.
pub(super) fn body(literal: &str) -> Result<(Range<usize>, Layout), Error> {
    let after_hashes = literal.trim_start_matches('#');
    let hashes = &literal[..literal.len() - after_hashes.len()];
    let Some(rest) = after_hashes.strip_prefix('/') else {
        let found = after_hashes.chars().next().map_or(0, char::len_utf8);
        let message = "a literal starts with `/` or `#/`; write `/…/` around the pattern, or use the native syntax";
        return Err(Error::syntax(0..hashes.len() + found, message));
    };
    let (start, closer) = (hashes.len() + 1, format!("/{hashes}"));
    let Some(length) = find_unescaped(rest, &closer) else {
        let message = format!("this literal is never closed; add `{closer}`");
        return Err(Error::syntax(0..start, message));
    };
    let (text, end) = (&rest[..length], start + length);
    let closing = end..end + closer.len();
    let is_multi_line = !hashes.is_empty() && starts_with_line_end(text);
    if is_multi_line && !ends_with_line_end(text) {
        let message = "this closes a multi-line literal, so it must stand on a line of its own; move it, or give both delimiters another `#`";
        return Err(Error::syntax(closing, message));
    }
    if closing.end < literal.len() {
        let remedy = if hashes.is_empty() {
            r"write a slash as `\/`, and flags inside, as in `/(?i)…/`"
        } else {
            "remove it, or give both delimiters another `#`"
        };
        let message = format!("this follows the closing `{closer}` of the literal; {remedy}");
        return Err(Error::syntax(closing.end..literal.len(), message));
    }
    if is_multi_line {
        return Ok((start..end, Layout::MultiLine));
    }
    let one_byte_at = |offset| start + offset..start + offset + 1;
    if let Some(offset) = text.find(LINE_ENDS) {
        let message = r"this literal holds only one line; write `\n` for a line feed, or start with `#/` and a line end";
        return Err(Error::syntax(one_byte_at(offset), message));
    }
    if let Some(offset) = outer_blank(text).filter(|_| hashes.is_empty()) {
        let message = "`/…/` cannot start or end with a space or a tab; put a backslash before it, or use `#/…/#`";
        return Err(Error::syntax(one_byte_at(offset), message));
    }
    Ok((start..end, Layout::Plain))
}

/// Whether nothing but blanks comes before the first line end.
pub fn starts_with_line_end(text: &str) -> bool {
    text.trim_start_matches(BLANKS).starts_with(LINE_ENDS)
}

/// Whether nothing but blanks comes after the last line end.
pub fn ends_with_line_end(text: &str) -> bool {
    text.trim_end_matches(BLANKS).ends_with(LINE_ENDS)
}

/// Returns the offsets of the characters that no backslash escapes.
fn unescaped(text: &str) -> impl Iterator<Item = usize> {
    let mut is_escaped = false;
    text.char_indices().filter_map(move |(offset, c)| {
        let was_escaped = is_escaped;
        is_escaped = !was_escaped && c == '\\';
        (!was_escaped).then_some(offset)
    })
}

fn find_unescaped(text: &str, wanted: &str) -> Option<usize> {
    // A comparison stops at the first byte that differs, so no run of `#` is read twice.
    let stands_at = |&offset: &usize| {
        let mut rest = text[offset..].bytes();
        wanted.bytes().all(|byte| rest.next() == Some(byte))
    };
    unescaped(text).find(stands_at)
}

/// Returns the offset of an unescaped space or tab at either end of `text`.
fn outer_blank(text: &str) -> Option<usize> {
    let last = unescaped(text).last().filter(|offset| offset + 1 == text.len());
    [Some(0), last].into_iter().flatten().find(|&offset| text[offset..].starts_with(BLANKS))
}
