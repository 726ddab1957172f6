//! The shape of an exported pattern, with strings factored by common prefix and common ending.
//!
//! A *unit* is what the engine matches in one step: a code point, or for ES5 and .NET a UTF-16 code unit.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::RangeInclusive;

use ucd_tables::CharSet;

use ucd_syntax::Case;

/// Sorted, and neither overlapping nor adjacent.
pub(super) type Ranges = Vec<RangeInclusive<u32>>;

/// Engines limit nesting (the regex crate to about 60 of these levels), so deeper strings are
/// listed flat. This also bounds our own recursion.
const MAX_DEPTH: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    OneOf(Ranges),
    /// Matches nothing, where the next unit is none of these.
    NotBefore(Ranges),
    /// Matches nothing, where the unit before is none of these.
    NotAfter(Ranges),
    Sequence(Vec<Node>),
    /// The first branch that matches wins.
    Choice(Vec<Node>),
    Optional(Box<Node>),
}

impl Node {
    fn sequence(parts: impl IntoIterator<Item = Node>) -> Self {
        let flat = parts.into_iter().flat_map(|part| match part {
            Self::Sequence(inner) => inner,
            part => vec![part],
        });
        <[_; 1]>::try_from(Vec::from_iter(flat)).map_or_else(Self::Sequence, |[only]| only)
    }

    pub(super) fn choice(branches: impl IntoIterator<Item = Node>) -> Self {
        let flat = branches.into_iter().flat_map(|branch| match branch {
            Self::Choice(inner) => inner,
            branch => vec![branch],
        });
        match <[_; 1]>::try_from(Vec::from_iter(flat)) {
            Ok([only]) => only,
            Err(none) if none.is_empty() => Self::OneOf(Ranges::new()),
            Err(several) => Self::Choice(several),
        }
    }

    fn literal(units: &[u32]) -> Self {
        Self::sequence(units.iter().map(|&unit| Self::OneOf(vec![unit..=unit])))
    }

    /// Replaces each [`Node::OneOf`].
    pub(super) fn map_sets(self, replace: &impl Fn(Ranges) -> Node) -> Self {
        let map = |node: Node| node.map_sets(replace);
        match self {
            Self::OneOf(units) => replace(units),
            Self::NotBefore(_) | Self::NotAfter(_) => self,
            Self::Sequence(parts) => Self::sequence(parts.into_iter().map(map)),
            Self::Choice(branches) => Self::choice(branches.into_iter().map(map)),
            Self::Optional(inner) => Self::Optional(Box::new(map(*inner))),
        }
    }
}

/// Puts the strings ahead of the single code points, so that the longest match wins.
pub(super) fn of(set: &CharSet, case: Case) -> Node {
    let mut sorted: Vec<Vec<u32>> =
        set.strings().map(|string| string.chars().map(u32::from).collect()).collect();
    sorted.sort_unstable();
    let has_empty = sorted.first().is_some_and(Vec::is_empty);
    let sorted: Vec<&[u32]> = sorted[has_empty.into()..].iter().map(Vec::as_slice).collect();

    let any_case = |folds| Node::OneOf(CharSet::from_iter(folds).case_closed().ranges().collect());
    let mut branches = match (branches(&sorted, 0), case) {
        (branches, Case::Sensitive) => branches,
        (branches, Case::Folded) => {
            branches.into_iter().map(|branch| branch.map_sets(&any_case)).collect()
        }
    };
    if set.count() > 0 {
        branches.push(Node::OneOf(set.ranges().collect()));
    }
    match (has_empty, branches.is_empty()) {
        (true, true) => Node::Sequence(Vec::new()),
        (true, false) => Node::Optional(Box::new(Node::choice(branches))),
        (false, _) => Node::choice(branches),
    }
}

/// Branches for sorted strings, none of which is empty.
fn branches(strings: &[&[u32]], depth: usize) -> Vec<Node> {
    if depth == MAX_DEPTH {
        let mut longest_first = strings.to_vec();
        longest_first.sort_by_key(|string| Reverse(string.len()));
        return longest_first.into_iter().map(Node::literal).collect();
    }
    let groups = strings.chunk_by(|left, right| left[0] == right[0]);
    share_endings(groups.map(|group| (group[0][0], ending(group, depth))))
}

/// What follows the first unit of sorted strings that all begin with it.
fn ending(strings: &[&[u32]], depth: usize) -> Node {
    let (first, last) = (strings[0], strings[strings.len() - 1]);
    let shared = first.iter().zip(last).take_while(|(left, right)| left == right).count();
    let prefix = Node::literal(&first[1..shared]);
    let rests: Vec<&[u32]> =
        strings.iter().map(|string| &string[shared..]).filter(|rest| !rest.is_empty()).collect();
    if rests.is_empty() {
        return prefix;
    }
    let rest = Node::choice(branches(&rests, depth + 1));
    let may_stop = first.len() == shared;
    Node::sequence([prefix, if may_stop { Node::Optional(Box::new(rest)) } else { rest }])
}

/// Makes one branch of all the first units, given in ascending order, that have the same ending.
pub(super) fn share_endings(branches: impl IntoIterator<Item = (u32, Node)>) -> Vec<Node> {
    let mut heads: HashMap<Node, Ranges> = HashMap::new();
    for (head, ending) in branches {
        push(heads.entry(ending).or_default(), head..=head);
    }
    let mut shared: Vec<_> = heads.into_iter().collect();
    shared.sort_unstable_by_key(|(_, heads)| *heads[0].start());
    shared.into_iter().map(|(ending, heads)| Node::sequence([Node::OneOf(heads), ending])).collect()
}

/// Adds a range that lies above all the others.
fn push(ranges: &mut Ranges, range: RangeInclusive<u32>) {
    match ranges.last_mut() {
        Some(last) if last.end() + 1 == *range.start() => *last = *last.start()..=*range.end(),
        _ => ranges.push(range),
    }
}
