//! `ucd char`: describes each code point of its arguments.

mod subject;

use std::io::{self, Write};

use ucd_answers::character::{Description, Summary, properties, usual_properties, utf_8, value};
use ucd_answers::{Failure, visible};
use ucd_tables::Property;

use self::subject::{Place, Subject};
use crate::arguments::CharArguments;
use crate::console::{Console, Format};
use crate::failure::Outcome;
use crate::paint::HEADING;
use crate::table::Table;
use crate::{input, members};

enum View {
    Usual(Table),
    Chosen(Table, Vec<Property>),
    Everything { is_first: bool },
    Json(Vec<Property>),
}

pub(crate) fn run(arguments: &CharArguments, console: &mut Console) -> Outcome {
    let mut view = View::new(arguments, console.format)?;
    if arguments.text.is_empty() {
        view.describe(console, Subject::Text(&input::text(None, &arguments.source)?))?;
    }
    for argument in &arguments.text {
        match Subject::parse(argument) {
            Ok(subject) => view.describe(console, subject)?,
            Err(failure) => {
                view.print_pending(console)?;
                console.report(Err(failure.into()))?;
            }
        }
    }
    Ok(view.print_pending(console)?)
}

impl View {
    fn new(arguments: &CharArguments, format: Format) -> Result<Self, Failure> {
        let chosen = properties(arguments.properties.iter().map(String::as_str))?;
        let header = |titles: &mut dyn Iterator<Item = &'static str>| {
            Table::with_header(["Code point", "Glyph", "UTF-8"].into_iter().chain(titles))
        };
        Ok(match (format, arguments.all, chosen.is_empty()) {
            (Format::Json, true, _) => Self::Json(Property::all().collect()),
            (Format::Json, false, true) => Self::Json(usual_properties()?),
            (Format::Json, false, false) => Self::Json(chosen),
            (Format::Text, true, _) => Self::Everything { is_first: true },
            (Format::Text, false, true) => {
                Self::Usual(header(&mut ["Name", "Category", "Script"].into_iter()))
            }
            (Format::Text, false, false) => {
                Self::Chosen(header(&mut chosen.iter().map(|each| each.long_name())), chosen)
            }
        })
    }

    fn describe(&mut self, console: &mut Console, subject: Subject) -> io::Result<()> {
        subject.try_for_each(|code_point, place| match self {
            Self::Usual(table) => table.push(console, usual_row(code_point, place)),
            Self::Chosen(table, properties) => {
                let values = properties.iter().map(|&property| value::text(property, code_point));
                table.push(console, row(code_point, place, values))
            }
            Self::Everything { is_first } => {
                if !std::mem::take(is_first) {
                    writeln!(console)?;
                }
                print_everything(console, code_point)
            }
            Self::Json(properties) => console.json(&Description::of(code_point, properties)),
        })
    }

    fn print_pending(&mut self, console: &mut Console) -> io::Result<()> {
        match self {
            Self::Usual(table) | Self::Chosen(table, _) => table.print(console),
            Self::Everything { .. } | Self::Json(_) => Ok(()),
        }
    }
}

/// Builds one row. The glyph lies between `U+…` and UTF-8 bytes that, for a right-to-left character, begin
/// with a Latin letter, so bidi reordering cannot move the columns.
fn row(code_point: u32, place: Place, rest: impl IntoIterator<Item = String>) -> Vec<String> {
    let bracket = match place {
        Place::Alone => "",
        Place::First => "┐",
        Place::Middle => "│",
        Place::Last => "┘",
    };
    let notation = visible::notation([code_point]);
    let first = if place == Place::Alone { notation } else { format!("{notation:8} {bracket}") };
    [first, visible::glyph(code_point), utf_8(code_point)].into_iter().chain(rest).collect()
}

fn usual_row(code_point: u32, place: Place) -> Vec<String> {
    let Summary { name, category, script } = Summary::of(code_point);
    row(code_point, place, [name, category.into(), script.into()])
}

fn print_everything(console: &mut Console, code_point: u32) -> io::Result<()> {
    let title = console.painter.paint(HEADING, members::code_point_row(code_point).join("  "));
    writeln!(console, "{title}")?;
    let rows = value::in_reading_order(code_point)
        .into_iter()
        .map(|property| vec![property.long_name().to_owned(), value::text(property, code_point)]);
    let encoded = vec!["UTF-8".to_owned(), utf_8(code_point)];
    Table::indented().print_all(console, [encoded].into_iter().chain(rows))
}
