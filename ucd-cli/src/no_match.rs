//! Prints the likely reasons why `match` or `replace` found nothing.

use std::path::Path;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use ucd_answers::no_match::{self, Sample};
use ucd_answers::pattern::Notation;

use crate::arguments::{MatchOptions, Operands};
use crate::console;
use crate::input::Input;

/// The search for a hint has a step limit, but that does not apply to a linear pattern, and a large one can
/// be slow.
const TIMEOUT: Duration = Duration::from_secs(1);

/// Prints a note for each likely reason why the pattern matched nowhere in `sample`.
pub(crate) fn note_reasons(operands: &Operands, options: &MatchOptions, sample: Sample) {
    let Operands { pattern, inputs } = operands;
    // Users of `grep` and `sed` pass a file name where `ucd` takes the text itself.
    if let [Input::Argument(text)] = inputs[..]
        && Path::new(text).is_file()
    {
        console::note(&format!(
            "`{text}` was taken as the text itself; to read the file of that name, write \
             `--file {text}`"
        ));
    }
    if options.pattern_file.is_some() && pattern.trim_end() != pattern {
        console::note(
            "the pattern ends in whitespace; only one final newline of its file is dropped",
        );
    }
    if let Some(hint) = search_again(pattern, options.notation.get(), sample) {
        console::note(&hint);
    }
}

fn search_again(
    source: &str,
    Notation { syntax, flags }: Notation,
    sample: Sample,
) -> Option<String> {
    let (source, flags) = (source.to_owned(), flags.to_owned());
    let explain = move || no_match::hint(&source, Notation { syntax, flags: &flags }, &sample);
    let (sender, receiver) = mpsc::channel();
    // A thread that overruns is left behind, and ends with the process.
    thread::Builder::new().spawn(move || sender.send(explain())).ok()?;
    receiver.recv_timeout(TIMEOUT).ok()?
}
