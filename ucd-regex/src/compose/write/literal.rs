//! Writes literal text, escaped, and grouped where a quantifier needs that.

use ucd_syntax::text::only_char;
use ucd_tables::grapheme;

use super::writer::{Precedence, Writer};
use crate::compose::node::Repetition;

/// What must be escaped outside brackets. `(?x)` is never on.
const SPECIAL: &str = r"\.+*?()|[]{}^$";

impl Writer<'_> {
    #[inline(never)]
    pub(super) fn literal(&mut self, text: &str, place: Precedence) {
        if self.run.end != self.out.text.len() {
            self.run.text.clear();
        }
        let is_atom = || only_char(text).is_some_and(|c| !fuses(&self.run.text, c));
        let needs_group = place == Precedence::Atom && !is_atom();
        self.put(if needs_group { "(?:" } else { "" });
        text.chars().for_each(|c| push_escaped(&mut self.out.text, c, SPECIAL));
        self.run.text.push_str(text);
        self.run.end = self.out.text.len();
        self.put(if needs_group { ")" } else { "" });
    }

    /// Whether `text` under `repetition` completes `\r\n?`. The parser recognizes that idiom, and lets it
    /// match CR LF at cluster level, only if the `\n` is not in a group.
    pub(super) fn is_line_end_idiom(&self, text: &str, repetition: Repetition) -> bool {
        let follows_cr = self.run.end == self.out.text.len() && self.run.text.ends_with('\r');
        follows_cr && text == "\n" && (repetition.min, repetition.max) == (0, Some(1))
    }
}

/// Whether `next` would join the last cluster of `before`.
pub(super) fn fuses(before: &str, next: char) -> bool {
    let Some(last) = grapheme::segments(before).next_back() else { return false };
    grapheme::segments(&format!("{last}{next}")).nth(1).is_none()
}

/// Appends `c`: after a backslash if it is `special`, and as `\u{…}` if it is not printable.
pub(super) fn push_escaped(out: &mut String, c: char, special: &str) {
    match c {
        '\n' | '\r' | '\t' => out.extend(c.escape_debug()),
        _ if special.contains(c) => out.extend(['\\', c]),
        ' '..='~' => out.push(c),
        _ if c.escape_debug().len() == 1 && !c.is_ascii() => out.push(c),
        _ => out.push_str(&format!(r"\u{{{:X}}}", u32::from(c))),
    }
}
