//! What the types of regex have in common, written once.

/// Makes a regex from its pattern, and shows it as that.
macro_rules! pattern_conversions {
    ($regex:ident) => {
        impl std::str::FromStr for $regex {
            type Err = $crate::Error;

            fn from_str(pattern: &str) -> Result<Self, $crate::Error> {
                Self::new(pattern)
            }
        }

        impl TryFrom<&str> for $regex {
            type Error = $crate::Error;

            fn try_from(pattern: &str) -> Result<Self, $crate::Error> {
                Self::new(pattern)
            }
        }

        impl TryFrom<String> for $regex {
            type Error = $crate::Error;

            fn try_from(pattern: String) -> Result<Self, $crate::Error> {
                Self::new(&pattern)
            }
        }

        impl std::fmt::Display for $regex {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.as_str())
            }
        }

        impl std::fmt::Debug for $regex {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_tuple(stringify!($regex)).field(&self.as_str()).finish()
            }
        }
    };
}

/// The methods of a `LinearRegex` that wraps a `Regex` for `$text`. They name the `Regex`, `Match`,
/// `Captures` and `Replacer` of the module that calls this.
macro_rules! linear_methods {
    ($text:ty) => {
        impl LinearRegex {
            /// Compiles a pattern as [`Regex::new`] does.
            ///
            /// # Errors
            /// As there, and if the pattern is not [linear](Regex::is_linear).
            pub fn new(pattern: &str) -> Result<Self, $crate::Error> {
                Regex::new(pattern)?.try_into()
            }

            /// The same pattern as a [`Regex`].
            pub fn as_regex(&self) -> &Regex {
                &self.0
            }

            /// Whether there is a match: see [`Regex::is_match`].
            #[inline]
            pub fn is_match(&self, text: &$text) -> bool {
                $crate::linear::certain(self.0.is_match(text))
            }

            /// Whether there is one from byte `start`: see [`Regex::is_match_at`].
            #[inline]
            pub fn is_match_at(&self, text: &$text, start: usize) -> bool {
                $crate::linear::certain(self.0.is_match_at(text, start))
            }

            /// Whether the pattern can match all of `text`: see [`Regex::is_full_match`].
            #[inline]
            pub fn is_full_match(&self, text: &$text) -> bool {
                $crate::linear::certain(self.0.is_full_match(text))
            }

            /// The end of a match, as soon as one is known: see [`Regex::shortest_match`].
            #[inline]
            pub fn shortest_match(&self, text: &$text) -> Option<usize> {
                $crate::linear::certain(self.0.shortest_match(text))
            }

            /// The same, from byte `start`: see [`Regex::shortest_match_at`].
            #[inline]
            pub fn shortest_match_at(&self, text: &$text, start: usize) -> Option<usize> {
                $crate::linear::certain(self.0.shortest_match_at(text, start))
            }

            /// The leftmost match: see [`Regex::find`].
            #[inline]
            pub fn find<'t>(&self, text: &'t $text) -> Option<Match<'t>> {
                $crate::linear::certain(self.0.find(text))
            }

            /// The leftmost match from byte `start`: see [`Regex::find_at`].
            #[inline]
            pub fn find_at<'t>(&self, text: &'t $text, start: usize) -> Option<Match<'t>> {
                $crate::linear::certain(self.0.find_at(text, start))
            }

            /// Every match, from left to right: see [`Regex::find_iter`].
            #[inline]
            pub fn find_iter<'r, 't>(
                &'r self,
                text: &'t $text,
            ) -> $crate::linear::Matches<'r, 't, $text> {
                $crate::linear::Certain(self.0.find_iter(text))
            }

            /// The groups of the leftmost match: see [`Regex::captures`].
            #[inline]
            pub fn captures<'t>(&self, text: &'t $text) -> Option<Captures<'t>> {
                $crate::linear::certain(self.0.captures(text))
            }

            /// The groups of the leftmost match from byte `start`: see [`Regex::captures_at`].
            #[inline]
            pub fn captures_at<'t>(&self, text: &'t $text, start: usize) -> Option<Captures<'t>> {
                $crate::linear::certain(self.0.captures_at(text, start))
            }

            /// The groups of a match of all of `text`: see [`Regex::full_captures`].
            #[inline]
            pub fn full_captures<'t>(&self, text: &'t $text) -> Option<Captures<'t>> {
                $crate::linear::certain(self.0.full_captures(text))
            }

            /// The leftmost match, with its groups put in `locations`: see [`Regex::captures_read`].
            #[inline]
            pub fn captures_read<'t>(
                &self,
                locations: &mut $crate::CaptureLocations,
                text: &'t $text,
            ) -> Option<Match<'t>> {
                $crate::linear::certain(self.0.captures_read(locations, text))
            }

            /// The same, from byte `start`: see [`Regex::captures_read_at`].
            #[inline]
            pub fn captures_read_at<'t>(
                &self,
                locations: &mut $crate::CaptureLocations,
                text: &'t $text,
                start: usize,
            ) -> Option<Match<'t>> {
                $crate::linear::certain(self.0.captures_read_at(locations, text, start))
            }

            /// The groups of each match: see [`Regex::captures_iter`].
            #[inline]
            pub fn captures_iter<'r, 't>(
                &'r self,
                text: &'t $text,
            ) -> $crate::linear::CaptureMatches<'r, 't, $text> {
                $crate::linear::Certain(self.0.captures_iter(text))
            }

            /// The pieces before, between and after the matches: see [`Regex::split`].
            #[inline]
            pub fn split<'r, 't>(
                &'r self,
                text: &'t $text,
            ) -> $crate::linear::Split<'r, 't, $text> {
                $crate::linear::Certain(self.0.split(text))
            }

            /// The same, in at most `limit` pieces: see [`Regex::splitn`].
            #[inline]
            pub fn splitn<'r, 't>(
                &'r self,
                text: &'t $text,
                limit: usize,
            ) -> $crate::linear::Split<'r, 't, $text> {
                $crate::linear::Certain(self.0.splitn(text, limit))
            }

            /// Each piece, with the match that follows it: see [`Regex::split_with_delimiters`].
            #[inline]
            pub fn split_with_delimiters<'r, 't>(
                &'r self,
                text: &'t $text,
            ) -> $crate::linear::SplitWithDelimiters<'r, 't, $text> {
                $crate::linear::Certain(self.0.split_with_delimiters(text))
            }

            /// Replaces the first match: see [`Regex::replace`].
            pub fn replace<'t>(
                &self,
                text: &'t $text,
                replacement: impl Replacer,
            ) -> std::borrow::Cow<'t, $text> {
                $crate::linear::certain(self.0.replace(text, replacement))
            }

            /// Replaces every match: see [`Regex::replace_all`].
            pub fn replace_all<'t>(
                &self,
                text: &'t $text,
                replacement: impl Replacer,
            ) -> std::borrow::Cow<'t, $text> {
                $crate::linear::certain(self.0.replace_all(text, replacement))
            }

            /// Replaces the first `limit` matches, or all if that is 0: see [`Regex::replacen`].
            pub fn replacen<'t>(
                &self,
                text: &'t $text,
                limit: usize,
                replacement: impl Replacer,
            ) -> std::borrow::Cow<'t, $text> {
                $crate::linear::certain(self.0.replacen(text, limit, replacement))
            }

            /// The pattern as it was given: see [`Regex::as_str`].
            pub fn as_str(&self) -> &str {
                self.0.as_str()
            }

            /// Room for the groups of a match: see [`Regex::capture_locations`].
            pub fn capture_locations(&self) -> $crate::CaptureLocations {
                self.0.capture_locations()
            }

            /// The number of groups, with group 0: see [`Regex::captures_len`].
            pub fn captures_len(&self) -> usize {
                self.0.captures_len()
            }

            /// How many groups take part in every match: see [`Regex::static_captures_len`].
            pub fn static_captures_len(&self) -> Option<usize> {
                self.0.static_captures_len()
            }

            /// The name of each group: see [`Regex::capture_names`].
            pub fn capture_names(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
                self.0.capture_names()
            }
        }

        impl TryFrom<Regex> for LinearRegex {
            type Error = $crate::Error;

            /// Fails, at the construct to blame, unless the pattern is [linear](Regex::is_linear).
            fn try_from(regex: Regex) -> Result<Self, $crate::Error> {
                regex.0.check_linear().map(|()| Self(regex))
            }
        }

        impl From<LinearRegex> for Regex {
            fn from(linear: LinearRegex) -> Self {
                linear.0
            }
        }

        $crate::methods::pattern_conversions!(LinearRegex);
    };
}

