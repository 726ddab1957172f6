//! Rewrites groups, and the backreferences, conditionals and calls that name them.

use std::collections::{HashMap, HashSet};

use ucd_tables::CharSet;

use super::case_rule::CaseRule;
use super::fault::Fault;
use super::history::has_history;
use super::neighbors::Frame;
use super::node::{Group, InsidePair, Node, Slot, Test};
use super::rewrite::{Result, Rewriter, Span, cluster_level, members};
use super::target::{Answer, Feature, LoopedGroups, Target};
use super::translation::Difference;
use ucd_syntax::Level;
use ucd_syntax::tree::{
    Backreference, Condition, Conditional, Direction, Expr, ExprKind, Repeat, StateTest, Tree,
    UnsetGroup,
};

/// A call is written out only this near the root, which bounds our own recursion.
const DEEPEST_INLINED_CALL: usize = 100;

/// What is known of the source's groups at the part at hand.
#[derive(Debug)]
pub(super) struct Captures<'t> {
    /// Those of each group, from group 0. There are several after a branch reset.
    bodies: Vec<Vec<&'t Expr>>,
    /// The place of the first group of each number, with its parentheses.
    spans: HashMap<usize, &'t Span>,
    shares_numbers: bool,
    has_calls: bool,
    /// Whether captures can be popped, or read at a recursion level.
    has_history: bool,
    /// Whether the target reports groups.
    are_kept: bool,
    /// The groups that are sure to have captured, as a stack and by number.
    certain: Vec<usize>,
    is_certain: Vec<bool>,
    /// Whether the walk has passed the end of each group.
    is_closed: Vec<bool>,
    /// The groups whose calls are being written out.
    inlined: Vec<usize>,
    alphabets: HashMap<usize, CharSet>,
    disagreements: HashMap<(CaseRule, CaseRule), CharSet>,
}

impl<'t> Captures<'t> {
    pub(super) fn new(tree: &'t Tree, target: &Target) -> Self {
        let mut bodies = vec![Vec::new(); tree.groups.len()];
        bodies[0].push(&tree.root);
        let mut spans = HashMap::new();
        for expr in tree.root.descendants() {
            if let ExprKind::Capture(number, body) = &expr.kind {
                bodies[*number].push(&**body);
                spans.entry(*number).or_insert(&expr.span);
            }
        }
        Self {
            shares_numbers: bodies.iter().any(|bodies| bodies.len() > 1),
            bodies,
            spans,
            has_calls: tree.groups.iter().any(|group| group.is_called),
            has_history: has_history(tree),
            are_kept: target.answer == Answer::FirstMatch,
            certain: Vec::new(),
            is_certain: vec![false; tree.groups.len()],
            is_closed: vec![false; tree.groups.len()],
            inlined: Vec::new(),
            alphabets: HashMap::new(),
            disagreements: HashMap::new(),
        }
    }

    pub(super) fn span_of(&self, group: usize) -> Option<Span> {
        self.spans.get(&group).copied().cloned()
    }

    /// Whether the walk has passed the end of the group.
    pub(super) fn is_closed(&self, Slot(group): Slot) -> bool {
        self.is_closed.get(group).is_none_or(|&is_closed| is_closed)
    }

    pub(super) fn has_calls(&self) -> bool {
        self.has_calls
    }

    /// Whether a backreference stands inside the group that it names.
    pub(super) fn has_reference_to_itself(&self) -> bool {
        self.bodies[0][0].descendants().any(|expr| {
            let ExprKind::Backreference(reference) = &expr.kind else { return false };
            let mut bodies = reference.groups.iter().flat_map(|&group| &self.bodies[group]);
            bodies.any(|body| body.span.contains(&expr.span.start))
        })
    }

    /// Whether two of the branches have a group of the same number.
    pub(super) fn are_shared_by(&self, branches: &[Node]) -> bool {
        let mut seen = HashSet::new();
        let own = |branch: &Node| branch.captures().collect::<HashSet<_>>();
        self.shares_numbers && !branches.iter().flat_map(own).all(|slot| seen.insert(slot))
    }

