//! The flags of every foreign syntax, as one set. Each syntax has a table of its letters.

use ucd_tables::AsciiOnly;

use crate::ast::{Flag, Options};
use crate::cursor::Cursor;
use crate::error::Result;
use crate::{Error, ErrorKind, Syntax};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Flags(u32);

/// The spelling of each flag of a syntax. A spelling comes before any that is its prefix: `xx`, then `x`.
pub(super) type Letters = &'static [(&'static str, Flags)];

impl Flags {
    pub(super) const NONE: Self = Self(0);
    pub(super) const IGNORE_CASE: Self = Self(1);
    pub(super) const MULTI_LINE: Self = Self(1 << 1);
    pub(super) const DOT_ALL: Self = Self(1 << 2);
    /// White space and `#` comments are ignored.
    pub(super) const EXTENDED: Self = Self(1 << 3);
    /// PCRE2's `xx`: spaces and tabs are ignored in brackets too.
    pub(super) const EXTENDED_CLASSES: Self = Self(1 << 4);
    pub(super) const NAMED_CAPTURES_ONLY: Self = Self(1 << 5);
    pub(super) const DUPLICATE_NAMES: Self = Self(1 << 6);
    pub(super) const SWAP_GREED: Self = Self(1 << 7);
    /// Java's `d`: only LF ends a line.
    pub(super) const UNIX_LINES: Self = Self(1 << 8);
    /// The regex crate's `R`: CR ends a line too.
    pub(super) const CRLF: Self = Self(1 << 9);
    /// Java's `u`.
    pub(super) const UNICODE_CASE: Self = Self(1 << 10);
    /// `\w`, `\d`, `\s` and `\b` use Unicode: Java's `U`, PCRE2's `(*UCP)` and the regex crate's `u`.
    pub(super) const UNICODE_CLASSES: Self = Self(1 << 11);
    /// ECMAScript's `u`.
    pub(super) const CODE_POINTS: Self = Self(1 << 12);
    /// ECMAScript's `v`.
    pub(super) const UNICODE_SETS: Self = Self(1 << 13);
    /// ECMAScript's `y`.
    pub(super) const STICKY: Self = Self(1 << 14);
    /// PCRE2's `r`.
    pub(super) const RESTRICTED_CASE: Self = Self(1 << 15);
    pub(super) const TURKISH_CASE: Self = Self(1 << 16);
    // PCRE2's `aD`, `aS`, `aW`, `aP` and `aT`, and the like in Oniguruma, Ruby and Python.
    pub(super) const ASCII_DIGIT: Self = Self(1 << 17);
    pub(super) const ASCII_SPACE: Self = Self(1 << 18);
    pub(super) const ASCII_WORD: Self = Self(1 << 19);
    pub(super) const ASCII_POSIX: Self = Self(1 << 20);
    pub(super) const ASCII_POSIX_DIGIT: Self = Self(1 << 21);
    /// The pattern is for bytes, and so may match a part of a scalar.
    pub(super) const FOR_BYTES: Self = Self(1 << 22);
    /// The regex crate's `unicode(false)`.
    pub(super) const BYTE_LEVEL: Self = Self(1 << 23);
    /// Only ASCII letters have another case: Oniguruma's `I`.
    pub(super) const ASCII_CASE: Self = Self(1 << 24);
    /// Oniguruma's `y{w}`: `\X` and `\y` go by words.
    pub(super) const WORD_SEGMENTS: Self = Self(1 << 25);
    /// Python's `a`.
    pub(super) const ASCII: Self = Self(1 << 26);

    #[inline]
    pub(super) const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub(super) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Whether any of `other` is set.
    #[inline]
    pub(super) const fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Consumes any number of the flags in `letters`.
    #[inline]
    pub(super) fn eat(cursor: &mut Cursor<'_>, letters: Letters) -> Self {
        std::iter::from_fn(|| cursor.eat_from(letters)).fold(Self::NONE, Self::with)
    }

    /// Combines the flags that are given outside a pattern: the letters in `text`, and a builder's
    /// `options`.
    #[inline]
    pub(super) fn beside(
        syntax: Syntax,
        letters: Letters,
        mut text: &str,
        options: Options,
    ) -> Result<Self> {
        let unknown = |what: String| {
            let mut known = Vec::from_iter(letters.iter().map(|(letter, _)| *letter)).join(" ");
            known.insert_str(0, if letters.is_empty() { "it has none" } else { "its flags are " });
            Error::new(
                ErrorKind::Flag,
                0..0,
                format_args!("the {syntax} syntax has no {what}; {known}"),
            )
        };
        let mut flags = Self::NONE;
        while let Some(first) = text.chars().next() {
            let found = letters.iter().find(|(letter, _)| text.starts_with(letter));
            let (letter, flag) = found.ok_or_else(|| unknown(format!("flag `{first}`")))?;
            (flags, text) = (flags.with(*flag), &text[letter.len()..]);
        }
        for (option, name, flag) in OPTIONS {
            if !options.has(option) {
                continue;
            }
            if !letters.iter().any(|(_, own)| own.has(flag)) {
                return Err(unknown(format!("option `{name}`")));
            }
            flags = flags.with(flag);
        }
        if options.ascii_only() != AsciiOnly::NONE && !options.has(Flag::ByteLevel) {
            return Err(unknown("option `ascii_only`".into()));
        }
        if options.has(Flag::ByteLevel) {
            if syntax != Syntax::Rust {
                return Err(unknown("byte level".into()));
            }
            flags = flags.with(Self::BYTE_LEVEL);
        }
        Ok(if options.is_for_bytes() { flags.with(Self::FOR_BYTES) } else { flags })
    }
}

/// The options of a builder, each with the name of its method and the flag that it stands for.
const OPTIONS: [(Flag, &str, Flags); 8] = [
    (Flag::CaseInsensitive, "case_insensitive", Flags::IGNORE_CASE),
    (Flag::MultiLine, "multi_line", Flags::MULTI_LINE),
    (Flag::DotMatchesNewLine, "dot_matches_new_line", Flags::DOT_ALL),
    (Flag::IgnoreWhitespace, "ignore_whitespace", Flags::EXTENDED),
    (Flag::SwapGreed, "swap_greed", Flags::SWAP_GREED),
    (Flag::NamedCapturesOnly, "named_captures_only", Flags::NAMED_CAPTURES_ONLY),
    (Flag::DuplicateNames, "duplicate_names", Flags::DUPLICATE_NAMES),
    (Flag::WordSegments, "word_segments", Flags::NONE),
];
