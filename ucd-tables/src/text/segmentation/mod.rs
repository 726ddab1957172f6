//! The boundaries of UAX #29, and the line breaks of UAX #14.
//!
//! Each set of rules is a function from a state and a character class to the next state and a
//! verdict. `machine` turns it into a table at compile time, and the other modules run that table:
//! - `pass` runs it over one window of text, and `forward` iterates over the windows.
//! - `cursor` answers at any offset, by reading backwards until the state no longer matters.
//! - `chunks` and `stream` find clusters in a text that is not available as a whole.

mod api;
mod chunks;
mod cursor;
mod forward;
mod grapheme_rules;
#[cfg(feature = "line-break")]
mod line_api;
#[cfg(feature = "line-break")]
mod line_rules;
mod machine;
mod pass;
mod sentence_rules;
mod stream;
#[cfg(test)]
mod tests;
mod word_api;
mod word_rules;

pub use grapheme_rules::GraphemeState;

/// Defines the enum `End` of a state machine, and `ENDS`, which maps a number back to its variant.
macro_rules! ends {
    ($(#[$attribute:meta])* $visibility:vis enum End { $($(#[$doc:meta])* $end:ident,)* }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy)]
        $visibility enum End { $($(#[$doc])* $end,)* }

        const ENDS: &[End] = &[$(End::$end,)*];
    };
}
pub(super) use ends;

/// The grapheme clusters of a text in any encoding.
#[cfg(feature = "width")]
#[inline]
pub(super) fn clusters<T: super::encoding::Encoded + ?Sized>(
    text: &T,
) -> impl DoubleEndedIterator<Item = &T> {
    forward::Segments::<grapheme_rules::Graphemes, T>::new(text)
}

/// Splits text into extended grapheme clusters (UAX #29), the units that users see as characters.
///
/// Rule GB9c, for Indic conjuncts, follows the Unicode version of the tables.
///
/// Offsets are in bytes. For a text in a rope use a [`ChunkCursor`](grapheme::ChunkCursor), and for
/// one that arrives a character at a time use a [`Stream`](grapheme::Stream).
///
/// ```
/// assert!(ucd_tables::grapheme::segments("e\u{301}🇬🇷\r\n").eq(["e\u{301}", "🇬🇷", "\r\n"]));
/// ```
pub mod grapheme {
    use super::api::define;
    pub use super::chunks::MissingChunk;
    use super::chunks::define_chunk_cursor;
    use super::grapheme_rules::Graphemes;
    pub use super::stream::Stream;

    define!(Graphemes, str, "grapheme", r#""e\u{301}x""#);
    define_chunk_cursor!(str, "grapheme", r#"["e", "\u{301}x"]"#);

    /// Grapheme clusters in bytes that may be invalid UTF-8.
    ///
    /// Each maximal ill-formed subpart counts as one U+FFFD, as in `String::from_utf8_lossy`.
    pub mod bytes {
        super::define!(super::Graphemes, [u8], "grapheme::bytes", r#"b"e\xCC\x81\xFF""#);
        super::define_chunk_cursor!([u8], "grapheme::bytes", r#"[&b"e"[..], b"\xCC\x81\xFF"]"#);
    }

    /// Grapheme clusters in UTF-16, where offsets count code units.
    ///
    /// A lone surrogate has the properties of that code point.
    pub mod utf16 {
        super::define!(super::Graphemes, [u16], "grapheme::utf16", "&[0x65, 0x301, 0x302, 0xD800]");
        super::define_chunk_cursor!(
            [u16],
            "grapheme::utf16",
            "[&[0x65][..], &[0x301, 0x302, 0xD800]]"
        );
    }
}

/// Splits text at the default word boundaries of UAX #29.
///
/// The rules use no dictionary. Spaces and punctuation are segments too, and [`words`](word::words)
/// skips them.
///
/// Offsets are in bytes.
///
/// ```
/// assert!(ucd_tables::word::segments("can't, 3.14").eq(["can't", ",", " ", "3.14"]));
/// ```
pub mod word {
    use super::api::define;
    use super::word_api::define_words;
    use super::word_rules;

    define!(word_rules::Words, str, "word", r#""a.m!""#);
    define_words!(str, "word", r#""a.m!""#);

    /// Word boundaries in bytes that may be invalid UTF-8.
    ///
    /// Each maximal ill-formed subpart counts as one U+FFFD, as in `String::from_utf8_lossy`.
    pub mod bytes {
        super::define!(super::word_rules::Words, [u8], "word::bytes", r#"b"a.m\xFF""#);
        super::define_words!([u8], "word::bytes", r#"b"a.m\xFF""#);
    }

    /// Word boundaries in UTF-16, where offsets count code units.
    ///
    /// A lone surrogate has the properties of that code point.
    pub mod utf16 {
        super::define!(
            super::word_rules::Words,
            [u16],
            "word::utf16",
            "&[0x61, 0x2E, 0x6D, 0xD800]"
        );
        super::define_words!([u16], "word::utf16", "&[0x61, 0x2E, 0x6D, 0xD800]");
    }
}

/// Splits text at the default sentence boundaries of UAX #29.
///
/// The rules have no list of abbreviations, so `Mr. Smith` is two sentences.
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

    /// Sentence boundaries in bytes that may be invalid UTF-8.
    ///
    /// Each maximal ill-formed subpart counts as one U+FFFD, as in `String::from_utf8_lossy`.
    pub mod bytes {
        super::define!(super::Sentences, [u8], "sentence::bytes", r#"b"A! \xFF""#);
    }

    /// Sentence boundaries in UTF-16, where offsets count code units.
    ///
    /// A lone surrogate has the properties of that code point.
    pub mod utf16 {
        super::define!(super::Sentences, [u16], "sentence::utf16", "&[0x41, 0x21, 0x20, 0x42]");
    }
}

/// Finds where a line of text may be wrapped, by the default rules of UAX #14.
///
/// A segment is the text between two break opportunities, usually a word and the spaces after it.
/// There is no dictionary, so Thai, Lao, Khmer and Myanmar break only at spaces and punctuation.
/// The rules follow the Unicode version of the tables, or 16.0 if the tables are older.
///
/// Offsets are in bytes.
///
/// ```
/// use ucd_tables::line;
///
/// assert!(line::segments("well-known (3.5%) 言葉。").eq(["well-", "known ", "(3.5%) ", "言", "葉。"]));
/// let mandatory = line::breaks("a b\nc").filter(|one| one.is_mandatory);
/// assert!(mandatory.map(|one| one.offset).eq([4, 5]));
/// ```
#[cfg(feature = "line-break")]
pub mod line {
    use super::api::define;
    pub use super::line_api::Break;
    use super::line_api::define_breaks;
    use super::line_rules::Lines;

    define!(Lines, str, "line", r#""to b""#);
    define_breaks!(str, "line", r#""a\nb c""#);

    /// Line breaks in bytes that may be invalid UTF-8.
    ///
    /// Each maximal ill-formed subpart counts as one U+FFFD, as in `String::from_utf8_lossy`.
    pub mod bytes {
        super::define!(super::Lines, [u8], "line::bytes", r#"b"to \xFF""#);
        super::define_breaks!([u8], "line::bytes", r#"b"a\nb \xFF""#);
    }

    /// Line breaks in UTF-16, where offsets count code units. A lone surrogate counts as a letter.
    pub mod utf16 {
        super::define!(super::Lines, [u16], "line::utf16", "&[0x74, 0x6F, 0x20, 0xD800]");
        super::define_breaks!([u16], "line::utf16", "&[0x61, 0x2028, 0x62, 0x20, 0xD800]");
    }
}
