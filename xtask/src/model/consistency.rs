//! Cross-checks the files that lack a version header or an end marker against those that have one.

use anyhow::Result;

use super::Database;
use super::records::Records;
use crate::files::{IDENTIFIER_STATUS, IDENTIFIER_TYPE, UNICODE_DATA, UcdFile};
use crate::layout::code_point::CodePoint;

pub(super) fn check(database: &Database, records: &Records<'_>) -> Result<()> {
    unicode_data(database, records)?;
    security(database, records)
}

/// Checks that UnicodeData.txt, which states no version, assigns the same characters as
/// DerivedGeneralCategory.txt.
fn unicode_data(database: &Database, records: &Records<'_>) -> Result<()> {
    let categories = database.values("General_Category")?;
    let category = |code_point: u32| {
        categories.names[usize::from(categories.entries[code_point as usize])].short()
    };
    let mut next = 0;
    for (record, data) in &records.unicode_data {
        let code_point = data.codepoint.value();
        if code_point < next {
            return Err(record.error("the code points are out of order"));
        }
        let skipped = if data.is_range_end() { data.general_category.as_str() } else { "Cn" };
        let claims = (next..code_point).map(|between| (between, skipped));
        for (code_point, claim) in claims.chain([(code_point, data.general_category.as_str())]) {
            if category(code_point) != claim {
                return Err(record.error(format_args!(
                    "U+{code_point:04X} is {claim} here but {} in DerivedGeneralCategory.txt of {}; \
                     {UNICODE_DATA} is damaged or of another version",
                    category(code_point),
                    database.version
                )));
            }
        }
        next = code_point + 1;
    }
    match (next..CodePoint::COUNT).find(|&code_point| category(code_point) != "Cn") {
        None => Ok(()),
        Some(lost) => Err(records
            .document(UNICODE_DATA)?
            .error_at_end(format_args!("the file is truncated before U+{lost:04X}"))),
    }
}

/// Checks that the files of UTS #39 are complete. They have no end marker that would reveal a cut
/// between two sections.
fn security(database: &Database, records: &Records<'_>) -> Result<()> {
    let covers = |file: UcdFile, gap: Option<usize>| match gap {
        None => Ok(()),
        Some(gap) => Err(records
            .document(file)?
            .error_at_end(format_args!("U+{gap:04X} has no row, so the file is truncated"))),
    };
    let Ok(types) = database.values("Identifier_Type") else { return Ok(()) };
    let others = database.values("General_Category")?.class("Other")?;
    covers(
        IDENTIFIER_TYPE,
        types.class("Not_Character")?.zip(others).position(|(unlisted, other)| unlisted && !other),
    )?;
    let Ok(status) = database.values("Identifier_Status") else { return Ok(()) };
    let mut pairs = status.class("Restricted")?.zip(types.class("Recommended")?);
    covers(IDENTIFIER_STATUS, pairs.position(|(restricted, recommended)| restricted && recommended))
}
