//! Prints a syntax tree in canonical spellings.

use std::fmt::{self, Write};
use std::mem::discriminant;

use ucd_tables::binary::PATTERN_WHITE_SPACE;

use super::Details;
use super::{Bracket, Condition, Conditional, Flag, Greed, GroupKind, Literal, Node, NodeKind};
use super::{OptionChange, Property, Reference, Repetition, Target, spelling};
use crate::Verb;

impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut printer =
            Printer { out: String::new(), blanks_may_be_ignored: false, last_backreference: None };
        printer.node(self, Place::Pattern)?;
        f.write_str(&printer.out)
    }
}

/// The context of a literal, which decides which characters must be escaped.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Pattern,
    Bracket,
    Strings,
}

struct Printer {
    out: String,
    /// Whether `(?x)` has appeared.
    blanks_may_be_ignored: bool,
    /// The span in `out` of the last backreference of the form `\1`.
    last_backreference: Option<std::ops::Range<usize>>,
}

impl Printer {
    fn put(&mut self, text: &str) -> fmt::Result {
        self.out.write_str(text)
    }

    fn node(&mut self, node: &Node, place: Place) -> fmt::Result {
        match &node.kind {
            NodeKind::Alternation(branches) => {
                branches.iter().enumerate().try_for_each(|(index, branch)| {
                    self.put(if index > 0 { "|" } else { "" })?;
                    self.node(branch, place)
                })
            }
            NodeKind::Concatenation(items) => {
                items.iter().try_for_each(|item| self.node(item, place))
            }
            NodeKind::Repetition(repetition) => {
                self.node(&repetition.operand, place)?;
                self.quantifier(repetition)
            }
            NodeKind::Group(group) => {
                self.opening(&group.kind, &group.body)?;
                self.node(&group.body, place)?;
                self.put(")")
            }
            NodeKind::Conditional(conditional) => self.conditional(conditional),
            NodeKind::Bracket(bracket) => self.bracket(bracket),
            leaf => self.leaf(leaf, place),
        }
    }

    #[inline(never)]
    fn leaf(&mut self, kind: &NodeKind, place: Place) -> fmt::Result {
        match kind {
            NodeKind::Options(change) => {
                self.put("(")?;
                self.options(change)?;
                self.put(")")
            }
            NodeKind::Literal(literal) => self.literal(literal, place),
            NodeKind::Range(range) => {
                self.literal(&range.first, place)?;
                self.put("-")?;
                self.literal(&range.last, place)
            }
            NodeKind::Strings(strings) => {
                for (index, text) in strings.iter().enumerate() {
                    self.put(if index > 0 { "|" } else { r"\q{" })?;
                    text.chars().try_for_each(|c| self.char(c, Place::Strings))?;
                }
                self.put("}")
            }
            NodeKind::Property(property) => self.property(property),
            NodeKind::Wildcard(wildcard) => {
                let letter = if wildcard.negated { 'P' } else { 'p' };
                // A pattern that opens with the closing brace would read as a lone slash.
                let (open, close) = match (wildcard.pattern.starts_with('}'), wildcard.negated) {
                    (true, true) => ("[:^".to_owned(), ":]"),
                    (true, false) => ("[:".to_owned(), ":]"),
                    (false, _) => (format!(r"\{letter}{{"), "}"),
                };
                write!(
                    self.out,
                    "{open}{}=/{}/{close}",
                    wildcard.property.long_name(),
                    wildcard.pattern
                )
            }
            NodeKind::Shorthand(shorthand) => {
                write!(
                    self.out,
                    r"\{}",
                    spelling::of(spelling::SHORTHANDS, &(shorthand.class, shorthand.negated))
                )
            }
            NodeKind::Anchor(anchor) => self.put(spelling::of(spelling::ANCHORS, anchor)),
            NodeKind::Backreference(reference) => match **reference {
                Reference { target: Target::Number(number @ 1..), recursion_level: None } => {
                    let start = self.out.len();
                    write!(self.out, r"\{number}")?;
                    self.last_backreference = Some(start..self.out.len());
                    Ok(())
                }
                _ => self.reference(r"\k<", reference, ">"),
            },
            NodeKind::Call(reference) => self.reference(r"\g<", reference, ">"),
            NodeKind::Directive(directive) => self.directive(&directive.0),
            atom => {
                let is_same =
                    |make: spelling::MakeAtom| discriminant(&make()) == discriminant(atom);
                self.put(
                    spelling::ATOMS.iter().find(|(_, make)| is_same(*make)).map_or("", |it| it.0),
                )
            }
        }
    }

