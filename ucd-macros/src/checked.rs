//! Compiles a pattern at build time exactly as the program will at run time, so that it cannot fail then.

use ucd_engine::{Engine, Limits};
use ucd_syntax::ErrorKind;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::read::{self, Notation};

use crate::fault::Fault;
use crate::fields::{self, Field};
use crate::groups::{self, Group};
use crate::input::Pattern;
use crate::source::Source;

/// A pattern that is known to compile, with everything that its generated types depend on.
pub(crate) struct Checked {
    pub(crate) source: Source,
    pub(crate) is_linear: bool,
    /// The capture groups, from group 0.
    pub(crate) groups: Vec<Group>,
    pub(crate) fields: Vec<Field>,
}

impl Checked {
    pub(crate) fn new(pattern: &Pattern) -> syn::Result<Self> {
        let source = Source::new(pattern).map_err(|fault| fault.in_string(&pattern.text))?;
        let placed = |fault| source.as_written(fault).in_string(&pattern.text);
        let (groups, is_linear) = compile(&source).map_err(|error| match &pattern.flags {
            Some(flags) if error.kind() == ErrorKind::Flag => {
                syn::Error::new(flags.span(), error.message())
            }
            _ => placed(Fault::new(error.span(), error.message())),
        })?;
        let fields = fields::of(&groups, &source.text).map_err(placed)?;
        Ok(Self { source, is_linear, groups, fields })
    }
}

/// Repeats the steps of `RegexBuilder::build` with the default limits. Returns the groups, and whether the
/// pattern is linear.
fn compile(source: &Source) -> Result<(Vec<Group>, bool), ucd_syntax::Error> {
    let (limits, notation) = (Limits::default(), Notation::new(source.syntax, &source.flags));
    let budget = &mut SizeBudget::new(limits.size);
    let tree = read::pattern(&source.text, notation, budget, ucd_engine::compile_wildcard)?;
    let groups = groups::of(&tree);
    Ok((groups, Engine::new(tree, limits, None, budget)?.is_linear()))
}
