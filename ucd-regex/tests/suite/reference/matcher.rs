//! Matching by its definition: try every choice in order, with no shortcut.

use std::cell::Cell;
use std::ops::Range;

use ucd_tables::{grapheme, word};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::generator::{Leaf, Mode, Pattern, Term};

/// By group, from group 0.
pub(super) type Spans = Vec<Option<Range<usize>>>;

#[derive(Clone)]
struct State {
    at: usize,
    start: usize,
    groups: Spans,
}

/// The rest of the pattern.
type Then<'a> = &'a dyn Fn(State) -> Option<State>;

pub(super) struct Matcher<'a> {
    pattern: &'a Pattern,
    text: &'a str,
    cluster_ends: Vec<usize>,
    /// Some patterns take exponential time here.
    fuel: Cell<u32>,
}

impl<'a> Matcher<'a> {
    pub(super) fn new(pattern: &'a Pattern, text: &'a str) -> Self {
        let cluster_ends = (1..=text.len()).filter(|&at| grapheme::is_boundary(text, at)).collect();
        Self { pattern, text, cluster_ends, fuel: Cell::new(10_000) }
    }

    pub(super) fn gave_up(&self) -> bool {
        self.fuel.get() == 0
    }

    /// Every match. An empty one counts unless it lies at the end of the one before.
    pub(super) fn all(&self) -> Vec<Spans> {
        let (mut found, mut last_end) = (Vec::new(), None);
        for at in self.places(self.pattern.starts_at_scalars) {
            if Some(at) < last_end {
                continue;
            }
            let Some(groups) = self.attempt(at, &Some) else { continue };
            let end = groups[0].as_ref().map(|span| span.end);
            if std::mem::replace(&mut last_end, end) != end {
                found.push(groups);
            }
        }
        found
    }

    pub(super) fn whole(&self) -> Option<Spans> {
        self.attempt(0, &|state| (state.at == self.text.len()).then_some(state))
    }

    fn attempt(&self, at: usize, then: Then<'_>) -> Option<Spans> {
        let state = State { at, start: at, groups: vec![None; self.pattern.groups + 1] };
        let State { at, start, mut groups } = self.term(&self.pattern.root, state, then)?;
        groups[0] = Some(start..at);
        Some(groups)
    }

    fn places(&self, scalars: bool) -> impl Iterator<Item = usize> {
        (0..=self.text.len()).filter(move |&at| {
            self.text.is_char_boundary(at)
                && (scalars || at == 0 || self.cluster_ends.binary_search(&at).is_ok())
        })
    }

    fn sequence(&self, terms: &[Term], state: State, then: Then<'_>) -> Option<State> {
        match terms {
            [] => then(state),
            [first, rest @ ..] => {
                self.term(first, state, &|state| self.sequence(rest, state, then))
            }
        }
    }

    fn term(&self, term: &Term, state: State, then: Then<'_>) -> Option<State> {
        self.fuel.set(self.fuel.get().checked_sub(1)?);
        let at = state.at;
        match term {
            Term::Leaf(Leaf::ResetStart, _) => then(State { start: at, ..state }),
            Term::Leaf(leaf, mode) => then(State { at: self.leaf(*leaf, *mode, &state)?, ..state }),
            Term::Either(branches) => {
                branches.iter().find_map(|branch| self.sequence(branch, state.clone(), then))
            }
            Term::Repeat { body, min, max, lazy } => {
                self.repeat(body, (*min, *max, *lazy), state, then)
            }
            Term::Capture(number, body) => self.term(body, state, &|mut after| {
                after.groups[*number] = Some(at..after.at);
                then(after)
            }),
            Term::Call(body) => self.term(body, state.clone(), &|after| {
                then(State { groups: state.groups.clone(), ..after })
            }),
            Term::Atomic(body) => then(self.term(body, state, &Some)?),
            Term::Ahead { body, holds } => match self.term(body, state.clone(), &Some) {
                Some(after) => holds.then(|| then(State { at, ..after }))?,
                None => (!holds).then(|| then(state))?,
            },
            Term::Behind { body, holds, mode } => {
                let ends_here = |after: State| (after.at == at).then_some(after);
                let starts = self.places(mode.scalars).take_while(|&from| from < at).chain([at]);
                let found = { starts }.any(|from| {
                    self.term(body, State { at: from, ..state.clone() }, &ends_here).is_some()
                });
                (found == *holds).then(|| then(state))?
            }
            Term::IfCaptured(number, yes, no) => {
                self.sequence(if state.groups[*number].is_some() { yes } else { no }, state, then)
            }
        }
    }

