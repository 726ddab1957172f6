//! Parses a table's description, such as `gc` or `@file.txt`, and computes its value for every code
//! point.

mod content;
mod file;
mod masks;
mod property;
mod resolver;

use std::fmt;

pub use content::Kind;
pub(crate) use content::{CODE_POINTS, Constant, Content};
pub use resolver::Resolver;

use crate::error::{Error, quoted};
use crate::identifier;

/// A lookup function to generate: its name, and its result for every code point.
///
/// | `what` | The function returns |
/// |---|---|
/// | a class or a binary property: `XID_Start`, `sc=Greek`, `[\p{L}_]` | a boolean |
/// | an enumerated or catalog property: `gc`, `Script`, `age` | its value, which has a named constant |
/// | `ccc` | the number of the combining class |
/// | a mapping to one code point: `scf`, `suc`, `slc`, `stc`, `bmg`, `bpb` | that code point, or else the argument |
/// | `scx`, `Identifier_Type` | the set, and a second function `NAME_has` tests it for a member |
/// | `width` | the columns that the code point takes alone |
/// | `first:CLASS,second:CLASS` | a bit for each of up to 32 classes, which has a named mask |
/// | `@FILE` | the value in a file of `0041..005A ; value` lines |
///
/// ```
/// use ucd_emit::Table;
///
/// Table::new("classify", r"start:XID_Start,digit:\p{Nd}")?;
/// let error = Table::new("is_emoji", "RGI_Emoji").unwrap_err();
/// assert!(error.to_string().contains("contains strings"));
/// # Ok::<(), ucd_emit::Error>(())
/// ```
#[derive(Clone)]
pub struct Table {
    pub(crate) name: String,
    /// The description as the file's header records it, with no absolute path.
    what: String,
    pub(crate) content: Content,
}

impl Table {
    /// Creates the table that `what` describes, for a function called `name`. A `@FILE` is read as
    /// UTF-8.
    ///
    /// # Errors
    /// Returns an error if `name` is not an identifier, if `what` has none of the forms listed for
    /// [`Table`], or if its file cannot be read or has a line that is malformed, overlaps another
    /// or lies past U+10FFFF.
    pub fn new(name: &str, what: &str) -> Result<Self, Error> {
        Self::with_resolver(name, what, &mut resolver::Standard)
    }

    /// Creates a table as [`Table::new`] does, but calls `resolver` to evaluate classes and read
    /// files. Only the resolver touches the file system.
    ///
    /// # Errors
    /// Returns the errors that [`Table::new`] does, and any error from `resolver`.
    pub fn with_resolver<R: Resolver>(
        name: &str,
        what: &str,
        resolver: &mut R,
    ) -> Result<Self, R::Error> {
        if !identifier::is_valid(name) {
            let remedy = "use ASCII letters, digits and underscores, and start with a letter";
            return Err(
                Error::new(format!("{} cannot name a function; {remedy}", quoted(name))).into()
            );
        }
        let (name, mut recorded) = (name.to_owned(), what.to_owned());
        let content = if let Some(path) = what.strip_prefix('@') {
            recorded = format!("@{}", without_absolute_path(path));
            file::read(path, &resolver.file(path)?)?
        } else if let Some(content) = property::read(what)? {
            content
        } else if let Some(classes) = masks::split(what)? {
            let mut sets = Vec::new();
            for (label, class) in classes {
                sets.push((label, resolver::code_points(class, resolver)?));
            }
            Content::of_masks(&sets)
        } else {
            Content::of_class(&resolver::code_points(what, resolver)?)
        };
        Ok(Self { name, what: recorded, content })
    }

    /// Formats the table as an argument of `ucd emit`, such as `category=gc`.
    pub(crate) fn argument(&self) -> String {
        format!("{}={}", self.name, self.what)
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Table").field(&self.argument()).finish()
    }
}

/// Reduces an absolute path to its file name. This avoids `std::path`, whose idea of an absolute
/// path differs between systems.
fn without_absolute_path(path: &str) -> &str {
    const SEPARATORS: [char; 2] = ['/', '\\'];
    let after_drive = path
        .split_at_checked(2)
        .filter(|(drive, _)| drive.ends_with(':'))
        .map_or(path, |(_, rest)| rest);
    match path.rsplit_once(SEPARATORS) {
        Some((_, name)) if after_drive.starts_with(SEPARATORS) => name,
        _ => path,
    }
}
