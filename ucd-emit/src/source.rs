//! The result of emitting: the generated text, and a summary of each table.

use std::fmt;

use ucd_pack::code::{Lookup, Statement};

use crate::packed::Packed;
use crate::table::Kind;

/// A generated source file, as returned by [`Emitter::emit`](crate::Emitter::emit).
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
    /// Returns the text of the file. Its lines end in a line feed.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Returns a summary of each table, in the order in which the tables were given.
    pub fn tables(&self) -> &[Summary] {
        &self.tables
    }
}

/// The name, kind and size of one table of a [`Source`].
///
/// `Display` prints the size and the number of array reads in a lookup, as in
/// `fold: 5997 bytes, 3 loads`.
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

    /// Returns the name of the table's lookup function.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Returns the kind of value that the lookup function returns.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// Returns the size in bytes of the table's arrays, not counting its code or the names of its
    /// values.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Returns the names of the table's values, indexed by the lookup function's result.
    ///
    /// For [`Kind::Masks`] these are the names of the bits, from the lowest. The list is empty for
    /// a class, for a mapping, and for numbers if any exceeds 255.
    pub fn values(&self) -> &[String] {
        &self.values
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {} bytes, {}", self.name, self.bytes, self.loads)
    }
}

/// Describes the worst-case loads of each piece, as in "2 loads, and up to 9 loads from U+20000".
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
