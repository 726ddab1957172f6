//! Rewrites lookaround. Lookahead is the same everywhere, and lookbehind nowhere.
//!
//! JavaScript and .NET read a lookbehind from right to left, which changes what an atomic group or a
//! backreference inside it means. Such a body is run in a lookahead, after stepping back over it.
//! Where its length varies, the rest of the text marks the place at which it must end:
//!
//! ```text
//! (?<=X)  becomes  (?=([^]*))(?<=(?=X\1$)[^]{shortest,longest}?)
//! ```
//!
//! Most other engines step back by a length that they know beforehand, so a body of several lengths
//! becomes one branch for each. Java steps back by code units, and needs room for pairs.

use std::collections::HashSet;

use super::Sets;
use super::neighbors::Frame;
use super::node::{Group, InsidePair, Node, Quantifier, Test};
use super::rewrite::{Reading, Result, Rewriter, Span, cluster_level};
use super::target::{Feature, Lookbehind};
use super::translation::Difference;
use super::verbatim::is_steered;
use ucd_syntax::tree::{Direction, Expr, ExprKind, Lookaround, Shape};
use ucd_syntax::{Error, Greed, Level};

/// The most branches that a body is split into.
const MOST_BRANCHES: usize = 64;
/// The longest body in Perl and, of varying length, in PCRE2; and the longest that we unroll for Java.
pub(super) const SHORT: u32 = 255;

impl<'t> Rewriter<'t> {
    #[inline(never)]
    pub(super) fn lookaround(
        &mut self,
        lookaround: Lookaround,
        body: &'t Expr,
        span: &Span,
    ) -> Result<Node> {
        let Lookaround { side, negated, .. } = lookaround;
        let group = Group::Around { side, negated };
        let (frame, reading) = match side {
            Direction::Forward if !lookaround.atomic => {
                self.require(Feature::Verbs, span, "non-atomic lookahead", "use `(?=…)`")?;
                (Frame::Commit, Reading::FORWARD)
            }
            Direction::Forward => {
                let remedy = "take what it looks at into the match, and capture the rest";
                self.require(Feature::Lookahead, span, "lookahead", remedy)?;
                (Frame::Commit, Reading::FORWARD)
            }
            Direction::Backward => (Frame::Apart, self.plan_lookbehind(lookaround, body, span)?),
        };
        let outer = std::mem::replace(&mut self.reading, reading);
        let node = match negated {
            true => self.tentatively(|this| this.within(frame, body)),
            false => self.within(frame, body),
        };
        self.reading = outer;
        match (side, self.target.lookbehind, reading.target) {
            (Direction::Forward, ..) if !lookaround.atomic => {
                Ok(node?.inside(Group::Assertion("(?*")))
            }
            (Direction::Forward, ..) => Ok(self.fit_for_lookahead(node?, span)?.inside(group)),
            (_, Lookbehind::Any(Direction::Backward), Direction::Forward) => {
                Ok(self.read_forwards(node?, body.shape, group))
            }
            _ => self.lookbehind(node?, group, span),
        }
    }

    /// The body of a lookahead, in a form that the target takes.
    pub(super) fn fit_for_lookahead(&self, body: Node, span: &Span) -> Result<Node> {
        if !self.target.has(Feature::FragileLookahead) {
            return Ok(body);
        }
        let is_text_start = |node: &Node| matches!(node, Node::Assertion(text, _) if *text == self.target.text_start);
        if body.has_captures() || body.descendants().any(is_text_start) {
            return Err(self.refuse(span, "a group or `^` in a lookahead", "move it outside"));
        }
        Ok(if body.is_empty() { Node::EMPTY_GROUP } else { body })
    }

    /// Whether any `\X` in the `body` of a lookbehind can stay as it is.
    pub(super) fn keeps_clusters(&self, body: &Expr) -> bool {
        self.target.has(Feature::ClusterBehind) && self.sets == Sets::Named
            || !(body.shape.takes_clusters && body.descendants().any(is_cluster))
    }

