//! The walk that turns a semantic tree into nodes that the target has.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

use ucd_tables::CharSet;

use super::case_rule::CaseRule;
use super::caseless::Shortener;
use super::directives::limit_options;
use super::fault::Fault;
use super::history::Names;
use super::known::MarkSets;
use super::looks::LineEndProbes;
use super::neighbors::{Context, Frame};
use super::node::{Group, InsidePair, Node, Quantifier, Slot};
use super::ranges::Stopper;
use super::references::{self, Captures};
use super::sets::{SetWriter, Step};
use super::target::{Answer, CaseOption, Feature, Target};
use super::translation::{Difference, TranslationWarning};
use super::{Extent, Sets, looks};
use crate::MAX_PATTERN_BYTES;
use ucd_syntax::tree::{ClassId, Direction, Expr, ExprKind, Look, Members, Origin, Repeat, Tree};
use ucd_syntax::{Case, Error, ErrorKind, Level};

pub(super) type Result<T> = std::result::Result<T, Error>;
pub(super) type Span = Range<usize>;

pub(super) const TOO_LONG: &str =
    "the translation would be longer than 1 MiB; use fewer large classes, or split the pattern";

#[derive(Debug)]
pub(super) struct Rewritten {
    /// Those, such as `(*NOTEMPTY)`, that come before all else.
    pub(super) options: String,
    pub(super) root: Node,
    pub(super) names: Names,
    pub(super) flags: String,
    pub(super) warnings: Vec<TranslationWarning>,
}

/// The JavaScript flags that a pattern is written for.
#[derive(Clone, Copy, Debug)]
pub(super) struct Flags {
    pub(super) ignore_case: bool,
    pub(super) multi_line: bool,
    pub(super) sticky: bool,
}

/// The ways in which the two engines read the part at hand. They differ only in a lookbehind.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub(super) source: Direction,
    pub(super) target: Direction,
}

impl Reading {
    pub(super) const FORWARD: Self =
        Self { source: Direction::Forward, target: Direction::Forward };
}

#[derive(Debug)]
pub(super) struct Rewriter<'t> {
    pub(super) tree: &'t Tree,
    pub(super) target: &'static Target,
    pub(super) extent: Extent,
    pub(super) sets: Sets,
    pub(super) flags: Flags,
    /// Whether it matters in which order the ways of matching the part at hand are tried.
    pub(super) order_shows: bool,
    pub(super) writer: SetWriter,
    pub(super) context: Context<'t>,
    pub(super) reading: Reading,
    /// The repetitions of more than one iteration around the part at hand.
    pub(super) loops: Vec<&'t Repeat>,
    pub(super) captures: Captures<'t>,
    pub(super) probes: LineEndProbes,
    /// Whether one of the source's has been written.
    pub(super) has_backreference: bool,
    /// Whether an absent function can narrow the text.
    pub(super) has_stopper: bool,
    /// What `\X` has been written as.
    pub(super) cluster: Option<Node>,
    pub(super) mark_sets: Option<MarkSets>,
    class_steps: HashMap<ClassId, Rc<Step>>,
    char_steps: HashMap<char, Rc<Step>>,
    /// No more than the bytes that the nodes made so far print as.
    length: usize,
    slots: usize,
    warnings: Vec<TranslationWarning>,
}

