//! Shows the members of a set, with their names.

use std::io::{self, Write};

use ucd_answers::members::{counted, name_of, name_of_string};
use ucd_answers::visible;
use ucd_tables::CharSet;

use crate::console::Console;
use crate::table::Table;

/// How many members a summary shows.
const FIRST_FEW: usize = 8;

/// Code point, glyph and name.
pub(crate) fn code_point_row(code_point: u32) -> Vec<String> {
    vec![visible::notation([code_point]), visible::glyph(code_point), name_of(code_point)]
}

/// Code points, glyphs and, if it has one, name.
pub(crate) fn string_row(string: &str) -> Vec<String> {
    let name = name_of_string(string).unwrap_or_default().to_owned();
    match string {
        "" => vec![visible::quoted(string), String::new(), "the empty string".to_owned()],
        _ => vec![visible::notation_of(string), visible::text(string).into_owned(), name],
    }
}

/// `533 code points`, and the number of strings if there are any.
pub(crate) fn size_of(set: &CharSet) -> String {
    let code_points = counted(set.count() as usize, "code point");
    match set.strings().count() {
        0 => code_points,
        strings => format!("{code_points} and {}", counted(strings, "string")),
    }
}

pub(crate) fn print_all(console: &mut Console, table: Table, set: &CharSet) -> io::Result<()> {
    table.print_all(console, rows(set))
}

pub(crate) fn print_first_few(console: &mut Console, set: &CharSet) -> io::Result<()> {
    let total = set.count() as usize + set.strings().count();
    // The "… and N more" line is worth printing only if it hides more rows than are shown.
    let shown = if total <= 2 * FIRST_FEW { total } else { FIRST_FEW };
    Table::indented().print_all(console, rows(set).take(shown))?;
    if shown < total {
        writeln!(console, "  … and {} more; --list shows all", total - shown)?;
    }
    Ok(())
}

fn rows(set: &CharSet) -> impl Iterator<Item = Vec<String>> {
    set.ranges().flatten().map(code_point_row).chain(set.strings().map(string_row))
}
