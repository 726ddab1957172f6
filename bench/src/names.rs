//! Character names, both ways.

use std::hint::black_box;
use std::rc::Rc;

use anyhow::{Result, ensure};
use ucd_tables::names;

use crate::corpus::Corpus;
use crate::task::{Amount, Case, Task, check_agreement};

const COUNT: usize = 5000;

/// Characters that the peer has a name for, with that name.
type Named = Rc<[(char, String)]>;

fn named(characters: impl Iterator<Item = char>) -> Named {
    characters
        .filter_map(|one| Some((one, unicode_names2::name(one)?.to_string())))
        .take(COUNT)
        .collect()
}

fn case(
    label: &str,
    named: &Named,
    ours: impl Fn(&Named) -> usize + 'static,
    theirs: impl Fn(&Named) -> usize + 'static,
) -> Case<'static> {
    let (first, second) = (named.clone(), named.clone());
    Case::new(label, Amount::Items(named.len()), move || ours(&first), move || theirs(&second))
}

fn find_all(find: impl Fn(&str) -> Option<char>) -> impl Fn(&Named) -> usize {
    move |named| {
        named.iter().map(|(_, name)| find(black_box(name)).map_or(0, |found| found as usize)).sum()
    }
}

/// Both sides leave the name in one string that they use over and over.
fn spell_all(spell: impl Fn(char, &mut String)) -> impl Fn(&Named) -> usize {
    move |named| {
        let mut text = String::new();
        let spelt = |&(character, _): &(char, String)| {
            text.clear();
            spell(character, &mut text);
            black_box(&text).len()
        };
        named.iter().map(spelt).sum()
    }
}

pub fn tasks(corpus: &Corpus) -> Result<Vec<Task<'_>>> {
    let mut stored = Vec::from_iter(names::listed().map(|(character, _)| character));
    fastrand::Rng::with_seed(1).shuffle(&mut stored);
    let texts = corpus
        .texts
        .iter()
        .map(|sample| (sample.name.as_str(), named(sample.characters.iter().copied())));
    let (mut finding, mut spelling) = (Vec::new(), Vec::new());
    for (label, named) in texts.chain([("all stored names", named(stored.into_iter()))]) {
        ensure!(!named.is_empty(), "no character of {label} has a name");
        let find = |name: &str| names::lookup(name).ok()?.as_char();
        check_agreement(
            named.iter().map(|(_, name)| find(name)),
            named.iter().map(|(_, name)| unicode_names2::character(name)),
        )?;
        check_agreement(
            named.iter().map(|&(one, _)| names::name(one).unwrap_or_default().to_string()),
            named.iter().map(|(_, name)| name.clone()),
        )?;
        finding.push(case(label, &named, find_all(find), find_all(unicode_names2::character)));
        let ours = spell_all(|one, text| text.extend(names::name(one).as_deref()));
        let theirs = spell_all(|one, text| {
            unicode_names2::name(one).into_iter().for_each(|parts| text.extend(parts))
        });
        spelling.push(case(label, &named, ours, theirs));
    }
    Ok(vec![
        Task::new("name-to-char", "unicode_names2", 1.0, finding),
        Task::new("char-to-name", "unicode_names2", 1.0, spelling),
    ])
}
