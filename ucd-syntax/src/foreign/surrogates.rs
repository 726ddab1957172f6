//! Reads a pattern of UTF-16 code units as one of scalars.
//!
//! .NET, and ECMAScript without `u` or `v`, match an astral scalar as two surrogates, and our text has no half of
//! a pair. So an atom of high surrogates is joined with one of low surrogates after it into the astral
//! set that they spell, and a class that holds both halves of a pair takes that scalar whole.

use std::ops::{Range, RangeInclusive};

use ucd_tables::CharSet;

use super::parser::Atom;
use crate::build::Builder;
use crate::error::Result;
use crate::sort::sort_by;
use crate::tree::{Expr, ExprKind, Repeat};

const HIGH: RangeInclusive<u32> = 0xD800..=0xDBFF;
const LOW: RangeInclusive<u32> = 0xDC00..=0xDFFF;

/// Returns the surrogate pair of `code_point`, if it is astral.
#[inline]
pub(super) fn split(code_point: u32) -> Option<[u32; 2]> {
    let offset = code_point.checked_sub(0x10000)?;
    Some([HIGH.start() + (offset >> 10), LOW.start() + (offset & 0x3FF)])
}

/// Returns the atom of a literal, which for an astral one is its two halves.
#[inline]
pub(super) fn literal(code_point: u32) -> Atom {
    split(code_point)
        .map_or(Atom::Literal(code_point), |halves| Atom::Several(halves.map(Atom::Literal).into()))
}

#[inline]
fn within(set: &CharSet, range: RangeInclusive<u32>) -> CharSet {
    set.intersection(&CharSet::from_iter([range]))
}

#[inline]
fn has_scalars(set: &CharSet) -> bool {
    set.char_ranges().next().is_some()
}

/// Returns the scalars whose high surrogate is in `first` and whose low surrogate is in `second`.
#[inline]
fn pairs(
    first: &CharSet,
    second: &CharSet,
    builder: &mut Builder<'_>,
    span: &Range<usize>,
) -> Result<CharSet> {
    let (highs, lows) = (within(first, HIGH), within(second, LOW));
    let join = |high: u32, low: u32| 0x10000 + ((high - HIGH.start()) << 10) + low - LOW.start();
    if lows.ranges().eq([LOW]) {
        return Ok(highs
            .ranges()
            .map(|it| join(*it.start(), *LOW.start())..=join(*it.end(), *LOW.end()))
            .collect());
    }
    builder
        .budget
        .spend(highs.count() as usize * lows.ranges().len() * size_of::<[u32; 2]>(), span)?;
    let row = |high| lows.ranges().map(move |it| join(high, *it.start())..=join(high, *it.end()));
    Ok(highs.ranges().flatten().flat_map(row).collect())
}

/// Returns the code units of `set`, and each astral scalar of which it holds both surrogates.
#[inline]
pub(super) fn with_whole_pairs(
    set: &CharSet,
    builder: &mut Builder<'_>,
    span: &Range<usize>,
) -> Result<CharSet> {
    Ok(within(set, 0..=0xFFFF).union(&pairs(set, set, builder, span)?))
}

/// Returns the members of `expr`, if it is a class that holds a surrogate in `half`.
#[inline]
fn class_with(expr: &Expr, half: RangeInclusive<u32>, builder: &Builder<'_>) -> Option<CharSet> {
    builder.members(expr).filter(|set| !within(set, half).is_empty()).cloned()
}

#[inline]
pub(super) fn join_pairs(parts: Vec<Expr>, builder: &mut Builder<'_>) -> Result<Vec<Expr>> {
    let mut joined = Vec::<Expr>::with_capacity(parts.len());
    for mut part in parts {
        let Some((high, first)) = joined
            .last()
            .and_then(|last| Some((last.span.start, class_with(last, HIGH, builder)?)))
        else {
            joined.push(part);
            continue;
        };
        let span = high..part.span.end;
        builder.budget.spend_on_set(&first, &span)?;
        if !has_scalars(&first) && begins_with_low(&part, builder) {
            joined.pop();
            part = after_high(&first, part, high, builder)?;
        } else if let Some(second) = class_with(&part, LOW, builder)
            // Two classes that each take whole pairs, as in `..`, are two characters.
            && (within(&first, LOW).is_empty() || within(&second, HIGH).is_empty())
        {
            let apart = Expr::concat(joined.pop().into_iter().chain([part]).collect(), &span);
            let together = pairs(&first, &second, builder, &span)?;
            part = Expr::alternation(vec![apart, builder.class(together, &span)?], &span);
        }
        joined.push(part);
    }
    Ok(joined)
}

#[inline]
fn begins_with_low(expr: &Expr, builder: &Builder<'_>) -> bool {
    match &expr.kind {
        ExprKind::Concat(parts) => {
            parts.first().is_some_and(|first| begins_with_low(first, builder))
        }
        ExprKind::Alternation(branches) => {
            branches.iter().any(|branch| begins_with_low(branch, builder))
        }
        ExprKind::Repeat(repeat) => {
            repeat.max != Some(0) && class_with(&repeat.body, LOW, builder).is_some()
        }
        _ => class_with(expr, LOW, builder).is_some(),
    }
}

/// Joins the class `highs`, which is written at `start`, with the `expr` after it, which
/// [`begins_with_low`].
#[inline]
fn after_high(
    highs: &CharSet,
    expr: Expr,
    start: usize,
    builder: &mut Builder<'_>,
) -> Result<Expr> {
    let span = &(start..expr.span.end);
    let mut pair = |low: &Expr| {
        let lows = class_with(low, LOW, builder).unwrap_or_default();
        pairs(highs, &lows, builder, span).and_then(|set| builder.class(set, span))
    };
    match expr.kind {
        ExprKind::Concat(mut parts) => {
            let first = after_high(highs, parts.remove(0), start, builder)?;
            parts.insert(0, first);
            Ok(Expr::concat(parts, span))
        }
        // The other branches could follow only a lone surrogate.
        ExprKind::Alternation(mut branches) => {
            branches.retain(|branch| begins_with_low(branch, builder));
            let joined =
                branches.into_iter().map(|branch| after_high(highs, branch, start, builder));
            let mut branches = joined.collect::<Result<Vec<_>>>()?;
            // The types of `regex!` go by whether a group was written in an alternative.
            if let [only] = &branches[..]
                && only.descendants().any(|it| matches!(it.kind, ExprKind::Capture(..)))
            {
                branches.push(builder.class(CharSet::new(), span)?);
            }
            Ok(Expr::alternation(branches, span))
        }
        ExprKind::Repeat(repeat) => {
            let first = pair(&repeat.body)?;
            builder.astral_departures.push(span.clone());
            let (min, max) = (repeat.min.saturating_sub(1), repeat.max.map(|max| max - 1));
            Ok(Expr::concat(vec![first, Repeat { min, max, ..*repeat }.into_expr(span)], span))
        }
        _ => pair(&expr),
    }
}

/// Notes each class that still holds a surrogate, and so could have taken half of a pair.
#[inline]
pub(super) fn note_departures(root: &Expr, builder: &mut Builder<'_>) {
    let holds_half = |expr: &&Expr| {
        builder.members(expr).is_some_and(|set| {
            set.ranges().any(|it| it.start() <= LOW.end() && it.end() >= HIGH.start())
        })
    };
    let spans = Vec::from_iter(root.descendants().filter(holds_half).map(|expr| expr.span.clone()));
    builder.astral_departures.extend(spans);
    sort_by(&mut builder.astral_departures, |left, right| left.start.cmp(&right.start));
}
