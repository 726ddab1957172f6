//! `ucd translate`: writes a pattern for another engine.

use std::collections::{BTreeMap, HashMap, HashSet};

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use ucd_regex::export::{Translation, Translator};
use ucd_regex::{RegexBuilder, Syntax};

use crate::arguments::{Notation, TranslateArguments};
use crate::console::{self, Console, Format};
use crate::failure::Outcome;
use crate::query::Query;
use crate::{input, pattern};

#[derive(Debug, Serialize)]
struct Answer<'a> {
    input: &'a str,
    pattern: &'a str,
    flags: &'a str,
    groups: &'a [Option<usize>],
    names: Names<'a>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    copies: BTreeMap<usize, &'a [usize]>,
    warnings: Vec<String>,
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

pub(crate) fn run(arguments: &TranslateArguments, console: &mut Console) -> Outcome {
    let from_file = arguments.pattern_file.as_deref().map(input::pattern_file).transpose()?;
    let input = from_file.as_deref().or(arguments.pattern.as_deref()).unwrap_or_default();
    let mut source = RegexBuilder::new(input);
    source.syntax(arguments.from).flags(&arguments.flags);
    let mut translator = Translator::new(arguments.to);
    translator.whole(arguments.whole).expand(arguments.expand).keep_names(arguments.keep_names);
    if let Some(class) = &arguments.texts {
        let native = Notation { syntax: Syntax::Native, flags: String::new() };
        translator.texts(Query::parse(class, &native)?.class.as_set());
    }
    let translation =
        translator.translate(&source).map_err(|error| pattern::failure(input, &error))?;
    if console.format == Format::Json {
        return Ok(console.json(&Answer {
            input,
            pattern: translation.pattern(),
            flags: translation.flags(),
            groups: translation.groups(),
            names: Names::of(&translation),
            copies: copies(&translation).collect(),
            warnings: translation.warnings().iter().map(ToString::to_string).collect(),
        })?);
    }
    console.pattern(translation.pattern())?;
    console.flush()?;
    notes(&translation).iter().for_each(|note| console::note(note));
    if !arguments.keep_names
        && translation.names().next().is_some()
        && translator.keep_names(true).translate(&source).is_ok_and(|named| named != translation)
    {
        console::note("--keep-names would write the names of the groups");
    }
    // Each kind is explained once. The JSON has every place.
    let mut given = HashSet::new();
    for warning in translation.warnings().iter().filter(|it| given.insert(it.difference())) {
        console::warn_at(input, warning.message(), warning.span());
    }
    Ok(())
}

/// Returns each group of the source that has become several, with their numbers.
fn copies(translation: &Translation) -> impl Iterator<Item = (usize, &[usize])> {
    let all = (1..=translation.groups().len()).map(|group| (group, translation.copies(group)));
    all.filter(|(_, copies)| copies.len() > 1)
}

/// The notes on using the translation: its flags and renumbered groups.
fn notes(translation: &Translation) -> Vec<String> {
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
