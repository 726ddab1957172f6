//! `\p{…}` and `\P{…}` as ECMAScript has them under the flags `u` and `i`.
//!
//! Run it with `cargo run -p ucd-tables --example ecmascript`.

use ucd_tables::engine::{Canonicalize, Engine};
use ucd_tables::{CharSet, ResolveError};

/// The code points that an escape matches, given its letter and the text between its braces.
fn property_escape(letter: char, query: &str, flags: &str) -> Result<CharSet, ResolveError> {
    let members = CharSet::from(Engine::EcmaScript.resolve(query)?);
    // Under `u` the complement comes before the closure, so `/\P{Lu}/iu` matches `A`.
    let set = if letter == 'P' { members.complement() } else { members };
    Ok(if flags.contains('i') { Canonicalize::Unicode.closure(&set) } else { set })
}

fn main() {
    for query in ["Script=Greek", "Lu", "Greek", "sc=greek", "RGI_Emoji"] {
        match property_escape('p', query, "iu") {
            Ok(set) => println!(r"/\p{{{query}}}/iu matches {} code points", set.count()),
            Err(error) => println!(r"/\p{{{query}}}/iu: SyntaxError: {error}"),
        }
    }
}

#[test]
fn a_negated_escape_ignores_case_as_in_ecmascript() {
    let matches_a = |flags| property_escape('P', "Lu", flags).unwrap().contains('A');
    assert!(matches_a("iu") && !matches_a("u"));
}
