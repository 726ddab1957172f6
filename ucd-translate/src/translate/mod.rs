//! Writes a whole pattern for another engine, from its [semantic tree](ucd_syntax::tree).
//!
//! ```text
//! tree ──rewrite──> nodes that the target has ──print──> text, and the numbers of the groups
//! ```
//!
//! A target is a table (`targets`) of what its engine has and how that is spelt. One walk over the
//! tree (`rewrite`) keeps each construct that the table lists, emulates one that it lacks where that
//! is exact, and refuses the rest. The rewrites are shared by all targets, and lie in `looks`,
//! `word_marks`, `lookbehind`, `verbatim`, `repeats`, `references`, `history`, `ranges`, `cluster` and `directives`.
//! Many of them shrink to nothing once it is known what can stand beside them (`neighbors`), and
//! `caseless` shortens the result. `workarounds` then steers it round the known faults of the target's
//! engine. Where two engines differ in a way that no rewrite removes, the result carries a [`TranslationWarning`].
//!
//! Nothing here asks which syntax the tree came from.

mod case_rule;
mod caseless;
mod cluster;
mod cover;
mod directives;
mod fault;
mod history;
mod known;
mod libxml2;
mod lookbehind;
mod looks;
mod neighbors;
mod node;
mod print;
mod ranges;
mod references;
mod repeats;
mod rewrite;
mod sets;
mod size;
mod target;
mod targets;
mod translation;
mod verbatim;
mod word_marks;
mod workarounds;

pub use self::translation::{Difference, Translation, TranslationWarning};

use self::node::Slot;
use self::print::Obstacle;
use self::target::{Answer, Target};
use super::Dialect;
use ucd_syntax::tree::Tree;
use ucd_syntax::{Error, ErrorKind};

/// What a translation must match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// What the source finds.
    Search,
    /// Only the whole text.
    Whole,
}

/// How sets are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sets {
    /// By the target's names for them, where it has some.
    Named,
    /// In code points.
    Expanded,
}

/// Writes `tree`, which no pass may have simplified, in `dialect`.
pub fn translate(
    tree: &Tree,
    dialect: Dialect,
    extent: Extent,
    sets: Sets,
) -> Result<Translation, Error> {
    let Some(target) = targets::of(dialect) else {
        let message = format!("{dialect} holds one class, and no pattern; choose a regex dialect");
        return Err(Error::new(ErrorKind::Unsupported, tree.span.clone(), message));
    };
    if target.answer == Answer::WholeText && rewrite::extent_of(tree, extent) == Extent::Search {
        let message = format!("{dialect} cannot express a search; {ASK_FOR_WHOLE}");
        return Err(Error::new(ErrorKind::Unsupported, tree.span.clone(), message));
    }
    write(tree, target, extent, sets).map_err(|error| {
        let is_lifted = extent == Extent::Search
            && error.kind() == ErrorKind::Unsupported
            && write(tree, target, Extent::Whole, sets).is_ok();
        if !is_lifted {
            return error;
        }
        let message = format!("{}; or {ASK_FOR_WHOLE}, if that is what it is for", error.message());
        Error::new(error.kind(), error.span(), message)
    })
}

const ASK_FOR_WHOLE: &str = "ask for a test of the whole text (--whole)";

fn write(
    tree: &Tree,
    target: &'static Target,
    extent: Extent,
    sets: Sets,
) -> Result<Translation, Error> {
    let dialect = target.dialect;
    let rewritten = rewrite::rewrite(tree, target, extent, sets)?;
    let too_large = |message| Error::new(ErrorKind::Limit, tree.span.clone(), message);
    if target.limits.program.is_some_and(|program| !program.holds(&rewritten.root)) {
        return Err(too_large(format!(
            "the translation is more than {dialect} can compile; use smaller counts or fewer large classes"
        )));
    }
    let (pattern, numbers) = print::print(&rewritten, target)
        .map_err(|obstacle| too_large(explain(obstacle, target)))?;
    let groups = (1..tree.groups.len()).map(|group| numbers.get(&Slot(group)).copied()).collect();
    Ok(Translation {
        pattern,
        flags: rewritten.flags,
        groups,
        names: tree.names.iter().skip(1).map(|name| name.map(String::from)).collect(),
        warnings: rewritten.warnings,
    })
}

fn explain(obstacle: Obstacle, Target { dialect, limits, .. }: &Target) -> String {
    match obstacle {
        Obstacle::Length => rewrite::TOO_LONG.to_owned(),
        Obstacle::Nesting => format!(
            "{dialect} takes groups nested at most {} deep; flatten the pattern",
            limits.nesting
        ),
        Obstacle::Groups => {
            format!("{dialect} takes at most {} groups; use `(?:…)` for some", limits.groups)
        }
        Obstacle::Reference => format!(
            "{dialect} cannot refer to a group with so high a number; use `(?:…)` for some before it"
        ),
        Obstacle::SharedNumbers => {
            format!("{dialect} cannot number these groups as the source does; give each its own")
        }
    }
}
