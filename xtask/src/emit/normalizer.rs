//! A naive normalizer, with which the generator precomputes full decompositions and compositions.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use super::normalization::members;
use super::replacements::{Record, Records};
use crate::layout::entries::{RecordHead, composition};
use crate::layout::hangul::{self, Syllable};
use crate::model::Database;

/// The nesting depth at which a decomposition is taken to be a cycle. Real ones nest three deep.
const MAX_DEPTH: u32 = 8;

/// The replacement of each character, in NFD. Hangul syllables are left out, since they decompose
/// by arithmetic.
pub(super) type Decompositions = BTreeMap<char, String>;

#[derive(Debug)]
pub(super) struct Normalizer {
    pub(super) canonical: Decompositions,
    pub(super) compatible: Decompositions,
    /// The combining classes other than 0.
    classes: BTreeMap<char, u8>,
    /// The characters whose NFC_Quick_Check is Maybe.
    composing: BTreeSet<char>,
    /// The primary composites, by their NFD forms.
    composites: BTreeMap<String, char>,
}

impl Normalizer {
    pub(super) fn new(database: &Database) -> Result<Self> {
        let classes = database.values("Canonical_Combining_Class")?;
        ensure!(
            classes.numbers.len() == classes.names.len(),
            "PropertyValueAliases.txt: a combining class has no number"
        );
        let number = |&class: &u16| classes.numbers[usize::from(class)].numerator as u8;
        let marks = (0..).zip(classes.entries.iter().map(number)).filter(|&(_, class)| class != 0);
        let mut normalizer = Self {
            canonical: Decompositions::new(),
            compatible: Decompositions::new(),
            classes: marks.filter_map(|(at, class)| Some((char::from_u32(at)?, class))).collect(),
            composing: members(database, "NFC_Quick_Check", "Maybe")?,
            composites: BTreeMap::new(),
        };

        let mut steps = database.mapping("Decomposition_Mapping")?.entries.clone();
        normalizer.compatible = normalizer.in_full(&steps)?;
        let is_canonical = members(database, "Decomposition_Type", "Canonical")?;
        steps.retain(|from, _| is_canonical.contains(from));
        normalizer.canonical = normalizer.in_full(&steps)?;

        let excluded = members(database, "Full_Composition_Exclusion", "Yes")?;
        let primary = normalizer.canonical.iter().filter(|(from, _)| !excluded.contains(from));
        normalizer.composites = primary.map(|(&from, to)| (to.clone(), from)).collect();
        Ok(normalizer)
    }

    pub(super) fn nfd(&self, text: &str) -> String {
        let decomposed = |character: char| match Syllable::of(character.into()) {
            Some(syllable) => {
                let (leading, vowel, trailing) = syllable.jamo();
                [leading, vowel].into_iter().chain(trailing).filter_map(char::from_u32).collect()
            }
            None => self.canonical.get(&character).cloned().unwrap_or_else(|| character.into()),
        };
        self.in_order(&text.chars().map(decomposed).collect::<String>())
    }

    /// The records of a conversion that makes these replacements, and then puts marks in order.
    pub(super) fn records(&self, replacements: &Decompositions) -> Records {
        let kept = self.classes.keys().chain(&self.composing);
        let mut records: Records = kept.map(|&one| (one, self.record(one, None))).collect();
        records.extend(replacements.iter().map(|(&from, to)| (from, self.record(from, Some(to)))));
        let head = RecordHead { flags: RecordHead::SYLLABLE, ..RecordHead::default() };
        let syllables = (hangul::FIRST_SYLLABLE..).take(hangul::SYLLABLE_COUNT as usize);
        for syllable in syllables.filter_map(char::from_u32) {
            records.entry(syllable).or_insert(Record { head, replacement: String::new() });
        }
        records
    }

    /// Maps each pair that is canonically equivalent to a primary composite to that composite.
    pub(super) fn compositions(&self) -> BTreeMap<u64, char> {
        let mut pairs = BTreeMap::new();
        for (parts, &composite) in &self.composites {
            for (at, second) in parts.char_indices().skip(1) {
                let others = [&parts[..at], &parts[at + second.len_utf8()..]].concat();
                let first = self.composites.get(&others).copied().or(others.parse().ok());
                if let Some(first) = first
                    && self.nfd(&String::from_iter([first, second])) == *parts
                {
                    pairs.insert(composition::pair(first, second), composite);
                }
            }
        }
        pairs
    }

    fn record(&self, character: char, replacement: Option<&String>) -> Record {
        let result = replacement.cloned().unwrap_or_else(|| character.into());
        let class = |part: Option<char>| part.map_or(0, |part| self.class(part));
        let is_composing = |part: char| self.composing.contains(&part);
        let first = result.chars().next();
        let flags = [
            (RecordHead::REPLACED, replacement.is_some()),
            (RecordHead::MAYBE_COMPOSED, is_composing(character)),
            (RecordHead::JOINS_PREVIOUS, class(first) != 0 || first.is_none_or(is_composing)),
            (RecordHead::STAYS_APART, !result.chars().any(is_composing)),
        ];
        let head = RecordHead {
            first_class: class(first),
            last_class: class(result.chars().next_back()),
            flags: flags.iter().filter(|(_, holds)| *holds).map(|(flag, _)| flag).sum(),
            len: 0,
        };
        Record { head, replacement: replacement.cloned().unwrap_or_default() }
    }

    fn class(&self, character: char) -> u8 {
        self.classes.get(&character).copied().unwrap_or(0)
    }

    fn in_order(&self, text: &str) -> String {
        let mut characters = Vec::from_iter(text.chars());
        for marks in characters.split_mut(|&character| self.class(character) == 0) {
            marks.sort_by_key(|&mark| self.class(mark));
        }
        String::from_iter(characters)
    }

    /// Applies the single-step decompositions `steps` repeatedly, until none applies.
    fn in_full(&self, steps: &BTreeMap<char, String>) -> Result<Decompositions> {
        let stored = steps.keys().filter(|&&from| Syllable::of(from.into()).is_none());
        stored.map(|&from| Ok((from, self.in_order(&decompose(from, steps, 0)?)))).collect()
    }
}

fn decompose(character: char, steps: &BTreeMap<char, String>, depth: u32) -> Result<String> {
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
