//! Aligned columns, in bounded memory.

use std::io::{self, Write};

use anstyle::Style;
use ucd_tables::width;

use crate::console::Console;
use crate::paint::{ACCENT, HEADING};

/// Rows are aligned about this many bytes at a time. Columns only ever widen.
const BATCH_BYTES: usize = 256 << 10;
/// A wider cell overflows, rather than pad every other row. The longest name fits.
const WIDEST: usize = 96;
const GAP: usize = 2;

#[derive(Debug, Default)]
pub(crate) struct Table {
    header: Option<Vec<String>>,
    rows: Vec<Vec<String>>,
    pending_bytes: usize,
    widths: Vec<usize>,
    indent: usize,
}

impl Table {
    /// The header is printed only if a row follows.
    pub(crate) fn with_header<'a>(titles: impl IntoIterator<Item = &'a str>) -> Self {
        Self { header: Some(titles.into_iter().map(str::to_owned).collect()), ..Self::default() }
    }

    pub(crate) fn indented() -> Self {
        Self { indent: 2, ..Self::default() }
    }

    pub(crate) fn push(&mut self, console: &mut Console, row: Vec<String>) -> io::Result<()> {
        self.pending_bytes += row.iter().map(String::len).sum::<usize>();
        self.rows.push(row);
        if self.pending_bytes > BATCH_BYTES { self.print(console) } else { Ok(()) }
    }

    pub(crate) fn print_all(
        mut self,
        console: &mut Console,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> io::Result<()> {
        rows.into_iter().try_for_each(|row| self.push(console, row))?;
        self.print(console)
    }

    /// Prints the rows that have not been printed yet.
    pub(crate) fn print(&mut self, console: &mut Console) -> io::Result<()> {
        if self.rows.is_empty() {
            return Ok(());
        }
        self.pending_bytes = 0;
        let header = self.header.take();
        for row in header.iter().chain(&self.rows) {
            self.widths.resize(self.widths.len().max(row.len()), 0);
            for (widest, width) in
                self.widths.iter_mut().zip(row.iter().map(|cell| width::of(cell)))
            {
                if width <= WIDEST {
                    *widest = width.max(*widest);
                }
            }
        }
        if let Some(header) = header {
            self.print_row(console, &header, [HEADING, HEADING])?;
        }
        let rows = std::mem::take(&mut self.rows);
        rows.iter().try_for_each(|row| self.print_row(console, row, [ACCENT, Style::new()]))
    }

    fn print_row(
        &self,
        console: &mut Console,
        row: &[String],
        [first, others]: [Style; 2],
    ) -> io::Result<()> {
        // Padding waits for the next cell, so that no line ends in blanks.
        let mut padding = self.indent;
        for (column, (cell, width)) in row.iter().zip(&self.widths).enumerate() {
            if !cell.is_empty() {
                let painted = console.painter.paint(if column == 0 { first } else { others }, cell);
                write!(console, "{}{painted}", " ".repeat(padding))?;
                padding = 0;
            }
            if *width > 0 || !cell.is_empty() {
                padding += width.saturating_sub(width::of(cell)) + GAP;
            }
        }
        writeln!(console)
    }
}
