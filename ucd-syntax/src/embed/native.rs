//! Rewrites the syntax tree of a native part, so that its groups cannot clash with those of other parts.
//!
//! The part's groups lose their names, which another part may have too, and references use numbers. A call
//! to the whole pattern becomes a call to a new group around the part.

use super::Place;
use crate::Greed;
use crate::ast::{
    Condition, Details, Flag, GroupKind, Node, NodeKind, OptionChange, Options, Pattern, Reference,
    Target,
};
use crate::build::lines::{LeadingOptions, Newline};
use crate::tree::Tree;

/// Whether a leading option changes what ends a line.
pub(super) fn chooses_line_ends(pattern: &Pattern) -> bool {
    let mut leading = LeadingOptions::default();
    for item in pattern.root().branches()[0].items() {
        if let NodeKind::Directive(directive) = &item.kind
            && let Details::LeadingOption { name, limit } = directive.0
        {
            leading.apply(name, limit);
        }
    }
    leading.newline.unwrap_or_default() != Newline::Any || leading.line_break != Newline::Any
}

/// The numbers and names that the groups of a part get.
pub(super) struct Renumbering<'p> {
    pattern: &'p Pattern,
    /// The amount that is added to each group number.
    offset: usize,
    /// Whether the part calls itself, and so gets a group around it, whose number is `offset`.
    is_called: bool,
    /// Whether groups keep their names, behind a prefix. Only a name can say which groups a balancing
    /// group pops, or stand for several.
    needs_names: bool,
}

impl<'p> Renumbering<'p> {
    /// Plans the numbers for `pattern`, whose meaning is `tree`.
    pub(super) fn new(pattern: &'p Pattern, tree: &Tree, groups_before: usize) -> Self {
        let names = &pattern.group_names;
        let is_shared = |name| names.numbers(name).is_some_and(|numbers| numbers.len() > 1);
        let is_called = tree.groups[0].is_called;
        Self {
            pattern,
            offset: groups_before + usize::from(is_called),
            is_called,
            needs_names: names.iter().flatten().any(is_shared)
                || tree.groups.iter().any(|group| group.keeps_history),
        }
    }

    /// Returns the new number of `group`. Group 0 has one only if it is called.
    pub(super) fn number(&self, group: usize) -> usize {
        if group > 0 || self.is_called { group + self.offset } else { 0 }
    }

    /// Returns the number of capturing groups in the rewritten part.
    pub(super) fn captures(&self) -> usize {
        self.pattern.group_names.iter().len() - 1 + usize::from(self.is_called)
    }

    /// Prints the part as one group, with `options` in force at its start.
    pub(super) fn write(self, options: Options, place: Place<'_>) -> String {
        let (change, is_called) = (options.change_from(place.options), self.is_called);
        let mut root = self.pattern.root().clone();
        Rewriter { groups: self, options, place }.visit(&mut root);
        if is_called { format!("(?{change}:({root}))") } else { format!("(?{change}:{root})") }
    }

    fn rename(&self, name: &mut String) {
        *name = format!("_{}_{name}", self.offset);
    }

    fn retarget(&self, reference: &mut Reference) {
        let group = match &mut reference.target {
            Target::Name(name) if self.needs_names => return self.rename(name),
            Target::Name(name) => self.pattern.group_names.numbers(name).map_or(0, |it| it[0]),
            Target::Number(number) | Target::Relative { number, .. } => *number,
        };
        reference.target = Target::Number(self.number(group));
    }
}

struct Rewriter<'p, 'a> {
    groups: Renumbering<'p>,
    options: Options,
    place: Place<'a>,
}

impl Rewriter<'_, '_> {
    fn visit(&mut self, node: &mut Node) {
        let outer = self.options;
        self.rewrite(&mut node.kind);
        match &mut node.kind {
            NodeKind::Alternation(nodes) | NodeKind::Concatenation(nodes) => {
                nodes.iter_mut().for_each(|node| self.visit(node));
            }
            NodeKind::Repetition(repetition) => self.visit(&mut repetition.operand),
            NodeKind::Group(group) => {
                self.visit(&mut group.body);
                self.options = outer;
            }
            NodeKind::Conditional(conditional) => {
                if let Condition::Matches(test) = &mut conditional.condition {
                    self.visit(test);
                }
                self.visit(&mut conditional.yes);
                conditional.no.iter_mut().for_each(|no| self.visit(no));
                self.options = outer;
            }
            _ => {}
        }
    }

    /// Rewrites one node, and none below it.
    #[inline(never)]
    fn rewrite(&mut self, kind: &mut NodeKind) {
        match kind {
            NodeKind::Options(change) => self.change_options(change),
            NodeKind::Group(group) => self.open_group(&mut group.kind),
            // Under its own `(?U)`, the part has chosen its default.
            NodeKind::Repetition(repetition)
                if repetition.greed == Greed::Greedy && !self.options.has(Flag::SwapGreed) =>
            {
                repetition.greed = self.place.default_greed;
            }
            NodeKind::Backreference(reference) | NodeKind::Call(reference) => {
                self.groups.retarget(reference);
            }
            NodeKind::Conditional(conditional) => {
                if let Condition::Captured(reference) | Condition::InCall(reference) =
                    &mut conditional.condition
                {
                    self.groups.retarget(reference);
                }
            }
            NodeKind::Directive(directive) => match &mut directive.0 {
                Details::Callout(callout) => *callout = (self.place.relay)(callout),
                // The remaining leading options set limits, which belong to the whole pattern, or change
                // nothing.
                Details::LeadingOption { .. } => *kind = NodeKind::Concatenation(Vec::new()),
                Details::Verb { .. } => {}
            },
            _ => {}
        }
    }

    fn open_group(&mut self, kind: &mut GroupKind) {
        match kind {
            GroupKind::Options(change) => self.change_options(change),
            GroupKind::Capture { name, .. } if !self.groups.needs_names => *name = None,
            GroupKind::Capture { name: Some(name), .. } => self.groups.rename(name),
            GroupKind::Balancing { name, prior, .. } => {
                name.iter_mut().chain([prior]).for_each(|name| self.groups.rename(name));
            }
            _ => {}
        }
    }

    fn change_options(&mut self, change: &mut OptionChange) {
        self.options.apply(change);
        // The parser has already applied `(?n)`, and a group that has lost its name must go on capturing.
        change.enable.retain(|&flag| flag != Flag::NamedCapturesOnly);
    }
}
