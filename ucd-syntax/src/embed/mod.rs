//! Makes a whole pattern, in any syntax, a part of a larger native one.
//!
//! The part must keep its meaning, so its text cannot simply be pasted in.
//!
//! - A native part is parsed, and its syntax tree is changed (`native`): its groups are numbered after those
//!   before it, and its references and calls are renumbered to match. The result is printed in a group that
//!   sets the part's options.
//! - A part in another engine's syntax may have no exact or equally fast native spelling. So its semantic
//!   tree is [grafted](crate::lower::Graft) in, and the text holds only a placeholder: the part's translation
//!   if that is exact, and otherwise a callout, which cannot be compiled by mistake.
//!
//! A native part with its own newline convention is grafted too, since only the start of a pattern can
//! choose one.

mod native;
mod options;
mod place;

use std::sync::Arc;

use self::native::Renumbering;
pub use self::place::Place;
use crate::ast::{Flag, Options, Pattern};
use crate::limits::SizeBudget;
use crate::lower::{self, Graft};
use crate::read::{self, Notation};
use crate::tree::{Directive, EmptyMatch, Evaluator, Expr, ExprKind, Look, Tree};
use crate::{Callout, Error, ErrorKind, Greed, Level, Syntax};

/// The tag of the callout that is the placeholder for a part with no exact translation.
const UNTRANSLATED: &str = "untranslated";

/// Translates a tree exactly into the native syntax, for a place where `(?u)` is already in force. It
/// returns the pattern and the number that it gives each group, or `None` if no exact one exists.
pub type Translate = fn(&Tree) -> Option<(String, Vec<usize>)>;

/// A part that has been rewritten for its place in a larger pattern.
#[derive(Debug)]
pub struct Embedded {
    /// The part as one group in the native syntax.
    pub text: String,
    /// The number of capturing groups in `text`.
    pub captures: usize,
    /// The new number of each group of the part, starting with its group 1.
    pub numbers: Vec<usize>,
    /// The tree to use in place of `text`, if that is only a placeholder.
    pub graft: Option<Graft>,
}

/// Returns the level at whose boundaries a match of the pattern `source` may start.
pub fn start_level(source: &str, notation: Notation<'_>) -> Result<Level, Error> {
    Ok(match read::syntax_tree(source, notation)? {
        Some((pattern, options)) => lower::start_level(pattern.root(), options),
        None => Level::Scalar,
    })
}

/// Reads a pattern, and rewrites it for `place`. Its sets are charged to `budget`.
pub fn pattern(
    source: &str,
    notation: Notation<'_>,
    place: Place<'_>,
    budget: &mut SizeBudget,
    evaluator: Evaluator,
    translate: Translate,
) -> Result<Embedded, Error> {
    let mut tree = read::pattern(source, notation, budget, evaluator)?;
    check_can_be_part(&tree)?;
    if let Some((pattern, options)) = read::syntax_tree(source, notation)?
        && !native::chooses_line_ends(&pattern)
    {
        let renumbering = Renumbering::new(&pattern, &tree, place.groups_before);
        let numbers = (1..tree.groups.len()).map(|group| renumbering.number(group)).collect();
        let captures = renumbering.captures();
        let text = renumbering.write(options, place);
        return Ok(Embedded { text, captures, numbers, graft: None });
    }

    if notation.reader.syntax() == Syntax::Portable {
        unanchor(&mut tree.root);
    }
    let Place { options, default_greed, groups_before, relay } = place;
    adapt(&mut tree.root, default_greed, relay);
    let (text, numbers) = match exact_translation(&mut tree, translate) {
        Some(translation) => translation,
        None => (
            placeholder(source, notation.reader.syntax(), &tree)?,
            (1..tree.groups.len()).collect(),
        ),
    };
    let renumbering = Renumbering::new(&text, &tree, groups_before);
    let numbers = [0].into_iter().chain(numbers).map(|group| renumbering.number(group));
    let (numbers, captures) = (Vec::from_iter(numbers), renumbering.captures());
    let mut at_scalars = Options::default();
    at_scalars.set(Flag::ScalarLevel, true);
    let relay = &mut Callout::clone;
    let place = Place { options, default_greed: Greed::Greedy, groups_before, relay };
    Ok(Embedded {
        text: renumbering.write(at_scalars, place),
        captures,
        numbers: numbers[1..].into(),
        graft: Some(Graft::Pattern { tree: Box::new(tree), numbers }),
    })
}

