//! The texts that the tasks run on.

use std::borrow::Cow;
use std::fs;
use std::hint::black_box;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use ucd_tables::{CharSet, Class};

use crate::task::{Amount, Case, Task};

/// The length of a resampled text, which is too long for a branch predictor to learn.
const CHARACTERS: usize = 200_000;
/// In a text shorter than this, the cost of a call outweighs that of the bytes.
const TINY: usize = 256;
const SEED: u64 = 18;

pub struct Corpus {
    pub texts: Vec<Sample>,
    /// Notes about the files, to print with the figures.
    pub notes: Vec<String>,
}

pub struct Sample {
    pub name: String,
    /// The running text, as it was read or made.
    pub original: String,
    /// Characters drawn at random from `original`.
    pub text: String,
    pub characters: Vec<char>,
}

impl Sample {
    fn new(name: &str, original: String) -> Self {
        let (mut random, pool) = (Rng::with_seed(SEED), Vec::from_iter(original.chars()));
        let characters = Vec::from_iter((0..CHARACTERS).map(|_| pool[random.usize(..pool.len())]));
        Self { name: name.to_owned(), original, text: characters.iter().collect(), characters }
    }

    /// A case in which each side works through `text`, which is one of the two of this sample.
    pub fn case<'a>(
        &self,
        text: &'a str,
        ours: impl Fn(&'a str) -> usize + 'a,
        theirs: impl Fn(&'a str) -> usize + 'a,
    ) -> Case<'a> {
        let (ours, theirs) = (move || ours(black_box(text)), move || theirs(black_box(text)));
        Case::new(&self.name, Amount::Bytes(text.len()), ours, theirs)
    }
}

impl<'a> Task<'a> {
    /// A task of [`Corpus::cases`].
    pub fn for_each_text(
        (id, peer, target): (&'static str, &'static str, f64),
        corpus: &'a Corpus,
        case: impl Fn(&'a Sample) -> Result<Case<'a>>,
    ) -> Result<Self> {
        Ok(Self::new(id, peer, target, corpus.cases(case).context(id)?))
    }
}

impl Corpus {
    /// The `.txt` files of `folder`, or seeded text if there is no folder.
    pub fn load(folder: Option<&Path>) -> Result<Self> {
        folder.map_or_else(Self::seeded, Self::read)
    }

    /// A case for each text. `case` checks that both sides agree on it.
    pub fn cases<'a>(
        &'a self,
        case: impl Fn(&'a Sample) -> Result<Case<'a>>,
    ) -> Result<Vec<Case<'a>>> {
        let case = |sample: &'a Sample| case(sample).with_context(|| format!("on {}", sample.name));
        self.texts.iter().map(case).collect()
    }

    fn read(folder: &Path) -> Result<Self> {
        let entries = fs::read_dir(folder)
            .with_context(|| format!("cannot list the corpus {}", folder.display()))?;
        let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "txt"));
        paths.sort();
        ensure!(
            !paths.is_empty(),
            "{} has no .txt file; leave out --corpus for seeded text",
            folder.display()
        );
        let (mut texts, mut notes) = (Vec::new(), Vec::new());
        for path in paths {
            let shown = path.display();
            let bytes = fs::read(&path).with_context(|| format!("cannot read {shown}"))?;
            let text = String::from_utf8_lossy(&bytes);
            if let Cow::Owned(_) = text {
                notes.push(format!("{shown} is not UTF-8; U+FFFD stands for its faulty bytes"));
            }
            let text = text.strip_prefix('\u{FEFF}').unwrap_or(&text);
            ensure!(!text.is_empty(), "{shown} is empty; take it out of the corpus");
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            texts.push(Sample::new(&name, text.to_owned()));
        }
        let tiny = texts.iter().filter(|sample| sample.original.len() < TINY);
        let tiny = Vec::from_iter(tiny.map(|sample| sample.name.as_str()));
        if !tiny.is_empty() {
            notes.push(format!(
                "these texts have under {TINY} bytes, and count like any other; on running text \
                 they time the call more than the scan: {}",
                tiny.join(", ")
            ));
        }
        Ok(Self { texts, notes })
    }

    /// Random words in several scripts, from characters that every peer knows.
    fn seeded() -> Result<Self> {
        const KINDS: [(&str, &[&str], usize); 9] = [
            ("ascii", &["ASCII"], 9),
            ("latin", &["ASCII", "ASCII", "ASCII", "ASCII", "InLatin1"], 9),
            ("cyrillic", &["InCyrillic"], 11),
            ("greek", &["InGreek"], 10),
            ("arabic", &["InArabic"], 8),
            ("devanagari", &["InDevanagari"], 8),
            ("han", &["InCJK"], 24),
            ("hangul", &["InHangul"], 5),
            ("adlam", &["InAdlam"], 9),
        ];
        let set = |query: &str| Class::resolve(query).map(CharSet::from);
        let allowed = set("Alphabetic")?.intersection(&set("Age=15.0")?);
        let mut random = Rng::with_seed(SEED);
        let mut texts = Vec::new();
        for (name, blocks, longest) in KINDS {
            let mut letters = Vec::new();
            for block in blocks {
                letters.extend(set(block)?.intersection(&allowed).char_ranges().flatten());
            }
            let mut text = String::new();
            for _ in 0..2000 {
                text.extend(
                    (0..random.usize(1..=longest)).map(|_| letters[random.usize(..letters.len())]),
                );
                text += [" ", ", ", ".\n"][random.usize(..16).saturating_sub(13)];
            }
            texts.push(Sample::new(name, text));
        }
        Ok(Self { texts, notes: Vec::new() })
    }
}
