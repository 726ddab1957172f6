//! `cargo xtask site`: builds the npm package and the page in `web/`, and can serve the page.

mod notices;
mod tools;

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::command::{Outcome, cargo};
use tools::{WASM_TARGET, WasmCargo};

const LICENCES: [&str; 3] = ["LICENSE-APACHE", "LICENSE-MIT", "LICENSE-UNICODE"];

#[derive(Debug, clap::Args)]
pub(crate) struct Options {
    /// Then serve the page on loopback, until interrupted
    #[arg(long)]
    serve: bool,
    /// The port to serve it on. If that is taken, the next free one is used
    #[arg(long, value_name = "NUMBER", default_value_t = 4173, requires = "serve")]
    port: u16,
}

pub(crate) fn run(root: &Path, options: &Options, report: &mut dyn Write) -> Result<Outcome> {
    let web = Web::prepare(root)?;
    web.build_package()?;
    web.build_page()?;
    writeln!(report, "the page is in target/site, and the npm package in web/package")?;
    if options.serve {
        web.npm(&["run", "--silent", "serve", "--", "--port", &options.port.to_string()]).run()?;
    }
    Ok(Outcome::Passed)
}

/// The folder `web/`, with its tools installed.
pub(crate) struct Web {
    shell: Shell,
    wasm_cargo: WasmCargo,
    build_folder: PathBuf,
}

impl Web {
    pub(crate) fn prepare(root: &Path) -> Result<Self> {
        let (shell, root) = (Shell::new()?, std::path::absolute(root)?);
        shell.change_dir(root.join("web"));
        tools::install_packages(&shell)?;
        let build_folder = root.join("target/web");
        shell.set_var("CARGO_TARGET_DIR", &build_folder);
        Ok(Self { wasm_cargo: WasmCargo::find(&shell)?, shell, build_folder })
    }

    pub(crate) fn build_package(&self) -> Result<()> {
        self.build_module("ucd-wasm", "release", "package/wasm")?;
        self.shell.write_file("package/LICENSE-THIRD-PARTY", notices::of_crates(&self.shell)?)?;
        for licence in LICENCES {
            self.shell.copy_file(Path::new("..").join(licence), "package")?;
        }
        self.shell.remove_path("package/dist")?;
        Ok(self.npm(&["run", "--silent", "build:package"]).run()?)
    }

    pub(crate) fn build_page(&self) -> Result<()> {
        // Standard output is for the report.
        Ok(self.npm(&["run", "--silent", "build:page", "--", "--logLevel=warn"]).run()?)
    }

    /// Builds the regex crate as a wasm module, for the benchmark.
    pub(crate) fn build_peer(&self) -> Result<()> {
        self.build_module("ucd-wasm-peer", "peer", "bench/wasm")
    }

    /// Compiles a crate to wasm, and writes the module and its bindings to `folder`.
    fn build_module(&self, package: &str, profile: &str, folder: &str) -> Result<()> {
        let build = [
            "build",
            "--locked",
            "--target",
            WASM_TARGET,
            "--profile",
            profile,
            "--package",
            package,
        ];
        self.wasm_cargo.command(&self.shell).args(build).run().context("cannot compile to wasm")?;
        let file = format!("{WASM_TARGET}/{profile}/{}.wasm", package.replace('-', "_"));
        let (cargo, module) = (cargo(), self.build_folder.join(file));
        let bind =
            cmd!(self.shell, "{cargo} run --locked --package ucd-bindgen -- {module} {folder}");
        bind.quiet().run().context("cannot write the JavaScript bindings")
    }

    pub(crate) fn npm(&self, arguments: &[&str]) -> xshell::Cmd<'_> {
        self.shell.cmd(tools::NPM).args(arguments).quiet()
    }
}
