//! Tells whether a pattern fits an engine whose compiled form has a limit.
//!
//! These engines write a counted repetition out, so a short pattern can be too large. Each model
//! errs on the side of refusing, and `conformance --engines` compiles the largest patterns that it
//! lets through.

use super::node::{Node, Quantifier, Test};
use super::sets::Step;
use super::target::Program;
use crate::pcre2_size;

/// What a program is made of, in the unit of its limit.
struct Model {
    limit: usize,
    step: fn(&Step) -> usize,
    /// A group, a branch, an assertion or an iteration.
    construct: usize,
    /// Whether a repetition of one step is a single instruction.
    counts_steps: bool,
}

impl Program {
    fn model(self) -> Model {
        match self {
            Self::Pcre2 => Model {
                limit: pcre2_size::MAX_BYTES,
                step: |step| step.pcre2_bytes,
                construct: pcre2_size::GROUP + 2,
                counts_steps: true,
            },
            // Its default `size_limit`, against the states that read a set in UTF-8.
            Self::RegexCrate => Model {
                limit: 10 << 20,
                step: |step| {
                    let bytes = |last: u32| char::from_u32(last).map_or(3, char::len_utf8);
                    let range = |range: std::ops::RangeInclusive<u32>| match bytes(*range.end()) {
                        1 => 16,
                        width if range.end() - range.start() < 0x400 => 24 * width,
                        width => 160 * width,
                    };
                    32 + step.set.ranges().map(range).sum::<usize>()
                },
                construct: 48,
                counts_steps: false,
            },
            Self::Libstdcxx => {
                Model { limit: 100_000, step: |_| 1, construct: 4, counts_steps: false }
            }
            Self::Native => Model {
                limit: ucd_syntax::limits::DEFAULT_SIZE,
                step: |_| 64,
                construct: 128,
                counts_steps: false,
            },
        }
    }

    pub(super) fn holds(self, root: &Node) -> bool {
        let model = self.model();
        model.size(root).saturating_add(4 * model.construct) <= model.limit
    }
}

impl Model {
    fn size(&self, node: &Node) -> usize {
        let sum = |nodes: &[Node], each: usize| {
            let sizes = nodes.iter().map(|node| self.size(node).saturating_add(each));
            sizes.fold(0, usize::saturating_add)
        };
        match node {
            Node::Step(step) => (self.step)(step),
            Node::Sequence(parts) => sum(parts, 0),
            Node::Choice(branches) => {
                sum(branches, self.construct / 2).saturating_add(self.construct)
            }
            Node::Group(_, body) => self.size(body).saturating_add(self.construct),
            Node::Conditional(test, branches) => {
                let test = match test {
                    Test::Lookaround(test) => self.size(test),
                    _ => 0,
                };
                sum(&**branches, self.construct).saturating_add(test)
            }
            Node::Repeat(body, Quantifier { min, max, .. }) => {
                let (required, optional) = (*min as usize, max.map_or(1, |max| max - min) as usize);
                match &**body {
                    Node::Step(step) if self.counts_steps && step.is_atom => {
                        (self.step)(step) + self.construct
                    }
                    _ => {
                        // Each copy of more than a step is a group, and an optional one is a branch.
                        let group =
                            if matches!(**body, Node::Step(_)) { 0 } else { self.construct };
                        let copy = self.size(body).saturating_add(group);
                        let optional = copy.saturating_add(self.construct).saturating_mul(optional);
                        copy.saturating_mul(required).saturating_add(optional)
                    }
                }
            }
            _ => self.construct,
        }
    }
}
