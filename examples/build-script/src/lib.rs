//! The words and operators of a small language that ignores case.

#![no_std]
#![forbid(unsafe_code)]

mod unicode {
    include!(concat!(env!("OUT_DIR"), "/unicode.rs"));
}

pub use unicode::{Operator, operator};

/// Tells whether `text` is an identifier by UAX #31.
pub fn is_identifier(text: &str) -> bool {
    let mut classes = text.chars().map(|character| unicode::identifier(character.into()));
    classes.next().is_some_and(|first| first & unicode::IDENTIFIER_START != 0)
        && classes.all(|next| next & unicode::IDENTIFIER_REST != 0)
}

/// Tells whether two words differ at most in case.
pub fn is_same_word(left: &str, right: &str) -> bool {
    let fold = |character: char| unicode::fold(character.into());
    left.chars().map(fold).eq(right.chars().map(fold))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_of_any_script_and_case() {
        assert!(is_identifier("größe_2") && !is_identifier("2nd") && !is_identifier("a€"));
        assert!(is_same_word("ΛΌΓΟΣ", "λόγος") && !is_same_word("ΛΟΓΟΣ", "λόγος"));
    }

    #[test]
    fn operators_come_from_the_file() {
        const TIMES: Operator = operator('×' as u32);
        assert_eq!(TIMES, Operator::Product);
        assert_eq!(operator('≥'.into()), Operator::Comparison);
        assert_eq!(operator('a'.into()), Operator::None);
    }
}
