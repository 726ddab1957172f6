//! Parses bracketed classes.

use ucd_tables::CategoryGroup;

use super::{Layout, Parser, Result};
use crate::ast::{Bracket, ClassRange, Flag, Literal, Node, NodeKind, SetOperator, spelling};
use crate::unclosed::{Spacing, unclosed_bracket};
use crate::{Error, WarningKind};

impl Parser<'_> {
    /// Parses the bracketed class or the `[:name:]` that starts at the cursor.
    pub(super) fn bracket_or_property(&mut self) -> Result<NodeKind> {
        if self.at_posix_property() {
            return self.posix_property();
        }
        let start = self.at;
        self.descend(start)?;
        self.bump();
        let mut bracket =
            Box::new(Bracket { negated: false, members: Vec::new(), operations: Vec::new() });
        let negated = self.eat("^");
        self.warned_of_blank = false;
        while self.advance_to_member(start, &mut bracket)? {
            let members =
                bracket.operations.last_mut().map_or(&mut bracket.members, |(_, members)| members);
            let member_start = self.at;
            if !self.in_quote && self.looking_at("[") {
                let kind = self.bracket_or_property()?;
                members.push(self.node(member_start, kind));
            } else {
                self.push_member(members)?;
            }
        }
        if negated && bracket.may_hold_strings() {
            return Err(self.error(
                start,
                "a class that may hold strings cannot be negated; use `--` or `(?!…)`",
            ));
        }
        bracket.negated = negated;
        self.ascend();
        Ok(NodeKind::Bracket(bracket))
    }

    /// Consumes white space and set operators up to the next member. Returns `false` once it has consumed
    /// the closing `]`.
    #[inline(never)]
    fn advance_to_member(&mut self, start: usize, bracket: &mut Bracket) -> Result<bool> {
        loop {
            self.skip_to_token()?;
            if self.peek().is_none() {
                let spacing =
                    self.options.has(Flag::IgnoreWhitespace).then_some(Spacing::BlanksAndComments);
                return Err(unclosed_bracket(self.text, start, spacing));
            }
            if self.in_quote {
                return Ok(true);
            }
            let token = self.at;
            let operand_is_empty = bracket
                .operations
                .last()
                .map_or(&bracket.members, |(_, members)| members)
                .is_empty();
            let operator = match self.eat_from(spelling::OPERATORS) {
                None if !operand_is_empty && self.eat_dotnet_subtraction() => {
                    Some(SetOperator::Difference)
                }
                None if bracket.members.is_empty() || !self.eat("]") => return Ok(true),
                operator => operator,
            };
            if operand_is_empty {
                let message = "a set operator needs members on both sides; escape its characters to match them";
                return Err(self.error(token, message));
            }
            match operator {
                Some(operator) => bracket.operations.push((operator, Vec::new())),
                None => return Ok(false),
            }
        }
    }

    /// Skips blanks and the delimiters of quotes.
    fn skip_to_token(&mut self) -> Result<()> {
        loop {
            if self.in_quote && !self.eat(r"\E") {
                return Ok(());
            }
            self.skip_blanks_in_brackets();
            let start = self.at;
            self.in_quote = self.eat(r"\Q");
            if !self.in_quote {
                return Ok(());
            }
            self.check_quote_lines(start..self.at + self.quoted().len())?;
        }
    }

    /// Skips what `(?x)` ignores, and warns about the first such place in each pair of brackets.
    fn skip_blanks_in_brackets(&mut self) {
        while self.eat(r"\Q\E") {}
        let start = self.at;
        self.skip_blanks();
        let is_meant = self.layout == Layout::MultiLine || self.options.expects_spaced_brackets();
        if self.at > start && !is_meant && !std::mem::replace(&mut self.warned_of_blank, true) {
            self.warn(start..self.at, WarningKind::IgnoredInBrackets);
        }
    }

    fn eat_dotnet_subtraction(&mut self) -> bool {
        let start = self.at;
        if self.eat("-") {
            self.skip_blanks_in_brackets();
            if self.looking_at("[") && !self.at_posix_property() {
                self.warn(start..start + 1, WarningKind::ClassSubtraction);
                return true;
            }
        }
        self.at = start;
        false
    }

    fn at_operator(&self) -> bool {
        spelling::OPERATORS.iter().any(|(spelling, _)| self.looking_at(spelling))
    }

    /// Adds a member other than a nested class.
    #[inline(never)]
    fn push_member(&mut self, members: &mut Vec<Node>) -> Result<()> {
        let start = self.at;
        let mut kind = self.simple_member()?;
        if let NodeKind::Literal(first) = &kind
            && let Some(low) = first.code_point()
            && let Some(last) = self.range_end()?
        {
            if last.code_point() < Some(low) {
                let remedy = match char::from_u32(low) {
                    None => "write a surrogate pair as one scalar, as in `\\u{1F600}`",
                    Some(c) if CategoryGroup::Mark.class().contains(c) => {
                        "write each end as one precomposed scalar, or use `(?u)`"
                    }
                    Some(_) => "put the lower first",
                };
                return Err(self.error(
                    start,
                    format_args!("the ends of this range are out of order; {remedy}"),
                ));
            }
            kind = NodeKind::Range(Box::new(ClassRange { first: first.clone(), last }));
        }
        if let Some(Node { kind: NodeKind::Literal(Literal::CodePoint(0xD800..=0xDBFF)), span }) =
            members.last()
            && let NodeKind::Literal(Literal::CodePoint(0xDC00..=0xDFFF)) = kind
        {
            self.warn(span.start..self.at, WarningKind::SurrogatePair);
        }
        members.push(self.node(start, kind));
        Ok(())
    }

    /// Consumes `-` and the upper end of a range, if they come next.
    fn range_end(&mut self) -> Result<Option<Literal>> {
        let before = (self.at, self.in_quote);
        self.skip_to_token()?;
        if !self.in_quote && !self.at_operator() && self.eat("-") {
            self.skip_to_token()?;
            let ends_operand =
                !self.in_quote && (self.at_operator() || matches!(self.peek(), Some('[' | ']')));
            if !ends_operand
                && self.peek().is_some()
                && let NodeKind::Literal(last) = self.simple_member()?
                && last.code_point().is_some()
            {
                return Ok(Some(last));
            }
        }
        (self.at, self.in_quote) = before;
        Ok(None)
    }

    fn simple_member(&mut self) -> Result<NodeKind> {
        let start = self.at;
        if self.in_quote || !self.looking_at("\\") {
            return Ok(NodeKind::Literal(Literal::Char(self.bump().unwrap_or_default())));
        }
        if self.eat(r"\q{") {
            return self.strings(start);
        }
        match self.member_escape()? {
            NodeKind::Literal(Literal::Sequence(_)) => Err(self.error(
                start,
                r"a sequence of scalars cannot stand in brackets; put it inside `\q{…}`",
            )),
            kind => Ok(kind),
        }
    }

    /// Parses the rest of the `\q{…}` that opens at `start`.
    fn strings(&mut self, start: usize) -> Result<NodeKind> {
        let (mut strings, mut current) = (Vec::new(), String::new());
        loop {
            self.skip_to_token()?;
            let item = self.at;
            match self.peek() {
                None => {
                    return Err(Error::syntax(start..start + 3, "this is never closed; add `}`"));
                }
                Some(end @ ('|' | '}')) if !self.in_quote => {
                    self.bump();
                    strings.push(std::mem::take(&mut current));
                    if end == '}' {
                        return Ok(NodeKind::Strings(strings));
                    }
                }
                Some('\\') if !self.in_quote => {
                    let escape = self.member_escape()?;
                    let text = if let NodeKind::Literal(literal) = &escape {
                        literal.text()
                    } else {
                        None
                    };
                    current += &text.ok_or_else(|| {
                        self.error(
                            item,
                            r"`\q{…}` holds only literal scalars; move this outside it",
                        )
                    })?;
                }
                Some(_) => current.extend(self.bump()),
            }
        }
    }
}
