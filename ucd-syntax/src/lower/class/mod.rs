//! Evaluates the classes of the native syntax, at both levels.

mod cluster;
mod lone;
mod scalar;
mod wildcard;

use std::ops::Range;

use ucd_tables::Class;

pub use lone::LoneClass;

use crate::ast::{Node, NodeKind, Options};
use crate::limits::SizeBudget;
use crate::tree::Evaluator;

/// What evaluating a class needs, at either level.
pub(super) struct ClassReader<'a> {
    pub(super) options: Options,
    pub(super) budget: &'a mut SizeBudget,
    pub(super) wildcards: Wildcards,
}

/// How a wildcard's own pattern is read and compiled.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wildcards {
    /// Handed down, since whole patterns are read by the module above this one.
    pub(super) read: ReadPattern,
    pub(super) evaluator: Evaluator,
}

type ReadPattern = fn(
    &crate::ast::Pattern,
    &str,
    Options,
    &mut SizeBudget,
    Evaluator,
) -> Result<crate::tree::Tree, crate::Error>;

/// The property queries and built-in classes in `class`, in order, each with its span.
pub(super) fn named_classes(class: &Node) -> impl Iterator<Item = (&Node, Class)> {
    let mut unvisited = vec![class];
    std::iter::from_fn(move || {
        loop {
            let node = unvisited.pop()?;
            match &node.kind {
                NodeKind::Property(property) => return Some((node, property.class)),
                NodeKind::Shorthand(shorthand) => {
                    let class = shorthand.class.class();
                    return Some((
                        node,
                        class.negated().filter(|_| shorthand.negated).unwrap_or(class),
                    ));
                }
                NodeKind::Bracket(bracket) => {
                    let operands = bracket.operations.iter().flat_map(|(_, members)| members);
                    unvisited.extend(bracket.members.iter().chain(operands).rev());
                }
                _ => {}
            }
        }
    })
}

pub(crate) fn not_a_class(span: Range<usize>) -> crate::Error {
    let message =
        r"expected one class, such as `[a-z]`, `\p{Greek}` or `\w`; put several in brackets";
    crate::Error::new(crate::ErrorKind::NotAClass, span, message)
}
