//! Numbers the groups of a rewritten pattern and prints it, with no more parentheses than it needs.

use std::collections::HashMap;
use std::fmt::Write;

use super::history::Names;
use super::node::{AtLevel, Group, Node, Quantifier, Slot, Test};
use super::rewrite::Rewritten;
use super::target::Target;
use crate::MAX_PATTERN_BYTES;
use crate::spelling::Syntax;
use ucd_syntax::Greed;
use ucd_syntax::tree::Direction;

/// Why a rewritten pattern cannot be printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Obstacle {
    Length,
    Nesting,
    Groups,
    Reference,
    /// Groups that share a number in the source would not in the target, or the other way round.
    SharedNumbers,
}

pub(super) type Numbers = HashMap<Slot, usize>;

pub(super) fn print(
    Rewritten { options, root, names, .. }: &Rewritten,
    target: &Target,
) -> Result<(String, Numbers), Obstacle> {
    let mut numbers = Numbers::new();
    let count = number(root, 0, &mut numbers)?;
    if count != numbers.len() {
        return Err(Obstacle::SharedNumbers);
    }
    if count > target.limits.groups {
        return Err(Obstacle::Groups);
    }
    let out = options.clone();
    let mut printer = Printer { target, numbers, names, out, depth: 0, opened: 0, reference: None };
    printer.branches(root)?;
    Ok((printer.out, printer.numbers))
}

/// Numbers the groups of `node` after the `count` before it, and gives the new count.
fn number(node: &Node, count: usize, numbers: &mut Numbers) -> Result<usize, Obstacle> {
    let mut in_turn = |nodes: &[Node], count| {
        nodes.iter().try_fold(count, |count, node| number(node, count, numbers))
    };
    match node {
        Node::Sequence(nodes) | Node::Choice(nodes) => in_turn(nodes, count),
        Node::Conditional(Test::Lookaround(test), branches) => {
            let count = in_turn(std::slice::from_ref(test), count)?;
            in_turn(&**branches, count)
        }
        Node::Conditional(_, branches) => in_turn(&**branches, count),
        Node::Group(Group::Capture(slot), body) => {
            if *numbers.entry(*slot).or_insert(count + 1) != count + 1 {
                return Err(Obstacle::SharedNumbers);
            }
            number(body, count + 1, numbers)
        }
        // It captures into an earlier group of its name, if there is one.
        Node::Group(Group::Balance { capture: Some(slot), .. }, body)
            if !numbers.contains_key(slot) =>
        {
            numbers.insert(*slot, count + 1);
            number(body, count + 1, numbers)
        }
        Node::Group(Group::BranchReset, body) => match &**body {
            Node::Choice(branches) => branches
                .iter()
                .try_fold(count, |most, branch| Ok(most.max(number(branch, count, numbers)?))),
            only => number(only, count, numbers),
        },
        Node::Group(_, body) | Node::Repeat(body, _) => number(body, count, numbers),
        _ => Ok(count),
    }
}

struct Printer<'a> {
    target: &'a Target,
    numbers: Numbers,
    names: &'a Names,
    out: String,
    depth: usize,
    /// The highest group that has been opened.
    opened: usize,
    /// Where the latest reference of the form `\1` ends, since no digit may follow it.
    reference: Option<usize>,
}

