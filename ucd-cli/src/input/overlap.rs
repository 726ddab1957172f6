//! Rejects an input file that is also standard output.
//!
//! With `--file f >> f` a verb would read its own output without end. With `--file f > f` the shell
//! has emptied `f` before we start, and status 0 would hide the loss.

use std::io;

use same_file::Handle;
use ucd_answers::Failure;

/// Fails if `input`, which messages call `name`, is the regular file that standard output writes.
///
/// A terminal, a socket or `/dev/null` may be both, since what is written to one is not read back.
/// An input that the system cannot identify is no regular file, and passes too.
pub(super) fn reject_standard_output(input: io::Result<Handle>, name: &str) -> Result<(), Failure> {
    let (Ok(input), Ok(output)) = (input, Handle::stdout()) else { return Ok(()) };
    match input.as_file().metadata() {
        Ok(metadata) if metadata.is_file() && input == output => {
            let loss = if metadata.len() == 0 { ", and is now empty if `>` named it" } else { "" };
            Err(Failure::new(format!(
                "{name} is the same file as standard output{loss}; write to another file, and \
                 rename that afterwards"
            )))
        }
        _ => Ok(()),
    }
}
