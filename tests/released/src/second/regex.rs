//! What the second release added to `ucd-regex`, as a caller can use it.

mod callout {
    use crate::*;
    implements!(r::Callout<'a, str>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Callout<'static, str>) -> r::Callout<'a, str> { this }
    fn arguments<'a, H: r::Haystack + ?Sized>(this: &r::Callout<'a, H>) -> &'a [String] { <r::Callout<'a, H>>::arguments(this) }
    fn captures<'this, 'a, H: r::Haystack + ?Sized>(this: &'this r::Callout<'a, H>) -> &'this r::Captures<'a, H> { <r::Callout<'a, H>>::captures(this) }
    fn haystack<'a, H: r::Haystack + ?Sized>(this: &r::Callout<'a, H>) -> &'a H { <r::Callout<'a, H>>::haystack(this) }
    fn is_backtracking<'a, H: r::Haystack + ?Sized>(this: &r::Callout<'a, H>) -> bool { <r::Callout<'a, H>>::is_backtracking(this) }
    fn name<'a, H: r::Haystack + ?Sized>(this: &r::Callout<'a, H>) -> Option<&'a str> { <r::Callout<'a, H>>::name(this) }
    fn number<'a, H: r::Haystack + ?Sized>(this: &r::Callout<'a, H>) -> Option<u32> { <r::Callout<'a, H>>::number(this) }
    fn position<'a, H: r::Haystack + ?Sized>(this: &r::Callout<'a, H>) -> usize { <r::Callout<'a, H>>::position(this) }
    fn tag<'a, H: r::Haystack + ?Sized>(this: &r::Callout<'a, H>) -> Option<&'a str> { <r::Callout<'a, H>>::tag(this) }
    fn text<'a, H: r::Haystack + ?Sized>(this: &r::Callout<'a, H>) -> Option<&'a str> { <r::Callout<'a, H>>::text(this) }
}

mod callout_action {
    use crate::*;
    implements!(r::CalloutAction: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::CalloutAction => r::CalloutAction: Continue Fail Stop);
}

mod capture_locations {
    use crate::*;
    implements!(r::CaptureLocations: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn get(this: &r::CaptureLocations, number: usize) -> Option<(usize, usize)> { <r::CaptureLocations>::get(this, number) }
    fn len(this: &r::CaptureLocations) -> usize { <r::CaptureLocations>::len(this) }
}

mod capture_matches {
    use crate::*;
    implements!(r::CaptureMatches<'a, 'a, str>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::CaptureMatches<'static, 'static, str>) -> r::CaptureMatches<'a, 'a, str> { this }
    fn is_iterator<'a, 't, H: r::Haystack + ?Sized>(this: r::CaptureMatches<'a, 't, H>) -> impl Iterator<Item = Result<r::Captures<'t, H>, r::SearchError>> { this }
    fn is_fused_iterator<'a, H: r::Haystack + ?Sized>(this: r::CaptureMatches<'a, 'a, H>) -> impl FusedIterator { this }
}

mod captures {
    use crate::*;
    fn expand<'t, H: r::Haystack + ?Sized>(this: &r::Captures<'t, H>, template: &H, out: &mut H::Owned) { <r::Captures<'t, H>>::expand(this, template, out) }
    fn extract<'t, H: r::Haystack + ?Sized, const N: usize>(this: &r::Captures<'t, H>) -> (&'t H, [&'t H; N]) { <r::Captures<'t, H>>::extract(this) }
    fn get<'t, H: r::Haystack + ?Sized>(this: &r::Captures<'t, H>, number: usize) -> Option<r::Match<'t, H>> { <r::Captures<'t, H>>::get(this, number) }
    fn get_match<'t, H: r::Haystack + ?Sized>(this: &r::Captures<'t, H>) -> r::Match<'t, H> { <r::Captures<'t, H>>::get_match(this) }
    fn iter<'t, H: r::Haystack + ?Sized>(this: &r::Captures<'t, H>) -> impl ExactSizeIterator<Item = Option<r::Match<'t, H>>> + Clone { <r::Captures<'t, H>>::iter(this) }
    fn len<'t, H: r::Haystack + ?Sized>(this: &r::Captures<'t, H>) -> usize { <r::Captures<'t, H>>::len(this) }
    fn mark<'this, 't, H: r::Haystack + ?Sized>(this: &'this r::Captures<'t, H>) -> Option<&'this str> { <r::Captures<'t, H>>::mark(this) }
    fn name<'t, H: r::Haystack + ?Sized>(this: &r::Captures<'t, H>, name: &str) -> Option<r::Match<'t, H>> { <r::Captures<'t, H>>::name(this, name) }
    fn is_clone<'a, H: ?Sized>(this: r::Captures<'a, H>) -> impl Clone { this }
    fn is_index<'a, H: r::Haystack + ?Sized>(this: r::Captures<'a, H>) -> impl Index<&'a str, Output = H> { this }
    fn is_index_too<'a, H: r::Haystack + ?Sized>(this: r::Captures<'a, H>) -> impl Index<usize, Output = H> { this }
    fn is_debug<'a, H: r::Haystack + ?Sized>(this: r::Captures<'a, H>) -> impl Debug { this }
    implements!(r::Captures<'a, str>: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Captures<'static, str>) -> r::Captures<'a, str> { this }
}

mod char_class {
    use crate::*;
    fn with_syntax(class: &str, syntax: r::Syntax, flags: &str) -> Result<r::CharClass, r::Error> { <r::CharClass>::with_syntax(class, syntax, flags) }
}

mod error {
    use crate::*;
    fn pattern_index(this: &r::Error) -> Option<usize> { <r::Error>::pattern_index(this) }
}

mod error_kind {
    use crate::*;
    constants!(r::ErrorKind => r::ErrorKind: Flag);
}

mod level {
    use crate::*;
    constants!(r::Level => r::Level: Byte);
}

mod linear_regex {
    use crate::*;
    implements!(r::LinearRegex: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn as_regex<'this>(this: &'this r::LinearRegex) -> &'this r::Regex { <r::LinearRegex>::as_regex(this) }
    fn as_str<'this>(this: &'this r::LinearRegex) -> &'this str { <r::LinearRegex>::as_str(this) }
    fn capture_locations(this: &r::LinearRegex) -> r::CaptureLocations { <r::LinearRegex>::capture_locations(this) }
    fn capture_names<'this>(this: &'this r::LinearRegex) -> impl ExactSizeIterator<Item = Option<&'this str>> + Clone { <r::LinearRegex>::capture_names(this) }
    fn captures<'t>(this: &r::LinearRegex, text: &'t str) -> Option<r::Captures<'t>> { <r::LinearRegex>::captures(this, text) }
    fn captures_at<'t>(this: &r::LinearRegex, text: &'t str, start: usize) -> Option<r::Captures<'t>> { <r::LinearRegex>::captures_at(this, text, start) }
    fn captures_iter<'r, 't>(this: &'r r::LinearRegex, text: &'t str) -> r::linear::CaptureMatches<'r, 't, str> { <r::LinearRegex>::captures_iter(this, text) }
    fn captures_len(this: &r::LinearRegex) -> usize { <r::LinearRegex>::captures_len(this) }
    fn captures_read<'t>(this: &r::LinearRegex, locations: &mut r::CaptureLocations, text: &'t str) -> Option<r::Match<'t>> { <r::LinearRegex>::captures_read(this, locations, text) }
    fn captures_read_at<'t>(this: &r::LinearRegex, locations: &mut r::CaptureLocations, text: &'t str, start: usize) -> Option<r::Match<'t>> { <r::LinearRegex>::captures_read_at(this, locations, text, start) }
    fn find<'t>(this: &r::LinearRegex, text: &'t str) -> Option<r::Match<'t>> { <r::LinearRegex>::find(this, text) }
    fn find_at<'t>(this: &r::LinearRegex, text: &'t str, start: usize) -> Option<r::Match<'t>> { <r::LinearRegex>::find_at(this, text, start) }
    fn find_iter<'r, 't>(this: &'r r::LinearRegex, text: &'t str) -> r::linear::Matches<'r, 't, str> { <r::LinearRegex>::find_iter(this, text) }
    fn full_captures<'t>(this: &r::LinearRegex, text: &'t str) -> Option<r::Captures<'t>> { <r::LinearRegex>::full_captures(this, text) }
    fn is_full_match(this: &r::LinearRegex, text: &str) -> bool { <r::LinearRegex>::is_full_match(this, text) }
    fn is_match(this: &r::LinearRegex, text: &str) -> bool { <r::LinearRegex>::is_match(this, text) }
    fn is_match_at(this: &r::LinearRegex, text: &str, start: usize) -> bool { <r::LinearRegex>::is_match_at(this, text, start) }
    fn new(pattern: &str) -> Result<r::LinearRegex, r::Error> { <r::LinearRegex>::new(pattern) }
    fn replace<'t>(this: &r::LinearRegex, text: &'t str, replacement: impl r::Replacer) -> Cow<'t, str> { <r::LinearRegex>::replace(this, text, replacement) }
    fn replace_all<'t>(this: &r::LinearRegex, text: &'t str, replacement: impl r::Replacer) -> Cow<'t, str> { <r::LinearRegex>::replace_all(this, text, replacement) }
    fn replacen<'t>(this: &r::LinearRegex, text: &'t str, limit: usize, replacement: impl r::Replacer) -> Cow<'t, str> { <r::LinearRegex>::replacen(this, text, limit, replacement) }
    fn shortest_match(this: &r::LinearRegex, text: &str) -> Option<usize> { <r::LinearRegex>::shortest_match(this, text) }
    fn shortest_match_at(this: &r::LinearRegex, text: &str, start: usize) -> Option<usize> { <r::LinearRegex>::shortest_match_at(this, text, start) }
    fn split<'r, 't>(this: &'r r::LinearRegex, text: &'t str) -> r::linear::Split<'r, 't, str> { <r::LinearRegex>::split(this, text) }
    fn split_with_delimiters<'r, 't>(this: &'r r::LinearRegex, text: &'t str) -> r::linear::SplitWithDelimiters<'r, 't, str> { <r::LinearRegex>::split_with_delimiters(this, text) }
    fn splitn<'r, 't>(this: &'r r::LinearRegex, text: &'t str, limit: usize) -> r::linear::Split<'r, 't, str> { <r::LinearRegex>::splitn(this, text, limit) }
    fn static_captures_len(this: &r::LinearRegex) -> Option<usize> { <r::LinearRegex>::static_captures_len(this) }
    implements!(r::LinearRegex: r::compose::Part<Captures = ()>);
    implements!(r::LinearRegex: TryFrom<&'a str, Error = r::Error>);
    implements!(r::LinearRegex: TryFrom<r::Regex, Error = r::Error>);
    implements!(r::LinearRegex: TryFrom<String, Error = r::Error>);
    implements!(r::LinearRegex: Debug);
    implements!(r::LinearRegex: Display);
    implements!(r::LinearRegex: FromStr<Err = r::Error>);
}

