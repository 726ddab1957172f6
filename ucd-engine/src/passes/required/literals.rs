//! Extracts the literals that a sequence of parts can begin with.
//!
//! `(?i)ab|c` has two *paths*, `[aA][bB]` and `[cC]`, which expand to six literals. Paths are
//! expanded last, so that many starting parts and lengths can be priced without building a string.

use ucd_syntax::tree::{ClassDef, ClusterTest, Expr, ExprKind, Members, Origin, Step, spellings};
use ucd_syntax::{Case, Greed, Level};
use ucd_tables::CharSet;
use ucd_tables::grapheme::bytes as grapheme;
use ucd_tables::normalization::{QuickCheck, quick_check_nfc};

use super::cost::{self, Odds};
use super::fingerprint::{Columns, Offsets};

/// The most literals that Teddy, the vectorized multi-literal search, accepts.
pub(super) const MOST_LITERALS: usize = 64;
/// The most members of a class that is expanded into literals.
const LARGEST_CLASS: u32 = 10;
const DEEPEST: usize = 24;

/// Every text that one class matches, their total chance, and the bytes in the shortest.
#[derive(Clone)]
struct Spellings {
    texts: Vec<String>,
    chance: f32,
    shortest: usize,
}

/// The steps along one route through the alternations of a sequence.
#[derive(Clone, Default)]
struct Path {
    steps: Vec<Step>,
    /// Whether the path stops early, so that its literals are only prefixes of a match.
    is_cut: bool,
}

/// All the paths into a sequence, in order of preference.
pub(super) struct Paths {
    paths: Vec<Path>,
    /// Whether the sequence has an assertion or an atomic part, which the paths ignore.
    has_conditions: bool,
    longest: usize,
}

/// Finds the paths of sequences, and expands them into literals.
pub(super) struct Speller<'t> {
    classes: &'t [ClassDef],
    /// A cache of each class's spellings. `Some(None)` means that it has too many.
    known: Vec<Option<Option<Spellings>>>,
    /// How many more nodes may be visited, in all.
    pub(super) fuel: usize,
}

impl<'t> Speller<'t> {
    pub(super) fn new(classes: &'t [ClassDef], fuel: usize) -> Self {
        Self { classes, known: vec![None; classes.len()], fuel }
    }

    /// Returns the paths into `parts`, each of at most `longest` steps.
    pub(super) fn paths(&mut self, parts: &[&Expr], longest: usize) -> Paths {
        let mut paths = Paths { paths: vec![Path::default()], has_conditions: false, longest };
        for part in parts {
            if paths.are_cut() {
                break;
            }
            self.follow(&mut paths, part, DEEPEST);
        }
        paths
    }

    /// Extends every path with `expr`, or cuts them all if it cannot be expanded.
    fn follow(&mut self, paths: &mut Paths, expr: &Expr, depth: usize) {
        if paths.are_cut() || depth == 0 || self.fuel == 0 {
            return paths.cut();
        }
        self.fuel -= 1;
        let depth = depth - 1;
        match &expr.kind {
            &ExprKind::Char(c) => paths.push(Step::Char(c)),
            &ExprKind::Class(class) if self.spellings(class.index()).is_some() => {
                paths.push(Step::Class(class));
            }
            ExprKind::Look(_) | ExprKind::Around(..) | ExprKind::ResetStart => {
                paths.has_conditions = true;
            }
            ExprKind::Concat(parts) => {
                for part in parts.iter().take(paths.longest * 2) {
                    self.follow(paths, part, depth);
                }
                if parts.len() > paths.longest * 2 {
                    paths.cut();
                }
            }
            ExprKind::Capture(_, body) => self.follow(paths, body, depth),
            ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => {
                paths.has_conditions = true;
                self.follow(paths, body, depth);
            }
            ExprKind::Alternation(branches) if branches.len() <= MOST_LITERALS => {
                self.fork(paths, &Vec::from_iter(branches.iter().map(Some)), depth);
            }
            ExprKind::Repeat(repeat) if (repeat.min, repeat.max) == (0, Some(1)) => {
                paths.has_conditions |= repeat.greed == Greed::Possessive;
                let (take, skip) = (Some(&repeat.body), None);
                let order = if repeat.greed == Greed::Lazy { [skip, take] } else { [take, skip] };
                self.fork(paths, &order, depth);
            }
            ExprKind::Repeat(repeat) => {
                paths.has_conditions |= repeat.greed == Greed::Possessive;
                let copies = (repeat.min as usize).min(paths.longest);
                (0..copies).for_each(|_| self.follow(paths, &repeat.body, depth));
                if repeat.max != Some(copies as u32) {
                    paths.cut();
                }
            }
            _ => paths.cut(),
        }
    }

    /// Replaces each path with one copy for each of `branches`. `None` is an empty branch.
    fn fork(&mut self, paths: &mut Paths, branches: &[Option<&Expr>], depth: usize) {
        let mut forked = Vec::new();
        for path in &paths.paths {
            for branch in if path.is_cut { &[None] } else { branches } {
                let mut one = Paths { paths: vec![path.clone()], ..*paths };
                branch.iter().for_each(|branch| self.follow(&mut one, branch, depth));
                paths.has_conditions = one.has_conditions;
                forked.append(&mut one.paths);
                if forked.len() > MOST_LITERALS {
                    return paths.cut();
                }
            }
        }
        paths.paths = forked;
    }

