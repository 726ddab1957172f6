//! Visible placeholders for invisible and control characters.

use std::borrow::Cow;
use std::fmt::Write;

use ucd_tables::names::{self, AliasKind};
use ucd_tables::width;
use ucd_tables::{CategoryGroup, EmojiSet, GeneralCategory, binary, grapheme};

/// The most characters of a text that are shown.
const LONGEST_SHOWN: usize = 10_000;
const DOTTED_CIRCLE: char = '\u{25CC}';

/// One code point, for a column of glyphs.
pub fn glyph(code_point: u32) -> String {
    let mut shown = String::new();
    match char::from_u32(code_point) {
        Some(' ') => shown.push('␠'),
        Some(c) if !is_hidden(c) || c.is_ascii() => {
            push_cluster(&mut shown, c.encode_utf8(&mut [0; 4]))
        }
        // The code point has a column of its own.
        c => shown = c.and_then(abbreviation).unwrap_or_else(|| "<>".to_owned()),
    }
    shown
}

/// Makes `text` printable on one line with nothing hidden. Emoji, and marks on a base character, are
/// unchanged.
pub fn text(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::new();
    grapheme::segments(text).for_each(|cluster| push_cluster(&mut shown, cluster));
    Cow::Owned(shown)
}

/// Applies [`text`] to the first `characters` characters, and adds `…` if there are more.
pub fn start_of(whole: &str, characters: usize) -> String {
    match whole.char_indices().nth(characters) {
        Some((cut, _)) => format!("{}…", text(&whole[..cut])),
        None => text(whole).into_owned(),
    }
}

/// Applies [`text`] and adds quotes, so that leading and trailing spaces show.
pub fn quoted(unquoted: &str) -> String {
    abridged(unquoted, |start| format!("\"{}\"", text(start)))
}

/// Applies `show` to the start of `text`. Placeholders multiply its size, and one segment can be a whole
/// file.
fn abridged(text: &str, show: impl Fn(&str) -> String) -> String {
    match text.char_indices().nth(LONGEST_SHOWN) {
        Some((cut, _)) => format!("{}… ({} bytes in all)", show(&text[..cut]), text.len()),
        None => show(text),
    }
}

fn push_cluster(shown: &mut String, cluster: &str) {
    if cluster.chars().any(is_hidden) && EmojiSet::RgiEmoji.contains(cluster) {
        return shown.push_str(cluster);
    }
    let mut has_base = false;
    for c in cluster.chars() {
        if is_hidden(c) {
            shown.push_str(&placeholder(c));
            has_base = false;
        } else {
            if !has_base && needs_base(c) {
                shown.push(DOTTED_CIRCLE);
            }
            shown.push(c);
            has_base = true;
        }
    }
}

/// Whether a character has no glyph of its own, or is a space other than U+0020.
pub fn is_hidden(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_control();
    }
    let category = GeneralCategory::of(c);
    use GeneralCategory as G;
    matches!(category, G::Control | G::Format | G::PrivateUse | G::Unassigned)
        || matches!(category, G::SpaceSeparator | G::LineSeparator | G::ParagraphSeparator)
        || binary::DEFAULT_IGNORABLE_CODE_POINT.contains(c)
}

fn needs_base(c: char) -> bool {
    !c.is_ascii() && (CategoryGroup::Mark.contains(c) || width::of_char(c) == Some(0))
}

fn placeholder(c: char) -> String {
    let picture = match c {
        '\0'..='\x1F' => char::from_u32(0x2400 + u32::from(c)),
        '\x7F' => Some('␡'),
        _ => None,
    };
    let placeholder = picture.map(String::from).or_else(|| abbreviation(c));
    placeholder.unwrap_or_else(|| format!("<{}>", notation([c.into()])))
}

fn abbreviation(c: char) -> Option<String> {
    let alias = names::aliases(c).find(|alias| alias.kind() == AliasKind::Abbreviation)?;
    Some(format!("<{}>", alias.name()))
}

/// Formats code points as `U+0065 U+0301`.
pub fn notation(code_points: impl IntoIterator<Item = u32>) -> String {
    let mut notation = String::new();
    for code_point in code_points {
        let separator = if notation.is_empty() { "" } else { " " };
        // Writing to a string cannot fail.
        let _ = write!(notation, "{separator}U+{code_point:04X}");
    }
    notation
}

/// Applies [`notation`] to the start of `text`.
pub fn notation_of(text: &str) -> String {
    abridged(text, |start| notation(start.chars().map(u32::from)))
}
