//! Which scalars can begin canonically equivalent clusters.
//!
//! A family is a starter and every scalar whose NFD form begins with it. The non-starters, which
//! normalising may reorder, are one more family. Equivalent clusters begin in the same family.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use ucd_tables::enumerated::{CanonicalCombiningClass, DecompositionType};
use ucd_tables::{CharSet, case, normalization};

use super::class::is_ascii;
use crate::Case;

/// The longest cluster, in scalars of its NFD form, whose spellings are listed.
const LONGEST_SPELLED: usize = 4;

struct Families {
    /// Sorted runs of members, each with the index of its family.
    runs: Vec<(RangeInclusive<u32>, usize)>,
    members: Vec<Vec<RangeInclusive<u32>>>,
    composites: CharSet,
    /// Each scalar whose NFD form is one other scalar, as that of U+212A is `K`, after that scalar.
    singletons: BTreeSet<(char, char)>,
}

static FAMILIES: LazyLock<Families> = LazyLock::new(|| {
    let composites = CharSet::from(DecompositionType::Canonical.class());
    let marks = CharSet::from(CanonicalCombiningClass::NotReordered.class()).complement();
    let mut by_starter = BTreeMap::<Option<char>, Vec<char>>::new();
    let mut singletons = BTreeSet::new();
    for c in composites.union(&marks).char_ranges().flatten() {
        let mut buffer = [0; 4];
        let mut parts = normalization::nfd(c.encode_utf8(&mut buffer));
        let first = parts.next();
        singletons.extend(first.filter(|&it| it != c && parts.next().is_none()).zip(Some(c)));
        let starter = first.filter(|&first| !marks.contains(first));
        by_starter.entry(starter).or_insert_with(|| Vec::from_iter(starter)).push(c);
    }
    let members: Vec<Vec<_>> = by_starter
        .into_values()
        .map(|family| CharSet::from_iter(family).ranges().collect())
        .collect();
    let mut runs: Vec<_> = members
        .iter()
        .enumerate()
        .flat_map(|(index, runs)| runs.iter().map(move |run| (run.clone(), index)))
        .collect();
    runs.sort_unstable_by_key(|(run, _)| *run.start());
    Families { runs, members, composites, singletons }
});

/// `set`, and the whole family of each member.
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

/// The families that have members both inside `set` and outside it.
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

/// The scalars that can begin a cluster whose NFC form is one member of `set`. Only a composite can be
/// spelt with other members of its family.
pub(super) fn spread_of_lone(set: &CharSet) -> CharSet {
    let singletons = set.char_ranges().flat_map(|range| {
        FAMILIES.singletons.range((*range.start(), char::MIN)..=(*range.end(), char::MAX))
    });
    let composites =
        if is_ascii(set) { CharSet::new() } else { set.intersection(&FAMILIES.composites) };
    let plain = set.union(&singletons.map(|&(_, singleton)| singleton).collect());
    if composites.is_empty() { plain } else { plain.union(&spread(&composites)) }
}

/// The scalars that can begin a cluster whose key begins with a member of `set`.
pub(super) fn spread_under(set: &CharSet, case: Case) -> CharSet {
    match case {
        Case::Sensitive => spread(set),
        Case::Folded => spread(&set.case_closed()),
    }
}

/// The members of `set` that have a canonical decomposition.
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

/// Every text whose key is `key`, unless there may be very many.
pub fn spellings(key: &str, case: Case) -> Option<Vec<String>> {
    let scalars: Vec<char> = key.chars().collect();
    if scalars.len() > LONGEST_SPELLED {
        return None;
    }
    let candidates: Vec<char> = match scalars[..] {
        // Most characters are one scalar, and then no composite can be a part of a spelling.
        [only] => {
            let cases = case::equivalents(only).filter(|&c| case == Case::Folded || c == only);
            let singletons = |c| FAMILIES.singletons.range((c, char::MIN)..=(c, char::MAX));
            let all = cases.flat_map(|c| singletons(c).map(|pair| pair.1).chain([c]));
            BTreeSet::from_iter(all).into_iter().collect()
        }
        _ => {
            spread_under(&scalars.iter().copied().collect(), case).char_ranges().flatten().collect()
        }
    };
    let alphabet: Vec<(char, String)> = candidates
        .into_iter()
        .map(|c| (c, case.key(c.encode_utf8(&mut [0; 4]))))
        .filter(|(_, part)| without(&scalars, part).is_some())
        .collect();
    let (mut found, mut unfinished) = (Vec::new(), vec![(String::new(), scalars)]);
    while let Some((text, missing)) = unfinished.pop() {
        if missing.is_empty() && case.key(&text) == key {
            found.push(text);
            continue;
        }
        unfinished.extend(
            alphabet
                .iter()
                .filter_map(|(c, part)| Some((format!("{text}{c}"), without(&missing, part)?))),
        );
    }
    Some(found)
}

/// `scalars` less those of `part`, if it has them all.
fn without(scalars: &[char], part: &str) -> Option<Vec<char>> {
    let mut rest = scalars.to_vec();
    for c in part.chars() {
        rest.swap_remove(rest.iter().position(|&other| other == c)?);
    }
    Some(rest)
}
