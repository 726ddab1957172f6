//! Compiles its first argument with fancy-regex, and searches its second.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments = Vec::from_iter(std::env::args());
    let found = fancy_regex::Regex::new(&arguments[1])?.find(&arguments[2])?;
    println!("{:?}", found.map(|found| found.range()));
    Ok(())
}
