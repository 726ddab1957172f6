//! Numbers the groups of a [`Term`] and prints it, with no more parentheses than it needs.

use std::collections::HashMap;
use std::fmt::{Arguments, Write};

use ucd_syntax::Greed;
use ucd_syntax::tree::Direction::{Backward, Forward};

use super::{AtLevel, Effect, Group, GroupId, Quantifier, Term, Test};
use crate::targets::{HighReference, Limits, Spelling, UnnamedGroups};

/// The limit that keeps a term from being printed.
#[derive(Clone, Copy)]
pub(crate) enum Overflow {
    Length,
    Nesting,
    Groups,
    Reference,
    /// A reference by name comes before its group.
    LaterName,
    /// Groups that share a number in the source would not in the target, or the reverse.
    SharedNumbers,
}

type Printed = Result<(), Overflow>;

pub(crate) struct Printer<'a> {
    spelling: &'a Spelling,
    limits: &'a Limits,
    /// The name to print for each group, by id. Groups without one are printed as plain `(…)`.
    pub(crate) names: &'a [Option<String>],
    pub(crate) out: String,
    /// The number of each group by id, or 0 if it has none.
    numbers: Vec<usize>,
    /// Whether each group without a name is printed with its number, as in .NET's `(?<1>…)`.
    writes_numbers: bool,
    depth: usize,
    /// The highest group that has been opened.
    opened: usize,
    /// Where the latest reference of the form `\1` ends, since no digit may follow it.
    reference_end: Option<usize>,
}

impl<'a> Printer<'a> {
    pub(crate) fn new(spelling: &'a Spelling, limits: &'a Limits) -> Self {
        let (out, numbers) = (String::new(), Vec::new());
        Self {
            spelling,
            limits,
            names: &[],
            out,
            numbers,
            writes_numbers: false,
            depth: 0,
            opened: 0,
            reference_end: None,
        }
    }

    /// Prints a whole pattern.
    pub(crate) fn pattern(&mut self, root: &Term) -> Printed {
        let count = match self.unnamed_groups() {
            UnnamedGroups::First => self.number_unnamed_first(root),
            _ => self.assign_numbers(root, 0)?,
        };
        if count != self.numbers.iter().filter(|&&number| number > 0).count() {
            return Err(Overflow::SharedNumbers);
        }
        if count > self.limits.groups { Err(Overflow::Groups) } else { self.branches(root) }
    }

    /// Returns the number that a group was given. It is 0, the whole pattern, if it was given none.
    pub(crate) fn number(&self, id: GroupId) -> usize {
        self.numbers.get(id).copied().unwrap_or(0)
    }

    fn unnamed_groups(&self) -> UnnamedGroups {
        self.spelling.naming.map_or(UnnamedGroups::InOrder, |naming| naming.unnamed)
    }

    /// Numbers the groups as .NET does, where the groups of one id or one name are one. Returns their count.
    fn number_unnamed_first(&mut self, root: &Term) -> usize {
        let ids = root.captures();
        self.numbers = vec![0; ids.iter().max().map_or(0, |last| last + 1)];
        self.writes_numbers =
            root.any(&|term| matches!(term, Term::Group(Group::Balance { .. }, _)));
        let (mut count, mut by_name) = (0, HashMap::new());
        for &id in ids.iter().filter(|&&id| self.names.get(id).is_none_or(Option::is_none)) {
            self.writes_numbers |= self.numbers[id] > 0;
            if self.numbers[id] == 0 {
                count += 1;
                self.numbers[id] = count;
            }
        }
        for id in ids {
            if let Some(name) = self.name(id) {
                let next = count + by_name.len() + 1;
                self.numbers[id] = *by_name.entry(name).or_insert(next);
            }
        }
        self.numbers.iter().filter(|&&number| number > 0).count()
    }

    /// Numbers the groups of `term`, which has `before` groups before it. Returns the new count.
    fn assign_numbers(&mut self, term: &Term, before: usize) -> Result<usize, Overflow> {
        let mut count = before;
        let opened = match *term {
            Term::Group(Group::Capture(id), _) => Some(id),
            // A balancing group captures into an earlier group of its name, if there is one.
            Term::Group(Group::Balance { capture, .. }, _) => {
                capture.filter(|&id| self.number(id) == 0)
            }
            Term::Group(Group::BranchReset, ref body) if matches!(**body, Term::Choice(_)) => {
                for branch in body.children() {
                    count = count.max(self.assign_numbers(branch, before)?);
                }
                return Ok(count);
            }
            _ => None,
        };
        if let Some(id) = opened {
            count += 1;
            self.numbers.resize(self.numbers.len().max(id + 1), 0);
            if ![0, count].contains(&std::mem::replace(&mut self.numbers[id], count)) {
                return Err(Overflow::SharedNumbers);
            }
        }
        for child in term.children() {
            count = self.assign_numbers(child, count)?;
        }
        Ok(count)
    }

