//! The disagreements that are allowed. Each is named as docs/syntaxes.md names it.

use ucd_regex::{Error, ErrorKind, Syntax};
use ucd_syntax::tree::{Direction, Enclosure, Expr, ExprKind, Look, Shape};

use super::Oracle::{DotNet, Java, Node, Oniguruma, Pcre2, Python, Ruby};
use super::{Case, NO_MATCH, Oracle, semantic_tree};
use crate::node_faults;
use crate::report::Check;

pub(super) struct Disagreement<'a> {
    pub(super) oracle: Oracle,
    pub(super) syntax: Syntax,
    pub(super) case: &'a Case,
    pub(super) text: &'a str,
    /// Our outcome, or why we reject the pattern.
    pub(super) ours: Result<&'a str, &'a Error>,
    /// The engine's outcome, or `None` if it rejects the pattern.
    pub(super) theirs: Option<&'a str>,
}

impl Disagreement<'_> {
    fn has(&self, parts: &[&str]) -> bool {
        parts.iter().any(|part| self.case.pattern.contains(part))
    }

    fn has_node(&self, test: impl Fn(&ExprKind) -> bool) -> bool {
        let tree = semantic_tree(self.syntax, &self.case.pattern, self.case.flags);
        tree.is_some_and(|tree| tree.root.descendants().any(|it| test(&it.kind)))
    }

    fn we_refuse(&self, word: &str) -> bool {
        self.ours.is_err_and(|error| {
            error.kind() == ErrorKind::Unsupported && error.message().contains(word)
        })
    }

    fn only_we_accept(&self) -> bool {
        self.ours.is_ok() && self.theirs.is_none()
    }

    fn both_accept(&self) -> bool {
        self.ours.is_ok() && self.theirs.is_some()
    }

    fn is_extended(&self) -> bool {
        self.case.flags.contains('x') || self.has(&["(?x"])
    }

    /// Whether one side's match, or a group of it, starts where the text does.
    fn differs_at_start(&self) -> bool {
        self.ours
            .ok()
            .into_iter()
            .chain(self.theirs)
            .any(|outcome| outcome.split(' ').any(|span| span.starts_with("0,")))
    }

    /// Whether group 1 can be empty, as far as it shows in one side's match.
    fn has_empty_group(&self) -> bool {
        let is_empty = |span: &str| span.split_once(',').is_some_and(|(start, end)| start == end);
        self.ours
            .ok()
            .into_iter()
            .chain(self.theirs)
            .any(|outcome| outcome.split(' ').skip(1).any(is_empty))
    }

    /// Whether both find the same groups, whatever the mark.
    fn same_groups(&self) -> bool {
        let answers = self.ours.ok().zip(self.theirs);
        answers.is_some_and(|(ours, theirs)| ours.split(" :").next() == theirs.split(" :").next())
    }

    /// Whether both find the same match, whatever its groups.
    fn same_match(&self) -> bool {
        self.ours
            .ok()
            .zip(self.theirs)
            .is_some_and(|(ours, theirs)| ours.split(' ').next() == theirs.split(' ').next())
    }
}

/// Whether a capture lies where Java does not undo it: in a lookaround, an atomic group, a possessive
/// repetition, or a repeated group with no choice in it.
fn can_leak(pattern: &str) -> bool {
    let has_capture = |text: &str| text.replace("(?<n", "(").replace("(?", "").contains('(');
    let mut starts = Vec::new();
    pattern.match_indices(['(', ')']).any(|(at, mark)| {
        starts.extend((mark == "(").then_some(at));
        let Some(start) = (mark == ")").then(|| starts.pop()).flatten() else { return false };
        let (inside, after) = (&pattern[start + 1..at], &pattern[at + 1..]);
        let is_atomic = ["?=", "?!", "?<=", "?<!", "?>"].iter().any(|it| inside.starts_with(it));
        let is_possessive = ["*+", "++", "?+", "{2}+"].iter().any(|it| after.starts_with(it));
        let is_fixed = !inside
            .replace("(?", "")
            .trim_start_matches('?')
            .replace("}?", "")
            .replace("}+", "")
            .contains(['|', '*', '+', '?', ',']);
        (is_atomic || is_fixed && after.starts_with(['*', '+', '{'])) && has_capture(inside)
            || is_possessive && has_capture(&pattern[start..at])
    })
}

