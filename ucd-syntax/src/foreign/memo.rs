//! Remembers the classes that a pattern has had, so that one which is written again is not worked out, or
//! charged to the size limit, again. A generated pattern can have thousands of `\b` and `\w`.

use foldhash::HashMap;

use super::atom::Atom;
use super::flags::Flags;
use crate::tree::{Expr, ExprKind, Look};

/// The atoms so far, each by its flags and [`head`], with its whole text.
#[derive(Default)]
pub(super) struct ClassMemo<'p>(HashMap<(Flags, &'p str), (&'p str, Atom)>);

impl<'p> ClassMemo<'p> {
    /// Returns the atom at the offset `start` of `pattern` and its end, if it has occurred under these `flags`.
    #[inline]
    pub(super) fn recall(
        &self,
        pattern: &'p str,
        start: usize,
        flags: Flags,
    ) -> Option<(Atom, usize)> {
        let rest = &pattern[start..];
        let (text, atom) =
            self.0.get(&(flags, head(rest)?)).filter(|(text, _)| rest.starts_with(text))?;
        let mut atom = atom.clone();
        if let Atom::Repeatable(expr) | Atom::Fixed(expr) = &mut atom {
            expr.span = start..start + text.len();
        }
        Some((atom, start + text.len()))
    }

    /// Remembers `atom`, if it is a class or a word boundary. It is the first `length` bytes of `rest`.
    #[inline]
    pub(super) fn remember(&mut self, rest: &'p str, length: usize, flags: Flags, atom: &Atom) {
        if let Atom::Repeatable(Expr { kind, .. }) | Atom::Fixed(Expr { kind, .. }) = atom
            && matches!(
                kind,
                ExprKind::Class(_)
                    | ExprKind::Look(Look::SimpleWord { .. } | Look::WordWithMarks { .. })
            )
            && let Some(head) = head(rest)
        {
            self.0.insert((flags, head), (&rest[..length], atom.clone()));
        }
    }
}

/// Returns the start of the atom that begins `rest`, if that is one whose meaning cannot depend on what
/// follows it.
#[inline]
fn head(rest: &str) -> Option<&str> {
    match rest.as_bytes() {
        [b'[', ..] => rest.find(']').map(|end| &rest[..end]),
        [b'\\', b'p' | b'P', b'{', ..] => rest.find('}').map(|end| &rest[..end]),
        // Java has `\b{g}`.
        [b'\\', b'b', b'{', ..] => None,
        [b'\\', letter, ..] if b"bdhsw".contains(&letter.to_ascii_lowercase()) => Some(&rest[..2]),
        _ => None,
    }
}
