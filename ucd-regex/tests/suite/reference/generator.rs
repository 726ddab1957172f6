//! Writes a random pattern and, beside it, its meaning, so that the crate's parser has no part in
//! what is expected.

use std::rc::Rc;

use fastrand::Rng;

#[derive(Clone, Copy, Default)]
pub(super) struct Mode {
    pub(super) scalars: bool,
    pub(super) caseless: bool,
    pub(super) lazy: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Leaf {
    Literal(&'static str),
    Dot,
    Word,
    Digit,
    NotAToE,
    AnyCluster,
    AnyScalar,
    TextStart,
    TextEnd,
    ClusterBoundary,
    WordBoundary,
    ResetStart,
    Backreference(usize),
}

pub(super) enum Term {
    Leaf(Leaf, Mode),
    Either(Vec<Vec<Term>>),
    Repeat { body: Box<Term>, min: usize, max: Option<usize>, lazy: bool },
    Capture(usize, Rc<Term>),
    Call(Rc<Term>),
    Atomic(Box<Term>),
    Ahead { body: Box<Term>, holds: bool },
    Behind { body: Box<Term>, holds: bool, mode: Mode },
    IfCaptured(usize, Vec<Term>, Vec<Term>),
}

pub(super) struct Pattern {
    pub(super) source: String,
    pub(super) root: Term,
    pub(super) groups: usize,
    pub(super) starts_at_scalars: bool,
}

/// The characters of patterns and texts. Any that could join a neighbour's cluster is written in its own
/// group.
const CHARACTERS: &[(&str, Leaf)] = &[
    ("a", Leaf::Literal("a")),
    ("a", Leaf::Literal("a")),
    ("e", Leaf::Literal("e")),
    ("E", Leaf::Literal("E")),
    ("é", Leaf::Literal("é")),
    (r"\u{65 301}", Leaf::Literal("e\u{301}")),
    (r"(?:\u{301})", Leaf::Literal("\u{301}")),
    (r"(?:\r)", Leaf::Literal("\r")),
    ("(?:🇫)", Leaf::Literal("🇫")),
    (".", Leaf::Dot),
    (r"\w", Leaf::Word),
    (r"\w", Leaf::Word),
    (r"\d", Leaf::Digit),
    ("[^a-e]", Leaf::NotAToE),
];
const ANCHORS: &[(&str, Leaf)] = &[
    ("^", Leaf::TextStart),
    ("$", Leaf::TextEnd),
    (r"\y", Leaf::ClusterBoundary),
    (r"\b", Leaf::WordBoundary),
];
const COUNTS: &[(&str, usize, Option<usize>)] = &[
    ("*", 0, None),
    ("+", 1, None),
    ("+", 1, None),
    ("?", 0, Some(1)),
    ("{2}", 2, Some(2)),
    ("{1,3}", 1, Some(3)),
    ("{2,}", 2, None),
];

/// What encloses the part being written. Each allows less than the one before.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Within {
    Pattern,
    Lookahead,
    /// A lookbehind has one level and no groups, so that only whether it matches can matter.
    Lookbehind,
}

pub(super) struct Generator<'a> {
    rng: &'a mut Rng,
    source: String,
    mode: Mode,
    within: Within,
    /// A few of [`CHARACTERS`], so that one often recurs under other options.
    characters: Vec<(&'static str, Leaf)>,
    opened: usize,
    closed: Vec<(usize, Rc<Term>)>,
}

impl Generator<'_> {
    pub(super) fn pattern(rng: &mut Rng) -> Pattern {
        let mode = Mode { scalars: rng.bool(), caseless: rng.bool(), lazy: false };
        let (level, case) =
            (["X", "u"][usize::from(mode.scalars)], ["", "i"][usize::from(mode.caseless)]);
        let count = rng.usize(1..5);
        let characters = rng.choose_multiple(CHARACTERS.iter().copied(), count);
        let mut this = Generator {
            rng,
            source: format!("(?{level}{case})"),
            mode,
            within: Within::Pattern,
            characters,
            opened: 0,
            closed: Vec::new(),
        };
        let root = this.either(2);
        Pattern { source: this.source, root, groups: this.opened, starts_at_scalars: mode.scalars }
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    fn leaf(&mut self, (spelling, leaf): (&str, Leaf)) -> Term {
        self.source += spelling;
        Term::Leaf(leaf, self.mode)
    }

    fn either(&mut self, depth: usize) -> Term {
        let mut branches = vec![self.sequence(depth)];
        if self.rng.usize(..4) == 0 {
            self.source += "|";
            branches.push(self.sequence(depth));
        }
        Term::Either(branches)
    }

    fn sequence(&mut self, depth: usize) -> Vec<Term> {
        let mut terms = Vec::new();
        for _ in 0..self.pick(&[0, 1, 1, 1, 1, 2, 2, 2, 3, 4]) {
            terms.push(self.item(depth));
            if self.rng.usize(..8) == 0 {
                self.option(")");
            }
        }
        terms
    }

    fn option(&mut self, ending: &str) {
        let levels = if self.within == Within::Lookbehind { 0 } else { 2 };
        let flag = self.pick(&["i", "-i", "U", "u", "X"][..3 + levels]);
        match flag {
            "i" | "-i" => self.mode.caseless = flag == "i",
            "U" => self.mode.lazy = true,
            _ => self.mode.scalars = flag == "u",
        }
        self.source += &format!("(?{flag}{ending}");
    }

    fn item(&mut self, depth: usize) -> Term {
        let is_free = self.within < Within::Lookbehind;
        let body = match self.rng.usize(..20) {
            0 => {
                let anchor = self.pick(ANCHORS);
                return self.leaf(anchor);
            }
            1 if self.within == Within::Pattern && self.opened == self.closed.len() => {
                return self.leaf((r"\K", Leaf::ResetStart));
            }
            2 if is_free => self.leaf((r"\X", Leaf::AnyCluster)),
            3 if is_free => self.leaf((r"\O", Leaf::AnyScalar)),
            4..=6 if is_free && !self.closed.is_empty() => self.reference(depth),
            7..=13 if depth > 0 => self.group(depth - 1),
            _ => {
                let character = self.pick(&self.characters.clone());
                self.leaf(character)
            }
        };
        if self.rng.usize(..5) < 2 { self.repeat(body) } else { body }
    }

    fn repeat(&mut self, body: Term) -> Term {
        let ((count, min, max), suffix) = (self.pick(COUNTS), self.pick(&["", "", "", "?", "+"]));
        self.source += count;
        self.source += suffix;
        let lazy = suffix != "+" && (suffix == "?") != self.mode.lazy;
        let repeat = Term::Repeat { body: Box::new(body), min, max, lazy };
        if suffix == "+" { Term::Atomic(Box::new(repeat)) } else { repeat }
    }

    fn reference(&mut self, depth: usize) -> Term {
        let (number, body) = self.pick(&self.closed.clone());
        match self.rng.usize(..3) {
            0 => {
                self.source += &format!("(?{number})");
                Term::Call(body)
            }
            1 if depth > 0 => {
                let outer = self.mode;
                self.source += &format!("(?({number})");
                let yes = self.sequence(depth - 1);
                self.source += "|";
                let no = self.sequence(depth - 1);
                self.source += ")";
                self.mode = outer;
                Term::IfCaptured(number, yes, no)
            }
            _ => self.leaf((&format!(r"\k<{number}>"), Leaf::Backreference(number))),
        }
    }

    fn group(&mut self, depth: usize) -> Term {
        let (mode, within) = (self.mode, self.within);
        let openers = ["(?:", "", "", "", "(?>", "(?=", "(?!", "(?<=", "(?<!", "(", "(", "(", "("];
        let opener = self.pick(&openers[..if within == Within::Lookbehind { 9 } else { 13 }]);
        self.source += opener;
        match opener {
            "" => self.option(":"),
            "(" => self.opened += 1,
            "(?=" | "(?!" if within == Within::Pattern => self.within = Within::Lookahead,
            "(?<=" | "(?<!" => self.within = Within::Lookbehind,
            _ => {}
        }
        let (number, body) = (self.opened, Box::new(self.either(depth)));
        self.source += ")";
        (self.mode, self.within) = (mode, within);
        match opener {
            "(" => {
                let body = Rc::from(body);
                self.closed.push((number, Rc::clone(&body)));
                Term::Capture(number, body)
            }
            "(?>" => Term::Atomic(body),
            "(?=" | "(?!" => Term::Ahead { body, holds: opener == "(?=" },
            "(?<=" | "(?<!" => Term::Behind { body, holds: opener == "(?<=", mode },
            _ => *body,
        }
    }
}
