//! Small questions about strings.

/// The scalar that is all of `text`.
pub fn only_char(text: &str) -> Option<char> {
    let mut chars = text.chars();
    chars.next().filter(|_| chars.as_str().is_empty())
}

/// The longest start of `text` that has at most `bytes` bytes.
pub fn prefix(text: &str, bytes: usize) -> &str {
    let end = (0..=bytes.min(text.len())).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

/// The first `char` boundary at or after `at`, unless that is past the end.
#[inline]
pub fn round_up(text: &str, mut at: usize) -> Option<usize> {
    while text.as_bytes().get(at).is_some_and(|&byte| byte & 0xC0 == 0x80) {
        at += 1;
    }
    (at <= text.len()).then_some(at)
}

/// The scalar that starts at `at`.
#[inline(always)]
pub fn char_at(text: &str, at: usize) -> Option<char> {
    text.get(at..)?.chars().next()
}

/// The scalar that ends at `at`.
#[inline(always)]
pub fn char_before(text: &str, at: usize) -> Option<char> {
    text.get(..at)?.chars().next_back()
}
