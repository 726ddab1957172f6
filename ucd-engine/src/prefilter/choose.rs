//! Finds the part of a pattern whose needles are the cheapest to search for.
//!
//! Each part offers the needles that start there. An alternation also offers the best needles inside
//! each of its branches, all together.

use std::ops::Range;

use ucd_syntax::Level;
use ucd_syntax::sort::sort_by;
use ucd_syntax::tree::Step;

use super::cost::{self, Scan};
use super::forms::texts_of;
use super::frequencies::Frequencies;
use super::literals::{self, Literals};
use super::needles::{Needle, Speller};
use super::outline::{self, Effect, Stretch, effect_of};
use super::sample::Sample;
use super::window::{Prefilter, Role};
use crate::program::{Pc, Program};
use crate::text::{BUCKETS, COLUMNS};

/// The most parts of a sequence that are examined, the most offers that it makes, and the most of those
/// that do not start at a literal.
const MOST_PARTS: usize = 256;
const MOST_OFFERS: usize = 16;
const MOST_CLASSES: usize = 4;
/// The offers that are priced in full.
const FINALISTS: usize = 2;
/// How deeply alternations are searched for needles, the most branches that they may have, and the chance
/// at which their needles are given up on.
const DEEPEST: usize = 2;
const MOST_BRANCHES: usize = 128;
const MOST_INSIDE_CHANCE: f32 = 0.05;
/// The most instructions that are visited for the offers, and for each finalist.
const FUEL: usize = 30_000;
/// No other needle could do much better than one of this full cost, or of this rough cost.
const GOOD_ENOUGH: f32 = 0.04;
const RARE_ENOUGH: f32 = 1e-5;
/// Searching inside an alternation takes long, and pays only if the other offers cost more than this.
const CHEAPEST_INSIDE: f32 = 0.05;
/// Literals that are the whole pattern never start a matcher in vain, however wrong the cost model is
/// about the text. So another needle wins only if it costs less than this fraction of their cost.
const WHOLE_DISCOUNT: f32 = 0.5;
/// The characters that a walk back is expected to cover: over a run of letters, over a run of nearly
/// anything, and when nothing is known to stop it.
const WORD: f32 = 4.0;
const LINE: f32 = 60.0;
const UNBOUNDED_WALK: f32 = 500.0;

/// Returns the best prefilter for `program`, on texts like that of `sample`.
///
/// Without a sample, it must be expected to cost less for each byte than `cost_to_beat`. With one it is for
/// long texts, in which a search has the time to find out.
pub(super) fn prefilter(
    program: &Program,
    level: Level,
    cost_to_beat: f32,
    sample: &Sample,
) -> Option<Prefilter> {
    let (frequencies, speller) =
        (Frequencies::expected_by(program, sample), Speller::new(program, FUEL));
    let mut search = Search { program, level, frequencies, sample, speller };
    let (mut best, mut lowest) = (None, f32::INFINITY);
    if let Some(literals) = Literals::of(program, level)
        && let Some(scan) = search.scan(&[0])
    {
        lowest = scan.cost(cost::EXACT_HIT).min(cost_to_beat) * WHOLE_DISCOUNT;
        best = Some((scan, Role::Whole(literals), vec![0]));
    }
    let behind = literals::behind(program);
    let behind = &behind[behind.len().saturating_sub(COLUMNS)..];
    if !behind.is_empty()
        && let Some(scan) =
            Scan::best(vec![Needle::of_literal(behind)], &search.frequencies, sample)
    {
        lowest = scan.cost(cost::HIT);
        best = Some((scan, Role::Behind(behind.len()), Vec::new()));
    }
    // Splitting the needles and choosing their tests takes long, so only the best few offers get that.
    let offers = if lowest < GOOD_ENOUGH {
        Vec::new()
    } else {
        search.offers(outline::whole(program), DEEPEST)
    };
    for Offer { starts, before, walk, .. } in offers.into_iter().take(FINALISTS) {
        search.speller.fuel = FUEL;
        let Some(scan) = (lowest >= GOOD_ENOUGH).then(|| search.scan(&starts)).flatten() else {
            continue;
        };
        let cost = scan.cost(cost::HIT + walk * cost::WALK);
        if cost < lowest {
            (best, lowest) = (Some((scan, Role::Inside(before), starts)), cost);
        }
    }
    let ((scan, role, starts), Search { mut speller, frequencies, .. }) = (best?, search);
    let usual = || Some(speller.usual_spelling(<[Pc; 1]>::try_from(starts).ok()?[0]));
    let is_wanted = lowest < cost_to_beat || !sample.is_empty();
    is_wanted.then(|| Prefilter::new(scan.into_scanner(usual, &frequencies, sample), role, level))
}

struct Search<'p> {
    program: &'p Program,
    level: Level,
    frequencies: Frequencies,
    sample: &'p Sample,
    speller: Speller<'p>,
}

