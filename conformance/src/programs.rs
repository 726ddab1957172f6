//! Finds and runs the programs that the engine checks need. `.ci/install` installs them.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

/// Which of two installed releases of a language is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Release {
    /// The release that `.ci/install-engines` pins, which is the oracle.
    Current,
    /// The release on `PATH`, which is usually some years older.
    System,
}

/// The folder into which `.ci/install-engines` puts the package called `name`.
pub(crate) fn installed(name: &str) -> PathBuf {
    let variable = |name| env::var_os(name).filter(|it| !it.is_empty()).map(PathBuf::from);
    let cache = || variable("XDG_CACHE_HOME").or(env::home_dir().map(|home| home.join(".cache")));
    let root = variable("UCD_ENGINES").or_else(|| Some(cache()?.join("ucd-tables/engines")));
    root.unwrap_or_default().join(name)
}

fn program(package: &str, name: &str, release: Release) -> Command {
    match release {
        Release::Current => Command::new(installed(package).join("bin").join(name)),
        Release::System => Command::new(name),
    }
}

pub(crate) fn node(release: Release) -> Command {
    program("node", "node", release)
}

pub(crate) fn java(release: Release) -> Command {
    program("java", "java", release)
}

pub(crate) fn python(release: Release) -> Command {
    program("python", "python3", release)
}

pub(crate) fn perl() -> Command {
    program("perl", "perl", Release::Current)
}

pub(crate) fn ruby() -> Command {
    program("ruby", "ruby", Release::Current)
}

/// Compiles one Go file to the executable `built`. The toolchain is the one that checks `ucd emit`.
pub(crate) fn compile_go(source: &Path, built: &Path) -> Result<()> {
    let mut go = program("emit", "go", Release::Current);
    output(go.env("GOTOOLCHAIN", "local").args(["build", "-o"]).args([built, source])).map(drop)
}

/// Compiles one C file that uses Oniguruma to the executable `built`.
pub(crate) fn compile_with_oniguruma(source: &Path, built: &Path) -> Result<()> {
    let [headers, libraries] = ["include", "lib"].map(|folder| installed("oniguruma").join(folder));
    let mut compiler = Command::new("cc");
    compiler
        .args(["-Wall", "-Wextra", "-Werror", "-I"])
        .args([&headers, source])
        .arg("-o")
        .arg(built);
    compiler
        .arg("-L")
        .arg(&libraries)
        .args(["-lonig", "-Xlinker", "-rpath", "-Xlinker"])
        .arg(&libraries);
    output(&mut compiler).map(drop)
}

/// The system's PHP, running on the current PCRE2.
pub(crate) fn php() -> Command {
    let mut command = Command::new("php");
    command.env("LD_PRELOAD", pcre2_library());
    command
}

pub(crate) fn pcre2_library() -> PathBuf {
    installed("pcre2").join("lib/libpcre2-8.so.0")
}

fn dotnet_root() -> PathBuf {
    installed("dotnet").join("lib/dotnet")
}

pub(crate) fn dotnet() -> Command {
    let mut command = Command::new(dotnet_root().join("dotnet"));
    // The drivers use only the invariant culture, so they need no ICU.
    command.env("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1");
    // A search that loops without end allocates, and never looks at its timeout.
    command.env("DOTNET_GCHeapHardLimit", "0x20000000");
    command
}

/// Compiles one C# file to an `assembly` that [`dotnet`] can run. It calls the compiler itself, since
/// `dotnet build` wants a package server.
pub(crate) fn compile_csharp(source: &Path, assembly: &Path) -> Result<()> {
    let versioned = |folder: &str| -> Result<PathBuf> {
        let folder = dotnet_root().join(folder);
        let entry = fs::read_dir(&folder).ok().and_then(|mut entries| entries.next()?.ok());
        let missing = || format!("{} is missing; .ci/install installs it", folder.display());
        Ok(entry.with_context(missing)?.path())
    };
    let libraries = versioned("shared/Microsoft.NETCore.App")?;
    let mut compiler = dotnet();
    compiler
        .arg(versioned("sdk")?.join("Roslyn/bincore/csc.dll"))
        .args(["-nologo", "-warnaserror"]);
    for library in
        ["Private.CoreLib", "Runtime", "Collections", "Console", "Linq", "Text.RegularExpressions"]
    {
        compiler.arg(format!("-r:{}/System.{library}.dll", libraries.display()));
    }
    output(compiler.arg(format!("-out:{}", assembly.display())).arg(source))?;
    let version = libraries.file_name().unwrap_or_default().display();
    let framework = format!(r#"{{"name":"Microsoft.NETCore.App","version":"{version}"}}"#);
    let configuration = format!(r#"{{"runtimeOptions":{{"framework":{framework}}}}}"#);
    Ok(fs::write(assembly.with_extension("runtimeconfig.json"), configuration)?)
}

/// Returns the standard output. A program that is missing or that fails is an error.
pub(crate) fn output(command: &mut Command) -> Result<Vec<u8>> {
    let program = command.get_program().display().to_string();
    let output = command
        .output()
        .with_context(|| format!("cannot run `{program}`; .ci/install installs it"))?;
    // Some compilers complain on standard output.
    let complaint = if output.stderr.is_empty() { &output.stdout } else { &output.stderr };
    ensure!(
        output.status.success(),
        "`{program}` failed ({}):\n{}",
        output.status,
        String::from_utf8_lossy(&complaint[complaint.len().saturating_sub(4000)..])
    );
    Ok(output.stdout)
}
