//! Numbers groups, and resolves references to them.

use std::ops::Range;
use std::sync::Arc;

use super::{Builder, Result};
use crate::lower::reset_in_lookaround;
use crate::tree::{Backreference, Expr, ExprKind, Group, Shape, UnsetGroup};
use crate::{Case, Error, ErrorKind, Folding, GroupNames, Level};

/// The groups of a whole pattern, as an earlier reading found them.
pub(super) struct Survey {
    pub(super) names: GroupNames,
    pub(super) has_names: bool,
    shapes: Vec<Option<Shape>>,
    shares_numbers: bool,
}

impl Survey {
    /// The number of the last group.
    pub(super) fn count(&self) -> usize {
        self.shapes.len() - 1
    }
}

/// How a reference names its group.
#[derive(Clone, Copy)]
pub(super) enum Target<'a> {
    Number(usize),
    Name(&'a str),
}

#[derive(Clone, Default)]
struct Facts {
    name: Option<String>,
    uses: Group,
    /// That of the first body with this number, once it has closed.
    shape: Option<Shape>,
    /// A `\K` inside that body.
    reset: Option<Range<usize>>,
}

pub(super) struct Groups {
    facts: Vec<Facts>,
    survey: Option<Survey>,
    /// The number of the group opened last, which a branch reset winds back.
    pub(super) last: usize,
    /// The highest number that has been opened.
    opened: usize,
    shares_numbers: bool,
    /// Whether the survey was wanted before there was one.
    pub(super) has_guessed: bool,
    /// A fault that a further reading may turn out not to be one.
    pub(super) unsettled: Option<Error>,
    pub(super) lookaround_depth: usize,
    calls_in_lookaround: bool,
    last_reset: Option<Range<usize>>,
}

impl Groups {
    pub(super) fn new(survey: Option<Survey>) -> Self {
        Self {
            facts: vec![Facts::default(); survey.as_ref().map_or(0, Survey::count) + 1],
            survey,
            last: 0,
            opened: 0,
            shares_numbers: false,
            has_guessed: false,
            unsettled: None,
            lookaround_depth: 0,
            calls_in_lookaround: false,
            last_reset: None,
        }
    }

    pub(super) fn into_survey(self) -> Survey {
        let shapes = self.facts.iter().map(|group| group.shape).collect();
        let has_names = self.facts.iter().any(|group| group.name.is_some());
        let names = GroupNames::new(self.facts.into_iter().map(|group| group.name).collect());
        Survey { names, has_names, shapes, shares_numbers: self.shares_numbers }
    }

    pub(super) fn finish(mut self) -> Result<(Vec<Group>, GroupNames)> {
        self.facts[0].reset = self.last_reset;
        let mut called =
            self.facts.iter().filter(|it| it.uses.is_called && self.calls_in_lookaround);
        if let Some(span) = called.find_map(|group| group.reset.as_ref()) {
            return Err(reset_in_lookaround(span));
        }
        let (uses, names) = self.facts.into_iter().map(|group| (group.uses, group.name)).unzip();
        Ok((uses, GroupNames::new(names)))
    }

    /// What is known of the whole pattern. On the first reading that is nothing, and asks for another.
    pub(super) fn survey(&mut self) -> Option<&Survey> {
        self.has_guessed |= self.survey.is_none();
        self.survey.as_ref()
    }

    /// Gives the number of a new group.
    pub(super) fn open(&mut self) -> usize {
        self.last += 1;
        self.shares_numbers |= self.last <= self.opened;
        self.opened = self.opened.max(self.last);
        if self.facts.len() == self.last {
            self.facts.push(Facts::default());
        }
        self.last
    }

    /// The name of a group, which the caller may set.
    pub(super) fn name_mut(&mut self, number: usize) -> &mut Option<String> {
        &mut self.facts[number].name
    }

