//! `ucd search`: finds characters, sequences and emoji by the words of their names.

mod candidates;
mod rank;

use std::collections::HashSet;

use serde::Serialize;
use ucd_tables::names;

use self::candidates::Kind;
use self::rank::{Fit, Rank, Words};
use crate::arguments::SearchArguments;
use crate::console::{self, Console, Format};
use crate::failure::{Failure, Outcome, Status};
use crate::table::Table;
use crate::{members, visible};

/// The default number of hits on a terminal: about one screen.
const TERMINAL_LIMIT: usize = 40;

/// The fields are in the order that ranks hits.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Hit {
    rank: Rank,
    text: String,
    kind: Kind,
    name: String,
}

#[derive(Debug, Serialize)]
struct Answer<'a> {
    code_points: Vec<u32>,
    text: &'a str,
    name: &'a str,
    kind: Kind,
}

pub(crate) fn run(arguments: &SearchArguments, console: &mut Console) -> Outcome {
    let input = arguments.words.join(" ");
    let Some(words) = Words::new(&input) else {
        let message = "there is no word to search for; `ucd char` describes a character";
        return Err(Failure::new(message).at(&input, 0..input.len()).into());
    };
    let hits = find(&words);
    if hits.is_empty() {
        return Err(nothing_found(&input).into());
    }

    let in_terminal = console.format == Format::Text && console.is_terminal();
    let usual_limit = if in_terminal { TERMINAL_LIMIT } else { usize::MAX };
    let mut best = hits.iter().take(arguments.limit.map_or(usual_limit, |limit| limit as usize));
    match console.format {
        Format::Json => best.try_for_each(|Hit { text, kind, name, .. }| {
            let code_points = text.chars().map(u32::from).collect();
            console.json(&Answer { code_points, text, name, kind: *kind })
        })?,
        Format::Text => Table::default().print_all(console, best.map(row))?,
    }
    if arguments.limit.is_none() && hits.len() > usual_limit {
        console.flush()?;
        let total = hits.len();
        console::note(&format!("these are the best {usual_limit}; `--limit {total}` shows all"));
    }
    Ok(())
}

/// The best name of each character or sequence that has a matching one, best first.
fn find(words: &Words) -> Vec<Hit> {
    let mut hits = Vec::new();
    candidates::for_each(words, |text, name, kind| {
        if let Some(rank) = words.rank(name) {
            hits.push(Hit { rank, text: text.to_owned(), kind, name: name.to_owned() });
        }
    });

    // Matches inside a word, such as `cat` in MULTIPLICATION, are kept only if there are no better ones.
    if hits.iter().any(|hit| hit.rank.fit < Fit::Inside) {
        hits.retain(|hit| hit.rank.fit < Fit::Inside);
    }
    hits.sort_unstable();
    let mut seen = HashSet::new();
    hits.retain(|hit| seen.insert(hit.text.clone()));
    hits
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

fn nothing_found(input: &str) -> Failure {
    let near: Vec<String> = match names::lookup(input) {
        Ok(named) => named.as_code_point().map(members::name_of).into_iter().collect(),
        Err(error) => error.suggestions().map(|name| name.to_string()).collect(),
    };
    let remedy = match near.as_slice() {
        [] => "try fewer or shorter words".to_owned(),
        names => format!("did you mean {}?", names.join(" or ")),
    };
    let message = format!("no name has all the words of `{input}`; {remedy}");
    Failure::new(message).with_status(Status::NothingFound)
}
