//! From the text of a query to its set.

use std::hint::black_box;

use anyhow::{Context, Result, bail};
use icu_properties::props::Script as IcuScript;
use icu_properties::{PropertyNamesLong, PropertyParser};
use regex_syntax::hir::{self, Hir, HirKind};
use ucd_tables::{CharSet, Class, Script};

use crate::recipe::{Goal, Recipe};
use crate::task::{Amount, Case, check_agreement};

pub const RECIPES: &[Recipe] = &[
    Goal::new("resolve-class", "regex-syntax", 15.0).on(|_| greek()),
    Goal::new("resolve-script", "ICU4X", 3.0).on(|_| script_names()),
    Goal::new("build-difference", "regex-syntax", 3.0).on(|_| {
        building(r"[\p{L}--\p{Latin}]", || {
            CharSet::from(class("L")).difference(&class("sc=Latin").into())
        })
    }),
    Goal::new("build-caseless", "regex-syntax", 10.0)
        .on(|_| building(r"(?i)\p{L}", || CharSet::from(class("L")).case_closed())),
];

fn class(query: &str) -> Class {
    Class::resolve(black_box(query)).expect("the query is valid")
}

fn parse(pattern: &str) -> Hir {
    regex_syntax::parse(black_box(pattern)).expect("the pattern is valid")
}

fn ranges_of(hir: &Hir) -> Result<&[hir::ClassUnicodeRange]> {
    let HirKind::Class(hir::Class::Unicode(class)) = hir.kind() else { bail!("{hir} is no class") };
    Ok(class.ranges())
}

/// Compares the characters that the peer's older Unicode has too.
fn check(ours: &CharSet, pattern: &str) -> Result<()> {
    let set_of = |pattern| {
        ranges_of(&parse(pattern)).map(|ranges| {
            CharSet::from_iter(ranges.iter().map(|range| range.start()..=range.end()))
        })
    };
    let known = set_of(r"\p{Assigned}")?;
    let (ours, theirs) = (ours.intersection(&known), set_of(pattern)?.intersection(&known));
    check_agreement(ours.char_ranges(), theirs.char_ranges())
        .with_context(|| format!("the members of {pattern}"))
}

fn building(pattern: &'static str, build: fn() -> CharSet) -> Result<Vec<Case<'static>>> {
    check(&build(), pattern)?;
    let theirs = move || ranges_of(&parse(pattern)).map_or(0, <[_]>::len);
    let case =
        Case::new(pattern, Amount::Items(1), move || black_box(build()).ranges().len(), theirs);
    Ok(vec![case])
}

fn greek() -> Result<Vec<Case<'static>>> {
    // A bare script means its extensions to us, and not to the peer. It may take the faster one.
    check(&class("Greek").into(), r"\p{scx=Greek}")?;
    let ours = || class("Greek").ranges().map(|range| (range.end() - range.start()) as usize).sum();
    let theirs = |pattern| {
        move || {
            ranges_of(&parse(pattern))
                .map_or(0, |ranges| ranges.iter().map(|range| range.len()).sum())
        }
    };
    let case = Case::new("Greek", Amount::Items(1), ours, theirs(r"\p{Greek}"))
        .or_theirs(theirs(r"\p{scx=Greek}"));
    Ok(vec![case])
}

fn script_names() -> Result<Vec<Case<'static>>> {
    let parser = PropertyParser::<IcuScript>::new();
    let mut random = fastrand::Rng::with_seed(1);
    let all = Vec::from_iter(
        Script::ALL.iter().flat_map(|script| [script.long_name(), script.short_name()]),
    );
    let long_names = PropertyNamesLong::<IcuScript>::new();
    let theirs = all.iter().map(|name| long_names.get(parser.get_loose(name)?));
    check_agreement(all.iter().map(|name| Some(Script::from_name(name)?.long_name())), theirs)?;

    let names = Vec::from_iter((0..20_000).map(|_| all[random.usize(..all.len())]));
    let (amount, copy) = (Amount::Items(names.len()), names.clone());
    let ours =
        move || names.iter().filter(|name| black_box(Script::from_name(name)).is_some()).count();
    let theirs =
        move || copy.iter().filter(|name| black_box(parser.get_loose(name)).is_some()).count();
    Ok(vec![Case::new("script names", amount, ours, theirs)])
}
