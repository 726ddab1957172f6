//! Times the rows of one build variant: `variant RUNS TASK,… [CORPUS]`. The benchmark runs it.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use ucd_bench::corpus::Corpus;
use ucd_bench::recipe::Recipe;
use ucd_bench::{task, variants};

/// The rows for the way this program was built, so that no row can be timed on the wrong build.
const RECIPES: &[Recipe] = {
    #[cfg(feature = "compact")]
    let recipes = variants::COMPACT;
    #[cfg(not(feature = "compact"))]
    let recipes: &[Recipe] = if cfg!(ucd_no_vector) { variants::SCALAR } else { &[] };
    recipes
};

fn main() -> Result<()> {
    let mut arguments = env::args_os().skip(1);
    let (Some(runs), Some(ids)) = (arguments.next(), arguments.next()) else {
        bail!("usage: variant RUNS TASK,… [CORPUS]");
    };
    let corpus = Corpus::load(arguments.next().map(PathBuf::from).as_deref())?;
    let prepare = |id: &str| {
        let recipe = RECIPES.iter().find(|recipe| recipe.goal.id == id);
        recipe.with_context(|| format!("this build cannot time {id}"))?.prepare(&corpus)
    };
    let tasks = ids.to_string_lossy().split(',').map(prepare).collect::<Result<Vec<_>>>()?;
    for row in task::measure(&tasks, runs.to_string_lossy().parse()?) {
        println!("{}", variants::encode(&row));
    }
    Ok(())
}
