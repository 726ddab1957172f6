//! Algorithms over whole texts: runs of a class, boundaries and conversions.

pub mod newline;
#[cfg(feature = "normalization")]
pub mod normalization;
pub mod simple_word;

pub(crate) mod scan;
#[cfg(feature = "scripts")]
pub(crate) mod script_run;
#[cfg(feature = "segmentation")]
pub(crate) mod segmentation;
pub(crate) mod window;