/// Returns an error if `tree` has a construct that makes sense only in a whole pattern.
fn check_can_be_part(tree: &Tree) -> Result<(), Error> {
    let reject = |message| Err(Error::new(ErrorKind::Unsupported, tree.span.clone(), message));
    if tree.settings.empty_match != EmptyMatch::Allowed {
        return reject(
            "`(*NOTEMPTY)` and `(*NOTEMPTY_ATSTART)` speak of a whole match, so a part cannot have them; make the part take at least one character",
        );
    }
    for expr in tree.root.descendants() {
        let ExprKind::Directive(directive) = &expr.kind else { continue };
        match directive {
            Directive::Accept => {
                return reject(
                    "`(*ACCEPT)` would skip the parts after this one, and their captures; make what follows it optional instead",
                );
            }
            Directive::Callout(callout) if is_placeholder(callout) => {
                return reject(
                    "this regex was composed of a part that its text cannot express; use the composed pattern itself as the part",
                );
            }
            _ => {}
        }
    }
    Ok(())
}

/// Removes the implicit anchors of a portable pattern, since a part matches only a piece of the text.
fn unanchor(root: &mut Expr) {
    if let ExprKind::Concat(parts) = &mut root.kind {
        parts.retain(|part| !matches!(part.kind, ExprKind::Look(Look::TextStart | Look::TextEnd)));
    }
}

/// Gives greedy repetitions the `default_greed`, and replaces callouts through `relay`. Returns whether any
/// repetition has become possessive, which changes the shapes above it.
fn adapt(
    expr: &mut Expr,
    default_greed: Greed,
    relay: &mut dyn FnMut(&Callout) -> Callout,
) -> bool {
    let mut is_possessive = false;
    expr.for_each_child(|child| is_possessive |= adapt(child, default_greed, relay));
    match &mut expr.kind {
        ExprKind::Repeat(repeat) if repeat.greed == Greed::Greedy => {
            repeat.greed = default_greed;
            is_possessive |= default_greed == Greed::Possessive;
        }
        ExprKind::Around(around, body) if is_possessive => {
            *around = around.as_if_read_forwards(body.shape);
        }
        ExprKind::Directive(Directive::Callout(callout)) => *callout = Arc::new(relay(callout)),
        _ => {}
    }
    if is_possessive {
        expr.shape = expr.shape.irregular();
    }
    is_possessive
}

/// Returns a native pattern that means at scalar level what `tree` does, in any context, and its number for
/// each group.
fn exact_translation(tree: &mut Tree, translate: Translate) -> Option<(Pattern, Vec<usize>)> {
    // The translator assumes nothing about what lies around a pattern that is called.
    let is_called = std::mem::replace(&mut tree.groups[0].is_called, true);
    let translation = translate(tree);
    tree.groups[0].is_called = is_called;
    let (pattern, numbers) = translation?;
    Some((Pattern::parse(&pattern).ok()?, numbers))
}

/// Returns a placeholder: a callout that quotes the part, then an empty group for each of the part's groups.
fn placeholder(source: &str, syntax: Syntax, tree: &Tree) -> Result<Pattern, Error> {
    let braces = source.split(|c| c != '}').map(str::len).max().unwrap_or(0) + 1;
    let (open, close) = ("{".repeat(braces), "}".repeat(braces));
    let groups = "()".repeat(tree.groups.len() - 1);
    Pattern::parse(&format!("(?{open}{syntax}: {source} {close}[{UNTRANSLATED}]){groups}"))
}

fn is_placeholder(callout: &Callout) -> bool {
    matches!(callout, Callout::Contents { tag: Some(tag), .. } if tag == UNTRANSLATED)
}
