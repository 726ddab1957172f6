//! Property names and case rules as other regex engines read them.
//!
//! [`Class::resolve`] takes every name that UTS #18 allows, however it is spelt. A program that
//! must behave as one particular engine has to refuse most of those, and to give some of the rest
//! another meaning. An [`Engine`] does both, on our version of Unicode.
//!
//! ```
//! use ucd_tables::engine::Engine;
//!
//! assert_eq!(Engine::Pcre2.resolve("greek")?.to_string(), "Script_Extensions=Greek");
//! assert_eq!(Engine::Rust.resolve("greek")?.to_string(), "Script=Greek");
//! assert_eq!(
//!     Engine::EcmaScript.resolve("greek").unwrap_err().to_string(),
//!     "unknown property `greek` in ECMAScript; did you mean Script=Greek?"
//! );
//! # Ok::<(), ucd_tables::ResolveError>(())
//! ```

// Each engine's module takes a query apart as that engine does, and lists the properties that it
// has. Scripts, blocks and other values are never listed: `lookup` finds them in our own maps and
// then checks the spelling, so a new version of Unicode needs no edit here.

#[cfg(feature = "case")]
mod canonicalize;
mod ecmascript;
mod java;
#[cfg(feature = "blocks")]
mod java_blocks;
mod lookup;
mod pcre2;
mod rust;
mod suggestions;

#[cfg(feature = "case")]
pub use canonicalize::Canonicalize;

use crate::classes::resolve::{Foreign, Part};
use crate::{Class, ResolveError};
use suggestions::Vocabulary;

/// A regex engine, with those of its flags that decide which names it has.
///
/// ```
/// use ucd_tables::engine::Engine;
///
/// assert!(!Engine::Java.resolve("Lower")?.contains('é'));
/// assert!(Engine::JavaUnicodeClasses.resolve("Lower")?.contains('é'));
/// # Ok::<(), ucd_tables::ResolveError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// ECMAScript 2025 with the `u` flag. Names are exact, and a script needs its key.
    EcmaScript,
    /// The same with the `v` flag, which adds the emoji properties of strings.
    EcmaScriptUnicodeSets,
    /// `java.util.regex` as from JDK 21. A script takes `Is` and means Script, a block takes `In`,
    /// and the POSIX classes are ASCII.
    Java,
    /// The same with `UNICODE_CHARACTER_CLASS`, under which the POSIX classes span Unicode.
    JavaUnicodeClasses,
    /// PCRE2 10.46. Names are loose, but only the short ones of the categories exist. A bare script
    /// takes in both its Script and its Script_Extensions.
    Pcre2,
    /// Rust's `regex` crate. Names are loose, and a bare script means Script.
    Rust,
}

/// Whether the pattern ignores case where the query stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Case {
    Sensitive,
    Ignored,
}

/// All that one [`Engine`] consists of.
struct Rules {
    resolve: fn(Part<'_>, Case) -> Result<Class, ResolveError>,
    vocabulary: &'static Vocabulary,
    foreign: Foreign,
}

impl Engine {
    /// Every one of them.
    pub const ALL: &'static [Self] = &[
        Self::EcmaScript,
        Self::EcmaScriptUnicodeSets,
        Self::Java,
        Self::JavaUnicodeClasses,
        Self::Pcre2,
        Self::Rust,
    ];

    /// Resolves the text between the braces of `\p{…}`, or the one letter of `\pL`.
    ///
    /// A negation inside the braces, which is PCRE2's `^` or the regex crate's `!=`, is applied.
    /// For `\P`, call [`Class::negated`].
    ///
    /// ```
    /// use ucd_tables::engine::Engine;
    ///
    /// assert!(Engine::Java.resolve("InLatin Extended-A")?.contains('ł'));
    /// let error = Engine::EcmaScript.resolve("sc=greek").unwrap_err();
    /// assert_eq!(error.span(), 3..8);
    /// assert!(error.suggestions().eq(["Greek"]));
    /// # Ok::<(), ucd_tables::ResolveError>(())
    /// ```
    ///
    /// # Errors
    /// If the engine would refuse the query, or the data for it is not there.
    #[inline]
    pub fn resolve(self, query: &str) -> Result<Class, ResolveError> {
        self.rules().apply(query, Case::Sensitive)
    }

    /// The same where the pattern ignores case.
    ///
    /// Java and PCRE2 then widen a few classes, such as `Lu` to all cased letters, and match the
    /// result as it is. ECMAScript and the regex crate resolve as ever, and leave it to the caller
    /// to close the class under case folding.
    ///
    /// ```
    /// use ucd_tables::engine::Engine;
    ///
    /// assert!(Engine::Pcre2.resolve_ignoring_case("Lu")?.contains('ĸ'));
    /// assert!(!Engine::Rust.resolve_ignoring_case("Lu")?.contains('ĸ'));
    /// # Ok::<(), ucd_tables::ResolveError>(())
    /// ```
    ///
    /// # Errors
    /// As for [`resolve`](Self::resolve).
    #[inline]
    pub fn resolve_ignoring_case(self, query: &str) -> Result<Class, ResolveError> {
        self.rules().apply(query, Case::Ignored)
    }

    /// On a constant variant, this links the rules of that engine alone.
    #[inline(always)]
    fn rules(self) -> &'static Rules {
        match self {
            Self::EcmaScript => &ecmascript::UNICODE,
            Self::EcmaScriptUnicodeSets => &ecmascript::UNICODE_SETS,
            Self::Java => &java::ASCII_CLASSES,
            Self::JavaUnicodeClasses => &java::UNICODE_CLASSES,
            Self::Pcre2 => &pcre2::RULES,
            Self::Rust => &rust::RULES,
        }
    }
}

impl Rules {
    #[inline]
    fn apply(&'static self, query: &str, case: Case) -> Result<Class, ResolveError> {
        (self.resolve)(Part::whole(query), case).map_err(|error| error.in_engine(&self.foreign))
    }
}
