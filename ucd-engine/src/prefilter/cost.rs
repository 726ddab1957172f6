//! Picks the columns of some needles to test, and estimates the nanoseconds for each byte of text.
//!
//! ```text
//! cost = first stage + chance of passing it × second stage + chance of passing both × hit
//! ```
//!
//! The columns are ranked greedily: the next is the one that leaves the fewest positions. The model
//! only has to rank the candidates of one pattern, and compare the best with a matcher, so the
//! constants are rough. A wrong estimate never changes a result, and a search pauses a prefilter
//! that is not paying off.

use super::frequencies::Frequencies;
use super::needles::Needle;
use super::sample::{ColumnTest, Sample, Survivors};
use crate::text::{BUCKETS, ByteSet, COLUMNS, Fingerprint, Mask, Probe, Quick, UsualSpelling};

/// The cost for each byte of the loop itself, and of each vector instruction in it.
const LOOP: f32 = 0.006;
const INSTRUCTION: f32 = 0.003;
/// The cost for each byte of scanning for one member of a set, and for a run of them.
const SET_SCAN: f32 = 0.04;
const RUN_SCAN: f32 = 0.07;
/// The cost of a scan that the search for a word's usual spelling would beat.
const SLOW_SCAN: f32 = 0.03;
/// The cost of entering the second stage, most of which is a mispredicted branch, and of each probe
/// in it. That happens at most once for each register.
const SECOND_STAGE: f32 = 12.0;
const SECOND_PROBE: f32 = 0.6;
const REGISTER_BYTES: f32 = 32.0;
/// The cost of leaving the scan and starting a matcher.
pub(super) const HIT: f32 = 30.0;
/// The cost of leaving the scan with a literal that is known to be a match.
pub(super) const EXACT_HIT: f32 = 6.0;
/// The cost of walking back over one character, and of the matcher reading it again.
pub(super) const WALK: f32 = 5.0;
/// No further probe is added once this few positions are expected to pass. It is far below what
/// would pay, since the text may be nothing like the estimate.
const RARE_ENOUGH: f32 = 1e-8;
/// The factors on the chance of a rare byte, once the byte beside it or a more distant one has
/// passed. Bytes are far from independent: `the` is thirty times as common as its letters predict.
const BESIDE: f32 = 3.0;
const APART: f32 = 1.5;
/// Those factors raise no chance beyond this.
const COMMON: f32 = 0.3;
/// The highest chance of a column that some byte fails. It is worth a probe, for a text that is not prose.
const NEARLY_ALL: f32 = 0.95;

/// The chance that each column passes, for one bucket.
type Chances = [f32; COLUMNS];

/// The best way to scan for some needles.
pub(super) struct Scan {
    needles: Vec<Needle>,
    method: Method,
    /// The columns to probe, rarest first.
    columns: Vec<usize>,
    /// The cost for each byte, without the hits.
    scanning: f32,
    /// The chance that the scan stops at a given byte.
    pub(super) chance: f32,
}

enum Method {
    /// The first columns, this many, are tested as a run of members of one set.
    Run(ByteSet, usize),
    Fingerprint(Quick),
}

/// The scanners that a [`Scan`] can build.
pub(super) enum Scanner {
    Run(ByteSet, usize),
    Fingerprint(Fingerprint, Option<UsualSpelling>),
}

impl Scanner {
    /// Returns the first position at or after `from` where a needle may start.
    #[inline(never)]
    pub(super) fn find(&self, text: &[u8], from: usize) -> Option<usize> {
        match self {
            Self::Run(bytes, length) => bytes.find_run(text, from, *length),
            Self::Fingerprint(all, usual) => {
                all.find(text, usual.as_ref().map_or(from, |usual| usual.skip(all, text, from)))
            }
        }
    }
}

/// Ranks up to `most` columns. Returns each with the chance that it and all before it pass.
///
/// The first column goes by `buckets` alone. The others are also tried on `sample`, with `test`.
fn ranked(
    buckets: &[Chances],
    most: usize,
    sample: &Sample,
    test: ColumnTest,
) -> Vec<(usize, f32)> {
    let (mut ranking, mut passed, mut taken) = (Vec::new(), [1.0; BUCKETS], 0u32);
    let mut survivors: Option<Survivors> = None;
    while ranking.len() < most && ranking.last().is_none_or(|&(_, chance)| chance > RARE_ENOUGH) {
        let factor = |column: usize| match (taken << 1 | taken >> 1) >> column & 1 {
            _ if taken == 0 => 1.0,
            0 => APART,
            _ => BESIDE,
        };
        let given = |chances: &Chances, column: usize| {
            (chances[column] * factor(column)).min(chances[column].max(COMMON))
        };
        let corrected = |column: usize, estimate: f32| {
            survivors.as_ref().map_or(estimate, |it| it.chance_with(column, estimate))
        };
        // Testing a column again changes nothing, which gives the chance to beat.
        let again = ranking.last().map_or(0, |&(column, _)| column);
        let (mut best, mut lowest) = (None, corrected(again, passed[..buckets.len()].iter().sum()));
        for column in (0..COLUMNS).filter(|column| taken >> column & 1 == 0) {
            let total =
                buckets.iter().zip(passed).map(|(it, so_far)| so_far * given(it, column)).sum();
            let total = corrected(column, total);
            if total < lowest {
                (best, lowest) = (Some(column), total);
            }
        }
        let Some(column) = best else { break };
        buckets.iter().zip(&mut passed).for_each(|(it, so_far)| *so_far *= given(it, column));
        ranking.push((column, lowest));
        taken |= 1 << column;
        match &mut survivors {
            Some(survivors) => survivors.narrow(column),
            None => survivors = sample.survivors(test, column),
        }
    }
    ranking
}

