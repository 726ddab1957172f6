//! What the macro gives.

use std::borrow::Cow;

use ucd_regex::{
    Captures, LinearRegex, NoExpand, Regex, SearchError, SearchErrorKind, regex, typed,
};

regex! {
    pub(crate) static TIME: Time = r"(?<hour>\d\d):(?<minute>\d\d)";
    /// Not linear.
    static TWICE: Twice = pcre2, r"\b(?<word>\w+) \k<word>(?<stop>\.)?", "i";
    #[cfg(false)]
    static TWICE: Twice = "a";
}

#[test]
fn groups_are_fields_of_the_right_types() {
    let date = regex!(r"(?<year>\d{4})-(?<month>\d\d)(?:-(?<day>\d\d))?");
    let found = date.captures("on 2026-12").unwrap();
    let (year, day): (&str, Option<&str>) = (found.year, found.day);
    assert_eq!((year, day), ("2026", None));
    assert_eq!(found.get_match().range(), 3..10);
    assert_eq!(found.as_captures().name("month").unwrap().range(), 8..10);
    assert_eq!(found.into_tuple(), ("2026-12", "2026", "12", None));
    assert_eq!(date.captures("2026-12-24").unwrap().day, Some("24"));
    assert_eq!(date.captures("none"), None);
}

#[test]
fn the_tuple_has_every_group() {
    assert_eq!(regex!("a").captures("a").unwrap().into_tuple(), ("a",));
    let found = regex!("(a)(?<x>b)?(c)?").captures("ac").unwrap();
    assert_eq!(found.into_tuple(), ("ac", "a", None, Some("c")));
    let many = regex!("(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)");
    assert_eq!(many.captures("abcdefghijklmnopq").unwrap().into_tuple().17, "q");
}

#[test]
fn a_shared_name_is_the_first_group_that_captured() {
    let found = regex!("(?J)(?<x>a)?(?<x>b)").captures("b").unwrap();
    assert_eq!(found.x, Some("b"));
    assert_eq!(found.into_tuple(), ("b", None, Some("b")));
    assert_eq!(regex!(js, "(?<x>a)|(?<x>b)").captures("b").unwrap().x, Some("b"));
}

