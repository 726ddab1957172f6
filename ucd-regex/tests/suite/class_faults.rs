//! Classes of the kinds that other engines get wrong. The figures are computed from the files of
//! Unicode 18.0.0.

use ucd_regex::{CharClass, ErrorKind};
use ucd_tables::{BuiltinClass, CharSet, Property, PropertyKind, UNICODE_VERSION, case};

use crate::{accepts, refuses, regex, same, set};

/// A class, its size, some members and some outsiders.
const SETS: &[(&str, u32, &[u32], &[u32])] = &[
    (r"\p{Sc}", 67, &[0x24, 0x20AC], &[0x41]),
    (r"[\p{cf}]", 170, &[0xAD, 0x200D], &[0x41]),
    (r"\p{C}", 941_474, &[0x0, 0xAD, 0x378, 0xD800, 0xE000], &[0x20]),
    (r"\p{blk=IDC}", 16, &[0x2FF0, 0x2FFF], &[0x41]),
    (r"\p{any}", 1_114_112, &[0x0, 0xD800, 0x10FFFF], &[]),
    (r"\p{ccc=230}", 559, &[0x301], &[0x323, 0x41]),
    (r"[[:XID_Start:]]", 158_716, &[0x62, 0x3B1], &[0x5F, 0x3A]),
    (r"\p{Cs}", 2_048, &[0xD800, 0xDFFF], &[0xD7FF, 0xE000]),
    (r"\p{scx=Ahom}", 65, &[0x11700], &[0x50]),
    (r"\p{sc=Inherited}", 695, &[0x200D, 0x3099, 0x301], &[0x41]),
    (r"\p{sc=Zzzz}", 941_239, &[0x378, 0xD800, 0xE000, 0xFFFF], &[0x41, 0xFFFD]),
    (r"\p{sc=Hrkt}", 0, &[], &[0x3042, 0x30A2, 0x30FC]),
    (r"\p{scx=Deva}", 220, &[0x964, 0x965, 0x915], &[0x995]),
    (r"\p{Mongolian}", 178, &[0x202F, 0x1820], &[0x20]),
    (r"\p{Age=12.0}", 277_575, &[0x41, 0x20AC, 0x20B9, 0x1F971], &[0x32FF, 0x378]),
    (r"\p{Age=3.0}", 188_809, &[0x41, 0x20AC, 0x20AD], &[0x20B9]),
    (r"\p{bc=ET}", 92, &[0x20CF, 0x24], &[0x20D0]),
    (r"\p{nv=1}", 238, &[0x31, 0x4E00, 0x2160], &[0x32]),
    (r"\p{dt=Canonical}", 13_253, &[0xD7A3, 0xE9], &[0xD7A4, 0xFB01]),
    (r"\p{Alphabetic}", 160_254, &[0x323B0, 0x2B81E, 0x3D000], &[0x2B81F]),
    (r"\p{Alphabetic}", 160_254, &[0x2160, 0x24B6, 0x345, 0x93E], &[0x301, 0x31]),
    (r"[[:alpha:]]", 160_254, &[0x1F17F, 0xFC], &[0x31, 0x5F]),
    (r"[[:xdigit:]]", 44, &[0x66, 0xFF10, 0xFF21, 0xFF46], &[0x67, 0xFF27, 0x660]),
    (r"[[:graph:]]", 310_257, &[0xAD, 0x200B, 0xE000], &[0x20, 0xA0, 0xD800, 0xFFFF]),
    (r"\w", 162_226, &[0x200C, 0x200D, 0x94D, 0x203F, 0x24B6], &[0xB2, 0x200B, 0x27]),
    (r"\s", 25, &[0x85, 0xA0, 0x2028], &[0x180E, 0xFEFF, 0x200B, 0x1C]),
    (r"\p{Emoji}", 1_447, &[0x31, 0x23, 0x2A, 0x1F600], &[0x41, 0x200D]),
    (r"(?i)\p{Lu}", 3_363, &[0x61, 0xDF, 0x1C5], &[0x138, 0x131, 0xAA]),
    (r"(?i)\p{Lt}", 66, &[0x1C4, 0x1C5, 0x1C6], &[0x41]),
    (r"(?i)[[^Q]]", 1_114_110, &[0x61], &[0x71, 0x51]),
    (r"(?i)[\p{Ll}&&\p{ASCII}]", 54, &[0x41, 0x61, 0x17F, 0x212A], &[0xE9]),
    (r"(?i)[a-z]", 54, &[0x17F, 0x212A, 0x41], &[0x130, 0x131]),
    (r"(?i)[\x{130}]", 1, &[0x130], &[0x69, 0x49, 0x131]),
    (r"(?i)[\x{3A3}\x{39F}]", 5, &[0x3C2, 0x3C3, 0x3BF], &[0x3CC]),
    (r"(?i)[\x{390}\x{FB06}]", 4, &[0x1FD3, 0xFB05], &[0x3B9, 0x73]),
    (r"[^1--[2]]", 1_114_111, &[0x32, 0x33], &[0x31]),
    (r"[\p{sc=Greek}~~\p{scx=Greek}]", 13, &[0xB7, 0x342], &[0x3B1]),
    (r"[^\x{1F1E6}-\x{1F1FF}]", 1_114_086, &[0x1F1E5, 0x1F200, 0xDDE6], &[0x1F1E6, 0x1F1FF]),
];

