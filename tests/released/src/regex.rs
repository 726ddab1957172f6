//! Every item of `ucd-regex` 0.1.0, as a caller can use it.

mod capture_matches {
    use crate::*;
    implements!(r::CaptureMatches<'a, 'a>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::CaptureMatches<'static, 'static>) -> r::CaptureMatches<'a, 'a> { this }
    implements!(r::CaptureMatches<'a, 'a>: FusedIterator);
    implements!(r::CaptureMatches<'a, 'a>: Iterator<Item = Result<r::Captures<'a>, r::SearchError>>);
}

mod captures {
    use crate::*;
    implements!(r::Captures<'a>: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Captures<'static>) -> r::Captures<'a> { this }
    implements!(r::Captures<'a>: Index<&'a str, Output = str>);
    implements!(r::Captures<'a>: Index<usize, Output = str>);
    implements!(r::Captures<'a>: Debug);
    fn expand<'t>(this: &r::Captures<'t>, template: &str, out: &mut String) { r::Captures::expand(this, template, out) }
    fn get<'t>(this: &r::Captures<'t>, number: usize) -> Option<r::Match<'t>> { r::Captures::get(this, number) }
    fn get_match<'t>(this: &r::Captures<'t>) -> r::Match<'t> { r::Captures::get_match(this) }
    fn iter<'t>(this: &r::Captures<'t>) -> impl ExactSizeIterator<Item = Option<r::Match<'t>>> + Clone { r::Captures::iter(this) }
    fn len<'t>(this: &r::Captures<'t>) -> usize { r::Captures::len(this) }
    fn name<'t>(this: &r::Captures<'t>, name: &str) -> Option<r::Match<'t>> { r::Captures::name(this, name) }
}

mod char_class {
    use crate::*;
    implements!(r::CharClass: Clone + FromStr<Err = r::Error> + Debug + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn as_set<'this>(this: &'this r::CharClass) -> &'this t::CharSet { r::CharClass::as_set(this) }
    fn export(this: &r::CharClass, dialect: r::export::Dialect) -> Result<String, r::export::ExportError> { r::CharClass::export(this, dialect) }
    fn is_case_insensitive(this: &r::CharClass) -> bool { r::CharClass::is_case_insensitive(this) }
    fn matches_cluster(this: &r::CharClass, cluster: &str) -> Result<bool, r::Error> { r::CharClass::matches_cluster(this, cluster) }
    fn new(class: &str) -> Result<r::CharClass, r::Error> { r::CharClass::new(class) }
    fn properties(this: &r::CharClass) -> impl Iterator<Item = (Range<usize>, t::Class)> { r::CharClass::properties(this) }
    fn warnings<'this>(this: &'this r::CharClass) -> &'this [r::syntax::Warning] { r::CharClass::warnings(this) }
    implements!(t::CharSet: From<r::CharClass>);
}

mod error {
    use crate::*;
    implements!(r::Error: Clone + Debug + PartialEq + Eq + Display + std::error::Error + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn kind(this: &r::Error) -> r::ErrorKind { r::Error::kind(this) }
    fn message<'this>(this: &'this r::Error) -> &'this str { r::Error::message(this) }
    fn span(this: &r::Error) -> Range<usize> { r::Error::span(this) }
}

mod error_kind {
    use crate::*;
    implements!(r::ErrorKind: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::ErrorKind => r::ErrorKind: Limit Name NotAClass Property Reference Syntax Unsupported);
}

mod level {
    use crate::*;
    implements!(r::Level: Clone + Copy + Debug + Default + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::Level => r::Level: Cluster Scalar);
}

mod r#match {
    use crate::*;
    implements!(r::Match<'a>: Clone + Copy + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Match<'static>) -> r::Match<'a> { this }
    implements!(Range<usize>: From<r::Match<'a>>);
    implements!(r::Match<'a>: Debug);
    implements!(&'a str: From<r::Match<'a>>);
    fn as_str<'t>(this: &r::Match<'t>) -> &'t str { r::Match::as_str(this) }
    fn end<'t>(this: &r::Match<'t>) -> usize { r::Match::end(this) }
    fn is_empty<'t>(this: &r::Match<'t>) -> bool { r::Match::is_empty(this) }
    fn len<'t>(this: &r::Match<'t>) -> usize { r::Match::len(this) }
    fn range<'t>(this: &r::Match<'t>) -> Range<usize> { r::Match::range(this) }
    fn start<'t>(this: &r::Match<'t>) -> usize { r::Match::start(this) }
}

