//! A cursor over a replacement, which the reader of each syntax shares.

use std::ops::Range;

use ucd_syntax::GroupNames;

use super::TemplateError;
use super::expand::{Part, Source};

pub(super) type Result<T> = std::result::Result<T, TemplateError>;

pub(super) struct Reader<'a> {
    source: &'a str,
    pub(super) rest: &'a str,
    pub(super) names: &'a GroupNames,
    /// Where the construct that is being read began.
    start: usize,
}

impl<'a> Reader<'a> {
    #[inline]
    pub(super) fn new(source: &'a str, names: &'a GroupNames) -> Self {
        Self { source, rest: source, names, start: 0 }
    }

    /// Takes the first character of the next construct.
    #[inline]
    pub(super) fn begin(&mut self) -> Option<char> {
        self.start = self.span().end;
        self.next()
    }

    #[inline]
    pub(super) fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    #[inline]
    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    /// Takes up to `most` characters that pass `test`.
    #[inline]
    pub(super) fn take(&mut self, most: usize, test: impl Fn(char) -> bool) -> &'a str {
        let taken = self.rest.chars().take(most).take_while(|&c| test(c));
        let (taken, rest) = self.rest.split_at(taken.map(char::len_utf8).sum());
        self.rest = rest;
        taken
    }

    /// Takes the text up to `close`, and `close` itself. Takes nothing if there is none.
    #[inline]
    pub(super) fn until(&mut self, close: &str) -> Option<&'a str> {
        let (taken, rest) = self.rest.split_once(close)?;
        self.rest = rest;
        Some(taken)
    }

    /// Returns the bytes of the current construct so far.
    #[inline]
    pub(super) fn span(&self) -> Range<usize> {
        self.start..self.source.len() - self.rest.len()
    }

    #[inline]
    pub(super) fn error(&self, message: &str) -> TemplateError {
        TemplateError { message: message.into(), span: self.span() }
    }

    #[inline]
    pub(super) fn last_group(&self) -> usize {
        self.names.iter().len() - 1
    }

    /// Returns the group with the number `digits`.
    #[inline]
    pub(super) fn numbered(&self, digits: &str) -> Result<Source> {
        let last = self.last_group();
        digits.parse().ok().filter(|&number| number <= last).map(Source::group).ok_or_else(|| {
            self.error(&format!("the pattern has no group {digits}; its last is group {last}"))
        })
    }

    #[inline]
    pub(super) fn named(&self, name: &str) -> Result<Source> {
        self.names.numbers(name).map(|numbers| Source::Groups(numbers.into())).ok_or_else(|| {
            let remedy = match &Vec::from_iter(self.names.iter().flatten())[..] {
                [] => "it names none, so refer to a group by its number".into(),
                names => format!("its names are {}", names.join(", ")),
            };
            self.error(&format!(
                "the pattern has no group named `{}`; {remedy}",
                name.escape_debug()
            ))
        })
    }

    /// Returns the group that `label` stands for, which is a number or a name.
    #[inline]
    pub(super) fn labelled(&self, label: &str) -> Result<Source> {
        let is_number = !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_digit());
        if is_number { self.numbered(label) } else { self.named(label) }
    }
}

/// Appends `c` to the text that ends `parts`.
#[inline]
pub(super) fn push(parts: &mut Vec<Part>, c: char) {
    match parts.last_mut() {
        Some(Part::Text(text)) => text.push(c),
        _ => parts.push(Part::Text(c.into())),
    }
}
