//! Writes answers, warnings and errors as JSON.

use std::io::{self, Write};

use serde::Serialize;
use ucd_answers::limits::{TEXT_MEBIBYTES, check_length};
use ucd_answers::{Cause, Failure, Query, Remark};
use wasm_bindgen::JsValue;

/// The JSON of a pair: an answer, and the warnings about its question.
pub(crate) type Reply = Result<String, Problem>;

/// An error or a warning. An error is thrown as a string of JSON.
#[derive(Debug, Serialize)]
pub struct Problem {
    kind: &'static str,
    message: String,
    input: Option<String>,
    span: Option<Span>,
}

#[derive(Debug, Serialize)]
struct Span {
    start: usize,
    end: usize,
}

impl From<Failure> for Problem {
    fn from(failure: Failure) -> Self {
        let (kind, remedy) = match failure.cause() {
            Cause::BadInput => ("bad_input", ""),
            Cause::NothingFound => ("not_found", ""),
            Cause::StepLimit => ("step_limit", " with `stepLimit`"),
            Cause::MemoryLimit => ("memory_limit", " with `memoryLimit`"),
            Cause::ResultLimit => ("result_limit", "; ask for less at a time"),
        };
        let span = failure.input().zip(failure.span()).and_then(|(input, span)| {
            let units = |offset| Some(input.get(..offset)?.encode_utf16().count());
            Some(Span { start: units(span.start)?, end: units(span.end)? })
        });
        let (message, input) = (failure.message(), failure.input().map(str::to_owned));
        Self { kind, message: format!("{message}{remedy}"), input, span }
    }
}

impl From<Problem> for JsValue {
    fn from(problem: Problem) -> Self {
        // Strings and numbers always serialize.
        serde_json::to_string(&problem).unwrap_or_default().into()
    }
}

pub(crate) fn warnings(input: &str, remarks: &[Remark]) -> Vec<Problem> {
    let place =
        |remark: &Remark| Failure::new(&remark.message).at(input, remark.span.clone()).into();
    remarks.iter().map(place).collect()
}

pub(crate) fn warnings_of(query: &Query) -> Vec<Problem> {
    warnings(query.input, &query.warnings)
}

pub(crate) fn reply(answer: &impl Serialize) -> Reply {
    reply_with(answer, &[])
}

pub(crate) fn reply_with(answer: &impl Serialize, warnings: &[Problem]) -> Reply {
    let mut json = Bounded(Vec::new());
    serde_json::to_writer(&mut json, &(answer, warnings)).map_err(too_large)?;
    Ok(String::from_utf8(json.0).map_err(Failure::new)?)
}

/// An array whose items are made as they are written, so that the limit on a reply bounds their memory too.
pub(crate) struct Array<F>(pub(crate) F);

impl<F: Fn() -> I, I: IntoIterator<Item: Serialize>> Serialize for Array<F> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// `excess` completes the sentence, as in "is longer than…".
pub(crate) fn too_large(excess: impl std::fmt::Display) -> Failure {
    Failure::new(format!("the result {excess}")).because(Cause::ResultLimit)
}

/// A buffer that fails before a module would run out of memory, which it could not recover from.
struct Bounded(Vec<u8>);

impl Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        check_length(self.0.len() + bytes.len(), TEXT_MEBIBYTES).map_err(io::Error::other)?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