mod matches {
    use crate::*;
    implements!(r::Matches<'a, 'a>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Matches<'static, 'static>) -> r::Matches<'a, 'a> { this }
    implements!(r::Matches<'a, 'a>: FusedIterator);
    implements!(r::Matches<'a, 'a>: Iterator<Item = Result<r::Match<'a>, r::SearchError>>);
}

mod no_expand {
    use crate::*;
    implements!(r::NoExpand<'a>: Clone + Copy + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::NoExpand<'static>) -> r::NoExpand<'a> { this }
    fn field_0<'a>(this: r::NoExpand<'a>) -> &'a str { this.0 }
    fn can_be_built<'a>(this: r::NoExpand<'a>) -> r::NoExpand<'a> { r::NoExpand { 0: this.0 } }
    implements!(r::NoExpand<'a>: r::Replacer);
}

mod regex {
    use crate::*;
    implements!(r::Regex: Clone + FromStr<Err = r::Error> + TryFrom<String, Error = r::Error> + Debug + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn as_str<'this>(this: &'this r::Regex) -> &'this str { r::Regex::as_str(this) }
    fn capture_names<'this>(this: &'this r::Regex) -> impl ExactSizeIterator<Item = Option<&'this str>> + Clone { r::Regex::capture_names(this) }
    fn captures<'t>(this: &r::Regex, text: &'t str) -> Result<Option<r::Captures<'t>>, r::SearchError> { r::Regex::captures(this, text) }
    fn captures_at<'t>(this: &r::Regex, text: &'t str, start: usize) -> Result<Option<r::Captures<'t>>, r::SearchError> { r::Regex::captures_at(this, text, start) }
    fn captures_iter<'r, 't>(this: &'r r::Regex, text: &'t str) -> r::CaptureMatches<'r, 't> { r::Regex::captures_iter(this, text) }
    fn captures_len(this: &r::Regex) -> usize { r::Regex::captures_len(this) }
    fn find<'t>(this: &r::Regex, text: &'t str) -> Result<Option<r::Match<'t>>, r::SearchError> { r::Regex::find(this, text) }
    fn find_at<'t>(this: &r::Regex, text: &'t str, start: usize) -> Result<Option<r::Match<'t>>, r::SearchError> { r::Regex::find_at(this, text, start) }
    fn find_iter<'r, 't>(this: &'r r::Regex, text: &'t str) -> r::Matches<'r, 't> { r::Regex::find_iter(this, text) }
    fn full_captures<'t>(this: &r::Regex, text: &'t str) -> Result<Option<r::Captures<'t>>, r::SearchError> { r::Regex::full_captures(this, text) }
    fn is_full_match(this: &r::Regex, text: &str) -> Result<bool, r::SearchError> { r::Regex::is_full_match(this, text) }
    fn is_linear(this: &r::Regex) -> bool { r::Regex::is_linear(this) }
    fn is_match(this: &r::Regex, text: &str) -> Result<bool, r::SearchError> { r::Regex::is_match(this, text) }
    fn is_match_at(this: &r::Regex, text: &str, start: usize) -> Result<bool, r::SearchError> { r::Regex::is_match_at(this, text, start) }
    fn new(pattern: &str) -> Result<r::Regex, r::Error> { r::Regex::new(pattern) }
    fn replace<'t>(this: &r::Regex, text: &'t str, replacement: impl r::Replacer) -> Result<Cow<'t, str>, r::SearchError> { r::Regex::replace(this, text, replacement) }
    fn replace_all<'t>(this: &r::Regex, text: &'t str, replacement: impl r::Replacer) -> Result<Cow<'t, str>, r::SearchError> { r::Regex::replace_all(this, text, replacement) }
    fn replacen<'t>(this: &r::Regex, text: &'t str, limit: usize, replacement: impl r::Replacer) -> Result<Cow<'t, str>, r::SearchError> { r::Regex::replacen(this, text, limit, replacement) }
    fn split<'r, 't>(this: &'r r::Regex, text: &'t str) -> r::Split<'r, 't> { r::Regex::split(this, text) }
    fn splitn<'r, 't>(this: &'r r::Regex, text: &'t str, limit: usize) -> r::Split<'r, 't> { r::Regex::splitn(this, text, limit) }
    fn warnings<'this>(this: &'this r::Regex) -> &'this [r::syntax::Warning] { r::Regex::warnings(this) }
    implements!(r::Regex: TryFrom<&'a str, Error = r::Error>);
}

