//! Compresses character names ("phrases") with a dictionary of words and front coding.
//!
//! A common word has a one-byte code, and any other a two-byte code. A phrase stores only the codes
//! after the prefix that it shares with the previous phrase. Every [`GROUP`] phrases the sharing
//! restarts, which bounds the work of a lookup.

use super::column::Column;

pub(crate) const GROUP: u32 = 4;
/// Words and codes are copied this many bytes at a time, so neither may be longer.
pub(crate) const STRIDE: usize = 32;
/// The length of the longest phrase.
pub(crate) const MAX_LEN: usize = 94;
/// The buffer size that `spell` needs, since it copies whole strides.
pub(crate) const BUFFER_LEN: usize = MAX_LEN + 1 + STRIDE;
const LENGTH_BITS: u32 = STRIDE.ilog2();

/// Splits a phrase into words. A word keeps a trailing hyphen. Any other word implies a space after
/// it.
pub(crate) fn words(phrase: &str) -> impl Iterator<Item = &str> {
    let ends_in_space = phrase.ends_with(' ');
    let words =
        phrase.split_inclusive([' ', '-']).map(|word| word.strip_suffix(' ').unwrap_or(word));
    words.chain(ends_in_space.then_some(""))
}

/// Returns how many words get one-byte codes in a dictionary of `words` words.
pub(crate) const fn short_codes(words: u32) -> u32 {
    256 - words.saturating_sub(256).div_ceil(255)
}

pub(crate) fn write_code(word: u32, words: u32, output: &mut impl Extend<u8>) {
    let short = short_codes(words);
    match word.checked_sub(short) {
        None => output.extend([word as u8]),
        Some(rest) => output.extend([(short + (rest >> 8)) as u8, rest as u8]),
    }
}

/// The parts of a [`Phrases`] table, as the packer produces them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PhrasePlan<'a> {
    pub(crate) word_offsets: &'a [u32],
    pub(crate) letters: &'a [u8],
    pub(crate) group_offsets: &'a [u32],
    /// The result of [`lengths`] for each phrase.
    pub(crate) lengths: &'a [u32],
    pub(crate) codes: &'a [u8],
}

/// Packs how many bytes of code a phrase keeps from the one before, and how many it adds.
pub(crate) const fn lengths(kept: usize, added: usize) -> u32 {
    assert!(kept + added < STRIDE, "phrase overflow");
    (kept as u32) << LENGTH_BITS | added as u32
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Phrases<'a> {
    word_offsets: Column<'a>,
    group_offsets: Column<'a>,
    lengths: Column<'a>,
    letters: &'a [u8],
    codes: &'a [u8],
}

impl<'a> Phrases<'a> {
    pub(crate) fn write(plan: PhrasePlan<'_>, output: &mut impl Extend<u8>) {
        assert!(plan.letters.is_ascii());
        Column::write_narrow(plan.word_offsets, output);
        Column::write_narrow(plan.group_offsets, output);
        Column::write_narrow(plan.lengths, output);
        for bytes in [plan.letters, plan.codes] {
            output.extend(bytes.iter().copied().chain([0; STRIDE]));
        }
    }

    pub(crate) const fn read(bytes: &'a [u8]) -> Self {
        let (word_offsets, rest) = Column::read(bytes);
        let (group_offsets, rest) = Column::read(rest);
        let (lengths, rest) = Column::read(rest);
        let (letters, codes) =
            rest.split_at(word_offsets.get(word_offsets.len() - 1) as usize + STRIDE);
        Self { word_offsets, group_offsets, lengths, letters, codes }
    }

    #[inline]
    pub(crate) const fn len(self) -> u32 {
        self.lengths.len()
    }

    /// Decodes phrase `index` into `buffer` as ASCII, and returns its length.
    #[inline(always)]
    pub(crate) fn spell(self, index: u32, buffer: &mut [u8; BUFFER_LEN]) -> usize {
        // Rebuild the phrase's codes, starting from the first phrase of its group.
        let mut codes = [0; 2 * STRIDE + 1];
        let mut code_len = 0;
        let mut source = self.group_offsets.get(index / GROUP) as usize;
        for phrase in index - index % GROUP..index + 1 {
            let lengths = self.lengths.get(phrase) as usize;
            let (kept, added) = ((lengths >> LENGTH_BITS) % STRIDE, lengths % STRIDE);
            codes[kept..][..STRIDE].copy_from_slice(&self.codes[source..][..STRIDE]);
            source += added;
            code_len = kept + added;
        }

        // Expand each code to its word. The next word overwrites whatever was copied past its end.
        let short = short_codes(self.word_offsets.len() - 1);
        let (mut at, mut len, mut next) = (0, 0, 0);
        while at < code_len {
            let (first, second) = (u32::from(codes[at]), u32::from(codes[at + 1]));
            let is_long = first >= short;
            let long = (first.wrapping_sub(short) << 8 | second).wrapping_add(short);
            let word = core::hint::select_unpredictable(is_long, long, first);
            at += 1 + usize::from(is_long);
            let start = self.word_offsets.get(word) as usize;
            let end = self.word_offsets.get(word + 1) as usize;
            buffer[next..][..STRIDE].copy_from_slice(&self.letters[start..][..STRIDE]);
            len = next + end - start;
            buffer[len] = b' ';
            let ends_in_hyphen = (end > start) & (self.letters[end.saturating_sub(1)] == b'-');
            next = len + usize::from(!ends_in_hyphen);
        }
        len
    }
}
