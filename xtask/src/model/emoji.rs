//! The emoji properties of strings (UTS #51).

use anyhow::Result;

use super::records::Records;
use crate::files::{EMOJI_SEQUENCES, EMOJI_ZWJ_SEQUENCES};
use crate::shared::entries::emoji;

pub(crate) const EMOJI_SETS: [&str; 7] = emoji::SETS;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Emoji {
    pub(crate) text: String,
    /// An index into [`EMOJI_SETS`].
    pub(crate) set: usize,
    /// Given only for those of several scalars.
    pub(crate) name: Option<String>,
}

/// All of them, sorted by text.
pub(super) fn read(records: &Records<'_>) -> Result<Vec<Emoji>> {
    let mut all = Vec::new();
    for file in [EMOJI_SEQUENCES, EMOJI_ZWJ_SEQUENCES] {
        for record in records.document(file)?.rows() {
            let property = record.field(1)?;
            let set = EMOJI_SETS[..emoji::UNION].iter().position(|&set| set == property);
            let set = set
                .ok_or_else(|| record.error(format_args!("unknown emoji property `{property}`")))?;
            if record.field(0)?.contains(' ') {
                let (text, name) = (record.string(0)?, record.field(2)?.replace(r"\x{23}", "#"));
                if text.len() > emoji::MAX_BYTES {
                    return Err(
                        record.error("the sequence is longer than the runtime has room for")
                    );
                }
                all.push(Emoji { text, set, name: Some(name) });
            } else {
                for code_point in record.range()? {
                    all.push(Emoji { text: record.scalar(code_point)?.into(), set, name: None });
                }
            }
        }
    }
    all.sort();
    Ok(all)
}
