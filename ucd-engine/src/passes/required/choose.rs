//! Lists the needles that a pattern offers, and picks the cheapest.

use ucd_syntax::Level;
use ucd_syntax::tree::{Class, Direction, Expr, ExprKind, Shape, Step, Tree};

use super::cost::{self, Odds};
use super::fingerprint::Columns;
use super::literals::{MOST_LITERALS, Paths, Speller};
use super::needles::{MOST_STEPS, Needles, Required, Scans, Stretch};
use crate::passes::first_steps;

/// How many parts of a sequence offer needles.
const MOST_PARTS: usize = 64;
/// The most characters in a needle, and in one that may be the whole pattern.
const LONGEST_NEEDLE: usize = 12;
const LONGEST_WHOLE: usize = 128;
/// How deeply alternations and loops are searched for needles.
const DEEPEST: usize = 3;
/// How many nodes are visited in all.
const FUEL: usize = 20_000;

/// The needles that are cheapest to search by, if the pattern has any.
pub(crate) fn best_required(tree: &Tree, scans: Scans) -> Option<Required> {
    let mut search =
        Search { scans, classes: &tree.classes, speller: Speller::new(&tree.classes, FUEL) };
    let other_level = has_other_level(tree);
    let whole = if other_level { None } else { search.whole(&tree.root) };
    if whole
        .as_ref()
        .is_some_and(|whole| matches!(&whole.needles, Needles::Whole(it) if it.len() == 1))
    {
        return whole;
    }
    let inner = search.best(&tree.root, Wanted::Anything, DEEPEST).map(|mut best| {
        if other_level && !best.before.is_empty() {
            best.before = vec![Stretch::ANYTHING];
        }
        let cost = best.cost();
        Required { needles: best.needles, before: best.before, cost }
    });
    let rank = |it: &Required| match it.needles {
        Needles::Whole(_) => it.cost * cost::WHOLE_DISCOUNT,
        _ => it.cost,
    };
    [whole, inner, search.behind(&tree.root)]
        .into_iter()
        .flatten()
        .min_by(|left, right| rank(left).total_cmp(&rank(right)))
}

/// Whether any part takes a character of another level than that at which matches start.
fn has_other_level(tree: &Tree) -> bool {
    let shape = tree.root.shape;
    let is_wide = |step| match step {
        Step::Char(c) => !c.is_ascii(),
        Step::Class(class) => !tree.classes[class.index()].is_bytewise(),
    };
    match tree.start_level {
        Level::Cluster => shape.takes_scalars,
        Level::Scalar => shape.takes_clusters || shape.takes_bytes,
        // The byte level.
        _ => shape.takes_clusters || tree.root.descendants().filter_map(Expr::as_step).any(is_wide),
    }
}

/// Lists of steps, such that one step of each list matches somewhere in every match, at or after its
/// start. If the text has none for some list, even a pattern that would take for ever can be dismissed.
pub(crate) fn required_steps(tree: &Tree) -> Vec<Vec<Step>> {
    let mut lists = Vec::new();
    // From the end, since the first part is tested at each start anyway.
    for steps in sequence(&tree.root).into_iter().rev().take(MOST_PARTS).filter_map(first_steps) {
        if steps.len() <= MOST_STEPS && !lists.contains(&steps) {
            lists.push(steps);
        }
    }
    lists
}

/// The parts that every match of `expr` goes through, in order, without those that consume nothing.
fn sequence(expr: &Expr) -> Vec<&Expr> {
    let (mut parts, mut unvisited) = (Vec::new(), vec![expr]);
    while let Some(expr) = unvisited.pop() {
        match &expr.kind {
            ExprKind::Concat(inner) => unvisited.extend(inner.iter().rev()),
            ExprKind::Capture(_, body) | ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => {
                unvisited.push(body);
            }
            ExprKind::Look(_) | ExprKind::Around(..) | ExprKind::ResetStart => {}
            _ => parts.push(expr),
        }
    }
    parts
}

struct Search<'t> {
    scans: Scans,
    classes: &'t [Class],
    speller: Speller<'t>,
}

/// Which needles will do.
#[derive(Clone, Copy)]
enum Wanted {
    Anything,
    /// At most so many literals, as they are to be pooled with those of other branches.
    Literals(usize),
}

struct Candidate {
    needles: Needles,
    odds: Odds,
    before: Vec<Stretch>,
    /// About how many characters are walked back over from each needle.
    walk: f32,
}

