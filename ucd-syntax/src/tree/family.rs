//! Finds the scalars that can begin canonically equivalent clusters.
//!
//! A family is a starter and every scalar whose NFD form begins with it. The non-starters, which
//! normalising may reorder, are one more family. Equivalent clusters begin in the same family.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use ucd_tables::enumerated::{CanonicalCombiningClass, DecompositionType};
use ucd_tables::{CharSet, case, normalization};

use super::is_ascii;
use crate::Case;
use crate::sort::sort_by;

/// The longest cluster, in scalars of its NFD form, whose spellings are listed.
const LONGEST_SPELLED: usize = 12;
/// The most partial spellings that are tried for one cluster. Its marks can come in any order.
const MOST_TRIES: usize = 500;

struct Families {
    /// Sorted runs of members, each with the index of its family.
    runs: Vec<(RangeInclusive<u32>, usize)>,
    members: Vec<Vec<RangeInclusive<u32>>>,
    composites: CharSet,
    /// Sorted pairs of an NFD form and a scalar that decomposes to just that, such as `K` and U+212A.
    singletons: Vec<(char, char)>,
}

static FAMILIES: LazyLock<Families> = LazyLock::new(|| {
    let composites = CharSet::from(DecompositionType::Canonical.class());
    let marks = CharSet::from(CanonicalCombiningClass::NotReordered.class()).complement();
    let (mut by_starter, mut singletons) = (HashMap::<Option<char>, Vec<char>>::new(), Vec::new());
    for c in composites.union(&marks).char_ranges().flatten() {
        let mut buffer = [0; 4];
        let mut parts = normalization::nfd(c.encode_utf8(&mut buffer));
        let first = parts.next();
        if let Some(only) = first.filter(|&it| it != c && parts.next().is_none()) {
            singletons.insert(singletons.partition_point(|&pair| pair < (only, c)), (only, c));
        }
        let starter = first.filter(|&first| !marks.contains(first));
        by_starter.entry(starter).or_insert_with(|| Vec::from_iter(starter)).push(c);
    }
    let (mut runs, mut members) = (Vec::new(), Vec::new());
    for family in by_starter.into_values() {
        let ranges = Vec::from_iter(CharSet::from_iter(family).ranges());
        runs.extend(ranges.iter().map(|run| (run.clone(), members.len())));
        members.push(ranges);
    }
    sort_by(&mut runs, |(left, _), (right, _)| left.start().cmp(right.start()));
    Families { runs, members, composites, singletons }
});

/// Returns the scalars whose NFD form is one other scalar, which lies in `range`.
fn singletons_of(range: RangeInclusive<char>) -> impl Iterator<Item = char> {
    let all = &FAMILIES.singletons;
    let from = all.partition_point(|(nfd, _)| nfd < range.start());
    all[from..].iter().take_while(move |(nfd, _)| nfd <= range.end()).map(|&(_, scalar)| scalar)
}

/// Returns `set` together with the whole family of each member.
pub(super) fn spread(set: &CharSet) -> CharSet {
    let Families { runs, members, .. } = &*FAMILIES;
    let (mut seen, mut families) = (vec![false; members.len()], Vec::new());
    for range in set.ranges() {
        let from = runs.partition_point(|(run, _)| run.end() < range.start());
        for &(_, family) in runs[from..].iter().take_while(|(run, _)| run.start() <= range.end()) {
            if !std::mem::replace(&mut seen[family], true) {
                families.push(family);
            }
        }
    }
    // Picking the runs of many families out of the sorted list is quicker than sorting them.
    set.union(&match families[..] {
        [] => CharSet::new(),
        [only] => members[only].iter().cloned().collect(),
        _ => runs.iter().filter(|(_, family)| seen[*family]).map(|(run, _)| run.clone()).collect(),
    })
}

