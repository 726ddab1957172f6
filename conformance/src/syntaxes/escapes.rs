//! Runs the output of `Syntax::escape` in that syntax's own engine, alone and in brackets, under
//! each flag that changes how a pattern is parsed.

use anyhow::Result;
use ucd_regex::Syntax;

use super::{Case, NO_MATCH, Oracle, Outcome, answers_of};
use crate::report::Check;
use crate::runner::Runner;

const ENGINES: &[(Syntax, Oracle, &[&str])] = &[
    (Syntax::Pcre2, Oracle::Pcre2, &["", "x", "xx"]),
    (Syntax::Java, Oracle::Java, &["", "x", "dx", "xU"]),
    (Syntax::Js, Oracle::Node, &["", "u", "v"]),
    (Syntax::Rust, Oracle::RegexCrate, &["", "x"]),
    (Syntax::Portable, Oracle::PortableGrammar, &[""]),
    (Syntax::Oniguruma, Oracle::Oniguruma, &["", "x"]),
    (Syntax::Ruby, Oracle::Ruby, &["", "x"]),
    (Syntax::Python, Oracle::Python, &["", "x"]),
    (Syntax::Go, Oracle::Go, &[""]),
    (Syntax::Dotnet, Oracle::DotNet, &["", "x"]),
];

/// Sequences that could be taken for an operator, though their single characters would not.
const OPERATORS: [&str; 9] =
    [r"\Qa\E", r"\1", "[:alpha:]", ":alpha:", "=a=", ".a.", "a-z", "a{2}", "(?x)#"];

pub(super) fn check(runner: &Runner) -> Result<Check> {
    let mut check = Check::new("an escaped text matches itself in the engine of each syntax");
    let blanks = ('\u{80}'..='\u{3000}').filter(|c| c.is_whitespace());
    let characters =
        ('\0'..='\x7F').chain(blanks).chain("\u{180E}\u{200E}\u{200F}\u{FEFF}é".chars());
    let repeated = characters.flat_map(|c| [c.to_string(), format!("{c}{c}"), format!("a{c}{c}z")]);
    let texts = Vec::from_iter(repeated.chain(OPERATORS.map(String::from)));
    for &(syntax, oracle, all_flags) in ENGINES {
        let each = all_flags.iter().flat_map(|flags| texts.iter().map(move |text| (flags, text)));
        let (cases, expected): (Vec<_>, Vec<_>) =
            each.flat_map(|(flags, text)| cases(syntax, flags, text)).unzip();
        for ((case, expected), answer) in
            cases.iter().zip(expected).zip(answers_of(oracle, &cases, runner)?)
        {
            check.equal(answer, Some(expected), || {
                format!("{syntax} {:?} /{}", case.pattern, case.flags)
            });
        }
    }
    Ok(check)
}

/// The escaped `text` as a pattern and as a class, each with the outcomes that its texts must have.
fn cases(syntax: Syntax, flags: &'static str, text: &str) -> [(Case, Vec<Outcome>); 2] {
    let case = |pattern, tries: Vec<(String, bool)>| {
        let outcome = |(text, matches): &(String, bool)| match matches {
            true => format!("0,{}", text.len()),
            false => NO_MATCH.to_owned(),
        };
        let outcomes = tries.iter().map(outcome).collect();
        (
            Case { flags, pattern, texts: tries.into_iter().map(|(text, _)| text).collect() },
            outcomes,
        )
    };
    let escaped = syntax.escape(text);
    let neighbour = String::from_iter("λ".chars().chain(text.chars().skip(1)));
    // The others would be members if a range were formed, or an escape taken apart.
    let members = text.chars().chain(r"\mx{0".chars()).map(|c| (c.to_string(), text.contains(c)));
    [
        case(format!("[{escaped}]"), members.collect()),
        case(escaped, vec![(text.to_owned(), true), (neighbour, false)]),
    ]
}
