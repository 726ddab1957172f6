//! Collects indented lines of output, and checks the names that they declare.

use std::collections::HashMap;

use crate::error::{Error, quoted};

/// The width at which a list wraps, not counting its indentation.
pub(super) const LIST_COLUMNS: usize = 88;

pub(super) struct Writer {
    text: String,
    indent: &'static str,
    depth: usize,
    /// The names that the current table has declared, each with the value that it stands for.
    unchecked: Vec<(String, Option<String>)>,
    /// Each name of the earlier tables, with a description of what it was declared for.
    declared: HashMap<String, String>,
}

impl Writer {
    pub(super) fn new(indent: &'static str) -> Self {
        Self {
            text: String::new(),
            indent,
            depth: 0,
            unchecked: Vec::new(),
            declared: HashMap::new(),
        }
    }

    pub(super) fn finish(self) -> String {
        self.text
    }

    /// Writes each line of `lines` at the current depth.
    pub(super) fn line(&mut self, lines: impl AsRef<str>) {
        for line in lines.as_ref().split('\n') {
            if !line.is_empty() {
                self.text += &self.indent.repeat(self.depth);
            }
            self.text.extend([line, "\n"]);
        }
    }

    /// Writes `opening`, then `inside` one level deeper, and then `closing` unless it is empty.
    pub(super) fn block(
        &mut self,
        opening: impl AsRef<str>,
        closing: &str,
        inside: impl FnOnce(&mut Self),
    ) {
        self.line(opening);
        self.depth += 1;
        inside(self);
        self.depth -= 1;
        if !closing.is_empty() {
            self.line(closing);
        }
    }

    /// Writes a block of `items`, with a comma after each.
    pub(super) fn list(
        &mut self,
        opening: impl AsRef<str>,
        closing: &str,
        items: impl IntoIterator<Item = String>,
    ) {
        let lines = fill(items.into_iter().map(|item| item + ", "));
        self.block(opening, closing, |out| lines.iter().for_each(|line| out.line(line.trim_end())));
    }

    /// Records that the file declares `identifier`, and returns it.
    pub(super) fn declare(&mut self, identifier: impl Into<String>) -> String {
        let identifier = identifier.into();
        self.unchecked.push((identifier.clone(), None));
        identifier
    }

    /// Records that the file declares `identifier` for the value called `value`, and returns it.
    pub(super) fn declare_constant(&mut self, identifier: String, value: &str) -> String {
        self.unchecked.push((identifier.clone(), Some(value.to_owned())));
        identifier
    }

    /// Checks the names that were declared since the last call, all of which belong to `table`.
    pub(super) fn check_names(
        &mut self,
        table: &str,
        language: &str,
        is_reserved: fn(&str) -> bool,
    ) -> Result<(), Error> {
        for (identifier, value) in self.unchecked.drain(..) {
            let owner = match value {
                Some(value) => format!("the value {} of `{table}`", quoted(&value)),
                None => format!("the table `{table}`"),
            };
            if is_reserved(&identifier) {
                let message = format!("`{identifier}` is reserved in {language}; rename {owner}");
                return Err(Error::new(message));
            }
            if let Some(earlier) = self.declared.insert(identifier.clone(), owner.clone()) {
                let owners = if earlier == owner {
                    format!("{owner} twice")
                } else {
                    format!("both {earlier} and {owner}")
                };
                return Err(Error::new(format!(
                    "`{identifier}` would be declared for {owners}; rename one"
                )));
            }
        }
        Ok(())
    }
}

/// Joins `pieces` into lines of about [`LIST_COLUMNS`].
pub(super) fn fill(pieces: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            Some(line) if line.len() + piece.len() <= LIST_COLUMNS => *line += &piece,
            _ => lines.push(piece),
        }
    }
    lines
}
