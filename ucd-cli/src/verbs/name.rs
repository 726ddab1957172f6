//! `ucd name`: resolves names as `\N{…}` does.

use ucd_answers::name::{Named, Suggestions};
use ucd_tables::names;

use crate::arguments::NameArguments;
use crate::console::{self, Console, Format};
use crate::failure::{Outcome, Status};
use crate::table::Table;
use crate::{input, members};

/// How many unknown names get suggestions, each of which takes milliseconds.
const MISSES_WITH_SUGGESTIONS: u64 = 100;

pub(crate) fn run(arguments: &NameArguments, console: &mut Console) -> Outcome {
    // Rows wait to be aligned, unless the next query may depend on this answer.
    let is_batch = arguments.names.iter().any(|name| name == "-");
    let mut table = Table::default();
    let mut misses = 0;
    input::answer_each(&arguments.names, &arguments.decoding, console, |input, console| {
        let suggestions =
            if misses < MISSES_WITH_SUGGESTIONS { Suggestions::Give } else { Suggestions::Omit };
        let outcome = match Named::look_up(input, suggestions) {
            Ok(named) => answer(&named, &mut table, console),
            Err(failure) => {
                misses += 1;
                Err(failure.into())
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

fn answer(named: &Named, table: &mut Table, console: &mut Console) -> Outcome {
    if console.format == Format::Json {
        return Ok(console.json(named)?);
    }
    let row = match named.code_points[..] {
        [code_point] => members::code_point_row(code_point),
        ref all => {
            members::string_row(&String::from_iter(all.iter().copied().filter_map(char::from_u32)))
        }
    };
    Ok(table.push(console, row)?)
}