mod regex_builder {
    use crate::*;
    implements!(r::RegexBuilder: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn ascii_only<'this>(this: &'this mut r::RegexBuilder, classes: t::AsciiOnly) -> &'this mut r::RegexBuilder { r::RegexBuilder::ascii_only(this, classes) }
    fn build(this: &r::RegexBuilder) -> Result<r::Regex, r::Error> { r::RegexBuilder::build(this) }
    fn case_insensitive<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::case_insensitive(this, yes) }
    fn default_word_boundaries<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::default_word_boundaries(this, yes) }
    fn dot_matches_new_line<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::dot_matches_new_line(this, yes) }
    fn duplicate_names<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::duplicate_names(this, yes) }
    fn ignore_whitespace<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::ignore_whitespace(this, yes) }
    fn level<'this>(this: &'this mut r::RegexBuilder, level: r::Level) -> &'this mut r::RegexBuilder { r::RegexBuilder::level(this, level) }
    fn memory_limit<'this>(this: &'this mut r::RegexBuilder, bytes: usize) -> &'this mut r::RegexBuilder { r::RegexBuilder::memory_limit(this, bytes) }
    fn multi_line<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::multi_line(this, yes) }
    fn named_captures_only<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::named_captures_only(this, yes) }
    fn new(pattern: &str) -> r::RegexBuilder { r::RegexBuilder::new(pattern) }
    fn size_limit<'this>(this: &'this mut r::RegexBuilder, bytes: usize) -> &'this mut r::RegexBuilder { r::RegexBuilder::size_limit(this, bytes) }
    fn step_limit<'this>(this: &'this mut r::RegexBuilder, steps: u64) -> &'this mut r::RegexBuilder { r::RegexBuilder::step_limit(this, steps) }
    fn swap_greed<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::swap_greed(this, yes) }
    fn word_segments<'this>(this: &'this mut r::RegexBuilder, yes: bool) -> &'this mut r::RegexBuilder { r::RegexBuilder::word_segments(this, yes) }
}

