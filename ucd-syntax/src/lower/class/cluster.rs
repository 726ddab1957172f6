//! Evaluates a class at cluster level, to a test of one cluster and a list of longer strings.
//!
//! A cluster is in a union if one member's test passes, or if every scalar of its NFC form is in the
//! union's *pool*: its own one-scalar literals, its ranges, and its classes that are neither negated nor
//! ASCII-only. The second rule is what lets `[\u0900-\u097F]` take a consonant with its vowel sign, and
//! `[\n\r]` take CR LF, while `[a-z]` still takes no letter that carries a mark.
//!
//! Adjacent literals are first joined into clusters, so `[e\u0301]` holds `é` and not `e`. Nested
//! brackets add nothing to the pool.

use std::collections::HashMap;
use std::ops::Range;

use ucd_tables::binary::{CASED, EXTENDED_PICTOGRAPHIC, PREPENDED_CONCATENATION_MARK};
use ucd_tables::enumerated::GraphemeClusterBreak;
use ucd_tables::{
    CategoryGroup, CharSet, Class, ClusterRule, GeneralCategory, grapheme, normalization,
};

use super::ClassReader;
use crate::Case;
use crate::Error;
use crate::ast::{Bracket, ClassRange, Literal, Node, NodeKind, SetOperator};
use crate::text::only_char;
use crate::tree::{ClusterTest, Keys, can_join, family, union_of};

/// A class at cluster level.
#[derive(Clone, Debug)]
pub(crate) struct ClusterClass {
    pub(crate) test: ClusterTest,
    /// The members that are not exactly one cluster, by their normal form, [`Case::key`].
    pub(crate) strings: HashMap<String, String>,
}

/// The members of a union, gathered by the way that they are tested.
#[derive(Default)]
struct Union {
    code_points: Vec<(u32, u32)>,
    clusters: Vec<String>,
    strings: HashMap<String, String>,
    tests: Vec<ClusterTest>,
    /// The scalars that the named classes among the members add to the pool.
    pooled: Vec<CharSet>,
}

impl Union {
    fn add_text(&mut self, text: &str, case: Case) {
        if grapheme::first(text) != Some(text) {
            self.strings.insert(case.key(text), text.into());
        } else if let Some(c) = composed_scalar(text) {
            self.code_points.push((c.into(), c.into()));
        } else {
            self.clusters.push(case.key(text));
        }
    }

    fn add_fused(&mut self, literals: &str, case: Case) {
        for cluster in grapheme::segments(literals) {
            self.add_text(cluster, case);
            if cluster == "\r\n" {
                self.add_text("\r", case);
                self.add_text("\n", case);
            }
        }
    }
}