    fn repeat(
        &self,
        body: &Term,
        (min, max, lazy): (usize, Option<usize>, bool),
        state: State,
        then: Then<'_>,
    ) -> Option<State> {
        let rest = (min.saturating_sub(1), max.map(|max| max.saturating_sub(1)), lazy);
        let turn = || {
            self.term(body, state.clone(), &|after| {
                let ends_loop = max.is_none() && min <= 1 && after.at == state.at;
                if ends_loop { then(after) } else { self.repeat(body, rest, after, then) }
            })
        };
        match (min, max) {
            (_, Some(0)) => then(state),
            (1.., _) => turn(),
            _ if lazy => then(state.clone()).or_else(turn),
            _ => turn().or_else(|| then(state.clone())),
        }
    }

    /// Where a leaf that matches ends.
    fn leaf(&self, leaf: Leaf, mode: Mode, state: &State) -> Option<usize> {
        let (text, at) = (self.text, state.at);
        let next = |scalars| self.places(scalars).find(|&end| end > at);
        let class = |test: &dyn Fn(&[char]) -> bool| {
            let end = next(mode.scalars)?;
            let stored = text[at..end].chars();
            let seen: Vec<_> = if mode.scalars { stored.collect() } else { stored.nfc().collect() };
            test(&seen).then_some(end)
        };
        let is_a_to_e = |c: char| matches!(c, 'a'..='e') || mode.caseless && matches!(c, 'A'..='E');
        match leaf {
            Leaf::Literal(literal) => self.equal_text(literal, at, mode),
            Leaf::Backreference(number) => {
                self.equal_text(&text[state.groups[number].clone()?], at, mode)
            }
            Leaf::Dot => class(&|seen| !matches!(seen[0], '\r' | '\n')),
            Leaf::Word => class(&|seen| seen[0].is_alphanumeric() || is_combining_mark(seen[0])),
            Leaf::Digit => class(&|seen| seen == ['1']),
            Leaf::NotAToE => class(&|seen| !matches!(seen, &[only] if is_a_to_e(only))),
            Leaf::AnyCluster => next(false),
            Leaf::AnyScalar => next(true),
            Leaf::TextStart => (at == 0).then_some(at),
            Leaf::TextEnd => (at == text.len()).then_some(at),
            Leaf::ClusterBoundary => grapheme::is_boundary(text, at).then_some(at),
            Leaf::WordBoundary => word::is_boundary(text, at).then_some(at),
            Leaf::ResetStart => Some(at),
        }
    }

    /// The end of the text at `at` that equals `wanted`. For these letters, lower case is the fold.
    fn equal_text(&self, wanted: &str, at: usize, mode: Mode) -> Option<usize> {
        let key = |text: &str| {
            let text: String = if mode.scalars { text.into() } else { text.nfd().collect() };
            if mode.caseless { text.to_lowercase() } else { text }
        };
        let ends = [at].into_iter().chain(self.places(mode.scalars).filter(|&end| end > at));
        let wanted = key(wanted);
        ends.map(|end| (end, key(&self.text[at..end])))
            .take_while(|(_, found)| found.len() <= wanted.len())
            .find_map(|(end, found)| (found == wanted).then_some(end))
    }
}
