//! Macros for the methods that the `str` and `bytes` APIs share.

/// Implements the traits that convert a regex from and to its pattern.
macro_rules! pattern_conversions {
    ($regex:ident) => {
        impl std::str::FromStr for $regex {
            type Err = $crate::Error;

            #[inline]
            fn from_str(pattern: &str) -> Result<Self, $crate::Error> {
                Self::new(pattern)
            }
        }

        impl TryFrom<&str> for $regex {
            type Error = $crate::Error;

            #[inline]
            fn try_from(pattern: &str) -> Result<Self, $crate::Error> {
                Self::new(pattern)
            }
        }

        impl TryFrom<String> for $regex {
            type Error = $crate::Error;

            #[inline]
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

/// Defines methods that call the `Regex` method of the same name on `self.0`. After `=>` comes the item of
/// `crate::linear` that removes the `Result` from what that returns.
macro_rules! delegate {
    ($(
        #[$doc:meta]
        fn $name:ident$(<$a:lifetime $(, $b:lifetime)?>)?
        (&$($own:lifetime)? self $(, $arg:ident: $type:ty)*) -> $out:ty $(=> $wrap:ident)?;
    )*) => {$(
        #[$doc]
        #[doc = concat!("See [`Regex::", stringify!($name), "`].")]
        #[inline]
        pub fn $name$(<$a $(, $b)?>)?(&$($own)? self $(, $arg: $type)*) -> $out {
            $($crate::linear::$wrap)?(self.0.$name($($arg),*))
        }
    )*};
}

/// Implements a `LinearRegex` that wraps a `Regex` for `$text`. The calling module supplies `Regex`, `Match`,
/// `Captures` and `Replacer`.
macro_rules! linear_methods {
    ($text:ty) => {
        impl LinearRegex {
            /// Compiles a pattern with the default options of [`Regex::new`].
            ///
            /// # Errors
            /// If [`Regex::new`] would fail, or if the pattern is not [linear](Regex::is_linear).
            #[inline]
            pub fn new(pattern: &str) -> Result<Self, $crate::Error> {
                Regex::new(pattern)?.try_into()
            }

            /// Borrows this regex as a [`Regex`].
            pub fn as_regex(&self) -> &Regex {
                &self.0
            }

            $crate::methods::delegate! {
                /// Returns whether the pattern matches anywhere in `text`.
                fn is_match(&self, text: &$text) -> bool => certain;
                /// Returns whether there is a match at or after byte `start`.
                fn is_match_at(&self, text: &$text, start: usize) -> bool => certain;
                /// Returns whether the pattern can match all of `text`.
                fn is_full_match(&self, text: &$text) -> bool => certain;
                /// Returns the end of a match, as soon as one is known.
                fn shortest_match(&self, text: &$text) -> Option<usize> => certain;
                /// Returns the end of a match at or after byte `start`, as soon as one is known.
                fn shortest_match_at(&self, text: &$text, start: usize) -> Option<usize> => certain;
                /// Returns the leftmost match.
                fn find<'t>(&self, text: &'t $text) -> Option<Match<'t>> => certain;
                /// Returns the leftmost match at or after byte `start`.
                fn find_at<'t>(&self, text: &'t $text, start: usize) -> Option<Match<'t>> => certain;
                /// Returns the capture groups of the leftmost match.
                fn captures<'t>(&self, text: &'t $text) -> Option<Captures<'t>> => certain;
                /// Returns the capture groups of the leftmost match at or after byte `start`.
                fn captures_at<'t>(&self, text: &'t $text, start: usize) -> Option<Captures<'t>> => certain;
                /// Returns the capture groups of a match of all of `text`.
                fn full_captures<'t>(&self, text: &'t $text) -> Option<Captures<'t>> => certain;
                /// Returns the leftmost match, and writes its capture groups to `locations`.
                fn captures_read<'t>(&self, locations: &mut $crate::CaptureLocations, text: &'t $text)
                    -> Option<Match<'t>> => certain;
                /// Returns the leftmost match at or after byte `start`, and writes its groups to `locations`.
                fn captures_read_at<'t>(&self, locations: &mut $crate::CaptureLocations, text: &'t $text, start: usize)
                    -> Option<Match<'t>> => certain;
                /// Replaces the first match.
                fn replace<'t>(&self, text: &'t $text, replacement: impl Replacer)
                    -> std::borrow::Cow<'t, $text> => certain;
                /// Replaces every match.
                fn replace_all<'t>(&self, text: &'t $text, replacement: impl Replacer)
                    -> std::borrow::Cow<'t, $text> => certain;
                /// Replaces the first `limit` matches, or all of them if `limit` is 0.
                fn replacen<'t>(&self, text: &'t $text, limit: usize, replacement: impl Replacer)
                    -> std::borrow::Cow<'t, $text> => certain;
                /// Iterates over the non-overlapping matches, from left to right.
                fn find_iter<'r, 't>(&'r self, text: &'t $text) -> $crate::linear::Matches<'r, 't, $text> => Certain;
                /// Iterates over the capture groups of each match.
                fn captures_iter<'r, 't>(&'r self, text: &'t $text) -> $crate::linear::CaptureMatches<'r, 't, $text> => Certain;
                /// Iterates over the pieces of `text` that the matches separate.
                fn split<'r, 't>(&'r self, text: &'t $text) -> $crate::linear::Split<'r, 't, $text> => Certain;
                /// Splits `text` at the matches into at most `limit` pieces.
                fn splitn<'r, 't>(&'r self, text: &'t $text, limit: usize) -> $crate::linear::Split<'r, 't, $text> => Certain;
                /// Splits `text` at the matches, and pairs each piece with the match after it.
                fn split_with_delimiters<'r, 't>(&'r self, text: &'t $text)
                    -> $crate::linear::SplitWithDelimiters<'r, 't, $text> => Certain;
                /// Returns the pattern as it was given.
                fn as_str(&self) -> &str;
                /// Creates a reusable buffer for the offsets of capture groups.
                fn capture_locations(&self) -> $crate::CaptureLocations;
                /// Returns the number of capture groups, including group 0.
                fn captures_len(&self) -> usize;
                /// Returns how many groups take part in a match, if that never varies.
                fn static_captures_len(&self) -> Option<usize>;
            }

            /// Iterates over the names of the capture groups, from group 0. An unnamed group has `None`.
            pub fn capture_names(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
                self.0.capture_names()
            }
        }

        impl TryFrom<Regex> for LinearRegex {
            type Error = $crate::Error;

            /// Fails unless the pattern is [linear](Regex::is_linear). The error spans the construct that
            /// backtracks.
            #[inline]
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

/// Gives `$builder` a method for each option, which forwards to the `RegexBuilder` in its field `options`.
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
            cache_limit(bytes: usize),
            step_limit(steps: u64),
            memory_limit(bytes: usize)
        }

        impl $builder {
            /// Sets the function that is called at each callout. See [`crate::RegexBuilder::callout`].
            pub fn callout(
                &mut self,
                hook: impl Fn(&$crate::Callout<'_, $text>) -> $crate::CalloutAction
                + Send
                + Sync
                + 'static,
            ) -> &mut Self {
                self.options.hook = Some($crate::callout::UserHook::new(hook));
                self
            }
        }
    };
    ($builder:ident: $($option:ident($value:ident: $type:ty)),*) => {
        impl $builder {$(
            #[doc = concat!("Sets the option that [`crate::RegexBuilder::", stringify!($option), "`] describes.")]
            #[inline(always)]
            pub fn $option(&mut self, $value: $type) -> &mut Self {
                self.options.$option($value);
                self
            }
        )*}
    };
}

pub(crate) use {builder_options, delegate, linear_methods, pattern_conversions};
