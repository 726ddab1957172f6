//! Marks the members in a window of a `str`, one character after another.
//!
//! Without a shuffle instruction, this is faster than building masks first. It branches on the
//! length of a character, which is predictable in running text, but never on membership, and it
//! seldom decodes a character:
//! - ASCII is tested eight bytes at a time.
//! - Ideographs and many letters are decided by their lead byte.
//! - In other alphabets, a character's last two bytes index a cached *page*: the membership bits of
//!   256 code points.

use super::kernel::{Known, Test};
use crate::layout::code_point::CodePoint;
use crate::layout::entries::Leads;
use crate::text::window::{Bytes, WIDTH};

/// With this many long characters of a window outside the page, the text has probably left it.
const WORTH_A_PAGE: usize = 5;

/// The members among 256 aligned code points.
#[derive(Clone, Copy)]
pub(crate) struct Page {
    /// What [`prefix`] gives for each of them.
    prefix: u32,
    words: [u64; 4],
}

impl Page {
    /// No lead byte is zero.
    pub(super) const NONE: Self = Self { prefix: 0, words: [0; 4] };

    #[cold]
    fn of(test: &impl Test, member: CodePoint, prefix: u32) -> Option<Self> {
        let word = |index: u32| test.word(CodePoint::saturating(member.get() & !0xFF | index << 6));
        Some(Self { prefix, words: [word(0)?, word(1)?, word(2)?, word(3)?] })
    }
}

/// Returns the bits that identify the page of the `LEN`-byte character at `place`.
#[inline(always)]
fn prefix<const LEN: usize>(bytes: &Bytes, place: usize) -> u32 {
    let four = [bytes[place], bytes[place + 1], bytes[place + 2], bytes[place + 3]];
    u32::from_le_bytes(four) & 0xFCFF_FFFF >> (8 * (5 - LEN))
}

#[inline(always)]
fn bit(word: u64, place: u8) -> u64 {
    word >> (place % 64) & 1
}

/// Returns the mask of all the bytes of the members that start at or after `place`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn members(
    test: &impl Test,
    known: &Known,
    page: &mut Page,
    bytes: &Bytes,
    place: usize,
    end: usize,
) -> u64 {
    let mut walk = Walk { bytes, place, end: end.min(WIDTH), members: 0, misses: 0 };
    let Known { ascii, leads } = known;
    let in_ascii = |byte: u8| bit(ascii[usize::from(byte >= 64)], byte);
    while let Some(lead) = walk.lead() {
        match lead {
            ..0x80 => {
                walk.mark(1, in_ascii(lead));
                while let Some(byte @ ..0x80) = walk.lead() {
                    match bytes[walk.place..WIDTH].first_chunk::<8>() {
                        Some(word) if u64::from_ne_bytes(*word) & 0x8080_8080_8080_8080 == 0 => {
                            walk.mark(
                                8,
                                word.iter().rfold(0, |bits, &byte| bits * 2 + in_ascii(byte)),
                            );
                        }
                        _ => walk.mark(1, in_ascii(byte)),
                    }
                }
            }
            0x80..0xE0 => walk.long::<2>(test, leads, page),
            0xE0..0xF0 => walk.long::<3>(test, leads, page),
            _ => walk.long::<4>(test, leads, page),
        }
    }
    walk.members
}

struct Walk<'a> {
    bytes: &'a Bytes,
    place: usize,
    end: usize,
    members: u64,
    /// How many long characters lay outside the page.
    misses: usize,
}

impl Walk<'_> {
    #[inline(always)]
    fn lead(&self) -> Option<u8> {
        (self.place < self.end).then(|| self.bytes[self.place])
    }

    #[inline(always)]
    fn mark(&mut self, len: usize, bits: u64) {
        self.members |= bits << self.place;
        self.place += len;
    }

    /// Marks one or more characters of `LEN` bytes.
    #[inline(always)]
    fn long<const LEN: usize>(&mut self, test: &impl Test, leads: &Leads, page: &mut Page) {
        let (bytes, all_bytes) = (self.bytes, (1 << LEN) - 1);
        let (lead, own) = (bytes[self.place], prefix::<LEN>(bytes, self.place));
        // Characters in the cached page.
        if own == page.prefix {
            loop {
                let word = page.words[usize::from(bytes[self.place + LEN - 2] % 4)];
                self.mark(LEN, bit(word, bytes[self.place + LEN - 1]) * all_bytes);
                if self.place >= self.end || prefix::<LEN>(bytes, self.place) != own {
                    return;
                }
            }
        }
        // Characters whose lead byte decides.
        for (settled, bits) in [(leads.full, all_bytes), (leads.empty, 0)] {
            if LEN < 4 && bit(settled, lead) != 0 {
                self.mark(LEN, bits);
                while self.lead().is_some_and(|next| {
                    next >> (7 - LEN) == lead >> (7 - LEN) && bit(settled, next) != 0
                }) {
                    self.mark(LEN, bits);
                }
                return;
            }
        }
        // Otherwise decode one character, and cache its page if there have been many such misses.
        let payload = bytes[self.place..][1..LEN].iter();
        let code_point =
            CodePoint::saturating(payload.fold(u32::from(lead & 0x7F >> LEN), |bits, &byte| {
                bits << 6 | u32::from(byte % 64)
            }));
        self.misses += 1;
        if self.misses == WORTH_A_PAGE {
            *page = Page::of(test, code_point, own).unwrap_or(Page::NONE);
        }
        self.mark(LEN, u64::from(test.holds(code_point)) * all_bytes);
    }
}
