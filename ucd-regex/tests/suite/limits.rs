//! Tests that each limit allows work below it, and gives a clear error above it.

use ucd_regex::syntax::Pattern;
use ucd_regex::{
    CharClass, ErrorKind, Regex, RegexBuilder, RegexSetBuilder, SearchErrorKind, Syntax,
};

use crate::{finds, refuses, regex};

/// Runs on under a third of the stack that Rust gives a thread. The deepest tree takes about 512 KiB to clone in
/// an unoptimized build.
fn on_a_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(640 << 10).spawn(test).unwrap().join().unwrap();
}

#[test]
fn nesting_stops_at_250() {
    on_a_small_stack(|| {
        let kinds = [
            ("(", ")"),
            ("(?:x|y?", "z?)+"),
            ("(x|", ")*"),
            ("(?=", ")"),
            ("(?<!x|", ")"),
            ("(*asr:", ")?+"),
            ("[", "]"),
            ("[^b--", "]"),
            ("(?(R)b|", ")"),
        ];
        for (open, close) in kinds {
            let nest = |depth: usize| format!("{}a{}", open.repeat(depth), close.repeat(depth));
            for level in ["", "(?u)"] {
                assert_eq!(
                    regex(&(level.to_owned() + &nest(250)))
                        .captures("a")
                        .map(|groups| groups.is_some()),
                    Ok(true),
                    "{open}"
                );
            }
            let tree = Pattern::parse(&nest(250)).unwrap();
            assert!(Pattern::parse(&tree.clone().to_string()).unwrap() == tree);
            for depth in [251, 50_000] {
                refuses(&nest(depth), ErrorKind::Limit, &open[..1], "250");
            }
        }
    });
}

