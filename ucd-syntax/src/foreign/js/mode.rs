//! The modes of ECMAScript's grammar, which a pattern's flags and groups select.

use crate::foreign::flags::Flags;
use crate::foreign::parser::Parser;

/// The characters that end a line.
pub(super) const TERMINATORS: &str = "\n\r\u{2028}\u{2029}";

/// Whether the pattern is one of code points, and not of UTF-16 code units under Annex B.
#[inline]
pub(super) fn is_unicode(flags: Flags) -> bool {
    flags.has(Flags::CODE_POINTS.with(Flags::UNICODE_SETS))
}

/// Whether `\k` must begin a reference. Under Annex B that is so only if some group has a name.
#[inline]
pub(super) fn has_named_references(parser: &mut Parser<'_>) -> bool {
    is_unicode(parser.flags)
        || parser.builder.groups.all_names().is_some_and(|names| !names.is_empty())
}
