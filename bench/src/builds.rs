//! Builds and runs the [`variants`] of the benchmark.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::recipe::{Recipe, Selection};
use crate::report::Row;
use crate::variants;

/// The folder of this crate.
pub fn folder() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Where one kind of program is built. It is stated so that CARGO_TARGET_DIR does not move it, and
/// each kind has its own so that none undoes the build of another.
pub fn target(kind: &str) -> PathBuf {
    folder().join("target").join(kind)
}

pub fn cargo() -> PathBuf {
    env::var_os("CARGO").map_or_else(|| "cargo".into(), PathBuf::from)
}

/// A way to build ucd-tables, and the rows that are timed on it.
struct Variant {
    name: &'static str,
    features: &'static str,
    /// These follow any that the user has in RUSTFLAGS.
    flags: &'static str,
    recipes: &'static [Recipe],
}

const VARIANTS: [Variant; 2] = [
    Variant {
        name: "scalar",
        features: "",
        flags: "--cfg ucd_no_vector",
        recipes: variants::SCALAR,
    },
    Variant { name: "compact", features: "compact", flags: "", recipes: variants::COMPACT },
];

impl Variant {
    fn build(&self, shell: &Shell) -> Result<PathBuf> {
        let (cargo, target, features) = (cargo(), target(self.name), self.features);
        let manifest = folder().join("Cargo.toml");
        cmd!(shell, "{cargo} build --quiet --release --manifest-path {manifest} --bin variant")
            .args(["--no-default-features", "--features", features])
            .arg("--target-dir")
            .arg(&target)
            .env(
                "RUSTFLAGS",
                format!("{} {}", env::var("RUSTFLAGS").unwrap_or_default(), self.flags),
            )
            .quiet()
            .run()
            .with_context(|| format!("cannot build the {} variant", self.name))?;
        Ok(target.join("release/variant").with_extension(env::consts::EXE_EXTENSION))
    }
}

/// The rows of `selection` that need a variant. One that has none of them is not built.
pub fn measure(selection: &Selection<'_>, corpus: Option<&Path>, runs: usize) -> Result<Vec<Row>> {
    let (shell, runs, mut rows) = (Shell::new()?, runs.to_string(), Vec::new());
    for variant in VARIANTS {
        let goals = variant.recipes.iter().map(|recipe| recipe.goal);
        let goals = Vec::from_iter(goals.filter(|goal| selection.has(goal.id)));
        if goals.is_empty() {
            continue;
        }
        let program = variant.build(&shell)?;
        let ids = Vec::from_iter(goals.iter().map(|goal| goal.id)).join(",");
        let lines = cmd!(shell, "{program} {runs} {ids} {corpus...}").read()?;
        ensure!(lines.lines().count() == goals.len(), "{ids} came back as `{lines}`");
        for (goal, line) in goals.into_iter().zip(lines.lines()) {
            rows.push(variants::decode(goal, line)?);
        }
    }
    Ok(rows)
}
