//! Cuts source text into tokens, with identifiers as UAX #31 defines them.
//!
//! Run it with `cargo run -p ucd-tables --example lexer`.

use std::borrow::Cow;

use ucd_tables::binary::{PATTERN_WHITE_SPACE, XID_CONTINUE, XID_START};
use ucd_tables::normalization::to_nfc;

#[derive(Debug, PartialEq)]
enum Token<'a> {
    /// In NFC, so that the two spellings of `é` name one variable.
    Identifier(Cow<'a, str>),
    Symbol(char),
}

fn tokens(mut source: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        source = &source[PATTERN_WHITE_SPACE.class().span(source)..];
        let first = source.chars().next()?;
        let is_identifier = first == '_' || XID_START.contains(first);
        let len = if is_identifier { XID_CONTINUE.class().span(source) } else { first.len_utf8() };
        let text;
        (text, source) = source.split_at(len);
        Some(if is_identifier { Token::Identifier(to_nfc(text)) } else { Token::Symbol(first) })
    })
}

fn main() {
    for token in tokens("größe = cafe\u{301} + 面積_2") {
        println!("{token:?}");
    }
}

#[test]
fn identifiers_are_whole_and_composed() {
    let name = |text: &'static str| Token::Identifier(text.into());
    let found: Vec<_> = tokens(" cafe\u{301}+_面積2 ").collect();
    assert_eq!(found, [name("caf\u{E9}"), Token::Symbol('+'), name("_面積2")]);
}
