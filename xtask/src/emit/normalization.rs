//! Emits the tables of canonical decomposition and composition.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};

use super::module::Module;
use crate::layout::entries::Canonical;
use crate::layout::hangul::Syllable;
use crate::model::Database;

const BUDGET: usize = 48_000;
/// Real decompositions nest three deep, so this much means a cycle.
const MAX_DEPTH: u32 = 8;

pub(super) fn emit(module: &mut Module, database: &Database) -> Result<()> {
    let is_canonical: Vec<bool> =
        database.values("Decomposition_Type")?.class("Canonical")?.collect();
    let is_excluded: Vec<bool> =
        database.values("Full_Composition_Exclusion")?.class("Yes")?.collect();
    let mappings = database.mapping("Decomposition_Mapping")?.entries.iter();
    let steps: BTreeMap<char, &str> = mappings
        .filter(|&(&from, _)| is_canonical[from as usize] && Syllable::of(from.into()).is_none())
        .map(|(&from, to)| (from, to.as_str()))
        .collect();

    let (mut decompositions, mut compositions) = (Vec::new(), Vec::new());
    let mut numbers = BTreeMap::new();
    for (&from, step) in &steps {
        numbers.insert(u32::from(from), Canonical::FIRST_STORED + decompositions.len() as u32);
        decompositions.push(decompose(from, &steps, 0)?);
        if let ([first, second], false) =
            (&step.chars().collect::<Vec<_>>()[..], is_excluded[from as usize])
        {
            compositions.push(
                [*first, *second, from].iter().fold(0, |all, &part| all << 21 | u64::from(part)),
            );
        }
    }
    compositions.sort_unstable();

    let (classes, quick_check) =
        (database.values("Canonical_Combining_Class")?, database.values("NFC_Quick_Check")?);
    ensure!(
        classes.numbers.len() == classes.names.len(),
        "PropertyValueAliases.txt: a combining class has no number"
    );
    let flags = quick_check.class("Maybe")?.zip(quick_check.class("No")?);
    let entries =
        (0..).zip(&classes.entries).zip(flags).map(|((code_point, &class), (maybe, never))| {
            let flags = (u32::from(maybe) * Canonical::MAYBE_NFC)
                | (u32::from(never) * Canonical::NEVER_NFC);
            let decomposition = match Syllable::of(code_point) {
                Some(_) => Canonical::HANGUL,
                None if is_canonical[code_point as usize] => {
                    numbers.get(&code_point).copied().unwrap_or(0)
                }
                None => 0,
            };
            Canonical::new(
                classes.numbers[usize::from(class)].numerator as u8,
                flags,
                decomposition,
            )
            .0
        });
    module.hot_table("CANONICAL", &entries.collect::<Vec<_>>(), BUDGET);
    module.strings("DECOMPOSITIONS", &decompositions);
    module.array(
        "COMPOSITIONS",
        "u64",
        8,
        &compositions.iter().map(|packed| format!("{packed:#x}")).collect::<Vec<_>>(),
    );
    Ok(())
}

fn decompose(character: char, steps: &BTreeMap<char, &str>, depth: u32) -> Result<String> {
    ensure!(
        depth < MAX_DEPTH,
        "UnicodeData.txt: the decomposition of U+{:04X} never ends",
        u32::from(character)
    );
    match steps.get(&character) {
        Some(step) => step.chars().map(|part| decompose(part, steps, depth + 1)).collect(),
        None => Ok(character.into()),
    }
}
