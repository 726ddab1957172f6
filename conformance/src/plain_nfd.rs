//! NFD as the Standard defines it, straight from UnicodeData.txt.

use std::collections::HashMap;

use anyhow::{Context, Result};

use crate::reader::Source;

#[derive(Default)]
pub(crate) struct Decomposer {
    steps: HashMap<char, String>,
    classes: HashMap<char, u8>,
}

impl Decomposer {
    pub(crate) fn new(source: &Source) -> Result<Self> {
        let mut decomposer = Self::default();
        for row in &source.file("UnicodeData.txt")?.rows {
            let Some(scalar) = char::from_u32(*row.range()?.start()) else { continue };
            decomposer.classes.insert(scalar, row.field(3)?.parse().with_context(|| row.place())?);
            if row.field(5)?.starts_with(|first| first != '<') {
                decomposer.steps.insert(scalar, row.text(5)?);
            }
        }
        Ok(decomposer)
    }

    pub(crate) fn nfd(&self, text: &str) -> String {
        let mut parts = Vec::new();
        text.chars().for_each(|scalar| self.decompose(scalar, &mut parts));
        let class = |scalar: &char| self.classes.get(scalar).copied().unwrap_or(0);
        parts.split_mut(|part| class(part) == 0).for_each(|marks| marks.sort_by_key(class));
        String::from_iter(parts)
    }

    fn decompose(&self, scalar: char, parts: &mut Vec<char>) {
        if ('\u{AC00}'..='\u{D7A3}').contains(&scalar) {
            let index = u32::from(scalar) - 0xAC00;
            let jamo = [0x1100 + index / 588, 0x1161 + index % 588 / 28, 0x11A7 + index % 28];
            parts.extend(jamo.into_iter().filter(|&one| one != 0x11A7).filter_map(char::from_u32));
        } else if let Some(step) = self.steps.get(&scalar) {
            step.chars().for_each(|part| self.decompose(part, parts));
        } else {
            parts.push(scalar);
        }
    }
}
