//! The parts of the syntax tree that instruct the matcher.

use crate::{Callout, Verb};

/// A backtracking verb, a callout or a leading `(*…)` option. To see its details, print the node that holds
/// it.
///
/// ```
/// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
/// use ucd_regex::syntax::{DirectiveKind, NodeKind, Pattern};
///
/// let pattern = Pattern::parse("(?C{log})")?;
/// let NodeKind::Directive(directive) = &pattern.root().kind else { unreachable!() };
/// assert_eq!(directive.kind(), DirectiveKind::Callout);
/// assert_eq!(pattern.to_string(), r#"(?C"log")"#);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Directive(pub(crate) Details);

impl Directive {
    /// Returns whether this is a verb, a callout or a leading option.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// # use ucd_regex::syntax::{DirectiveKind, NodeKind, Pattern};
    /// let pattern = Pattern::parse("(*SKIP)")?;
    /// let NodeKind::Directive(directive) = &pattern.root().kind else { unreachable!() };
    /// assert_eq!(directive.kind(), DirectiveKind::Verb);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn kind(&self) -> DirectiveKind {
        match self.0 {
            Details::Verb { .. } => DirectiveKind::Verb,
            Details::Callout(_) => DirectiveKind::Callout,
            Details::LeadingOption { .. } => DirectiveKind::LeadingOption,
        }
    }
}

/// The kind of a [`Directive`]. See that type for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DirectiveKind {
    /// A backtracking verb of PCRE: `(*PRUNE)`, `(*MARK:tag)`.
    Verb,
    /// A call to the host program, in PCRE's or Oniguruma's syntax: `(?C1)`, `(?{…})`.
    Callout,
    /// An option of PCRE that opens a pattern: `(*UTF)`, `(*LIMIT_MATCH=9)`.
    LeadingOption,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Details {
    Verb { verb: Verb, tag: Option<String> },
    Callout(Callout),
    LeadingOption { name: &'static str, limit: Option<u32> },
}
