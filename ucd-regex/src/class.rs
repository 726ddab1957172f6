//! A character class on its own, outside any pattern.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use ucd_syntax::Case;
use ucd_syntax::read::{self, AnyClass, Notation};
use ucd_tables::{CharSet, Class};

use crate::syntax::Warning;
use crate::{Error, Syntax};

/// A character class, parsed and evaluated to a set.
///
/// The source is a bracketed class, a property, a built-in class such as `\w` or `.`, or one literal. Inline
/// flags such as `(?i)` may precede it. `Display` writes the class with canonical property names.
///
/// ```
/// use ucd_regex::CharClass;
///
/// let class = CharClass::new(r"(?i)[\p{greek}&&\p{Lu}]")?;
/// assert!(class.as_set().contains('λ'));
/// assert!(class.matches_cluster("Α\u{301}")?);
/// assert_eq!(class.to_string(), r"(?i)[\p{Script_Extensions=Greek}&&\p{General_Category=Uppercase_Letter}]");
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone)]
pub struct CharClass(AnyClass);

impl CharClass {
    /// Parses a class in the native syntax, and evaluates it to a set of code points and strings.
    ///
    /// ```
    /// # use ucd_regex::{CharClass, ErrorKind};
    /// assert!(CharClass::new("(?P)[[:alpha:]--[aeiou]]").is_ok());
    /// assert_eq!(CharClass::new("[a-z]+").unwrap_err().kind(), ErrorKind::NotAClass);
    /// ```
    ///
    /// # Errors
    /// If `class` does not parse, is not exactly one class, or exceeds a limit.
    pub fn new(class: &str) -> Result<Self, Error> {
        // `with_syntax` names the reader of every syntax, and would have them all compiled here.
        read::class(class, Notation::default(), ucd_engine::compile_wildcard).map(Self)
    }

    /// Parses a class in any [`Syntax`], under that syntax's `flags`.
    ///
    /// A class in another engine's syntax always matches scalar values, and displays as it was written.
    ///
    /// ```
    /// use ucd_regex::{CharClass, Syntax};
    ///
    /// assert_eq!(CharClass::with_syntax(r"\w", Syntax::Java, "")?.as_set().count(), 63);
    /// assert_eq!(CharClass::with_syntax(r"\w", Syntax::Js, "iu")?.as_set().count(), 65);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `class` is not exactly one valid class, exceeds a limit, or has a flag that the syntax lacks.
    #[inline]
    pub fn with_syntax(class: &str, syntax: Syntax, flags: &str) -> Result<Self, Error> {
        read::class(class, Notation::new(syntax, flags), ucd_engine::compile_wildcard).map(Self)
    }

    /// Returns the code points and strings that the class matches at scalar level. Under `(?i)`, the strings
    /// are in their simple case folding.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// let class = CharClass::new(r"[a-f--c\q{ch}~~\q{ll}]")?;
    /// assert_eq!(class.as_set().count(), 5);
    /// assert!(class.as_set().contains_str("ll"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn as_set(&self) -> &CharSet {
        self.0.set()
    }

    /// Returns whether the class matches all of `cluster`, as it would in a pattern.
    ///
    /// The test is at cluster level unless the class starts with `(?u)`. Text of several grapheme clusters
    /// matches only if it is one of the class's strings.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// assert!(CharClass::new("[à-ÿ]")?.matches_cluster("e\u{301}")?);
    /// assert!(!CharClass::new("[a-z]")?.matches_cluster("e\u{301}")?);
    /// assert!(CharClass::new(r"[\u{F900}-\u{FAFF}]")?.matches_cluster(" ").is_err());
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the class is valid only at scalar level, such as a range with an endpoint that NFC maps outside it.
    pub fn matches_cluster(&self, cluster: &str) -> Result<bool, Error> {
        self.0.matches(cluster)
    }

    /// Returns whether `(?i)` applies to the class, so that its strings match in any case.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// assert!(CharClass::new(r"(?i)[\q{ch}]")?.is_case_insensitive());
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn is_case_insensitive(&self) -> bool {
        self.case() == Case::Folded
    }

    pub(crate) fn case(&self) -> Case {
        self.0.case()
    }

    /// Iterates over the properties that the class names, in order, each with its byte range in the source.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// let (span, class) = CharClass::new(r"[_\p{Greek}]")?.properties().next().unwrap();
    /// assert_eq!((span, class.to_string().as_str()), (2..11, "Script_Extensions=Greek"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn properties(&self) -> impl Iterator<Item = (Range<usize>, Class)> {
        self.0.properties().into_iter()
    }

    /// Returns a warning for each place in the class that other engines interpret differently.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// assert_eq!(CharClass::new("[a-z-[aeiou]]")?.warnings()[0].span(), 4..5);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn warnings(&self) -> &[Warning] {
        self.0.warnings()
    }
}

impl From<CharClass> for CharSet {
    fn from(class: CharClass) -> Self {
        class.0.into_set()
    }
}

impl FromStr for CharClass {
    type Err = Error;

    fn from_str(class: &str) -> Result<Self, Error> {
        Self::new(class)
    }
}

impl fmt::Display for CharClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for CharClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("CharClass").field(&self.to_string()).finish()
    }
}
