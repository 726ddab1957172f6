//! `ucd convert`: prints a text in a normalization form, in another case, or as its skeleton.

use crate::arguments::ConvertArguments;
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::input;

pub(crate) fn run(arguments: &ConvertArguments, console: &mut Console) -> Outcome {
    let original = input::text(arguments.text.as_deref(), &arguments.source)?;
    let converted = arguments.to.apply(&original)?;
    match console.format {
        Format::Json => console.json(&converted),
        Format::Text => converted.lines().try_for_each(|line| console.text(&line)),
    }?;
    Ok(console.end_text()?)
}
