//! Draws patterns from a grammar, with texts that are made to match them and to miss narrowly.

use std::sync::LazyLock;

use fastrand::Rng;
use ucd_regex::Syntax;
use ucd_tables::CharSet;

use super::grammars::{Construct, Grammar};
use crate::runner::{Job, Text};

const TEXTS: usize = 12;
/// The longest text. Backtracking engines take time that is exponential in this limit and the next.
const LONGEST_TEXT: usize = 10;
const DEEPEST_LOOP: usize = 2;
const STRAYS: &str = "aaabbAkK\u{212A}sſiéÉΣσ1٣_ -.\n\n\r\r\u{85}\u{2028}😀😀𐐀𐐨\u{301}\u{301}";
const LONE_SURROGATES: [u32; 2] = [0xD83D, 0xDE00];
const COUNTS: &[(&str, usize, usize)] = &[
    ("*", 0, 3),
    ("+", 1, 3),
    ("?", 0, 1),
    ("?", 0, 1),
    ("{2}", 2, 2),
    ("{1,2}", 1, 2),
    ("{0,2}", 0, 2),
    ("{2,}", 2, 3),
    ("{0}", 0, 0),
];

/// The promises about texts that one pattern in four is translated under.
static PROMISES: LazyLock<[CharSet; 5]> = LazyLock::new(|| {
    let up_to = |last: u32| CharSet::from_iter([0..=last]);
    let line = CharSet::from_iter(['\n']).complement();
    [up_to(0x7F), up_to(0x7F).intersection(&line), line, up_to(0xFF), up_to(0xD7FF)]
});

#[derive(Debug)]
pub(super) struct Case {
    pub(super) pattern: String,
    /// The flags that are passed separately from the pattern.
    pub(super) flags: &'static str,
    /// The start of the pattern, which sets options.
    prefix: &'static str,
    pub(super) is_whole: bool,
    pub(super) is_expanded: bool,
    pub(super) keeps_names: bool,
    /// The characters that the texts are promised to hold.
    pub(super) promise: Option<&'static CharSet>,
    pub(super) texts: Vec<Text>,
    pub(super) uses: Uses,
}

/// The constructs of a pattern that known engine bugs depend on.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Uses {
    pub(super) lookbehind: bool,
    pub(super) unbounded_lookbehind: bool,
    pub(super) verb_in_lookbehind: bool,
    pub(super) backreference: bool,
    /// A group inside lookaround or an atomic part.
    pub(super) committed_group: bool,
    /// A group inside a repetition.
    pub(super) looped_group: bool,
    /// Anything but characters, classes, alternatives, groups and greedy or lazy quantifiers.
    pub(super) irregular: bool,
    /// A repetition inside another, on which a backtracking engine can take exponential time.
    pub(super) nested_loop: bool,
}

impl Case {
    /// A search with no known fault of an engine to explain a difference.
    pub(super) fn search(pattern: &str, flags: &'static str, texts: &[&str]) -> Self {
        Self {
            pattern: pattern.to_owned(),
            flags,
            prefix: "",
            is_whole: false,
            is_expanded: false,
            keeps_names: false,
            promise: None,
            texts: texts.iter().map(|text| text.chars().map(u32::from).collect()).collect(),
            uses: Uses { irregular: true, lookbehind: true, ..Uses::default() },
        }
    }

    /// Whether the pattern has one of these spellings.
    pub(super) fn has(&self, spellings: &[&str]) -> bool {
        spellings.iter().any(|spelling| self.pattern.contains(spelling))
    }

    /// The pattern as the translator is given it.
    pub(super) fn written_in(&self, syntax: Syntax) -> String {
        let pattern = &self.pattern;
        match syntax {
            Syntax::Literal if pattern.contains(' ') => format!("##/{pattern}/##"),
            // Without a blank or a `#`, a pattern means the same in extended mode.
            Syntax::Literal if pattern.len().is_multiple_of(2) && !pattern.contains('#') => {
                format!("#/\n  {pattern}  # a comment\n/#")
            }
            Syntax::Literal => format!("/{pattern}/"),
            _ => pattern.clone(),
        }
    }