    pub(super) fn close(&mut self, number: usize, body: Expr, span: &Range<usize>) -> Expr {
        let group = &mut self.facts[number];
        if group.shape.is_none() {
            group.shape = Some(body.shape);
            group.reset = self.last_reset.clone().filter(|reset| span.contains(&reset.start));
        }
        Expr::new(ExprKind::Capture(number, Box::new(body)), span)
    }

    /// The one or more groups that `target` means. On the first reading that is none.
    pub(super) fn resolve(
        &mut self,
        target: Target<'_>,
        span: &Range<usize>,
    ) -> Result<Arc<[usize]>> {
        let Some(survey) = self.survey() else { return Ok([].into()) };
        let message = match target {
            Target::Number(number) if number <= survey.count() => return Ok([number].into()),
            Target::Number(number) => format!(
                "there is no group {number}, as the pattern has {}; refer to one that exists",
                survey.count()
            ),
            Target::Name(name) => match survey.names.numbers(name) {
                Some(numbers) => return Ok(Arc::clone(numbers)),
                None => format!("no group is named `{name}`; define it with `(?<{name}>…)`"),
            },
        };
        Err(Error::new(ErrorKind::Reference, span.clone(), message))
    }

    /// The shape of a reference to a group, if this reading or the last has come to its end.
    fn shape_of(&self, number: usize) -> Option<Shape> {
        self.facts[number].shape.or(self.survey.as_ref()?.shapes[number]).map(Shape::irregular)
    }

    pub(super) fn call(&mut self, target: Target<'_>, span: &Range<usize>) -> Result<Expr> {
        let number = self.resolve(target, span)?.first().copied().unwrap_or(0);
        self.facts[number].uses.is_called = true;
        self.calls_in_lookaround |= self.lookaround_depth > 0;
        let shape = self.shape_of(number).unwrap_or(Shape::UNKNOWN);
        Ok(Expr { kind: ExprKind::Call(number), span: span.clone(), shape })
    }

    pub(super) fn is_whole_called(&self) -> bool {
        self.facts[0].uses.is_called
    }

    /// `\K`
    pub(super) fn reset_start(&mut self, span: &Range<usize>) -> Result<Expr> {
        if self.lookaround_depth > 0 {
            return Err(reset_in_lookaround(span));
        }
        self.last_reset = Some(span.clone());
        Ok(Expr::new(ExprKind::ResetStart, span))
    }
}

impl Builder<'_> {
    /// The groups that `target` means, whose captures the pattern is noted to read.
    pub(super) fn read_groups(
        &mut self,
        target: Target<'_>,
        span: &Range<usize>,
    ) -> Result<Arc<[usize]>> {
        if matches!(target, Target::Number(0)) {
            let message = "group 0 has not captured while it is being matched; groups count from 1";
            return Err(Error::new(ErrorKind::Reference, span.clone(), message));
        }
        let groups = self.groups.resolve(target, span)?;
        self.budget.spend(size_of_val(&*groups), span)?;
        groups.iter().for_each(|&number| self.groups.facts[number].uses.is_read = true);
        Ok(groups)
    }

    pub(super) fn backreference(
        &mut self,
        target: Target<'_>,
        folding: Option<Folding>,
        unset: UnsetGroup,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let groups = self.read_groups(target, span)?;
        let shares_numbers = self.groups.survey.as_ref().is_some_and(|it| it.shares_numbers);
        let shape = match (&*groups, unset) {
            (&[number], UnsetGroup::Fails) if !shares_numbers => self.groups.shape_of(number),
            _ => None,
        };
        let reference = Backreference {
            groups,
            level: Level::Scalar,
            case: if folding.is_some() { Case::Folded } else { Case::Sensitive },
            folding: folding.unwrap_or(Folding::Simple),
            recursion_level: None,
            unset,
        };
        let shape = shape.filter(|shape| !shape.takes_clusters).unwrap_or(Shape::UNKNOWN);
        Ok(Expr { kind: ExprKind::Backreference(reference.into()), span: span.clone(), shape })
    }
}
