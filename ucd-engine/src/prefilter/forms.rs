//! Says which bytes one character can have in the text.
//!
//! A class with a few members is *spelt*: each of its texts is listed, in every canonically equivalent
//! form. Of any other class only the first byte is known well.

use ucd_syntax::Case;
use ucd_syntax::tree::{ClusterTest, is_ascii, spellings};
use ucd_tables::CharSet;
use ucd_tables::normalization::{QuickCheck, quick_check_nfc};

use crate::program::ClassTest;
use crate::text::ByteSet;

/// The most members of a class that is spelt.
const LARGEST_CLASS: u32 = 10;

/// Some texts of one character: a set of bytes for each offset, and perhaps more bytes after them.
#[derive(Clone)]
pub(super) struct Form {
    pub(super) bytes: Vec<ByteSet>,
    /// Any number of these bytes may follow.
    pub(super) tail: Option<ByteSet>,
}

/// Returns the forms of `class`, shortest first. Together they cover every text that it matches.
pub(super) fn forms_of(class: &ClassTest) -> Vec<Form> {
    texts_of(class).map_or_else(|| vec![wide_form(class)], grouped)
}

/// Makes a form of the texts of each length.
fn grouped(texts: &[Vec<u8>]) -> Vec<Form> {
    let mut forms = Vec::<Form>::new();
    for text in texts {
        let index = forms.partition_point(|form| form.bytes.len() < text.len());
        if forms.get(index).is_none_or(|form| form.bytes.len() > text.len()) {
            forms.insert(index, Form { bytes: vec![ByteSet::default(); text.len()], tail: None });
        }
        forms[index].bytes.iter_mut().zip(text).for_each(|(set, &byte)| set.insert(byte));
    }
    forms
}

fn wide_form(class: &ClassTest) -> Form {
    let (first_bytes, possible) = (class.first_bytes, class.possible.ranges());
    let lowest = possible.char_ranges().next().filter(|_| !class.is_bytewise);
    let mut bytes = vec![ByteSet::CONTINUATIONS; lowest.map_or(1, |it| it.start().len_utf8())];
    bytes[0] = first_bytes;
    let of_scalar = (!class.is_bytewise && !is_ascii(possible)).then(|| continuations_of(possible));
    let line_feed = ByteSet::of(if first_bytes.contains(b'\r') { b"\n" } else { b"" });
    let tail = match class.clusters.as_ref().map(|it| extent_of(&it.test)) {
        Some(Extent::Scalar) if line_feed.len() > 0 => {
            Some(of_scalar.unwrap_or_default().union(line_feed))
        }
        None | Some(Extent::Scalar) => of_scalar,
        Some(Extent::Members) => Some(ByteSet::NOT_ASCII.union(first_bytes).union(line_feed)),
        Some(Extent::Anything) => Some(ByteSet::ALL),
    };
    Form { bytes, tail }
}

/// Returns the bytes after the first in the members of `set`.
fn continuations_of(set: &CharSet) -> ByteSet {
    let mut bytes = ByteSet::NONE;
    let wide = set.char_ranges().flat_map(|range| *range.start().max(&'\u{80}')..=*range.end());
    for (count, c) in (0..).zip(wide) {
        if count == LARGEST_CLASS {
            return ByteSet::CONTINUATIONS;
        }
        bytes = bytes.union(ByteSet::of(&c.encode_utf8(&mut [0; 4]).as_bytes()[1..]));
    }
    bytes
}

/// What a cluster that passes a test can have after its first scalar, besides the LF of CR LF.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Extent {
    /// Nothing.
    Scalar,
    /// Scalars outside ASCII, and after a Prepend a scalar that could begin a member itself.
    Members,
    Anything,
}

fn extent_of(test: &ClusterTest) -> Extent {
    match test {
        ClusterTest::Stored { .. } => Extent::Scalar,
        ClusterTest::Sole(set) | ClusterTest::Every(set) if is_ascii(set) => Extent::Scalar,
        ClusterTest::Sole(_) | ClusterTest::Every(_) | ClusterTest::Leading(_) => Extent::Members,
        ClusterTest::Any(tests) => tests.iter().map(extent_of).max().unwrap_or(Extent::Scalar),
        _ => Extent::Anything,
    }
}

/// Returns every text that `class` matches, or `None` if there are many.
pub(super) fn texts_of(class: &ClassTest) -> Option<&[Vec<u8>]> {
    let spell = || match class.has_high_bytes() {
        true if class.first_bytes.len() > LARGEST_CLASS as usize => None,
        true => {
            let mut texts = Vec::new();
            class.first_bytes.for_each(|byte| texts.push(vec![byte]));
            Some(texts)
        }
        false => Some(strings_of(class)?.into_iter().map(String::into_bytes).collect()),
    };
    class.spellings.get_or_init(spell).as_deref()
}

fn strings_of(class: &ClassTest) -> Option<Vec<String>> {
    let Some(clusters) = &class.clusters else { return few_members(class.possible.ranges()) };
    match (&clusters.literal, &clusters.test) {
        (Some((key, case)), _) => spellings(key, *case),
        (_, ClusterTest::Stored { set, line_end: false }) => few_members(set),
        (_, ClusterTest::Sole(set)) => {
            let mut texts = Vec::new();
            for member in few_members(set)? {
                // The test sees the NFC form of a cluster, so it never meets a scalar that NFC replaces.
                if quick_check_nfc(&member) != QuickCheck::No {
                    texts.append(&mut spellings(&Case::Sensitive.key(&member), Case::Sensitive)?);
                }
            }
            Some(texts)
        }
        _ => None,
    }
}

fn few_members(set: &CharSet) -> Option<Vec<String>> {
    if set.ranges().len() > LARGEST_CLASS as usize || set.count() > LARGEST_CLASS {
        return None;
    }
    let mut members = Vec::new();
    for range in set.char_ranges() {
        for c in range {
            members.push(c.into());
        }
    }
    Some(members)
}
