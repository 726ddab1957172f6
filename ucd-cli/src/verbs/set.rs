//! `ucd set`: evaluates classes at scalar level.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::io::{self, Write};

use ucd_answers::members::counted;
use ucd_answers::pattern::Notation;
use ucd_answers::set::Evaluated;
use ucd_answers::{Query, notes, visible};
use ucd_regex::export::Dialect;
use ucd_tables::{CharSet, Script};

use crate::arguments::SetArguments;
use crate::console::{self, Console, Format};
use crate::failure::Outcome;
use crate::paint::{HEADING, NOTE};
use crate::table::Table;
use crate::{input, members, pattern};

const SCRIPTS_SHOWN: usize = 4;
/// Leaves room for the label of a note in a terminal of 90 columns.
const LINE_LENGTH: usize = 80;
/// What the `c-table` and `rust-table` dialects declare.
const TABLE_NAMES: [&str; 4] = ["class_contains", "contains", "contains_u32", "RANGES"];

pub(crate) fn run(arguments: &SetArguments, console: &mut Console) -> Outcome {
    let is_table = matches!(arguments.to, Some(Dialect::CTable | Dialect::RustTable));
    let mut answered = 0;
    input::answer_each(&arguments.classes, &arguments.decoding, console, |input, console| {
        let query = pattern::query(input, arguments.notation.get())?;
        let evaluated = Evaluated::of(&query, arguments.to)?;
        if console.format == Format::Json {
            return Ok(console.json(&evaluated)?);
        }
        let (set, pattern) = (query.class.as_set(), evaluated.pattern);
        let takes_one_line = arguments.count || pattern.as_ref().is_some_and(|p| !p.contains('\n'));
        answered += 1;
        if answered > 1 && !takes_one_line {
            writeln!(console)?;
        }
        Ok(match pattern {
            Some(table) if is_table && answered > 1 => console.pattern(&numbered(&table, answered)),
            Some(pattern) => console.pattern(&pattern),
            None if arguments.count => writeln!(console, "{}", set.count()),
            None if arguments.ranges => print_ranges(console, set),
            None if arguments.list => members::print_all(console, Table::default(), set),
            None => print_summary(console, &query, arguments.notation.get()),
        }?)
    })?;
    // A script that asks for one table has no use for advice.
    if is_table && (answered > 1 || answered == 1 && console.is_terminal()) {
        console.flush()?;
        console::note("`ucd emit` writes faster tables, under names of your choice");
    }
    Ok(())
}

/// Adds `_number` to each name that `table` declares, so that it compiles beside those before it.
fn numbered(table: &str, number: usize) -> String {
    let ends_word = |character: char| !character.is_ascii_alphanumeric() && character != '_';
    let rename = |piece: &str| {
        let (word, after) = piece.split_at(piece.trim_end_matches(ends_word).len());
        if TABLE_NAMES.contains(&word) {
            format!("{word}_{number}{after}")
        } else {
            piece.to_owned()
        }
    };
    table.split_inclusive(ends_word).map(rename).collect()
}

fn print_ranges(console: &mut Console, set: &CharSet) -> io::Result<()> {
    for range in set.ranges() {
        match range.into_inner() {
            (only, last) if only == last => writeln!(console, "U+{only:04X}")?,
            (first, last) => writeln!(console, "U+{first:04X}..U+{last:04X}")?,
        }
    }
    set.strings().try_for_each(|string| match string {
        "" => writeln!(console, "\"\""),
        _ => writeln!(console, "{}", visible::notation(string.chars().map(u32::from))),
    })
}

fn print_summary(console: &mut Console, query: &Query, notation: Notation) -> io::Result<()> {
    let (painter, set) = (console.painter, query.class.as_set());
    writeln!(console, "{}", painter.paint(HEADING, visible::text(&query.class.to_string())))?;
    if set.count() == 0 {
        writeln!(console, "{}", members::size_of(set))?;
    } else {
        let ranges = counted(set.ranges().count(), "range");
        let strings = match set.strings().count() {
            0 => String::new(),
            count => format!(", and {}", counted(count, "string")),
        };
        let code_points = counted(set.count() as usize, "code point");
        writeln!(console, "{code_points} in {ranges}{strings}")?;
        writeln!(console, "By script: {}", by_script(set))?;
    }
    members::print_first_few(console, set)?;
    for note in notes::about(query, notation) {
        writeln!(
            console,
            "{} {}",
            painter.paint(NOTE, "note:"),
            wrapped(&note).replace('\n', "\n      ")
        )?;
    }
    Ok(())
}

fn by_script(set: &CharSet) -> String {
    let mut counts: HashMap<Script, usize> = HashMap::new();
    let mut scripts = set.ranges().flatten().filter_map(Script::of_u32).peekable();
    while let Some(script) = scripts.next() {
        let run = std::iter::from_fn(|| scripts.next_if_eq(&script)).count();
        *counts.entry(script).or_default() += 1 + run;
    }
    let mut counts: Vec<_> =
        counts.into_iter().map(|(script, n)| (script.long_name(), n)).collect();
    counts.sort_by_key(|&(name, count)| (Reverse(count), name));

    let (shown, others) = counts.split_at(counts.len().min(SCRIPTS_SHOWN));
    let mut parts: Vec<_> = shown.iter().map(|(name, count)| format!("{name} {count}")).collect();
    if !others.is_empty() {
        let total: usize = others.iter().map(|(_, count)| count).sum();
        parts.push(format!("and {total} in {}", counted(others.len(), "other")));
    }
    parts.join(", ")
}

fn wrapped(note: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in note.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < LINE_LENGTH => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines.join("\n")
}
