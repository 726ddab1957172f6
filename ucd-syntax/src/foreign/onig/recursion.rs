//! Applies the rules of Oniguruma and Ruby to the calls of a finished pattern.

use crate::build::Builder;
use crate::error::Result;
use crate::foreign::flags::Flags;
use crate::tree::Expr;
use crate::tree::recursion::endless_recursion;
use crate::{Error, ErrorKind};

/// Checks the calls in `root`, and lets what they capture outlive them.
#[inline]
pub(super) fn finish(root: Expr, _: Flags, builder: &mut Builder<'_>) -> Result<Expr> {
    if !builder.groups.had_calls {
        return Ok(root);
    }
    builder.groups.all_uses_mut().for_each(|group| group.outlives_calls = true);
    let bodies = root.group_bodies(builder.groups.all_uses_mut().len());
    if let Some(span) = endless_recursion(&bodies) {
        let message = "this recursion never ends; consume a character before the call, and give the group a branch without it";
        return Err(Error::new(ErrorKind::Reference, span, message));
    }
    Ok(root)
}
