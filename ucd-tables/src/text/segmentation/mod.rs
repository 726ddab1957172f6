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
#[cfg(test)]
mod tests;
mod word_rules;

/// The grapheme clusters of a text in any encoding.
#[cfg(feature = "width")]
#[inline]
pub(super) fn clusters<T: super::encoding::Encoded + ?Sized>(
    text: &T,
) -> impl DoubleEndedIterator<Item = &T> {
    forward::Segments::<grapheme_rules::Graphemes, T>::new(text)
}

/// Extended grapheme clusters (UAX #29): what people take for one character.
///
/// The conjunct rule, GB9c, is that of the data's version.
///
/// Offsets are in bytes.
///
/// ```
/// assert!(ucd_tables::grapheme::segments("e\u{301}🇬🇷\r\n").eq(["e\u{301}", "🇬🇷", "\r\n"]));
/// ```
pub mod grapheme {
    use super::api::define;
    use super::grapheme_rules::Graphemes;

    define!(Graphemes, str, "grapheme", r#""e\u{301}x""#);

    /// The same in bytes that may be ill-formed UTF-8. Each maximal ill-formed subpart is one
    /// character, which the rules treat as U+FFFD.
    pub mod bytes {
        super::define!(super::Graphemes, [u8], "grapheme::bytes", r#"b"e\xCC\x81\xFF""#);
    }

    /// The same in UTF-16, where offsets count code units. A lone surrogate is that code point.
    pub mod utf16 {
        super::define!(super::Graphemes, [u16], "grapheme::utf16", "&[0x65, 0x301, 0x302, 0xD800]");
    }
}

/// Default word boundaries (UAX #29), which use no dictionary. Blanks and punctuation are segments
/// too.
///
/// Offsets are in bytes.
///
/// ```
/// assert!(ucd_tables::word::segments("can't, 3.14").eq(["can't", ",", " ", "3.14"]));
/// ```
pub mod word {
    use super::api::define;
    use super::word_rules::Words;

    define!(Words, str, "word", r#""a.m!""#);

    /// The same in bytes that may be ill-formed UTF-8. Each maximal ill-formed subpart is one
    /// character, which the rules treat as U+FFFD.
    pub mod bytes {
        super::define!(super::Words, [u8], "word::bytes", r#"b"a.m\xFF""#);
    }

    /// The same in UTF-16, where offsets count code units. A lone surrogate is that code point.
    pub mod utf16 {
        super::define!(super::Words, [u16], "word::utf16", "&[0x61, 0x2E, 0x6D, 0xD800]");
    }
}

/// Default sentence boundaries (UAX #29), which know no abbreviations.
///
/// Offsets are in bytes.
///
/// ```
/// assert!(ucd_tables::sentence::segments("It is 3.5 m. Go!").eq(["It is 3.5 m. ", "Go!"]));
/// ```
pub mod sentence {
    use super::api::define;
    use super::sentence_rules::Sentences;

    define!(Sentences, str, "sentence", r#""A! B""#);

    /// The same in bytes that may be ill-formed UTF-8. Each maximal ill-formed subpart is one
    /// character, which the rules treat as U+FFFD.
    pub mod bytes {
        super::define!(super::Sentences, [u8], "sentence::bytes", r#"b"A! \xFF""#);
    }

    /// The same in UTF-16, where offsets count code units. A lone surrogate is that code point.
    pub mod utf16 {
        super::define!(super::Sentences, [u16], "sentence::utf16", "&[0x41, 0x21, 0x20, 0x42]");
    }
}
