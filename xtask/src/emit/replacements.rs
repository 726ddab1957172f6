//! Emits the tables for converting whole texts: a record for each character that a conversion
//! affects, and *sieves*, the sets that let a scan skip all other characters.

use std::collections::{BTreeMap, HashMap};

use anyhow::{Context, Result};

use super::module::{Build, Module};
use crate::catalog::BIT_TABLE;
use crate::layout::code_point::CodePoint;
use crate::layout::entries::{Leads, RecordHead};
use crate::pack::{self, Packed};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Record {
    /// The record's header, whose `len` is filled in when it is written.
    pub(super) head: RecordHead,
    pub(super) replacement: String,
}

/// The record of each affected character. Any other character has the empty record.
pub(super) type Records = BTreeMap<char, Record>;

/// Emits `NAME_RECORDS`, and `NAME_OFFSETS` in about `budget` bytes.
pub(super) fn emit(
    module: &mut Module,
    name: &str,
    records: &Records,
    budget: usize,
) -> Result<()> {
    let empty = Record::default();
    let mut bytes = empty.head.write().to_vec();
    let mut known = HashMap::from([(&empty, 0)]);
    let mut offsets = vec![0; CodePoint::COUNT as usize];
    for (&character, record) in records {
        let len = record.replacement.len().try_into().with_context(|| {
            format!("{name}: the replacement of U+{:04X} is too long", u32::from(character))
        })?;
        offsets[character as usize] = *known.entry(record).or_insert_with(|| {
            let offset = bytes.len() as u32;
            bytes.extend(RecordHead { len, ..record.head }.write());
            bytes.extend(record.replacement.bytes());
            offset
        });
    }
    bytes.extend([0; RecordHead::PADDING]);
    let layout = format!("{} records", known.len());
    module.table(&format!("{name}_RECORDS"), Build::Any, Packed { bytes, layout });
    module.small_table(&format!("{name}_OFFSETS"), &offsets, budget);
    Ok(())
}

/// Emits `NAME_SIEVE`: the set of `members`, its ASCII part, and what lead bytes say of it.
pub(super) fn emit_sieve(module: &mut Module, name: &str, members: impl Iterator<Item = char>) {
    let mut bits = vec![0; CodePoint::COUNT as usize];
    members.for_each(|member| bits[member as usize] = 1);
    let word = |first: u32| {
        bits[first as usize..][..64].iter().rfold(0u64, |word, &bit| word << 1 | u64::from(bit))
    };
    let Leads { full, empty } = Leads::of(|first| Some(word(first.get())));
    module.table(&format!("{name}_SIEVE_BITS"), Build::Any, pack::fastest(&bits, BIT_TABLE));
    module.item(&format!(
        "pub const {name}_SIEVE: (&[u8], [u64; 2], [u64; 2]) =\n    \
         (&{name}_SIEVE_BITS, [{:#x}, {:#x}], [{full:#x}, {empty:#x}]);",
        word(0),
        word(64)
    ));
}

/// The characters whose record has any of `flags`, and the marks.
pub(super) fn marks_and(records: &Records, flags: u8) -> impl Iterator<Item = char> {
    let is_member = move |head: RecordHead| head.has(flags) || head.first_class != 0;
    records.iter().filter(move |(_, record)| is_member(record.head)).map(|(&member, _)| member)
}
