//! Turns the macro's string literal into the pattern, syntax and flags for `RegexBuilder`.
//!
//! A string that begins with a newline is multi-line; any other is passed on unchanged. A native multi-line
//! pattern is wrapped in the `#/…/#` of `Syntax::Literal`, whose parser already has the multi-line rules. A
//! pattern in another engine's syntax gets that engine's free-spacing flag, and otherwise keeps that engine's
//! rules.

use std::ops::Range;

use syn::LitStr;
use ucd_syntax::Syntax;
use ucd_syntax::read::{ends_with_line_end, starts_with_line_end};

use crate::fault::Fault;
use crate::input::Pattern;

pub(crate) struct Source {
    pub(crate) syntax: Syntax,
    pub(crate) flags: String,
    pub(crate) text: String,
    /// The part of `text` that the user wrote.
    pub(crate) written: Range<usize>,
}

impl Source {
    /// The span of an error indexes the value of the string literal.
    pub(crate) fn new(pattern: &Pattern) -> Result<Self, Fault> {
        let text = pattern.text.value();
        let flags = pattern.flags.as_ref().map(LitStr::value).unwrap_or_default();
        let mut source = Self { syntax: pattern.syntax, flags, written: 0..text.len(), text };
        // Spaces may precede the newline only if it is a real line break in the source, where they are
        // invisible.
        let token = pattern.text.token().to_string();
        let breaks_line = token.split_once('"').is_some_and(|(_, rest)| starts_with_line_end(rest));
        if !breaks_line && !source.text.starts_with(['\n', '\r']) {
            return Ok(source);
        }
        if !breaks_line && (source.text.trim().is_empty() || !ends_with_line_end(&source.text)) {
            let message = r#"a leading newline makes the pattern multi-line, and is ignored; to match a newline, use a raw string, as in `r"\n"`"#;
            return Err(Fault::new(0..1, message));
        }
        if !ends_with_line_end(&source.text) {
            let message = "the closing quote of a multi-line pattern must be on a line of its own; add a newline here";
            return Err(Fault::new(source.text.len()..source.text.len(), message));
        }
        match source.syntax {
            Syntax::Native => source.delimit(),
            Syntax::Pcre2 => source.flags.insert_str(0, "xx"),
            Syntax::Java
            | Syntax::Rust
            | Syntax::Oniguruma
            | Syntax::Ruby
            | Syntax::Python
            | Syntax::Dotnet => source.flags.insert(0, 'x'),
            syntax => {
                let message = format!(
                    "a leading newline makes the pattern multi-line, which the {syntax} syntax does not support; start the pattern right after the quote"
                );
                return Err(Fault::new(0..0, message));
            }
        }
        Ok(source)
    }

    /// Wraps the text in `#/…/#`, with more `#` than follow any slash inside it.
    fn delimit(&mut self) {
        let leading_hashes = |piece: &str| piece.len() - piece.trim_start_matches('#').len();
        let longest = self.text.split('/').skip(1).map(leading_hashes).max().unwrap_or(0);
        let hashes = "#".repeat(longest + 1);
        let start = hashes.len() + 1;
        self.written = start..start + self.text.len();
        self.text = format!("{hashes}/{}/{hashes}", self.text);
        self.syntax = Syntax::Literal;
    }

    /// Maps the span of `fault` from `self.text` back to the value of the string literal.
    pub(crate) fn as_written(&self, fault: Fault) -> Fault {
        let Range { start, end } = self.written;
        let moved = |offset: usize| offset.clamp(start, end) - start;
        Fault { span: moved(fault.span.start)..moved(fault.span.end), ..fault }
    }
}
