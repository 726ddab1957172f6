//! Writes a tree of parts as a pattern in the native syntax.
//!
//! That text is what gets compiled, so a composed pattern is as quick as one that was typed, and prints as
//! what it is. The two things that text cannot say are [grafted](Graft) in: the exact meaning of a part in
//! another syntax, and that a fallible transform has no effects.
//!
//! One walk from left to right carries the options in force, numbers the groups as they open, and keeps a
//! stack with a [`Source`] for each capture that the type of the part in hand lists.

mod bindings;
mod class;
mod existing;
mod literal;
mod options;

use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::lower::{Graft, Grafts};
use ucd_tables::BuiltinClass;

use self::bindings::Bindings;
use self::literal::Run;
use self::options::InForce;
use super::callouts::{self, Handler};
use super::node::{LARGEST, Lookaround, Node, Operation, OwnGroups, Repetition, TOO_LONG};
use super::source::{Outcome, Reading, Source, Transform};
use super::{BuildError, Greed, Limits, Reference};
use crate::{Error, ErrorKind};

type Result<T = ()> = std::result::Result<T, BuildError>;

/// A pattern as text, and what must go with it.
#[derive(Default)]
pub(super) struct Written {
    pub(super) text: String,
    pub(super) grafts: Grafts,
    pub(super) handlers: Vec<Handler>,
    /// That of each capture, in order.
    pub(super) sources: Vec<Source>,
    /// Where each part lies in the text, inner ones first.
    parts: Vec<Range<usize>>,
}

impl Written {
    /// The text of the smallest part that holds `span`.
    pub(super) fn part_at(&self, span: Range<usize>) -> &str {
        let part = self.parts.iter().find(|part| part.start <= span.start && span.end <= part.end);
        part.map_or(&self.text, |part| &self.text[part.clone()])
    }

    /// An error about some of the text, as one about a part.
    pub(super) fn blame(&self, error: &Error) -> BuildError {
        BuildError::about(self.part_at(error.span()), error)
    }
}

pub(super) fn pattern(root: &Node, limits: Limits) -> Result<Written> {
    let mut writer = Writer {
        out: Written::default(),
        in_force: InForce::default(),
        groups: 0,
        names: HashSet::new(),
        bindings: Bindings::default(),
        run: Run::default(),
        budget: SizeBudget::new(limits.0.size),
    };
    let body = writer.leading_options(root);
    writer.part(body, Binding::Choice)?;
    Ok(writer.out)
}

/// How tightly a piece of text holds together. One that is looser than its place asks needs a group.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Sequence,
    Atom,
}

struct Writer<'n> {
    out: Written,
    in_force: InForce,
    /// How many groups have opened.
    groups: usize,
    names: HashSet<&'n str>,
    bindings: Bindings,
    run: Run,
    /// Pays for reading the existing patterns.
    budget: SizeBudget,
}

impl<'n> Writer<'n> {
    fn put(&mut self, text: &str) {
        self.out.text.push_str(text);
    }

    /// The error for the part that has been written since `start`.
    fn error(&self, start: usize, kind: ErrorKind, message: &str) -> BuildError {
        BuildError::new(kind, &self.out.text[start..], message)
    }

    /// Fails once the text is too long, since a small tree can stand for gigabytes of it.
    fn check_length(&self) -> Result {
        match self.out.text.len() > LARGEST {
            true => Err(self.error(0, ErrorKind::Limit, TOO_LONG)),
            false => Ok(()),
        }
    }

    fn part(&mut self, node: &'n Node, place: Binding) -> Result {
        self.check_length()?;
        let start = self.out.text.len();
        match node {
            Node::Literal(text) => self.literal(text, place),
            Node::Anchor(anchor) => self.put(anchor.spelling()),
            _ => self.fallible_part(node, place)?,
        }
        self.out.parts.push(start..self.out.text.len());
        Ok(())
    }

