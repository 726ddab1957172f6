//! The rows that split each line of source code into tokens, by the top-level rules of its grammar.

use std::cell::RefCell;
use std::ops::Range;

use anyhow::Result;
use ucd_bench::task::{Amount, Case, check_agreement};
use ucd_regex::{RegexBuilder, Scanner, Syntax};

use super::grammar::Language;
use super::regset::RegSet;

/// A group that is set: the index of its pattern, its number and its span.
type Group = (usize, usize, Range<usize>);

fn compile(language: &Language) -> Result<Scanner> {
    let build =
        |pattern: &String| Ok(RegexBuilder::new(pattern).syntax(Syntax::Oniguruma).build()?);
    language.patterns.iter().map(build).collect()
}

/// Calls `find` from the end of each token of `line`, which it returns. An empty token moves on by one character.
fn tokenize(line: &str, mut find: impl FnMut(usize) -> Option<usize>) {
    let mut position = 0;
    while position < line.len()
        && let Some(end) = find(position)
    {
        position = end.max(position + line[position..].chars().next().map_or(1, char::len_utf8));
    }
}

fn ours(scanner: &Scanner, text: &str, mut visit: impl FnMut(Group)) {
    for line in text.split_inclusive('\n') {
        let mut scan = scanner.scan(line);
        tokenize(line, |position| {
            let (rule, groups) = scan.find_at(position).expect("a search exceeds its budget")?;
            let spans = groups
                .iter()
                .enumerate()
                .filter_map(|(number, it)| Some((rule, number, it?.range())));
            spans.for_each(&mut visit);
            Some(groups.get_match().end())
        });
    }
}

fn theirs(set: &mut RegSet, text: &str, mut visit: impl FnMut(Group)) {
    for line in text.split_inclusive('\n') {
        tokenize(line, |position| {
            let (rule, starts, ends) = set.find_at(line, position)?;
            let spans = starts.iter().zip(ends).enumerate().filter(|(_, (start, _))| **start >= 0);
            spans.for_each(|(number, (&start, &end))| {
                visit((rule, number, start as usize..end as usize))
            });
            Some(ends[0] as usize)
        });
    }
}

fn total_length(run: impl FnOnce(&mut dyn FnMut(Group))) -> usize {
    let mut total = 0;
    run(&mut |(_, _, span)| total += span.len());
    total
}

/// Compiles both sides, and checks that they find the same groups.
fn agreed(language: &Language) -> Result<(Scanner, RegSet)> {
    let (scanner, mut set) = (compile(language)?, RegSet::new(&language.patterns)?);
    let (mut our_groups, mut their_groups) = (Vec::new(), Vec::new());
    ours(&scanner, &language.text, |group| our_groups.push(group));
    theirs(&mut set, &language.text, |group| their_groups.push(group));
    check_agreement(our_groups, their_groups).map(|()| (scanner, set))
}

pub fn warm(language: &Language) -> Result<Vec<Case<'_>>> {
    let ((scanner, set), text) = (agreed(language)?, &language.text);
    let set = RefCell::new(set);
    Ok(vec![Case::new(
        &language.name,
        Amount::Bytes(text.len()),
        move || total_length(|visit| ours(&scanner, text, visit)),
        move || total_length(|visit| theirs(&mut set.borrow_mut(), text, visit)),
    )])
}

/// Counts the compiling too.
pub fn cold(language: &Language) -> Result<Vec<Case<'_>>> {
    agreed(language)?;
    let Language { name, patterns, text } = language;
    Ok(vec![Case::new(
        name,
        Amount::Items(patterns.len()),
        move || {
            total_length(|visit| ours(&compile(language).expect("it compiled before"), text, visit))
        },
        move || {
            total_length(|visit| {
                theirs(&mut RegSet::new(patterns).expect("it compiled before"), text, visit)
            })
        },
    )])
}
