//! Character names, both ways.

use std::hint::black_box;
use std::rc::Rc;

use anyhow::{Result, ensure};
use ucd_tables::names;

use crate::corpus::Corpus;
use crate::recipe::{Goal, Recipe};
use crate::task::{Amount, Case, check_agreement};

pub const RECIPES: &[Recipe] = &[
    Goal::new("name-to-char", "unicode_names2", 1.0).on(|corpus| for_each_list(corpus, finding)),
    Goal::new("char-to-name", "unicode_names2", 1.0).on(|corpus| for_each_list(corpus, spelling)),
];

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

/// A case for the characters of each text, and one for those whose names are stored.
fn for_each_list(
    corpus: &Corpus,
    case: fn(&str, &Named) -> Result<Case<'static>>,
) -> Result<Vec<Case<'static>>> {
    let mut stored = Vec::from_iter(names::listed().map(|(character, _)| character));
    fastrand::Rng::with_seed(1).shuffle(&mut stored);
    let texts = corpus.texts.iter().map(|sample| (sample.name.as_str(), &sample.characters));
    let case = |(label, characters): (&str, &Vec<char>)| {
        let named = named(characters.iter().copied());
        ensure!(!named.is_empty(), "no character of {label} has a name");
        case(label, &named)
    };
    texts.chain([("all stored names", &stored)]).map(case).collect()
}

fn finding(label: &str, named: &Named) -> Result<Case<'static>> {
    let find = |name: &str| names::lookup(name).ok()?.as_char();
    check_agreement(
        named.iter().map(|(_, name)| find(name)),
        named.iter().map(|(_, name)| unicode_names2::character(name)),
    )?;
    Ok(case(label, named, find_all(find), find_all(unicode_names2::character)))
}

fn spelling(label: &str, named: &Named) -> Result<Case<'static>> {
    check_agreement(
        named.iter().map(|&(one, _)| names::name(one).unwrap_or_default().to_string()),
        named.iter().map(|(_, name)| name.clone()),
    )?;
    let ours = spell_all(|one, text| text.extend(names::name(one).as_deref()));
    let theirs = spell_all(|one, text| {
        unicode_names2::name(one).into_iter().for_each(|parts| text.extend(parts))
    });
    Ok(case(label, named, ours, theirs))
}
