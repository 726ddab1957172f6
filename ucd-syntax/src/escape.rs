//! Turns text into a pattern that matches it, in each syntax.
//!
//! The syntaxes disagree on what a backslash may stand before: `\#` is an error in JavaScript under `u`,
//! and `\<` is an assertion in the regex crate. So each has a function that says how to write one
//! character, in a way that no flag and no enclosing bracket changes.

use std::fmt::Write;

use ucd_tables::binary::PATTERN_WHITE_SPACE;

use crate::Syntax;

/// How one character of the text is written.
#[derive(Clone, Copy)]
enum Spelling {
    Plain,
    /// A backslash and this character: the character itself, or a letter such as the `n` of `\n`.
    Backslash(char),
    /// `\x{2028}`
    BracedHex,
    /// `\x2d`, or past U+00FF `\u2028`
    FixedHex,
}

impl Syntax {
    /// Escapes `text`, so that it matches itself as a part of a pattern in this syntax.
    ///
    /// The result means the same under every flag but that for case, and is valid in the syntax's own
    /// engine. Inside brackets, it gives the characters of `text` as members. For [`Syntax::Literal`] it
    /// goes between the delimiters. Which characters get an escape may change between releases.
    ///
    /// Two things cannot be written at all: an empty pattern in `portable`, and in `dotnet` or in `js`
    /// without `u` or `v`, a member of a class past U+FFFF.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// use ucd_regex::Syntax;
    ///
    /// assert_eq!(Syntax::Java.escape("$5 #1"), r"\$5\ \#1");
    /// assert_eq!(Syntax::Js.escape("$5 #1"), r"\$5\x20\x231");
    /// ```
    pub fn escape(self, text: &str) -> String {
        let mut pattern = String::with_capacity(text.len());
        for (offset, c) in text.char_indices() {
            let spelling = match self {
                Self::Native => native(c),
                Self::Literal if c == '/' => Spelling::Backslash(c),
                Self::Literal | Self::Pcre2 | Self::Java | Self::Rust => perl_like(c),
                // As in `RegExp.escape`, so that the result cannot extend a `\1` or `\c` before it.
                Self::Js if offset == 0 && c.is_ascii_alphanumeric() => Spelling::FixedHex,
                Self::Js => js(c),
                Self::Portable => portable(c),
                Self::Oniguruma | Self::Ruby | Self::Python | Self::Go | Self::Dotnet => {
                    ascii_only(c)
                }
            };
            spelling.write(c, &mut pattern);
        }
        pattern
    }
}

/// The operators of patterns and of classes, and the `#` that starts a comment under `x`.
const METACHARACTERS: &str = r"\.+*?()|[]{}^$#&-~:";

fn native(c: char) -> Spelling {
    let is_special = METACHARACTERS.contains(c) || PATTERN_WHITE_SPACE.contains(c);
    if is_special { Spelling::Backslash(c) } else { Spelling::Plain }
}

/// Chooses the spelling for PCRE2, Java and the regex crate. Each skips its own set of white space under
/// `x`, so all white space is escaped.
fn perl_like(c: char) -> Spelling {
    match c {
        // PCRE2 takes `[=a=]` for a POSIX equivalence class.
        ' ' | '=' => Spelling::Backslash(c),
        _ if METACHARACTERS.contains(c) => Spelling::Backslash(c),
        _ if c.is_control() || c.is_whitespace() || PATTERN_WHITE_SPACE.contains(c) => {
            tab_or_line_end(c).unwrap_or(Spelling::BracedHex)
        }
        _ => Spelling::Plain,
    }
}

/// Chooses the spelling that `RegExp.escape` of ECMAScript 2025 gives.
fn js(c: char) -> Spelling {
    match c {
        '\u{B}' => Spelling::Backslash('v'),
        '\u{C}' => Spelling::Backslash('f'),
        '_' | '\u{85}' => Spelling::Plain,
        _ if r"^$\.*+?()[]{}|/".contains(c) => Spelling::Backslash(c),
        _ if c.is_ascii_punctuation() || c.is_whitespace() || c == '\u{FEFF}' => {
            tab_or_line_end(c).unwrap_or(Spelling::FixedHex)
        }
        _ => Spelling::Plain,
    }
}

/// Chooses the spelling for the syntaxes that skip only ASCII white space under `x`.
fn ascii_only(c: char) -> Spelling {
    match c {
        ' ' => Spelling::Backslash(c),
        _ if METACHARACTERS.contains(c) => Spelling::Backslash(c),
        _ if c.is_ascii_control() => tab_or_line_end(c).unwrap_or(Spelling::FixedHex),
        _ => Spelling::Plain,
    }
}

fn portable(c: char) -> Spelling {
    if r".\?*+{}()|[]^$&-/".contains(c) {
        return Spelling::Backslash(c);
    }
    tab_or_line_end(c).unwrap_or(Spelling::Plain)
}

fn tab_or_line_end(c: char) -> Option<Spelling> {
    match c {
        '\t' => Some(Spelling::Backslash('t')),
        '\n' => Some(Spelling::Backslash('n')),
        '\r' => Some(Spelling::Backslash('r')),
        _ => None,
    }
}

impl Spelling {
    fn write(self, c: char, pattern: &mut String) {
        let code_point = u32::from(c);
        let written = match self {
            Self::Plain => pattern.write_char(c),
            Self::Backslash(second) => write!(pattern, r"\{second}"),
            Self::BracedHex => write!(pattern, r"\x{{{code_point:X}}}"),
            Self::FixedHex if code_point <= 0xFF => write!(pattern, r"\x{code_point:02x}"),
            Self::FixedHex => write!(pattern, r"\u{code_point:04x}"),
        };
        written.expect("a String takes any text");
    }
}