    /// Chooses the direction in which the target is to read `body`.
    #[inline(never)]
    fn plan_lookbehind(&mut self, around: Lookaround, body: &Expr, span: &Span) -> Result<Reading> {
        if around.level == Level::Cluster {
            return Err(cluster_level(span));
        }
        if !self.keeps_clusters(body) {
            return Err(self.refuse(
                span,
                r"`\X` in a lookbehind",
                "match it, and capture the rest",
            ));
        }
        if is_steered(around, body) {
            let construct = "this lookbehind, in which the order of its attempts shows";
            let remedy = "make it atomic, and move any verb or callout out of it";
            return Err(self.refuse(span, construct, remedy));
        }
        let groups: HashSet<usize> = body.descendants().filter_map(group_number).collect();
        let reads_own_group = body.descendants().any(|expr| match &expr.kind {
            ExprKind::Backreference(it) => it.groups.iter().any(|group| groups.contains(group)),
            kind => matches!(kind, ExprKind::Conditional(_) | ExprKind::Call(_)),
        });
        let is_fixed = body.shape.shortest == body.shape.longest;
        let source = around.reading;
        let target = match (self.target.lookbehind, source) {
            (Lookbehind::Any(Direction::Backward), Direction::Backward) => Direction::Backward,
            (Lookbehind::Any(Direction::Backward), Direction::Forward) => {
                let shows = |expr: &Expr| commits_to_length(expr) || is_fixed && loops_group(expr);
                let needs_forward = reads_own_group || body.descendants().any(shows);
                if needs_forward { Direction::Forward } else { Direction::Backward }
            }
            (_, Direction::Backward) if reads_own_group => {
                let construct = "a lookbehind that reads its own groups from right to left";
                return Err(self.refuse(span, construct, "match that text, and capture the rest"));
            }
            _ => Direction::Forward,
        };
        let both_backward = (source, target) == (Direction::Backward, Direction::Backward);
        if !(groups.is_empty() || around.negated || is_fixed || both_backward) {
            self.warn(Difference::GroupInLookbehind, span);
        }
        Ok(Reading { source, target })
    }

    #[inline(never)]
    fn read_forwards(&mut self, body: Node, shape: Shape, group: Group) -> Node {
        let longest = Some(shape.longest).filter(|&longest| longest < self.target.limits.count);
        let shortest = shape.shortest.min(self.target.limits.count);
        let nearest_first = Quantifier { min: shortest, max: longest, greed: Greed::Lazy };
        let step_back = self.anything().repeated(nearest_first);
        if nearest_first.is_exact() {
            return Node::sequence([body.ahead(), step_back]).inside(group);
        }
        let rest = self.new_slot();
        let mark = self.anything().repeated(Quantifier::ANY_NUMBER).captured(rest).ahead();
        let to_mark = Node::sequence([body, Node::Reference(rest), self.text_end()]).ahead();
        // In a lookahead of its own, so that it is read forwards inside another lookbehind too.
        let both = Node::sequence([mark, Node::sequence([to_mark, step_back]).inside(group)]);
        if self.reading.target == Direction::Backward { both.ahead() } else { both }
    }

