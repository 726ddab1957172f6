//! Writes each set of a pattern as briefly as the target allows.
//!
//! The shortest form wins, among plain ranges and the covers that `cover` makes of class escapes. A
//! property is tried only if the class was made from it, so a class of plain ranges never comes to
//! depend on the target's version of Unicode.

use std::collections::HashMap;
use std::rc::Rc;

use ucd_syntax::tree::ClassId;
use ucd_tables::{CharSet, Class as Property, GeneralCategory};

use super::cover::{Escapes, FEW_RANGES, Vocabulary, bridged};
use crate::Sets;
use crate::pattern::{
    Bracket, ClassEscape, EscapeKind, PCRE2_GROUP, Polarity, Printer, Term, WrittenSet,
    in_code_units,
};
use crate::targets::{
    ASCII_SHORTHANDS, CaseRule, Escaper, Feature, Flavor, Form, KnownSet, Style, Subtraction,
};
use crate::texts::Texts;
use crate::util::{chars_set, ends_by, property, range_set, sorted_indexes};

/// The properties that define built-in classes such as `\w` and `[[:graph:]]`.
const PARTS_OF_BUILTINS: &str =
    "Alphabetic Lowercase Uppercase White_Space Join_Control L M N P Z Mn Nd Pc Zs Cc Cs Cn";

pub(crate) struct SetWriter {
    target: &'static Flavor,
    sets: Sets,
    /// The rule of the `i` flag, if the whole pattern runs under it.
    caseless: Option<CaseRule>,
    pub(crate) texts: Texts,
    // The rest are caches.
    known: Vec<(KnownSet, Rc<CharSet>)>,
    /// `\p{…}` and `\P{…}` for each property, or nothing if the target lacks it.
    properties: Vec<(Property, Escapes)>,
    classes: Vec<Option<Rc<WrittenSet>>>,
    literals: HashMap<char, Rc<WrittenSet>>,
    pub(super) cluster: Option<Term>,
}

impl SetWriter {
    pub(crate) fn new(
        target: &'static Flavor,
        sets: Sets,
        texts: Texts,
        caseless: Option<CaseRule>,
    ) -> Self {
        let (known, properties, classes, literals, cluster) = Default::default();
        Self { target, sets, caseless, texts, known, properties, classes, literals, cluster }
    }

    pub(crate) fn literal(&mut self, c: char) -> Term {
        if !self.literals.contains_key(&c) {
            let written = self.write(&chars_set(&[c]), &[]);
            self.literals.insert(c, written);
        }
        Term::Set(Rc::clone(&self.literals[&c]))
    }

    /// Writes a class of the tree, like [`Self::write`], but only once.
    pub(crate) fn class(
        &mut self,
        id: ClassId,
        set: &CharSet,
        origin: &[Property],
    ) -> Rc<WrittenSet> {
        self.classes.resize(self.classes.len().max(id.index() + 1), None);
        let written = self.classes[id.index()].take().unwrap_or_else(|| self.write(set, origin));
        Rc::clone(self.classes[id.index()].insert(written))
    }

    pub(crate) fn one_of(&mut self, set: &CharSet) -> Term {
        Term::Set(self.write(set, &[]))
    }

    pub(crate) fn nothing(&mut self) -> Term {
        self.one_of(&CharSet::new())
    }

    pub(crate) fn anything(&mut self) -> Term {
        self.one_of(&CharSet::new().complement())
    }

    pub(crate) fn crlf(&mut self) -> Term {
        self.literal('\r').then(self.literal('\n'))
    }

    /// Writes `set`, which was made from the properties in `origin`.
    pub(crate) fn write(&mut self, set: &CharSet, origin: &[Property]) -> Rc<WrittenSet> {
        let set = self.as_matched(set);
        let rest = self.texts.universe.difference(&set);
        let may_name = self.sets == Sets::Named;
        let escapes = if may_name && set.count() > 1 { self.escapes(&set, origin) } else { vec![] };
        let mut written = self.shortest(set, escapes);
        for &(known, text, form) in self.target.all_but {
            if (may_name || rest.is_empty()) && !self.splits_pairs() && *self.known(known) == rest {
                (written.text, written.form, written.names_property) = (text.into(), form, false);
                break;
            }
        }
        Rc::new(written)
    }

    /// Returns whether the target matches code units, and a text can have one that is half of a character.
    fn splits_pairs(&self) -> bool {
        self.target.spelling.is_utf16 && self.texts.have_surrogates()
    }

    /// Returns whether the target's [`Feature::AsciiEscapes`] can be used.
    pub(crate) fn has_ascii_escapes(&self) -> bool {
        self.target.has(Feature::AsciiEscapes) && self.texts.are_ascii()
    }

    /// Returns whether the target reads `set` and `known` as the same characters.
    pub(crate) fn is(&mut self, set: &CharSet, known: KnownSet) -> bool {
        self.as_matched(set) == *self.known(known)
    }