    fn put(&mut self, text: &str) {
        self.out.push_str(text);
    }

    fn write(&mut self, text: Arguments<'_>) {
        _ = self.out.write_fmt(text);
    }

    /// Prints a term where `|` needs no parentheses: at the top level, or inside a group.
    fn branches(&mut self, term: &Term) -> Printed {
        let branches = if let Term::Choice(all) = term { all } else { std::slice::from_ref(term) };
        for (index, branch) in branches.iter().enumerate() {
            self.put(if index > 0 { "|" } else { "" });
            // The minimal grammars have no empty branch.
            self.put(if branch.is_empty() && self.spelling.is_minimal { "a{0}" } else { "" });
            self.piece(branch)?;
        }
        Ok(())
    }

    /// Prints a term so that others may stand next to it, though no quantifier may follow it.
    pub(crate) fn piece(&mut self, term: &Term) -> Printed {
        match term {
            Term::Set(set) => {
                let follows_reference = self.reference_end == Some(self.out.len());
                if follows_reference && set.text.starts_with(|c: char| c.is_ascii_digit()) {
                    self.write(format_args!("[{}]", set.text));
                } else {
                    self.put(&set.text);
                }
            }
            Term::Look(_, text) => self.put(text),
            Term::Effect(Effect::Fail) => self.put("(*F)"),
            Term::Effect(Effect::ResetStart) => self.put(r"\K"),
            Term::Effect(Effect::ClearRange) => self.put("(?~|)"),
            Term::Effect(Effect::Verb(text)) => self.put(text),
            Term::Cluster => self.put(r"\X"),
            Term::Sequence(parts) => parts.iter().try_for_each(|part| self.piece(part))?,
            Term::Choice(_) => self.parenthesized(term)?,
            Term::Repeat(body, quantifier) => {
                self.atom(body)?;
                self.quantifier(*quantifier);
            }
            Term::Group(group, body) => {
                self.opening(*group);
                self.nested(&|this| this.branches(body))?;
            }
            Term::Reference(id) => self.reference(*id)?,
            Term::ReferenceAtLevel(at_level) => self.at_level(r"\k", *at_level, ""),
            Term::GroupList(groups) => self.group_list(groups),
            Term::Call(id, returned) => {
                let ([before, after], group) = (self.spelling.call, self.label(*id));
                self.write(format_args!("{before}{group}"));
                self.group_list(returned);
                self.put(after);
            }
            Term::Conditional(test, terms) => {
                self.nested(&|this| this.conditional(*test, terms))?
            }
        }
        if self.out.len() > self.limits.length { Err(Overflow::Length) } else { Ok(()) }
    }

    /// Prints a term so that a quantifier may follow it.
    pub(crate) fn atom(&mut self, term: &Term) -> Printed {
        let is_atom = match term {
            Term::Set(set) => set.is_atom,
            Term::Look(..) | Term::Effect(_) | Term::Sequence(_) | Term::Repeat(..) => false,
            Term::Group(group, _) => !matches!(group, Group::Around { .. } | Group::Assertion(_)),
            _ => true,
        };
        if is_atom { self.piece(term) } else { self.parenthesized(term) }
    }

    fn parenthesized(&mut self, term: &Term) -> Printed {
        self.put(if self.spelling.is_minimal { "(" } else { "(?:" });
        self.nested(&|this| this.branches(term))
    }

    /// Prints the `contents` of a group, and its closing parenthesis.
    fn nested(&mut self, contents: &dyn Fn(&mut Self) -> Printed) -> Printed {
        if self.depth == self.limits.nesting {
            return Err(Overflow::Nesting);
        }
        self.depth += 1;
        contents(self)?;
        self.depth -= 1;
        self.put(")");
        Ok(())
    }

    fn quantifier(&mut self, Quantifier { min, max, greed }: Quantifier) {
        match (min, max) {
            (0, None) => self.put("*"),
            (1, None) => self.put("+"),
            (0, Some(1)) => self.put("?"),
            (min, None) => self.write(format_args!("{{{min},}}")),
            (min, Some(max)) if min == max => self.write(format_args!("{{{min}}}")),
            (min, Some(max)) => self.write(format_args!("{{{min},{max}}}")),
        }
        self.put(match greed {
            Greed::Lazy => "?",
            Greed::Possessive => "+",
            _ => "",
        });
    }

