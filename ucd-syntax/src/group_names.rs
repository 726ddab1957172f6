//! Numbers a pattern's groups as they are parsed, and looks up their names.

use std::collections::HashMap;
use std::ops::Range;

use crate::error::Result;
use crate::{Error, ErrorKind};

/// The names of a pattern's groups. Several groups may share one.
#[derive(Debug)]
pub struct GroupNames {
    by_number: Vec<Option<String>>,
    by_name: HashMap<String, Vec<usize>>,
    /// Whether two groups have one number, as in a branch reset.
    pub(crate) shares_numbers: bool,
    /// The numbers that no group has, in order, since .NET lets a pattern choose its own.
    gaps: Vec<usize>,
}

impl GroupNames {
    /// Indexes the name of each group, which `by_number` has from group 0.
    pub(crate) fn new(by_number: Vec<Option<String>>, shares_numbers: bool) -> Self {
        let mut by_name = HashMap::<_, Vec<_>>::new();
        for (number, name) in by_number.iter().enumerate() {
            name.iter().for_each(|name| by_name.entry(name.clone()).or_default().push(number));
        }
        Self { by_number, by_name, shares_numbers, gaps: Vec::new() }
    }

    pub(crate) fn with_gaps(self, gaps: Vec<usize>) -> Self {
        Self { gaps, ..self }
    }

    /// Returns whether some group of the pattern has this number.
    pub(crate) fn has(&self, number: usize) -> bool {
        number <= self.count() && self.gaps.binary_search(&number).is_err()
    }

    /// Returns the name of each group, starting with group 0.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        self.by_number.iter().map(Option::as_deref)
    }

    /// Whether no group has a name.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.by_name.is_empty()
    }

    /// Returns the numbers of the groups that have this name, in order.
    pub fn numbers(&self, name: &str) -> Option<&[usize]> {
        self.by_name.get(name).map(Vec::as_slice)
    }

    /// Returns the number of the last group.
    pub(crate) fn count(&self) -> usize {
        self.by_number.len() - 1
    }
}

/// Gives each group its number and name, in the order in which a parser meets them.
pub(crate) struct GroupNumbering {
    /// The number of the group opened last. A branch reset winds it back.
    pub(crate) last: usize,
    by_number: Vec<Option<String>>,
    shares_numbers: bool,
}

impl GroupNumbering {
    pub(crate) fn new() -> Self {
        Self { last: 0, by_number: vec![None], shares_numbers: false }
    }

    /// Returns the number of a new group.
    pub(crate) fn open(&mut self) -> usize {
        self.last += 1;
        match self.last == self.by_number.len() {
            true => self.by_number.push(None),
            false => self.shares_numbers = true,
        }
        self.last
    }

    /// Gives the group `number` a name, unless an earlier branch of a branch reset has given it one.
    pub(crate) fn name(&mut self, number: usize, name: &str) {
        self.by_number[number].get_or_insert_with(|| name.into());
    }

    /// Opens a group whose `name` is written at `span`, under PCRE2's rules: the branches of a branch
    /// reset must agree on the name, and a group with a new number may not have a name that `is_taken`.
    pub(crate) fn open_named(
        &mut self,
        name: &str,
        is_taken: impl FnOnce() -> bool,
        span: Range<usize>,
    ) -> Result<usize> {
        let number = self.open();
        let message = match &self.by_number[number] {
            Some(known) if known != name => {
                "another branch gives this group a different name; use the same in each"
            }
            None if is_taken() => {
                "another group has this name; rename one, or allow it with `(?J)`"
            }
            _ => {
                self.name(number, name);
                return Ok(number);
            }
        };
        Err(Error::new(ErrorKind::Reference, span, message))
    }

    /// Returns the group that `offset` refers to, where -1 is the group opened last and +1 the next.
    pub(crate) fn relative(&self, offset: i64, span: Range<usize>) -> Result<usize> {
        match usize::try_from(self.last as i64 + offset + i64::from(offset < 0)) {
            Ok(number) if number > 0 && offset != 0 => Ok(number),
            _ => {
                let message =
                    "no group is at this offset; -1 is the group opened last, and +1 the next";
                Err(Error::new(ErrorKind::Reference, span, message))
            }
        }
    }

    /// Returns the name of each group that has been opened, starting with group 0.
    pub(crate) fn names(&self) -> &[Option<String>] {
        &self.by_number
    }

    /// Ends the numbering, and returns all the groups.
    pub(crate) fn finish(self) -> GroupNames {
        GroupNames::new(self.by_number, self.shares_numbers)
    }
}