mod linear_regex_set {
    use crate::*;
    implements!(r::LinearRegexSet: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(r::LinearRegexSet: Default);
    fn empty() -> r::LinearRegexSet { <r::LinearRegexSet>::empty() }
    fn is_empty(this: &r::LinearRegexSet) -> bool { <r::LinearRegexSet>::is_empty(this) }
    fn is_match(this: &r::LinearRegexSet, text: &str) -> bool { <r::LinearRegexSet>::is_match(this, text) }
    fn is_match_at(this: &r::LinearRegexSet, text: &str, start: usize) -> bool { <r::LinearRegexSet>::is_match_at(this, text, start) }
    fn len(this: &r::LinearRegexSet) -> usize { <r::LinearRegexSet>::len(this) }
    fn matches(this: &r::LinearRegexSet, text: &str) -> r::SetMatches { <r::LinearRegexSet>::matches(this, text) }
    fn matches_at(this: &r::LinearRegexSet, text: &str, start: usize) -> r::SetMatches { <r::LinearRegexSet>::matches_at(this, text, start) }
    fn new<I, S>(patterns: I) -> Result<r::LinearRegexSet, r::Error> where I: IntoIterator<Item = S>, S: AsRef<str> { <r::LinearRegexSet>::new(patterns) }
    fn patterns<'this>(this: &'this r::LinearRegexSet) -> &'this [String] { <r::LinearRegexSet>::patterns(this) }
    implements!(r::LinearRegexSet: TryFrom<r::RegexSet, Error = r::Error>);
}

mod r#match {
    use crate::*;
    implements!(r::Match<'a, str>: PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Match<'static, str>) -> r::Match<'a, str> { this }
    fn end<'t, H: r::Haystack + ?Sized>(this: &r::Match<'t, H>) -> usize { <r::Match<'t, H>>::end(this) }
    fn is_empty<'t, H: r::Haystack + ?Sized>(this: &r::Match<'t, H>) -> bool { <r::Match<'t, H>>::is_empty(this) }
    fn len<'t, H: r::Haystack + ?Sized>(this: &r::Match<'t, H>) -> usize { <r::Match<'t, H>>::len(this) }
    fn range<'t, H: r::Haystack + ?Sized>(this: &r::Match<'t, H>) -> Range<usize> { <r::Match<'t, H>>::range(this) }
    fn start<'t, H: r::Haystack + ?Sized>(this: &r::Match<'t, H>) -> usize { <r::Match<'t, H>>::start(this) }
    implements!(&'a [u8]: From<r::Match<'a, [u8]>>);
    fn as_bytes<'t>(this: &r::Match<'t, [u8]>) -> &'t [u8] { <r::Match<'t, [u8]>>::as_bytes(this) }
    fn is_clone<'a, H: ?Sized>(this: r::Match<'a, H>) -> impl Clone { this }
    fn is_copy<'a, H: ?Sized>(this: r::Match<'a, H>) -> impl Copy { this }
    fn is_from<'a, H: r::Haystack + ?Sized>(this: Range<usize>) -> impl From<r::Match<'a, H>> { this }
    fn is_debug<'a, H: r::Haystack + ?Sized>(this: r::Match<'a, H>) -> impl Debug { this }
}

mod matches {
    use crate::*;
    implements!(r::Matches<'a, 'a, str>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Matches<'static, 'static, str>) -> r::Matches<'a, 'a, str> { this }
    fn is_iterator<'a, 't, H: r::Haystack + ?Sized>(this: r::Matches<'a, 't, H>) -> impl Iterator<Item = Result<r::Match<'t, H>, r::SearchError>> { this }
    fn is_fused_iterator<'a, H: r::Haystack + ?Sized>(this: r::Matches<'a, 'a, H>) -> impl FusedIterator { this }
}

mod parse_syntax_error {
    use crate::*;
    implements!(r::ParseSyntaxError: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(r::ParseSyntaxError: Display);
    implements!(r::ParseSyntaxError: std::error::Error);
}

mod regex {
    use crate::*;
    implements!(r::Regex: From<r::LinearRegex>);
    implements!(r::Regex: r::compose::Part<Captures = ()>);
    fn capture_locations(this: &r::Regex) -> r::CaptureLocations { <r::Regex>::capture_locations(this) }
    fn captures_read<'t>(this: &r::Regex, locations: &mut r::CaptureLocations, text: &'t str) -> Result<Option<r::Match<'t>>, r::SearchError> { <r::Regex>::captures_read(this, locations, text) }
    fn captures_read_at<'t>(this: &r::Regex, locations: &mut r::CaptureLocations, text: &'t str, start: usize) -> Result<Option<r::Match<'t>>, r::SearchError> { <r::Regex>::captures_read_at(this, locations, text, start) }
    fn shortest_match(this: &r::Regex, text: &str) -> Result<Option<usize>, r::SearchError> { <r::Regex>::shortest_match(this, text) }
    fn shortest_match_at(this: &r::Regex, text: &str, start: usize) -> Result<Option<usize>, r::SearchError> { <r::Regex>::shortest_match_at(this, text, start) }
    fn split_with_delimiters<'r, 't>(this: &'r r::Regex, text: &'t str) -> r::SplitWithDelimiters<'r, 't> { <r::Regex>::split_with_delimiters(this, text) }
    fn static_captures_len(this: &r::Regex) -> Option<usize> { <r::Regex>::static_captures_len(this) }
    implements!(r::Regex: TryFrom<&'a str, Error = r::Error>);
    implements!(r::Regex: TryFrom<String, Error = r::Error>);
    implements!(r::Regex: Debug);
    implements!(r::Regex: Display);
    implements!(r::Regex: FromStr<Err = r::Error>);
}

mod regex_builder {
    use crate::*;
    fn build_linear(this: &r::RegexBuilder) -> Result<r::LinearRegex, r::Error> { <r::RegexBuilder>::build_linear(this) }
    fn callout<'this>(this: &'this mut r::RegexBuilder, hook: impl Fn(&r::Callout<'_>) -> r::CalloutAction + Send + Sync + 'static) -> &'this mut r::RegexBuilder { <r::RegexBuilder>::callout(this, hook) }
    fn flags<'this>(this: &'this mut r::RegexBuilder, letters: &str) -> &'this mut r::RegexBuilder { <r::RegexBuilder>::flags(this, letters) }
    fn syntax<'this>(this: &'this mut r::RegexBuilder, syntax: r::Syntax) -> &'this mut r::RegexBuilder { <r::RegexBuilder>::syntax(this, syntax) }
}

mod regex_set {
    use crate::*;
    implements!(r::RegexSet: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(r::RegexSet: Default);
    implements!(r::RegexSet: From<r::LinearRegexSet>);
    fn empty() -> r::RegexSet { <r::RegexSet>::empty() }
    fn is_empty(this: &r::RegexSet) -> bool { <r::RegexSet>::is_empty(this) }
    fn is_match(this: &r::RegexSet, text: &str) -> Result<bool, r::SearchError> { <r::RegexSet>::is_match(this, text) }
    fn is_match_at(this: &r::RegexSet, text: &str, start: usize) -> Result<bool, r::SearchError> { <r::RegexSet>::is_match_at(this, text, start) }
    fn len(this: &r::RegexSet) -> usize { <r::RegexSet>::len(this) }
    fn matches(this: &r::RegexSet, text: &str) -> Result<r::SetMatches, r::SearchError> { <r::RegexSet>::matches(this, text) }
    fn matches_at(this: &r::RegexSet, text: &str, start: usize) -> Result<r::SetMatches, r::SearchError> { <r::RegexSet>::matches_at(this, text, start) }
    fn new<I, S>(patterns: I) -> Result<r::RegexSet, r::Error> where I: IntoIterator<Item = S>, S: AsRef<str> { <r::RegexSet>::new(patterns) }
    fn patterns<'this>(this: &'this r::RegexSet) -> &'this [String] { <r::RegexSet>::patterns(this) }
}

