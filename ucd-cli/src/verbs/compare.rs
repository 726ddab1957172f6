//! `ucd compare`: what two classes share, and what they do not.

use std::io::Write;

use ucd_answers::pattern::Notation;
use ucd_answers::set::Comparison;
use ucd_answers::{Failure, visible};
use ucd_regex::Syntax;

use crate::arguments::CompareArguments;
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::paint::HEADING;
use crate::table::Table;
use crate::{members, pattern};

pub(crate) fn run(arguments: &CompareArguments, console: &mut Console) -> Outcome {
    let syntaxes = for_each_side(&arguments.syntax, "--syntax")?;
    let flags = for_each_side(&arguments.flags, "--flags")?;
    let notations = [0, 1].map(|side| Notation { syntax: *syntaxes[side], flags: flags[side] });
    let a = pattern::query(&arguments.a, notations[0])?;
    let b = pattern::query(&arguments.b, notations[1])?;
    let comparison = Comparison::of(&a, &b);
    if console.format == Format::Json {
        return Ok(console.json(&comparison)?);
    }

    let painter = console.painter;
    for ((label, class), notation) in
        ["A:", "B:"].into_iter().zip([&a.class, &b.class]).zip(&notations)
    {
        let class = match (notation.syntax, notation.flags) {
            (Syntax::Native, "") => class.to_string(),
            (syntax, "") => format!("{class} in {syntax}"),
            (syntax, flags) => format!("{class} in {syntax} with {flags}"),
        };
        writeln!(console, "{} {}", painter.paint(HEADING, label), visible::text(&class))?;
    }
    for (label, part) in
        ["Only in A:", "Only in B:", "In both:"].into_iter().zip(comparison.parts())
    {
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
