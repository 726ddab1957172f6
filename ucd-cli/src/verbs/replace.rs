//! `ucd replace`: replaces the matches of a pattern, in what it prints or in files.

mod in_place;
mod line;
mod splicer;

use ucd_answers::replace::{Replaced, Substitution};

use self::line::on_line;
use crate::arguments::ReplaceArguments;
use crate::console::{self, Console, Format};
use crate::failure::Outcome;
use crate::input::{Decoding, Input};
use crate::{no_match, pattern};

pub(crate) fn run(arguments: &ReplaceArguments, console: &mut Console) -> Outcome {
    let (operands, replacement) = &arguments.operands()?;
    let (input, options) = (operands.inputs[0], &arguments.options);
    let regex = pattern::compile(options.pattern(&operands.pattern))?;
    let mut substitution =
        Substitution::new(&regex, replacement, arguments.template, arguments.limit)?;
    console::warn(replacement, &substitution.warnings());
    if arguments.in_place {
        in_place::rewrite_all(&operands.inputs, &mut substitution, options, console)?;
    } else if options.lines {
        print_lines(input, &options.decoding, &mut substitution, console)?;
    } else {
        let text = &substitution.apply(&input.whole(&options.decoding)?, "")?;
        match console.format {
            Format::Json => console.json(&Replaced { text }),
            Format::Text => console.text(text),
        }?;
    }
    console.end_text()?;
    if let Some(sample) = substitution.unmatched {
        no_match::note_reasons(operands, options, sample);
    }
    Ok(())
}

/// Rewrites line by line, and stops at the first failure, since output with a line missing would look
/// complete.
fn print_lines(
    input: Input,
    decoding: &Decoding,
    substitution: &mut Substitution,
    console: &mut Console,
) -> Outcome {
    let mut lines = input.lines(decoding)?;
    while let Some(line) = lines.next(console)? {
        let end = line.end;
        let mut text = on_line(line, input, |text| substitution.apply(text, end))?;
        match console.format {
            Format::Json => {
                text.extend([end, lines.rest_of_line_end(console)?]);
                console.json(&Replaced { text: &text })?;
            }
            Format::Text if console.is_terminal() => console.text(&(text + "\n"))?,
            Format::Text => {
                console.text(&(text + end))?;
                let rest = lines.rest_of_line_end(console)?;
                console.text(rest)?;
            }
        }
    }
    Ok(())
}
