//! The two typed regexes, which compile their pattern on first use.

use std::borrow::Cow;
use std::fmt::{self, Debug};
use std::iter::FusedIterator;
use std::marker::PhantomData;
use std::ops::Deref;
use std::sync::OnceLock;

use ucd_syntax::read::Reader;

use crate::linear::certain;
use crate::{RegexBuilder, SearchError, Syntax};

/// The struct that [`regex!`](crate::regex!) declares for the capture groups of a pattern.
///
/// Only that macro may implement this trait. The [module](super) has an example.
pub trait Fields: 'static {
    /// The struct of captures, borrowing from a text that lives for `'t`.
    type Captures<'t>: Clone + Eq + std::fmt::Debug;

    /// Builds the struct. `captures` must come from a match of this struct's pattern.
    #[doc(hidden)]
    fn from_captures(captures: crate::Captures<'_>) -> Self::Captures<'_>;
}

/// The regex that [`regex!`](crate::regex!) returns for a linear pattern. It dereferences to
/// [`crate::LinearRegex`], and its captures are the struct `F`.
///
/// ```
/// let number = ucd_regex::regex!(r"(?<digits>\d+)");
/// assert_eq!(number.find_iter("1, 22").count(), 2);
/// assert_eq!(number.replace_all("1, 22", "<$digits>"), "<1>, <22>");
/// assert_eq!(number.as_regex().captures_len(), 2);
/// ```
pub struct LinearRegex<F>(Lazy<crate::LinearRegex>, PhantomData<fn() -> F>);

impl<F: Fields> LinearRegex<F> {
    /// Returns the typed groups of the leftmost match.
    ///
    /// ```
    /// let setting = ucd_regex::regex!(r"(?<key>\w+)=(?<value>\w+)?");
    /// let found = setting.captures("größe=").unwrap();
    /// assert_eq!((found.key, found.value), ("größe", None));
    /// ```
    pub fn captures<'t>(&self, text: &'t str) -> Option<F::Captures<'t>> {
        self.captures_at(text, 0)
    }

    /// Returns the typed groups of the leftmost match at or after byte `start`. See
    /// [`find_at`](crate::Regex::find_at).
    ///
    /// ```
    /// let digit = ucd_regex::regex!(r"(?<digit>\d)");
    /// assert_eq!(digit.captures_at("1 2", 1).unwrap().digit, "2");
    /// ```
    pub fn captures_at<'t>(&self, text: &'t str, start: usize) -> Option<F::Captures<'t>> {
        self.0.get().captures_at(text, start).map(F::from_captures)
    }

    /// Returns the typed groups of a match of all of `text`.
    ///
    /// ```
    /// let word = ucd_regex::regex!("(?<stem>.+?)s?");
    /// assert_eq!(word.full_captures("cats").unwrap().stem, "cat");
    /// ```
    pub fn full_captures<'t>(&self, text: &'t str) -> Option<F::Captures<'t>> {
        self.0.get().full_captures(text).map(F::from_captures)
    }

    /// Iterates over the typed groups of each match.
    ///
    /// ```
    /// let size = ucd_regex::regex!(r"\d+(?<unit>\pL+)");
    /// assert!(size.captures_iter("3kg 40µm").map(|size| size.unit).eq(["kg", "µm"]));
    /// ```
    pub fn captures_iter<'t>(&self, text: &'t str) -> impl FusedIterator<Item = F::Captures<'t>> {
        self.0.get().captures_iter(text).map(F::from_captures)
    }

    /// Replaces the first match with what `replacement` returns for its typed groups.
    ///
    /// ```
    /// let quoted = ucd_regex::regex!("«(?<inside>.*?)»");
    /// assert_eq!(quoted.replace_with("«a» «b»", |found| found.inside), "a «b»");
    /// ```
    pub fn replace_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Cow<'t, str> {
        self.replacen_with(text, 1, replacement)
    }

    /// Replaces every match with what `replacement` returns for it. If there is none, the result borrows
    /// `text`.
    ///
    /// ```
    /// let joint = ucd_regex::regex!(r"_(?<letter>\pL)");
    /// assert_eq!(joint.replace_all_with("a_b_c", |found| found.letter.to_uppercase()), "aBC");
    /// ```
    pub fn replace_all_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Cow<'t, str> {
        self.replacen_with(text, 0, replacement)
    }

    /// Replaces the first `limit` matches, or all if `limit` is 0, with what `replacement` returns for each.
    ///
    /// ```
    /// let digit = ucd_regex::regex!(r"(?<digit>\d)");
    /// assert_eq!(digit.replacen_with("123", 2, |found| found.digit.repeat(2)), "11223");
    /// ```
    pub fn replacen_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        limit: usize,
        mut replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Cow<'t, str> {
        let replacement = |groups| replacement(F::from_captures(groups));
        certain(self.as_regex().0.replace_with(text, limit, replacement))
    }
}

