//! Rewrites what only an engine with the very construct can do: `\K`, script runs, verbs and
//! callouts.

use super::Extent;
use super::fault::Fault;
use super::neighbors::Frame;
use super::node::{Group, Node};
use super::rewrite::{Result, Rewriter, Span, cluster_level};
use super::target::Feature;
use ucd_syntax::tree::{Directive, EmptyMatch, Enclosure, Expr, ExprKind, Retreat, Settings, Tree};
use ucd_syntax::{Callout, Level};

const LARGEST_PCRE2_CALLOUT: u32 = 255;

/// The source's `(*LIMIT_…)` options.
pub(super) fn limit_options(tree: &Tree) -> String {
    let Settings { step_limit, heap_limit, depth_limit, .. } = tree.settings;
    let limits = [("MATCH", step_limit), ("HEAP", heap_limit), ("DEPTH", depth_limit)];
    limits.iter().filter_map(|&(name, it)| Some(format!("(*LIMIT_{name}={})", it?))).collect()
}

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
        let mut options = String::new();
        // Our verbs and callouts see every attempt.
        if self.target.has(Feature::Shortcuts) && has_verbs {
            options.push_str("(*NO_START_OPT)(*NO_AUTO_POSSESS)");
            if has(|kind| matches!(kind, ExprKind::Directive(Directive::Callout(_)))) {
                options.push_str("(*NO_DOTSTAR_ANCHOR)");
            }
        } else if self.target.has(Feature::Shortcuts) && self.captures.has_reference_to_itself() {
            // PCRE2 overrates the shortest match of such a group, and dismisses texts that it fits.
            options.push_str("(*NO_START_OPT)");
        }
        if self.target.has(Feature::Verbs) {
            options.push_str(&limit_options(self.tree));
        }
        Ok(options + empty_match)
    }

    #[inline(never)]
    pub(super) fn directive(&mut self, expr: &'t Expr) -> Result<Node> {
        let span = &expr.span;
        match &expr.kind {
            ExprKind::ResetStart => {
                self.require(Feature::ResetStart, span, r"`\K`", "capture what follows it")?;
                let is_atomic =
                    self.context.frames.iter().any(|frame| matches!(frame, Frame::Commit));
                if is_atomic && self.target.suffers(Fault::ResetStartInAtomicGroup) {
                    self.warn_of_fault(Fault::ResetStartInAtomicGroup, span);
                }
                Ok(Node::Directive(r"\K".to_owned()))
            }
            ExprKind::ScriptRun(Level::Scalar, body) => {
                self.require(Feature::ScriptRun, span, "a script run", "test the match in code")?;
                Ok(self.node(body)?.inside(Group::Mode("(*sr:")))
            }
            ExprKind::ScriptRun(..) => Err(cluster_level(span)),
            ExprKind::Directive(Directive::Fail) => Ok(self.failure()),
            ExprKind::Directive(Directive::Accept) if self.extent == Extent::Whole => {
                let remedy = r"translate it as a search, with `\A` and `\z` where they belong";
                Err(self.refuse(span, "`(*ACCEPT)` in a test of the whole text", remedy))
            }
            ExprKind::Directive(Directive::Accept) => self.verb("ACCEPT", None, span),
            ExprKind::Directive(Directive::Mark { name, .. }) => {
                self.verb("MARK", Some(name), span)
            }
            ExprKind::Directive(Directive::Retreat(retreat)) => {
                let name = if let Retreat::SkipTo(name) = retreat { Some(&**name) } else { None };
                self.verb(word_for(retreat), name, span)
            }
            ExprKind::Directive(Directive::Callout(callout)) => self.callout(callout, span),
            ExprKind::Directive(Directive::ClearRange) => self.clear_range(span),
            ExprKind::Enclosed(enclosure, body) => match &**enclosure {
                Enclosure::Range => self.range(body, span),
                Enclosure::Return(groups) => self.call_returning(groups, body, span),
                Enclosure::Balance { popped, capture } => {
                    self.balance(popped, *capture, body, span)
                }
            },
            _ => Err(self.refuse(span, "this construct", "do its work in code")),
        }
    }

    fn callout(&mut self, callout: &Callout, span: &Span) -> Result<Node> {
        let feature = match callout {
            Callout::Number(..=LARGEST_PCRE2_CALLOUT) | Callout::Text(_) => Feature::Callout,
            _ => Feature::AnyCallout,
        };
        self.require(feature, span, "this callout", "remove it, and do its work after the match")?;
        self.as_written(callout.to_string(), span)
    }

    /// The name of a mark and the text of a callout have no escapes.
    fn as_written(&mut self, directive: String, span: &Span) -> Result<Node> {
        if !directive.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
            return Err(self.refuse(span, "this name or text in ASCII", "use ASCII letters"));
        }
        self.spend(directive.len(), span)?;
        Ok(Node::Directive(directive))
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
        let name = name.map(|name| format!(":{name}")).unwrap_or_default();
        self.as_written(format!("(*{word}{name})"), span)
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
