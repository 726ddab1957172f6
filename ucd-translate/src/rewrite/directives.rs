//! Rewrites the constructs that cannot be emulated: `\K`, script runs, verbs, callouts and
//! balancing groups.

use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::{Directive, Enclosure, Expr, ExprKind, Retreat};
use ucd_syntax::{Callout, Level};

use super::place::Frame;
use super::rewriter::{Rewriter, cluster_level};
use crate::Extent;
use crate::pattern::{Effect, Group, Term};
use crate::targets::{Fault, Feature};
use crate::util::{Result, Span};

impl<'t> Rewriter<'t> {
    #[inline]
    pub(super) fn directive(&mut self, expr: &'t Expr) -> Result<Term> {
        out_of_line(move || {
            let span = &expr.span;
            match &expr.kind {
                ExprKind::ResetStart => {
                    self.need(Feature::ResetStart, span, r"`\K`", "capture what follows it")?;
                    let is_atomic = self.place.frames.iter().any(|it| matches!(it, Frame::Atomic));
                    if is_atomic && self.target.has_fault(Fault::ResetStartInAtomicGroup) {
                        self.report.warn_of_fault(Fault::ResetStartInAtomicGroup, span);
                    }
                    Ok(Term::Effect(Effect::ResetStart))
                }
                ExprKind::ScriptRun(Level::Scalar, body) => {
                    self.need(Feature::ScriptRun, span, "a script run", "test the match in code")?;
                    Ok(self.term(body)?.inside(Group::Mode("(*sr:")))
                }
                ExprKind::ScriptRun(..) => Err(cluster_level(span)),
                ExprKind::Directive(Directive::Fail) => Ok(self.failure()),
                ExprKind::Directive(Directive::Accept) if self.plan.extent == Extent::Whole => {
                    let fix = r"translate it as a search, with `\A` and `\z` where they belong";
                    Err(self.unsupported(span, "`(*ACCEPT)` in a match of the whole text", fix))
                }
                ExprKind::Directive(Directive::Accept) => self.verb("ACCEPT", None, span),
                ExprKind::Directive(Directive::Mark { name, .. }) => {
                    self.verb("MARK", Some(name), span)
                }
                ExprKind::Directive(Directive::Retreat(retreat)) => {
                    let name =
                        if let Retreat::SkipTo(name) = retreat { Some(&**name) } else { None };
                    self.verb(word_for(retreat), name, span)
                }
                ExprKind::Directive(Directive::Callout(callout)) => {
                    let in_pcre2 = matches!(**callout, Callout::Number(..=255) | Callout::Text(_));
                    let feature = if in_pcre2 { Feature::Callout } else { Feature::AnyCallout };
                    self.need(feature, span, "this callout", "do its work after the match")?;
                    self.unescaped(callout.to_string(), span)
                }
                ExprKind::Directive(Directive::ClearRange) => {
                    self.need_absent(span).map(|()| Term::Effect(Effect::ClearRange))
                }
                ExprKind::Enclosed(enclosure, body) => match &**enclosure {
                    Enclosure::Range => self.range(body, span),
                    Enclosure::Return(groups) => self.call_returning(groups, body, span),
                    Enclosure::Balance { popped, capture } => {
                        let fix = "use recursion, or count in code";
                        self.need(Feature::Balancing, span, "a balancing group", fix)?;
                        // .NET has one group where the native syntax has several of one name, and the two
                        // then read their captures differently.
                        let is_shared = |&group: &usize| self.captures.bodies[group].len() > 1;
                        let differs = match self.target.has(Feature::SharedNumbers) {
                            true => popped.len() > 1,
                            false => popped.iter().chain(capture).any(is_shared),
                        };
                        if differs {
                            return Err(self.unsupported(
                                span,
                                "a balancing group with a shared name",
                                "give each group its own",
                            ));
                        }
                        let body = self.term(body)?;
                        // `popped` are all the groups of one name, so any of them gives that name.
                        Ok(body.inside(Group::Balance { capture: *capture, popped: popped[0] }))
                    }
                },
                _ => Err(self.unsupported(span, "this construct", "do its work in code")),
            }
        })
    }

    /// Rewrites a verb with a name, such as `(*PRUNE:name)`. The tree stores it as two nodes: a
    /// mark that `(*SKIP:name)` cannot find, and the plain verb.
    #[inline]
    pub(super) fn named_verb(&mut self, mark: &Expr, verb: &Expr) -> Option<Result<Term>> {
        let ExprKind::Directive(Directive::Retreat(retreat)) = &verb.kind else { return None };
        let ExprKind::Directive(Directive::Mark { name, is_target }) = &mark.kind else {
            return None;
        };
        (!is_target).then(|| self.verb(word_for(retreat), Some(name), &mark.span))
    }

    #[inline]
    fn verb(&mut self, word: &str, name: Option<&str>, span: &Span) -> Result<Term> {
        let fix = "use an atomic group or lookaround";
        self.need(Feature::Verbs, span, "a backtracking verb", fix)?;
        let colon = if name.is_some() { ":" } else { "" };
        self.unescaped(format!("(*{word}{colon}{})", name.unwrap_or("")), span)
    }

    /// Writes a verb or a callout. Their names and texts have no escapes, and the output is ASCII.
    #[inline]
    fn unescaped(&mut self, text: String, span: &Span) -> Result<Term> {
        if !text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
            return Err(self.unsupported(span, "this name or text", "use printable ASCII in it"));
        }
        self.report.spend(text.len(), span)?;
        Ok(Term::Effect(Effect::Verb(text)))
    }
}

#[inline]
fn word_for(retreat: &Retreat) -> &'static str {
    match retreat {
        Retreat::Commit => "COMMIT",
        Retreat::Prune => "PRUNE",
        Retreat::Skip | Retreat::SkipTo(_) => "SKIP",
        Retreat::Then => "THEN",
    }
}
