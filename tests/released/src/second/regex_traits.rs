//! The traits and the macro that the second release added to `ucd-regex`, as a caller can use them.

mod haystack {
    use crate::*;
    fn of<H: r::Haystack + ?Sized>(_: &H) {}
    fn is_text_or_bytes(text: &str, bytes: &[u8]) { of(text); of(bytes); }
}

mod replacer {
    use crate::*;
    fn by_ref<R: r::Replacer>(this: &mut R) -> r::ReplacerRef<'_, R> { this.by_ref() }
}

mod bytes_replacer {
    use crate::*;
    struct Own;
    impl r::bytes::Replacer for Own { fn replace_append(&mut self, _: &r::bytes::Captures<'_>, _: &mut Vec<u8>) {} }
    fn replace_append(this: &mut dyn r::bytes::Replacer, groups: &r::bytes::Captures<'_>, out: &mut Vec<u8>) { this.replace_append(groups, out) }
    fn no_expansion(this: &mut dyn r::bytes::Replacer) -> Option<Cow<'_, [u8]>> { this.no_expansion() }
    fn by_ref<R: r::bytes::Replacer>(this: &mut R) -> r::bytes::ReplacerRef<'_, R> { this.by_ref() }
}

mod compose_captures {
    use crate::*;
    use r::compose::{Capture, CaptureList, Text};
    fn capture_bounds<C: Capture>(this: C, optional: C::Optional) -> (impl CaptureList + 'static, impl Capture) { (this, optional) }
    fn list_bounds<C: CaptureList>(this: C, optional: C::Optional, many: C::Many) -> (impl Sized + 'static, impl CaptureList, impl CaptureList) { (this, optional, many) }
    fn option<'t, C: Capture>(this: <Option<C> as Capture>::Value<'t>) -> Option<C::Value<'t>> { this }
    fn vec<'t, C: CaptureList>(this: <Vec<C> as Capture>::Value<'t>) -> Vec<C::Values<'t>> { this }
    fn one<'t, C: Capture>(this: <C as CaptureList>::Values<'t>) -> C::Value<'t> { this }
    fn none<'t>(this: <() as CaptureList>::Values<'t>) { this }
    implements!(Option<Text>: Capture<Optional = Option<Text>>);
    implements!(Vec<Text>: Capture<Optional = Option<Vec<Text>>>);
    implements!(Text: CaptureList<Optional = Option<Text>, Many = Vec<Text>>);
    implements!((): CaptureList<Optional = (), Many = ()>);

    /// For the tuple of these, and each shorter one down to a pair: it is a list, and parts that capture join to it.
    macro_rules! tuples {
        ($last:ident) => {};
        ($first:ident $($rest:ident)+) => {
            const _: () = {
                fn values<'t, $first: Capture, $($rest: Capture),+>(this: <($first, $($rest),+) as CaptureList>::Values<'t>) -> ($first::Value<'t>, $($rest::Value<'t>),+) { this }
                fn optional<$first: Capture, $($rest: Capture),+>(this: <($first, $($rest),+) as CaptureList>::Optional) -> (<$first as Capture>::Optional, $(<$rest as Capture>::Optional),+) { this }
                fn many<$first: Capture, $($rest: Capture),+>(this: <($first, $($rest),+) as CaptureList>::Many) -> Vec<($first, $($rest),+)> { this }
                fn is_part<$first: r::compose::Part, $($rest: r::compose::Part),+>(this: ($first, $($rest),+)) -> impl r::compose::Part { this }
                type $first = Text;
                $(type $rest = Text;)+
                implements!((r::compose::Pattern<$first>, $(r::compose::Pattern<$rest>),+): r::compose::Part<Captures = ($first, $($rest),+)>);
            };
            tuples!($($rest)+);
        };
    }
    tuples!(A B C D E F G H I J K L M N O P);
}

