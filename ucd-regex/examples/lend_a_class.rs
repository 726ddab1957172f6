//! Gives the `regex` crate classes that it cannot express: a block, and a script that is newer than
//! its tables.
//!
//! Run it with `cargo run -p ucd-regex --example lend_a_class`.

use std::error::Error;

use regex_syntax::hir::{Class, Hir};
use ucd_regex::CharClass;

/// The class as ranges, in the syntax of the `regex` crate.
fn lend(class: &str) -> Result<String, ucd_regex::Error> {
    Ok(Hir::class(Class::Unicode(CharClass::new(class)?.as_set().into())).to_string())
}

fn main() -> Result<(), Box<dyn Error>> {
    let text = "x → y ⇒ z, \u{18E00}\u{18E01} and 漢字";
    for (class, wanted) in
        [(r"\p{Block=Arrows}", &["→", "⇒"][..]), (r"\p{Script=Jurchen}", &["\u{18E00}\u{18E01}"])]
    {
        let alone = if regex::Regex::new(class).is_ok() { "accepts" } else { "refuses" };
        let regex = regex::Regex::new(&format!("{}+", lend(class)?))?;
        let found: Vec<_> = regex.find_iter(text).map(|found| found.as_str()).collect();
        println!("The regex crate {alone} {class}. Given its ranges, it finds {found:?}.");
        assert_eq!(found, wanted);
    }
    Ok(())
}

#[test]
fn finds_the_block_and_the_script() {
    main().unwrap();
}
