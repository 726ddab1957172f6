//! Case folding and case conversion, of single characters and of whole texts.
//!
//! A *simple* mapping gives one character, and a *full* mapping up to three. Only the functions on
//! texts handle a final sigma, since that needs context. No function depends on a language, so the
//! Turkish `i` gets no special treatment.
//!
//! ```
//! use ucd_tables::case;
//!
//! assert_eq!(['Σ', 'ς'].map(case::simple_fold), ['σ', 'σ']);
//! assert_eq!(case::uppercase('ß'), "SS");
//! assert_eq!(case::to_lowercase("ΟΔΥΣΣΕΥΣ"), "οδυσσευς");
//! ```
//!
//! | To | One character | A text, without allocating | A text, as a `Cow` |
//! |---|---|---|---|
//! | fold | [`fold`], [`simple_fold`] | [`folded`] | [`to_folded`] |
//! | lower | [`lowercase`], [`simple_lowercase`] | [`lowercased`] | [`to_lowercase`] |
//! | upper | [`uppercase`], [`simple_uppercase`] | [`uppercased`] | [`to_uppercase`] |
//! | title | [`titlecase`], [`simple_titlecase`] | [`titlecased`] | [`to_titlecase`] |

mod conversions;
mod mappings;
#[cfg(feature = "segmentation")]
mod title;
#[cfg(feature = "alloc")]
mod to_case;

pub use conversions::{folded, lowercased, uppercased};
#[cfg(feature = "alloc")]
pub use conversions::{to_folded, to_lowercase, to_uppercase};
#[cfg(feature = "segmentation")]
pub use title::titlecased;
#[cfg(all(feature = "segmentation", feature = "alloc"))]
pub use title::to_titlecase;

pub use crate::properties::case::{
    equivalents, equivalents_u32, fold, fold_u32, lowercase, lowercase_u32, simple_fold,
    simple_fold_u32, simple_lowercase, simple_lowercase_u32, simple_titlecase,
    simple_titlecase_u32, simple_uppercase, simple_uppercase_u32, titlecase, titlecase_u32,
    uppercase, uppercase_u32,
};
