//! Parses groups, option changes and conditionals.

use super::{Numbering, Parser, Result};
use crate::ast::{
    Condition, Conditional, Directive, Flag, Group, GroupKind, Node, NodeKind, OptionChange,
    Reference, Target, spelling,
};
use crate::{Error, ErrorKind, WarningKind};

/// What an opening parenthesis turned out to begin.
enum Opening {
    /// A group, whose body comes next.
    Group(Box<GroupKind>),
    /// A construct with no body, now taken whole.
    Whole(NodeKind),
}

// Kept out of `group`, whose frame is on the stack once for each level of nesting.
#[inline(never)]
#[expect(clippy::boxed_local, reason = "the box keeps the caller's frame small")]
fn enclose(kind: Box<GroupKind>, body: Node) -> NodeKind {
    NodeKind::Group(Box::new(Group { kind: *kind, body }))
}

impl<'p> Parser<'p> {
    /// Whatever starts with the `(` at the cursor.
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
        if !self.eat(")") {
            return Err(Error::syntax(
                start..start + 1,
                r"this `(` is never closed; add `)`, or write `\(`",
            ));
        }
        self.depth -= 1;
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
            GroupKind::Capture { number: self.open_capture(), name: None }
        };
        Ok(Opening::Group(Box::new(kind)))
    }

    fn open_capture(&mut self) -> usize {
        self.last_group += 1;
        if self.group_names.len() == self.last_group {
            self.group_names.push(None);
        } else {
            self.shares_numbers = true;
        }
        self.last_group
    }

    fn named_group(&mut self, closer: &str) -> Result<GroupKind> {
        let start = self.at;
        let name = if self.looking_at("-") { None } else { Some(self.name()?) };
        let kind = match name {
            Some(name) if !self.looking_at("-") => {
                let number = self.open_capture();
                self.name_group(number, name)
                    .map_err(|message| Error::new(ErrorKind::Reference, start..self.at, message))?;
                GroupKind::Capture { number, name: Some(name.into()) }
            }
            _ => {
                self.bump();
                let (number, prior) = (name.map(|name| self.balancing_number(name)), self.name()?);
                self.popped_names.insert(prior);
                GroupKind::Balancing { number, name: name.map(String::from), prior: prior.into() }
            }
        };
        self.expect(closer)?;
        Ok(kind)
    }

    /// As in .NET, a balancing group captures into the group that already has its name.
    fn balancing_number(&mut self, name: &'p str) -> usize {
        if let Some(&number) = self.first_numbers.get(name) {
            return number;
        }
        let number = self.open_capture();
        self.group_names[number].get_or_insert_with(|| name.into());
        self.first_numbers.insert(name, number);
        number
    }

    /// Takes the `(open)` of `(?(open)…)` if a balancing group pops that name. Such a pattern comes
    /// from .NET, where this tests the group.
    fn balance_condition(&mut self) -> Option<Condition> {
        let start = self.at;
        self.bump();
        match self.identifier() {
            Some(name) if self.popped_names.contains(name) && self.eat(")") => {
                let target = Target::Name(name.into());
                Some(Condition::Captured(Reference { target, recursion_level: None }))
            }
            _ => {
                self.at = start;
                None
            }
        }
    }

    fn name_group(
        &mut self,
        number: usize,
        name: &'p str,
    ) -> std::result::Result<(), &'static str> {
        match &self.group_names[number] {
            Some(known) if known == name => Ok(()),
            Some(_) => {
                Err("another branch gives this group a different name; use the same in each")
            }
            None if !self.names_seen.insert(name) && !self.options.has(Flag::DuplicateNames) => {
                Err("another group has this name; rename one, or allow it with `(?J)`")
            }
            None => {
                self.group_names[number] = Some(name.into());
                self.first_numbers.entry(name).or_insert(number);
                Ok(())
            }
        }
    }

    /// Takes the flags of an option group, up to its `:` or `)`.
    fn option_change(&mut self) -> Result<OptionChange> {
        let start = self.at;
        let mut change =
            OptionChange { reset: self.eat("^"), enable: self.flags(), disable: Vec::new() };
        self.options.note_spacing(&self.text[start..self.at]);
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

    /// A conditional, up to its closing parenthesis.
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

    /// Any condition but a pattern. The box keeps the caller's frame small.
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
