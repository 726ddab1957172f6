//! Reads a generated mapping: from a code point to its target, and from a target to its sources.

use core::iter::Peekable;

use ucd_generated::schema::Mappings;

use crate::layout::code_point::CodePoint;
use crate::layout::column::Column;
use crate::layout::entries::mapping::{DEFAULT, FIRST_SHIFT, HANGUL, shift_between, shifted};
use crate::layout::hangul::{self, Syllable};
use crate::layout::runs::{Run, RunIter, Runs};
use crate::layout::strings::Strings;
use crate::layout::table::search;

/// What a code point maps to.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Target<'a> {
    One(u32),
    Two([u32; 2]),
    Text(&'a str),
}

impl Target<'_> {
    #[inline]
    pub(crate) fn code_points(self) -> impl Iterator<Item = u32> + Clone {
        let (inline, count, text) = match self {
            Self::One(only) => ([only, 0], 1, ""),
            Self::Two(both) => (both, 2, ""),
            Self::Text(text) => ([0, 0], 0, text),
        };
        inline.into_iter().take(count).chain(text.chars().map(u32::from))
    }

    fn exactly<const COUNT: usize>(self) -> Option<[u32; COUNT]> {
        let (mut all, mut code_points) = ([0; COUNT], self.code_points());
        for slot in &mut all {
            *slot = code_points.next()?;
        }
        code_points.next().is_none().then_some(all)
    }
}

impl PartialEq for Target<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.code_points().eq(other.code_points())
    }
}

/// Decodes `entry`, the table's entry for `code_point`.
#[inline]
pub(crate) fn target(
    mappings: &Mappings,
    entry: u32,
    code_point: CodePoint,
) -> Option<Target<'static>> {
    let from = code_point.get();
    match entry {
        DEFAULT => match mappings.base {
            Some(base) => get(base, code_point),
            None => mappings.defaults_to_itself.then_some(Target::One(from)),
        },
        HANGUL => Syllable::of(from).map(|syllable| Target::Two(syllable.mapping())),
        _ => {
            let (shifts, index) = (Column::read(mappings.shifts).0, entry - FIRST_SHIFT);
            Some(match index.checked_sub(shifts.len()) {
                None => Target::One(shifted(from, shifts.get(index))),
                Some(text) => Target::Text(Strings::read(mappings.texts).get(text)),
            })
        }
    }
}

#[inline]
pub(crate) fn get(mappings: &Mappings, code_point: CodePoint) -> Option<Target<'static>> {
    target(mappings, search(mappings.runs, code_point), code_point)
}

/// Returns the part of `run` that maps to `wanted`.
#[inline]
fn sources_in(mappings: &Mappings, run: Run, wanted: Option<Target<'_>>) -> Option<(u32, u32)> {
    let source = match target(mappings, run.value, CodePoint::saturating(run.first)) {
        // Every code point of the run is shifted by the same amount, so at most one can match.
        Some(Target::One(first)) => {
            shifted(run.first, shift_between(first, wanted?.exactly::<1>()?[0]))
        }
        Some(Target::Two(_)) => {
            wanted?.exactly().and_then(|[first, second]| hangul::compose(first, second))?
        }
        same_for_all => return (same_for_all == wanted).then_some((run.first, run.last)),
    };
    (run.first..=run.last).contains(&source).then_some((source, source))
}

/// A cursor over the runs of a mapping, which only moves forwards.
#[derive(Clone)]
struct Layer {
    mappings: &'static Mappings,
    runs: Peekable<RunIter<'static>>,
}

impl Layer {
    #[inline]
    fn new(mappings: &'static Mappings) -> Self {
        Self { mappings, runs: Runs::read(mappings.runs).iter().peekable() }
    }

    /// Returns the run that contains `first`, from `first` on.
    #[inline]
    fn run_from(&mut self, first: u32) -> Option<Run> {
        while self.runs.next_if(|run| run.last < first).is_some() {}
        self.runs.peek().map(|&run| Run { first, ..run })
    }
}

/// An iterator over the sorted ranges that map to one target. The ranges may touch.
#[derive(Clone)]
pub(crate) struct Sources<'a> {
    own: Layer,
    base: Option<Layer>,
    next: u32,
    wanted: Option<Target<'a>>,
}

impl<'a> Sources<'a> {
    #[inline]
    pub(crate) fn new(mappings: &'static Mappings, wanted: Option<Target<'a>>) -> Self {
        Self { own: Layer::new(mappings), base: mappings.base.map(Layer::new), next: 0, wanted }
    }
}

impl Iterator for Sources<'_> {
    type Item = (u32, u32);

    #[inline]
    fn next(&mut self) -> Option<(u32, u32)> {
        loop {
            let (mut mappings, mut run) = (self.own.mappings, self.own.run_from(self.next)?);
            if let (DEFAULT, Some(base)) = (run.value, &mut self.base) {
                let below = base.run_from(self.next)?;
                (mappings, run) = (base.mappings, Run { last: run.last.min(below.last), ..below });
            }
            self.next = run.last + 1;
            if let Some(sources) = sources_in(mappings, run, self.wanted) {
                return Some(sources);
            }
        }
    }
}
