//! Reads a text in *windows* of 64 code units. A *mask* has one bit for each *place* in the window.
//!
//! The length of the next character is too irregular to predict, so the loops that matter walk the
//! bits of a mask and decode without branching. A window says where characters start, whatever the
//! encoding:
//! - In a `str`, the starts are the bytes that are not continuation bytes.
//! - Other bytes are validated with SIMD, and only a window with an error is decoded byte by byte.
//! - UTF-16 is narrowed to a byte for each code unit, which has the same masks as UTF-8 would.

mod letters;
mod masks;
mod portable;
#[cfg(test)]
mod tests;

pub(crate) use letters::Letters;
pub(crate) use masks::Masks;

use super::encoding::{CodeUnit, CodeUnits, Encoded};
pub(crate) use super::vector::WIDTH;
use crate::layout::code_point::CodePoint;

/// A character that starts in the window may end past it.
const REACH: usize = WIDTH + 4;

pub(crate) type Bytes = [u8; REACH];

/// Where the next window of a text starts. Windows are `WIDTH` apart, so one may start inside a
/// character.
#[derive(Clone, Copy, Default)]
pub(crate) struct Position {
    pub(crate) start: usize,
    /// Whether the window before found its last three bytes, which are the first of this one, to be
    /// well-formed.
    is_head_checked: bool,
}

impl Position {
    #[inline(always)]
    pub(crate) fn at(start: usize) -> Self {
        Self { start, is_head_checked: false }
    }
}

pub(crate) struct Window<'a, T: ?Sized> {
    pub(crate) text: &'a T,
    pub(crate) start: usize,
    /// Filled with zeros past the end of the text.
    pub(crate) bytes: &'a Bytes,
    /// The places that lie inside the text.
    pub(crate) present: u64,
    /// The code units that are not ASCII.
    pub(crate) high: u64,
    /// The code units that continue a character.
    pub(crate) continuations: u64,
    /// The first bytes of ill-formed subparts.
    pub(crate) ill_formed: u64,
}

impl<'a, T: Encoded + ?Sized> Window<'a, T> {
    /// Reads the window at `position`, and advances `position`. `spare` is the buffer for bytes
    /// that cannot be borrowed from the text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next(
        masks: impl Masks,
        text: &'a T,
        position: &mut Position,
        spare: &'a mut Option<Bytes>,
    ) -> Self {
        let Position { start, is_head_checked } = *position;
        let bytes = match text.code_units() {
            CodeUnits::Str(text) => borrow_or_pad(&text.as_bytes()[start..], spare),
            CodeUnits::Bytes(bytes) => borrow_or_pad(&bytes[start..], spare),
            CodeUnits::Utf16(units) => spare.insert(narrow(units, start)),
        };
        let high = masks.at_least(bytes, 0x80);
        let present = below(text.len() - start);
        let mut window =
            Self { text, start, bytes, present, high, continuations: 0, ill_formed: 0 };
        *position = Position::at(start + WIDTH);
        if high == 0 {
            return window;
        }
        window.continuations = high & !masks.at_least(bytes, 0xC0);
        if let CodeUnits::Bytes(all) = text.code_units() {
            let is_head_plain = is_head_checked | (high & 0b111 == 0);
            position.is_head_checked =
                masks.continues_well(bytes) && (is_head_plain || starts_well(all, start));
            if !position.is_head_checked {
                (window.continuations, window.ill_formed) = decode_in_turn(all, start, high);
            }
        }
        window
    }

    /// The first code units of the characters.
    #[inline(always)]
    pub(crate) fn starts(&self) -> u64 {
        self.present & !self.continuations
    }

    /// Extends the mask `starts` over all the code units of those characters. `was_inside` says
    /// whether to include a character that began in the previous window.
    #[inline(always)]
    pub(crate) fn spread(&self, starts: u64, was_inside: bool) -> u64 {
        // The carry of an addition runs from each start through its continuations.
        let continuations = self.continuations;
        let first_continuations = (starts << 1 | u64::from(was_inside)) & continuations;
        starts | (continuations & !continuations.wrapping_add(first_continuations))
    }

    /// Returns whether `bytes` are the text's own, rather than narrowed UTF-16.
    #[inline(always)]
    pub(crate) fn is_utf8(&self) -> bool {
        !matches!(self.text.code_units(), CodeUnits::Utf16(_))
    }

    /// Calls `visit` with the place and the character at each of `starts`, in order. Ill-formed
    /// bytes come as U+FFFD.
    #[inline(always)]
    pub(crate) fn for_each_character(
        &self,
        masks: impl Masks,
        starts: u64,
        mut visit: impl FnMut(usize, CodePoint),
    ) {
        /// Fewer characters than this are quicker to decode one by one.
        const WORTH_DECODING_ALL: u32 = 6;
        if !self.is_utf8() || starts & self.ill_formed != 0 {
            for place in places(starts) {
                if let Some(character) = self.text[self.start + place..].characters().next() {
                    visit(place, character.lossy());
                }
            }
        } else if starts.count_ones() >= WORTH_DECODING_ALL
            && masks.at_least(self.bytes, 0xF0) == 0
            && let Some(all) = masks.decode_all(self.bytes)
        {
            for place in places(starts) {
                visit(place, CodePoint::saturating(all[place % WIDTH].into()));
            }
        } else {
            for place in places(starts) {
                visit(place, decode(self.bytes, place));
            }
        }
    }
}

