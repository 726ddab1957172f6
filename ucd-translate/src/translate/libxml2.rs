//! Steers a pattern round two faults of libxml2, with which most XML Schemas are checked.
//!
//! It miscounts `{n,m}` in, on or beside a group, so small counts there are
//! written out. And where a repeated group ends a branch, it lets the other branches run into that
//! loop: `(ab)*|c` matches `cab`. An empty group after the loop keeps them apart.

use super::fault::Fault;
use super::node::{InsidePair, Node, Quantifier};
use super::rewrite::{Result, Rewriter};

/// The largest count that is written out.
const MOST_COPIES: u32 = 32;

impl Rewriter<'_> {
    /// `root` must be regular.
    pub(super) fn with_safe_loops(&mut self, root: Node) -> Result<Node> {
        let parts = root.into_parts();
        let is_flat = parts.iter().all(|part| matches!(part, Node::Step(_)) || run(part).is_some());
        // An exact count is also safe where one path leads to it: first, or after a fixed run of steps.
        let mut follows_step = true;
        let parts = parts.into_iter().map(|part| {
            let is_exact = run(&part).is_some_and(Quantifier::is_exact);
            let is_safe = is_flat || is_exact && follows_step;
            follows_step = is_exact || matches!(part, Node::Step(_));
            if is_safe { Ok(part) } else { self.without_counts(part) }
        });
        Ok(Node::sequence(parts.collect::<Result<Vec<_>>>()?))
    }

    fn without_counts(&mut self, node: Node) -> Result<Node> {
        let mut all = |nodes: Vec<Node>| -> Result<Vec<Node>> {
            nodes.into_iter().map(|node| self.without_counts(node)).collect()
        };
        let (body, quantifier @ Quantifier { min, max, .. }) = match node {
            Node::Sequence(parts) => return Ok(Node::sequence(all(parts)?)),
            Node::Choice(branches) => {
                return Ok(Node::choice(all(branches)?.into_iter().map(sealed)));
            }
            Node::Repeat(body, quantifier) => (sealed(self.without_counts(*body)?), quantifier),
            node => return Ok(node),
        };
        let copies = max.unwrap_or(min);
        if copies > MOST_COPIES {
            self.warn_of_fault(Fault::CountBesideGroup, &self.tree.span);
        }
        if !(2..=MOST_COPIES).contains(&copies) {
            return Ok(body.repeated(quantifier));
        }
        self.spend(copies as usize * body.descendants().count() / 2, &self.tree.span)?;
        let one_more =
            |rest, _| Node::sequence([body.clone(), rest]).repeated(Quantifier::OPTIONAL);
        let (required, rest) = match max {
            Some(max) => (min, (min..max).fold(Node::EMPTY, one_more)),
            None => (min - 1, body.clone().repeated(Quantifier::ONE_OR_MORE)),
        };
        Ok(Node::sequence((0..required).map(|_| body.clone()).chain([rest])))
    }
}

/// The quantifier of a repetition of one step.
fn run(node: &Node) -> Option<Quantifier> {
    match node {
        Node::Repeat(body, quantifier) if matches!(**body, Node::Step(_)) => Some(*quantifier),
        _ => None,
    }
}

fn sealed(branch: Node) -> Node {
    let last = if let Node::Sequence(parts) = &branch { parts.last() } else { Some(&branch) };
    let ends_in_loop = matches!(last, Some(Node::Repeat(body, quantifier))
        if quantifier.max != Some(1) && !matches!(**body, Node::Step(_)));
    Node::sequence(
        [branch]
            .into_iter()
            .chain(ends_in_loop.then_some(Node::Assertion("()", InsidePair::Holds))),
    )
}
