//! A pattern with its options and limits. `build` and `build_linear` are beside the types that they return.

use ucd_tables::AsciiOnly;

use crate::callout::UserHook;
use crate::syntax::Flag;
use crate::{Callout, CalloutAction, Error, Haystack, Level, Syntax};
use ucd_engine::{Engine, Limits};
use ucd_syntax::ast::Options;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::read::{Notation, Reader};
use ucd_syntax::tree::Tree;

/// A builder for a [`Regex`](crate::Regex) with non-default options or limits.
///
/// An option set here acts like an inline flag at the start of the pattern, so the pattern can override it.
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
    pub(crate) reader: Reader,
    pub(crate) flags: String,
    pub(crate) options: Options,
    /// The options that the caller set explicitly, on or off. A composed pattern does not override these.
    pub(crate) chosen: Vec<Flag>,
    pub(crate) limits: Limits,
    pub(crate) hook: Option<UserHook>,
}

impl RegexBuilder {
    /// Creates a builder for `pattern`, with the defaults of [`Regex::new`](crate::Regex::new).
    ///
    /// ```
    /// assert!(ucd_regex::RegexBuilder::new("é").build()?.is_match("e\u{301}")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(pattern: &str) -> Self {
        Self {
            pattern: pattern.into(),
            reader: Reader::default(),
            flags: String::new(),
            options: Options::default(),
            chosen: Vec::new(),
            limits: Limits::default(),
            hook: None,
        }
    }

    /// Creates a builder with the defaults for searching an `H`.
    pub(crate) fn for_text<H: Haystack + ?Sized>(pattern: &str) -> Self {
        let builder = Self::new(pattern);
        Self {
            options: if H::IS_BYTES { builder.options.for_bytes() } else { builder.options },
            ..builder
        }
    }

    /// Sets the syntax that the pattern is written in. The default is [`Syntax::Native`].
    ///
    /// In another engine's syntax, each option of this builder turns on that engine's equivalent flag, and
    /// building fails if there is none. Those syntaxes always match scalar values and use their own `\b`, so
    /// they ignore [`level`](Self::level) and [`default_word_boundaries`](Self::default_word_boundaries). The
    /// exception is [`Level::Byte`], which is the `regex` crate's `unicode(false)`.
    ///
    /// ```
    /// use ucd_regex::{RegexBuilder, Syntax};
    ///
    /// let regex = RegexBuilder::new(r"\p{Lower}++").syntax(Syntax::Java).build()?;
    /// assert_eq!(regex.find("café")?.unwrap().as_str(), "caf");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    // Inlined, so that a program which names one syntax links no other's reader.
    #[inline(always)]
    pub fn syntax(&mut self, syntax: Syntax) -> &mut Self {
        self.reader = Reader::of(syntax);
        self
    }

    /// Sets flags by their letters in the chosen [`Syntax`], such as the `iu` of JavaScript's `/…/iu`.
    ///
    /// They are applied after the other options. An unknown letter makes [`build`](Self::build) fail.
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

    /// Sets the function that is called at each callout, such as `(?C1)` or `(*name{argument})`.
    ///
    /// A pattern with callouts runs without optimizations, so `hook` is called every time a plain
    /// backtracking matcher would reach one. Without a hook, `(?C…)` does nothing, and a callout with a name
    /// or code is an error. Code in a pattern is never executed.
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

    /// Parses the pattern to its semantic tree, before any optimization.
    pub(crate) fn tree(&self) -> Result<Tree, Error> {
        self.tree_within(&mut SizeBudget::new(self.limits.size))
    }

    /// Parses the pattern to its semantic tree, charging the memory to `budget`.
    pub(crate) fn tree_within(&self, budget: &mut SizeBudget) -> Result<Tree, Error> {
        let notation = Notation { reader: self.reader, flags: &self.flags, options: self.options };
        ucd_syntax::read::pattern(&self.pattern, notation, budget, ucd_engine::compile_wildcard)
    }

    /// Compiles `tree`, which is this pattern's, with what parsing has left of `budget`.
    pub(crate) fn engine_within(
        &self,
        tree: Tree,
        budget: &mut SizeBudget,
    ) -> Result<Engine, Error> {
        let hook = self.hook.as_ref().map(|hook| hook.for_groups(&tree.names));
        Engine::new(tree, self.limits, hook, budget)
    }

    pub(crate) fn flag(&mut self, flag: Flag, yes: bool) -> &mut Self {
        self.options.set(flag, yes);
        self.chosen.retain(|&other| other != flag);
        self.chosen.push(flag);
        self
    }

    /// Sets what one character is: a grapheme cluster (`(?X)`, the default) or a scalar value (`(?u)`). Only
    /// the [`bytes`](crate::bytes) API accepts a byte (`(?b)`).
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

    /// Matches case-insensitively, by simple case folding: the `(?i)` flag.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("σίσυφος").case_insensitive(true).build()?;
    /// assert!(regex.is_match("ΣΊΣΥΦΟΣ")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn case_insensitive(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::CaseInsensitive, yes)
    }

    /// Makes `^` and `$` also match at the start and end of each line: the `(?m)` flag.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("^b$").multi_line(true).build()?;
    /// assert!(regex.is_match("a\r\nb\u{2028}c")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn multi_line(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::MultiLine, yes)
    }

    /// Makes `.` also match a line terminator: the `(?s)` flag.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("a.b").dot_matches_new_line(true).build()?;
    /// assert!(regex.is_match("a\r\nb")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn dot_matches_new_line(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::DotMatchesNewLine, yes)
    }

    /// Makes quantifiers lazy, and greedy when followed by `?`: the `(?U)` flag.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("<.+>").swap_greed(true).build()?;
    /// assert_eq!(regex.find("<a><b>")?.unwrap().as_str(), "<a>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn swap_greed(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::SwapGreed, yes)
    }

    /// Ignores whitespace and `#` comments in the pattern, even inside brackets: the `(?x)` flag.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("[a - c] + # letters").ignore_whitespace(true).build()?;
    /// assert!(regex.is_full_match("cab")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn ignore_whitespace(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::IgnoreWhitespace, yes)
    }

    /// Makes unnamed groups non-capturing: the `(?n)` flag.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("(a)(?<second>b)").named_captures_only(true).build()?;
    /// assert_eq!(&regex.captures("ab")?.unwrap()[1], "b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn named_captures_only(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::NamedCapturesOnly, yes)
    }

    /// Lets several groups share a name: the `(?J)` flag. The name refers to the first of them that captured.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("(?<x>a)|(?<x>b)").duplicate_names(true).build()?;
    /// assert_eq!(&regex.captures("b")?.unwrap()["x"], "b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn duplicate_names(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::DuplicateNames, yes)
    }

    /// Makes `\b` the default word boundary of UAX #29: the `(?w)` flag, which is on by default. When it is
    /// off, `\b` matches between `\w` and anything else, as in most engines.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new(r"\bcan\b").default_word_boundaries(false).build()?;
    /// assert!(regex.is_match("can't")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn default_word_boundaries(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::DefaultWordBoundaries, yes)
    }

    /// Makes `\y` match at word boundaries instead of grapheme cluster boundaries: the `(?y{w})` flag.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new(r"a\y").word_segments(true).build()?;
    /// assert_eq!(regex.find("aa a")?.unwrap().start(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn word_segments(&mut self, yes: bool) -> &mut Self {
        self.flag(Flag::WordSegments, yes)
    }

    /// Restricts `\d`, `\s`, `\w` or the POSIX classes to ASCII: the `(?D)`, `(?S)`, `(?W)` and `(?P)` flags.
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

    /// Sets the approximate limit, in bytes, on the compiled pattern together with the
    /// [cache](Self::cache_limit) of one thread. The default is 64 MiB.
    ///
    /// This also bounds the time that a [linear](crate::Regex::is_linear) pattern spends on each byte of
    /// text, so lower it for untrusted patterns.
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

    /// Sets the approximate limit, in bytes, on the tables that each thread fills as it searches.
    ///
    /// The default is 2 MiB, and more for a long pattern or a set. The cache also stays within what the
    /// pattern leaves of the [size limit](Self::size_limit). It never changes a result: a search whose cache
    /// keeps filling goes on with a slower matcher, and one with a limit of 0 has no cache at all.
    ///
    /// ```
    /// let regex = ucd_regex::RegexBuilder::new("[a-m].{14}[n-z]").cache_limit(32 << 20).build()?;
    /// assert!(regex.is_match("a pattern of many states")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn cache_limit(&mut self, bytes: usize) -> &mut Self {
        self.limits.cache = Some(bytes);
        self
    }

    /// Sets how many steps one call, or one whole iterator, may take before it fails with
    /// [`StepLimit`](crate::SearchErrorKind::StepLimit).
    ///
    /// A step is one instruction executed, or a few bytes read. The default is a billion, which take a few
    /// seconds, plus 200 for each byte of the text. By default a search also stops when the attempt at one
    /// start has taken 50 million of that billion and has backtracked 10 million times. A value given here
    /// replaces all of that. The limit does not apply to a [linear](crate::Regex::is_linear) pattern.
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

    /// Sets the approximate limit, in bytes, on the backtracking stack of one search. The default is 256 MiB.
    ///
    /// The limit does not apply to a [linear](crate::Regex::is_linear) pattern.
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
