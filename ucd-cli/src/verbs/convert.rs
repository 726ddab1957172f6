//! `ucd convert`: prints a text in a normalization form, in another case, or as its skeleton.

use std::borrow::Cow;
use std::fmt;

use serde::{Serialize, Serializer};
use ucd_tables::{case, normalization};

use crate::arguments::{ConvertArguments, Form};
use crate::console::{Console, Format};
use crate::failure::{Failure, Outcome};
use crate::{input, security};

type Conversion = fn(&str) -> Cow<'_, str>;

#[derive(Debug, Serialize)]
struct Answer<'a> {
    text: Converted<'a>,
}

/// A text that is converted as it is written, since a compatibility form can be eleven times as long.
#[derive(Debug)]
struct Converted<'a> {
    original: &'a str,
    conversion: Conversion,
}

pub(crate) fn run(arguments: &ConvertArguments, console: &mut Console) -> Outcome {
    let conversion = conversion(arguments.to)?;
    let original = &*input::text(arguments.text.as_deref(), &arguments.source)?;
    let text = Converted { original, conversion };
    match console.format {
        Format::Json => console.json(&Answer { text }),
        Format::Text => text.lines().try_for_each(|line| console.text(&line)),
    }?;
    Ok(console.end_text()?)
}

fn conversion(form: Form) -> Result<Conversion, Failure> {
    Ok(match form {
        Form::Nfc => normalization::to_nfc,
        Form::Nfd => normalization::to_nfd,
        Form::Nfkc => normalization::to_nfkc,
        Form::Nfkd => normalization::to_nfkd,
        Form::NfkcCasefold => normalization::to_nfkc_casefold,
        Form::Lower => case::to_lowercase,
        Form::Upper => case::to_uppercase,
        Form::Title => case::to_titlecase,
        Form::Fold => case::to_folded,
        Form::Skeleton => security::skeleton()?,
    })
}

impl Converted<'_> {
    /// No conversion looks across a line feed, so each line can be converted on its own.
    fn lines(&self) -> impl Iterator<Item = Cow<'_, str>> {
        self.original.split_inclusive('\n').map(self.conversion)
    }
}

impl fmt::Display for Converted<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines().try_for_each(|line| formatter.write_str(&line))
    }
}

impl Serialize for Converted<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