#[test]
fn a_pattern_stops_at_one_mebibyte() {
    let longest = "ab".repeat(1 << 19);
    assert_eq!(regex(&longest).is_full_match(&longest), Ok(true));
    refuses(&(longest.clone() + "é"), ErrorKind::Limit, "é", "1 MiB");
    assert_eq!(CharClass::new(&format!("[{}]", &longest[2..])).unwrap().as_set().count(), 2);
    assert_eq!(CharClass::new(&format!("[{longest}]")).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn compiling_stops_at_the_size_limit() {
    refuses("x((a{1000}){1000}){1000}", ErrorKind::Limit, "((a{1000}){1000}){1000}", "size limit");
    refuses("x(?:){4294967295}", ErrorKind::Limit, "(?:){4294967295}", "size limit");
    refuses("a{4294967296}", ErrorKind::Limit, "{4294967296}", "4294967295");
    assert_eq!(
        CharClass::new(&format!("[{}]", r"\pL".repeat(300_000))).unwrap_err().kind(),
        ErrorKind::Limit
    );
    assert_eq!(regex("a{100000}").is_full_match(&"a".repeat(100_000)), Ok(true));
    assert!(RegexBuilder::new("a{100000}").size_limit(1 << 20).build().is_err());
}

#[test]
fn the_size_limit_bounds_the_work_of_tracking_groups() {
    assert_eq!(regex(&"(a|)".repeat(5000)).captures("a").unwrap().unwrap().len(), 5001);
    let error = Regex::new(&"(a|)".repeat(50_000)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.message().contains("groups"));
}

#[test]
fn queries_that_read_a_whole_table_stop_at_2000() {
    let most = r"\p{bmg=)}".repeat(2000);
    assert_eq!(regex(&most).is_full_match(&"(".repeat(2000)), Ok(true));
    for last in [r"\p{lc=a}", r"\P{ ^ dm != a}", "[:^na1:BELL:]", r"\p{NFKC_CF≠a}"] {
        refuses(&(most.clone() + last), ErrorKind::Limit, last, "2000");
    }
    let wildcards = format!(r"\p{{gc=/{most}/}}\p{{sc=/{most}/}}");
    assert_eq!(Regex::new(&wildcards).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn wildcards_share_one_budget() {
    let error = Regex::new(r"\p{na=/(.*)*(.*)*\1\B$/}").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.to_string().contains("wildcards"));
}

#[test]
fn linear_patterns_need_no_budget() {
    let text = "a".repeat(50_000);
    for pattern in ["(a*)*b", "(a|aa)+b", "(a+)+$b", "(.*){9}b", r"(\b|a)*?b", "a*a*a*a*b"] {
        for level in ["(?X)", "(?u)"] {
            let regex = RegexBuilder::new(&(level.to_owned() + pattern))
                .step_limit(0)
                .memory_limit(0)
                .build()
                .unwrap();
            assert!(regex.is_linear());
            assert_eq!(regex.is_match(&text), Ok(false), "{regex}");
        }
    }
    let found =
        regex("(a*)*b|(a)(c)").captures(&(text + "c")).unwrap().unwrap().get(2).unwrap().range();
    assert_eq!(found, 49_999..50_000);
}

#[test]
fn an_exhausted_budget_is_an_error_from_every_method() {
    let regex = RegexBuilder::new(r"x|(a+)+\1b").step_limit(50_000).build().unwrap();
    let text = format!("x{} aab", "a".repeat(60));
    let error = regex.find_at(&text, 1).unwrap_err();
    assert_eq!((error.kind(), error.offset()), (SearchErrorKind::StepLimit, 1));
    assert!(error.to_string().contains("step limit"));
    assert!(
        regex.is_match(&text[1..]).is_err()
            && regex.is_full_match(&text[1..]).is_err()
            && regex.captures(&text[1..]).is_err()
    );
    assert_eq!(
        regex.find_iter(&text).map(|found| found.is_ok()).collect::<Vec<_>>(),
        [true, false]
    );
    assert_eq!(
        regex.captures_iter(&text).map(|found| found.is_ok()).collect::<Vec<_>>(),
        [true, false]
    );
    assert_eq!(regex.split(&text).collect::<Vec<_>>(), [Ok(""), Err(error.clone())]);
    assert_eq!(regex.replace_all(&text, ""), Err(error));
    assert_eq!(regex.is_match("aab"), Ok(true));
}

#[test]
fn the_default_budgets_stop_runaway_searches() {
    assert_eq!(
        regex(r"(a+)+\1\B$").is_match(&"a".repeat(100)).unwrap_err().kind(),
        SearchErrorKind::StepLimit
    );
    assert_eq!(regex("(?R)").is_match("").unwrap_err().kind(), SearchErrorKind::MemoryLimit);
}

#[test]
fn an_error_names_what_used_up_the_budget() {
    let words = "some words that are far from the end. ".repeat(100);
    let pairs = "ab".repeat(20_000);
    for (pattern, text, cause) in [
        (r"(a+)+\1\B$", &*"a".repeat(100), "that one attempt"),
        (r"(?s)(\w+).*\1\1\1\1", &words, "many attempts"),
        ("(?R)", "", "recursion"),
        ("(?=[ab]{2})(a|ab|b)*$", &pairs, "repeated group"),
    ] {
        let regex = RegexBuilder::new(pattern).step_limit(500_000).memory_limit(100_000).build();
        let error = regex.unwrap().is_match(text).expect_err(pattern).to_string();
        assert!(error.contains(cause), "{pattern}: {error}");
    }
}

/// The counts are Python's, for `len(re.findall(pattern, text))`.
#[test]
fn searches_that_reread_a_long_text_are_within_the_default_budget() {
    let line = "All the people have the right to take part in the cultural life of the community, freely. ";
    let text = (line.repeat(6) + "\n").repeat(200) + "(the end)";
    for (pattern, count) in [(r"(.+)\1", 200), (r"the(?![^(]*\))", 4800)] {
        let found = regex(pattern).find_iter(&text).collect::<Result<Vec<_>, _>>();
        assert_eq!(found.map(|all| all.len()), Ok(count), "{pattern}");
    }
}

#[test]
fn a_class_is_charged_once_however_often_it_is_written() {
    for syntax in [Syntax::Native, Syntax::Rust, Syntax::Pcre2] {
        let letters = RegexBuilder::new(&r"\p{L}".repeat(20_000)).syntax(syntax).build();
        assert_eq!(letters.map(|it| it.is_match("é")), Ok(Ok(false)), "{syntax}");
    }
    // The same text is another class under other flags.
    let spaced = RegexBuilder::new("[a b](?x)[a b]").syntax(Syntax::Rust).build().unwrap();
    assert_eq!([" a", "a "].map(|text| spaced.is_match(text)), [Ok(true), Ok(false)]);
    let rules = (0..1500).map(|number| format!(r"x{number}\s+\w+=\d{{2,4}}"));
    let set = RegexSetBuilder::new(rules).size_limit(4 << 20).build_linear().unwrap();
    assert!(set.matches("x1499  größe=42").iter().eq([1499]));
}

#[test]
fn the_memory_limit_is_adjustable() {
    let text = "ab".repeat(20_000);
    let search = |bytes| {
        RegexBuilder::new("(?=a)(a|ab|b)*$")
            .memory_limit(bytes)
            .build()
            .unwrap()
            .is_full_match(&text)
    };
    assert_eq!(search(10_000).unwrap_err().kind(), SearchErrorKind::MemoryLimit);
    assert_eq!(search(10_000_000), Ok(true));
}

#[test]
fn long_texts_use_no_stack() {
    on_a_small_stack(|| {
        let nested = "(".repeat(200_000) + &")".repeat(200_000);
        finds(r"\((?R)?\)", &nested, &[&nested]);
        finds(r"(?:(\()|\))*", &nested, &[&nested]);
        finds(r"(?:(\()|\))*(?!.)", &nested, &[&nested]);
        let cluster = format!("a{}", "\u{323}\u{301}".repeat(100_000));
        finds(r"\p{inLatinExtendedAdditional}", &cluster, &[&cluster]);
    });
}
