//! The limit on the size of a text.

/// The most text that is held at once, as UTF-8: a whole input, or one line of it.
pub const TEXT_MEBIBYTES: usize = 256;

/// Reserves `more` bytes in `text`. The error completes a sentence whose subject is the text.
pub fn make_room(text: &mut String, more: usize, mebibytes: usize) -> Result<(), String> {
    let length = text.len().saturating_add(more);
    check_length(length, mebibytes)?;
    // Growing by powers of two ends at the limit exactly.
    text.try_reserve_exact(length.next_power_of_two() - text.len())
        .map_err(|_| "does not fit in memory".to_owned())
}

/// Checks `length` against the limit. The error completes a sentence, as in "is longer than…".
pub fn check_length(length: usize, mebibytes: usize) -> Result<(), String> {
    if length > mebibytes << 20 {
        return Err(format!("is longer than the limit of {mebibytes} MiB"));
    }
    Ok(())
}
