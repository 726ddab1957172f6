//! Flags user names that mix scripts, as those that imitate another name often do.
//!
//! Run it with `cargo run -p ucd-tables --example mixed_script -- NAME…`.

use ucd_tables::{Script, is_script_run, names};

/// The first character that does not go with those before it.
fn intruder(name: &str) -> Option<char> {
    let spoils =
        |&(at, character): &(usize, char)| !is_script_run(&name[..at + character.len_utf8()]);
    name.char_indices().find(spoils).map(|(_, character)| character)
}

fn main() {
    let mut candidates: Vec<String> = std::env::args().skip(1).collect();
    if candidates.is_empty() {
        candidates.extend(["paypal", "p\u{430}ypal", "東京タワー"].map(String::from));
    }
    for name in candidates {
        match intruder(&name) {
            None => println!("{name}: one script"),
            Some(character) => println!(
                "{name}: U+{:04X} {} is {}",
                u32::from(character),
                names::name(character).unwrap_or_default(),
                Script::of(character)
            ),
        }
    }
}

#[test]
fn finds_the_cyrillic_letter_and_lets_japanese_pass() {
    assert_eq!(intruder("p\u{430}ypal"), Some('\u{430}'));
    assert_eq!(intruder("東京タワー"), None);
}
