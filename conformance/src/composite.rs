//! Tests the classes that combine properties (POSIX, PCRE2 and Java) against the UCD's files.

use std::ops::RangeInclusive;

use anyhow::{Context, Result};
use ucd_tables::{BuiltinClass, Flavor};

use crate::classes::{self, check_class, check_query};
use crate::ranges::{self, Ranges, complement, difference};
use crate::reader::{LAST_CODE_POINT, Source};
use crate::report::Check;
use crate::{aliases, expected};

/// Each class is a sum, taken left to right: a General_Category value, a binary property or a
/// range of code points is added, or after `-` taken away.
const BUILTIN: &[(BuiltinClass, &str)] = &[
    (BuiltinClass::Alnum, "Alphabetic Nd"),
    (BuiltinClass::Alpha, "Alphabetic"),
    (BuiltinClass::Blank, "Zs 0009"),
    (BuiltinClass::Cntrl, "Cc"),
    (BuiltinClass::Digit, "Nd"),
    (BuiltinClass::Graph, "0000..10FFFF -White_Space -Cc -Cs -Cn"),
    (BuiltinClass::Lower, "Lowercase"),
    (BuiltinClass::Print, "0000..10FFFF -White_Space -Cs -Cn Zs -Cc"),
    (BuiltinClass::Punct, "P"),
    (BuiltinClass::Space, "White_Space"),
    (BuiltinClass::Upper, "Uppercase"),
    (BuiltinClass::Word, "Alphabetic M Nd Pc Join_Control"),
    (BuiltinClass::Xdigit, "Hex_Digit"),
    (BuiltinClass::HorizontalSpace, "Zs 0009"),
    (BuiltinClass::VerticalSpace, "000A..000D 0085 2028..2029"),
];

/// The classes whose flavour is neither the Unicode set nor, for the two ASCII flavours, its ASCII
/// part.
const EXCEPTIONS: &[(BuiltinClass, Flavor, &str)] = &[
    (BuiltinClass::Xdigit, Flavor::Uts18Standard, "Nd Hex_Digit"),
    (BuiltinClass::Xdigit, Flavor::Uts18Posix, "ASCII_Hex_Digit"),
    (BuiltinClass::Digit, Flavor::Uts18Posix, "0030..0039"),
    (BuiltinClass::Alnum, Flavor::Uts18Posix, "Alphabetic 0030..0039"),
    (BuiltinClass::Punct, Flavor::Uts18Posix, "S -Alphabetic P"),
    (BuiltinClass::Punct, Flavor::CLocale, "0021..002F 003A..0040 005B..0060 007B..007E"),
];

const NAMED: &[(&str, &str)] = &[
    ("Any", "0000..10FFFF"),
    ("ASCII", "0000..007F"),
    ("Assigned", "0000..10FFFF -Cn"),
    ("L&", "Lu Ll Lt"),
    ("Xan", "L N"),
    ("Xps", "White_Space 180E"),
    ("Xsp", "White_Space 180E"),
    ("Xwd", "L N Mn Pc"),
    ("Xuc", "0024 0040 0060 00A0..10FFFF -Cs"),
    ("javaAlphabetic", "Alphabetic"),
    ("javaDefined", "0000..10FFFF -Cn"),
    ("javaDigit", "Nd"),
    ("javaIdentifierIgnorable", "Cf 0000..0008 000E..001B 007F..009F"),
    ("javaIdeographic", "Ideographic"),
    ("javaISOControl", "Cc"),
    ("javaJavaIdentifierPart", "L Nl Sc Pc Nd Mn Mc Cf 0000..0008 000E..001B 007F..009F"),
    ("javaJavaIdentifierStart", "L Nl Sc Pc"),
    ("javaLetter", "L"),
    ("javaLetterOrDigit", "L Nd"),
    ("javaLowerCase", "Lowercase"),
    ("javaMirrored", "Bidi_Mirrored"),
    ("javaSpaceChar", "Z"),
    ("javaTitleCase", "Lt"),
    ("javaUnicodeIdentifierPart", "ID_Continue 2E2F Cf 0000..0008 000E..001B 007F..009F"),
    ("javaUnicodeIdentifierStart", "ID_Start 2E2F"),
    ("javaUpperCase", "Uppercase"),
    ("javaWhitespace", "Z -00A0 -2007 -202F 0009..000D 001C..001F"),
];

