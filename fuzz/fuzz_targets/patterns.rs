//! Checks that a printed pattern parses to the same tree, that its matches lie in order on
//! character boundaries, and that every strategy finds the same ones. The input is the pattern,
//! then `%`, then the text, which may be ill-formed.

#![no_main]

use std::ops::Range;

use ucd_engine::{Engine, Goal, Limits, SearchError, Series, Strategy};
use ucd_regex::syntax::Pattern;
use ucd_regex::{ErrorKind, RegexBuilder};
use ucd_syntax::ast::Options;
use ucd_syntax::limits::SizeBudget;

const TEXT: &str =
    "aab e\u{301}\u{E9} can't\r\n1🇬🇷각 👩\u{200D}🚀 \u{D4E}. ab ab ab aaaaaaaaaaaaaaaaaaaa\u{323}";
const LIMITS: Limits = Limits { size: 200_000, steps: Some(20_000), memory: 1 << 20, cache: None };

type Groups = Vec<Option<Range<usize>>>;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut parts = input.splitn(2, |&byte| byte == b'%');
    let Some(Ok(pattern)) = parts.next().map(str::from_utf8) else { return };
    let bytes = parts.next().unwrap_or(TEXT.as_bytes());
    if let Ok(tree) = Pattern::parse(pattern) {
        let printed = tree.to_string();
        let again = Pattern::parse(&printed).unwrap_or_else(|error| panic!("{printed}: {error}"));
        assert_eq!(again, tree, "{printed}");
    }
    // A wildcard reads every value of its property, which would take all of the fuzzer's time.
    if pattern.matches('/').count() > 1 {
        return;
    }
    compare_strategies(pattern, Options::default().for_bytes(), bytes);
    if let Ok(text) = str::from_utf8(bytes) {
        check_api(pattern, text);
        compare_strategies(pattern, Options::default(), bytes);
    }
});

fn check_api(pattern: &str, text: &str) {
    let regex = match RegexBuilder::new(pattern).size_limit(LIMITS.size).step_limit(20_000).build()
    {
        Ok(regex) => regex,
        Err(error) => {
            return assert!(pattern.get(error.span()).is_some() && !error.to_string().is_empty());
        }
    };
    ucd_fuzz::check_searches(&regex, text);
}

fn compare_strategies(pattern: &str, options: Options, text: &[u8]) {
    let Some(Ok(wanted)) = matches(pattern, options, Strategy::Plain, text) else { return };
    for strategy in Strategy::ALL.into_iter().filter(|&strategy| strategy != Strategy::Plain) {
        // Each strategy counts steps and size differently, so any may reach a limit. `matches`
        // checks that the limit applies to this pattern.
        if let Some(Ok(found)) = matches(pattern, options, strategy, text) {
            assert_eq!(found, wanted, "{strategy:?}");
        }
    }
}

/// Every match with its groups, and then every match again, when the DFA's tables are warm.
fn matches(
    pattern: &str,
    options: Options,
    strategy: Strategy,
    text: &[u8],
) -> Option<Result<Vec<Groups>, SearchError>> {
    let budget = &mut SizeBudget::new(LIMITS.size);
    let tree = ucd_syntax::lower::pattern(pattern, options, budget, ucd_engine::compile_wildcard);
    let engine = Engine::with_strategy(tree.ok()?, strategy, LIMITS, budget).inspect_err(|error| {
        assert!(
            strategy == Strategy::Plain || error.kind() == ErrorKind::Limit,
            "{strategy:?}: {error}"
        );
    });
    let engine = engine.ok()?;
    let each = |goal| {
        let mut series = Series::new(&engine, text);
        std::iter::from_fn(move || {
            let found = series.next(goal)?;
            let groups = series.searcher().groups();
            let groups = groups.iter().filter(|_| goal == Goal::Captures);
            Some(found.map(|span| [Some(span)].into_iter().chain(groups).collect()))
        })
    };
    let found: Result<_, _> = each(Goal::Captures).chain(each(Goal::Span)).collect();
    let has_budget = strategy == Strategy::Plain || !engine.is_linear();
    assert!(found.is_ok() || has_budget, "{strategy:?}: {found:?}");
    Some(found)
}
