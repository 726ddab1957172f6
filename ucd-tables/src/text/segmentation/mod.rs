//! The boundaries of UAX #29.
//!
//! Each set of rules is a function from a state and a class of character to the next state and a
//! verdict, which is turned into a table at compile time. `forward` runs the table over windows of
//! text. `cursor` answers at any offset, by reading backwards until the state no longer matters.

mod api;
mod cursor;
mod forward;
mod grapheme_rules;
mod machine;
mod sentence_rules;
mod word_rules;

/// Extended grapheme clusters (UAX #29): what people take for one character.
///
/// The conjunct rule, GB9c, is that of the data's version.
///
/// ```
/// assert!(ucd_tables::grapheme::segments("e\u{301}🇬🇷\r\n").eq(["e\u{301}", "🇬🇷", "\r\n"]));
/// ```
pub mod grapheme {
    super::api::define!(super::grapheme_rules::Graphemes, grapheme, "e\\u{301}", "x");
}

/// Default word boundaries (UAX #29), which use no dictionary. Blanks and punctuation are segments
/// too.
///
/// ```
/// assert!(ucd_tables::word::segments("can't, 3.14").eq(["can't", ",", " ", "3.14"]));
/// ```
pub mod word {
    super::api::define!(super::word_rules::Words, word, "a.m", "!");
}

/// Default sentence boundaries (UAX #29), which know no abbreviations.
///
/// ```
/// assert!(ucd_tables::sentence::segments("It is 3.5 m. Go!").eq(["It is 3.5 m. ", "Go!"]));
/// ```
pub mod sentence {
    super::api::define!(super::sentence_rules::Sentences, sentence, "A! ", "B");
}
