//! Writes a translated pattern as a string literal of the language in which its engine is used.
//!
//! A raw literal is preferred, since it leaves the pattern's backslashes as they are. Where the pattern holds
//! the raw literal's delimiter, or a character that an editor would hide or change, it gets an ordinary
//! literal with escapes.

use std::fmt::Write;

use ucd_regex::export::Dialect;

use crate::visible::is_hidden;

/// A language whose string literals we write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    /// C11, with the text as UTF-8.
    C,
    /// C++11, as a wide string.
    Cpp,
    /// C#.
    CSharp,
    /// Go.
    Go,
    /// Java.
    Java,
    /// JavaScript.
    JavaScript,
    /// JSON.
    Json,
    /// Perl, under `use utf8`.
    Perl,
    /// Python 3.
    Python,
    /// Ruby.
    Ruby,
    /// Rust.
    Rust,
    /// A POSIX shell.
    Shell,
    /// The value of an XML attribute.
    Xml,
}

impl Host {
    /// Returns the language in which patterns of `dialect` are usually written.
    pub fn of(dialect: Dialect) -> Self {
        match dialect {
            Dialect::Js | Dialect::JsEs5 => Self::JavaScript,
            Dialect::Java => Self::Java,
            Dialect::Pcre2 | Dialect::CTable => Self::C,
            Dialect::Python => Self::Python,
            Dialect::Rust | Dialect::RustTable | Dialect::Native => Self::Rust,
            Dialect::Perl => Self::Perl,
            Dialect::Ruby => Self::Ruby,
            Dialect::Dotnet => Self::CSharp,
            Dialect::Cpp => Self::Cpp,
            Dialect::Posix => Self::Shell,
            Dialect::Xsd => Self::Xml,
            Dialect::Go => Self::Go,
            _ => Self::Json,
        }
    }

    /// Returns the name of the language.
    pub fn name(self) -> &'static str {
        match self {
            Self::C => "C",
            Self::Cpp => "C++",
            Self::CSharp => "C#",
            Self::Go => "Go",
            Self::Java => "Java",
            Self::JavaScript => "JavaScript",
            Self::Json => "JSON",
            Self::Perl => "Perl",
            Self::Python => "Python",
            Self::Ruby => "Ruby",
            Self::Rust => "Rust",
            Self::Shell => "shell",
            Self::Xml => "XML",
        }
    }

    /// Returns a literal whose value is `text`.
    pub fn literal(self, text: &str) -> String {
        self.raw(text).unwrap_or_else(|| self.escaped(text))
    }

    fn raw(self, text: &str) -> Option<String> {
        if self == Self::Shell {
            // A shell has no escapes for other characters.
            return Some(format!("'{}'", text.replace('\'', r"'\''")));
        }
        if text.contains(is_hidden) {
            return None;
        }
        let between = |open: &str, close: &str| {
            (!text.contains(close)).then(|| format!("{open}{text}{close}"))
        };
        // Python, Perl and Ruby read a backslash before the closing quote as an escape even here, and the
        // last two read two backslashes as one.
        let ends_in_escape = text.ends_with('\\');
        match self {
            Self::Cpp => between("LR\"(", ")\""),
            Self::CSharp => Some(format!("@\"{}\"", text.replace('"', "\"\""))),
            Self::Go => between("`", "`"),
            Self::Rust => between("r\"", "\"").or_else(|| between("r#\"", "\"#")),
            Self::Python if !ends_in_escape => between("r\"", "\"").or_else(|| between("r'", "'")),
            Self::Perl | Self::Ruby if !ends_in_escape && !text.contains(r"\\") => {
                between("'", "'")
            }
            _ => None,
        }
    }

    fn escaped(self, text: &str) -> String {
        let mut literal = String::from(if self == Self::Cpp { "L\"" } else { "\"" });
        for character in text.chars() {
            // Writing to a string cannot fail.
            let _ = self.write_character(&mut literal, character);
        }
        literal + "\""
    }

    fn write_character(self, out: &mut String, character: char) -> std::fmt::Result {
        let number = u32::from(character);
        match (self, character) {
            (Self::Xml, '"') => out.write_str("&quot;"),
            (Self::Xml, '&') => out.write_str("&amp;"),
            (Self::Xml, '<') => out.write_str("&lt;"),
            (Self::Xml, _) if is_hidden(character) => write!(out, "&#x{number:X};"),
            (Self::Xml, _) => out.write_char(character),
            (_, '"' | '\\') | (Self::Perl, '$' | '@') | (Self::Ruby, '#') => {
                write!(out, "\\{character}")
            }
            // Two question marks can begin a trigraph, as in `a??)`.
            (Self::C | Self::Cpp, '?') if out.ends_with('?') => out.write_str(r"\?"),
            // Java replaces `\u000A` before it reads the literal, which would then be broken.
            (_, '\n') => out.write_str(r"\n"),
            (_, '\r') => out.write_str(r"\r"),
            (_, '\t') => out.write_str(r"\t"),
            _ if !is_hidden(character) => out.write_char(character),
            // A universal character name may not be a control.
            (Self::C, ..'\u{A0}') => {
                character.to_string().bytes().try_for_each(|byte| write!(out, "\\{byte:03o}"))
            }
            (Self::Cpp, ..'\u{A0}') => write!(out, "\\{number:03o}"),
            (Self::Perl, _) => write!(out, "\\N{{U+{number:X}}}"),
            (Self::Ruby | Self::Rust, _) => write!(out, "\\u{{{number:X}}}"),
            (Self::C | Self::Cpp | Self::Go | Self::Python, '\u{10000}'..) => {
                write!(out, "\\U{number:08X}")
            }
            _ => (character.encode_utf16(&mut [0; 2]).iter())
                .try_for_each(|unit| write!(out, "\\u{unit:04X}")),
        }
    }
}