    fn known(&mut self, known: KnownSet) -> Rc<CharSet> {
        let index = self.known.iter().position(|entry| entry.0 == known).unwrap_or_else(|| {
            self.known.push((known, Rc::new(self.as_matched(&known.set()))));
            self.known.len() - 1
        });
        Rc::clone(&self.known[index].1)
    }

    /// Returns what the target matches when it is given `set`.
    fn as_matched(&self, set: &CharSet) -> CharSet {
        let set = set.intersection(&self.texts.universe);
        match self.caseless.map(CaseRule::js_flag) {
            // A large set is written negated, and then the flag widens its complement instead.
            Some(rule) if set.count() > self.texts.universe.count() / 2 => {
                self.texts.universe.difference(&rule.closure(&self.texts.universe.difference(&set)))
            }
            Some(rule) => rule.closure(&set).intersection(&self.texts.universe),
            None => set,
        }
    }

    /// Writes `set` in the shortest form that uses no class escapes but `escapes`.
    pub(crate) fn shortest(&self, set: CharSet, escapes: Escapes) -> WrittenSet {
        let escaper = Escaper { spelling: &self.target.spelling, style: Style::Readable };
        let vocabulary = Vocabulary { escapes, escaper, free: &self.texts.free };
        if self.splits_pairs() {
            return self.in_utf16(set, &vocabulary);
        }
        let rest = self.texts.universe.difference(&set);
        let single = one_bracket(&set, &rest, &vocabulary);
        let may_subtract = single.ranges.len() > FEW_RANGES
            && vocabulary.escapes.iter().any(|escape| escape.kind != EscapeKind::Fixed);
        let mut written = single.written(set);
        let Some(kind) = self.target.subtraction.filter(|_| may_subtract) else { return written };
        let is_atom = kind == Subtraction::Intersection;
        let polarity = if is_atom { Polarity::Negated } else { Polarity::Plain };
        if let Some((superset, excess)) = vocabulary.subtraction(&written.members, &rest, polarity)
        {
            let pcre2_bytes = superset.pcre2_bytes() + excess.pcre2_bytes() + 2 * PCRE2_GROUP;
            let (superset, excess) = (superset.text(), excess.text());
            let (text, form) = match kind {
                Subtraction::Intersection => (format!("[{superset}&&{excess}]"), Form::Listed),
                Subtraction::Lookahead => (format!("(?!{excess}){superset}"), Form::Bare),
            };
            if text.len() < written.text.len() {
                let names_property = true;
                written =
                    WrittenSet { text, form, is_atom, names_property, pcre2_bytes, ..written };
            }
        }
        written
    }

    fn in_utf16(&self, members: CharSet, vocabulary: &Vocabulary<'_>) -> WrittenSet {
        let mut branches = in_code_units(&members, self.target, Style::Readable).into_branches();
        // The members that are one code unit come first, and only they can be covered.
        if let Term::Set(listed) = &branches[0]
            && let Some(cover) = vocabulary.cover(Polarity::Plain, &listed.members)
            && cover.length() < listed.text.len()
        {
            branches[0] = Term::set(cover.written(listed.members.clone()));
        }
        let names_property = matches!(&branches[0], Term::Set(first) if first.names_property);
        let term = Term::choice(branches);
        if let Term::Set(only) = term {
            return Rc::unwrap_or_clone(only);
        }
        let mut printer = Printer::new(&self.target.spelling, &self.target.limits);
        // Text that passes the limit on length here passes it in the whole pattern too.
        _ = printer.piece(&term);
        let negates = term.any(&|it| matches!(it, Term::Set(set) if set.form == Form::Negated));
        WrittenSet {
            members,
            text: printer.out,
            form: if negates { Form::Negated } else { Form::Listed },
            is_atom: matches!(term, Term::Choice(_)),
            names_property,
            pcre2_bytes: 0,
            caseless: Default::default(),
        }
    }

