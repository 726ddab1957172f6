//! Builds a [`Regex`](crate::Regex) with options and limits.

use ucd_tables::AsciiOnly;

use crate::callout::UserHook;
use crate::syntax::Flag;
use crate::{Callout, CalloutAction, Error, Haystack, Level, Syntax};
use ucd_engine::Limits;
use ucd_syntax::ast::Options;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::read::Notation;
use ucd_syntax::tree::Tree;

/// Sets the options and limits of a [`Regex`](crate::Regex).
///
/// An option set here acts like one written at the start of the pattern, so the pattern can
/// override it.
///
/// ```
/// use ucd_regex::RegexBuilder;
///
/// let regex = RegexBuilder::new("ba(?-i:na)na").case_insensitive(true).build()?;
/// assert!(regex.is_match("BAnaNA")?);
/// assert!(!regex.is_match("BANANA")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct RegexBuilder {
    pub(crate) pattern: String,
    pub(crate) syntax: Syntax,
    pub(crate) flags: String,
    pub(crate) options: Options,
    /// The options that were set, whether on or off.
    pub(crate) chosen: Vec<Flag>,
    pub(crate) limits: Limits,
    pub(crate) hook: Option<UserHook>,
}

impl RegexBuilder {
    /// Starts from the defaults of [`Regex::new`](crate::Regex::new).
    ///
    /// ```
    /// assert!(ucd_regex::RegexBuilder::new("é").build()?.is_match("e\u{301}")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(pattern: &str) -> Self {
        Self {
            pattern: pattern.into(),
            syntax: Syntax::Native,
            flags: String::new(),
            options: Options::default(),
            chosen: Vec::new(),
            limits: Limits::default(),
            hook: None,
        }
    }

    /// The same, for a pattern that is to search an `H`.
    pub(crate) fn for_text<H: Haystack + ?Sized>(pattern: &str) -> Self {
        let builder = Self::new(pattern);
        Self {
            options: if H::IS_BYTES { builder.options.for_bytes() } else { builder.options },
            ..builder
        }
    }

    /// The syntax that the pattern is written in.
    ///
    /// In any but the native one, each option of this builder stands for that syntax's flag of the same
    /// meaning, and is an error if there is none. They all match scalars and have their own `\b`,
    /// whatever [`level`](Self::level) and [`default_word_boundaries`](Self::default_word_boundaries) say,
    /// except that [`Level::Byte`] is the `regex` crate's `unicode(false)`.
    ///
    /// ```
    /// use ucd_regex::{RegexBuilder, Syntax};
    ///
    /// let regex = RegexBuilder::new(r"\p{Lower}++").syntax(Syntax::Java).build()?;
    /// assert_eq!(regex.find("café")?.unwrap().as_str(), "caf");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn syntax(&mut self, syntax: Syntax) -> &mut Self {
        self.syntax = syntax;
        self
    }

    /// The letters that users of the [`Syntax`] write beside a pattern. They are applied after the other
    /// options, and one that the syntax lacks makes [`build`](Self::build) fail.
    ///
    /// ```
    /// use ucd_regex::{ErrorKind, RegexBuilder, Syntax};
    ///
    /// let mut builder = RegexBuilder::new(r"^\p{Lu}$");
    /// assert!(builder.syntax(Syntax::Js).flags("iu").build()?.is_match("é")?);
    /// assert_eq!(builder.flags("x").build().unwrap_err().kind(), ErrorKind::Flag);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn flags(&mut self, letters: &str) -> &mut Self {
        self.flags = letters.into();
        self
    }

    /// What to do at each callout, such as `(?C1)` or `(*name{argument})`.
    ///
    /// A pattern with a callout is run with no shortcut, so `hook` is asked each time that a plain
    /// backtracker would reach one. Without a hook, `(?C…)` does nothing, and a callout that carries a
    /// name or code is an error. A pattern's text is never run as code.
    ///
    /// ```
    /// use ucd_regex::{CalloutAction, RegexBuilder};
    ///
    /// let byte = RegexBuilder::new(r"\b(\d+)\b(?C1)")
    ///     .callout(|callout| match callout.captures()[1].parse::<u8>() {
    ///         Ok(_) => CalloutAction::Continue,
    ///         Err(_) => CalloutAction::Fail,
    ///     })
    ///     .build()?;
    /// assert_eq!(byte.find("256 255")?.unwrap().as_str(), "255");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn callout(
        &mut self,
        hook: impl Fn(&Callout<'_>) -> CalloutAction + Send + Sync + 'static,
    ) -> &mut Self {
        self.hook = Some(UserHook::new(hook));
        self
    }

    /// What the pattern means, before any pass has simplified it.
    pub(crate) fn tree(&self) -> Result<Tree, Error> {
        self.tree_within(&mut SizeBudget::new(self.limits.size))
    }

    /// The same, paid for by `budget`.
    pub(crate) fn tree_within(&self, budget: &mut SizeBudget) -> Result<Tree, Error> {
        let notation = Notation { syntax: self.syntax, flags: &self.flags, options: self.options };
        ucd_syntax::read::pattern(&self.pattern, notation, budget, ucd_engine::compile_wildcard)
    }

    pub(crate) fn flag(&mut self, flag: Flag, yes: bool) -> &mut Self {
        self.options.set(flag, yes);
        self.chosen.retain(|&other| other != flag);
        self.chosen.push(flag);
        self
    }

    /// What counts as one character: `(?X)`, the default, or `(?u)`. `(?b)` is for
    /// [`bytes`](crate::bytes).
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("e").level(ucd_regex::Level::Scalar).build()?;
    /// assert!(regex.is_match("e\u{301}")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn level(&mut self, level: Level) -> &mut Self {
        match level {
            Level::Byte => self.flag(Flag::ByteLevel, true),
            _ => self.flag(Flag::ScalarLevel, level == Level::Scalar),
        }
    }

    /// `(?i)`: compares under simple case folding.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("σίσυφος").case_insensitive(true).build()?;
    /// assert!(regex.is_match("ΣΊΣΥΦΟΣ")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn case_insensitive(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::CaseInsensitive, yes)
    }

    /// `(?m)`: `^` and `$` also match at the ends of each line.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("^b$").multi_line(true).build()?;
    /// assert!(regex.is_match("a\r\nb\u{2028}c")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn multi_line(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::MultiLine, yes)
    }

    /// `(?s)`: `.` also matches a line end.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("a.b").dot_matches_new_line(true).build()?;
    /// assert!(regex.is_match("a\r\nb")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn dot_matches_new_line(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::DotMatchesNewLine, yes)
    }

    /// `(?U)`: quantifiers are lazy, and a `?` after one makes it greedy.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("<.+>").swap_greed(true).build()?;
    /// assert_eq!(regex.find("<a><b>")?.unwrap().as_str(), "<a>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn swap_greed(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::SwapGreed, yes)
    }

    /// `(?x)`: blanks and `#` comments in the pattern mean nothing, in brackets too.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("[a - c] + # letters").ignore_whitespace(true).build()?;
    /// assert!(regex.is_full_match("cab")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn ignore_whitespace(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::IgnoreWhitespace, yes)
    }

    /// `(?n)`: only named groups capture.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("(a)(?<second>b)").named_captures_only(true).build()?;
    /// assert_eq!(&regex.captures("ab")?.unwrap()[1], "b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn named_captures_only(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::NamedCapturesOnly, yes)
    }

    /// `(?J)`: several groups may have one name, which means the first of them that captured.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("(?<x>a)|(?<x>b)").duplicate_names(true).build()?;
    /// assert_eq!(&regex.captures("b")?.unwrap()["x"], "b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn duplicate_names(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::DuplicateNames, yes)
    }

    /// `(?w)`, which is on by default: `\b` is the word boundary of UAX #29. When it is off, `\b`
    /// lies between `\w` and anything else.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new(r"\bcan\b").default_word_boundaries(false).build()?;
    /// assert!(regex.is_match("can't")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn default_word_boundaries(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::DefaultWordBoundaries, yes)
    }

    /// `(?y{w})`: `\y` is a word boundary and not a cluster boundary.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new(r"a\y").word_segments(true).build()?;
    /// assert_eq!(regex.find("aa a")?.unwrap().start(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn word_segments(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::WordSegments, yes)
    }

    /// `(?D)`, `(?S)`, `(?W)` and `(?P)`: which built-in classes are restricted to ASCII.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new(r"\d").ascii_only(ucd_tables::AsciiOnly::DIGIT).build()?;
    /// assert!(regex.is_match("7")? && !regex.is_match("७")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn ascii_only(&mut self, classes: AsciiOnly) -> &mut Self {
        for (flag, class) in Options::ASCII_FLAGS {
            self.flag(flag, classes.contains(class));
        }
        self
    }

    /// Roughly the most bytes that compiling may use for instructions and sets. The default is
    /// 64 MiB. It also bounds the time that a [linear](crate::Regex::is_linear) pattern takes on each byte,
    /// so lower it for patterns that you do not trust.
    ///
    /// ```
    /// use ucd_regex::{ErrorKind, RegexBuilder};
    ///
    /// let error = RegexBuilder::new("(ab){9000}").size_limit(100_000).build().unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Limit);
    /// ```
    pub fn size_limit(&mut self, bytes: usize) -> &mut Self {
        self.limits.size = bytes;
        self
    }

    /// The most steps that one call may take, where all of an iterator counts as one call. A step is
    /// an instruction run or a byte read. The default is 50 million, and 200 more for each byte of
    /// the text.
    ///
    /// A [linear](crate::Regex::is_linear) pattern needs no budget, and is held to none.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new(r"(a+)+\1[^a]").step_limit(10_000).build()?;
    /// assert!(regex.is_match("aab")? && regex.is_match(&"a".repeat(40)).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn step_limit(&mut self, steps: u64) -> &mut Self {
        self.limits.steps = Some(steps);
        self
    }

    /// Roughly the most bytes that a search may hold for its open choices and calls. The default is
    /// 256 MiB.
    ///
    /// A [linear](crate::Regex::is_linear) pattern needs no budget, and is held to none.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("^(a(?1)?b)").memory_limit(10_000).build()?;
    /// assert!(regex.is_match("aabb")? && regex.is_match(&"a".repeat(10_000)).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn memory_limit(&mut self, bytes: usize) -> &mut Self {
        self.limits.memory = bytes;
        self
    }
}
