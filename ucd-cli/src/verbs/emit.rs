//! `ucd emit`: writes lookup tables as a source file.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use serde::Serialize;
use ucd_emit::{Emitter, Resolver, Source, Summary, Table};
use ucd_regex::Syntax;
use ucd_tables::CharSet;

use crate::arguments::{EmitArguments, Notation};
use crate::console::{Console, Format};
use crate::failure::{Failure, Outcome, Status};
use crate::input::{Decoding, Input};
use crate::query::Query;
use crate::whole_file;

#[derive(Debug, Serialize)]
struct Answer<'a> {
    source: &'a str,
    tables: Vec<TableAnswer<'a>>,
}

#[derive(Debug, Serialize)]
struct TableAnswer<'a> {
    name: &'a str,
    kind: &'static str,
    bytes: usize,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    values: &'a [String],
}

impl<'a> TableAnswer<'a> {
    fn of(summary: &'a Summary) -> Self {
        Self {
            name: summary.name(),
            kind: summary.kind().name(),
            bytes: summary.bytes(),
            values: summary.values(),
        }
    }
}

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
        let tables = source.tables().iter().map(TableAnswer::of).collect();
        console.json(&Answer { source: source.text(), tables })?;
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
        let table = Table::with_resolver(name, what, inputs);
        tables.push(table.map_err(|failure| {
            if failure.input().is_some() { failure } else { failure.of(argument) }
        })?);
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
    console.print_error(&Failure::new(message).with_status(Status::NothingFound));
    Ok(())
}

/// Reads classes as `ucd set` does, and files as every verb does.
struct Inputs<'a> {
    output: Option<&'a Path>,
}

impl Resolver for Inputs<'_> {
    type Error = Failure;

    fn class(&mut self, class: &str) -> Result<CharSet, Failure> {
        let notation = Notation { syntax: Syntax::Native, flags: String::new() };
        Ok(Query::parse(class, &notation)?.class.into())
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

impl From<ucd_emit::Error> for Failure {
    fn from(error: ucd_emit::Error) -> Self {
        Self::new(error)
    }
}
