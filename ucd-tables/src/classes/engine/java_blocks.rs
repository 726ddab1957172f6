//! The three ways in which Java spells a block.

use ucd_generated::blocks::BLOCK_TITLES;

use crate::Class;
use crate::enumerated::Block;
use crate::layout::strings::Strings;

/// The blocks that Unicode renamed after Java had given each a constant, and their former titles.
const RENAMED: &[(&str, &str)] = &[
    ("Combining Diacritical Marks for Symbols", "Combining Marks for Symbols"),
    ("Cyrillic Supplement", "Cyrillic Supplementary"),
    ("Greek and Coptic", "Greek"),
];

/// Finds a block by its title in Blocks.txt, with or without spaces, or by its Java constant.
#[inline]
pub(super) fn named(upper: &str) -> Option<Class> {
    let block = Block::from_name(upper)?;
    // No_Block has an empty title, which no name that found it can match.
    let title = Strings::read(BLOCK_TITLES).get(block as u32);
    let renamed = RENAMED.iter().find(|&&(current, _)| current == title);
    let first_title = renamed.map_or(title, |&(_, former)| former);

    let is = |spelling: &mut dyn Iterator<Item = u8>| {
        spelling.map(|byte| byte.to_ascii_uppercase()).eq(upper.bytes())
    };
    let is_title =
        |title: &str| is(&mut title.bytes()) || is(&mut title.bytes().filter(|&byte| byte != b' '));
    let in_constant = |byte| if matches!(byte, b' ' | b'-') { b'_' } else { byte };
    let is_constant = is(&mut first_title.bytes().map(in_constant));
    (is_constant || is_title(title) || is_title(first_title)).then(|| block.class())
}
