//! The parts of a template in any syntax, and the text that they give for a match.

use std::ops::{Range, RangeInclusive};

use ucd_tables::{CategoryGroup, case};

use super::{ReplaceError, TemplateError};
use crate::Captures;

/// A change of case keeps at least a third of the bytes, as from the Kelvin sign to `k`, and at most
/// triples them.
const MOST_GROWTH_BY_CASE: usize = 3;

#[derive(Clone, Debug)]
pub(super) enum Part {
    Text(String),
    /// Inserts nothing if the source is unset.
    Insert(Source),
    /// Fails if the source is unset. The range is that of the reference in the template.
    Require(Source, Range<usize>),
    Choice {
        source: Source,
        if_set: Vec<Part>,
        if_unset: Vec<Part>,
    },
    Casing(Casing),
}

/// A piece of the text or of the match that a template can insert.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Source {
    /// The first of these groups that is set.
    Groups(Box<[usize]>),
    Before,
    After,
    WholeText,
    Mark,
}

impl Source {
    #[inline]
    pub(super) fn group(number: usize) -> Self {
        Self::Groups([number].into())
    }

    #[inline]
    fn text<'a>(&self, groups: &'a Captures<'_>) -> Option<&'a str> {
        let whole = groups.get_match();
        Some(match self {
            Self::Groups(numbers) => numbers.iter().find_map(|&it| groups.get(it))?.as_str(),
            Self::Before => &whole.haystack()[..whole.start()],
            Self::After => &whole.haystack()[whole.end()..],
            Self::WholeText => whole.haystack(),
            Self::Mark => groups.mark()?,
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Case {
    #[default]
    Kept,
    Upper,
    Lower,
}

/// The case of the next character that is written, and of those after it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Casing {
    pub(super) next: Case,
    pub(super) rest: Case,
}

impl Casing {
    #[inline]
    fn write(&mut self, text: &str, out: &mut String) {
        if *self == Self::default() {
            return out.push_str(text);
        }
        // PCRE2 changes only letters, and so leaves `ⓐ` and `Ⅳ` alone.
        out.extend(text.chars().map(|c| match std::mem::replace(&mut self.next, self.rest) {
            Case::Upper if CategoryGroup::Letter.contains(c) => case::simple_uppercase(c),
            Case::Lower if CategoryGroup::Letter.contains(c) => case::simple_lowercase(c),
            _ => c,
        }));
    }
}

#[inline]
pub(super) fn append(
    parts: &[Part],
    groups: &Captures<'_>,
    out: &mut String,
) -> Result<(), ReplaceError> {
    append_cased(parts, groups, &mut Casing::default(), out)
}

#[inline]
fn append_cased(
    parts: &[Part],
    groups: &Captures<'_>,
    casing: &mut Casing,
    out: &mut String,
) -> Result<(), ReplaceError> {
    for part in parts {
        match part {
            Part::Text(text) => casing.write(text, out),
            Part::Insert(source) => casing.write(source.text(groups).unwrap_or(""), out),
            Part::Require(source, span) => {
                casing.write(source.text(groups).ok_or_else(|| unset(span, groups))?, out);
            }
            Part::Choice { source, if_set, if_unset } => {
                let branch = if source.text(groups).is_some() { if_set } else { if_unset };
                append_cased(branch, groups, casing, out)?;
            }
            Part::Casing(new) => *casing = *new,
        }
    }
    Ok(())
}

#[inline]
fn unset(span: &Range<usize>, groups: &Captures<'_>) -> ReplaceError {
    let message = format!(
        "this group took no part in the match at byte {}, which is an error in PCRE2; give it a default, \
         as in `${{1:-}}`",
        groups.get_match().start()
    );
    ReplaceError::UnsetGroup(TemplateError { message, span: span.clone() })
}

/// How much a template writes, in a form whose size does not grow with repeated references.
#[derive(Clone, Debug, Default)]
pub(super) struct Extent {
    always: Tally,
    /// What the branches of its choices write.
    sometimes: Tally,
    changes_case: bool,
}

#[derive(Clone, Debug, Default)]
struct Tally {
    text_length: usize,
    references: Vec<(Source, usize)>,
}

impl Extent {
    #[inline]
    pub(super) fn of(parts: &[Part]) -> Self {
        let (mut extent, mut branches) = (Self::default(), Vec::new());
        extent.changes_case = extent.always.add(parts, &mut branches);
        while let Some(branch) = branches.pop() {
            extent.changes_case |= extent.sometimes.add(branch, &mut branches);
        }
        extent
    }

    #[inline]
    pub(super) fn for_match(&self, groups: &Captures<'_>) -> RangeInclusive<usize> {
        let growth = if self.changes_case { MOST_GROWTH_BY_CASE } else { 1 };
        let least = self.always.length(groups);
        least / growth..=least.saturating_add(self.sometimes.length(groups)).saturating_mul(growth)
    }
}

impl Tally {
    /// Counts `parts`, and leaves the branches of their choices in `branches`. Returns whether one of
    /// them changes case.
    #[inline]
    fn add<'a>(&mut self, parts: &'a [Part], branches: &mut Vec<&'a [Part]>) -> bool {
        for part in parts {
            match part {
                Part::Text(text) => self.text_length += text.len(),
                Part::Insert(source) | Part::Require(source, _) => {
                    match self.references.iter_mut().find(|(known, _)| known == source) {
                        Some((_, count)) => *count += 1,
                        None => self.references.push((source.clone(), 1)),
                    }
                }
                Part::Choice { if_set, if_unset, .. } => branches.extend([&if_set[..], if_unset]),
                Part::Casing(_) => {}
            }
        }
        parts.iter().any(|part| matches!(part, Part::Casing(_)))
    }

    #[inline]
    fn length(&self, groups: &Captures<'_>) -> usize {
        let lengths = (self.references.iter())
            .map(|(source, count)| source.text(groups).map_or(0, str::len).saturating_mul(*count));
        lengths.fold(self.text_length, usize::saturating_add)
    }
}
