//! Shortens `[Hh][Ee][Ll][Ll][Oo]` to `(?i:hello)`.
//!
//! The tree has no options, only sets, so the other rewrites spell every case out. This one runs last.
//! A step *bears* the target's option if it has every case of its members by the target's rule, since
//! the option then adds nothing to it; and under the option it need list only one case of each. So
//! any part made of such steps may go under the option, and does if that is shorter. JavaScript has
//! only a flag, which takes the whole pattern or none of it.

use std::collections::HashMap;
use std::rc::Rc;

use ucd_tables::{CharSet, case};

use super::fault::Fault;
use super::node::{Group, Node};
use super::sets::{SetWriter, Step};
use super::target::{CaseOption, Target};
use ucd_syntax::Folding;

/// A larger set is left as it is written.
const MOST_MEMBERS_REDUCED: usize = 2048;
/// The length of `(?i:)`. A flag must save as much, so that `[Aa]` stays as it is everywhere.
const OVERHEAD: usize = 5;

#[derive(Debug)]
pub(super) struct Shortener<'w> {
    writer: &'w SetWriter,
    folding: Folding,
    /// The last code point that a step under the option may hold.
    highest: u32,
    /// What each step is under the option, or `None` if it does not bear it.
    steps: HashMap<*const Step, Option<Rc<Step>>>,
    /// Keeps those addresses from being used again.
    seen: Vec<Rc<Step>>,
}

impl<'w> Shortener<'w> {
    pub(super) fn new(writer: &'w SetWriter, target: &Target, folding: Folding) -> Self {
        let highest =
            if target.suffers(Fault::CaselessAstralRange) { 0xFFFF } else { char::MAX.into() };
        Self { writer, folding, highest, steps: HashMap::new(), seen: Vec::new() }
    }

    /// Tells whether all of the pattern must now run under the option.
    pub(super) fn shorten(&mut self, root: &mut Node, option: CaseOption) -> bool {
        let is_whole = self.saving(root) > Some(OVERHEAD);
        match option {
            _ if is_whole => self.reduce(root),
            CaseOption::Inline { group, .. } => self.shorten_parts(root, group),
            CaseOption::Flag => {}
        }
        is_whole
    }

    fn shorten_parts(&mut self, node: &mut Node, group: &'static str) {
        match node {
            Node::Sequence(parts) => *parts = self.shorten_runs(std::mem::take(parts), group),
            // A group around all its branches would make them one, of several lengths.
            Node::Group(Group::Around { .. }, body) => self.shorten_parts(body, group),
            Node::Choice(_)
            | Node::Repeat(..)
            | Node::Group(Group::Capture(_) | Group::Atomic, _) => {
                for child in node.children_mut() {
                    let alone = child.take().into_parts();
                    *child = Node::sequence(self.shorten_runs(alone, group));
                }
            }
            _ => {}
        }
    }

    /// Puts each run of parts that bear the option under it, from the first that gains to the last.
    fn shorten_runs(&mut self, parts: Vec<Node>, group: &'static str) -> Vec<Node> {
        let savings: Vec<Option<usize>> = parts.iter().map(|part| self.saving(part)).collect();
        let (mut parts, mut shortened) = (parts.into_iter(), Vec::new());
        for run in savings.chunk_by(|a, b| a.is_some() && b.is_some()) {
            let mut nodes: Vec<Node> = parts.by_ref().take(run.len()).collect();
            if run[0].is_none() {
                self.shorten_parts(&mut nodes[0], group);
            } else if run.iter().flatten().sum::<usize>() > OVERHEAD {
                let gains = |saving: &Option<usize>| *saving > Some(0);
                let first = run.iter().position(gains).unwrap_or(0);
                let last = run.iter().rposition(gains).unwrap_or(0);
                let mut body = Node::sequence(nodes.drain(first..=last));
                self.reduce(&mut body);
                nodes.insert(first, body.inside(Group::Mode(group)));
            }
            shortened.append(&mut nodes);
        }
        shortened
    }

    /// The bytes that the option would save in `node`, or `None` if it would change its meaning.
    fn saving(&mut self, node: &Node) -> Option<usize> {
        let own = |node: &Node| match node {
            Node::Step(step) => Some(step.text.len() - self.step(step)?.text.len()),
            // JavaScript's flag adds two letters to those of a word.
            Node::Assertion(text, _) if text.contains(r"\b") || text.contains(r"\B") => None,
            Node::Reference(_) | Node::ReferenceAtLevel(_) => None,
            _ => Some(0),
        };
        node.descendants().map(own).sum()
    }

    fn reduce(&mut self, node: &mut Node) {
        if let Node::Step(step) = node {
            *step = self.step(step).unwrap_or_else(|| Rc::clone(step));
        }
        node.children_mut().into_iter().for_each(|child| self.reduce(child));
    }

    fn step(&mut self, step: &Rc<Step>) -> Option<Rc<Step>> {
        if !self.steps.contains_key(&Rc::as_ptr(step)) {
            // What the option does to a property differs from engine to engine.
            let bears = !step.names_property
                && !self.lists_too_high(step)
                && self.folding.closure(&step.set) == step.set;
            let under_option = bears.then(|| self.with_one_case(step).unwrap_or(Rc::clone(step)));
            self.steps.insert(Rc::as_ptr(step), under_option);
            self.seen.push(Rc::clone(step));
        }
        self.steps[&Rc::as_ptr(step)].clone()
    }

    /// Whether the text of `step` names a code point past `highest`. A negation does not name the last one.
    fn lists_too_high(&self, step: &Step) -> bool {
        let mut ends = step.set.ranges().flat_map(|range| [*range.start(), *range.end()]);
        let is_negation = step.text.starts_with("[^") || !step.text.starts_with('[');
        ends.any(|end| end > self.highest && !(is_negation && end == u32::from(char::MAX)))
    }

    /// `None` unless that is shorter.
    fn with_one_case(&self, step: &Step) -> Option<Rc<Step>> {
        if step.set.count() as usize > MOST_MEMBERS_REDUCED {
            return None;
        }
        let is_implied = |&c: &char| {
            let folded = case::simple_fold(c);
            folded != c && self.folding.key(folded) == self.folding.key(c)
        };
        let implied: CharSet = step.set.char_ranges().flatten().filter(is_implied).collect();
        let Step { text, is_atom, .. } = self.writer.listed(step.set.difference(&implied));
        // Negated, it would list the other cases, and so lose them all.
        let is_better = text.len() < step.text.len() && !text.contains("[^");
        is_better.then(|| Rc::new(Step { text, is_atom, set: step.set.clone(), ..*step }))
    }
}
