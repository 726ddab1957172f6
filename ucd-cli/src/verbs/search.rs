//! `ucd search`: finds characters, sequences and emoji by the words of their names.

use ucd_answers::search::{self, Hit};
use ucd_answers::visible;

use crate::arguments::SearchArguments;
use crate::console::{self, Console, Format};
use crate::failure::Outcome;
use crate::members;
use crate::table::Table;

/// The default number of hits on a terminal: about one screen.
const TERMINAL_LIMIT: usize = 40;

pub(crate) fn run(arguments: &SearchArguments, console: &mut Console) -> Outcome {
    let hits = search::find(&arguments.words.join(" "))?;

    let in_terminal = console.format == Format::Text && console.is_terminal();
    let usual_limit = if in_terminal { TERMINAL_LIMIT } else { usize::MAX };
    let mut best = hits.iter().take(arguments.limit.map_or(usual_limit, |limit| limit as usize));
    match console.format {
        Format::Json => best.try_for_each(|hit| console.json(hit))?,
        Format::Text => Table::default().print_all(console, best.map(row))?,
    }
    if arguments.limit.is_none() && hits.len() > usual_limit {
        console.flush()?;
        let total = hits.len();
        console::note(&format!("these are the best {usual_limit}; `--limit {total}` shows all"));
    }
    Ok(())
}

/// The row for a hit. A sequence can have many code points, so they go in the last column.
fn row(hit: &Hit) -> Vec<String> {
    let mut scalars = hit.text.chars().map(u32::from);
    let first = scalars.next().unwrap_or_default();
    if scalars.next().is_some() {
        let (glyphs, all) = (visible::text(&hit.text), visible::notation_of(&hit.text));
        let first = format!("{}…", visible::notation([first]));
        return vec![first, glyphs.into_owned(), format!("{} ({all})", hit.name)];
    }
    let mut row = members::code_point_row(first);
    if let Some(name) = row.last_mut()
        && !name.to_uppercase().ends_with(&hit.name.to_uppercase())
    {
        *name += &format!(" ({})", hit.name);
    }
    row
}