impl Printer<'_> {
    /// Prints all that stands between two parentheses.
    fn branches(&mut self, node: &Node) -> Result<(), Obstacle> {
        let Node::Choice(branches) = node else { return self.branch(node) };
        for (index, branch) in branches.iter().enumerate() {
            self.out.extend((index > 0).then_some('|'));
            self.branch(branch)?;
        }
        Ok(())
    }

    fn branch(&mut self, node: &Node) -> Result<(), Obstacle> {
        if node.is_empty() && self.target.syntax.is_minimal() {
            self.out.push_str("a{0}");
        }
        self.piece(node)
    }

    /// Prints what may stand next to other pieces, though not before a quantifier.
    fn piece(&mut self, node: &Node) -> Result<(), Obstacle> {
        match node {
            Node::Step(step) => {
                let follows_reference = self.reference == Some(self.out.len());
                if follows_reference && step.text.starts_with(|c: char| c.is_ascii_digit()) {
                    self.out.extend(["[", &step.text, "]"]);
                } else {
                    self.out.push_str(&step.text);
                }
            }
            Node::Assertion(text, _) => self.out.push_str(text),
            Node::Directive(text) => self.out.push_str(text),
            Node::Cluster => self.out.push_str(r"\X"),
            Node::Sequence(parts) => parts.iter().try_for_each(|part| self.piece(part))?,
            Node::Choice(_) => self.group(self.target.syntax.open_group(), node)?,
            Node::Repeat(body, quantifier) => {
                self.atom(body)?;
                self.quantifier(*quantifier);
            }
            Node::Group(group, body) => {
                if let Group::Capture(slot) = group {
                    self.opened = self.opened.max(self.numbers[slot]);
                }
                self.group(&self.opening(*group), body)?;
            }
            Node::Reference(slot) => self.reference(*slot)?,
            Node::ReferenceAtLevel(it) => self.out.push_str(&format!(r"\k{}", self.at_level(*it))),
            Node::GroupList(slots) => self.out.push_str(&self.group_list(slots)),
            Node::Call(slot, returned) => {
                let list = if returned.is_empty() { "" } else { &self.group_list(returned) };
                self.out.push_str(&format!("(?{}{list})", self.number_of(*slot)));
            }
            Node::Conditional(test, branches) => self.conditional(test, branches)?,
        }
        if self.out.len() > MAX_PATTERN_BYTES { Err(Obstacle::Length) } else { Ok(()) }
    }

    fn atom(&mut self, node: &Node) -> Result<(), Obstacle> {
        let is_atom = match node {
            Node::Step(step) => step.is_atom,
            Node::Assertion(..) | Node::Directive(_) | Node::Sequence(_) | Node::Repeat(..) => {
                false
            }
            Node::Group(group, _) => !matches!(group, Group::Around { .. } | Group::Assertion(_)),
            _ => true,
        };
        if is_atom { self.piece(node) } else { self.group(self.target.syntax.open_group(), node) }
    }

    fn group(&mut self, opening: &str, body: &Node) -> Result<(), Obstacle> {
        self.open(opening)?;
        self.branches(body)?;
        self.close();
        Ok(())
    }

    fn open(&mut self, opening: &str) -> Result<(), Obstacle> {
        self.out.push_str(opening);
        self.depth += 1;
        if self.depth > self.target.limits.nesting { Err(Obstacle::Nesting) } else { Ok(()) }
    }

    fn close(&mut self) {
        self.out.push(')');
        self.depth -= 1;
    }

    fn quantifier(&mut self, Quantifier { min, max, greed }: Quantifier) {
        // Writing to a string cannot fail.
        let _ = match (min, max) {
            (0, None) => write!(self.out, "*"),
            (1, None) => write!(self.out, "+"),
            (0, Some(1)) => write!(self.out, "?"),
            (min, None) => write!(self.out, "{{{min},}}"),
            (min, Some(max)) if min == max => write!(self.out, "{{{min}}}"),
            (min, Some(max)) => write!(self.out, "{{{min},{max}}}"),
        };
        self.out.push_str(match greed {
            Greed::Lazy => "?",
            Greed::Possessive => "+",
            _ => "",
        });
    }

    /// Group 0 is the whole pattern, unless a rewrite has put parentheses in its place.
    fn number_of(&self, slot: Slot) -> usize {
        self.numbers.get(&slot).copied().unwrap_or(0)
    }

    fn group_list(&self, slots: &[Slot]) -> String {
        let numbers = slots.iter().map(|&slot| self.number_of(slot).to_string());
        format!("({})", Vec::from_iter(numbers).join(","))
    }

    fn reference(&mut self, slot: Slot) -> Result<(), Obstacle> {
        let number = self.number_of(slot);
        let text = match self.target.syntax {
            _ if number > self.target.limits.reference => return Err(Obstacle::Reference),
            _ if number < 10 => format!(r"\{number}"),
            Syntax::Pcre2 | Syntax::Native | Syntax::Perl => format!(r"\g{{{number}}}"),
            Syntax::Ruby | Syntax::Dotnet => format!(r"\k<{number}>"),
            // Java reads only as many digits as name a group that it has seen.
            Syntax::Java if number > self.opened => return Err(Obstacle::Reference),
            _ => format!(r"\{number}"),
        };
        self.out.push_str(&text);
        self.reference = text.ends_with(|c: char| c.is_ascii_digit()).then_some(self.out.len());
        Ok(())
    }

    fn conditional(&mut self, test: &Test, [yes, no]: &[Node; 2]) -> Result<(), Obstacle> {
        self.open("(?")?;
        match test {
            Test::Captured(slot) => self.out.push_str(&format!("({})", self.number_of(*slot))),
            Test::CapturedAtLevel(it) => self.out.push_str(&format!("({})", self.at_level(*it))),
            Test::InCallTo(slot) => self.out.push_str(&format!("(R{})", self.number_of(*slot))),
            Test::InAnyCall => self.out.push_str("(R)"),
            Test::Never => self.out.push_str("(DEFINE)"),
            Test::Lookaround(test) => self.piece(test)?,
        }
        self.piece(yes)?;
        if !no.is_empty() {
            self.out.push('|');
            self.piece(no)?;
        }
        self.close();
        Ok(())
    }

    fn at_level(&self, AtLevel { group, with_namesakes, level }: AtLevel) -> String {
        match self.names.get(group).filter(|_| with_namesakes) {
            Some(name) => format!("<{name}{level:+}>"),
            None => format!("<{}{level:+}>", self.number_of(group)),
        }
    }

    fn opening(&self, group: Group) -> String {
        let name = |slot| self.names.get(slot);
        String::from(match group {
            Group::Capture(slot) => match name(slot) {
                Some(name) => return format!("(?<{name}>"),
                None => "(",
            },
            Group::Balance { capture, popped } => {
                let [capture, popped] =
                    [capture.and_then(name), name(popped)].map(Option::unwrap_or_default);
                return format!("(?<{capture}-{popped}>");
            }
            Group::Atomic => "(?>",
            Group::Around { side: Direction::Forward, negated: false } => "(?=",
            Group::Around { side: Direction::Forward, negated: true } => "(?!",
            Group::Around { side: Direction::Backward, negated: false } => "(?<=",
            Group::Around { side: Direction::Backward, negated: true } => "(?<!",
            Group::BranchReset => "(?|",
            Group::Mode(opening) | Group::Assertion(opening) => opening,
        })
    }
}
