//! Hands a pattern to regex-automata, with our sets, when it has the same meaning there.

use regex_automata::meta;
use regex_syntax::hir::{self, Hir};
use ucd_tables::CharSet;

use super::look::Look;
use crate::Level;
use crate::lower::{Expr, ExprKind, Lowered};
use crate::syntax::Greed;

/// Its compiler recurses, in large frames.
const DEEPEST: usize = 100;
/// The most parts and ranges that it is given.
const LARGEST: usize = 1 << 20;
/// It keeps every slot for every state, so this bounds their product.
const MOST_STATE_SLOTS: usize = 1 << 23;

pub(super) fn build(lowered: &Lowered, size_limit: usize) -> Option<meta::Regex> {
    if lowered.start_level != Level::Scalar
        || lowered.root.shape.backtracks
        || lowered.root.shape.takes_clusters
    {
        return None;
    }
    let hir = translate(&lowered.root, DEEPEST, &mut { LARGEST })?;
    let automaton_bytes = (MOST_STATE_SLOTS / (2 * lowered.groups.len()))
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

fn translate(expr: &Expr, depth: usize, size: &mut usize) -> Option<Hir> {
    let depth = depth.checked_sub(1)?;
    *size = size.checked_sub(4)?;
    let mut each = |parts: &[Expr]| {
        parts.iter().map(|part| translate(part, depth, size)).collect::<Option<Vec<_>>>()
    };
    Some(match &expr.kind {
        ExprKind::Char(c) => Hir::literal(c.to_string().into_bytes()),
        ExprKind::Concat(parts) => Hir::concat(each(parts)?),
        ExprKind::Alternation(branches) => alternation(each(branches)?),
        ExprKind::Element(element) => {
            *size = size.checked_sub(element.possible.set().ranges().len())?;
            class(element.possible.set())
        }
        ExprKind::Look(Look::TextStart) => Hir::look(hir::Look::Start),
        ExprKind::Look(Look::TextEnd) => Hir::look(hir::Look::End),
        ExprKind::Look(Look::SimpleWord { word, negated: false })
            if word.level() == Level::Scalar && word.possible.set().count() < 0x80 =>
        {
            Hir::look(hir::Look::WordAscii)
        }
        ExprKind::Capture(number, body) => {
            let sub = Box::new(translate(body, depth, size)?);
            Hir::capture(hir::Capture { index: u32::try_from(*number).ok()?, name: None, sub })
        }
        // It does not end a loop at an empty turn, as PCRE does.
        ExprKind::Repeat(repeat)
            if repeat.body.shape.shortest > 0 || repeat.max.is_some_and(|max| max <= 1) =>
        {
            let sub = Box::new(translate(&repeat.body, depth, size)?);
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
