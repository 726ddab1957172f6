//! A feature that is off turns a query into an error that names it, and changes no other answer.
//! `.ci/features` runs this with each feature alone.

use ucd_tables::engine::Engine;
use ucd_tables::{Class, ResolveError, ResolveErrorKind};

macro_rules! needs {
    ($($feature:literal: $query:tt has $member:literal,)*) => {
        [$(($feature, cfg!(feature = $feature), $query, $member)),*]
    };
}

#[test]
fn a_query_gets_its_answer_or_the_name_of_its_feature() {
    let queries = needs! {
        "age": "age=2.1" has '€',
        "bidi": "bc=R" has 'א',
        "blocks": "InArrows" has '→',
        "case": "scf=k" has 'K',
        "emoji": "RGI_Emoji" has '😀',
        "engine-classes": "Xan" has '²',
        "identifiers": "XIDS" has 'λ',
        "layout": "ea=W" has '漢',
        "miscellaneous": "Dash" has '–',
        "names": "na=snowman" has '☃',
        "normalization": "ccc=230" has '\u{301}',
        "numeric": "nv=1/2" has '½',
        "scripts": "Greek" has 'λ',
        "segmentation": "WB=Numeric" has '7',
    };
    for (feature, is_on, query, member) in queries {
        assert_answer(Class::resolve(query), feature, is_on, member);
    }
}

#[test]
fn an_engine_gives_its_answer_or_the_name_of_the_feature() {
    let queries = needs! {
        "scripts": (Engine::EcmaScript, "sc=Greek") has 'λ',
        "emoji": (Engine::EcmaScriptUnicodeSets, "RGI_Emoji") has '😀',
        "blocks": (Engine::Java, "InArrows") has '→',
        "engine-classes": (Engine::Java, "LD") has 'λ',
        "scripts": (Engine::Java, "IsGreek") has 'λ',
        "bidi": (Engine::Pcre2, "bidiR") has 'א',
        "bidi": (Engine::Pcre2, "Bidi_M") has '(',
        "scripts": (Engine::Pcre2, "Common") has '、',
        "age": (Engine::Rust, "age=2.1") has '€',
        "miscellaneous": (Engine::Rust, "Dash") has '–',
    };
    for (feature, is_on, (engine, query), member) in queries {
        assert_answer(engine.resolve(query), feature, is_on, member);
    }
    for engine in Engine::ALL {
        assert!(engine.resolve("Lu").unwrap().contains('Λ'));
        assert_eq!(
            engine.resolve("Nothing").unwrap_err().kind(),
            ResolveErrorKind::UnknownProperty
        );
    }
}

#[track_caller]
fn assert_answer(answer: Result<Class, ResolveError>, feature: &str, is_on: bool, member: char) {
    match answer {
        Ok(class) => assert!(is_on && class.contains(member) && !class.contains('\u{378}')),
        Err(error) => {
            assert_eq!((is_on, error.kind()), (false, ResolveErrorKind::FeatureDisabled));
            assert!(error.to_string().contains(&format!("`{feature}`")), "{error}");
        }
    }
}

#[test]
fn the_basic_classes_need_no_feature() {
    for (query, count) in [("Any", 0x11_0000), ("Cs", 2048), ("xdigit", 44), ("space", 25)] {
        assert_eq!(Class::resolve(query).unwrap().count(), count, "{query}");
    }
    assert!(Class::resolve("word").unwrap().runs("un été").eq([0..2, 3..8]));
}
