//! `ucd split`: shows the segments of a text.

use ucd_answers::split::{Split, Unit};
use ucd_answers::visible;

use crate::arguments::SplitArguments;
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::input;
use crate::table::Table;

pub(crate) fn run(arguments: &SplitArguments, console: &mut Console) -> Outcome {
    let text = input::text(arguments.text.as_deref(), &arguments.source)?;
    let split = Split { text: &text, unit: arguments.by };
    if console.format == Format::Json {
        return Ok(console.json(&split)?);
    }

    let is_short = split.unit == Unit::Grapheme;
    let table =
        Table::with_header(["Bytes", "Text"].into_iter().chain(is_short.then_some("Code points")));
    let mut end = 0;
    let rows = split.segments().map(|segment| {
        let start = end;
        end += segment.len();
        let mut row = vec![format!("{start}..{end}"), visible::quoted(segment)];
        row.extend(is_short.then(|| visible::notation_of(segment)));
        row
    });
    Ok(table.print_all(console, rows)?)
}