pub(super) fn rewrite(
    tree: &Tree,
    target: &'static Target,
    extent: Extent,
    sets: Sets,
) -> Result<Rewritten> {
    let walk = |flag_rule| {
        let new = || Rewriter::new(tree, target, extent, sets, flag_rule);
        let mut rewriter = new();
        let mut root = rewriter.whole_pattern()?;
        if rewriter.probes.are_on_steps() {
            // They belong to steps that had been written before the need for them was known.
            let Rewriter { probes, slots, .. } = rewriter;
            rewriter = Rewriter { probes, slots, ..new() };
            root = rewriter.whole_pattern()?;
        }
        Result::Ok((rewriter, root))
    };
    let (mut rewriter, mut root) = walk(target.caseless_flag)?;
    if rewriter.flags.ignore_case && !rewriter.has_backreference {
        // The one that wanted the flag is never reached, and the flag has its price.
        (rewriter, root) = walk(None)?;
    }
    let names = Names::of(tree, target);
    let shared_names = if names.are_shared() { "(?J)" } else { "" };
    let mut options = [&rewriter.leading_options()?, target.prefix, shared_names].concat();
    for option in rewriter.options_against_faults(&root) {
        if !options.contains(option) {
            options.insert_str(0, option);
        }
    }
    match rewriter.shorten_cases(&mut root) {
        Some(CaseOption::Inline { leading, .. }) => options.push_str(leading),
        Some(CaseOption::Flag) => rewriter.flags.ignore_case = true,
        None => {}
    }
    if !target.has(Feature::Verbs) && !limit_options(tree).is_empty() {
        rewriter.warn(Difference::SearchLimit, &tree.span);
    }
    for span in &tree.astral_departures {
        rewriter.warn(Difference::AstralCharacter, span);
    }
    let Rewriter { flags, mut warnings, .. } = rewriter;
    warnings.sort_by_key(|warning| (warning.span.start, warning.span.end, warning.difference));
    // A fault that keeps an abandoned capture adds nothing to a warning that says as much.
    warnings.dedup_by(|later, earlier| {
        later == earlier
            || later.span == earlier.span
                && earlier.difference == Difference::GroupInRepetition
                && later.difference == Difference::EngineFault
    });
    let letter = |is_on: bool, letter| if is_on { letter } else { "" };
    let flags = [
        letter(flags.ignore_case, "i"),
        letter(flags.multi_line, "m"),
        target.flags,
        letter(flags.sticky, "y"),
    ];
    Ok(Rewritten { options, root, names, flags: flags.concat(), warnings })
}

impl<'t> Rewriter<'t> {
    /// `flag_rule` is that of the target's `i` flag, if that may be used for a backreference.
    fn new(
        tree: &'t Tree,
        target: &'static Target,
        extent: Extent,
        sets: Sets,
        flag_rule: Option<CaseRule>,
    ) -> Self {
        let extent = extent_of(tree, extent);
        let mut captures = Captures::new(tree, target);
        let caseless =
            flag_rule.and_then(|rule| references::caseless_flag(tree, rule, &mut captures));
        let multi_line = extent == Extent::Search && looks::suit_multi_line_flag(tree, target);
        let resets_start = |expr: &Expr| matches!(expr.kind, ExprKind::ResetStart);
        let order_shows = extent == Extent::Search
            || target.answer == Answer::FirstMatch
                && (tree.groups.len() > 1
                    || tree.root.shape.runs_as_written
                    || tree.root.descendants().any(resets_start));
        Self {
            tree,
            target,
            extent,
            sets,
            flags: Flags { ignore_case: caseless.is_some(), multi_line, sticky: false },
            order_shows,
            writer: SetWriter::new(target, sets, caseless),
            context: match extent {
                Extent::Search => Context::of_search(),
                Extent::Whole => Context::of_whole_text(),
            },
            reading: Reading::FORWARD,
            loops: Vec::new(),
            captures,
            probes: LineEndProbes::default(),
            has_backreference: false,
            has_stopper: target.has(Feature::Absent)
                && tree.root.descendants().any(|expr| Stopper::of(expr).is_some()),
            cluster: None,
            mark_sets: None,
            class_steps: HashMap::new(),
            char_steps: HashMap::new(),
            length: 0,
            slots: tree.groups.len(),
            warnings: Vec::new(),
        }
    }

    fn whole_pattern(&mut self) -> Result<Node> {
        let (tree, target) = (self.tree, self.target);
        if tree.start_level == Level::Cluster {
            return Err(cluster_level(&tree.span));
        }
        let is_called = tree.groups[0].is_called;
        self.context.frames.extend(is_called.then_some(Frame::Apart));
        let mut root = self.node(&tree.root)?;
        if target.suffers(Fault::CountBesideGroup) {
            root = self.with_safe_loops(root)?;
        }
        if self.extent == Extent::Whole {
            if is_called {
                // So that a call runs it without the anchors.
                root = root.captured(Slot(0));
            }
            if target.answer != Answer::WholeText {
                root = Node::sequence([self.text_start(), root, self.text_end()]);
            }
        } else if target.answer == Answer::LongestMatch && !prefers_longest(&root, target) {
            let construct = "an order of preference, as it takes the longest match";
            return Err(self.refuse(
                &tree.span,
                construct,
                "put longer alternatives first, and let only the last part vary in length",
            ));
        }
        self.work_round_faults(&mut root);
        let starts_inside_pair =
            !self.flags.sticky && root.may_match_inside_pair() && !root.always_matches();
        let guard = target.between_characters.filter(|_| starts_inside_pair);
        let guard = guard.map(|text| Node::Assertion(text, InsidePair::Fails));
        let (probe, unwritten) = (self.leading_probe(), self.unwritten_groups(&root));
        Ok(Node::sequence(guard.into_iter().chain([probe, root, unwritten])))
    }

