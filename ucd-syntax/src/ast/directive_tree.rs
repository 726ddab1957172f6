//! The parts of the syntax tree that instruct the matcher.

pub(super) use crate::{Callout, Verb};

/// A backtracking verb, a callout or a leading `(*…)` option. Printing it shows its details.
///
/// ```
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
    /// What sort it is.
    ///
    /// ```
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

/// The sort of a [`Directive`], whose example shows one.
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
