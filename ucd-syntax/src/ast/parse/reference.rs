//! Parses references to groups: backreferences, calls and the conditions that are not patterns.

use super::{Parser, Result};
use crate::ast::{Condition, NodeKind, Reference, Target};

impl Parser<'_> {
    /// Parses `\1`, `\g…` or `\k…`, if one is at the cursor.
    pub(super) fn reference_escape(&mut self) -> Result<Option<NodeKind>> {
        let start = self.at;
        if let Some(closer) = self.eat_from(&[(r"\g<", ">"), (r"\g'", "'")]) {
            return self.closed_reference(closer).map(|reference| Some(NodeKind::Call(reference)));
        }
        let reference = if let Some(closer) =
            self.eat_from(&[(r"\g{", "}"), (r"\k{", "}"), (r"\k<", ">"), (r"\k'", "'")])
        {
            self.closed_reference(closer)?
        } else if self.eat(r"\g") {
            let target = self.numbered_target()?.ok_or_else(|| {
                self.error(start, r"expected a group, as in `\g{1}` or `\g<name>`")
            })?;
            Box::new(Reference { target, recursion_level: None })
        } else if self.eat(r"\k") {
            return Err(self.error(start, r"expected a group, as in `\k<name>`"));
        } else if matches!(self.rest().as_bytes(), [b'\\', b'1'..=b'9', ..]) {
            self.bump();
            Box::new(Reference {
                target: Target::Number(self.number()?.unwrap_or(0) as usize),
                recursion_level: None,
            })
        } else {
            return Ok(None);
        };
        Ok(Some(NodeKind::Backreference(reference)))
    }

    /// Parses a reference such as `(?P=name)`, `(?&name)`, `(?R)` or `(?1)`, from after its parenthesis.
    pub(super) fn parenthesised_reference(&mut self) -> Result<Option<NodeKind>> {
        if self.eat("?P=") {
            return self
                .closed_reference(")")
                .map(|reference| Some(NodeKind::Backreference(reference)));
        }
        if self.eat("?R)") {
            return Ok(Some(NodeKind::Call(Box::new(Reference {
                target: Target::Number(0),
                recursion_level: None,
            }))));
        }
        let numbered = matches!(
            self.rest().as_bytes(),
            [b'?', b'0'..=b'9', ..] | [b'?', b'+' | b'-', b'0'..=b'9', ..]
        );
        if self.eat("?P>") || self.eat("?&") || numbered && self.eat("?") {
            return self.closed_reference(")").map(|reference| Some(NodeKind::Call(reference)));
        }
        Ok(None)
    }

    /// Parses a condition that is not a pattern, with its parentheses, if one comes next.
    pub(super) fn known_condition(&mut self) -> Result<Option<Condition>> {
        let start = self.at;
        self.bump();
        let condition = if self.eat("DEFINE") {
            Some(Condition::Define)
        } else if let Some(or_later) = self.eat_from(&[("VERSION>=", true), ("VERSION=", false)]) {
            let (major, minor) = self.version()?;
            Some(Condition::Version { major, minor, or_later })
        } else if self.eat("R&") {
            self.reference()?.map(Condition::InCall)
        } else if self.eat("R") {
            Some(self.numbered_reference()?.map_or(Condition::InAnyCall, Condition::InCall))
        } else if let Some(closer) = self.eat_from(&[("<", ">"), ("'", "'")]) {
            self.reference()?.filter(|_| self.eat(closer)).map(Condition::Captured)
        } else {
            self.numbered_reference()?.map(Condition::Captured)
        };
        if condition.is_some() && self.eat(")") {
            return Ok(condition);
        }
        self.at = start;
        Ok(None)
    }

    fn version(&mut self) -> Result<(u32, u32)> {
        let start = self.at;
        let major = self.number()?;
        let fraction = if self.eat(".") { self.digit_run() } else { "0" };
        // As in PCRE2 before 10.47, 10.4 is 10.40.
        let minor = match fraction.len() {
            1 => fraction.parse().ok().map(|tenths: u32| tenths * 10),
            2 => fraction.parse().ok(),
            _ => None,
        };
        major.zip(minor).ok_or_else(|| self.error(start, "expected a version, as in `10.42`"))
    }

    fn closed_reference(&mut self, closer: &str) -> Result<Box<Reference>> {
        let reference = self
            .reference()?
            .ok_or_else(|| self.error_here("expected the name or number of a group"))?;
        self.expect(closer)?;
        Ok(Box::new(reference))
    }

    fn reference(&mut self) -> Result<Option<Reference>> {
        match self.identifier() {
            Some(name) => Ok(Some(Reference {
                target: Target::Name(name.into()),
                recursion_level: self.signed_number()?,
            })),
            None => self.numbered_reference(),
        }
    }

    fn numbered_reference(&mut self) -> Result<Option<Reference>> {
        let Some(target) = self.numbered_target()? else { return Ok(None) };
        Ok(Some(Reference { target, recursion_level: self.signed_number()? }))
    }

    fn numbered_target(&mut self) -> Result<Option<Target>> {
        let start = self.at;
        let Some(offset) = self.signed_number()? else {
            return Ok(self.number()?.map(|number| Target::Number(number as usize)));
        };
        let number = self.groups.relative(offset, self.since(start))?;
        Ok(Some(Target::Relative { offset, number }))
    }

    fn signed_number(&mut self) -> Result<Option<i64>> {
        let sign = match self.rest().as_bytes() {
            [b'+', b'0'..=b'9', ..] => 1,
            [b'-', b'0'..=b'9', ..] => -1,
            _ => return Ok(None),
        };
        self.bump();
        Ok(self.number()?.map(|number| sign * i64::from(number)))
    }
}