    fn spellings(&mut self, class: usize) -> Option<&Spellings> {
        let spell = || {
            let texts = spell_class(&self.classes[class])?;
            let chance_of = |text: &String| text.chars().map(cost::chance_of).product::<f32>();
            let shortest = texts.iter().map(String::len).min()?;
            Some(Spellings { chance: texts.iter().map(chance_of).sum(), shortest, texts })
        };
        self.known[class].get_or_insert_with(spell).as_ref()
    }

    /// Returns the spellings of a class that is on a path.
    fn spelt(&self, class: usize) -> &Spellings {
        let known = self.known[class].as_ref().and_then(Option::as_ref);
        known.expect("a class is put on a path only once it is spelt")
    }

    /// Returns the odds of the literals of one step, of two steps, and so on, for as long as there
    /// are at most `most` literals. The list is empty if some path has no step.
    pub(super) fn odds(&self, paths: &Paths, most: usize) -> Vec<Odds> {
        let lengths = paths.paths.iter().map(|path| path.steps.len());
        if lengths.clone().any(|length| length == 0) {
            return Vec::new();
        }
        let mut totals = vec![Odds::default(); lengths.max().unwrap_or(0)];
        for path in &paths.paths {
            let (mut odds, mut bytes) = (Odds { count: 1, chance: 1.0, ..Odds::default() }, 0);
            for (index, total) in totals.iter_mut().enumerate() {
                // A path that has ended adds its full literal to every greater length.
                if let Some(&step) = path.steps.get(index) {
                    let (count, chance, shortest) = match step {
                        Step::Char(c) => (1, cost::chance_of(c), c.len_utf8()),
                        Step::Class(class) => {
                            let Spellings { texts, chance, shortest } = self.spelt(class.index());
                            (texts.len(), *chance, *shortest)
                        }
                    };
                    odds.count = odds.count.saturating_mul(count);
                    odds.chance *= if index == 0 { chance } else { cost::given_neighbor(chance) };
                    if bytes < cost::HEAD_BYTES {
                        odds.head_chance = odds.chance;
                    }
                    bytes += shortest;
                }
                *total = total.plus(odds);
            }
        }
        totals.retain(|total| total.count <= most);
        totals
    }

    /// Returns the bytes that the literals of `paths` can have at each offset.
    pub(super) fn columns(&self, paths: &Paths) -> Columns {
        let mut columns = Columns::new();
        for path in &paths.paths {
            let end = path.steps.iter().fold(Offsets::START, |offsets, &step| match step {
                Step::Char(c) => columns.write(offsets, &[c.into()]),
                Step::Class(class) => columns.write(offsets, &self.spelt(class.index()).texts),
            });
            columns.finish(end);
        }
        columns
    }

    /// Expands the first `length` steps of each path into literals. Also returns whether the
    /// characters of every literal stay separate, rather than merge into one cluster.
    pub(super) fn spell(&self, paths: &Paths, length: usize) -> (Vec<String>, bool) {
        let (mut literals, mut stay_apart) = (Vec::new(), true);
        for path in &paths.paths {
            let mut texts = vec![String::new()];
            for &step in path.steps.iter().take(length) {
                match step {
                    Step::Char(c) => texts.iter_mut().for_each(|text| text.push(c)),
                    Step::Class(class) => {
                        for head in std::mem::take(&mut texts) {
                            for ending in &self.spelt(class.index()).texts {
                                let text = head.clone() + ending;
                                stay_apart &= class.level() == Level::Scalar
                                    || grapheme::previous_boundary(text.as_bytes(), text.len())
                                        == Some(head.len());
                                texts.push(text);
                            }
                        }
                    }
                }
            }
            literals.append(&mut texts);
        }
        (literals, stay_apart)
    }
}

impl Paths {
    fn are_cut(&self) -> bool {
        self.paths.iter().all(|path| path.is_cut)
    }

    fn cut(&mut self) {
        self.paths.iter_mut().for_each(|path| path.is_cut = true);
    }

    fn push(&mut self, step: Step) {
        for path in self.paths.iter_mut().filter(|path| !path.is_cut) {
            if path.steps.len() < self.longest {
                path.steps.push(step);
            } else {
                path.is_cut = true;
            }
        }
    }

    /// Returns whether the literals of `length` steps are exactly what the sequence matches.
    pub(super) fn are_whole(&self, length: usize) -> bool {
        !self.has_conditions && self.paths.iter().all(|it| !it.is_cut && it.steps.len() <= length)
    }
}

/// Returns every text that `class` matches, or `None` if there are many.
fn spell_class(class: &ClassDef) -> Option<Vec<String>> {
    match (&class.members, &class.origin) {
        (Members::Clusters(..), Origin::Literal { key, case }) => spellings(key, *case),
        (
            Members::Scalars(set)
            | Members::Clusters(ClusterTest::Stored { set, line_end: false }, _),
            _,
        ) if set.count() <= LARGEST_CLASS => Some(members_of(set)),
        (Members::Clusters(ClusterTest::Sole(set), _), _) if set.count() <= LARGEST_CLASS => {
            let mut texts = Vec::new();
            for member in members_of(set) {
                // The test sees the NFC form of a cluster, so it never meets a scalar that NFC replaces.
                if quick_check_nfc(&member) != QuickCheck::No {
                    texts.append(&mut spellings(&Case::Sensitive.key(&member), Case::Sensitive)?);
                }
            }
            Some(texts)
        }
        _ => None,
    }
}

fn members_of(set: &CharSet) -> Vec<String> {
    let mut members = Vec::new();
    for range in set.char_ranges() {
        for c in range {
            members.push(c.into());
        }
    }
    members
}
