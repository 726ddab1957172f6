//! Hands a table to the packer, with what we know of real text.

use ucd_pack::code::{Goal, Lookup, Packer, Usage};

use crate::options::Optimize;
use crate::table::{CODE_POINTS, Kind, Table};

/// How often each code point is looked up, in thousandths, in text of many languages. These are
/// estimates: a layout is right for any text, and quickest for text like this.
const TEXT: Usage<'_> = Usage {
    shares: &[
        // ASCII, whose spaces and digits are in text of every script.
        (0x80, 330),
        // The alphabets, from Latin to those of India and Thailand.
        (0x1000, 380),
        // More alphabets, Vietnamese, punctuation and symbols.
        (0x3000, 40),
        // CJK punctuation and kana.
        (0x3100, 40),
        // Han and Hangul.
        (0x1_0000, 150),
        // Emoji, and more scripts.
        (0x2_0000, 59),
        (CODE_POINTS, 1),
    ],
};

/// A table with the lookups that answer for it.
pub(crate) struct Packed<'a> {
    pub(crate) table: &'a Table,
    pub(crate) lookup: Lookup,
    /// For a property whose values are sets: whether the value `set` has the value `member`, at
    /// `set * count + member`, where there are `count` values. It is false where the two are equal.
    pub(crate) membership: Option<Lookup>,
}

impl<'a> Packed<'a> {
    pub(crate) fn new(table: &'a Table, optimize: Optimize) -> Self {
        let goal = match optimize {
            Optimize::Speed => Goal::Speed,
            Optimize::Size => Goal::Size,
        };
        let (packer, content) = (Packer { goal, usage: TEXT }, &table.content);
        let lookup = match content.kind {
            Kind::Mapping => packer.mapping(&content.values),
            _ => packer.table(&content.values, content.otherwise),
        };
        let membership = (content.kind == Kind::Set).then(|| {
            let count = content.constants.len() as u32;
            let mut bits = vec![0; (count * count) as usize];
            for &(set, member) in &content.members {
                bits[(set * count + member) as usize] = 1;
            }
            Packer { goal, usage: Usage { shares: &[(count * count, 1000)] } }.table(&bits, 0)
        });
        Self { table, lookup, membership }
    }
}
