//! How each regex dialect spells one character.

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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Position {
    InBrackets,
    Outside,
}

impl Syntax {
    pub(super) fn last_unit(self) -> u32 {
        if self == Self::JsEs5 { 0xFFFF } else { 0x10FFFF }
    }

    /// Whether the engine's patterns and texts can hold a lone surrogate.
    pub(super) fn has_surrogates(self) -> bool {
        matches!(self, Self::Js | Self::JsEs5 | Self::Java | Self::Python)
    }

    pub(super) fn open_group(self) -> &'static str {
        if self == Self::Portable { "(" } else { "(?:" }
    }

    /// Writes `unit` so that it stands for itself.
    pub(super) fn write_literal(self, out: &mut String, unit: u32, position: Position) {
        let portable = self == Self::Portable;
        match char::from_u32(unit) {
            Some('\t') => out.push_str(r"\t"),
            Some('\n') => out.push_str(r"\n"),
            Some('\r') => out.push_str(r"\r"),
            Some('-') if position == Position::Outside => out.push('-'),
            Some(c) if r"^$\.*+?()[]{}|-".contains(c) || (portable && "&/".contains(c)) => {
                out.extend(['\\', c]);
            }
            // Quotes, `/`, `#`, `&`, `~` and the space are left to the escapes below, so that the
            // pattern survives string literals, delimiters, set operators and extended mode.
            Some(c) if portable || c.is_ascii_alphanumeric() || "!%,:;<=>@_".contains(c) => {
                out.push(c);
            }
            _ => out.push_str(&self.escape(unit)),
        }
    }

    fn escape(self, unit: u32) -> String {
        // JavaScript and Java would read `\uD800\uDC00` as one code point.
        let might_pair = (0xD800..=0xDFFF).contains(&unit) && matches!(self, Self::Js | Self::Java);
        match self {
            _ if unit <= 0xFF => format!(r"\x{unit:02X}"),
            Self::Pcre2 => format!(r"\x{{{unit:X}}}"),
            _ if unit <= 0xFFFF && !might_pair => format!(r"\u{unit:04X}"),
            Self::Js => format!(r"\u{{{unit:X}}}"),
            Self::Python => format!(r"\U{unit:08X}"),
            _ => format!(r"\x{{{unit:X}}}"),
        }
    }
}
