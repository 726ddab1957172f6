//! Tests on all the bytes of a window at once, and their SIMD implementation.

use super::{Bytes, Letters, WIDTH};
use crate::text::vector::{Block, Instructions, Vector};

/// The characters of a window that lie in one half page (128 aligned code points). The bits are
/// unspecified where no well-formed character starts.
pub(crate) struct InHalfPage {
    pub(crate) places: u64,
    /// At those places, the bit that a table has for the character.
    pub(crate) members: u64,
}

/// Tests on a window. Each returns a mask with one bit for each of the first 64 bytes, from the
/// lowest bit up.
pub(crate) trait Masks: Instructions {
    /// Whether `in_table` and `in_half_page` give answers.
    const SHUFFLES: bool = false;

    /// The bytes from `least` up, which must be past ASCII.
    fn at_least(self, bytes: &Bytes, least: u8) -> u64;

    /// The places that have `byte`.
    #[allow(dead_code, reason = "only segmentation uses it")]
    fn equal_to(self, bytes: &Bytes, byte: u8) -> u64;

    /// The bytes from `first` to `last`, which must lie inside printable ASCII.
    #[allow(dead_code, reason = "only widths and line breaking use it")]
    fn between(self, bytes: &Bytes, first: u8, last: u8) -> u64;

    /// Whether all the bytes of some blocks are below `limit`, which must be past ASCII.
    #[allow(dead_code, reason = "only conversions use it")]
    fn all_below<const COUNT: usize>(self, blocks: &[[u8; WIDTH]; COUNT], limit: u8) -> bool;

    #[allow(dead_code, reason = "only case conversion uses it")]
    fn has_any(self, block: &[u8; WIDTH], letters: Letters) -> bool;

    /// Gives `letters` the other case.
    #[allow(dead_code, reason = "only case conversion uses it")]
    fn flip_case(self, block: &[u8; WIDTH], letters: Letters) -> [u8; WIDTH];

    /// Looks up the low seven bits of each byte in the 128-bit `table`. Returns `None` if that
    /// would be no faster than a loop.
    #[inline(always)]
    fn in_table(self, _bytes: &Bytes, _table: [u64; 2]) -> Option<u64> {
        None
    }

    /// Finds the characters in the same half page as the non-ASCII one at `place`, and looks up the
    /// low seven bits of each in `table`.
    #[inline(always)]
    fn in_half_page(self, _bytes: &Bytes, _place: usize, _table: [u64; 2]) -> Option<InHalfPage> {
        None
    }

    /// Decodes at every place as if a character of up to three bytes started there. `None` if that
    /// would be no quicker than a loop.
    #[inline(always)]
    fn decode_all(self, _bytes: &Bytes) -> Option<[u16; WIDTH]> {
        None
    }

    /// Returns `true` if each of the bytes 3 to 66 is certainly valid UTF-8 after the bytes before
    /// it.
    #[inline(always)]
    fn continues_well(self, _bytes: &Bytes) -> bool {
        false
    }
}

#[inline(always)]
fn load<V: Vector>(vector: V, bytes: &Bytes, offset: usize) -> Block<V> {
    // The remainder spares a bounds check.
    Block::load(vector, &bytes[offset % 4..])
}

/// One shuffle picks a byte of the table by `rows`, and another a bit of that byte by the low three bits
/// of `columns`.
#[inline(always)]
fn bits_of_table<V: Vector>(table: [u64; 2], rows: Block<V>, columns: Block<V>) -> Option<u64> {
    const POWERS: [u64; 2] = [0x8040_2010_0804_0201, 0];
    let bits = columns.keep(0x07).look_up(POWERS)?;
    Some((rows.look_up(table)? & bits).equal(bits).top_bits())
}

