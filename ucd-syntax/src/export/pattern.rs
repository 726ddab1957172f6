//! Prints a tree as one atom, with no more groups than it needs.

use super::class::Class;
use super::spelling::Syntax;
use super::tree::Node;

pub(super) fn print(tree: &Node, syntax: Syntax) -> String {
    let mut printer = Printer { syntax, out: String::new() };
    printer.atom(tree);
    printer.out
}

struct Printer {
    syntax: Syntax,
    out: String,
}

impl Printer {
    fn atom(&mut self, node: &Node) {
        if let Node::OneOf(_) = node {
            return self.piece(node);
        }
        self.out.push_str(self.syntax.open_group());
        match node {
            Node::Choice(branches) => {
                for (index, branch) in branches.iter().enumerate() {
                    if index > 0 {
                        self.out.push('|');
                    }
                    self.piece(branch);
                }
            }
            // The portable grammar has no empty group.
            Node::Sequence(parts) if parts.is_empty() && self.syntax == Syntax::Portable => {
                self.out.push_str("a{0}");
            }
            _ => self.piece(node),
        }
        self.out.push(')');
    }

    /// Prints what may stand next to other pieces, though not before a quantifier.
    fn piece(&mut self, node: &Node) {
        match node {
            Node::OneOf(units) => self.out.push_str(&Class::shortest(units, self.syntax).text()),
            Node::NotBefore(units) => {
                self.out.extend(["(?!", &Class::shortest(units, self.syntax).text(), ")"]);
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
