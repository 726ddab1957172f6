//! Recasts a set of code points in UTF-16 code units, for .NET and JavaScript without `u`.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::spelling::Syntax;
use super::tree::{self, Node, Ranges};

const HIGH: RangeInclusive<u32> = 0xD800..=0xDBFF;
const LOW: RangeInclusive<u32> = 0xDC00..=0xDFFF;
const SUPPLEMENTARY: RangeInclusive<u32> = 0x10000..=0x10FFFF;
/// How many code points share one high surrogate.
const PER_HIGH: u32 = 0x400;

pub(super) fn in_code_units(set: Ranges, syntax: Syntax) -> Node {
    let set = &set;
    let mut branches = Vec::new();
    // Without lookbehind, a lone low surrogate cannot be told from the low half of a pair.
    let guards_low = syntax != Syntax::JsEs5;
    let upper = if guards_low { 0xE000..=0xFFFF } else { 0xDC00..=0xFFFF };
    let plain: Ranges = within(set, 0..=0xD7FF).chain(within(set, upper)).collect();
    if !plain.is_empty() {
        branches.push(Node::OneOf(plain));
    }
    branches.extend(pairs(set));
    let lone_high: Ranges = within(set, HIGH).collect();
    if !lone_high.is_empty() {
        branches.push(Node::Sequence(vec![Node::OneOf(lone_high), Node::NotBefore(vec![LOW])]));
    }
    let lone_low: Ranges = within(set, LOW).collect();
    if guards_low && !lone_low.is_empty() {
        branches.push(Node::Sequence(vec![Node::NotAfter(vec![HIGH]), Node::OneOf(lone_low)]));
    }
    Node::choice(branches)
}

fn pairs(set: &Ranges) -> Vec<Node> {
    let mut lows: BTreeMap<u32, Ranges> = BTreeMap::new();
    for range in within(set, SUPPLEMENTARY) {
        let [first, last] = [range.start(), range.end()].map(|end| end - SUPPLEMENTARY.start());
        for page in first / PER_HIGH..=last / PER_HIGH {
            let base = page * PER_HIGH;
            let low = |index: u32| LOW.start() + index.clamp(base, base + PER_HIGH - 1) - base;
            lows.entry(HIGH.start() + page).or_default().push(low(first)..=low(last));
        }
    }
    tree::share_endings(lows.into_iter().map(|(high, lows)| (high, Node::OneOf(lows))))
}

fn within(set: &Ranges, bounds: RangeInclusive<u32>) -> impl Iterator<Item = RangeInclusive<u32>> {
    set.iter()
        .map(move |range| *range.start().max(bounds.start())..=*range.end().min(bounds.end()))
        .filter(|range| !range.is_empty())
}
