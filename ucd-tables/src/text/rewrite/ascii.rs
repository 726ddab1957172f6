//! Changes the case of ASCII letters while a text is copied, since they are too frequent to replace
//! one by one.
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

/// The result of converting a text on the assumption that it is ASCII.
pub(super) enum Attempt {
    /// The text is ASCII, and needs no change.
    Unchanged,
    /// The text is ASCII, and this is the result.
    Converted(Vec<u8>),
    /// The text is not ASCII, or is too long to try. These bytes are its converted ASCII prefix,
    /// which may be empty.
    Begun(Vec<u8>),
}

/// Converts a short text as if it were ASCII.
///
/// Setting up a scan would take a third of the time, and even a second pass over the text is
/// measurable. So this reads ahead only to the first change, and checks the rest while writing.
#[inline(always)]
pub(super) fn attempt<A: AsciiCase>(text: &str) -> Attempt {
    const SHORT: usize = 8 * WIDTH;
    let (source, mut bytes) = (text.as_bytes(), Vec::new());
    let Some(letters) = A::CHANGES.filter(|_| source.len() <= SHORT) else {
        return Attempt::Begun(bytes);
    };
    if source.len() < QUARTER {
        return match (source.is_ascii(), changes::<A>(text)) {
            (false, _) => Attempt::Begun(bytes),
            (true, false) => Attempt::Unchanged,
            (true, true) => {
                bytes = Vec::with_capacity(source.len());
                append::<A>(&mut bytes, text);
                Attempt::Converted(bytes)
            }
        };
    }
    let is_ascii = |quarter: &_| Baseline::default().all_below(&[repeated(quarter)], 0x80);
    let mut checked = QUARTER;
    loop {
        let quarter = &source[checked - QUARTER..checked].as_chunks().0[0];
        if !is_ascii(quarter) {
            return Attempt::Begun(bytes);
        } else if Baseline::default().has_any(&repeated(quarter), letters) {
            break;
        } else if checked == source.len() {
            return Attempt::Unchanged;
        }
        checked = source.len().min(checked + QUARTER);
    }
    let mut all_bits = [0; QUARTER];
    bytes = Vec::with_capacity(source.len());
    append_pieces(&mut bytes, source, |quarter| {
        all_bits = core::array::from_fn(|index| all_bits[index] | quarter[index]);
        flip_quarter(quarter, letters)
    });
    if is_ascii(&all_bits) {
        return Attempt::Converted(bytes);
    }
    bytes.truncate(checked);
    Attempt::Begun(bytes)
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
    /// For a shorter text, detecting the widest instructions costs more than it saves.
    const LONG: usize = 4 * WIDTH;
    let (Some(letters), text) = (A::CHANGES, text.as_bytes()) else {
        return bytes.extend_from_slice(text.as_bytes());
    };
    if text.len() < QUARTER {
        bytes.extend(text.iter().map(|&byte| byte ^ u8::from(letters.contains(byte)) << 5));
    } else if text.len() < LONG {
        append_pieces(bytes, text, |quarter| flip_quarter(quarter, letters));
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

/// Appends `text`, passing it through `change` in pieces. `text` must be at least one piece long.
#[inline(always)]
#[allow(unsafe_code)]
fn append_pieces<const LEN: usize>(
    bytes: &mut Vec<u8>,
    text: &[u8],
    mut change: impl FnMut(&[u8; LEN]) -> [u8; LEN],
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

#[inline(always)]
fn flip_quarter(quarter: &[u8; QUARTER], letters: Letters) -> [u8; QUARTER] {
    Baseline::default().flip_case(&repeated(quarter), letters).as_chunks().0[0]
}

/// Repeats `quarter` to fill a block. The compiler then does the work for only one copy.
#[inline(always)]
fn repeated(quarter: &[u8; QUARTER]) -> [u8; WIDTH] {
    let mut block = [0; WIDTH];
    block.as_chunks_mut().0.fill(*quarter);
    block
}
