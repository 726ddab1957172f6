//! Compiles its first argument with ucd-regex, and searches its second.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments = Vec::from_iter(std::env::args());
    let found = ucd_regex::Regex::new(&arguments[1])?.find(&arguments[2])?;
    println!("{:?}", found.map(|found| found.range()));
    Ok(())
}
