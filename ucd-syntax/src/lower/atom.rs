//! Lowers classes, anchors and the other constructs that have no body.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CharSet};

use super::class::named_classes;
use super::{Lowering, Result, Spelling};
use crate::ast::{Anchor, DirectiveKind, Flag, Node, NodeKind, Options};
use crate::tree::{
    Class, ClassId, ClusterTest, Direction, Expr, ExprKind, LineEnds, Look, Members, Origin,
    Segmentation,
};
use crate::{Error, Level};

impl<'p> Lowering<'p, '_> {
    #[inline(never)]
    pub(super) fn atom(&mut self, node: &Node) -> Result<Expr> {
        let span = &node.span;
        let (construct, remedy) = match &node.kind {
            NodeKind::Anchor(anchor) => return self.anchor(*anchor, span),
            NodeKind::Backreference(reference) => return self.backreference(reference, span),
            NodeKind::Call(reference) => return self.call(reference, span),
            NodeKind::ResetStart => return self.reset_start(span),
            NodeKind::Newline => return self.newline(span),
            NodeKind::AnyCluster => return self.any(Flag::ClusterLevel, span),
            NodeKind::AnyScalar => return self.any(Flag::ScalarLevel, span),
            NodeKind::CodeUnit => (r"a single code unit, `\C`,", r"use `\O` for one scalar"),
            NodeKind::Directive(directive) => match directive.kind() {
                DirectiveKind::Verb => {
                    ("a backtracking verb", "use an atomic group, or `(?!)` to fail")
                }
                DirectiveKind::Callout => ("a callout", "remove it"),
                DirectiveKind::LeadingOption => {
                    ("a leading `(*…)` option", "use inline options, or set limits on the builder")
                }
            },
            _ => return self.class(node),
        };
        Err(Error::unsupported(span.clone(), construct, remedy))
    }

    /// The class that was spelt in this way before, or else a new one.
    pub(super) fn intern(
        &mut self,
        spelling: Spelling<'p>,
        span: &Range<usize>,
        build: impl FnOnce(&mut Self) -> Result<Class>,
    ) -> Result<ClassId> {
        if let Some(&id) = self.class_ids.get(&spelling) {
            return Ok(id);
        }
        let class = build(self)?;
        let id = self.add_class(class, span)?;
        self.class_ids.insert(spelling, id);
        Ok(id)
    }

    fn add_class(&mut self, class: Class, span: &Range<usize>) -> Result<ClassId> {
        self.budget.spend(size_of::<Class>(), span)?;
        let id = ClassId { index: self.classes.len() as u32, level: class.level() };
        self.classes.push(class);
        Ok(id)
    }

    pub(super) fn cluster_members(
        &mut self,
        test: ClusterTest,
        span: &Range<usize>,
    ) -> Result<Members> {
        let bounds = test.bounds(self.budget, span)?;
        Ok(Members::Clusters(test, bounds))
    }

    fn class(&mut self, node: &Node) -> Result<Expr> {
        let span = &node.span;
        let spelling = Spelling::Class(&self.source[span.clone()], self.options);
        if let Some(&id) = self.class_ids.get(&spelling) {
            return Ok(Expr::new(ExprKind::Class(id), span));
        }
        let (members, strings) = if self.options.level() == Level::Scalar {
            let set = self.class_reader().set(node)?;
            (Members::Scalars(set.ranges().collect()), set.strings().map(String::from).collect())
        } else {
            let class = self.class_reader().cluster_class(node)?;
            (self.cluster_members(class.test, span)?, Vec::from_iter(class.strings.into_values()))
        };
        let ascii_only = self.options.ascii_only();
        let named = named_classes(node).map(|(_, class)| class.restricted(ascii_only));
        let id =
            self.add_class(Class { members, origin: Origin::Properties(named.collect()) }, span)?;
        if strings.is_empty() {
            self.class_ids.insert(spelling, id);
        }
        self.with_strings(Expr::new(ExprKind::Class(id), span), &strings, span)
    }

    fn builtin(&mut self, class: ucd_tables::Class, span: &Range<usize>) -> Result<ClassId> {
        let class = class.restricted(self.options.ascii_only());
        self.intern(Spelling::Builtin(class, self.options), span, |this| {
            let members = match this.options.level() {
                Level::Scalar => Members::Scalars(CharSet::from(class)),
                Level::Cluster => {
                    let test = this.class_reader().named_test(class, span)?;
                    this.cluster_members(test, span)?
                }
            };
            Ok(Class { members, origin: Origin::Properties(vec![class]) })
        })
    }

    fn any(&mut self, level: Flag, span: &Range<usize>) -> Result<Expr> {
        self.splits_clusters |= level == Flag::ScalarLevel;
        self.options.set(level, true);
        Ok(Expr::new(ExprKind::Class(self.builtin(ucd_tables::Class::ANY, span)?), span))
    }

    fn newline(&mut self, span: &Range<usize>) -> Result<Expr> {
        let node = |kind| Expr::new(kind, span);
        let one = node(ExprKind::Class(self.builtin(BuiltinClass::VerticalSpace.class(), span)?));
        if self.options.level() == Level::Cluster {
            return Ok(one);
        }
        let pair = Expr::concat(['\r', '\n'].map(|c| node(ExprKind::Char(c))).into(), span);
        let one = Expr::concat(vec![one, node(ExprKind::Look(Look::NotInsideLineEnd))], span);
        Ok(Expr::alternation(vec![pair, one], span))
    }

    /// No option changes what ends a line.
    fn line_ends(&mut self, span: &Range<usize>) -> Result<LineEnds> {
        let outer = std::mem::take::<Options>(&mut self.options);
        self.options.set(Flag::ScalarLevel, true);
        let scalars = self.builtin(BuiltinClass::VerticalSpace.class(), span);
        self.options = outer;
        Ok(LineEnds { scalars: scalars?, joins_crlf: true })
    }

    /// The `\b` in force, with `\w` on one side.
    fn word_edge(&mut self, side: Direction, span: &Range<usize>) -> Result<Expr> {
        let class = self.builtin(BuiltinClass::Word.class(), span)?;
        let word = Expr::new(ExprKind::Look(Look::Neighbor { class, side, negated: false }), span);
        Ok(Expr::concat(vec![word, self.anchor(Anchor::Word, span)?], span))
    }

    fn anchor(&mut self, anchor: Anchor, span: &Range<usize>) -> Result<Expr> {
        use Anchor::*;
        let negated =
            matches!(anchor, NotWord | NotSegment | NotCluster | NotDefaultWord | NotSentence);
        let boundary = |segmentation| Look::Boundary { segmentation, negated };
        let options = self.options;
        let look = match anchor {
            Caret if options.has(Flag::MultiLine) => Look::LineStart(self.line_ends(span)?),
            Dollar if options.has(Flag::MultiLine) => Look::LineEnd(self.line_ends(span)?),
            Caret | TextStart => Look::TextStart,
            Dollar | TextEnd => Look::TextEnd,
            TextEndOrFinalNewline => Look::LastLineEnd(self.line_ends(span)?),
            SearchStart => Look::SearchStart,
            WordStart => return self.word_edge(Direction::Forward, span),
            WordEnd => return self.word_edge(Direction::Backward, span),
            Word | NotWord if !options.has(Flag::DefaultWordBoundaries) => {
                Look::SimpleWord { word: self.builtin(BuiltinClass::Word.class(), span)?, negated }
            }
            Segment | NotSegment if options.has(Flag::WordSegments) => boundary(Segmentation::Word),
            Segment | NotSegment | Cluster | NotCluster => boundary(Segmentation::Cluster),
            Word | NotWord | DefaultWord | NotDefaultWord => boundary(Segmentation::Word),
            Sentence | NotSentence => boundary(Segmentation::Sentence),
        };
        Ok(Expr::new(ExprKind::Look(look), span))
    }
}
