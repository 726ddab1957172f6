//! `ucd compare`: what two classes share, and what they do not.

use std::io::Write;

use serde::Serialize;

use crate::arguments::CompareArguments;
use crate::console::{Console, Format, HEADING};
use crate::failure::Outcome;
use crate::members::{self, Members};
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
    let classes = [Query::parse(&arguments.a)?.class, Query::parse(&arguments.b)?.class];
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
    for (label, class) in ["A:", "B:"].into_iter().zip(&classes) {
        let class = class.to_string();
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
