//! Emits the character classes of the line breaking rules.

use std::collections::HashMap;

use anyhow::{Context, Result};

use super::module::Module;
use super::replacements::emit_sieve;
use crate::layout::break_classes::LineClass;
use crate::layout::code_point::CodePoint;
use crate::model::Database;

const BUDGET: usize = 56_000;
/// LB28a names this character.
const DOTTED_CIRCLE: usize = 0x25CC;
/// LB20a names this character in Unicode 16.0, which has no class for it yet.
const HYPHEN: usize = 0x2010;

pub(super) fn emit(module: &mut Module, database: &Database) -> Result<()> {
    let entries = entries(database).context("the rules for Line_Break need an update")?;
    module.hot_table("CLASSES", &entries, BUDGET);

    // The runtime tests ASCII by range, and so this set leaves it out.
    let in_words = [LineClass::Letter, LineClass::Mark].map(|class| class as u32);
    let is_in_words = |&scalar: &char| in_words.contains(&entries[scalar as usize]);
    emit_sieve(module, "LETTER", ('\u{80}'..=char::MAX).filter(is_in_words));
    Ok(())
}

/// For each code point its class, with [`LineClass::EAST_ASIAN`] where that applies.
fn entries(database: &Database) -> Result<Vec<u32>> {
    let line_break = database.values("Line_Break")?;
    let category = |values| database.having("General_Category", values);
    let (mark, unassigned) = (category(&["Mn", "Mc"])?, category(&["Unassigned"])?);
    let (opening, closing) = (category(&["Pi"])?, category(&["Pf"])?);
    let pictograph = database.having("Extended_Pictographic", &["Yes"])?;
    let east_asian = database.having("East_Asian_Width", &["Fullwidth", "Wide", "Halfwidth"])?;

    let mut known = HashMap::new();
    let mut entry = |at: usize| -> Result<u32> {
        let value = line_break.names[usize::from(line_break.entries[at])].long();
        let refinement = match value {
            "Complex_Context" if mark(at) => " Mark",
            "Quotation" if opening(at) => " Initial",
            "Quotation" if closing(at) => " Final",
            "Alphabetic" if at == DOTTED_CIRCLE => " Dotted_Circle",
            "Break_After" if at == HYPHEN => " Hyphen",
            "Break_After" | "Open_Punctuation" | "Close_Parenthesis" if east_asian(at) => {
                " East_Asian"
            }
            _ if pictograph(at) && unassigned(at) => " Future_Emoji",
            _ => "",
        };
        let class = *known.entry((line_break.entries[at], refinement)).or_insert_with(|| {
            let name = format!("{value}{refinement}");
            LineClass::VALUES.iter().position(|class| class.split('|').any(|known| known == name))
        });
        let class = class.with_context(|| {
            format!(
                "U+{at:04X} is {value}{refinement}, for which layout/break_classes.rs has no class"
            )
        })?;
        Ok(class as u32 | if east_asian(at) { LineClass::EAST_ASIAN } else { 0 })
    };

    // Nearly every code point has the properties of the one before it, and so the same entry.
    let inputs = ["Line_Break", "General_Category", "Extended_Pictographic", "East_Asian_Width"];
    let inputs =
        inputs.map(|name| database.values(name)).into_iter().collect::<Result<Vec<_>>>()?;
    let is_named = |at| matches!(at, DOTTED_CIRCLE | HYPHEN);
    let mut entries = vec![entry(0)?];
    for at in 1..CodePoint::COUNT as usize {
        let is_alike = inputs.iter().all(|values| values.entries[at] == values.entries[at - 1]);
        let repeats = is_alike && !is_named(at) && !is_named(at - 1);
        entries.push(if repeats { entries[at - 1] } else { entry(at)? });
    }
    Ok(entries)
}
