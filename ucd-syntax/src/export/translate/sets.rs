//! Writes the set of one step of a pattern as briefly as the target allows.
//!
//! The tree holds a class as its members, along with the properties that it was made from. To get
//! `[\p{L}\d]` back, we *cover* the set: we list each name of the target whose set lies inside it,
//! and then the ranges that are left. Covering the complement gives the negated form, which also
//! expresses differences and intersections: `[\p{L}--\p{Lu}]` is `[^\P{L}\p{Lu}]`. The shortest form
//! wins. A name is only ever tried if the class was made from it, so a class of plain ranges never
//! comes to depend on the target's version of Unicode.

use std::collections::HashMap;
use std::rc::Rc;

use ucd_tables::{CharSet, Class as Property};

use super::Sets;
use super::case_rule::CaseRule;
use super::known::{Known, named};
use super::target::Target;
use crate::export::class::{Class, Polarity};
use crate::export::spelling::{Spelling, Style};
use crate::export::tree::{Node, Ranges};
use crate::export::{pattern, pcre2_size, surrogates};

/// What built-in classes such as `\w` and `[[:graph:]]` are defined by.
const PARTS_OF_BUILTINS: &[&str] = &[
    "Alphabetic",
    "Lowercase",
    "Uppercase",
    "White_Space",
    "Join_Control",
    "L",
    "M",
    "N",
    "P",
    "Z",
    "Mn",
    "Nd",
    "Pc",
    "Zs",
    "Cc",
    "Cs",
    "Cn",
];
/// A set of so few ranges is as clear without the parts of a built-in class.
const FEW_RANGES: usize = 12;
/// Finding the names that a cover can do without takes time in the square of their number.
const MOST_NAMES_PRUNED: usize = 16;

/// One character of a set, as the target writes it.
#[derive(Debug)]
pub(super) struct Step {
    pub(super) text: String,
    /// Whether a quantifier may follow the text as it is.
    pub(super) is_atom: bool,
    pub(super) set: CharSet,
    pub(super) pcre2_bytes: usize,
}

/// An escape of the target, and what it matches.
#[derive(Debug)]
struct Name {
    text: String,
    set: CharSet,
}

#[derive(Debug)]
pub(super) struct SetWriter {
    target: &'static Target,
    sets: Sets,
    /// The rule of the `i` flag, if the whole pattern runs under one.
    caseless: Option<CaseRule>,
    /// The code points that the target's texts can hold.
    universe: CharSet,
    known: HashMap<Known, Rc<CharSet>>,
    /// `\p{…}` and `\P{…}`, or nothing if the target lacks the property.
    properties: HashMap<Property, Vec<Rc<Name>>>,
}

impl SetWriter {
    pub(super) fn new(target: &'static Target, sets: Sets, caseless: Option<CaseRule>) -> Self {
        let universe = CharSet::from_iter(target.syntax.absent().iter().cloned()).complement();
        Self { target, sets, caseless, universe, known: HashMap::new(), properties: HashMap::new() }
    }

    /// Whether the target reads `known` and `set` as the same characters.
    pub(super) fn is(&mut self, set: &CharSet, known: Known) -> bool {
        self.as_matched(set) == *self.known(known)
    }

    fn known(&mut self, known: Known) -> Rc<CharSet> {
        if !self.known.contains_key(&known) {
            self.known.insert(known, Rc::new(self.as_matched(&known.set())));
        }
        Rc::clone(&self.known[&known])
    }

    /// What the target matches when it is given `set`.
    fn as_matched(&self, set: &CharSet) -> CharSet {
        let set = set.intersection(&self.universe);
        match self.caseless {
            // The flag is only used for sets that it widens by a few stray characters, or whose
            // complement it widens so.
            Some(rule) if set.count() > self.universe.count() / 2 => {
                rule.closure(&set.complement()).complement()
            }
            Some(rule) => rule.closure(&set),
            None => set,
        }
    }

    /// `origin` lists the classes that `set` was made from.
    pub(super) fn step(&mut self, set: &CharSet, origin: &[Property]) -> Step {
        let set = self.as_matched(set);
        let spelling = Spelling { syntax: self.target.syntax, style: Style::Readable };
        let names = match self.sets {
            Sets::Named if set.count() > 1 => self.names(&set, origin),
            _ => Vec::new(),
        };
        if spelling.syntax.reads_code_units() {
            return in_code_units(set, &names, spelling);
        }
        let rest = self.universe.difference(&set);
        let mut class = Class::shortest(&Ranges::from_iter(set.ranges()), spelling);
        let alone = |name: &Rc<Name>| {
            Class::new(Polarity::Plain, vec![name.text.clone()], Ranges::new(), spelling)
        };
        let alone = names.iter().filter(|name| name.set == set).map(alone).find(Class::is_valid);
        let is_ascii = |set: &CharSet| set.ranges().all(|range| *range.end() < 0x80);
        if let Some(alone) = alone.filter(|_| !is_ascii(&set) && !is_ascii(&rest)) {
            class = alone;
        } else {
            for (polarity, members) in [(Polarity::Plain, &set), (Polarity::Negated, &rest)] {
                let covered = cover(polarity, members, &names, spelling);
                class = covered.filter(|it| it.length() < class.length()).unwrap_or(class);
            }
        }
        let text = self.all_but(&rest).map_or_else(|| class.text(), String::from);
        Step { text, is_atom: true, pcre2_bytes: pcre2_size::class_size(&class), set }
    }

