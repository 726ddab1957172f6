//! The choices that the page offers: syntaxes with their flags, targets, languages and blocks.

use serde::Serialize;
use ucd_answers::translate;
use ucd_emit::Language;
use ucd_regex::Syntax;
use ucd_regex::export::Dialect;
use ucd_tables::enumerated::Block;
use ucd_tables::{CharSet, UNICODE_VERSION};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::reply::{Reply, reply};

/// A flag's letter and what it does. Flags of two syntaxes are the same if they have the same meaning.
type Flag = (&'static str, &'static str);

const DOT_ALL: &str = "the dot matches a line end";
const I: Flag = ("i", "ignore case");
const M: Flag = ("m", "^ and $ match at each line");
const S: Flag = ("s", DOT_ALL);
const X: Flag = ("x", "ignore spaces and comments");
const N: Flag = ("n", "only named groups capture");
const LAZY: Flag = ("U", "swap greedy and lazy");
const SHARED_NAMES: Flag = ("J", "groups may share a name");

fn flags(syntax: Syntax) -> &'static [Flag] {
    match syntax {
        Syntax::Native | Syntax::Literal => &[
            I,
            M,
            S,
            X,
            N,
            LAZY,
            SHARED_NAMES,
            ("u", "match code points, not grapheme clusters"),
            ("P", "\\d, \\s, \\w and POSIX classes are ASCII"),
            ("-w", "\\b is the edge of a run of \\w, not a boundary of UAX #29"),
        ],
        Syntax::Pcre2 => &[I, M, S, X, N, LAZY, SHARED_NAMES],
        Syntax::Java => &[
            I,
            M,
            S,
            X,
            ("u", "ignore case beyond ASCII too"),
            ("U", "\\d, \\s, \\w and POSIX classes are Unicode"),
            ("d", "only LF ends a line"),
        ],
        Syntax::Js => &[
            I,
            M,
            S,
            ("u", "Unicode: code points and \\p{…}"),
            ("v", "Unicode with set operations and strings"),
            ("y", "sticky: match only where the search starts"),
        ],
        Syntax::Rust => &[I, M, S, X, LAZY, ("R", "CR LF ends a line")],
        Syntax::Oniguruma | Syntax::Ruby => &[I, ("m", DOT_ALL), X],
        Syntax::Python => &[I, M, S, X, ("a", "\\d, \\s, \\w and case are ASCII")],
        Syntax::Go => &[I, M, S, LAZY],
        Syntax::Dotnet => &[I, M, S, X, N],
        _ => &[],
    }
}

/// The title of a syntax, a dialect or a language, by its name.
fn title(name: &'static str) -> &'static str {
    match name {
        "native" => "ucd-regex",
        "literal" => "ucd-regex literal",
        "pcre2" => "PCRE2",
        "java" => "Java",
        "js" => "JavaScript",
        "js-es5" => "JavaScript (ES5)",
        "rust" => "Rust",
        "portable" => "Portable",
        "oniguruma" => "Oniguruma",
        "ruby" => "Ruby",
        "python" => "Python",
        "go" => "Go",
        "dotnet" => ".NET",
        "perl" => "Perl",
        "c" => "C",
        "cpp" => "C++",
        "posix" => "POSIX ERE",
        "xsd" => "XML Schema",
        other => other,
    }
}

#[derive(Serialize)]
struct Choice {
    name: &'static str,
    title: &'static str,
    flags: &'static [Flag],
}

#[derive(Serialize)]
struct BlockRange {
    name: String,
    first: u32,
    last: u32,
}

#[derive(Serialize)]
struct Menus {
    unicode_version: String,
    syntaxes: Vec<Choice>,
    targets: Vec<Choice>,
    languages: Vec<Choice>,
    blocks: Vec<BlockRange>,
}

/// Gives all that the page's menus offer. The blocks are in the order of their code points.
#[wasm_bindgen]
pub fn menus() -> Reply {
    let choice = |name| Choice { name, title: title(name), flags: &[] };
    let with_flags = |&syntax: &Syntax| Choice { flags: flags(syntax), ..choice(syntax.name()) };
    let range_of = |block: &Block| {
        let (first, last) = CharSet::from(block.class()).ranges().next()?.into_inner();
        Some(BlockRange { name: block.long_name().replace('_', " "), first, last })
    };
    let blocks = Block::ALL.iter().filter(|&&block| block != Block::NoBlock);
    let mut blocks = Vec::from_iter(blocks.filter_map(range_of));
    blocks.sort_unstable_by_key(|block| block.first);
    reply(&Menus {
        unicode_version: UNICODE_VERSION.to_string(),
        syntaxes: Syntax::ALL.iter().map(with_flags).collect(),
        targets: translate::targets().into_iter().map(Dialect::name).map(choice).collect(),
        languages: Language::ALL.iter().map(|language| choice(language.name())).collect(),
        blocks,
    })
}
