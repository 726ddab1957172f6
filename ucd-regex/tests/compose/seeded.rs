//! Tests random composed patterns against the same patterns written as text, and against their displayed
//! form.
//!
//! Each pattern is generated three ways: as parts; as parts that collect the span of every capture through
//! transforms; and as text, with a group around everything and a callout for each `filter_map`.

use std::ops::Range;

use fastrand::Rng;
use ucd_regex::compose::{
    Anchor, Class, Greed, Part, Pattern, Reference, Value, backreference, choice, lookahead,
    lookbehind, negative_lookahead, negative_lookbehind,
};
use ucd_regex::{CalloutAction, Level, Regex, RegexBuilder};
use ucd_tables::AsciiOnly;
use ucd_test_patterns::text;

use crate::{regex, rounds, spans};

type Places = Vec<Option<Range<usize>>>;

struct Sample {
    plain: Pattern,
    valued: Pattern<Value<Places>>,
    text: String,
}

impl Sample {
    fn leaf(part: impl Part<Captures = ()>, text: &str) -> Self {
        let plain = part.into_pattern();
        Self { valued: (&plain).map(|()| Vec::new()), plain, text: format!("(?:{text})") }
    }
}

/// Applies one operation to both composed patterns of a sample, and wraps its text in the equivalent group.
macro_rules! both {
    ($sample:expr, $opening:expr, |$part:ident| $change:expr) => {{
        let Sample { plain, valued, text } = $sample;
        let (plain, valued) = (
            {
                let $part = plain;
                $change
            },
            {
                let $part = valued;
                $change
            },
        );
        Sample { plain, valued, text: format!("({}{text})", $opening) }
    }};
}

struct Maker<'r> {
    rng: &'r mut Rng,
    groups: usize,
    /// The captures that a backreference could read here.
    visible: Vec<(Reference, usize)>,
    has_filter: bool,
}