    /// Puts `body` in `group`, a lookbehind, in a form that the target takes.
    #[inline(never)]
    pub(super) fn lookbehind(&mut self, body: Node, group: Group, span: &Span) -> Result<Node> {
        let kind = self.target.lookbehind;
        let body = match kind {
            Lookbehind::None => {
                let remedy = "take the text before it into the match, and capture the rest";
                return Err(self.refuse(span, "lookbehind, which this needs", remedy));
            }
            Lookbehind::Any(_) => return Ok(body.inside(group)),
            _ => Node::choice(body.into_branches().into_iter().map(without_loose_start)),
        };
        if kind == Lookbehind::Fixed && self.reads_later_group(&body) {
            let construct = "a lookbehind that reads a group which does not close before it";
            return Err(self.refuse(span, construct, "match that text, and capture the rest"));
        }
        let longest = body.lengths().1.ok_or_else(|| self.unfit_lookbehind(span))?;
        let branches = match kind {
            Lookbehind::Bounded => return self.java_lookbehind(body, longest, group, span),
            _ => one_branch_for_each_length(&body),
        };
        let is_plain = |node: &Node| {
            matches!(node, Node::Step(_) | Node::Sequence(_) | Node::Choice(_) | Node::Repeat(..))
        };
        let copies = branches.as_ref().map_or(1, Vec::len) - 1;
        self.spend(copies * body.descendants().count() / 2, span)?;
        match (kind, branches) {
            (Lookbehind::Fixed | Lookbehind::PlainFixed, Some(branches))
                if kind == Lookbehind::Fixed
                    || longest <= SHORT && body.descendants().all(is_plain) =>
            {
                let each = branches.into_iter().map(|branch| branch.inside(group));
                let is_negated = matches!(group, Group::Around { negated: true, .. });
                Ok(if is_negated { Node::sequence(each) } else { Node::choice(each) })
            }
            (Lookbehind::PlainBranches, Some(branches)) if body.descendants().all(is_plain) => {
                Ok(Node::choice(branches).inside(group))
            }
            (Lookbehind::Short, Some(branches)) if longest <= self.target.limits.count => {
                Ok(Node::choice(branches).inside(group))
            }
            (Lookbehind::Short, None) if longest <= SHORT => {
                self.check_varying_lookbehind(&body, span);
                Ok(body.inside(group))
            }
            _ => Err(self.unfit_lookbehind(span)),
        }
    }

    /// Whether `body`, which has just been rewritten, reads one of its own groups or one still to close.
    fn reads_later_group(&self, body: &Node) -> bool {
        let own: HashSet<_> = body.captures().collect();
        body.descendants().any(|node| match node {
            Node::Reference(slot) | Node::Conditional(Test::Captured(slot), _) => {
                own.contains(slot) || !self.captures.is_closed(*slot)
            }
            _ => false,
        })
    }

    pub(super) fn unfit_lookbehind(&self, span: &Span) -> Error {
        let remedy =
            "make it plain text of one short length, or match that text and capture the rest";
        self.refuse(span, "this lookbehind", remedy)
    }

    /// Java tries each start from one code unit for each character back, unless an astral character
    /// stands in the pattern as itself. A part that never matches makes it try twice as far.
    fn java_lookbehind(
        &mut self,
        body: Node,
        longest: u32,
        group: Group,
        span: &Span,
    ) -> Result<Node> {
        let may_take = |low: u32, high: u32| {
            body.descendants().any(|node| match node {
                Node::Step(step) => {
                    step.set.ranges().any(|it| *it.start() <= high && low <= *it.end())
                }
                _ => false,
            })
        };
        let (takes_pairs, takes_low_halves) =
            (may_take(0x10000, 0x10FFFF), may_take(0xDC00, 0xDFFF));
        let body = unrolled(body).filter(|_| longest <= self.target.limits.count / 2);
        let body = body.ok_or_else(|| self.unfit_lookbehind(span))?;
        self.spend(body.descendants().count() / 2, span)?;
        let may_start_inside_pair = takes_low_halves || body.lengths().0 == 0 && longest > 0;
        let guard = self.target.between_characters.filter(|_| may_start_inside_pair);
        let guard = guard.map(|text| Node::Assertion(text, InsidePair::Fails));
        let room = self.nothing().repeated(Quantifier::greedy(0, Some(longest)));
        let parts = guard.into_iter().chain([body]).chain(takes_pairs.then_some(room));
        Ok(Node::sequence(parts).inside(group))
    }
}

fn is_cluster(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Class(class) if class.level() == Level::Cluster)
}

fn group_number(expr: &Expr) -> Option<usize> {
    if let ExprKind::Capture(number, _) = expr.kind { Some(number) } else { None }
}

fn loops_group(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Repeat(repeat)
        if repeat.max != Some(1) && repeat.body.descendants().any(|it| group_number(it).is_some()))
}

