//! Classes, literals and anchors, and that nothing in them is special.

use ucd_regex::compose::{Anchor, Class, Part, choice, literal, sequence};
use ucd_regex::{CharClass, Level};
use ucd_tables::{AsciiOnly, BuiltinClass, CategoryGroup, CharSet, Flavor, GeneralCategory};

use crate::{accepts, finds};

/// The members of a class at scalar level, by way of its printed form.
#[track_caller]
fn members(class: impl Part) -> CharSet {
    let built = class.level(Level::Scalar).build().unwrap();
    CharClass::new(built.as_str()).unwrap().into()
}

#[test]
fn built_in_classes() {
    let rows: [(Class, &[&str], &[&str]); 10] = [
        (Class::ANY, &["a", "e\u{301}"], &["\n", "\r\n", "\u{2029}"]),
        (Class::DIGIT, &["7", "९", "７"], &["²", "5\u{305}"]),
        (Class::HEX_DIGIT, &["7", "९", "a", "F", "ａ", "Ｆ"], &["g", "ｇ", "a\u{305}"]),
        (Class::WORD, &["_", "e\u{301}", "\u{200D}"], &["-", " "]),
        (Class::WHITESPACE, &[" ", "\r\n", "\u{85}"], &["\u{200B}"]),
        (Class::HORIZONTAL_WHITESPACE, &["\t", "\u{A0}"], &["\n"]),
        (Class::VERTICAL_WHITESPACE, &["\r\n", "\u{2028}"], &[" "]),
        (Class::NEWLINE, &["\r\n", "\u{C}"], &["\t"]),
        (GeneralCategory::UppercaseLetter.into(), &["A", "E\u{301}"], &["a"]),
        (CategoryGroup::Punctuation.into(), &["«"], &["+"]),
    ];
    for (class, yes, no) in rows {
        accepts(&class, yes, no);
        accepts(class.complement(), no, yes);
    }
    accepts(Class::ANY_CLUSTER.level(Level::Scalar), &["\r\n", "e\u{301}"], &["ab"]);
    accepts(Class::ANY_SCALAR, &["\n"], &["\r\n", "e\u{301}"]);
    accepts(Class::NEWLINE.level(Level::Scalar), &["\r\n", "\r"], &[]);
    accepts(Class::VERTICAL_WHITESPACE.level(Level::Scalar), &["\r"], &["\r\n"]);
}

#[test]
fn the_classes_that_brackets_lack_take_part_in_set_operations() {
    let not_x = Class::ANY.difference('x');
    accepts(&not_x, &["a", "x\u{301}"], &["x", "\n", "\r\n"]);
    accepts((&not_x).ascii_only(AsciiOnly::SPACE, true), &["é"], &["\u{85}"]);
    accepts(not_x.dot_matches_new_line(true), &["\r\n"], &["x"]);
    accepts(Class::ANY_CLUSTER.difference('x'), &["\r\n"], &["x"]);
    accepts(Class::ANY_SCALAR.difference('x').level(Level::Scalar), &["\n"], &["x", "\r\n"]);
    accepts(Class::NEWLINE.union(';').level(Level::Scalar), &["\r\n", "\n", ";"], &["\n\r"]);
    accepts(Class::NEWLINE.complement().level(Level::Scalar), &["a"], &["\r", "\r\n"]);
}

#[test]
fn set_operations_agree_with_those_of_sets() {
    let (left, right) = (CharSet::from_iter(['a'..='m']), CharSet::from_iter(['h'..='z']));
    let class = || Class::range('a', 'm');
    assert_eq!(members(class().union('h'..='z')), left.union(&right));
    assert_eq!(members(class().intersection('h'..='z')), left.intersection(&right));
    assert_eq!(members(class().difference('h'..='z')), left.difference(&right));
    assert_eq!(members(class().symmetric_difference('h'..='z')), left.symmetric_difference(&right));
    assert_eq!(members(class().complement().complement()), left);
    let nested = class().difference(Class::range('c', 'k').difference('e')).union('z');
    assert_eq!(members(nested), CharSet::from_iter("abelmz".chars()));
    assert_eq!(members(Class::any_of("")), CharSet::new());
    assert_eq!(members(class().difference(Class::any_of(""))), left);
}

#[test]
fn every_class_of_the_tables_keeps_its_members() {
    let queries =
        ["Greek", "sc=Han", "age=6.0", "nv=1/2", "inArrows", "bmg=}", "bpb=]", "lc=a", "Xwd"];
    let mut classes =
        Vec::from_iter(queries.map(|query| ucd_tables::Class::resolve(query).unwrap()));
    for &builtin in BuiltinClass::ALL {
        let class = builtin.class();
        assert_eq!(members(Class::from(builtin)), class.into(), "{builtin:?}");
        let ascii = class.restricted(AsciiOnly::POSIX);
        for part in [Class::from(builtin), Class::from(class)] {
            assert_eq!(
                members(part.ascii_only(AsciiOnly::POSIX, true)),
                ascii.into(),
                "{builtin:?}"
            );
        }
        classes.extend([class, ascii, builtin.class_in(Flavor::Uts18Posix)]);
    }
    for class in classes.into_iter().flat_map(|class| [class, class.negated().unwrap()]) {
        assert!(members(Class::from(class)) == class.into(), "{class}");
    }
    let emoji = Class::from(ucd_tables::Class::resolve("RGI_Emoji").unwrap());
    accepts(emoji.level(Level::Scalar), &["🇨🇦"], &["a"]);
}

