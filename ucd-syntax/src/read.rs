//! Reads a pattern or a class, in whichever syntax it is written.

mod literal;

use std::fmt;
use std::ops::Range;

use ucd_tables::{CharSet, Class, case};

use self::literal::Body;
pub use self::literal::{ends_with_line_end, starts_with_line_end};
use crate::ast::{Flag, NodeKind, Options, Pattern};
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
                options.note_spacing(self.flags);
                Ok(options)
            }
            _ => {
                let message = format!(
                    "`{}` are not flags of the {} syntax; write what could stand in `(?…)`, such as `im` or `u-w`",
                    self.flags, self.syntax
                );
                Err(Error::new(ErrorKind::Flag, 0..0, message))
            }
        }
    }
}

/// The syntax tree of a pattern, and the options in force at its start. A pattern of another engine
/// has none.
pub(crate) fn syntax_tree(
    source: &str,
    mut notation: Notation<'_>,
) -> Result<Option<(Pattern, Options)>, Error> {
    let body = match notation.syntax {
        Syntax::Native => Body::Plain(0..source.len()),
        Syntax::Literal => literal::body(source)?,
        _ => return Ok(None),
    };
    Ok(Some(match body {
        Body::Plain(body) => {
            let options = notation.native_options()?;
            (Pattern::parse_body(source, body, options)?, options)
        }
        Body::MultiLine(body) => {
            notation.options.set(Flag::IgnoreWhitespace, true);
            let options = notation.native_options()?;
            if !options.has(Flag::IgnoreWhitespace) {
                let message = "the flags turn `x` off, which a multi-line literal needs; use `(?-x:…)` inside it";
                return Err(Error::new(ErrorKind::Flag, 0..0, message));
            }
            (Pattern::parse_lines(source, body, options)?, options)
        }
    }))
}

/// Reads a pattern. `budget` pays for its sets.
pub fn pattern(
    source: &str,
    notation: Notation<'_>,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
) -> Result<Tree, Error> {
    let Notation { syntax, flags, options } = notation;
    match syntax_tree(source, notation)? {
        Some((pattern, options)) => lower::lower(&pattern, source, options, budget, evaluator),
        None => foreign::pattern(source, syntax, flags, options, budget),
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
    let Notation { syntax, flags, options } = notation;
    Ok(match syntax_tree(source, notation)? {
        Some((pattern, options)) => {
            AnyClass::Native(lower::parsed_class(pattern, options, evaluator)?.into())
        }
        None => AnyClass::Foreign(foreign::class(source, syntax, flags, options)?),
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
