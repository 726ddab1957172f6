//! For each language, a driver that prints what [`probe`](super::probe) describes, and the commands
//! that lint, compile and run it.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail, ensure};
use ucd_emit::{Kind, Language};

use super::cases::Constant;
use super::probe::{DENSE, Probe, SPARSE};
use crate::programs::{self, Release};

/// In a template, `NAME` is the table's function, `COUNT` its number of values, and `VALUE` a constant.
pub(super) struct Toolchain {
    pub(super) table_file: &'static str,
    pub(super) driver_file: &'static str,
    /// The whole driver, in which `STEPS` are made from the templates below.
    frame: &'static str,
    /// Prints the results, each XORed with `point & MASK`.
    results: &'static str,
    /// Prints the results of a function that gives a boolean.
    booleans: &'static str,
    names: &'static str,
    /// Tests each of `POINTS` for each member.
    sets: &'static str,
    constant: (&'static str, fn(&Constant) -> &str),
    /// Returns what the driver prints.
    pub(super) run: fn(&Path) -> Result<Vec<u8>>,
}

impl Toolchain {
    pub(super) fn driver(&self, probes: &[Probe<'_>]) -> String {
        let list = |numbers: &[u32]| Vec::from_iter(numbers.iter().map(u32::to_string)).join(", ");
        let mut steps = String::new();
        for Probe { table, has_names, sets, constant } in probes {
            let (template, spelling) = self.constant;
            let templates = [
                Some(if table.kind() == Kind::Class { self.booleans } else { self.results }),
                has_names.then_some(self.names),
                (!sets.is_empty()).then_some(self.sets),
                constant.map(|_| template),
            ];
            steps += &String::from_iter(templates.into_iter().flatten())
                .replace("MASK", if table.kind() == Kind::Mapping { "0xFFFFFFFF" } else { "0" })
                .replace("COUNT", &table.values().len().to_string())
                .replace("POINTS", &list(sets))
                .replace("VALUE", constant.map_or("", spelling))
                .replace("ENUM", &upper_camel(table.name()))
                .replace("NAME", table.name());
        }
        self.frame
            .replace("DENSE", &DENSE.to_string())
            .replace("SPARSE", &list(&SPARSE))
            .replace("STEPS", &steps)
    }
}

fn upper_camel(word: &str) -> String {
    word[..1].to_uppercase() + &word[1..]
}

pub(super) fn of(language: Language) -> Result<&'static Toolchain> {
    Ok(match language {
        Language::C => &C,
        Language::Rust => &RUST,
        Language::Go => &GO,
        Language::JavaScript => &JAVASCRIPT,
        Language::Python => &PYTHON,
        _ => bail!("{} has no toolchain here", language.name()),
    })
}

/// Runs `program` in `folder`, with the words of `arguments`.
fn run(folder: &Path, mut program: Command, arguments: &str) -> Result<Vec<u8>> {
    programs::output(program.args(arguments.split_whitespace()).current_dir(folder))
}

/// A program that `.ci/install-emit` installs.
fn tool(name: &str) -> Command {
    Command::new(programs::installed("emit").join("bin").join(name))
}

const C: Toolchain = Toolchain {
    table_file: "tables.h",
    driver_file: "driver.c",
    frame: r#"#include "tables.h"
#include "tables.h"
#include <stdio.h>

static const uint32_t sparse[] = {SPARSE};
#define DUMP(result) \
    for (uint32_t at = 0, last = 0; at < DENSE + sizeof sparse / sizeof *sparse; at++) { \
        const uint32_t point = at < DENSE ? at : sparse[at - DENSE], next = (uint32_t)(result); \
        if (at == 0 || next != last) printf("%lu %lu\n", (unsigned long)point, (unsigned long)next); \
        last = next; \
    } \
    puts("");

int main(void) {
STEPS
    return 0;
}
"#,
    results: "DUMP((uint32_t)NAME(point) ^ (point & MASK))\n",
    booleans: "DUMP(NAME(point))\n",
    names: "for (uint32_t at = 0; at < COUNT; at++) puts(NAME_name(at));\nif (*NAME_name(COUNT)) return 1;\n",
    sets: r#"{
    static const uint32_t points[] = {POINTS};
    for (uint32_t at = 0; at < sizeof points / sizeof *points * COUNT; at++) {
        puts(NAME_has(points[at / COUNT], at % COUNT) ? "1" : "0");
        if (NAME_has(points[at / COUNT], COUNT + at % COUNT)) return 1;
    }
}
"#,
    constant: ("printf(\"%lu\\n\", (unsigned long)VALUE);\n", |constant| constant.upper_snake),
    run: |folder| {
        let strict = "-Wall -Wextra -pedantic -Wconversion -Werror driver.c";
        run(folder, Command::new("c++"), &format!("-x c++ -std=c++11 -fsyntax-only {strict}"))?;
        let sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";
        run(folder, Command::new("cc"), &format!("-std=c99 -O1 {sanitizers} {strict} -o driver"))?;
        let mut driver = Command::new(folder.join("driver"));
        // Nothing is allocated, and the leak checker cannot run in every container.
        driver.env("ASAN_OPTIONS", "detect_leaks=0");
        run(folder, driver, "")
    },
};

