//! Algorithms over whole texts: runs of a class, boundaries, widths and conversions.
//!
//! `encoding` and `vector` are the lowest layer. `window` builds on both, and `scan` and
//! `segmentation` build on `window`. `rewrite` is shared by normalization, case conversion and the
//! confusable skeleton.

mod encoding;
#[cfg(any(feature = "case", feature = "normalization"))]
mod rewrite;
#[cfg(test)]
mod samples;
pub(crate) mod scan;
#[cfg(feature = "scripts")]
pub(crate) mod script_run;
#[cfg(feature = "segmentation")]
pub(crate) mod segmentation;
pub(crate) mod vector;
mod window;

#[cfg(feature = "case")]
pub mod case;
pub mod newline;
#[cfg(feature = "normalization")]
pub mod normalization;
#[cfg(feature = "security")]
pub mod security;
pub mod simple_word;
#[cfg(feature = "width")]
pub mod width;

/// Builds the doc example of an item that a macro defines for each encoding. `$sample` is the Rust
/// expression of the example's text.
macro_rules! example {
    ($module:literal, $sample:literal, $($line:expr),*) => {
        concat!(
            "```\nuse ucd_tables::", $module, "::*;\n\nlet text = ", $sample, ";\n",
            $($line, "\n",)* "```"
        )
    };
}

use example;