#[test]
fn sets_have_the_members_that_unicode_gives() {
    assert_eq!(UNICODE_VERSION.major, 18, "compute the figures in `SETS` again for this version");
    for &(class, count, members, outsiders) in SETS {
        let (set, regex) = (set(class), regex(&format!("(?u){class}")));
        assert_eq!(set.count(), count, "{class}");
        for &code_point in members.iter().chain(outsiders) {
            let wanted = members.contains(&code_point);
            assert_eq!(set.contains_u32(code_point), wanted, "{class} and {code_point:X}");
            if let Some(c) = char::from_u32(code_point) {
                assert_eq!(regex.is_match(&c.to_string()), Ok(wanted), "{class} on {code_point:X}");
            }
        }
    }
}

#[test]
fn spellings_of_one_set_agree() {
    same(r"\p{IsC}", r"\p{gc=Other}");
    same(r"\p{dt=Iso}", r"\p{Decomposition_Type=Isolated}");
    same(r"\p{IDC}", r"\p{ID_Continue}");
    same(r"\p{Initial_Punctuation}", r"\p{gc=Pi}");
    same(r"\p{ G-re_EK }", r"\p{scx=Grek}");
    same(r"\p{Block=Latin-1 Supplement}", r"[\x{80}-\x{FF}]");
    same(r"\p{digit}", r"\p{gc=Nd}");
    same(r"(?i)[^\P{Ll}]", r"(?i)\p{Ll}");
    same(r"[b-e--cd]", r"[be]");
    same(r"[\N{DIGIT ZERO}-\N{DIGIT NINE}]", r"[0-9]");
}

#[test]
fn a_query_that_does_not_resolve_is_an_error_wherever_it_stands() {
    refuses("[[:alhpa:]]", ErrorKind::Property, "alhpa", "alhpa");
    for query in [
        "alhpa",
        "scx=Latn,Grek",
        "sc=Latn Grek",
        "Script",
        "gc=",
        "Script=Lu",
        "inNowhere",
        "nv=1/0",
        "isisGreek",
    ] {
        for class in
            [r"\p{@}", r"\P{@}", "[:@:]", "[[:@:]]", "[a[:^@:]]", r"[^a--[\p{@}]]", r"(?i)[\p{@}]"]
        {
            let class = class.replace('@', query);
            assert_eq!(
                CharClass::new(&class).expect_err(&class).kind(),
                ErrorKind::Property,
                "{class}"
            );
        }
    }
}

#[test]
fn every_value_of_every_property_is_reachable_in_each_syntax() {
    for property in Property::all().filter(|property| {
        matches!(
            property.kind(),
            PropertyKind::Binary | PropertyKind::Enumerated | PropertyKind::Set
        )
    }) {
        for (index, value) in property.values().enumerate() {
            let query = format!("{}={}", property.short_name(), value.long_name());
            let (form, negated) = [
                (r"\p{@}", false),
                ("[[:@:]]", false),
                (r"\P{@}", true),
                ("[:^@:]", true),
                (r"[^\P{@}]", false),
            ][index % 5];
            let (found, wanted) = (set(&form.replace('@', &query)), CharSet::from(value.class()));
            assert!(
                found == if negated { wanted.complement() } else { wanted },
                "{query} in {form}"
            );
        }
    }
}

/// Closure by its definition: a scalar is in if it folds as some member does.
fn closed(set: &CharSet) -> CharSet {
    let folding: Vec<char> = ('\0'..'\u{20000}')
        .filter(|&c| case::simple_fold(c) != c)
        .flat_map(|c| [c, case::simple_fold(c)])
        .collect();
    let folds: CharSet =
        folding.iter().filter(|&&c| set.contains(c)).map(|&c| case::simple_fold(c)).collect();
    set.union(&folding.into_iter().filter(|&c| folds.contains(case::simple_fold(c))).collect())
}

