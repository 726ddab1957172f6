//! The functions of a table, as every language sees them.

use ucd_pack::Column;
use ucd_pack::code::Lookup;

use crate::identifier::Words;
use crate::table::{Constant, Kind, Table};

/// A function of one number, which runs a lookup.
pub(super) struct Function<'a> {
    pub(super) table: &'a Table,
    pub(super) lookup: &'a Lookup,
    /// A language may mark the name of a private function further.
    pub(super) name: String,
    pub(super) is_public: bool,
    /// What the function gives.
    pub(super) kind: Kind,
    /// One sentence, which holds no text of the user's but identifiers.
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

    /// The private function behind [`Has`].
    pub(super) fn pairs(table: &'a Table, lookup: &'a Lookup) -> Self {
        let (name, count) = (format!("{}_pairs", table.name), table.content.constants.len());
        let doc =
            format!("Tells whether a set of several has a member, given `set * {count} + member`.");
        Self { table, lookup, name, is_public: false, kind: Kind::Class, doc }
    }

    /// Each array, with a name that no other array of the function has.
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

/// Names an array of the piece with this number.
pub(super) fn array_name(piece: usize, role: &str) -> String {
    "high_".repeat(piece) + role
}

/// Spells the elements of an array.
pub(super) fn elements(column: &Column) -> impl Iterator<Item = String> {
    let is_wide = column.width() > 16;
    column
        .values()
        .iter()
        .map(move |&value| if is_wide { number(value) } else { value.to_string() })
}

/// Spells a number, in hexadecimal if it is more than a byte.
pub(super) fn number(value: u32) -> String {
    if value < 0x100 { value.to_string() } else { format!("0x{value:X}") }
}

/// The function `NAME_has`, which is `own == member || pairs(own * count + member)`.
pub(super) struct Has<'a> {
    pub(super) pairs: &'a Function<'a>,
    pub(super) name: String,
    pub(super) doc: String,
    /// The function that gives a code point's set.
    pub(super) lookup: &'a str,
    pub(super) count: usize,
    /// The names of its two parameters and its one variable, none of which hides `lookup`.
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

/// The sentence above the function `NAME_name`.
pub(super) fn names_doc(table: &Table) -> String {
    format!("Gives the name of a result of `{}`, or an empty string.", table.name)
}

/// The name of a constant in the languages that write it as `CATEGORY_UPPERCASE_LETTER`.
pub(super) fn upper_snake(table: &Table, constant: &Constant) -> String {
    Words::of_identifier(&table.name).then(&constant.words).upper_snake()
}
