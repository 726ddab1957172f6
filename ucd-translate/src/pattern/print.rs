//! Numbers the groups of a [`Term`] and prints it, with no more parentheses than it needs.

use std::fmt::{Arguments, Write};

use ucd_syntax::Greed;
use ucd_syntax::tree::Direction::{Backward, Forward};

use super::{AtLevel, Effect, Group, GroupId, Quantifier, Term, Test};
use crate::targets::{HighReference, Limits, Spelling};

/// The limit that keeps a term from being printed.
#[derive(Clone, Copy)]
pub(crate) enum Overflow {
    Length,
    Nesting,
    Groups,
    Reference,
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
            depth: 0,
            opened: 0,
            reference_end: None,
        }
    }

    /// Prints a whole pattern.
    pub(crate) fn pattern(&mut self, root: &Term) -> Printed {
        let count = self.assign_numbers(root, 0)?;
        if count != self.numbers.iter().filter(|&&number| number > 0).count() {
            return Err(Overflow::SharedNumbers);
        }
        if count > self.limits.groups { Err(Overflow::Groups) } else { self.branches(root) }
    }

    /// Returns the number that a group was given. It is 0, the whole pattern, if it was given none.
    pub(crate) fn number(&self, id: GroupId) -> usize {
        self.numbers.get(id).copied().unwrap_or(0)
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
                self.numbered("(?", *id, "");
                self.group_list(returned);
                self.put(")");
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

    fn group_list(&mut self, groups: &[GroupId]) {
        for (index, &id) in groups.iter().enumerate() {
            let after = if index + 1 == groups.len() { ")" } else { "" };
            self.numbered(if index == 0 { "(" } else { "," }, id, after);
        }
    }

    fn reference(&mut self, id: GroupId) -> Printed {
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
        let number = self.number(group).to_string();
        let group = self.name(group).filter(|_| by_name).unwrap_or(&number);
        self.write(format_args!("{before}<{group}{level:+}>{after}"));
    }

    fn opening(&mut self, group: Group) {
        let text = match group {
            Group::Capture(id) => {
                self.opened = self.opened.max(self.number(id));
                let Some(name) = self.name(id) else { return self.put("(") };
                return self.write(format_args!("(?<{name}>"));
            }
            Group::Balance { capture, popped } => {
                let capture = capture.and_then(|id| self.name(id)).unwrap_or("");
                let popped = self.name(popped).unwrap_or("");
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
