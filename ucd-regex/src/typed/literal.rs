//! The `regex!` macro. `ucd-macros` does its work.

/// Checks a regex at compile time, and turns its named groups into the fields of a struct.
///
/// ```
/// use ucd_regex::regex;
///
/// let date = regex!(r"(?<year>\d{4})-(?<month>\d\d)(?:-(?<day>\d\d))?");
/// let found = date.captures("on 2026-12").unwrap();
/// assert_eq!((found.year, found.day), ("2026", None));
/// assert_eq!(found.into_tuple(), ("2026-12", "2026", "12", None));
///
/// let twice = regex!(r"(?<word>\w+) \k<word>");
/// assert!(twice.is_match("the the")?);
/// # Ok::<(), ucd_regex::SearchError>(())
/// ```
///
/// The macro returns a `&'static` [`typed::LinearRegex`](crate::typed::LinearRegex), whose searches cannot
/// fail, if the pattern [is linear](crate::Regex::is_linear), and otherwise a `&'static`
/// [`typed::Regex`](crate::typed::Regex). The pattern is compiled once, on first use, so the macro is cheap
/// inside a loop. It needs the `macros` feature.
///
/// The name of a [`Syntax`](crate::Syntax) may come before the pattern, and its
/// [flags](crate::RegexBuilder::flags) after it:
///
/// ```
/// # use ucd_regex::regex;
/// assert_eq!(regex!(java, r"\p{Lower}++").find("café")?.unwrap().as_str(), "caf");
/// assert!(regex!(js, r"^\p{Lu}$", "iu").is_match("é"));
/// # Ok::<(), ucd_regex::SearchError>(())
/// ```
///
/// The second form declares a `static`, and names the struct of its captures:
///
/// ```
/// ucd_regex::regex! {
///     /// A time of day.
///     pub static TIME: Time = r"(?<hour>\d\d):(?<minute>\d\d)";
/// }
///
/// let Time { hour, minute, .. } = TIME.captures("at 09:30").unwrap();
/// assert_eq!((hour, minute), ("09", "30"));
/// ```
///
/// # The captures
///
/// Each named group is a field, and a keyword becomes a raw identifier, such as `r#type`. The struct is
/// `Clone`, `Debug` and `Eq`, and has these methods:
///
/// | Method | Returns |
/// |---|---|
/// | `into_tuple()` | the text of the whole match, and then of every group, named or not |
/// | `get_match()` | the whole [`Match`](crate::Match) |
/// | `as_captures()` | the untyped [`Captures`](crate::Captures), with the offsets of each group |
///
/// A group is a `&str` if every match must set it, and otherwise an `Option<&str>`. It is optional if it is
/// inside an alternation, a repetition whose minimum is 0, a negative lookaround, an absent function or a
/// conditional; if another group shares its name or number; or if the pattern has `(*ACCEPT)` or a balancing
/// group. No later release will change a pattern's types.
///
/// # Multi-line patterns
///
/// A string that begins with a newline is parsed under `(?x)`, and its closing quote must be on a line of its
/// own. In such a string `(?-x)` is an error, `(?-x:…)` and `\Q…\E` cannot span lines, and a backslash before
/// a newline matches a line feed.
///
/// ```
/// let setting = ucd_regex::regex!(r"
///     (?<key> \w+ ) \s* = \s*  # whitespace and comments are ignored
///     (?<value> .* )
/// ");
/// assert_eq!(setting.captures("größe = 42").unwrap().value, "42");
/// ```
///
/// # Compile errors
///
/// Any error of [`Regex::new`](crate::Regex::new) is a compile error, with the same message and a caret under
/// the place:
///
/// ```compile_fail
/// ucd_regex::regex!(r"\p{sc=Greak}");
/// ```
///
/// So is a group name that cannot be a field:
///
/// ```compile_fail
/// ucd_regex::regex!(r"(?<self>\w+)");
/// ```
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! regex {
    ($($input:tt)*) => {
        $crate::typed::expansion::expand_regex! { $crate; $($input)* }
    };
}
