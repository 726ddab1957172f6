//! The classes that are exported: chosen hard cases, and a seeded draw from all properties.

use anyhow::{Context, Result};
use fastrand::Rng;
use ucd_regex::CharClass;
use ucd_regex::export::{Dialect, ExportError};
use ucd_tables::{CharSet, Class, Property, PropertyKind, case};

const SEED: u64 = 0x5EED;
const DRAWN_CLASSES: usize = 16;
const DRAWN_STRING_SETS: usize = 4;

const CHOSEN: &[&str] = &[
    r"\p{L}",
    r"\P{L}",
    r"\w",
    r"\p{Cn}",
    r"\p{Greek}",
    r"\p{Han}",
    r"\p{InDeseret}",
    r"\p{Any}",
    r"\p{sc=Hrkt}",
    r"\p{Cs}",
    r"[\p{InHighSurrogates}\p{InGothic}]",
    r"\p{Noncharacter_Code_Point}",
    r"[\p{Cc}\p{White_Space}\p{Bidi_Control}]",
    r"[\p{ASCII}&&[\p{P}\p{S}]]",
    r"[^\p{ASCII}&&[\p{P}\p{S}]]",
    r"[ \x22$\&(*,.:<>@\\\^`|~]",
    r"[!#%')+\-/;=?\[\]_{}]",
    r"[\^a]",
    r"[\x00]",
    r"[\x{1F600}]",
    r"[\x{D7FF}\x{E000}\x{FFFF}\x{10000}\x{103FF}\x{10400}\x{10FFFF}]",
    r"[^\x{D7FF}\x{E000}]",
    r"[^\x{1F1E6}-\x{1F1FF}]",
    r"(?i)\p{Lu}",
    r"(?i)[a-z\xDF]",
    r"(?i)[^k\x{10400}]",
    r"(?i)[\q{ch|Ks|k\x{10400}|\xDF\xDF}c]",
    r"\p{RGI_Emoji}",
    r"[\p{RGI_Emoji_Flag_Sequence}\p{Emoji_Keycap_Sequence}\p{Nd}]",
    r"[\q{a|ab|abc|bc}\N{KEYCAP DIGIT ONE}\r\n]",
];

#[derive(Debug)]
pub(super) struct Sample {
    pub(super) name: String,
    /// Every member, with the strings of a caseless class in each of their cases.
    pub(super) set: CharSet,
    class: Option<CharClass>,
}

impl Sample {
    fn of_class(name: String) -> Result<Self> {
        let class = CharClass::new(&name).with_context(|| name.clone())?;
        let mut set = class.as_set().clone();
        if class.is_case_insensitive() {
            for spelling in class.as_set().strings().flat_map(in_every_case) {
                set.insert_str(&spelling);
            }
        }
        Ok(Self { name, set, class: Some(class) })
    }

    fn of_set(name: &str, set: CharSet) -> Self {
        Self { name: name.to_owned(), set, class: None }
    }

    pub(super) fn export(&self, dialect: Dialect) -> Result<String, ExportError> {
        match &self.class {
            Some(class) => class.export(dialect),
            None => dialect.export(&self.set),
        }
    }
}

fn in_every_case(string: &str) -> Vec<String> {
    string.chars().fold(vec![String::new()], |starts, c| {
        let longer = |start| case::equivalents(c).map(move |other| format!("{start}{other}"));
        starts.iter().flat_map(longer).collect()
    })
}

pub(super) fn samples() -> Result<Vec<Sample>> {
    let mut random = Rng::with_seed(SEED);
    let drawn = drawn_classes(&mut random);
    let mut samples = Vec::new();
    for name in CHOSEN.iter().map(|&name| name.to_owned()).chain(drawn) {
        samples.push(Sample::of_class(name)?);
    }

    let scattered = (0x100..0x3000).step_by(2).map(|code_point| code_point..=code_point);
    samples.push(Sample::of_set("6,016 scattered scalars", scattered.collect()));
    samples.push(strings("only the empty string", [String::new()]));
    samples.push(strings("a chain of prefixes", (0..36).map(|length| "a".repeat(length))));
    let doubled = ('\0'..='\x7F').map(|c| format!("{c}{c}"));
    samples.push(strings("each ASCII character doubled", doubled));
    for number in 0..DRAWN_STRING_SETS {
        let members: Vec<String> = (0..60).map(|_| drawn_string(&mut random)).collect();
        samples.push(strings(&format!("drawn strings {number}"), members));
    }
    Ok(samples)
}

fn strings(name: &str, members: impl IntoIterator<Item = String>) -> Sample {
    let mut set = CharSet::new();
    for member in members {
        set.insert_str(&member);
    }
    Sample::of_set(name, set)
}

fn drawn_classes(random: &mut Rng) -> Vec<String> {
    let has_classes = |property: &Property| {
        matches!(property.kind(), PropertyKind::Binary | PropertyKind::Enumerated)
    };
    let properties: Vec<Vec<Class>> = Property::all()
        .filter(has_classes)
        .map(|property| property.values().map(|value| value.class()).collect())
        .collect();
    let mut draw = || {
        let values = &properties[random.usize(..properties.len())];
        values[random.usize(..values.len())]
    };
    let class = |number| match (number % 4, draw(), draw()) {
        (0, only, _) => format!(r"\p{{{only}}}"),
        (1, left, right) => format!(r"[^\p{{{left}}}~~\p{{{right}}}]"),
        (2, left, right) => format!(r"(?i)[\p{{{left}}}\p{{{right}}}]"),
        (_, left, right) => format!(r"[\p{{{left}}}--\p{{{right}}}]"),
    };
    (0..DRAWN_CLASSES).map(class).collect()
}

fn drawn_string(random: &mut Rng) -> String {
    const ALPHABET: [char; 8] = ['a', '1', '-', '\\', '\n', '\u{301}', '😀', '😁'];
    (0..random.usize(1..5)).map(|_| ALPHABET[random.usize(..ALPHABET.len())]).collect()
}
