//! Lowers classes, anchors and the other constructs that have no body.

use std::ops::Range;
use std::sync::Arc;

use ucd_tables::{BuiltinClass, CharSet, Class};

use super::{Expr, ExprKind, Lowering, Origin, Result};
use crate::engine::{Element, Look, Segmentation};
use crate::syntax::{Anchor, DirectiveKind, Flag, Node, NodeKind};
use crate::{Error, Level};

impl<'p> Lowering<'p, '_> {
    #[inline(never)]
    pub(super) fn atom(&mut self, node: &Node) -> Result<Expr> {
        let span = &node.span;
        let (construct, remedy) = match &node.kind {
            NodeKind::Anchor(anchor) => return self.anchor(*anchor, span).map(Expr::look),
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

    /// The element that was built from `origin` before, or else a new one.
    pub(super) fn shared(
        &mut self,
        origin: Origin<'p>,
        build: impl FnOnce(&mut Self) -> Result<Element>,
    ) -> Result<Arc<Element>> {
        if let Some(element) = self.elements.get(&origin) {
            return Ok(Arc::clone(element));
        }
        let element = Arc::new(build(self)?);
        self.elements.insert(origin, Arc::clone(&element));
        Ok(element)
    }

    fn class(&mut self, node: &Node) -> Result<Expr> {
        let span = &node.span;
        let key = Origin::Class(&self.source[span.clone()], self.options);
        if let Some(element) = self.elements.get(&key) {
            return Ok(Expr::element(Arc::clone(element)));
        }
        let (element, strings) = if self.options.level() == Level::Scalar {
            let set = self.evaluator().set(node)?;
            (
                Element::of_scalars(set.ranges().collect(), self.allowance, span)?,
                set.strings().map(String::from).collect(),
            )
        } else {
            let class = self.evaluator().cluster_class(node)?;
            (
                Element::of_clusters(class.test, self.allowance, span)?,
                Vec::from_iter(class.strings.into_values()),
            )
        };
        let element = Arc::new(element);
        if strings.is_empty() {
            self.elements.insert(key, Arc::clone(&element));
        }
        self.with_strings(Expr::element(element), &strings, span)
    }

    fn builtin(&mut self, class: Class, span: &Range<usize>) -> Result<Arc<Element>> {
        let class = class.restricted(self.options.ascii_only());
        self.shared(Origin::Builtin(class, self.options), |this| match this.options.level() {
            Level::Scalar => Element::of_scalars(CharSet::from(class), this.allowance, span),
            Level::Cluster => Element::of_clusters(
                this.evaluator().named_test(class, span)?,
                this.allowance,
                span,
            ),
        })
    }

    fn any(&mut self, level: Flag, span: &Range<usize>) -> Result<Expr> {
        self.splits_clusters |= level == Flag::ScalarLevel;
        self.options.set(level, true);
        self.builtin(Class::ANY, span).map(Expr::element)
    }

    fn newline(&mut self, span: &Range<usize>) -> Result<Expr> {
        let one = Expr::element(self.builtin(BuiltinClass::VerticalSpace.class(), span)?);
        if self.options.level() == Level::Cluster {
            return Ok(one);
        }
        let pair = Expr::concat(['\r', '\n'].map(|c| Expr::new(ExprKind::Char(c))).into());
        Ok(Expr::alternation(vec![
            pair,
            Expr::concat(vec![one, Expr::look(Look::NotInsideLineEnd)]),
        ]))
    }

    fn anchor(&mut self, anchor: Anchor, span: &Range<usize>) -> Result<Look> {
        use Anchor::*;
        let negated =
            matches!(anchor, NotWord | NotSegment | NotCluster | NotDefaultWord | NotSentence);
        let segmentation = match anchor {
            Caret if self.options.has(Flag::MultiLine) => return Ok(Look::LineStart),
            Dollar if self.options.has(Flag::MultiLine) => return Ok(Look::LineEnd),
            Caret | TextStart => return Ok(Look::TextStart),
            Dollar | TextEnd => return Ok(Look::TextEnd),
            TextEndOrFinalNewline => return Ok(Look::LastLineEnd),
            SearchStart => return Ok(Look::SearchStart),
            Word | NotWord if !self.options.has(Flag::DefaultWordBoundaries) => {
                return Ok(Look::SimpleWord {
                    word: self.builtin(BuiltinClass::Word.class(), span)?,
                    negated,
                });
            }
            Segment | NotSegment if self.options.has(Flag::WordSegments) => Segmentation::Word,
            Segment | NotSegment | Cluster | NotCluster => Segmentation::Cluster,
            Word | NotWord | DefaultWord | NotDefaultWord => Segmentation::Word,
            Sentence | NotSentence => Segmentation::Sentence,
        };
        Ok(Look::Boundary { segmentation, negated })
    }
}
