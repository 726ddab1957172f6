//! `ucd name`: resolves names as `\N{…}` does.

use serde::Serialize;
use ucd_tables::names::{self, Named};

use crate::arguments::NameArguments;
use crate::console::{self, Console, Format};
use crate::failure::{Failure, Outcome, Status};
use crate::table::Table;
use crate::{input, members};

/// How many unknown names get suggestions, each of which takes milliseconds.
const MISSES_WITH_SUGGESTIONS: u64 = 100;

#[derive(Debug, Serialize)]
struct Answer<'a> {
    input: &'a str,
    code_points: Vec<u32>,
}

pub(crate) fn run(arguments: &NameArguments, console: &mut Console) -> Outcome {
    // Rows wait to be aligned, unless the next query may depend on this answer.
    let is_batch = arguments.names.iter().any(|name| name == "-");
    let mut table = Table::default();
    let mut misses = 0;
    input::answer_each(&arguments.names, &arguments.decoding, console, |input, console| {
        let outcome = match names::lookup(input) {
            Ok(named) => answer(input, named, &mut table, console),
            Err(error) => {
                misses += 1;
                let failure = match misses {
                    ..=MISSES_WITH_SUGGESTIONS => Failure::new(error),
                    _ => Failure::new(format!("unknown character name `{input}`")),
                };
                Err(failure.at(input, 0..input.len()).with_status(Status::NothingFound).into())
            }
        };
        if is_batch || outcome.is_err() {
            table.print(console)?;
        }
        outcome
    })?;
    table.print(console)?;
    let as_one = arguments.names.join(" ");
    if console.status() != Status::Success && names::lookup(&as_one).is_ok() {
        console.flush()?;
        console::note(&format!("each argument is a name of its own; try `ucd name '{as_one}'`"));
    }
    Ok(())
}

fn answer(input: &str, named: Named, table: &mut Table, console: &mut Console) -> Outcome {
    if console.format == Format::Json {
        return Ok(console.json(&Answer { input, code_points: named.code_points().collect() })?);
    }
    let row = match named.as_code_point() {
        Some(code_point) => members::code_point_row(code_point),
        None => {
            members::string_row(&String::from_iter(named.code_points().filter_map(char::from_u32)))
        }
    };
    Ok(table.push(console, row)?)
}