    /// Whether the text of a group that `reference` names can hold one of `characters`.
    pub(super) fn may_hold(
        &mut self,
        tree: &Tree,
        reference: &Backreference,
        characters: &CharSet,
    ) -> bool {
        reference.groups.iter().any(|&group| {
            let alphabet = || alphabet(tree, &self.bodies[group]);
            !self
                .alphabets
                .entry(group)
                .or_insert_with(alphabet)
                .intersection(characters)
                .is_empty()
        })
    }

    /// Whether `reference` compares all that it can meet just as `rule` does.
    fn agrees(&mut self, tree: &Tree, reference: &Backreference, rule: CaseRule) -> bool {
        let own = CaseRule::of(reference);
        own == rule || {
            let differing = self.disagreements.entry((own, rule));
            let differing = differing.or_insert_with(|| own.disagreements(rule)).clone();
            !self.may_hold(tree, reference, &differing)
        }
    }
}

/// The characters that `bodies` can consume, or more.
fn alphabet(tree: &Tree, bodies: &[&Expr]) -> CharSet {
    // A balancing group captures text that lies outside it.
    if has_history(tree) {
        return CharSet::new().complement();
    }
    let mut ranges = Vec::new();
    let mut classes = HashSet::new();
    for expr in bodies.iter().flat_map(|body| body.descendants()) {
        match (&expr.kind, members(tree, expr)) {
            (ExprKind::Class(class), Some(_)) if !classes.insert(*class) => {}
            (_, Some(set)) => ranges.extend(set.ranges()),
            (ExprKind::Class(_) | ExprKind::Backreference(_) | ExprKind::Call(_), None) => {
                return CharSet::new().complement();
            }
            _ => {}
        }
    }
    ranges.into_iter().collect()
}

/// The rule of the target's `i` flag, if the pattern should run under it.
///
/// The flag is the only way to ignore case in a backreference, but it holds for the whole pattern. So
/// every backreference must want it, and every class must have all the cases of its members, apart
/// from the two that lie outside ASCII though their letters are in it.
pub(super) fn caseless_flag(
    tree: &Tree,
    rule: CaseRule,
    captures: &mut Captures<'_>,
) -> Option<CaseRule> {
    let mut is_wanted = false;
    let mut literals = Vec::new();
    for expr in tree.root.descendants() {
        match &expr.kind {
            ExprKind::Char(c) => literals.push(*c),
            // The sets that `\X` is built from lack some cases of their members.
            ExprKind::Class(class) if class.level() == Level::Cluster => return None,
            ExprKind::Backreference(it) if CaseRule::of(it) != CaseRule::Sensitive => {
                is_wanted |= !captures.agrees(tree, it, CaseRule::Sensitive);
            }
            ExprKind::Backreference(it) if !captures.agrees(tree, it, rule) => return None,
            _ => {}
        }
    }
    let strays = CharSet::from_iter(STRAYS);
    let is_nearly_closed = |set: &CharSet| {
        let grows =
            |set: &CharSet| !rule.closure(set).difference(set).difference(&strays).is_empty();
        !grows(set) || !grows(&set.complement())
    };
    let literals = literals.into_iter().all(|c| rule.is_alone(c));
    (is_wanted && literals && scalar_sets(tree).all(is_nearly_closed)).then_some(rule)
}

/// The long s and the Kelvin sign.
const STRAYS: [char; 2] = ['\u{17F}', '\u{212A}'];

fn scalar_sets(tree: &Tree) -> impl Iterator<Item = &CharSet> {
    let scalar_level = tree.classes.iter().filter(|class| class.level() == Level::Scalar);
    scalar_level.map(|class| class.first_scalars())
}

impl<'t> Rewriter<'t> {
    /// Rewrites a part that a match may go round, so that its groups are not certain after it.
    pub(super) fn tentatively<T>(&mut self, rewrite: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.captures.certain.len();
        let result = rewrite(self);
        let Captures { certain, is_certain, .. } = &mut self.captures;
        certain.drain(count..).for_each(|group| is_certain[group] = false);
        result
    }

