//! Turns the syntax tree of a native pattern into the [semantic tree](crate::tree).
//!
//! One walk from left to right carries the options in force, which an isolated group such as `(?i)`
//! changes and the end of a group restores. On the way it fuses literal scalars into clusters
//! (`literal`), evaluates classes (`class`), and resolves references (`group`).

mod absent;
mod atom;
mod bytes;
mod class;
mod graft;
mod group;
mod line;
mod literal;
mod recursion;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

pub use self::class::LoneClass;
pub(crate) use self::class::not_a_class;
use self::class::{ClassReader, Wildcards};
pub use self::graft::{Graft, Grafts};
pub(crate) use self::group::reset_in_lookaround;
use crate::ast::{DirectiveKind, Flag, Node, NodeKind, Options, Pattern, Repetition};
use crate::leading::{LeadingOptions, Newline};
use crate::limits::SizeBudget;
use crate::tree::{Class, ClassId, Evaluator, Expr, ExprKind, Group, Repeat, Shape, Tree};
use crate::{Case, Error, Greed, GroupNames, Level, Warning, WarningKind};

type Result<T> = std::result::Result<T, Error>;

/// Reads a pattern that starts with `options` in force. `budget` pays for its sets.
pub fn pattern(
    source: &str,
    options: Options,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
) -> Result<Tree> {
    lower(&Pattern::parse_with(source, options)?, source, options, budget, evaluator)
}

/// Reads a pattern in which some groups stand in for `grafts`.
pub fn with_grafts(
    source: &str,
    grafts: Grafts,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
) -> Result<Tree> {
    let (pattern, options) = (Pattern::parse(source)?, Options::default());
    let tree = lower_with_grafts(&pattern, source, options, grafts, budget, evaluator)?;
    graft::check_empty_iterations(&tree.root)?;
    Ok(tree)
}

/// Reads a pattern that must be one class, after any option groups.
pub(crate) fn parsed_class(
    pattern: Pattern,
    options: Options,
    evaluator: Evaluator,
) -> Result<LoneClass> {
    LoneClass::new(pattern, options, Wildcards { read: lower, evaluator })
}

pub(crate) fn lower(
    pattern: &Pattern,
    source: &str,
    options: Options,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
) -> Result<Tree> {
    lower_with_grafts(pattern, source, options, Grafts::new(), budget, evaluator)
}

fn lower_with_grafts(
    pattern: &Pattern,
    source: &str,
    options: Options,
    grafts: Grafts,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
) -> Result<Tree> {
    options.check_level(&(0..0))?;
    let start_level = start_level(pattern.root(), options);
    let mut lowering = Lowering {
        source,
        options,
        grafts,
        astral_departures: Vec::new(),
        leading: LeadingOptions::default(),
        budget,
        wildcards: Wildcards { read: lower, evaluator },
        groups: vec![GroupFacts::default(); pattern.group_names.iter().len()],
        names: &pattern.group_names,
        classes: Vec::new(),
        class_ids: HashMap::new(),
        ascii_literals: Vec::new(),
        shares_numbers: pattern.shares_numbers,
        lookaround_depth: 0,
        calls_in_lookaround: false,
        last_reset: None,
        splits_clusters: start_level != Level::Cluster,
    };
    let root = lowering.node(pattern.root())?;
    lowering.groups[0].reset = lowering.last_reset.clone();
    lowering.check_called_resets()?;
    let mut tree = Tree {
        root,
        classes: lowering.classes,
        groups: lowering.groups.iter().map(|group| group.uses).collect(),
        names: Arc::clone(&pattern.group_names),
        start_level,
        splits_clusters: lowering.splits_clusters,
        warnings: pattern.warnings.clone(),
        settings: lowering.leading.settings,
        astral_departures: lowering.astral_departures,
        span: 0..source.len(),
    };
    if tree.groups.iter().any(|group| group.is_called) {
        let calls = recursion::empty_recursions(&tree.group_bodies()).into_iter();
        tree.warnings.extend(calls.map(|span| Warning { span, kind: WarningKind::EmptyRecursion }));
        tree.warnings.sort_by_key(|warning| warning.span.start);
    }
    Ok(tree.finish())
}

