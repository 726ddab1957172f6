//! `ucd compare`: what two classes share, and what they do not.

use std::io::Write;

use serde::Serialize;
use ucd_regex::Syntax;

use crate::arguments::{CompareArguments, Notation};
use crate::console::{Console, Format};
use crate::failure::{Failure, Outcome};
use crate::members::{self, Members};
use crate::paint::HEADING;
use crate::query::Query;
use crate::table::Table;
use crate::visible;

#[derive(Debug, Serialize)]
struct Answer<'a> {
    a: &'a str,
    b: &'a str,
    only_a: Members<'a>,
    only_b: Members<'a>,
    both: Members<'a>,
}

pub(crate) fn run(arguments: &CompareArguments, console: &mut Console) -> Outcome {
    let syntaxes = for_each_side(&arguments.syntax, "--syntax")?;
    let flags = for_each_side(&arguments.flags, "--flags")?;
    let notations =
        [0, 1].map(|side| Notation { syntax: *syntaxes[side], flags: flags[side].clone() });
    let classes = [
        Query::parse(&arguments.a, &notations[0])?.class,
        Query::parse(&arguments.b, &notations[1])?.class,
    ];
    let [a, b] = classes.each_ref().map(|class| class.as_set());
    let parts = [a.difference(b), b.difference(a), a.intersection(b)];
    if console.format == Format::Json {
        let [only_a, only_b, both] = parts.each_ref().map(Members::of);
        return Ok(console.json(&Answer {
            a: &arguments.a,
            b: &arguments.b,
            only_a,
            only_b,
            both,
        })?);
    }

    let painter = console.painter;
    for ((label, class), notation) in ["A:", "B:"].into_iter().zip(&classes).zip(&notations) {
        let class = match (notation.syntax, notation.flags.as_str()) {
            (Syntax::Native, "") => class.to_string(),
            (syntax, "") => format!("{class} in {syntax}"),
            (syntax, flags) => format!("{class} in {syntax} with {flags}"),
        };
        writeln!(console, "{} {}", painter.paint(HEADING, label), visible::text(&class))?;
    }
    for (label, part) in ["Only in A:", "Only in B:", "In both:"].into_iter().zip(&parts) {
        writeln!(console, "\n{} {}", painter.paint(HEADING, label), members::size_of(part))?;
        if arguments.list {
            members::print_all(console, Table::indented(), part)?;
        } else {
            members::print_first_few(console, part)?;
        }
    }
    Ok(())
}

/// The values of an option for A and for B, given one value for both or one for each.
fn for_each_side<'a, T>(values: &'a [T], option: &str) -> Result<[&'a T; 2], Failure> {
    match values {
        [both] => Ok([both, both]),
        [a, b] => Ok([a, b]),
        _ => {
            Err(Failure::new(format!("{option} takes one value for both classes, or A's and B's")))
        }
    }
}
