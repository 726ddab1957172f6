//! What the second release added to `ucd-tables`, as a caller can use it.

mod byte_runs {
    use crate::*;
    implements!(t::ByteRuns<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::ByteRuns<'static>) -> t::ByteRuns<'a> { this }
    implements!(t::ByteRuns<'a>: FusedIterator);
    implements!(t::ByteRuns<'a>: Iterator<Item = Range<usize>>);
    implements!(t::ByteRuns<'a>: Debug);
}

mod category_group {
    use crate::*;
    constants!(t::CategoryGroup => &'static [t::CategoryGroup]: ALL);
    fn aliases(this: t::CategoryGroup) -> impl Iterator<Item = &'static str> + Clone { <t::CategoryGroup>::aliases(this) }
    fn from_name(name: &str) -> Option<t::CategoryGroup> { <t::CategoryGroup>::from_name(name) }
    fn long_name(this: t::CategoryGroup) -> &'static str { <t::CategoryGroup>::long_name(this) }
    fn short_name(this: t::CategoryGroup) -> &'static str { <t::CategoryGroup>::short_name(this) }
}

mod class {
    use crate::*;
    fn find_bytes(this: t::Class, text: &[u8]) -> Option<Range<usize>> { <t::Class>::find_bytes(this, text) }
    fn find_utf16(this: t::Class, text: &[u16]) -> Option<Range<usize>> { <t::Class>::find_utf16(this, text) }
    fn runs_bytes(this: t::Class, text: &[u8]) -> t::ByteRuns<'_> { <t::Class>::runs_bytes(this, text) }
    fn runs_utf16(this: t::Class, text: &[u16]) -> t::Utf16Runs<'_> { <t::Class>::runs_utf16(this, text) }
    fn span_bytes(this: t::Class, text: &[u8]) -> usize { <t::Class>::span_bytes(this, text) }
    fn span_utf16(this: t::Class, text: &[u16]) -> usize { <t::Class>::span_utf16(this, text) }
}

#[cfg(feature = "alloc")]
mod frozen_set {
    use crate::*;
    fn find_bytes(this: &t::FrozenSet, text: &[u8]) -> Option<Range<usize>> { <t::FrozenSet>::find_bytes(this, text) }
    fn find_utf16(this: &t::FrozenSet, text: &[u16]) -> Option<Range<usize>> { <t::FrozenSet>::find_utf16(this, text) }
    fn runs_bytes<'a>(this: &'a t::FrozenSet, text: &'a [u8]) -> t::ByteRuns<'a> { <t::FrozenSet>::runs_bytes(this, text) }
    fn runs_utf16<'a>(this: &'a t::FrozenSet, text: &'a [u16]) -> t::Utf16Runs<'a> { <t::FrozenSet>::runs_utf16(this, text) }
    fn span_bytes(this: &t::FrozenSet, text: &[u8]) -> usize { <t::FrozenSet>::span_bytes(this, text) }
    fn span_utf16(this: &t::FrozenSet, text: &[u16]) -> usize { <t::FrozenSet>::span_utf16(this, text) }
}

mod property {
    use crate::*;
    fn class(this: t::Property) -> Option<t::Class> { <t::Property>::class(this) }
}

mod resolve_error_kind {
    use crate::*;
    constants!(t::ResolveErrorKind => t::ResolveErrorKind: StringsNotAllowed);
}

mod utf16_runs {
    use crate::*;
    implements!(t::Utf16Runs<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::Utf16Runs<'static>) -> t::Utf16Runs<'a> { this }
    implements!(t::Utf16Runs<'a>: FusedIterator);
    implements!(t::Utf16Runs<'a>: Iterator<Item = Range<usize>>);
    implements!(t::Utf16Runs<'a>: Debug);
}

#[cfg(feature = "case")]
mod in_case {
    use crate::*;
    fn equivalents_u32(code_point: u32) -> impl Iterator<Item = u32> + Clone { t::case::equivalents_u32(code_point) }
    fn fold_u32(code_point: u32) -> t::mapping::Mapping { t::case::fold_u32(code_point) }
    fn folded(text: &str) -> impl Iterator<Item = char> + Clone { t::case::folded(text) }
    fn lowercase_u32(code_point: u32) -> t::mapping::Mapping { t::case::lowercase_u32(code_point) }
    fn lowercased(text: &str) -> impl Iterator<Item = char> + Clone { t::case::lowercased(text) }
    const fn simple_fold_u32(code_point: u32) -> u32 { t::case::simple_fold_u32(code_point) }
    fn simple_lowercase_u32(code_point: u32) -> u32 { t::case::simple_lowercase_u32(code_point) }
    fn simple_titlecase_u32(code_point: u32) -> u32 { t::case::simple_titlecase_u32(code_point) }
    fn simple_uppercase_u32(code_point: u32) -> u32 { t::case::simple_uppercase_u32(code_point) }
    fn titlecase_u32(code_point: u32) -> t::mapping::Mapping { t::case::titlecase_u32(code_point) }
    #[cfg(feature = "segmentation")] fn titlecased(text: &str) -> impl Iterator<Item = char> + Clone { t::case::titlecased(text) }
    #[cfg(feature = "alloc")] fn to_folded(text: &str) -> Cow<'_, str> { t::case::to_folded(text) }
    #[cfg(feature = "alloc")] fn to_lowercase(text: &str) -> Cow<'_, str> { t::case::to_lowercase(text) }
    #[cfg(all(feature = "segmentation", feature = "alloc"))] #[cfg(feature = "alloc")] fn to_titlecase(text: &str) -> Cow<'_, str> { t::case::to_titlecase(text) }
    #[cfg(feature = "alloc")] fn to_uppercase(text: &str) -> Cow<'_, str> { t::case::to_uppercase(text) }
    fn uppercase_u32(code_point: u32) -> t::mapping::Mapping { t::case::uppercase_u32(code_point) }
    fn uppercased(text: &str) -> impl Iterator<Item = char> + Clone { t::case::uppercased(text) }
}

#[cfg(feature = "case")]
mod engine_canonicalize {
    use crate::*;
    #[cfg(feature = "alloc")] fn closure(this: t::engine::Canonicalize, set: &t::CharSet) -> t::CharSet { <t::engine::Canonicalize>::closure(this, set) }
    implements!(t::engine::Canonicalize: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::engine::Canonicalize => t::engine::Canonicalize: Legacy Unicode);
    fn equivalents(this: t::engine::Canonicalize, character: char) -> impl Iterator<Item = char> + Clone { <t::engine::Canonicalize>::equivalents(this, character) }
    fn equivalents_u32(this: t::engine::Canonicalize, code_point: u32) -> impl Iterator<Item = u32> + Clone { <t::engine::Canonicalize>::equivalents_u32(this, code_point) }
    fn of(this: t::engine::Canonicalize, character: char) -> char { <t::engine::Canonicalize>::of(this, character) }
    fn of_u32(this: t::engine::Canonicalize, code_point: u32) -> u32 { <t::engine::Canonicalize>::of_u32(this, code_point) }
}

mod engine_engine {
    use crate::*;
    implements!(t::engine::Engine: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::engine::Engine => t::engine::Engine: EcmaScript EcmaScriptUnicodeSets Java JavaUnicodeClasses Pcre2 Rust);
    constants!(t::engine::Engine => &'static [t::engine::Engine]: ALL);
    fn resolve(this: t::engine::Engine, query: &str) -> Result<t::Class, t::ResolveError> { <t::engine::Engine>::resolve(this, query) }
    fn resolve_ignoring_case(this: t::engine::Engine, query: &str) -> Result<t::Class, t::ResolveError> { <t::engine::Engine>::resolve_ignoring_case(this, query) }
}

#[cfg(feature = "segmentation")]
mod grapheme_bytes_cursor {
    use crate::*;
    implements!(t::grapheme::bytes::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::grapheme::bytes::Cursor<'static>) -> t::grapheme::bytes::Cursor<'a> { this }
    fn is_boundary<'a>(this: &mut t::grapheme::bytes::Cursor<'a>, at: usize) -> bool { <t::grapheme::bytes::Cursor<'a>>::is_boundary(this, at) }
    fn next_boundary<'a>(this: &mut t::grapheme::bytes::Cursor<'a>, at: usize) -> Option<usize> { <t::grapheme::bytes::Cursor<'a>>::next_boundary(this, at) }
    fn previous_boundary<'a>(this: &mut t::grapheme::bytes::Cursor<'a>, at: usize) -> Option<usize> { <t::grapheme::bytes::Cursor<'a>>::previous_boundary(this, at) }
    implements!(t::grapheme::bytes::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod grapheme_bytes_segments {
    use crate::*;
    implements!(t::grapheme::bytes::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::grapheme::bytes::Segments<'static>) -> t::grapheme::bytes::Segments<'a> { this }
    implements!(t::grapheme::bytes::Segments<'a>: DoubleEndedIterator);
    implements!(t::grapheme::bytes::Segments<'a>: FusedIterator);
    implements!(t::grapheme::bytes::Segments<'a>: Debug);
    implements!(t::grapheme::bytes::Segments<'a>: Iterator<Item = &'a [u8]>);
}

#[cfg(feature = "segmentation")]
mod in_grapheme_bytes {
    use crate::*;
    fn cursor(text: &[u8]) -> t::grapheme::bytes::Cursor<'_> { t::grapheme::bytes::cursor(text) }
    fn first(text: &[u8]) -> Option<&[u8]> { t::grapheme::bytes::first(text) }
    fn is_boundary(text: &[u8], at: usize) -> bool { t::grapheme::bytes::is_boundary(text, at) }
    fn next_boundary(text: &[u8], at: usize) -> Option<usize> { t::grapheme::bytes::next_boundary(text, at) }
    fn previous_boundary(text: &[u8], at: usize) -> Option<usize> { t::grapheme::bytes::previous_boundary(text, at) }
    fn segments(text: &[u8]) -> t::grapheme::bytes::Segments<'_> { t::grapheme::bytes::segments(text) }
}

#[cfg(feature = "segmentation")]
mod grapheme_utf16_cursor {
    use crate::*;
    implements!(t::grapheme::utf16::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::grapheme::utf16::Cursor<'static>) -> t::grapheme::utf16::Cursor<'a> { this }
    fn is_boundary<'a>(this: &mut t::grapheme::utf16::Cursor<'a>, at: usize) -> bool { <t::grapheme::utf16::Cursor<'a>>::is_boundary(this, at) }
    fn next_boundary<'a>(this: &mut t::grapheme::utf16::Cursor<'a>, at: usize) -> Option<usize> { <t::grapheme::utf16::Cursor<'a>>::next_boundary(this, at) }
    fn previous_boundary<'a>(this: &mut t::grapheme::utf16::Cursor<'a>, at: usize) -> Option<usize> { <t::grapheme::utf16::Cursor<'a>>::previous_boundary(this, at) }
    implements!(t::grapheme::utf16::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod grapheme_utf16_segments {
    use crate::*;
    implements!(t::grapheme::utf16::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::grapheme::utf16::Segments<'static>) -> t::grapheme::utf16::Segments<'a> { this }
    implements!(t::grapheme::utf16::Segments<'a>: DoubleEndedIterator);
    implements!(t::grapheme::utf16::Segments<'a>: FusedIterator);
    implements!(t::grapheme::utf16::Segments<'a>: Debug);
    implements!(t::grapheme::utf16::Segments<'a>: Iterator<Item = &'a [u16]>);
}

#[cfg(feature = "segmentation")]
mod in_grapheme_utf16 {
    use crate::*;
    fn cursor(text: &[u16]) -> t::grapheme::utf16::Cursor<'_> { t::grapheme::utf16::cursor(text) }
    fn first(text: &[u16]) -> Option<&[u16]> { t::grapheme::utf16::first(text) }
    fn is_boundary(text: &[u16], at: usize) -> bool { t::grapheme::utf16::is_boundary(text, at) }
    fn next_boundary(text: &[u16], at: usize) -> Option<usize> { t::grapheme::utf16::next_boundary(text, at) }
    fn previous_boundary(text: &[u16], at: usize) -> Option<usize> { t::grapheme::utf16::previous_boundary(text, at) }
    fn segments(text: &[u16]) -> t::grapheme::utf16::Segments<'_> { t::grapheme::utf16::segments(text) }
}

mod in_newline_bytes {
    use crate::*;
    fn len_at_end(text: &[u8], options: t::AsciiOnly) -> Option<usize> { t::newline::bytes::len_at_end(text, options) }
    fn len_at_start(text: &[u8], options: t::AsciiOnly) -> Option<usize> { t::newline::bytes::len_at_start(text, options) }
}

mod in_newline_utf16 {
    use crate::*;
    fn len_at_end(text: &[u16], options: t::AsciiOnly) -> Option<usize> { t::newline::utf16::len_at_end(text, options) }
    fn len_at_start(text: &[u16], options: t::AsciiOnly) -> Option<usize> { t::newline::utf16::len_at_start(text, options) }
}

#[cfg(feature = "normalization")]
mod in_normalization {
    use crate::*;
    fn identifier_caseless_eq(left: &str, right: &str) -> bool { t::normalization::identifier_caseless_eq(left, right) }
    fn is_nfkc(text: &str) -> bool { t::normalization::is_nfkc(text) }
    fn is_nfkc_casefold(text: &str) -> bool { t::normalization::is_nfkc_casefold(text) }
    fn is_nfkd(text: &str) -> bool { t::normalization::is_nfkd(text) }
    fn nfc_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone where I: IntoIterator<Item = char, IntoIter: Clone> { t::normalization::nfc_chars(characters) }
    fn nfd_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone where I: IntoIterator<Item = char, IntoIter: Clone> { t::normalization::nfd_chars(characters) }
    fn nfkc(text: &str) -> impl Iterator<Item = char> + Clone { t::normalization::nfkc(text) }
    fn nfkc_casefold(text: &str) -> impl Iterator<Item = char> + Clone { t::normalization::nfkc_casefold(text) }
    fn nfkc_casefold_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone where I: IntoIterator<Item = char, IntoIter: Clone> { t::normalization::nfkc_casefold_chars(characters) }
    fn nfkc_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone where I: IntoIterator<Item = char, IntoIter: Clone> { t::normalization::nfkc_chars(characters) }
    fn nfkd(text: &str) -> impl Iterator<Item = char> + Clone { t::normalization::nfkd(text) }
    fn nfkd_chars<I>(characters: I) -> impl Iterator<Item = char> + Clone where I: IntoIterator<Item = char, IntoIter: Clone> { t::normalization::nfkd_chars(characters) }
    fn quick_check_nfkc(text: &str) -> t::normalization::QuickCheck { t::normalization::quick_check_nfkc(text) }
    fn quick_check_nfkc_casefold(text: &str) -> t::normalization::QuickCheck { t::normalization::quick_check_nfkc_casefold(text) }
    fn quick_check_nfkd(text: &str) -> t::normalization::QuickCheck { t::normalization::quick_check_nfkd(text) }
    #[cfg(feature = "alloc")] fn to_nfkc(text: &str) -> Cow<'_, str> { t::normalization::to_nfkc(text) }
    #[cfg(feature = "alloc")] fn to_nfkc_casefold(text: &str) -> Cow<'_, str> { t::normalization::to_nfkc_casefold(text) }
    #[cfg(feature = "alloc")] fn to_nfkd(text: &str) -> Cow<'_, str> { t::normalization::to_nfkd(text) }
}

#[cfg(feature = "security")]
mod security_restriction_level {
    use crate::*;
    implements!(t::security::RestrictionLevel: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::security::RestrictionLevel => t::security::RestrictionLevel: AsciiOnly HighlyRestrictive MinimallyRestrictive ModeratelyRestrictive SingleScript Unrestricted);
    const fn name(this: t::security::RestrictionLevel) -> &'static str { <t::security::RestrictionLevel>::name(this) }
    fn of(text: &str) -> t::security::RestrictionLevel { <t::security::RestrictionLevel>::of(text) }
    implements!(t::security::RestrictionLevel: Display);
}

#[cfg(feature = "security")]
mod security_script_set {
    use crate::*;
    implements!(t::security::ScriptSet: Clone + Copy + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::security::ScriptSet => t::security::ScriptSet: ALL);
    const fn contains(this: t::security::ScriptSet, script: t::Script) -> bool { <t::security::ScriptSet>::contains(this, script) }
    const fn contains_system(this: t::security::ScriptSet, system: t::security::WritingSystem) -> bool { <t::security::ScriptSet>::contains_system(this, system) }
    fn intersection(this: t::security::ScriptSet, other: t::security::ScriptSet) -> t::security::ScriptSet { <t::security::ScriptSet>::intersection(this, other) }
    fn is_empty(this: t::security::ScriptSet) -> bool { <t::security::ScriptSet>::is_empty(this) }
    fn of(character: char) -> t::security::ScriptSet { <t::security::ScriptSet>::of(character) }
    fn resolved(text: &str) -> t::security::ScriptSet { <t::security::ScriptSet>::resolved(text) }
    fn scripts(this: t::security::ScriptSet) -> impl Iterator<Item = t::Script> + Clone { <t::security::ScriptSet>::scripts(this) }
    fn systems(this: t::security::ScriptSet) -> impl Iterator<Item = t::security::WritingSystem> + Clone { <t::security::ScriptSet>::systems(this) }
    implements!(t::security::ScriptSet: Debug);
}

#[cfg(feature = "security")]
mod security_writing_system {
    use crate::*;
    implements!(t::security::WritingSystem: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(t::security::WritingSystem => t::security::WritingSystem: HanWithBopomofo HanWithLatin Japanese Korean);
    const fn short_name(this: t::security::WritingSystem) -> &'static str { <t::security::WritingSystem>::short_name(this) }
}

#[cfg(feature = "security")]
mod in_security {
    use crate::*;
    fn are_confusable(left: &str, right: &str) -> bool { t::security::are_confusable(left, right) }
    fn has_mixed_numbers(text: &str) -> bool { t::security::has_mixed_numbers(text) }
    fn is_mixed_script(text: &str) -> bool { t::security::is_mixed_script(text) }
    fn skeleton(text: &str) -> impl Iterator<Item = char> + Clone { t::security::skeleton(text) }
    #[cfg(feature = "alloc")] fn to_skeleton(text: &str) -> Cow<'_, str> { t::security::to_skeleton(text) }
}

#[cfg(feature = "segmentation")]
mod sentence_bytes_cursor {
    use crate::*;
    implements!(t::sentence::bytes::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::sentence::bytes::Cursor<'static>) -> t::sentence::bytes::Cursor<'a> { this }
    fn is_boundary<'a>(this: &mut t::sentence::bytes::Cursor<'a>, at: usize) -> bool { <t::sentence::bytes::Cursor<'a>>::is_boundary(this, at) }
    fn next_boundary<'a>(this: &mut t::sentence::bytes::Cursor<'a>, at: usize) -> Option<usize> { <t::sentence::bytes::Cursor<'a>>::next_boundary(this, at) }
    fn previous_boundary<'a>(this: &mut t::sentence::bytes::Cursor<'a>, at: usize) -> Option<usize> { <t::sentence::bytes::Cursor<'a>>::previous_boundary(this, at) }
    implements!(t::sentence::bytes::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod sentence_bytes_segments {
    use crate::*;
    implements!(t::sentence::bytes::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::sentence::bytes::Segments<'static>) -> t::sentence::bytes::Segments<'a> { this }
    implements!(t::sentence::bytes::Segments<'a>: DoubleEndedIterator);
    implements!(t::sentence::bytes::Segments<'a>: FusedIterator);
    implements!(t::sentence::bytes::Segments<'a>: Debug);
    implements!(t::sentence::bytes::Segments<'a>: Iterator<Item = &'a [u8]>);
}

#[cfg(feature = "segmentation")]
mod in_sentence_bytes {
    use crate::*;
    fn cursor(text: &[u8]) -> t::sentence::bytes::Cursor<'_> { t::sentence::bytes::cursor(text) }
    fn first(text: &[u8]) -> Option<&[u8]> { t::sentence::bytes::first(text) }
    fn is_boundary(text: &[u8], at: usize) -> bool { t::sentence::bytes::is_boundary(text, at) }
    fn next_boundary(text: &[u8], at: usize) -> Option<usize> { t::sentence::bytes::next_boundary(text, at) }
    fn previous_boundary(text: &[u8], at: usize) -> Option<usize> { t::sentence::bytes::previous_boundary(text, at) }
    fn segments(text: &[u8]) -> t::sentence::bytes::Segments<'_> { t::sentence::bytes::segments(text) }
}

#[cfg(feature = "segmentation")]
mod sentence_utf16_cursor {
    use crate::*;
    implements!(t::sentence::utf16::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::sentence::utf16::Cursor<'static>) -> t::sentence::utf16::Cursor<'a> { this }
    fn is_boundary<'a>(this: &mut t::sentence::utf16::Cursor<'a>, at: usize) -> bool { <t::sentence::utf16::Cursor<'a>>::is_boundary(this, at) }
    fn next_boundary<'a>(this: &mut t::sentence::utf16::Cursor<'a>, at: usize) -> Option<usize> { <t::sentence::utf16::Cursor<'a>>::next_boundary(this, at) }
    fn previous_boundary<'a>(this: &mut t::sentence::utf16::Cursor<'a>, at: usize) -> Option<usize> { <t::sentence::utf16::Cursor<'a>>::previous_boundary(this, at) }
    implements!(t::sentence::utf16::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod sentence_utf16_segments {
    use crate::*;
    implements!(t::sentence::utf16::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::sentence::utf16::Segments<'static>) -> t::sentence::utf16::Segments<'a> { this }
    implements!(t::sentence::utf16::Segments<'a>: DoubleEndedIterator);
    implements!(t::sentence::utf16::Segments<'a>: FusedIterator);
    implements!(t::sentence::utf16::Segments<'a>: Debug);
    implements!(t::sentence::utf16::Segments<'a>: Iterator<Item = &'a [u16]>);
}

#[cfg(feature = "segmentation")]
mod in_sentence_utf16 {
    use crate::*;
    fn cursor(text: &[u16]) -> t::sentence::utf16::Cursor<'_> { t::sentence::utf16::cursor(text) }
    fn first(text: &[u16]) -> Option<&[u16]> { t::sentence::utf16::first(text) }
    fn is_boundary(text: &[u16], at: usize) -> bool { t::sentence::utf16::is_boundary(text, at) }
    fn next_boundary(text: &[u16], at: usize) -> Option<usize> { t::sentence::utf16::next_boundary(text, at) }
    fn previous_boundary(text: &[u16], at: usize) -> Option<usize> { t::sentence::utf16::previous_boundary(text, at) }
    fn segments(text: &[u16]) -> t::sentence::utf16::Segments<'_> { t::sentence::utf16::segments(text) }
}

mod simple_word_bytes_segments {
    use crate::*;
    implements!(t::simple_word::bytes::Segments<'a>: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::simple_word::bytes::Segments<'static>) -> t::simple_word::bytes::Segments<'a> { this }
    implements!(t::simple_word::bytes::Segments<'a>: DoubleEndedIterator);
    implements!(t::simple_word::bytes::Segments<'a>: FusedIterator);
    implements!(t::simple_word::bytes::Segments<'a>: Iterator<Item = &'a [u8]>);
}

mod in_simple_word_bytes {
    use crate::*;
    fn first(text: &[u8]) -> Option<&[u8]> { t::simple_word::bytes::first(text) }
    fn is_boundary(text: &[u8], at: usize) -> bool { t::simple_word::bytes::is_boundary(text, at) }
    fn next_boundary(text: &[u8], at: usize) -> Option<usize> { t::simple_word::bytes::next_boundary(text, at) }
    fn previous_boundary(text: &[u8], at: usize) -> Option<usize> { t::simple_word::bytes::previous_boundary(text, at) }
    fn segments(text: &[u8]) -> t::simple_word::bytes::Segments<'_> { t::simple_word::bytes::segments(text) }
}

mod simple_word_utf16_segments {
    use crate::*;
    implements!(t::simple_word::utf16::Segments<'a>: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::simple_word::utf16::Segments<'static>) -> t::simple_word::utf16::Segments<'a> { this }
    implements!(t::simple_word::utf16::Segments<'a>: DoubleEndedIterator);
    implements!(t::simple_word::utf16::Segments<'a>: FusedIterator);
    implements!(t::simple_word::utf16::Segments<'a>: Iterator<Item = &'a [u16]>);
}

mod in_simple_word_utf16 {
    use crate::*;
    fn first(text: &[u16]) -> Option<&[u16]> { t::simple_word::utf16::first(text) }
    fn is_boundary(text: &[u16], at: usize) -> bool { t::simple_word::utf16::is_boundary(text, at) }
    fn next_boundary(text: &[u16], at: usize) -> Option<usize> { t::simple_word::utf16::next_boundary(text, at) }
    fn previous_boundary(text: &[u16], at: usize) -> Option<usize> { t::simple_word::utf16::previous_boundary(text, at) }
    fn segments(text: &[u16]) -> t::simple_word::utf16::Segments<'_> { t::simple_word::utf16::segments(text) }
}

#[cfg(feature = "segmentation")]
mod word_bytes_cursor {
    use crate::*;
    implements!(t::word::bytes::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::word::bytes::Cursor<'static>) -> t::word::bytes::Cursor<'a> { this }
    fn is_boundary<'a>(this: &mut t::word::bytes::Cursor<'a>, at: usize) -> bool { <t::word::bytes::Cursor<'a>>::is_boundary(this, at) }
    fn next_boundary<'a>(this: &mut t::word::bytes::Cursor<'a>, at: usize) -> Option<usize> { <t::word::bytes::Cursor<'a>>::next_boundary(this, at) }
    fn previous_boundary<'a>(this: &mut t::word::bytes::Cursor<'a>, at: usize) -> Option<usize> { <t::word::bytes::Cursor<'a>>::previous_boundary(this, at) }
    implements!(t::word::bytes::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod word_bytes_segments {
    use crate::*;
    implements!(t::word::bytes::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::word::bytes::Segments<'static>) -> t::word::bytes::Segments<'a> { this }
    implements!(t::word::bytes::Segments<'a>: DoubleEndedIterator);
    implements!(t::word::bytes::Segments<'a>: FusedIterator);
    implements!(t::word::bytes::Segments<'a>: Debug);
    implements!(t::word::bytes::Segments<'a>: Iterator<Item = &'a [u8]>);
}

#[cfg(feature = "segmentation")]
mod in_word_bytes {
    use crate::*;
    fn cursor(text: &[u8]) -> t::word::bytes::Cursor<'_> { t::word::bytes::cursor(text) }
    fn first(text: &[u8]) -> Option<&[u8]> { t::word::bytes::first(text) }
    fn is_boundary(text: &[u8], at: usize) -> bool { t::word::bytes::is_boundary(text, at) }
    fn next_boundary(text: &[u8], at: usize) -> Option<usize> { t::word::bytes::next_boundary(text, at) }
    fn previous_boundary(text: &[u8], at: usize) -> Option<usize> { t::word::bytes::previous_boundary(text, at) }
    fn segments(text: &[u8]) -> t::word::bytes::Segments<'_> { t::word::bytes::segments(text) }
}

#[cfg(feature = "segmentation")]
mod word_utf16_cursor {
    use crate::*;
    implements!(t::word::utf16::Cursor<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::word::utf16::Cursor<'static>) -> t::word::utf16::Cursor<'a> { this }
    fn is_boundary<'a>(this: &mut t::word::utf16::Cursor<'a>, at: usize) -> bool { <t::word::utf16::Cursor<'a>>::is_boundary(this, at) }
    fn next_boundary<'a>(this: &mut t::word::utf16::Cursor<'a>, at: usize) -> Option<usize> { <t::word::utf16::Cursor<'a>>::next_boundary(this, at) }
    fn previous_boundary<'a>(this: &mut t::word::utf16::Cursor<'a>, at: usize) -> Option<usize> { <t::word::utf16::Cursor<'a>>::previous_boundary(this, at) }
    implements!(t::word::utf16::Cursor<'a>: Debug);
}

#[cfg(feature = "segmentation")]
mod word_utf16_segments {
    use crate::*;
    implements!(t::word::utf16::Segments<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: t::word::utf16::Segments<'static>) -> t::word::utf16::Segments<'a> { this }
    implements!(t::word::utf16::Segments<'a>: DoubleEndedIterator);
    implements!(t::word::utf16::Segments<'a>: FusedIterator);
    implements!(t::word::utf16::Segments<'a>: Debug);
    implements!(t::word::utf16::Segments<'a>: Iterator<Item = &'a [u16]>);
}

#[cfg(feature = "segmentation")]
mod in_word_utf16 {
    use crate::*;
    fn cursor(text: &[u16]) -> t::word::utf16::Cursor<'_> { t::word::utf16::cursor(text) }
    fn first(text: &[u16]) -> Option<&[u16]> { t::word::utf16::first(text) }
    fn is_boundary(text: &[u16], at: usize) -> bool { t::word::utf16::is_boundary(text, at) }
    fn next_boundary(text: &[u16], at: usize) -> Option<usize> { t::word::utf16::next_boundary(text, at) }
    fn previous_boundary(text: &[u16], at: usize) -> Option<usize> { t::word::utf16::previous_boundary(text, at) }
    fn segments(text: &[u16]) -> t::word::utf16::Segments<'_> { t::word::utf16::segments(text) }
}