    /// Gives the option that all of the pattern must then run under, if any. Only a source that
    /// ignores case is shortened so: `[A-Za-z]` stays as it is.
    fn shorten_cases(&self, root: &mut Node) -> Option<CaseOption> {
        let (folding, option) = self.target.case_option?;
        let mut origins = self.tree.classes.iter().map(|class| &class.origin);
        let is_wanted = self.sets == Sets::Named
            && !self.flags.ignore_case
            && origins.any(|origin| matches!(origin, Origin::Literal { case: Case::Folded, .. }));
        (is_wanted && Shortener::new(&self.writer, self.target, folding).shorten(root, option))
            .then_some(option)
    }

    /// Keeps a number for each group that could never capture, and so was left out.
    fn unwritten_groups(&self, root: &Node) -> Node {
        let written: HashSet<Slot> = root.captures().collect();
        let count =
            if self.target.answer == Answer::FirstMatch { self.tree.groups.len() } else { 0 };
        let unwritten = (1..count).map(Slot).filter(|slot| !written.contains(slot));
        Node::unset_groups(unwritten)
    }

    /// Each construct is rewritten out of line, so that a level of nesting costs only its own frame.
    pub(super) fn node(&mut self, expr: &'t Expr) -> Result<Node> {
        let span = &expr.span;
        match &expr.kind {
            ExprKind::Char(_) | ExprKind::Class(_) => self.character(expr),
            ExprKind::Look(look) => self.look(*look, span).map(|node| self.past_range(node)),
            ExprKind::Concat(parts) => self.sequence(parts),
            ExprKind::Alternation(branches) => self.choice(branches),
            ExprKind::Repeat(repeat) => self.repeat(repeat, span),
            ExprKind::Capture(number, body) => self.capture(*number, body, expr),
            ExprKind::Atomic(body) => self.atomic_group(body, span),
            ExprKind::Around(around, body) => match Stopper::of(expr) {
                Some(stopper) => self.stopper(stopper, span),
                None if self.keeps_lookbehind(*around, body) => {
                    self.verbatim_lookbehind(*around, body, span)
                }
                None => self.lookaround(*around, body, span),
            },
            ExprKind::Backreference(reference) => self.backreference(reference, expr),
            ExprKind::Call(number) => self.call(*number, span),
            ExprKind::Conditional(conditional) => self.conditional(conditional, span),
            _ => self.directive(expr),
        }
    }

    pub(super) fn within(&mut self, frame: Frame<'t>, expr: &'t Expr) -> Result<Node> {
        self.context.frames.push(frame);
        let node = self.node(expr);
        self.context.frames.pop();
        node
    }

    /// Takes the parts in the order in which the source runs them, which tells what has captured.
    #[inline(never)]
    fn sequence(&mut self, parts: &'t [Expr]) -> Result<Node> {
        let mut nodes = Vec::with_capacity(parts.len());
        if self.reading.source == Direction::Backward {
            for (index, part) in parts.iter().enumerate().rev() {
                nodes.push(self.within(Frame::Part(parts, index), part)?);
            }
            nodes.reverse();
            return Ok(Node::sequence(nodes));
        }
        let mut index = 0;
        while let Some(part) = parts.get(index) {
            let pair = parts.get(index + 1).and_then(|next| self.pair(part, next));
            let taken = if pair.is_some() { 2 } else { 1 };
            nodes.push(pair.unwrap_or_else(|| self.within(Frame::Part(parts, index), part))?);
            index += taken;
            // The rest is never reached, so the target need not be able to express it.
            let is_plain = !self.tree.root.shape.runs_as_written && !self.captures.has_calls();
            if is_plain && nodes.last().is_some_and(Node::is_nothing) {
                nodes.retain(Node::has_captures);
                nodes.push(self.nothing());
                break;
            }
        }
        Ok(Node::sequence(nodes))
    }