#[test]
fn no_scalar_is_special() {
    let scalars = || ('\0'..='\u{A0}').chain(['\u{301}', '\u{200D}', '\u{2028}', '\u{10FFFF}']);
    for c in scalars() {
        let text = format!("{c}{c}");
        accepts(text.as_str(), &[&text], &["", "xyz"]);
        accepts(c.times(2).level(Level::Scalar), &[&text], &["", "xyz"]);
        let wanted = CharSet::from_iter([c, 'p']);
        assert_eq!(members(Class::from_iter([c, c, 'p', c, c])), wanted, "{c:?}");
    }
    let text = String::from_iter(scalars());
    accepts(text.as_str(), &[&text], &[]);
    accepts((Anchor::WordBoundary, "{g}"), &["{g}"], &[""]);
    accepts(Class::any_of(":alpha:"), &[":", "p"], &["b"]);
}

#[test]
fn members_do_not_fuse_with_their_neighbours() {
    accepts(Class::from('e').union('\u{301}'), &["e", "\u{301}"], &["é"]);
    accepts(Class::range('a', 'e').union('\u{301}'), &["e", "\u{301}"], &["é"]);
    accepts(Class::from_iter("🇨🇦".chars()), &["🇨", "🇦"], &["🇺"]);
    let family = "👨\u{200D}👧";
    let class = Class::any_of(&format!("🇨🇦{family}क्\u{200C}\r\n"));
    let (yes, no) = (["🇨🇦", family, "क्\u{200C}", "\r\n", "\r"], ["🇨", "👨", "क्", "\u{200C}"]);
    accepts(&class, &yes, &no);
    accepts(class.complement(), &no, &yes);
    // As in brackets, a union takes a cluster whose scalars are all in it.
    accepts(Class::from('क').union('ि'), &["कि"], &["की"]);
}

#[test]
fn literals_fuse_unless_one_is_repeated() {
    accepts(("e", '\u{301}'), &["é", "e\u{301}"], &["e"]);
    accepts("e\u{301}".one_or_more(), &["éé"], &["e\u{301}\u{301}"]);
    let marks = ('e', '\u{301}'.zero_or_more());
    accepts(marks.clone(), &["e"], &["", "éé"]);
    accepts(marks.level(Level::Scalar), &["e\u{301}\u{301}"], &[""]);
    accepts(('\u{600}', 'a'.optional()), &["\u{600}"], &[""]);
    accepts(('\r'.optional(), '\n'), &["\r\n", "\n"], &["\r"]);
    accepts(('\r', '\n'.optional()), &["\r\n", "\r"], &["\n", ""]);
    accepts(('\r', '\n'.zero_or_more()), &["\r"], &["", "\r\n\r\n"]);
}

#[test]
fn empty_parts() {
    accepts(sequence([""; 0]).one_or_more(), &[""], &["a"]);
    accepts(('a', literal("").times(2)), &["a"], &["aa"]);
    accepts(choice([""; 0]), &[], &["", "a"]);
    accepts(choice([""; 0]).optional(), &[""], &["a"]);
}

#[test]
fn anchors() {
    let text = "Hi e\u{301}. Yo\n";
    let rows: [(Anchor, &[usize]); 14] = [
        (Anchor::TextStart, &[0]),
        (Anchor::TextEnd, &[11]),
        (Anchor::TextEndOrFinalNewline, &[10, 11]),
        (Anchor::LineStart, &[0, 11]),
        (Anchor::LineEnd, &[10, 11]),
        (Anchor::SearchStart, &[0]),
        (Anchor::WordBoundary, &[0, 2, 3, 6, 7, 8, 10, 11]),
        (Anchor::NotWordBoundary, &[1, 4, 9]),
        (Anchor::WordStart, &[0, 3, 8]),
        (Anchor::WordEnd, &[2, 6, 10]),
        (Anchor::ClusterBoundary, &[0, 1, 2, 3, 6, 7, 8, 9, 10, 11]),
        (Anchor::NotClusterBoundary, &[4]),
        (Anchor::SentenceBoundary, &[0, 8, 11]),
        (Anchor::NotSentenceBoundary, &[1, 2, 3, 4, 6, 7, 9, 10]),
    ];
    for (anchor, wanted) in rows {
        let regex = anchor.level(Level::Scalar).build().unwrap();
        let found = Vec::from_iter(regex.find_iter(text).map(|found| found.unwrap().start()));
        assert_eq!(found, wanted, "{anchor:?}");
    }
    finds(('a', Anchor::WordBoundary.optional(), 'b'), "ab", &["ab"]);
}
