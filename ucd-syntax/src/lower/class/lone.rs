//! A class that stands alone, outside any pattern: what `ucd_regex::CharClass` is made of.

use std::ops::Range;
use std::sync::OnceLock;

use ucd_tables::{CharSet, Class, case, grapheme};

use super::cluster::ClusterClass;
use super::{ClassReader, Wildcards, named_classes, not_a_class};
use crate::ast::{GroupKind, Node, NodeKind, Options, Pattern};
use crate::limits::{DEFAULT_SIZE, SizeBudget};
use crate::tree::Cluster;
use crate::{Case, Error, Level};

/// One class, evaluated at scalar level at once and at cluster level when that is first asked for.
#[derive(Clone, Debug)]
pub struct LoneClass {
    /// All of the text that it was read from, option groups included.
    pub pattern: Pattern,
    /// Its code points and strings at scalar level.
    pub set: CharSet,
    node: Node,
    options: Options,
    wildcards: Wildcards,
    clusters: OnceLock<Result<ClusterClass, Error>>,
}

impl LoneClass {
    pub(in crate::lower) fn new(
        pattern: Pattern,
        options: Options,
        wildcards: Wildcards,
    ) -> Result<Self, Error> {
        let (node, options) = only_class(pattern.root(), options)?;
        let budget = &mut SizeBudget::new(DEFAULT_SIZE);
        let set = ClassReader { options, budget, wildcards }.set(node)?;
        Ok(Self { node: node.clone(), pattern, set, options, wildcards, clusters: OnceLock::new() })
    }

    /// Whether `(?i)` is in force.
    pub fn case(&self) -> Case {
        self.options.case()
    }

    /// Whether it matches all of `text`, at its own level.
    pub fn matches(&self, text: &str) -> Result<bool, Error> {
        if self.options.level() == Level::Scalar {
            return Ok(match self.case() {
                Case::Sensitive => self.set.contains_str(text),
                Case::Folded => {
                    self.set.contains_str(&text.chars().map(case::simple_fold).collect::<String>())
                }
            });
        }
        let evaluate = || {
            let budget = &mut SizeBudget::new(DEFAULT_SIZE);
            ClassReader { options: self.options, budget, wildcards: self.wildcards }
                .cluster_class(&self.node)
        };
        let class = self.clusters.get_or_init(evaluate).as_ref().map_err(Error::clone)?;
        Ok(if grapheme::first(text) == Some(text) {
            class.test.passes(&Cluster::whole(text))
        } else {
            class.strings.contains_key(&self.case().key(text))
        })
    }

    /// Its property queries, in order, each with its span.
    pub fn properties(&self) -> impl Iterator<Item = (Range<usize>, Class)> {
        named_classes(&self.node)
            .filter(|(node, _)| matches!(node.kind, NodeKind::Property(_)))
            .map(|(node, class)| (node.span.clone(), class))
    }
}

/// What stands inside and after the option groups, and the options that they leave in force.
fn only_class(mut node: &Node, mut options: Options) -> Result<(&Node, Options), Error> {
    loop {
        let mut items = node.items();
        while let [Node { kind: NodeKind::Options(change), span }, rest @ ..] = items {
            options.apply_supported(change, span)?;
            items = rest;
        }
        let [only] = items else {
            let start = items.get(1).map_or(node.span.start, |second| second.span.start);
            return Err(not_a_class(start..node.span.end));
        };
        let NodeKind::Group(group) = &only.kind else { return Ok((only, options)) };
        match &group.kind {
            GroupKind::Options(change) => options.apply_supported(change, &only.span)?,
            GroupKind::NonCapturing => {}
            _ => return Err(not_a_class(only.span.clone())),
        }
        node = &group.body;
    }
}
