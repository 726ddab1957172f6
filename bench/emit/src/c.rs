//! Measures emitted C against packtab and a binary search over runs.

use anyhow::{Context, Result};
use ucd_bench::report::Row;
use ucd_emit::{Emitter, Kind, Language, Optimize};
use xshell::cmd;

use crate::subject::{Aim, Figures, Subject, Texts, list};
use crate::workshop::{Compiled, Workshop};

/// One way to write every table.
struct Side {
    compiled: Vec<Compiled>,
    bytes: Vec<f64>,
}

pub fn rows(
    workshop: &Workshop,
    subjects: &[Subject],
    texts: &Texts,
    runs: usize,
) -> Result<Vec<Row>> {
    let side = |write: &dyn Fn(&Subject) -> Result<String>| -> Result<Side> {
        let sources = subjects.iter().map(write).collect::<Result<Vec<_>>>()?;
        Ok(Side {
            compiled: sources
                .iter()
                .map(|source| workshop.compile_c(source))
                .collect::<Result<_>>()?,
            bytes: sources
                .iter()
                .map(|source| workshop.size_of_c(source))
                .collect::<Result<_>>()?,
        })
    };
    let speed = side(&|subject| subject.emit(Emitter::new(Language::C), Optimize::Speed))?;
    let size = side(&|subject| subject.emit(Emitter::new(Language::C), Optimize::Size))?;
    let default = side(&|subject| packtab(workshop, subject, "1"))?;
    let smallest = side(&|subject| packtab(workshop, subject, "10"))?;
    let search = side(&|subject| Ok(binary_search(subject)))?;

    let names = || subjects.iter().map(|subject| subject.name.as_str()).enumerate();
    let time = |task, peer, target, ours: &Side, theirs: &Side, texts| {
        let pairs = Vec::from_iter(
            names().map(|(at, name)| (name, &ours.compiled[at], &theirs.compiled[at])),
        );
        Aim { task, peer, target }.time(&pairs, texts, runs)
    };
    // A ratio of bytes is the peer's over ours, so that higher is better in every row.
    let weigh = |task, peer, target, ours: &Side, theirs: &Side| {
        let figures = names().map(|(at, table)| Figures {
            table,
            ours: ours.bytes[at],
            theirs: theirs.bytes[at],
        });
        Aim { task, peer, target }.row("B", &Vec::from_iter(figures))
    };
    Ok(vec![
        time("c-speed", "packtab, default", 1.3, &speed, &default, &texts.running)?,
        time("c-speed-shuffled", "packtab, default", 1.3, &speed, &default, &texts.shuffled)?,
        weigh("c-speed-bytes", "packtab, default", 0.667, &speed, &default),
        time("c-size", "binary search", 1.0, &size, &search, &texts.running)?,
        time("c-size-shuffled", "binary search", 1.0, &size, &search, &texts.shuffled)?,
        weigh("c-size-bytes", "packtab, smallest", 1.25, &size, &smallest),
    ])
}

/// Returns the values that a peer stores, and the C that `lookup` adds to them. A mapping is stored
/// as distances, as packtab's own users do.
fn stored(subject: &Subject) -> (Vec<i64>, &'static str) {
    let is_mapping = subject.kind == Kind::Mapping;
    let store = |(at, &value): (i64, &u32)| i64::from(value) - if is_mapping { at } else { 0 };
    ((0..).zip(&subject.values).map(store).collect(), if is_mapping { "c + " } else { "" })
}

fn packtab(workshop: &Workshop, subject: &Subject, compression: &str) -> Result<String> {
    let (values, addend) = stored(subject);
    let folder = workshop.made(("packtab", &values, compression), |shell| {
        let input = list(&values).replace(',', "");
        let command = cmd!(
            shell,
            "python3 -m packTab --compression {compression} --name data --output data.h"
        );
        command.stdin(input).quiet().run().context("`pip install packtab==1.9.0` gives packtab")
    })?;
    let source = workshop.shell.read_file(folder.join("data.h"))?;
    Ok(format!(
        "{source}\nstatic inline uint32_t lookup(uint32_t c) {{ return {addend}data_get(c); }}\n"
    ))
}

fn binary_search(subject: &Subject) -> String {
    let (values, addend) = stored(subject);
    let starts =
        Vec::from_iter((0..values.len()).filter(|&at| at == 0 || values[at] != values[at - 1]));
    let element =
        if values.iter().all(|value| (0..256).contains(value)) { "uint8_t" } else { "int32_t" };
    let (count, values) = (starts.len(), list(starts.iter().map(|&start| values[start])));
    format!(
        "#include <stdint.h>
        static const uint32_t starts[] = {{{}}};
        static const {element} values[] = {{{values}}};
        static inline uint32_t lookup(uint32_t c) {{
            uint32_t low = 0, high = {count};
            while (high - low > 1) {{
                uint32_t middle = (low + high) / 2;
                if (starts[middle] <= c) low = middle; else high = middle;
            }}
            return {addend}values[low];
        }}\n",
        list(&starts)
    )
}
