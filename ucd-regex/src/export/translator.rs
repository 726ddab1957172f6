//! Translates a whole pattern for another engine.

#[cfg(test)]
mod tests;

use ucd_syntax::tree::Tree;
use ucd_translate::translate::{self, Extent, Sets};

use super::{Dialect, Translation};
use crate::{Error, RegexBuilder};

/// Writes a pattern of any syntax that we read for another engine, so that its first match and groups
/// there are those of the source.
///
/// A translation is exact, or it [warns](Translation::warnings), or it is refused.
///
/// ```
/// use ucd_regex::export::{Dialect, Translator};
/// use ucd_regex::{RegexBuilder, Syntax};
///
/// let mut source = RegexBuilder::new(r"[\p{L}&&[^a-z]]++\z");
/// source.syntax(Syntax::Java);
/// let js = Translator::new(Dialect::Js).translate(&source)?;
/// assert_eq!((js.pattern(), js.flags()), (r"(?=([^\P{L}a-z]+))\1$", "u"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Translator {
    dialect: Dialect,
    extent: Extent,
    sets: Sets,
}

impl Translator {
    /// A translator to `dialect` that keeps a search a search, and properties by their names.
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, extent: Extent::Search, sets: Sets::Named }
    }

    /// Whether the result matches only a whole text. `portable` and `xsd` can test nothing else, so
    /// they need this unless the source is anchored at both ends.
    ///
    /// ```
    /// use ucd_regex::RegexBuilder;
    /// use ucd_regex::export::{Dialect, Translator};
    ///
    /// let source = RegexBuilder::new("(?u)yes|no");
    /// let ruby = Translator::new(Dialect::Ruby).whole(true).translate(&source)?;
    /// assert_eq!(ruby.pattern(), r"\A(?:yes|no)\z");
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn whole(&mut self, yes: bool) -> &mut Self {
        self.extent = if yes { Extent::Whole } else { Extent::Search };
        self
    }

    /// Whether every set is spelt out in code points. Otherwise a property that the target defines as
    /// we do keeps its name, and so follows the target's version of Unicode.
    ///
    /// ```
    /// use ucd_regex::RegexBuilder;
    /// use ucd_regex::export::{Dialect, Translator};
    ///
    /// let source = RegexBuilder::new(r"(?u)\p{sc=Ogham}+");
    /// let mut to_java = Translator::new(Dialect::Java);
    /// assert_eq!(to_java.translate(&source)?.pattern(), r"\p{sc=Ogham}+");
    /// assert_eq!(to_java.expand(true).translate(&source)?.pattern(), r"[\u1680-\u169C]+");
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn expand(&mut self, yes: bool) -> &mut Self {
        self.sets = if yes { Sets::Expanded } else { Sets::Named };
        self
    }

    /// Translates the pattern of `source`, read with its syntax, flags and options. Its limits on a
    /// search are not carried over.
    ///
    /// # Errors
    ///
    /// Those of reading the source. A construct that the target cannot express is
    /// [`Unsupported`](crate::ErrorKind::Unsupported), and a result that is longer than 1 MiB or past a
    /// limit of the target's is a [`Limit`](crate::ErrorKind::Limit).
    ///
    /// ```
    /// use ucd_regex::export::{Dialect, Translator};
    /// use ucd_regex::{ErrorKind, RegexBuilder};
    ///
    /// let source = RegexBuilder::new(r"(?u)(.)\1");
    /// let error = Translator::new(Dialect::Rust).translate(&source).unwrap_err();
    /// assert_eq!((error.kind(), error.span()), (ErrorKind::Unsupported, 7..9));
    /// ```
    pub fn translate(&self, source: &RegexBuilder) -> Result<Translation, Error> {
        self.translate_tree(&source.tree()?)
    }

    pub(crate) fn translate_tree(&self, tree: &Tree) -> Result<Translation, Error> {
        translate::translate(tree, self.dialect, self.extent, self.sets)
    }
}
