//! Evaluates a class at scalar level, to a set of code points and strings.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CharSet, Class};

use super::ClassReader;
use crate::ast::{Bracket, Flag, Node, NodeKind, SetOperator};
use crate::members::members_of;
use crate::tree::union_of;
use crate::{Case, Error};

/// A class from the tables, split so that case closure can come before negation.
pub(super) struct Named {
    pub(super) positive: Class,
    pub(super) negated: bool,
}

impl ClassReader<'_> {
    pub(crate) fn set(&mut self, node: &Node) -> Result<CharSet, Error> {
        match &node.kind {
            NodeKind::Bracket(bracket) => self.bracket_set(bracket, &node.span),
            _ => self.leaf_set(node),
        }
    }

    fn bracket_set(&mut self, bracket: &Bracket, span: &Range<usize>) -> Result<CharSet, Error> {
        let mut set = self.union_set(&bracket.members, span)?;
        for (operator, members) in &bracket.operations {
            let operand = self.union_set(members, span)?;
            set = match operator {
                SetOperator::Intersection => set.intersection(&operand),
                SetOperator::Difference => set.difference(&operand),
                SetOperator::SymmetricDifference => set.symmetric_difference(&operand),
            };
            self.budget.spend_on_set(&set, span)?;
        }
        Ok(if bracket.negated { set.complement() } else { set })
    }

    fn union_set(&mut self, members: &[Node], span: &Range<usize>) -> Result<CharSet, Error> {
        let (literals, classes): (Vec<_>, Vec<_>) =
            members.iter().partition(|member| is_literal(member));
        let mut parts = vec![self.close(literal_set(&literals), span)?];
        for class in classes {
            parts.push(self.set(class)?);
        }
        let set = union_of(&parts);
        self.budget.spend_on_set(&set, span)?;
        Ok(set)
    }

    #[inline(never)]
    fn leaf_set(&mut self, node: &Node) -> Result<CharSet, Error> {
        let (set, negated) = match (&node.kind, self.named(node)) {
            (_, Some(named)) => (self.named_set(named.positive, &node.span)?, named.negated),
            (NodeKind::Wildcard(query), _) => {
                let set = self.wildcard(query, &node.span)?;
                (self.close(set, &node.span)?, query.negated)
            }
            _ if is_literal(node) => (self.close(literal_set(&[node]), &node.span)?, false),
            _ => return Err(Error::not_a_class(node.span.clone())),
        };
        Ok(if negated { set.complement() } else { set })
    }

    /// Returns the class of the tables that `node` names, under the options in force.
    pub(super) fn named(&self, node: &Node) -> Option<Named> {
        let ascii_only = self.options.ascii_only();
        let (class, negated) = match &node.kind {
            NodeKind::Property(property) => (property.class.restricted(ascii_only), false),
            NodeKind::Shorthand(shorthand) => {
                (shorthand.class.class().restricted(ascii_only), shorthand.negated)
            }
            NodeKind::Dot if self.options.has(Flag::DotMatchesNewLine) => (Class::ANY, false),
            NodeKind::Dot | NodeKind::NotNewline => (BuiltinClass::VerticalSpace.class(), true),
            _ => return None,
        };
        Some(match class.negated().filter(|_| class.is_negated()) {
            Some(positive) => Named { positive, negated: !negated },
            None => Named { positive: class, negated },
        })
    }

    pub(super) fn named_set(
        &mut self,
        class: Class,
        span: &Range<usize>,
    ) -> Result<CharSet, Error> {
        self.budget.spend_on_lookup(span)?;
        let is_bytewise = self.options.has(Flag::ByteLevel);
        let set =
            self.close(if is_bytewise { bytes_of(class) } else { members_of(class) }, span)?;
        Ok(if class.is_restricted() { set.intersection(&Class::ASCII.into()) } else { set })
    }

    /// Closes an operand under case folding, if that is on.
    pub(super) fn close(&mut self, set: CharSet, span: &Range<usize>) -> Result<CharSet, Error> {
        self.budget.spend_on_set(&set, span)?;
        if self.options.case() == Case::Sensitive {
            return Ok(set);
        }
        self.budget.spend_on_closure(&set, span)?;
        Ok(self.options.folding().closure(&set))
    }
}

/// Returns the members that a class of the tables has at byte level.
pub(crate) fn bytes_of(class: Class) -> CharSet {
    match class {
        _ if class == Class::ANY => class.into(),
        _ => CharSet::from(class).intersection(&Class::ASCII.into()),
    }
}

fn is_literal(node: &Node) -> bool {
    matches!(node.kind, NodeKind::Literal(_) | NodeKind::Range(..) | NodeKind::Strings(_))
}

fn literal_set(members: &[&Node]) -> CharSet {
    let (mut ranges, mut strings) = (Vec::new(), Vec::new());
    for member in members {
        match &member.kind {
            NodeKind::Range(range) => ranges.extend(range.code_points()),
            NodeKind::Literal(literal) => match literal.code_point() {
                Some(code_point) => ranges.push((code_point, code_point)),
                None => strings.extend(literal.text()),
            },
            NodeKind::Strings(texts) => {
                for text in texts {
                    match crate::text::only_char(text) {
                        Some(c) => ranges.push((c.into(), c.into())),
                        None => strings.push(text.into()),
                    }
                }
            }
            _ => {}
        }
    }
    let mut set: CharSet = ranges.into_iter().map(|(first, last)| first..=last).collect();
    for string in strings {
        set.insert_str(&string);
    }
    set
}