    fn quantifier(&mut self, repetition: &Repetition) -> fmt::Result {
        match (repetition.min, repetition.max) {
            (0, Some(1)) => self.put("?"),
            (0, None) => self.put("*"),
            (1, None) => self.put("+"),
            (min, None) => write!(self.out, "{{{min},}}"),
            (min, Some(max)) if min == max => write!(self.out, "{{{min}}}"),
            (min, Some(max)) => write!(self.out, "{{{min},{max}}}"),
        }?;
        self.put(match repetition.greed {
            Greed::Greedy => "",
            Greed::Lazy => "?",
            Greed::Possessive => "+",
        })
    }

    #[inline(never)]
    fn opening(&mut self, kind: &GroupKind, body: &Node) -> fmt::Result {
        self.put("(")?;
        match kind {
            GroupKind::Capture { name: None, .. } => Ok(()),
            GroupKind::Capture { name: Some(name), .. } => write!(self.out, "?<{name}>"),
            GroupKind::Balancing { name, prior, .. } => {
                write!(self.out, "?<{}-{prior}>", name.as_deref().unwrap_or(""))
            }
            GroupKind::Options(change) => self.options(change).and_then(|()| self.put(":")),
            // The empty comment keeps a leading `|` from making this `(?~|`.
            GroupKind::AbsentRepeater if matches!(body.branches(), [first, _, ..] if first.items().is_empty()) => {
                self.put("?~(?#)")
            }
            _ => self.put(spelling::of(spelling::GROUPS, kind)),
        }
    }

    fn options(&mut self, change: &OptionChange) -> fmt::Result {
        self.blanks_may_be_ignored |= change.enable.contains(&Flag::IgnoreWhitespace);
        self.put(if change.reset { "?^" } else { "?" })?;
        change.enable.iter().try_for_each(|flag| self.put(spelling::of(spelling::FLAGS, flag)))?;
        if !change.disable.is_empty() || change.enable.is_empty() && !change.reset {
            self.put("-")?;
        }
        change.disable.iter().try_for_each(|flag| self.put(spelling::of(spelling::FLAGS, flag)))
    }

    fn conditional(&mut self, conditional: &Conditional) -> fmt::Result {
        self.put("(?")?;
        if let Condition::Matches(group) = &conditional.condition {
            let start = self.out.len();
            self.node(group, Place::Pattern)?;
            // The empty comment keeps a pattern such as `R` or `1` from reading as a known condition.
            let body = self.out[start..].strip_prefix('(').unwrap_or("");
            if body.starts_with(|c: char| c.is_ascii_digit() || "RDV<'-".contains(c)) {
                self.out.insert_str(start + 1, "(?#)");
            }
        } else {
            self.known_condition(&conditional.condition)?;
        }
        self.node(&conditional.yes, Place::Pattern)?;
        if let Some(no) = &conditional.no {
            self.put("|")?;
            self.node(no, Place::Pattern)?;
        }
        self.put(")")
    }

    #[inline(never)]
    fn known_condition(&mut self, condition: &Condition) -> fmt::Result {
        match condition {
            Condition::Captured(reference @ Reference { target: Target::Name(_), .. }) => {
                self.reference("(<", reference, ">)")
            }
            Condition::Captured(reference) => self.reference("(", reference, ")"),
            Condition::InCall(reference @ Reference { target: Target::Name(_), .. }) => {
                self.reference("(R&", reference, ")")
            }
            Condition::InCall(reference) => self.reference("(R", reference, ")"),
            Condition::InAnyCall => self.put("(R)"),
            Condition::Define => self.put("(DEFINE)"),
            Condition::Version { major, minor, or_later } => {
                write!(self.out, "(VERSION{}={major}.{minor:02})", if *or_later { ">" } else { "" })
            }
            Condition::Matches(_) => Ok(()),
        }
    }