impl ClassReader<'_> {
    pub(crate) fn cluster_class(&mut self, node: &Node) -> Result<ClusterClass, Error> {
        match &node.kind {
            NodeKind::Bracket(bracket) => self.bracket_class(bracket, &node.span),
            _ => {
                let mut union = Union::default();
                self.add_member(node, &mut union)?;
                self.finish(union, ClusterTest::Sole, &node.span)
            }
        }
    }

    /// Returns the test that accepts the clusters which are canonically equivalent to `cluster`.
    pub(crate) fn literal_test(
        &mut self,
        cluster: &str,
        span: &Range<usize>,
    ) -> Result<ClusterTest, Error> {
        let mut union = Union::default();
        union.add_text(cluster, self.options.case());
        Ok(self.finish(union, ClusterTest::Sole, span)?.test)
    }

    fn bracket_class(
        &mut self,
        bracket: &Bracket,
        span: &Range<usize>,
    ) -> Result<ClusterClass, Error> {
        let ClusterClass { mut test, mut strings } = self.union_class(&bracket.members, span)?;
        let mut operations = Vec::new();
        for (operator, members) in &bracket.operations {
            let operand = self.union_class(members, span)?;
            combine(&mut strings, *operator, operand.strings);
            operations.push((*operator, operand.test));
        }
        if !operations.is_empty() {
            test = ClusterTest::Chain(Box::new(test), operations);
        }
        Ok(ClusterClass { test: if bracket.negated { test.negated() } else { test }, strings })
    }

    fn union_class(
        &mut self,
        members: &[Node],
        span: &Range<usize>,
    ) -> Result<ClusterClass, Error> {
        let mut union = Union::default();
        self.add_literals(members, &mut union)?;
        for member in members.iter().filter(|member| fusing_char(member).is_none()) {
            if let NodeKind::Bracket(bracket) = &member.kind {
                let class = self.bracket_class(bracket, &member.span)?;
                self.budget.spend(class.strings.len() * size_of::<String>(), span)?;
                union.tests.push(class.test);
                union.strings.extend(class.strings);
            } else {
                self.add_member(member, &mut union)?;
            }
        }
        self.finish(union, ClusterTest::Every, span)
    }

    /// Adds the literal scalars. Adjacent ones are joined into clusters.
    #[inline(never)]
    fn add_literals(&self, members: &[Node], union: &mut Union) -> Result<(), Error> {
        let case = self.options.case();
        let mut fusing = String::new();
        for (index, member) in members.iter().enumerate() {
            match fusing_char(member) {
                Some(c) if !is_lone_joiner(member, members.get(index + 1)) => fusing.push(c),
                lone => {
                    union.add_fused(&std::mem::take(&mut fusing), case);
                    union.code_points.extend(lone.map(|c| (c.into(), c.into())));
                }
            }
        }
        union.add_fused(&fusing, case);
        members.windows(2).try_for_each(|pair| check_mark_after_range(&pair[0], &pair[1]))
    }

    #[inline(never)]
    fn add_member(&mut self, member: &Node, union: &mut Union) -> Result<(), Error> {
        let (case, span) = (self.options.case(), &member.span);
        match &member.kind {
            NodeKind::Range(range) => {
                check_range_ends(range, span)?;
                union.code_points.extend(range.code_points());
            }
            // A surrogate has no text, and is in no cluster.
            NodeKind::Literal(literal) => {
                literal.text().iter().for_each(|text| union.add_text(text, case))
            }
            NodeKind::Strings(texts) => texts.iter().for_each(|text| union.add_text(text, case)),
            NodeKind::Wildcard(query) => {
                let set = self.wildcard(query, span)?;
                let set = self.close(set, span)?;
                union.pooled.extend((!query.negated).then(|| set.clone()));
                let test = ClusterTest::Leading(vec![set]);
                union.tests.push(if query.negated { test.negated() } else { test });
            }
            _ => {
                let named = self.named(member).ok_or_else(|| Error::not_a_class(span.clone()))?;
                let set = self.named_set(named.positive, span)?;
                if !named.negated && !named.positive.is_ascii_only() {
                    union.pooled.push(set.ranges().collect());
                }
                let test = self.test_of(named.positive, set);
                union.tests.push(if named.negated { test.negated() } else { test });
            }
        }
        Ok(())
    }

    pub(crate) fn named_test(
        &mut self,
        class: Class,
        span: &Range<usize>,
    ) -> Result<ClusterTest, Error> {
        let set = self.named_set(class, span)?;
        Ok(self.test_of(class, set))
    }

    /// Returns the test for a class of the tables, whose members under the options in force are `set`.
    fn test_of(&self, class: Class, set: CharSet) -> ClusterTest {
        if class.is_ascii_only() {
            ClusterTest::Stored { line_end: set.contains('\r'), set }
        } else if set.has_strings() {
            let case = self.options.case();
            let keys = Keys::new(set.strings().map(|string| case.key(string)).collect(), case);
            ClusterTest::Any(vec![
                ClusterTest::Sole(set.ranges().collect()),
                ClusterTest::Keyed(keys),
            ])
        } else if class.cluster_rule() != ClusterRule::First {
            ClusterTest::Sole(set)
        } else if finds_prepends(class) {
            ClusterTest::First(set)
        } else {
            ClusterTest::Leading(vec![set])
        }
    }

    /// Merges the members of `union` into one test. `pool_test` makes the pool's test, since only in
    /// brackets may the pool match a cluster of several scalars.
    #[inline(never)]
    fn finish(
        &mut self,
        union: Union,
        pool_test: fn(CharSet) -> ClusterTest,
        span: &Range<usize>,
    ) -> Result<ClusterClass, Error> {
        let Union { code_points, mut clusters, strings, tests, pooled } = union;
        let case = self.options.case();
        let sole =
            self.close(code_points.into_iter().map(|(first, last)| first..=last).collect(), span)?;
        if case == Case::Folded {
            // The other case of a composite may have no composite of its own, as with U+01F0.
            let composites = family::composites_in(&sole).filter(|&c| CASED.contains(c));
            clusters.extend(
                composites
                    .map(|c| case.key(c.encode_utf8(&mut [0; 4])))
                    .filter(|key| only_char(key).is_none()),
            );
        }
        self.budget
            .spend(clusters.iter().map(|key| key.len() + size_of::<String>()).sum(), span)?;

        let (mut leading, mut merged) = (Vec::new(), Vec::new());
        for test in tests {
            match test {
                ClusterTest::Leading(sets) => leading.extend(sets),
                other => merged.push(other),
            }
        }
        // If the pool is just one `Leading` class, that test already accepts all that the pool would.
        let is_covered = sole.is_empty() && pooled.len() == 1 && leading.len() == 1;
        if !leading.is_empty() {
            merged.push(ClusterTest::Leading(leading));
        }
        let pool = union_of(pooled.iter().chain([&sole]));
        self.budget.spend_on_set(&pool, span)?;
        if !is_covered && can_join(&pool) {
            merged.push(pool_test(pool));
        } else if !sole.is_empty() {
            merged.push(ClusterTest::Sole(sole));
        }
        if !clusters.is_empty() {
            merged.push(ClusterTest::Keyed(Keys::new(clusters, case)));
        }
        let test = <[_; 1]>::try_from(merged).map_or_else(ClusterTest::Any, |[only]| only);
        Ok(ClusterClass { test, strings })
    }
}