impl<V: Vector> Masks for V {
    const SHUFFLES: bool = V::SHUFFLES;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at_least(self, bytes: &Bytes, least: u8) -> u64 {
        load(self, bytes, 0).at_least(least).top_bits()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal_to(self, bytes: &Bytes, byte: u8) -> u64 {
        load(self, bytes, 0).is(byte).top_bits()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn between(self, bytes: &Bytes, first: u8, last: u8) -> u64 {
        load(self, bytes, 0).between(first, last).top_bits()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all_below<const COUNT: usize>(self, blocks: &[[u8; WIDTH]; COUNT], limit: u8) -> bool {
        let mut all = Block::splat(self, 0);
        for block in blocks {
            all = all.max(Block::load(self, block));
        }
        !all.at_least(limit).has_top_bit()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_any(self, block: &[u8; WIDTH], letters: Letters) -> bool {
        Block::load(self, block).between(letters.first, letters.last).has_top_bit()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn flip_case(self, block: &[u8; WIDTH], letters: Letters) -> [u8; WIDTH] {
        let block = Block::load(self, block);
        (block ^ block.between(letters.first, letters.last).keep(Letters::CASE_BIT)).to_bytes()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_table(self, bytes: &Bytes, table: [u64; 2]) -> Option<u64> {
        let block = load(self, bytes, 0);
        bits_of_table(table, block.shift_right::<3>().keep(0x0F), block)
    }

    /// Six of those bits are in a character's last byte, and the seventh is the lowest of the byte before.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_half_page(self, bytes: &Bytes, place: usize, table: [u64; 2]) -> Option<InHalfPage> {
        let own = &bytes[place % WIDTH..][..4];
        let before_last = usize::from(own[0] >= 0xE0) + usize::from(own[0] >= 0xF0);
        let (before, last) = (load(self, bytes, before_last), load(self, bytes, before_last + 1));
        let mut alike = before.keep(0xFE).is(own[before_last] & 0xFE);
        if before_last > 0 {
            alike = alike & load(self, bytes, 0).is(own[0]);
        }
        if before_last > 1 {
            alike = alike & load(self, bytes, 1).is(own[1]);
        }
        let rows = before.shift_left::<3>().keep(0x08) | last.shift_right::<3>().keep(0x07);
        Some(InHalfPage { places: alike.top_bits(), members: bits_of_table(table, rows, last)? })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode_all(self, bytes: &Bytes) -> Option<[u16; WIDTH]> {
        let (first, second, third) =
            (load(self, bytes, 0), load(self, bytes, 1), load(self, bytes, 2));
        let (is_wide, has_two) = (first.high_and_below(0), first.high_and_below(0xE0));
        let (middle, last) = (has_two.select(first, second), has_two.select(second, third));
        let top = (is_wide ^ has_two) & first.shift_left::<4>();
        let high = top | is_wide & middle.shift_right::<2>().keep(0x0F);
        let low = is_wide.select(middle.shift_left::<6>() | last.keep(0x3F), first);
        Some(low.widen(high))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn continues_well(self, bytes: &Bytes) -> bool {
        let (before, byte) = (load(self, bytes, 2), load(self, bytes, 3));
        let mut must_continue = before.at_least(0xC0);
        let mut is_invalid = before.keep(0xFE).is(0xC0);
        // Most texts have no three- or four-byte characters, and skip their rules. A low second
        // byte is invalid after E0 and F0, and a high one after ED and F4.
        let largest = load(self, bytes, 0).max(before);
        if largest.at_least(0xE0).has_top_bit() {
            must_continue = must_continue | load(self, bytes, 1).at_least(0xE0);
            let bad_lead = byte
                .high_and_below(0xA0)
                .select(Block::splat(self, 0xE0), Block::splat(self, 0xED));
            is_invalid = is_invalid | before.equal(bad_lead);
            if largest.at_least(0xF0).has_top_bit() {
                must_continue = must_continue | load(self, bytes, 0).at_least(0xF0);
                let bad_lead = byte
                    .high_and_below(0x90)
                    .select(Block::splat(self, 0xF0), Block::splat(self, 0xF4));
                is_invalid = is_invalid | before.equal(bad_lead) | before.at_least(0xF5);
            }
        }
        !(must_continue ^ byte.high_and_below(0xC0) | is_invalid).has_top_bit()
    }
}
