//! Tells whether a pattern fits the compiled form of PCRE2, as it is built by default: 8-bit code
//! units and two-byte links.

use super::class::Class;
use super::spelling::{Spelling, Style, Syntax};
use super::tree::Node;

pub(super) const MAX_BYTES: usize = 0xFFFF;
/// An opcode and a link, which open a group, start a branch or close a group.
const LINKED_OPCODE: usize = 3;
pub(super) const GROUP: usize = 2 * LINKED_OPCODE;
/// The members below U+0100.
const BITMAP: usize = 32;
/// An opcode, the kind of a property and its value.
const PROPERTY: usize = 3;

pub(super) fn fits(tree: &Node) -> bool {
    // The whole pattern is a group, around our own, and an opcode ends it.
    2 * GROUP + size(tree) < MAX_BYTES
}

/// At least as many bytes as the node compiles to.
fn size(node: &Node) -> usize {
    match node {
        Node::OneOf(units) | Node::NotBefore(units) | Node::NotAfter(units) => {
            let spelling = Spelling { syntax: Syntax::Pcre2, style: Style::Embeddable };
            class_size(&Class::shortest(units, spelling))
        }
        Node::Sequence(parts) => parts.iter().map(size).sum(),
        Node::Choice(branches) => {
            LINKED_OPCODE + branches.iter().map(|node| LINKED_OPCODE + size(node)).sum::<usize>()
        }
        Node::Optional(inner) if matches!(**inner, Node::Sequence(_)) => 1 + GROUP + size(inner),
        Node::Optional(inner) => 1 + size(inner),
    }
}

pub(super) fn class_size(class: &Class) -> usize {
    let character = |unit: u32| 1 + char::from_u32(unit).map_or(3, char::len_utf8);
    if let Some(unit) = class.literal() {
        return character(unit);
    }
    let has_bitmap = class.ranges.first().is_some_and(|range| *range.start() <= 0xFF);
    let listed = class.ranges.iter().filter(|range| *range.end() > 0xFF).map(|range| {
        let (first, last) = (0x100.max(*range.start()), *range.end());
        match last - first {
            0 => character(first),
            1 => character(first) + character(last),
            _ => character(first) + character(last) - 1,
        }
    });
    let listed = listed.chain(class.names.iter().map(|_| PROPERTY));
    // A byte of flags opens the list and another byte ends it.
    LINKED_OPCODE + 2 + if has_bitmap { BITMAP } else { 0 } + listed.sum::<usize>()
}
