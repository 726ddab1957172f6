//! Measures emitted Go, JavaScript and Python against the usual lookup in each language. Each has a
//! driver in `drivers/`.
//!
//! A driver reads `job.json`. For each text it checks that both sides agree, and prints a line
//! with the nanoseconds of our lookup and of the peer's.

use anyhow::{Context, Result};
use ucd_bench::report::Row;
use ucd_emit::{Emitter, Language, Optimize};

use crate::subject::{Aim, Figures, Subject, Texts, geometric_mean, list};
use crate::workshop::Workshop;

pub struct Script {
    pub language: Language,
    aim: Aim,
    /// The file of the table.
    table: &'static str,
    /// The name and the text of the driver.
    driver: (&'static str, &'static str),
    /// The command that runs the driver, without the driver's name.
    command: &'static [&'static str],
}

pub const ALL: [Script; 3] = [
    Script {
        language: Language::Go,
        aim: Aim { task: "go-speed", peer: "unicode.Is", target: 1.0 },
        table: "table.go",
        driver: ("timing.go", include_str!("../drivers/timing.go")),
        command: &["go", "run", "table.go"],
    },
    Script {
        language: Language::JavaScript,
        aim: Aim { task: "js-speed", peer: r"/\p{…}/u.test", target: 1.0 },
        table: "table.mjs",
        driver: ("timing.mjs", include_str!("../drivers/timing.mjs")),
        command: &["node"],
    },
    Script {
        language: Language::Python,
        aim: Aim { task: "python-speed", peer: "bisect", target: 1.0 },
        table: "table.py",
        driver: ("timing.py", include_str!("../drivers/timing.py")),
        command: &["python3"],
    },
];

impl Script {
    pub fn row(&self, workshop: &Workshop, classes: &[&Subject], texts: &Texts) -> Result<Row> {
        let figures = classes.iter().map(|class| self.time(workshop, class, texts));
        Ok(self.aim.row("ns", &figures.collect::<Result<Vec<_>>>()?))
    }

    fn time<'a>(
        &self,
        Workshop { shell, .. }: &Workshop,
        class: &'a Subject,
        texts: &Texts,
    ) -> Result<Figures<'a>> {
        let folder = shell.create_temp_dir()?;
        let _inside = shell.push_dir(folder.path());
        let emitter = Emitter::new(self.language);
        let emitter = if self.language == Language::Go { emitter.package("main") } else { emitter };
        shell.write_file(self.table, class.emit(emitter, Optimize::Speed)?)?;
        shell.write_file(self.driver.0, self.driver.1)?;
        let (boundaries, queries) = (
            list(class.boundaries()),
            list(class.name.split('+').map(|query| format!("{query:?}"))),
        );
        let texts = list(texts.running.iter().map(|text| format!("[{}]", list(text))));
        shell.write_file(
            "job.json",
            format!(
                r#"{{"boundaries": [{boundaries}], "queries": [{queries}], "texts": [{texts}]}}"#
            ),
        )?;

        let printed =
            shell.cmd(self.command[0]).args(&self.command[1..]).arg(self.driver.0).read()?;
        let times = printed.split_whitespace().map(str::parse).collect::<Result<Vec<f64>, _>>();
        let times = times.with_context(|| format!("{} printed `{printed}`", self.driver.0))?;
        let side = |side: usize| geometric_mean(times.iter().copied().skip(side).step_by(2));
        Ok(Figures { table: &class.name, ours: side(0), theirs: side(1) })
    }
}
