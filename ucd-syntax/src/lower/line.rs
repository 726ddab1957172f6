//! Lowers the constructs that depend on the newline convention: `.`, `\N`, `\R` and the line anchors.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CharSet};

use super::Lowering;
use crate::Level;
use crate::ast::{Flag, Options};
use crate::build::lines::{self, Newline};
use crate::build::{ClassKey, LinePart};
use crate::error::Result;
use crate::tree::{ClassDef, ClassId, ClusterTest, Expr, LineEnds, Look, Members};

impl Lowering<'_> {
    /// Lowers `\R`.
    pub(super) fn line_break(&mut self, span: &Range<usize>) -> Result<Expr> {
        let level = self.options.level();
        let one = match self.builder.leading.line_break {
            Newline::Any => self.builtin(BuiltinClass::VerticalSpace.class(), span)?,
            newline => self.line_class(newline, LinePart::End, level, span)?,
        };
        let one = Expr::class(one, span);
        Ok(if level == Level::Cluster { one } else { lines::line_break(one, span) })
    }

    /// Lowers `.` or `\N` under a convention that a leading option has chosen.
    pub(super) fn line_content(&mut self, newline: Newline, span: &Range<usize>) -> Result<Expr> {
        let level = if self.is_bytewise() { Level::Byte } else { self.options.level() };
        let mut class = |newline, part| {
            self.line_class(newline, part, level, span).map(|id| Expr::class(id, span))
        };
        if newline != Newline::CrLf || level == Level::Cluster {
            return class(newline, LinePart::Content);
        }
        let lone_cr = lines::outside_crlf(class(Newline::Cr, LinePart::End)?, span);
        Ok(Expr::alternation(vec![class(Newline::Cr, LinePart::Content)?, lone_cr], span))
    }

    /// Lowers a line anchor. No inline option changes what ends a line, except that byte level knows only
    /// ASCII.
    pub(super) fn line_anchor(
        &mut self,
        look: fn(LineEnds) -> Look,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let newline = self.builder.leading.newline.unwrap_or_default();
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
        Ok(lines::line_look(look(ends), newline, span))
    }

    fn line_class(
        &mut self,
        newline: Newline,
        part: LinePart,
        level: Level,
        span: &Range<usize>,
    ) -> Result<ClassId> {
        self.intern(ClassKey::Line(newline, part, level), span, |this| {
            let set: CharSet = newline.scalars();
            // The cluster CR LF holds a line end under every convention but NUL.
            let test = |set| ClusterTest::Stored { set, line_end: newline != Newline::Nul };
            let members = match (level, part) {
                (Level::Scalar | Level::Byte, LinePart::End) => Members::Scalars(set),
                (Level::Byte, LinePart::Content) => Members::of_bytes(&set.complement()),
                (Level::Scalar, LinePart::Content) => Members::Scalars(set.complement()),
                (Level::Cluster, LinePart::End) => this.builder.clusters(test(set), span)?,
                (Level::Cluster, LinePart::Content) => {
                    this.builder.clusters(test(set).negated(), span)?
                }
            };
            Ok(ClassDef::unnamed(members))
        })
    }
}
