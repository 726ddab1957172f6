//! Marks the members of a set among the characters of a window.
//!
//! A byte shuffle tests a whole window against a table of 128 bits, and the kernel uses it in turn
//! on ever fewer characters:
//! 1. One table answers for all of ASCII.
//! 2. One settles the characters whose lead byte starts only members, or none: most ideographs.
//! 3. A *round* takes the first character left, and answers for all in its *half page*: the 128
//!    aligned code points around it, which hold most alphabets whole.
//! 4. What is left when rounds no longer pay is decoded and looked up, one by one.
//!
//! Without a shuffle instruction only the first and the last step are taken, by plain loops; but
//! there the runs of a `str` are left to `in_turn`.

use crate::Class;
use crate::layout::code_point::CodePoint;
use crate::layout::entries::Leads;
use crate::layout::trie::FlatBits;
use crate::text::encoding::Encoded;
use crate::text::window::{self, Bytes, Masks, Window};

/// The code points that one round answers for.
const HALF_PAGE: u32 = 128;
/// Fewer characters than this are quicker to test one by one than in a round of shuffles.
const WORTH_A_ROUND: u32 = 12;

/// A set in the form that the kernel tests.
pub(super) trait Test {
    /// The bits of the aligned 64 code points around `code_point`, if they come as cheaply as one.
    fn word(&self, code_point: CodePoint) -> Option<u64>;

    #[inline(always)]
    fn holds(&self, code_point: CodePoint) -> bool {
        self.word(code_point).is_some_and(|word| word >> (code_point.get() % 64) & 1 != 0)
    }
}

impl Test for Class {
    #[inline(always)]
    fn word(&self, _: CodePoint) -> Option<u64> {
        None
    }

    #[inline(always)]
    fn holds(&self, code_point: CodePoint) -> bool {
        Class::holds(self, code_point)
    }
}

impl Test for FlatBits<'_> {
    #[inline(always)]
    fn word(&self, code_point: CodePoint) -> Option<u64> {
        Some(FlatBits::word(*self, code_point))
    }
}

#[cfg(feature = "alloc")]
impl Test for crate::classes::set::Bitmap {
    #[inline(always)]
    fn word(&self, code_point: CodePoint) -> Option<u64> {
        Some(Self::word(self, code_point))
    }
}

/// What the first byte of a character gives away.
#[derive(Clone, Copy)]
pub(super) struct Known {
    pub(super) ascii: [u64; 2],
    pub(super) leads: Leads,
}

impl Known {
    pub(super) fn new(test: &impl Test) -> Self {
        let word = |first: u32| {
            let bit =
                |place: u32| u64::from(test.holds(CodePoint::saturating(first + place))) << place;
            test.word(CodePoint::saturating(first)).unwrap_or_else(|| (0..64).map(bit).sum())
        };
        Self { ascii: [word(0), word(64)], leads: Leads::UNKNOWN }
    }

    /// This takes as long as a dozen windows do.
    #[cold]
    pub(super) fn learn_leads(&mut self, test: &impl Test) {
        self.leads = Leads::of(|first| test.word(first));
    }
}

/// The first code units of some characters.
pub(super) struct Sorted {
    /// It may also mark places past the end.
    pub(super) members: u64,
    /// Those that are left for [`one_by_one`].
    pub(super) untested: u64,
}

/// Takes all the steps but the last.
#[inline(always)]
pub(super) fn in_bulk<T: Encoded + ?Sized>(
    masks: impl Masks,
    test: &impl Test,
    known: &Known,
    window: &Window<'_, T>,
) -> Sorted {
    let bytes = window.bytes;
    let mut members = match in_table(masks, bytes, known.ascii) {
        Some(ascii) => ascii & !window.high,
        None => window::places(window.present & !window.high).fold(0, |members, place| {
            let byte = bytes[place % window::WIDTH];
            members | (known.ascii[usize::from(byte / 64 % 2)] >> (byte % 64) & 1) << place
        }),
    };
    if window.high == 0 {
        return Sorted { members, untested: 0 };
    }
    let mut untested = window.high & !window.continuations & !window.ill_formed;
    if window.is_utf8()
        && let Some(settled) = in_table(masks, bytes, [0, known.leads.full | known.leads.empty])
        && let Some(full) = in_table(masks, bytes, [0, known.leads.full])
    {
        (members, untested) = (members | untested & full, untested & !settled);
        while untested.count_ones() >= WORTH_A_ROUND {
            let place = untested.trailing_zeros() as usize % window::WIDTH;
            let first = window::decode(bytes, place).get() / HALF_PAGE * HALF_PAGE;
            let word = |offset| test.word(CodePoint::saturating(first + offset));
            let (Some(low), Some(high)) = (word(0), word(64)) else { break };
            let Some(found) = masks.in_half_page(bytes, place, [low, high]) else { break };
            let alike = untested & found.places;
            (members, untested) = (members | alike & found.members, untested & !alike);
            if alike.count_ones() < WORTH_A_ROUND {
                break;
            }
        }
    }
    Sorted { members, untested }
}

/// As `Masks::in_table`, but with no work for an empty table.
#[inline(always)]
fn in_table(masks: impl Masks, bytes: &Bytes, table: [u64; 2]) -> Option<u64> {
    if table[0] | table[1] == 0 { Some(0) } else { masks.in_table(bytes, table) }
}

/// Those of the characters at `starts` that are members.
#[inline(always)]
pub(super) fn one_by_one<T: Encoded + ?Sized>(
    masks: impl Masks,
    test: &impl Test,
    window: &Window<'_, T>,
    starts: u64,
) -> u64 {
    let mut members = 0;
    window.for_each_character(
        masks,
        starts,
        #[inline(always)]
        |place, code_point| members |= u64::from(test.holds(code_point)) << place,
    );
    members
}