mod regex_set_builder {
    use crate::*;
    implements!(r::RegexSetBuilder: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn ascii_only<'this>(this: &'this mut r::RegexSetBuilder, classes: t::AsciiOnly) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::ascii_only(this, classes) }
    fn build(this: &r::RegexSetBuilder) -> Result<r::RegexSet, r::Error> { <r::RegexSetBuilder>::build(this) }
    fn build_linear(this: &r::RegexSetBuilder) -> Result<r::LinearRegexSet, r::Error> { <r::RegexSetBuilder>::build_linear(this) }
    fn callout<'this>(this: &'this mut r::RegexSetBuilder, hook: impl Fn(&r::Callout<'_, str>) -> r::CalloutAction + Send + Sync + 'static) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::callout(this, hook) }
    fn case_insensitive<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::case_insensitive(this, yes) }
    fn default_word_boundaries<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::default_word_boundaries(this, yes) }
    fn dot_matches_new_line<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::dot_matches_new_line(this, yes) }
    fn duplicate_names<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::duplicate_names(this, yes) }
    fn flags<'this>(this: &'this mut r::RegexSetBuilder, letters: &str) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::flags(this, letters) }
    fn ignore_whitespace<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::ignore_whitespace(this, yes) }
    fn level<'this>(this: &'this mut r::RegexSetBuilder, level: r::Level) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::level(this, level) }
    fn memory_limit<'this>(this: &'this mut r::RegexSetBuilder, bytes: usize) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::memory_limit(this, bytes) }
    fn multi_line<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::multi_line(this, yes) }
    fn named_captures_only<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::named_captures_only(this, yes) }
    fn new<I, S>(patterns: I) -> r::RegexSetBuilder where I: IntoIterator<Item = S>, S: AsRef<str> { <r::RegexSetBuilder>::new(patterns) }
    fn size_limit<'this>(this: &'this mut r::RegexSetBuilder, bytes: usize) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::size_limit(this, bytes) }
    fn step_limit<'this>(this: &'this mut r::RegexSetBuilder, steps: u64) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::step_limit(this, steps) }
    fn swap_greed<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::swap_greed(this, yes) }
    fn syntax<'this>(this: &'this mut r::RegexSetBuilder, syntax: r::Syntax) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::syntax(this, syntax) }
    fn word_segments<'this>(this: &'this mut r::RegexSetBuilder, yes: bool) -> &'this mut r::RegexSetBuilder { <r::RegexSetBuilder>::word_segments(this, yes) }
}

mod replacer {
    use crate::*;
    implements!(&'a Cow<'a, str>: r::Replacer);
}

mod replacer_ref {
    use crate::*;
    implements!(r::ReplacerRef<'a, String>: Debug + Send + Sync + Unpin + RefUnwindSafe);
    fn is_covariant<'a>(this: r::ReplacerRef<'static, String>) -> r::ReplacerRef<'a, String> { this }
    fn is_replacer<'a, R: r::Replacer + ?Sized>(this: r::ReplacerRef<'a, R>) -> impl r::Replacer { this }
}

mod search_error_kind {
    use crate::*;
    constants!(r::SearchErrorKind => r::SearchErrorKind: Stopped);
}

mod set_matches {
    use crate::*;
    implements!(r::SetMatches: Clone + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(&'a r::SetMatches: IntoIterator<Item = usize, IntoIter = r::SetMatchesIter>);
    implements!(r::SetMatches: IntoIterator<Item = usize, IntoIter = r::SetMatchesIter>);
    fn iter(this: &r::SetMatches) -> r::SetMatchesIter { <r::SetMatches>::iter(this) }
    fn len(this: &r::SetMatches) -> usize { <r::SetMatches>::len(this) }
    fn matched(this: &r::SetMatches, index: usize) -> bool { <r::SetMatches>::matched(this, index) }
    fn matched_all(this: &r::SetMatches) -> bool { <r::SetMatches>::matched_all(this) }
    fn matched_any(this: &r::SetMatches) -> bool { <r::SetMatches>::matched_any(this) }
    implements!(r::SetMatches: Debug);
}

mod set_matches_iter {
    use crate::*;
    implements!(r::SetMatchesIter: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(r::SetMatchesIter: DoubleEndedIterator);
    implements!(r::SetMatchesIter: FusedIterator);
    implements!(r::SetMatchesIter: Iterator<Item = usize>);
}

mod split {
    use crate::*;
    implements!(r::Split<'a, 'a, str>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Split<'static, 'static, str>) -> r::Split<'a, 'a, str> { this }
    fn is_iterator<'a, 't, H: r::Haystack + ?Sized>(this: r::Split<'a, 't, H>) -> impl Iterator<Item = Result<&'t H, r::SearchError>> { this }
    fn is_fused_iterator<'a, H: r::Haystack + ?Sized>(this: r::Split<'a, 'a, H>) -> impl FusedIterator { this }
}

mod split_with_delimiters {
    use crate::*;
    implements!(r::SplitWithDelimiters<'a, 'a, str>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::SplitWithDelimiters<'static, 'static, str>) -> r::SplitWithDelimiters<'a, 'a, str> { this }
    fn is_iterator<'a, 't, H: r::Haystack + ?Sized>(this: r::SplitWithDelimiters<'a, 't, H>) -> impl Iterator<Item = Result<(&'t H, Option<r::Match<'t, H>>), r::SearchError>> { this }
    fn is_fused_iterator<'a, H: r::Haystack + ?Sized>(this: r::SplitWithDelimiters<'a, 'a, H>) -> impl FusedIterator { this }
}

mod syntax {
    use crate::*;
    implements!(r::Syntax: Clone + Copy + Debug + Default + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::Syntax => r::Syntax: Java Js Literal Native Pcre2 Portable Rust);
    implements!(r::Syntax: FromStr<Err = r::ParseSyntaxError>);
    constants!(r::Syntax => &'static [r::Syntax]: ALL);
    fn name(this: r::Syntax) -> &'static str { <r::Syntax>::name(this) }
    implements!(r::Syntax: Display);
}

mod bytes_callout {
    use crate::*;
    fn is_alias<'a>(this: r::bytes::Callout<'a>) -> r::Callout<'a, [u8]> { this }
}

mod bytes_capture_locations {
    use crate::*;
    const _: fn(r::bytes::CaptureLocations) -> r::CaptureLocations = |same| same;
}

mod bytes_capture_matches {
    use crate::*;
    fn is_alias<'r, 't>(this: r::bytes::CaptureMatches<'r, 't>) -> r::CaptureMatches<'r, 't, [u8]> { this }
}

mod bytes_captures {
    use crate::*;
    fn is_alias<'t>(this: r::bytes::Captures<'t>) -> r::Captures<'t, [u8]> { this }
}

mod bytes_linear_regex {
    use crate::*;
    implements!(r::bytes::LinearRegex: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn as_regex<'this>(this: &'this r::bytes::LinearRegex) -> &'this r::bytes::Regex { <r::bytes::LinearRegex>::as_regex(this) }
    fn as_str<'this>(this: &'this r::bytes::LinearRegex) -> &'this str { <r::bytes::LinearRegex>::as_str(this) }
    fn capture_locations(this: &r::bytes::LinearRegex) -> r::CaptureLocations { <r::bytes::LinearRegex>::capture_locations(this) }
    fn capture_names<'this>(this: &'this r::bytes::LinearRegex) -> impl ExactSizeIterator<Item = Option<&'this str>> + Clone { <r::bytes::LinearRegex>::capture_names(this) }
    fn captures<'t>(this: &r::bytes::LinearRegex, text: &'t [u8]) -> Option<r::bytes::Captures<'t>> { <r::bytes::LinearRegex>::captures(this, text) }
    fn captures_at<'t>(this: &r::bytes::LinearRegex, text: &'t [u8], start: usize) -> Option<r::bytes::Captures<'t>> { <r::bytes::LinearRegex>::captures_at(this, text, start) }
    fn captures_iter<'r, 't>(this: &'r r::bytes::LinearRegex, text: &'t [u8]) -> r::linear::CaptureMatches<'r, 't, [u8]> { <r::bytes::LinearRegex>::captures_iter(this, text) }
    fn captures_len(this: &r::bytes::LinearRegex) -> usize { <r::bytes::LinearRegex>::captures_len(this) }
    fn captures_read<'t>(this: &r::bytes::LinearRegex, locations: &mut r::CaptureLocations, text: &'t [u8]) -> Option<r::bytes::Match<'t>> { <r::bytes::LinearRegex>::captures_read(this, locations, text) }
    fn captures_read_at<'t>(this: &r::bytes::LinearRegex, locations: &mut r::CaptureLocations, text: &'t [u8], start: usize) -> Option<r::bytes::Match<'t>> { <r::bytes::LinearRegex>::captures_read_at(this, locations, text, start) }
    fn find<'t>(this: &r::bytes::LinearRegex, text: &'t [u8]) -> Option<r::bytes::Match<'t>> { <r::bytes::LinearRegex>::find(this, text) }
    fn find_at<'t>(this: &r::bytes::LinearRegex, text: &'t [u8], start: usize) -> Option<r::bytes::Match<'t>> { <r::bytes::LinearRegex>::find_at(this, text, start) }
    fn find_iter<'r, 't>(this: &'r r::bytes::LinearRegex, text: &'t [u8]) -> r::linear::Matches<'r, 't, [u8]> { <r::bytes::LinearRegex>::find_iter(this, text) }
    fn full_captures<'t>(this: &r::bytes::LinearRegex, text: &'t [u8]) -> Option<r::bytes::Captures<'t>> { <r::bytes::LinearRegex>::full_captures(this, text) }
    fn is_full_match(this: &r::bytes::LinearRegex, text: &[u8]) -> bool { <r::bytes::LinearRegex>::is_full_match(this, text) }
    fn is_match(this: &r::bytes::LinearRegex, text: &[u8]) -> bool { <r::bytes::LinearRegex>::is_match(this, text) }
    fn is_match_at(this: &r::bytes::LinearRegex, text: &[u8], start: usize) -> bool { <r::bytes::LinearRegex>::is_match_at(this, text, start) }
    fn new(pattern: &str) -> Result<r::bytes::LinearRegex, r::Error> { <r::bytes::LinearRegex>::new(pattern) }
    fn replace<'t>(this: &r::bytes::LinearRegex, text: &'t [u8], replacement: impl r::bytes::Replacer) -> Cow<'t, [u8]> { <r::bytes::LinearRegex>::replace(this, text, replacement) }
    fn replace_all<'t>(this: &r::bytes::LinearRegex, text: &'t [u8], replacement: impl r::bytes::Replacer) -> Cow<'t, [u8]> { <r::bytes::LinearRegex>::replace_all(this, text, replacement) }
    fn replacen<'t>(this: &r::bytes::LinearRegex, text: &'t [u8], limit: usize, replacement: impl r::bytes::Replacer) -> Cow<'t, [u8]> { <r::bytes::LinearRegex>::replacen(this, text, limit, replacement) }
    fn shortest_match(this: &r::bytes::LinearRegex, text: &[u8]) -> Option<usize> { <r::bytes::LinearRegex>::shortest_match(this, text) }
    fn shortest_match_at(this: &r::bytes::LinearRegex, text: &[u8], start: usize) -> Option<usize> { <r::bytes::LinearRegex>::shortest_match_at(this, text, start) }
    fn split<'r, 't>(this: &'r r::bytes::LinearRegex, text: &'t [u8]) -> r::linear::Split<'r, 't, [u8]> { <r::bytes::LinearRegex>::split(this, text) }
    fn split_with_delimiters<'r, 't>(this: &'r r::bytes::LinearRegex, text: &'t [u8]) -> r::linear::SplitWithDelimiters<'r, 't, [u8]> { <r::bytes::LinearRegex>::split_with_delimiters(this, text) }
    fn splitn<'r, 't>(this: &'r r::bytes::LinearRegex, text: &'t [u8], limit: usize) -> r::linear::Split<'r, 't, [u8]> { <r::bytes::LinearRegex>::splitn(this, text, limit) }
    fn static_captures_len(this: &r::bytes::LinearRegex) -> Option<usize> { <r::bytes::LinearRegex>::static_captures_len(this) }
    implements!(r::bytes::LinearRegex: TryFrom<&'a str, Error = r::Error>);
    implements!(r::bytes::LinearRegex: TryFrom<r::bytes::Regex, Error = r::Error>);
    implements!(r::bytes::LinearRegex: TryFrom<String, Error = r::Error>);
    implements!(r::bytes::LinearRegex: Debug);
    implements!(r::bytes::LinearRegex: Display);
    implements!(r::bytes::LinearRegex: FromStr<Err = r::Error>);
}

