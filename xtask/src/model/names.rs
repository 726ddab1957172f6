//! Character names, aliases and named sequences.

use std::collections::{BTreeMap, HashSet};
use std::ops::RangeInclusive;

use anyhow::Result;
use ucd_parse::NameAlias;

use super::records::{Coverage, Records};
use crate::files;
use crate::layout::entries::naming::ALIAS_KINDS;
use crate::layout::loose::Key;
use crate::layout::phrases;
use crate::reader::Record;

#[derive(Debug, Default)]
pub(crate) struct Names {
    /// The names that DerivedName.txt spells out, including those of Hangul syllables.
    pub(crate) spelt: BTreeMap<u32, String>,
    /// Ranges whose names are a prefix, a hyphen and the code point.
    pub(crate) computed: Vec<(RangeInclusive<u32>, String)>,
    /// The aliases in code point order, each with its index in [`ALIAS_KINDS`].
    pub(crate) aliases: Vec<(u32, String, usize)>,
    /// Text and name.
    pub(crate) sequences: Vec<(String, String)>,
}

impl Names {
    pub(crate) fn name(&self, code_point: u32) -> Option<String> {
        self.spelt.get(&code_point).cloned().or_else(|| {
            let (_, prefix) =
                self.computed.iter().find(|(range, _)| range.contains(&code_point))?;
            Some(format!("{prefix}-{code_point:04X}"))
        })
    }
}

fn checked(name: &str, record: &Record<'_>) -> Result<String> {
    let is_plain = name.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b' ' | b'-'));
    let fits = name.len() <= phrases::MAX_LEN
        && phrases::words(name).all(|word| word.len() <= phrases::STRIDE);
    if name.is_empty() || !is_plain || !fits {
        return Err(record.error(format_args!(
            "`{name}` is not a name: up to {} capitals, digits, spaces and hyphens",
            phrases::MAX_LEN
        )));
    }
    Ok(name.to_owned())
}

pub(super) fn read(records: &Records<'_>) -> Result<Names> {
    let mut names = Names::default();
    let mut keys = HashSet::new();
    let mut unique = |name: &str, record: &Record<'_>| {
        if !keys.insert(Key::of_name(name).map(|key| key.as_str().to_owned())) {
            return Err(record.error(format_args!("`{name}` loosely matches an earlier name")));
        }
        checked(name, record)
    };
    let mut named = Coverage::new();
    for record in records.document(files::NAMES)?.rows() {
        let (range, name) = (record.range()?, record.field(1)?);
        named.claim(&record)?;
        if let Some(prefix) = name.strip_suffix("-*") {
            checked(&format!("{prefix}-10FFFF"), &record)?;
            names.computed.push((range, prefix.to_owned()));
        } else {
            for code_point in range {
                names.spelt.insert(record.scalar(code_point)?.into(), unique(name, &record)?);
            }
        }
    }
    for (record, alias) in records.document(files::NAME_ALIASES)?.parsed::<NameAlias>()? {
        let label = record.field(2)?;
        let kind = ALIAS_KINDS.iter().position(|&kind| kind == label);
        let kind =
            kind.ok_or_else(|| record.error(format_args!("unknown kind of alias `{label}`")))?;
        names.aliases.push((
            record.scalar(alias.codepoint.value())?.into(),
            unique(&alias.alias, &record)?,
            kind,
        ));
    }
    names.aliases.sort_by_key(|alias| alias.0);
    for record in records.document(files::NAMED_SEQUENCES)?.rows() {
        let text = record.string(1)?;
        if text.chars().count() < 2 {
            return Err(record.error("a named sequence should have two code points or more"));
        }
        names.sequences.push((text, unique(record.field(0)?, &record)?));
    }
    Ok(names)
}
