//! The emoji properties of strings.

use std::collections::BTreeSet;

use ucd_tables::{CharSet, EmojiSet};

use crate::class;

fn members(set: EmojiSet) -> BTreeSet<String> {
    set.iter().map(|emoji| emoji.to_string()).collect()
}

#[test]
fn rgi_emoji_is_the_disjoint_union_of_its_parts() {
    let parts = EmojiSet::ALL.iter().filter(|&&set| set != EmojiSet::RgiEmoji);
    let mut joined: Vec<String> = parts.flat_map(|&set| members(set)).collect();
    joined.sort();
    assert_eq!(joined, Vec::from_iter(members(EmojiSet::RgiEmoji)));
    assert_eq!(EmojiSet::KeycapSequence.iter().count(), "#*0123456789".len());
}

#[test]
fn the_longest_match_is_the_longest_prefix_that_is_a_member() {
    let all = Vec::from_iter(members(EmojiSet::RgiEmoji));
    let mut rng = fastrand::Rng::with_seed(51);
    for &set in EmojiSet::ALL {
        let (members, owned) = (members(set), CharSet::from(class(set.name())));
        for emoji in &all {
            assert_eq!(set.contains(emoji), members.contains(emoji));
            assert_eq!(owned.contains_str(emoji), members.contains(emoji));
            let cut: String = emoji.chars().take(rng.usize(1..12)).collect();
            let text =
                cut + ["", "\u{200D}", "\u{FE0F}"][rng.usize(..3)] + &all[rng.usize(..all.len())];
            let expected = (1..=text.len())
                .rfind(|&end| text.get(..end).is_some_and(|prefix| members.contains(prefix)));
            assert_eq!(set.longest_match(&text), expected, "{set} in {text:?}");
        }
    }
}
