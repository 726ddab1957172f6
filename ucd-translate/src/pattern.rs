//! Prints a tree as one atom, with no more groups than it needs.

use super::class::Class;
use super::spelling::Spelling;
use super::tree::Node;

pub(super) fn print(tree: &Node, spelling: Spelling) -> String {
    let mut printer = Printer { spelling, out: String::new() };
    printer.atom(tree);
    printer.out
}

/// As [`print()`], for a place where no quantifier follows.
pub(super) fn print_piece(tree: &Node, spelling: Spelling) -> String {
    let mut printer = Printer { spelling, out: String::new() };
    printer.piece(tree);
    printer.out
}

struct Printer {
    spelling: Spelling,
    out: String,
}

impl Printer {
    fn atom(&mut self, node: &Node) {
        if let Node::OneOf(_) = node {
            return self.piece(node);
        }
        self.out.push_str(self.spelling.syntax.open_group());
        match node {
            Node::Choice(branches) => {
                for (index, branch) in branches.iter().enumerate() {
                    if index > 0 {
                        self.out.push('|');
                    }
                    self.piece(branch);
                }
            }
            // The portable and POSIX grammars have no empty group.
            Node::Sequence(parts) if parts.is_empty() && self.spelling.syntax.is_minimal() => {
                self.out.push_str("a{0}");
            }
            _ => self.piece(node),
        }
        self.out.push(')');
    }

    /// Prints what may stand next to other pieces, though not before a quantifier.
    fn piece(&mut self, node: &Node) {
        match node {
            Node::OneOf(units) => self.out.push_str(&Class::shortest(units, self.spelling).text()),
            Node::NotBefore(units) => {
                self.out.extend(["(?!", &Class::shortest(units, self.spelling).text(), ")"]);
            }
            Node::NotAfter(units) => {
                self.out.extend(["(?<!", &Class::shortest(units, self.spelling).text(), ")"]);
            }
            Node::Sequence(parts) => parts.iter().for_each(|part| self.piece(part)),
            Node::Choice(_) => self.atom(node),
            Node::Optional(inner) => {
                self.atom(inner);
                self.out.push('?');
            }
        }
    }
}
