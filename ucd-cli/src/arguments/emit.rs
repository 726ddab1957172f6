//! The arguments of `ucd emit`.

use std::path::PathBuf;

use clap::{Args, ValueHint};
use ucd_emit::{Language, Optimize};

use super::choices::one_of;

pub(super) const AFTER_HELP: &str = r"The function NAME takes a code point. WHAT says what it returns:
  XID_Start, [\p{L}_]      whether it is in a class, as `ucd set` reads it
  gc, sc, ea, ccc, ...     the value of a property, with a constant for each
  scf, suc, slc, stc, ...  the code point that it maps to
  scx                      its set of scripts, which NAME_has(code_point, script) tests
  width                    its width in terminal columns
  first:[...],second:[...] a bit for each of up to 32 classes, with a mask for each
  @FILE                    its value in a file of `0041..005A ; value` lines

Examples:
  ucd emit --lang c --output ident.h 'is_start=[\p{XID_Start}_$]' category=gc fold=scf
  ucd emit --lang go --package lexer 'Classify=letter:[\p{L}],digit:[\p{Nd}]'
  ucd emit --lang rust --optimize size --output src/tokens.rs --check token=@tokens.txt";

#[derive(Debug, Args)]
pub(crate) struct EmitArguments {
    /// A function to write, and what it looks up
    #[arg(value_name = "NAME=WHAT", required = true)]
    pub(crate) tables: Vec<String>,
    /// The programming language of the output
    #[arg(short, long, value_name = "LANG", ignore_case = true)]
    #[arg(value_parser = one_of(Language::ALL, Language::name))]
    pub(crate) lang: Language,
    /// What to optimize the tables for
    #[arg(long, value_name = "GOAL", default_value = Optimize::default().name(), ignore_case = true)]
    #[arg(value_parser = one_of(Optimize::ALL, Optimize::name))]
    pub(crate) optimize: Optimize,
    /// The package of a Go file [default: tables]
    #[arg(long, value_name = "NAME")]
    pub(crate) package: Option<String>,
    /// Write to this file, atomically [default: standard output]
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) output: Option<PathBuf>,
    /// Write nothing, and exit with 1 if the output file is missing or stale
    #[arg(long, requires = "output")]
    pub(crate) check: bool,
}
