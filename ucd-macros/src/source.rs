//! What a string in the macro stands for: the arguments that `RegexBuilder` will be given.
//!
//! That is the string itself, unless it begins with a line end. A native one is then put between the
//! delimiters of a multi-line literal, so that those rules have one reader. One in the syntax of
//! another engine gets that engine's flag for free spacing, and otherwise keeps that engine's rules.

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
    /// The span of a fault counts in the value of the string.
    pub(crate) fn new(pattern: &Pattern) -> Result<Self, Fault> {
        let text = pattern.text.value();
        let flags = pattern.flags.as_ref().map(LitStr::value).unwrap_or_default();
        let mut source = Self { syntax: pattern.syntax, flags, written: 0..text.len(), text };
        // Blanks before the line end are forgiven only in the file, where nobody can see them.
        let token = pattern.text.token().to_string();
        let breaks_line = token.split_once('"').is_some_and(|(_, rest)| starts_with_line_end(rest));
        if !breaks_line && !source.text.starts_with(['\n', '\r']) {
            return Ok(source);
        }
        if !breaks_line && (source.text.trim().is_empty() || !ends_with_line_end(&source.text)) {
            let message = r#"a string that begins with a line end is multi-line, and so ignores it; to match one, write it in a raw string, as in `r"\n"`"#;
            return Err(Fault::new(0..1, message));
        }
        if !ends_with_line_end(&source.text) {
            let message = "a string that begins with a line end is multi-line, and its closing quote must stand on a line of its own; add a line end here";
            return Err(Fault::new(source.text.len()..source.text.len(), message));
        }
        match source.syntax {
            Syntax::Native => source.delimit(),
            Syntax::Pcre2 => source.flags.insert_str(0, "xx"),
            Syntax::Java | Syntax::Rust => source.flags.insert(0, 'x'),
            syntax => {
                let message = format!(
                    "a string that begins with a line end is multi-line, which one in the {syntax} syntax cannot be; start the pattern right after the quote"
                );
                return Err(Fault::new(0..0, message));
            }
        }
        Ok(source)
    }

    /// Adds delimiters with more `#` than follow any slash inside.
    fn delimit(&mut self) {
        let leading_hashes = |piece: &str| piece.len() - piece.trim_start_matches('#').len();
        let longest = self.text.split('/').skip(1).map(leading_hashes).max().unwrap_or(0);
        let hashes = "#".repeat(longest + 1);
        let start = hashes.len() + 1;
        self.written = start..start + self.text.len();
        self.text = format!("{hashes}/{}/{hashes}", self.text);
        self.syntax = Syntax::Literal;
    }

    /// `fault`, whose span counts in `text`, with one that counts in the value of the string.
    pub(crate) fn as_written(&self, fault: Fault) -> Fault {
        let Range { start, end } = self.written;
        let moved = |offset: usize| offset.clamp(start, end) - start;
        Fault { span: moved(fault.span.start)..moved(fault.span.end), ..fault }
    }
}
