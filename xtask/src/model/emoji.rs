//! The emoji properties of strings, and the emoji variation sequences (UTS #51).

use std::collections::BTreeMap;

use anyhow::Result;

use super::records::Records;
use crate::files::{EMOJI_SEQUENCES, EMOJI_ZWJ_SEQUENCES};
use crate::layout::entries::emoji;
use crate::reader::{Document, Record};

pub(crate) const EMOJI_SETS: [&str; 7] = emoji::SETS;
pub(crate) const TEXT_SELECTOR: char = '\u{FE0E}';
pub(crate) const EMOJI_SELECTOR: char = '\u{FE0F}';

#[derive(Clone, Debug)]
pub(crate) struct Emoji {
    pub(crate) text: String,
    /// An index into [`EMOJI_SETS`].
    pub(crate) set: usize,
    /// The name, which only a sequence of several scalars has.
    pub(crate) name: Option<String>,
}

/// Reads every emoji, sorted by text.
pub(super) fn read(records: &Records<'_>) -> Result<Vec<Emoji>> {
    let mut all = BTreeMap::new();
    for file in [EMOJI_SEQUENCES, EMOJI_ZWJ_SEQUENCES] {
        for record in records.document(file)?.rows() {
            let property = record.field(1)?;
            let set = EMOJI_SETS[..emoji::UNION].iter().position(|&set| set == property);
            let set = set
                .ok_or_else(|| record.error(format_args!("unknown emoji property `{property}`")))?;
            let mut add = |text: String, name| match all.insert(text, (set, name)) {
                None => Ok(()),
                Some(_) => Err(record.repetition()),
            };
            if record.field(0)?.contains(' ') {
                let (text, name) = (record.string(0)?, record.field(2)?.replace(r"\x{23}", "#"));
                if text.len() > emoji::MAX_BYTES {
                    return Err(
                        record.error("the sequence is longer than the runtime has room for")
                    );
                }
                add(text, Some(name))?;
            } else {
                for code_point in record.range()? {
                    add(record.scalar(code_point)?.into(), None)?;
                }
            }
        }
    }
    Ok(all.into_iter().map(|(text, (set, name))| Emoji { text, set, name }).collect())
}

/// Reads emoji-variation-sequences.txt as pairs of a base and a variation selector.
pub(super) fn read_variations(document: &Document) -> Result<Vec<(char, char)>> {
    let read = |record: Record<'_>| match Vec::from_iter(record.string(0)?.chars())[..] {
        [base, selector @ (TEXT_SELECTOR | EMOJI_SELECTOR)] => Ok((base, selector)),
        _ => Err(record.error("expected one code point, and then FE0E or FE0F")),
    };
    document.rows().map(read).collect()
}
