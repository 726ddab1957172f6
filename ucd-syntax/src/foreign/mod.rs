//! Reads the syntaxes of other engines, straight into the [semantic tree](crate::tree).
//!
//! Three layers are shared. [`sets`] evaluates classes and [`groups`] numbers groups and resolves
//! references, and together they are a [`Builder`]. [`parser`] is the recursive descent through
//! alternation, sequence, quantifier and group, and asks a [`Grammar`] for what differs: escapes,
//! brackets, the openings of groups, and the rules of case, lookbehind and repetition. The `rust` syntax
//! takes its parser from regex-syntax, and shares only the builder.
//!
//! What a reference means can depend on groups that come after it: in ECMAScript, `\2` is octal unless
//! there are two. So a pattern with a reference is read twice, and the second reading knows the groups
//! of the first.

mod builder;
mod cursor;
mod escape;
mod flags;
mod groups;
mod java;
mod js;
mod parser;
mod pcre2;
mod portable;
mod rust;
mod sets;
mod syntax;

use std::ops::Range;

use ucd_tables::{CharSet, Class};

use self::builder::Builder;
use self::flags::{Flags, Letters};
use self::parser::{Grammar, Parser};
pub use self::syntax::{ParseSyntaxError, Syntax};
use crate::ast::Options;
use crate::limits::{self, SizeBudget};
use crate::tree::{Expr, Tree};
use crate::{Case, Error};

type Result<T> = std::result::Result<T, Error>;

/// The most readings. Each after the second learns the length of one more link in a chain of groups
/// that a lookbehind calls before they are written.
const MOST_READINGS: usize = 8;

/// All that one syntax consists of.
struct FrontEnd {
    letters: Letters,
    /// Reads the text.
    read: for<'p> fn(&'p str, Flags, &mut Builder<'_>) -> Result<Expr>,
    /// Adds what the flags and the syntax say of where a match may lie.
    place: fn(Expr, Flags, &mut Builder<'_>) -> Result<Expr>,
}

fn front_end(syntax: Syntax) -> &'static FrontEnd {
    match syntax {
        Syntax::Pcre2 => &pcre2::FRONT_END,
        Syntax::Java => &java::FRONT_END,
        Syntax::Js => &js::FRONT_END,
        Syntax::Rust => &rust::FRONT_END,
        Syntax::Portable => &portable::FRONT_END,
        Syntax::Native | Syntax::Literal => unreachable!("the native syntax is read by `lower`"),
    }
}

fn read<'b>(
    source: &str,
    front_end: &FrontEnd,
    flags: Flags,
    budget: &'b mut SizeBudget,
) -> Result<(Expr, Builder<'b>)> {
    limits::check_length(source)?;
    let mut builder = Builder::new(budget);
    let mut readings = 0;
    loop {
        let root = (front_end.read)(source, flags, &mut builder)?;
        readings += 1;
        match builder.groups.unsettled.take() {
            Some(error) if readings == MOST_READINGS => return Err(error),
            None if !builder.groups.has_guessed => return Ok((root, builder)),
            _ => builder = builder.start_again(),
        }
    }
}

pub(crate) fn pattern(
    source: &str,
    syntax: Syntax,
    flags: &str,
    options: Options,
    budget: &mut SizeBudget,
) -> Result<Tree> {
    let front_end = front_end(syntax);
    let flags = Flags::beside(syntax, front_end.letters, flags, options)?;
    let (root, mut builder) = read(source, front_end, flags, budget)?;
    let root = (front_end.place)(root, flags, &mut builder)?;
    builder.finish(root, 0..source.len())
}

/// One class in the syntax of another engine.
#[derive(Clone, Debug)]
pub struct ForeignClass {
    /// The text that it was read from.
    pub source: String,
    /// Its code points and strings.
    pub set: CharSet,
    /// How its strings are compared.
    pub case: Case,
    /// Its property queries, in order, each with its span.
    pub properties: Vec<(Range<usize>, Class)>,
}

pub(crate) fn class(
    source: &str,
    syntax: Syntax,
    flags: &str,
    options: Options,
) -> Result<ForeignClass> {
    let front_end = front_end(syntax);
    let flags = Flags::beside(syntax, front_end.letters, flags, options)?;
    let budget = &mut SizeBudget::new(limits::DEFAULT_SIZE);
    let (root, builder) = read(source, front_end, flags, budget)?;
    let (set, case) =
        builder.lone_set(&root).ok_or_else(|| crate::lower::not_a_class(0..source.len()))?;
    Ok(ForeignClass { source: source.into(), set, case, properties: builder.queries })
}