#[test]
fn each_operand_is_closed_before_negation_and_operators() {
    let operands = [
        r"\p{Lu}",
        r"\p{Ll}",
        r"\p{Lt}",
        r"\p{ASCII}",
        r"\p{sc=Greek}",
        r"\p{inLatinExtendedA}",
        "[k-s]",
        "[[:upper:]]",
        r"[\x{1C5}ß]",
    ];
    let closures = operands.map(|operand| closed(&set(operand)));
    for (left, a) in operands.iter().zip(&closures) {
        assert!(set(&format!("(?i)[[^{left}]]")) == a.complement(), "{left}");
        assert!(set(&format!("(?i)[^[^{left}]]")) == *a, "{left}");
        for (right, b) in operands.iter().zip(&closures) {
            for (operator, wanted) in [
                ("", a.union(b)),
                ("&&", a.intersection(b)),
                ("--", a.difference(b)),
                ("~~", a.symmetric_difference(b)),
            ] {
                assert!(
                    set(&format!("(?i)[{left}{operator}{right}]")) == wanted,
                    "{left}{operator}{right}"
                );
                assert!(
                    set(&format!("(?i)[^{left}{operator}{right}]")) == wanted.complement(),
                    "^{left}{operator}{right}"
                );
            }
        }
    }
    for negation in
        [r"(?i)\P{Lu}", r"(?i)\p{^Lu}", r"(?i)\p{gc!=Lu}", "(?i)[:^Lu:]", r"(?i)\P{gc=/^Lu$/}"]
    {
        assert!(set(negation) == closures[0].complement(), "{negation}");
    }
}

#[test]
fn an_operator_may_follow_or_precede_any_kind_of_member() {
    for member in [
        "b-e",
        "bcde",
        r"\x62-\u0065",
        r"\Qbcde\E",
        "[b-e]",
        r"\q{b|c|d|e}",
        r"\N{LATIN SMALL LETTER B}-\N{U+65}",
    ] {
        same(&format!("[{member}--cd]"), "[be]");
        same(&format!("[{member}&&a-c]"), "[bc]");
        same(&format!("[a-c~~{member}]"), "[ade]");
        same(&format!("[{member}-[cd]]"), "[be]");
    }
}

#[test]
fn every_notation_of_a_scalar_can_end_a_range() {
    let notations = |c: u32| {
        [
            format!(r"\x{c:X}"),
            format!(r"\x{{{c:X}}}"),
            format!(r"\u{c:04X}"),
            format!(r"\U{c:08X}"),
            format!(r"\o{{{c:o}}}"),
            format!(r"\0{c:03o}"),
            format!(r"\N{{U+{c:04X}}}"),
        ]
    };
    for first in notations(0x30) {
        for last in notations(0x39) {
            same(&format!("[{first}-{last}]"), "[0-9]");
        }
    }
    same(r"[\a-\r]", r"[\x07-\x0D]");
    same(r"[\cA-\cZ]", r"[\x01-\x1A]");
}

#[test]
fn complements_keep_the_surrogates_and_the_ends_of_the_code_space() {
    for range in [
        r"\0-\x{D7FF}",
        r"\x{E000}-\x{10FFFF}",
        r"\x{D800}-\x{DBFF}",
        r"\x{FFFF}-\x{10000}",
        r"\0-\x{10FFFF}",
    ] {
        assert_eq!(
            set(&format!("[{range}]")).count() + set(&format!("[^{range}]")).count(),
            0x11_0000,
            "{range}"
        );
    }
    accepts(r"(?u)\p{Cs}", &[], &["\u{D7FF}", "\u{E000}", ""]);
    accepts(r"[^\x{D800}-\x{DFFF}]", &["\u{D7FF}", "\u{E000}"], &[]);
}

#[test]
fn shorthands_are_the_builtin_classes() {
    use BuiltinClass::{Digit, HorizontalSpace, Space, VerticalSpace, Word};
    for (letter, class) in
        [('d', Digit), ('h', HorizontalSpace), ('s', Space), ('v', VerticalSpace), ('w', Word)]
    {
        assert!(set(&format!(r"\{letter}")) == class.class().into());
        same(&format!(r"\{}", letter.to_ascii_uppercase()), &format!(r"[^\{letter}]"));
    }
}
