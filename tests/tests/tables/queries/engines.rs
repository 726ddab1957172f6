//! Names and case rules as other engines read them. `conformance --engines` asks the engines
//! themselves; the values here are from their manuals.

use std::collections::HashMap;

use ucd_tables::engine::Engine::{
    EcmaScript, EcmaScriptUnicodeSets, Java, JavaUnicodeClasses, Pcre2, Rust,
};
use ucd_tables::engine::{Canonicalize, Engine};
use ucd_tables::enumerated::Block;
use ucd_tables::{CharSet, ResolveErrorKind, Script, ScriptExtensions};

use crate::class;

#[test]
fn one_name_has_a_meaning_for_each_engine() {
    for (engine, query, meaning) in [
        (EcmaScript, "scx=Grek", "scx=Greek"),
        (EcmaScript, "digit", "Nd"),
        (EcmaScriptUnicodeSets, "RGI_Emoji", "RGI_Emoji"),
        (Java, "IsGreek", "sc=Greek"),
        (Java, "InGreek", "blk=Greek_And_Coptic"),
        (Java, "Block=latin-1 supplement", "blk=Latin_1_Sup"),
        (Java, "IsLower", "Lowercase"),
        (JavaUnicodeClasses, "lower", "Lowercase"),
        (Pcre2, "greek", "scx=Greek"),
        (Pcre2, "scx:Common", "sc=Common"),
        (Pcre2, " ^ L &", "^LC"),
        (Pcre2, "Bidi_Class=al", "bc=Arabic_Letter"),
        (Rust, "Is_Greek", "sc=Greek"),
        (Rust, "wb != ALetter", "^WB=ALetter"),
    ] {
        assert_eq!(engine.resolve(query), Ok(class(meaning)), "{engine:?} {query}");
    }
    for (query, count) in [("Lower", 26), ("Punct", 32), ("Print", 95), ("L1", 256)] {
        assert_eq!(Java.resolve(query).unwrap().count(), count, "{query}");
    }
    let mirrored = Pcre2.resolve("Bidi_Mirrored").unwrap();
    assert!(mirrored.contains('(') && !mirrored.contains('∑'));
}

#[test]
fn ignoring_case_widens_what_java_and_pcre2_widen() {
    for (engine, query, meaning) in [
        (Java, "Lt", "LC"),
        (Java, "IsTitlecase", "Cased"),
        (JavaUnicodeClasses, "Upper", "Cased"),
        (Pcre2, "^Ll", "^LC"),
        (Pcre2, "Lowercase", "Lowercase"),
        (EcmaScript, "Lu", "Lu"),
    ] {
        assert_eq!(engine.resolve_ignoring_case(query), Ok(class(meaning)), "{engine:?} {query}");
    }
    assert_eq!(Java.resolve_ignoring_case("Upper").unwrap().count(), 52);
}

#[test]
fn a_script_in_pcre2_is_the_union_of_its_two_classes() {
    for &script in Script::ALL.iter().filter(|script| script.class().count() > 0) {
        let union = CharSet::from(script.class()).union(&ScriptExtensions::class(script).into());
        assert_eq!(CharSet::from(Pcre2.resolve(script.long_name()).unwrap()), union, "{script}");
    }
}

#[test]
fn java_has_every_block_under_one_of_its_aliases() {
    for &block in Block::ALL {
        let is_found = block.aliases().any(|name| Java.resolve(&format!("In{name}")).is_ok());
        assert_eq!(is_found, block != Block::NoBlock, "{block}");
    }
}

#[test]
fn an_error_suggests_the_spelling_of_its_engine() {
    for (engine, query, at_fault, suggestion) in [
        (EcmaScript, "Greek", "Greek", "Script=Greek"),
        (EcmaScript, "script=Greek", "script", "Script"),
        (EcmaScript, "sc= Greek", " Greek", "Greek"),
        (EcmaScript, "whitespace", "whitespace", "White_Space"),
        (EcmaScriptUnicodeSets, "rgi_emoji", "rgi_emoji", "RGI_Emoji"),
        (Java, "Greek", "Greek", "IsGreek"),
        (Java, "Arrows", "Arrows", "InArrows"),
        (Java, "InGreek_And_Coptic", "InGreek_And_Coptic", "InGreek"),
        (Java, "Uppercase_Letter", "Uppercase_Letter", "Lu"),
        (Java, "javalowercase", "javalowercase", "javaLowerCase"),
        (Java, "xdigit", "xdigit", "XDigit"),
        (Java, "alnum", "alnum", "Alnum"),
        (Pcre2, "^Letter", "Letter", "L"),
        (Pcre2, "bc=Right_To_Left", "Right_To_Left", "R"),
        (Rust, "Greak", "Greak", "Greek"),
    ] {
        let error = engine.resolve(query).unwrap_err();
        assert_eq!(&query[error.span()], at_fault);
        let first = error.suggestions().next();
        assert_eq!(first.as_deref(), Some(suggestion), "{engine:?}: {error}");
    }
}

#[test]
fn an_error_names_its_engine_and_a_remedy() {
    let strings = EcmaScript.resolve("RGI_Emoji").unwrap_err();
    assert_eq!(strings.kind(), ResolveErrorKind::StringsNotAllowed);
    assert!(strings.to_string().contains("the `v` flag"));
    assert_eq!(
        Pcre2.resolve("Block=Arrows").unwrap_err().to_string(),
        "unknown property `Block` in PCRE2; write a query such as Alphabetic, Lu, Greek or bc=AL"
    );
    for engine in Engine::ALL {
        let message = engine.resolve("").unwrap_err().to_string();
        let (_, examples) = message.split_once("such as ").unwrap();
        for example in examples.replace(" or ", ", ").split(", ") {
            assert!(engine.resolve(example).is_ok(), "{engine:?} {example}");
        }
    }
}

#[test]
fn no_query_makes_an_engine_panic() {
    let long = "x".repeat(125);
    let pieces =
        ["Is", "In", "is", "^", "=", ":", "!=", " ", "é", "ß", "\0", "sc", "bc", "L", &long];
    let mut random = fastrand::Rng::with_seed(10);
    for _ in 0..2000 {
        let count = random.usize(..5);
        let query: String = (0..count).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let engine = Engine::ALL[random.usize(..Engine::ALL.len())];
        if let Err(error) = engine.resolve_ignoring_case(&query) {
            assert!(query.get(error.span()).is_some() && error.to_string().is_ascii(), "{query:?}");
        }
    }
}

#[test]
fn the_equivalents_are_all_that_canonicalize_alike() {
    for rule in [Canonicalize::Legacy, Canonicalize::Unicode] {
        let mut classes: HashMap<char, Vec<char>> = HashMap::new();
        for character in '\0'..='\u{1FFFF}' {
            classes.entry(rule.of(character)).or_default().push(character);
        }
        for members in classes.values() {
            for &member in members {
                assert!(rule.equivalents(member).eq(members.iter().copied()), "{rule:?} {member}");
            }
        }
    }
}

#[test]
fn the_legacy_closure_keeps_to_its_rule() {
    let mut set = CharSet::from_iter(['s', 'ß', 'µ', '\u{10400}']);
    set.insert_range(0xD800..=0xD800);
    set.insert_str("aé");
    let mut expected = CharSet::from_iter(['s', 'S', 'ß', 'µ', 'Μ', 'μ', '\u{10400}']);
    expected.insert_range(0xD800..=0xD800);
    expected.insert_str("AÉ");
    assert_eq!(Canonicalize::Legacy.closure(&set), expected);
}
