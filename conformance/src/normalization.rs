//! Runs the NFC and NFD columns of NormalizationTest.txt.

use std::collections::HashSet;

use anyhow::Result;
use ucd_tables::normalization::{
    QuickCheck, canonical_caseless_eq, canonical_eq, caseless_nfd, is_nfc, is_nfd, nfc, nfd,
    quick_check_nfc, quick_check_nfd, to_nfc, to_nfd,
};

use crate::reader::Source;
use crate::report::Check;

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let file = source.file("NormalizationTest.txt")?;
    let lines = file.rows.iter().filter(|row| !row.fields[0].starts_with('@')).count();
    let mut check = Check::new(format!("{lines} lines of NormalizationTest.txt"));
    let mut part = "";
    let mut listed = HashSet::new();
    for row in &file.rows {
        if row.field(0)?.starts_with('@') {
            part = row.field(0)?;
            continue;
        }
        let columns = (0..5).map(|index| row.text(index)).collect::<Result<Vec<_>>>()?;
        let place = row.place();
        for (index, text) in columns.iter().enumerate() {
            let forms = if index < 3 { &columns[1..3] } else { &columns[3..5] };
            check_forms(&mut check, &place, text, &forms[0], &forms[1]);
        }
        check.equal(canonical_eq(&columns[0], &columns[3]), columns[2] == columns[4], || {
            format!("{place}, canonical equality with the NFKC column")
        });
        if part == "@Part1" {
            listed.extend(columns[0].chars());
        }
    }

    let mut others = Check::new("the scalars that NormalizationTest.txt says never change");
    for scalar in (char::MIN..=char::MAX).filter(|scalar| !listed.contains(scalar)) {
        let mut buffer = [0; 4];
        let text = &*scalar.encode_utf8(&mut buffer);
        let stays =
            nfc(text).eq([scalar]) && nfd(text).eq([scalar]) && is_nfc(text) && is_nfd(text);
        others.expect(stays, || format!("{scalar:?} changes"));
    }
    Ok(vec![check, others])
}

fn check_forms(check: &mut Check, place: &str, text: &str, composed: &str, decomposed: &str) {
    let what = |question: &'static str| move || format!("{place}, {question} of {text:?}");
    check.equal(nfc(text).collect::<String>(), composed, what("nfc"));
    check.equal(nfd(text).collect::<String>(), decomposed, what("nfd"));
    check.equal(to_nfc(text), composed, what("to_nfc"));
    check.equal(to_nfd(text), decomposed, what("to_nfd"));
    check.equal(is_nfc(text), text == composed, what("is_nfc"));
    check.equal(is_nfd(text), text == decomposed, what("is_nfd"));

    let definite = |holds| if holds { QuickCheck::Yes } else { QuickCheck::No };
    check.equal(quick_check_nfd(text), definite(text == decomposed), what("quick_check_nfd"));
    check.expect(quick_check_nfc(text) != definite(text != composed), what("quick_check_nfc"));

    for other in [composed, decomposed] {
        check.expect(canonical_eq(text, other), what("canonical_eq"));
        check.expect(canonical_caseless_eq(text, other), what("canonical_caseless_eq"));
        check.expect(caseless_nfd(text).eq(caseless_nfd(other)), what("caseless_nfd"));
    }
}
