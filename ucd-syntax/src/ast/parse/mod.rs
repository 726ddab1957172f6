//! The parser's state and cursor, and the outer grammar: alternation, concatenation, quantifiers.

mod bracket;
mod directive;
mod escape;
mod group;
mod multi_line;
mod property;
mod reference;

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use ucd_tables::BuiltinClass;
use ucd_tables::binary::PATTERN_WHITE_SPACE;

use self::multi_line::Layout;
use super::directive_tree::{Details, Verb};
use super::{Flag, Greed, Literal, Node, NodeKind, Pattern, Repetition, Warning, spelling};
use crate::ast::Options;
use crate::{Error, ErrorKind, GroupNames, WarningKind, limits};

type Result<T> = std::result::Result<T, Error>;

pub(super) fn pattern(text: &str, options: Options) -> Result<Pattern> {
    parse(text, 0..text.len(), options, Layout::Plain)
}

impl Pattern {
    /// Parses only the `body` of `source`. Spans count from the start of `source`.
    pub(crate) fn parse_body(source: &str, body: Range<usize>, options: Options) -> Result<Self> {
        parse(source, body, options, Layout::Plain)
    }

    /// The same for a multi-line literal, whose `options` must include `x`.
    pub(crate) fn parse_lines(literal: &str, body: Range<usize>, options: Options) -> Result<Self> {
        parse(literal, body, options, Layout::MultiLine)
    }
}

fn parse(source: &str, body: Range<usize>, options: Options, layout: Layout) -> Result<Pattern> {
    limits::check_length(source)?;
    let text = &source[..body.end];
    let mut parser = Parser {
        text,
        at: body.start,
        options,
        layout,
        depth: 0,
        last_group: 0,
        group_names: vec![None],
        shares_numbers: false,
        names_seen: HashSet::new(),
        first_numbers: HashMap::new(),
        popped_names: HashSet::new(),
        leading_options_end: 0,
        in_quote: false,
        warned_of_blank: false,
        table_scans: 0,
        warnings: Vec::new(),
    };
    parser.allow_leading_option();
    let root = parser.alternation(Numbering::Continue)?;
    if parser.at < text.len() {
        return Err(Error::syntax(
            parser.at..parser.at + 1,
            r"this `)` closes no group; write `\)` for the character",
        ));
    }
    Ok(Pattern {
        root,
        group_names: GroupNames::new(parser.group_names).into(),
        shares_numbers: parser.shares_numbers,
        table_scans: parser.table_scans,
        warnings: parser.warnings,
    })
}

struct Parser<'p> {
    text: &'p str,
    at: usize,
    options: Options,
    layout: Layout,
    depth: usize,
    /// The number of the group opened last, which a branch reset winds back.
    last_group: usize,
    group_names: Vec<Option<String>>,
    shares_numbers: bool,
    names_seen: HashSet<&'p str>,
    /// The first group of each name, balancing groups included.
    first_numbers: HashMap<&'p str, usize>,
    /// The names whose captures a balancing group undoes.
    popped_names: HashSet<&'p str>,
    /// Where the next leading `(*…)` option would have to start.
    leading_options_end: usize,
    /// Whether a `\Q` inside brackets is still open.
    in_quote: bool,
    table_scans: usize,
    /// Whether the latest brackets have drawn [`WarningKind::IgnoredInBrackets`].
    warned_of_blank: bool,
    warnings: Vec<Warning>,
}

/// How the branches of an alternation number their groups.
#[derive(Clone, Copy, PartialEq)]
enum Numbering {
    Continue,
    Reset,
}