/// The instructions at which needles start, with what can precede them in a match.
struct Offer {
    starts: Vec<Pc>,
    /// The stretches before the needle, nearest first.
    before: Vec<Stretch>,
    /// The estimated number of characters to walk back over from each needle.
    walk: f32,
    /// A rough chance that one of the needles starts at a given byte.
    chance: f32,
}

impl Offer {
    /// Returns the cost of the hits for each byte of text.
    fn rough_cost(&self) -> f32 {
        self.chance * (cost::HIT + self.walk * cost::WALK)
    }
}

impl Search<'_> {
    fn scan(&mut self, starts: &[Pc]) -> Option<Scan> {
        Scan::best(self.speller.needles(starts, BUCKETS), &self.frequencies, self.sample)
    }

    /// Returns the most promising needles among the parts of `range`, best first.
    fn offers(&mut self, range: Range<Pc>, depth: usize) -> Vec<Offer> {
        let (mut offers, mut passed, mut lowest) = (Vec::new(), Vec::new(), f32::INFINITY);
        // `walk` is the estimated length of the parts so far, so a later needle must be rarer to win.
        // `covered` is how many more parts the last needle reaches over, which so need no offer.
        let (mut walk, mut covered, mut classes_left) = (0.0, 0usize, MOST_CLASSES);
        for part in outline::parts(self.program, range).take(MOST_PARTS) {
            let is_literal = self.is_literal(&part);
            let own = (if is_literal { covered == 0 } else { classes_left > 0 }).then(|| {
                let chance = cost::chance_of(
                    self.speller.needle(part.start),
                    &self.frequencies,
                    self.sample,
                );
                Offer { starts: vec![part.start], before: Vec::new(), walk: 0.0, chance }
            });
            let cost_so_far = own.as_ref().map_or(lowest, |it| lowest.min(it.rough_cost()));
            let inside =
                (cost_so_far > CHEAPEST_INSIDE).then(|| self.inside(&part, depth)).flatten();
            for mut offer in own.into_iter().chain(inside) {
                offer.walk += walk;
                lowest = lowest.min(offer.rough_cost());
                offers.push((offer, passed.len()));
            }
            if lowest < RARE_ENOUGH || offers.len() >= MOST_OFFERS || self.speller.fuel == 0 {
                break;
            }
            covered = if is_literal { covered.checked_sub(1).unwrap_or(COLUMNS / 2) } else { 0 };
            classes_left = classes_left.saturating_sub(usize::from(!is_literal));
            let stretch = Stretch::of(self.program, part, self.level);
            walk += self.typical_length(&stretch);
            passed.push(stretch);
        }
        sort_by(&mut offers, |(left, _), (right, _)| {
            left.rough_cost().total_cmp(&right.rough_cost())
        });
        let complete = |(mut offer, count): (Offer, usize)| {
            offer.before.extend(passed[..count].iter().rev().cloned());
            offer
        };
        offers.into_iter().take(FINALISTS).map(complete).collect()
    }

    /// Returns whether `part` is one character that has only a few texts.
    fn is_literal(&self, part: &Range<Pc>) -> bool {
        match effect_of(&self.program.instructions[part.start as usize]) {
            Effect::Takes { step: Step::Char(_), .. } => true,
            Effect::Takes { step: Step::Class(class), min: 1, max: Some(1) } => {
                texts_of(self.program.class(class)).is_some()
            }
            _ => false,
        }
    }

    /// Returns the best needles in all the branches of `part` together, if it is an alternation.
    fn inside(&mut self, part: &Range<Pc>, depth: usize) -> Option<Offer> {
        let branches =
            outline::branches(self.program, part).filter(|it| it.len() <= MOST_BRANCHES)?;
        let (mut starts, mut befores, mut walk, mut chance) = (Vec::new(), Vec::new(), 0f32, 0.0);
        for branch in branches {
            let depth = depth.checked_sub(1).filter(|_| self.speller.fuel > 0)?;
            let best = self.offers(branch, depth).into_iter().next()?;
            starts.extend(best.starts);
            befores.push(best.before);
            (walk, chance) = (walk.max(best.walk), chance + best.chance);
            (chance < MOST_INSIDE_CHANCE && starts.len() <= MOST_BRANCHES).then_some(())?;
        }
        // The search will not know which branch a needle came from, so one stretch must cover all.
        let cover = Stretch::covering(&befores);
        let walk = if cover.is_anything() { UNBOUNDED_WALK } else { walk };
        let before = Vec::from_iter((cover.longest > 0).then_some(cover));
        Some(Offer { starts, before, walk, chance })
    }

    /// Estimates the number of characters that a walk back over `stretch` covers.
    fn typical_length(&self, stretch: &Stretch) -> f32 {
        let longest = stretch.longest as f32;
        let Some(steps) = stretch.steps.as_ref().filter(|_| longest > WORD) else {
            return longest.min(UNBOUNDED_WALK);
        };
        let bytes =
            steps.iter().map(|&step| self.program.first_bytes(step)).reduce(|a, b| a.union(b));
        longest.min(if self.frequencies.of_any(&bytes.unwrap_or_default()) < 0.9 {
            WORD
        } else {
            LINE
        })
    }
}