/// Returns the scalars of the families that have members both in and outside `set`.
pub(super) fn divided_by(set: &CharSet) -> CharSet {
    let Families { runs, members, .. } = &*FAMILIES;
    let mut inside = vec![0; members.len()];
    let mut rest = &runs[..];
    for range in set.ranges() {
        rest = &rest[rest.partition_point(|(run, _)| run.end() < range.start())..];
        for (run, family) in rest.iter().take_while(|(run, _)| run.start() <= range.end()) {
            inside[*family] += run.end().min(range.end()) - run.start().max(range.start()) + 1;
        }
    }
    let size =
        |family: &[RangeInclusive<u32>]| family.iter().map(|it| it.end() - it.start() + 1).sum();
    let divided =
        members.iter().zip(inside).filter(|&(family, count)| count > 0 && count < size(family));
    divided.flat_map(|(family, _)| family.iter().cloned()).collect()
}

/// Returns the scalars that can begin a cluster whose NFC form is one member of `set`. Only a composite can
/// be spelt with other members of its family.
pub(super) fn spread_of_lone(set: &CharSet) -> CharSet {
    let composites =
        if is_ascii(set) { CharSet::new() } else { set.intersection(&FAMILIES.composites) };
    let plain = set.union(&set.char_ranges().flat_map(singletons_of).collect());
    if composites.is_empty() { plain } else { plain.union(&spread(&composites)) }
}

/// Returns the scalars that can begin a cluster whose key begins with a member of `set`.
pub(super) fn spread_under(set: &CharSet, case: Case) -> CharSet {
    match case {
        Case::Sensitive => spread(set),
        Case::Folded => spread(&set.case_closed()),
    }
}

/// Returns the members of `set` that have a canonical decomposition.
pub(crate) fn composites_in(set: &CharSet) -> impl Iterator<Item = char> {
    let ranges: Vec<_> = match set.count() {
        0..=16 => set
            .char_ranges()
            .flatten()
            .filter(|&c| FAMILIES.composites.contains(c))
            .map(|c| c..=c)
            .collect(),
        _ => set.intersection(&FAMILIES.composites).char_ranges().collect(),
    };
    ranges.into_iter().flatten()
}

/// Returns every text whose [key](Case::key) is `key`, or `None` if there may be very many.
pub fn spellings(key: &str, case: Case) -> Option<Vec<String>> {
    let scalars: Vec<char> = key.chars().collect();
    if scalars.len() > LONGEST_SPELLED {
        return None;
    }
    let candidates: CharSet = match scalars[..] {
        // Most characters are one scalar, and then no composite can be a part of a spelling.
        [only] => {
            let cases = case::equivalents(only).filter(|&c| case == Case::Folded || c == only);
            cases.flat_map(|c| singletons_of(c..=c).chain([c])).collect()
        }
        _ => spread_under(&key.chars().collect(), case),
    };
    let mut alphabet = Vec::new();
    for c in candidates.char_ranges().flatten() {
        let part = case.key(c.encode_utf8(&mut [0; 4]));
        alphabet.extend(without(&scalars, &part).map(|_| (c, part)));
    }
    let (mut found, mut unfinished) = (Vec::new(), vec![(String::new(), scalars.clone())]);
    for _ in 0..MOST_TRIES {
        let Some((text, missing)) = unfinished.pop() else { return Some(found) };
        if missing.is_empty() && case.key(&text) == key {
            found.push(text);
            continue;
        }
        // Normalization moves no starter, so one must stand just where the key has it. That leaves a
        // conjunct of Hindi a few orders to try, and not thousands.
        let next = scalars.get(scalars.len() - missing.len()).copied();
        let may_come_next = |(c, part): &&(char, String)| {
            let first = part.chars().next();
            first == next || !is_starter(*c) || !first.is_some_and(is_starter)
        };
        let longer =
            |(c, part): &(char, String)| Some((format!("{text}{c}"), without(&missing, part)?));
        unfinished.extend(alphabet.iter().filter(may_come_next).filter_map(longer));
    }
    None
}

fn is_starter(c: char) -> bool {
    CanonicalCombiningClass::NotReordered.class().contains(c)
}

/// Returns `scalars` less the scalars of `part`, or `None` if one of those is missing.
fn without(scalars: &[char], part: &str) -> Option<Vec<char>> {
    let mut rest = scalars.to_vec();
    for c in part.chars() {
        rest.swap_remove(rest.iter().position(|&other| other == c)?);
    }
    Some(rest)
}
