//! Unicode character properties, names and text algorithms for regex engines, lexers and
//! validators, from static `no_std` tables.
//!
//! ```
//! use ucd_tables::{Class, GeneralCategory, Script, ScriptExtensions, binary, grapheme, names};
//!
//! // Each property has a typed lookup.
//! assert_eq!(GeneralCategory::of('é'), GeneralCategory::LowercaseLetter);
//! assert!(ScriptExtensions::of('ー').contains(Script::Katakana));
//! assert!(binary::XID_START.contains('λ'));
//!
//! // A parser can resolve the text inside `\p{…}`, `[:…:]` or `\N{…}`.
//! let greek = Class::resolve("is-Greek")?;
//! assert_eq!(greek.to_string(), "Script_Extensions=Greek");
//! assert_eq!(greek.find("abc λόγος"), Some(4..14));
//! assert_eq!(names::lookup("greek small letter lamda")?.as_char(), Some('λ'));
//!
//! // A matcher can find a boundary from any byte offset.
//! assert_eq!(grapheme::next_boundary("e\u{301}x", 0), Some(3));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | look up a property known at compile time | [`binary`], [`enumerated`], [`mapping`], [`ScriptExtensions`], [`NumericValue`] |
//! | look up a property by name | [`Property`] |
//! | resolve `\p{…}`, `[:…:]`, `\w` | [`Class`], [`BuiltinClass`] |
//! | resolve `\N{…}` | [`names`] |
//! | build `[…]` | [`CharSet`], [`FrozenSet`] |
//! | resolve `\p{…}` as another engine does | [`engine`] |
//! | convert case, normalize, or compare texts | [`case`], [`normalization`] |
//! | find boundaries | [`grapheme`], [`word`], [`sentence`], [`simple_word`], [`newline`] |
//! | measure, cut or wrap a text for a terminal | [`width`], [`line`](mod@line) |
//! | match emoji, check scripts | [`EmojiSet`], [`is_script_run`] |
//! | detect spoofed identifiers | [`security`] |
//!
//! Only [`CharSet`], [`FrozenSet`] and the functions that return a `Cow` allocate. No function
//! panics, whatever its arguments. A program links only the tables that it uses.
//!
//! The most used properties, such as General_Category, Script, Alphabetic and XID_Start, are looked
//! up in constant time. The others take a short binary search.
//!
//! Scanning and segmentation also work on UTF-16 and on bytes that may not be valid UTF-8, through
//! methods such as [`Class::runs_bytes`] and modules such as [`grapheme::bytes`] and
//! [`word::utf16`].
//!
//! Functions take a `char`. Where surrogates matter, a `_u32` variant takes any code point.
//!
//! # Features
//! Turning a feature off removes items, or makes a query return an error that names the feature. It
//! never changes an answer.
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `std` | yes | `alloc`, and AVX2 chosen at run time rather than at compile time |
//! | `alloc` | yes | [`CharSet`], [`FrozenSet`] and the functions that return a `Cow` |
//! | `all-data` | yes | `age`, `bidi`, `blocks`, `case`, `emoji`, `engine-classes`, `identifiers`, `layout`, `line-break`, `miscellaneous`, `names`, `normalization`, `numeric`, `scripts`, `security`, `segmentation` and `width` |
//! | `compact` | no | smaller tables, which are somewhat slower |
//! | `regex-syntax` | no | conversions to and from that crate's `ClassUnicode` |
//!
//! General_Category, the POSIX classes and the other binary properties of UTS #18 Level 1 are
//! always available.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod classes;
mod layout;
mod properties;
mod support;
mod text;

pub use classes::ascii_only::AsciiOnly;
pub use classes::builtin::{BuiltinClass, Flavor};
pub use classes::class::{Class, ClusterRule};
pub use classes::engine;
pub use classes::resolve::{ResolveError, ResolveErrorKind};
#[cfg(feature = "alloc")]
pub use classes::set::{CharSet, FrozenSet};
pub use properties::category_group::CategoryGroup;
#[cfg(feature = "emoji")]
pub use properties::emoji::EmojiSet;
pub use properties::enumerated::GeneralCategory;
#[cfg(feature = "scripts")]
pub use properties::enumerated::Script;
#[cfg(feature = "names")]
pub use properties::names;
#[cfg(feature = "numeric")]
pub use properties::numeric::NumericValue;
#[cfg(feature = "names")]
pub use properties::property::TextList;
pub use properties::property::{NamedValue, Property, PropertyKind, Value, ValueSet};
#[cfg(feature = "scripts")]
pub use properties::script_extensions::ScriptExtensions;
pub use properties::{binary, enumerated, mapping};
pub use support::short_text::Text;
pub use support::version::{UNICODE_VERSION, Version};
#[cfg(feature = "case")]
pub use text::case;
#[cfg(feature = "normalization")]
pub use text::normalization;
pub use text::scan::{ByteRuns, Runs, Utf16Runs};
#[cfg(feature = "scripts")]
pub use text::script_run::is_script_run;
#[cfg(feature = "security")]
pub use text::security;
#[cfg(feature = "line-break")]
pub use text::segmentation::line;
#[cfg(feature = "segmentation")]
pub use text::segmentation::{grapheme, sentence, word};
#[cfg(feature = "width")]
pub use text::width;
pub use text::{newline, simple_word};

/// What ucd-engine shares with the tables. It promises nothing, and can change in any release.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "segmentation")]
    pub use crate::text::segmentation::GraphemeState;
    pub use crate::text::vector::{Instructions, Kernel, Lane, Vector, without_avx2};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
