//! The walk over the tree, and the writing of groups, choices and repetitions.

use std::sync::Arc;

use ucd_syntax::lower::Graft;
use ucd_tables::BuiltinClass;

use super::class;
use super::writer::{Precedence, Result, Writer, Written};
use crate::ErrorKind;
use crate::compose::callouts::{self, Handler};
use crate::compose::node::{Lookaround, Operation, OwnGroups, PartNode, Repetition};
use crate::compose::source::{Outcome, Reading, Source, Transform};
use crate::compose::{BuildError, Greed, Limits, Reference};

#[inline]
pub(in crate::compose) fn pattern(root: &PartNode, limits: Limits) -> Result<Written> {
    let mut writer = Writer::new(limits, ucd_translate::to_native_part);
    let body = writer.leading_options(root);
    writer.part(body, Precedence::Choice)?;
    Ok(writer.out)
}

impl<'n> Writer<'n> {
    pub(super) fn part(&mut self, node: &'n PartNode, place: Precedence) -> Result {
        self.check_length()?;
        let start = self.out.text.len();
        match node {
            PartNode::Literal(text) => self.literal(text, place),
            PartNode::Anchor(anchor) => self.put(anchor.spelling()),
            _ => self.fallible_part(node, place)?,
        }
        self.out.parts.push(start..self.out.text.len());
        Ok(())
    }

    /// Writes any part but a literal or an anchor. The arms avoid `?`, whose temporaries would enlarge every
    /// stack frame of a deep pattern in a debug build.
    fn fallible_part(&mut self, node: &'n PartNode, place: Precedence) -> Result {
        let compound = match node {
            PartNode::Compound(compound) => compound,
            PartNode::Backreference(reference) => return self.backreference(reference),
            PartNode::Existing(regex, own_groups) => return self.existing(regex, *own_groups),
            _ => return self.class(node),
        };
        match (&compound.operation, &compound.children[..]) {
            (Operation::Sequence | Operation::Choice { captures: 0 }, [only]) => {
                self.part(only, place)
            }
            (Operation::Sequence, parts) => {
                self.parenthesized(Precedence::Sequence, place, |this| {
                    parts.iter().try_for_each(|part| this.part(part, Precedence::Sequence))
                })
            }
            (Operation::Either | Operation::Choice { captures: 0 }, branches) => self
                .parenthesized(Precedence::Choice, place, |this| {
                    this.branches(branches, |this, branch| this.part(branch, Precedence::Choice))
                }),
            (&Operation::Choice { captures }, branches) => self.choice(branches, captures),
            (Operation::Repeat(repetition), [body]) => self.repeat(body, *repetition, place),
            (Operation::Atomic, [body]) => self.group("(?>", body),
            (Operation::Lookaround(kind), [body]) => self.lookaround(*kind, body),
            (Operation::Capture(reference), [body]) => self.capture(reference.as_ref(), body),
            (Operation::Transform(transform), [body]) => self.transform(transform, body, place),
            (Operation::Gather, [body]) => self.gather(body, place),
            (Operation::Discard, [body]) => {
                let captures = self.out.sources.len();
                self.part(body, place).map(|()| self.out.sources.truncate(captures))
            }
            (Operation::Set(_), _) => self.with_options(node, place),
            (&Operation::Fault(kind, message), [blamed]) => {
                let start = self.out.text.len();
                self.part(blamed, Precedence::Choice)
                    .and_then(|()| Err(self.error(start, kind, message)))
            }
            _ => self.class(node),
        }
    }

    /// Calls `write`, whose output has this `precedence`, inside `(?:…)` if `place` requires a higher one.
    fn parenthesized(
        &mut self,
        precedence: Precedence,
        place: Precedence,
        write: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        let (open, close) = if precedence < place { ("(?:", ")") } else { ("", "") };
        self.put(open);
        write(self)?;
        self.put(close);
        Ok(())
    }

    pub(super) fn group(&mut self, opening: &str, body: &'n PartNode) -> Result {
        self.put(opening);
        self.part(body, Precedence::Choice)?;
        self.put(")");
        Ok(())
    }

