//! A class: the characters that one step of a match may take.

use ucd_tables::CharSet;

use super::{Bounds, ClusterTest, is_ascii};
use crate::{Case, Level};

/// Names one of [`Tree::classes`](super::Tree::classes). A class that is written twice has one id.
///
/// The level is kept in the two lowest bits, so that an instruction with a class fits in 16 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ClassId(u32);

const LEVEL_BITS: u32 = 2;

impl ClassId {
    /// Names the class at `index` of a tree's list, which takes characters of `level`.
    pub fn new(index: usize, level: Level) -> Self {
        let level = match level {
            Level::Cluster => 0,
            Level::Scalar => 1,
            Level::Byte => 2,
        };
        Self((index as u32) << LEVEL_BITS | level)
    }

    /// Returns the index of the class in the tree's list.
    #[inline(always)]
    pub fn index(self) -> usize {
        (self.0 >> LEVEL_BITS) as usize
    }

    /// Returns the id of this class in another list, which has it at `index`.
    #[must_use]
    pub fn with_index(self, index: u32) -> Self {
        Self::new(index as usize, self.level())
    }

    /// Returns whether the class matches a cluster, a scalar or a byte.
    #[inline(always)]
    pub fn level(self) -> Level {
        match self.0 % (1 << LEVEL_BITS) {
            0 => Level::Cluster,
            1 => Level::Scalar,
            _ => Level::Byte,
        }
    }
}

/// A set of single characters. The strings of a class such as `[a\q{bc}]` are not here: they become
/// the other branches of an alternation.
#[derive(Clone, Debug)]
pub struct ClassDef {
    /// The characters that the class matches.
    pub members: Members,
    /// The literal or the properties that the class was made from.
    pub origin: Origin,
}

/// The characters of a [`ClassDef`].
#[derive(Clone, Debug)]
pub enum Members {
    /// A set of scalars.
    Scalars(CharSet),
    /// Clusters, which are too many to list: a test, and what a cluster's first scalar already decides about
    /// it.
    Clusters(ClusterTest, Bounds),
    /// A set of bytes. Only a pattern for bytes has one.
    Bytes {
        /// Numbers up to 255, not all of them ASCII.
        bytes: CharSet,
        /// The ASCII members, and every scalar outside ASCII.
        first_scalars: CharSet,
    },
}

impl Members {
    /// Creates the class of the bytes whose numbers are in `set`. An ASCII byte is a scalar, so a class of
    /// only those is one of scalars.
    pub(crate) fn of_bytes(set: &CharSet) -> Self {
        let bytes = set.intersection(&CharSet::from_iter([0..=0xFF_u32]));
        if is_ascii(&bytes) {
            return Self::Scalars(bytes);
        }
        let first_scalars = bytes.union(&CharSet::from_iter(['\u{80}'..=char::MAX]));
        Self::Bytes { bytes, first_scalars }
    }
}

/// The source of a [`ClassDef`], which the translator and the prefilters use.
#[derive(Clone, Debug)]
pub enum Origin {
    /// One character of literal text, which has several spellings or cases.
    Literal {
        /// The normal form of the character: its [key](Case::key) at cluster level, and its simple fold or
        /// the scalar itself at scalar level.
        key: String,
        /// Whether the character's other cases match too.
        case: Case,
    },
    /// A class, with the properties and built-in classes that it names, in order.
    Properties(Vec<ucd_tables::Class>),
}

impl ClassDef {
    /// Creates a class that names no class of the tables.
    pub(crate) fn unnamed(members: Members) -> Self {
        Self { members, origin: Origin::Properties(Vec::new()) }
    }

    /// Returns the level of the characters that the class matches.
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

    /// Returns the scalars that a member can begin with in the text. At scalar level those are the members.
    pub fn first_scalars(&self) -> &CharSet {
        match &self.members {
            Members::Scalars(set) | Members::Bytes { first_scalars: set, .. } => set,
            Members::Clusters(_, bounds) => &bounds.possible,
        }
    }
}
