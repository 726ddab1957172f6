//! Writes the set of one step of a pattern as briefly as the target allows.
//!
//! The shortest form wins, among plain ranges and those that `cover` makes of the target's names. A
//! name is only ever tried if the class was made from it, so a class of plain ranges never comes to
//! depend on the target's version of Unicode.

use std::collections::HashMap;
use std::rc::Rc;

use ucd_tables::{CharSet, Class as Property};

use super::Sets;
use super::case_rule::CaseRule;
use super::cover::{FEW_RANGES, Name, Vocabulary};
use super::known::{Known, named};
use super::target::Target;
use crate::class::{Class, Polarity};
use crate::spelling::{Spelling, Style};
use crate::tree::{Node, Ranges};
use crate::{pattern, pcre2_size, surrogates};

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

/// One character of a set, as the target writes it.
#[derive(Debug)]
pub(super) struct Step {
    pub(super) text: String,
    /// Whether a quantifier may follow the text as it is.
    pub(super) is_atom: bool,
    pub(super) set: CharSet,
    /// Whether the text follows the target's version of Unicode.
    pub(super) names_property: bool,
    pub(super) pcre2_bytes: usize,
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
        let names = match self.sets {
            Sets::Named if set.count() > 1 => self.names(&set, origin),
            _ => Vec::new(),
        };
        let step = self.written(set, names);
        match self.all_but(&self.universe.difference(&step.set)) {
            Some(text) => Step { text: text.to_owned(), names_property: false, ..step },
            None => step,
        }
    }

    /// `set` in code points alone.
    pub(super) fn listed(&self, set: CharSet) -> Step {
        self.written(set, Vec::new())
    }

    fn written(&self, set: CharSet, names: Vec<Rc<Name>>) -> Step {
        let spelling = Spelling { syntax: self.target.syntax, style: Style::Readable };
        let vocabulary = Vocabulary { names, spelling };
        if spelling.syntax.reads_code_units() {
            return in_code_units(set, &vocabulary);
        }
        let rest = self.universe.difference(&set);
        let class = one_class(&set, &rest, &vocabulary);
        let subtraction = self.target.subtraction.filter(|_| {
            class.ranges.len() > FEW_RANGES && vocabulary.names.iter().any(|it| it.is_property)
        });
        if let Some(subtraction) = subtraction
            && let Some([whole, excess]) =
                vocabulary.difference(&set, &rest, subtraction.polarity())
            && let (text, is_atom) = subtraction.write(&whole.text(), &excess.text())
            && text.len() < class.length()
        {
            let both = pcre2_size::class_size(&whole) + pcre2_size::class_size(&excess);
            let pcre2_bytes = both + 2 * pcre2_size::GROUP;
            return Step { text, is_atom, set, names_property: true, pcre2_bytes };
        }
        Step {
            text: class.text(),
            is_atom: true,
            set,
            names_property: vocabulary.names_property(&class),
            pcre2_bytes: pcre2_size::class_size(&class),
        }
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
                let texts = [plain.into(), negated.into()];
                let is_property = known.follows_unicode_version();
                names.extend(
                    self.both_ways(&members, texts)
                        .map(|(text, set)| Rc::new(Name { text, set, is_property })),
                );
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
                    let texts = [format!(r"\p{{{name}}}"), format!(r"\P{{{name}}}")];
                    self.both_ways(&members, texts)
                        .map(|(text, set)| Rc::new(Name { text, set, is_property: true }))
                });
                self.properties.insert(class, both.into_iter().flatten().collect());
            }
            names.extend(self.properties[&class].iter().cloned());
        }
        names.sort_by_cached_key(|name| (std::cmp::Reverse(name.set.count()), name.text.len()));
        names
    }

    fn both_ways(&self, set: &CharSet, [plain, negated]: [String; 2]) -> [(String, CharSet); 2] {
        [(plain, set.clone()), (negated, self.universe.difference(set))]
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

/// The shortest way to write `set` in one pair of brackets, or in none.
fn one_class(set: &CharSet, rest: &CharSet, vocabulary: &Vocabulary) -> Class {
    let spelling = vocabulary.spelling;
    let alone = |name: &Rc<Name>| {
        Class::new(Polarity::Plain, vec![name.text.clone()], Ranges::new(), spelling)
    };
    let alone =
        vocabulary.names.iter().filter(|it| it.set == *set).map(alone).find(Class::is_valid);
    let is_ascii = |set: &CharSet| set.ranges().all(|range| *range.end() < 0x80);
    if let Some(alone) = alone.filter(|_| !is_ascii(set) && !is_ascii(rest)) {
        return alone;
    }
    let mut class = Class::shortest(&Ranges::from_iter(set.ranges()), spelling);
    for (polarity, members) in [(Polarity::Plain, set), (Polarity::Negated, rest)] {
        let covered = vocabulary.cover(polarity, members);
        class = covered.filter(|it| it.length() < class.length()).unwrap_or(class);
    }
    class
}

fn in_code_units(set: CharSet, vocabulary: &Vocabulary) -> Step {
    let tree = surrogates::in_code_units(set.ranges().collect(), vocabulary.spelling.syntax);
    let mut text = pattern::print_piece(&tree, vocabulary.spelling);
    if set.ranges().all(|range| *range.end() <= 0xFFFF) && matches!(tree, Node::OneOf(_)) {
        let covered = vocabulary.cover(Polarity::Plain, &set).map(|class| class.text());
        text = covered.filter(|covered| covered.len() < text.len()).unwrap_or(text);
    }
    let is_atom = !matches!(tree, Node::Sequence(_));
    Step { text, is_atom, set, names_property: false, pcre2_bytes: 0 }
}
