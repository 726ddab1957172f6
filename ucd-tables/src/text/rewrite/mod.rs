//! The parts that all whole-text conversions share: a table of replacements, and an output that
//! copies the text between them.
//!
//! Each conversion comes in two forms. The iterator looks up every character, and needs no memory.
//! The function that returns a `Cow` uses a sieve (see `scan::sieve`) to find the characters that
//! may change, so unchanged text passes at the speed of the SIMD scan.

#[cfg(feature = "alloc")]
mod ascii;
#[cfg(feature = "alloc")]
mod output;

#[cfg(feature = "alloc")]
#[allow(unused_imports, reason = "each feature uses its own part")]
pub(super) use ascii::{AsciiCase, Kept};
#[cfg(feature = "alloc")]
pub(super) use output::Output;

use crate::layout::code_point::CodePoint;
use crate::layout::entries::RecordHead;
use crate::layout::table::Table;

/// A generated table of replacements.
pub(crate) trait Replacements: Clone {
    /// The offset in `RECORDS` for each code point.
    const OFFSETS: Table<'static>;
    const RECORDS: &'static [u8];

    #[inline(always)]
    fn record(character: char) -> Record {
        let offset = Self::OFFSETS.get(CodePoint::of(character)) as usize;
        match Self::RECORDS[offset..].split_first_chunk() {
            Some((&head, rest)) => Record { head: RecordHead::read(head), rest },
            None => Record { head: RecordHead::default(), rest: &[] },
        }
    }
}

/// Defines a type that stands for the generated table with these two parts.
macro_rules! replacements {
    ($(#[$doc:meta])* $name:ident = $module:ident::{$offsets:ident, $records:ident}) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub(crate) struct $name;

        impl crate::text::rewrite::Replacements for $name {
            const OFFSETS: crate::layout::table::Table<'static> =
                crate::layout::table::Table::read(&ucd_generated::$module::$offsets);
            const RECORDS: &'static [u8] = &ucd_generated::$module::$records;
        }
    };
}

pub(super) use replacements;

/// What a conversion does to one character.
#[derive(Clone, Copy)]
pub(crate) struct Record {
    pub(super) head: RecordHead,
    /// The table's bytes from the start of the replacement on, so that it can be read in one wide
    /// load.
    rest: &'static [u8],
}

impl Record {
    /// The stored text that replaces the character, if there is one.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(super) fn replacement(self) -> Option<&'static str> {
        let bytes =
            self.head.has(RecordHead::REPLACED).then(|| &self.rest[..self.head.len.into()])?;
        debug_assert!(str::from_utf8(bytes).is_ok());
        // SAFETY: the generator wrote these bytes, and their number, from one `str`.
        Some(unsafe { str::from_utf8_unchecked(bytes) })
    }
}
