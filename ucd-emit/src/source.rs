//! The file that was written, and what is in it.

use std::fmt;

use ucd_pack::code::{Lookup, Statement};

use crate::packed::Packed;
use crate::table::Kind;

/// A source file.
///
/// ```
/// use ucd_emit::{Emitter, Language, Table};
///
/// let source = Emitter::new(Language::Python).emit(&[Table::new("fold", "scf")?])?;
/// assert!(source.text().contains("def fold(code_point: int) -> int:"));
/// assert_eq!(source.tables()[0].name(), "fold");
/// # Ok::<(), ucd_emit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) text: String,
    pub(crate) tables: Vec<Summary>,
}

impl Source {
    /// The text of the file, whose lines end in a line feed.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Describes each table, in the order in which they were asked for.
    pub fn tables(&self) -> &[Summary] {
        &self.tables
    }
}

/// Describes one table of a [`Source`]. `Display` prints a line with its bytes and its loads.
///
/// ```
/// use ucd_emit::{Emitter, Kind, Language, Table};
///
/// let source = Emitter::new(Language::C).emit(&[Table::new("joining", "jt")?])?;
/// let summary = &source.tables()[0];
/// assert_eq!((summary.kind(), summary.values().len()), (Kind::Enumerated, 6));
/// assert!(summary.to_string().starts_with(&format!("joining: {} bytes, ", summary.bytes())));
/// # Ok::<(), ucd_emit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Summary {
    name: String,
    kind: Kind,
    bytes: usize,
    values: Vec<String>,
    loads: String,
}

impl Summary {
    pub(crate) fn of(Packed { table, lookup, membership }: &Packed<'_>) -> Self {
        Self {
            name: table.name.clone(),
            kind: table.content.kind,
            bytes: lookup.bytes() + membership.as_ref().map_or(0, Lookup::bytes),
            values: table.content.value_names(),
            loads: describe_loads(lookup, &table.content.values),
        }
    }

    /// The name of the table's function.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What the function gives.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The bytes of the table's arrays, without its code and the names of its values.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// The name of each result, in the order of their numbers. For [`Kind::Masks`] it has the name
    /// of each bit, from the lowest. It is empty for a class, a mapping, and numbers past 255.
    pub fn values(&self) -> &[String] {
        &self.values
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {} bytes, {}", self.name, self.bytes, self.loads)
    }
}

/// Tells the most loads that each piece takes, as in "2 loads, and up to 9 loads from U+20000".
fn describe_loads(lookup: &Lookup, values: &[u32]) -> String {
    let (mut parts, mut start) = (Vec::new(), 0);
    for piece in &lookup.pieces {
        // A scan is longest at the end of a run.
        let runs = ucd_pack::runs_of(&values[start as usize..piece.end as usize]);
        let most =
            runs.iter().map(|run| lookup.evaluate(start + run.last).loads).max().unwrap_or(0);
        let scans = piece.statements.iter().any(|step| matches!(step, Statement::While(..)));
        let (bound, plural) = (if scans { "up to " } else { "" }, if most == 1 { "" } else { "s" });
        let place = if start == 0 { String::new() } else { format!(" from U+{start:04X}") };
        parts.push(format!("{bound}{most} load{plural}{place}"));
        start = piece.end;
    }
    parts.join(", and ")
}
