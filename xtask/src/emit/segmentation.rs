//! Emits the character classes of the boundary rules.

use std::collections::HashMap;

use anyhow::{Context, Result};

use super::module::Module;
use crate::layout::break_classes::{GraphemeClass, SentenceClass, WordClass};
use crate::layout::code_point::CodePoint;
use crate::model::{Database, Values};

const BUDGET: usize = 44_000;

pub(super) fn emit(module: &mut Module, database: &Database) -> Result<()> {
    let pictographic = database.values("Extended_Pictographic")?;
    // Unicode 15.0 has no conjunct rule, and without this property ours never applies.
    let conjunct = database.values("Indic_Conjunct_Break").ok();
    let tables = [
        (
            "GRAPHEME_CLASSES",
            "Grapheme_Cluster_Break",
            [conjunct, Some(pictographic)],
            GraphemeClass::VALUES,
        ),
        ("WORD_CLASSES", "Word_Break", [None, Some(pictographic)], WordClass::VALUES),
        ("SENTENCE_CLASSES", "Sentence_Break", [None, None], SentenceClass::VALUES),
    ];
    for (name, property, refinements, classes) in tables {
        let classes = classify(database.values(property)?, refinements, classes)
            .with_context(|| format!("the rules for {property} need an update"))?;
        module.small_table(name, &classes, BUDGET);
    }
    Ok(())
}

fn classify(
    main: &Values,
    refinements: [Option<&Values>; 2],
    classes: &[&str],
) -> Result<Vec<u32>> {
    let find = |code_point: usize| {
        let refined = refinements
            .iter()
            .flatten()
            .flat_map(|values| values.describe(values.entries[code_point]));
        let mut names = main.describe(main.entries[code_point]);
        names.extend(refined.filter(|name| !["No", "None"].contains(name)));
        let names = names.join(" ");
        let class = classes.iter().position(|class| class.split('|').any(|known| known == names));
        class.with_context(|| {
            format!("U+{code_point:04X} is {names}, for which layout/break_classes.rs has no class")
        })
    };
    let (mut known, mut result) = (HashMap::new(), Vec::new());
    let mut last = None;
    for code_point in 0..CodePoint::COUNT as usize {
        let key = (
            main.entries[code_point],
            refinements.map(|values| values.map(|values| values.entries[code_point])),
        );
        let class = match last
            .filter(|&(same, _)| same == key)
            .map(|(_, class)| class)
            .or_else(|| known.get(&key).copied())
        {
            Some(class) => class,
            None => *known.entry(key).or_insert(find(code_point)? as u32),
        };
        last = Some((key, class));
        result.push(class);
    }
    Ok(result)
}
