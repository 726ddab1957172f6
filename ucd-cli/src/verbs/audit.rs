//! `ucd audit`: checks identifiers for spoofing, by UTS #39.

use std::io::{self, Write};

use ucd_answers::audit::{Auditor, Suspect, Verdict};
use ucd_answers::visible;
use ucd_tables::grapheme;
use ucd_tables::width;

use crate::arguments::AuditArguments;
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::paint::{HEADING, NOTE};
use crate::table::Table;
use crate::{input, members};

/// The longest name, in characters, that gets carets. A longer one would wrap and misalign them.
const LONGEST_MARKED: usize = 200;

pub(crate) fn run(arguments: &AuditArguments, console: &mut Console) -> Outcome {
    let auditor = Auditor::new()?;
    input::answer_each(&arguments.names, &arguments.decoding, console, |input, console| {
        let verdict = auditor.audit(input);
        Ok(match console.format {
            Format::Json => console.json(&verdict),
            Format::Text => print(&verdict, console),
        }?)
    })
}

fn print(verdict: &Verdict, console: &mut Console) -> io::Result<()> {
    let Verdict { input, restriction_level, suspects, .. } = verdict;
    let painter = console.painter;
    write!(console, "{}: {restriction_level}", painter.paint(HEADING, visible::quoted(input)))?;
    for (holds, remark) in
        [(verdict.mixed_script, "mixed scripts"), (verdict.mixed_numbers, "mixed numbers")]
    {
        if holds {
            write!(console, ", {remark}")?;
        }
    }
    writeln!(console, "; skeleton {}", visible::quoted(&verdict.skeleton))?;
    if !suspects.is_empty() && input.chars().nth(LONGEST_MARKED).is_none() {
        // The leading space aligns with the opening quote.
        writeln!(console, " {}", painter.paint(NOTE, carets(input, suspects)))?;
    }
    let rows = suspects.iter().map(|suspect| {
        let mut row = members::code_point_row(suspect.code_point);
        row.push(suspect.explanation());
        row
    });
    Table::indented().print_all(console, rows)
}

/// Marks each cluster of `name` that holds a suspect, as wide as that cluster is shown.
fn carets(name: &str, suspects: &[Suspect]) -> String {
    let (mut line, mut end) = (String::new(), 0);
    for cluster in grapheme::segments(name) {
        let span = end..end + cluster.len();
        end = span.end;
        let is_marked =
            suspects.iter().flat_map(|suspect| &suspect.offsets).any(|at| span.contains(at));
        line += &if is_marked { "^" } else { " " }.repeat(width::of(&visible::text(cluster)));
    }
    line.trim_end().to_owned()
}
