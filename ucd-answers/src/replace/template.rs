//! A replacement, parsed once into text and references to groups.
//!
//! The syntax is that of `Captures::expand`. Parsing it here lets `replace` compute the exact length of an
//! expansion before writing it, in time that does not grow with the number of references.

use std::collections::HashMap;
use std::ops::Range;

use ucd_regex::Captures;

#[derive(Debug)]
pub(super) struct Template<'a> {
    pub(super) source: &'a str,
    pub(super) parts: Vec<Part>,
    /// Each group that it refers to, with the number of references.
    pub(super) groups: Vec<(Group<'a>, usize)>,
    /// The total length of the [`Part::Text`] parts.
    text_length: usize,
}

#[derive(Debug)]
pub(super) enum Part {
    /// Literal bytes of the source. The second `$` of `$$` starts such a part.
    Text(Range<usize>),
    /// `$name` or `${name}`, with its index in [`Template::groups`].
    Reference { span: Range<usize>, index: usize },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Group<'a> {
    Number(usize),
    Name(&'a str),
}

impl<'a> Group<'a> {
    pub(super) fn called(name: &'a str) -> Self {
        name.parse().map_or(Self::Name(name), Self::Number)
    }

    fn text_in<'t>(self, captures: &Captures<'t>) -> &'t str {
        let found = match self {
            Self::Number(number) => captures.get(number),
            Self::Name(name) => captures.name(name),
        };
        found.map_or("", |found| found.as_str())
    }
}

impl<'a> Template<'a> {
    pub(super) fn parse(source: &'a str) -> Self {
        let mut template = Self { source, parts: Vec::new(), groups: Vec::new(), text_length: 0 };
        let mut indexes = HashMap::new();
        let (mut text_start, mut at) = (0, 0);
        while let Some(dollar) = source[at..].find('$').map(|offset| at + offset) {
            at = dollar + 1;
            if source[at..].starts_with('$') {
                template.push_text(text_start..dollar);
                (text_start, at) = (at, at + 1);
            } else if let Some((name, length)) = reference_after_dollar(&source[at..]) {
                template.push_text(text_start..dollar);
                at += length;
                text_start = at;
                let index = *indexes.entry(Group::called(name)).or_insert_with_key(|&group| {
                    template.groups.push((group, 0));
                    template.groups.len() - 1
                });
                template.groups[index].1 += 1;
                template.parts.push(Part::Reference { span: dollar..at, index });
            }
        }
        template.push_text(text_start..source.len());
        template
    }

    fn push_text(&mut self, span: Range<usize>) {
        if !span.is_empty() {
            self.text_length += span.len();
            self.parts.push(Part::Text(span));
        }
    }

    /// The number of bytes that [`Self::expand`] appends for `captures`.
    pub(super) fn length(&self, captures: &Captures) -> usize {
        let lengths = (self.groups.iter())
            .map(|(group, references)| group.text_in(captures).len().saturating_mul(*references));
        lengths.fold(self.text_length, usize::saturating_add)
    }

    pub(super) fn expand(&self, captures: &Captures, out: &mut String) {
        out.extend(self.parts.iter().map(|part| match part {
            Part::Text(span) => &self.source[span.clone()],
            Part::Reference { index, .. } => self.groups[*index].0.text_in(captures),
        }));
    }
}

/// The name in the `name` or `{name}` at the start of `text`, and the length of that spelling.
fn reference_after_dollar(text: &str) -> Option<(&str, usize)> {
    if let Some(braced) = text.strip_prefix('{') {
        return braced.split_once('}').map(|(name, _)| (name, name.len() + "{}".len()));
    }
    let length = text.bytes().take_while(|&it| it.is_ascii_alphanumeric() || it == b'_').count();
    (length > 0).then(|| (&text[..length], length))
}

#[cfg(test)]
mod tests {
    use ucd_regex::Regex;

    use super::*;

    #[test]
    fn it_expands_as_the_library_does() {
        let regex = Regex::new("(?J)(a)(?<x>b)?(?<x>cc)(?<é>d)").unwrap();
        let captures = regex.captures("accd").unwrap().unwrap();
        let pieces = ["$", "$", "${", "}", "0", "1", "2", "9", "x", "_", "é", "+", " ", "\\"];
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let source: String = (0..rng.usize(..9)).map(|_| rng.choice(pieces).unwrap()).collect();
            let (template, mut ours, mut expected) =
                (Template::parse(&source), String::new(), String::new());
            template.expand(&captures, &mut ours);
            captures.expand(&source, &mut expected);
            assert_eq!((template.length(&captures), ours), (expected.len(), expected), "{source}");
        }
    }
}
