//! Lists the needles that a pattern offers, and picks the cheapest.

use ucd_syntax::Level;
use ucd_syntax::tree::{ClassDef, Direction, Expr, ExprKind, Shape, Step, Tree};

use super::cost::{self, Odds};
use super::fingerprint::Columns;
use super::literals::{MOST_LITERALS, Paths, Speller};
use super::needles::{MOST_STEPS, Needles, Required, Scans, Stretch};
use crate::passes::first_steps;

/// Only this many parts of a sequence are examined.
const MOST_PARTS: usize = 64;
/// The most characters in a needle, and in a literal that is the whole pattern.
const LONGEST_NEEDLE: usize = 12;
const LONGEST_WHOLE: usize = 128;
/// How deeply alternations and loops are searched for needles.
const DEEPEST: usize = 3;
/// The most nodes that are visited in total, which bounds the time for a huge pattern.
const FUEL: usize = 20_000;

/// Returns the needles with the lowest estimated cost, or `None` if the pattern has none.
pub(crate) fn best_required(tree: &Tree, scans: Scans) -> Option<Required> {
    let mut search =
        Search { scans, classes: &tree.classes, speller: Speller::new(&tree.classes, FUEL) };
    let other_level = has_other_level(tree);
    let whole = if other_level { None } else { search.whole(&tree.root) };
    // Nothing beats a plain substring search for a pattern that is one literal.
    if whole
        .as_ref()
        .is_some_and(|whole| matches!(&whole.needles, Needles::Whole(it) if it.len() == 1))
    {
        return whole;
    }
    let inner = search.best(&tree.root, Wanted::Anything, DEEPEST).map(|mut best| {
        // Stretches are walked at one level, so they cannot describe a mix of levels.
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

/// Returns whether any part of `tree` reads characters of a level other than its starting level.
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

/// Returns lists of steps, such that every match contains a character from each list.
///
/// If the text has no character for some list, a search can fail at once, even where backtracking
/// would take exponential time.
pub(crate) fn required_steps(tree: &Tree) -> Vec<Vec<Step>> {
    let mut lists = Vec::new();
    // Later parts are the most useful, since the first part is tested at each start anyway.
    for steps in sequence(&tree.root).into_iter().rev().take(MOST_PARTS).filter_map(first_steps) {
        if steps.len() <= MOST_STEPS && !lists.contains(&steps) {
            lists.push(steps);
        }
    }
    lists
}

/// Flattens `expr` into the parts that every match passes through, in order, without assertions.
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
    classes: &'t [ClassDef],
    speller: Speller<'t>,
}

/// The kinds of needle that a caller can use.
#[derive(Clone, Copy)]
enum Wanted {
    Anything,
    /// At most this many literals, because they will be pooled with those of other branches.
    Literals(usize),
}

/// Some needles, with what is needed to price them.
struct Candidate {
    needles: Needles,
    odds: Odds,
    before: Vec<Stretch>,
    /// The estimated number of characters to walk back over from each needle.
    walk: f32,
}

/// Needles that have been priced. Only those of the winning offer are built.
enum Offer {
    /// The literals for this many steps of these paths.
    Paths(Paths, usize),
    /// A fingerprint with this many of the rarest columns as its probes.
    Columns(Box<Columns>, usize),
    Ready(Candidate),
}

impl Candidate {
    fn cost(&self) -> f32 {
        price(self.odds, self.walk)
    }
}

/// Returns the odds and the number of probes, two or three, of the cheaper fingerprint.
fn best_probes(columns: &Columns, walk: f32) -> Option<(Odds, usize)> {
    let rarest = columns.rarest();
    let choices = [2, 3].into_iter().filter_map(|count| rarest.get(..count));
    let priced = choices.map(|chosen| (Odds::of_probes(chosen), chosen.len()));
    priced.min_by(|(left, _), (right, _)| price(*left, walk).total_cmp(&price(*right, walk)))
}

/// Returns the cost for each byte of needles that each need a walk back of `walk` characters.
fn price(odds: Odds, walk: f32) -> f32 {
    odds.cost(cost::HIT + walk * cost::WALK)
}

impl Search<'_> {
    /// Returns the literals that `root` matches, if they are few and the pattern has nothing else.
    fn whole(&mut self, root: &Expr) -> Option<Required> {
        let length = Some(root.shape.longest as usize).filter(|&it| it <= LONGEST_WHOLE)?;
        let paths = self.speller.paths(&[root], length);
        let odds = self.speller.odds(&paths, MOST_LITERALS);
        let cost = odds.last().filter(|_| paths.are_whole(odds.len()))?.cost(cost::EXACT_HIT);
        let (literals, stay_apart) = self.speller.spell(&paths, length);
        // If two characters of a literal would merge into one cluster, finding it proves no match.
        stay_apart.then(|| Required { needles: Needles::Whole(literals), before: Vec::new(), cost })
    }

    /// Returns the literal at the end of a leading lookbehind, such as the `id: ` of
    /// `(?<=id: )\d+`.
    fn behind(&mut self, root: &Expr) -> Option<Required> {
        let ExprKind::Around(around, body) = &root.parts().first()?.kind else { return None };
        if around.side != Direction::Backward || around.negated {
            return None;
        }
        // The last few parts, as far back as they have one spelling.
        let parts = sequence(body);
        // Take the longest suffix of the lookbehind that matches exactly one literal.
        (1..=parts.len().min(LONGEST_NEEDLE)).rev().find_map(|count| {
            let paths = self.speller.paths(&parts[parts.len() - count..], LONGEST_NEEDLE);
            let odds = self.speller.odds(&paths, 1);
            let cost = price(*odds.last().filter(|_| paths.are_whole(odds.len()))?, 0.0);
            let literal = self.speller.spell(&paths, odds.len()).0.pop()?;
            Some(Required { needles: Needles::Behind(literal), before: Vec::new(), cost })
        })
    }

    /// Returns the cheapest needles among the parts of `expr`, looking `depth` levels into them.
    fn best(&mut self, expr: &Expr, wanted: Wanted, depth: usize) -> Option<Candidate> {
        let parts = sequence(expr);
        let most = if let Wanted::Literals(most) = wanted { most } else { MOST_LITERALS };
        // A branch's needles will be searched for together with those of other branches. Counting
        // one extra literal prices even a single one as a multi-literal scan.
        let pooled = Odds { count: usize::from(most < MOST_LITERALS), ..Odds::default() };
        // `walk` is the estimated length of the parts before the current one, so a later needle
        // must be rarer to win.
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
            // First candidate: a fingerprint. A single literal is found faster without one.
            if matches!((wanted, self.scans), (Wanted::Anything, Scans::All))
                && odds.last().is_some_and(|odds| odds.count > 1)
            {
                let columns = Box::new(self.speller.columns(&paths));
                if let Some((odds, count)) = best_probes(&columns, walk) {
                    offer(odds, 0.0, Offer::Columns(columns, count));
                }
            }
            // Second candidate: literals. Longer ones are rarer, but there may be more of them.
            let cost_of = |odds: &Odds| price(odds.plus(pooled), walk);
            let lengths = odds.into_iter().filter(|odds| odds.count <= most).zip(1..);
            if let Some((odds, length)) =
                lengths.min_by(|(left, _), (right, _)| cost_of(left).total_cmp(&cost_of(right)))
            {
                offer(odds, 0.0, Offer::Paths(paths, length));
            }
            // The last two: the first characters of this part, and the best needles inside it.
            let first_of = match wanted {
                // The first part may be empty, and then the parts after it count too.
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
        // All the parts before the winner become stretches, nearest first.
        before.extend(parts[..index].iter().rev().map(|part| Stretch::of(part)));
        Some(Candidate { needles, odds, before, walk })
    }

    /// Returns a needle of the characters that `expr` can begin with.
    fn first_of(&self, expr: &Expr) -> Option<Candidate> {
        let steps = first_steps(expr)?;
        let chance = steps.iter().map(|&step| self.chance_of(step)).sum::<f32>()
            + self.chance_of_lead_bytes(&steps);
        let odds = Odds { count: 1, chance, ..Odds::default() };
        Some(Candidate { needles: Needles::FirstOf(steps), odds, before: Vec::new(), walk: 0.0 })
    }

    /// Returns the best literals inside the first iteration of a loop, or in all the branches of an
    /// alternation together.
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
            // Divide the remaining allowance of literals among the remaining branches.
            let share = (most - literals.len()) / (branches.len() - index);
            let best = self.best(branch, Wanted::Literals(share), depth)?;
            let Needles::Literals(own) = best.needles else { return None };
            literals.extend(own);
            befores.push(best.before);
            (odds, walk) = (odds.plus(best.odds), walk.max(best.walk));
        }
        // The search will not know which branch a needle came from, so one stretch must cover all.
        let before = match befores.len() {
            1 => befores.swap_remove(0),
            _ => Vec::from_iter(Some(Stretch::covering(&befores)).filter(|it| it.longest > 0)),
        };
        if before.iter().any(|it| it.steps.is_none() && it.longest == Shape::UNBOUNDED) {
            walk = UNBOUNDED_WALK;
        }
        Some(Candidate { needles: Needles::Literals(literals), odds, before, walk })
    }

    /// Returns an extra chance for steps that have no ASCII member.
    ///
    /// A byte scan sees only the lead byte, which a letter shares with its whole alphabet. And a
    /// pattern that wants only such letters is probably run on text in that alphabet.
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

    /// Estimates the number of characters that a walk back over `part` covers.
    fn typical_length(&self, part: &Expr) -> f32 {
        let run = match &part.kind {
            ExprKind::Repeat(repeat) => repeat.body.as_step().map(|step| {
                // A run of letters is about a word long. A class of nearly everything runs for a
                // line.
                if self.chance_of(step) < 0.9 { 4.0 } else { 60.0 }
            }),
            _ => None,
        };
        run.unwrap_or(UNBOUNDED_WALK).min(part.shape.longest as f32)
    }
}

/// The length assumed for a walk when nothing is known to stop it.
const UNBOUNDED_WALK: f32 = 500.0;