    /// The pattern as its own engine must run it.
    pub(super) fn job(&self, grammar: &Grammar) -> Job {
        let (prefix, body) = self.pattern.split_at(self.prefix.len());
        let (pattern, flags) = match grammar.syntax {
            _ if !self.is_whole => (self.pattern.clone(), self.flags.to_owned()),
            Syntax::Portable => (self.pattern.clone(), String::new()),
            Syntax::Js => (format!("(?:{body})(?![^])"), self.flags.replace('y', "") + "y"),
            _ => (format!(r"{prefix}\A(?:{body})\z"), String::new()),
        };
        Job { pattern, flags, texts: self.texts.clone() }
    }
}

/// A recipe for a text that matches one part of a pattern.
#[derive(Debug)]
enum Recipe {
    OneOf(&'static str),
    All(Vec<Recipe>),
    Any(Vec<Recipe>),
    Times(Box<Recipe>, usize, usize),
    Remember(usize, Box<Recipe>),
    Recall(usize),
}

const NOTHING: Recipe = Recipe::All(Vec::new());

impl Recipe {
    fn follow(&self, random: &mut Rng, groups: &mut Vec<Text>, text: &mut Text) {
        match self {
            Self::OneOf(characters) => text.push(pick(random, characters)),
            Self::All(parts) => parts.iter().for_each(|part| part.follow(random, groups, text)),
            Self::Any(parts) => parts[random.usize(..parts.len())].follow(random, groups, text),
            Self::Times(body, min, max) => {
                (0..random.usize(min..=max)).for_each(|_| body.follow(random, groups, text));
            }
            Self::Remember(group, body) => {
                let start = text.len();
                body.follow(random, groups, text);
                groups[*group] = text[start..].to_vec();
            }
            Self::Recall(group) => text.extend(&groups[*group]),
        }
    }
}

fn pick(random: &mut Rng, characters: &str) -> u32 {
    let characters: Vec<char> = characters.chars().collect();
    characters[random.usize(..characters.len())].into()
}

/// Every third pattern is regular and tests a whole text, so that each target gets its share.
pub(super) fn draw(grammar: &Grammar, count: usize, seed: u64) -> Vec<Case> {
    let mut random = Rng::with_seed(seed);
    let case = |index: usize| {
        let is_regular = index.is_multiple_of(3);
        let flags = grammar.flags[random.usize(..grammar.flags.len())];
        let (flags, prefix) = if grammar.syntax == Syntax::Js { (flags, "") } else { ("", flags) };
        let mut writer = Writer {
            grammar,
            random: random.fork(),
            pattern: prefix.to_owned(),
            is_regular,
            groups: 0,
            closed: Vec::new(),
            lookbehinds: 0,
            loops: 0,
            uses: Uses::default(),
        };
        let recipe = Recipe::All(vec![writer.sequence(3), writer.sequence(1)]);
        let Writer { pattern, groups, uses, .. } = writer;
        let is_whole = is_regular || grammar.syntax == Syntax::Portable || random.u8(..8) == 0;
        let mut texts: Vec<Text> =
            (0..TEXTS).map(|index| text(&recipe, groups, index % 4, &mut random)).collect();
        texts.retain(|text| text.iter().all(|&code_point| grammar.engine.holds(code_point)));
        let promise = PROMISES.get(random.usize(..4 * PROMISES.len()));
        for text in &mut texts {
            text.retain(|&code_point| promise.is_none_or(|set| set.contains_u32(code_point)));
            text.dedup_by(|next, previous| [*previous, *next] == LONE_SURROGATES);
        }
        let (is_expanded, keeps_names) = (random.u8(..16) == 0, random.u8(..4) == 0);
        Case { pattern, flags, prefix, is_whole, is_expanded, keeps_names, promise, texts, uses }
    };
    (0..count).map(case).collect()
}

fn text(recipe: &Recipe, groups: usize, changes: usize, random: &mut Rng) -> Text {
    let mut text = Text::new();
    recipe.follow(random, &mut vec![Text::new(); groups + 1], &mut text);
    text.truncate(LONGEST_TEXT);
    for _ in 0..changes {
        let at = [0, text.len(), random.usize(..=text.len())][random.usize(..3)];
        let inserted = match random.u8(..12) {
            0 => vec![LONE_SURROGATES[random.usize(..2)]],
            1 => vec![0xD, 0xA],
            2 | 3 => Vec::new(),
            _ => vec![pick(random, STRAYS)],
        };
        let removed = usize::from(inserted.is_empty() || random.u8(..4) == 0);
        text.splice(at..text.len().min(at + removed), inserted);
    }
    // Side by side, the two would be a pair in UTF-16 and two code points in Python.
    text.dedup_by(|next, previous| [*previous, *next] == LONE_SURROGATES);
    text
}

struct Writer<'g> {
    grammar: &'g Grammar,
    random: Rng,
    pattern: String,
    is_regular: bool,
    groups: usize,
    closed: Vec<usize>,
    /// How many lookbehinds are open. Most engines want theirs to be bounded.
    lookbehinds: usize,
    /// How many repetitions are open.
    loops: usize,
    uses: Uses,
}

