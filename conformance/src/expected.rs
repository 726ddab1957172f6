//! Reads the expected values of each property from the UCD's files.
//!
//! Where the UCD gives a property twice, this reads the primary file rather than the extracted one,
//! so that the two are also compared with each other.

use anyhow::{Context, Result, bail, ensure};

use crate::aliases::{self, IDENTIFIER_STATUS, IDENTIFIER_TYPE, PropertyNames};
use crate::column::{Column, Expected};
use crate::reader::{self, Row, Source};

const CORE: &str = "DerivedCoreProperties.txt";
const NORMALIZATION: &str = "DerivedNormalizationProps.txt";
pub(crate) const UNICODE_DATA: &str = "UnicodeData.txt";
const BINARY_FILES: [&str; 4] = ["PropList.txt", CORE, NORMALIZATION, "emoji/emoji-data.txt"];

/// The properties that have a field of their own: short name, file and field.
const FIELDS: &[(&str, &str, usize)] = &[
    ("age", "DerivedAge.txt", 1),
    ("bc", "extracted/DerivedBidiClass.txt", 1),
    ("blk", "Blocks.txt", 1),
    ("bmg", "BidiMirroring.txt", 1),
    ("bpb", "BidiBrackets.txt", 1),
    ("bpt", "BidiBrackets.txt", 2),
    ("dt", "extracted/DerivedDecompositionType.txt", 1),
    ("ea", "extracted/DerivedEastAsianWidth.txt", 1),
    ("EqUIdeo", "EquivalentUnifiedIdeograph.txt", 1),
    ("GCB", "auxiliary/GraphemeBreakProperty.txt", 1),
    ("hst", "HangulSyllableType.txt", 1),
    ("ID_Status", IDENTIFIER_STATUS, 1),
    ("ID_Type", IDENTIFIER_TYPE, 1),
    ("InPC", "IndicPositionalCategory.txt", 1),
    ("InSC", "IndicSyllabicCategory.txt", 1),
    ("jg", "extracted/DerivedJoiningGroup.txt", 1),
    ("JSN", "Jamo.txt", 1),
    ("jt", "extracted/DerivedJoiningType.txt", 1),
    ("lb", "extracted/DerivedLineBreak.txt", 1),
    ("nt", "extracted/DerivedNumericType.txt", 1),
    ("nv", "extracted/DerivedNumericValues.txt", 3),
    ("SB", "auxiliary/SentenceBreakProperty.txt", 1),
    ("sc", "Scripts.txt", 1),
    ("vo", "VerticalOrientation.txt", 1),
    ("WB", "auxiliary/WordBreakProperty.txt", 1),
];

pub(crate) fn column_named(source: &Source, name: &str) -> Result<Column> {
    column(source, &aliases::property(source, name)?)
}

pub(crate) fn column(source: &Source, property: &PropertyNames) -> Result<Column> {
    let mut builder = Builder::new(source, property)?;
    let short = property.names.short.as_str();
    match short {
        "gc" => builder.unicode_data(2)?,
        "ccc" => builder.combining_classes()?,
        "Bidi_M" => builder.unicode_data(9)?,
        "na1" => builder.unicode_data(10)?,
        "isc" => builder.unicode_data(11)?,
        "suc" => builder.unicode_data(12)?,
        "slc" => builder.unicode_data(13)?,
        // An empty titlecase field means the uppercase one.
        "stc" => builder.unicode_data(12).and_then(|()| builder.unicode_data(14))?,
        "lc" => builder.full_case("slc", 1)?,
        "tc" => builder.full_case("stc", 2)?,
        "uc" => builder.full_case("suc", 3)?,
        "scf" => builder.keyed("CaseFolding.txt", |status| matches!(status, "C" | "S"))?,
        "cf" => builder.keyed("CaseFolding.txt", |status| matches!(status, "C" | "F"))?,
        "dm" => builder.decompositions()?,
        "CE" => builder.listed("CompositionExclusions.txt")?,
        "na" => builder.names()?,
        "Name_Alias" => builder.name_aliases()?,
        "scx" => builder.script_extensions()?,
        _ => match FIELDS.iter().find(|(name, ..)| *name == short) {
            Some(&(_, file, field)) => builder.field(file, field)?,
            None => builder.shared_files()?,
        },
    }
    ensure!(builder.rows > 0 || short == "isc", "no file gives {}", property.names.long);
    Ok(builder.column)
}

struct Builder<'a> {
    source: &'a Source,
    property: &'a PropertyNames,
    column: Column,
    rows: usize,
}

impl<'a> Builder<'a> {
    /// Starts from the default in PropertyValueAliases.txt, if that has one.
    fn new(source: &'a Source, property: &'a PropertyNames) -> Result<Self> {
        let column = Column::filled(Expected::Binary(false));
        let mut builder = Self { source, property, column, rows: 0 };
        for row in &source.file("PropertyValueAliases.txt")?.defaults {
            if property.names.include(row.field(1)?) {
                builder.put(row, row.field(2)?)?;
            }
        }
        Ok(Self { rows: 0, ..builder })
    }

    fn put(&mut self, row: &Row, field: &str) -> Result<()> {
        let value = self.parse(field).with_context(|| row.place())?;
        self.column.set(row.range()?, value);
        self.rows += 1;
        Ok(())
    }

