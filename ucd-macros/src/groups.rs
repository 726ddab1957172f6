//! Decides which groups are set in every match, and so are `&str` rather than `Option<&str>`.
//!
//! Changing an answer would break users' code, so the rule is fixed and purely syntactic, even where more
//! could be proved. A group is certain exactly when
//! - no alternation, repetition with a minimum of 0, negative lookaround, absent function or conditional
//!   encloses it,
//! - no other group shares its name or its number, and
//! - the pattern has no `(*ACCEPT)` and no balancing group.
//!
//! The walk is over the semantic tree before any pass has simplified it, where each of those constructs
//! is still a node, whatever the syntax.

use std::ops::Range;

use ucd_syntax::tree::{Condition, Directive, Enclosure, Expr, ExprKind, Tree};

pub(crate) struct Group {
    pub(crate) name: Option<String>,
    /// The span of the first group with this number.
    pub(crate) span: Range<usize>,
    pub(crate) presence: Presence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Presence {
    /// Every match sets it.
    Certain,
    Optional,
}

/// Lists the groups of `tree` from group 0, which is always certain.
pub(crate) fn of(tree: &Tree) -> Vec<Group> {
    let mut walk = Walk { places: vec![Vec::new(); tree.names.iter().len()], can_unset: false };
    walk.visit(&tree.root, Presence::Certain);
    let has_own_name = |name: Option<&str>| {
        name.and_then(|name| tree.names.numbers(name)).is_none_or(|numbers| numbers.len() == 1)
    };
    let group = |(number, name): (usize, Option<&str>)| {
        let places = &walk.places[number];
        let presence = match places[..] {
            _ if number == 0 => Presence::Certain,
            [(_, presence)] if has_own_name(name) && !walk.can_unset => presence,
            _ => Presence::Optional,
        };
        let span = places.first().map_or(&tree.span, |(span, _)| span).clone();
        Group { name: name.map(String::from), span, presence }
    };
    tree.names.iter().enumerate().map(group).collect()
}

struct Walk {
    /// For each group number, the span and presence of every group that has it. `(?|…)` can give it to
    /// several.
    places: Vec<Vec<(Range<usize>, Presence)>>,
    /// Whether there is an `(*ACCEPT)` or a balancing group.
    can_unset: bool,
}

impl Walk {
    fn visit(&mut self, expr: &Expr, presence: Presence) {
        let optional_if = |condition| if condition { Presence::Optional } else { presence };
        match &expr.kind {
            ExprKind::Capture(number, body) => {
                self.places[*number].push((expr.span.clone(), presence));
                self.visit(body, presence);
            }
            ExprKind::Concat(parts) => parts.iter().for_each(|part| self.visit(part, presence)),
            ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => self.visit(body, presence),
            ExprKind::Alternation(branches) => {
                branches.iter().for_each(|branch| self.visit(branch, Presence::Optional));
            }
            ExprKind::Repeat(repeat) => self.visit(&repeat.body, optional_if(repeat.min == 0)),
            ExprKind::Around(around, body) => self.visit(body, optional_if(around.negated)),
            ExprKind::Conditional(conditional) => {
                if let Condition::Matches(test) = &conditional.condition {
                    self.visit(test, Presence::Optional);
                }
                self.visit(&conditional.yes, Presence::Optional);
                self.visit(&conditional.no, Presence::Optional);
            }
            ExprKind::Enclosed(enclosure, body) => match **enclosure {
                Enclosure::Balance { capture, .. } => {
                    self.can_unset = true;
                    if let Some(number) = capture {
                        self.places[number].push((expr.span.clone(), Presence::Optional));
                    }
                    self.visit(body, Presence::Optional);
                }
                // The body is a subroutine call, which contains no group.
                Enclosure::Return(_) => {}
                // PCRE2's `(*scs:…)` is a lookahead alone. Any other range is an absent function.
                Enclosure::Range => {
                    self.visit(body, optional_if(!matches!(body.kind, ExprKind::Around(..))));
                }
            },
            ExprKind::Directive(directive) => {
                self.can_unset |= matches!(directive, Directive::Accept);
            }
            // No wildcard arm, so that a new kind of node cannot hide its groups.
            ExprKind::Char(_)
            | ExprKind::Class(_)
            | ExprKind::Look(_)
            | ExprKind::Backreference(_)
            | ExprKind::Call(_)
            | ExprKind::ResetStart => {}
        }
    }
}
