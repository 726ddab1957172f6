//! Translates a whole pattern for another engine.

#[cfg(test)]
mod tests;

use ucd_syntax::tree::Tree;
use ucd_tables::CharSet;
use ucd_translate::{Extent, Names, Request, Sets};

use super::{Dialect, Translation};
use crate::{Error, RegexBuilder};

/// Translates a pattern for another regex engine, so that it finds the same first match and groups.
///
/// The source may be in any [`Syntax`](crate::Syntax). A construct that the target lacks is emulated
/// where that is exact, and is an error otherwise. Where the two engines may still differ, the result
/// has [warnings](Translation::warnings). Groups may be renumbered or lose their names, which
/// [`Translation::groups`] and [`Translation::names`] report.
///
/// Other engines cannot match by grapheme clusters, so a pattern in the native syntax must start with
/// `(?u)`, or with `(?u-w)` if it has a `\b`.
///
/// ```
/// use ucd_regex::export::{Dialect, Difference, Translator};
/// use ucd_regex::{RegexBuilder, Syntax};
///
/// let mut source = RegexBuilder::new(r"[\p{L}&&[^a-z]]++\z");
/// source.syntax(Syntax::Java);
/// let js = Translator::new(Dialect::Js).translate(&source)?;
/// assert_eq!((js.pattern(), js.flags()), (r"(?=([^\P{L}a-z]+))\1$", "u"));
///
/// // Java keeps the `a` of an earlier iteration, and JavaScript clears it.
/// let js = Translator::new(Dialect::Js).translate(RegexBuilder::new("(?:(a)|b)+").syntax(Syntax::Java))?;
/// let warning = &js.warnings()[0];
/// assert_eq!((warning.difference(), warning.span()), (Difference::GroupInRepetition, 3..6));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Translator {
    request: Request,
}

impl Translator {
    /// Creates a translator to `dialect`, with every option off.
    pub fn new(dialect: Dialect) -> Self {
        Self { request: Request::new(dialect) }
    }

    /// Sets whether the translation matches only the whole text, instead of searching in it.
    ///
    /// [`Dialect::Portable`] and [`Dialect::Xsd`] cannot search, so they need this unless the source is
    /// anchored at both ends.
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
        self.request.extent = if yes { Extent::Whole } else { Extent::Search };
        self
    }

    /// Sets whether every class is written as a list of code points.
    ///
    /// By default a property keeps its name if the target defines it in the same way, and so follows
    /// the target's version of Unicode.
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
        self.request.sets = if yes { Sets::Expanded } else { Sets::Named };
        self
    }

    /// Sets whether each group keeps its name, so that code which reads a group by name still works.
    ///
    /// It has no effect in a dialect without names. A name that the target cannot spell, or cannot give to
    /// several groups, is an error.
    ///
    /// ```
    /// use ucd_regex::export::{Dialect, Translator};
    /// use ucd_regex::{RegexBuilder, Syntax};
    ///
    /// let mut source = RegexBuilder::new(r"(?<hour>[0-9]+):(?<minute>[0-9]+)");
    /// let python = Translator::new(Dialect::Python).keep_names(true).translate(source.syntax(Syntax::Java))?;
    /// assert_eq!(python.pattern(), "(?P<hour>[0-9]+):(?P<minute>[0-9]+)");
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn keep_names(&mut self, yes: bool) -> &mut Self {
        self.request.names = if yes { Names::Kept } else { Names::Dropped };
        self
    }

    /// Promises that every text holds only the code points of `characters`.
    ///
    /// The translation is exact on such texts, and may match anything or nothing in others. It can be much
    /// shorter, and can reach an engine that lacks lookaround.
    ///
    /// ```
    /// use ucd_regex::export::{Dialect, Translator};
    /// use ucd_regex::{CharClass, RegexBuilder, Syntax};
    ///
    /// let mut source = RegexBuilder::new(r"^\w+ failed$");
    /// source.syntax(Syntax::Python);
    /// let ascii_lines = CharClass::new(r"[\p{ASCII}--\n]")?;
    /// let go = Translator::new(Dialect::Go).texts(ascii_lines.as_set()).translate(&source)?;
    /// assert_eq!(go.pattern(), r"^\w+ failed$");
    /// assert!(Translator::new(Dialect::Go).translate(&source).is_err());
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn texts(&mut self, characters: &CharSet) -> &mut Self {
        self.request.texts = Some(characters.clone());
        self
    }

    /// Translates the pattern of `source`, which is parsed with that builder's syntax, flags and options.
    ///
    /// The builder's limits on a search are not carried over.
    ///
    /// # Errors
    ///
    /// Returns any error from parsing the source. A construct that the target cannot express is
    /// [`Unsupported`](crate::ErrorKind::Unsupported). A result that is longer than 1 MiB, or exceeds
    /// a limit of the target engine, is a [`Limit`](crate::ErrorKind::Limit).
    ///
    /// # Examples
    ///
    /// ```
    /// use ucd_regex::export::{Dialect, Translator};
    /// use ucd_regex::{ErrorKind, RegexBuilder};
    ///
    /// // JavaScript has no atomic group. Emulating it adds a group, so `x` becomes group 2.
    /// let js = Translator::new(Dialect::Js).translate(&RegexBuilder::new("(?u)(?>a+)(?<x>b)"))?;
    /// assert_eq!((js.pattern(), js.flags()), (r"(?=(a+))\1(b)", "u"));
    /// assert_eq!(js.groups(), [Some(2)]);
    /// assert_eq!(js.names().collect::<Vec<_>>(), [("x", 2)]);
    ///
    /// // Nor can it give two groups one number, so each place gets its own, and the later is read first.
    /// let js = Translator::new(Dialect::Js).translate(&RegexBuilder::new("(?u)(?|(a)|(b))"))?;
    /// assert_eq!((js.pattern(), js.copies(1)), ("(a)|(b)", &[2, 1][..]));
    ///
    /// // The regex crate has no backreference.
    /// let error = Translator::new(Dialect::Rust).translate(&RegexBuilder::new(r"(?u)(.)\1")).unwrap_err();
    /// assert_eq!((error.kind(), error.span()), (ErrorKind::Unsupported, 7..9));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    #[inline]
    pub fn translate(&self, source: &RegexBuilder) -> Result<Translation, Error> {
        self.translate_tree(&source.tree()?)
    }

    #[inline]
    pub(crate) fn translate_tree(&self, tree: &Tree) -> Result<Translation, Error> {
        ucd_translate::translate(tree, &self.request)
    }
}
