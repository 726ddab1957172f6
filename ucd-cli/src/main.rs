//! The `ucd` command: looks up characters, evaluates and exports classes, and runs and translates patterns.

mod arguments;
mod console;
mod failure;
mod input;
mod json;
mod members;
mod no_match;
mod paint;
mod pattern;
mod table;
mod verbs;
mod whole_file;

use std::io::ErrorKind;
use std::process::ExitCode;

use ucd_answers::Failure;

use crate::arguments::{Arguments, Verb};
use crate::console::Console;
use crate::failure::{Outcome, Stop};

fn main() -> ExitCode {
    let arguments = match Arguments::from_command_line() {
        Ok(arguments) => arguments,
        Err(status) => return status.into(),
    };
    let mut console = Console::new(arguments.format());
    let outcome = run(arguments.verb, &mut console);
    match console.report(outcome).and_then(|()| console.flush()) {
        // A reader such as `head` closes the pipe when it has seen enough, which is not an error.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            console.print_error(&Failure::new(format!("cannot write the output: {error}")));
        }
        _ => {}
    }
    console.status().into()
}

fn run(verb: Verb, console: &mut Console) -> Outcome {
    match verb {
        Verb::Char(arguments) => verbs::character::run(&arguments, console),
        Verb::Set(arguments) => verbs::set::run(&arguments, console),
        Verb::Compare(arguments) => verbs::compare::run(&arguments, console),
        Verb::Name(arguments) => verbs::name::run(&arguments, console),
        Verb::Search(arguments) => verbs::search::run(&arguments, console),
        Verb::Props(arguments) => verbs::props::run(&arguments, console),
        Verb::Split(arguments) => verbs::split::run(&arguments, console),
        Verb::Width(arguments) => verbs::width::run(&arguments, console),
        Verb::Match(arguments) => verbs::matches::run(&arguments, console),
        Verb::Replace(arguments) => verbs::replace::run(&arguments, console),
        Verb::Translate(arguments) => verbs::translate::run(&arguments, console),
        Verb::Convert(arguments) => verbs::convert::run(&arguments, console),
        Verb::Emit(arguments) => verbs::emit::run(&arguments, console),
        Verb::Audit(arguments) => verbs::audit::run(&arguments, console),
        Verb::Completions { shell } => {
            verbs::manual::completions(shell, console).map_err(Stop::from)
        }
        Verb::Man => verbs::manual::man_page(console).map_err(Stop::from),
    }
}
