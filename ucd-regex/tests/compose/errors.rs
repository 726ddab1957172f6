//! Mistakes, and patterns that are too deep or too large.

use ucd_regex::ErrorKind::{Limit, Reference as Unbound, Syntax, Unsupported};
use ucd_regex::Level;
use ucd_regex::compose::{
    Class, Part, Pattern, Reference, backreference, choice, literal, lookbehind, sequence,
};
use ucd_tables::{BuiltinClass, Flavor};

use crate::{accepts, refuses, written_in};

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "they are what is tested")]
fn an_error_names_the_part_and_a_remedy() {
    refuses(('x', Class::range('z', 'a').optional()), Syntax, "[z-a]", "lower first");
    refuses(
        Class::range('\u{F900}', '\u{FAFF}'),
        Syntax,
        "[\u{F900}-\\u{FAFF}]",
        "level(Level::Scalar)",
    );
    refuses(('x', "ab".repeated(5..=2)), Syntax, "ab", "smaller first");
    refuses('a'.repeated(..0), Syntax, "a", "empty");
    refuses('a'.one_or_more().capture().lazy(), Syntax, "(a+)", "straight after");
    refuses(Class::ANY_SCALAR.difference('a'), Unsupported, r"\O", "Level::Scalar");
    refuses(
        Class::ANY_CLUSTER.union('a').level(Level::Scalar),
        Unsupported,
        r"\X",
        "Level::Cluster",
    );
    refuses('a'.level(Level::Byte), Unsupported, "a", "Level::Scalar");
    let emoji = Class::from(ucd_tables::Class::resolve("RGI_Emoji").unwrap());
    refuses(emoji.complement(), Syntax, r"[^\p{RGI_Emoji}]", "negative_lookahead");
    refuses(('x', "ab".times(u32::MAX)), Limit, "(?:ab){4294967295}", "smaller");
    for name in ["", "1st", "a>b)(?<c", "a-b"] {
        refuses(
            'x'.capture_as(&Reference::named(name)),
            Unbound,
            &format!("(?<{name}>x)"),
            "letters",
        );
    }
}

#[test]
fn a_backreference_needs_one_capture_before_it() {
    let it = Reference::named("it");
    let (a, again) = ('a'.capture_as(&it), backreference(&it));
    refuses(('x', &again, &a), Unbound, r"x\k<it>", "capture_as");
    refuses(('x', &again).capture_as(&it), Unbound, r"(?<it>x\k<it>", "capture_as");
    refuses((&a).or(&again), Unbound, r"(?<it>a)|\k<it>", "capture_as");
    refuses(
        ('a'.capture_as(&Reference::named("it")), &again),
        Unbound,
        r"(?<it>a)\k<it>",
        "capture_as",
    );
    for ambiguous in [choice([&a, &a]).without_captures(), (&a, (&a).optional()).without_captures()]
    {
        assert!((ambiguous, &again).build().unwrap_err().message().contains("is ambiguous"));
    }
}

#[test]
fn deep_nesting_is_an_error() {
    let wrappers: [fn(Pattern) -> Pattern; 7] = [
        |part| part.optional(),
        |part| ('a', part).into_pattern(),
        |part| 'a'.or(part),
        |part| part.case_insensitive(true),
        |part| part.capture().filter_map(|_| Some(())).without_captures(),
        |part| part.atomic().lazy(),
        lookbehind,
    ];
    for wrap in wrappers {
        let deep = (0..100_000).fold(literal("x"), |part, _| wrap(part));
        assert!(format!("{deep:?}").contains("BuildError"));
        assert!(deep.build().is_err());
    }
    for start in [Class::DIGIT, Class::any_of("")] {
        let deep = (0..100_000).fold(start, |class, _| class.complement());
        assert_eq!(deep.union('a').build().unwrap_err().kind(), Limit);
    }
    let too_deep = (0..251).fold(literal("x"), |part, _| part.atomic());
    assert_eq!(too_deep.build().unwrap_err().kind(), Limit);
}

#[test]
fn the_deepest_pattern_builds() {
    let nest = |inner| (0..240).fold(inner, |part: Pattern, _| ('a', part).optional());
    accepts(nest(literal("x")), &["aaa"], &["x"]);
    // This regex has no exact translation, so it is grafted in, and its depth adds to that of the parts
    // around it.
    let js = written_in(
        ucd_regex::Syntax::Js,
        &format!("{}(x)|y{}", "(?:a".repeat(240), ")*".repeat(240)),
    );
    assert!(nest(js.into_pattern()).build().unwrap().is_full_match("aaa").unwrap());

    let count = literal("x").map(|()| 0);
    let count = (0..400).fold(count, |part, _| part.map(|count| count + 1));
    assert_eq!(count.build().unwrap().captures("x").unwrap().unwrap().1, 400);
}

#[test]
fn a_long_chain_is_not_deep() {
    let words = (1..5000).fold(literal("0"), |all, number| all.or(number.to_string()));
    accepts(words, &["0", "4999"], &["5000"]);
    let text = "ab".repeat(5000);
    accepts(text.chars().fold(literal(""), Part::then), &[&text], &["ab"]);
    accepts(('b'..='\u{2FF}').fold(Class::WORD, Class::difference), &["a"], &["b"]);
}

#[test]
fn a_small_tree_with_a_vast_text_is_an_error() {
    let named = 'a'.capture_as(&Reference::named(&"n".repeat(100_000))).without_captures();
    let error = sequence(std::iter::repeat_n(&named, 100_000)).build().unwrap_err();
    assert!(error.kind() == Limit && error.message().contains("1 MiB"), "{error}");
    // This class has no `\p{…}` spelling, so each copy lists its members.
    let listed = BuiltinClass::Punct.class_in(Flavor::Uts18Posix);
    let error = Class::from_iter(std::iter::repeat_n(listed, 500_000)).build().unwrap_err();
    assert!(error.kind() == Limit && error.message().contains("1 MiB"), "{error}");
}

#[test]
fn a_pattern_that_doubles_is_an_error() {
    let huge = (0..200).fold(literal("ab"), |part, _| (&part).optional().then(&part));
    assert_eq!(huge.build().unwrap_err().kind(), Limit);
}
