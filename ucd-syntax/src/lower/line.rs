//! Lowers what depends on the convention for line ends: `.`, `\N`, `\R` and the anchors of lines.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CharSet};

use super::{Lowering, Result, Spelling};
use crate::Level;
use crate::ast::{Flag, Options};
use crate::leading::{self, Newline};
use crate::tree::{Class, ClassId, ClusterTest, Expr, ExprKind, LineEnds, Look, Members, Origin};

/// Which of the two classes of a convention is meant.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum LinePart {
    End,
    Content,
}

impl Lowering<'_, '_> {
    /// `\R`
    pub(super) fn line_break(&mut self, span: &Range<usize>) -> Result<Expr> {
        let level = self.options.level();
        let one = match self.leading.line_break {
            Newline::Any => self.builtin(BuiltinClass::VerticalSpace.class(), span)?,
            newline => self.line_class(newline, LinePart::End, level, span)?,
        };
        let one = Expr::new(ExprKind::Class(one), span);
        if level == Level::Cluster {
            return Ok(one);
        }
        let one = Expr::concat(vec![one, Expr::look(Look::NotInsideLineEnd, span)], span);
        Ok(Expr::alternation(vec![leading::crlf(span), one], span))
    }

    /// `.` or `\N`, under a convention that a leading option has chosen.
    pub(super) fn line_content(&mut self, newline: Newline, span: &Range<usize>) -> Result<Expr> {
        let level = if self.is_bytewise() { Level::Byte } else { self.options.level() };
        let mut class = |newline, part| {
            self.line_class(newline, part, level, span)
                .map(|id| Expr::new(ExprKind::Class(id), span))
        };
        if newline != Newline::CrLf || level == Level::Cluster {
            return class(newline, LinePart::Content);
        }
        let cr = class(Newline::Cr, LinePart::End)?;
        let lone_cr = Expr::concat(vec![cr, Expr::look(Look::NotInsideLineEnd, span)], span);
        Ok(Expr::alternation(vec![class(Newline::Cr, LinePart::Content)?, lone_cr], span))
    }

    /// No inline option changes what ends a line, except that byte level knows only ASCII.
    pub(super) fn line_anchor(
        &mut self,
        look: fn(LineEnds) -> Look,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let newline = self.leading.newline.unwrap_or_default();
        let scalars = if newline == Newline::Any && self.is_bytewise() {
            self.builtin(BuiltinClass::VerticalSpace.class(), span)?
        } else if newline == Newline::Any {
            let outer = std::mem::take::<Options>(&mut self.options);
            self.options.set(Flag::ScalarLevel, true);
            let scalars = self.builtin(BuiltinClass::VerticalSpace.class(), span);
            self.options = outer;
            scalars?
        } else {
            self.line_class(newline, LinePart::End, Level::Scalar, span)?
        };
        let ends = LineEnds { scalars, joins_crlf: newline.joins_crlf() };
        Ok(leading::line_look(look(ends), newline, span))
    }

    fn line_class(
        &mut self,
        newline: Newline,
        part: LinePart,
        level: Level,
        span: &Range<usize>,
    ) -> Result<ClassId> {
        self.intern(Spelling::Line(newline, part, level), span, |this| {
            let set: CharSet = newline.scalars();
            // The cluster CR LF holds a line end under every convention but this one.
            let test = |set| ClusterTest::Stored { set, line_end: newline != Newline::Nul };
            let members = match (level, part) {
                (Level::Scalar | Level::Byte, LinePart::End) => Members::Scalars(set),
                (Level::Byte, LinePart::Content) => Members::of_bytes(&set.complement()),
                (Level::Scalar, LinePart::Content) => Members::Scalars(set.complement()),
                (Level::Cluster, LinePart::End) => this.cluster_members(test(set), span)?,
                (Level::Cluster, LinePart::Content) => {
                    this.cluster_members(test(set).negated(), span)?
                }
            };
            Ok(Class { members, origin: Origin::Properties(Vec::new()) })
        })
    }
}
