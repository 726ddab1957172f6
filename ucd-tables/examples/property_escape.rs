//! Gives a parser of your own `\p{…}` and `\P{…}`, with errors that point into its pattern.
//!
//! Run it with `cargo run -p ucd-tables --example property_escape`.

use std::ops::Range;

use ucd_tables::Class;

#[derive(Debug)]
struct SyntaxError {
    span: Range<usize>,
    message: String,
}

/// Parses the escape that starts at `start`. Returns its class and where it ends.
fn property_escape(pattern: &str, start: usize) -> Result<(Class, usize), SyntaxError> {
    let refuse = |end, message: &str| SyntaxError { span: start..end, message: message.into() };
    let open = start + r"\p{".len();
    let (query, _) = (pattern.get(open..).and_then(|rest| rest.split_once('}')))
        .ok_or_else(|| refuse(pattern.len(), "this escape lacks its `}`"))?;
    let end = open + query.len() + 1;

    let mut class = Class::resolve(query).map_err(|error| SyntaxError {
        span: open + error.span().start..open + error.span().end,
        message: error.to_string(),
    })?;
    if pattern[start..].starts_with(r"\P") {
        class = class.negated().ok_or_else(|| refuse(end, "strings cannot be negated"))?;
    }
    Ok((class, end))
}

fn main() {
    for pattern in [r"x\p{is-Greek}+", r"x\P{AHex}", r"x\p{sc=Greak}"] {
        println!("{pattern}");
        match property_escape(pattern, 1) {
            // `char_ranges` is what an automaton's builder takes.
            Ok((class, _)) => println!(" {class}, in {} ranges", class.char_ranges().count()),
            Err(SyntaxError { span, message }) => {
                println!("{}{} {message}", " ".repeat(span.start), "^".repeat(span.len()));
            }
        }
    }
}

#[test]
fn resolves_an_escape_or_points_at_its_fault() {
    let (class, end) = property_escape(r"x\P{AHex}+", 1).unwrap();
    assert!(class.contains('g') && !class.contains('f') && end == 9);
    assert_eq!(property_escape(r"x\p{sc=Greak}", 1).unwrap_err().span, 7..12);
}