/// Returns whether `class` tests only the first scalar even if that is a Prepend. These are the classes
/// that people use to find one.
fn finds_prepends(class: Class) -> bool {
    [
        CategoryGroup::Other.class(),
        GeneralCategory::Format.class(),
        GraphemeClusterBreak::Prepend.class(),
        PREPENDED_CONCATENATION_MARK.class(),
    ]
    .contains(&class)
}

/// Whether `member` is U+200C or U+200D written as an escape, and not part of an emoji sequence.
/// Whoever lists one among letters, as for Persian, means it as a member of its own.
fn is_lone_joiner(member: &Node, next: Option<&Node>) -> bool {
    matches!(fusing_char(member), Some('\u{200C}' | '\u{200D}'))
        && !matches!(member.kind, NodeKind::Literal(Literal::Char(_)))
        && !next.and_then(fusing_char).is_some_and(|c| EXTENDED_PICTOGRAPHIC.contains(c))
}

/// Returns an error for `[a-e\u0301]`, which is more likely `[a-é]` in NFD than a range and a mark.
fn check_mark_after_range(member: &Node, next: &Node) -> Result<(), Error> {
    if let NodeKind::Range(range) = &member.kind
        && let Some((last, mark)) = as_char(&range.last).zip(fusing_char(next))
        && CategoryGroup::Mark.class().contains(mark)
        && composed_scalar(&String::from_iter([last, mark])).is_some()
    {
        let message = "the end of this range would combine with the mark after it; write the end as one precomposed scalar, put the mark first, or use `(?u)`";
        return Err(Error::syntax(member.span.start..next.span.end, message));
    }
    Ok(())
}

/// Returns an error for a range that would not match one of its own ends, because NFC maps that end out of
/// it.
fn check_range_ends(range: &ClassRange, span: &Range<usize>) -> Result<(), Error> {
    let Some((first, last)) = range.code_points() else { return Ok(()) };
    let leaves = |end: &char| {
        nfc(end.encode_utf8(&mut [0; 4])).chars().any(|c| !(first..=last).contains(&c.into()))
    };
    let Some(end) = [first, last].into_iter().filter_map(char::from_u32).find(leaves) else {
        return Ok(());
    };
    let message = format!(
        "NFC changes U+{:04X} to something outside this range, so it cannot end a range of clusters; use `(?u)` to match scalars as stored",
        u32::from(end)
    );
    Err(Error::syntax(span.clone(), message))
}

/// Returns the NFC form of `text`, if that is one scalar.
fn composed_scalar(text: &str) -> Option<char> {
    if text.is_ascii() { only_char(text) } else { only_char(&nfc(text)) }
}

// The iterator, and not `to_nfc`, whose code for long texts would be linked for nothing.
#[inline(never)]
fn nfc(text: &str) -> String {
    normalization::nfc(text).collect()
}

fn as_char(literal: &Literal) -> Option<char> {
    literal.code_point().and_then(char::from_u32)
}

fn fusing_char(member: &Node) -> Option<char> {
    match &member.kind {
        NodeKind::Literal(literal) => as_char(literal),
        _ => None,
    }
}

fn combine(
    left: &mut HashMap<String, String>,
    operator: SetOperator,
    right: HashMap<String, String>,
) {
    if operator == SetOperator::Intersection {
        return left.retain(|key, _| right.contains_key(key));
    }
    for (key, text) in right {
        if left.remove(&key).is_none() && operator == SetOperator::SymmetricDifference {
            left.insert(key, text);
        }
    }
}
