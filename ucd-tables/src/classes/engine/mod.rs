//! Property names and case rules as other regex engines read them.
//!
//! [`Class::resolve`] accepts every name that UTS #18 allows, in any spelling. A program that must
//! behave like one particular engine has to reject most of those, and give some of the rest another
//! meaning. An [`Engine`] does both, using this crate's version of Unicode.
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

// Each engine's module parses a query as that engine does, and lists the properties that it has.
// Scripts, blocks and other values are never listed: `lookup` finds them in the generated maps and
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

/// A regex engine whose property names can be resolved, with any flag that changes those names.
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
    /// ECMAScript 2025 with the `v` flag, which adds the emoji properties of strings.
    EcmaScriptUnicodeSets,
    /// `java.util.regex` of JDK 21 and later. A script has the prefix `Is` and means Script, a
    /// block has the prefix `In`, and the POSIX classes are ASCII.
    Java,
    /// `java.util.regex` with `UNICODE_CHARACTER_CLASS`, which extends the POSIX classes to
    /// Unicode.
    JavaUnicodeClasses,
    /// PCRE2 10.47. Names match loosely, but categories have only their short names. A bare script
    /// matches by Script or Script_Extensions.
    Pcre2,
    /// Rust's `regex` crate. Names match loosely, and a bare script means Script.
    Rust,
}

/// Whether the pattern is case-insensitive at the query.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Case {
    Sensitive,
    Ignored,
}

/// The resolver and the error texts of one [`Engine`].
struct Rules {
    resolve: fn(Part<'_>, Case) -> Result<Class, ResolveError>,
    vocabulary: &'static Vocabulary,
    foreign: Foreign,
}

impl Engine {
    /// Every engine.
    pub const ALL: &'static [Self] = &[
        Self::EcmaScript,
        Self::EcmaScriptUnicodeSets,
        Self::Java,
        Self::JavaUnicodeClasses,
        Self::Pcre2,
        Self::Rust,
    ];

    /// Resolves the text inside `\p{…}`, or the letter of `\pL`, as this engine would.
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
    /// Returns an error if the engine would reject the query, or if its data is not compiled in.
    #[inline]
    pub fn resolve(self, query: &str) -> Result<Class, ResolveError> {
        self.rules().apply(query, Case::Sensitive)
    }

    /// Resolves a query as this engine would in a case-insensitive pattern.
    ///
    /// Java and PCRE2 widen a few classes, such as `Lu` to all cased letters, and need no further
    /// case folding. For ECMAScript and the regex crate this is the same as
    /// [`resolve`](Self::resolve), and the caller must take the case closure of the result.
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
    /// Returns the same errors as [`resolve`](Self::resolve).
    #[inline]
    pub fn resolve_ignoring_case(self, query: &str) -> Result<Class, ResolveError> {
        self.rules().apply(query, Case::Ignored)
    }

    /// Always inlined, so that a constant variant links only that engine's rules.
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
