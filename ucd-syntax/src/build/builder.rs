//! The state of a tree that is being built, and the nodes that several syntaxes build alike.

use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;
use ucd_tables::{CharSet, Class, case};

use super::groups::{GroupRef, Groups};
use super::lines::{LeadingOptions, Newline};
use crate::ast::Options;
use crate::error::Result;
use crate::limits::SizeBudget;
use crate::tree::{ClassDef, ClassId, ClusterTest, Expr, ExprKind, Members, Origin, Repeat, Tree};
use crate::{Case, Error, ErrorKind, Level};

/// Identifies a class, so that one that occurs twice is evaluated and stored once.
#[derive(PartialEq, Eq, Hash)]
pub(crate) enum ClassKey<'p> {
    /// A class of the native syntax, by its text and the options in force.
    Written(&'p str, Options),
    /// A built-in class, under the options in force.
    Builtin(Class, Options),
    /// A literal cluster, by its [`Case::key`], so that equivalent literals are one class.
    Cluster(String, Case),
    /// A literal scalar, which is folded if case is ignored.
    Scalar(char, Case),
    /// A set of scalars, and the classes of the tables that it was made from.
    Set(CharSet, Vec<Class>),
    Bytes(CharSet),
    /// CR LF, or this scalar alone: `\r?\n` and `\r\n?` at cluster level.
    LineEnd(char),
    /// One of the two classes of a newline convention.
    Line(Newline, LinePart, Level),
    /// The `\X` of another engine.
    AnyCluster,
    /// The class at `index` of the graft whose placeholder is at `start`.
    Grafted {
        start: usize,
        index: usize,
    },
}

/// The characters that end a line, or all the others.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum LinePart {
    End,
    Content,
}

/// Gathers all of a [`Tree`] but its nodes, which the reader holds.
pub(crate) struct Builder<'p> {
    pub(crate) budget: &'p mut SizeBudget,
    pub(crate) groups: Groups,
    pub(crate) leading: LeadingOptions,
    /// See [`Tree::start_level`].
    pub(crate) start_level: Level,
    /// See [`Tree::splits_clusters`].
    pub(crate) splits_clusters: bool,
    /// See [`Tree::astral_departures`].
    pub(crate) astral_departures: Vec<Range<usize>>,
    /// Facts that the readers of other engines' syntaxes record about their classes.
    pub(crate) notes: ClassNotes,
    classes: Vec<ClassDef>,
    class_ids: HashMap<ClassKey<'p>, ClassId>,
}

/// Facts that are recorded while classes are parsed, by a reader that has no syntax tree to look back at.
#[derive(Default)]
pub(crate) struct ClassNotes {
    /// The classes of the tables that the current class has named so far.
    pub(crate) named: Vec<Class>,
    /// Every `\p{…}` so far, with its span.
    pub(crate) queries: Vec<(Range<usize>, Class)>,
    /// The latest class that could hold strings, with its span and how the strings are compared.
    pub(crate) latest: Option<(Range<usize>, CharSet, Case)>,
    /// Whether CR or LF is written as a literal, or as an end of a range.
    pub(crate) spells_line_end: bool,
}

impl<'p> Builder<'p> {
    /// Starts a tree whose matches begin at boundaries of `start_level`.
    pub(crate) fn new(budget: &'p mut SizeBudget, groups: Groups, start_level: Level) -> Self {
        Self {
            budget,
            groups,
            leading: LeadingOptions::default(),
            start_level,
            splits_clusters: start_level != Level::Cluster,
            astral_departures: Vec::new(),
            notes: ClassNotes::default(),
            classes: Vec::new(),
            class_ids: HashMap::default(),
        }
    }

    /// Discards what has been built, to read the pattern again with these `groups`.
    pub(crate) fn restarted(self, groups: Groups) -> Self {
        Self::new(self.budget, groups, self.start_level)
    }

    /// Completes the tree of a pattern that is `length` bytes long.
    pub(crate) fn finish(self, mut root: Expr, length: usize) -> Result<Tree> {
        let (groups, names) = self.groups.finish()?;
        if self.leading.settings.empty_match.needs_match_start(&root) {
            root.shape = root.shape.steering();
        }
        Ok(Tree {
            root,
            classes: self.classes,
            groups,
            names,
            start_level: self.start_level,
            splits_clusters: self.splits_clusters,
            warnings: Vec::new(),
            settings: self.leading.settings,
            astral_departures: self.astral_departures,
            span: 0..length,
        })
    }

