//! `ucd width`: gives the columns that each text takes in a terminal.

use std::io::Write;

use ucd_answers::width::Measured;
use ucd_tables::width::Ambiguous;

use crate::arguments::WidthArguments;
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::input::{Decoding, Input, Line};

pub(crate) fn run(arguments: &WidthArguments, console: &mut Console) -> Outcome {
    let ambiguous = arguments.ambiguous.into();
    for text in &arguments.texts {
        let outcome = match text.as_str() {
            "-" => answer_lines(&arguments.decoding, ambiguous, console),
            text => answer(text, ambiguous, console),
        };
        console.report(outcome)?;
    }
    Ok(())
}

/// A blank line is a text too, so that the answers line up with the input.
fn answer_lines(decoding: &Decoding, ambiguous: Ambiguous, console: &mut Console) -> Outcome {
    let mut lines = Input::Standard.lines(decoding)?;
    while let Some(Line { text, fault, .. }) = lines.next(console)? {
        let outcome = match fault {
            Some(failure) => Err(failure.of(text).into()),
            None => answer(text, ambiguous, console),
        };
        console.report(outcome)?;
    }
    Ok(())
}

fn answer(input: &str, ambiguous: Ambiguous, console: &mut Console) -> Outcome {
    let measured = Measured::of(input, ambiguous);
    if console.format == Format::Json {
        return Ok(console.json(&measured)?);
    }
    Ok(writeln!(console, "{}", measured.width)?)
}
