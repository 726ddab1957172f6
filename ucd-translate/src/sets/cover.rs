//! Writes a set with the target's class escapes.
//!
//! The tree stores a class as its members, along with the properties that it was made from. To get
//! `[\p{L}\d]` back, this module *covers* the set: it lists each escape whose set lies inside it,
//! and then the ranges that are left. Covering the complement gives the negated form, which can
//! subtract from one property: `[\p{L}--\p{Lu}]` is `[^\P{L}\p{Lu}]`. Subtracting from several, as
//! in `[\p{L}\p{N}--\p{Lu}]`, takes two covers: one of a superset, and one of its excess.

use std::rc::Rc;

use ucd_tables::CharSet;

use crate::pattern::{Bracket, ClassEscape, EscapeKind, Polarity};
use crate::targets::Escaper;
use crate::util::{Ranges, is_subset};

/// A set of this few ranges is readable without escapes.
pub(super) const FEW_RANGES: usize = 12;
/// Pruning the escapes that a cover does not need takes quadratic time, so only this many are tried.
const MOST_PRUNED: usize = 16;

pub(super) type Escapes = Vec<Rc<ClassEscape>>;

/// The escapes that may be used for a set, the largest first.
pub(super) struct Vocabulary<'t> {
    pub(super) escapes: Escapes,
    pub(super) escaper: Escaper,
    /// The code points that no text has, which a range may run across.
    pub(super) free: &'t CharSet,
}

impl Vocabulary<'_> {
    /// Covers `members` with escapes and ranges. Returns `None` if no escape helps.
    pub(super) fn cover(&self, polarity: Polarity, members: &CharSet) -> Option<Bracket> {
        let inside = self.select(&|set| is_subset(set, members));
        let cover = self.cover_with(polarity, members, members, &inside);
        // Beside a long list of ranges, `\p{Cn}` would put the characters of a later version of
        // Unicode on the wrong side of the class.
        let is_brittle =
            cover.ranges.len() > FEW_RANGES && cover.has_escape(EscapeKind::Unassigned);
        (!cover.escapes.is_empty() && cover.is_valid() && !is_brittle).then_some(cover)
    }

    /// Returns a superset of `set`, and a class of `polarity` that lists its excess, if both are
    /// short. `rest` is the complement of `set`.
    pub(super) fn subtraction(
        &self,
        set: &CharSet,
        rest: &CharSet,
        polarity: Polarity,
    ) -> Option<(Bracket, Bracket)> {
        // An escape may overshoot only by what other escapes and a few ranges can take back.
        let outside = self.select(&|set| is_subset(set, rest));
        let nameless = without(rest, &outside);
        let usable = self.select(&|set| set.intersection(&nameless).ranges().len() <= FEW_RANGES);
        let superset = self.cover_with(Polarity::Plain, set, set, &usable);
        let excess = rest.difference(&without(rest, &superset.escapes));
        let excess = self.cover_with(polarity, &excess, rest, &outside);
        let is_short = |class: &Bracket| class.is_valid() && class.ranges.len() <= 2 * FEW_RANGES;
        let is_needed = !(excess.escapes.is_empty() && excess.ranges.is_empty());
        (is_needed && is_short(&superset) && is_short(&excess)).then_some((superset, excess))
    }

    pub(super) fn select(&self, test: &dyn Fn(&CharSet) -> bool) -> Escapes {
        self.escapes.iter().filter(|escape| test(&escape.set)).cloned().collect()
    }

    /// Returns some of `escapes`, and ranges within `allowed`, that together contain `required`.
    fn cover_with(
        &self,
        polarity: Polarity,
        required: &CharSet,
        allowed: &CharSet,
        escapes: &[Rc<ClassEscape>],
    ) -> Bracket {
        // Take each escape that covers something new.
        let (mut uncovered, mut chosen) = (required.clone(), Escapes::new());
        for escape in escapes {
            let left = uncovered.difference(&escape.set);
            if left != uncovered {
                uncovered = left;
                chosen.push(Rc::clone(escape));
            }
        }
        let allowed = allowed.union(self.free);
        let bracket = |chosen: &Escapes| {
            let ranges = bridged(&without(required, chosen), &allowed);
            Bracket::new(polarity, chosen, &ranges, self.escaper)
        };
        // Then drop each, the smallest first, unless its ranges would be longer.
        let mut best = bracket(&chosen);
        for index in (chosen.len().saturating_sub(MOST_PRUNED)..chosen.len()).rev() {
            let mut fewer = best.escapes.clone();
            fewer.remove(index);
            let candidate = bracket(&fewer);
            if candidate.length() <= best.length() {
                best = candidate;
            }
        }
        best
    }
}

fn without(set: &CharSet, escapes: &[Rc<ClassEscape>]) -> CharSet {
    escapes.iter().fold(set.clone(), |left, escape| left.difference(&escape.set))
}

/// Returns the ranges of `subset`, joined wherever the gap between two lies within `members`.
pub(super) fn bridged(subset: &CharSet, members: &CharSet) -> Ranges {
    let (mut pieces, mut joined) = (subset.ranges().peekable(), Ranges::new());
    for whole in members.ranges() {
        let mut span = None;
        while let Some(piece) = pieces.next_if(|piece| piece.end() <= whole.end()) {
            span = Some(*span.as_ref().unwrap_or(&piece).start()..=*piece.end());
        }
        joined.extend(span);
    }
    joined
}