    fn numbered(&mut self, before: &str, id: GroupId, after: &str) {
        let number = self.number(id);
        self.write(format_args!("{before}{number}{after}"));
    }

    fn name(&self, id: GroupId) -> Option<&'a str> {
        self.names.get(id)?.as_deref()
    }

    /// Returns the name of a group, if references must use that.
    fn required_name(&self, id: GroupId) -> Option<&'a str> {
        self.name(id).filter(|_| self.unnamed_groups() == UnnamedGroups::Lost)
    }

    /// Returns the number or the name by which a group is referred to.
    fn label(&self, id: GroupId) -> String {
        self.required_name(id).map_or_else(|| self.number(id).to_string(), String::from)
    }

    /// Prints the name of an earlier group between `before` and `after`.
    fn named(&mut self, before: &str, id: GroupId, after: &str) -> Printed {
        let label = self.label(id);
        self.write(format_args!("{before}{label}{after}"));
        if self.number(id) > self.opened { Err(Overflow::LaterName) } else { Ok(()) }
    }

    fn group_list(&mut self, groups: &[GroupId]) {
        for (index, &id) in groups.iter().enumerate() {
            let after = if index + 1 == groups.len() { ")" } else { "" };
            self.numbered(if index == 0 { "(" } else { "," }, id, after);
        }
    }

    fn reference(&mut self, id: GroupId) -> Printed {
        if self.required_name(id).is_some() {
            return self.named(r"\k<", id, ">");
        }
        let number = self.number(id);
        let (before, after) = match self.spelling.high_reference {
            _ if number > self.limits.reference => return Err(Overflow::Reference),
            _ if number < 10 => (r"\", ""),
            HighReference::G => (r"\g{", "}"),
            HighReference::K => (r"\k<", ">"),
            HighReference::DigitsAfterGroup if number > self.opened => {
                return Err(Overflow::Reference);
            }
            HighReference::Digits | HighReference::DigitsAfterGroup => (r"\", ""),
        };
        self.numbered(before, id, after);
        self.reference_end = after.is_empty().then_some(self.out.len());
        Ok(())
    }

    fn conditional(&mut self, test: Test, terms: &[Term]) -> Printed {
        self.put("(?");
        match test {
            Test::Captured(id) if self.required_name(id).is_some() => self.named("(<", id, ">)")?,
            Test::Captured(id) => self.numbered("(", id, ")"),
            Test::CapturedAtLevel(at_level) => self.at_level("(", at_level, ")"),
            Test::InCallTo(id) => self.numbered("(R", id, ")"),
            Test::InAnyCall => self.put("(R)"),
            Test::Never => self.put("(DEFINE)"),
            Test::Lookaround => self.piece(&terms[0])?,
        }
        let (yes, no) = (&terms[terms.len() - 2], &terms[terms.len() - 1]);
        self.piece(yes)?;
        self.put(if no.is_empty() { "" } else { "|" });
        self.piece(no)
    }

    fn at_level(&mut self, before: &str, AtLevel { group, by_name, level }: AtLevel, after: &str) {
        let label = self.label(group);
        let group = self.name(group).filter(|_| by_name).unwrap_or(&label);
        self.write(format_args!("{before}<{group}{level:+}>{after}"));
    }

    fn opening(&mut self, group: Group) {
        let text = match group {
            Group::Capture(id) => {
                self.opened = self.opened.max(self.number(id));
                return match self.name(id).zip(self.spelling.naming) {
                    Some((name, naming)) => self.write(format_args!("{}{name}>", naming.opening)),
                    None if self.writes_numbers => self.numbered("(?<", id, ">"),
                    None => self.put("("),
                };
            }
            Group::Balance { capture, popped } => {
                let label = |id| self.name(id).map_or_else(|| self.label(id), String::from);
                let (capture, popped) = (capture.map(label).unwrap_or_default(), label(popped));
                return self.write(format_args!("(?<{capture}-{popped}>"));
            }
            Group::Atomic => "(?>",
            Group::Around { side: Forward, negated: false } => "(?=",
            Group::Around { side: Forward, negated: true } => "(?!",
            Group::Around { side: Backward, negated: false } => "(?<=",
            Group::Around { side: Backward, negated: true } => "(?<!",
            Group::BranchReset => "(?|",
            Group::Mode(opening) | Group::Assertion(opening) => opening,
        };
        self.put(text);
    }
}
