//! Compares each syntax of templates with the replace-all of its engine, on seeded replacements.
//!
//! A driver in `drivers/replace/` reads a pattern, a replacement and a text from each line, in hexadecimal
//! UTF-8 with commas between them. It prints the result in the same form, or `!` for an error.

use std::fmt::Write;
use std::path::Path;

use anyhow::{Result, ensure};
use fastrand::Rng;
use ucd_regex::template::{Template, TemplateSyntax};
use ucd_regex::{RegexBuilder, Syntax};

use crate::programs::Release::Current;
use crate::report::Check;
use crate::{pcre2, programs};

const CASES: usize = 10_000;
/// Each matches every text that has an `a`. Most can match the empty text, beside a longer match.
const PATTERNS: &str = r"a (a) (?<n>a)(b)? (?<n>a*)(?<m>é)? (a*?)(b)? (?<n>|a|b) (?<n>\b|a+) (?:(?<n>a)|(?<m>B)|)
    (?<=a)|(.) (?<n>.)()()()()()()()()(?<m>.?)(b?) (?=(?<n>a))|é* ^|$|(a)b??";
/// Java and PCRE2 have these too.
const WITH_SEARCH_START: &str = r"\G(a*) \G(?<n>a??) (?<n>\Gb)|";
const ONLY_PCRE2: &str = r"(?<n>a)\K (?<n>a)(*MARK:é)|b (?J)(?<n>b)|(?<n>a) a\K(b)?";
const PIECES: &str = r"$ $ \ \ $1 $2 \1 \2 0 1 1 2 3 8 n m x é B , : - + & ` ' _ < > { } } $$ \\ ${n} $<n> $<m> \g<n> \g<1> \g< ${ \t \b \v \a \0 \14";
const PCRE2_PIECES: &str = r"\U \L \E \u \l \Q$1\x\E ${1:- ${m:- ${1:+ ${2:+ ${n:+ : } } } $*MARK ${*MARK} \x \x{e9} \x{ \o{101} \N{U+41} \c \e ⓐ";

struct Case {
    pattern: String,
    replacement: String,
    text: String,
}

fn cases(syntax: TemplateSyntax, seed: u64) -> Vec<Case> {
    let (more_patterns, more_pieces): (&[&str], _) = match syntax {
        TemplateSyntax::Java => (&[WITH_SEARCH_START], ""),
        TemplateSyntax::Pcre2 => (&[WITH_SEARCH_START, ONLY_PCRE2], PCRE2_PIECES),
        _ => (&[], ""),
    };
    let patterns =
        Vec::from_iter([PATTERNS].iter().chain(more_patterns).flat_map(|it| it.split_whitespace()));
    let pieces = Vec::from_iter([PIECES, more_pieces].into_iter().flat_map(str::split_whitespace));
    let mut random = Rng::with_seed(seed);
    let mut draw = |from: &[&str], counts| {
        String::from_iter((0..random.usize(counts)).map(|_| from[random.usize(..from.len())]))
    };
    let characters = ["a", "a", "b", "B", "é", " "];
    let case = |_| {
        let pattern = draw(&patterns, 1..2);
        let named = if syntax == TemplateSyntax::Python {
            pattern.replace("(?<n", "(?P<n").replace("(?<m", "(?P<m")
        } else {
            pattern
        };
        Case {
            pattern: named,
            replacement: draw(&pieces, 0..5),
            text: draw(&characters, 0..3) + "a" + &draw(&characters, 0..3),
        }
    };
    (0..CASES).map(case).collect()
}

pub(crate) fn check(seeds: &[u64]) -> Result<Vec<Check>> {
    TemplateSyntax::ALL.iter().map(|&syntax| check_syntax(syntax, seeds)).collect()
}

fn check_syntax(syntax: TemplateSyntax, seeds: &[u64]) -> Result<Check> {
    let mut check = Check::new(format!("replacing as {syntax} does"));
    let cases = Vec::from_iter(seeds.iter().flat_map(|&seed| cases(syntax, seed)));
    let (mut refused, mut sooner) = (0, 0);
    for (Case { pattern, replacement, text }, theirs) in cases.iter().zip(results(syntax, &cases)?)
    {
        let flags = if syntax == TemplateSyntax::JavaScript { "u" } else { "" };
        let regex = RegexBuilder::new(pattern)
            .syntax(syntax.name().parse::<Syntax>()?)
            .flags(flags)
            .build()?;
        let template = Template::new(&regex, replacement, syntax);
        // PCRE2 notices a fault in a branch of a choice only when it takes that branch.
        if template.is_err()
            && theirs.is_some()
            && syntax == TemplateSyntax::Pcre2
            && [":-", ":+"].iter().any(|it| replacement.contains(it))
        {
            sooner += 1;
            continue;
        }
        refused += usize::from(theirs.is_none());
        let ours = template.ok().and_then(|it| it.replace_all(text).ok().map(String::from));
        check.equal(ours, theirs, || format!("/{pattern}/ with {replacement:?} on {text:?}"));
    }
    check.expect(refused < cases.len() * 3 / 4, || format!("{refused} replacements are errors"));
    check.note(format!(
        "{refused} are errors in both, and {sooner} only here, for a branch that is not taken"
    ));
    Ok(check)
}

/// Returns the engine's result for each case, or `None` for an error.
fn results(syntax: TemplateSyntax, cases: &[Case]) -> Result<Vec<Option<String>>> {
    let (mut command, driver) = match syntax {
        TemplateSyntax::JavaScript => (programs::node(Current), "replace.js"),
        TemplateSyntax::Java => (programs::java(Current), "Replace.java"),
        TemplateSyntax::Python => (programs::python(Current), "replace.py"),
        _ => {
            let replace = |case: &Case| {
                pcre2::Regex::as_oracle(&case.pattern, 0)
                    .ok()?
                    .replace_all(&case.text, &case.replacement)
            };
            return Ok(cases.iter().map(replace).collect());
        }
    };
    let mut lines = String::new();
    for Case { pattern, replacement, text } in cases {
        for (field, end) in [(pattern, ','), (replacement, ','), (text, '\n')] {
            field.bytes().try_for_each(|byte| write!(lines, "{byte:02x}"))?;
            lines.push(end);
        }
    }
    let list = tempfile::NamedTempFile::new()?;
    std::fs::write(&list, lines)?;
    command
        .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("drivers/replace").join(driver))
        .arg(list.path());
    let output = String::from_utf8(programs::output(&mut command)?)?;
    ensure!(output.lines().count() == cases.len(), "{driver} did not answer every case");
    output.lines().map(|line| (line != "!").then(|| from_hexadecimal(line)).transpose()).collect()
}

fn from_hexadecimal(digits: &str) -> Result<String> {
    let bytes = (0..digits.len() / 2).map(|at| u8::from_str_radix(&digits[2 * at..][..2], 16));
    Ok(String::from_utf8(bytes.collect::<Result<_, _>>()?)?)
}
