//! `ucd emit`: writes lookup tables as a source file.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use ucd_answers::emit::{self, Emitted};
use ucd_answers::pattern::Notation;
use ucd_answers::{Cause, Failure};
use ucd_emit::{Emitter, Resolver, Source};
use ucd_tables::CharSet;

use crate::arguments::EmitArguments;
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::input::{Decoding, Input};
use crate::{pattern, whole_file};

pub(crate) fn run(arguments: &EmitArguments, console: &mut Console) -> Outcome {
    let output =
        arguments.output.as_deref().filter(|&path| path != Path::new("-") || arguments.check);
    let source = source(arguments, &mut Inputs { output })?;
    match output {
        Some(path) if arguments.check => check(path, source.text(), console)?,
        Some(path) => whole_file::write(path, source.text().as_bytes())
            .map_err(|error| Failure::new(format!("cannot write {}: {error}", path.display())))?,
        None => {}
    }
    if console.format == Format::Json {
        console.json(&Emitted::of(&source))?;
    } else if output.is_none() {
        console.write_all(source.text().as_bytes())?;
    }
    console.flush()?;
    for summary in source.tables().iter().filter(|_| !arguments.check) {
        // There is nowhere left to report a failure to print.
        let _ = writeln!(io::stderr(), "{summary}");
    }
    Ok(())
}

fn source(arguments: &EmitArguments, inputs: &mut Inputs<'_>) -> Result<Source, Failure> {
    let mut tables = Vec::new();
    for argument in &arguments.tables {
        let Some((name, what)) = argument.split_once('=') else {
            let message = "expected NAME=WHAT, as in is_start=XID_Start or category=gc";
            return Err(Failure::new(message).at(argument, 0..argument.len()));
        };
        tables.push(emit::table(name, what, inputs)?);
    }
    let emitter = Emitter::new(arguments.lang).optimize(arguments.optimize);
    let emitter = arguments.package.iter().fold(emitter, |emitter, name| emitter.package(name));
    emitter.emit(&tables).map_err(|error| Failure::new(error).of(&arguments.tables.join(" ")))
}

/// Reports an error if the file at `path` differs from `current`. CR LF counts as LF, since Git may have
/// converted it.
fn check(path: &Path, current: &str, console: &mut Console) -> Result<(), Failure> {
    let state = match fs::read(path) {
        Ok(bytes) if String::from_utf8_lossy(&bytes).replace("\r\n", "\n") == current => {
            return Ok(());
        }
        Ok(_) => "stale",
        Err(error) if error.kind() == ErrorKind::NotFound => "missing",
        Err(error) => return Err(Failure::new(format!("cannot read {}: {error}", path.display()))),
    };
    let message = format!("{} is {state}; run this command again without --check", path.display());
    console.print_error(&Failure::new(message).because(Cause::NothingFound));
    Ok(())
}

/// Reads classes as `ucd set` does, and files as every verb does.
struct Inputs<'a> {
    output: Option<&'a Path>,
}

impl Resolver for Inputs<'_> {
    type Error = Failure;

    fn class(&mut self, class: &str) -> Result<CharSet, Failure> {
        Ok(pattern::query(class, Notation::default())?.class.into())
    }

    fn file(&mut self, path: &str) -> Result<String, Failure> {
        // Only a file is opened here, since opening a pipe could wait for ever.
        let is_output = |output: &Path| {
            output.is_file()
                && Path::new(path).is_file()
                && same_file::is_same_file(path, output).unwrap_or(false)
        };
        if self.output.is_some_and(is_output) {
            return Err(Failure::new(format!("{path} is also the output; write to another file")));
        }
        Ok(Input::at(Path::new(path))
            .whole(&Decoding { encoding: None, lossy: true })?
            .into_owned())
    }
}