mod bytes_linear_regex_set {
    use crate::*;
    implements!(r::bytes::LinearRegexSet: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(r::bytes::LinearRegexSet: Default);
    fn empty() -> r::bytes::LinearRegexSet { <r::bytes::LinearRegexSet>::empty() }
    fn is_empty(this: &r::bytes::LinearRegexSet) -> bool { <r::bytes::LinearRegexSet>::is_empty(this) }
    fn is_match(this: &r::bytes::LinearRegexSet, text: &[u8]) -> bool { <r::bytes::LinearRegexSet>::is_match(this, text) }
    fn is_match_at(this: &r::bytes::LinearRegexSet, text: &[u8], start: usize) -> bool { <r::bytes::LinearRegexSet>::is_match_at(this, text, start) }
    fn len(this: &r::bytes::LinearRegexSet) -> usize { <r::bytes::LinearRegexSet>::len(this) }
    fn matches(this: &r::bytes::LinearRegexSet, text: &[u8]) -> r::bytes::SetMatches { <r::bytes::LinearRegexSet>::matches(this, text) }
    fn matches_at(this: &r::bytes::LinearRegexSet, text: &[u8], start: usize) -> r::bytes::SetMatches { <r::bytes::LinearRegexSet>::matches_at(this, text, start) }
    fn new<I, S>(patterns: I) -> Result<r::bytes::LinearRegexSet, r::Error> where I: IntoIterator<Item = S>, S: AsRef<str> { <r::bytes::LinearRegexSet>::new(patterns) }
    fn patterns<'this>(this: &'this r::bytes::LinearRegexSet) -> &'this [String] { <r::bytes::LinearRegexSet>::patterns(this) }
    implements!(r::bytes::LinearRegexSet: TryFrom<r::bytes::RegexSet, Error = r::Error>);
}

mod bytes_match {
    use crate::*;
    fn is_alias<'t>(this: r::bytes::Match<'t>) -> r::Match<'t, [u8]> { this }
}

mod bytes_matches {
    use crate::*;
    fn is_alias<'r, 't>(this: r::bytes::Matches<'r, 't>) -> r::Matches<'r, 't, [u8]> { this }
}

mod bytes_no_expand {
    use crate::*;
    implements!(r::bytes::NoExpand<'a>: Clone + Copy + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::bytes::NoExpand<'static>) -> r::bytes::NoExpand<'a> { this }
    implements!(r::bytes::NoExpand<'a>: r::bytes::Replacer);
    fn field_0<'a>(this: r::bytes::NoExpand<'a>) -> &'a [u8] { this.0 }
    fn can_be_built<'a>(bytes: &'a [u8]) -> r::bytes::NoExpand<'a> { r::bytes::NoExpand(bytes) }
}

