//! Rewrites `\X`, as the regular expression that UAX #29 gives for a cluster in its table 1b.

use ucd_tables::{CharSet, Class, UNICODE_VERSION};

use super::Sets;
use super::known::named;
use super::node::{Node, Quantifier};
use super::rewrite::{Result, Rewriter, Span, cluster_level};
use super::target::Feature;
use ucd_syntax::tree::{Bounds, ClassId, Members};

/// Before Unicode 18, a conjunct had to start with a consonant.
const LINKER_NEEDS_CONSONANT: bool = UNICODE_VERSION.major < 18;

impl Rewriter<'_> {
    pub(super) fn cluster_class(&mut self, class: ClassId, span: &Span) -> Result<Node> {
        let takes_all =
            |bounds: &Bounds| bounds.certain.complement().char_ranges().next().is_none();
        let members = &self.tree.classes[class.index()].members;
        if !matches!(members, Members::Clusters(_, bounds) if takes_all(bounds)) {
            return Err(cluster_level(span));
        }
        if self.target.has(Feature::Cluster) && self.sets == Sets::Named {
            return Ok(Node::Cluster);
        }
        if self.has_stopper {
            let construct = r"`\X` in code points beside an absent function";
            return Err(self.refuse(span, construct, "do not expand it"));
        }
        let cluster = self.cluster.take().unwrap_or_else(|| self.spell_cluster());
        let cluster = self.cluster.insert(cluster).clone();
        let text = |node: &Node| if let Node::Step(step) = node { step.text.len() } else { 0 };
        self.spend(cluster.descendants().map(text).sum(), span)?;
        self.atomic(cluster, span).map_err(|_| {
            self.refuse(span, r"`\X` before more of the pattern", "segment the text in code")
        })
    }

    /// The union of some properties. One that this version of Unicode lacks has no members.
    fn any_of(&mut self, queries: &[&str]) -> Node {
        let classes: Vec<Class> = queries.iter().filter_map(|it| Class::resolve(it).ok()).collect();
        let set: CharSet = classes.iter().flat_map(|class| class.ranges()).collect();
        Node::Step(self.writer.step(&set, &classes).into())
    }

    fn spell_cluster(&mut self) -> Node {
        let star = |node: &Node| node.clone().repeated(Quantifier::ANY_NUMBER);
        let plus = |node: &Node| node.clone().repeated(Quantifier::ONE_OR_MORE);
        let [l, v, t, lv, lvt, flag, extend, zwj, prepend] =
            ["L", "V", "T", "LV", "LVT", "RI", "Extend", "ZWJ", "Prepend"]
                .map(|value| self.any_of(&[&format!("GCB={value}")]));
        let controls = ["GCB=Control", "GCB=CR", "GCB=LF"];
        let control: CharSet = controls.iter().flat_map(|it| named(it).ranges()).collect();
        let pictograph = self.any_of(&["Extended_Pictographic"]);
        let [consonant, linker, between] =
            ["InCB=Consonant", "InCB=Linker", "InCB=Extend"].map(|query| self.any_of(&[query]));
        let postcore = self.any_of(&["GCB=Extend", "GCB=ZWJ", "GCB=SpacingMark"]);

        let vowels = Node::choice([Node::sequence([Node::choice([v.clone(), lv]), star(&v)]), lvt]);
        let hangul = [Node::sequence([star(&l), vowels, star(&t)]), plus(&l), plus(&t)];
        let flags = flag.repeated(Quantifier::exactly(2));
        let joined = Node::sequence([star(&extend), zwj, pictograph.clone()]);
        let emoji = Node::sequence([pictograph, star(&joined)]);
        let link = |linker| Node::sequence([linker, star(&between), consonant.clone()]);
        let (conjunct, tail) = if LINKER_NEEDS_CONSONANT {
            let marks = self.any_of(&["InCB=Extend", "InCB=Linker"]);
            let links = plus(&Node::sequence([star(&marks), link(linker)]));
            (Node::sequence([consonant.clone(), links]), postcore)
        } else {
            // A linker that is no mark starts a cluster.
            let marks =
                CharSet::from(named("InCB=Linker")).intersection(&named("GCB=Extend").into());
            (link(linker), Node::choice([link(self.set(&marks)), postcore]))
        };
        let other = self.set(&control.complement());
        let core = Node::choice(hangul.into_iter().chain([flags, emoji, conjunct, other]));
        let crlf = Node::sequence(['\r', '\n'].map(|c| self.literal(c)));
        Node::choice([
            crlf,
            self.set(&control),
            Node::sequence([star(&prepend), core, star(&tail)]),
        ])
    }
}
