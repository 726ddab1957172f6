//! The verbs of `ucd` that run no pattern.

use std::collections::HashMap;

use ucd_answers::audit::Auditor;
use ucd_answers::character::{self, Description};
use ucd_answers::convert::{FORMS, Form};
use ucd_answers::emit::{self, Emitted};
use ucd_answers::name::{Named, Suggestions};
use ucd_answers::pattern::Notation;
use ucd_answers::props::Entry;
use ucd_answers::set::{Comparison, Evaluated};
use ucd_answers::split::{Split, Unit};
use ucd_answers::translate::{self, Host, Translated};
use ucd_answers::width::Measured;
use ucd_answers::{Cause, Failure, Query, search};
use ucd_emit::{Emitter, Language, Optimize, Resolver};
use ucd_regex::export::{Dialect, Translation, Translator};
use ucd_tables::width::Ambiguous;
use ucd_tables::{CharSet, Property};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::choice::{notation, one_of};
use crate::reply::{Array, Problem, Reply, reply, reply_with, warnings, warnings_of};
use crate::utf16::Utf16Index;

/// Describes code points by the properties that are named, or else by the usual ones.
#[wasm_bindgen]
pub fn describe(code_points: &[u32], properties: Option<Vec<String>>) -> Reply {
    let properties = match properties {
        Some(names) => character::properties(names.iter().map(String::as_str))?,
        None => character::usual_properties()?,
    };
    reply(&Array(|| code_points.iter().map(|&each| Description::of(each, &properties))))
}

/// Returns the name of each property that a code point has.
#[wasm_bindgen(js_name = propertyNames)]
pub fn property_names() -> Vec<String> {
    Property::all().map(|property| property.long_name().to_owned()).collect()
}