    /// Returns the escapes that may be used for `set`, the largest first.
    fn escapes(&mut self, set: &CharSet, origin: &[Property]) -> Escapes {
        let mut properties = Vec::new();
        for &class in origin {
            let class = class.negated().filter(|_| class.is_negated()).unwrap_or(class);
            if !class.is_restricted() && class.emoji_set().is_none() {
                properties.push(class);
            }
        }
        let mut escapes = Escapes::new();
        let on_ascii = if self.has_ascii_escapes() { ASCII_SHORTHANDS } else { &[] };
        for &(known, plain, negated) in on_ascii.iter().chain(self.target.shorthands) {
            // Unicode no longer changes the properties of ASCII.
            let parts = if self.texts.are_ascii() { Vec::new() } else { known.parts() };
            let is_in_origin = |&part: &Property| {
                properties
                    .iter()
                    .any(|&class| class == part || code_points(class) == code_points(part))
            };
            if parts.iter().all(is_in_origin) {
                let kind = if parts.is_empty() { EscapeKind::Fixed } else { EscapeKind::Property };
                let members = self.known(known);
                escapes.push(escape(plain.into(), self.in_one_step(&members), kind));
                escapes.push(escape(
                    negated.into(),
                    self.texts.universe.difference(&members),
                    kind,
                ));
            }
        }
        // On ASCII a property is seldom shorter than its members, and it keeps case from being ignored.
        if self.texts.are_ascii() {
            properties.clear();
        }
        let is_builtin = |class: &Property| class.property().is_none() && *class != Property::ANY;
        if properties.iter().any(is_builtin) && set.ranges().len() > FEW_RANGES {
            PARTS_OF_BUILTINS.split(' ').for_each(|name| properties.push(property(name)));
        }
        // Under the `i` flag, `\P{…}` matches every character that has a case outside the property.
        if self.caseless.is_none() {
            properties.iter().for_each(|&class| escapes.extend_from_slice(self.property(class)));
        }
        let key = |at: usize| [!escapes[at].set.count() as usize, escapes[at].text.len(), 0];
        sorted_indexes(escapes.len(), &key).iter().map(|&at| Rc::clone(&escapes[at])).collect()
    }

    /// Returns the members of `set` that a class escape of the target can match.
    fn in_one_step(&self, set: &CharSet) -> CharSet {
        if self.target.spelling.is_utf16 {
            set.intersection(&range_set(0..=0xFFFF))
        } else {
            set.clone()
        }
    }

    fn property(&mut self, class: Property) -> &Escapes {
        if let Some(index) = self.properties.iter().position(|entry| entry.0 == class) {
            return &self.properties[index].1;
        }
        let mut both = Escapes::new();
        if let Some(name) = spell(class, self.target) {
            let members = CharSet::from(class).intersection(&self.texts.universe);
            let others = self.texts.universe.difference(&members);
            let is_unassigned = class == GeneralCategory::Unassigned.class();
            let kind = if is_unassigned { EscapeKind::Unassigned } else { EscapeKind::Property };
            both.push(escape(format!(r"\p{{{name}}}"), self.in_one_step(&members), kind));
            both.push(escape(format!(r"\P{{{name}}}"), others, EscapeKind::NotProperty));
        }
        self.properties.push((class, both));
        &self.properties[self.properties.len() - 1].1
    }
}

fn escape(text: String, set: CharSet, kind: EscapeKind) -> Rc<ClassEscape> {
    Rc::new(ClassEscape { text, set, kind })
}

/// Returns the members of `class`, without its strings.
fn code_points(class: Property) -> CharSet {
    CharSet::from(class).intersection(&CharSet::new().complement())
}

/// Returns a name for `class` in `\p{…}` that the target resolves to the same characters.
fn spell(class: Property, target: &Flavor) -> Option<String> {
    let property = class.property();
    let value = property.and_then(|it| it.values().find(|value| value.class() == class));
    let candidates = match (property, value) {
        (Some(property), _) if property.class() == Some(class) => {
            vec![property.long_name().to_owned(), format!("Is{}", property.long_name())]
        }
        (Some(property), Some(value)) => {
            let (key, long, short) = (property.short_name(), value.long_name(), value.short_name());
            match key {
                "gc" => vec![short.to_owned()],
                "blk" => vec![format!("In{long}")],
                "sc" => vec![format!("sc={long}"), format!("sc={short}"), long.to_owned()],
                _ => vec![format!("{key}={long}"), format!("{key}={short}")],
            }
        }
        _ => vec![class.to_string()],
    };
    let is_same = |other: Property| other == class || code_points(other) == code_points(class);
    let is_right = |name: &String| name.is_ascii() && (target.property)(name).is_some_and(is_same);
    candidates.into_iter().find(is_right)
}

/// Returns the shortest way to write `set` in at most one pair of brackets.
fn one_bracket(set: &CharSet, rest: &CharSet, vocabulary: &Vocabulary<'_>) -> Bracket {
    // Beyond ASCII, an escape for exactly this set is clearer than ranges, even if it is longer.
    if !ends_by(set, 0x7F) && !ends_by(rest, 0x7F) {
        for escape in vocabulary.select(&|other| other == set) {
            let alone = Bracket::new(Polarity::Plain, &[escape], &[], vocabulary.escaper);
            if alone.is_valid() {
                return alone;
            }
        }
    }
    let mut best = Bracket::shortest(set, vocabulary.escaper);
    for (polarity, members) in [(Polarity::Plain, set), (Polarity::Negated, rest)] {
        let listed = (!vocabulary.free.is_empty() && !members.is_empty()).then(|| {
            Bracket::new(
                polarity,
                &[],
                &bridged(members, &members.union(vocabulary.free)),
                vocabulary.escaper,
            )
        });
        for other in [listed.filter(Bracket::is_valid), vocabulary.cover(polarity, members)]
            .into_iter()
            .flatten()
        {
            if other.length() < best.length() {
                best = other;
            }
        }
    }
    best
}