    #[inline(never)]
    pub(super) fn capture(&mut self, number: usize, body: &'t Expr, whole: &Expr) -> Result<Node> {
        let runs_from_calls = self.tree.groups[number].is_called && self.target.has(Feature::Call);
        let body = if runs_from_calls { self.within(Frame::Apart, body) } else { self.node(body) }?;
        self.close_group(number, body, whole)
    }

    #[inline(never)]
    fn close_group(&mut self, number: usize, body: Node, whole: &Expr) -> Result<Node> {
        let captures = &mut self.captures;
        // What a called group captures is forgotten when the call returns.
        if !captures.are_kept || !captures.inlined.is_empty() {
            return Ok(body);
        }
        if !std::mem::replace(&mut captures.is_certain[number], true) {
            captures.certain.push(number);
        }
        if std::mem::replace(&mut captures.is_closed[number], true) {
            let construct = "groups that share a number";
            self.require(Feature::BranchReset, &whole.span, construct, "use `(?:…)` for `(?|…)`")?;
        }
        let follows_rule = |repeat: &&Repeat| match self.target.looped_groups {
            LoopedGroups::Kept => !repeat.clears_groups,
            LoopedGroups::Reset => repeat.clears_groups,
            LoopedGroups::Leaky => false,
        };
        // Such a group ends up with its last iteration everywhere, but one that reads itself sees the others.
        let reads_itself = || {
            body.descendants()
                .any(|it| matches!(it, Node::Reference(Slot(slot)) if *slot == number))
        };
        let is_all_of_loop = matches!(*self.loops, [only] if std::ptr::eq(&only.body, whole))
            && (self.target.looped_groups != LoopedGroups::Leaky || !reads_itself());
        let is_same = (is_all_of_loop || self.loops.iter().all(follows_rule))
            && (self.loops.is_empty() || self.reading.source == self.reading.target);
        if !is_same {
            self.warn(Difference::GroupInRepetition, &whole.span);
        }
        self.spend(2, &whole.span)?;
        Ok(body.captured(Slot(number)))
    }

    /// Whether a part that never runs must still be written, for the groups in it.
    pub(super) fn keeps_dead_parts(&self) -> bool {
        self.captures.has_calls && self.target.has(Feature::Call)
            || self.captures.has_history && self.target.has(Feature::History)
    }

    /// Whether the group can have captured by the time that the part at hand is reached.
    fn may_be_set(&self, group: usize) -> bool {
        self.captures.is_closed[group]
            || self.captures.has_calls
            || self.captures.has_history
            || self.loops.iter().any(|repeat| !repeat.clears_groups)
    }

    fn is_set(&self, group: usize) -> bool {
        self.captures.is_certain[group] && !self.captures.has_calls && !self.captures.has_history
    }

    #[inline(never)]
    pub(super) fn backreference(
        &mut self,
        reference: &Backreference,
        whole: &Expr,
    ) -> Result<Node> {
        let span = &whole.span;
        if reference.level == Level::Cluster {
            return Err(cluster_level(span));
        }
        if let Some(level) = reference.recursion_level {
            let node = Node::ReferenceAtLevel(self.at_level(&reference.groups, level, span)?);
            return Ok(self.with_case_rule(node, reference, span));
        }
        let remedy = "compare the two texts in code";
        self.require(Feature::Backreference, span, "a backreference", remedy)?;
        self.spend(2 * reference.groups.len(), span)?;
        let mut groups: Vec<usize> = reference.groups.to_vec();
        groups.retain(|&group| self.may_be_set(group));
        if groups.iter().any(|&group| !self.captures.is_closed[group]) {
            let construct = "a backreference to a group that closes later";
            self.require(Feature::ForwardReference, span, construct, "move the group before it")?;
        }
        let node = self.first_set_group(&groups, reference, span);
        if groups.is_empty() {
            return Ok(node);
        }
        let node = self.with_case_rule(node, reference, span);
        Ok(self.without_half_pairs(node, reference, span))
    }

