//! What the analysis hands to the prefilter.

use ucd_syntax::tree::{Expr, ExprKind, Shape, Step};

/// A stretch with more distinct steps than this is treated as matching any character.
pub(super) const MOST_STEPS: usize = 8;

/// The needles that every match contains, and what can precede them.
pub(crate) struct Required {
    /// What to look for.
    pub(crate) needles: Needles,
    /// What a match can contain before its needle, nearest first.
    pub(crate) before: Vec<Stretch>,
    /// The estimated nanoseconds for each byte of text.
    pub(crate) cost: f32,
}

/// What a search looks for.
pub(crate) enum Needles {
    /// Any one of these literals.
    Literals(Vec<String>),
    /// Literals that make up the whole pattern, in order of preference. One that is found between
    /// two character boundaries is a match.
    Whole(Vec<String>),
    /// A literal that ends where a match starts, as for `(?<=id: )\d+`.
    Behind(String),
    /// A position that passes every probe and check.
    Fingerprint {
        /// The two or three tests that are made at every position, in order of offset.
        probes: Vec<Probe>,
        /// Further tests, made only where the probes have passed.
        checks: Vec<Probe>,
    },
    /// A scalar that can begin one of these steps.
    FirstOf(Vec<Step>),
}

/// The kinds of needle that this processor can find quickly.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scans {
    /// Every kind.
    All,
    /// Every kind but [`Needles::Fingerprint`], which needs AVX2.
    NoFingerprints,
}

/// An over-approximation of one part of a pattern: up to `longest` characters, each from one set.
pub(crate) struct Stretch {
    /// Each character matches one of these steps. `None` allows any character.
    pub(crate) steps: Option<Vec<Step>>,
    /// The most characters, or [`Shape::UNBOUNDED`].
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

    /// Returns one stretch that allows everything that any of `lists` allows.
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

/// A test of the byte at a fixed offset from a position.
#[derive(Debug)]
pub(crate) struct Probe {
    /// The offset, which is less than 32.
    pub(crate) offset: u8,
    /// The bytes that pass, without duplicates.
    pub(crate) bytes: Vec<u8>,
}
