//! Evaluates the classes and reads the files that a table names.

use ucd_tables::CharSet;

use crate::error::{Error, quoted};

/// A hook for evaluating classes and reading files, passed to
/// [`Table::with_resolver`](crate::Table::with_resolver).
///
/// Implement it if you have no file system, or want your own error type.
///
/// ```
/// use ucd_emit::{Resolver, Table};
/// use ucd_tables::{CharSet, Class};
///
/// struct InMemory;
///
/// impl Resolver for InMemory {
///     type Error = Box<dyn std::error::Error>;
///
///     fn class(&mut self, class: &str) -> Result<CharSet, Self::Error> {
///         Ok(Class::resolve(class)?.into())
///     }
///
///     fn file(&mut self, _path: &str) -> Result<String, Self::Error> {
///         Ok("0030..0039 ; digit\n0035 ; five\n".to_owned())
///     }
/// }
///
/// let error = Table::with_resolver("token", "@tokens.txt", &mut InMemory).unwrap_err();
/// assert!(error.to_string().starts_with("tokens.txt, line 2: U+0035 is also on line 1"));
/// ```
pub trait Resolver {
    /// The resolver's error type, which must also be able to wrap this crate's [`Error`].
    type Error: From<Error>;

    /// Evaluates a class, such as `sc=Greek` or `[a-z]`, to its set of characters.
    ///
    /// # Errors
    /// Returns an error if `class` is not a valid class.
    fn class(&mut self, class: &str) -> Result<CharSet, Self::Error>;

    /// Reads the file at `path`. Decode invalid bytes as U+FFFD, so that the parser can report
    /// their line, or ignore them in a comment.
    ///
    /// # Errors
    /// Returns an error if the file cannot be read.
    fn file(&mut self, path: &str) -> Result<String, Self::Error>;
}

/// Evaluates a class, and returns an error if it contains strings.
pub(super) fn code_points<R: Resolver>(class: &str, resolver: &mut R) -> Result<CharSet, R::Error> {
    let set = resolver.class(class)?;
    if set.has_strings() {
        let remedy = r"drop them with [CLASS&&\p{Any}]";
        let message = format!(
            "{} contains strings, but a table can contain only code points; {remedy}",
            quoted(class)
        );
        return Err(Error::new(message).into());
    }
    Ok(set)
}

/// The resolver of [`Table::new`](crate::Table::new).
pub(super) struct Standard;

impl Resolver for Standard {
    type Error = Error;

    fn class(&mut self, class: &str) -> Result<CharSet, Error> {
        evaluate(class.trim_ascii_start())
            .map_err(|cause| Error::new(format!("{}: {cause}", quoted(class))))
    }

    fn file(&mut self, path: &str) -> Result<String, Error> {
        let bytes = std::fs::read(path);
        let bytes = bytes.map_err(|cause| Error::new(format!("cannot read {path}: {cause}")))?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }
}

/// Whether `class` is written as in a pattern, rather than as a bare query such as `sc=Greek`.
pub(super) fn is_pattern(class: &str) -> bool {
    class.trim_ascii_start().starts_with(['[', '\\', '(', '.', '#'])
}

#[cfg(feature = "class-expressions")]
fn evaluate(class: &str) -> Result<CharSet, String> {
    // Options such as `(?i)` may come before a bare query. A group such as `(?i:\w)` is the class itself.
    let mut body = class;
    while let Some((letters, rest)) = body.strip_prefix("(?").and_then(|open| open.split_once(')'))
        && (letters.starts_with('#') || !letters.contains(':'))
    {
        body = rest;
    }
    let options = &class[..class.len() - body.len()];
    let pattern =
        if is_pattern(body) { class.to_owned() } else { format!(r"{options}\p{{{body}}}") };
    ucd_regex::CharClass::new(&pattern)
        .map(CharSet::from)
        .map_err(|error| error.message().to_owned())
}

#[cfg(not(feature = "class-expressions"))]
fn evaluate(class: &str) -> Result<CharSet, String> {
    let query = class.strip_prefix(r"\p{").and_then(|rest| rest.strip_suffix('}')).unwrap_or(class);
    // A slash starts a wildcard, which is a pattern too.
    if is_pattern(query) || query.contains(['}', '/']) {
        return Err(
            "a class expression needs the feature `class-expressions` of ucd-emit".to_owned()
        );
    }
    ucd_tables::Class::resolve(query).map(CharSet::from).map_err(|error| error.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn count(class: &str) -> Result<u32, String> {
        Standard.class(class).map(|set| set.count()).map_err(|error| error.to_string())
    }

    #[test]
    fn a_query_needs_no_feature() {
        for class in ["AHex", r"\p{AHex}", " ascii hex digit", "AHex=Yes", r"\p{AHex:Y}"] {
            assert_eq!(count(class), Ok(22), "{class}");
        }
        assert!(count("AHexx").unwrap_err().starts_with("`AHexx`: "));
    }

    #[test]
    fn an_expression_is_read_or_names_the_feature() {
        for (class, expected) in
            [("[a-f]", 6), ("(?i)AHex", 22), ("(?i:[a-f])", 12), ("name=/^DIGIT ONE$/", 1)]
        {
            match cfg!(feature = "class-expressions") {
                true => assert_eq!(count(class), Ok(expected), "{class}"),
                false => {
                    assert!(count(class).unwrap_err().contains("`class-expressions`"), "{class}")
                }
            }
        }
    }
}
