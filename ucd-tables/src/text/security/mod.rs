//! Detects identifiers that look alike, or that mix scripts or digits (UTS #39).
//!
//! ```
//! use ucd_tables::security::{RestrictionLevel, are_confusable, is_mixed_script};
//!
//! let spoof = "p\u{430}ypal";
//! assert!(are_confusable(spoof, "paypal") && is_mixed_script(spoof));
//! assert_eq!(RestrictionLevel::of(spoof), RestrictionLevel::MinimallyRestrictive);
//! ```
//!
//! If you generate your own tables, the skeleton functions need confusables.txt in the source, and
//! [`RestrictionLevel::of`] needs IdentifierStatus.txt. The published tables have both.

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

/// Returns whether `text` mixes decimal digits of different number systems (UTS #39, section 5.3).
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
