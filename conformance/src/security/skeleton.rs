//! Tests the skeleton against a naive implementation of UTS #39 and confusables.txt.

use std::collections::{BTreeMap, HashSet};

use anyhow::Result;

use crate::plain_nfd::Decomposer;
use crate::reader::Source;
use crate::report::Check;

const CONFUSABLES: &str = "security/confusables.txt";

ucd_generated::if_confusables! {{
    pub(super) fn check(source: &Source) -> Result<Vec<Check>> {
        use ucd_tables::security::{skeleton, to_skeleton};

        let plain = Plain::new(source)?;
        let compare = |check: &mut Check, text: &str| {
            let expected = plain.skeleton(text);
            check.equal(to_skeleton(text), &*expected, || format!("to_skeleton of {text:?}"));
            check.expect(skeleton(text).eq(expected.chars()), || format!("skeleton of {text:?}"));
        };
        let count = plain.prototypes.len();
        let mut sources = Check::new(format!("the skeletons of {count} sources in confusables.txt"));
        for (source, prototype) in &plain.prototypes {
            // Between marks too, since a prototype can change how they are ordered.
            for text in [source.to_string(), format!("a\u{301}{source}\u{316}"), prototype.clone()] {
                compare(&mut sources, &text);
            }
        }
        let mut scalars = Check::new("the skeleton of every scalar");
        (char::MIN..=char::MAX).for_each(|one| compare(&mut scalars, one.encode_utf8(&mut [0; 4])));
        Ok(vec![sources, scalars])
    }
} else {
    pub(super) fn check(source: &Source) -> Result<Vec<Check>> {
        let mut check = Check::new("the skeleton is left out, as confusables.txt is");
        check.expect(!source.has(CONFUSABLES), || "the source has that file".to_owned());
        Ok(vec![check])
    }
}}

#[allow(dead_code, reason = "tables without confusables.txt have no skeleton to compare")]
struct Plain {
    decomposer: Decomposer,
    prototypes: BTreeMap<char, String>,
    ignorable: HashSet<u32>,
}

#[allow(dead_code, reason = "as above")]
impl Plain {
    fn new(source: &Source) -> Result<Self> {
        let (mut prototypes, mut ignorable) = (BTreeMap::new(), HashSet::new());
        for row in &source.file(CONFUSABLES)?.rows {
            prototypes.insert(row.text(0)?.parse()?, row.text(1)?);
        }
        for row in &source.file("DerivedCoreProperties.txt")?.rows {
            if row.field(1)? == "Default_Ignorable_Code_Point" {
                ignorable.extend(row.range()?);
            }
        }
        Ok(Self { decomposer: Decomposer::new(source)?, prototypes, ignorable })
    }

    fn skeleton(&self, text: &str) -> String {
        let decomposed = self.decomposer.nfd(text);
        let visible = decomposed.chars().filter(|&one| !self.ignorable.contains(&one.into()));
        let prototype = |one| self.prototypes.get(&one).cloned().unwrap_or_else(|| one.into());
        self.decomposer.nfd(&visible.map(prototype).collect::<String>())
    }
}
