//! Marks the members of a set among the characters of a window.
//!
//! A byte shuffle (such as `pshufb`) tests a whole window against a table of 128 bits. The kernel
//! applies such tables to fewer and fewer characters:
//! 1. One table decides all ASCII characters.
//! 2. Another decides the characters whose lead byte starts only members or only non-members, as
//!    with most ideographs.
//! 3. A *round* takes the first undecided character, and decides all characters in its *half page*:
//!    the 128 aligned code points around it. Most alphabets fit in one.
//! 4. Once too few characters remain for a round, they are decoded and looked up one by one.
//!
//! Without a shuffle instruction, only steps 1 and 4 run, as plain loops, and the runs of a `str`
//! are found by `in_turn` instead.

use crate::Class;
use crate::layout::code_point::CodePoint;
use crate::layout::entries::Leads;
use crate::layout::trie::FlatBits;
use crate::text::encoding::Encoded;
use crate::text::window::{self, Bytes, Masks, Window};

/// The number of code points that one round covers.
const HALF_PAGE: u32 = 128;
/// Fewer characters than this are quicker to test one by one than in a round of shuffles.
const WORTH_A_ROUND: u32 = 12;

/// A set in the form that the kernel tests.
pub(super) trait Test {
    /// Returns the bits of the 64 aligned code points that include `code_point`, or `None` if that
    /// costs more than one lookup.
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

/// What the first byte of a character reveals about its membership.
#[derive(Clone, Copy)]
pub(crate) struct Known {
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

    /// Classifies the lead bytes, which takes as long as scanning a dozen windows.
    #[cold]
    pub(super) fn learn_leads(&mut self, test: &impl Test) {
        self.leads = Leads::of(|first| test.word(first));
    }
}

/// The result of [`in_bulk`], as masks of the first code units of characters.
pub(super) struct Sorted {
    /// The characters found to be members. Places past the end of the text may be set too.
    pub(super) members: u64,
    /// The characters left for [`one_by_one`] to test.
    pub(super) untested: u64,
}

/// Runs steps 1 to 3 of the kernel on a window.
#[cfg_attr(not(debug_assertions), inline(always))]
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

/// Calls `Masks::in_table`, unless the table is empty.
#[inline(always)]
fn in_table(masks: impl Masks, bytes: &Bytes, table: [u64; 2]) -> Option<u64> {
    if table[0] | table[1] == 0 { Some(0) } else { masks.in_table(bytes, table) }
}

/// Runs step 4: returns the mask of the characters at `starts` that are members.
#[cfg_attr(not(debug_assertions), inline(always))]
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
