//! Parses the native syntax by recursive descent.
//!
//! This file has the parser's state and the outer grammar: alternation, concatenation and quantifiers.
//! The functions that recurse keep their frames small, so that the deepest nesting allowed fits on a
//! small stack.

mod bracket;
mod directive;
mod escape;
mod group;
mod multi_line;
mod property;
mod reference;

use std::collections::HashMap;
use std::ops::{Deref, DerefMut, Range};
use std::str::FromStr;

use ucd_tables::BuiltinClass;
use ucd_tables::binary::PATTERN_WHITE_SPACE;

use super::{Details, Flag, Literal, Node, NodeKind, Options, Pattern, Repetition, spelling};
use crate::cursor::{Counts, Cursor, QUANTIFIERS};
use crate::error::Result;
use crate::group_names::GroupNumbering;
use crate::{Error, ErrorKind, Greed, Verb, Warning, WarningKind, limits};

/// How the text of a pattern is laid out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layout {
    Plain,
    /// A multi-line literal, in which a line end is never text. It needs `(?x)`.
    MultiLine,
}

impl Pattern {
    /// Parses `pattern`. Properties and character names are resolved; references to groups are
    /// checked only when a `Regex` is built.
    ///
    /// # Errors
    /// If the pattern breaks the grammar, names an unknown property or character, is longer than
    /// 1 MiB, or nests deeper than 250.
    ///
    /// ```
    /// # mod ucd_regex { pub use ucd_syntax::{ast as syntax, *}; }
    /// # use ucd_regex::syntax::Pattern;
    /// assert!(Pattern::parse("a(*SKIP)b").is_ok());
    /// assert_eq!(Pattern::parse("a(b").unwrap_err().span(), 1..2);
    /// ```
    pub fn parse(pattern: &str) -> Result<Self, Error> {
        Self::parse_body(pattern, 0..pattern.len(), Options::default(), Layout::Plain)
    }

    /// Parses the `body` of `source`, with `options` in force. Spans count from the start of `source`.
    pub(crate) fn parse_body(
        source: &str,
        body: Range<usize>,
        options: Options,
        layout: Layout,
    ) -> Result<Self> {
        limits::check_length(source)?;
        let mut parser = Parser {
            cursor: Cursor::new(&source[..body.end], body.start),
            options,
            layout,
            groups: GroupNumbering::new(),
            names: HashMap::new(),
            leading_options_end: 0,
            warned_of_blank: false,
            table_scans: 0,
            warnings: Vec::new(),
        };
        parser.allow_leading_option();
        let root = parser.alternation(Numbering::Continue)?;
        parser.expect_end()?;
        let Parser { groups, table_scans, warnings, .. } = parser;
        Ok(Self { root, group_names: groups.finish().into(), table_scans, warnings })
    }
}

impl FromStr for Pattern {
    type Err = Error;

    fn from_str(pattern: &str) -> Result<Self> {
        Self::parse(pattern)
    }
}

struct Parser<'p> {
    cursor: Cursor<'p>,
    options: Options,
    layout: Layout,
    groups: GroupNumbering,
    names: HashMap<&'p str, NameUses>,
    /// The offset at which the next leading `(*…)` option would have to start.
    leading_options_end: usize,
    /// The number of property queries that read a whole table.
    table_scans: usize,
    /// Whether the latest pair of brackets already has a [`WarningKind::IgnoredInBrackets`].
    warned_of_blank: bool,
    warnings: Vec<Warning>,
}

/// How a group name has been used so far.
#[derive(Default)]
struct NameUses {
    /// The first group of this name, which may be a balancing group.
    first: Option<usize>,
    /// Whether a group other than a balancing one has the name.
    is_taken: bool,
    /// Whether a balancing group undoes the captures of this name.
    is_popped: bool,
}

impl<'p> Deref for Parser<'p> {
    type Target = Cursor<'p>;

    fn deref(&self) -> &Cursor<'p> {
        &self.cursor
    }
}

impl DerefMut for Parser<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.cursor
    }
}

/// How the branches of an alternation number their groups.
#[derive(Clone, Copy, PartialEq)]
enum Numbering {
    Continue,
    Reset,
}