    fn reference(&mut self, open: &str, reference: &Reference, close: &str) -> fmt::Result {
        match &reference.target {
            Target::Number(number) => write!(self.out, "{open}{number}"),
            Target::Relative { offset, .. } => write!(self.out, "{open}{offset:+}"),
            Target::Name(name) => write!(self.out, "{open}{name}"),
        }?;
        if let Some(level) = reference.recursion_level {
            write!(self.out, "{level:+}")?;
        }
        self.put(close)
    }

    fn directive(&mut self, details: &Details) -> fmt::Result {
        match details {
            Details::Verb { verb, tag } => {
                write!(self.out, "(*{}", spelling::of(Verb::NAMES, verb))?;
                tag.iter().try_for_each(|tag| write!(self.out, ":{tag}"))?;
            }
            Details::Callout(callout) => return write!(self.out, "{callout}"),
            Details::LeadingOption { name, limit } => {
                write!(self.out, "(*{name}")?;
                limit.iter().try_for_each(|limit| write!(self.out, "={limit}"))?;
            }
        }
        self.put(")")
    }

    fn bracket(&mut self, bracket: &Bracket) -> fmt::Result {
        self.put(if bracket.negated { "[^" } else { "[" })?;
        bracket.members.iter().try_for_each(|member| self.node(member, Place::Bracket))?;
        for (operator, members) in &bracket.operations {
            self.put(spelling::of(spelling::OPERATORS, operator))?;
            members.iter().try_for_each(|member| self.node(member, Place::Bracket))?;
        }
        self.put("]")
    }

    fn property(&mut self, property: &Property) -> fmt::Result {
        let query = property.class.to_string();
        if query.contains(['}', '/']) && !query.contains("Numeric_Value")
            || !crate::query::resolve(&query).is_ok_and(|class| property.means(class))
        {
            return self.put(&property.written);
        }
        match query.strip_prefix('^') {
            Some(positive) => write!(self.out, r"\P{{{positive}}}"),
            None => write!(self.out, r"\p{{{query}}}"),
        }
    }

    fn literal(&mut self, literal: &Literal, place: Place) -> fmt::Result {
        match literal {
            Literal::Char(c) => self.char(*c, place),
            Literal::CodePoint(code_point) => write!(self.out, r"\u{{{code_point:X}}}"),
            Literal::Sequence(text) => {
                let numbers: Vec<_> = text.chars().map(|c| format!("{:X}", u32::from(c))).collect();
                write!(self.out, r"\u{{{}}}", numbers.join(" "))
            }
            Literal::Named { name, .. } => write!(self.out, r"\N{{{name}}}"),
            Literal::Quote(text) => write!(self.out, r"\Q{text}\E"),
        }
    }

    fn char(&mut self, c: char, place: Place) -> fmt::Result {
        let control = spelling::of(spelling::CONTROLS, &c);
        if !control.is_empty() {
            return write!(self.out, r"\{control}");
        }
        // A digit would lengthen the number of a backreference just before it.
        if let Some(span) = self
            .last_backreference
            .take()
            .filter(|span| span.end == self.out.len() && c.is_ascii_digit())
        {
            self.out.insert_str(span.start + 1, "k<");
            self.out.push('>');
        }
        let special = match place {
            Place::Pattern => r"\.+*?()|[]{}^$".contains(c),
            // A leading colon could open `[:name:]`.
            Place::Bracket => r"\[]^-&~".contains(c) || c == ':' && self.out.ends_with('['),
            Place::Strings => r"\|}".contains(c),
        };
        if special || self.blanks_may_be_ignored && (c == '#' || PATTERN_WHITE_SPACE.contains(c)) {
            self.out.push('\\');
        }
        self.out.write_char(c)
    }
}
