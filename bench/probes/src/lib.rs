//! What every probe does beside its lookups.

/// Prints the answer for the first argument, which the compiler cannot know.
pub fn answer(question: impl Fn(&str) -> bool) {
    println!("{}", question(&std::env::args().nth(1).unwrap_or_default()));
}

/// The first character.
pub fn first(text: &str) -> char {
    text.chars().next().unwrap_or_default()
}
