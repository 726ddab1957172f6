//! Line breaking as UAX #14 states it: rule after rule, on the UCD's files, with no state machine.
//!
//! LineBreakTest.txt has few texts of more than three characters. Once this passes that file, it
//! serves as the oracle for longer ones.

use std::collections::BTreeMap;

use anyhow::Result;

use crate::reader::{LAST_CODE_POINT, Source};

const DOTTED_CIRCLE: char = '\u{25CC}';

/// The properties of a character that the rules depend on.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Kind {
    /// The short name of its class after LB1.
    class: String,
    /// Other facts that a rule names, as further "classes".
    traits: Vec<&'static str>,
}

impl Kind {
    /// Whether it has one of `names`, which have spaces between them.
    fn is(&self, names: &str) -> bool {
        names.split(' ').any(|name| name == self.class || self.traits.contains(&name))
    }
}

pub(super) struct PlainLines {
    major: u8,
    kinds: Vec<Kind>,
}

impl PlainLines {
    pub(super) fn new(source: &Source, major: u8) -> Result<Self> {
        let mut kinds = vec![Kind::default(); LAST_CODE_POINT as usize + 1];
        let mut each = |file, apply: fn(&mut Kind, &str)| -> Result<()> {
            for row in source.file(file)?.all_rows() {
                let value = row.field(1)?;
                row.range()?.for_each(|at| apply(&mut kinds[at as usize], value));
            }
            Ok(())
        };
        each("LineBreak.txt", |kind, class| class.clone_into(&mut kind.class))?;
        each("EastAsianWidth.txt", |kind, width| {
            kind.traits.extend(matches!(width, "F" | "W" | "H").then_some("EastAsian"));
        })?;
        each("extracted/DerivedGeneralCategory.txt", |kind, category| match category {
            "Mn" | "Mc" if kind.class == "SA" => kind.class = "CM".to_owned(),
            "Pi" if kind.class == "QU" => kind.traits.push("QU_Pi"),
            "Pf" if kind.class == "QU" => kind.traits.push("QU_Pf"),
            "Cn" => kind.traits.push("Cn"),
            _ => {}
        })?;
        each("emoji/emoji-data.txt", |kind, property| {
            if property == "Extended_Pictographic" && kind.is("Cn") {
                kind.traits.push("FutureEmoji");
            }
        })?;
        for kind in &mut kinds {
            match kind.class.as_str() {
                "AI" | "SG" | "XX" | "SA" => "AL".clone_into(&mut kind.class),
                "CJ" => "NS".clone_into(&mut kind.class),
                _ => {}
            }
        }
        kinds[DOTTED_CIRCLE as usize].traits.push("◌");
        if major < 17 {
            kinds[0x2010].traits.push("HH");
        }
        Ok(Self { major, kinds })
    }

