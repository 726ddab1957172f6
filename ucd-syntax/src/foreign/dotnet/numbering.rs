//! Numbers the groups of a .NET pattern.
//!
//! The groups without a name come first, in order. A group whose name is a number has that number. Each
//! other name then takes the lowest number that is still free, and all the groups of one name or one
//! number are one group. A number that no group has stays as a group that is never set.

use std::collections::HashSet;

use crate::GroupNames;
use crate::build::Builder;
use crate::tree::{Expr, ExprKind};

/// The highest number that a group may be given, since every number below it takes room in each match.
pub(super) const HIGHEST_GIVEN: u32 = 10_000;

/// Numbers the groups whose names are `written` in this order, after group 0.
#[inline]
pub(super) fn assign(written: &[Option<String>], has_balancing: bool) -> GroupNames {
    let mut is_taken = vec![true; written.iter().filter(|name| name.is_none()).count()];
    let mut has_repeats = false;
    let (given, names): (Vec<_>, Vec<_>) =
        written.iter().flatten().partition(|name| name.parse::<usize>().is_ok());
    for number in given.iter().flat_map(|name| name.parse::<usize>()) {
        is_taken.resize(is_taken.len().max(number + 1), false);
        has_repeats |= std::mem::replace(&mut is_taken[number], true);
    }
    let mut by_number = vec![None; is_taken.len()];
    let mut free = (1..).filter(|&number| is_taken.get(number) != Some(&true));
    let mut seen = HashSet::new();
    for name in names {
        match seen.insert(name).then(|| free.next()).flatten() {
            Some(number) => {
                by_number.resize(by_number.len().max(number + 1), None);
                by_number[number] = Some(name.clone());
            }
            None => has_repeats = true,
        }
    }
    let gaps = (1..is_taken.len()).filter(|&it| !is_taken[it] && by_number[it].is_none()).collect();
    // A balancing group changes what another captured, as a second group of its number would.
    GroupNames::new(by_number, has_repeats || has_balancing).with_gaps(gaps)
}

/// Lets a group lie inside another of its number, as in `(?<n>a(?<n>b))`. The outer one must then keep its
/// start aside until it closes, as a group that is read does, and only the backtracker can do that.
#[inline]
pub(super) fn allow_nesting(mut root: Expr, builder: &mut Builder<'_>) -> Expr {
    let mut open_until = vec![0; builder.groups.all_uses_mut().len()];
    let mut has_nesting = false;
    for expr in root.descendants() {
        let ExprKind::Capture(number, _) = expr.kind else { continue };
        if expr.span.start < open_until[number] {
            (builder.groups.uses_mut(number).is_read, has_nesting) = (true, true);
        }
        open_until[number] = open_until[number].max(expr.span.end);
    }
    if has_nesting {
        root.shape = root.shape.steering();
    }
    root
}
