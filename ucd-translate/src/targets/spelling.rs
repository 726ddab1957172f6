//! How a dialect spells characters, brackets, references and the names of groups.

use std::fmt::Write;
use std::ops::RangeInclusive;

use crate::util::SURROGATES;

/// The metacharacters of nearly every dialect.
const METACHARACTERS: &str = r"^$\.*+?()[]{}|";
/// The punctuation that [`Style::Embeddable`] leaves unescaped.
const HARMLESS: &str = "-!%,:;<=>@_";

/// The lexical rules of one dialect.
pub(crate) struct Spelling {
    /// Whether the engine matches UTF-16 code units rather than code points.
    pub(crate) is_utf16: bool,
    /// Whether the grammar lacks `(?:…)`, empty branches, lazy quantifiers and hexadecimal escapes.
    pub(crate) is_minimal: bool,
    /// The code points that the engine's patterns and haystacks cannot contain, in order.
    pub(crate) absent: &'static [RangeInclusive<u32>],
    /// The characters that need a backslash outside brackets.
    pub(crate) special: &'static str,
    pub(crate) special_in_brackets: &'static str,
    /// The characters that end a `/…/` literal of the engine's language, or interpolate in one.
    pub(crate) special_in_literal: &'static str,
    /// The last code point that `\xHH` can name.
    pub(crate) last_short_escape: u32,
    pub(crate) bmp_escape: HexEscape,
    /// Differs from `bmp_escape` where the engine would read `\uD800\uDC00` as one code point.
    pub(crate) surrogate_escape: HexEscape,
    pub(crate) astral_escape: HexEscape,
    pub(crate) brackets: Brackets,
    /// An atom that never matches, if the range of all code points cannot be written and negated.
    pub(crate) nothing: Option<&'static str>,
    /// An atom for any character, if the range of all code points cannot be written.
    pub(crate) anything: Option<&'static str>,
    pub(crate) high_reference: HighReference,
    /// What comes before and after the group in a subroutine call.
    pub(crate) call: [&'static str; 2],
    /// `None` if groups have no names.
    pub(crate) naming: Option<Naming>,
}

/// The rules of a dialect for the names of groups.
#[derive(Clone, Copy)]
pub(crate) struct Naming {
    /// What comes before the name, which `>` follows.
    pub(crate) opening: &'static str,
    pub(crate) characters: NameCharacters,
    pub(crate) duplicates: Duplicates,
    pub(crate) unnamed: UnnamedGroups,
}

/// The names that a dialect allows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum NameCharacters {
    /// XID_Start or `_`, and then XID_Continue.
    Identifier,
    /// A letter or `_`, and then decimal digits too.
    Word,
    /// ASCII letters, digits and `_`.
    AsciiWord,
    /// An ASCII letter, and then digits too.
    AsciiAlphanumeric,
    /// Nearly anything but a digit or `-` first, as in Ruby.
    Any,
}

/// Whether several groups may have one name.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Duplicates {
    Refused,
    /// Only in different branches of an alternation.
    InOtherBranches,
    /// Under this leading option, which may be empty.
    Allowed(&'static str),
    /// Yes, but they then cannot be told apart.
    Merged,
}

/// What becomes of the groups without a name in a pattern that has some with one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum UnnamedGroups {
    /// All the groups are numbered in order.
    InOrder,
    /// They are numbered before the named ones, as in .NET.
    First,
    /// They capture nothing, and no group can be referred to by number, as in Ruby.
    Lost,
}

/// The most common rules for names.
pub(super) const NAMING: Naming = Naming {
    opening: "(?<",
    characters: NameCharacters::Word,
    duplicates: Duplicates::Refused,
    unnamed: UnnamedGroups::InOrder,
};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum HexEscape {
    /// `\u03BB`
    U4,
    /// `\U0001F600`
    U8,
    /// `\u{1F600}`
    UBraces,
    /// `\x{1F600}`
    XBraces,
    /// No escape: the character stands for itself.
    Raw,
}

/// The peculiarities of a dialect's bracket expressions.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Brackets {
    Standard,
    /// A long list of ranges overflows the engine's stack, so it is nested.
    Java,
    /// `\-` cannot be the end of a range.
    Dotnet,
    /// NUL has no escape, so the form without it is preferred.
    Portable,
    /// There are no escapes at all, and no ranges outside ASCII.
    Posix,
    /// `[^…]`, `\P{…}` and a range that starts with an escape are misread.
    Libxml2,
}