/// Whether case is ignored where a letter such as `ß`, or a class that has one, could match two.
fn folds_to_several(it: &Disagreement<'_>) -> bool {
    let ignores_case = it.case.flags.contains('i') || it.has(&["(?i"]);
    let text = it.text.to_lowercase().replace('ſ', "s");
    let shows = it.theirs.is_none() && it.has(LOOKBEHINDS)
        || ["ss", "ß"].iter().any(|part| text.contains(part));
    it.ours.is_ok() && ignores_case && shows && it.has(&["ß", "s", "[", r"\p"])
}

/// Whether the engine takes the pattern for one that starts with `.*`, and so starts only at a line.
fn skips_starts(it: &Disagreement<'_>) -> bool {
    let misses = it.theirs == Some(NO_MATCH) || !it.same_match();
    it.both_accept()
        && misses
        && it.has(&[".*", ".+", ".{2,}", ".{1,}"])
        && it.has(&[r"\b", r"\B", "(?=", "(?!", "(?<", "$", r"\K"])
}

fn recurses_after_reference(it: &Disagreement<'_>) -> bool {
    it.only_we_accept() && it.has(&[r"\k<"]) && it.has(&[r"\g<"])
}

/// Whether the pattern repeats something that can match the empty text.
fn repeats_empty(it: &Disagreement<'_>) -> bool {
    it.syntax != Syntax::Native &&
    it.both_accept() && it.has_node(|kind| matches!(kind, ExprKind::Repeat(it) if it.body.shape.shortest == 0 && it.max != Some(1)))
}

/// Whether a group has a backreference or a conditional that names that group.
fn reads_own_group(it: &Disagreement<'_>) -> bool {
    let is_such = |expr: &Expr| {
        let ExprKind::Capture(number, _) = expr.kind else { return false };
        let written = &it.case.pattern[expr.span.clone()];
        let name = written.strip_prefix("(?").and_then(|rest| rest.split_inclusive('>').next());
        let readers = name.map_or([format!(r"\{number}"), format!("(?({number})")], |name| {
            [format!(r"\k{name}"), format!("(?({name})")]
        });
        readers.iter().any(|reader| written.contains(reader))
    };
    semantic_tree(it.syntax, &it.case.pattern, it.case.flags)
        .is_some_and(|tree| tree.root.descendants().any(is_such))
}

fn is_unbounded_lookbehind(kind: &ExprKind) -> bool {
    matches!(kind, ExprKind::Around(around, body) if around.side == Direction::Backward && body.shape.longest == Shape::UNBOUNDED)
}

fn is_optional_lookbehind(kind: &ExprKind) -> bool {
    matches!(kind, ExprKind::Around(around, body) if around.side == Direction::Backward && body.shape.shortest == 0)
}

fn looks_behind_at_failing_lookbehind(kind: &ExprKind) -> bool {
    looks_behind_over(kind, |it| {
        is_optional_lookbehind(it) && matches!(it, ExprKind::Around(around, _) if around.negated)
    })
}

fn ends_in_repetition(kind: &ExprKind) -> bool {
    matches!(kind, ExprKind::Capture(_, body) if body.parts().last().is_some_and(|it| matches!(it.kind, ExprKind::Repeat(_))))
}

fn repeats_atomic_group(kind: &ExprKind) -> bool {
    matches!(kind, ExprKind::Repeat(it) if matches!(it.body.kind, ExprKind::Atomic(_)))
}

/// Whether this sequence has a part that has a run, and a later one that has `\B`.
fn has_run_before_non_boundary(kind: &ExprKind) -> bool {
    let ExprKind::Concat(parts) = kind else { return false };
    let has =
        |part: &Expr, test: fn(&ExprKind) -> bool| part.descendants().any(|it| test(&it.kind));
    let is_run = |kind: &ExprKind| matches!(kind, ExprKind::Repeat(it) if it.min > 0 && it.body.as_step().is_some());
    let is_non_boundary =
        |kind: &ExprKind| matches!(kind, ExprKind::Look(Look::SimpleWord { negated: true, .. }));
    parts.iter().skip_while(|it| !has(it, is_run)).skip(1).any(|it| has(it, is_non_boundary))
}

