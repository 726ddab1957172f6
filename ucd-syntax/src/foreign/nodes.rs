//! Builds the assertions and references that the syntaxes of other engines have in common.

use std::ops::Range;

use ucd_tables::CharSet;

use crate::build::lines::{self, Newline};
use crate::build::{Builder, GroupRef};
use crate::error::Result;
use crate::tree::{Backreference, Direction, Expr, LineEnds, Look, UnsetGroup};
use crate::{Case, Folding, Level};

impl Builder<'_> {
    pub(super) fn line_ends(
        &mut self,
        scalars: CharSet,
        joins_crlf: bool,
        span: &Range<usize>,
    ) -> Result<LineEnds> {
        Ok(LineEnds { scalars: self.class_id(scalars, span)?, joins_crlf })
    }

    /// Builds an assertion that the character on one `side` is in `set`, or with `negated` that it is not.
    pub(super) fn neighbor(
        &mut self,
        set: CharSet,
        side: Direction,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<Expr> {
        Ok(Expr::look(Look::Neighbor { class: self.class_id(set, span)?, side, negated }, span))
    }

    /// Builds an assertion that holds everywhere but at the end of the text.
    pub(super) fn not_at_end(&mut self, span: &Range<usize>) -> Result<Expr> {
        self.neighbor(CharSet::new().complement(), Direction::Forward, false, span)
    }

    /// Builds `\b`, or with `negated` `\B`, for the given `word` characters.
    pub(super) fn word_boundary(
        &mut self,
        word: CharSet,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<Expr> {
        Ok(Expr::look(Look::SimpleWord { word: self.class_id(word, span)?, negated }, span))
    }

    /// Builds a `\R` that never backtracks from CR LF to CR alone.
    pub(super) fn line_break(&mut self, newline: Newline, span: &Range<usize>) -> Result<Expr> {
        Ok(lines::line_break(self.class(newline.scalars(), span)?, span))
    }

    /// Builds a backreference at scalar level, which ignores case if there is a `folding`.
    pub(super) fn backreference(
        &mut self,
        target: GroupRef<'_>,
        folding: Option<Folding>,
        unset: UnsetGroup,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let reference = Backreference {
            groups: self.read_groups(target, span)?,
            level: Level::Scalar,
            case: Case::under(folding),
            folding: folding.unwrap_or(Folding::Simple),
            recursion_level: None,
            unset,
        };
        Ok(self.groups.backreference(reference, span))
    }
}
