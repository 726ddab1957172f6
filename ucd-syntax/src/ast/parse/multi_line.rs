//! The rules that hold only in a multi-line literal, where a line end is layout and never text.

use std::ops::Range;

use super::{Layout, Parser, Result};
use crate::Error;
use crate::ast::{Flag, GroupKind, Literal, OptionChange, Options};

fn makes_blanks_count(change: &OptionChange) -> bool {
    let mut options = Options::default();
    options.set(Flag::IgnoreWhitespace, true);
    options.apply(change);
    !options.has(Flag::IgnoreWhitespace)
}

impl Parser<'_> {
    /// Notes that a leading `(*…)` option may come next. In a multi-line literal it may be indented.
    pub(super) fn allow_leading_option(&mut self) {
        let before = self.at;
        if self.layout == Layout::MultiLine {
            self.skip_blanks();
        }
        self.leading_options_end = std::mem::replace(&mut self.at, before);
    }

    /// Consumes the line end after a backslash. It means a line feed, however the file was saved.
    pub(super) fn escaped_line_end(&mut self) -> Option<Literal> {
        let is_taken = self.layout == Layout::MultiLine
            && ["\r\n", "\n", "\r"].iter().any(|line_end| self.eat(line_end));
        is_taken.then_some(Literal::Char('\n'))
    }

    /// Checks the isolated option group that runs from `start` to the cursor.
    pub(super) fn check_isolated_options(&self, change: &OptionChange, start: usize) -> Result<()> {
        if self.layout == Layout::MultiLine && makes_blanks_count(change) {
            let message = "`x` cannot be turned off for the rest of a multi-line literal; use `(?-x:…)` on one line, or `(?^x)` to reset the other options";
            return Err(self.error(start, message));
        }
        Ok(())
    }

    /// Checks the group that runs from `start` to the cursor.
    #[inline(never)]
    pub(super) fn check_group_lines(&self, kind: &GroupKind, start: usize) -> Result<()> {
        match kind {
            GroupKind::Options(change) if makes_blanks_count(change) => {
                self.check_one_line(start..self.at, "a group that turns `x` off", ")")
            }
            _ => Ok(()),
        }
    }

    /// Checks the `\Q…` at `span`.
    pub(super) fn check_quote_lines(&self, span: Range<usize>) -> Result<()> {
        self.check_one_line(span, "a quote", r"\E")
    }

    fn check_one_line(&self, span: Range<usize>, construct: &str, closer: &str) -> Result<()> {
        if self.layout == Layout::Plain {
            return Ok(());
        }
        let Some(length) = self.text[span.clone()].find(['\n', '\r']) else { return Ok(()) };
        let message = format!(
            "{construct} cannot span the lines of a multi-line literal; end it with `{closer}` on this line"
        );
        Err(Error::syntax(span.start..span.start + length, message))
    }
}