    /// The scalars, in groups that the rules cannot tell apart.
    pub(super) fn groups(&self) -> Vec<Vec<char>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for scalar in char::MIN..=char::MAX {
            groups.entry(&self.kinds[scalar as usize]).or_default().push(scalar);
        }
        groups.into_values().collect()
    }

    /// The offset of each break, and whether it is mandatory.
    pub(super) fn breaks(&self, text: &str) -> Vec<(usize, bool)> {
        // LB9 and LB10: each base, with its offset and whether ZWJ stands just before it.
        let letter = &self.kinds['A' as usize];
        let (mut bases, mut places, mut after_joiner) = (Vec::<&Kind>::new(), Vec::new(), false);
        for (offset, scalar) in text.char_indices() {
            let kind = &self.kinds[scalar as usize];
            let is_mark = kind.is("CM ZWJ");
            if !is_mark || bases.last().is_none_or(|base| base.is("BK CR LF NL SP ZW")) {
                bases.push(if is_mark { letter } else { kind });
                places.push((offset, after_joiner));
            }
            after_joiner = kind.is("ZWJ");
        }
        let inner = places.into_iter().enumerate().skip(1).filter(|&(at, (_, after_joiner))| {
            !after_joiner && self.breaks_between(&bases[..at], &bases[at..])
        });
        let inner = inner.map(|(at, (offset, _))| (offset, bases[at - 1].is("BK CR LF NL")));
        inner.chain((!text.is_empty()).then_some((text.len(), true))).collect()
    }

    fn breaks_between(&self, before: &[&Kind], after: &[&Kind]) -> bool {
        const JOIN: bool = false;
        const BREAK: bool = true;
        // Positions count from the candidate break. Past the ends of the text there are only `sot`
        // and `eot`.
        let back = |count: usize, names: &str| match before.iter().rev().nth(count) {
            Some(kind) => kind.is(names),
            None => names.contains("sot"),
        };
        let ahead = |count: usize, names: &str| match after.get(count) {
            Some(kind) => kind.is(names),
            None => names.contains("eot"),
        };
        let run = |from: usize, names| (from..).take_while(|&count| back(count, names)).count();
        let (left, right) = (|names| back(0, names), |names| ahead(0, names));
        let pair = |first, second| left(first) && right(second);
        let (spaces, number_ends) = (run(0, "SP"), |at| back(at + run(at, "SY IS"), "NU"));
        let (letters, korean, aksara) = ("AL HL", "JL JV JT H2 H3", "AK ◌ AS");
        let spares_glue = if self.major < 18 { "SP BA HY HH" } else { "SP HY HH" };
        let is_hyphen = if self.major < 17 {
            left("HY") || left("BA") && !left("EastAsian")
        } else {
            left("HY HH")
        };

        #[rustfmt::skip]
        let rules = [
            ("5", pair("CR", "LF"), JOIN),
            ("4, 5", left("BK CR LF NL"), BREAK),
            ("6, 7", right("BK CR LF NL SP ZW"), JOIN),
            ("8", back(spaces, "ZW"), BREAK),
            ("11, 12", right("WJ") || left("WJ GL"), JOIN),
            ("12a", !left(spares_glue) && right("GL"), JOIN),
            ("13", right("EX CL CP SY"), JOIN),
            ("14", back(spaces, "OP"), JOIN),
            ("15a", back(spaces, "QU_Pi") && back(spaces + 1, "BK CR LF NL OP QU GL SP ZW sot"), JOIN),
            ("15b", right("QU_Pf") && ahead(1, "SP GL WJ CL QU CP EX IS SY BK CR LF NL ZW eot"), JOIN),
            ("15c", pair("SP", "IS") && ahead(1, "NU"), BREAK),
            ("15d", right("IS"), JOIN),
            ("16", back(spaces, "CL CP") && right("NS"), JOIN),
            ("17", back(spaces, "B2") && right("B2"), JOIN),
            ("18", left("SP"), BREAK),
            ("19", right("QU") && !right("QU_Pi") || left("QU") && !left("QU_Pf"), JOIN),
            ("19a", right("QU") && !(left("EastAsian") && ahead(1, "EastAsian")), JOIN),
            ("19a", left("QU") && !(right("EastAsian") && back(1, "EastAsian")), JOIN),
            ("20", right("CB") || left("CB"), BREAK),
            ("20a", back(1, "BK CR LF NL SP ZW CB GL sot") && pair("HY HH", if self.major < 17 { "AL" } else { letters }), JOIN),
            ("21", right("BA HH HY NS") || left("BB"), JOIN),
            ("21a", back(1, "HL") && is_hyphen && !right("HL"), JOIN),
            ("21b, 22", pair("SY", "HL") || right("IN"), JOIN),
            ("23", pair(letters, "NU") || pair("NU", letters), JOIN),
            ("23a", pair("PR", "ID EB EM") || pair("ID EB EM", "PO"), JOIN),
            ("24", pair("PR PO", letters) || pair(letters, "PR PO"), JOIN),
            ("25", pair("CL CP", "PO PR") && number_ends(1) || right("PO PR NU") && number_ends(0), JOIN),
            ("25", pair("PO PR", "OP") && (ahead(1, "NU") || ahead(1, "IS") && ahead(2, "NU")), JOIN),
            ("25", pair("PO PR HY IS", "NU"), JOIN),
            ("26", pair("JL", "JL JV H2 H3") || pair("JV H2", "JV JT") || pair("JT H3", "JT"), JOIN),
            ("27", pair(korean, "PO") || pair("PR", korean), JOIN),
            ("28", pair(letters, letters), JOIN),
            ("28a", pair("AP", aksara) || pair(aksara, "VF VI"), JOIN),
            ("28a", back(1, aksara) && pair("VI", "AK ◌") || pair(aksara, aksara) && ahead(1, "VF"), JOIN),
            ("29", pair("IS", letters), JOIN),
            ("30", pair("AL HL NU", "OP") && !right("EastAsian") || pair("CP", "AL HL NU") && !left("EastAsian"), JOIN),
            ("30a", right("RI") && run(0, "RI") % 2 == 1, JOIN),
            ("30b", pair("EB FutureEmoji", "EM"), JOIN),
        ];
        rules.into_iter().find(|&(_, applies, _)| applies).is_none_or(|(_, _, verdict)| verdict)
    }
}