    fn parse(&self, field: &str) -> Result<Expected> {
        let long_name = |name| self.property.value(name).map(|names| names.long.clone());
        Ok(match (self.property.names.short.as_str(), field) {
            ("Name_Alias", "<none>") => Expected::List(Vec::new()),
            ("na" | "na1" | "isc" | "JSN", _) => Expected::Text(field.replace("<none>", "")),
            ("nv", "NaN") => Expected::NotANumber,
            ("nv", _) => {
                let (numerator, denominator) = field.split_once('/').unwrap_or((field, "1"));
                Expected::Number {
                    numerator: numerator.parse()?,
                    denominator: denominator.parse()?,
                }
            }
            ("scx" | "ID_Type", _) => {
                let mut members =
                    field.split_whitespace().map(long_name).collect::<Result<Vec<_>>>()?;
                members.sort();
                Expected::Set(members)
            }
            (_, "<none>") => Expected::Unmapped,
            (_, "<code point>") => Expected::MappedToItself,
            _ if self.property.values.is_empty() => Expected::Mapped(reader::text(field)?),
            _ if self.is_binary() => Expected::Binary(long_name(field)? == "Yes"),
            _ => Expected::Named(long_name(field)?),
        })
    }

    fn is_binary(&self) -> bool {
        self.property.values.iter().any(|value| value.names.all.iter().any(|name| name == "True"))
    }

    fn field(&mut self, file: &'static str, field: usize) -> Result<()> {
        self.source.file(file)?.all_rows().try_for_each(|row| self.put(row, row.field(field)?))
    }

    fn listed(&mut self, file: &'static str) -> Result<()> {
        self.source.file(file)?.rows.iter().try_for_each(|row| self.put(row, "Y"))
    }

    /// Takes the rows `range; key; value` whose key passes the test. No value means Yes.
    fn keyed(&mut self, file: &'static str, wanted: impl Fn(&str) -> bool) -> Result<()> {
        for row in self.source.file(file)?.all_rows() {
            if wanted(row.field(1)?) {
                self.put(row, row.fields.get(2).map_or("Y", String::as_str))?;
            }
        }
        Ok(())
    }

    fn shared_files(&mut self) -> Result<()> {
        let names = &self.property.names.all;
        let wanted = |key: &str| names.iter().any(|name| name == key);
        BINARY_FILES.into_iter().try_for_each(|file| self.keyed(file, wanted))
    }

    fn unicode_data(&mut self, field: usize) -> Result<()> {
        let mut first = 0;
        for row in &self.source.file(UNICODE_DATA)?.rows {
            let code_point = *row.range()?.start();
            if !row.field(1)?.ends_with(", Last>") {
                first = code_point;
            }
            if !row.field(field)?.is_empty() {
                let value = self.parse(row.field(field)?).with_context(|| row.place())?;
                self.column.set(first..=code_point, value);
                self.rows += 1;
            }
        }
        Ok(())
    }

    fn combining_classes(&mut self) -> Result<()> {
        self.column = Column::filled(self.parse("0")?);
        self.unicode_data(3)
    }

    /// The unconditional rows of SpecialCasing.txt, over the simple mapping.
    fn full_case(&mut self, simple: &str, field: usize) -> Result<()> {
        self.column = column_named(self.source, simple)?;
        for row in &self.source.file("SpecialCasing.txt")?.rows {
            if row.field(4)?.is_empty() {
                self.put(row, row.field(field)?)?;
            }
        }
        Ok(())
    }

    fn decompositions(&mut self) -> Result<()> {
        for row in &self.source.file(UNICODE_DATA)?.rows {
            let field = row.field(5)?;
            if !field.is_empty() {
                self.put(row, field.split_once('>').map_or(field, |(_tag, rest)| rest))?;
            }
        }
        // The Unicode Standard, section 3.12: an LVT syllable maps to its LV syllable and its T.
        for index in 0..19 * 21 * 28 {
            let (syllable, trailing) = (0xAC00 + index, index % 28);
            let parts = match trailing {
                0 => [0x1100 + index / (21 * 28), 0x1161 + index / 28 % 21],
                _ => [syllable - trailing, 0x11A7 + trailing],
            };
            let parts = parts.into_iter().filter_map(char::from_u32).collect();
            self.column.set(syllable..=syllable, Expected::Mapped(parts));
        }
        Ok(())
    }

    fn names(&mut self) -> Result<()> {
        for row in &self.source.file("extracted/DerivedName.txt")?.rows {
            for code_point in row.range()? {
                let name = row.field(1)?.replace('*', &format!("{code_point:04X}"));
                self.column.set(code_point..=code_point, Expected::Text(name));
                self.rows += 1;
            }
        }
        Ok(())
    }

    fn name_aliases(&mut self) -> Result<()> {
        for row in &self.source.file("NameAliases.txt")?.rows {
            let Expected::List(mut aliases) = self.column.get(*row.range()?.start()).clone() else {
                bail!("PropertyValueAliases.txt gives no default for Name_Alias");
            };
            aliases.push(row.field(1)?.to_owned());
            self.column.set(row.range()?, Expected::List(aliases));
            self.rows += 1;
        }
        Ok(())
    }

    fn script_extensions(&mut self) -> Result<()> {
        self.field("Scripts.txt", 1)?;
        let extensions = self.source.file("ScriptExtensions.txt")?;
        extensions.rows.iter().try_for_each(|row| self.put(row, row.field(1)?))
    }
}
