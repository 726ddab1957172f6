//! A minimal reader of the UCD's semicolon-separated files.

use std::collections::HashMap;
use std::fs;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context, Result, ensure};

pub(crate) const LAST_CODE_POINT: u32 = 0x10FFFF;

/// A folder laid out like Debian's `unicode-data`.
#[derive(Debug)]
pub(crate) struct Source {
    root: PathBuf,
    files: Mutex<HashMap<&'static str, Arc<File>>>,
}

/// The lines of one file that carry data.
#[derive(Debug, Default)]
pub(crate) struct File {
    /// The `# @missing:` lines.
    pub(crate) defaults: Vec<Row>,
    pub(crate) rows: Vec<Row>,
}

#[derive(Debug)]
pub(crate) struct Row {
    file: &'static str,
    line: usize,
    pub(crate) fields: Vec<String>,
    pub(crate) comment: String,
}

impl Source {
    pub(crate) fn new(root: PathBuf) -> Self {
        Self { root, files: Mutex::default() }
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.root.join(name).exists()
    }

    /// The version in the first line of PropList.txt.
    pub(crate) fn version(&self) -> Result<String> {
        let text = self.text("PropList.txt")?;
        let version = text.lines().next().and_then(|line| {
            line.trim_end().strip_prefix("# PropList-")?.strip_suffix(".txt").map(str::to_owned)
        });
        version.context("PropList.txt:1: expected `# PropList-VERSION.txt`")
    }

    pub(crate) fn file(&self, name: &'static str) -> Result<Arc<File>> {
        let mut files = self.files.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(file) = files.get(name) {
            return Ok(Arc::clone(file));
        }
        let file = Arc::new(File::parse(name, &self.text(name)?));
        ensure!(!file.rows.is_empty(), "{name} has no data");
        files.insert(name, Arc::clone(&file));
        Ok(file)
    }

    fn text(&self, name: &str) -> Result<String> {
        let path = self.root.join(name);
        let text =
            fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
        Ok(text.trim_start_matches('\u{FEFF}').to_owned())
    }
}

impl File {
    pub(crate) fn parse(name: &'static str, text: &str) -> Self {
        let mut file = Self::default();
        for (index, line) in text.lines().enumerate() {
            let (rows, line) = match line.strip_prefix("# @missing:") {
                Some(rest) => (&mut file.defaults, rest),
                None => (&mut file.rows, line),
            };
            let (data, comment) = line.split_once('#').unwrap_or((line, ""));
            if !data.trim().is_empty() {
                rows.push(Row {
                    file: name,
                    line: index + 1,
                    fields: data.split(';').map(|field| field.trim().to_owned()).collect(),
                    comment: comment.trim().to_owned(),
                });
            }
        }
        file
    }

    /// The defaults and then the data, which is the order in which they apply.
    pub(crate) fn all_rows(&self) -> impl Iterator<Item = &Row> {
        self.defaults.iter().chain(&self.rows)
    }
}

impl Row {
    pub(crate) fn place(&self) -> String {
        format!("{}:{}", self.file, self.line)
    }

    pub(crate) fn field(&self, index: usize) -> Result<&str> {
        let field = self.fields.get(index).map(String::as_str);
        field.with_context(|| format!("{}: there is no field {index}", self.place()))
    }

    /// The first field, as `0041` or `0041..005A`.
    pub(crate) fn range(&self) -> Result<RangeInclusive<u32>> {
        let field = self.field(0)?;
        let (first, last) = field.split_once("..").unwrap_or((field, field));
        let bound = |digits| code_point(digits).with_context(|| self.place());
        let range = bound(first)?..=bound(last)?;
        ensure!(!range.is_empty(), "{}: the range runs backwards", self.place());
        Ok(range)
    }

    /// A field of space-separated code points, as text.
    pub(crate) fn text(&self, index: usize) -> Result<String> {
        text(self.field(index)?).with_context(|| self.place())
    }
}

fn code_point(digits: &str) -> Result<u32> {
    let number = u32::from_str_radix(digits, 16).ok().filter(|&number| number <= LAST_CODE_POINT);
    number.with_context(|| format!("`{digits}` is not a code point"))
}

/// Reads space-separated code points.
pub(crate) fn text(field: &str) -> Result<String> {
    let scalar = |digits| {
        char::from_u32(code_point(digits)?).with_context(|| format!("`{digits}` is a surrogate"))
    };
    field.split_whitespace().map(scalar).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_defaults_apart_and_empty_fields_in_place() {
        let text = "# title\r\n\r\n00AD ; NFKC_CF; # gone\r\n# @missing: 0000..10FFFF; x\r\n";
        let file = File::parse("a.txt", text);
        assert_eq!(file.rows.len(), 1);
        assert_eq!(file.rows[0].fields, ["00AD", "NFKC_CF", ""]);
        assert_eq!(file.rows[0].comment, "gone");
        assert_eq!(file.defaults[0].range().unwrap(), 0..=0x10FFFF);
    }

    #[test]
    fn a_bad_range_is_an_error_with_its_place() {
        for row in File::parse("a.txt", "110000; x\n0042..0041; x\nword; x").rows {
            assert!(format!("{:#}", row.range().unwrap_err()).starts_with(&row.place()));
        }
    }
}