/// The mask of the first `count` places.
#[inline(always)]
pub(crate) fn below(count: usize) -> u64 {
    if count < WIDTH { (1 << count) - 1 } else { !0 }
}

/// The places of the set bits of `mask`, from the lowest.
#[inline(always)]
pub(crate) fn places(mut mask: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let place = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(place)
    })
}

/// The well-formed character that starts at `place`.
#[inline(always)]
pub(crate) fn decode(bytes: &Bytes, place: usize) -> CodePoint {
    /// Indexed by the high nibble of the lead byte: the mask of the payload bits, and the final
    /// shift.
    const SHAPES: [(u32, u32); 16] = {
        let mut shapes = [(0x7F00_0000, 18); 16];
        (shapes[0xC], shapes[0xD]) = ((0x1F3F_0000, 12), (0x1F3F_0000, 12));
        (shapes[0xE], shapes[0xF]) = ((0x0F3F_3F00, 6), (0x073F_3F3F, 0));
        shapes
    };
    let bytes = &bytes[place % WIDTH..][..4];
    let (payload, spare) = SHAPES[usize::from(bytes[0] >> 4)];
    let bits = u32::from_be_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]) & payload;
    let halves = (bits & 0x00FF_00FF) | (bits & 0xFF00_FF00) >> 2;
    CodePoint::saturating(((halves & 0xFFFF) | (halves >> 16) << 12) >> spare)
}

#[inline(always)]
pub(crate) fn borrow_or_pad<'a>(rest: &'a [u8], spare: &'a mut Option<Bytes>) -> &'a Bytes {
    #[inline(never)]
    fn pad<'a>(tail: &[u8], spare: &'a mut Option<Bytes>) -> &'a Bytes {
        let bytes = spare.insert([0; REACH]);
        bytes[..tail.len()].copy_from_slice(tail);
        bytes
    }
    match rest.first_chunk() {
        Some(bytes) => bytes,
        None => pad(rest, spare),
    }
}

/// Narrows the code units from `start` to one byte each: ASCII as it is, a continuation byte for
/// the second half of a surrogate pair, and a lead byte for any other.
#[inline]
fn narrow(units: &[u16], start: usize) -> Bytes {
    let (mut bytes, mut all) = ([0; REACH], 0);
    for (byte, &unit) in bytes[..WIDTH].iter_mut().zip(&units[start..]) {
        *byte = if unit < 0x80 { unit as u8 } else { 0xC0 };
        all |= unit;
    }
    // Every low surrogate has these bits, and in most scripts no letter has.
    if all & 0xDC00 == 0xDC00 {
        for (byte, at) in bytes[..WIDTH].iter_mut().zip(start..units.len()) {
            if !units.is_edge(at) {
                *byte = 0x80;
            }
        }
    }
    bytes
}

/// Whether the three bytes from `start` all belong to well-formed characters.
#[inline]
fn starts_well(bytes: &[u8], start: usize) -> bool {
    let first = u8::start_of_character(bytes, start);
    let mut head = bytes[first..].characters().take_while(|one| first + one.start < start + 3);
    head.all(|one| one.code_point.is_some())
}

/// The continuations, and the starts of ill-formed subparts, among the `high` bytes from `start`.
#[inline]
fn decode_in_turn(bytes: &[u8], start: usize, high: u64) -> (u64, u64) {
    let mut unread = high & !below(bytes.ceil_edge(start) - start);
    let (mut starts, mut ill_formed) = (0, 0);
    while unread != 0 {
        let place = unread.trailing_zeros() as usize;
        let (code_point, len) = u8::decode(&bytes[start + place..]);
        starts |= 1 << place;
        ill_formed |= u64::from(code_point.is_none()) << place;
        unread &= !below(place + len);
    }
    (high & !starts, ill_formed)
}