impl<'p> Parser<'p> {
    fn rest(&self) -> &'p str {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    fn bump(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.at += c.len_utf8())
    }

    fn looking_at(&self, prefix: &str) -> bool {
        // Most prefixes are one or two bytes, and a call to compare memory would cost more than they do.
        let mut rest = self.text.as_bytes()[self.at..].iter();
        prefix.as_bytes().iter().all(|byte| rest.next() == Some(byte))
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.looking_at(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    fn eat_from<T: Clone>(&mut self, table: &[(&str, T)]) -> Option<T> {
        table.iter().find(|(spelling, _)| self.eat(spelling)).map(|(_, value)| value.clone())
    }

    fn take_while(&mut self, mut wanted: impl FnMut(char) -> bool) -> &'p str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// Takes the text before `closer`, and `closer` too. The construct began at `start`.
    fn take_until(&mut self, closer: &str, start: usize) -> Result<&'p str> {
        let Some((taken, _)) = self.rest().split_once(closer) else {
            return Err(self.error(start, format_args!("this is never closed; add `{closer}`")));
        };
        self.at += taken.len() + closer.len();
        Ok(taken)
    }

    /// What the `\Q` just taken quotes. The cursor stays put.
    fn quoted(&self) -> &'p str {
        self.rest().split_once(r"\E").map_or(self.rest(), |(quoted, _)| quoted)
    }

    fn expect(&mut self, wanted: &str) -> Result<()> {
        if self.eat(wanted) {
            Ok(())
        } else {
            Err(self.error_here(format_args!("expected `{wanted}` here")))
        }
    }

    /// A syntax error about everything from `start` to the cursor.
    fn error(&self, start: usize, message: impl std::fmt::Display) -> Error {
        Error::syntax(start..self.at, message)
    }

    /// A syntax error about the next character.
    fn error_here(&self, message: impl std::fmt::Display) -> Error {
        Error::syntax(self.at..self.at + self.peek().map_or(0, char::len_utf8), message)
    }

    fn warn(&mut self, span: Range<usize>, kind: WarningKind) {
        self.warnings.push(Warning { span, kind });
    }

    fn node(&self, start: usize, kind: NodeKind) -> Node {
        Node { span: start..self.at, kind }
    }

    fn digits(&mut self) -> &'p str {
        self.take_while(|c| c.is_ascii_digit())
    }

    fn number(&mut self) -> Result<Option<u32>> {
        let start = self.at;
        match self.digits() {
            "" => Ok(None),
            digits => digits.parse().map(Some).map_err(|_| too_large(start..self.at)),
        }
    }

    /// A word that does not start with a digit, or nothing.
    fn identifier(&mut self) -> Option<&'p str> {
        self.peek()
            .filter(|&c| BuiltinClass::Word.contains(c) && !BuiltinClass::Digit.contains(c))?;
        Some(self.take_while(|c| BuiltinClass::Word.contains(c)))
    }

    fn name(&mut self) -> Result<&'p str> {
        self.identifier().ok_or_else(|| {
            self.error_here("expected a name: letters, digits and `_`, not starting with a digit")
        })
    }

    /// Goes one level deeper, for the group or bracket that opens at `start`.
    fn descend(&mut self, start: usize) -> Result<()> {
        self.depth += 1;
        if self.depth <= limits::NESTING {
            return Ok(());
        }
        let message = format!(
            "groups and brackets nest more than {} deep; flatten the pattern",
            limits::NESTING
        );
        Err(Error::new(ErrorKind::Limit, start..start + 1, message))
    }

    fn skip_spaces(&mut self) {
        self.take_while(|c| PATTERN_WHITE_SPACE.contains(c));
    }

    /// Skips what means nothing both inside and outside brackets.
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
        let (first_group, mut highest_group) = (self.last_group, self.last_group);
        let mut branches = Vec::new();
        loop {
            branches.push(self.concatenation()?);
            highest_group = highest_group.max(self.last_group);
            if !self.eat("|") {
                self.last_group = highest_group;
                return Ok(branches);
            }
            if numbering == Numbering::Reset {
                self.last_group = first_group;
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

    fn atom(&mut self) -> Result<NodeKind> {
        let start = self.at;
        if self.amount()?.is_some() {
            let message = "this quantifier has nothing to repeat; escape it, or put what it repeats in `(?:…)`";
            return Err(self.error(start, message));
        }
        if self.looking_at("\\") {
            return self.escape();
        }
        let special = self
            .eat_from(spelling::ANCHORS)
            .map(NodeKind::Anchor)
            .or_else(|| self.eat_from(spelling::ATOMS));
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
        let Some((min, max)) = (if repeatable { self.amount()? } else { None }) else {
            items.push(operand);
            return Ok(());
        };
        let amount_end = self.at;
        self.skip_trivia()?;
        let suffix = self.eat_from(&[("?", Greed::Lazy), ("+", Greed::Possessive)]);
        let span = start..if suffix.is_some() { self.at } else { amount_end };
        let repetition = Repetition { operand, min, max, greed: suffix.unwrap_or(Greed::Greedy) };
        items.push(Node { span, kind: NodeKind::Repetition(Box::new(repetition)) });
        Ok(())
    }

    /// The bounds of the quantifier at the cursor, which stays put if there is none.
    fn amount(&mut self) -> Result<Option<(u32, Option<u32>)>> {
        let start = self.at;
        if !self.eat("{") {
            return Ok(self.eat_from(&[("?", (0, Some(1))), ("*", (0, None)), ("+", (1, None))]));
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
        if max.is_some_and(|max| max < min) {
            return Err(self.error(
                start,
                "the bounds of this quantifier are out of order; put the smaller first",
            ));
        }
        Ok(Some((min, max)))
    }

    fn spaced_digits(&mut self) -> &'p str {
        self.skip_spaces();
        let digits = self.digits();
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
