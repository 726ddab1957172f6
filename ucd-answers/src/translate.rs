//! The answer of `translate`: a pattern written for another engine.

mod literal;

use std::collections::{BTreeMap, HashMap, HashSet};

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use ucd_regex::RegexBuilder;
use ucd_regex::export::{Dialect, Translation, Translator};

pub use self::literal::Host;
use crate::pattern::{self, Notation};
use crate::{Failure, Remark};

/// A translation, with what a caller needs in order to use it.
#[derive(Debug, Serialize)]
pub struct Translated<'a> {
    input: &'a str,
    pattern: &'a str,
    flags: &'a str,
    groups: &'a [Option<usize>],
    names: Names<'a>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    copies: BTreeMap<usize, &'a [usize]>,
    warnings: Vec<String>,
    /// The pattern as a string literal, if one was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub literal: Option<String>,
}

impl<'a> Translated<'a> {
    /// Describes the translation of `input`, with a string literal for any `host`.
    pub fn of(input: &'a str, translation: &'a Translation, host: Option<Host>) -> Self {
        Self {
            input,
            pattern: translation.pattern(),
            flags: translation.flags(),
            groups: translation.groups(),
            names: Names::of(translation),
            copies: copies(translation).collect(),
            warnings: translation.warnings().iter().map(ToString::to_string).collect(),
            literal: host.map(|host| host.literal(translation.pattern())),
        }
    }
}

/// Each name with its number, or with a list if several groups share it, in the source's order.
#[derive(Debug)]
struct Names<'a>(Vec<(&'a str, Vec<usize>)>);

impl<'a> Names<'a> {
    fn of(translation: &'a Translation) -> Self {
        let mut places = HashMap::new();
        let mut names: Vec<(&str, Vec<usize>)> = Vec::new();
        for (name, number) in translation.names() {
            let place = *places.entry(name).or_insert(names.len());
            names.extend((place == names.len()).then(|| (name, Vec::new())));
            names[place].1.push(number);
        }
        Self(names)
    }
}

impl Serialize for Names<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.0.len()))?;
        for (name, numbers) in &self.0 {
            match numbers.as_slice() {
                [only] => map.serialize_entry(name, only)?,
                several => map.serialize_entry(name, several)?,
            }
        }
        map.end()
    }
}

/// Returns the dialects that are regexes, as opposed to tables in source code.
pub fn targets() -> Vec<Dialect> {
    let is_regex = |dialect: &Dialect| !matches!(dialect, Dialect::RustTable | Dialect::CTable);
    Dialect::ALL.iter().copied().filter(is_regex).collect()
}

/// Translates the pattern `input`.
pub fn translate(
    input: &str,
    notation: Notation,
    translator: &Translator,
) -> Result<Translation, Failure> {
    let mut source = RegexBuilder::new(input);
    source.syntax(notation.syntax).flags(notation.flags);
    translator.translate(&source).map_err(|error| pattern::failure(input, &error))
}

/// Returns the first warning of each kind, for a person to read. The JSON has every place.
pub fn distinct_warnings(translation: &Translation) -> Vec<Remark> {
    let mut given = HashSet::new();
    let distinct = translation.warnings().iter().filter(|it| given.insert(it.difference()));
    distinct.map(|it| Remark { message: it.message().to_owned(), span: it.span() }).collect()
}

/// Returns each group of the source that has become several, with their numbers.
fn copies(translation: &Translation) -> impl Iterator<Item = (usize, &[usize])> {
    let all = (1..=translation.groups().len()).map(|group| (group, translation.copies(group)));
    all.filter(|(_, copies)| copies.len() > 1)
}

/// Returns the notes on using the translation: its flags and renumbered groups.
pub fn notes(translation: &Translation) -> Vec<String> {
    let mut notes = Vec::new();
    if !translation.flags().is_empty() {
        notes.push(format!("use the flags `{}`", translation.flags()));
    }
    if translation.groups().contains(&None) {
        notes.push("this dialect reports no groups".to_owned());
    }
    let numbers = (1..).zip(translation.groups());
    let moved = numbers.filter(|&(old, new)| new.is_some() && translation.copies(old) != [old]);
    let moved = moved.map(|(old, _)| {
        let new = Vec::from_iter(translation.copies(old).iter().map(usize::to_string));
        format!("{old} is now {}", new.join(" or else "))
    });
    let named = translation.names().map(|(name, number)| format!("<{name}> is {number}"));
    let groups: Vec<String> = moved.chain(named).collect();
    if !groups.is_empty() {
        notes.push(format!("group {}", groups.join(", ")));
    }
    notes
}
