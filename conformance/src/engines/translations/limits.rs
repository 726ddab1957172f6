//! Tests our models of the engines' size limits: the largest pattern of each family that we
//! translate must compile.

use anyhow::Result;
use ucd_regex::RegexBuilder;
use ucd_regex::export::{Dialect, Translator};

use crate::report::Check;
use crate::runner::{Engine, Job, Runner};

type Family = fn(usize) -> String;

const COUNTED: &[Family] = &[
    |count| format!("a{{{count}}}"),
    |count| format!("(?:ab|c){{{count}}}"),
    |count| format!("(?:ab){{0,{count}}}"),
    |count| format!(r"(?:\p{{L}}-){{{count}}}"),
    |count| format!(r"(?:\w.){{1,{count}}}"),
    |count| format!("(é[^😀]?){{{count}}}"),
];
const NESTED: Family = |depth| format!("{}a{}", "(x|y".repeat(depth), ")*".repeat(depth));
/// More than any of these engines but Python and the C++ libraries can count or compile.
const MOST_COUNTED: usize = 1 << 20;
/// The deepest nesting to try, which is the native syntax's own limit.
const MOST_NESTED: usize = 250;

pub(super) fn check(dialect: Dialect, engine: Engine, runner: &Runner) -> Result<Option<Check>> {
    let counted = match engine {
        Engine::Pcre2 | Engine::RegexCrate | Engine::StdRegex | Engine::Native | Engine::Go => {
            COUNTED
        }
        Engine::Perl | Engine::Ruby | Engine::Python(_) | Engine::Xmllint | Engine::Boost => {
            &COUNTED[..1]
        }
        _ => return Ok(None),
    };
    let mut check =
        Check::new(format!("the largest patterns translated to {dialect}, in {engine:?}"));
    let families =
        counted.iter().map(|family| (family, MOST_COUNTED)).chain([(&NESTED, MOST_NESTED)]);
    for (family, most) in families {
        let translate = |size: usize| {
            let source = RegexBuilder::new(&format!("(?u){}", family(size)));
            Translator::new(dialect).whole(true).translate(&source)
        };
        let sizes: Vec<usize> = (1..=most).collect();
        let size = sizes.partition_point(|&size| translate(size).is_ok());
        let pattern = translate(size)?.pattern().to_owned();
        let job = Job { pattern, flags: String::new(), texts: Vec::new() };
        let refusal = runner.run(engine, &[job])?.remove(0).err();
        check.equal(refusal, None, || format!("{} at {size}", family(2)));
    }
    Ok(Some(check))
}
