//! The answers of `set` and `compare`: the members of a class, and what two classes share.

use std::borrow::Cow;

use serde::Serialize;
use ucd_regex::export::Dialect;
use ucd_tables::CharSet;

use crate::members::Members;
use crate::{Failure, Query};

/// A class with its members.
#[derive(Debug, Serialize)]
pub struct Evaluated<'a> {
    input: &'a str,
    #[serde(flatten)]
    members: Members<'a>,
    /// The class as another engine writes it, if one was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pattern: Option<String>,
}

impl<'a> Evaluated<'a> {
    /// Lists the members of `query`, and exports it to any `dialect`.
    pub fn of(query: &'a Query, dialect: Option<Dialect>) -> Result<Self, Failure> {
        let input = query.input;
        let pattern = dialect.map(|dialect| query.class.export(dialect)).transpose();
        let pattern = pattern.map_err(|error| Failure::new(error).at(input, 0..input.len()))?;
        Ok(Self { input, members: Members(Cow::Borrowed(query.class.as_set())), pattern })
    }
}

/// What is only in class A, only in class B, and in both.
#[derive(Debug, Serialize)]
pub struct Comparison<'a> {
    a: &'a str,
    b: &'a str,
    only_a: Members<'a>,
    only_b: Members<'a>,
    both: Members<'a>,
}

impl<'a> Comparison<'a> {
    /// Compares two classes.
    pub fn of(a: &Query<'a>, b: &Query<'a>) -> Self {
        let [in_a, in_b] = [a, b].map(|query| query.class.as_set());
        let [only_a, only_b, both] =
            [in_a.difference(in_b), in_b.difference(in_a), in_a.intersection(in_b)]
                .map(|set| Members(Cow::Owned(set)));
        Self { a: a.input, b: b.input, only_a, only_b, both }
    }

    /// Returns what is only in A, only in B, and in both.
    pub fn parts(&self) -> [&CharSet; 3] {
        [&self.only_a, &self.only_b, &self.both].map(|members| &*members.0)
    }
}