mod bytes_regex {
    use crate::*;
    implements!(r::bytes::Regex: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(r::bytes::Regex: From<r::bytes::LinearRegex>);
    fn as_str<'this>(this: &'this r::bytes::Regex) -> &'this str { <r::bytes::Regex>::as_str(this) }
    fn capture_locations(this: &r::bytes::Regex) -> r::bytes::CaptureLocations { <r::bytes::Regex>::capture_locations(this) }
    fn capture_names<'this>(this: &'this r::bytes::Regex) -> impl ExactSizeIterator<Item = Option<&'this str>> + Clone { <r::bytes::Regex>::capture_names(this) }
    fn captures<'t>(this: &r::bytes::Regex, text: &'t [u8]) -> Result<Option<r::bytes::Captures<'t>>, r::SearchError> { <r::bytes::Regex>::captures(this, text) }
    fn captures_at<'t>(this: &r::bytes::Regex, text: &'t [u8], start: usize) -> Result<Option<r::bytes::Captures<'t>>, r::SearchError> { <r::bytes::Regex>::captures_at(this, text, start) }
    fn captures_iter<'r, 't>(this: &'r r::bytes::Regex, text: &'t [u8]) -> r::bytes::CaptureMatches<'r, 't> { <r::bytes::Regex>::captures_iter(this, text) }
    fn captures_len(this: &r::bytes::Regex) -> usize { <r::bytes::Regex>::captures_len(this) }
    fn captures_read<'t>(this: &r::bytes::Regex, locations: &mut r::bytes::CaptureLocations, text: &'t [u8]) -> Result<Option<r::bytes::Match<'t>>, r::SearchError> { <r::bytes::Regex>::captures_read(this, locations, text) }
    fn captures_read_at<'t>(this: &r::bytes::Regex, locations: &mut r::bytes::CaptureLocations, text: &'t [u8], start: usize) -> Result<Option<r::bytes::Match<'t>>, r::SearchError> { <r::bytes::Regex>::captures_read_at(this, locations, text, start) }
    fn find<'t>(this: &r::bytes::Regex, text: &'t [u8]) -> Result<Option<r::bytes::Match<'t>>, r::SearchError> { <r::bytes::Regex>::find(this, text) }
    fn find_at<'t>(this: &r::bytes::Regex, text: &'t [u8], start: usize) -> Result<Option<r::bytes::Match<'t>>, r::SearchError> { <r::bytes::Regex>::find_at(this, text, start) }
    fn find_iter<'r, 't>(this: &'r r::bytes::Regex, text: &'t [u8]) -> r::bytes::Matches<'r, 't> { <r::bytes::Regex>::find_iter(this, text) }
    fn full_captures<'t>(this: &r::bytes::Regex, text: &'t [u8]) -> Result<Option<r::bytes::Captures<'t>>, r::SearchError> { <r::bytes::Regex>::full_captures(this, text) }
    fn is_full_match(this: &r::bytes::Regex, text: &[u8]) -> Result<bool, r::SearchError> { <r::bytes::Regex>::is_full_match(this, text) }
    fn is_linear(this: &r::bytes::Regex) -> bool { <r::bytes::Regex>::is_linear(this) }
    fn is_match(this: &r::bytes::Regex, text: &[u8]) -> Result<bool, r::SearchError> { <r::bytes::Regex>::is_match(this, text) }
    fn is_match_at(this: &r::bytes::Regex, text: &[u8], start: usize) -> Result<bool, r::SearchError> { <r::bytes::Regex>::is_match_at(this, text, start) }
    fn new(pattern: &str) -> Result<r::bytes::Regex, r::Error> { <r::bytes::Regex>::new(pattern) }
    fn replace<'t>(this: &r::bytes::Regex, text: &'t [u8], replacement: impl r::bytes::Replacer) -> Result<Cow<'t, [u8]>, r::SearchError> { <r::bytes::Regex>::replace(this, text, replacement) }
    fn replace_all<'t>(this: &r::bytes::Regex, text: &'t [u8], replacement: impl r::bytes::Replacer) -> Result<Cow<'t, [u8]>, r::SearchError> { <r::bytes::Regex>::replace_all(this, text, replacement) }
    fn replacen<'t>(this: &r::bytes::Regex, text: &'t [u8], limit: usize, replacement: impl r::bytes::Replacer) -> Result<Cow<'t, [u8]>, r::SearchError> { <r::bytes::Regex>::replacen(this, text, limit, replacement) }
    fn shortest_match(this: &r::bytes::Regex, text: &[u8]) -> Result<Option<usize>, r::SearchError> { <r::bytes::Regex>::shortest_match(this, text) }
    fn shortest_match_at(this: &r::bytes::Regex, text: &[u8], start: usize) -> Result<Option<usize>, r::SearchError> { <r::bytes::Regex>::shortest_match_at(this, text, start) }
    fn split<'r, 't>(this: &'r r::bytes::Regex, text: &'t [u8]) -> r::bytes::Split<'r, 't> { <r::bytes::Regex>::split(this, text) }
    fn split_with_delimiters<'r, 't>(this: &'r r::bytes::Regex, text: &'t [u8]) -> r::bytes::SplitWithDelimiters<'r, 't> { <r::bytes::Regex>::split_with_delimiters(this, text) }
    fn splitn<'r, 't>(this: &'r r::bytes::Regex, text: &'t [u8], limit: usize) -> r::bytes::Split<'r, 't> { <r::bytes::Regex>::splitn(this, text, limit) }
    fn static_captures_len(this: &r::bytes::Regex) -> Option<usize> { <r::bytes::Regex>::static_captures_len(this) }
    fn warnings<'this>(this: &'this r::bytes::Regex) -> &'this [r::syntax::Warning] { <r::bytes::Regex>::warnings(this) }
    implements!(r::bytes::Regex: TryFrom<&'a str, Error = r::Error>);
    implements!(r::bytes::Regex: TryFrom<String, Error = r::Error>);
    implements!(r::bytes::Regex: Debug);
    implements!(r::bytes::Regex: Display);
    implements!(r::bytes::Regex: FromStr<Err = r::Error>);
}

mod bytes_regex_builder {
    use crate::*;
    implements!(r::bytes::RegexBuilder: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn ascii_only<'this>(this: &'this mut r::bytes::RegexBuilder, classes: t::AsciiOnly) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::ascii_only(this, classes) }
    fn build(this: &r::bytes::RegexBuilder) -> Result<r::bytes::Regex, r::Error> { <r::bytes::RegexBuilder>::build(this) }
    fn build_linear(this: &r::bytes::RegexBuilder) -> Result<r::bytes::LinearRegex, r::Error> { <r::bytes::RegexBuilder>::build_linear(this) }
    fn callout<'this>(this: &'this mut r::bytes::RegexBuilder, hook: impl Fn(&r::Callout<'_, [u8]>) -> r::CalloutAction + Send + Sync + 'static) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::callout(this, hook) }
    fn case_insensitive<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::case_insensitive(this, yes) }
    fn default_word_boundaries<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::default_word_boundaries(this, yes) }
    fn dot_matches_new_line<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::dot_matches_new_line(this, yes) }
    fn duplicate_names<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::duplicate_names(this, yes) }
    fn flags<'this>(this: &'this mut r::bytes::RegexBuilder, letters: &str) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::flags(this, letters) }
    fn ignore_whitespace<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::ignore_whitespace(this, yes) }
    fn level<'this>(this: &'this mut r::bytes::RegexBuilder, level: r::Level) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::level(this, level) }
    fn memory_limit<'this>(this: &'this mut r::bytes::RegexBuilder, bytes: usize) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::memory_limit(this, bytes) }
    fn multi_line<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::multi_line(this, yes) }
    fn named_captures_only<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::named_captures_only(this, yes) }
    fn new(pattern: &str) -> r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::new(pattern) }
    fn size_limit<'this>(this: &'this mut r::bytes::RegexBuilder, bytes: usize) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::size_limit(this, bytes) }
    fn step_limit<'this>(this: &'this mut r::bytes::RegexBuilder, steps: u64) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::step_limit(this, steps) }
    fn swap_greed<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::swap_greed(this, yes) }
    fn syntax<'this>(this: &'this mut r::bytes::RegexBuilder, syntax: r::Syntax) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::syntax(this, syntax) }
    fn word_segments<'this>(this: &'this mut r::bytes::RegexBuilder, yes: bool) -> &'this mut r::bytes::RegexBuilder { <r::bytes::RegexBuilder>::word_segments(this, yes) }
}

mod bytes_regex_set {
    use crate::*;
    implements!(r::bytes::RegexSet: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    implements!(r::bytes::RegexSet: Default);
    implements!(r::bytes::RegexSet: From<r::bytes::LinearRegexSet>);
    fn empty() -> r::bytes::RegexSet { <r::bytes::RegexSet>::empty() }
    fn is_empty(this: &r::bytes::RegexSet) -> bool { <r::bytes::RegexSet>::is_empty(this) }
    fn is_match(this: &r::bytes::RegexSet, text: &[u8]) -> Result<bool, r::SearchError> { <r::bytes::RegexSet>::is_match(this, text) }
    fn is_match_at(this: &r::bytes::RegexSet, text: &[u8], start: usize) -> Result<bool, r::SearchError> { <r::bytes::RegexSet>::is_match_at(this, text, start) }
    fn len(this: &r::bytes::RegexSet) -> usize { <r::bytes::RegexSet>::len(this) }
    fn matches(this: &r::bytes::RegexSet, text: &[u8]) -> Result<r::bytes::SetMatches, r::SearchError> { <r::bytes::RegexSet>::matches(this, text) }
    fn matches_at(this: &r::bytes::RegexSet, text: &[u8], start: usize) -> Result<r::bytes::SetMatches, r::SearchError> { <r::bytes::RegexSet>::matches_at(this, text, start) }
    fn new<I, S>(patterns: I) -> Result<r::bytes::RegexSet, r::Error> where I: IntoIterator<Item = S>, S: AsRef<str> { <r::bytes::RegexSet>::new(patterns) }
    fn patterns<'this>(this: &'this r::bytes::RegexSet) -> &'this [String] { <r::bytes::RegexSet>::patterns(this) }
}

