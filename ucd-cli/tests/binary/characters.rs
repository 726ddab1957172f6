//! `ucd char` and `ucd props`.

use serde_json::{Value, json};
use ucd_tables::Property;
use unicode_width::UnicodeWidthStr;

use crate::run::{piped, ucd};

fn properties(argument: &str, names: &str) -> Value {
    ucd(&["char", argument, "-p", names, "--json"]).object()["properties"].take()
}

#[test]
fn json_has_long_names_in_the_order_asked_for() {
    assert_eq!(
        ucd(&["char", "½", "-p", "na,gc,Alpha", "-p", "scx,nv,name", "--json"]).text(),
        concat!(
            r#"{"code_point":189,"properties":{"Name":"VULGAR FRACTION ONE HALF","#,
            r#""General_Category":"Other_Number","Alphabetic":false,"#,
            r#""Script_Extensions":["Common"],"Numeric_Value":"1/2"}}"#,
            "\n"
        )
    );
}

#[test]
fn each_kind_of_value_has_its_json() {
    assert_eq!(
        properties("U+7", "na,Name_Alias,bmg,nv,ccc,age"),
        json!({
            "Name": "", "Name_Alias": ["ALERT", "BEL"], "Bidi_Mirroring_Glyph": null,
            "Numeric_Value": null, "Canonical_Combining_Class": "Not_Reordered", "Age": "V1_1",
        })
    );
    assert_eq!(
        properties("ß", "uc,suc,Name_Alias"),
        json!({"Uppercase_Mapping": "SS", "Simple_Uppercase_Mapping": "ß", "Name_Alias": []})
    );
    assert_eq!(properties("U+AD", "NFKC_CF"), json!({"NFKC_Casefold": ""}));
    assert_eq!(
        properties("U+D800", "gc,lc"),
        json!({"General_Category": "Surrogate", "Lowercase_Mapping": null})
    );
}

#[test]
fn arguments_are_text_code_points_ranges_or_names() {
    let arguments =
        ["e\u{301}", "u+e9", "U+41..U+43", "U+30..31", r"\N{keycap digit one}", "U+", "-"];
    let run = ucd(&[&["char", "--json"], &arguments[..]].concat());
    let found: Vec<_> = run.objects().iter().map(|o| o["code_point"].as_u64().unwrap()).collect();
    assert_eq!(
        found,
        [0x65, 0x301, 0xE9, 0x41, 0x42, 0x43, 0x30, 0x31, 0x31, 0xFE0F, 0x20E3, 0x55, 0x2B, 0x2D]
    );
}

#[test]
fn a_bad_argument_is_rejected_in_its_place() {
    for (argument, reason) in [
        ("U+110000", "U+10FFFF"),
        ("U+FFFFFFFFF", "U+10FFFF"),
        ("U+4G", "expected one code point"),
        ("U+41..", "expected one code point"),
        ("U++41", "expected one code point"),
        ("U+5A..U+41", "backwards"),
        (r"\N{snowmann}", "SNOWMAN"),
        (r"\N{snowman", "expected `}`"),
    ] {
        ucd(&["char", argument]).assert_fails(2, reason);
        let run = ucd(&["char", "a", argument, "b", "--json"]);
        let objects = run.objects();
        assert_eq!((run.status, objects.len()), (2, 3));
        assert_eq!(
            (&objects[1]["input"], &objects[2]["code_point"]),
            (&json!(argument), &json!(98))
        );
    }
    ucd(&["char", "a", "-p", "scrpt"]).assert_fails(2, "Script");
}

#[test]
fn all_shows_every_property() {
    let object = ucd(&["char", "A", "--all", "--json"]).object();
    let text = ucd(&["char", "A", "--all"]).text();
    assert_eq!(object["properties"].as_object().unwrap().len(), Property::all().count());
    for name in Property::all().map(|property| property.long_name()) {
        assert!(text.contains(&format!("\n  {name} ")), "{name}");
    }
}

#[test]
fn the_table_is_aligned_and_shows_clusters() {
    let text = ucd(&["char", "e\u{301}\u{323}漢😀\u{200B}\t"]).text();
    let mut names = text.lines().zip([
        "Name",
        "LATIN",
        "COMBINING",
        "COMBINING",
        "CJK",
        "GRIN",
        "ZERO",
        "<control",
    ]);
    let mut column = || names.next().map(|(line, name)| line[..line.find(name).unwrap()].width());
    let first = column();
    assert_eq!([column(), column(), column(), column(), column(), column(), column()], [first; 7]);
    let brackets: String = text.chars().filter(|&c| "┐│┘".contains(c)).collect();
    assert_eq!(brackets, "┐│┘");
    assert!(text.contains("◌\u{301}") && text.contains("<ZWSP>") && text.contains('␉'));
    assert!(text.contains("F0 9F 98 80"));
}

#[test]
fn standard_input_keeps_its_final_newline() {
    let objects = piped(&["char", "--json"], "a\r\n").objects();
    assert_eq!(objects.iter().map(|o| &o["code_point"]).collect::<Vec<_>>(), [97, 13, 10]);
    assert_eq!(piped(&["char"], "").text(), "");
}

#[test]
fn props_lists_properties_and_values_with_counts() {
    let all = ucd(&["props", "--json"]).objects();
    let named = |name| all.iter().find(|object| object["name"] == name).unwrap();
    assert_eq!(named("White_Space")["aliases"], json!(["space"]));
    assert_eq!(named("White_Space")["count"], 25);
    assert_eq!(named("Name")["values"], json!([]));
    assert_eq!(named("Emoji_Keycap_Sequence")["count"], 12);

    let categories = ucd(&["props", "gc", "--json"]).object();
    assert_eq!(&categories, named("General_Category"));
    let control = json!({"name": "Control", "short_name": "Cc", "aliases": ["cntrl"], "count": 65});
    assert!(categories["values"].as_array().unwrap().contains(&control));
    let text = ucd(&["props", "gc"]).text();
    assert!(text.lines().any(|line| line.split_whitespace().eq(["Surrogate", "Cs", "2048"])));

    assert_eq!(ucd(&["props", "rgi emoji", "--json"]).object()["kind"], "strings");
    ucd(&["props", "Greek"]).assert_fails(2, "ucd set 'Script_Extensions=Greek'");
    ucd(&["props", "kMandarin"]).assert_fails(2, "Unihan");
}