impl Maker<'_> {
    fn pick<T, const N: usize>(&mut self, items: [T; N]) -> T {
        items.into_iter().nth(self.rng.usize(..N)).unwrap()
    }

    fn leaf(&mut self, greed: Greed) -> Sample {
        match self.rng.usize(..10) {
            0 => {
                let (anchor, text) = self.pick([
                    (Anchor::TextStart, r"\A"),
                    (Anchor::TextEnd, r"\z"),
                    (Anchor::LineStart, "(?m)^"),
                    (Anchor::WordBoundary, r"\b"),
                ]);
                Sample::leaf(anchor, text)
            }
            1 if !self.visible.is_empty() => {
                let (reference, group) = &self.visible[self.rng.usize(..self.visible.len())];
                Sample::leaf(backreference(reference), &format!(r"\{group}"))
            }
            2 => Sample::leaf(regex("a+|.$"), &format!("a+{}|.$", suffix(greed))),
            3..6 => {
                let (class, text) = self.pick([
                    (Class::ANY, "."),
                    (Class::WORD, r"\w"),
                    (Class::NEWLINE, r"\R"),
                    (Class::DIGIT.union('a'..='b'), r"[\da-b]"),
                    (Class::WORD.difference('a'), r"[\w--a]"),
                    (Class::any_of("a.").complement(), "[^a.]"),
                ]);
                Sample::leaf(class, text)
            }
            _ => {
                let (literal, text) = self.pick([
                    ("a", "a"),
                    ("a", "a"),
                    ("b", "b"),
                    ("ab", "ab"),
                    ("", ""),
                    (".", r"\."),
                    ("1", "1"),
                    ("e\u{301}", r"e\u0301"),
                    ("\n", r"\n"),
                ]);
                Sample::leaf(literal, text)
            }
        }
    }

    /// `greed` is the default that will be in force.
    fn sample(&mut self, depth: usize, greed: Greed) -> Sample {
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(greed) };
        match self.rng.usize(..14) {
            0 => self.leaf(greed),
            1..5 => self.sequence(depth, greed),
            5..7 => self.either(depth, greed),
            7..9 => self.repetition(depth, greed),
            9..11 => self.capture(depth, greed),
            11 => self.assertion(depth, greed),
            _ => self.option(depth, greed),
        }
    }

    fn sequence(&mut self, depth: usize, greed: Greed) -> Sample {
        let (first, second) = (self.sample(depth, greed), self.sample(depth, greed));
        Sample {
            plain: first.plain.then(second.plain),
            valued: (first.valued, second.valued).map(|(first, second)| [first, second].concat()),
            text: format!("(?:{}{})", first.text, second.text),
        }
    }

    /// A sample, and what it gathers if it takes no part.
    fn uncertain(&mut self, depth: usize, greed: Greed) -> (Sample, Places) {
        let before = self.groups;
        (self.sample(depth, greed), vec![None; self.groups - before])
    }

    fn either(&mut self, depth: usize, greed: Greed) -> Sample {
        let visible = self.visible.clone();
        let (first, no_first) = self.uncertain(depth, greed);
        self.visible = visible;
        let (second, no_second) = self.uncertain(depth, greed);
        let plain = match self.rng.bool() {
            true => first.plain.or(second.plain),
            false => choice([first.plain, second.plain]),
        };
        let valued = first.valued.or(second.valued).map(move |(first, second)| {
            [first.unwrap_or(no_first.clone()), second.unwrap_or(no_second.clone())].concat()
        });
        Sample { plain, valued, text: format!("(?:{}|{})", first.text, second.text) }
    }

    fn repetition(&mut self, depth: usize, default: Greed) -> Sample {
        let (body, unset) = self.uncertain(depth, default);
        let (counts, greed) = (self.rng.usize(..5), self.rng.usize(..5));
        fn repeat<C: ucd_regex::compose::CaptureList>(
            body: Pattern<C>,
            (counts, greed): (usize, usize),
        ) -> Pattern<C::Optional> {
            let repeated = match counts {
                0 => body.optional(),
                1 => body.zero_or_more(),
                2 => body.repeated(1..),
                3 => body.times(2),
                _ => body.repeated(1..3),
            };
            match greed {
                0 => repeated.greedy(),
                1 => repeated.lazy(),
                2 => repeated.possessive(),
                _ => repeated,
            }
        }
        let written = [Greed::Greedy, Greed::Lazy, Greed::Possessive, default, default][greed];
        let quantifier = ["?", "*", "+", "{2}", "{1,2}"][counts];
        Sample {
            plain: repeat(body.plain, (counts, greed)),
            valued: repeat(body.valued, (counts, greed)).map(move |it| it.unwrap_or(unset.clone())),
            text: format!("(?:{}{quantifier}{})", body.text, suffix(written)),
        }
    }

    fn capture(&mut self, depth: usize, greed: Greed) -> Sample {
        self.groups += 1;
        let (reference, group) = (Reference::new(), self.groups);
        let Sample { plain, valued, text } = self.sample(depth, greed);
        let plain = plain.capture_as(&reference);
        let valued = valued.capture_as(&reference).capture_span();
        let valued = valued.map(|(span, _, inner)| [vec![Some(span.range())], inner].concat());
        self.visible.push((reference, group));
        if self.rng.usize(..4) > 0 {
            return Sample { plain: plain.without_captures(), valued, text: format!("({text})") };
        }
        self.has_filter = true;
        Sample {
            plain: plain.filter_map(|text| is_wanted(text.len()).then_some(())).without_captures(),
            valued: valued.filter_map(|all| is_wanted(all[0].as_ref()?.len()).then_some(all)),
            text: format!("(?:({text})(?C{group}))"),
        }
    }

    fn assertion(&mut self, depth: usize, greed: Greed) -> Sample {
        let visible = self.visible.clone();
        let (body, unset) = self.uncertain(depth, greed);
        let (opening, plain, valued) = match self.rng.usize(..5) {
            0 => return both!(body, "?=", |part| lookahead(part)),
            // A choice that is all of a lookbehind is tried in another order than one in a group, such as
            // a transform adds.
            1 => {
                return both!(body, r"?<=\A?", |part| lookbehind((
                    Anchor::TextStart.optional(),
                    part
                )));
            }
            2 => return both!(body, "?>", |part| part.atomic()),
            3 => ("?!", negative_lookahead(body.plain), negative_lookahead(body.valued)),
            _ => ("?<!", negative_lookbehind(body.plain), negative_lookbehind(body.valued)),
        };
        self.visible = visible;
        let valued = valued.map(move |()| unset.clone());
        Sample { plain, valued, text: format!("({opening}{})", body.text) }
    }

    fn option(&mut self, depth: usize, greed: Greed) -> Sample {
        let (kind, yes) = (self.rng.usize(..7), self.rng.bool());
        let inner_greed = self.pick([Greed::Greedy, Greed::Lazy, Greed::Possessive]);
        let body = self.sample(depth, if kind == 0 { inner_greed } else { greed });
        let flag = |letter| format!("?{}{letter}:", if yes { "" } else { "-" });
        match kind {
            0 => both!(body, "?:", |part| part.default_greed(inner_greed)),
            1 => both!(body, flag('i'), |part| part.case_insensitive(yes)),
            2 => both!(body, flag('s'), |part| part.dot_matches_new_line(yes)),
            3 => both!(body, flag('m'), |part| part.multi_line(yes)),
            4 => both!(body, flag('w'), |part| part.default_word_boundaries(yes)),
            5 => both!(body, flag('W'), |part| part.ascii_only(AsciiOnly::WORD, yes)),
            _ if yes => both!(body, "?u:", |part| part.level(Level::Scalar)),
            _ => both!(body, "?X:", |part| part.level(Level::Cluster)),
        }
    }
}

