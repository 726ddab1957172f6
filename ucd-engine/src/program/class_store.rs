//! Lets all the programs of a process share one copy of each class.
//!
//! `\w` takes several kilobytes, and a highlighter has it in a thousand patterns. So a class is looked
//! up by its members before it is compiled. The store holds weak references, and a class is freed with
//! the last program that uses it. A pattern is charged for its classes whether or not they were
//! there, so that the size limit does not depend on other patterns.

use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError, Weak};

use foldhash::HashMap;
use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{ClassDef, ClusterTest, Members, Origin};
use ucd_tables::CharSet;

use super::ClassTest;
use super::class_test::ClusterMembers;
use crate::text::{ByteSet, Lookup, ScalarSet};

/// Roughly the bytes of each simple test in a [`ClusterTest`], without its ranges.
const TEST_BYTES: usize = 128;
/// The store is not swept while it has fewer entries than this.
const FEW_ENTRIES: usize = 256;

#[derive(Default)]
struct Store {
    /// The classes, by a hash of their members. One with the same hash replaces another.
    classes: HashMap<u64, Weak<ClassTest>>,
    /// The number of entries that the last sweep left.
    survivors: usize,
}

fn store() -> MutexGuard<'static, Store> {
    static STORE: LazyLock<Mutex<Store>> = LazyLock::new(Mutex::default);
    STORE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Store {
    fn insert(&mut self, hash: u64, class: &Arc<ClassTest>) {
        // Sweeping only after the entries have doubled takes constant time for each.
        if self.classes.len() >= FEW_ENTRIES.max(self.survivors * 2) {
            self.classes.retain(|_, class| class.strong_count() > 0);
            self.survivors = self.classes.len();
        }
        self.classes.insert(hash, Arc::downgrade(class));
    }
}

fn range_bytes(set: &CharSet) -> usize {
    set.ranges().len() * size_of::<[u32; 2]>()
}

/// Returns the bytes of a class that has these parts, without its tables.
fn bytes_of(possible: &CharSet, clusters: Option<(&ClusterTest, &CharSet)>) -> usize {
    let of_clusters = clusters.map_or(0, |(test, certain)| {
        size_of::<ClusterMembers>() + test.weight() * TEST_BYTES + range_bytes(certain)
    });
    size_of::<ClassTest>() + range_bytes(possible) + of_clusters
}

impl ClassTest {
    /// Returns the compiled form of `class`, and charges it to `budget`.
    pub(super) fn shared(
        class: ClassDef,
        budget: &mut SizeBudget,
        span: &Range<usize>,
    ) -> Result<Arc<Self>, Error> {
        let (possible, clusters) = match &class.members {
            Members::Clusters(test, bounds) => (&bounds.possible, Some((test, &bounds.certain))),
            _ => (class.first_scalars(), None),
        };
        budget.spend(bytes_of(possible, clusters), span)?;
        let tables = ScalarSet::table_bytes(possible) * (1 + usize::from(clusters.is_some()));
        let lookup = if budget.grant(tables) { Lookup::Table } else { Lookup::Search };
        let high_bytes = match &class.members {
            Members::Bytes { bytes, .. } => {
                let members = (0x80..=0xFF).filter(|&byte| bytes.contains(char::from(byte)));
                Some(ByteSet::from_iter(members))
            }
            _ => None,
        };
        let literal = match &class.origin {
            Origin::Literal { key, case } if clusters.is_some() => Some((key, case)),
            _ => None,
        };
        let identity = (lookup, possible, clusters.map(|(test, _)| test), literal, high_bytes);
        let (hash, known) = {
            let store = store();
            let hash = store.classes.hasher().hash_one(identity);
            (hash, store.classes.get(&hash).and_then(Weak::upgrade))
        };
        let is_same = |known: &Arc<Self>| {
            let (Self { possible, .. }, clusters) = (&**known, known.clusters.as_ref());
            let literal =
                clusters.and_then(|it| it.literal.as_ref()).map(|(key, case)| (key, case));
            let high_bytes =
                known.has_high_bytes().then(|| ByteSet::NOT_ASCII.without(known.run_ends));
            let test = clusters.map(|it| &it.test);
            (possible.lookup(), possible.ranges(), test, literal, high_bytes) == identity
        };
        if let Some(known) = known.filter(is_same) {
            return Ok(known);
        }
        let compiled = Arc::new(Self::new(class, lookup));
        store().insert(hash, &compiled);
        Ok(compiled)
    }

    /// Returns the most bytes that the class will hold.
    pub(crate) fn bytes(&self) -> usize {
        let (possible, clusters) = (self.possible.ranges(), self.clusters.as_ref());
        let tables = match self.possible.lookup() {
            Lookup::Table => {
                ScalarSet::table_bytes(possible) * (1 + usize::from(clusters.is_some()))
            }
            Lookup::Search => 0,
        };
        tables + bytes_of(possible, clusters.map(|it| (&it.test, it.certain.ranges())))
    }
}
