//! Compiles and lints the files that `ucd emit` writes, with each language's own tools, and compares
//! their answers for every code point, and for some numbers past the last, with the UCD's files.

mod cases;
mod probe;
mod toolchains;

use std::fs;

use anyhow::{Context, Result};
use ucd_emit::{Emitter, Kind, Language, Optimize, Summary};

use self::cases::{Answer, Case};
use self::probe::{Output, Probe};
use crate::column::Expected;
use crate::parallel;
use crate::reader::Source;
use crate::report::Check;

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let (cases, properties) = (cases::of_each_kind(source)?, cases::of_each_property(source)?);
    let mut jobs = Vec::new();
    for &optimize in Optimize::ALL {
        jobs.push((Language::C, optimize, &properties));
        jobs.extend(Language::ALL.iter().map(|&language| (language, optimize, &cases)));
    }
    parallel::map(&jobs, |&(language, optimize, cases)| check_file(language, optimize, cases))
        .into_iter()
        .collect()
}

fn check_file(language: Language, optimize: Optimize, cases: &[Case]) -> Result<Check> {
    let title =
        format!("{} tables emitted as {}, for {}", cases.len(), language.name(), optimize.name());
    let emitter = Emitter::new(language).optimize(optimize);
    let emitter = if language == Language::Go { emitter.package("main") } else { emitter };
    let source = emitter.emit(&Vec::from_iter(cases.iter().map(|case| case.table.clone())))?;

    let toolchain = toolchains::of(language)?;
    let probes = Vec::from_iter(
        cases.iter().zip(source.tables()).map(|(case, table)| Probe::new(case, table)),
    );
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join(toolchain.table_file), source.text())?;
    fs::write(folder.path().join(toolchain.driver_file), toolchain.driver(&probes))?;
    let mut check = Check::new(title);
    let printed = match (toolchain.run)(folder.path()) {
        Ok(printed) => String::from_utf8(printed)?,
        Err(complaint) => {
            check.fail(format!("{complaint:#}"));
            return Ok(check);
        }
    };
    let mut output = Output::new(&printed);
    for (case, probe) in cases.iter().zip(&probes) {
        check_table(&mut check, case, probe, &mut output)
            .with_context(|| probe.table.name().to_owned())?;
    }
    Ok(check)
}

/// Reads the answers to `probe`, in the order in which the driver prints them.
fn check_table(
    check: &mut Check,
    case: &Case,
    probe: &Probe<'_>,
    output: &mut Output<'_>,
) -> Result<()> {
    let table = probe.table;
    let (name, names) = (table.name(), table.values());
    for (argument, result) in output.results()? {
        // The driver XORs a mapping's result with its argument, so that it has long runs.
        let result = if table.kind() == Kind::Mapping { result ^ argument } else { result };
        let expected = (case.answer)(argument);
        check.expect(is_right(table, result, expected), || {
            format!("{name} at U+{argument:04X}: got {result:#X}, expected {expected:X?}")
        });
    }
    if probe.has_names {
        check.equal(&output.lines(names.len())?[..], names, || format!("the names of {name}"));
    }
    for &point in &probe.sets {
        let Answer::Value(Expected::Set(members)) = (case.answer)(point) else { continue };
        for (member, has) in names.iter().zip(output.lines(names.len())?) {
            let expected = members.contains(member) || is_set(member, members);
            check.equal(has == "1", expected, || format!("{name}_has(U+{point:04X}, {member})"));
        }
    }
    if let Some(constant) = &case.constant {
        let printed = output.lines(1)?[0].parse()?;
        let what = || format!("the constant {} of {name}", constant.upper_snake);
        check.expect(is_right(table, printed, (case.answer)(constant.code_point)), what);
    }
    Ok(())
}

fn is_right(table: &Summary, result: u32, expected: Answer<'_>) -> bool {
    let name = table.values().get(result as usize);
    match expected {
        Answer::Number(number) => result == number,
        Answer::Name(expected) => name.is_some_and(|name| name == expected),
        Answer::Value(Expected::Named(expected)) => name == Some(expected),
        Answer::Value(Expected::Set(members)) => name.is_some_and(|name| is_set(name, members)),
        Answer::Value(_) => false,
    }
}

/// Whether `name` lists exactly `members`.
fn is_set(name: &str, members: &[String]) -> bool {
    name.split(' ').count() == members.len()
        && name.split(' ').all(|word| members.iter().any(|member| member == word))
}