fn repeats_a_count(kind: &ExprKind) -> bool {
    matches!(kind, ExprKind::Repeat(outer) if matches!(&outer.body.kind, ExprKind::Repeat(it) if it.min > 1 && it.max != Some(it.min)))
}

/// Whether this is a lookbehind with several branches, and a part that passes `test`.
fn looks_behind_over(kind: &ExprKind, test: fn(&ExprKind) -> bool) -> bool {
    let has =
        |body: &Expr, test: fn(&ExprKind) -> bool| body.descendants().any(|it| test(&it.kind));
    matches!(kind, ExprKind::Around(around, body)
        if around.side == Direction::Backward && has(body, test) && has(body, |it| matches!(it, ExprKind::Alternation(_))))
}

/// Whether this is a lookbehind with a group, which Oniguruma splits into one for each branch. It does so if
/// each branch after the first has a fixed length, once a run at its start is cut to its least count.
fn is_split_lookbehind(kind: &ExprKind) -> bool {
    let ExprKind::Around(around, body) = kind else { return false };
    let [only] = body.parts() else { return false };
    let is_run =
        |part: &&Expr| matches!(&part.kind, ExprKind::Repeat(it) if it.body.as_step().is_some());
    let is_fixed = |branch: &Expr| {
        branch.parts().iter().skip_while(is_run).all(|it| it.shape.shortest == it.shape.longest)
    };
    around.side == Direction::Backward
        && matches!(only.branches(), [_, others @ ..] if !others.is_empty() && others.iter().all(is_fixed))
        && body.descendants().any(|it| matches!(it.kind, ExprKind::Capture(..)))
}

fn reads_group(kind: &ExprKind) -> bool {
    matches!(kind, ExprKind::Backreference(_) | ExprKind::Conditional(_))
}

fn is_balancing(kind: &ExprKind) -> bool {
    matches!(kind, ExprKind::Enclosed(it, _) if matches!(**it, Enclosure::Balance { .. }))
}

fn balances_in_negative_lookaround(kind: &ExprKind) -> bool {
    matches!(kind, ExprKind::Around(around, body) if around.negated && body.descendants().any(|it| is_balancing(&it.kind)))
}

fn nests_balancing_groups(kind: &ExprKind) -> bool {
    is_balancing(kind)
        && matches!(kind, ExprKind::Enclosed(_, body) if body.descendants().any(|it| is_balancing(&it.kind)))
}