mod bytes_regex_set_builder {
    use crate::*;
    implements!(r::bytes::RegexSetBuilder: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn ascii_only<'this>(this: &'this mut r::bytes::RegexSetBuilder, classes: t::AsciiOnly) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::ascii_only(this, classes) }
    fn build(this: &r::bytes::RegexSetBuilder) -> Result<r::bytes::RegexSet, r::Error> { <r::bytes::RegexSetBuilder>::build(this) }
    fn build_linear(this: &r::bytes::RegexSetBuilder) -> Result<r::bytes::LinearRegexSet, r::Error> { <r::bytes::RegexSetBuilder>::build_linear(this) }
    fn callout<'this>(this: &'this mut r::bytes::RegexSetBuilder, hook: impl Fn(&r::Callout<'_, [u8]>) -> r::CalloutAction + Send + Sync + 'static) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::callout(this, hook) }
    fn case_insensitive<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::case_insensitive(this, yes) }
    fn default_word_boundaries<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::default_word_boundaries(this, yes) }
    fn dot_matches_new_line<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::dot_matches_new_line(this, yes) }
    fn duplicate_names<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::duplicate_names(this, yes) }
    fn flags<'this>(this: &'this mut r::bytes::RegexSetBuilder, letters: &str) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::flags(this, letters) }
    fn ignore_whitespace<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::ignore_whitespace(this, yes) }
    fn level<'this>(this: &'this mut r::bytes::RegexSetBuilder, level: r::Level) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::level(this, level) }
    fn memory_limit<'this>(this: &'this mut r::bytes::RegexSetBuilder, bytes: usize) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::memory_limit(this, bytes) }
    fn multi_line<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::multi_line(this, yes) }
    fn named_captures_only<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::named_captures_only(this, yes) }
    fn new<I, S>(patterns: I) -> r::bytes::RegexSetBuilder where I: IntoIterator<Item = S>, S: AsRef<str> { <r::bytes::RegexSetBuilder>::new(patterns) }
    fn size_limit<'this>(this: &'this mut r::bytes::RegexSetBuilder, bytes: usize) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::size_limit(this, bytes) }
    fn step_limit<'this>(this: &'this mut r::bytes::RegexSetBuilder, steps: u64) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::step_limit(this, steps) }
    fn swap_greed<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::swap_greed(this, yes) }
    fn syntax<'this>(this: &'this mut r::bytes::RegexSetBuilder, syntax: r::Syntax) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::syntax(this, syntax) }
    fn word_segments<'this>(this: &'this mut r::bytes::RegexSetBuilder, yes: bool) -> &'this mut r::bytes::RegexSetBuilder { <r::bytes::RegexSetBuilder>::word_segments(this, yes) }
}

mod bytes_replacer {
    use crate::*;
    implements!(&'a Cow<'a, [u8]>: r::bytes::Replacer);
    implements!(&'a Vec<u8>: r::bytes::Replacer);
    implements!(&'a [u8]: r::bytes::Replacer);
    implements!(Cow<'a, [u8]>: r::bytes::Replacer);
    implements!(Vec<u8>: r::bytes::Replacer);
    fn is_replacer<F: FnMut(&r::bytes::Captures<'_>) -> T, T: AsRef<[u8]>>(this: F) -> impl r::bytes::Replacer { this }
    fn is_replacer_too<'a, const N: usize>(this: &'a [u8; N]) -> impl r::bytes::Replacer { this }
    fn is_replacer_too_too<const N: usize>(this: [u8; N]) -> impl r::bytes::Replacer { this }
}

mod bytes_replacer_ref {
    use crate::*;
    implements!(r::bytes::ReplacerRef<'a, String>: Debug + Send + Sync + Unpin + RefUnwindSafe);
    fn is_covariant<'a>(this: r::bytes::ReplacerRef<'static, String>) -> r::bytes::ReplacerRef<'a, String> { this }
    fn is_replacer<'a, R: r::bytes::Replacer + ?Sized>(this: r::bytes::ReplacerRef<'a, R>) -> impl r::bytes::Replacer { this }
}

mod bytes_set_matches {
    use crate::*;
    const _: fn(r::bytes::SetMatches) -> r::SetMatches = |same| same;
}

mod bytes_split {
    use crate::*;
    fn is_alias<'r, 't>(this: r::bytes::Split<'r, 't>) -> r::Split<'r, 't, [u8]> { this }
}

mod bytes_split_with_delimiters {
    use crate::*;
    fn is_alias<'r, 't>(this: r::bytes::SplitWithDelimiters<'r, 't>) -> r::SplitWithDelimiters<'r, 't, [u8]> { this }
}

mod compose_anchor {
    use crate::*;
    implements!(r::compose::Anchor: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::compose::Anchor => r::compose::Anchor: ClusterBoundary LineEnd LineStart NotClusterBoundary NotSentenceBoundary NotWordBoundary SearchStart SentenceBoundary TextEnd TextEndOrFinalNewline TextStart WordBoundary WordEnd WordStart);
    implements!(r::compose::Anchor: r::compose::Part<Captures = ()>);
}

mod compose_build_error {
    use crate::*;
    implements!(r::compose::BuildError: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn kind(this: &r::compose::BuildError) -> r::ErrorKind { <r::compose::BuildError>::kind(this) }
    fn message<'this>(this: &'this r::compose::BuildError) -> &'this str { <r::compose::BuildError>::message(this) }
    fn part<'this>(this: &'this r::compose::BuildError) -> &'this str { <r::compose::BuildError>::part(this) }
    implements!(r::compose::BuildError: Display);
    implements!(r::compose::BuildError: std::error::Error);
}

mod compose_class {
    use crate::*;
    implements!(r::compose::Class: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::compose::Class => r::compose::Class: ANY ANY_CLUSTER ANY_SCALAR DIGIT HEX_DIGIT HORIZONTAL_WHITESPACE NEWLINE VERTICAL_WHITESPACE WHITESPACE WORD);
    fn any_of(text: &str) -> r::compose::Class { <r::compose::Class>::any_of(text) }
    fn complement(this: r::compose::Class) -> r::compose::Class { <r::compose::Class>::complement(this) }
    fn difference(this: r::compose::Class, other: impl Into<r::compose::Class>) -> r::compose::Class { <r::compose::Class>::difference(this, other) }
    fn intersection(this: r::compose::Class, other: impl Into<r::compose::Class>) -> r::compose::Class { <r::compose::Class>::intersection(this, other) }
    fn range(first: char, last: char) -> r::compose::Class { <r::compose::Class>::range(first, last) }
    fn symmetric_difference(this: r::compose::Class, other: impl Into<r::compose::Class>) -> r::compose::Class { <r::compose::Class>::symmetric_difference(this, other) }
    fn union(this: r::compose::Class, other: impl Into<r::compose::Class>) -> r::compose::Class { <r::compose::Class>::union(this, other) }
    implements!(r::compose::Class: From<&'a r::compose::Class>);
    implements!(r::compose::Class: From<t::BuiltinClass>);
    implements!(r::compose::Class: From<t::CategoryGroup>);
    implements!(r::compose::Class: From<t::GeneralCategory>);
    implements!(r::compose::Class: From<RangeInclusive<char>>);
    implements!(r::compose::Class: From<char>);
    implements!(r::compose::Class: From<t::Class>);
    implements!(r::compose::Class: r::compose::Part<Captures = ()>);
    fn is_from_iterator<C: Into<r::compose::Class>>(this: r::compose::Class) -> impl FromIterator<C> { this }
}

mod compose_composed {
    use crate::*;
    fn is_clone<C, R: Clone>(this: r::compose::Composed<C, R>) -> impl Clone { this }
    fn is_debug<C, R: Display>(this: r::compose::Composed<C, R>) -> impl Debug { this }
    fn is_display<C, R: Display>(this: r::compose::Composed<C, R>) -> impl Display { this }
    fn is_deref<C, R>(this: r::compose::Composed<C, R>) -> impl Deref<Target = R> { this }
    fn translate<C: r::compose::CaptureList, R>(this: &r::compose::Composed<C, R>, translator: &r::export::Translator) -> Result<r::export::Translation, r::compose::BuildError> { <r::compose::Composed<C, R>>::translate(this, translator) }
    fn is_part<C: r::compose::CaptureList, R>(this: r::compose::Composed<C, R>) -> impl r::compose::Part<Captures = C> { this }
    fn captures<'t, C: r::compose::CaptureList>(this: &r::compose::Composed<C, r::LinearRegex>, text: &'t str) -> Option<r::compose::Found<'t, C>> { <r::compose::Composed<C, r::LinearRegex>>::captures(this, text) }
    fn captures_at<'t, C: r::compose::CaptureList>(this: &r::compose::Composed<C, r::LinearRegex>, text: &'t str, start: usize) -> Option<r::compose::Found<'t, C>> { <r::compose::Composed<C, r::LinearRegex>>::captures_at(this, text, start) }
    fn captures_iter<'t, C: r::compose::CaptureList>(this: &r::compose::Composed<C, r::LinearRegex>, text: &'t str) -> impl FusedIterator<Item = r::compose::Found<'t, C>> { <r::compose::Composed<C, r::LinearRegex>>::captures_iter(this, text) }
    fn full_captures<'t, C: r::compose::CaptureList>(this: &r::compose::Composed<C, r::LinearRegex>, text: &'t str) -> Option<r::compose::Found<'t, C>> { <r::compose::Composed<C, r::LinearRegex>>::full_captures(this, text) }
    fn replace_all_with<'t, C: r::compose::CaptureList, T: AsRef<str>>(this: &r::compose::Composed<C, r::LinearRegex>, text: &'t str, replacement: impl FnMut(r::compose::Found<'t, C>) -> T) -> Cow<'t, str> { <r::compose::Composed<C, r::LinearRegex>>::replace_all_with(this, text, replacement) }
    fn as_regex<'this, C: r::compose::CaptureList>(this: &'this r::compose::Composed<C>) -> &'this r::Regex { <r::compose::Composed<C>>::as_regex(this) }
    fn captures_too<'t, C: r::compose::CaptureList>(this: &r::compose::Composed<C>, text: &'t str) -> Result<Option<r::compose::Found<'t, C>>, r::SearchError> { <r::compose::Composed<C>>::captures(this, text) }
    fn captures_at_too<'t, C: r::compose::CaptureList>(this: &r::compose::Composed<C>, text: &'t str, start: usize) -> Result<Option<r::compose::Found<'t, C>>, r::SearchError> { <r::compose::Composed<C>>::captures_at(this, text, start) }
    fn captures_iter_too<'t, C: r::compose::CaptureList>(this: &r::compose::Composed<C>, text: &'t str) -> impl FusedIterator<Item = Result<r::compose::Found<'t, C>, r::SearchError>> { <r::compose::Composed<C>>::captures_iter(this, text) }
    fn full_captures_too<'t, C: r::compose::CaptureList>(this: &r::compose::Composed<C>, text: &'t str) -> Result<Option<r::compose::Found<'t, C>>, r::SearchError> { <r::compose::Composed<C>>::full_captures(this, text) }
    fn into_linear<C: r::compose::CaptureList>(this: r::compose::Composed<C>) -> Result<r::compose::Composed<C, r::LinearRegex>, r::compose::BuildError> { <r::compose::Composed<C>>::into_linear(this) }
    fn replace_all_with_too<'t, C: r::compose::CaptureList, T: AsRef<str>>(this: &r::compose::Composed<C>, text: &'t str, replacement: impl FnMut(r::compose::Found<'t, C>) -> T) -> Result<Cow<'t, str>, r::SearchError> { <r::compose::Composed<C>>::replace_all_with(this, text, replacement) }
    implements!(r::compose::Composed<(), r::Regex>: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
}

#[cfg(feature = "macros")]
mod compose_fields_of {
    use crate::*;
    implements!(r::compose::FieldsOf<crate::second::regex_traits::typed::Date<'static>>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_capture<F: r::typed::Fields>(this: r::compose::FieldsOf<F>) -> impl r::compose::Capture<Optional = Option<r::compose::FieldsOf<F>>> { this }
    fn value<'t, F: r::typed::Fields>(this: <r::compose::FieldsOf<F> as r::compose::Capture>::Value<'t>) -> F::Captures<'t> { this }
}

mod compose_found {
    use crate::*;
    fn is_alias<'t, C: r::compose::CaptureList>(this: r::compose::Found<'t, C>) -> (r::Match<'t>, <C as r::compose::CaptureList>::Values<'t>) { this }
}

