//! Shows the members of a set, with their names.

use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::LazyLock;

use serde::Serialize;
use ucd_tables::CharSet;
use ucd_tables::names::{self, AliasKind};

use crate::console::Console;
use crate::table::Table;
use crate::visible;

/// How many members a summary shows.
const FIRST_FEW: usize = 8;

/// A named sequence comes last, so that its name wins over that of the same emoji.
static SEQUENCE_NAMES: LazyLock<HashMap<&str, String>> = LazyLock::new(|| {
    let emoji = names::emoji().map(|(text, name)| (text, name.to_owned()));
    emoji.chain(names::sequences().map(|(text, name)| (text, name.to_string()))).collect()
});

/// The JSON of a set.
#[derive(Debug, Serialize)]
pub(crate) struct Members<'a> {
    count: u32,
    ranges: Vec<(u32, u32)>,
    strings: Vec<&'a str>,
}

impl<'a> Members<'a> {
    pub(crate) fn of(set: &'a CharSet) -> Self {
        let ranges = set.ranges().map(|range| range.into_inner()).collect();
        Self { count: set.count(), ranges, strings: set.strings().collect() }
    }
}

/// The character's name, or if it has none, its label and first alias: `<control-000A> LINE FEED`.
pub(crate) fn name_of(code_point: u32) -> String {
    if let Some(name) = names::name_u32(code_point) {
        return name.to_string();
    }
    let label = names::label(code_point).map(|label| format!("<{label}>")).unwrap_or_default();
    let mut aliases = char::from_u32(code_point).into_iter().flat_map(names::aliases);
    match aliases.find(|alias| alias.kind() != AliasKind::Abbreviation) {
        Some(alias) => format!("{label} {}", alias.name()),
        None => label,
    }
}

/// Code point, glyph and name.
pub(crate) fn code_point_row(code_point: u32) -> Vec<String> {
    vec![visible::notation([code_point]), visible::glyph(code_point), name_of(code_point)]
}

/// Code points, glyphs and, if it has one, name.
pub(crate) fn string_row(string: &str) -> Vec<String> {
    let name = SEQUENCE_NAMES.get(string).cloned().unwrap_or_default();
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

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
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
