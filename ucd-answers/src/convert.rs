//! The answer of `convert`: a text in a normalization form, in another case, or as its skeleton.

use std::borrow::Cow;
use std::fmt;

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};
use ucd_tables::{case, normalization};

use crate::{Failure, security};

type Conversion = fn(&str) -> Cow<'_, str>;

/// A form that a text can be converted to.
#[derive(Debug)]
pub struct Form {
    /// The name by which a user chooses it.
    pub name: &'static str,
    /// Other spellings of the name.
    pub aliases: &'static [&'static str],
    /// What it is, in a line.
    pub description: &'static str,
    /// `None` for the skeleton, which the tables may lack.
    conversion: Option<Conversion>,
}

const fn form(
    name: &'static str,
    aliases: &'static [&'static str],
    conversion: Option<Conversion>,
    description: &'static str,
) -> Form {
    Form { name, aliases, description, conversion }
}

/// All the forms.
pub static FORMS: [Form; 10] = [
    form("nfc", &[], Some(normalization::to_nfc), "Canonical composition"),
    form("nfd", &[], Some(normalization::to_nfd), "Canonical decomposition"),
    form(
        "nfkc",
        &[],
        Some(normalization::to_nfkc),
        "Composition, with compatibility characters such as ﬁ replaced",
    ),
    form(
        "nfkd",
        &[],
        Some(normalization::to_nfkd),
        "Decomposition, with compatibility characters replaced",
    ),
    form(
        "nfkc-casefold",
        &["nfkc_casefold", "nfkc-cf", "nfkc_cf"],
        Some(normalization::to_nfkc_casefold),
        "NFKC with case folded and ignorable characters dropped, to compare identifiers",
    ),
    form(
        "lower",
        &["lowercase"],
        Some(case::to_lowercase),
        "Lower case, without language-specific rules",
    ),
    form(
        "upper",
        &["uppercase"],
        Some(case::to_uppercase),
        "Upper case, without language-specific rules",
    ),
    form(
        "title",
        &["titlecase"],
        Some(case::to_titlecase),
        "Title case: each word capitalized, and the rest in lower case",
    ),
    form("fold", &["casefold"], Some(case::to_folded), "Full case folding, to compare texts"),
    form("skeleton", &[], None, "The UTS #39 skeleton, which is equal for texts that look alike"),
];

impl Form {
    /// Returns the form that has this name or alias, in any case.
    pub fn named(name: &str) -> Option<&'static Self> {
        let is_given = |known: &&str| known.eq_ignore_ascii_case(name);
        FORMS.iter().find(|form| is_given(&form.name) || form.aliases.iter().any(is_given))
    }

    /// Converts `original`. It is an error if the tables were generated without the form's data.
    pub fn apply<'a>(&self, original: &'a str) -> Result<Converted<'a>, Failure> {
        Ok(Converted { original, conversion: self.conversion.map_or_else(security::skeleton, Ok)? })
    }
}

/// A text that is converted as it is written, since a compatibility form can be eleven times as long.
#[derive(Debug)]
pub struct Converted<'a> {
    original: &'a str,
    conversion: Conversion,
}

impl Converted<'_> {
    /// Converts each line on its own, which is exact since no conversion looks across a line feed.
    pub fn lines(&self) -> impl Iterator<Item = Cow<'_, str>> {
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
        let mut object = serializer.serialize_struct("Converted", 1)?;
        object.serialize_field("text", &format_args!("{self}"))?;
        object.end()
    }
}
