//! Runs the real `ucd` binary. The expected values hold in every Unicode version from 15.0.

mod characters;
mod classes;
mod files;
mod limits;
mod names;
mod program;
mod run;
#[cfg(unix)]
mod terminal;
mod texts;
