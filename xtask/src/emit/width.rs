//! Emits the display width of each code point, and its role in an emoji sequence.
//!
//! docs/layout.md states these rules for users, and where they differ from other libraries.

use std::collections::BTreeSet;

use anyhow::Result;

use super::module::Module;
use super::replacements::emit_sieve;
use crate::layout::code_point::CodePoint;
use crate::layout::width_class::{Role, WidthClass};
use crate::model::{Database, EMOJI_SELECTOR, TEXT_SELECTOR};

const BUDGET: usize = 36_000;

pub(super) fn emit(module: &mut Module, database: &Database) -> Result<()> {
    let columns = columns(database)?;
    let roles = roles(database, &columns)?;
    let classes = columns.into_iter().zip(roles).map(|(wide, role)| WidthClass::new(wide, role));
    let classes = Vec::from_iter(classes);
    module.hot_table(
        "CLASSES",
        &Vec::from_iter(classes.iter().map(|class| class.0.into())),
        BUDGET,
    );

    // The runtime tests ASCII by range, and so these sets leave it out.
    let always_taking = |count: u8| {
        let classes = &classes;
        ('\u{80}'..=char::MAX).filter(move |&scalar| {
            let class = classes[scalar as usize];
            class.columns()[0] == count && !class.forms_sequence()
        })
    };
    emit_sieve(module, "NARROW", always_taking(1));
    emit_sieve(module, "WIDE", always_taking(2));
    Ok(())
}

/// For each code point, its columns where East Asian Ambiguous is narrow and where it is wide.
fn columns(database: &Database) -> Result<Vec<[u8; 2]>> {
    let category = |values| database.having("General_Category", values);
    let east_asian = |values| database.having("East_Asian_Width", values);
    let jamo = |values| database.having("Hangul_Syllable_Type", values);
    let flag = |property| database.having(property, &["Yes"]);

    let unseen = category(&["Control", "Format", "Line_Separator", "Paragraph_Separator"])?;
    let (ignorable, extends) = (flag("Default_Ignorable_Code_Point")?, flag("Grapheme_Extend")?);
    let (leading, following) = (jamo(&["Leading_Jamo"])?, jamo(&["Vowel_Jamo", "Trailing_Jamo"])?);
    let (wide, ambiguous) = (east_asian(&["Wide", "Fullwidth"])?, east_asian(&["Ambiguous"])?);
    let (halfwidth, number_sign) =
        (east_asian(&["Halfwidth"])?, flag("Prepended_Concatenation_Mark")?);

    let of = |at: usize| match () {
        // The leading filler is ignorable, but takes the two columns of its syllable.
        _ if leading(at) => [2, 2],
        // These format characters, such as the Arabic number sign, are visible.
        _ if number_sign(at) => [1, 1],
        // The halfwidth voicing marks extend a cluster, but have a cell of their own.
        _ if extends(at) && halfwidth(at) => [1, 1],
        _ if unseen(at) || ignorable(at) || extends(at) || following(at) => [0, 0],
        _ if wide(at) => [2, 2],
        _ if ambiguous(at) => [1, 2],
        _ => [1, 1],
    };
    Ok((0..CodePoint::COUNT as usize).map(of).collect())
}

fn roles(database: &Database, columns: &[[u8; 2]]) -> Result<Vec<Role>> {
    let cluster_break = |values| database.having("Grapheme_Cluster_Break", values);
    let flag = |property| database.having(property, &["Yes"]);

    let control = database.having("General_Category", &["Control"])?;
    let (extends, joiner) = (cluster_break(&["Extend"])?, cluster_break(&["ZWJ"])?);
    let (pictograph, modifier) = (flag("Extended_Pictographic")?, flag("Emoji_Modifier")?);
    let drawn_as_emoji = flag("Emoji_Presentation")?;
    // An ideograph in a square is as wide in a text font as in an emoji font.
    let squared = database.having("Decomposition_Type", &["Square"])?;
    let (text_bases, emoji_bases) =
        (bases(database, TEXT_SELECTOR), bases(database, EMOJI_SELECTOR));
    let narrows = |at| drawn_as_emoji(at) && !squared(at) && text_bases.contains(&at);
    let widens = |at: usize| columns[at][0] == 1 && emoji_bases.contains(&at);

    let of = |at: usize| match () {
        _ if at == TEXT_SELECTOR as usize => Role::TextSelector,
        _ if at == EMOJI_SELECTOR as usize => Role::EmojiSelector,
        _ if control(at) => Role::Control,
        _ if joiner(at) => Role::Joiner,
        _ if modifier(at) => Role::Modifier,
        _ if extends(at) && columns[at] == [0, 0] => Role::Mark,
        _ if pictograph(at) && narrows(at) => Role::EmojiPictograph,
        _ if pictograph(at) && widens(at) => Role::TextPictograph,
        _ if pictograph(at) => Role::Pictograph,
        _ if widens(at) => Role::KeycapBase,
        _ => Role::None,
    };
    Ok((0..CodePoint::COUNT as usize).map(of).collect())
}

/// The code points that `selector` may follow.
///
/// The RGI emoji show every base that U+FE0F widens. So a source that lacks
/// emoji-variation-sequences.txt loses only what U+FE0E does.
fn bases(database: &Database, selector: char) -> BTreeSet<usize> {
    let listed = database.variation_sequences.iter().flatten().copied();
    let in_emoji = database.emoji.iter().filter_map(|emoji| {
        let mut scalars = emoji.text.chars();
        scalars.next().zip(scalars.next())
    });
    let pairs = listed.chain(in_emoji).filter(|&(_, second)| second == selector);
    pairs.map(|(base, _)| base as usize).collect()
}
