//! Tests every instruction set that this processor has against plain loops.

use std::vec::Vec;

use super::*;
use crate::text::samples;
use crate::text::vector::{Baseline, Best, Instructions, Portable};

macro_rules! on_every_path {
    ($check:ident) => {
        $check(Portable::default());
        $check(Baseline::default());
        Best::detect().map($check);
    };
}

#[test]
fn every_character_decodes_whatever_follows_it() {
    fn check(masks: impl Masks) {
        // Thirteen of the longest characters, with a stray byte after each, fill a window.
        for scalars in Vec::from_iter('\0'..=char::MAX).chunks(13) {
            let mut bytes = [0xBF; REACH];
            let placed = || (0..).step_by(5).zip(scalars);
            placed().for_each(|(place, scalar)| _ = scalar.encode_utf8(&mut bytes[place..]));
            let all = masks.decode_all(&bytes);
            for (place, &scalar) in placed() {
                assert_eq!(decode(&bytes, place), CodePoint::of(scalar));
                if let (Some(all), Ok(narrow)) = (all, u16::try_from(scalar)) {
                    assert_eq!(all[place], narrow);
                }
            }
        }
    }
    on_every_path!(check);
}

#[test]
fn masks_mark_the_right_bytes() {
    fn check(masks: impl Masks) {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let bytes: Bytes = core::array::from_fn(|_| random.u8(..));
            let (byte, least) = (bytes[random.usize(..WIDTH)], random.u8(0x80..));
            let table = random.u128(..);
            let plain = |test: &dyn Fn(u8) -> bool| -> u64 {
                (0..WIDTH).map(|place| u64::from(test(bytes[place])) << place).sum()
            };
            assert_eq!(masks.equal_to(&bytes, byte), plain(&|one| one == byte));
            assert_eq!(masks.at_least(&bytes, least), plain(&|one| one >= least));
            if let Some(found) = masks.in_table(&bytes, [table as u64, (table >> 64) as u64]) {
                assert_eq!(found, plain(&|one| table >> (one % 128) & 1 != 0));
            }
        }
        for place in 0..2 * WIDTH {
            let limit = random.u8(0x80..);
            let mut blocks = [[limit - 1; WIDTH]; 2];
            assert!(masks.all_below(&blocks, limit));
            blocks.as_flattened_mut()[place] = limit;
            assert!(!masks.all_below(&blocks, limit));
        }
    }
    on_every_path!(check);
}

#[test]
fn a_half_page_holds_the_characters_that_differ_only_in_seven_bits() {
    fn check<M: Masks>(masks: M) {
        let mut random = fastrand::Rng::with_seed(2);
        for highest in ['\u{7FF}', '\u{FFFF}', char::MAX].repeat(300) {
            let (first, table) = (random.char('\u{80}'..=highest), random.u128(..));
            let mut near = || u32::from(first) ^ random.u32(..128) ^ 1 << random.u32(..21);
            let others = Vec::from_iter((0..2 * WIDTH).filter_map(|_| char::from_u32(near())));
            let text = std::string::String::from_iter([first].into_iter().chain(others));
            let Some(bytes) = text.as_bytes().first_chunk() else { panic!("{text} is short") };
            let page = masks.in_half_page(bytes, 0, [table as u64, (table >> 64) as u64]);
            assert_eq!(page.is_some(), M::SHUFFLES);
            let Some(page) = page else { continue };
            for (place, scalar) in text.char_indices().take_while(|&(place, _)| place < WIDTH) {
                let is_alike = u32::from(scalar) / 128 == u32::from(first) / 128;
                assert_eq!(page.places >> place & 1 != 0, is_alike, "{first:?} and {scalar:?}");
                let is_member = table >> (u32::from(scalar) % 128) & 1 != 0;
                assert!(!is_alike || is_member == (page.members >> place & 1 != 0), "{scalar:?}");
            }
        }
    }
    on_every_path!(check);
}

#[test]
fn just_the_letters_of_one_case_are_flipped() {
    fn check(masks: impl Masks) {
        for (byte, place) in (0..=u8::MAX).zip((0..WIDTH).cycle()) {
            let block = |byte| core::array::from_fn(|at| if at == place { byte } else { 0xFF });
            let cases = [
                (Letters::CAPITAL, byte.to_ascii_lowercase()),
                (Letters::SMALL, byte.to_ascii_uppercase()),
            ];
            for (letters, flipped) in cases {
                assert_eq!(masks.flip_case(&block(byte), letters), block(flipped));
                assert_eq!(masks.has_any(&block(byte), letters), byte != flipped);
            }
        }
    }
    on_every_path!(check);
}

#[test]
fn vector_code_vouches_for_just_what_is_utf8() {
    fn check(masks: impl Masks) {
        let has_vectors = masks.decode_all(&[0; REACH]).is_some();
        for (pair, tail) in (0..=u16::MAX).flat_map(|pair| (0..3).map(move |tail| (pair, tail))) {
            let (mut bytes, place) = ([b'a'; REACH], 3 + usize::from(pair) % (WIDTH - 4));
            bytes[place..][..2].copy_from_slice(&pair.to_be_bytes());
            bytes[place + 2..][..tail].fill(0xA0);
            let is_utf8 = str::from_utf8(&bytes).is_ok();
            assert_eq!(masks.continues_well(&bytes), has_vectors && is_utf8, "{bytes:X?}");
        }
    }
    on_every_path!(check);
}

#[test]
fn windows_hold_the_characters_of_any_text() {
    fn compare<T: Encoded + ?Sized>(masks: impl Masks, text: &T) {
        let (mut position, mut found) = (Position::default(), Vec::new());
        while position.start < text.len() {
            let mut spare = None;
            let window = Window::next(masks, text, &mut position, &mut spare);
            window.for_each_character(masks, window.starts(), |place, code_point| {
                found.push((window.start + place, code_point, window.ill_formed >> place & 1 != 0));
            });
        }
        let plain = text.characters().map(|one| (one.start, one.lossy(), one.code_point.is_none()));
        assert_eq!(found, Vec::from_iter(plain));
    }
    fn check(masks: impl Masks) {
        let mut random = fastrand::Rng::with_seed(2);
        for round in 0..1500 {
            let text = samples::text(&mut random, round % (4 * WIDTH));
            compare(masks, &*text);
            compare(masks, &samples::damaged_bytes(&mut random, &text)[..]);
            compare(masks, &samples::damaged_utf16(&mut random, &text)[..]);
        }
    }
    on_every_path!(check);
}
