//! Evaluates a class at cluster level, to a test of one cluster and a list of longer strings.

use std::collections::BTreeMap;
use std::ops::Range;

use ucd_tables::binary::CASED;
use ucd_tables::{Class, ClusterRule, grapheme, normalization};

use super::{ClassReader, not_a_class};
use crate::Case;
use crate::Error;
use crate::ast::{Bracket, Literal, Node, NodeKind, SetOperator};
use crate::text::only_char;
use crate::tree::{ClusterTest, Keys, family, union_of};

/// A class at cluster level.
#[derive(Clone, Debug)]
pub(in crate::lower) struct ClusterClass {
    pub(in crate::lower) test: ClusterTest,
    /// The members that are not exactly one cluster, each under its key.
    pub(in crate::lower) strings: BTreeMap<String, String>,
}

/// The members of a union, gathered by the way that they are tested.
#[derive(Default)]
struct Union {
    code_points: Vec<(u32, u32)>,
    clusters: Vec<String>,
    strings: BTreeMap<String, String>,
    tests: Vec<ClusterTest>,
}

impl Union {
    fn add_text(&mut self, text: &str, case: Case) {
        if grapheme::first(text) != Some(text) {
            self.strings.insert(case.key(text), text.into());
        } else if let Some(c) = only_char(&normalization::to_nfc(text)) {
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
    pub(in crate::lower) fn cluster_class(&mut self, node: &Node) -> Result<ClusterClass, Error> {
        match &node.kind {
            NodeKind::Bracket(bracket) => self.bracket_class(bracket, &node.span),
            _ => self.union_class(std::slice::from_ref(node), &node.span),
        }
    }

    /// The test for what is equivalent to one cluster of a pattern.
    pub(in crate::lower) fn literal_test(
        &mut self,
        cluster: &str,
        span: &Range<usize>,
    ) -> Result<ClusterTest, Error> {
        let mut union = Union::default();
        union.add_text(cluster, self.options.case());
        Ok(self.finish(union, span)?.test)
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
        self.finish(union, span)
    }

    /// Adds the literal scalars, which fuse where they are adjacent.
    #[inline(never)]
    fn add_literals(&self, members: &[Node], union: &mut Union) -> Result<(), Error> {
        for run in members.split(|member| fusing_char(member).is_none()) {
            union.add_fused(
                &run.iter().filter_map(fusing_char).collect::<String>(),
                self.options.case(),
            );
        }
        for pair in members.windows(2) {
            let touching = match (&pair[0].kind, &pair[1].kind) {
                (NodeKind::Range(range), _) => as_char(&range.last).zip(fusing_char(&pair[1])),
                (_, NodeKind::Range(range)) => fusing_char(&pair[0]).zip(as_char(&range.first)),
                _ => None,
            };
            if let Some((left, right)) = touching.filter(|&pair| pair != ('\r', '\n'))
                && !grapheme::is_boundary(&String::from_iter([left, right]), left.len_utf8())
            {
                let message = "an end of this range fuses with the scalar beside it; write the end as one precomposed scalar, put the other in brackets of its own, or use `(?u)`";
                return Err(Error::syntax(pair[0].span.start..pair[1].span.end, message));
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn add_member(&mut self, member: &Node, union: &mut Union) -> Result<(), Error> {
        let (case, span) = (self.options.case(), &member.span);
        match &member.kind {
            NodeKind::Range(range) => {
                let unstable = |c: &char| !normalization::is_nfc(c.encode_utf8(&mut [0; 4]));
                if let Some(end) =
                    [&range.first, &range.last].into_iter().filter_map(as_char).find(unstable)
                {
                    let message = format!(
                        "NFC changes U+{:04X}, so it cannot end a range of clusters; use `(?u)` to match scalars as stored",
                        u32::from(end)
                    );
                    return Err(Error::syntax(span.clone(), message));
                }
                union.code_points.extend(range.code_points());
            }
            // A surrogate has no text, and is in no cluster.
            NodeKind::Literal(literal) => {
                literal.text().iter().for_each(|text| union.add_text(text, case))
            }
            NodeKind::Strings(texts) => texts.iter().for_each(|text| union.add_text(text, case)),
            NodeKind::Wildcard(query) => {
                let set = self.wildcard(query, span)?;
                let test = ClusterTest::Leading(self.close(set, span)?);
                union.tests.push(if query.negated { test.negated() } else { test });
            }
            _ => {
                let named = self.named(member).ok_or_else(|| not_a_class(span.clone()))?;
                let test = self.named_test(named.positive, span)?;
                union.tests.push(if named.negated { test.negated() } else { test });
            }
        }
        Ok(())
    }

    pub(in crate::lower) fn named_test(
        &mut self,
        class: Class,
        span: &Range<usize>,
    ) -> Result<ClusterTest, Error> {
        let set = self.named_set(class, span)?;
        Ok(if class.is_ascii_only() {
            ClusterTest::Stored { set, line_end: class.matches_cluster("\r\n") }
        } else if set.has_strings() {
            let case = self.options.case();
            let keys = Keys::new(set.strings().map(|string| case.key(string)).collect(), case);
            ClusterTest::Any(vec![
                ClusterTest::Sole(set.ranges().collect()),
                ClusterTest::Keyed(keys),
            ])
        } else if class.cluster_rule() == ClusterRule::First {
            ClusterTest::Leading(set)
        } else {
            ClusterTest::Sole(set)
        })
    }

    #[inline(never)]
    fn finish(&mut self, union: Union, span: &Range<usize>) -> Result<ClusterClass, Error> {
        let Union { code_points, mut clusters, strings, tests } = union;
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
                ClusterTest::Leading(set) => leading.push(set),
                other => merged.push(other),
            }
        }
        if !leading.is_empty() {
            let set = union_of(&leading);
            self.budget.spend_on_set(&set, span)?;
            merged.push(ClusterTest::Leading(set));
        }
        if !sole.is_empty() {
            merged.push(ClusterTest::Sole(sole));
        }
        if !clusters.is_empty() {
            merged.push(ClusterTest::Keyed(Keys::new(clusters, case)));
        }
        let test = <[_; 1]>::try_from(merged).map_or_else(ClusterTest::Any, |[only]| only);
        Ok(ClusterClass { test, strings })
    }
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
    left: &mut BTreeMap<String, String>,
    operator: SetOperator,
    right: BTreeMap<String, String>,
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
