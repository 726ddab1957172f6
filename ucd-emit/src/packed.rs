//! Runs the packer on a table, with an estimate of which code points are looked up most.

use ucd_pack::code::{Goal, Lookup, Packer, Usage};

use crate::options::Optimize;
use crate::table::{CODE_POINTS, Kind, Table};

/// How often each range of code points is looked up in multilingual text, in thousandths. These
/// estimates affect only speed: a layout is correct for any text.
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

/// A table and its packed lookups.
pub(crate) struct Packed<'a> {
    pub(crate) table: &'a Table,
    pub(crate) lookup: Lookup,
    /// For a set-valued property, a table of bits that says whether the value `set` contains the
    /// value `member`. It is indexed by `set * count + member`, where there are `count` values, and
    /// is false where the two are equal.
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