/// Returns the code points of a text.
#[wasm_bindgen(js_name = codePoints)]
pub fn code_points(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

/// Answers `ucd name`.
#[wasm_bindgen]
pub fn name(name: &str) -> Reply {
    reply(&Named::look_up(name, Suggestions::Give)?)
}

/// Answers `ucd search`. If nothing is found, the list is empty and a warning suggests other words.
#[wasm_bindgen]
pub fn search(words: &str, limit: usize) -> Reply {
    let (hits, advice) = match search::find(words) {
        Ok(hits) => (hits, None),
        Err(failure) if failure.cause() == Cause::NothingFound => {
            (Vec::new(), Some(failure.at(words, 0..words.len()).into()))
        }
        Err(failure) => return Err(failure.into()),
    };
    reply_with(&&hits[..limit.min(hits.len())], advice.as_slice())
}

/// Answers `ucd props`.
#[wasm_bindgen]
pub fn props(property: Option<String>) -> Reply {
    match property {
        Some(name) => reply(&Entry::named(&name)?),
        None => reply(&Entry::all()),
    }
}

/// Answers `ucd set`.
#[wasm_bindgen]
pub fn set(class: &str, syntax: &str, flags: &str, to: Option<String>) -> Reply {
    let dialect = to.map(|to| one_of("dialect", Dialect::ALL, Dialect::name, &to)).transpose()?;
    let query = Query::parse(class, notation(syntax, flags)?)?;
    reply_with(&Evaluated::of(&query, dialect)?, &warnings_of(&query))
}

/// Answers `ucd compare`.
#[wasm_bindgen]
pub fn compare(
    a: &str,
    a_syntax: &str,
    a_flags: &str,
    b: &str,
    b_syntax: &str,
    b_flags: &str,
) -> Reply {
    let a = Query::parse(a, notation(a_syntax, a_flags)?)?;
    let b = Query::parse(b, notation(b_syntax, b_flags)?)?;
    reply_with(&Comparison::of(&a, &b), &Vec::from_iter([&a, &b].into_iter().flat_map(warnings_of)))
}

/// Answers `ucd split`.
#[wasm_bindgen]
pub fn split(text: &str, by: &str) -> Reply {
    reply(&Split { text, unit: one_of("kind of segment", Unit::ALL, Unit::name, by)? })
}

/// Answers `ucd width`.
#[wasm_bindgen]
pub fn width(text: &str, ambiguous: &str) -> Reply {
    let choices = [("narrow", Ambiguous::Narrow), ("wide", Ambiguous::Wide)];
    reply(&Measured::of(text, one_of("width", &choices, |choice| choice.0, ambiguous)?.1))
}

/// Answers `ucd convert`.
#[wasm_bindgen]
pub fn convert(text: &str, to: &str) -> Reply {
    let unknown = || one_of("form", &FORMS.each_ref(), |form| form.name, to);
    reply(&Form::named(to).map_or_else(unknown, Ok)?.apply(text)?)
}

/// Answers `ucd audit`.
#[wasm_bindgen]
pub fn audit(name: &str) -> Reply {
    let index = Utf16Index::new(name);
    reply(&Auditor::new()?.audit(name).map_offsets(|offset| index.to_units(offset)))
}

/// The question of `ucd translate`. Its fields are the options of that verb.
#[wasm_bindgen(getter_with_clone)]
#[derive(Debug, Default)]
pub struct TranslateRequest {
    pub from: String,
    pub flags: String,
    pub to: String,
    pub whole: bool,
    pub expand: bool,
    pub keep_names: bool,
    pub literal: bool,
    pub texts: Option<String>,
}

#[wasm_bindgen]
impl TranslateRequest {
    /// Creates a request with no options.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Answers `ucd translate`.
    pub fn answer(&self, pattern: &str) -> Reply {
        let (dialect, translation) = self.translate(pattern)?;
        let answer = Translated::of(pattern, &translation, self.literal.then(|| Host::of(dialect)));
        reply_with(&answer, &warnings(pattern, &translate::distinct_warnings(&translation)))
    }

    pub(crate) fn translate(&self, pattern: &str) -> Result<(Dialect, Translation), Failure> {
        let dialect = one_of("dialect", &translate::targets(), Dialect::name, &self.to)?;
        let mut translator = Translator::new(dialect);
        translator.whole(self.whole).expand(self.expand).keep_names(self.keep_names);
        if let Some(class) = &self.texts {
            translator.texts(Query::parse(class, Notation::default())?.class.as_set());
        }
        let notation = notation(&self.from, &self.flags)?;
        Ok((dialect, translate::translate(pattern, notation, &translator)?))
    }
}

/// Answers `ucd emit`. Each name goes with one `what`, and each path with one text.
#[wasm_bindgen]
pub fn emit(
    names: Vec<String>,
    whats: Vec<String>,
    lang: &str,
    optimize: Option<String>,
    package_name: Option<String>,
    paths: Vec<String>,
    texts: Vec<String>,
) -> Reply {
    let mut emitter = Emitter::new(one_of("language", Language::ALL, Language::name, lang)?);
    if let Some(goal) = optimize {
        emitter = emitter.optimize(one_of("goal", Optimize::ALL, Optimize::name, &goal)?);
    }
    if let Some(name) = package_name {
        emitter = emitter.package(&name);
    }
    let mut inputs = Inputs { files: paths.into_iter().zip(texts).collect(), warnings: Vec::new() };
    let tables = names.iter().zip(&whats).map(|(name, what)| emit::table(name, what, &mut inputs));
    let source = emitter.emit(&tables.collect::<Result<Vec<_>, _>>()?).map_err(Failure::from)?;
    reply_with(&Emitted::of(&source), &inputs.warnings)
}

/// Reads classes as `set` does, and files from those that the caller gave.
struct Inputs {
    files: HashMap<String, String>,
    warnings: Vec<Problem>,
}

impl Resolver for Inputs {
    type Error = Failure;

    fn class(&mut self, class: &str) -> Result<CharSet, Failure> {
        let query = Query::parse(class, Notation::default())?;
        self.warnings.extend(warnings_of(&query));
        Ok(query.class.into())
    }

    fn file(&mut self, path: &str) -> Result<String, Failure> {
        let missing =
            || Failure::new(format!("there is no file `{path}`; give its text in `files`"));
        self.files.get(path).cloned().ok_or_else(missing)
    }
}