const RUST: Toolchain = Toolchain {
    table_file: "tables.rs",
    driver_file: "driver.rs",
    frame: r#"mod tables;

const _: bool = tables::is_start(0x41);

fn dump(result: impl Fn(u32) -> u32) {
    let mut last = None;
    for point in (0..DENSE).chain([SPARSE]) {
        let next = result(point);
        if last.replace(next) != Some(next) {
            println!("{point} {next}");
        }
    }
    println!();
}

fn main() {
STEPS}
"#,
    results: "dump(|point| tables::NAME(point) as u32 ^ (point & MASK));\n",
    booleans: "dump(|point| tables::NAME(point).into());\n",
    names: "for &value in tables::ENUM::ALL { println!(\"{}\", tables::NAME_name(value)); }\n",
    sets: "for point in [POINTS] {
    for &member in tables::ENUM::ALL { println!(\"{}\", u8::from(tables::NAME_has(point, member))); }
}\n",
    constant: ("println!(\"{}\", tables::VALUE as u32);\n", |constant| constant.rust),
    run: |folder| {
        // As a public module, and as private items that nothing uses.
        let library = "#![no_std]\n#![forbid(unsafe_code)]\npub mod tables;\nmod unused { include!(\"tables.rs\"); }\n";
        std::fs::write(folder.join("library.rs"), library)?;
        run(folder, Command::new("clippy-driver"), "--edition=2024 --crate-type=lib --emit=metadata -Dwarnings library.rs")?;
        run(folder, Command::new("rustfmt"), "--edition=2024 --check tables.rs")?;
        run(folder, Command::new("rustc"), "--edition=2018 -Copt-level=1 -Coverflow-checks -Dwarnings driver.rs")?;
        run(folder, Command::new(folder.join("driver")), "")
    },
};

const GO: Toolchain = Toolchain {
    table_file: "tables.go",
    driver_file: "driver.go",
    frame: r#"package main

import "fmt"

func bit(holds bool) uint32 {
	if holds {
		return 1
	}
	return 0
}

func dump(result func(uint32) uint32) {
	last := ^result(0)
	ask := func(point uint32) {
		if next := result(point); next != last {
			fmt.Println(point, next)
			last = next
		}
	}
	for point := uint32(0); point < DENSE; point++ {
		ask(point)
	}
	for _, point := range []uint32{SPARSE} {
		ask(point)
	}
	fmt.Println()
}

func main() {
STEPS}
"#,
    results: "dump(func(point uint32) uint32 { return uint32(NAME(rune(point))) ^ (point & MASK) })\n",
    booleans: "dump(func(point uint32) uint32 { return bit(NAME(rune(point))) })\n",
    names: "for at := 0; at < COUNT; at++ { fmt.Println(NAME_value(at)) }\n",
    sets: "for _, point := range []rune{POINTS} {
	for at := 0; at < COUNT; at++ { fmt.Println(bit(NAME_has(point, NAME_value(at)))) }
}\n",
    constant: ("fmt.Println(uint32(VALUE))\n", |constant| constant.go),
    run: |folder| {
        let differences = run(folder, tool("gofmt"), "-d tables.go")?;
        ensure!(
            differences.is_empty(),
            "gofmt would change:\n{}",
            String::from_utf8_lossy(&differences)
        );
        std::fs::write(folder.join("go.mod"), "module driver\n\ngo 1.16\n")?;
        run(folder, tool("go"), "vet")?;
        run(folder, tool("go"), "run -buildvcs=false .")
    },
};

