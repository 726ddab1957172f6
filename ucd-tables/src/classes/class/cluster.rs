//! How a class tests a grapheme cluster.

use super::{Class, Source};

/// How a class matches a grapheme cluster whose NFC form has several characters.
///
/// ```
/// use ucd_tables::{BuiltinClass, ClusterRule};
/// assert_eq!(BuiltinClass::Alnum.class().cluster_rule(), ClusterRule::First);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ClusterRule {
    /// The first character of the cluster decides.
    ///
    /// A character with Grapheme_Cluster_Break=Prepend joins whatever follows it, and could hide
    /// it. So each leading Prepend and the character after them must all be in the class. The
    /// exceptions are the classes used to find a Prepend, which test only the first character: C,
    /// Cf, GCB=Prepend and Prepended_Concatenation_Mark.
    First,
    /// The cluster must be a single character, or one of the class's strings. CR LF counts as
    /// ASCII.
    Single,
}

impl Class {
    /// Returns the rule that [`matches_cluster`](Self::matches_cluster) applies for this class.
    ///
    /// It is `Single` for Nd, Hex_Digit, ASCII_Hex_Digit, Numeric_Type=Decimal, ASCII and the emoji
    /// properties of strings, and `First` for all other classes. Negating or restricting a class does
    /// not change its rule, but an ASCII-only class also rejects every cluster that is not all ASCII.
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

    /// Returns whether the class is `ASCII`, is [restricted](Self::restricted) to ASCII, or is the
    /// negation of either.
    ///
    /// Such a class tests a cluster without normalizing it, so that a validator never accepts
    /// U+212A KELVIN SIGN as `K`.
    ///
    /// ```
    /// use ucd_tables::Class;
    /// assert!(Class::ASCII.is_ascii_only() && !Class::ASCII.matches_cluster("\u{212A}"));
    /// ```
    #[inline]
    pub const fn is_ascii_only(self) -> bool {
        self.is_restricted || self.entry() == const { Self::ASCII.entry() }
    }

    /// Returns whether the class matches the grapheme cluster `cluster`.
    ///
    /// The class tests the cluster's NFC form, by its [`cluster_rule`](Self::cluster_rule). A
    /// negated class matches exactly when the positive class does not, except that no class matches
    /// the empty string.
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
        // The first character as the class sees it, and whether more follow.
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

    /// Matches a cluster that starts with a Prepend, by [`ClusterRule::First`].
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

    /// Returns whether this is one of the classes that test only a leading Prepend itself.
    #[cfg(feature = "normalization")]
    #[inline]
    fn finds_prepends(self) -> bool {
        // Compare by name, since referring to these classes would link their tables.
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
