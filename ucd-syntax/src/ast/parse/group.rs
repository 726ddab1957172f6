//! Parses groups, option changes and conditionals.

use super::{Numbering, Parser, Result};
use crate::WarningKind;
use crate::ast::{
    Condition, Conditional, Directive, Flag, Group, GroupKind, Node, NodeKind, OptionChange,
    Reference, Target, spelling,
};

/// The construct that an opening parenthesis begins.
enum Opening {
    /// A group, whose body comes next.
    Group(Box<GroupKind>),
    /// A construct with no body, which has been consumed whole.
    Whole(NodeKind),
}

// Kept out of `group`, whose frame is on the stack once for each level of nesting.
#[inline(never)]
#[expect(clippy::boxed_local, reason = "the box keeps the caller's frame small")]
fn enclose(kind: Box<GroupKind>, body: Node) -> NodeKind {
    NodeKind::Group(Box::new(Group { kind: *kind, body }))
}

impl<'p> Parser<'p> {
    /// Parses the construct that starts with the `(` at the cursor.
    pub(super) fn group(&mut self) -> Result<NodeKind> {
        let (start, outer) = (self.at, self.options);
        let kind = if self.looking_at("(?(") {
            self.conditional()?
        } else {
            let kind = match self.opening()? {
                Opening::Group(kind) => kind,
                // An isolated option group outlives its parentheses.
                Opening::Whole(kind) => return Ok(kind),
            };
            self.descend(start)?;
            let body = self.alternation(if *kind == GroupKind::BranchReset {
                Numbering::Reset
            } else {
                Numbering::Continue
            })?;
            if *kind == GroupKind::AbsentRange && body.branches().len() > 2 {
                return Err(
                    self.error(start, "an absent function has at most two parts; group the others")
                );
            }
            self.check_group_lines(&kind, start)?;
            enclose(kind, body)
        };
        self.close_group(start)?;
        self.options = outer;
        Ok(kind)
    }

    #[inline(never)]
    fn opening(&mut self) -> Result<Opening> {
        let start = self.at;
        self.bump();
        let kind = if let Some(kind) = self.eat_from(spelling::GROUPS) {
            kind
        } else if let Some(closer) = self.eat_from(&[("?P<", ">"), ("?<", ">"), ("?'", "'")]) {
            self.named_group(closer)?
        } else if let Some(kind) = self.parenthesised_reference()? {
            return Ok(Opening::Whole(kind));
        } else if let Some(details) = self.directive(start)? {
            return Ok(Opening::Whole(NodeKind::Directive(Box::new(Directive(details)))));
        } else if self.eat("?") {
            let change = self.option_change()?;
            self.options.apply(&change);
            if self.eat(")") {
                self.check_isolated_options(&change, start)?;
                return Ok(Opening::Whole(NodeKind::Options(Box::new(change))));
            }
            self.bump();
            GroupKind::Options(change)
        } else if self.options.has(Flag::NamedCapturesOnly) {
            GroupKind::NonCapturing
        } else {
            GroupKind::Capture { number: self.groups.open(), name: None }
        };
        Ok(Opening::Group(Box::new(kind)))
    }

    fn named_group(&mut self, closer: &str) -> Result<GroupKind> {
        let start = self.at;
        let name = if self.looking_at("-") { None } else { Some(self.name()?) };
        let kind = match name {
            Some(name) if !self.looking_at("-") => {
                let (span, may_repeat) =
                    (self.since(start), self.options.has(Flag::DuplicateNames));
                let uses = self.names.entry(name).or_default();
                let is_taken = || std::mem::replace(&mut uses.is_taken, true) && !may_repeat;
                let number = self.groups.open_named(name, is_taken, span)?;
                uses.first.get_or_insert(number);
                GroupKind::Capture { number, name: Some(name.into()) }
            }
            _ => {
                self.bump();
                let (number, prior) = (name.map(|name| self.balancing_number(name)), self.name()?);
                self.names.entry(prior).or_default().is_popped = true;
                GroupKind::Balancing { number, name: name.map(String::from), prior: prior.into() }
            }
        };
        self.expect(closer)?;
        Ok(kind)
    }

    /// Returns the number of a balancing group. As in .NET, it captures into the group that already has its
    /// name.
    fn balancing_number(&mut self, name: &'p str) -> usize {
        *self.names.entry(name).or_default().first.get_or_insert_with(|| {
            let number = self.groups.open();
            self.groups.name(number, name);
            number
        })
    }