fn probe_of(needles: &[Needle], column: usize) -> Probe {
    let mut buckets = [ByteSet::NONE; BUCKETS];
    buckets.iter_mut().zip(needles).for_each(|(set, needle)| *set = needle.columns[column]);
    Probe::new(column, &buckets[..needles.len()])
}

/// Returns the chance that a probe passes each column of `needle`.
fn probe_chances(needle: &Needle, frequencies: &Frequencies) -> Chances {
    let mut chances = [1.0; COLUMNS];
    for (column, bytes) in needle.columns[..needle.length].iter().enumerate() {
        if column > 0 && *bytes == needle.columns[column - 1] {
            chances[column] = chances[column - 1];
        } else {
            let mut chance = 0.0f32;
            Probe::for_each_passing(bytes, |byte| chance += frequencies.of(byte));
            chances[column] = if *bytes == ByteSet::ALL { 1.0 } else { chance.min(NEARLY_ALL) };
        }
    }
    chances
}

/// Ranks the columns of `needles` as probes.
fn ranked_probes(
    needles: &[Needle],
    frequencies: &Frequencies,
    sample: &Sample,
) -> Vec<(usize, f32)> {
    let chances = Vec::from_iter(needles.iter().map(|it| probe_chances(it, frequencies)));
    let tried = if sample.is_empty() { 0 } else { COLUMNS };
    let probes = Vec::from_iter((0..tried).map(|column| probe_of(needles, column)));
    ranked(&chances, COLUMNS, sample, &|column, byte| probes[column].buckets_of(byte))
}

/// Returns the chance that a scan for `needle` alone stops at a given byte.
pub(super) fn chance_of(needle: Needle, frequencies: &Frequencies, sample: &Sample) -> f32 {
    ranked_probes(&[needle], frequencies, sample).last().map_or(1.0, |&(_, chance)| chance)
}

/// Returns masks for up to `most` columns of `needle`, each with the chance that it and all before it pass.
fn ranked_masks(
    needle: &Needle,
    frequencies: &Frequencies,
    sample: &Sample,
    most: usize,
) -> Vec<(Mask, f32)> {
    let (mut masks, mut chances) = ([Mask::default(); COLUMNS], [1.0; COLUMNS]);
    for column in 0..needle.length {
        masks[column] = Mask::covering(column, &needle.columns[column]);
        if masks[column].is_narrow() {
            let mut chance = 0.0f32;
            masks[column].for_each_passing(|byte| chance += frequencies.of(byte));
            chances[column] = chance.min(1.0);
        }
    }
    let test =
        |column: usize, byte| u8::from(column >= needle.length || masks[column].passes(byte));
    ranked(&[chances], most, sample, &test)
        .into_iter()
        .map(|(column, chance)| (masks[column], chance))
        .collect()
}

/// Returns the scan for the usual spelling of a word, if no byte of that is among the `signs` of the others.
fn usual_spelling(
    (needle, signs): (Needle, ByteSet),
    frequencies: &Frequencies,
    sample: &Sample,
) -> Option<UsualSpelling> {
    let (sign, mut is_ambiguous) = (Mask::covering(0, &signs), signs == ByteSet::NONE);
    for bytes in &needle.columns[..needle.length] {
        bytes.for_each(|byte| is_ambiguous |= sign.passes(byte));
    }
    let [(first, _), (second, chance)] = ranked_masks(&needle, frequencies, sample, 2)[..] else {
        return None;
    };
    let bytes = [first.as_byte()?, second.as_byte()?];
    // In a decomposed text the signs are everywhere, and each would end the scan.
    let is_sign = |_, byte| u8::from(sign.passes(byte));
    let chance = chance + sample.survivors(&is_sign, 0).map_or(0.0, |it| it.chance_with(0, 0.0));
    (!is_ambiguous && chance * SECOND_STAGE < SLOW_SCAN).then(|| UsualSpelling::new(bytes, sign))
}

