//! Rewrites what only an engine with the very construct can do: `\K`, script runs and verbs.

use super::Extent;
use super::neighbors::Frame;
use super::node::{Group, Node};
use super::rewrite::{Result, Rewriter, Span, cluster_level};
use super::target::Feature;
use crate::tree::{Direction, Directive, EmptyMatch, Enclosure, Expr, ExprKind, Retreat};
use crate::{Error, ErrorKind, Level};

impl<'t> Rewriter<'t> {
    /// The `(*…)` options that the pattern must start with.
    pub(super) fn leading_options(&self) -> Result<String> {
        let root = &self.tree.root;
        let has =
            |is_wanted: fn(&ExprKind) -> bool| root.descendants().any(|it| is_wanted(&it.kind));
        let has_verbs =
            has(|kind| matches!(kind, ExprKind::Directive(it) if !matches!(it, Directive::Fail)));
        let may_be_empty = root.shape.shortest == 0
            || has_verbs
            || has(|kind| matches!(kind, ExprKind::ResetStart));
        let empty_match = match self.tree.settings.empty_match {
            EmptyMatch::Refused if may_be_empty => "(*NOTEMPTY)",
            EmptyMatch::RefusedAtStart if may_be_empty => "(*NOTEMPTY_ATSTART)",
            _ => "",
        };
        if !empty_match.is_empty() {
            let remedy = "make the pattern take at least one character";
            self.require(Feature::Verbs, &self.tree.span, &format!("`{empty_match}`"), remedy)?;
        }
        // Our verbs see every attempt, as PCRE2's do when it takes no shortcuts.
        let no_shortcuts = if has_verbs { "(*NO_START_OPT)(*NO_AUTO_POSSESS)" } else { "" };
        Ok([no_shortcuts, empty_match].concat())
    }

    #[inline(never)]
    pub(super) fn directive(&mut self, expr: &'t Expr) -> Result<Node> {
        let span = &expr.span;
        match &expr.kind {
            ExprKind::ResetStart => {
                self.require(Feature::ResetStart, span, r"`\K`", "capture what follows it")?;
                Ok(Node::Directive(r"\K".to_owned()))
            }
            ExprKind::ScriptRun(Level::Scalar, body) => {
                self.require(Feature::ScriptRun, span, "a script run", "test the match in code")?;
                Ok(self.node(body)?.inside(Group::Mode("(*sr:")))
            }
            ExprKind::ScriptRun(..) => Err(cluster_level(span)),
            ExprKind::Around(around, body) if around.side == Direction::Forward => {
                self.require(Feature::Verbs, span, "non-atomic lookahead", "use `(?=…)`")?;
                Ok(self.within(Frame::Commit, body)?.inside(Group::Mode("(*napla:")))
            }
            ExprKind::Around(..) => Err(self.untranslated(span, "non-atomic lookbehind")),
            ExprKind::Directive(Directive::Fail) => Ok(self.nothing()),
            ExprKind::Directive(Directive::Accept) if self.extent == Extent::Whole => {
                Err(self.untranslated(span, "`(*ACCEPT)` in a test of the whole text"))
            }
            ExprKind::Directive(Directive::Accept) => self.verb("ACCEPT", None, span),
            ExprKind::Directive(Directive::Mark { name, .. }) => {
                self.verb("MARK", Some(name), span)
            }
            ExprKind::Directive(Directive::Retreat(retreat)) => {
                let name = if let Retreat::SkipTo(name) = retreat { Some(&**name) } else { None };
                self.verb(word_for(retreat), name, span)
            }
            ExprKind::Directive(Directive::Callout(_)) => Err(self.untranslated(span, "a callout")),
            ExprKind::Enclosed(it, _) if matches!(**it, Enclosure::Balance { .. }) => {
                Err(self.untranslated(span, "a balancing group"))
            }
            _ => Err(self.untranslated(span, "an absent function or a scan of a group")),
        }
    }

    /// `(*PRUNE:name)` and its kin, whose mark no `(*SKIP:name)` can find.
    pub(super) fn named_verb(
        &mut self,
        mark: &Directive,
        verb: &Directive,
        span: &Span,
    ) -> Option<Result<Node>> {
        match (mark, verb) {
            (Directive::Mark { name, is_target: false }, Directive::Retreat(retreat)) => {
                Some(self.verb(word_for(retreat), Some(name), span))
            }
            _ => None,
        }
    }

    fn verb(&mut self, word: &str, name: Option<&str>, span: &Span) -> Result<Node> {
        self.require(
            Feature::Verbs,
            span,
            "a backtracking verb",
            "use an atomic group or lookaround",
        )?;
        let is_plain = |c: char| matches!(c, ' '..='~') && !matches!(c, ')' | '/');
        Ok(Node::Directive(match name {
            None => format!("(*{word})"),
            Some(name) if name.chars().all(is_plain) => format!("(*{word}:{name})"),
            Some(_) => return Err(self.refuse(span, "this name of a mark", "use ASCII letters")),
        }))
    }

    /// The refusal of a construct that is written for no target.
    pub(super) fn untranslated(&self, span: &Span, construct: &str) -> Error {
        let message =
            format!("{construct} is not translated; do without it, or do its work in code");
        Error::new(ErrorKind::Unsupported, span.clone(), message)
    }
}

fn word_for(retreat: &Retreat) -> &'static str {
    match retreat {
        Retreat::Commit => "COMMIT",
        Retreat::Prune => "PRUNE",
        Retreat::Skip | Retreat::SkipTo(_) => "SKIP",
        Retreat::Then => "THEN",
    }
}
