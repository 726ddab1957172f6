//! Changes the case of ASCII letters as a text is copied. They are too frequent to replace one by
//! one.
//!
//! A text is cut into blocks, and the last overlaps the one before it, so that there is no loop over
//! single bytes. One that is shorter than a block is made into one from four overlapping quarters.

use alloc::vec::Vec;

use crate::text::vector::{Baseline, Best, Instructions};
use crate::text::window::{Letters, Masks, WIDTH};

const QUARTER: usize = WIDTH / 4;

pub(crate) trait AsciiCase {
    /// The letters that change their case, if any do.
    const CHANGES: Option<Letters>;

    #[inline(always)]
    fn apply(word: [u8; 8]) -> [u8; 8] {
        Self::CHANGES.map_or(word, |letters| letters.flip_case(word))
    }
}

pub(crate) enum Kept {}

impl AsciiCase for Kept {
    const CHANGES: Option<Letters> = None;
}

/// Whether `A` changes any byte of `text`.
#[inline(always)]
pub(super) fn changes<A: AsciiCase>(text: &str) -> bool {
    let (Some(letters), text) = (A::CHANGES, text.as_bytes()) else { return false };
    let changes = |block: &_| Baseline::default().has_any(block, letters);
    match text.last_chunk() {
        Some(last) => text.as_chunks().0.iter().any(changes) || changes(last),
        None if text.len() >= QUARTER => changes(&quarters(text)),
        None => text.iter().any(|&byte| letters.contains(byte)),
    }
}

#[inline(always)]
pub(super) fn append<A: AsciiCase>(bytes: &mut Vec<u8>, text: &str) {
    /// A shorter text does not repay asking for the widest instructions.
    const LONG: usize = 4 * WIDTH;
    let (Some(letters), text) = (A::CHANGES, text.as_bytes()) else {
        return bytes.extend_from_slice(text.as_bytes());
    };
    if text.len() < QUARTER {
        return bytes.extend(text.iter().map(|&byte| byte ^ u8::from(letters.contains(byte)) << 5));
    }
    match (text.len() >= LONG).then(Best::detect).flatten() {
        Some(best) => best.enabled(
            #[inline(always)]
            || append_blocks(best, bytes, text, letters),
        ),
        None => append_blocks(Baseline::default(), bytes, text, letters),
    }
}

#[inline(always)]
#[allow(unsafe_code)]
fn append_blocks(masks: impl Masks, bytes: &mut Vec<u8>, text: &[u8], letters: Letters) {
    bytes.reserve(text.len());
    // SAFETY: there is room for `text`. Each piece is written where it lies in it, and together they
    // cover it.
    unsafe {
        let to = bytes.as_mut_ptr().add(bytes.len());
        if let Some(last) = text.last_chunk() {
            let blocks = to.cast::<[u8; WIDTH]>();
            for (index, block) in text.as_chunks().0.iter().enumerate() {
                blocks.add(index).write(masks.flip_case(block, letters));
            }
            blocks.byte_add(text.len() - WIDTH).write(masks.flip_case(last, letters));
        } else {
            let block = masks.flip_case(&quarters(text), letters);
            for (index, &quarter) in block.as_chunks().0.iter().enumerate() {
                to.add(start_of_quarter(text, index)).cast::<[u8; QUARTER]>().write(quarter);
            }
        }
        bytes.set_len(bytes.len() + text.len());
    }
}

/// A block that has every byte of `text`, which is from a quarter of a block to a whole one long.
#[inline(always)]
fn quarters(text: &[u8]) -> [u8; WIDTH] {
    let mut block = [0; WIDTH];
    for (index, quarter) in block.as_chunks_mut::<QUARTER>().0.iter_mut().enumerate() {
        quarter.copy_from_slice(&text[start_of_quarter(text, index)..][..QUARTER]);
    }
    block
}

#[inline(always)]
fn start_of_quarter(text: &[u8], index: usize) -> usize {
    (index * QUARTER).min(text.len() - QUARTER)
}
