//! The arguments of `ucd width`.

use clap::{Args, ValueEnum};
use ucd_tables::width::Ambiguous;

use crate::input::Decoding;

#[derive(Debug, Args)]
pub(crate) struct WidthArguments {
    /// A text to measure; - reads one per line from standard input, including blank lines
    #[arg(value_name = "TEXT", required = true)]
    pub(crate) texts: Vec<String>,
    /// The width of East Asian Ambiguous characters, such as ± and Ω
    #[arg(short, long, value_name = "WIDTH", default_value = "narrow")]
    pub(crate) ambiguous: AmbiguousWidth,
    #[command(flatten)]
    pub(crate) decoding: Decoding,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum AmbiguousWidth {
    Narrow,
    Wide,
}

impl From<AmbiguousWidth> for Ambiguous {
    fn from(width: AmbiguousWidth) -> Self {
        match width {
            AmbiguousWidth::Narrow => Self::Narrow,
            AmbiguousWidth::Wide => Self::Wide,
        }
    }
}