    #[inline(never)]
    fn branches(
        &mut self,
        branches: &'n [PartNode],
        mut write: impl FnMut(&mut Self, &'n PartNode) -> Result,
    ) -> Result {
        let mut fork = self.bindings.fork();
        self.put(if branches.is_empty() { class::NOTHING } else { "" });
        for (index, branch) in branches.iter().enumerate() {
            self.put(if index > 0 { "|" } else { "" });
            write(self, branch)?;
            self.bindings.end_branch(&mut fork);
        }
        self.bindings.join(fork);
        Ok(())
    }

    /// Writes a `choice` whose branches each have `captures` captures. The choice and every branch get a
    /// group, so that `Source::resolve` can tell which branch matched.
    #[inline(never)]
    fn choice(&mut self, branches: &'n [PartNode], captures: usize) -> Result {
        self.groups += 1;
        let (group, mut alternatives) = (self.groups, vec![Vec::new(); captures]);
        self.put("(");
        self.branches(branches, |this, branch| {
            let own_group = this.in_a_group(branch, Precedence::Choice)?;
            let sources = this.out.sources.drain(this.out.sources.len() - captures..);
            alternatives.iter_mut().zip(sources).for_each(|(all, it)| all.push((own_group, it)));
            Ok(())
        })?;
        self.put(")");
        let source = |all: Vec<_>| Source { group, reading: Reading::Branches(all.into()) };
        self.out.sources.extend(alternatives.into_iter().map(source));
        Ok(())
    }

    #[inline(never)]
    fn repeat(&mut self, body: &'n PartNode, repetition: Repetition, place: Precedence) -> Result {
        let mut fork = self.bindings.fork();
        self.parenthesized(Precedence::Sequence, place, |this| {
            match body {
                PartNode::Literal(text) if this.is_line_end_idiom(text, repetition) => {
                    this.literal(text, Precedence::Sequence);
                }
                _ => this.part(body, Precedence::Atom)?,
            }
            this.quantifier(repetition);
            Ok(())
        })?;
        if repetition.min == 0 {
            self.bindings.end_branch(&mut fork);
            self.bindings.join(fork);
        }
        Ok(())
    }

    #[inline(never)]
    fn quantifier(&mut self, Repetition { min, max, greed }: Repetition) {
        match (min, max) {
            (0, Some(1)) => self.put("?"),
            (0, None) => self.put("*"),
            (1, None) => self.put("+"),
            (min, None) => self.put(&format!("{{{min},}}")),
            (min, Some(max)) if min == max => self.put(&format!("{{{min}}}")),
            (min, Some(max)) => self.put(&format!("{{{min},{max}}}")),
        }
        self.put(match greed.unwrap_or(self.in_force.default_greed) {
            Greed::Lazy => "?",
            Greed::Possessive => "+",
            _ => "",
        });
    }

    #[inline(never)]
    fn lookaround(&mut self, kind: Lookaround, body: &'n PartNode) -> Result {
        let (captures, mut fork) = (self.out.sources.len(), self.bindings.fork());
        let opening = match kind {
            Lookaround::Ahead => "(?=",
            Lookaround::Behind => "(?<=",
            Lookaround::NotAhead => "(?!",
            Lookaround::NotBehind => "(?<!",
        };
        self.group(opening, body)?;
        if matches!(kind, Lookaround::NotAhead | Lookaround::NotBehind) {
            // Captures and bindings do not survive a negative lookaround.
            self.out.sources.truncate(captures);
            self.bindings.end_branch(&mut fork);
        }
        Ok(())
    }

    #[inline(never)]
    fn capture(&mut self, reference: Option<&'n Reference>, body: &'n PartNode) -> Result {
        self.groups += 1;
        let group = self.groups;
        self.out.sources.push(Source { group, reading: Reading::Span });
        match reference.and_then(Reference::name) {
            Some(name) => self.named_group(name, body)?,
            None => self.group("(", body)?,
        }
        reference.into_iter().for_each(|reference| self.bindings.bind(reference, group));
        Ok(())
    }

    #[inline(never)]
    fn named_group(&mut self, name: &'n str, body: &'n PartNode) -> Result {
        let start = self.out.text.len();
        let is_repeated = !self.names.insert(name);
        self.put(if is_repeated { "(?J:" } else { "" });
        self.group(&format!("(?<{name}>"), body)?;
        self.put(if is_repeated { ")" } else { "" });
        let is_name = name.starts_with(|c| !BuiltinClass::Digit.contains(c))
            && name.chars().all(|c| BuiltinClass::Word.contains(c));
        let message =
            "invalid group name; use letters, digits and `_`, and do not start with a digit";
        if is_name { Ok(()) } else { Err(self.error(start, ErrorKind::Reference, message)) }
    }

    #[inline(never)]
    fn backreference(&mut self, reference: &Reference) -> Result {
        let group = self.bindings.group_of(reference).map_err(|message| {
            // A reference has no text of its own, so the error quotes the text before it.
            let before = &self.out.text;
            let before =
                &before[ucd_syntax::text::prefix(before, before.len().saturating_sub(40)).len()..];
            let part = format!(r"{before}\k<{}>", reference.name().unwrap_or("…"));
            BuildError::new(ErrorKind::Reference, &part, message)
        })?;
        self.put(&format!(r"\g{{{group}}}"));
        Ok(())
    }

    #[inline(never)]
    fn transform(
        &mut self,
        transform: &Transform,
        body: &'n PartNode,
        place: Precedence,
    ) -> Result {
        let may_reject = transform.outcome == Outcome::MayReject;
        let (precedence, inner) = if may_reject {
            (Precedence::Sequence, Precedence::Sequence)
        } else {
            (Precedence::Atom, place)
        };
        self.parenthesized(precedence, place, |this| {
            let (start, captures) = (this.out.text.len(), this.out.sources.len());
            let group = this.in_a_group(body, inner)?;
            let inputs: Arc<[Source]> = this.out.sources.split_off(captures).into();
            if may_reject {
                let (transform, inputs) = (transform.clone(), Arc::clone(&inputs));
                let part = start..this.out.text.len();
                this.predicate(Handler::Transform { transform, inputs, part }, group);
            }
            let reading = Reading::Transformed(transform.clone(), inputs);
            this.out.sources.push(Source { group, reading });
            Ok(())
        })
    }

    #[inline(never)]
    fn gather(&mut self, body: &'n PartNode, place: Precedence) -> Result {
        let captures = self.out.sources.len();
        let group = self.in_a_group(body, place)?;
        let reading = Reading::Items(self.out.sources.split_off(captures).into());
        self.out.sources.push(Source { group, reading });
        Ok(())
    }

    /// Writes a callout to `handler`, which reads the groups that have opened since `first_group` did.
    #[inline(never)]
    fn predicate(&mut self, handler: Handler, first_group: usize) {
        let index = self.out.handlers.len();
        self.out.handlers.push(handler);
        let (callout, groups) = (callouts::of_transform(index), first_group..self.groups + 1);
        self.out.grafts.insert(self.out.text.len(), Graft::Predicate { callout, groups });
        self.put(&format!("(?{{{index}}}[filter_map])"));
    }

    /// Writes `node` inside a capture group, reusing its own if it has one, and returns the group's number.
    fn in_a_group(&mut self, node: &'n PartNode, place: Precedence) -> Result<usize> {
        let group = self.groups + 1;
        if is_a_group(node) {
            self.part(node, place)?;
        } else {
            self.groups = group;
            self.group("(", node)?;
        }
        Ok(group)
    }
}

/// Whether the first group that `node` opens spans everything that `node` matches.
fn is_a_group(node: &PartNode) -> bool {
    match node {
        PartNode::Existing(_, own_groups) => *own_groups == OwnGroups::Captured,
        PartNode::Compound(compound) => match compound.operation {
            Operation::Capture(_) | Operation::Transform(_) | Operation::Gather => true,
            Operation::Choice { captures } => captures > 0,
            Operation::Set(_) | Operation::Discard => compound.children.iter().all(is_a_group),
            _ => false,
        },
        _ => false,
    }
}
