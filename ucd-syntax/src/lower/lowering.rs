//! The state of the walk over a syntax tree, and its outer loop: branches, sequences and quantifiers.

use std::ops::Range;

use super::Grafts;
use super::class::{ClassReader, Wildcards};
use crate::ast::{Flag, Node, NodeKind, Options, Repetition};
use crate::build::{Builder, ClassKey};
use crate::error::Result;
use crate::tree::{ClassDef, ClassId, Expr, Repeat};
use crate::{Greed, Level};

pub(super) struct Lowering<'p> {
    pub(super) source: &'p str,
    /// The options in force at the node being lowered.
    pub(super) options: Options,
    /// The grafts whose placeholders have yet to be reached.
    pub(super) grafts: Grafts,
    pub(super) builder: Builder<'p>,
    pub(super) wildcards: Wildcards,
    /// The classes of the commonest literals, by level, case and byte, to save hashing each.
    pub(super) ascii_literals: Vec<Option<ClassId>>,
}

impl<'p> Lowering<'p> {
    /// Like [`Builder::intern`], for a class whose definition needs the options in force.
    pub(super) fn intern(
        &mut self,
        key: ClassKey<'p>,
        span: &Range<usize>,
        define: impl FnOnce(&mut Self) -> Result<ClassDef>,
    ) -> Result<ClassId> {
        match self.builder.find_class(&key) {
            Some(id) => Ok(id),
            None => define(self).and_then(|class| self.builder.add_class(Some(key), class, span)),
        }
    }

    pub(super) fn class_reader(&mut self) -> ClassReader<'_> {
        ClassReader {
            options: self.options,
            budget: self.builder.budget,
            wildcards: self.wildcards,
        }
    }

    pub(super) fn node(&mut self, node: &Node) -> Result<Expr> {
        let mut branches = Vec::new();
        for branch in node.branches() {
            branches.push(self.sequence(branch.items(), &branch.span)?);
        }
        Ok(Expr::alternation(branches, &node.span))
    }

    pub(super) fn sequence(&mut self, mut items: &[Node], span: &Range<usize>) -> Result<Expr> {
        let mut parts = Vec::new();
        while let [item, rest @ ..] = items {
            self.builder.splits_clusters |= self.options.level() == Level::Scalar;
            let taken = self.literals(items, &mut parts)?;
            if taken > 0 {
                items = &items[taken..];
                continue;
            }
            items = rest;
            match &item.kind {
                NodeKind::Options(change) => self.options.apply_supported(change, &item.span)?,
                NodeKind::Repetition(repetition) => {
                    let body = self.operand(&repetition.operand)?;
                    parts.push(self.repeat(body, repetition, &item.span)?);
                }
                _ => parts.push(self.operand(item)?),
            }
        }
        Ok(Expr::concat(parts, span))
    }

    pub(super) fn operand(&mut self, node: &Node) -> Result<Expr> {
        let outer = self.options;
        let expr = match &node.kind {
            _ if self.grafts.contains_key(&node.span.start) => self.graft(&node.span),
            NodeKind::Group(group) => self.group(&group.kind, &group.body, &node.span),
            NodeKind::Conditional(conditional) => self.conditional(conditional, &node.span),
            _ => self.atom(node),
        };
        self.options = outer;
        expr
    }

    #[inline(never)]
    pub(super) fn repeat(
        &mut self,
        body: Expr,
        repetition: &Repetition,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let greed = match (repetition.greed, self.options.has(Flag::SwapGreed)) {
            (Greed::Greedy, true) => Greed::Lazy,
            (Greed::Lazy, true) => Greed::Greedy,
            (greed, _) => greed,
        };
        self.builder.repeat(Repeat::new(body, repetition.min, repetition.max, greed), span)
    }
}
