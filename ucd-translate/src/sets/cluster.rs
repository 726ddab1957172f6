//! Spells out `\X`, as the regular expression for a grapheme cluster in table 1b of UAX #29.

use ucd_tables::{CharSet, Class, UNICODE_VERSION};

use super::SetWriter;
use crate::pattern::Term;
use crate::util::property;

/// Before Unicode 18, a conjunct had to start with a consonant.
const LINKER_NEEDS_CONSONANT: bool = UNICODE_VERSION.major < 18;

impl SetWriter {
    /// Returns a term whose first match is one cluster. The caller must make it atomic.
    pub(crate) fn cluster(&mut self) -> Term {
        let cluster = self.cluster.take().unwrap_or_else(|| self.spell_cluster());
        self.cluster.insert(cluster).clone()
    }

    fn any_of(&mut self, queries: &[&str]) -> Term {
        // A property that this version of Unicode lacks has no members.
        let classes = Vec::from_iter(queries.iter().filter_map(|it| Class::resolve(it).ok()));
        let set = classes.iter().fold(CharSet::new(), |all, &class| all.union(&class.into()));
        Term::Set(self.write(&set, &classes))
    }

    fn spell_cluster(&mut self) -> Term {
        if self.texts.are_ascii() {
            return self.crlf().or(self.anything());
        }
        let [l, v, t] = ["GCB=L", "GCB=V", "GCB=T"];
        let vowels = self.one(v).or(self.one("GCB=LV")).then(self.star(v)).or(self.one("GCB=LVT"));
        let mut core = self.star(l).then(vowels).then(self.star(t));
        core = core.or(self.one(l).between(1, None)).or(self.one(t).between(1, None));
        core = core.or(self.one("GCB=RI").times(2));

        let pictograph = self.one("Extended_Pictographic");
        let joined = self.star("GCB=Extend").then(self.one("GCB=ZWJ")).then(pictograph.clone());
        core = core.or(pictograph.then(joined.between(0, None)));

        let mut tail = self.any_of(&["GCB=Extend", "GCB=ZWJ", "GCB=SpacingMark"]);
        let after_linker = self.star("InCB=Extend").then(self.one("InCB=Consonant"));
        let mut conjunct = self.one("InCB=Linker").then(after_linker.clone());
        if LINKER_NEEDS_CONSONANT {
            let marks = self.any_of(&["InCB=Extend", "InCB=Linker"]).between(0, None);
            conjunct = self.one("InCB=Consonant").then(marks.then(conjunct).between(1, None));
        } else {
            // A linker that is not a mark starts a cluster, so only the others may be in the tail.
            let marks = members("InCB=Linker").intersection(&members("GCB=Extend"));
            tail = self.one_of(&marks).then(after_linker).or(tail);
        }
        let control = members("GCB=Control").union(&members("GCB=CR")).union(&members("GCB=LF"));
        core = core.or(conjunct).or(self.one_of(&control.complement()));
        let other = self.star("GCB=Prepend").then(core).then(tail.between(0, None));
        self.crlf().or(self.one_of(&control)).or(other)
    }

    fn one(&mut self, query: &str) -> Term {
        self.any_of(&[query])
    }

    fn star(&mut self, query: &str) -> Term {
        self.one(query).between(0, None)
    }
}

fn members(query: &str) -> CharSet {
    property(query).into()
}