    /// Keeps a lone surrogate at the edge of a group from matching half of a pair.
    fn without_half_pairs(&mut self, node: Node, reference: &Backreference, span: &Span) -> Node {
        let surrogates = CharSet::from_iter([0xD800..=0xDFFF_u32]);
        if !self.target.suffers(Fault::ReferenceToLoneSurrogate)
            || !self.captures.may_hold(self.tree, reference, &surrogates)
        {
            return node;
        }
        let Some(guard) = self.target.between_characters else {
            self.warn_of_fault(Fault::ReferenceToLoneSurrogate, span);
            return node;
        };
        let guard = Node::Assertion(guard, InsidePair::Fails);
        match self.reading.target {
            Direction::Forward => Node::sequence([node, guard]),
            Direction::Backward => Node::sequence([guard, node]),
        }
    }

    /// The text of the first of `groups` that has captured.
    fn first_set_group(
        &mut self,
        groups: &[usize],
        reference: &Backreference,
        span: &Span,
    ) -> Node {
        let is_empty = reference.unset == UnsetGroup::MatchesEmpty;
        let text = |&group: &usize| Node::Reference(Slot(group));
        let is_same = is_empty == self.target.has(Feature::UnsetGroupIsEmpty);
        match groups {
            [] if is_empty => Node::EMPTY,
            [] => self.nothing(),
            [first, ..] if self.is_set(*first) => text(first),
            [only] if is_same => text(only),
            [others @ .., last] if self.target.has(Feature::GroupConditional) => {
                let if_set = |otherwise, group: &usize| {
                    Node::Conditional(Test::Captured(Slot(*group)), [text(group), otherwise].into())
                };
                let last = if is_empty { if_set(Node::EMPTY, last) } else { text(last) };
                others.iter().rev().fold(last, if_set)
            }
            _ => {
                self.warn(Difference::UnsetGroup, span);
                if self.target.has(Feature::UnsetGroupIsEmpty) {
                    Node::sequence(groups.iter().map(text))
                } else {
                    Node::choice(groups.iter().map(text))
                }
            }
        }
    }

    fn with_case_rule(&mut self, node: Node, reference: &Backreference, span: &Span) -> Node {
        self.has_backreference = true;
        let (tree, target) = (self.tree, self.target);
        let flag = target.caseless_flag.filter(|_| self.flags.ignore_case);
        let mut agrees = |rule| self.captures.agrees(tree, reference, rule);
        if agrees(flag.unwrap_or(CaseRule::Sensitive)) {
            if flag.is_some_and(|rule| scalar_sets(tree).any(|set| rule.closure(set) != *set)) {
                self.warn(Difference::CaseRule, span);
            }
            return node;
        }
        let exact = target.caseless_groups.iter().find(|(rule, _)| agrees(*rule));
        if exact.is_none() {
            self.warn(Difference::CaseRule, span);
        }
        let astral = CharSet::from_iter(['\u{10000}'..=char::MAX]);
        if target.suffers(Fault::CaselessReferenceToAstral)
            && self.captures.may_hold(tree, reference, &astral)
        {
            self.warn_of_fault(Fault::CaselessReferenceToAstral, span);
        }
        match exact.or(target.caseless_groups.last()) {
            Some((_, opening)) => node.inside(Group::Mode(opening)),
            None => node,
        }
    }

    #[inline(never)]
    pub(super) fn call(&mut self, number: usize, span: &Span) -> Result<Node> {
        self.spend(1, span)?;
        if self.target.has(Feature::Call) {
            return Ok(Node::Call(Slot(number), Vec::new()));
        }
        let body = self.captures.bodies[number][0];
        let reads_groups = |expr: &Expr| {
            matches!(expr.kind, ExprKind::Backreference(_) | ExprKind::Conditional(_))
        };
        if self.captures.inlined.contains(&number)
            || self.context.frames.len() + self.captures.inlined.len() > DEEPEST_INLINED_CALL
            || body.descendants().any(reads_groups)
        {
            let construct = "recursion, or a call to a group that reads other groups";
            return Err(self.refuse(span, construct, "write it out to the depth that is needed"));
        }
        self.captures.inlined.push(number);
        let node = self.node(body);
        self.captures.inlined.pop();
        node
    }