mod compose_greed {
    use crate::*;
    implements!(r::compose::Greed: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::compose::Greed => r::compose::Greed: Greedy Lazy Possessive);
}

mod compose_groups {
    use crate::*;
    implements!(r::compose::Groups: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_capture(this: r::compose::Groups) -> impl r::compose::Capture<Optional = Option<r::compose::Groups>> { this }
    fn value<'t>(this: <r::compose::Groups as r::compose::Capture>::Value<'t>) -> r::Captures<'t> { this }
}

mod compose_limits {
    use crate::*;
    implements!(r::compose::Limits: Clone + Copy + Debug + Default + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn memory_limit(this: r::compose::Limits, bytes: usize) -> r::compose::Limits { <r::compose::Limits>::memory_limit(this, bytes) }
    fn new() -> r::compose::Limits { <r::compose::Limits>::new() }
    fn size_limit(this: r::compose::Limits, bytes: usize) -> r::compose::Limits { <r::compose::Limits>::size_limit(this, bytes) }
    fn step_limit(this: r::compose::Limits, steps: u64) -> r::compose::Limits { <r::compose::Limits>::step_limit(this, steps) }
}

mod compose_pattern {
    use crate::*;
    fn is_part<C: r::compose::CaptureList>(this: r::compose::Pattern<C>) -> impl r::compose::Part<Captures = C> { this }
    fn is_clone<C>(this: r::compose::Pattern<C>) -> impl Clone { this }
    fn greedy<C>(this: r::compose::Pattern<C>) -> r::compose::Pattern<C> { <r::compose::Pattern<C>>::greedy(this) }
    fn lazy<C>(this: r::compose::Pattern<C>) -> r::compose::Pattern<C> { <r::compose::Pattern<C>>::lazy(this) }
    fn possessive<C>(this: r::compose::Pattern<C>) -> r::compose::Pattern<C> { <r::compose::Pattern<C>>::possessive(this) }
    fn is_debug<C>(this: r::compose::Pattern<C>) -> impl Debug { this }
    implements!(r::compose::Pattern<()>: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
}

mod compose_reference {
    use crate::*;
    implements!(r::compose::Reference: Clone + Debug + Default + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn named(name: &str) -> r::compose::Reference { <r::compose::Reference>::named(name) }
    fn new() -> r::compose::Reference { <r::compose::Reference>::new() }
}

mod compose_span {
    use crate::*;
    implements!(r::compose::Span: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_capture(this: r::compose::Span) -> impl r::compose::Capture<Optional = Option<r::compose::Span>> { this }
    fn value<'t>(this: <r::compose::Span as r::compose::Capture>::Value<'t>) -> r::Match<'t> { this }
}

mod compose_text {
    use crate::*;
    implements!(r::compose::Text: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_capture(this: r::compose::Text) -> impl r::compose::Capture<Optional = Option<r::compose::Text>> { this }
    fn value<'t>(this: <r::compose::Text as r::compose::Capture>::Value<'t>) -> &'t str { this }
}

mod compose_too_many_captures {
    use crate::*;
    implements!(r::compose::TooManyCaptures: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_capture_list(this: r::compose::TooManyCaptures) -> impl r::compose::CaptureList<Optional = r::compose::TooManyCaptures, Many = r::compose::TooManyCaptures> { this }
    fn values<'t>(this: <r::compose::TooManyCaptures as r::compose::CaptureList>::Values<'t>) -> r::compose::TooManyCaptures { this }
}

mod compose_value {
    use crate::*;
    implements!(r::compose::Value<u8>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_capture<T: 'static>(this: r::compose::Value<T>) -> impl r::compose::Capture<Optional = Option<r::compose::Value<T>>> { this }
    fn value<'t, T: 'static>(this: <r::compose::Value<T> as r::compose::Capture>::Value<'t>) -> T { this }
}

mod in_compose {
    use crate::*;
    fn backreference(reference: &r::compose::Reference) -> r::compose::Pattern { r::compose::backreference(reference) }
    fn choice<P: r::compose::Part>(branches: impl IntoIterator<Item = P>) -> r::compose::Pattern<P::Captures> { r::compose::choice(branches) }
    fn groups_of(regex: &r::Regex) -> r::compose::Pattern<r::compose::Groups> { r::compose::groups_of(regex) }
    fn literal(text: &str) -> r::compose::Pattern { r::compose::literal(text) }
    fn lookahead<P: r::compose::Part>(part: P) -> r::compose::Pattern<P::Captures> { r::compose::lookahead(part) }
    fn lookbehind<P: r::compose::Part>(part: P) -> r::compose::Pattern<P::Captures> { r::compose::lookbehind(part) }
    fn negative_lookahead(part: impl r::compose::Part) -> r::compose::Pattern { r::compose::negative_lookahead(part) }
    fn negative_lookbehind(part: impl r::compose::Part) -> r::compose::Pattern { r::compose::negative_lookbehind(part) }
    fn sequence<P: r::compose::Part>(parts: impl IntoIterator<Item = P>) -> r::compose::Pattern<<P::Captures as r::compose::CaptureList>::Many> { r::compose::sequence(parts) }
}

mod export_dialect {
    use crate::*;
    constants!(r::export::Dialect => r::export::Dialect: Cpp Dotnet Native Perl Posix Ruby Xsd);
}

mod export_difference {
    use crate::*;
    implements!(r::export::Difference: Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::export::Difference => r::export::Difference: AstralCharacter CaseRule EmptyIteration GroupInLookbehind GroupInRepetition SearchLimit StartInsideLineEnd UnsetGroup);
}

mod export_translation {
    use crate::*;
    implements!(r::export::Translation: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn flags<'this>(this: &'this r::export::Translation) -> &'this str { <r::export::Translation>::flags(this) }
    fn groups<'this>(this: &'this r::export::Translation) -> &'this [Option<usize>] { <r::export::Translation>::groups(this) }
    fn names<'this>(this: &'this r::export::Translation) -> impl Iterator<Item = (&'this str, usize)> { <r::export::Translation>::names(this) }
    fn pattern<'this>(this: &'this r::export::Translation) -> &'this str { <r::export::Translation>::pattern(this) }
    fn warnings<'this>(this: &'this r::export::Translation) -> &'this [r::export::TranslationWarning] { <r::export::Translation>::warnings(this) }
    implements!(r::export::Translation: Display);
}

mod export_translation_warning {
    use crate::*;
    implements!(r::export::TranslationWarning: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn difference(this: &r::export::TranslationWarning) -> r::export::Difference { <r::export::TranslationWarning>::difference(this) }
    fn message<'this>(this: &'this r::export::TranslationWarning) -> &'this str { <r::export::TranslationWarning>::message(this) }
    fn span(this: &r::export::TranslationWarning) -> Range<usize> { <r::export::TranslationWarning>::span(this) }
    implements!(r::export::TranslationWarning: Display);
}

mod export_translator {
    use crate::*;
    implements!(r::export::Translator: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn expand<'this>(this: &'this mut r::export::Translator, yes: bool) -> &'this mut r::export::Translator { <r::export::Translator>::expand(this, yes) }
    fn new(dialect: r::export::Dialect) -> r::export::Translator { <r::export::Translator>::new(dialect) }
    fn translate(this: &r::export::Translator, source: &r::RegexBuilder) -> Result<r::export::Translation, r::Error> { <r::export::Translator>::translate(this, source) }
    fn whole<'this>(this: &'this mut r::export::Translator, yes: bool) -> &'this mut r::export::Translator { <r::export::Translator>::whole(this, yes) }
}

mod linear_capture_matches {
    use crate::*;
    fn is_alias<'r, 't, H: r::Haystack + ?Sized>(this: r::linear::CaptureMatches<'r, 't, H>) -> r::linear::Certain<r::CaptureMatches<'r, 't, H>> { this }
    fn is_of_str<'a>(this: r::linear::CaptureMatches<'a, 'a>) -> r::linear::CaptureMatches<'a, 'a, str> { this }
}

mod linear_certain {
    use crate::*;
    implements!(r::linear::Certain<r::Matches<'a, 'a>>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::linear::Certain<r::Matches<'static, 'static>>) -> r::linear::Certain<r::Matches<'a, 'a>> { this }
    fn is_fused_iterator<T, I: FusedIterator<Item = Result<T, r::SearchError>>>(this: r::linear::Certain<I>) -> impl FusedIterator { this }
    fn is_iterator<T, I: Iterator<Item = Result<T, r::SearchError>>>(this: r::linear::Certain<I>) -> impl Iterator<Item = T> { this }
}

mod linear_linear_regex {
    use crate::*;
    const _: fn(r::linear::LinearRegex) -> r::LinearRegex = |same| same;
}

mod linear_matches {
    use crate::*;
    fn is_alias<'r, 't, H: r::Haystack + ?Sized>(this: r::linear::Matches<'r, 't, H>) -> r::linear::Certain<r::Matches<'r, 't, H>> { this }
    fn is_of_str<'a>(this: r::linear::Matches<'a, 'a>) -> r::linear::Matches<'a, 'a, str> { this }
}

mod linear_split {
    use crate::*;
    fn is_alias<'r, 't, H: r::Haystack + ?Sized>(this: r::linear::Split<'r, 't, H>) -> r::linear::Certain<r::Split<'r, 't, H>> { this }
    fn is_of_str<'a>(this: r::linear::Split<'a, 'a>) -> r::linear::Split<'a, 'a, str> { this }
}

mod linear_split_with_delimiters {
    use crate::*;
    fn is_alias<'r, 't, H: r::Haystack + ?Sized>(this: r::linear::SplitWithDelimiters<'r, 't, H>) -> r::linear::Certain<r::SplitWithDelimiters<'r, 't, H>> { this }
    fn is_of_str<'a>(this: r::linear::SplitWithDelimiters<'a, 'a>) -> r::linear::SplitWithDelimiters<'a, 'a, str> { this }
}

mod syntax_anchor {
    use crate::*;
    constants!(r::syntax::Anchor => r::syntax::Anchor: WordEnd WordStart);
}

mod syntax_group_kind {
    use crate::*;
    fn balancing_variant(this: r::syntax::GroupKind) { if let r::syntax::GroupKind::Balancing { number, .. } = this { let _: Option<usize> = number; } }
}

mod syntax_warning {
    use crate::*;
    fn kind(this: &r::syntax::Warning) -> r::syntax::WarningKind { <r::syntax::Warning>::kind(this) }
}

mod syntax_warning_kind {
    use crate::*;
    implements!(r::syntax::WarningKind: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::WarningKind => r::syntax::WarningKind: ClassSubtraction EmptyRecursion PatternCondition SurrogatePair UnknownEscape WordEdgeEscape);
}

#[cfg(feature = "macros")]
mod typed_linear_regex {
    use crate::*;
    fn captures<'t, F: r::typed::Fields>(this: &r::typed::LinearRegex<F>, text: &'t str) -> Option<F::Captures<'t>> { <r::typed::LinearRegex<F>>::captures(this, text) }
    fn captures_at<'t, F: r::typed::Fields>(this: &r::typed::LinearRegex<F>, text: &'t str, start: usize) -> Option<F::Captures<'t>> { <r::typed::LinearRegex<F>>::captures_at(this, text, start) }
    fn captures_iter<'t, F: r::typed::Fields>(this: &r::typed::LinearRegex<F>, text: &'t str) -> impl FusedIterator<Item = F::Captures<'t>> { <r::typed::LinearRegex<F>>::captures_iter(this, text) }
    fn full_captures<'t, F: r::typed::Fields>(this: &r::typed::LinearRegex<F>, text: &'t str) -> Option<F::Captures<'t>> { <r::typed::LinearRegex<F>>::full_captures(this, text) }
    fn replace_all_with<'t, F: r::typed::Fields, T: AsRef<str>>(this: &r::typed::LinearRegex<F>, text: &'t str, replacement: impl FnMut(F::Captures<'t>) -> T) -> Cow<'t, str> { <r::typed::LinearRegex<F>>::replace_all_with(this, text, replacement) }
    fn replace_with<'t, F: r::typed::Fields, T: AsRef<str>>(this: &r::typed::LinearRegex<F>, text: &'t str, replacement: impl FnMut(F::Captures<'t>) -> T) -> Cow<'t, str> { <r::typed::LinearRegex<F>>::replace_with(this, text, replacement) }
    fn replacen_with<'t, F: r::typed::Fields, T: AsRef<str>>(this: &r::typed::LinearRegex<F>, text: &'t str, limit: usize, replacement: impl FnMut(F::Captures<'t>) -> T) -> Cow<'t, str> { <r::typed::LinearRegex<F>>::replacen_with(this, text, limit, replacement) }
    fn is_part<'a, F: r::typed::Fields>(this: &'a r::typed::LinearRegex<F>) -> impl r::compose::Part<Captures = ()> { this }
    fn is_deref<F>(this: r::typed::LinearRegex<F>) -> impl Deref<Target = r::LinearRegex> { this }
    fn is_debug<F>(this: r::typed::LinearRegex<F>) -> impl Debug { this }
    fn is_display<F>(this: r::typed::LinearRegex<F>) -> impl Display { this }
    implements!(r::typed::LinearRegex<crate::second::regex_traits::typed::Date<'static>>: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
}

#[cfg(feature = "macros")]
mod typed_regex {
    use crate::*;
    fn is_part<'a, F: r::typed::Fields>(this: &'a r::typed::Regex<F>) -> impl r::compose::Part<Captures = ()> { this }
    fn as_regex<'this, F: r::typed::Fields>(this: &'this r::typed::Regex<F>) -> &'this r::Regex { <r::typed::Regex<F>>::as_regex(this) }
    fn captures<'t, F: r::typed::Fields>(this: &r::typed::Regex<F>, text: &'t str) -> Result<Option<F::Captures<'t>>, r::SearchError> { <r::typed::Regex<F>>::captures(this, text) }
    fn captures_at<'t, F: r::typed::Fields>(this: &r::typed::Regex<F>, text: &'t str, start: usize) -> Result<Option<F::Captures<'t>>, r::SearchError> { <r::typed::Regex<F>>::captures_at(this, text, start) }
    fn captures_iter<'t, F: r::typed::Fields>(this: &r::typed::Regex<F>, text: &'t str) -> impl FusedIterator<Item = Result<F::Captures<'t>, r::SearchError>> { <r::typed::Regex<F>>::captures_iter(this, text) }
    fn full_captures<'t, F: r::typed::Fields>(this: &r::typed::Regex<F>, text: &'t str) -> Result<Option<F::Captures<'t>>, r::SearchError> { <r::typed::Regex<F>>::full_captures(this, text) }
    fn replace_all_with<'t, F: r::typed::Fields, T: AsRef<str>>(this: &r::typed::Regex<F>, text: &'t str, replacement: impl FnMut(F::Captures<'t>) -> T) -> Result<Cow<'t, str>, r::SearchError> { <r::typed::Regex<F>>::replace_all_with(this, text, replacement) }
    fn replace_with<'t, F: r::typed::Fields, T: AsRef<str>>(this: &r::typed::Regex<F>, text: &'t str, replacement: impl FnMut(F::Captures<'t>) -> T) -> Result<Cow<'t, str>, r::SearchError> { <r::typed::Regex<F>>::replace_with(this, text, replacement) }
    fn replacen_with<'t, F: r::typed::Fields, T: AsRef<str>>(this: &r::typed::Regex<F>, text: &'t str, limit: usize, replacement: impl FnMut(F::Captures<'t>) -> T) -> Result<Cow<'t, str>, r::SearchError> { <r::typed::Regex<F>>::replacen_with(this, text, limit, replacement) }
    fn is_deref<F>(this: r::typed::Regex<F>) -> impl Deref<Target = r::Regex> { this }
    fn is_debug<F>(this: r::typed::Regex<F>) -> impl Debug { this }
    fn is_display<F>(this: r::typed::Regex<F>) -> impl Display { this }
    implements!(r::typed::Regex<crate::second::regex_traits::typed::Date<'static>>: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
}