pub(super) struct Departure {
    oracle: Oracle,
    pub(super) name: &'static str,
    applies: fn(&Disagreement<'_>) -> bool,
}

const fn departure(
    oracle: Oracle,
    name: &'static str,
    applies: fn(&Disagreement<'_>) -> bool,
) -> Departure {
    Departure { oracle, name, applies }
}

const LOOKBEHINDS: &[&str] = &["(?<=", "(?<!", "(?<*", "(*nlb:"];

const DEPARTURES: &[Departure] = &[
    departure(Java, "`&&` without an operand", |it| it.we_refuse("`&&`")),
    departure(Java, "CANON_EQ", |it| it.we_refuse("CANON_EQ")),
    departure(Java, "leaked captures", |it| {
        it.both_accept()
            && can_leak(&it.case.pattern)
            && (it.same_match() || it.has(&[r"\1", r"\2", r"\k"]))
    }),
    departure(Java, "lookbehind of any length", |it| {
        it.has(LOOKBEHINDS)
            && it.has(&["*", "+", "?)", ",}", r"\1", r"\k", r"\X"])
            && (it.only_we_accept() || it.has_node(is_unbounded_lookbehind))
    }),
    departure(Java, "names and blanks", |it| {
        it.ours.is_err_and(|error| error.message().contains("malformed"))
            && it.is_extended()
            && it.has(&[" "])
    }),
    departure(Node, "whole astral scalars", |it| {
        it.both_accept()
            && !it.case.flags.contains(['u', 'v'])
            && it.text.chars().any(|c| c.len_utf16() == 2)
    }),
    departure(Node, "what follows a modifier", |it| {
        it.both_accept() && node_faults::follows_modifier(&it.case.pattern)
    }),
    departure(Node, "a class inside a modifier", |it| {
        it.both_accept() && node_faults::has_late_class_in_modifier(&it.case.pattern, it.case.flags)
    }),
    departure(Node, "`$` after a class", |it| {
        it.both_accept()
            && node_faults::has_end_after_class(&it.case.pattern)
            && it.text.chars().any(|c| c.len_utf16() == 2)
    }),
    departure(Node, "one character in `\\q{…}`", |it| {
        it.both_accept()
            && (it.case.flags.contains('i') || it.has(&["(?i:"]))
            && it.has(&[r"\q{k", "|a}"])
    }),
    departure(Pcre2, "`(*ACCEPT)` in a called group inside an assertion", |it| {
        it.both_accept()
            && it.has(&["(*ACCEPT"])
            && it.has(&["(*scs:", "(?=", "(?!"])
            && it.has(&["(?1", "(?2"])
    }),
    departure(Pcre2, "`(*THEN)` after an assertion", |it| {
        it.both_accept() && it.has(&["(*THEN"]) && it.has(&["(?*", "(?<*", "(*scs:"])
    }),
    departure(Pcre2, "`\\C`", |it| it.we_refuse(r"`\C`")),
    departure(Pcre2, "`\\K` reached from a lookaround", |it| it.we_refuse(r"`\K`")),
    departure(Pcre2, "more lookbehinds", |it| {
        it.only_we_accept()
            && it.has(&[LOOKBEHINDS, &["[[:>:]]"]].concat())
            && it.has(&["(?[", "(?1)", "(?-1)", r"\1", r"\g"])
    }),
    departure(Pcre2, "conditionals in a lookbehind", |it| {
        it.ours.is_ok() && it.has(LOOKBEHINDS) && it.has(&["(?("])
    }),
    departure(Pcre2, "`(*ACCEPT)` in a condition", |it| {
        it.has(&["(*ACCEPT"]) && it.has(&["(?(?"]) && it.same_groups()
    }),
    departure(Oniguruma, "groups set in a call", |it| {
        it.syntax == Syntax::Native && it.has(&[r"\g<"]) && it.same_match()
    }),
    departure(Oniguruma, "`\\K` reached from a lookaround", |it| it.we_refuse(r"`\K`")),
    departure(Ruby, "`\\K` reached from a lookaround", |it| it.we_refuse(r"`\K`")),
    departure(Oniguruma, "callouts", |it| it.we_refuse("callout")),
    departure(Ruby, "some absent operators", |it| it.we_refuse("absent operator")),
    departure(Oniguruma, "folding to several characters", folds_to_several),
    departure(Ruby, "folding to several characters", folds_to_several),
    departure(Oniguruma, "`.*` after an assertion", skips_starts),
    departure(Ruby, "`.*` after an assertion", skips_starts),
    departure(Oniguruma, "recursion after a backreference", recurses_after_reference),
    departure(Ruby, "recursion after a backreference", recurses_after_reference),
    departure(Oniguruma, "iterations that are empty", repeats_empty),
    departure(Ruby, "iterations that are empty", repeats_empty),
    departure(Oniguruma, "the end of a lookbehind of varying length", |it| {
        it.both_accept()
            && it.has(LOOKBEHINDS)
            && it.has(&[r"\b", r"\B"])
            && it.has(&["*", "+", "?", ","])
            && it.differs_at_start()
    }),
    departure(Oniguruma, "`\\R` and conditionals in a lookbehind", |it| {
        it.ours.is_ok() && it.has(LOOKBEHINDS) && it.has(&[r"\R", "(?("])
    }),
    departure(Ruby, "an assertion after an empty backreference", |it| {
        it.both_accept()
            && it.has(&[r"\1", r"\k"])
            && it.has(&[r"\b", r"\B", "^"])
            && it.has_empty_group()
    }),
    departure(Ruby, "a backreference inside its own group", |it| {
        it.both_accept() && (reads_own_group(it) || it.has(&[r"\k<"]) && it.has(&[r"\g<0>"]))
    }),
    departure(Ruby, "`#` under `x`", |it| {
        it.only_we_accept() && it.has(&["#"]) && it.is_extended()
    }),
    departure(Ruby, "misspelt POSIX brackets", |it| !it.both_accept() && it.has(&[r"\:]", "::]"])),
    departure(Oniguruma, "absent functions and conditions in a lookbehind", |it| {
        it.we_refuse("in a lookbehind")
    }),
    departure(Oniguruma, "a lookbehind that can be empty", |it| {
        (it.only_we_accept() || it.has(&["(*FAIL)", "(?<!)"]))
            && it.has_node(is_optional_lookbehind)
    }),
    departure(Oniguruma, "an empty branch in a negative lookbehind inside a lookbehind", |it| {
        it.both_accept() && it.has_node(looks_behind_at_failing_lookbehind)
    }),
    departure(Oniguruma, "a repeated assertion in a conditional", |it| {
        it.ours.is_err_and(|error| error.message().contains("cannot repeat an assertion"))
            && it.has(&["(?(1)(?:"])
    }),
    departure(Oniguruma, "a repetition at the end of a called group", |it| {
        it.both_accept() && it.has(&[r"\g<"]) && it.has_node(ends_in_repetition)
    }),
    departure(Oniguruma, "bytes in a negated class", |it| {
        it.both_accept() && it.has(&["[^"]) && it.has(&[r"-\xFF"]) && !it.text.is_ascii()
    }),
    departure(Oniguruma, "cases of another length in a backreference", |it| {
        it.both_accept()
            && it.has(&[r"\k", r"\1"])
            && it.text.contains(['\u{212A}', 'ſ'])
            && (it.case.flags.contains('i') || it.has(&["(?i"]))
    }),
    departure(Python, "`(?a:…)` at the start", |it| {
        it.both_accept() && it.case.pattern.starts_with("(?a:") && !it.text.is_ascii()
    }),
    departure(DotNet, "a run before `\\B`", |it| {
        it.both_accept() && it.has_node(has_run_before_non_boundary)
    }),
    departure(DotNet, "nested counts", |it| it.both_accept() && it.has_node(repeats_a_count)),
    departure(Ruby, "backtracking into a lookbehind", |it| {
        it.both_accept()
            && it.has(&[r"\1", r"\k", "(?("])
            && it.has_node(|kind| looks_behind_over(kind, |it| matches!(it, ExprKind::Capture(..))))
    }),
    departure(Oniguruma, "groups in the branches of a lookbehind", |it| {
        (it.same_match() || it.both_accept() && it.has_node(reads_group))
            && it.has_node(is_split_lookbehind)
    }),
    departure(Oniguruma, "a call in a lookbehind", |it| {
        it.same_match()
            && it.has_node(|kind| looks_behind_over(kind, |it| matches!(it, ExprKind::Call(_))))
    }),
    departure(DotNet, "a repeated atomic group", |it| {
        it.both_accept() && it.has_node(repeats_atomic_group)
    }),
    departure(DotNet, "balancing groups in a negative lookaround", |it| {
        it.both_accept() && it.has_node(balances_in_negative_lookaround)
    }),
    departure(DotNet, "a balancing group inside another", |it| {
        it.both_accept() && it.has_node(nests_balancing_groups)
    }),
    departure(DotNet, "whole astral scalars", |it| {
        it.both_accept() && it.text.chars().any(|c| c.len_utf16() == 2)
    }),
    departure(DotNet, "the group after a conditional", |it| it.both_accept() && it.has(&["(?(?"])),
    departure(DotNet, "options in a conditional", |it| {
        it.only_we_accept() && it.has(&["(?("]) && it.has(&["(?i", "(?I", "(?-", "(?n", "(?x"])
    }),
    departure(DotNet, "lazy loops that are empty", |it| {
        it.both_accept() && it.has(&["*?", "+?", "}?"]) && repeats_empty(it)
    }),
];

/// The departure that accounts for a disagreement.
pub(super) fn explain(disagreement: &Disagreement<'_>) -> Option<&'static Departure> {
    DEPARTURES.iter().find(|it| it.oracle == disagreement.oracle && (it.applies)(disagreement))
}

pub(super) fn check_listed() -> Check {
    let mut check = Check::new("the departures from other engines are in the docs");
    let page = include_str!("../../../docs/syntaxes.md");
    for Departure { name, .. } in DEPARTURES {
        check.expect(page.contains(&format!("| {name} |")), || {
            format!("docs/syntaxes.md lacks {name}")
        });
    }
    check
}
