//! Everything that a regex engine, lexer or validator asks of Unicode, from static tables.
//!
//! ```
//! use ucd_tables::{Class, GeneralCategory, Script, ScriptExtensions, binary, grapheme, names};
//!
//! // Typed lookups take constant time.
//! assert_eq!(GeneralCategory::of('é'), GeneralCategory::LowercaseLetter);
//! assert!(ScriptExtensions::of('ー').contains(Script::Katakana));
//! assert!(binary::XID_START.contains('λ'));
//!
//! // A parser hands over the text of `\p{…}`, `[:…:]` or `\N{…}`.
//! let greek = Class::resolve("is-Greek")?;
//! assert_eq!(greek.to_string(), "Script_Extensions=Greek");
//! assert_eq!(greek.find("abc λόγος"), Some(4..14));
//! assert_eq!(names::lookup("greek small letter lamda")?.as_char(), Some('λ'));
//!
//! // A matcher asks at any byte offset.
//! assert_eq!(grapheme::next_boundary("e\u{301}x", 0), Some(3));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read a property that you know | [`binary`], [`enumerated`], [`mapping`], [`ScriptExtensions`], [`NumericValue`] |
//! | read a property by name | [`Property`] |
//! | resolve `\p{…}`, `[:…:]`, `\w` | [`Class`], [`BuiltinClass`] |
//! | resolve `\N{…}` | [`names`] |
//! | build `[…]` | [`CharSet`], [`FrozenSet`] |
//! | ignore case or spelling | [`case`], [`normalization`] |
//! | find boundaries | [`grapheme`], [`word`], [`sentence`], [`simple_word`], [`newline`] |
//! | match emoji, check scripts | [`EmojiSet`], [`is_script_run`] |
//!
//! Only [`CharSet`], [`FrozenSet`] and the functions that return a `Cow` allocate. No argument
//! makes anything panic. A program links only the tables that it touches.
//!
//! # Features
//! A feature that is off removes items, or turns a query into an error that names the feature. It
//! never changes an answer.
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `std` | yes | `alloc`, and AVX2 chosen at run time rather than at compile time |
//! | `alloc` | yes | the owned sets and strings |
//! | `all-data` | yes | `age`, `bidi`, `blocks`, `case`, `emoji`, `engine-classes`, `identifiers`, `layout`, `miscellaneous`, `names`, `normalization`, `numeric`, `scripts` and `segmentation` |
//! | `compact` | no | the smallest layouts, which are slower |
//! | `regex-syntax` | no | conversions to and from that crate's `ClassUnicode` |
//!
//! General_Category, the POSIX classes and the other binary properties of UTS #18 Level 1 are
//! always there.

#![no_std]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

pub mod binary;
#[cfg(feature = "case")]
pub mod case;
pub mod enumerated;
pub mod mapping;
#[cfg(feature = "names")]
pub mod names;
pub mod newline;
#[cfg(feature = "normalization")]
pub mod normalization;
pub mod simple_word;

mod alias_map;
mod ascii_only;
mod builtin;
mod category_group;
mod class;
#[cfg(feature = "emoji")]
mod emoji;
#[cfg(feature = "numeric")]
mod numeric;
mod property;
mod ranges;
mod resolve;
mod scan;
#[cfg(feature = "scripts")]
mod script_extensions;
#[cfg(feature = "scripts")]
mod script_run;
#[cfg(feature = "segmentation")]
mod segmentation;
#[cfg(feature = "alloc")]
mod set;
mod shared;
mod stored;
mod suggest;
mod text;
mod version;
mod window;

pub use ascii_only::AsciiOnly;
pub use builtin::{BuiltinClass, Flavor};
pub use category_group::CategoryGroup;
pub use class::{Class, ClusterRule};
#[cfg(feature = "emoji")]
pub use emoji::EmojiSet;
pub use enumerated::GeneralCategory;
#[cfg(feature = "scripts")]
pub use enumerated::Script;
#[cfg(feature = "numeric")]
pub use numeric::NumericValue;
#[cfg(feature = "names")]
pub use property::TextList;
pub use property::{NamedValue, Property, PropertyKind, Value, ValueSet};
pub use resolve::{ResolveError, ResolveErrorKind};
pub use scan::Runs;
#[cfg(feature = "scripts")]
pub use script_extensions::ScriptExtensions;
#[cfg(feature = "scripts")]
pub use script_run::is_script_run;
#[cfg(feature = "segmentation")]
pub use segmentation::{grapheme, sentence, word};
#[cfg(feature = "alloc")]
pub use set::{CharSet, FrozenSet};
pub use text::Text;
pub use version::{UNICODE_VERSION, Version};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