    #[inline(never)]
    fn choice(&mut self, branches: &'t [Expr]) -> Result<Node> {
        let mut nodes = Vec::with_capacity(branches.len());
        for branch in branches {
            nodes.push(self.tentatively(|this| this.node(branch))?);
        }
        Ok(self.join_branches(nodes))
    }

    #[inline(never)]
    fn join_branches(&self, mut nodes: Vec<Node>) -> Node {
        if self.captures.are_shared_by(&nodes) {
            return Node::Choice(nodes).inside(Group::BranchReset);
        }
        // Even a branch that never matches gives `(*THEN)` an alternation to act on.
        if self.tree.root.shape.runs_as_written && self.target.has(Feature::Verbs) {
            return Node::choice(nodes);
        }
        if !nodes.iter().all(Node::is_nothing) {
            nodes.retain(|node| !node.is_nothing());
        }
        if !nodes.iter().any(Node::is_empty) {
            return Node::choice(nodes);
        }
        let only_asserts = |node: &Node| {
            let acts = |node: &Node| matches!(node, Node::Directive(_));
            node.fixed_length() == Some(0) && !node.has_captures() && !node.descendants().any(acts)
        };
        if nodes.iter().all(only_asserts) {
            Node::EMPTY
        } else if self.target.syntax.is_minimal() && !self.order_shows {
            nodes.retain(|node| !node.is_empty());
            Node::choice(nodes).repeated(Quantifier::OPTIONAL)
        } else {
            Node::choice(nodes)
        }
    }

    #[inline(never)]
    fn character(&mut self, expr: &'t Expr) -> Result<Node> {
        let step = match expr.kind {
            ExprKind::Class(class) if class.level() == Level::Cluster => {
                return self.cluster_class(class, &expr.span);
            }
            ExprKind::Class(class) => self.class(class, &expr.span)?,
            ExprKind::Char(c) => {
                self.spend(1, &expr.span)?;
                self.literal(c)
            }
            _ => Node::EMPTY,
        };
        Ok(Node::sequence([self.probe_before(expr), step]))
    }

    pub(super) fn literal(&mut self, c: char) -> Node {
        let step = || Rc::new(self.writer.step(&CharSet::from_iter([c]), &[]));
        Node::Step(Rc::clone(self.char_steps.entry(c).or_insert_with(step)))
    }

    pub(super) fn class(&mut self, id: ClassId, span: &Span) -> Result<Node> {
        let class = &self.tree.classes[id.index()];
        let Members::Scalars(set) = &class.members else { return Err(cluster_level(span)) };
        let origin = match &class.origin {
            Origin::Properties(named) => named.as_slice(),
            _ => &[],
        };
        let step = || Rc::new(self.writer.step(set, origin));
        let step = Rc::clone(self.class_steps.entry(id).or_insert_with(step));
        self.spend(step.text.len(), span)?;
        Ok(Node::Step(step))
    }

    pub(super) fn set(&mut self, set: &CharSet) -> Node {
        Node::Step(Rc::new(self.writer.step(set, &[])))
    }

    pub(super) fn nothing(&mut self) -> Node {
        self.set(&CharSet::new())
    }

    /// Never matches. Where a verb could tell, it has no length, as an assertion has none.
    pub(super) fn failure(&mut self) -> Node {
        if self.tree.root.shape.runs_as_written && self.target.has(Feature::Verbs) {
            return Node::Directive("(*F)".to_owned());
        }
        self.nothing()
    }

    pub(super) fn anything(&mut self) -> Node {
        self.set(&CharSet::new().complement())
    }

    /// Refuses a pattern as soon as it is sure to be too long, before the rest is built.
    pub(super) fn spend(&mut self, bytes: usize, span: &Span) -> Result<()> {
        self.length += bytes;
        if self.length > MAX_PATTERN_BYTES {
            return Err(Error::new(ErrorKind::Limit, span.clone(), TOO_LONG));
        }
        Ok(())
    }

    /// Whether the result is still far from too long.
    pub(super) fn has_room_to_spare(&self) -> bool {
        self.length < MAX_PATTERN_BYTES / 8
    }