#[test]
fn any_identifier_is_a_field() {
    let names = regex!("(?<type>.)(?<gen>.)(?<größe>.)(?<e\u{301}>.)(?<untyped>.)(?<into_tuple>.)");
    let found = names.captures("abcdef").unwrap();
    let fields = [found.r#type, found.r#gen, found.größe, found.é, found.untyped, found.into_tuple];
    assert_eq!(fields, ["a", "b", "c", "d", "e", "f"]);
}

#[test]
fn captures_compare_and_show_by_their_texts() {
    let pair = regex!("(?<key>a|b)(=)?");
    assert_eq!(pair.captures("a"), pair.captures(" a"));
    assert_ne!(pair.captures("a"), pair.captures("b"));
    assert_ne!(pair.captures("a"), pair.captures("a="));
    let shown = format!("{:?}", pair.captures("a").unwrap());
    assert_eq!(shown, r#"Captures { 0: "a", key: "a", 2: None }"#);
}

#[test]
fn a_static_names_its_captures() -> Result<(), SearchError> {
    fn parse(text: &str) -> Option<Time<'_>> {
        TIME.full_captures(text)
    }
    let _: (&typed::LinearRegex<Time<'_>>, &typed::Regex<Twice<'_>>) = (&TIME, &TWICE);
    assert_eq!(parse("09:30").unwrap().minute, "30");
    assert_eq!(parse("09:300"), None);
    let Twice { word, stop, .. } = TWICE.captures("The the.")?.unwrap();
    assert_eq!((word, stop), ("The", Some(".")));
    Ok(())
}

#[test]
fn a_linear_pattern_gives_plain_values() {
    let text = "09:30 to 17:45.";
    assert!(TIME.is_match(text) && !TIME.is_full_match(text) && !TIME.is_match_at(text, 10));
    assert_eq!(TIME.find_at(text, 1).unwrap().as_str(), "17:45");
    assert!(TIME.find_iter(text).map(|found| found.start()).eq([0, 9]));
    assert!(TIME.captures_iter(text).map(|time| time.hour).eq(["09", "17"]));
    assert!(TIME.split(text).eq(["", " to ", "."]));
    assert!(TIME.splitn(text, 2).eq(["", " to 17:45."]));
    assert_eq!(TIME.replace(text, "${hour}h"), "09h to 17:45.");
    assert_eq!(TIME.replace_all(text, NoExpand("$")), "$ to $.");
    assert_eq!(TIME.replacen(text, 1, |it: &Captures<'_>| it[2].to_owned()), "30 to 17:45.");
    assert_eq!(TIME.replace_all_with(text, |time| time.minute), "30 to 45.");
    assert!(matches!(TIME.replace_all_with("none", |time| time.hour), Cow::Borrowed("none")));
    assert_eq!(regex!("(?<a>a*)").replace_all_with("baab", |it| it.a.len().to_string()), "0b2b0");
    let _: (&'static LinearRegex, &'static Regex) = (&TIME, TIME.as_regex());
}

#[test]
fn any_other_reports_a_spent_budget() {
    let costly = regex!(r"(*LIMIT_MATCH=1000)(?<run>a+)+\1[^a]");
    let text = &"a".repeat(40);
    let errors = [
        costly.is_match(text).unwrap_err(),
        costly.captures(text).unwrap_err(),
        costly.full_captures(text).unwrap_err(),
        costly.captures_iter(text).next().unwrap().unwrap_err(),
        costly.replace_all_with(text, |found| found.run).unwrap_err(),
    ];
    assert!(errors.iter().all(|error| error.kind() == SearchErrorKind::StepLimit));
}

#[test]
fn every_syntax_can_be_named() -> Result<(), SearchError> {
    assert!(regex!(native, "^.$").is_match("e\u{301}"));
    assert!(regex!(literal, "#/a/b/#", "i",).is_match("A/B"));
    assert!(regex!(pcre2, "a$").is_match("a\n"));
    assert_eq!(regex!(java, r"\p{Lower}++").find("café")?.unwrap().as_str(), "caf");
    assert!(regex!(js, r"\p{Lu}", "u").is_match("É") && !regex!(js, r"\p{Lu}").is_match("É"));
    assert!(regex!(rust, r"\<(?P<w>a)\>").is_match("b a"));
    assert_eq!(regex!(oniguruma, r"(?<hex>\h+)").captures("0xFF").unwrap().hex, "0");
    assert_eq!(regex!(ruby, r"(a)(?<b>\w)").captures("aéab").unwrap().into_tuple(), ("ab", "b"));
    assert_eq!(regex!(python, r"(?P<n>a)\Z", "i").captures("aA").unwrap().n, "A");
    assert!(!regex!(go, "a$").is_match("a\n"));
    assert_eq!(regex!(dotnet, "(?<n>a)(b)").captures("ab").unwrap().into_tuple(), ("ab", "b", "a"));
    assert!(!regex!(portable, "a",).is_match("ab"));
    Ok(())
}

#[test]
fn a_string_that_begins_with_a_line_end_is_multi_line() {
    let lines = regex!(
        r"
        (?<first> [a - c]+ ) (?-x: - ) \Q# /#\E  # a comment
        \
        (?<second> \w )
        "
    );
    let found = lines.full_captures("cab - # /#\nd").unwrap();
    assert_eq!((found.first, found.second), ("cab", "d"));
    assert!(regex!("\r\n a \\\r\n b \r\n").is_full_match("a\nb"));
    assert!(regex!("a\n b").is_full_match("a\n b"));
    assert!(regex!(" \n").is_full_match(" \n"));

    let pcre2 = regex!(pcre2, "\n [a b] c # d\n", "i");
    assert!(pcre2.is_full_match("AC") && !pcre2.is_match(" c"));
    assert!(regex!(java, "\n a b\n").is_full_match("ab"));
    assert!(regex!(rust, "\n a b\n").is_full_match("ab"));
    assert!(regex!(python, "\n a b\n").is_full_match("ab"));
}

#[test]
fn a_pattern_is_compiled_once() {
    let address = || regex!("a").as_str().as_ptr().addr();
    let threads = [(); 4].map(|()| std::thread::spawn(address));
    assert_eq!(threads.map(|thread| thread.join().unwrap()), [address(); 4]);
}

#[test]
fn a_macro_can_pass_its_arguments_on() {
    macro_rules! declare {
        ($(#[$doc:meta])* $visibility:vis $name:ident $captures:ident $syntax:ident $pattern:expr) => {
            regex! { $(#[$doc])* $visibility static $name: $captures = $syntax, $pattern; }
        };
    }
    declare!(#[doc = "A letter."] LETTER Letter rust r"(?<letter>\pL)");
    assert_eq!(LETTER.captures("1a").unwrap().letter, "a");
}
