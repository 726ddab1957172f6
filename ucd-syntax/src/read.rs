//! Reads a pattern or a class, in whichever syntax it is written.

use std::fmt;
use std::ops::Range;

use ucd_tables::{CharSet, Class, case};

use crate::ast::{NodeKind, Options, Pattern};
pub use crate::foreign::ForeignClass;
use crate::limits::SizeBudget;
use crate::lower::LoneClass;
use crate::tree::{Evaluator, Tree};
use crate::{Case, Error, ErrorKind, Syntax, Warning, foreign, lower};

/// All that is said of a pattern outside its text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Notation<'a> {
    /// What it is written in.
    pub syntax: Syntax,
    /// The letters that users of that syntax write beside a pattern.
    pub flags: &'a str,
    /// What a builder has set. Each stands for the flag of the same meaning.
    pub options: Options,
}

impl<'a> Notation<'a> {
    /// With no options but `flags`.
    pub fn new(syntax: Syntax, flags: &'a str) -> Self {
        Self { syntax, flags, options: Options::default() }
    }

    /// The options, changed as by `(?flags)`.
    fn native_options(self) -> Result<Options, Error> {
        let mut options = self.options;
        if self.flags.is_empty() {
            return Ok(options);
        }
        let group = Pattern::parse(&format!("(?{})", self.flags)).ok();
        let group = group.filter(|_| !self.flags.contains(['(', ')']));
        match group.as_ref().map(|group| &group.root().kind) {
            Some(NodeKind::Options(change)) if options.apply_supported(change, &(0..0)).is_ok() => {
                Ok(options)
            }
            _ => {
                let message = format_args!(
                    "`{}` are not flags of the native syntax; write what could stand in `(?…)`, such as `im` or `u-w`",
                    self.flags
                );
                Err(Error::new(ErrorKind::Flag, 0..0, message))
            }
        }
    }
}

/// Reads a pattern. `budget` pays for its sets.
pub fn pattern(
    source: &str,
    notation: Notation<'_>,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
) -> Result<Tree, Error> {
    match notation.syntax {
        Syntax::Native => lower::pattern(source, notation.native_options()?, budget, evaluator),
        syntax => foreign::pattern(source, syntax, notation.flags, notation.options, budget),
    }
}

/// One class, outside any pattern.
#[derive(Clone, Debug)]
pub enum AnyClass {
    /// In the native syntax, which has two levels.
    Native(Box<LoneClass>),
    /// In another engine's.
    Foreign(ForeignClass),
}

/// Reads a text that must be one class, after any option groups.
pub fn class(
    source: &str,
    notation: Notation<'_>,
    evaluator: Evaluator,
) -> Result<AnyClass, Error> {
    Ok(match notation.syntax {
        Syntax::Native => {
            AnyClass::Native(lower::class(source, notation.native_options()?, evaluator)?.into())
        }
        syntax => {
            AnyClass::Foreign(foreign::class(source, syntax, notation.flags, notation.options)?)
        }
    })
}

impl AnyClass {
    /// Its code points and strings at scalar level.
    pub fn set(&self) -> &CharSet {
        match self {
            Self::Native(class) => &class.set,
            Self::Foreign(class) => &class.set,
        }
    }

    /// The same, by value.
    pub fn into_set(self) -> CharSet {
        match self {
            Self::Native(class) => class.set,
            Self::Foreign(class) => class.set,
        }
    }

    /// How its strings are compared.
    pub fn case(&self) -> Case {
        match self {
            Self::Native(class) => class.case(),
            Self::Foreign(class) => class.case,
        }
    }

    /// Whether it matches all of `text`, at its own level.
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

    /// Its property queries, in order, each with its span.
    pub fn properties(&self) -> Vec<(Range<usize>, Class)> {
        match self {
            Self::Native(class) => class.properties().collect(),
            Self::Foreign(class) => class.properties.clone(),
        }
    }

    /// The places that other engines read differently.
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
