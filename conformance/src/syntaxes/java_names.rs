//! Checks that `\N{…}` in the `java` syntax takes the name that Java gives each code point.

use std::path::Path;

use anyhow::{Context, Result};
use ucd_regex::{CharClass, Syntax};
use ucd_tables::Class;

use crate::programs::{self, Release};
use crate::report::Check;

pub(super) fn check() -> Result<Check> {
    let mut check = Check::new("the java syntax: the name of every code point");
    let driver = Path::new(env!("CARGO_MANIFEST_DIR")).join("drivers/Names.java");
    let listing =
        String::from_utf8(programs::output(programs::java(Release::Current).arg(driver))?)?;
    for line in listing.lines() {
        let (code_point, name) = line.split_once(' ').context("a line has no name")?;
        let code_point: u32 = code_point.parse()?;
        // The tables can be of an older Unicode than Java's.
        if Class::ASSIGNED.contains_u32(code_point) {
            let class = CharClass::with_syntax(&format!(r"[\N{{{name}}}]"), Syntax::Java, "");
            let ranges = class.map(|class| Vec::from_iter(class.as_set().ranges()));
            check.equal(ranges.ok(), Some(vec![code_point..=code_point]), || name.to_owned());
        }
    }
    Ok(check)
}
