//! Writes a set with the target's names for sets.
//!
//! The tree holds a class as its members, along with the properties that it was made from. To get
//! `[\p{L}\d]` back, we *cover* the set: we list each name of the target whose set lies inside it,
//! and then the ranges that are left. Covering the complement gives the negated form, which also
//! expresses what is left of one property: `[\p{L}--\p{Lu}]` is `[^\P{L}\p{Lu}]`. What is left of
//! several, as in `[\p{L}\p{N}--\p{Lu}]`, takes two covers: one that goes too far, and one of its excess.

use std::rc::Rc;

use ucd_tables::CharSet;

use crate::class::{Class, Polarity};
use crate::spelling::Spelling;
use crate::tree::Ranges;

/// A set of so few ranges is clear without names.
pub(super) const FEW_RANGES: usize = 12;
/// Finding the names that a cover can do without takes time in the square of their number.
const MOST_NAMES_PRUNED: usize = 16;

/// An escape of the target, and what it matches.
#[derive(Debug)]
pub(super) struct Name {
    pub(super) text: String,
    pub(super) set: CharSet,
    /// Whether its members depend on the target's version of Unicode.
    pub(super) is_property: bool,
}

/// The names that may serve for a set, the largest first.
#[derive(Debug)]
pub(super) struct Vocabulary {
    pub(super) names: Vec<Rc<Name>>,
    pub(super) spelling: Spelling,
}

impl Vocabulary {
    /// `members` as names and then ranges. `None` if no name helps.
    pub(super) fn cover(&self, polarity: Polarity, members: &CharSet) -> Option<Class> {
        let class = self.cover_with(polarity, members, members, &self.inside(members));
        Some(class).filter(|class| !class.names.is_empty() && is_sound(class))
    }

    /// A class that has all of `set`, and one with `polarity` that lists its excess. `rest` is all that
    /// is not in `set`. `None` unless both are short.
    pub(super) fn difference(
        &self,
        set: &CharSet,
        rest: &CharSet,
        polarity: Polarity,
    ) -> Option<[Class; 2]> {
        let outside = self.inside(rest);
        let nameless = outside.iter().fold(rest.clone(), |left, name| left.difference(&name.set));
        let mut overlapping: Vec<&Name> = self.names.iter().map(|name| &**name).collect();
        overlapping.retain(|name| name.set.intersection(&nameless).ranges().len() <= FEW_RANGES);

        let too_much = self.cover_with(Polarity::Plain, set, set, &overlapping);
        let used = overlapping.iter().filter(|name| too_much.names.contains(&name.text));
        let excess: CharSet = used.flat_map(|name| name.set.ranges()).collect();
        let excess = self.cover_with(polarity, &excess.difference(set), rest, &outside);
        let is_short = |class: &Class| class.is_valid() && class.ranges.len() <= 2 * FEW_RANGES;
        let is_needed = !(excess.names.is_empty() && excess.ranges.is_empty());
        (is_needed && is_short(&too_much) && is_short(&excess)).then_some([too_much, excess])
    }

    pub(super) fn names_property(&self, class: &Class) -> bool {
        self.names.iter().any(|name| name.is_property && class.names.contains(&name.text))
    }

    fn inside(&self, set: &CharSet) -> Vec<&Name> {
        let names = self.names.iter().map(|name| &**name);
        names.filter(|name| name.set.difference(set).is_empty()).collect()
    }

    /// Some of `names`, and ranges within `allowed`, which together have all of `required`.
    fn cover_with(
        &self,
        polarity: Polarity,
        required: &CharSet,
        allowed: &CharSet,
        names: &[&Name],
    ) -> Class {
        let mut uncovered = required.clone();
        let mut chosen = Vec::new();
        for &name in names {
            let left = uncovered.difference(&name.set);
            if left != uncovered {
                uncovered = left;
                chosen.push(name);
            }
        }
        let class = |chosen: &[&Name]| {
            let left = chosen.iter().fold(required.clone(), |left, it| left.difference(&it.set));
            let texts = chosen.iter().map(|name| name.text.clone()).collect();
            Class::new(polarity, texts, bridged(&left, allowed), self.spelling)
        };
        let mut best = class(&chosen);
        for index in (0..chosen.len()).rev().take(MOST_NAMES_PRUNED) {
            let mut fewer = chosen.clone();
            fewer.remove(index);
            let without = class(&fewer);
            if without.length() <= best.length() {
                (best, chosen) = (without, fewer);
            }
        }
        best
    }
}

fn is_sound(class: &Class) -> bool {
    // Beside a long list, it would give what a later Unicode assigns to the wrong side of the class.
    let is_brittle =
        class.ranges.len() > FEW_RANGES && class.names.iter().any(|it| it == r"\p{Cn}");
    class.is_valid() && !is_brittle
}

/// The ranges of `left`, joined wherever all that lies between two of them is in `members`.
fn bridged(left: &CharSet, members: &CharSet) -> Ranges {
    let mut pieces = left.ranges().peekable();
    let span = |whole: std::ops::RangeInclusive<u32>| {
        let first = pieces.next_if(|piece| piece.end() <= whole.end())?;
        let rest = std::iter::from_fn(|| pieces.next_if(|piece| piece.end() <= whole.end()));
        Some(*first.start()..=rest.last().map_or(*first.end(), |last| *last.end()))
    };
    members.ranges().filter_map(span).collect()
}
