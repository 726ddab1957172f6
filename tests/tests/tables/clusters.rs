//! Classes at cluster level.

use ucd_tables::{AsciiOnly, BuiltinClass, Class, ClusterRule, Property, grapheme, newline};
use unicode_normalization::UnicodeNormalization;

use crate::class;
use crate::texts::Texts;

#[test]
fn equivalent_clusters_get_the_answer_of_their_composed_form() {
    let values = ["gc", "dt", "hst", "nt", "NFC_QC"].map(|name| Property::from_name(name).unwrap());
    let mut classes: Vec<Class> =
        values.into_iter().flat_map(Property::values).map(|value| value.class()).collect();
    classes.extend(["Latin", "Greek", "InBasicLatin", "AHex", "age=1.1"].map(class));
    classes.extend(BuiltinClass::ALL.iter().map(|builtin| builtin.class()));

    let mut texts = Texts::for_normalization(18);
    for text in (0..2500).map(|_| texts.next(6)) {
        for cluster in grapheme::segments(&text) {
            let (nfd, nfc): (String, String) = (cluster.nfd().collect(), cluster.nfc().collect());
            for &class in &classes {
                let fits = class.cluster_rule() == ClusterRule::First || nfc.chars().count() == 1;
                let expected = fits && nfc.starts_with(|first| class.contains(first));
                for spelling in [cluster, &nfd, &nfc] {
                    assert_eq!(class.matches_cluster(spelling), expected, "{class} {spelling:?}");
                    assert_eq!(class.negated().unwrap().matches_cluster(spelling), !expected);
                }
            }
        }
    }
}

#[test]
fn only_the_digit_classes_and_ascii_need_a_single_scalar() {
    let classes = Property::all().flat_map(Property::values).map(|value| value.class());
    let single: Vec<_> = classes
        .filter(|class| !class.is_negated() && class.cluster_rule() == ClusterRule::Single)
        .collect();
    assert_eq!(single, ["AHex", "Nd", "Hex", "nt=De"].map(class));
    assert_eq!(Class::ASCII.cluster_rule(), ClusterRule::Single);
}

#[test]
fn ascii_only_classes_see_the_text_as_stored() {
    let graph = BuiltinClass::Graph.class().restricted(AsciiOnly::POSIX);
    for cluster in ["\u{212A}", "\u{37E}", "\u{1FEF}", "e\u{301}", "x\u{305}"] {
        for class in [Class::ASCII, graph] {
            assert!(!class.matches_cluster(cluster), "{class} {cluster:?}");
            assert!(class.negated().unwrap().matches_cluster(cluster), "{class} {cluster:?}");
        }
    }
    assert!(BuiltinClass::Space.class().restricted(AsciiOnly::SPACE).matches_cluster("\r\n"));
}

#[test]
fn cr_lf_is_ascii() {
    assert!(Class::ASCII.matches_cluster("\r\n") && !class("^ASCII").matches_cluster("\r\n"));
    assert!(!BuiltinClass::Digit.class().restricted(AsciiOnly::DIGIT).matches_cluster("\r\n"));
}

#[test]
fn a_prepend_carries_nothing_past_a_class() {
    for (query, cluster, expected) in [
        ("word", "\u{D4E}", true),
        ("word", "\u{D4E}\u{D15}", true),
        ("word", "\u{D4E}\u{D4E}", true),
        ("word", "\u{D4E}/", false),
        ("word", "\u{D4E}\u{D4E}.", false),
        ("word", "\u{D4E}\u{600}a", false),
        ("word", "\u{600}a", false),
        ("L", "\u{D4E}a\u{305}", true),
        ("Nd", "\u{600}1", false),
        ("Arabic", "\u{600}a", false),
        // These find a Prepend, whatever follows it.
        ("C", "\u{600}1", true),
        ("Cf", "\u{600}1", true),
        ("GCB=Prepend", "\u{D4E}/", true),
        ("PCM", "\u{600}1", true),
        ("PCM", "\u{D4E}\u{600}", false),
    ] {
        assert_eq!(class(query).matches_cluster(cluster), expected, "{query} {cluster:?}");
        assert_eq!(class(query).negated().unwrap().matches_cluster(cluster), !expected, "^{query}");
    }
    for prepend in class("GCB=Prepend").char_ranges().flatten() {
        assert!(!class("graph").matches_cluster(&format!("{prepend} ")), "{prepend:?}");
    }
}

#[test]
fn a_line_end_is_one_of_seven_scalars_or_cr_lf() {
    for ending in ["\n", "\x0B", "\x0C", "\r", "\r\n", "\u{85}", "\u{2028}", "\u{2029}"] {
        let (after, before) = (format!("{ending}x"), format!("x{ending}"));
        for (options, counts) in [(AsciiOnly::NONE, true), (AsciiOnly::SPACE, ending.is_ascii())] {
            let expected = counts.then_some(ending.len());
            assert_eq!(newline::len_at_start(&after, options), expected);
            assert_eq!(newline::len_at_end(&before, options), expected);
            assert_eq!(newline::len_at_start(&before, options), None);
        }
    }
}
