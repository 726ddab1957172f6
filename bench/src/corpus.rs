//! The texts that the tasks run on.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use ucd_tables::{CharSet, Class};

/// Enough that no branch predictor can learn the text.
const CHARACTERS: usize = 200_000;
const SEED: u64 = 18;

pub struct Corpus {
    pub texts: Vec<Sample>,
}

pub struct Sample {
    pub name: String,
    /// As it was read or made.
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
}

impl Corpus {
    pub fn read(folder: &Path) -> Result<Self> {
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
        let read = |path: &Path| {
            let text = fs::read_to_string(path)
                .with_context(|| format!("cannot read {} as UTF-8", path.display()))?;
            let text = text.strip_prefix('\u{FEFF}').unwrap_or(&text);
            ensure!(!text.is_empty(), "{} is empty", path.display());
            Ok(Sample::new(
                &path.file_stem().unwrap_or_default().to_string_lossy(),
                text.to_owned(),
            ))
        };
        Ok(Self { texts: paths.iter().map(|path| read(path)).collect::<Result<_>>()? })
    }

    /// Random words in several scripts, from characters that every peer knows.
    pub fn seeded() -> Result<Self> {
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
        Ok(Self { texts })
    }
}
