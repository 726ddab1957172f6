//! Parses `\p{…}`, `\pL` and `[:…:]`, with their wildcard forms.

use std::ops::Range;

use ucd_tables::{PropertyKind, ResolveError};

use super::{Parser, Result};
use crate::ast::{NodeKind, Property, Wildcard};
use crate::{Error, ErrorKind, limits};

/// Each separator of key and value, and whether it negates.
const SEPARATORS: &[(&str, bool)] = &[("=", false), (":", false), ("!=", true), ("≠", true)];

impl Parser<'_> {
    /// Parses the rest of the `\p` or `\P` escape at `start`.
    pub(super) fn escaped_property(&mut self, start: usize) -> Result<NodeKind> {
        if !self.eat("{") {
            if !self.bump().is_some_and(|c| c.is_ascii_alphabetic()) {
                return Err(self.error(start, r"expected a property, as in `\p{Greek}` or `\pL`"));
            }
            return self.property(start, self.at - 1..self.at);
        }
        if let Some(wildcard) = self.wildcard(start, "}")? {
            return Ok(wildcard);
        }
        let query_start = self.at;
        // A brace can be the value of a mapping: `\p{Bidi_Mirroring_Glyph=}}`.
        if self.take_until("}", start)?.ends_with('=') {
            self.eat("}");
        }
        self.property(start, query_start..self.at - 1)
    }

    /// Whether the `[` at the cursor opens `[:…:]` and not an ordinary bracket.
    pub(super) fn at_posix_property(&mut self) -> bool {
        let start = self.at;
        let found =
            self.eat("[:") && (self.wildcard_key().is_some() || self.posix_query().is_some());
        self.at = start;
        found
    }

    pub(super) fn posix_property(&mut self) -> Result<NodeKind> {
        let start = self.at;
        self.expect("[:")?;
        if let Some(wildcard) = self.wildcard(start, ":]")? {
            return Ok(wildcard);
        }
        let query = self.posix_query().unwrap_or(self.at..self.at);
        self.property(start, query)
    }

    /// Consumes a query and the `:]` after it, and returns the query's span.
    fn posix_query(&mut self) -> Option<Range<usize>> {
        let start = self.at;
        let mut previous = ':';
        // A bracket can be the value of a mapping: `[:Bidi_Paired_Bracket=]:]`.
        let taken = self.take_while(|c| {
            std::mem::replace(&mut previous, c) == '=' || !matches!(c, '[' | ']' | '\\')
        });
        let query =
            taken.strip_suffix(':').filter(|query| !query.is_empty() && !query.contains("[:"))?;
        self.eat("]").then_some(start..start + query.len())
    }

    fn negating_escape(&self, start: usize) -> bool {
        self.text[start..].starts_with(r"\P")
    }

    fn property(&mut self, start: usize, query: Range<usize>) -> Result<NodeKind> {
        self.table_scans += usize::from(scans_a_table(&self.text[query.clone()]));
        if self.table_scans > limits::TABLE_SCANS {
            let message = format!(
                "the pattern has more than {} queries of a mapping or a name; list the characters",
                limits::TABLE_SCANS
            );
            return Err(Error::new(ErrorKind::Limit, start..self.at, message));
        }
        let mut class = crate::query::resolve(&self.text[query.clone()])
            .map_err(|cause| unresolved(&cause, query.start))?;
        if self.negating_escape(start) {
            class = class.negated().ok_or_else(|| {
                let message = r"a property of strings cannot be negated; subtract it from a class, or use `(?!\p{…})`";
                Error::new(ErrorKind::Property, start..self.at, message)
            })?;
        }
        Ok(NodeKind::Property(Box::new(Property {
            class,
            written: self.text[start..self.at].into(),
        })))
    }

    /// Consumes the `key=/` of a wildcard, if it comes next. Returns the key's span, and whether the query
    /// is negated.
    fn wildcard_key(&mut self) -> Option<(Range<usize>, bool)> {
        let start = self.at;
        self.skip_spaces();
        let caret = self.eat("^");
        let key_start = self.at;
        self.take_while(|c| c.is_ascii_alphanumeric() || matches!(c, ' ' | '_' | '-'));
        let key = key_start..self.at;
        if let Some(unequal) = self.eat_from(SEPARATORS) {
            self.skip_spaces();
            // A lone slash is the literal value of a mapping.
            if !key.is_empty() && self.eat("/") && !self.looking_at("}") && !self.looking_at(":]") {
                return Some((key, caret != unequal));
            }
        }
        self.at = start;
        None
    }

    fn wildcard(&mut self, start: usize, closer: &str) -> Result<Option<NodeKind>> {
        let Some((key, negated)) = self.wildcard_key() else { return Ok(None) };
        let name = &self.text[key.clone()];
        let property = ucd_tables::Property::from_name(name).map_err(|cause| {
            if crate::query::resolve(name).is_err() {
                return unresolved(&cause, key.start);
            }
            let message = format!(
                "`{name}` is a class, and has no values for a wildcard to search; use a property such as Name or Script"
            );
            Error::new(ErrorKind::Property, key.clone(), message)
        })?;
        let offset = self.at;
        let mut escaped = false;
        let pattern = self.take_while(|c| {
            let wanted = escaped || c != '/';
            escaped = !escaped && c == '\\';
            wanted
        });
        let closed = self.eat("/");
        self.skip_spaces();
        if !closed || !self.eat(closer) {
            let message =
                format!(r"a wildcard ends with `/{closer}`; write `\/` for a slash inside it");
            return Err(self.error(start, message));
        }
        let negated = negated != self.negating_escape(start);
        Ok(Some(NodeKind::Wildcard(Box::new(Wildcard {
            negated,
            property,
            pattern: pattern.into(),
            offset,
        }))))
    }
}

fn scans_a_table(query: &str) -> bool {
    let Some((key, _)) = query.split_once(['=', ':', '≠']) else { return false };
    ucd_tables::Property::from_name(key.trim().trim_matches(['^', '!']))
        .is_ok_and(|property| matches!(property.kind(), PropertyKind::Mapping | PropertyKind::Text))
}

fn unresolved(cause: &ResolveError, offset: usize) -> Error {
    Error::new(ErrorKind::Property, cause.span(), cause).shifted(offset)
}
