//! Finds or installs what `web/` is built with: a Rust compiler for wasm, and the npm packages.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, Shell, cmd};

use crate::command::cargo;

pub(super) const WASM_TARGET: &str = "wasm32-unknown-unknown";
pub(super) const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

/// conda-forge's compiler and standard library, which must be of one version.
const CONDA_PACKAGES: [&str; 2] = ["rust=1.96", "rust-std-wasm32-unknown-unknown=1.96"];
/// Vite needs this release.
const OLDEST_NODE: [u32; 2] = [20, 19];

/// Installs the npm packages of `package-lock.json`, unless they have been since it last changed.
pub(super) fn install_packages(shell: &Shell) -> Result<()> {
    let remedy =
        format!("install Node.js {}.{} or later, with npm", OLDEST_NODE[0], OLDEST_NODE[1]);
    let version = cmd!(shell, "node --version").read();
    let version = version.with_context(|| format!("the page is built with Node.js; {remedy}"))?;
    let numbers = version.trim_start_matches('v').split('.').map_while(|it| it.parse::<u32>().ok());
    ensure!(numbers.ge(OLDEST_NODE), "Node.js {version} is too old to build the page; {remedy}");

    let (lock, installed) = ("package-lock.json", "node_modules/.installed-lock.json");
    if shell.read_file(installed).ok() != Some(shell.read_file(lock)?) {
        let install =
            cmd!(shell, "{NPM} ci --ignore-scripts --no-audit --no-fund --loglevel=error");
        install
            .run()
            .context("cannot install the npm packages; check the network and any proxy")?;
        shell.copy_file(lock, installed)?;
    }
    Ok(())
}

/// A cargo whose compiler has the wasm target.
pub(super) enum WasmCargo {
    /// The one that started this program.
    Own,
    /// conda-forge's, in this folder of programs.
    Conda(PathBuf),
}

impl WasmCargo {
    /// Takes a compiler that has the target, or else asks rustup for the target, or else micromamba for a
    /// compiler.
    pub(super) fn find(shell: &Shell) -> Result<Self> {
        let has_target = |rustc: &Path| {
            let library = cmd!(shell, "{rustc} --print target-libdir --target {WASM_TARGET}");
            library.ignore_stderr().read().is_ok_and(|folder| Path::new(&folder).is_dir())
        };
        let prefix = conda_prefix()?;
        let programs = prefix.join("bin");
        if has_target("rustc".as_ref()) {
            return Ok(Self::Own);
        }
        if has_target(&programs.join("rustc")) {
            return Ok(Self::Conda(programs));
        }
        if cmd!(shell, "rustup target add {WASM_TARGET}").run().is_ok()
            && has_target("rustc".as_ref())
        {
            return Ok(Self::Own);
        }
        let create = cmd!(shell, "micromamba create --quiet --yes --prefix {prefix}");
        let create = create.args(["--override-channels", "--channel", "conda-forge"]);
        create.args(CONDA_PACKAGES).run().with_context(|| {
            format!(
                "the page needs Rust's {WASM_TARGET} target, and neither rustup nor micromamba could \
                 install it; install one of them, or your system's package of that target"
            )
        })?;
        Ok(Self::Conda(programs))
    }

    pub(super) fn command<'a>(&self, shell: &'a Shell) -> Cmd<'a> {
        let command = match self {
            Self::Own => shell.cmd(cargo()),
            Self::Conda(folder) => {
                shell.cmd(folder.join("cargo")).env("RUSTC", folder.join("rustc"))
            }
        };
        command.quiet().env("CARGO_ENCODED_RUSTFLAGS", compiler_flags(shell))
    }
}

/// Turns on simd128, and keeps this machine's paths out of the messages of the module.
fn compiler_flags(shell: &Shell) -> OsString {
    let cargo_home = env::var_os("CARGO_HOME").map(PathBuf::from);
    let cargo_home = cargo_home.or_else(|| Some(env::home_dir()?.join(".cargo")));
    let checkout = shell.current_dir().parent().map(Path::to_owned);
    let mut flags = OsString::from("-Ctarget-feature=+simd128");
    for folder in cargo_home.into_iter().chain(checkout) {
        flags.extend(["\x1F--remap-path-prefix=".as_ref(), folder.as_os_str(), "=".as_ref()]);
    }
    flags
}

/// The folder for conda-forge's compiler, beside the other programs that `.ci/install` takes from there.
fn conda_prefix() -> Result<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let cache = || variable("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(".cache")));
    let folder = variable("UCD_ENGINES").or_else(|| Some(cache()?.join("ucd-tables/engines")));
    Ok(folder
        .context("there is no home folder; set UCD_ENGINES to a folder for tools")?
        .join("wasm"))
}
