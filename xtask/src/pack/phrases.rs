//! Compresses phrases, such as character names, with a dictionary of their words.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use anyhow::{Result, ensure};

use super::{Packed, offsets};
use crate::layout::phrases::{self, GROUP, PhrasePlan, Phrases, STRIDE, words};

pub(crate) fn phrases(all: &[&str]) -> Result<Packed> {
    let dictionary = dictionary(all);
    ensure!(dictionary.len() <= 1 << 16, "there are more words than two bytes can number");
    let numbers: HashMap<&str, u32> = dictionary.iter().copied().zip(0..).collect();
    let (mut group_offsets, mut lengths, mut codes) = (Vec::new(), Vec::new(), Vec::new());
    for group in all.chunks(GROUP as usize) {
        group_offsets.push(codes.len() as u32);
        let mut previous = Vec::new();
        for phrase in group {
            let mut coded = Vec::new();
            words(phrase).for_each(|word| {
                phrases::write_code(numbers[word], dictionary.len() as u32, &mut coded)
            });
            ensure!(coded.len() < STRIDE, "`{phrase}` has more words than the layout has room for");
            let kept = common_prefix(&previous, &coded);
            lengths.push(phrases::lengths(kept, coded.len() - kept));
            codes.extend_from_slice(&coded[kept..]);
            previous = coded;
        }
    }
    let plan = PhrasePlan {
        word_offsets: &offsets(dictionary.iter().map(|word| word.len())),
        letters: &dictionary.concat().into_bytes(),
        group_offsets: &group_offsets,
        lengths: &lengths,
        codes: &codes,
    };
    let mut bytes = Vec::new();
    Phrases::write(plan, &mut bytes);
    Ok(Packed { bytes, layout: format!("{} phrases of {} words", all.len(), dictionary.len()) })
}

/// Lists the words, most frequent first, so that those get the short codes.
fn dictionary<'a>(all: &[&'a str]) -> Vec<&'a str> {
    let mut counts = BTreeMap::<&str, u32>::new();
    for group in all.chunks(GROUP as usize) {
        let mut previous = Vec::new();
        for phrase in group {
            let current: Vec<&str> = words(phrase).collect();
            for word in &current[common_prefix(&previous, &current)..] {
                *counts.entry(word).or_default() += 1;
            }
            previous = current;
        }
    }
    let mut dictionary: Vec<&str> = counts.keys().copied().collect();
    dictionary.sort_by_key(|word| Reverse(counts[word]));
    dictionary
}

fn common_prefix<T: PartialEq>(left: &[T], right: &[T]) -> usize {
    left.iter().zip(right).take_while(|(left, right)| left == right).count()
}