/// The regex that [`regex!`](crate::regex!) returns for a pattern that needs backtracking. It dereferences to
/// [`crate::Regex`], and its captures are the struct `F`.
///
/// Every search returns a [`SearchError`] if it exceeds the default step or memory limit.
///
/// ```
/// let twice = ucd_regex::regex!(r"\b(?<word>\w+) \k<word>\b");
/// assert_eq!(twice.replace_all("the the end", "$word")?, "the end");
/// # Ok::<(), ucd_regex::SearchError>(())
/// ```
pub struct Regex<F>(Lazy<crate::Regex>, PhantomData<fn() -> F>);

impl<F: Fields> Regex<F> {
    /// Returns the untyped regex, whose groups go by number and by name.
    ///
    /// ```
    /// assert!(!ucd_regex::regex!(r"(.)\1").as_regex().is_linear());
    /// ```
    pub fn as_regex(&self) -> &crate::Regex {
        self.0.get()
    }

    /// Returns the typed groups of the leftmost match.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.captures("look")?.unwrap().letter, "o");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn captures<'t>(&self, text: &'t str) -> Result<Option<F::Captures<'t>>, SearchError> {
        self.captures_at(text, 0)
    }

    /// Returns the typed groups of the leftmost match at or after byte `start`. See
    /// [`find_at`](crate::Regex::find_at).
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.captures_at("coffee", 3)?.unwrap().letter, "e");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn captures_at<'t>(
        &self,
        text: &'t str,
        start: usize,
    ) -> Result<Option<F::Captures<'t>>, SearchError> {
        Ok(self.as_regex().captures_at(text, start)?.map(F::from_captures))
    }

    /// Returns the typed groups of a match of all of `text`.
    ///
    /// ```
    /// let repeated = ucd_regex::regex!(r"(?<unit>.+?)\1+");
    /// assert_eq!(repeated.full_captures("aabaab")?.unwrap().unit, "aab");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn full_captures<'t>(&self, text: &'t str) -> Result<Option<F::Captures<'t>>, SearchError> {
        Ok(self.as_regex().full_captures(text)?.map(F::from_captures))
    }

    /// Iterates over the typed groups of each match. The iterator ends after an error.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.captures_iter("coffee").last().unwrap()?.letter, "e");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn captures_iter<'t>(
        &self,
        text: &'t str,
    ) -> impl FusedIterator<Item = Result<F::Captures<'t>, SearchError>> {
        self.as_regex().captures_iter(text).map(|captures| captures.map(F::from_captures))
    }

    /// Replaces the first match with what `replacement` returns for its typed groups.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.replace_with("coffee", |found| found.letter)?, "cofee");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn replace_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.replacen_with(text, 1, replacement)
    }

    /// Replaces every match with what `replacement` returns for it. If there is none, the result borrows
    /// `text`.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.replace_all_with("coffee", |found| found.letter.to_uppercase())?, "coFE");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn replace_all_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.replacen_with(text, 0, replacement)
    }

    /// Replaces the first `limit` matches, or all if `limit` is 0, with what `replacement` returns for each.
    ///
    /// ```
    /// let doubled = ucd_regex::regex!(r"(?<letter>\w)\1");
    /// assert_eq!(doubled.replacen_with("aabbcc", 2, |found| found.letter)?, "abcc");
    /// # Ok::<(), ucd_regex::SearchError>(())
    /// ```
    pub fn replacen_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        limit: usize,
        mut replacement: impl FnMut(F::Captures<'t>) -> T,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.as_regex().0.replace_with(text, limit, |groups| replacement(F::from_captures(groups)))
    }
}

/// Implements what the two typed regexes share. Each wraps the untyped regex of the same name.
macro_rules! wrappers {
    ($($regex:ident),*) => {$(
        impl<F: Fields> $regex<F> {
            /// The macro has compiled these arguments with the same code, and chose this type by the result.
            #[doc(hidden)]
            pub const fn from_checked(pattern: &'static str, syntax: Syntax, flags: &'static str) -> Self {
                let reader = Reader::of(syntax);
                Self(Lazy { pattern, reader, flags, compiled: OnceLock::new() }, PhantomData)
            }
        }

        impl<F> Deref for $regex<F> {
            type Target = crate::$regex;

            #[inline]
            fn deref(&self) -> &crate::$regex {
                self.0.get()
            }
        }

        impl<F> fmt::Display for $regex<F> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(self.0.pattern)
            }
        }

        impl<F> fmt::Debug for $regex<F> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($regex)).field(&self.0.pattern).finish()
            }
        }
    )*};
}

wrappers!(LinearRegex, Regex);

/// A pattern that is compiled on first use, to an `R` that is `Regex` or `LinearRegex`.
struct Lazy<R> {
    pattern: &'static str,
    reader: Reader,
    flags: &'static str,
    compiled: OnceLock<R>,
}

impl<R: TryFrom<crate::Regex, Error: Debug>> Lazy<R> {
    #[inline]
    fn get(&self) -> &R {
        self.compiled.get_or_init(|| {
            let mut builder =
                RegexBuilder { reader: self.reader, ..RegexBuilder::new(self.pattern) };
            let built = builder.flags(self.flags).build();
            let regex = built.expect("the macro compiled this pattern");
            regex.try_into().expect("the macro found this pattern to be linear")
        })
    }
}