impl<'p> Parser<'p> {
    /// Returns the text that the `\Q` before the cursor quotes, without consuming it.
    fn quoted(&self) -> &'p str {
        self.rest().split_once(r"\E").map_or(self.rest(), |(quoted, _)| quoted)
    }

    fn warn(&mut self, span: Range<usize>, kind: WarningKind) {
        self.warnings.push(Warning { span, kind });
    }

    fn node(&self, start: usize, kind: NodeKind) -> Node {
        Node { span: start..self.at, kind }
    }

    fn digit_run(&mut self) -> &'p str {
        self.take_while(|c| c.is_ascii_digit())
    }

    fn number(&mut self) -> Result<Option<u32>> {
        let start = self.at;
        match self.digit_run() {
            "" => Ok(None),
            digits => digits.parse().map(Some).map_err(|_| too_large(start..self.at)),
        }
    }

    /// Consumes a word that does not start with a digit, if one comes next.
    fn identifier(&mut self) -> Option<&'p str> {
        self.peek().filter(|&c| {
            BuiltinClass::Word.contains(c) && !BuiltinClass::Digit.class().contains(c)
        })?;
        Some(self.take_while(|c| BuiltinClass::Word.contains(c)))
    }

    fn name(&mut self) -> Result<&'p str> {
        self.identifier().ok_or_else(|| {
            self.error_here("expected a name: letters, digits and `_`, not starting with a digit")
        })
    }

    fn skip_spaces(&mut self) {
        self.take_while(|c| PATTERN_WHITE_SPACE.contains(c));
    }

    /// Skips what is ignored both inside and outside brackets: `\Q\E`, and under `(?x)` white space and `#`
    /// comments.
    fn skip_blanks(&mut self) {
        loop {
            let before = self.at;
            self.eat(r"\Q\E");
            if self.options.has(Flag::IgnoreWhitespace) {
                self.skip_spaces();
                if self.eat("#") {
                    self.take_while(|c| !BuiltinClass::VerticalSpace.contains(c));
                }
            }
            if self.at == before {
                return;
            }
        }
    }

    fn skip_trivia(&mut self) -> Result<()> {
        loop {
            self.skip_blanks();
            let start = self.at;
            if !self.eat("(?#") {
                return Ok(());
            }
            self.take_until(")", start)?;
        }
    }

    fn alternation(&mut self, numbering: Numbering) -> Result<Node> {
        let start = self.at;
        let branches = self.branches(numbering)?;
        Ok(self.one_or(start, branches, NodeKind::Alternation))
    }

    fn branches(&mut self, numbering: Numbering) -> Result<Vec<Node>> {
        let (first_group, mut highest_group) = (self.groups.last, self.groups.last);
        let mut branches = Vec::new();
        loop {
            branches.push(self.concatenation()?);
            highest_group = highest_group.max(self.groups.last);
            if !self.eat("|") {
                self.groups.last = highest_group;
                return Ok(branches);
            }
            if numbering == Numbering::Reset {
                self.groups.last = first_group;
            }
        }
    }

    fn one_or(&self, start: usize, nodes: Vec<Node>, many: fn(Vec<Node>) -> NodeKind) -> Node {
        match <[Node; 1]>::try_from(nodes) {
            Ok([only]) => only,
            Err(nodes) => self.node(start, many(nodes)),
        }
    }

    fn concatenation(&mut self) -> Result<Node> {
        let start = self.at;
        let mut items = Vec::new();
        loop {
            self.skip_trivia()?;
            let item_start = self.at;
            let kind = match self.peek() {
                None | Some('|' | ')') => {
                    return Ok(self.one_or(start, items, NodeKind::Concatenation));
                }
                Some('(') => self.group()?,
                Some('[') => self.bracket_or_property()?,
                Some(_) => self.atom()?,
            };
            self.push_quantified(item_start, kind, &mut items)?;
        }
    }

    /// Consumes an atom that has no parts, such as `.` or `\X`, if one comes next.
    fn simple_atom(&mut self) -> Option<NodeKind> {
        self.eat_from(spelling::ATOMS).map(|make| make())
    }

    fn atom(&mut self) -> Result<NodeKind> {
        let start = self.at;
        if self.counts()?.is_some() {
            return Err(self.nothing_to_repeat(start));
        }
        if self.looking_at("\\") {
            return self.escape();
        }
        let special =
            self.eat_from(spelling::ANCHORS).map(NodeKind::Anchor).or_else(|| self.simple_atom());
        Ok(special
            .unwrap_or_else(|| NodeKind::Literal(Literal::Char(self.bump().unwrap_or_default()))))
    }

    /// Adds an operand, with its quantifier if it has one.
    // Kept out of `concatenation`, whose frame is on the stack once for each level of nesting.
    #[inline(never)]
    fn push_quantified(
        &mut self,
        start: usize,
        kind: NodeKind,
        items: &mut Vec<Node>,
    ) -> Result<()> {
        let operand = self.node(start, kind);
        self.skip_trivia()?;
        let repeatable = match &operand.kind {
            NodeKind::Directive(directive) => {
                matches!(
                    directive.0,
                    Details::Callout(_) | Details::Verb { verb: Verb::Accept, .. }
                )
            }
            NodeKind::Options(_) => false,
            _ => true,
        };
        let Some((min, max)) = (if repeatable { self.counts()? } else { None }) else {
            items.push(operand);
            return Ok(());
        };
        let counts_end = self.at;
        self.skip_trivia()?;
        let suffix = self.eat_from(&[("?", Greed::Lazy), ("+", Greed::Possessive)]);
        let span = start..if suffix.is_some() { self.at } else { counts_end };
        let repetition = Repetition { operand, min, max, greed: suffix.unwrap_or(Greed::Greedy) };
        items.push(Node { span, kind: NodeKind::Repetition(Box::new(repetition)) });
        Ok(())
    }

    /// Consumes a quantifier, if one comes next, and returns its bounds.
    fn counts(&mut self) -> Result<Option<Counts>> {
        let start = self.at;
        if !self.eat("{") {
            return Ok(self.eat_from(QUANTIFIERS));
        }
        let low = self.spaced_digits();
        let high = if self.eat(",") { self.spaced_digits() } else { low };
        if low.is_empty() && high.is_empty() || !self.eat("}") {
            self.at = start;
            return Ok(None);
        }
        let bound = |digits: &str| match digits {
            "" => Ok(None),
            _ => digits.parse::<u32>().map(Some).map_err(|_| too_large(start..self.at)),
        };
        let (min, max) = (bound(low)?.unwrap_or(0), bound(high)?);
        self.check_counts((min, max), start)?;
        Ok(Some((min, max)))
    }

    fn spaced_digits(&mut self) -> &'p str {
        self.skip_spaces();
        let digits = self.digit_run();
        self.skip_spaces();
        digits
    }
}

fn too_large(span: Range<usize>) -> Error {
    Error::new(
        ErrorKind::Limit,
        span,
        format_args!("this number is too large; the limit is {}", u32::MAX),
    )
}