/// Needles that have been priced, but not yet spelt out.
enum Offer {
    /// So many steps of these paths.
    Paths(Paths, usize),
    /// So many of the rarest columns.
    Columns(Box<Columns>, usize),
    Ready(Candidate),
}

impl Candidate {
    fn cost(&self) -> f32 {
        price(self.odds, self.walk)
    }
}

/// Whether two or three of the rarest columns are cheaper to search by, and their odds.
fn best_probes(columns: &Columns, walk: f32) -> Option<(Odds, usize)> {
    let rarest = columns.rarest();
    let choices = [2, 3].into_iter().filter_map(|count| rarest.get(..count));
    let priced = choices.map(|chosen| (Odds::of_probes(chosen), chosen.len()));
    priced.min_by(|(left, _), (right, _)| price(*left, walk).total_cmp(&price(*right, walk)))
}

fn price(odds: Odds, walk: f32) -> f32 {
    odds.cost(cost::HIT + walk * cost::WALK)
}

impl Search<'_> {
    fn whole(&mut self, root: &Expr) -> Option<Required> {
        let length = Some(root.shape.longest as usize).filter(|&it| it <= LONGEST_WHOLE)?;
        let paths = self.speller.paths(&[root], length);
        let odds = self.speller.odds(&paths, MOST_LITERALS);
        let cost = odds.last().filter(|_| paths.are_whole(odds.len()))?.cost(cost::EXACT_HIT);
        let (literals, stay_apart) = self.speller.spell(&paths, length);
        stay_apart.then(|| Required { needles: Needles::Whole(literals), before: Vec::new(), cost })
    }

    fn behind(&mut self, root: &Expr) -> Option<Required> {
        let ExprKind::Around(around, body) = &root.parts().first()?.kind else { return None };
        if around.side != Direction::Backward || around.negated {
            return None;
        }
        // The last few parts, as far back as they have one spelling.
        let parts = sequence(body);
        (1..=parts.len().min(LONGEST_NEEDLE)).rev().find_map(|count| {
            let paths = self.speller.paths(&parts[parts.len() - count..], LONGEST_NEEDLE);
            let odds = self.speller.odds(&paths, 1);
            let cost = price(*odds.last().filter(|_| paths.are_whole(odds.len()))?, 0.0);
            let literal = self.speller.spell(&paths, odds.len()).0.pop()?;
            Some(Required { needles: Needles::Behind(literal), before: Vec::new(), cost })
        })
    }

    fn best(&mut self, expr: &Expr, wanted: Wanted, depth: usize) -> Option<Candidate> {
        let parts = sequence(expr);
        let most = if let Wanted::Literals(most) = wanted { most } else { MOST_LITERALS };
        // A branch's needles will be scanned for together with others, however few they are.
        let pooled = Odds { count: usize::from(most < MOST_LITERALS), ..Odds::default() };
        let (mut best, mut lowest, mut walk) = (None, f32::INFINITY, 0.0);
        for (index, part) in parts.iter().enumerate().take(MOST_PARTS) {
            let mut offer = |odds: Odds, inner_walk: f32, offer: Offer| {
                let cost = price(odds.plus(pooled), walk + inner_walk);
                if cost < lowest {
                    (best, lowest) = (Some((index, odds, walk + inner_walk, offer)), cost);
                }
            };
            let paths = self.speller.paths(&parts[index..], LONGEST_NEEDLE);
            let odds = self.speller.odds(&paths, usize::MAX);
            // One literal is found faster than its fingerprint.
            if matches!((wanted, self.scans), (Wanted::Anything, Scans::All))
                && odds.last().is_some_and(|odds| odds.count > 1)
            {
                let columns = Box::new(self.speller.columns(&paths));
                if let Some((odds, count)) = best_probes(&columns, walk) {
                    offer(odds, 0.0, Offer::Columns(columns, count));
                }
            }
            let cost_of = |odds: &Odds| price(odds.plus(pooled), walk);
            let lengths = odds.into_iter().filter(|odds| odds.count <= most).zip(1..);
            if let Some((odds, length)) =
                lengths.min_by(|(left, _), (right, _)| cost_of(left).total_cmp(&cost_of(right)))
            {
                offer(odds, 0.0, Offer::Paths(paths, length));
            }
            let first_of = match wanted {
                // The first part may be empty, and then those after it count too.
                Wanted::Anything => self.first_of(if index == 0 { expr } else { part }),
                Wanted::Literals(_) => None,
            };
            for ready in [first_of, self.inside(part, most, depth)].into_iter().flatten() {
                offer(ready.odds, ready.walk, Offer::Ready(ready));
            }
            walk += self.typical_length(part);
        }
        let (index, odds, walk, offer) = best?;
        let (needles, mut before) = match offer {
            Offer::Paths(paths, length) => {
                (Needles::Literals(self.speller.spell(&paths, length).0), Vec::new())
            }
            Offer::Columns(columns, count) => (columns.fingerprint(count), Vec::new()),
            Offer::Ready(ready) => (ready.needles, ready.before),
        };
        before.extend(parts[..index].iter().rev().map(|part| Stretch::of(part)));
        Some(Candidate { needles, odds, before, walk })
    }

    fn first_of(&self, expr: &Expr) -> Option<Candidate> {
        let steps = first_steps(expr)?;
        let chance = steps.iter().map(|&step| self.chance_of(step)).sum::<f32>()
            + self.chance_of_lead_bytes(&steps);
        let odds = Odds { count: 1, chance, ..Odds::default() };
        Some(Candidate { needles: Needles::FirstOf(steps), odds, before: Vec::new(), walk: 0.0 })
    }

    /// The best needles inside the first iteration of a loop, or in each branch of an alternation.
    fn inside(&mut self, part: &Expr, most: usize, depth: usize) -> Option<Candidate> {
        let depth = depth.checked_sub(1).filter(|_| self.speller.fuel > 0)?;
        let branches = match &part.kind {
            ExprKind::Repeat(repeat) if repeat.min > 0 && repeat.body.as_step().is_none() => {
                std::slice::from_ref(&repeat.body)
            }
            ExprKind::Alternation(branches) if branches.len() <= most => branches,
            _ => return None,
        };
        let (mut literals, mut befores) = (Vec::new(), Vec::new());
        let (mut odds, mut walk) = (Odds::default(), 0f32);
        for (index, branch) in branches.iter().enumerate() {
            let share = (most - literals.len()) / (branches.len() - index);
            let best = self.best(branch, Wanted::Literals(share), depth)?;
            let Needles::Literals(own) = best.needles else { return None };
            literals.extend(own);
            befores.push(best.before);
            (odds, walk) = (odds.plus(best.odds), walk.max(best.walk));
        }
        let before = match befores.len() {
            1 => befores.swap_remove(0),
            _ => Vec::from_iter(Some(Stretch::covering(&befores)).filter(|it| it.longest > 0)),
        };
        if before.iter().any(|it| it.steps.is_none() && it.longest == Shape::UNBOUNDED) {
            walk = UNBOUNDED_WALK;
        }
        Some(Candidate { needles: Needles::Literals(literals), odds, before, walk })
    }

    /// A scan sees only the first byte, which a letter outside ASCII shares with its whole alphabet.
    /// If a pattern asks for nothing else, the text may well be in that alphabet.
    fn chance_of_lead_bytes(&self, steps: &[Step]) -> f32 {
        let has_ascii = |step: &Step| match *step {
            Step::Char(c) => c.is_ascii(),
            Step::Class(class) => {
                let first = self.classes[class.index()].first_scalars().char_ranges().next();
                first.is_some_and(|range| range.start().is_ascii())
            }
        };
        if steps.iter().any(has_ascii) { 0.0 } else { cost::LEAD_BYTE }
    }

    fn chance_of(&self, step: Step) -> f32 {
        match step {
            Step::Char(c) => cost::chance_of(c),
            Step::Class(class) => cost::chance_of_any(self.classes[class.index()].first_scalars()),
        }
    }

    /// About how far a walk back over `part` goes.
    fn typical_length(&self, part: &Expr) -> f32 {
        let run = match &part.kind {
            ExprKind::Repeat(repeat) => repeat.body.as_step().map(|step| {
                // A word is a few characters long, and what takes spaces too runs for a line.
                if self.chance_of(step) < 0.9 { 4.0 } else { 60.0 }
            }),
            _ => None,
        };
        run.unwrap_or(UNBOUNDED_WALK).min(part.shape.longest as f32)
    }
}

/// What a walk is taken to cover when nothing is known to stop it.
const UNBOUNDED_WALK: f32 = 500.0;
