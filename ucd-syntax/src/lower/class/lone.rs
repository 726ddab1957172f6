//! A class that stands alone, outside any pattern: what `ucd_regex::CharClass` is made of.

use std::ops::Range;
use std::sync::OnceLock;

use ucd_tables::{CharSet, Class, case, grapheme};

use super::cluster::ClusterClass;
use super::{ClassReader, Wildcards, named_classes};
use crate::ast::{GroupKind, Node, NodeKind, Options, Pattern};
use crate::limits::{DEFAULT_SIZE, SizeBudget};
use crate::tree::Cluster;
use crate::{Case, Error, Level};

/// One class outside any pattern. It is evaluated at scalar level at once, and at cluster level on first
/// use.
#[derive(Clone, Debug)]
pub struct LoneClass {
    /// The syntax tree of the class, with any option groups.
    pub pattern: Pattern,
    /// The code points and strings of the class at scalar level.
    pub set: CharSet,
    node: Node,
    options: Options,
    wildcards: Wildcards,
    clusters: OnceLock<Result<ClusterClass, Error>>,
}

impl LoneClass {
    pub(crate) fn new(
        pattern: Pattern,
        options: Options,
        wildcards: Wildcards,
    ) -> Result<Self, Error> {
        let (node, options) = only_class(pattern.root(), options)?;
        let budget = &mut SizeBudget::new(DEFAULT_SIZE);
        let set = ClassReader { options, budget, wildcards }.set(node)?;
        Ok(Self { node: node.clone(), pattern, set, options, wildcards, clusters: OnceLock::new() })
    }

    /// Returns how the class compares case.
    pub fn case(&self) -> Case {
        self.options.case()
    }

    /// Returns whether the class matches all of `text`, at the level that its options choose.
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

    /// Returns the property queries in the class, in order, each with its span.
    pub fn properties(&self) -> impl Iterator<Item = (Range<usize>, Class)> {
        named_classes(&self.node)
            .filter(|(node, _)| matches!(node.kind, NodeKind::Property(_)))
            .map(|(node, class)| (node.span.clone(), class))
    }
}

/// Returns the one node that is left once option groups are stripped, and the options that they set.
fn only_class(mut node: &Node, mut options: Options) -> Result<(&Node, Options), Error> {
    loop {
        let mut items = node.items();
        while let [Node { kind: NodeKind::Options(change), span }, rest @ ..] = items {
            options.apply_supported(change, span)?;
            items = rest;
        }
        let [only] = items else {
            let start = items.get(1).map_or(node.span.start, |second| second.span.start);
            return Err(Error::not_a_class(start..node.span.end));
        };
        let NodeKind::Group(group) = &only.kind else { return Ok((only, options)) };
        match &group.kind {
            GroupKind::Options(change) => options.apply_supported(change, &only.span)?,
            GroupKind::NonCapturing => {}
            _ => return Err(Error::not_a_class(only.span.clone())),
        }
        node = &group.body;
    }
}
