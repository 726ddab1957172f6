//! What an installed engine lacks, or reads otherwise, for being older than the one that we follow.

use std::process::Command;

use anyhow::{Context, Result};
use ucd_tables::Class;
use ucd_tables::engine::Engine;
use ucd_tables::enumerated::Age;

use super::oracle::Oracle;
use super::process;

/// The properties that Unicode added after 13.0, of those that an engine has.
const LATE_PROPERTIES: &[(&str, &str)] = &[
    ("15.1", "ID_Compat_Math_Continue"),
    ("15.1", "ID_Compat_Math_Start"),
    ("15.1", "IDS_Unary_Operator"),
    ("15.1", "Indic_Conjunct_Break"),
    ("16.0", "Modifier_Combining_Mark"),
];

const JAVA_WITH_EMOJI: u32 = 21;
/// From which `Xwd` takes in Mn and Pc.
const PCRE2_WITH_MARKS: u32 = 43;
/// By which ignoring case widens Lu, Ll and Lt, and blanks may come before a `^`.
const PCRE2_AS_FOLLOWED: u32 = 45;

#[derive(Clone, Copy)]
pub(super) struct Release {
    oracle: Oracle,
    /// The feature release of Java, or the minor version of PCRE2 10.
    number: u32,
    unicode: Age,
}

impl Release {
    pub(super) fn of(oracle: Oracle, unicode: Age) -> Result<Self> {
        let number = match oracle {
            Oracle::Java => java_release()?,
            Oracle::Pcre2 => pcre2_release()?,
            Oracle::Node | Oracle::RegexCrate => 0,
        };
        Ok(Self { oracle, number, unicode })
    }

    /// Whether this release may refuse `query`, which we read as `class`.
    pub(super) fn lacks(self, query: &str, class: Class) -> bool {
        if self.is_pcre2_before(PCRE2_AS_FOLLOWED) && query.find('^').is_some_and(|at| at > 0) {
            return true;
        }
        let Some(name) = class.property().map(|property| property.long_name()) else {
            return false;
        };
        let is_late = |&(since, late): &(&str, &str)| {
            late == name && Age::from_name(since).is_some_and(|since| self.unicode < since)
        };
        let is_emoji = name.starts_with("Emoji") || name == "Extended_Pictographic";
        LATE_PROPERTIES.iter().any(is_late)
            || self.oracle == Oracle::Java && self.number < JAVA_WITH_EMOJI && is_emoji
    }

    /// Whether this release gives `name`, which we read as `class`, the meaning that it used to have.
    pub(super) fn predates(self, name: &str, class: Class) -> bool {
        self.is_pcre2_before(PCRE2_WITH_MARKS) && class.to_string().ends_with("Xwd")
            || self.is_pcre2_before(PCRE2_AS_FOLLOWED) && Engine::Pcre2.resolve(name) != Ok(class)
    }

    fn is_pcre2_before(self, minor: u32) -> bool {
        self.oracle == Oracle::Pcre2 && self.number < minor
    }
}

/// `pcre2::version` gives that of the bundled source, even where the system's library is linked.
fn pcre2_release() -> Result<u32> {
    let mut minor = 40;
    while pcre2::bytes::Regex::new(&format!("(?(VERSION>=10.{})a|b)", minor + 1))?.is_match(b"a")? {
        minor += 1;
    }
    Ok(minor)
}

fn java_release() -> Result<u32> {
    let banner = String::from_utf8(process::output(Command::new("java").arg("--version"))?)?;
    let release = banner.split([' ', '.', '-']).nth(1).and_then(|number| number.parse().ok());
    release.with_context(|| format!("no version in `{banner}`"))
}
