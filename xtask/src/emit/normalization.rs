//! Emits the tables of decomposition and composition.

use std::collections::BTreeSet;

use anyhow::Result;

use super::module::{Build, Module};
use super::normalizer::Normalizer;
use super::replacements::{self, Records, marks_and};
use crate::layout::entries::{RecordHead, composition};
use crate::layout::perfect_hash::hash_of_number;
use crate::model::Database;
use crate::pack;

const CANONICAL_BUDGET: usize = 32_000;
const COMPATIBLE_BUDGET: usize = 52_000;
/// The flags of the characters that NFD and NFKD must process rather than copy.
pub(super) const DECOMPOSING: u8 = RecordHead::REPLACED | RecordHead::SYLLABLE;
/// The flags of the characters that NFC and NFKC must process rather than copy.
const COMPOSING: u8 = RecordHead::MAYBE_COMPOSED | RecordHead::NEVER_COMPOSED;

pub(super) fn emit(module: &mut Module, database: &Database, forms: &Normalizer) -> Result<()> {
    let mut canonical = forms.records(&forms.canonical);
    flag(&mut canonical, RecordHead::NEVER_COMPOSED, members(database, "NFC_Quick_Check", "No")?);
    replacements::emit(module, "CANONICAL", &canonical, CANONICAL_BUDGET)?;
    replacements::emit_sieve(module, "NFD", marks_and(&canonical, DECOMPOSING));
    replacements::emit_sieve(module, "NFC", marks_and(&canonical, COMPOSING));

    let mut compatible = forms.records(&forms.compatible);
    flag(&mut compatible, RecordHead::NEVER_COMPOSED, members(database, "NFKC_Quick_Check", "No")?);
    replacements::emit(module, "COMPATIBLE", &compatible, COMPATIBLE_BUDGET)?;
    replacements::emit_sieve(module, "NFKD", marks_and(&compatible, DECOMPOSING));
    replacements::emit_sieve(module, "NFKC", marks_and(&compatible, COMPOSING));

    let foldings = &database.mapping("NFKC_Casefold")?.entries;
    let mut folded = forms.canonical.clone();
    folded.extend(foldings.iter().map(|(&from, to)| (from, forms.nfd(to))));
    let mut casefold = forms.records(&folded);
    flag(&mut casefold, RecordHead::NEVER_COMPOSED, foldings.keys().copied());
    replacements::emit(module, "CASEFOLD", &casefold, COMPATIBLE_BUDGET)?;
    replacements::emit_sieve(module, "NFKC_CASEFOLD", marks_and(&casefold, COMPOSING));

    let pairs = forms.compositions();
    let hashes = Vec::from_iter(pairs.keys().map(|&pair| hash_of_number(pair)));
    module.table("COMPOSITION_INDEX", Build::Any, pack::perfect_hash(&hashes)?);
    let entry = |(&pair, &composite)| format!("{:#x}", composition::entry(pair, composite));
    module.array("COMPOSITIONS", "u64", 8, &Vec::from_iter(pairs.iter().map(entry)));
    Ok(())
}

/// The characters that have this value of a property.
pub(super) fn members(database: &Database, property: &str, value: &str) -> Result<BTreeSet<char>> {
    let class = (0..).zip(database.values(property)?.class(value)?);
    Ok(class.filter(|&(_, is_member)| is_member).filter_map(|(at, _)| char::from_u32(at)).collect())
}

fn flag(records: &mut Records, flag: u8, characters: impl IntoIterator<Item = char>) {
    for character in characters {
        records.entry(character).or_default().head.flags |= flag;
    }
}
