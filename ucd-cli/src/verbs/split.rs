//! `ucd split`: shows the segments of a text.

use serde::Serialize;
use ucd_tables::{grapheme, line, sentence, word};

use crate::arguments::{SplitArguments, Unit};
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::table::Table;
use crate::{input, json, visible};

#[derive(Debug, Serialize)]
struct Answer<S> {
    segments: S,
}

pub(crate) fn run(arguments: &SplitArguments, console: &mut Console) -> Outcome {
    let text = input::text(arguments.text.as_deref(), &arguments.source)?;
    let unit = arguments.by;
    if console.format == Format::Json {
        return Ok(console.json(&Answer { segments: json::Array(|| segments(&text, unit)) })?);
    }

    let is_short = unit == Unit::Grapheme;
    let table =
        Table::with_header(["Bytes", "Text"].into_iter().chain(is_short.then_some("Code points")));
    let mut end = 0;
    let rows = segments(&text, unit).map(|segment| {
        let start = end;
        end += segment.len();
        let mut row = vec![format!("{start}..{end}"), visible::quoted(segment)];
        row.extend(is_short.then(|| visible::notation_of(segment)));
        row
    });
    Ok(table.print_all(console, rows)?)
}

fn segments(text: &str, unit: Unit) -> Box<dyn Iterator<Item = &str> + '_> {
    match unit {
        Unit::Grapheme => Box::new(grapheme::segments(text)),
        Unit::Word => Box::new(word::segments(text)),
        Unit::Sentence => Box::new(sentence::segments(text)),
        Unit::Line => Box::new(line::segments(text)),
    }
}
