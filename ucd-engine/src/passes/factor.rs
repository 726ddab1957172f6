//! Factors common prefixes out of alternations: `cat|dog|cow` becomes `c(?:at|ow)|dog`.
//!
//! The result is a trie, so a matcher tries a few branches at each character instead of every word
//! at each start. With ten thousand words, that is the difference between microseconds and
//! nanoseconds for each byte.
//!
//! Two rules keep the order of preference. Only a part that can match in just one way is factored
//! out: a character, a class or an assertion. And a branch moves ahead of another only if the two
//! begin with different literals, so that no text lets both match.

use std::ops::Range;
use std::vec::IntoIter;

use ucd_syntax::tree::{ClassDef, Direction, Expr, ExprKind, Origin, Step, Tree};
use ucd_syntax::{Case, Level};
use ucd_tables::case;

use crate::collections::NumberMap;

/// The most levels of alternation that may be added on any path, since later passes recurse.
const DEEPEST: usize = 12;

/// The parts of a branch that have not been factored out yet.
type Branch = IntoIter<Expr>;

/// Factors every alternation in `tree`.
pub(crate) fn factor_alternations(tree: &mut Tree) {
    TrieBuilder { classes: &tree.classes }.visit(&mut tree.root, DEEPEST);
}

struct TrieBuilder<'t> {
    classes: &'t [ClassDef],
}

/// How a literal is compared with the text. Two different literals with the same comparison never
/// match the same character.
#[derive(Clone, Copy)]
struct Comparison {
    level: Level,
    /// `None` for a scalar that has no other case, which is compatible with both settings.
    case: Option<Case>,
}

impl Comparison {
    /// Returns the comparison that covers both, or `None` if they are incompatible.
    fn with(self, other: Self) -> Option<Self> {
        let same_case = self.case.zip(other.case).is_none_or(|(left, right)| left == right);
        (self.level == other.level && same_case)
            .then_some(Self { case: self.case.or(other.case), ..self })
    }
}

impl TrieBuilder<'_> {
    fn visit(&self, expr: &mut Expr, depth: usize) {
        match &mut expr.kind {
            // In a lookbehind that is read forwards, each branch has its own starts, so factoring
            // would change the order in which they are tried.
            ExprKind::Around(around, _)
                if (around.side, around.reading) == (Direction::Backward, Direction::Forward) => {}
            ExprKind::Alternation(branches) if depth > 0 => {
                let branches = std::mem::take(branches).into_iter().map(Expr::into_parts);
                let groups = self.group(branches.map(Vec::into_iter).collect());
                expr.kind = self.choice(groups, &expr.span, depth).kind;
            }
            _ => expr.for_each_child(|child| self.visit(child, depth)),
        }
    }

    /// Builds an alternation with a branch for each group: its common prefix, then a choice of the
    /// rest.
    #[inline(never)]
    fn choice(&self, groups: Vec<Vec<Branch>>, span: &Range<usize>, depth: usize) -> Expr {
        let mut branches = Vec::with_capacity(groups.len());
        for mut group in groups {
            let (mut parts, rest) = take_common_start(&mut group, |group| self.group(group));
            let mut depth = depth;
            if let Some(rest) = rest {
                depth -= 1;
                // At the limit of depth, the remaining branches are listed without factoring.
                let rest = if depth > 0 { rest } else { ungrouped(rest) };
                parts.push(self.choice(rest, span, depth));
            } else {
                parts.iter_mut().for_each(|part| self.visit(part, depth));
            }
            branches.push(sequence(parts, span));
        }
        Expr::alternation(branches, span)
    }

    /// Groups the branches that begin with the same part, as far as the order of preference allows.
    #[inline(never)]
    fn group(&self, branches: Vec<Branch>) -> Vec<Vec<Branch>> {
        let mut groups: Vec<Vec<Branch>> = Vec::new();
        // `open` maps a first literal to its group. It covers only the latest groups, whose
        // literals share `comparison`: a branch can safely move ahead of those.
        let (mut open, mut comparison) = (NumberMap::default(), None::<Comparison>);
        for branch in branches {
            if let Some(last) = groups.last_mut().filter(|last| begin_alike(&last[0], &branch)) {
                last.push(branch);
                continue;
            }
            let literal = branch.as_slice().first().and_then(|first| self.literal(first));
            let common = literal.zip(comparison).and_then(|((_, own), others)| own.with(others));
            if common.is_none() {
                open = NumberMap::default();
            }
            comparison = common.or(literal.map(|(_, own)| own));
            if let Some((key, _)) = literal {
                if let Some(index) = open.get(key) {
                    groups[index].push(branch);
                    continue;
                }
                open.insert(key, groups.len());
            }
            groups.push(vec![branch]);
        }
        groups
    }

    /// Returns a key for `expr` and its comparison, if it is one literal character.
    fn literal(&self, expr: &Expr) -> Option<(u64, Comparison)> {
        let step = expr.as_step()?;
        let (key, case) = match step {
            Step::Char(c) => (c.into(), case::equivalents(c).nth(1).map(|_| Case::Sensitive)),
            Step::Class(class) => match self.classes[class.index()].origin {
                Origin::Literal { case, .. } => {
                    (u64::from(char::MAX) + 1 + class.index() as u64, Some(case))
                }
                Origin::Properties(_) => return None,
            },
        };
        Some((key, Comparison { level: step.level(), case }))
    }
}

/// Splits `group` into the prefix that all its branches share, and their remainders as grouped by
/// `regroup`. A group of one branch is all prefix.
#[inline(never)]
fn take_common_start(
    group: &mut Vec<Branch>,
    regroup: impl Fn(Vec<Branch>) -> Vec<Vec<Branch>>,
) -> (Vec<Expr>, Option<Vec<Vec<Branch>>>) {
    if group.len() == 1 {
        return (group.swap_remove(0).collect(), None);
    }
    let mut common = Vec::new();
    while group[1..].iter().all(|other| begin_alike(&group[0], other)) {
        common.extend(group[0].next());
        group[1..].iter_mut().for_each(|other| drop(other.next()));
    }
    (common, Some(regroup(std::mem::take(group))))
}

fn ungrouped(groups: Vec<Vec<Branch>>) -> Vec<Vec<Branch>> {
    let mut singles = Vec::new();
    for group in groups {
        for branch in group {
            singles.push(vec![branch]);
        }
    }
    singles
}

fn begin_alike(left: &Branch, right: &Branch) -> bool {
    let Some((left, right)) = left.as_slice().first().zip(right.as_slice().first()) else {
        return false;
    };
    match (&left.kind, &right.kind) {
        (ExprKind::Look(left), ExprKind::Look(right)) => left == right,
        _ => left.as_step().is_some_and(|step| Some(step) == right.as_step()),
    }
}

/// Concatenates `parts`. The result spans them, or `whole` if there are none.
#[inline(never)]
fn sequence(parts: Vec<Expr>, whole: &Range<usize>) -> Expr {
    let start = parts.iter().map(|part| part.span.start).min();
    let end = parts.iter().map(|part| part.span.end).max();
    Expr::concat(parts, &(start.unwrap_or(whole.start)..end.unwrap_or(whole.end)))
}
