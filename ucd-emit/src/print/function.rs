//! Language-independent descriptions of the functions that are generated for a table.

use ucd_pack::Column;
use ucd_pack::code::Lookup;

use crate::identifier::Words;
use crate::table::{Constant, Kind, Table};

/// A generated function that takes one number and runs a lookup.
pub(super) struct Function<'a> {
    pub(super) table: &'a Table,
    pub(super) lookup: &'a Lookup,
    /// The function's name, to which a language may add a prefix if the function is private.
    pub(super) name: String,
    pub(super) is_public: bool,
    /// The kind of value that the function returns.
    pub(super) kind: Kind,
    /// The function's doc comment: one sentence, with no user input but identifiers.
    pub(super) doc: String,
}

impl<'a> Function<'a> {
    pub(super) fn public(table: &'a Table, lookup: &'a Lookup) -> Self {
        let (name, kind, subject) =
            (table.name.clone(), table.content.kind, &table.content.subject);
        let doc = match kind {
            Kind::Class => "Tells whether a code point is in the class.".to_owned(),
            Kind::Masks => {
                "Gives a bit for each of the classes that a code point is in.".to_owned()
            }
            Kind::Mapping => {
                format!("Gives the {subject} of a code point, or else that code point.")
            }
            _ => format!("Gives the {subject} of a code point."),
        };
        Self { table, lookup, name, is_public: true, kind, doc }
    }

    /// Describes the private helper that [`Has`] calls.
    pub(super) fn pairs(table: &'a Table, lookup: &'a Lookup) -> Self {
        let (name, count) = (format!("{}_pairs", table.name), table.content.constants.len());
        let doc =
            format!("Tells whether a set of several has a member, given `set * {count} + member`.");
        Self { table, lookup, name, is_public: false, kind: Kind::Class, doc }
    }

    /// Lists the function's arrays, each with a unique name.
    pub(super) fn arrays(&self) -> impl Iterator<Item = (String, &'a Column)> {
        self.lookup.pieces.iter().enumerate().flat_map(|(number, piece)| {
            piece
                .arrays()
                .into_iter()
                .map(move |array| (array_name(number, array.role), &array.column))
        })
    }

    /// The function's name in a language that marks a private one with an underscore.
    pub(super) fn underscored_name(&self) -> String {
        format!("{}{}", if self.is_public { "" } else { "_" }, self.name)
    }
}

/// Names an array of the given piece: `top` in the first piece, and `high_top` in the second.
pub(super) fn array_name(piece: usize, role: &str) -> String {
    "high_".repeat(piece) + role
}

/// Formats the elements of an array.
pub(super) fn elements(column: &Column) -> impl Iterator<Item = String> {
    let is_wide = column.width() > 16;
    column
        .values()
        .iter()
        .map(move |&value| if is_wide { number(value) } else { value.to_string() })
}

/// Formats a number, in hexadecimal if it exceeds a byte.
pub(super) fn number(value: u32) -> String {
    if value < 0x100 { value.to_string() } else { format!("0x{value:X}") }
}

/// The function `NAME_has`, which is `own == member || pairs(own * count + member)`.
pub(super) struct Has<'a> {
    pub(super) pairs: &'a Function<'a>,
    pub(super) name: String,
    pub(super) doc: String,
    /// The name of the function that returns a code point's set.
    pub(super) lookup: &'a str,
    pub(super) count: usize,
    /// The names of the two parameters and the one local variable, chosen not to shadow `lookup`.
    pub(super) variables: [String; 3],
}

impl<'a> Has<'a> {
    pub(super) fn new(pairs: &'a Function<'a>) -> Self {
        let Table { name, content, .. } = pairs.table;
        let variable =
            |usual: &str| if usual == name { format!("{usual}_") } else { usual.to_owned() };
        Self {
            pairs,
            name: format!("{name}_has"),
            doc: format!("Tells whether the {} of a code point has a member.", content.subject),
            lookup: name,
            count: content.constants.len(),
            variables: ["code_point", "member", "own"].map(variable),
        }
    }
}

/// Returns the doc comment of the function `NAME_name`.
pub(super) fn names_doc(table: &Table) -> String {
    format!("Gives the name of a result of `{}`, or an empty string.", table.name)
}

/// The name of a constant in the languages that write it as `CATEGORY_UPPERCASE_LETTER`.
pub(super) fn upper_snake(table: &Table, constant: &Constant) -> String {
    Words::of_identifier(&table.name).then(&constant.words).upper_snake()
}