    /// Each arm passes its result on with no `?`, which in a debug build would take room in every frame
    /// of a deep pattern.
    fn fallible_part(&mut self, node: &'n Node, place: Binding) -> Result {
        let compound = match node {
            Node::Compound(compound) => compound,
            Node::Backreference(reference) => return self.backreference(reference),
            Node::Existing(regex, own_groups) => return self.existing(regex, *own_groups),
            _ => return self.class(node),
        };
        match (&compound.operation, &compound.children[..]) {
            (Operation::Sequence | Operation::Choice { captures: 0 }, [only]) => {
                self.part(only, place)
            }
            (Operation::Sequence, parts) => self.bound(Binding::Sequence, place, |this| {
                parts.iter().try_for_each(|part| this.part(part, Binding::Sequence))
            }),
            (Operation::Either | Operation::Choice { captures: 0 }, branches) => {
                self.bound(Binding::Choice, place, |this| {
                    this.branches(branches, |this, branch| this.part(branch, Binding::Choice))
                })
            }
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
                self.part(blamed, Binding::Choice)
                    .and_then(|()| Err(self.error(start, kind, message)))
            }
            _ => self.class(node),
        }
    }

    /// Lets `write` write something of this `binding`, in a group if `place` needs one.
    fn bound(
        &mut self,
        binding: Binding,
        place: Binding,
        write: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        let (open, close) = if binding < place { ("(?:", ")") } else { ("", "") };
        self.put(open);
        write(self)?;
        self.put(close);
        Ok(())
    }

    fn group(&mut self, opening: &str, body: &'n Node) -> Result {
        self.put(opening);
        self.part(body, Binding::Choice)?;
        self.put(")");
        Ok(())
    }

    #[inline(never)]
    fn branches(
        &mut self,
        branches: &'n [Node],
        mut write: impl FnMut(&mut Self, &'n Node) -> Result,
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

    /// A choice whose branches each supply the same so many `captures`.
    #[inline(never)]
    fn choice(&mut self, branches: &'n [Node], captures: usize) -> Result {
        self.groups += 1;
        let (group, mut alternatives) = (self.groups, vec![Vec::new(); captures]);
        self.put("(");
        self.branches(branches, |this, branch| {
            let own_group = this.in_a_group(branch, Binding::Choice)?;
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
    fn repeat(&mut self, body: &'n Node, repetition: Repetition, place: Binding) -> Result {
        let mut fork = self.bindings.fork();
        self.bound(Binding::Sequence, place, |this| {
            match body {
                Node::Literal(text) if this.is_line_end_idiom(text, repetition) => {
                    this.literal(text, Binding::Sequence);
                }
                _ => this.part(body, Binding::Atom)?,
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
    fn lookaround(&mut self, kind: Lookaround, body: &'n Node) -> Result {
        let (captures, mut fork) = (self.out.sources.len(), self.bindings.fork());
        let opening = match kind {
            Lookaround::Ahead => "(?=",
            Lookaround::Behind => "(?<=",
            Lookaround::NotAhead => "(?!",
            Lookaround::NotBehind => "(?<!",
        };
        self.group(opening, body)?;
        if matches!(kind, Lookaround::NotAhead | Lookaround::NotBehind) {
            // Nothing that it captures outlasts it.
            self.out.sources.truncate(captures);
            self.bindings.end_branch(&mut fork);
        }
        Ok(())
    }

    #[inline(never)]
    fn capture(&mut self, reference: Option<&'n Reference>, body: &'n Node) -> Result {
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
    fn named_group(&mut self, name: &'n str, body: &'n Node) -> Result {
        let start = self.out.text.len();
        let is_repeated = !self.names.insert(name);
        self.put(if is_repeated { "(?J:" } else { "" });
        self.group(&format!("(?<{name}>"), body)?;
        self.put(if is_repeated { ")" } else { "" });
        let is_name = name.starts_with(|c| !BuiltinClass::Digit.contains(c))
            && name.chars().all(|c| BuiltinClass::Word.contains(c));
        let message = "this cannot name a group; use letters, digits and `_`, and no digit first";
        if is_name { Ok(()) } else { Err(self.error(start, ErrorKind::Reference, message)) }
    }

    #[inline(never)]
    fn backreference(&mut self, reference: &Reference) -> Result {
        let group = self.bindings.group_of(reference).map_err(|message| {
            // A handle has no spelling, so what comes before it must show where it stands.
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
    fn transform(&mut self, transform: &Transform, body: &'n Node, place: Binding) -> Result {
        let may_reject = transform.outcome == Outcome::MayReject;
        let (binding, inner) = if may_reject {
            (Binding::Sequence, Binding::Sequence)
        } else {
            (Binding::Atom, place)
        };
        self.bound(binding, place, |this| {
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
    fn gather(&mut self, body: &'n Node, place: Binding) -> Result {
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

    /// Writes `node` so that one group holds all that it matches, and gives that group.
    fn in_a_group(&mut self, node: &'n Node, place: Binding) -> Result<usize> {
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

/// Whether the first group that `node` opens holds all that it matches.
fn is_a_group(node: &Node) -> bool {
    match node {
        Node::Existing(_, own_groups) => *own_groups == OwnGroups::Captured,
        Node::Compound(compound) => match compound.operation {
            Operation::Capture(_) | Operation::Transform(_) | Operation::Gather => true,
            Operation::Choice { captures } => captures > 0,
            Operation::Set(_) | Operation::Discard => compound.children.iter().all(is_a_group),
            _ => false,
        },
        _ => false,
    }
}
