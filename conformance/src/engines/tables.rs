//! Compiles the exported range tables, with warnings as errors, and asks them every code point.

use std::fs;
use std::process::Command;

use anyhow::Result;
use ucd_regex::export::{Dialect, ExportErrorKind};

use super::sample::Sample;
use crate::programs;
use crate::report::Check;

/// Every code point, and one number past them.
const QUESTIONS: usize = 0x110001;

pub(super) fn check(dialect: Dialect, samples: &[Sample]) -> Result<Check> {
    let mut check = Check::new(format!("{} classes exported to {dialect}", samples.len()));
    let (with_strings, plain): (Vec<_>, Vec<_>) =
        samples.iter().partition(|sample| sample.set.has_strings());
    for sample in with_strings {
        let refusal = sample.export(dialect).err().map(|error| error.kind());
        check.equal(refusal, Some(ExportErrorKind::Strings), || sample.name.clone());
    }
    let tables: Vec<_> =
        plain.iter().map(|sample| sample.export(dialect)).collect::<Result<_, _>>()?;

    let (compiler, flags, file, source) = match dialect {
        Dialect::CTable => {
            ("cc", "-O1 -std=c99 -Wall -Wextra -pedantic -Werror", "main.c", c_program(&tables))
        }
        _ => ("rustc", "-O --edition=2021 -Dwarnings", "main.rs", rust_program(&tables)),
    };
    let folder = tempfile::tempdir()?;
    let (file, program) = (folder.path().join(file), folder.path().join("main.exe"));
    fs::write(&file, source)?;
    let mut compile = Command::new(compiler);
    programs::output(compile.args(flags.split(' ')).arg(file).arg("-o").arg(&program))?;
    let answers = programs::output(&mut Command::new(program))?;

    check.equal(answers.len(), plain.len() * QUESTIONS, || "the number of answers".into());
    for (sample, answers) in plain.iter().zip(answers.chunks(QUESTIONS)) {
        for (number, &answer) in (0..).zip(answers) {
            let expected = u8::from(sample.set.contains_u32(number));
            check.equal(answer, expected, || format!("{} at U+{number:04X}", sample.name));
        }
    }
    Ok(check)
}

fn c_program(tables: &[String]) -> String {
    let mut program = String::from("#include <stdio.h>\n");
    let mut calls = String::new();
    for (index, table) in tables.iter().enumerate() {
        program += &format!("#define class_contains f{index}\n{table}\n#undef class_contains\n");
        calls += &format!("for (uint32_t c = 0; c < {QUESTIONS}; c++) putchar(f{index}(c));\n");
    }
    format!("{program}int main(void) {{\n{calls}return 0;\n}}\n")
}

fn rust_program(tables: &[String]) -> String {
    let mut program = String::new();
    let mut calls = String::new();
    for (index, table) in tables.iter().enumerate() {
        program += &format!("mod m{index} {{\n{table}\n}}\n");
        calls += &format!("ask(m{index}::contains, m{index}::contains_u32);\n");
    }
    format!(
        "{program}
        fn ask(scalar: fn(char) -> bool, other: fn(u32) -> bool) {{
            let answer = |n| char::from_u32(n).map_or_else(|| other(n), scalar) as u8;
            let answers: Vec<u8> = (0..{QUESTIONS}).map(answer).collect();
            std::io::Write::write_all(&mut std::io::stdout(), &answers).unwrap();
        }}
        fn main() {{\n{calls}}}\n"
    )
}
