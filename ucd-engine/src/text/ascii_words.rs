//! Finds word boundaries in ASCII text with a small table.
//!
//! Without marks and flags, the rules of UAX #29 read at most two characters on each side. Of the
//! outer two they ask only whether each is a letter or a digit, as in `can't` and `3.14`. The rules
//! are not repeated here: the table is filled by asking ucd-tables about an example of each case.

use std::sync::LazyLock;

use ucd_tables::enumerated::WordBreak;
use ucd_tables::word;

/// An example of each kind of outer character.
const OUTER: [u8; 3] = *b"a1 ";
const ALWAYS: u16 = (1 << (OUTER.len() * OUTER.len())) - 1;

struct Cases {
    /// For each byte, the index of its Word_Break value among those that ASCII has.
    kinds: [u8; 128],
    count: usize,
    /// For each pair of kinds, a bit for each pair of outer characters that makes it a boundary.
    answers: Vec<u16>,
}

static CASES: LazyLock<Cases> = LazyLock::new(|| {
    let (mut kinds, mut examples) = ([0; 128], Vec::new());
    for byte in 0..0x80u8 {
        let is_alike = |&other: &u8| WordBreak::of(other.into()) == WordBreak::of(byte.into());
        let kind = examples.iter().position(is_alike).unwrap_or(examples.len());
        if kind == examples.len() {
            examples.push(byte);
        }
        kinds[usize::from(byte)] = kind as u8;
    }
    let count = examples.len();
    let mut answers = vec![0; count * count];
    for (pair, answer) in answers.iter_mut().enumerate() {
        for bit in 0..OUTER.len() * OUTER.len() {
            let (before, after) = (OUTER[bit / OUTER.len()], OUTER[bit % OUTER.len()]);
            let text = [before, examples[pair / count], examples[pair % count], after];
            *answer |= u16::from(word::bytes::is_boundary(&text, 2)) << bit;
        }
    }
    Cases { kinds, count, answers }
});

/// Returns whether `at`, which is strictly inside `text`, is a word boundary. Returns `None` if
/// that depends on a non-ASCII character.
#[inline]
pub(super) fn is_boundary(text: &[u8], at: usize) -> Option<bool> {
    let Cases { kinds, count, answers } = &*CASES;
    let kind = |at: usize| kinds.get(usize::from(text[at])).map(|&kind| usize::from(kind));
    let outer = |at: usize| match text.get(at) {
        Some(byte) if byte.is_ascii_alphabetic() => Some(0),
        Some(byte) if byte.is_ascii_digit() => Some(1),
        byte => byte.is_none_or(u8::is_ascii).then_some(2),
    };
    Some(match answers[kind(at - 1)? * count + kind(at)?] {
        0 => false,
        ALWAYS => true,
        some => some >> (outer(at.wrapping_sub(2))? * OUTER.len() + outer(at + 1)?) & 1 != 0,
    })
}
