//! Turns a syntax tree into an [`Expr`], and refuses the constructs that no matcher here runs.

mod atom;
mod expr;
mod group;
mod literal;

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

pub(crate) use expr::{
    Backreference, Condition, Direction, Expr, ExprKind, Lookaround, Repeat, Shape, State,
};

use crate::class::Evaluator;
use crate::engine::Element;
use crate::limits::Allowance;
use crate::options::{Case, Options};
use crate::syntax::{Flag, Greed, GroupNames, Node, NodeKind, Pattern, Repetition};
use crate::{Error, Level};

type Result<T> = std::result::Result<T, Error>;

/// A whole pattern, lowered.
pub(crate) struct Lowered {
    pub(crate) root: Rc<Expr>,
    /// By number, from group 0.
    pub(crate) groups: Vec<Group>,
    /// The level whose boundaries a match may start at.
    pub(crate) start_level: Level,
    /// Whether any part can stop inside a cluster.
    pub(crate) splits_clusters: bool,
    /// The whole pattern.
    pub(crate) span: Range<usize>,
}

#[derive(Clone, Default)]
pub(crate) struct Group {
    /// The first body with this number, which is the one that a call runs.
    pub(crate) body: Option<Rc<Expr>>,
    /// Whether a backreference or a condition reads it.
    pub(crate) is_read: bool,
    pub(crate) is_called: bool,
    /// A `\K` inside it.
    reset: Option<Range<usize>>,
}

pub(crate) fn lower(
    pattern: &Pattern,
    source: &str,
    options: Options,
    allowance: &mut Allowance,
) -> Result<Lowered> {
    let start_level = start_level(pattern.root(), options);
    let mut lowering = Lowering {
        source,
        options,
        allowance,
        groups: vec![Group::default(); pattern.group_names.iter().len()],
        names: &pattern.group_names,
        elements: HashMap::new(),
        shares_numbers: pattern.shares_numbers,
        lookaround_depth: 0,
        calls_in_lookaround: false,
        last_reset: None,
        splits_clusters: start_level == Level::Scalar,
    };
    let root = Rc::new(lowering.node(pattern.root())?);
    lowering.groups[0].body = Some(Rc::clone(&root));
    lowering.groups[0].reset = lowering.last_reset.clone();
    lowering.check_called_resets()?;
    let Lowering { groups, splits_clusters, .. } = lowering;
    Ok(Lowered { root, groups, start_level, splits_clusters, span: 0..source.len() })
}

/// The level in force after the leading option groups.
fn start_level(root: &Node, mut options: Options) -> Level {
    for item in root.branches()[0].items() {
        let NodeKind::Options(change) = &item.kind else { break };
        options.apply(change);
    }
    options.level()
}

/// What an element was made from, so that each is built once.
#[derive(PartialEq, Eq, Hash)]
enum Origin<'p> {
    Class(&'p str, Options),
    Builtin(ucd_tables::Class, Options),
    Cluster(String, Case),
    Scalar(char, Case),
}

struct Lowering<'p, 'a> {
    source: &'p str,
    options: Options,
    allowance: &'a mut Allowance,
    groups: Vec<Group>,
    names: &'p GroupNames,
    elements: HashMap<Origin<'p>, Arc<Element>>,
    shares_numbers: bool,
    lookaround_depth: usize,
    calls_in_lookaround: bool,
    last_reset: Option<Range<usize>>,
    splits_clusters: bool,
}

impl Lowering<'_, '_> {
    fn evaluator(&mut self) -> Evaluator<'_> {
        Evaluator { options: self.options, allowance: self.allowance }
    }

    fn node(&mut self, node: &Node) -> Result<Expr> {
        let mut branches = Vec::new();
        for branch in node.branches() {
            branches.push(self.sequence(branch.items())?);
        }
        Ok(Expr::alternation(branches))
    }

    fn sequence(&mut self, mut items: &[Node]) -> Result<Expr> {
        let mut parts = Vec::new();
        while let [item, rest @ ..] = items {
            self.splits_clusters |= self.options.level() == Level::Scalar;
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
        Ok(Expr::concat(parts))
    }

    fn operand(&mut self, node: &Node) -> Result<Expr> {
        let outer = self.options;
        let expr = match &node.kind {
            NodeKind::Group(group) => self.group(&group.kind, &group.body, &node.span),
            NodeKind::Conditional(conditional) => self.conditional(conditional, &node.span),
            _ => self.atom(node),
        };
        self.options = outer;
        expr
    }

    #[inline(never)]
    fn repeat(&mut self, body: Expr, repetition: &Repetition, span: &Range<usize>) -> Result<Expr> {
        let greed = match (repetition.greed, self.options.has(Flag::SwapGreed)) {
            (Greed::Greedy, true) => Greed::Lazy,
            (Greed::Lazy, true) => Greed::Greedy,
            (greed, _) => greed,
        };
        // Only a repeated element is matched as one run.
        let body = match body.kind {
            ExprKind::Char(c) => self.scalar_element(c, Case::Sensitive, span)?,
            _ => body,
        };
        let repeat =
            Repeat { body, min: repetition.min, max: repetition.max, greed, span: span.clone() };
        Ok(Expr::new(ExprKind::Repeat(Box::new(repeat))))
    }
}
