//! What the analysis hands to the prefilter.

use ucd_syntax::tree::{Expr, ExprKind, Shape, Step};

/// A stretch with more kinds of character than this is taken to hold any.
pub(super) const MOST_STEPS: usize = 8;

/// What every match holds, and where.
pub(crate) struct Required {
    /// What to look for.
    pub(crate) needles: Needles,
    /// What a match can have before its needle, the nearest first.
    pub(crate) before: Vec<Stretch>,
    /// The estimated nanoseconds for each byte of text.
    pub(crate) cost: f32,
}

/// What a search looks for.
pub(crate) enum Needles {
    /// One of these texts.
    Literals(Vec<String>),
    /// The same, and they are the whole pattern, in order of preference. One that is found between
    /// two boundaries of the pattern's level is a match.
    Whole(Vec<String>),
    /// This text, which ends where a match starts, as for `(?<=id: )\d+`.
    Behind(String),
    /// A place that passes all of these.
    Fingerprint {
        /// The two or three that are tried everywhere. Their offsets rise.
        probes: Vec<Probe>,
        /// More, which are worth trying only where those have passed.
        checks: Vec<Probe>,
    },
    /// A scalar that can begin one of these steps.
    FirstOf(Vec<Step>),
}

/// Which kinds of needle the caller can find quickly.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scans {
    /// All of them.
    All,
    /// All but a [`Needles::Fingerprint`], which needs a vector unit.
    NoFingerprints,
}

/// Some characters in a row, all of the level at which matches start.
pub(crate) struct Stretch {
    /// Each character matches one of these. `None` lets it be anything.
    pub(crate) steps: Option<Vec<Step>>,
    /// The most that there can be, or [`Shape::UNBOUNDED`].
    pub(crate) longest: u32,
}

impl Stretch {
    pub(super) const ANYTHING: Self = Self { steps: None, longest: Shape::UNBOUNDED };

    pub(super) fn of(part: &Expr) -> Self {
        let mut stretch = Self { steps: Some(Vec::new()), longest: part.shape.longest };
        for expr in part.descendants() {
            if matches!(expr.kind, ExprKind::Backreference(_) | ExprKind::Call(_)) {
                return Self::ANYTHING;
            }
            stretch.allow(expr.as_step().as_slice());
        }
        stretch
    }

    fn allow(&mut self, more: &[Step]) {
        for step in more {
            if let Some(steps) = self.steps.as_mut().filter(|steps| !steps.contains(step)) {
                steps.push(*step);
            }
            self.steps.take_if(|steps| steps.len() > MOST_STEPS);
        }
    }

    /// One stretch that covers whatever any of `lists` does.
    pub(super) fn covering(lists: &[Vec<Self>]) -> Self {
        let mut cover = Self { steps: Some(Vec::new()), longest: 0 };
        for list in lists {
            let longest = list.iter().fold(0, |sum: u32, next| sum.saturating_add(next.longest));
            cover.longest = cover.longest.max(longest);
            for stretch in list {
                match &stretch.steps {
                    Some(steps) => cover.allow(steps),
                    None => cover.steps = None,
                }
            }
        }
        cover
    }
}

/// A test of one byte near a place.
#[derive(Debug)]
pub(crate) struct Probe {
    /// How far the byte is from the place: less than 32.
    pub(crate) offset: u8,
    /// What it must be one of. They are all different.
    pub(crate) bytes: Vec<u8>,
}