    fn all_but(&mut self, rest: &CharSet) -> Option<&'static str> {
        let may_name = self.sets == Sets::Named || rest.is_empty();
        let mut atoms = self.target.all_but.iter().filter(|_| may_name);
        atoms.find(|(known, _)| *self.known(*known) == *rest).map(|(_, text)| *text)
    }

    /// The names that may serve for `set`, the largest first.
    fn names(&mut self, set: &CharSet, origin: &[Property]) -> Vec<Rc<Name>> {
        let positive = |class: &Property| class.negated().filter(|_| class.is_negated());
        let mut origin: Vec<_> = origin.iter().map(|it| positive(it).unwrap_or(*it)).collect();
        origin.retain(|class| !class.is_restricted() && class.emoji_set().is_none());
        let mut names = Vec::new();
        for &(known, plain, negated) in self.target.shorthands {
            let members = self.known(known);
            let is_same = |class: &Property| class.ranges().eq(members.ranges());
            if !known.follows_unicode_version() || origin.iter().any(is_same) {
                names.extend(self.both_ways(&members, plain.into(), negated.into()));
            }
        }
        let is_builtin = |class: &Property| class.property().is_none() && *class != Property::ANY;
        if origin.iter().any(is_builtin) && set.ranges().len() > FEW_RANGES {
            origin.extend(PARTS_OF_BUILTINS.iter().map(|name| named(name)));
        }
        // Under the flag, `\P{…}` takes every character that has a case outside the property.
        for class in origin.into_iter().filter(|_| self.caseless.is_none()).collect::<Vec<_>>() {
            if !self.properties.contains_key(&class) {
                let both = spell(class, self.target).map(|name| {
                    let members = CharSet::from(class).intersection(&self.universe);
                    self.both_ways(&members, format!(r"\p{{{name}}}"), format!(r"\P{{{name}}}"))
                });
                self.properties.insert(class, both.into_iter().flatten().collect());
            }
            names.extend(self.properties[&class].iter().cloned());
        }
        names.sort_by_cached_key(|name| (std::cmp::Reverse(name.set.count()), name.text.len()));
        names
    }

    fn both_ways(&self, set: &CharSet, plain: String, negated: String) -> [Rc<Name>; 2] {
        [(plain, set.clone()), (negated, self.universe.difference(set))]
            .map(|(text, set)| Rc::new(Name { text, set }))
    }
}

/// What goes between the braces of the target's `\p{…}`.
fn spell(class: Property, target: &Target) -> Option<String> {
    let property = class.property();
    let value = property.and_then(|it| it.values().find(|value| value.class() == class));
    let candidates = match (property, value) {
        (Some(property), _) if property.class() == Some(class) => {
            vec![property.long_name().to_owned(), format!("Is{}", property.long_name())]
        }
        (Some(property), Some(value)) => {
            let (key, long) = (property.short_name(), value.long_name());
            match key {
                "gc" => vec![value.short_name().to_owned()],
                "blk" => vec![format!("In{long}")],
                _ => vec![format!("{key}={long}"), format!("{key}={}", value.short_name())],
            }
        }
        _ => vec![class.to_string()],
    };
    let is_same = |other: Property| other == class || other.ranges().eq(class.ranges());
    candidates
        .into_iter()
        .find(|name| name.is_ascii() && (target.property)(name).is_some_and(is_same))
}

/// `members` as names and then ranges. `None` if no name helps.
fn cover(
    polarity: Polarity,
    members: &CharSet,
    names: &[Rc<Name>],
    spelling: Spelling,
) -> Option<Class> {
    let mut uncovered = members.clone();
    let mut chosen = Vec::new();
    for name in names.iter().filter(|name| name.set.difference(members).is_empty()) {
        let left = uncovered.difference(&name.set);
        if left != uncovered {
            uncovered = left;
            chosen.push(&**name);
        }
    }
    let class = |chosen: &[&Name]| {
        let left = chosen.iter().fold(members.clone(), |left, name| left.difference(&name.set));
        let texts = chosen.iter().map(|name| name.text.clone()).collect();
        Class::new(polarity, texts, bridged(&left, members), spelling)
    };
    let mut best = class(&chosen);
    for index in (0..chosen.len()).rev().take(MOST_NAMES_PRUNED) {
        let mut fewer = chosen.clone();
        fewer.remove(index);
        let without = class(&fewer);
        if without.length() <= best.length() {
            (best, chosen) = (without, fewer);
        }
    }
    // Beside a long list, it would give what a later Unicode assigns to the wrong side of the class.
    let is_brittle = best.ranges.len() > FEW_RANGES && best.names.iter().any(|it| it == r"\p{Cn}");
    (!chosen.is_empty() && best.is_valid() && !is_brittle).then_some(best)
}

/// The ranges of `left`, joined wherever all that lies between two of them is in `members`.
fn bridged(left: &CharSet, members: &CharSet) -> Ranges {
    let mut pieces = left.ranges().peekable();
    let span = |whole: std::ops::RangeInclusive<u32>| {
        let first = pieces.next_if(|piece| piece.end() <= whole.end())?;
        let rest = std::iter::from_fn(|| pieces.next_if(|piece| piece.end() <= whole.end()));
        Some(*first.start()..=rest.last().map_or(*first.end(), |last| *last.end()))
    };
    members.ranges().filter_map(span).collect()
}

fn in_code_units(set: CharSet, names: &[Rc<Name>], spelling: Spelling) -> Step {
    let tree = surrogates::in_code_units(set.ranges().collect(), spelling.syntax);
    let mut text = pattern::print_piece(&tree, spelling);
    if set.ranges().all(|range| *range.end() <= 0xFFFF) && matches!(tree, Node::OneOf(_)) {
        let covered = cover(Polarity::Plain, &set, names, spelling).map(|class| class.text());
        text = covered.filter(|covered| covered.len() < text.len()).unwrap_or(text);
    }
    Step { text, is_atom: !matches!(tree, Node::Sequence(_)), set, pcre2_bytes: 0 }
}