/// Returns the share of the positions in a long run that are its first, if each byte has this `chance` of
/// being a member. `[a-z]{8}` stands at many positions of a long word, but stops the scan only once.
fn share_of_firsts(chance: f32) -> f32 {
    (1.0 - chance).max(0.1)
}

impl Scan {
    /// Returns `None` if a needle is empty, and so is found everywhere.
    pub(super) fn best(
        needles: Vec<Needle>,
        frequencies: &Frequencies,
        sample: &Sample,
    ) -> Option<Self> {
        let all = Some(Needle::merged(&needles)).filter(|all| all.length > 0)?;
        let probes = ranked_probes(&needles, frequencies, sample);
        let repeats = if all.length > 2 && all.columns[1] == all.columns[2] {
            share_of_firsts(frequencies.of_any(&all.columns[1]))
        } else {
            1.0
        };
        let chance = probes.last().map_or(1.0, |&(_, chance)| chance) * repeats;

        let columns = probes.iter().map(|&(column, _)| column).collect();
        // No scan is as poor as this one, which is replaced below.
        let method = Method::Run(ByteSet::ALL, 1);
        let mut best = Self { needles, method, columns, scanning: f32::INFINITY, chance: 0.0 };

        let second_stage = SECOND_STAGE + SECOND_PROBE * probes.len() as f32;
        let (masks, chances): (Vec<_>, Vec<_>) =
            ranked_masks(&all, frequencies, sample, 3).into_iter().unzip();
        let of_masks =
            (1..).zip(chances).map(|(count, passing)| (Quick::of_masks(&masks[..count]), passing));
        let of_probes =
            (1..=4).zip(&probes).skip(1).map(|(count, it)| (Quick::Probes(count), it.1));
        for (quick, passing) in of_masks.chain(of_probes) {
            let first_stage = LOOP + INSTRUCTION * quick.instructions() as f32;
            best.offer(
                Method::Fingerprint(quick),
                first_stage + passing.min(1.0 / REGISTER_BYTES) * second_stage,
                chance,
            );
        }
        best.offer_runs(&all, frequencies, sample);
        Some(best)
    }

    /// Offers a scan for a run of one set, for each number of the first columns of `all`.
    fn offer_runs(&mut self, all: &Needle, frequencies: &Frequencies, sample: &Sample) {
        let (mut members, mut each) = (ByteSet::NONE, 0.0);
        for (length, column) in (1..).zip(&all.columns[..all.length]) {
            if column.without(members) != ByteSet::NONE {
                members = members.union(*column);
                each = frequencies.of_any(&members).min(NEARLY_ALL);
            }
            let scanning = if length == 1 { SET_SCAN } else { RUN_SCAN };
            let further = (each * BESIDE).min(each.max(COMMON)).powi(length as i32 - 1);
            let chance = each * further * if length > 2 { share_of_firsts(each) } else { 1.0 };
            if self.is_beaten_by(scanning, chance) {
                let chance = sample.chance_of_run(&members, length, chance);
                self.offer(Method::Run(members, length), scanning, chance);
            }
        }
    }

    fn is_beaten_by(&self, scanning: f32, chance: f32) -> bool {
        scanning + chance * HIT < self.cost(HIT)
    }

    fn offer(&mut self, method: Method, scanning: f32, chance: f32) {
        if self.is_beaten_by(scanning, chance) {
            (self.method, self.scanning, self.chance) = (method, scanning, chance);
        }
    }

    /// Returns the cost for each byte, if each stop costs `hit`.
    pub(super) fn cost(&self, hit: f32) -> f32 {
        self.scanning + self.chance * hit
    }

    /// Builds the scanner. `usual` gives the result of [`Speller::usual_spelling`], if the needles have
    /// one start.
    ///
    /// [`Speller::usual_spelling`]: super::needles::Speller::usual_spelling
    pub(super) fn into_scanner(
        self,
        usual: impl FnOnce() -> Option<(Needle, ByteSet)>,
        frequencies: &Frequencies,
        sample: &Sample,
    ) -> Scanner {
        let all = Needle::merged(&self.needles);
        // A scan for a run is never quicker than that for a usual spelling.
        let is_slow = self.scanning > SLOW_SCAN && self.columns.len() >= 2;
        let usual =
            is_slow.then(usual).flatten().and_then(|it| usual_spelling(it, frequencies, sample));
        let quick = match self.method {
            Method::Run(members, length) if usual.is_none() => {
                return Scanner::Run(members, length);
            }
            Method::Run(..) => Quick::Probes(2),
            Method::Fingerprint(quick) => quick,
        };
        let probes = self.columns.iter().map(|&column| probe_of(&self.needles, column)).collect();
        let mut fingerprint = Fingerprint::new(quick, probes, all.length);
        if let Some(text) = self.needles.first().and_then(Needle::as_literal) {
            fingerprint = fingerprint.with_sample(&text);
        }
        Scanner::Fingerprint(fingerprint, usual)
    }
}
