//! The command-line options that say where a text is and how it is encoded.

use std::path::PathBuf;

use clap::{Args, ValueHint};
use encoding_rs::Encoding;

#[derive(Debug, Args)]
pub(crate) struct TextSource {
    /// Read the text from a file
    #[arg(short, long, value_name = "PATH", value_hint = ValueHint::FilePath)]
    pub(crate) file: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) decoding: Decoding,
}

#[derive(Debug, Default, Args)]
pub(crate) struct Decoding {
    /// The encoding of input with no byte-order mark, such as windows-1252 [default: utf-8]
    #[arg(short, long, value_name = "LABEL", value_parser = encoding_named)]
    pub(crate) encoding: Option<&'static Encoding>,
    /// Replace bytes that do not decode with U+FFFD
    #[arg(long)]
    pub(crate) lossy: bool,
}

/// Accepts the labels of the WHATWG Encoding Standard, and Python's spellings of the usual ones.
fn encoding_named(label: &str) -> Result<&'static Encoding, &'static str> {
    let label = label.to_ascii_lowercase();
    let squeezed = label.replace(['-', '_'], "");
    let respelt = match squeezed.as_str() {
        "utf8sig" => "utf-8",
        "utf16" | "utf16le" => "utf-16le",
        "utf16be" => "utf-16be",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "macroman" => "macintosh",
        "utf32" | "utf32le" | "utf32be" => {
            return Err("UTF-32 is not supported; convert it with `iconv -f UTF-32 -t UTF-8`");
        }
        other => other,
    };
    [label.as_str(), &label.replace('_', "-"), respelt]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .ok_or("not a known encoding; try utf-8, utf-16le, windows-1252, shift_jis or gbk")
}