    pub(super) fn new_slot(&mut self) -> Slot {
        self.slots += 1;
        Slot(self.slots - 1)
    }

    pub(super) fn warn(&mut self, difference: Difference, span: &Span) {
        self.warnings.push(TranslationWarning { span: span.clone(), difference, fault: None });
    }

    pub(super) fn warn_of_fault(&mut self, fault: Fault, span: &Span) {
        let (span, difference) = (span.clone(), Difference::EngineFault);
        self.warnings.push(TranslationWarning { span, difference, fault: Some(fault) });
    }

    pub(super) fn require(
        &self,
        feature: Feature,
        span: &Span,
        construct: &str,
        remedy: &str,
    ) -> Result<()> {
        if self.target.has(feature) { Ok(()) } else { Err(self.refuse(span, construct, remedy)) }
    }

    pub(super) fn refuse(&self, span: &Span, construct: &str, remedy: &str) -> Error {
        let message = format!("{} cannot express {construct}; {remedy}", self.target.dialect);
        Error::new(ErrorKind::Unsupported, span.clone(), message)
    }
}

/// The characters of a node that consumes one scalar.
pub(super) fn members<'t>(tree: &'t Tree, step: &Expr) -> Option<Cow<'t, CharSet>> {
    match step.kind {
        ExprKind::Char(c) => Some(Cow::Owned(CharSet::from_iter([c]))),
        ExprKind::Class(class) if class.level() == Level::Scalar => {
            Some(Cow::Borrowed(scalars(tree, class)))
        }
        _ => None,
    }
}

pub(super) fn scalars(tree: &Tree, class: ClassId) -> &CharSet {
    tree.classes[class.index()].first_scalars()
}

pub(super) fn cluster_level(span: &Span) -> Error {
    let message = "other engines have neither cluster level nor the boundaries of UAX #29 and #14; write \
                   `(?u-w)` at the start of a native pattern, and use no `\\y` or `\\b{…}`";
    Error::new(ErrorKind::Unsupported, span.clone(), message)
}

/// A search that is anchored at both ends is a test of the whole text, whatever was `asked` for.
pub(super) fn extent_of(tree: &Tree, asked: Extent) -> Extent {
    let is_whole = !tree.groups[0].is_called
        && !tree.root.shape.runs_as_written
        && is_anchored(&tree.root, Direction::Backward)
        && is_anchored(&tree.root, Direction::Forward);
    if is_whole { Extent::Whole } else { asked }
}

/// Whether every match reaches the edge of the text on that side.
fn is_anchored(expr: &Expr, side: Direction) -> bool {
    match (&expr.kind, side) {
        (ExprKind::Look(look), Direction::Backward) => *look == Look::TextStart,
        (ExprKind::Look(look), Direction::Forward) => *look == Look::TextEnd,
        (ExprKind::Concat(parts), Direction::Backward) => {
            parts.first().is_some_and(|part| is_anchored(part, side))
        }
        (ExprKind::Concat(parts), Direction::Forward) => {
            parts.last().is_some_and(|part| is_anchored(part, side))
        }
        (ExprKind::Alternation(branches), _) => branches.iter().all(|it| is_anchored(it, side)),
        (ExprKind::Capture(_, body), _) => is_anchored(body, side),
        _ => false,
    }
}

/// Whether the first match at a position is sure to be the longest there.
fn prefers_longest(node: &Node, target: &Target) -> bool {
    match node {
        _ if node.fixed_length().is_some() => true,
        Node::Sequence(parts) => parts.split_last().is_none_or(|(last, others)| {
            matches!(last, Node::Assertion(text, _) if *text == target.text_end)
                || others.iter().all(|part| part.fixed_length().is_some())
                    && prefers_longest(last, target)
        }),
        Node::Repeat(body, _) => body.fixed_length().is_some(),
        Node::Choice(branches) => {
            let never_longer = |[earlier, later]: [&Node; 2]| {
                later.lengths().1.is_some_and(|longest| longest <= earlier.lengths().0)
            };
            branches.iter().all(|branch| prefers_longest(branch, target))
                && branches.windows(2).all(|pair| never_longer([&pair[0], &pair[1]]))
        }
        _ => false,
    }
}
