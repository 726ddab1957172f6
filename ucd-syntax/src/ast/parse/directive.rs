//! Parses verbs, callouts and PCRE's leading options.
//! Each function starts just after the parenthesis, which is at `start`.

use super::{Parser, Result};
use crate::ast::Details;
use crate::terms::LEADING_OPTIONS;
use crate::{Callout, Verb};

impl Parser<'_> {
    pub(super) fn directive(&mut self, start: usize) -> Result<Option<Details>> {
        let callout = if self.eat("?C") {
            match self.callout_text(start)? {
                Some(text) => Callout::Text(text),
                None => Callout::Number(self.number()?.unwrap_or(0)),
            }
        } else if self.looking_at("?{") {
            self.contents_callout(start)?
        } else if self.eat("*") {
            let name = self.identifier().unwrap_or("");
            if let Some(&(_, verb)) = Verb::NAMES.iter().find(|(spelling, _)| *spelling == name) {
                let tag = self.verb_name(verb, start)?.map(String::from);
                return Ok(Some(Details::Verb { verb, tag }));
            }
            if let Some(option) = LEADING_OPTIONS.iter().find(|option| **option == name) {
                return self.leading_option(start, option).map(Some);
            }
            if self.looking_at(":") {
                return Err(self.error(
                    start,
                    "unknown kind of group; the kinds include `(*atomic:`, `(*pla:` and `(*sr:`",
                ));
            }
            self.named_callout(start, name)?
        } else {
            return Ok(None);
        };
        self.expect(")")?;
        Ok(Some(Details::Callout(callout)))
    }

    fn leading_option(&mut self, start: usize, name: &'static str) -> Result<Details> {
        let mut limit = None;
        if name.starts_with("LIMIT_") {
            self.expect("=")?;
            limit = Some(self.number()?.ok_or_else(|| self.error_here("expected a number here"))?);
        }
        self.expect(")")?;
        if start != self.leading_options_end {
            return Err(self.error(
                start,
                format_args!("`(*{name})` may stand only at the very start of a pattern"),
            ));
        }
        self.allow_leading_option();
        Ok(Details::LeadingOption { name, limit })
    }

    fn contents_callout(&mut self, start: usize) -> Result<Callout> {
        self.bump();
        let braces = self.take_while(|c| c == '{').len();
        let program = self.take_until(&"}".repeat(braces), start)?.into();
        let tag = self.callout_tag()?;
        let direction = self.eat_from(&[("X", 'X'), ("<", '<'), (">", '>')]);
        Ok(Callout::Contents { program, braces, tag, direction })
    }

    fn named_callout(&mut self, start: usize, name: &str) -> Result<Callout> {
        let tag = self.callout_tag()?;
        let mut arguments = Vec::new();
        if self.eat("{") {
            arguments.extend(self.take_until("}", start)?.split(',').map(String::from));
            if arguments.iter().any(String::is_empty) {
                return Err(self.error(start, "an argument of this callout is empty; remove it"));
            }
        }
        Ok(Callout::Named { name: name.into(), tag, arguments })
    }

    fn callout_tag(&mut self) -> Result<Option<String>> {
        if !self.eat("[") {
            return Ok(None);
        }
        let tag = self.name()?;
        self.expect("]")?;
        Ok(Some(tag.into()))
    }
}
