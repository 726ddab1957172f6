//! The entry point for fuzzers: parses any bytes as one file of a UCD that is otherwise nearly
//! empty.

use std::collections::BTreeMap;

use anyhow::Result;

use crate::catalog::{Format, PROPERTIES, Row};
use crate::files::{self, UcdFile};
use crate::reader::Document;
use crate::version::Version;
use crate::{lock, model, source};

/// Parses `bytes` as `regen` would parse a data file, and returns the first error.
///
/// `file_index` picks the file, in the order of `ucd.lock`, and wraps around. Every property has
/// just the values `N` and `Y`. An error does not stop the later stages, so that text without a
/// header still reaches the parsers. Nothing on disk or on the network is touched.
pub fn read_untrusted(file_index: usize, bytes: &[u8]) -> Result<()> {
    let files = Vec::from_iter(files::all_data_files());
    let file = files[file_index % files.len()];
    let document = Document::decode(file.to_string(), bytes)?;
    std::hint::black_box(lock::digest_of_records(&document));
    let inspection = source::inspect(file, &document, Version::new(18, 0));

    let stand_in = |&file: &UcdFile| (file, Document { place: file.to_string(), text: text(file) });
    let mut documents: BTreeMap<_, _> = files.iter().map(stand_in).collect();
    documents.insert(file, document);
    let is_affected = |row: &&Row| match file {
        // These two give a meaning to the names of their values.
        files::VALUE_ALIASES => ["General_Category", "Age"].contains(&row.name),
        _ => row.format.file() == file,
    };
    model::read_rows(PROPERTIES.iter().filter(is_affected), &documents).and(inspection)
}

/// Returns the minimal contents of `file` that let the other files be read.
fn text(file: UcdFile) -> String {
    let line = |&Row { name, format, .. }: &Row| match (file, format) {
        (files::PROPERTY_ALIASES, _) => format!("{name};{name}\n"),
        (files::VALUE_ALIASES, _) => {
            let default = match format {
                Format::Flagged(_)
                | Format::Members(_)
                | Format::Valued(..)
                | Format::Keyed(_)
                | Format::Sets(_) => "N",
                Format::ScriptSets => "<script>",
                Format::Numbers => "NaN",
                _ => "<none>",
            };
            format!("{name};N;No\n{name};Y;Yes\n# @missing: 0000..10FFFF;{name};{default}\n")
        }
        (_, Format::Valued(own, 1)) if own == file => "0041;Y\n".to_owned(),
        _ => String::new(),
    };
    PROPERTIES.iter().map(line).collect()
}
