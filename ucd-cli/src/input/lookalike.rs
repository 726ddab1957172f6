//! Recognises UTF-16 and UTF-32 that have no byte-order mark.
//!
//! Much of such text is also valid UTF-8, with NULs between the letters, so it would be misread
//! without an error. These are guesses, and lead only to a note.

/// How much of the start of an input is examined.
const SAMPLE_BYTES: usize = 1024;
/// Even in a non-Latin script, at least one code unit in this many is a space or a newline, with a zero byte.
const UNITS_TO_A_ZERO: usize = 16;

/// Returns `utf-16le` or `utf-16be` if nearly all zero bytes are in the same half of their code units.
pub(super) fn utf_16(bytes: &[u8]) -> Option<&'static str> {
    let units = || sample(bytes).chunks_exact(2);
    let zeros = |half: usize| units().filter(|unit| unit[half] == 0).count();
    let is_high = |half: usize| {
        zeros(half) >= (units().len() / UNITS_TO_A_ZERO).max(2)
            && zeros(1 - half) * UNITS_TO_A_ZERO <= zeros(half)
    };
    [(1, "utf-16le"), (0, "utf-16be")].into_iter().find(|row| is_high(row.0)).map(|row| row.1)
}

/// Returns `UTF-32LE` or `UTF-32BE` if every four bytes are a character other than NUL in that byte order.
pub(super) fn utf_32(bytes: &[u8]) -> Option<&'static str> {
    let (units, _) = sample(bytes).as_chunks::<4>();
    let holds = |read: fn([u8; 4]) -> u32| {
        units.len() > 1 && units.iter().all(|&unit| char::from_u32(read(unit)) > Some('\0'))
    };
    let little = holds(u32::from_le_bytes).then_some("UTF-32LE");
    little.or(holds(u32::from_be_bytes).then_some("UTF-32BE"))
}

fn sample(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE_BYTES)]
}
