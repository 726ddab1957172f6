//! Texts for `\p{…}`, right and wrong, made from Unicode's files and the engines' manuals.

use std::collections::BTreeSet;

use anyhow::Result;

use crate::reader::Source;

const MISSPELLINGS: usize = 5000;

/// The properties whose values some engine has. The others get only a sample.
const KEYED: &[&str] = &["age", "bc", "blk", "gc", "GCB", "SB", "sc", "WB"];

/// Names that are in no alias file.
const UNLISTED: &str = "
    Any ASCII Assigned all L1 LD L& Xan Xps Xsp Xuc Xwd InCB bidiAL bidiC bidiControl
    Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit Word
    Titlecase HexDigit JoinControl NoncharacterCodePoint WhiteSpace
    Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji RGI_Emoji_Flag_Sequence
    RGI_Emoji_Modifier_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence
    javaAlphabetic javaDefined javaDigit javaIdentifierIgnorable javaIdeographic javaISOControl
    javaJavaIdentifierPart javaJavaIdentifierStart javaLetter javaLetterOrDigit javaLowerCase
    javaMirrored javaSpaceChar javaTitleCase javaUnicodeIdentifierPart javaUnicodeIdentifierStart
    javaUpperCase javaWhitespace Hanb Hans Jpan Newline PosixPunct XPosixPunct Latin-1 Identifier_Status";

/// Edge cases of one engine's grammar or another's.
const ODDITIES: &[&str] = &[
    "",
    " ",
    "^",
    "=",
    "Is",
    "In",
    "isc",
    "IsC",
    "Is_C",
    "isisGreek",
    "IsInGreek",
    "InIsGreek",
    "^^L",
    " ^ L",
    "_^L",
    "L^",
    "^gc=L",
    "gc!=L",
    "gc≠L",
    "gc==L",
    "gc=L=",
    "gc=",
    "=L",
    "sc:=Greek",
    "sc=:Greek",
    "sc!=Greek",
    "sc:!=Greek",
    "gc=isc",
    "gc=isL",
    "isgc=L",
    "sc=IsGreek",
    "bc=Control",
    "bc=c",
    "bc=M",
    "bc=",
    "bidi",
    "age=6",
    "age=06.0",
    "age=6.00",
    "age=V60",
    "age=v11",
    "InSurrogates_Area",
    "InSurrogates Area",
    "blk=SURROGATES_AREA",
    "InCyrillic Supplementary",
    "InCyrillicSupplementary",
    "InCombining Marks for Symbols",
    "InCombiningMarksforSymbols",
    "Isſyriac",
    "InBaſic Latin",
    "IsLatın",
    "bl\u{212A}=Arrows",
    "Grεek",
    "Gre\u{A0}ek",
    "Gre\tek",
    "L\0",
    "InCB=Linker",
    "InCB=None",
];

pub(crate) fn all(source: &Source) -> Result<Vec<String>> {
    let mut random = fastrand::Rng::with_seed(0x5EED_0018);
    let mut names: BTreeSet<String> = ODDITIES.iter().map(|&name| name.to_owned()).collect();
    let mut add = |prefixes: &[&str], name: &str| {
        names.extend(prefixes.iter().map(|prefix| format!("{prefix}{name}")));
    };
    for name in UNLISTED.split_whitespace() {
        for spelling in [name.into(), name.to_lowercase(), name.to_uppercase()] {
            add(&["", "Is", "gc="], &spelling);
        }
    }

    let properties = source.file("PropertyAliases.txt")?;
    for name in properties.rows.iter().flat_map(|row| &row.fields) {
        add(&["", "Is"], name);
    }
    for row in &source.file("PropertyValueAliases.txt")?.rows {
        let key = row.field(0)?;
        if !KEYED.contains(&key) && random.u8(..10) > 0 {
            continue;
        }
        let keys = properties.rows.iter().find(|property| property.fields[0] == key);
        let keys = keys.map_or(&row.fields[..1], |property| &property.fields);
        for value in &row.fields[1..] {
            add(&[&format!("{}=", keys[random.usize(..keys.len())])], value);
            match key {
                "gc" => add(&["", "Is", "gc="], value),
                "sc" => add(&["", "Is", ["scx=", "Script_Extensions="][random.usize(..2)]], value),
                "blk" => add(&["In"], value),
                "bc" => add(&["bidi"], value),
                _ => {}
            }
        }
    }
    for row in &source.file("Blocks.txt")?.rows {
        let title = row.field(1)?;
        add(&["Is"], &title.replace(' ', ""));
        for spelling in [title.into(), title.replace(' ', ""), title.replace('-', " ")] {
            add(&["In"], &spelling);
        }
    }

    let right = Vec::from_iter(names.iter().cloned());
    for _ in 0..MISSPELLINGS {
        let name = &right[random.usize(..right.len())];
        names.insert(misspell(name, &mut random));
    }
    Ok(names.into_iter().collect())
}

/// Makes one change, of the kinds that one engine forgives and another does not.
fn misspell(name: &str, random: &mut fastrand::Rng) -> String {
    let mut letters: Vec<char> = name.chars().collect();
    let at = random.usize(..=letters.len());
    let pick =
        |random: &mut fastrand::Rng, among: &[&'static str]| among[random.usize(..among.len())];
    match random.u8(..10) {
        0 => return name.to_lowercase(),
        1 => return name.to_uppercase(),
        2 => return name.replace('_', pick(random, &["", " ", "-", "__"])),
        3 => return name.replace('=', pick(random, &[":", " = ", "!=", "=is"])),
        4 => return format!("{}{name}", pick(random, &["is", "IS", "Is_", "in", "^", " ", "_"])),
        5 | 6 => letters.insert(at, [' ', '_', '-', '\t', 'é', 's', '.'][random.usize(..7)]),
        7 if at < letters.len() => drop(letters.remove(at)),
        8 if at + 1 < letters.len() => letters.swap(at, at + 1),
        _ if at < letters.len() && letters[at].is_lowercase() => letters[at].make_ascii_uppercase(),
        _ => letters.iter_mut().skip(at).take(1).for_each(char::make_ascii_lowercase),
    }
    letters.into_iter().collect()
}
