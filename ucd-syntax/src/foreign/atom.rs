//! What a grammar makes of one atom of a pattern.

use crate::tree::Expr;

/// One item of a sequence, before any quantifier is applied.
#[derive(Clone)]
pub(super) enum Atom {
    Literal(u32),
    Repeatable(Expr),
    /// A node that may not have a quantifier.
    Fixed(Expr),
    /// A change of flags, which builds no node and may not have a quantifier.
    Nothing,
    /// Atoms that are written as one, such as a surrogate pair. A quantifier applies to the last.
    Several(Vec<Atom>),
}
