//! A class: the characters that one step of a match may take.

use ucd_tables::CharSet;

use super::{Bounds, ClusterTest};
use crate::{Case, Level};

/// Names one of [`Tree::classes`](super::Tree::classes). A class that is written twice has one id.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ClassId {
    pub(crate) index: u32,
    pub(crate) level: Level,
}

impl Ord for ClassId {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.index.cmp(&other.index)
    }
}

impl PartialOrd for ClassId {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl ClassId {
    /// Names the class at `index` of a tree's list, which takes characters of `level`.
    pub fn new(index: usize, level: Level) -> Self {
        Self { index: index as u32, level }
    }

    /// Its place in the list.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.index as usize
    }

    /// The id of the same class, in another list that has it at `index`.
    #[must_use]
    pub fn with_index(self, index: u32) -> Self {
        Self { index, ..self }
    }

    /// Whether it takes a cluster, a scalar or a byte.
    #[inline(always)]
    pub fn level(self) -> Level {
        self.level
    }
}

/// A set of single characters. The strings of a class such as `[a\q{bc}]` are not here: they become
/// the other branches of an alternation.
#[derive(Debug)]
pub struct Class {
    /// What it takes.
    pub members: Members,
    /// What it was made from.
    pub origin: Origin,
}

/// The characters of a [`Class`].
#[derive(Debug)]
pub enum Members {
    /// At scalar level, a set.
    Scalars(CharSet),
    /// At cluster level, where members are without number, a test and what a cluster's first scalar
    /// settles about it.
    Clusters(ClusterTest, Bounds),
    /// At byte level. Only a pattern for bytes has it.
    Bytes {
        /// Numbers up to 255, not all of them ASCII.
        bytes: CharSet,
        /// The ASCII members, and every scalar outside ASCII.
        first_scalars: CharSet,
    },
}

impl Members {
    /// The bytes that have the numbers in `set`. An ASCII byte is a scalar, so a class that has no
    /// other is one of scalars.
    pub(crate) fn of_bytes(set: &CharSet) -> Self {
        let bytes = set.intersection(&CharSet::from_iter([0..=0xFF_u32]));
        if is_ascii(&bytes) {
            return Self::Scalars(bytes);
        }
        let first_scalars = bytes.union(&CharSet::from_iter(['\u{80}'..=char::MAX]));
        Self::Bytes { bytes, first_scalars }
    }
}

/// What a [`Class`] was made from.
#[derive(Debug)]
pub enum Origin {
    /// One character of literal text, which has several spellings or cases.
    Literal {
        /// What all that it matches have in common: the [key](Case::key) at cluster level, and the
        /// simple fold or the scalar itself at scalar level.
        key: String,
        /// How it is compared.
        case: Case,
    },
    /// A class, with the properties and built-in classes that it names, in order.
    Properties(Vec<ucd_tables::Class>),
}

impl Class {
    /// Whether it takes a cluster, a scalar or a byte.
    pub fn level(&self) -> Level {
        match self.members {
            Members::Scalars(_) => Level::Scalar,
            Members::Clusters(..) => Level::Cluster,
            Members::Bytes { .. } => Level::Byte,
        }
    }

    /// Whether each member is one byte.
    pub fn is_bytewise(&self) -> bool {
        match &self.members {
            Members::Scalars(set) => is_ascii(set),
            members => matches!(members, Members::Bytes { .. }),
        }
    }

    /// The scalars that a member can begin with, as stored. At scalar level those are the members.
    pub fn first_scalars(&self) -> &CharSet {
        match &self.members {
            Members::Scalars(set) | Members::Bytes { first_scalars: set, .. } => set,
            Members::Clusters(_, bounds) => &bounds.possible,
        }
    }
}

/// Whether `set` has no code point outside ASCII, which makes many questions quick.
pub fn is_ascii(set: &CharSet) -> bool {
    set.ranges().next_back().is_none_or(|last| *last.end() < 0x80)
}

/// The union of many sets, with one sort in place of a merge for each.
pub(crate) fn union_of<'a>(parts: impl IntoIterator<Item = &'a CharSet> + Clone) -> CharSet {
    let mut set: CharSet = parts.clone().into_iter().flat_map(CharSet::ranges).collect();
    parts.into_iter().flat_map(CharSet::strings).for_each(|string| {
        set.insert_str(string);
    });
    set
}