mod compose_part {
    use crate::*;
    use r::compose::{BuildError, CaptureList, Composed, Greed, Limits, Part, Pattern, Reference, Span, Text, Value};
    struct Own;
    impl Part for Own { type Captures = (); fn into_pattern(self) -> Pattern { r::compose::literal("") } }
    implements!(&'a str: Part<Captures = ()>);
    implements!(Cow<'a, str>: Part<Captures = ()>);
    implements!(String: Part<Captures = ()>);
    implements!(char: Part<Captures = ()>);
    fn reference<P: Part + Clone>(this: &P) -> impl Part<Captures = P::Captures> { this }
    type Optional<P> = <<P as Part>::Captures as CaptureList>::Optional;
    fn ascii_only<P: Part>(this: P, classes: t::AsciiOnly, yes: bool) -> Pattern<P::Captures> { this.ascii_only(classes, yes) }
    fn atomic<P: Part>(this: P) -> Pattern<P::Captures> { this.atomic() }
    fn build<P: Part>(this: P) -> Result<Composed<P::Captures>, BuildError> { this.build() }
    fn build_with<P: Part>(this: P, limits: Limits) -> Result<Composed<P::Captures>, BuildError> { this.build_with(limits) }
    fn capture(this: impl Part<Captures = Span>) -> Pattern<(Text, Span)> { this.capture() }
    fn capture_as(this: impl Part<Captures = ()>, reference: &Reference) -> Pattern<Text> { this.capture_as(reference) }
    fn capture_span(this: impl Part<Captures = Text>) -> Pattern<(Span, Text)> { this.capture_span() }
    fn case_insensitive<P: Part>(this: P, yes: bool) -> Pattern<P::Captures> { this.case_insensitive(yes) }
    fn default_greed<P: Part>(this: P, greed: Greed) -> Pattern<P::Captures> { this.default_greed(greed) }
    fn default_word_boundaries<P: Part>(this: P, yes: bool) -> Pattern<P::Captures> { this.default_word_boundaries(yes) }
    fn dot_matches_new_line<P: Part>(this: P, yes: bool) -> Pattern<P::Captures> { this.dot_matches_new_line(yes) }
    fn filter_map<P: Part, T: 'static, F>(this: P, transform: F) -> Pattern<Value<T>> where F: for<'t> Fn(<P::Captures as CaptureList>::Values<'t>) -> Option<T> + Send + Sync + 'static { this.filter_map::<T, F>(transform) }
    fn into_pattern<P: Part>(this: P) -> Pattern<P::Captures> { this.into_pattern() }
    fn level<P: Part>(this: P, level: r::Level) -> Pattern<P::Captures> { this.level(level) }
    fn map<P: Part, T: 'static, F>(this: P, transform: F) -> Pattern<Value<T>> where F: for<'t> Fn(<P::Captures as CaptureList>::Values<'t>) -> T + Send + Sync + 'static { this.map::<T, F>(transform) }
    fn multi_line<P: Part>(this: P, yes: bool) -> Pattern<P::Captures> { this.multi_line(yes) }
    fn one_or_more<P: Part>(this: P) -> Pattern<P::Captures> { this.one_or_more() }
    fn optional<P: Part>(this: P) -> Pattern<Optional<P>> { this.optional() }
    fn or(this: impl Part<Captures = Text>, other: impl Part<Captures = Span>) -> Pattern<(Option<Text>, Option<Span>)> { this.or(other) }
    fn repeated<P: Part>(this: P, counts: impl std::ops::RangeBounds<u32>) -> Pattern<Optional<P>> { this.repeated(counts) }
    fn then(this: impl Part<Captures = (Text, Span)>, next: impl Part<Captures = Text>) -> Pattern<(Text, Span, Text)> { this.then(next) }
    fn times<P: Part>(this: P, count: u32) -> Pattern<Optional<P>> { this.times(count) }
    fn without_captures(this: impl Part) -> Pattern { this.without_captures() }
    fn zero_or_more<P: Part>(this: P) -> Pattern<Optional<P>> { this.zero_or_more() }
    fn joins_any_parts(first: impl Part, second: impl Part, third: impl Part) -> impl Part { first.capture().then(second).or(third) }
}

#[cfg(feature = "macros")]
pub(crate) mod typed {
    use crate::*;
    r::regex! {
        pub static DATE: Date = r"(?<year>\d{4})(?:-(?<month>\d\d))?(x)";
        static TWICE: Twice = js, r"(?<letter>.)\1", "iu";
    }
    fn is_fields<'t, F: r::typed::Fields>(captures: F::Captures<'t>) -> impl Clone + Eq + Debug { captures }
    fn linear() -> &'static r::typed::LinearRegex<Date<'static>> { &DATE }
    fn backtracking() -> &'static r::typed::Regex<Twice<'static>> { &TWICE }
    fn captures<'t>(text: &'t str) -> Option<Date<'t>> { DATE.captures(text) }
    fn fields<'t>(this: Date<'t>) -> (&'t str, Option<&'t str>) { (this.year, this.month) }
    fn into_tuple<'t>(this: Date<'t>) -> (&'t str, &'t str, Option<&'t str>, &'t str) { this.into_tuple() }
    fn get_match<'t>(this: &Date<'t>) -> r::Match<'t> { this.get_match() }
    fn as_captures<'this, 't>(this: &'this Date<'t>) -> &'this r::Captures<'t> { this.as_captures() }
    fn expressions() -> [&'static r::Regex; 3] { [r::regex!(r"a").as_regex(), r::regex!(java, r"a++").as_regex(), r::regex!(js, r"a", "iu").as_regex()] }
    fn fields_of() -> [r::compose::Pattern<r::compose::FieldsOf<Date<'static>>>; 1] { [r::compose::fields_of(&DATE)] }
    fn fields_of_backtracking<F: r::typed::Fields>(this: &r::typed::Regex<F>) -> r::compose::Pattern<r::compose::FieldsOf<F>> { r::compose::fields_of(this) }
}