/// How a backreference to a group above 9 is written.
#[derive(Clone, Copy)]
pub(crate) enum HighReference {
    /// `\10`
    Digits,
    /// `\10`, but only once group 10 has opened. Before that, Java reads `\1` and `0`.
    DigitsAfterGroup,
    /// `\g{10}`
    G,
    /// `\k<10>`
    K,
}

/// The most common rules. Each dialect states how it differs from them.
pub(super) const COMMON: Spelling = Spelling {
    is_utf16: false,
    is_minimal: false,
    absent: &[SURROGATES],
    special: METACHARACTERS,
    special_in_brackets: r"^\[]-",
    special_in_literal: "",
    last_short_escape: 0xFF,
    bmp_escape: HexEscape::U4,
    surrogate_escape: HexEscape::U4,
    astral_escape: HexEscape::XBraces,
    brackets: Brackets::Standard,
    nothing: None,
    anything: None,
    high_reference: HighReference::Digits,
    call: ["(?", ")"],
    naming: None,
};

/// How much to escape beyond what the engine needs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    /// For an exported class: also quotes, `/`, `#`, `&`, `~` and the space, so that the text is
    /// safe in string literals, between delimiters, beside set operators and in extended mode.
    Embeddable,
    /// For a whole pattern: only what would disturb a regex literal of the engine's language.
    Readable,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Position {
    InBrackets,
    Outside,
}

/// Writes literal characters in one dialect and style.
#[derive(Clone, Copy)]
pub(crate) struct Escaper {
    pub(crate) spelling: &'static Spelling,
    pub(crate) style: Style,
}

impl Escaper {
    /// Writes a code point, or a code unit in a UTF-16 dialect, so that it matches itself.
    pub(crate) fn write(self, out: &mut String, unit: u32, position: Position) {
        let brackets = self.spelling.brackets;
        match char::from_u32(unit) {
            Some('-') if (brackets, position) == (Brackets::Dotnet, Position::InBrackets) => {
                self.write_hex(out, unit);
            }
            Some(c) if self.needs_backslash(c, position) => out.extend(['\\', c]),
            Some(c) if brackets == Brackets::Posix => out.push(c),
            Some('\t') => out.push_str(r"\t"),
            Some('\n') => out.push_str(r"\n"),
            Some('\r') => out.push_str(r"\r"),
            Some(c) if self.is_plain(c) => out.push(c),
            _ => self.write_hex(out, unit),
        }
    }

    pub(crate) fn needs_backslash(self, c: char, position: Position) -> bool {
        let Self { spelling, style } = self;
        let has = |list: &str| c.is_ascii() && list.as_bytes().contains(&(c as u8));
        if style == Style::Embeddable && !spelling.is_minimal {
            // The rest of `special_in_literal` gets a hexadecimal escape in this style.
            return has(METACHARACTERS)
                || c == '-' && position == Position::InBrackets
                || has(HARMLESS) && has(spelling.special_in_literal);
        }
        has(spelling.special_in_literal)
            || has(match position {
                Position::InBrackets => spelling.special_in_brackets,
                Position::Outside => spelling.special,
            })
    }

    fn is_plain(self, c: char) -> bool {
        match self.style {
            _ if self.spelling.is_minimal => true,
            Style::Embeddable => c.is_ascii_alphanumeric() || HARMLESS.contains(c),
            Style::Readable => c == ' ' || c.is_ascii_graphic(),
        }
    }

    fn write_hex(self, out: &mut String, unit: u32) {
        let escape = match unit {
            0xD800..=0xDFFF => self.spelling.surrogate_escape,
            0x10000.. => self.spelling.astral_escape,
            _ => self.spelling.bmp_escape,
        };
        let (open, digits, close) = match escape {
            _ if unit <= self.spelling.last_short_escape => (r"\x", 2, ""),
            HexEscape::U4 => (r"\u", 4, ""),
            HexEscape::U8 => (r"\U", 8, ""),
            HexEscape::UBraces => (r"\u{", 1, "}"),
            HexEscape::XBraces => (r"\x{", 1, "}"),
            HexEscape::Raw => return out.extend(char::from_u32(unit)),
        };
        _ = write!(out, "{open}{unit:0digits$X}{close}");
    }
}
