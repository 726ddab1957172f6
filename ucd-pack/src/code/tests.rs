use fastrand::Rng;

use super::*;

const LENGTH: u32 = 0x3_0000;
const USAGE: Usage<'_> =
    Usage { shares: &[(0x100, 400), (0x4000, 560), (0x1_0000, 30), (LENGTH, 10)] };

/// Runs and alternating stretches of values from a palette, up to some point.
fn random_values(random: &mut Rng, palette: &[u32]) -> Vec<u32> {
    let mut values = Vec::new();
    let (stretches, longest) =
        (random.choice([1, 3, 30, 600]).unwrap(), random.choice([9, 300, 20_000]).unwrap());
    for _ in 0..stretches {
        let pair = [0; 2].map(|_| *random.choice(palette).unwrap());
        match random.u8(..12) {
            0 => values.extend(std::iter::repeat_n(pair[0], random.usize(1..longest))),
            1 => values.extend(pair.iter().cycle().take(random.usize(2..40))),
            2 => values.extend(std::iter::repeat_n(pair[0], random.usize(254..258))),
            _ => values.extend(std::iter::repeat_n(pair[0], random.usize(1..9))),
        }
    }
    values.resize(LENGTH as usize, *random.choice(palette).unwrap());
    values
}

fn random_palette(random: &mut Rng) -> Vec<u32> {
    match random.u8(..4) {
        0 => vec![0, 1],
        1 => Vec::from_iter(0..random.choice([3, 4, 16, 17, 256, 257]).unwrap()),
        2 => vec![5, u32::MAX],
        _ => Vec::from_iter((0..random.usize(1..400)).map(|_| random.u32(..) >> random.u8(..32))),
    }
}

fn assert_gives(lookup: &Lookup, values: &[u32], otherwise: impl Fn(u32) -> u32, seed: u64) {
    for argument in (0..LENGTH + 2).chain([1 << 24, 1 << 31, u32::MAX]) {
        let expected =
            values.get(argument as usize).copied().unwrap_or_else(|| otherwise(argument));
        assert_eq!(lookup.evaluate(argument).value, expected, "at {argument} with seed {seed}");
    }
}

#[test]
fn a_random_table_gives_back_every_value() {
    let mut roles = Vec::new();
    for seed in 0..40 {
        let random = &mut Rng::with_seed(seed);
        let palette = random_palette(random);
        let (values, otherwise) =
            (random_values(random, &palette), *random.choice(&palette).unwrap());
        for goal in [Goal::Speed, Goal::Size] {
            let lookup = Packer { goal, usage: USAGE }.table(&values, otherwise);
            assert_gives(&lookup, &values, |_| otherwise, seed);
            roles.extend(lookup.pieces.iter().flat_map(Piece::arrays).map(|array| array.role));
        }
    }
    for role in ["values", "top", "middle", "palette", "index", "ends", "chunks", "lengths"] {
        assert!(roles.contains(&role), "no layout had {role}");
    }
}

#[test]
fn a_random_mapping_gives_back_every_target() {
    for seed in 0..12 {
        let random = &mut Rng::with_seed(seed);
        // Odd seeds change only the low 16 bits.
        let modulus = if seed % 2 == 0 { LENGTH } else { 0x1_0000 };
        let distances = [0, 0, 1, modulus - 1, random.u32(..modulus)];
        let target =
            |(from, distance): (u32, u32)| from / modulus * modulus + (from + distance) % modulus;
        let targets = Vec::from_iter((0..).zip(random_values(random, &distances)).map(target));
        for goal in [Goal::Speed, Goal::Size] {
            let lookup = Packer { goal, usage: USAGE }.mapping(&targets);
            assert_gives(&lookup, &targets, |argument| argument, seed);
        }
    }
}

/// The goals choose few of the pieces that are tried, and a change of the cost model chooses others.
#[test]
fn every_piece_worth_keeping_gives_back_its_values() {
    for seed in 0..12 {
        let random = &mut Rng::with_seed(seed);
        let palette = random_palette(random);
        let values = random_values(random, &palette);
        let start = if random.bool() { 0 } else { random.u32(..1000) };
        let range = start..random.u32(1000..20_000);
        for (_, piece) in (Packer { goal: Goal::Size, usage: USAGE }).pieces(&values, range.clone())
        {
            let lookup = Lookup { pieces: vec![piece], otherwise: 0.into() };
            let answers = range.clone().map(|argument| lookup.evaluate(argument).value);
            assert!(answers.eq(range.clone().map(|at| values[at as usize])), "seed {seed}");
        }
    }
}

#[test]
fn a_table_of_one_value_needs_no_array() {
    for (value, otherwise) in [(0, 0), (1, 0), (0, 1)] {
        let values = vec![value; LENGTH as usize];
        let lookup = Packer { goal: Goal::Speed, usage: USAGE }.table(&values, otherwise);
        assert_eq!(lookup.bytes(), 0);
        assert_gives(&lookup, &values, |_| otherwise, 0);
    }
}

#[test]
fn noise_takes_no_more_than_a_plain_array() {
    let random = &mut Rng::with_seed(0);
    let values = Vec::from_iter((0..LENGTH).map(|_| random.u32(..200)));
    let lookup = Packer { goal: Goal::Size, usage: USAGE }.table(&values, 0);
    assert!(lookup.bytes() <= values.len());
    assert_gives(&lookup, &values, |_| 0, 0);
}

#[test]
fn a_chunk_too_wide_for_one_word_is_stored_in_two() {
    let random = &mut Rng::with_seed(0);
    let mut values = Vec::from_iter((0..3000).flat_map(|run| vec![run % 3; random.usize(1..20)]));
    let dense = values.len() as u32;
    values.resize(1 << 21, 7);
    values.push(8);
    let mut frontier = Frontier::default();
    runs::offer(&values, 0..values.len() as u32, USAGE, &mut frontier);
    let (_, smallest) = frontier.iter().last().unwrap();
    assert!(smallest.arrays().iter().any(|array| array.role == "first_runs"));
    let lookup = Lookup { pieces: vec![smallest.clone()], otherwise: 0.into() };
    for argument in (0..=dense).chain([(1 << 21) - 1, 1 << 21]) {
        assert_eq!(lookup.evaluate(argument).value, values[argument as usize]);
    }
}
