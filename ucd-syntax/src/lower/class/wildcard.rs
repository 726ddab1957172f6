//! Evaluates `\p{name=/…/}`: the code points that have a value in which a pattern is found.

use std::fmt::Write;
use std::ops::Range;

use ucd_tables::{CharSet, Property, PropertyKind, Value, names};

use super::ClassReader;
use crate::ast::{Flag, Layout, Options, Pattern, Wildcard};
use crate::tree::{Finder, union_of};
use crate::{Error, ErrorKind, limits};

/// The cost of fetching one property value, in steps.
const STEPS_PER_VALUE: u64 = 10;

impl ClassReader<'_> {
    /// Returns the code points whose value matches. The caller applies any negation.
    pub(super) fn wildcard(
        &mut self,
        query: &Wildcard,
        span: &Range<usize>,
    ) -> Result<CharSet, Error> {
        let (budget, super::Wildcards { lower, evaluator }) = (&mut *self.budget, self.wildcards);
        let Some(steps) = budget.wildcard_steps.take() else {
            return Err(Error::new(
                ErrorKind::Unsupported,
                span.clone(),
                "a wildcard cannot hold a wildcard; list the characters",
            ));
        };
        let mut options = Options::default();
        options.set(Flag::ScalarLevel, true);
        let placed = |error: Error| error.shifted(query.offset);
        let body = 0..query.pattern.len();
        let pattern =
            Pattern::parse_body(&query.pattern, body, options, Layout::Plain).map_err(placed)?;
        budget.spend(pattern.table_scans * limits::TABLE_SCAN_BYTES, span)?;
        let tree = lower(&pattern, &query.pattern, options, budget, evaluator).map_err(placed)?;
        let finder = evaluator(tree, budget).map_err(placed)?;
        let mut scan = Scan { finder: &*finder, steps };
        let set = scan.property(query.property).ok_or_else(|| {
            let message = format!(
                "the wildcards of this pattern take more than {} steps; use fewer or simpler ones",
                limits::WILDCARD_STEPS
            );
            Error::new(ErrorKind::Limit, span.clone(), message)
        })?;
        budget.wildcard_steps = Some(scan.steps);
        Ok(set)
    }
}

/// A search through the values of a property. Its methods return `None` once the steps run out.
struct Scan<'a> {
    finder: &'a dyn Finder,
    steps: u64,
}

impl Scan<'_> {
    fn finds(&mut self, value: &str) -> Option<bool> {
        let found = self.finder.finds(value, &mut self.steps)?;
        self.steps = self.steps.checked_sub(STEPS_PER_VALUE + value.len() as u64)?;
        Some(found)
    }

    fn finds_in_any(&mut self, values: impl IntoIterator<Item = impl AsRef<str>>) -> Option<bool> {
        values
            .into_iter()
            .try_fold(false, |found, value| Some(found || self.finds(value.as_ref())?))
    }

    fn property(&mut self, property: Property) -> Option<CharSet> {
        if matches!(
            property.kind(),
            PropertyKind::Mapping | PropertyKind::Text | PropertyKind::TextList
        ) {
            return self.each_code_point(property);
        }
        let mut sets = Vec::new();
        for value in property.values() {
            if self.finds_in_any(value.aliases())? {
                let set = CharSet::from(value.class());
                self.steps = self
                    .steps
                    .checked_sub(limits::LOOKUP_BYTES as u64 + 4 * set.ranges().len() as u64)?;
                sets.push(set);
            }
        }
        Some(union_of(&sets))
    }

    fn each_code_point(&mut self, property: Property) -> Option<CharSet> {
        let (mut members, mut text) = (Vec::new(), String::new());
        let finds_in_nothing = self.finds("")?;
        for code_point in 0..=u32::from(char::MAX) {
            self.steps = self.steps.checked_sub(STEPS_PER_VALUE)?;
            let found = match property.value_u32(code_point)? {
                Value::TextList(list) => self.finds_in_any(list.iter())?,
                Value::Mapping(None) => finds_in_nothing,
                Value::Text(value) if value.is_empty() => finds_in_nothing,
                Value::Text(value) => self.finds(&value)?,
                value => {
                    text.clear();
                    write!(text, "{value}").ok()?;
                    self.finds(&text)?
                }
            };
            members.extend(found.then_some(code_point..=code_point));
        }
        // As in `\p{name=…}`, an alias is a name.
        if property.long_name() == "Name" {
            for (c, alias) in names::all_aliases() {
                members.extend(self.finds(&alias.name())?.then_some(c.into()..=c.into()));
            }
        }
        Some(members.into_iter().collect())
    }
}
