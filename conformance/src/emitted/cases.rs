//! The tables to emit, each with what the UCD's files say it should answer.

use std::fs;

use anyhow::{Context, Result};
use fastrand::Rng;
use ucd_emit::Table;
use ucd_tables::width;
use ucd_tables::{Property, PropertyKind};

use crate::column::{Column, Expected};
use crate::expected::column_named;
use crate::reader::{LAST_CODE_POINT, Source};

/// A code point of a plane that no file mentions, so that it has every property's default.
const UNMENTIONED: u32 = 0xA_0000;
const MAPPINGS: [&str; 6] = ["scf", "suc", "slc", "stc", "bmg", "bpb"];

/// Values that would end a string or a comment, or make no identifier.
const ODD_VALUES: [&str; 11] = [
    "other",
    "*/",
    "\"",
    "\\",
    "??/",
    "größe",
    "1st",
    "Self",
    "value",
    "\u{202E}x\u{2028}y",
    "</script>",
];

#[derive(Clone, Copy, Debug)]
pub(super) enum Answer<'a> {
    Number(u32),
    Name(&'a str),
    Value(&'a Expected),
}

/// A constant, which must equal the result for `code_point`.
pub(super) struct Constant {
    pub(super) upper_snake: &'static str,
    pub(super) rust: &'static str,
    pub(super) go: &'static str,
    pub(super) code_point: u32,
}

pub(super) struct Case {
    pub(super) table: Table,
    pub(super) answer: Box<dyn Fn(u32) -> Answer<'static> + Sync>,
    pub(super) constant: Option<Constant>,
}

impl Case {
    fn new(
        name: &str,
        what: &str,
        answer: impl Fn(u32) -> Answer<'static> + Sync + 'static,
    ) -> Result<Self> {
        Ok(Self { table: Table::new(name, what)?, answer: Box::new(answer), constant: None })
    }

    fn class(
        name: &str,
        what: &str,
        contains: impl Fn(u32) -> bool + Sync + 'static,
    ) -> Result<Self> {
        Self::new(name, what, move |point| {
            Answer::Number((point <= LAST_CODE_POINT && contains(point)).into())
        })
    }

    fn property(source: &Source, name: &str, property: &str) -> Result<Self> {
        let column = column(source, property)?;
        let value = |point| column.get(if point <= LAST_CODE_POINT { point } else { UNMENTIONED });
        if property == "ccc" {
            let mut numbers = vec![0; LAST_CODE_POINT as usize + 1];
            for row in &source.file("extracted/DerivedCombiningClass.txt")?.rows {
                let number = row.field(1)?.parse()?;
                row.range()?.for_each(|point| numbers[point as usize] = number);
            }
            return Self::new(name, property, move |point| {
                Answer::Number(*numbers.get(point as usize).unwrap_or(&0))
            });
        }
        Self::new(name, property, move |point| match value(point) {
            Expected::Mapped(text) => Answer::Number(text.chars().next().map_or(0, u32::from)),
            Expected::MappedToItself | Expected::Unmapped => Answer::Number(point),
            other => Answer::Value(other),
        })
    }

    /// `spellings` are those of C, Rust and Go.
    fn with_constant(self, [upper_snake, rust, go]: [&'static str; 3], character: char) -> Self {
        Self {
            constant: Some(Constant { upper_snake, rust, go, code_point: character.into() }),
            ..self
        }
    }
}

/// Reads a property's column, and leaks it so that answers can borrow from it.
fn column(source: &Source, property: &str) -> Result<&'static Column> {
    Ok(Box::leak(Box::new(column_named(source, property)?)))
}

/// Every property that gives more than a boolean and can be emitted.
pub(super) fn of_each_property(source: &Source) -> Result<Vec<Case>> {
    let is_listed = |property: &Property| {
        matches!(property.kind(), PropertyKind::Enumerated | PropertyKind::Set)
    };
    let names = Property::all().filter(is_listed).map(Property::short_name).chain(MAPPINGS);
    names.map(|name| Case::property(source, &format!("of_{name}"), name)).collect()
}

/// Each kind of table, under names of each style.
pub(super) fn of_each_kind(source: &Source) -> Result<Vec<Case>> {
    let has = |property| {
        column(source, property).map(|column| |point| *column.get(point) == Expected::Binary(true))
    };
    let (start, proceed, emoji) = (has("XID_Start")?, has("XID_Continue")?, has("Emoji")?);
    let among = |characters: &'static str| {
        move |point| characters.chars().any(|member| u32::from(member) == point)
    };
    let columns = |point| {
        if point > LAST_CODE_POINT { 1 } else { width::of_u32(point).unwrap_or(0) }
    };
    let mut cases = vec![
        Case::class("is_start", r"[\p{XID_Start}_$]", move |point| {
            start(point) || among("_$")(point)
        })?,
        Case::class("is_continue", r"\p{XID_Continue}", proceed)?,
        Case::property(source, "category", "gc")?.with_constant(
            ["CATEGORY_UPPERCASE_LETTER", "Category::UppercaseLetter", "categoryUppercaseLetter"],
            'A',
        ),
        Case::property(source, "fold", "scf")?,
        Case::property(source, "mirror", "bmg")?,
        Case::property(source, "member", "scx")?
            .with_constant(["MEMBER_HIRA_KANA", "Member::HiraKana", "memberHiraKana"], 'ー'),
        Case::property(source, "Age", "age")?
            .with_constant(["AGE_V1_1", "Age::V1_1", "AgeV1_1"], 'A'),
        Case::property(source, "order", "ccc")?
            .with_constant(["ORDER_ABOVE", "ORDER_ABOVE", "orderAbove"], '\u{301}'),
        // No file gives widths, so these come from `ucd-tables`, which the width suite checks.
        Case::new("columns", "width", move |point| Answer::Number(columns(point) as u32))?,
        Case::class("isEmoji", "Emoji", emoji)?,
        Case::class("l", "[*/\n\u{2028}\u{202E}'?#é\\\\]", among("*/\n\u{2028}\u{202E}'?#é\\"))?,
        Case::class("_nothing", "[a&&b]", |_| false)?,
        Case::class("anything", "Any", |_| true)?,
        masks(source)?,
    ];
    cases.extend(files()?);
    Ok(cases)
}

