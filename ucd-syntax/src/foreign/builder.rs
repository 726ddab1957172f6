//! What is gathered while a pattern is read, and the nodes that several syntaxes make alike.

use std::collections::HashMap;
use std::ops::Range;

use ucd_tables::CharSet;

use super::Result;
use super::groups::Groups;
use super::sets::ClassKey;
use crate::leading::{self, LeadingOptions, Newline};
use crate::limits::SizeBudget;
use crate::tree::{Class, ClassId, Direction, Expr, ExprKind, LineEnds, Look, Repeat, Tree};
use crate::{Case, Level};

pub(super) struct Builder<'b> {
    pub(super) budget: &'b mut SizeBudget,
    pub(super) groups: Groups,
    pub(super) leading: LeadingOptions,
    pub(super) classes: Vec<Class>,
    pub(super) class_ids: HashMap<ClassKey, ClassId>,
    /// The classes of the tables that the class in hand has named so far.
    pub(super) named: Vec<ucd_tables::Class>,
    /// Every `\p{…}` so far.
    pub(super) queries: Vec<(Range<usize>, ucd_tables::Class)>,
    /// The latest class that could hold strings, with its span and how they are compared.
    pub(super) latest_class: Option<(Range<usize>, CharSet, Case)>,
    /// Whether CR or LF is written as a literal, or as an end of a range.
    pub(super) spells_line_end: bool,
    /// See [`Tree::start_level`].
    pub(super) start_level: Level,
    /// See [`Tree::astral_departures`].
    pub(super) astral_departures: Vec<Range<usize>>,
}

impl<'b> Builder<'b> {
    pub(super) fn new(budget: &'b mut SizeBudget) -> Self {
        Self {
            budget,
            groups: Groups::new(None),
            leading: LeadingOptions::default(),
            classes: Vec::new(),
            class_ids: HashMap::new(),
            named: Vec::new(),
            queries: Vec::new(),
            latest_class: None,
            spells_line_end: false,
            start_level: Level::Scalar,
            astral_departures: Vec::new(),
        }
    }

    /// One for another reading, which knows the groups of this one.
    pub(super) fn start_again(self) -> Self {
        Self { groups: Groups::new(Some(self.groups.into_survey())), ..Self::new(self.budget) }
    }

    pub(super) fn finish(self, root: Expr, span: Range<usize>) -> Result<Tree> {
        let (groups, names) = self.groups.finish()?;
        let tree = Tree {
            root,
            classes: self.classes,
            groups,
            names: names.into(),
            start_level: self.start_level,
            splits_clusters: true,
            warnings: Vec::new(),
            settings: self.leading.settings,
            astral_departures: self.astral_departures,
            span,
        };
        Ok(tree.finish())
    }

    /// `repeat` as a node. Every repetition of one character is made one of a class.
    pub(super) fn repeat(&mut self, mut repeat: Repeat, span: &Range<usize>) -> Result<Expr> {
        if let ExprKind::Char(c) = repeat.body.kind {
            repeat.body.kind = ExprKind::Class(self.literal_class(c, Case::Sensitive, span)?);
        }
        Ok(repeat.into_expr(span))
    }

    pub(super) fn line_ends(
        &mut self,
        scalars: CharSet,
        joins_crlf: bool,
        span: &Range<usize>,
    ) -> Result<LineEnds> {
        Ok(LineEnds { scalars: self.class_id(scalars, span)?, joins_crlf })
    }

    /// The character on one `side` is in `set`, or if `negated` is not.
    pub(super) fn neighbor(
        &mut self,
        set: CharSet,
        side: Direction,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<Expr> {
        Ok(Expr::look(Look::Neighbor { class: self.class_id(set, span)?, side, negated }, span))
    }

    /// Anywhere but at the end of the text.
    pub(super) fn not_at_end(&mut self, span: &Range<usize>) -> Result<Expr> {
        self.neighbor(CharSet::new().complement(), Direction::Forward, false, span)
    }

    /// `\b` or `\B`.
    pub(super) fn word_boundary(
        &mut self,
        word: CharSet,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<Expr> {
        Ok(Expr::look(Look::SimpleWord { word: self.class_id(word, span)?, negated }, span))
    }

    /// A `\R` that never gives back the LF of a CR LF.
    pub(super) fn line_break(&mut self, newline: Newline, span: &Range<usize>) -> Result<Expr> {
        let one = Expr::new(ExprKind::Class(self.class_id(newline.scalars(), span)?), span);
        let one = Expr::concat(vec![one, Expr::look(Look::NotInsideLineEnd, span)], span);
        Ok(Expr::alternation(vec![leading::crlf(span), one], span))
    }
}