    /// `call`, after which `groups` keep what they captured in it.
    pub(super) fn call_returning(
        &mut self,
        groups: &[usize],
        call: &Expr,
        span: &Span,
    ) -> Result<Node> {
        let (construct, remedy) = ("a call that returns groups", "write the called group out");
        self.require(Feature::ReturningCall, span, construct, remedy)?;
        let ExprKind::Call(number) = call.kind else {
            return Err(self.refuse(span, construct, remedy));
        };
        self.spend(groups.len(), span)?;
        Ok(Node::Call(Slot(number), groups.iter().copied().map(Slot).collect()))
    }

    #[inline(never)]
    pub(super) fn conditional(
        &mut self,
        conditional: &'t Conditional,
        span: &Span,
    ) -> Result<Node> {
        let Conditional { condition, yes, no } = conditional;
        let test = match condition {
            Condition::State(StateTest::Constant(true)) => return self.constant(yes, no),
            Condition::State(StateTest::Constant(false)) => return self.constant(no, yes),
            Condition::State(test) => self.state_test(test, span)?,
            Condition::Matches(test) => {
                self.require(Feature::Lookahead, span, "a conditional", "use alternatives")?;
                let test = self.tentatively(|this| this.within(Frame::Commit, test))?;
                let is_lookaround = matches!(test, Node::Group(Group::Around { .. }, _));
                Test::Lookaround(Box::new(if is_lookaround {
                    test
                } else {
                    self.fit_for_lookahead(test, span)?.ahead()
                }))
            }
        };
        let yes = self.tentatively(|this| this.node(yes))?;
        let no = self.tentatively(|this| this.node(no))?;
        match test {
            Test::Lookaround(test) if !self.target.has(Feature::LookaroundConditional) => {
                if test.has_captures() {
                    let construct = "a condition that captures, or is atomic";
                    return Err(self.refuse(
                        span,
                        construct,
                        "move that part out of the condition",
                    ));
                }
                self.spend(test.descendants().count(), span)?;
                let otherwise = Node::sequence([test.clone().not_ahead(), no]);
                Ok(Node::choice([Node::sequence([*test, yes]), otherwise]))
            }
            test => Ok(Node::Conditional(test, [yes, no].into())),
        }
    }

    /// A conditional that always takes one branch. The other can still hold groups that are called.
    fn constant(&mut self, taken: &'t Expr, other: &'t Expr) -> Result<Node> {
        if !self.keeps_dead_parts() {
            return self.node(taken);
        }
        let other = self.tentatively(|this| this.within(Frame::Apart, other))?;
        let defined = Node::Conditional(Test::Never, [other, Node::EMPTY].into());
        Ok(Node::sequence([defined, self.node(taken)?]))
    }

    fn state_test(&mut self, test: &StateTest, span: &Span) -> Result<Test> {
        let (feature, mut tests): (_, Vec<_>) = match test {
            StateTest::AnyCaptured(groups) => {
                let tests = groups.iter().map(|&group| Test::Captured(Slot(group)));
                (Feature::GroupConditional, tests.collect())
            }
            StateTest::InCallTo(groups) => {
                (Feature::Call, groups.iter().map(|&group| Test::InCallTo(Slot(group))).collect())
            }
            StateTest::InAnyCall => (Feature::Call, vec![Test::InAnyCall]),
            StateTest::CapturedAtLevel(groups, level) => {
                return self.at_level(groups, *level, span).map(Test::CapturedAtLevel);
            }
            StateTest::Constant(_) => (Feature::Call, vec![Test::Never]),
        };
        self.require(feature, span, "this conditional", "write each case as an alternative")?;
        if tests.len() == 1 {
            return Ok(tests.remove(0));
        }
        self.spend(tests.len(), span)?;
        let nothing = self.nothing();
        let holds = |test| Node::Conditional(test, [Node::EMPTY, nothing.clone()].into());
        Ok(Test::Lookaround(Box::new(Node::choice(tests.into_iter().map(holds)).ahead())))
    }
}