const JAVASCRIPT: Toolchain = Toolchain {
    table_file: "tables.mjs",
    driver_file: "driver.mjs",
    frame: r#"import * as tables from "./tables.mjs";

/** @param {(point: number) => number | boolean} result */
function dump(result) {
  let last = -1;
  for (const point of [...Array(DENSE).keys(), SPARSE]) {
    const next = Number(result(point));
    if (next !== last) console.log(`${point} ${next}`);
    last = next;
  }
  console.log();
  if (Number(result(-1)) !== last) throw new Error("-1 is taken for a code point");
}

STEPS"#,
    results: "dump((point) => (MASK ? tables.NAME(point) ^ point : tables.NAME(point)));\n",
    booleans: "dump(tables.NAME);\n",
    names: "for (let at = 0; at < COUNT; at++) console.log(tables.NAME_name(at));\n",
    sets: "for (const point of [POINTS]) {
  console.log(Array.from({ length: COUNT }, (_, at) => Number(tables.NAME_has(point, at))).join(\"\\n\"));
}\n",
    constant: ("console.log(`${tables.VALUE}`);\n", |constant| constant.upper_snake),
    run: |folder| {
        // Only the oldest library is given, since the file needs nothing but the language.
        let mut compiler = tool("node");
        compiler.arg(programs::installed("emit").join("lib/node_modules/typescript/bin/tsc"));
        run(folder, compiler, "--checkJs --strict --noEmit --noUnusedLocals --target es2015 --lib es5 tables.mjs")?;
        run(folder, programs::node(Release::System), "driver.mjs")
    },
};

const PYTHON: Toolchain = Toolchain {
    table_file: "tables.py",
    driver_file: "driver.py",
    frame: r#"import itertools
from collections.abc import Callable

import tables


def dump(result: Callable[[int], int], mask: int) -> None:
    last = -1
    for point in itertools.chain(range(DENSE), [SPARSE]):
        value = result(point) ^ (point & mask)
        if value != last:
            print(point, value)
        last = value
    print()
    if result(-1) != (-1 if mask else last):
        raise SystemExit("-1 is taken for a code point")


STEPS"#,
    results: "dump(tables.NAME, MASK)\n",
    booleans: "dump(tables.NAME, 0)\n",
    names: "print(*map(tables.NAME_name, range(COUNT)), sep=\"\\n\")\n",
    sets: "for point, at in itertools.product([POINTS], range(COUNT)):\n    print(int(tables.NAME_has(point, at)))\n",
    constant: ("print(tables.VALUE)\n", |constant| constant.upper_snake),
    run: |folder| {
        run(folder, tool("ruff"), "check --isolated --no-cache tables.py")?;
        run(folder, tool("ruff"), "format --isolated --no-cache --diff tables.py")?;
        run(folder, tool("mypy"), "--strict --cache-dir=/dev/null tables.py driver.py")?;
        run(folder, programs::python(Release::System), "-X utf8 -W error driver.py")
    },
};
