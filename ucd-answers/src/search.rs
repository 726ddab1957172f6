//! The answer of `search`: characters, sequences and emoji by the words of their names.

mod candidates;
mod rank;

use std::collections::HashSet;

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};
use ucd_tables::names;

use self::candidates::Kind;
use self::rank::{Fit, Rank, Words};
use crate::{Cause, Failure, members};

/// A character or a sequence that a search found. The fields are in the order that ranks hits.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Hit {
    rank: Rank,
    /// The character or the sequence.
    pub text: String,
    kind: Kind,
    /// The name that matched.
    pub name: String,
}

impl Serialize for Hit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Hit", 4)?;
        object.serialize_field("code_points", &Vec::from_iter(self.text.chars().map(u32::from)))?;
        object.serialize_field("text", &self.text)?;
        object.serialize_field("name", &self.name)?;
        object.serialize_field("kind", &self.kind)?;
        object.end()
    }
}

/// Finds what has all the words of `input` in its name, best first. Finding nothing is a failure.
pub fn find(input: &str) -> Result<Vec<Hit>, Failure> {
    let Some(words) = Words::new(input) else {
        let message = "there is no word to search for; `ucd char` describes a character";
        return Err(Failure::new(message).at(input, 0..input.len()));
    };
    let hits = best_names(&words);
    if hits.is_empty() { Err(nothing_found(input)) } else { Ok(hits) }
}

/// The best name of each character or sequence that has a matching one, best first.
fn best_names(words: &Words) -> Vec<Hit> {
    let mut hits = Vec::new();
    candidates::for_each(words, |text, name, kind| {
        if let Some(rank) = words.rank(name) {
            hits.push(Hit { rank, text: text.to_owned(), kind, name: name.to_owned() });
        }
    });

    // Matches inside a word, such as `cat` in MULTIPLICATION, are kept only if there are no better ones.
    if hits.iter().any(|hit| hit.rank.fit < Fit::Inside) {
        hits.retain(|hit| hit.rank.fit < Fit::Inside);
    }
    hits.sort_unstable();
    let mut seen = HashSet::new();
    hits.retain(|hit| seen.insert(hit.text.clone()));
    hits
}

fn nothing_found(input: &str) -> Failure {
    let near: Vec<String> = match names::lookup(input) {
        Ok(named) => named.as_code_point().map(members::name_of).into_iter().collect(),
        Err(error) => error.suggestions().map(|name| name.to_string()).collect(),
    };
    let remedy = match near.as_slice() {
        [] => "try fewer or shorter words".to_owned(),
        names => format!("did you mean {}?", names.join(" or ")),
    };
    let message = format!("no name has all the words of `{input}`; {remedy}");
    Failure::new(message).because(Cause::NothingFound)
}