/// Whether it is atomic, and neither of one length nor a plain run of one class.
fn commits_to_length(expr: &Expr) -> bool {
    let is_step = |expr: &Expr| matches!(expr.kind, ExprKind::Char(_) | ExprKind::Class(_));
    expr.shape.shortest != expr.shape.longest
        && match &expr.kind {
            ExprKind::Repeat(repeat) => repeat.greed == Greed::Possessive && !is_step(&repeat.body),
            kind => matches!(kind, ExprKind::Atomic(_)),
        }
}

/// `(?<=a+b)` holds just where `(?<=ab)` does.
fn without_loose_start(node: Node) -> Node {
    match node {
        Node::Repeat(body, Quantifier { min, greed: Greed::Greedy | Greed::Lazy, .. })
            if !body.has_captures() =>
        {
            body.repeated(Quantifier::exactly(min))
        }
        Node::Sequence(parts) => {
            let mut parts = parts.into_iter();
            let first = parts.by_ref().map(without_loose_start).find(|part| !part.is_empty());
            Node::sequence(first.into_iter().chain(parts))
        }
        node => node,
    }
}

/// `None` if there would be too many, or a group would have to stand in two of them.
fn one_branch_for_each_length(body: &Node) -> Option<Vec<Node>> {
    let branches = split(body)?;
    let groups = branches.iter().flat_map(Node::captures);
    groups.eq(body.captures()).then_some(branches)
}

fn split(node: &Node) -> Option<Vec<Node>> {
    let product = |heads: Vec<Node>, tails: &[Node]| {
        let join = |head: &Node| {
            tails
                .iter()
                .map(|tail| Node::sequence([head.clone(), tail.clone()]))
                .collect::<Vec<_>>()
        };
        (heads.len() * tails.len() <= MOST_BRANCHES).then(|| heads.iter().flat_map(join).collect())
    };
    match node {
        _ if node.fixed_length().is_some() => Some(vec![node.clone()]),
        Node::Choice(branches) => {
            Some(branches.iter().map(split).collect::<Option<Vec<_>>>()?.concat())
        }
        Node::Sequence(parts) => {
            parts.iter().try_fold(vec![Node::EMPTY], |heads, part| product(heads, &split(part)?))
        }
        Node::Repeat(body, Quantifier { min, max: Some(max), greed })
            if *greed != Greed::Possessive && ((max - min) as usize) < MOST_BRANCHES =>
        {
            let ways = split(body)?;
            let exactly = |count| match ways.as_slice() {
                [only] => Some(vec![only.clone().repeated(Quantifier::exactly(count))]),
                _ => (0..count).try_fold(vec![Node::EMPTY], |heads, _| product(heads, &ways)),
            };
            let all = (*min..=*max).map(exactly).collect::<Option<Vec<_>>>()?.concat();
            (all.len() <= MOST_BRANCHES).then_some(all)
        }
        _ => None,
    }
}

/// Writes out each repetition that has choices inside it, since Java finds no longest match for one.
fn unrolled(node: Node) -> Option<Node> {
    let all = |nodes: Vec<Node>| nodes.into_iter().map(unrolled).collect::<Option<Vec<_>>>();
    let has_choice = |node: &Node| match node {
        Node::Repeat(_, quantifier) => !quantifier.is_exact(),
        node => matches!(node, Node::Choice(_)),
    };
    Some(match node {
        Node::Sequence(parts) => Node::sequence(all(parts)?),
        Node::Choice(branches) => Node::choice(all(branches)?),
        Node::Group(Group::Around { .. }, _) => node,
        Node::Group(group, body) => unrolled(*body)?.inside(group),
        Node::Repeat(ref body, Quantifier { min, max: Some(max), greed })
            if max != 1 && body.descendants().any(has_choice) =>
        {
            let is_small = body.lengths().1 > Some(0) && node.lengths().1 <= Some(SHORT);
            let body = unrolled((**body).clone()).filter(|it| is_small && !it.has_captures())?;
            let optional = body.clone().repeated(Quantifier { greed, ..Quantifier::OPTIONAL });
            Node::sequence(
                (0..max).map(|index| if index < min { &body } else { &optional }).cloned(),
            )
        }
        Node::Repeat(body, quantifier) => unrolled(*body)?.repeated(quantifier),
        node => node,
    })
}
