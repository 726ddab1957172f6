//! Lowers classes, anchors and the other constructs that have no body.

use std::ops::Range;

use ucd_tables::BuiltinClass;

use super::Lowering;
use super::class::{bytes_of, named_classes};
use crate::Level;
use crate::ast::{Anchor, Details, Flag, Node, NodeKind};
use crate::build::ClassKey;
use crate::build::lines::Newline;
use crate::error::Result;
use crate::members::members_of;
use crate::tree::{
    ClassDef, ClassId, Direction, Directive, Expr, ExprKind, Look, Members, Origin, Segmentation,
};

impl Lowering<'_> {
    #[inline(never)]
    pub(super) fn atom(&mut self, node: &Node) -> Result<Expr> {
        let span = &node.span;
        let skips_line_ends = !self.options.has(Flag::DotMatchesNewLine);
        match (&node.kind, self.builder.leading.newline.filter(|&it| it != Newline::Any)) {
            (NodeKind::Anchor(anchor), _) => self.anchor(*anchor, span),
            (NodeKind::Backreference(reference), _) => self.backreference(reference, span),
            (NodeKind::Call(reference), _) => self.call(reference, span),
            (NodeKind::ResetStart, _) => self.builder.groups.reset_start(span),
            (NodeKind::Newline, _) => self.line_break(span),
            (NodeKind::NotNewline, Some(newline)) => self.line_content(newline, span),
            (NodeKind::Dot, Some(newline)) if skips_line_ends => self.line_content(newline, span),
            (NodeKind::AnyCluster, _) => self.any(Flag::ClusterLevel, span),
            (NodeKind::AnyScalar, _) => self.any(Flag::ScalarLevel, span),
            (NodeKind::CodeUnit, _) => self.any_byte(span),
            (NodeKind::Directive(directive), _) => Ok(self.directive(&directive.0, span)),
            _ if self.is_bytewise() => self.bytewise_class(node),
            _ => self.class(node),
        }
    }

    fn directive(&mut self, details: &Details, span: &Range<usize>) -> Expr {
        match details {
            Details::Verb { verb, tag } => Expr::verb(*verb, tag.as_deref(), span),
            Details::Callout(callout) => {
                Expr::directive(Directive::Callout(callout.clone().into()), span)
            }
            Details::LeadingOption { name, limit } => {
                self.builder.leading.apply(name, *limit);
                Expr::empty(span)
            }
        }
    }

    fn class(&mut self, node: &Node) -> Result<Expr> {
        let span = &node.span;
        let key = ClassKey::Written(&self.source[span.clone()], self.options);
        if let Some(id) = self.builder.find_class(&key) {
            return Ok(Expr::class(id, span));
        }
        let (members, strings) = if self.options.level() == Level::Scalar {
            let set = self.class_reader().set(node)?;
            (Members::Scalars(set.ranges().collect()), set.strings().map(String::from).collect())
        } else {
            let class = self.class_reader().cluster_class(node)?;
            (self.builder.clusters(class.test, span)?, Vec::from_iter(class.strings.into_values()))
        };
        let ascii_only = self.options.ascii_only();
        let named = named_classes(node).map(|(_, class)| class.restricted(ascii_only));
        let class = ClassDef { members, origin: Origin::Properties(named.collect()) };
        // The id does not stand for the strings, so a class that has some is evaluated each time.
        let id = self.builder.add_class(strings.is_empty().then_some(key), class, span)?;
        self.with_strings(Expr::class(id, span), &strings, span)
    }

    pub(super) fn builtin(
        &mut self,
        class: ucd_tables::Class,
        span: &Range<usize>,
    ) -> Result<ClassId> {
        let class = class.restricted(self.options.ascii_only());
        if self.is_bytewise() {
            return self.builder.byte_class(bytes_of(class), span);
        }
        self.intern(ClassKey::Builtin(class, self.options), span, |this| {
            let members = match this.options.level() {
                Level::Scalar | Level::Byte => Members::Scalars(members_of(class)),
                Level::Cluster => {
                    let test = this.class_reader().named_test(class, span)?;
                    this.builder.clusters(test, span)?
                }
            };
            Ok(ClassDef { members, origin: Origin::Properties(vec![class]) })
        })
    }

    fn any(&mut self, level: Flag, span: &Range<usize>) -> Result<Expr> {
        self.builder.splits_clusters |= level == Flag::ScalarLevel;
        self.options.set(level, true);
        Ok(Expr::class(self.builtin(ucd_tables::Class::ANY, span)?, span))
    }

    /// Lowers `\b{start}` or `\b{end}`: the `\b` in force, with `\w` on one `side`.
    fn word_edge(&mut self, side: Direction, span: &Range<usize>) -> Result<Expr> {
        let class = self.builtin(BuiltinClass::Word.class(), span)?;
        let word = Expr::new(ExprKind::Look(Look::Neighbor { class, side, negated: false }), span);
        Ok(Expr::concat(vec![word, self.anchor(Anchor::Word, span)?], span))
    }

    fn anchor(&mut self, anchor: Anchor, span: &Range<usize>) -> Result<Expr> {
        use Anchor::*;
        let negated = matches!(
            anchor,
            NotWord
                | NotSegment
                | NotCluster
                | NotDefaultWord
                | NotSentence
                | NotLineBreakOpportunity
        );
        let boundary = |segmentation| Look::Boundary { segmentation, negated };
        let options = self.options;
        let look = match anchor {
            Caret if options.has(Flag::MultiLine) => {
                return self.line_anchor(Look::LineStart, span);
            }
            Dollar if options.has(Flag::MultiLine) => return self.line_anchor(Look::LineEnd, span),
            Caret | TextStart => Look::TextStart,
            Dollar | TextEnd => Look::TextEnd,
            TextEndOrFinalNewline => return self.line_anchor(Look::LastLineEnd, span),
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
            LineBreakOpportunity | NotLineBreakOpportunity => boundary(Segmentation::Line),
        };
        Ok(Expr::new(ExprKind::Look(look), span))
    }
}