/// Gives `$builder` each option of the `RegexBuilder` that is its field `options`.
macro_rules! builder_options {
    ($builder:ident, $text:ty) => {
        $crate::methods::builder_options! {
            $builder:
            syntax(syntax: $crate::Syntax),
            flags(letters: &str),
            level(level: $crate::Level),
            case_insensitive(yes: bool),
            multi_line(yes: bool),
            dot_matches_new_line(yes: bool),
            swap_greed(yes: bool),
            ignore_whitespace(yes: bool),
            named_captures_only(yes: bool),
            duplicate_names(yes: bool),
            default_word_boundaries(yes: bool),
            word_segments(yes: bool),
            ascii_only(classes: ucd_tables::AsciiOnly),
            size_limit(bytes: usize),
            step_limit(steps: u64),
            memory_limit(bytes: usize)
        }

        impl $builder {
            /// See [`crate::RegexBuilder::callout`].
            pub fn callout(
                &mut self,
                hook: impl Fn(&$crate::Callout<'_, $text>) -> $crate::CalloutAction
                + Send
                + Sync
                + 'static,
            ) -> &mut Self {
                self.options.hook = Some($crate::callout::Answer::new(hook));
                self
            }
        }
    };
    ($builder:ident: $($option:ident($value:ident: $type:ty)),*) => {
        impl $builder {$(
            #[doc = concat!("See [`crate::RegexBuilder::", stringify!($option), "`].")]
            pub fn $option(&mut self, $value: $type) -> &mut Self {
                self.options.$option($value);
                self
            }
        )*}
    };
}

pub(crate) use {builder_options, linear_methods, pattern_conversions};
