//! Prints packed tables in a language.
//!
//! Each language has one file here. Its [`Spelling`] gives the syntax of arithmetic and loops, from
//! which [`body`] prints any lookup. Its [`Printer`] writes the declarations around that.

mod body;
mod c;
mod function;
mod go;
mod javascript;
mod python;
mod rust;
mod writer;

use body::Spelling;
use function::{Function, Has};
use writer::Writer;

use crate::error::Error;
use crate::options::Language;
use crate::packed::Packed;
use crate::table::Table;

/// Everything that goes in a file.
pub(crate) struct Request<'a> {
    /// The lines of the opening comment.
    pub(crate) head: &'a [String],
    pub(crate) package: &'a str,
    pub(crate) tables: &'a [Packed<'a>],
}

/// Prints the declarations of one language.
trait Printer: Spelling {
    /// The language's name in an error.
    const NAME: &str;
    /// The marker of a line comment.
    const COMMENT: &str = "//";
    const INDENT: &str = "    ";

    /// Returns whether `identifier` is a keyword, or a built-in name that the generated code relies
    /// on.
    fn is_reserved(identifier: &str) -> bool;

    /// Wraps the printed `tables` in what the file needs once, such as imports or an include guard.
    fn frame(request: &Request<'_>, tables: &str) -> Result<String, Error>;

    /// Writes a table's constants, and the function that returns the name of each.
    fn constants(out: &mut Writer, table: &Table);

    /// Writes a function with its arrays.
    fn function(out: &mut Writer, function: &Function<'_>);

    /// Writes the function that tests a set for a member.
    fn has(out: &mut Writer, has: &Has<'_>);
}

pub(crate) fn file(language: Language, request: &Request<'_>) -> Result<String, Error> {
    match language {
        Language::C => print::<c::C>(request),
        Language::Rust => print::<rust::Rust>(request),
        Language::Go => print::<go::Go>(request),
        Language::JavaScript => print::<javascript::JavaScript>(request),
        Language::Python => print::<python::Python>(request),
    }
}

fn print<P: Printer>(request: &Request<'_>) -> Result<String, Error> {
    let mut out = Writer::new(P::INDENT);
    for packed in request.tables {
        let table = packed.table;
        if !table.content.constants.is_empty() {
            P::constants(&mut out, table);
        }
        P::function(&mut out, &Function::public(table, &packed.lookup));
        if let Some(membership) = &packed.membership {
            let pairs = Function::pairs(table, membership);
            P::function(&mut out, &pairs);
            P::has(&mut out, &Has::new(&pairs));
        }
        out.check_names(&table.name, P::NAME, P::is_reserved)?;
    }
    let comment = |line: &String| format!("{} {line}", P::COMMENT).trim_end().to_owned() + "\n";
    Ok(String::from_iter(request.head.iter().map(comment)) + &P::frame(request, &out.finish())?)
}

/// Returns whether `word` is in the whitespace-separated list `words`.
fn is_among(word: &str, words: &str) -> bool {
    words.split_ascii_whitespace().any(|known| known == word)
}

/// Writes `text` as an ASCII string literal, calling `escape` for each character that needs
/// escaping.
fn string_literal(text: &str, escape: impl Fn(char) -> String) -> String {
    // `?` can start a trigraph in C, and `<` can end an HTML script element.
    let is_plain = |character| matches!(character, ' '..='~') && !"\"\\?<".contains(character);
    let spell =
        |character| if is_plain(character) { String::from(character) } else { escape(character) };
    format!("\"{}\"", String::from_iter(text.chars().map(spell)))
}

/// Escapes a character for Go or Python.
fn long_escape(character: char) -> String {
    format!(r"\U{:08X}", u32::from(character))
}

/// Escapes a character for Rust or JavaScript.
fn braced_escape(character: char) -> String {
    format!(r"\u{{{:X}}}", u32::from(character))
}
