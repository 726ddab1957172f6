//! The state that evaluating a class needs, at either level.

use ucd_tables::Class;

use crate::ast::{Node, NodeKind, Options, Pattern};
use crate::error::Result;
use crate::limits::SizeBudget;
use crate::tree::{Evaluator, Tree};

/// Evaluates classes under the options in force.
pub(crate) struct ClassReader<'a> {
    pub(crate) options: Options,
    pub(crate) budget: &'a mut SizeBudget,
    pub(crate) wildcards: Wildcards,
}

/// How a wildcard's own pattern is read and compiled.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wildcards {
    /// Lowers a whole pattern. It is passed in, as the module that defines it depends on this one.
    pub(crate) lower: LowerPattern,
    pub(crate) evaluator: Evaluator,
}

type LowerPattern = fn(&Pattern, &str, Options, &mut SizeBudget, Evaluator) -> Result<Tree>;

/// Returns the property queries and built-in classes in `class`, in order, each with its node.
pub(crate) fn named_classes(class: &Node) -> impl Iterator<Item = (&Node, Class)> {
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