/// Thirty-two classes, some of which overlap. The last overlaps none.
fn masks(source: &Source) -> Result<Case> {
    let (categories, scripts) = (column(source, "gc")?, column(source, "sc")?);
    let mut classes = Vec::new();
    for (property, column) in [("gc", categories), ("sc", scripts)] {
        for (value, ranges) in column.groups().0.into_iter().skip(1).take(16) {
            let Expected::Named(name) = value else { continue };
            classes.push((format!(r"{name}:\p{{{property}={name}}}"), ranges));
        }
    }
    *classes.last_mut().context("there is no script")? =
        (r"last:[\x{A0000}-\x{A0010}]".to_owned(), vec![0xA_0000..=0xA_0010]);
    let mut bits = vec![0; LAST_CODE_POINT as usize + 1];
    for (bit, (_, ranges)) in classes.iter().enumerate() {
        ranges.iter().cloned().flatten().for_each(|point| bits[point as usize] |= 1 << bit);
    }
    let what = Vec::from_iter(classes.into_iter().map(|(class, _)| class)).join(",");
    let case = Case::new("classify", &what, move |point| {
        Answer::Number(*bits.get(point as usize).unwrap_or(&0))
    })?;
    Ok(case.with_constant(["CLASSIFY_LAST", "CLASSIFY_LAST", "classifyLast"], '\u{A0000}'))
}

/// Seeded files of names, of wide numbers, and of bare ranges.
fn files() -> Result<[Case; 3]> {
    let (folder, mut random) = (tempfile::tempdir()?, Rng::with_seed(20));
    // Each code point's choice of value, where 0 is to be left out.
    let (mut choices, mut ranges) = (Vec::new(), Vec::new());
    while choices.len() <= LAST_CODE_POINT as usize {
        let (first, longest) = (choices.len(), if random.u8(..30) == 0 { 60_000 } else { 12 });
        let (end, choice) = (
            (first + random.usize(1..longest)).min(LAST_CODE_POINT as usize + 1),
            random.usize(..ODD_VALUES.len()),
        );
        choices.resize(end, choice);
        ranges.extend((choice > 0).then(|| (format!("{first:04X}..{:04X}", end - 1), choice)));
    }
    random.shuffle(&mut ranges);
    let choices = &*choices.leak();
    let choice = |point: u32| choices.get(point as usize).copied().unwrap_or(0);
    let wide = |choice: usize| u32::MAX / 10 * choice as u32;

    let file = |name: &str, head: &str, field: &dyn Fn(usize) -> String| {
        let lines = ranges
            .iter()
            .map(|(range, choice)| format!("{range}{} # a comment\r\n", field(*choice)));
        let path = folder.path().join(name);
        fs::write(&path, head.to_owned() + &String::from_iter(lines))
            .map(|()| format!("@{}", path.display()))
    };
    let names = file("names.txt", "# @missing: 0000..10FFFF; other\n", &|choice| {
        format!(" ; {}", ODD_VALUES[choice])
    })?;
    let numbers = file("numbers.txt", "", &|choice| format!(";{}", wide(choice)))?;
    Ok([
        Case::new("token", &names, move |point| Answer::Name(ODD_VALUES[choice(point)]))?,
        Case::new("advance", &numbers, move |point| Answer::Number(wide(choice(point))))?,
        Case::class("is_covered", &file("ranges.txt", "", &|_| String::new())?, move |point| {
            choice(point) > 0
        })?,
    ])
}
