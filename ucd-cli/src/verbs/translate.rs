//! `ucd translate`: writes a pattern for another engine.

use ucd_answers::pattern::Notation;
use ucd_answers::translate::{Host, Translated, distinct_warnings, notes, translate};
use ucd_regex::export::Translator;

use crate::arguments::TranslateArguments;
use crate::console::{self, Console, Format};
use crate::failure::Outcome;
use crate::{input, pattern};

pub(crate) fn run(arguments: &TranslateArguments, console: &mut Console) -> Outcome {
    let from_file = arguments.pattern_file.as_deref().map(input::pattern_file).transpose()?;
    let input = from_file.as_deref().or(arguments.pattern.as_deref()).unwrap_or_default();
    let notation = Notation { syntax: arguments.from, flags: &arguments.flags };
    let mut translator = Translator::new(arguments.to);
    translator.whole(arguments.whole).expand(arguments.expand).keep_names(arguments.keep_names);
    if let Some(class) = &arguments.texts {
        translator.texts(pattern::query(class, Notation::default())?.class.as_set());
    }
    let translation = translate(input, notation, &translator)?;
    let host = arguments.literal.then(|| Host::of(arguments.to));
    let answer = Translated::of(input, &translation, host);
    if console.format == Format::Json {
        return Ok(console.json(&answer)?);
    }
    console.pattern(answer.literal.as_deref().unwrap_or(translation.pattern()))?;
    console.flush()?;
    notes(&translation).iter().for_each(|note| console::note(note));
    if !arguments.keep_names
        && translation.names().next().is_some()
        && translate(input, notation, translator.keep_names(true)).is_ok_and(|it| it != translation)
    {
        console::note("--keep-names would write the names of the groups");
    }
    console::warn(input, &distinct_warnings(&translation));
    Ok(())
}
