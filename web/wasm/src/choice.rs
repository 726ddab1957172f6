//! Reads the name of a syntax, a dialect or another choice from a list.

use ucd_answers::Failure;
use ucd_answers::pattern::Notation;
use ucd_regex::Syntax;

/// Returns the one of `choices` whose `name` is `given`, in any case. `subject` is what they are choices of.
pub(crate) fn one_of<T: Copy>(
    subject: &str,
    choices: &[T],
    name: fn(T) -> &'static str,
    given: &str,
) -> Result<T, Failure> {
    let names = Vec::from_iter(choices.iter().copied().map(name));
    place_among(subject, &names, given).map(|place| choices[place])
}

fn place_among(subject: &str, names: &[&str], given: &str) -> Result<usize, Failure> {
    names.iter().position(|name| name.eq_ignore_ascii_case(given)).ok_or_else(|| {
        Failure::new(format!("unknown {subject} `{given}`; choose from {}", names.join(", ")))
    })
}

pub(crate) fn notation<'a>(syntax: &str, flags: &'a str) -> Result<Notation<'a>, Failure> {
    Ok(Notation { syntax: one_of("syntax", Syntax::ALL, Syntax::name, syntax)?, flags })
}
