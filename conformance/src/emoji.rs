//! Tests the emoji properties of strings against the sequence files and emoji-test.txt.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use ucd_tables::{CharSet, Class, EmojiSet, grapheme, names};

use crate::names::check_same_items;
use crate::reader::{Row, Source};
use crate::report::Check;

type Members = BTreeSet<String>;

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let sets = read_sets(source)?;
    let test_file = source.file("emoji/emoji-test.txt")?;
    // The test file also has the sequences that are nearly members, which make the best probes.
    let mut probes = sets["RGI_Emoji"].clone();
    for row in &test_file.rows {
        probes.insert(row.text(0)?);
    }

    let mut check = Check::new("the emoji properties of strings");
    let served = EmojiSet::ALL.iter().map(|set| set.name()).collect();
    check_same_items(&mut check, served, sets.keys().map(String::as_str).collect());
    for &set in EmojiSet::ALL {
        if let Some(members) = sets.get(set.name()) {
            check_set(&mut check, set, members, &probes);
        }
    }
    Ok(vec![check, check_test_file(&test_file.rows)?])
}

fn read_sets(source: &Source) -> Result<BTreeMap<String, Members>> {
    let mut sets: BTreeMap<String, Members> = BTreeMap::new();
    for name in ["emoji/emoji-sequences.txt", "emoji/emoji-zwj-sequences.txt"] {
        for row in &source.file(name)?.rows {
            let members = if row.field(0)?.contains("..") {
                row.range()?.filter_map(char::from_u32).map(String::from).collect()
            } else {
                vec![row.text(0)?]
            };
            for set in [row.field(1)?, "RGI_Emoji"] {
                sets.entry(set.to_owned()).or_default().extend(members.clone());
            }
        }
    }
    Ok(sets)
}

fn check_set(check: &mut Check, set: EmojiSet, members: &Members, probes: &Members) {
    let name = set.name();
    let expected = || members.iter().cloned().collect();
    check_same_items(check, set.iter().map(|text| text.to_string()).collect(), expected());
    check.equal(Class::resolve(name).ok(), Some(set.class()), || format!("resolving {name}"));

    let owned = CharSet::from(set.class());
    let scalars = owned.char_ranges().flatten().map(String::from);
    check_same_items(check, scalars.chain(owned.strings().map(String::from)).collect(), expected());

    for probe in probes {
        let text = format!("{probe}\u{200D}{probe}");
        let mut longest = None;
        for end in (1..=text.len()).filter(|&end| text.is_char_boundary(end)) {
            let prefix = &text[..end];
            let is_member = members.contains(prefix);
            if is_member {
                longest = Some(end);
            }
            check.equal(set.contains(prefix), is_member, || format!("{name} contains {prefix:?}"));
            check.equal(set.longest_match(prefix), longest, || format!("{name} in {prefix:?}"));
        }
    }
}

fn check_test_file(rows: &[Row]) -> Result<Check> {
    let qualified = rows.iter().filter(|row| row.field(1).is_ok_and(|s| s == "fully-qualified"));
    let mut check =
        Check::new(format!("emoji-test.txt, with {} fully-qualified entries", qualified.count()));
    let names: BTreeMap<&str, &str> = names::emoji().collect();
    for row in rows {
        let text = row.text(0)?;
        let text = text.as_str();
        let what = |question: &'static str| move || format!("{}, {question}", row.place());
        let is_member = matches!(row.field(1)?, "fully-qualified" | "component");
        check.equal(EmojiSet::RgiEmoji.contains(text), is_member, what("RGI_Emoji"));
        check.equal(grapheme::first(text), Some(text), what("the cluster"));
        if is_member {
            check.expect(EmojiSet::RgiEmoji.class().matches_cluster(text), what("the class"));
            // The comment is the emoji, its version and its name.
            let name = row.comment.splitn(3, ' ').nth(2).with_context(what("no name"))?;
            if let Some(served) = names.get(text) {
                check.equal(*served, name, what("the name"));
            } else {
                check.expect(text.chars().count() == 1, what("a sequence with no name"));
            }
        }
    }
    Ok(check)
}