mod replacer {
    use crate::*;
    struct Own;
    impl r::Replacer for Own { fn replace_append(&mut self, _: &r::Captures<'_>, _: &mut String) {} }
    fn replace_append(this: &mut dyn r::Replacer, groups: &r::Captures<'_>, out: &mut String) { this.replace_append(groups, out) }
    fn no_expansion(this: &mut dyn r::Replacer) -> Option<Cow<'_, str>> { this.no_expansion() }
    implements!(&'a String: r::Replacer);
    implements!(&'a str: r::Replacer);
    implements!(Cow<'a, str>: r::Replacer);
    implements!(String: r::Replacer);
    fn closure<F: FnMut(&r::Captures<'_>) -> T, T: AsRef<str>>(closure: F) -> impl r::Replacer { closure }
}

mod search_error {
    use crate::*;
    implements!(r::SearchError: Clone + Debug + PartialEq + Eq + Display + std::error::Error + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn kind(this: &r::SearchError) -> r::SearchErrorKind { r::SearchError::kind(this) }
    fn offset(this: &r::SearchError) -> usize { r::SearchError::offset(this) }
}

mod search_error_kind {
    use crate::*;
    implements!(r::SearchErrorKind: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::SearchErrorKind => r::SearchErrorKind: MemoryLimit StepLimit);
}

mod split {
    use crate::*;
    implements!(r::Split<'a, 'a>: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn is_covariant<'a>(this: r::Split<'static, 'static>) -> r::Split<'a, 'a> { this }
    implements!(r::Split<'a, 'a>: FusedIterator);
    implements!(r::Split<'a, 'a>: Iterator<Item = Result<&'a str, r::SearchError>>);
}

mod export_dialect {
    use crate::*;
    implements!(r::export::Dialect: Clone + Copy + Debug + PartialEq + Eq + Hash + FromStr<Err = r::export::ParseDialectError> + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::export::Dialect => r::export::Dialect:
        CTable Java Js JsEs5 Pcre2 Portable Python Rust RustTable
    );
    constants!(r::export::Dialect => &'static [r::export::Dialect]: ALL);
    const fn name(this: r::export::Dialect) -> &'static str { r::export::Dialect::name(this) }
    fn export(this: r::export::Dialect, set: &t::CharSet) -> Result<String, r::export::ExportError> { r::export::Dialect::export(this, set) }
}

mod export_export_error {
    use crate::*;
    implements!(r::export::ExportError: Clone + Debug + PartialEq + Eq + Display + std::error::Error + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn kind(this: &r::export::ExportError) -> r::export::ExportErrorKind { r::export::ExportError::kind(this) }
}

mod export_export_error_kind {
    use crate::*;
    implements!(r::export::ExportErrorKind: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::export::ExportErrorKind => r::export::ExportErrorKind: Strings TooLarge);
}

mod export_parse_dialect_error {
    use crate::*;
    implements!(r::export::ParseDialectError: Clone + Debug + PartialEq + Eq + Display + std::error::Error + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
}

mod syntax_anchor {
    use crate::*;
    implements!(r::syntax::Anchor: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::Anchor => r::syntax::Anchor:
        Caret Cluster DefaultWord Dollar NotCluster NotDefaultWord NotSegment NotSentence NotWord SearchStart
        Segment Sentence TextEnd TextEndOrFinalNewline TextStart Word
    );
}

mod syntax_bracket {
    use crate::*;
    implements!(r::syntax::Bracket: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_members(this: r::syntax::Bracket) -> Vec<r::syntax::Node> { this.members }
    fn field_negated(this: r::syntax::Bracket) -> bool { this.negated }
    fn field_operations(this: r::syntax::Bracket) -> Vec<(r::syntax::SetOperator, Vec<r::syntax::Node>)> { this.operations }
}

mod syntax_class_range {
    use crate::*;
    implements!(r::syntax::ClassRange: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_first(this: r::syntax::ClassRange) -> r::syntax::Literal { this.first }
    fn field_last(this: r::syntax::ClassRange) -> r::syntax::Literal { this.last }
}

mod syntax_condition {
    use crate::*;
    implements!(r::syntax::Condition: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::Condition => r::syntax::Condition: Define InAnyCall);
    fn version_variant(this: r::syntax::Condition) { if let r::syntax::Condition::Version { major, minor, or_later, .. } = this { let _: (u32, u32, bool) = (major, minor, or_later); } }
    const _: fn(r::syntax::Reference) -> r::syntax::Condition = r::syntax::Condition::Captured;
    const _: fn(r::syntax::Reference) -> r::syntax::Condition = r::syntax::Condition::InCall;
    const _: fn(r::syntax::Node) -> r::syntax::Condition = r::syntax::Condition::Matches;
}

mod syntax_conditional {
    use crate::*;
    implements!(r::syntax::Conditional: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_condition(this: r::syntax::Conditional) -> r::syntax::Condition { this.condition }
    fn field_no(this: r::syntax::Conditional) -> Option<r::syntax::Node> { this.no }
    fn field_yes(this: r::syntax::Conditional) -> r::syntax::Node { this.yes }
}

mod syntax_directive {
    use crate::*;
    implements!(r::syntax::Directive: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn kind(this: &r::syntax::Directive) -> r::syntax::DirectiveKind { r::syntax::Directive::kind(this) }
}

mod syntax_directive_kind {
    use crate::*;
    implements!(r::syntax::DirectiveKind: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::DirectiveKind => r::syntax::DirectiveKind: Callout LeadingOption Verb);
}

mod syntax_flag {
    use crate::*;
    implements!(r::syntax::Flag: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::Flag => r::syntax::Flag:
        AsciiDigit AsciiPosix AsciiSpace AsciiWord ByteLevel CaseInsensitive ClusterLevel ClusterSegments
        DefaultWordBoundaries DotMatchesNewLine DuplicateNames IgnoreWhitespace MultiLine NamedCapturesOnly
        ScalarLevel SwapGreed WordSegments
    );
}

mod syntax_greed {
    use crate::*;
    implements!(r::syntax::Greed: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::Greed => r::syntax::Greed: Greedy Lazy Possessive);
}

mod syntax_group {
    use crate::*;
    implements!(r::syntax::Group: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_body(this: r::syntax::Group) -> r::syntax::Node { this.body }
    fn field_kind(this: r::syntax::Group) -> r::syntax::GroupKind { this.kind }
}

mod syntax_group_kind {
    use crate::*;
    implements!(r::syntax::GroupKind: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::GroupKind => r::syntax::GroupKind:
        AbsentRange AbsentRepeater Atomic AtomicScriptRun BranchReset Lookahead Lookbehind NegativeLookahead
        NegativeLookbehind NonAtomicLookahead NonAtomicLookbehind NonCapturing ScriptRun
    );
    fn balancing_variant(this: r::syntax::GroupKind) { if let r::syntax::GroupKind::Balancing { name, prior, .. } = this { let _: (Option<String>, String) = (name, prior); } }
    fn capture_variant(this: r::syntax::GroupKind) { if let r::syntax::GroupKind::Capture { number, name, .. } = this { let _: (usize, Option<String>) = (number, name); } }
    const _: fn(r::syntax::OptionChange) -> r::syntax::GroupKind = r::syntax::GroupKind::Options;
}

mod syntax_literal {
    use crate::*;
    implements!(r::syntax::Literal: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn named_variant(this: r::syntax::Literal) { if let r::syntax::Literal::Named { name, text, .. } = this { let _: (String, String) = (name, text); } }
    const _: fn(char) -> r::syntax::Literal = r::syntax::Literal::Char;
    const _: fn(u32) -> r::syntax::Literal = r::syntax::Literal::CodePoint;
    const _: fn(String) -> r::syntax::Literal = r::syntax::Literal::Quote;
    const _: fn(String) -> r::syntax::Literal = r::syntax::Literal::Sequence;
}

mod syntax_node {
    use crate::*;
    implements!(r::syntax::Node: Clone + Debug + Eq + PartialEq + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_kind(this: r::syntax::Node) -> r::syntax::NodeKind { this.kind }
    fn field_span(this: r::syntax::Node) -> Range<usize> { this.span }
}

mod syntax_node_kind {
    use crate::*;
    implements!(r::syntax::NodeKind: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::NodeKind => r::syntax::NodeKind:
        AnyCluster AnyScalar CodeUnit Dot Newline NotNewline ResetStart
    );
    const _: fn(Vec<r::syntax::Node>) -> r::syntax::NodeKind = r::syntax::NodeKind::Alternation;
    const _: fn(r::syntax::Anchor) -> r::syntax::NodeKind = r::syntax::NodeKind::Anchor;
    const _: fn(Box<r::syntax::Reference>) -> r::syntax::NodeKind = r::syntax::NodeKind::Backreference;
    const _: fn(Box<r::syntax::Bracket>) -> r::syntax::NodeKind = r::syntax::NodeKind::Bracket;
    const _: fn(Box<r::syntax::Reference>) -> r::syntax::NodeKind = r::syntax::NodeKind::Call;
    const _: fn(Vec<r::syntax::Node>) -> r::syntax::NodeKind = r::syntax::NodeKind::Concatenation;
    const _: fn(Box<r::syntax::Conditional>) -> r::syntax::NodeKind = r::syntax::NodeKind::Conditional;
    const _: fn(Box<r::syntax::Directive>) -> r::syntax::NodeKind = r::syntax::NodeKind::Directive;
    const _: fn(Box<r::syntax::Group>) -> r::syntax::NodeKind = r::syntax::NodeKind::Group;
    const _: fn(r::syntax::Literal) -> r::syntax::NodeKind = r::syntax::NodeKind::Literal;
    const _: fn(Box<r::syntax::OptionChange>) -> r::syntax::NodeKind = r::syntax::NodeKind::Options;
    const _: fn(Box<r::syntax::Property>) -> r::syntax::NodeKind = r::syntax::NodeKind::Property;
    const _: fn(Box<r::syntax::ClassRange>) -> r::syntax::NodeKind = r::syntax::NodeKind::Range;
    const _: fn(Box<r::syntax::Repetition>) -> r::syntax::NodeKind = r::syntax::NodeKind::Repetition;
    const _: fn(r::syntax::Shorthand) -> r::syntax::NodeKind = r::syntax::NodeKind::Shorthand;
    const _: fn(Vec<String>) -> r::syntax::NodeKind = r::syntax::NodeKind::Strings;
    const _: fn(Box<r::syntax::Wildcard>) -> r::syntax::NodeKind = r::syntax::NodeKind::Wildcard;
}

mod syntax_option_change {
    use crate::*;
    implements!(r::syntax::OptionChange: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_disable(this: r::syntax::OptionChange) -> Vec<r::syntax::Flag> { this.disable }
    fn field_enable(this: r::syntax::OptionChange) -> Vec<r::syntax::Flag> { this.enable }
    fn field_reset(this: r::syntax::OptionChange) -> bool { this.reset }
}

mod syntax_pattern {
    use crate::*;
    implements!(r::syntax::Pattern: Clone + Debug + Eq + FromStr<Err = r::Error> + PartialEq + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn parse(pattern: &str) -> Result<r::syntax::Pattern, r::Error> { r::syntax::Pattern::parse(pattern) }
    fn root<'this>(this: &'this r::syntax::Pattern) -> &'this r::syntax::Node { r::syntax::Pattern::root(this) }
    fn warnings<'this>(this: &'this r::syntax::Pattern) -> &'this [r::syntax::Warning] { r::syntax::Pattern::warnings(this) }
}

mod syntax_property {
    use crate::*;
    implements!(r::syntax::Property: Clone + Debug + Eq + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_class(this: r::syntax::Property) -> t::Class { this.class }
}

mod syntax_reference {
    use crate::*;
    implements!(r::syntax::Reference: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_recursion_level(this: r::syntax::Reference) -> Option<i64> { this.recursion_level }
    fn field_target(this: r::syntax::Reference) -> r::syntax::Target { this.target }
}

mod syntax_repetition {
    use crate::*;
    implements!(r::syntax::Repetition: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_greed(this: r::syntax::Repetition) -> r::syntax::Greed { this.greed }
    fn field_max(this: r::syntax::Repetition) -> Option<u32> { this.max }
    fn field_min(this: r::syntax::Repetition) -> u32 { this.min }
    fn field_operand(this: r::syntax::Repetition) -> r::syntax::Node { this.operand }
}

mod syntax_set_operator {
    use crate::*;
    implements!(r::syntax::SetOperator: Clone + Copy + Debug + PartialEq + Eq + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    constants!(r::syntax::SetOperator => r::syntax::SetOperator: Difference Intersection SymmetricDifference);
}

mod syntax_shorthand {
    use crate::*;
    implements!(r::syntax::Shorthand: Clone + Copy + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_class(this: r::syntax::Shorthand) -> t::BuiltinClass { this.class }
    fn field_negated(this: r::syntax::Shorthand) -> bool { this.negated }
}

mod syntax_target {
    use crate::*;
    implements!(r::syntax::Target: Clone + Debug + PartialEq + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn relative_variant(this: r::syntax::Target) { if let r::syntax::Target::Relative { offset, number, .. } = this { let _: (i64, usize) = (offset, number); } }
    const _: fn(String) -> r::syntax::Target = r::syntax::Target::Name;
    const _: fn(usize) -> r::syntax::Target = r::syntax::Target::Number;
}

mod syntax_warning {
    use crate::*;
    implements!(r::syntax::Warning: Clone + Debug + PartialEq + Eq + Display + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn message<'this>(this: &'this r::syntax::Warning) -> &'this str { r::syntax::Warning::message(this) }
    fn span(this: &r::syntax::Warning) -> Range<usize> { r::syntax::Warning::span(this) }
}

mod syntax_wildcard {
    use crate::*;
    implements!(r::syntax::Wildcard: Clone + Debug + Eq + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe);
    fn field_negated(this: r::syntax::Wildcard) -> bool { this.negated }
    fn field_pattern(this: r::syntax::Wildcard) -> String { this.pattern }
    fn field_property(this: r::syntax::Wildcard) -> t::Property { this.property }
}

mod in_root {
    use crate::*;
    fn escape(text: &str) -> String { r::escape(text) }
    const _: fn(r::ucd_tables::Class) -> t::Class = |class| class;
}
