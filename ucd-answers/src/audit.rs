//! The answer of `audit`: whether an identifier could be a spoof, by UTS #39.

mod blame;

use std::borrow::Cow;

use serde::Serialize;
use ucd_tables::security::{RestrictionLevel, ScriptSet, has_mixed_numbers};

use self::blame::Judge;
pub use self::blame::Suspect;
use crate::{Failure, security};

/// What UTS #39 says of a name, and the characters that are to blame.
#[derive(Debug, Serialize)]
pub struct Verdict<'a> {
    /// The name.
    pub input: &'a str,
    /// The strictest level that the name meets.
    pub restriction_level: &'static str,
    /// Whether no one script covers the name.
    pub mixed_script: bool,
    /// Whether it has digits of several decimal systems.
    pub mixed_numbers: bool,
    /// A text that is equal for names that look alike.
    pub skeleton: Cow<'a, str>,
    /// The resolved script set, or `None` if that is all scripts.
    scripts: Option<Vec<&'static str>>,
    /// The suspicious characters, in order of first appearance.
    pub suspects: Vec<Suspect>,
}

impl Verdict<'_> {
    /// Converts each offset from bytes to another unit.
    pub fn map_offsets(mut self, convert: impl Fn(usize) -> usize) -> Self {
        for offset in self.suspects.iter_mut().flat_map(|suspect| &mut suspect.offsets) {
            *offset = convert(*offset);
        }
        self
    }
}

/// Judges names.
#[derive(Debug)]
pub struct Auditor {
    level_of: fn(&str) -> RestrictionLevel,
    skeleton_of: security::Skeleton,
    judge: Judge,
}

impl Auditor {
    /// Creates an auditor. It is an error if the tables were generated without the files of UTS #39.
    pub fn new() -> Result<Self, Failure> {
        let (level_of, skeleton_of) = (security::restriction_level()?, security::skeleton()?);
        Ok(Self { level_of, skeleton_of, judge: Judge::new(skeleton_of)? })
    }

    /// Judges one name.
    pub fn audit<'a>(&self, input: &'a str) -> Verdict<'a> {
        let (level, skeleton) = ((self.level_of)(input), (self.skeleton_of)(input));
        let resolved = ScriptSet::resolved(input);
        Verdict {
            input,
            restriction_level: level.name(),
            mixed_script: resolved.is_empty(),
            mixed_numbers: has_mixed_numbers(input),
            scripts: (resolved != ScriptSet::ALL).then(|| blame::names_in(resolved).collect()),
            suspects: self.judge.suspects(input, level, &skeleton),
            skeleton,
        }
    }

    /// Returns the skeleton of a character, unless it resembles nothing else.
    pub fn likeness(&self, character: char) -> Option<String> {
        self.judge.likeness(character)
    }
}
