//! Unicode Security Mechanisms (UTS #39): identifiers that look alike, or that mix scripts or digits.
//!
//! ```
//! use ucd_tables::security::{RestrictionLevel, are_confusable, is_mixed_script};
//!
//! let spoof = "p\u{430}ypal";
//! assert!(are_confusable(spoof, "paypal") && is_mixed_script(spoof));
//! assert_eq!(RestrictionLevel::of(spoof), RestrictionLevel::MinimallyRestrictive);
//! ```
//!
//! The published tables have all of this. If you generate your own from a source without
//! confusables.txt, the skeleton is left out; without IdentifierStatus.txt, [`RestrictionLevel::of`].

mod restriction;
mod scripts;
mod skeleton;

pub use restriction::RestrictionLevel;
pub use scripts::{ScriptSet, WritingSystem, is_mixed_script};

use super::script_run::DigitRun;

ucd_generated::if_confusables! {{
    pub use skeleton::{are_confusable, skeleton};
    #[cfg(feature = "alloc")]
    pub use skeleton::to_skeleton;
} else {}}

/// Whether the decimal digits of `text` come from more than one run of ten (UTS #39, section 5.3).
///
/// ```
/// use ucd_tables::security::has_mixed_numbers;
/// assert!(has_mixed_numbers("x1\u{662}") && !has_mixed_numbers("x12"));
/// ```
#[inline]
pub fn has_mixed_numbers(text: &str) -> bool {
    let mut digits = DigitRun::default();
    !text.chars().all(|character| digits.admits(character))
}
