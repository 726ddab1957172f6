//! How a class tests a grapheme cluster.

use super::{Class, Source};

/// Which clusters of several scalars a class can match.
///
/// ```
/// use ucd_tables::{BuiltinClass, ClusterRule};
/// assert_eq!(BuiltinClass::Alnum.class().cluster_rule(), ClusterRule::First);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ClusterRule {
    /// The leading scalar decides. A Prepend (Grapheme_Cluster_Break) joins whatever follows it, so
    /// each leading Prepend and the scalar after them must all pass. The classes that serve to find
    /// a Prepend look at the first scalar alone: C, Cf, GCB=Prepend and Prepended_Concatenation_Mark.
    First,
    /// The cluster must be one scalar, or one of the strings of the class. CR LF counts as ASCII.
    Single,
}

impl Class {
    /// The rule of [`matches_cluster`](Self::matches_cluster). It is `Single` for Nd, Hex_Digit,
    /// ASCII_Hex_Digit, Numeric_Type=Decimal, ASCII and the emoji properties of strings.
    ///
    /// ```
    /// use ucd_tables::{BuiltinClass, ClusterRule};
    /// assert_eq!(BuiltinClass::Digit.class().cluster_rule(), ClusterRule::Single);
    /// ```
    #[inline]
    pub fn cluster_rule(self) -> ClusterRule {
        #[cfg(feature = "emoji")]
        if self.emoji_set().is_some() {
            return ClusterRule::Single;
        }
        match self.source {
            Source::Value(stored, value) if stored.values.single == Some(value) => {
                ClusterRule::Single
            }
            _ => ClusterRule::First,
        }
    }

    /// Whether the class is `ASCII` or [restricted](Self::restricted), or the negation of one.
    /// These test a cluster as it is stored, so that a validator never lets in U+212A for `K`.
    ///
    /// ```
    /// use ucd_tables::Class;
    /// assert!(Class::ASCII.is_ascii_only() && !Class::ASCII.matches_cluster("\u{212A}"));
    /// ```
    #[inline]
    pub const fn is_ascii_only(self) -> bool {
        self.is_restricted || self.entry() == const { Self::ASCII.entry() }
    }

    /// Whether the class matches `cluster`, which it sees in NFC, by its
    /// [`cluster_rule`](Self::cluster_rule). A negated class matches whenever the positive test
    /// fails. Nothing matches the empty string.
    ///
    /// ```
    /// use ucd_tables::BuiltinClass::{Alnum, Digit};
    ///
    /// assert!(Alnum.class().matches_cluster("5\u{305}"));
    /// assert!(!Digit.class().matches_cluster("5\u{305}"));
    /// // This letter is a Prepend, and so makes one cluster with the slash.
    /// assert!(!Alnum.class().matches_cluster("\u{D4E}/"));
    /// ```
    #[cfg(feature = "normalization")]
    #[inline]
    pub fn matches_cluster(self, cluster: &str) -> bool {
        #[cfg(feature = "emoji")]
        if let Some(set) = self.emoji_set() {
            return set.contains(cluster);
        }
        let leading = if self.is_ascii_only() {
            let first = cluster.chars().next().filter(|_| cluster.is_ascii());
            first.map(|first| (first, cluster.len() > 1 && cluster != "\r\n"))
        } else {
            crate::normalization::first_composed(cluster)
        };
        match leading {
            Some((_, true)) if self.cluster_rule() == ClusterRule::Single => self.is_negated,
            Some((first, true)) if is_prepend(first) => self.matches_past_prepends(cluster),
            Some((first, _)) => self.contains(first),
            None => self.is_negated && !cluster.is_empty(),
        }
    }

    #[cfg(feature = "normalization")]
    #[cold]
    #[inline]
    fn matches_past_prepends(self, cluster: &str) -> bool {
        let positive = Self { is_negated: false, ..self };
        let looks_further = !positive.finds_prepends();
        let is_passed = |scalar| looks_further && is_prepend(scalar) && positive.contains(scalar);
        let deciding = crate::normalization::nfc(cluster).find(|&scalar| !is_passed(scalar));
        deciding.is_none_or(|scalar| positive.contains(scalar)) != self.is_negated
    }

    #[cfg(feature = "normalization")]
    #[inline]
    fn finds_prepends(self) -> bool {
        // By name, since to mention these classes would link their tables.
        let Source::Value(stored, value) = self.source else { return false };
        let property = crate::properties::alias_map::Aliases(stored.values.names).short();
        matches!(
            (property, stored.aliases_of(value).short()),
            ("gc", "C" | "Cf") | ("GCB", "PP") | ("PCM", "Y")
        )
    }
}

#[cfg(feature = "normalization")]
#[inline]
fn is_prepend(character: char) -> bool {
    ucd_generated::normalization::PREPENDS.binary_search(&character.into()).is_ok()
}
