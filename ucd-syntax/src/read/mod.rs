//! Reads a pattern or a class, in whichever syntax it is written.

mod class;
mod literal;

use std::fmt;

pub use self::class::AnyClass;
pub use self::literal::{ends_with_line_end, starts_with_line_end};
use crate::ast::{Flag, Layout, NodeKind, Options, Pattern};
use crate::foreign::ReadForeign;
use crate::limits::SizeBudget;
use crate::tree::{Evaluator, Tree};
use crate::{Error, ErrorKind, Syntax, foreign, lower};

/// A [`Syntax`], together with the code that reads it.
///
/// Only [`Reader::of`] names the readers of other engines' syntaxes, so a program that holds the default
/// links none of them.
#[derive(Clone, Copy, Default)]
pub struct Reader {
    syntax: Syntax,
    foreign: Option<&'static dyn ReadForeign>,
}

impl Reader {
    /// Returns the reader of `syntax`. If that is a constant, no other reader is linked.
    #[inline(always)]
    pub const fn of(syntax: Syntax) -> Self {
        Self { syntax, foreign: foreign::reader(syntax) }
    }

    /// Returns the syntax that this reads.
    pub fn syntax(self) -> Syntax {
        self.syntax
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax.fmt(f)
    }
}

/// Everything about a pattern that is given outside its text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Notation<'a> {
    /// The reader of the syntax that the pattern is written in.
    pub reader: Reader,
    /// The letters that users of that syntax write beside a pattern.
    pub flags: &'a str,
    /// The options that a builder has set. Each stands for the flag of the same meaning.
    pub options: Options,
}

impl<'a> Notation<'a> {
    /// Creates a notation with no options but `flags`.
    #[inline(always)]
    pub fn new(syntax: Syntax, flags: &'a str) -> Self {
        Self { reader: Reader::of(syntax), flags, options: Options::default() }
    }

    /// Returns the options with the flags applied, as by `(?flags)`.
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
                    self.flags, self.reader.syntax
                );
                Err(Error::new(ErrorKind::Flag, 0..0, message))
            }
        }
    }
}

/// Parses a native pattern or a literal, and returns it with the options in force at its start.
pub(crate) fn native(
    source: &str,
    mut notation: Notation<'_>,
) -> Result<(Pattern, Options), Error> {
    let (body, layout) = match notation.reader.syntax {
        Syntax::Literal => literal::body(source)?,
        _ => (0..source.len(), Layout::Plain),
    };
    if layout == Layout::MultiLine {
        notation.options.set(Flag::IgnoreWhitespace, true);
    }
    let options = notation.native_options()?;
    if layout == Layout::MultiLine && !options.has(Flag::IgnoreWhitespace) {
        let message =
            "the flags turn `x` off, which a multi-line literal needs; use `(?-x:…)` inside it";
        return Err(Error::new(ErrorKind::Flag, 0..0, message));
    }
    Ok((Pattern::parse_body(source, body, options, layout)?, options))
}

/// Like [`native`], but returns `None` for the syntax of another engine, which has no syntax tree.
pub(crate) fn syntax_tree(
    source: &str,
    notation: Notation<'_>,
) -> Result<Option<(Pattern, Options)>, Error> {
    notation.reader.foreign.is_none().then(|| native(source, notation)).transpose()
}

/// Reads a pattern into its semantic tree. Its sets are charged to `budget`.
pub fn pattern(
    source: &str,
    notation: Notation<'_>,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
) -> Result<Tree, Error> {
    if let Some(reader) = notation.reader.foreign {
        return reader.pattern(source, notation.flags, notation.options, budget);
    }
    let (pattern, options) = native(source, notation)?;
    lower::lower(&pattern, source, options, budget, evaluator)
}

/// Reads a text that must be one class, after any option groups.
pub fn class(
    source: &str,
    notation: Notation<'_>,
    evaluator: Evaluator,
) -> Result<AnyClass, Error> {
    if let Some(reader) = notation.reader.foreign {
        return reader.class(source, notation.flags, notation.options).map(AnyClass::Foreign);
    }
    let (pattern, options) = native(source, notation)?;
    Ok(AnyClass::Native(lower::lone_class(pattern, options, evaluator)?.into()))
}
