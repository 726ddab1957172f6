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
mod lowering;
mod place_graft;

use std::sync::Arc;

pub use self::class::LoneClass;
use self::class::Wildcards;
pub use self::graft::{Graft, Grafts};
use self::lowering::Lowering;
use crate::ast::{DirectiveKind, Flag, Layout, Node, NodeKind, Options, Pattern};
use crate::build::{Builder, Groups};
use crate::error::Result;
use crate::limits::SizeBudget;
use crate::sort::sort_by;
use crate::tree::recursion::empty_recursions;
use crate::tree::{Evaluator, Tree};
use crate::{Level, Warning, WarningKind};

/// Parses and lowers a pattern that starts with `options` in force. Its sets are charged to `budget`.
pub fn pattern(
    source: &str,
    options: Options,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
) -> Result<Tree> {
    let pattern = Pattern::parse_body(source, 0..source.len(), options, Layout::Plain)?;
    lower(&pattern, source, options, budget, evaluator)
}

/// Parses and lowers a pattern in which some groups are placeholders for `grafts`.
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

/// Evaluates a pattern that must be one class, after any option groups.
pub(crate) fn lone_class(
    pattern: Pattern,
    options: Options,
    evaluator: Evaluator,
) -> Result<LoneClass> {
    LoneClass::new(pattern, options, Wildcards { lower, evaluator })
}

/// Lowers `pattern`, which was parsed from `source` with `options` in force.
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
    let groups = Groups::new(Some(Arc::clone(&pattern.group_names)));
    let mut lowering = Lowering {
        source,
        options,
        grafts,
        builder: Builder::new(budget, groups, start_level(pattern.root(), options)),
        wildcards: Wildcards { lower, evaluator },
        ascii_literals: Vec::new(),
    };
    let root = lowering.node(pattern.root())?;
    let mut tree = lowering.builder.finish(root, source.len())?;
    tree.warnings.clone_from(&pattern.warnings);
    if tree.groups.iter().any(|group| group.is_called) {
        let calls = empty_recursions(&tree.group_bodies()).into_iter();
        tree.warnings.extend(calls.map(|span| Warning { span, kind: WarningKind::EmptyRecursion }));
        sort_by(&mut tree.warnings, |left, right| left.span.start.cmp(&right.span.start));
    }
    Ok(tree)
}

/// Returns the level that is in force after the option groups with which `root` starts.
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
