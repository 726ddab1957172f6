//! How each regex dialect spells one character.

use std::ops::RangeInclusive;

const SURROGATES: RangeInclusive<u32> = 0xD800..=0xDFFF;
/// The metacharacters of nearly every dialect.
const OUTSIDE_BRACKETS: &str = r"^$\.*+?()[]{}|";
const IN_BRACKETS: &str = r"^\[]-";

/// The dialects that are patterns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Syntax {
    Js,
    JsEs5,
    Java,
    Pcre2,
    Python,
    Rust,
    Portable,
    Native,
    Perl,
    Ruby,
    Dotnet,
    Cpp,
    Posix,
    Xsd,
}

/// How much is escaped beyond what the engine needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    /// Quotes, `/`, `#`, `&`, `~` and the space too, so that the text survives string literals,
    /// delimiters, set operators and extended mode. It suits a part of somebody else's pattern.
    Embeddable,
    /// Only what would end or disturb the language's own regex literal. It suits a whole pattern.
    Readable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Position {
    InBrackets,
    Outside,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Spelling {
    pub(super) syntax: Syntax,
    pub(super) style: Style,
}

impl Syntax {
    /// Whether the engine steps through UTF-16 code units, and not code points.
    pub(super) fn reads_code_units(self) -> bool {
        matches!(self, Self::JsEs5 | Self::Dotnet)
    }

    pub(super) fn last_unit(self) -> u32 {
        if self.reads_code_units() { 0xFFFF } else { 0x10FFFF }
    }

    /// The code points that the engine's patterns and texts cannot hold, in order.
    pub(super) fn absent(self) -> &'static [RangeInclusive<u32>] {
        match self {
            Self::Js | Self::JsEs5 | Self::Java | Self::Python | Self::Dotnet => &[],
            Self::Posix => &[0..=0, SURROGATES],
            Self::Xsd => &[0..=8, 0xB..=0xC, 0xE..=0x1F, SURROGATES, 0xFFFE..=0xFFFF],
            _ => &[SURROGATES],
        }
    }

    /// Whether it has only plain parentheses, and no escape for a code point.
    pub(super) fn is_minimal(self) -> bool {
        matches!(self, Self::Portable | Self::Posix | Self::Xsd)
    }

    pub(super) fn open_group(self) -> &'static str {
        if self.is_minimal() { "(" } else { "(?:" }
    }

    /// An atom that never matches, where the complement of all code points cannot be written.
    pub(super) fn nothing(self) -> Option<&'static str> {
        match self {
            Self::Posix => Some("(a^)"),
            Self::Xsd | Self::Cpp => Some(r"[^\s\S]"),
            _ => None,
        }
    }

    /// An atom for any character, where the range of all code points cannot be written.
    pub(super) fn anything(self) -> Option<&'static str> {
        match self {
            // An exported class is pasted into engines that disagree on `.` at line ends.
            Self::Portable => Some("([^a]|a)"),
            Self::Posix => Some("."),
            Self::Xsd | Self::Cpp => Some(r"[\s\S]"),
            _ => None,
        }
    }

    fn escape(self, unit: u32) -> String {
        // JavaScript and Java would read `\uD800\uDC00` as one code point.
        let might_pair = SURROGATES.contains(&unit) && matches!(self, Self::Js | Self::Java);
        // To Ruby, `\xE9` is a byte.
        let last_short = if self == Self::Ruby { 0x7F } else { 0xFF };
        match self {
            _ if unit <= last_short => format!(r"\x{unit:02X}"),
            Self::Pcre2 | Self::Perl => format!(r"\x{{{unit:X}}}"),
            _ if unit <= 0xFFFF && !might_pair => format!(r"\u{unit:04X}"),
            Self::Js | Self::Ruby | Self::Native => format!(r"\u{{{unit:X}}}"),
            Self::Python => format!(r"\U{unit:08X}"),
            _ => format!(r"\x{{{unit:X}}}"),
        }
    }
}

impl Spelling {
    /// Writes `unit` so that it stands for itself.
    pub(super) fn write_literal(self, out: &mut String, unit: u32, position: Position) {
        match char::from_u32(unit) {
            // .NET takes `\-` for no end of a range.
            Some('-') if (self.syntax, position) == (Syntax::Dotnet, Position::InBrackets) => {
                out.push_str(&self.syntax.escape(unit));
            }
            Some(c) if self.takes_backslash(c, position) => out.extend(['\\', c]),
            Some(c) if self.syntax == Syntax::Posix => out.push(c),
            Some('\t') => out.push_str(r"\t"),
            Some('\n') => out.push_str(r"\n"),
            Some('\r') => out.push_str(r"\r"),
            Some(c) if self.stands_for_itself(c) => out.push(c),
            _ => out.push_str(&self.syntax.escape(unit)),
        }
    }

    pub(super) fn takes_backslash(self, c: char, position: Position) -> bool {
        use Position::{InBrackets, Outside};
        let (metacharacters, others) = match (self.syntax, self.style, position) {
            (Syntax::Posix, _, InBrackets) => ("", ""),
            (Syntax::Posix, _, Outside) => (r"^$\.*+?()[{|", ""),
            (Syntax::Xsd, _, InBrackets) => (IN_BRACKETS, ""),
            (Syntax::Xsd, _, Outside) => (r"\.*+?()[]{}|", ""),
            (Syntax::Portable, _, InBrackets) => (OUTSIDE_BRACKETS, "&/-"),
            (Syntax::Portable, _, Outside) => (OUTSIDE_BRACKETS, "&/"),
            (Syntax::Perl, Style::Embeddable, InBrackets) => (OUTSIDE_BRACKETS, "@-"),
            (Syntax::Perl, Style::Embeddable, Outside) => (OUTSIDE_BRACKETS, "@"),
            (_, Style::Embeddable, InBrackets) => (OUTSIDE_BRACKETS, "-"),
            (_, Style::Embeddable, Outside) => (OUTSIDE_BRACKETS, ""),
            (_, Style::Readable, InBrackets) => (IN_BRACKETS, self.special_in_literal()),
            (_, Style::Readable, Outside) => (OUTSIDE_BRACKETS, self.special_in_literal()),
        };
        metacharacters.contains(c) || others.contains(c)
    }

    /// What ends a `/…/` literal of the engine's language, or is interpolated into one.
    fn special_in_literal(self) -> &'static str {
        match self.syntax {
            Syntax::Js | Syntax::JsEs5 | Syntax::Pcre2 => "/",
            Syntax::Perl => "/$@",
            Syntax::Ruby => "/#",
            _ => "",
        }
    }

    fn stands_for_itself(self, c: char) -> bool {
        match self.style {
            _ if self.syntax.is_minimal() => true,
            // Past `\xFF`, `std::wregex` and Boost have no escape in common.
            _ if self.syntax == Syntax::Cpp && c > '\u{FF}' => true,
            Style::Embeddable => c.is_ascii_alphanumeric() || "-!%,:;<=>@_".contains(c),
            Style::Readable => c == ' ' || c.is_ascii_graphic(),
        }
    }
}
