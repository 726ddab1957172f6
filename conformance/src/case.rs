//! Tests the case functions and the fold classes against the UCD's files.

use std::collections::HashMap;

use anyhow::Result;
use ucd_tables::{CharSet, case};

use crate::column::Expected;
use crate::expected::column_named;
use crate::reader::Source;
use crate::report::Check;

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let mut check = Check::new("case mappings and fold classes of every scalar");
    check_mapping(&mut check, source, "scf", |c| [case::simple_fold(c)])?;
    check_mapping(&mut check, source, "slc", |c| [case::simple_lowercase(c)])?;
    check_mapping(&mut check, source, "stc", |c| [case::simple_titlecase(c)])?;
    check_mapping(&mut check, source, "suc", |c| [case::simple_uppercase(c)])?;
    check_mapping(&mut check, source, "cf", |c| case::fold(c).chars())?;
    check_mapping(&mut check, source, "lc", |c| case::lowercase(c).chars())?;
    check_mapping(&mut check, source, "tc", |c| case::titlecase(c).chars())?;
    check_mapping(&mut check, source, "uc", |c| case::uppercase(c).chars())?;
    check_fold_classes(&mut check, source)?;
    Ok(vec![check])
}

fn check_mapping<M: IntoIterator<Item = char>>(
    check: &mut Check,
    source: &Source,
    property: &str,
    map: impl Fn(char) -> M,
) -> Result<()> {
    let column = column_named(source, property)?;
    for scalar in char::MIN..=char::MAX {
        let holds = match column.get(scalar.into()) {
            Expected::Mapped(text) => map(scalar).into_iter().eq(text.chars()),
            _ => map(scalar).into_iter().eq([scalar]),
        };
        check.expect(holds, || {
            let actual: String = map(scalar).into_iter().collect();
            format!("{property} of {scalar:?}: got {actual:?}, expected {:?}", column.text(scalar))
        });
    }
    Ok(())
}

fn check_fold_classes(check: &mut Check, source: &Source) -> Result<()> {
    let mut folds: HashMap<char, char> = HashMap::new();
    let mut classes: HashMap<char, Vec<char>> = HashMap::new();
    for row in &source.file("CaseFolding.txt")?.rows {
        if matches!(row.field(1)?, "C" | "S") {
            let (scalar, fold) = (row.text(0)?.parse()?, row.text(2)?.parse()?);
            folds.insert(scalar, fold);
            classes.entry(fold).or_insert_with(|| vec![fold]).push(scalar);
        }
    }
    classes.values_mut().for_each(|members| members.sort());

    for scalar in char::MIN..=char::MAX {
        let what = || format!("the fold class of {scalar:?}");
        let Some(members) = classes.get(folds.get(&scalar).unwrap_or(&scalar)) else {
            check.expect(case::equivalents(scalar).eq([scalar]), || what() + " has other members");
            continue;
        };
        let mut equivalents: Vec<char> = case::equivalents(scalar).collect();
        equivalents.sort();
        check.equal(&equivalents, members, what);
        let closed = CharSet::from_iter([scalar]).case_closed();
        check.equal(&closed.char_ranges().flatten().collect::<Vec<_>>(), members, what);
    }
    Ok(())
}
