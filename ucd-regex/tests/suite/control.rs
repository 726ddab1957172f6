//! Verbs, callouts, leading options, absent functions, recursion levels and balancing groups.

use std::sync::{Arc, Mutex};

use ucd_regex::{CalloutAction, ErrorKind, Regex, RegexBuilder, SearchErrorKind};

use crate::{accepts, captures, finds, refuses, regex};

#[test]
fn verbs_give_up_as_much_as_they_say() {
    finds("a+(*COMMIT)b", "aac ab", &[]);
    finds("(*COMMIT)b", "ab", &[]);
    finds("aa(*PRUNE)b|a", "aaa", &["a"]);
    finds("aa(*SKIP)b|a.", "aaac", &["ac"]);
    finds("a(*:m)a(*SKIP:m)b|a.", "aac", &["ac"]);
    finds("a(*SKIP:none)b|ac", "ac", &["ac"]);
    finds("(?:a+(*THEN)ab|a)", "aab", &["a", "a"]);
    finds("(?>a(*COMMIT))b|ac", "ac", &["ac"]);
    finds(r#""[^"]*"(*SKIP)(*F)|\w+"#, "e\u{301} \"no\" b", &["e\u{301}", "b"]);
    captures("(a(*ACCEPT)b)(c)", "ax", &["a", "a", "-"]);
    captures("(?1)c(?(DEFINE)(a(*ACCEPT)b))", "ac", &["ac", "-"]);
    accepts("(?1)(?(DEFINE)(a(*ACCEPT)|ab))", &["a"], &["ab"]);
    assert!(!regex("a(*F)").is_linear());
}

#[test]
fn the_mark_is_that_of_the_matching_path() {
    let regex = regex("a(*:one)b|a(*PRUNE:two)c|d");
    let marks = regex.captures_iter("ac d ab").map(|it| it.unwrap().mark().map(String::from));
    assert_eq!(Vec::from_iter(marks), [Some("two".into()), None, Some("one".into())]);
}

#[test]
fn a_non_atomic_lookaround_is_backtracked_into() {
    captures(r"^(?*.*\b(\w++))(?:.*?\b\1\b){2}", "x y x z", &["x y x", "x"]);
    captures(r"(?<*(.{1,2}))-\1", "ae\u{301}-é", &["-é", "e\u{301}"]);
}

#[test]
fn leading_options_choose_line_ends_and_reject_empty_matches() {
    finds("(*LF).+", "a\rb\r\nc", &["a\rb", "c"]);
    finds("(*CRLF)(?m)^.+$", "a\nb\r\nc", &["a\nb", "c"]);
    finds(r"(*BSR_ANYCRLF)\R", "\u{85}\r\n", &["\r\n"]);
    finds("(*UTF)(?u).", "e\u{301}", &["e", "\u{301}"]);
    finds("(*NOTEMPTY)a*?", "baa", &["a", "a"]);
    finds("(*NOTEMPTY)a*$", "b", &[]);
    assert_eq!(regex("(*NOTEMPTY_ATSTART)a*").find("bb").unwrap().unwrap().range(), 1..1);
    assert!(regex("(*NOTEMPTY)(*LF)a*").is_linear());
    refuses("a(*UTF)", ErrorKind::Syntax, "(*UTF)", "very start");
}

#[test]
fn a_pattern_can_lower_a_limit_and_not_raise_it() {
    let text = format!("{}b", "a".repeat(5000));
    let failure = |regex: Regex| regex.is_match(&text).err().map(|error| error.kind());
    let after = |option| format!("{option}^(a(?1)?)b");
    assert_eq!(failure(regex(&after(""))), None);
    assert_eq!(failure(regex(&after("(*LIMIT_MATCH=100)"))), Some(SearchErrorKind::StepLimit));
    assert_eq!(failure(regex(&after("(*LIMIT_HEAP=1)"))), Some(SearchErrorKind::MemoryLimit));
    assert_eq!(failure(regex(&after("(*LIMIT_DEPTH=9)"))), Some(SearchErrorKind::MemoryLimit));
    let lowered = RegexBuilder::new(&after("(*LIMIT_MATCH=99999999)")).step_limit(100).build();
    assert_eq!(failure(lowered.unwrap()), Some(SearchErrorKind::StepLimit));
}

#[test]
fn absent_functions_stop_before_what_is_absent() {
    finds(r"/\*(?~\*/)\*/", "/* a */ b */", &["/* a */"]);
    captures(r"(?~|345|\d*)", "12345678", &["12"]);
    captures(r"(?~|345|\d*)3", "12345678", &["123"]);
    captures(r"(?~|é).*", "cafe\u{301}s", &["caf"]);
    captures(r"(?~|c)(.*)(?~|)(.*)", "abcd", &["abcd", "ab", "cd"]);
}

#[test]
fn a_recursion_level_chooses_among_captures() {
    let palindrome = r"\A(?<a>|.|(?<b>.)\g<a>\k<b+0>)\z";
    accepts(palindrome, &["reer", "e\u{301}té"], &["reed", "rere"]);
    accepts(r"(?<a>(?<b>.)(?:-\k<b-1>|\g<a>))", &["ab-a", "abc-b"], &["ab-b", "abc-a"]);
    refuses(r"(a)\g<1+1>", ErrorKind::Reference, r"\g<1+1>", "a call has none");
}

#[test]
fn balancing_groups_pop_captures() {
    let nested = "(?:(?<open><)|(?<inner-open>>)|[^<>])*(?(open)(?!))";
    accepts(nested, &["", "<a<b>>", "<><>"], &["<", "><", "<<>"]);
    captures(nested, "<a<é>>", &["<a<é>>", "-", "a<é>"]);
    captures(r"(?<x>.)+(?<-x>-)\k<x>", "ab-a", &["ab-a", "a"]);
    refuses("(?<-x>a)", ErrorKind::Reference, "(?<-x>a)", "no group is named");
}

#[test]
fn callouts_see_every_attempt() {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&seen);
    let mut builder = RegexBuilder::new(r#"(a+)(?C"x")(?{y}<)b"#);
    builder.callout(move |callout| {
        let (text, group) = (callout.text().unwrap(), &callout.captures()[1]);
        log.lock().unwrap().push(format!("{text}{}{group}", callout.position()));
        CalloutAction::Continue
    });
    assert_eq!(builder.build().unwrap().is_match("aa"), Ok(false));
    assert_eq!(*seen.lock().unwrap(), ["x2aa", "y2aa", "x1a", "y1a", "x2a", "y2a"]);

    let error = builder.callout(|_| CalloutAction::Stop).build().unwrap().find("-ab").unwrap_err();
    assert_eq!((error.kind(), error.offset()), (SearchErrorKind::Stopped, 1));
}

#[test]
fn without_a_hook_only_plain_callouts_are_allowed() {
    finds("a(?C)(?C12)(?C'x')b", "ab", &["ab"]);
    refuses("a(*count[t]{a,b})", ErrorKind::Unsupported, "(*count[t]{a,b})", "needs a hook");
    refuses("(?{{x}}[t]X){0}", ErrorKind::Unsupported, "(?{{x}}[t]X)", "needs a hook");
}

#[test]
fn all_of_them_run_under_the_budget() {
    for start in ["(*:m)", "(?C)", "(?*a)", "(?~|x)", "(?<n>)(?<-n>)", r"(?<n>)\k<n+0>"] {
        let regex =
            RegexBuilder::new(&format!("{start}(a+)+b")).step_limit(10_000).build().unwrap();
        assert_eq!(regex.is_match(&"a".repeat(40)).unwrap_err().kind(), SearchErrorKind::StepLimit);
    }
}

#[test]
fn a_regex_with_a_hook_can_be_shared_and_unwound_through() {
    fn is_shareable<T: Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe>(_: &T) {}
    let mut builder = RegexBuilder::new("(?C)");
    is_shareable(builder.callout(|_| CalloutAction::Fail));
    let regex = builder.build().unwrap();
    is_shareable(&regex);
    assert_eq!(regex.is_match("a"), Ok(false));
}