    /// Consumes the `(open)` of `(?(open)…)` if a balancing group pops that name. Such a pattern comes from
    /// .NET, where a bare name tests the group.
    fn balance_condition(&mut self) -> Option<Condition> {
        let start = self.at;
        self.bump();
        match self.identifier() {
            Some(name) if self.names.get(name).is_some_and(|it| it.is_popped) && self.eat(")") => {
                let target = Target::Name(name.into());
                Some(Condition::Captured(Reference { target, recursion_level: None }))
            }
            _ => {
                self.at = start;
                None
            }
        }
    }

    /// Parses the flags of an option group, up to its `:` or `)`.
    fn option_change(&mut self) -> Result<OptionChange> {
        let start = self.at;
        let mut change =
            OptionChange { reset: self.eat("^"), enable: self.flags(), disable: Vec::new() };
        self.options.note_spacing(&self.cursor.text[start..self.cursor.at]);
        let minus = self.at;
        if self.eat("-") {
            change.disable = self.flags();
            if change.reset {
                return Err(self.error(
                    minus,
                    "`^` has already turned every option off; remove one or the other",
                ));
            }
            for flag in &change.disable {
                let remedy = match flag {
                    Flag::ClusterLevel | Flag::ScalarLevel | Flag::ByteLevel => {
                        "choose a level with `(?X)` or `(?u)`"
                    }
                    Flag::ClusterSegments | Flag::WordSegments => "choose `(?y{g})` or `(?y{w})`",
                    _ => continue,
                };
                let flag = spelling::of(spelling::FLAGS, flag);
                return Err(
                    self.error(minus, format_args!("`{flag}` cannot be turned off; {remedy}"))
                );
            }
        }
        if self.at == start || !matches!(self.peek(), Some(':' | ')')) {
            let message =
                "expected an option (i m s n x J U w D S W P X u y{g} y{w}), then `:` or `)`";
            return Err(self.error_here(message));
        }
        Ok(change)
    }

    fn flags(&mut self) -> Vec<Flag> {
        let mut flags: Vec<_> = std::iter::from_fn(|| self.eat_from(spelling::FLAGS)).collect();
        // This makes `xx` the same as `x`.
        flags.dedup();
        flags
    }

    /// Parses a conditional, up to its closing parenthesis.
    #[inline(never)]
    fn conditional(&mut self) -> Result<NodeKind> {
        let start = self.at;
        self.descend(start)?;
        self.at += 2;
        let condition = match self.simple_condition()? {
            Some(condition) => condition,
            None => self.pattern_condition()?,
        };
        let branches = self.branches(Numbering::Continue)?;
        self.finish_conditional(condition, branches, start)
    }

    /// Parses any condition but a pattern. The box keeps the caller's frame small.
    #[inline(never)]
    fn simple_condition(&mut self) -> Result<Option<Box<Condition>>> {
        Ok(self.known_condition()?.or_else(|| self.balance_condition()).map(Box::new))
    }

    #[inline(never)]
    #[expect(clippy::boxed_local, reason = "the box keeps the caller's frame small")]
    fn finish_conditional(
        &self,
        condition: Box<Condition>,
        branches: Vec<Node>,
        start: usize,
    ) -> Result<NodeKind> {
        let (condition, mut branches) = (*condition, branches.into_iter());
        match (branches.next(), branches.next(), branches.next()) {
            (Some(_), Some(_), _) if condition == Condition::Define => {
                Err(self.error(start, "`(?(DEFINE)…)` has only one branch; group the alternatives"))
            }
            (Some(yes), no, None) => {
                Ok(NodeKind::Conditional(Box::new(Conditional { condition, yes, no })))
            }
            _ => Err(self.error(start, "a conditional has at most two branches; group the others")),
        }
    }

    #[inline(never)]
    fn pattern_condition(&mut self) -> Result<Box<Condition>> {
        let start = self.at;
        self.bump();
        if self.identifier().is_some() && self.looking_at(")") {
            self.warn(start + 1..self.at, WarningKind::PatternCondition);
        }
        self.at = start;
        match self.group()? {
            kind @ NodeKind::Group(..) => Ok(Condition::Matches(self.node(start, kind)).into()),
            _ => Err(self.error(
                start,
                "this cannot be a condition; use a group's number, `<name>` or a lookaround",
            )),
        }
    }
}
