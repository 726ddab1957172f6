//! Changes the case of ASCII letters as a text is copied. They are too frequent to replace one by
//! one.
//!
//! A long text is cut into blocks and a short one into quarters of a block. The last piece overlaps
//! the one before it, so that there is no loop over single bytes.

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
    let changes = |quarter: &_| Baseline::default().has_any(&repeated(quarter), letters);
    match text.last_chunk() {
        Some(last) => text.as_chunks().0.iter().any(changes) || changes(last),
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
        bytes.extend(text.iter().map(|&byte| byte ^ u8::from(letters.contains(byte)) << 5));
    } else if text.len() < LONG {
        append_pieces(bytes, text, |quarter| {
            let block = Baseline::default().flip_case(&repeated(quarter), letters);
            block.as_chunks().0[0]
        });
    } else {
        match Best::detect() {
            Some(best) => append_blocks(best, bytes, text, letters),
            None => append_blocks(Baseline::default(), bytes, text, letters),
        }
    }
}

#[inline(never)]
fn append_blocks(masks: impl Masks, bytes: &mut Vec<u8>, text: &[u8], letters: Letters) {
    masks.enabled(
        #[inline(always)]
        || {
            append_pieces(
                bytes,
                text,
                #[inline(always)]
                |block| masks.flip_case(block, letters),
            )
        },
    );
}

/// `text` must be at least one piece long.
#[inline(always)]
#[allow(unsafe_code)]
fn append_pieces<const LEN: usize>(
    bytes: &mut Vec<u8>,
    text: &[u8],
    change: impl Fn(&[u8; LEN]) -> [u8; LEN],
) {
    let last_start = text.len() - LEN;
    let last = &text[last_start..].as_chunks().0[0];
    bytes.reserve(text.len());
    // SAFETY: there is room for `text`. Each piece is written where it lies in it, and together they
    // cover it.
    unsafe {
        let (to, mut start) = (bytes.as_mut_ptr().add(bytes.len()).cast::<[u8; LEN]>(), 0);
        while start < last_start {
            to.byte_add(start).write(change(&*text.as_ptr().add(start).cast()));
            start += LEN;
        }
        to.byte_add(last_start).write(change(last));
        bytes.set_len(bytes.len() + text.len());
    }
}

/// A block of four equal quarters. The compiler does the work on it for only one of them.
#[inline(always)]
fn repeated(quarter: &[u8; QUARTER]) -> [u8; WIDTH] {
    let mut block = [0; WIDTH];
    block.as_chunks_mut().0.fill(*quarter);
    block
}