/// What has been learnt of a group so far.
#[derive(Clone, Default)]
struct GroupFacts {
    uses: Group,
    /// That of the first body with this number, once it has closed.
    shape: Option<Shape>,
    /// A `\K` inside that body.
    reset: Option<Range<usize>>,
}

/// The level in force after the leading option groups.
pub(crate) fn start_level(root: &Node, mut options: Options) -> Level {
    for item in root.branches()[0].items() {
        match &item.kind {
            NodeKind::Options(change) => options.apply(change),
            NodeKind::Directive(it) if it.kind() == DirectiveKind::LeadingOption => {}
            _ => break,
        }
    }
    if options.has(Flag::ByteLevel) { Level::Byte } else { options.level() }
}

/// How a class was written, so that one that is written twice is evaluated once.
#[derive(PartialEq, Eq, Hash)]
enum Spelling<'p> {
    Class(&'p str, Options),
    Builtin(ucd_tables::Class, Options),
    /// By its key, so that equivalent literals are one class.
    Cluster(String, Case),
    /// CR LF or this scalar alone: `\r?\n` and `\r\n?`.
    LineEnd(char),
    Scalar(char, Case),
    Bytes(ucd_tables::CharSet),
    Line(Newline, line::LinePart, Level),
    /// The class at `index` of the graft whose stand-in is at `start`.
    Grafted {
        start: usize,
        index: usize,
    },
}

struct Lowering<'p, 'a> {
    source: &'p str,
    options: Options,
    /// Those whose stand-ins have yet to be reached.
    grafts: Grafts,
    /// The grafts that have [`Tree::astral_departures`].
    astral_departures: Vec<Range<usize>>,
    leading: LeadingOptions,
    budget: &'a mut SizeBudget,
    wildcards: Wildcards,
    groups: Vec<GroupFacts>,
    names: &'p GroupNames,
    classes: Vec<Class>,
    class_ids: HashMap<Spelling<'p>, ClassId>,
    /// The classes of the commonest literals, by level, case and byte, to save hashing each.
    ascii_literals: Vec<Option<ClassId>>,
    shares_numbers: bool,
    lookaround_depth: usize,
    calls_in_lookaround: bool,
    last_reset: Option<Range<usize>>,
    splits_clusters: bool,
}

impl Lowering<'_, '_> {
    fn class_reader(&mut self) -> ClassReader<'_> {
        ClassReader { options: self.options, budget: self.budget, wildcards: self.wildcards }
    }

    fn node(&mut self, node: &Node) -> Result<Expr> {
        let mut branches = Vec::new();
        for branch in node.branches() {
            branches.push(self.sequence(branch.items(), &branch.span)?);
        }
        Ok(Expr::alternation(branches, &node.span))
    }

    fn sequence(&mut self, mut items: &[Node], span: &Range<usize>) -> Result<Expr> {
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
        Ok(Expr::concat(parts, span))
    }

    fn operand(&mut self, node: &Node) -> Result<Expr> {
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
    fn repeat(&mut self, body: Expr, repetition: &Repetition, span: &Range<usize>) -> Result<Expr> {
        let greed = match (repetition.greed, self.options.has(Flag::SwapGreed)) {
            (Greed::Greedy, true) => Greed::Lazy,
            (Greed::Lazy, true) => Greed::Greedy,
            (greed, _) => greed,
        };
        // So that every repetition of one character has the same form.
        let body = match body.kind {
            ExprKind::Char(c) => Expr::new(
                ExprKind::Class(self.scalar_class(c, Case::Sensitive, &body.span)?),
                &body.span,
            ),
            _ => body,
        };
        Ok(Repeat::new(body, repetition.min, repetition.max, greed).into_expr(span))
    }
}