fn suffix(greed: Greed) -> &'static str {
    match greed {
        Greed::Lazy => "?",
        Greed::Possessive => "+",
        _ => "",
    }
}

/// What the fallible transforms ask of the length of their text.
fn is_wanted(length: usize) -> bool {
    length % 2 == 1
}

fn all_groups(regex: &Regex, text: &str) -> Vec<Places> {
    regex.captures_iter(text).map(|groups| spans(&groups.unwrap())).collect()
}

#[test]
fn a_built_pattern_means_what_its_text_and_its_printed_form_do() {
    let rng = &mut Rng::with_seed(15);
    let (mut matches, mut filtered) = (0, 0);
    for _ in 0..rounds(600) {
        let mut maker = Maker { rng, groups: 0, visible: Vec::new(), has_filter: false };
        let Sample { plain, valued, text: source } = maker.sample(4, Greed::Greedy);
        let has_filter = maker.has_filter;
        let level = maker.pick([Level::Cluster, Level::Scalar]);
        // The empty literal keeps a level that is set at the very top from being that of the whole.
        let plain = ("", plain).level(level).build().unwrap();
        let valued = ("", valued).level(level).build().unwrap();
        let mut written = RegexBuilder::new(&source);
        written.level(level).callout(|callout| {
            match is_wanted(callout.captures()[callout.number().unwrap() as usize].len()) {
                true => CalloutAction::Continue,
                false => CalloutAction::Fail,
            }
        });
        let written = written.build().unwrap();
        assert_eq!(plain.is_linear(), written.is_linear(), "{plain}");
        let printed = Regex::new(plain.as_str());
        assert_eq!(printed.is_err(), has_filter, "{plain}");
        for _ in 0..8 {
            let text = text(rng, &["a", "a", "b", "A", "1", ".", " ", "\n", "é", "e\u{301}"], 7);
            let wanted = all_groups(&written, &text);
            assert_eq!(all_groups(&plain, &text), wanted, "{plain} for {source} on {text:?}");
            assert_eq!(plain.is_match(&text), Ok(!wanted.is_empty()), "{plain} on {text:?}");
            if let Ok(printed) = &printed {
                assert_eq!(all_groups(printed, &text), wanted, "{printed} on {text:?}");
            }
            let values = valued.captures_iter(&text).map(Result::unwrap);
            let values = values.map(|(whole, places)| [vec![Some(whole.range())], places].concat());
            assert_eq!(Vec::from_iter(values), wanted, "{valued} for {source} on {text:?}");
            matches += wanted.len();
            filtered += usize::from(has_filter && !wanted.is_empty());
        }
    }
    assert!(matches > 3000 && filtered > 100, "{matches} matches, {filtered} texts with a filter");
}
