//! Checks that a pattern of another engine gets an error that points into it, or has matches in
//! order on character boundaries. The input is the flags, a space, the pattern, `%`, and the text.
//!
//! `UCD_FUZZ_SYNTAX` names the syntax. Without it, each input is read in all of them.

#![no_main]

use std::sync::LazyLock;

use ucd_regex::{CalloutAction, CharClass, RegexBuilder, Syntax};

const TEXT: &str = "aab (e\u{301}\u{E9}) can't\r\n1😀ſ";

static SYNTAXES: LazyLock<Vec<Syntax>> = LazyLock::new(|| match std::env::var("UCD_FUZZ_SYNTAX") {
    Ok(name) => vec![name.parse().unwrap()],
    Err(_) => Syntax::ALL.into(),
});

libfuzzer_sys::fuzz_target!(|input: &str| {
    let flagged = input.split_once(' ').filter(|(flags, _)| flags.len() <= 3);
    let (flags, input) = flagged.unwrap_or(("", input));
    let (pattern, text) = input.split_once('%').unwrap_or((input, TEXT));
    for &syntax in &*SYNTAXES {
        // A wildcard reads every value of its property, which would take all of the fuzzer's time.
        let slashes = match syntax {
            Syntax::Native => pattern.matches('/').count(),
            Syntax::Literal => pattern.matches('/').count().saturating_sub(2),
            _ => 0,
        };
        if slashes < 2 {
            check(syntax, flags, pattern, text);
        }
    }
});

fn check(syntax: Syntax, flags: &str, pattern: &str, text: &str) {
    let mut builder = RegexBuilder::new(pattern);
    builder.syntax(syntax).flags(flags).size_limit(200_000).step_limit(20_000).callout(|callout| {
        let text = callout.haystack();
        assert!(callout.captures().iter().flatten().all(|it| text.get(it.range()).is_some()));
        if callout.number() == Some(1) { CalloutAction::Fail } else { CalloutAction::Continue }
    });
    let regex = match builder.build() {
        Ok(regex) => regex,
        Err(error) => return assert!(pattern.get(error.span()).is_some()),
    };
    if let Err(error) = CharClass::with_syntax(pattern, syntax, flags) {
        assert!(pattern.get(error.span()).is_some());
    }
    ucd_fuzz::check_searches(&regex, text);
}