    /// Returns the class that was added under `key`, if any.
    pub(crate) fn find_class(&self, key: &ClassKey<'p>) -> Option<ClassId> {
        self.class_ids.get(key).copied()
    }

    /// Adds a class, which can be found again if it has a `key`.
    pub(crate) fn add_class(
        &mut self,
        key: Option<ClassKey<'p>>,
        class: ClassDef,
        span: &Range<usize>,
    ) -> Result<ClassId> {
        self.budget.spend(size_of::<ClassDef>(), span)?;
        let id = ClassId::new(self.classes.len(), class.level());
        self.classes.push(class);
        if let Some(key) = key {
            self.class_ids.insert(key, id);
        }
        Ok(id)
    }

    /// Returns the class that `key` identifies, and calls `define` for it if it is new.
    pub(crate) fn intern(
        &mut self,
        key: ClassKey<'p>,
        span: &Range<usize>,
        define: impl FnOnce(&mut Self) -> Result<ClassDef>,
    ) -> Result<ClassId> {
        match self.find_class(&key) {
            Some(id) => Ok(id),
            None => define(self).and_then(|class| self.add_class(Some(key), class, span)),
        }
    }

    /// Returns the members of `expr`, if it is a class of scalars.
    pub(crate) fn members(&self, expr: &Expr) -> Option<&CharSet> {
        match expr.kind {
            ExprKind::Class(id) if id.level() == Level::Scalar => {
                Some(self.classes[id.index()].first_scalars())
            }
            _ => None,
        }
    }

    /// Returns the members of a class that takes the clusters which pass `test`.
    pub(crate) fn clusters(&mut self, test: ClusterTest, span: &Range<usize>) -> Result<Members> {
        let bounds = test.bounds(self.budget, span)?;
        Ok(Members::Clusters(test, bounds))
    }

    /// Returns the class of the scalar `c`, with its other cases if `case` is folded.
    pub(crate) fn scalar_class(
        &mut self,
        c: char,
        case: Case,
        span: &Range<usize>,
    ) -> Result<ClassId> {
        let key = if case == Case::Folded { case::simple_fold(c) } else { c };
        self.intern(ClassKey::Scalar(key, case), span, |_| {
            let set = match case {
                Case::Sensitive => CharSet::from_iter([c]),
                Case::Folded => case::equivalents(c).collect(),
            };
            let origin = Origin::Literal { key: key.into(), case };
            Ok(ClassDef { members: Members::Scalars(set), origin })
        })
    }

    /// Returns the class of the bytes whose numbers are in `set`.
    pub(crate) fn byte_class(&mut self, set: CharSet, span: &Range<usize>) -> Result<ClassId> {
        let members = Members::of_bytes(&set);
        self.intern(ClassKey::Bytes(set), span, |_| Ok(ClassDef::unnamed(members)))
    }

    /// Builds a node that takes one of the bytes whose numbers are in `set`.
    pub(crate) fn one_byte_of(&mut self, set: CharSet, span: &Range<usize>) -> Result<Expr> {
        Ok(Expr::class(self.byte_class(set, span)?, span))
    }

    /// Builds a repetition. A repeated scalar becomes a class, so that later steps meet one form.
    pub(crate) fn repeat(&mut self, mut repeat: Repeat, span: &Range<usize>) -> Result<Expr> {
        if let ExprKind::Char(c) = repeat.body.kind {
            repeat.body.kind = ExprKind::Class(self.scalar_class(c, Case::Sensitive, span)?);
        }
        Ok(repeat.into_expr(span))
    }

    /// Returns the groups that `target` means, and records that the pattern reads their captures.
    pub(crate) fn read_groups(
        &mut self,
        target: GroupRef<'_>,
        span: &Range<usize>,
    ) -> Result<Arc<[usize]>> {
        if matches!(target, GroupRef::Number(0)) {
            let message = "group 0 has not captured while it is being matched; groups count from 1";
            return Err(Error::new(ErrorKind::Reference, span.clone(), message));
        }
        let groups = self.groups.resolve(target, span)?;
        self.budget.spend(size_of_val(&*groups), span)?;
        groups.iter().for_each(|&number| self.groups.uses_mut(number).is_read = true);
        Ok(groups)
    }
}
