//! Runs all five columns of NormalizationTest.txt.

use std::collections::{HashMap, HashSet};

use anyhow::Result;
use ucd_tables::normalization::{
    self as ours, QuickCheck, canonical_caseless_eq, canonical_eq, caseless_nfd,
};

use crate::plain_nfd::Decomposer;
use crate::reader::Source;
use crate::report::Check;

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let file = source.file("NormalizationTest.txt")?;
    let lines = file.rows.iter().filter(|row| !row.fields[0].starts_with('@')).count();
    let mut check = Check::new(format!("{lines} lines of NormalizationTest.txt"));
    let (foldings, plain) = (foldings(source)?, Decomposer::new(source)?);
    // NFC is itself checked here, on the decomposed text that a plain implementation makes.
    let casefold = |text: &str| {
        let mapped = |one| foldings.get(&one).cloned().unwrap_or_else(|| one.into());
        ours::nfc(&plain.nfd(&text.chars().map(mapped).collect::<String>())).collect::<String>()
    };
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
            for (form, expected) in FORMS.iter().zip(forms.iter().chain(&columns[3..5])) {
                form.check(&mut check, &place, text, expected);
            }
            check_equality(&mut check, &place, text, forms);
            CASEFOLD.check(&mut check, &place, text, &casefold(text));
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
        let stays = |form: &Form| (form.whole)(text) == text && (form.is_in)(text);
        others.expect(FORMS.iter().all(stays), || format!("{scalar:?} changes"));
        let folded = foldings.get(&scalar).map_or(text, String::as_str);
        others
            .equal(ours::to_nfkc_casefold(text), folded, || format!("NFKC_Casefold of {scalar:?}"));
    }
    Ok(vec![check, others])
}

/// The NFKC_CF rows of DerivedNormalizationProps.txt.
fn foldings(source: &Source) -> Result<HashMap<char, String>> {
    let mut foldings = HashMap::new();
    for row in &source.file("DerivedNormalizationProps.txt")?.rows {
        if row.field(1)? == "NFKC_CF" {
            let folded = row.text(2)?;
            foldings
                .extend(row.range()?.filter_map(char::from_u32).map(|one| (one, folded.clone())));
        }
    }
    Ok(foldings)
}

/// The functions of one form.
struct Form {
    name: &'static str,
    each: fn(&str) -> String,
    whole: fn(&str) -> std::borrow::Cow<'_, str>,
    is_in: fn(&str) -> bool,
    quick_check: fn(&str) -> QuickCheck,
}

macro_rules! form {
    ($each:ident, $whole:ident, $is_in:ident, $quick_check:ident) => {
        Form {
            name: stringify!($each),
            each: |text| ours::$each(text).collect(),
            whole: ours::$whole,
            is_in: ours::$is_in,
            quick_check: ours::$quick_check,
        }
    };
}

/// In the order of the columns.
const FORMS: [Form; 4] = [
    form!(nfc, to_nfc, is_nfc, quick_check_nfc),
    form!(nfd, to_nfd, is_nfd, quick_check_nfd),
    form!(nfkc, to_nfkc, is_nfkc, quick_check_nfkc),
    form!(nfkd, to_nfkd, is_nfkd, quick_check_nfkd),
];
const CASEFOLD: Form =
    form!(nfkc_casefold, to_nfkc_casefold, is_nfkc_casefold, quick_check_nfkc_casefold);

impl Form {
    fn check(&self, check: &mut Check, place: &str, text: &str, expected: &str) {
        let what =
            |prefix: &'static str| move || format!("{place}, {prefix}{} of {text:?}", self.name);
        check.equal((self.each)(text), expected, what(""));
        check.equal((self.whole)(text), expected, what("to_"));
        check.equal((self.is_in)(text), text == expected, what("is_"));
        let wrong = if text == expected { QuickCheck::No } else { QuickCheck::Yes };
        check.expect((self.quick_check)(text) != wrong, what("quick_check_"));
    }
}

fn check_equality(check: &mut Check, place: &str, text: &str, equivalents: &[String]) {
    let what = |question: &'static str| move || format!("{place}, {question} of {text:?}");
    for other in equivalents {
        check.expect(canonical_eq(text, other), what("canonical_eq"));
        check.expect(canonical_caseless_eq(text, other), what("canonical_caseless_eq"));
        check.expect(caseless_nfd(text).eq(caseless_nfd(other)), what("caseless_nfd"));
        check.expect(ours::identifier_caseless_eq(text, other), what("identifier_caseless_eq"));
    }
}
