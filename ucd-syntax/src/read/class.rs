//! A class that stands alone, in any syntax.

use std::fmt;
use std::ops::Range;

use ucd_tables::{CharSet, Class, case};

use crate::foreign::ForeignClass;
use crate::lower::LoneClass;
use crate::{Case, Error, Warning};

/// One class, outside any pattern.
#[derive(Clone, Debug)]
pub enum AnyClass {
    /// A class in the native syntax, which has a meaning at both levels.
    Native(Box<LoneClass>),
    /// A class in another engine's syntax.
    Foreign(ForeignClass),
}

impl AnyClass {
    /// Returns the code points and strings of the class at scalar level.
    pub fn set(&self) -> &CharSet {
        match self {
            Self::Native(class) => &class.set,
            Self::Foreign(class) => &class.set,
        }
    }

    /// Converts the class into its code points and strings at scalar level.
    pub fn into_set(self) -> CharSet {
        match self {
            Self::Native(class) => class.set,
            Self::Foreign(class) => class.set,
        }
    }

    /// Returns how the strings of the class are compared.
    pub fn case(&self) -> Case {
        match self {
            Self::Native(class) => class.case(),
            Self::Foreign(class) => class.case,
        }
    }

    /// Returns whether the class matches all of `text`, at its own level.
    pub fn matches(&self, text: &str) -> Result<bool, Error> {
        match self {
            Self::Native(class) => class.matches(text),
            Self::Foreign(class) => {
                let folded = || String::from_iter(text.chars().map(case::simple_fold));
                let is_string = class.case == Case::Folded && text.chars().nth(1).is_some();
                Ok(class.set.contains_str(text) || is_string && class.set.contains_str(&folded()))
            }
        }
    }

    /// Returns the property queries in the class, in order, each with its span.
    pub fn properties(&self) -> Vec<(Range<usize>, Class)> {
        match self {
            Self::Native(class) => class.properties().collect(),
            Self::Foreign(class) => class.properties.clone(),
        }
    }

    /// Returns warnings about constructs that other engines read differently.
    pub fn warnings(&self) -> &[Warning] {
        match self {
            Self::Native(class) => class.pattern.warnings(),
            Self::Foreign(_) => &[],
        }
    }
}

impl fmt::Display for AnyClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Native(class) => class.pattern.fmt(f),
            Self::Foreign(class) => f.write_str(&class.source),
        }
    }
}