impl Writer<'_> {
    fn has(&self, construct: Construct) -> bool {
        let is_regular =
            matches!(construct, Construct::Group | Construct::Lazy | Construct::EmptyBranch);
        self.grammar.constructs.contains(&construct) && (is_regular || !self.is_regular)
    }

    fn choose<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())]
    }

    fn sequence(&mut self, depth: usize) -> Recipe {
        Recipe::All((0..self.random.usize(1..=2)).map(|_| self.piece(depth)).collect())
    }

    fn branches(&mut self, depth: usize) -> Recipe {
        let count = self.choose(&[1, 1, 2, 2, 3]);
        let branch = |index| {
            self.pattern.extend((index > 0).then_some('|'));
            let is_empty = self.has(Construct::EmptyBranch) && self.random.u8(..16) == 0;
            if is_empty { NOTHING } else { self.sequence(depth) }
        };
        Recipe::Any((0..count).map(branch).collect())
    }

    fn group(&mut self, opening: &str, depth: usize) -> Recipe {
        self.pattern.push_str(opening);
        let body = self.branches(depth - 1);
        self.pattern.push(')');
        body
    }

    fn piece(&mut self, depth: usize) -> Recipe {
        let groups = self.groups;
        if let Some(recipe) = self.steering(depth).or_else(|| self.assertion(depth)) {
            self.uses.irregular = true;
            self.uses.committed_group |= self.groups > groups;
            return recipe;
        }
        let (text, min, max) = self.choose(COUNTS);
        let is_unbounded = matches!(text, "*" | "+" | "{2,}");
        let is_rare = is_unbounded && self.lookbehinds > 0 && self.random.u8(..8) > 0;
        if self.random.u8(..5) >= 2 || is_rare || max > 1 && self.loops == DEEPEST_LOOP {
            return self.atom(depth);
        }
        self.uses.nested_loop |= self.loops > 0;
        self.loops += usize::from(max > 1);
        let atom = self.atom(depth);
        self.loops -= usize::from(max > 1);
        self.uses.unbounded_lookbehind |= is_unbounded && self.lookbehinds > 0;
        self.pattern.push_str(text);
        match self.random.u8(..6) {
            0 if self.has(Construct::Lazy) => self.pattern.push('?'),
            1 if self.has(Construct::Atomic) => {
                self.pattern.push('+');
                self.uses.irregular = true;
                self.uses.committed_group |= self.groups > groups;
            }
            _ => {}
        }
        Recipe::Times(Box::new(atom), min, max)
    }

    /// Sometimes writes a backtracking verb, or another construct of `Grammar::steering`.
    fn steering(&mut self, depth: usize) -> Option<Recipe> {
        let rarity = if self.grammar.has_verbs() { 4 } else { 10 };
        if self.is_regular || self.grammar.steering.is_empty() || self.random.u8(..rarity) > 0 {
            return None;
        }
        let table = self.choose(self.grammar.steering);
        let mut form = self.choose(table).to_owned();
        if form.contains('#') {
            form = form.replace('#', &self.closed.last()?.to_string());
            self.uses.backreference = true;
        }
        // The one form with a group of its own is a recursion.
        self.groups += usize::from(form.starts_with("(a"));
        let Some(opening) = form.strip_suffix("…)") else {
            self.uses.verb_in_lookbehind |= self.lookbehinds > 0;
            self.pattern.push_str(&form);
            return Some(NOTHING);
        };
        let looks_behind = usize::from(opening == "(?<*");
        self.lookbehinds += looks_behind;
        let body = (depth > 0).then(|| self.group(opening, depth));
        self.lookbehinds -= looks_behind;
        body
    }

    /// Sometimes writes a part that consumes nothing.
    fn assertion(&mut self, depth: usize) -> Option<Recipe> {
        let assertions = self.grammar.assertions;
        match self.random.u8(..32) {
            0..4 if !self.is_regular && !assertions.is_empty() => {
                let assertion = self.choose(assertions);
                self.pattern.push_str(assertion);
                Some(NOTHING)
            }
            4 if depth > 0 && self.has(Construct::Lookahead) => {
                let opening = self.choose(&["(?=", "(?!"]);
                Some(Recipe::Any(vec![NOTHING, self.group(opening, depth)]))
            }
            5 | 6 if depth > 0 && self.has(Construct::Lookbehind) => {
                let opening = self.choose(&["(?<=", "(?<=", "(?<!"]);
                self.uses.lookbehind = true;
                self.lookbehinds += 1;
                let body = self.group(opening, depth);
                self.lookbehinds -= 1;
                Some(body)
            }
            _ => None,
        }
    }

    fn atom(&mut self, depth: usize) -> Recipe {
        let plain = if self.has(Construct::Group) { "(?:" } else { "(" };
        match self.random.u8(..24) {
            0..2 if depth > 0 => self.group(plain, depth),
            2..6 if depth > 0 && self.has(Construct::Group) => self.capture(depth),
            6 if depth > 0 && !self.grammar.modes.is_empty() => {
                let opening = self.choose(self.grammar.modes);
                self.group(opening, depth)
            }
            7 if depth > 0 && self.has(Construct::Atomic) => {
                let groups = self.groups;
                let body = self.group("(?>", depth);
                self.uses.irregular = true;
                self.uses.committed_group |= self.groups > groups;
                body
            }
            8..12 if self.has(Construct::Backreference) && (1..10).contains(&self.groups) => {
                let any = self.random.usize(1..=self.groups);
                let is_any = self.closed.is_empty() || self.random.u8(..8) == 0;
                let group = if is_any { any } else { self.choose(&self.closed.clone()) };
                self.pattern.push_str(&format!(r"(?:\{group})"));
                (self.uses.backreference, self.uses.irregular) = (true, true);
                Recipe::Recall(group)
            }
            12 if depth > 0 && self.has(Construct::Perlish) && self.lookbehinds == 0 => {
                self.uses.irregular = true;
                self.perlish(depth)
            }
            _ => {
                // Half of all atoms are `a` or `b`, so that parts compete for the same text.
                let table = self.choose(self.grammar.atoms);
                let table = if self.random.bool() { &self.grammar.atoms[0][..4] } else { table };
                let (text, characters) = self.choose(table);
                self.uses.irregular |= matches!(text, r"\R" | r"\X");
                self.uses.unbounded_lookbehind |= text == r"\X" && self.lookbehinds > 0;
                self.pattern.push_str(text);
                Recipe::OneOf(characters)
            }
        }
    }

    fn capture(&mut self, depth: usize) -> Recipe {
        self.groups += 1;
        self.uses.looped_group |= self.loops > 0;
        let number = self.groups;
        let opening = self.choose(self.grammar.captures).replace('#', &number.to_string());
        let body = self.group(&opening, depth);
        self.closed.push(number);
        Recipe::Remember(number, Box::new(body))
    }

    fn perlish(&mut self, depth: usize) -> Recipe {
        let group = self.closed.last().copied();
        let opening = match (self.random.u8(..5), group) {
            (0, Some(group)) => {
                self.pattern.push_str(&format!("(?{group})"));
                return Recipe::Recall(group);
            }
            (1, _) => {
                self.groups += 1;
                self.closed.push(self.groups);
                self.pattern.push_str("(?|(a)|b(b?))");
                return Recipe::OneOf("ab");
            }
            (2, _) => {
                self.pattern.push_str(r"(?:a\K)");
                return Recipe::OneOf("a");
            }
            (3, Some(group)) => format!("(?({group})"),
            _ => self.choose(&["(?(?=a)", "(?(?!b)", "(?(?<=a)"]).to_owned(),
        };
        self.uses.backreference |= group.is_some();
        self.pattern.push_str(&opening);
        let yes = self.sequence(depth - 1);
        self.pattern.push('|');
        let no = self.sequence(depth - 1);
        self.pattern.push(')');
        Recipe::Any(vec![yes, no])
    }
}
