//! Hands a pattern to regex-automata, with our sets, when it has the same meaning there.

use regex_automata::meta;
use regex_syntax::hir::{self, Hir};
use ucd_tables::CharSet;

use ucd_syntax::Greed;
use ucd_syntax::Level;
use ucd_syntax::tree::Look;
use ucd_syntax::tree::{Expr, ExprKind, Tree};

/// Its compiler recurses, in large frames.
const DEEPEST: usize = 100;
/// The most parts and ranges that it is given.
const LARGEST: usize = 1 << 20;
/// It keeps every slot for every state, so this bounds their product.
const MOST_STATE_SLOTS: usize = 1 << 23;

pub(super) fn build(tree: &Tree, size_limit: usize) -> Option<meta::Regex> {
    if tree.start_level != Level::Scalar
        || tree.root.shape.backtracks
        || tree.root.shape.takes_clusters
    {
        return None;
    }
    let hir = translate(tree, &tree.root, DEEPEST, &mut { LARGEST })?;
    let automaton_bytes = (MOST_STATE_SLOTS / (2 * tree.groups.len()))
        .saturating_mul(24)
        .min(10 << 20)
        .min(size_limit);
    let config = meta::Config::new()
        .nfa_size_limit(Some(automaton_bytes))
        .hybrid_cache_capacity(2 << 20)
        .utf8_empty(true);
    meta::Builder::new().configure(config).build_from_hir(&hir).ok()
}

pub(super) fn class(set: &CharSet) -> Hir {
    Hir::class(hir::Class::Unicode(set.into()))
}

fn translate(tree: &Tree, expr: &Expr, depth: usize, size: &mut usize) -> Option<Hir> {
    let depth = depth.checked_sub(1)?;
    *size = size.checked_sub(4)?;
    let mut each = |parts: &[Expr]| {
        parts.iter().map(|part| translate(tree, part, depth, size)).collect::<Option<Vec<_>>>()
    };
    Some(match &expr.kind {
        ExprKind::Char(c) => Hir::literal(c.to_string().into_bytes()),
        ExprKind::Concat(parts) => Hir::concat(each(parts)?),
        ExprKind::Alternation(branches) => alternation(each(branches)?),
        ExprKind::Class(element) => {
            *size =
                size.checked_sub(tree.classes[element.index()].first_scalars().ranges().len())?;
            class(tree.classes[element.index()].first_scalars())
        }
        ExprKind::Look(Look::TextStart) => Hir::look(hir::Look::Start),
        ExprKind::Look(Look::TextEnd) => Hir::look(hir::Look::End),
        ExprKind::Look(Look::SimpleWord { word, negated: false })
            if word.level() == Level::Scalar
                && tree.classes[word.index()].first_scalars().count() < 0x80 =>
        {
            Hir::look(hir::Look::WordAscii)
        }
        ExprKind::Capture(number, body) => {
            let sub = Box::new(translate(tree, body, depth, size)?);
            Hir::capture(hir::Capture { index: u32::try_from(*number).ok()?, name: None, sub })
        }
        // It does not end a loop at an empty turn, as PCRE does.
        ExprKind::Repeat(repeat)
            if repeat.body.shape.shortest > 0 || repeat.max.is_some_and(|max| max <= 1) =>
        {
            let sub = Box::new(translate(tree, &repeat.body, depth, size)?);
            Hir::repetition(hir::Repetition {
                min: repeat.min,
                max: repeat.max,
                greedy: repeat.greed == Greed::Greedy,
                sub,
            })
        }
        _ => return None,
    })
}

/// `Hir::alternation` factors out a common prefix, which changes the preferred match when the prefix
/// can match in several ways, as in `a?a|a?b`. A branch that never matches stops it.
fn alternation(mut branches: Vec<Hir>) -> Hir {
    if let [first, second, ..] = &branches[..]
        && let (hir::HirKind::Concat(first), hir::HirKind::Concat(second)) =
            (first.kind(), second.kind())
        && first.first() == second.first()
    {
        branches.push(Hir::fail());
    }
    Hir::alternation(branches)
}
