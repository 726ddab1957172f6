//! Lists the public inputs of the benchmarks, and downloads the corpus. `bench/inputs.toml` has
//! their sources.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

use crate::command::Outcome;
use crate::lock::sha256;
use crate::output::Staged;
use crate::source::Site;

const MANIFEST: &str = "bench/inputs.toml";

/// The contents of `bench/inputs.toml`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Inputs {
    /// The URL of the folder that holds the XML files of the corpus.
    corpus_url: String,
    corpus: Vec<CorpusText>,
    input: Vec<Input>,
}

/// One file of the corpus, and how to make it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CorpusText {
    file: String,
    xml: String,
    form: Option<NormalForm>,
    /// The digest of the file that the documented figures were measured on.
    sha256: String,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
enum NormalForm {
    Nfc,
    Nfd,
}

/// An input as `--inputs` describes it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Input {
    name: String,
    used_by: String,
    source: String,
    credit: String,
}

impl Inputs {
    pub(super) fn load(root: &Path) -> Result<Self> {
        let path = root.join(MANIFEST);
        let read = || anyhow::Ok(toml::from_str(&fs::read_to_string(&path)?)?);
        read().with_context(|| format!("cannot read {}", path.display()))
    }

    /// Prints each input with its source and credit.
    pub(super) fn list(&self, report: &mut dyn Write) -> Result<Outcome> {
        for Input { name, used_by, source, credit } in &self.input {
            writeln!(report, "{name}")?;
            for (label, text) in [("used by", used_by), ("source", source), ("credit", credit)] {
                let text = text.trim().replace('\n', "\n           ");
                writeln!(report, "  {:9}{text}", format!("{label}:"))?;
            }
            writeln!(report)?;
        }
        writeln!(report, "`cargo xtask bench --fetch-corpus DIR` downloads the corpus.")?;
        Ok(Outcome::Passed)
    }

    /// Downloads the corpus into `folder`. A text that differs from the measured one is still
    /// written, since it can be timed, but the outcome is `Failed`.
    pub(super) fn fetch_corpus(&self, folder: &Path, report: &mut dyn Write) -> Result<Outcome> {
        let site = Site::new(&self.corpus_url, None)?;
        // The usual remedies name flags that only the commands that read the UCD have.
        let advice =
            |_: &str| format!("Check the network, any proxy and `corpus_url` in {MANIFEST}");
        let (mut staged, mut outcome) = (Vec::new(), Outcome::Passed);
        for CorpusText { file, xml, form, sha256: expected } in &self.corpus {
            let document = site.download(xml, &advice)?;
            let text = paragraphs(&document.text)
                .with_context(|| format!("cannot read {}", document.place))?;
            let text = match form {
                Some(NormalForm::Nfc) => text.nfc().collect(),
                Some(NormalForm::Nfd) => text.nfd().collect(),
                None => text,
            };
            if sha256(text.as_bytes()) != *expected {
                writeln!(report, "{file} differs from the text that the figures were measured on")?;
                outcome = Outcome::Failed;
            }
            staged.push(Staged::new(folder.join(file), text.as_bytes())?);
        }
        // Half a corpus would give other figures without a word, so it is all or nothing.
        staged.into_iter().try_for_each(Staged::commit)?;
        writeln!(report, "now run: cargo xtask bench --corpus {}", folder.display())?;
        Ok(outcome)
    }
}

/// Returns the text of each `title` and `para` element of `xml`, one to a line.
fn paragraphs(xml: &str) -> Result<String> {
    let (document, mut lines) = (roxmltree::Document::parse(xml)?, String::new());
    for element in document.descendants() {
        if matches!(element.tag_name().name(), "title" | "para") {
            let parts = element.descendants().filter(roxmltree::Node::is_text);
            let text = String::from_iter(parts.filter_map(|part| part.text()));
            let words = Vec::from_iter(text.split_whitespace());
            if !words.is_empty() {
                lines += &(words.join(" ") + "\n");
            }
        }
    }
    ensure!(!lines.is_empty(), "it has no `title` or `para` element with text");
    Ok(lines)
}