const BINARY_TERMS: [&str; 11] = [
    "Alphabetic",
    "ASCII_Hex_Digit",
    "Bidi_Mirrored",
    "Hex_Digit",
    "ID_Continue",
    "ID_Start",
    "Ideographic",
    "Join_Control",
    "Lowercase",
    "Uppercase",
    "White_Space",
];

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let terms = Terms::read(source)?;
    let mut check = Check::new("the POSIX, PCRE2 and Java classes");
    for &(name, sum) in NAMED {
        check_query(&mut check, name, &terms.evaluate(sum)?);
    }
    for &(builtin, sum) in BUILTIN {
        let unicode = terms.evaluate(sum)?;
        let ascii = difference(&unicode, &[0x80..=LAST_CODE_POINT]);
        if !matches!(builtin, BuiltinClass::HorizontalSpace | BuiltinClass::VerticalSpace) {
            check_query(&mut check, &format!("{builtin:?}"), &unicode);
        }
        let fast = ranges::matching(|c| char::from_u32(c).is_some_and(|c| builtin.contains(c)));
        check.expect(fast == unicode, || format!("{builtin:?}::contains differs from {sum}"));
        for (flavor, usual) in [
            (Flavor::Unicode, &unicode),
            (Flavor::Uts18Standard, &unicode),
            (Flavor::Uts18Posix, &unicode),
            (Flavor::Ascii, &ascii),
            (Flavor::CLocale, &ascii),
        ] {
            let members = match EXCEPTIONS.iter().find(|row| (row.0, row.1) == (builtin, flavor)) {
                Some((.., sum)) => &terms.evaluate(sum)?,
                None => usual,
            };
            let class = builtin.class_in(flavor);
            check_class(&mut check, class, members);
            if let Some(negated) = class.negated() {
                check_class(&mut check, negated, &complement(members));
            }
        }
    }
    Ok(vec![check])
}

/// The sets that the sums are made of.
struct Terms(Vec<(String, Ranges)>);

impl Terms {
    fn read(source: &Source) -> Result<Self> {
        let mut terms = Vec::new();
        for name in ["gc"].into_iter().chain(BINARY_TERMS) {
            let property = aliases::property(source, name)?;
            let column = expected::column(source, &property)?;
            let groups = column.groups();
            for value in &property.values {
                let term = match (name, value.names.short.as_str()) {
                    ("gc", category) => category,
                    (_, "Y") => name,
                    _ => continue,
                };
                terms.push((term.to_owned(), classes::members(&property, value, &groups)));
            }
        }
        Ok(Self(terms))
    }

    fn evaluate(&self, sum: &str) -> Result<Ranges> {
        sum.split(' ').try_fold(Ranges::new(), |total, term| {
            Ok(match term.strip_prefix('-') {
                Some(term) => difference(&total, &self.term(term)?),
                None => ranges::union([total, self.term(term)?].concat()),
            })
        })
    }

    fn term(&self, term: &str) -> Result<Ranges> {
        match self.0.iter().find(|(name, _)| name == term) {
            Some((_, members)) => Ok(members.clone()),
            None => Ok(vec![hexadecimal_range(term).with_context(|| format!("no term {term}"))?]),
        }
    }
}

fn hexadecimal_range(term: &str) -> Option<RangeInclusive<u32>> {
    let (first, last) = term.split_once("..").unwrap_or((term, term));
    Some(u32::from_str_radix(first, 16).ok()?..=u32::from_str_radix(last, 16).ok()?)
}
