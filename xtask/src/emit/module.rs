//! Writes tables, strings and maps as Rust items.

use std::collections::{BTreeMap, HashMap};
use std::fmt;
use std::hash::Hasher;

use anyhow::{Context, Result};
use phf_shared::{FmtConst, PhfHash};

use super::TableSize;
use crate::layout::loose::Key;
use crate::pack::{self, Packed};

const LINE_LENGTH: usize = 96;

/// The builds that an item is part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Build {
    Any,
    Fast,
    Compact,
}

impl Build {
    pub(super) fn attribute(self) -> &'static str {
        match self {
            Self::Any => "",
            Self::Fast => "#[cfg(not(feature = \"compact\"))] ",
            Self::Compact => "#[cfg(feature = \"compact\")] ",
        }
    }
}

#[derive(Debug)]
pub(super) struct Module {
    pub(super) name: String,
    pub(super) text: String,
    pub(super) tables: Vec<TableSize>,
    /// The name of the item that already has these bytes, so that a duplicate can be an alias.
    known: HashMap<(Build, Vec<u8>), String>,
}

impl Module {
    pub(super) fn new(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            text: String::new(),
            tables: Vec::new(),
            known: HashMap::new(),
        }
    }

    pub(super) fn item(&mut self, text: &str) {
        self.text.extend([text, "\n\n"]);
    }

    pub(super) fn count(&mut self, name: &str, bytes: usize, layout: String) {
        self.tables.push(TableSize { name: format!("{}::{name}", self.name), bytes, layout });
    }

    /// Emits a static of bytes, or an alias if an identical one exists.
    pub(super) fn table(&mut self, name: &str, build: Build, Packed { bytes, layout }: Packed) {
        let attribute = build.attribute();
        if let Some(twin) = self.known.get(&(build, bytes.clone())) {
            return self.item(&format!("{attribute}pub use {twin} as {name};"));
        }
        let escape = |&byte: &u8| match byte {
            // Clippy takes `\0` before a digit for octal, and a line break swallows spaces.
            0 => r"\0".to_owned(),
            b'!'..=b'~' if !byte.is_ascii_digit() && !b"\"\\".contains(&byte) => {
                char::from(byte).to_string()
            }
            _ => format!(r"\x{byte:02x}"),
        };
        let (len, literal) = (bytes.len(), literal(bytes.iter().map(escape)));
        self.item(&format!(
            "/// {layout}\n{attribute}pub static {name}: [u8; {len}] = *b{literal};"
        ));
        self.count(name, len, if build == Build::Compact { layout + " (compact)" } else { layout });
        self.known.insert((build, bytes), name.to_owned());
    }

    /// Emits a constant-time table, and a small one under the same name for `compact`.
    pub(super) fn hot_table(&mut self, name: &str, values: &[u32], budget: usize) {
        let fast = pack::fastest(values, budget);
        let compact = pack::small(values, fast.bytes.len());
        self.table(name, Build::Fast, fast);
        self.table(name, Build::Compact, compact);
    }

    /// Emits the small table of [`hot_table`](Self::hot_table) for every build. That is the choice wherever
    /// the larger one is not 1.25 times as fast, as docs/performance.md describes.
    pub(super) fn small_table(&mut self, name: &str, values: &[u32], budget: usize) {
        self.table(
            name,
            Build::Any,
            pack::small(values, pack::fastest(values, budget).bytes.len()),
        );
    }

    pub(super) fn strings<T: AsRef<str>>(&mut self, name: &str, strings: &[T]) {
        let text: String = strings.iter().map(AsRef::as_ref).collect();
        let offsets = pack::offsets(strings.iter().map(|string| string.as_ref().len()));
        self.table(&format!("{name}_OFFSETS"), Build::Any, pack::column(&offsets));
        let escape = |character: char| match character {
            '\'' => character.to_string(),
            _ => character.escape_default().to_string(),
        };
        let literal = literal(text.chars().map(escape)).replace("\n     ", "\n    \\x20");
        self.item(&format!(
            "pub static {name}: crate::schema::Strings = ({literal}, &{name}_OFFSETS);"
        ));
        self.count(name, text.len(), format!("{} strings", strings.len()));
    }

    /// Emits a static array of `items`, which take `item_bytes` each.
    pub(super) fn array(
        &mut self,
        name: &str,
        item_type: &str,
        item_bytes: usize,
        items: &[String],
    ) {
        let body =
            wrap(items.iter().map(|item| format!("{item}, ")), "\n    ").replace(" \n", "\n");
        self.item(&format!(
            "pub static {name}: [{item_type}; {}] = [\n    {}\n];",
            items.len(),
            body.trim_end()
        ));
        self.count(name, items.len() * item_bytes, format!("{} items", items.len()));
    }

    /// Emits a map from loose keys. Its keys are spans of one text: a `&str` for each would take
    /// five times the room, and a relocation at every start of a program.
    pub(super) fn map(
        &mut self,
        name: &str,
        value_type: &str,
        entries: &BTreeMap<String, String>,
    ) -> Result<()> {
        let (mut map, mut text) = (phf_codegen::Map::new(), String::new());
        let mut digests = BTreeMap::new();
        for (key, value) in entries {
            let stored = StoredKey::new(key, text.len())
                .with_context(|| format!("{name} has no room for {key}"))?;
            if let Some(other) = digests.insert(stored.digest, key) {
                anyhow::bail!("{key} and {other} of {name} hash alike; change `Key::digest`");
            }
            map.entry(stored, value);
            text += key;
        }
        map.phf_path("crate::schema");
        let (literal, map) = (literal(entries.keys().cloned()), map.build());
        self.item(&format!(
            "pub static {name}: crate::schema::AliasMap<{value_type}> = crate::schema::AliasMap {{\n\
             text: {literal},\nmap: {map},\n}};"
        ));
        // Ten bytes cover an entry and its share of the hash displacements.
        let bytes = text.len() + entries.len() * 10;
        self.count(name, bytes, format!("phf map of {} keys", entries.len()));
        Ok(())
    }
}

/// A key of an alias map, which hashes as its text does and is written as its span.
#[derive(PartialEq, Eq, Hash)]
struct StoredKey {
    digest: (u32, u16),
    span: (u16, u8),
}

impl StoredKey {
    fn new(key: &str, start: usize) -> Option<Self> {
        let span = (start.try_into().ok()?, key.len().try_into().ok()?);
        Some(Self { digest: Key::of_alias(key)?.digest(), span })
    }
}

impl PhfHash for StoredKey {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        self.digest.phf_hash(state);
    }
}

impl FmtConst for StoredKey {
    fn fmt_const(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}", self.span)
    }
}

fn wrap(pieces: impl Iterator<Item = String>, line_break: &str) -> String {
    let (mut text, mut column) = (String::new(), 0);
    for piece in pieces {
        if column + piece.len() > LINE_LENGTH {
            text.push_str(line_break);
            column = 0;
        }
        column += piece.len();
        text.push_str(&piece);
    }
    text
}

fn literal(pieces: impl Iterator<Item = String>) -> String {
    let body = wrap(pieces, "\\\n    ");
    if body.is_empty() { "\"\"".to_owned() } else { format!("\"\\\n    {body}\"") }
}
