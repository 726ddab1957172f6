//! Classes: their evaluation at both levels, and the public face of one class.

mod cluster;
mod family;
mod membership;
mod scalar;
mod wildcard;

use std::fmt;
use std::ops::Range;
use std::str::FromStr;
use std::sync::OnceLock;

use ucd_tables::{CharSet, Class, case, grapheme};

pub(crate) use cluster::ClusterClass;
pub(crate) use family::spellings;
pub(crate) use membership::{Cluster, ClusterTest};
pub(crate) use scalar::{Evaluator, union_of};

use crate::limits::{Allowance, Limits};
use crate::options::{Case, Options};
use crate::syntax::{GroupKind, Node, NodeKind, Pattern, Warning};
use crate::{Error, Level};

/// One character class, parsed and evaluated.
///
/// It takes a bracketed class, a property, a built-in class such as `\w` or `.`, or one literal,
/// after any option groups. It displays in canonical spellings.
///
/// ```
/// use ucd_regex::CharClass;
///
/// let class = CharClass::new(r"(?i)[\p{greek}&&\p{Lu}]")?;
/// assert!(class.as_set().contains('λ'));
/// assert!(class.matches_cluster("Α\u{301}")?);
/// assert_eq!(class.to_string(), r"(?i)[\p{Script_Extensions=Greek}&&\p{General_Category=Uppercase_Letter}]");
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone)]
pub struct CharClass {
    pattern: Pattern,
    set: CharSet,
    node: Node,
    options: Options,
    clusters: OnceLock<Result<ClusterClass, Error>>,
}

impl CharClass {
    /// Parses a class, and evaluates it at scalar level.
    ///
    /// # Errors
    /// If `class` does not parse, is not exactly one class, or exceeds a limit.
    ///
    /// ```
    /// # use ucd_regex::{CharClass, ErrorKind};
    /// assert!(CharClass::new("(?P)[[:alpha:]--[aeiou]]").is_ok());
    /// assert_eq!(CharClass::new("[a-z]+").unwrap_err().kind(), ErrorKind::NotAClass);
    /// ```
    pub fn new(class: &str) -> Result<Self, Error> {
        let pattern = Pattern::parse(class)?;
        let (node, options) = only_class(pattern.root())?;
        let set = Evaluator { options, allowance: &mut Allowance::new(Limits::default().size) }
            .set(node)?;
        Ok(Self { node: node.clone(), pattern, set, options, clusters: OnceLock::new() })
    }

    /// The code points and strings that it holds at scalar level. Under `(?i)`, each string is
    /// given in its simple case fold.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// let class = CharClass::new(r"[a-f--c\q{ch}~~\q{ll}]")?;
    /// assert_eq!(class.as_set().count(), 5);
    /// assert!(class.as_set().contains_str("ll"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn as_set(&self) -> &CharSet {
        &self.set
    }

    /// Whether the class matches all of `cluster`, as it would in a pattern: at cluster level,
    /// unless it starts with `(?u)`. Text of several clusters matches only a string of the class.
    ///
    /// # Errors
    /// If the class has a meaning only at scalar level, as when NFC changes an end of a range.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// assert!(CharClass::new("[à-ÿ]")?.matches_cluster("e\u{301}")?);
    /// assert!(!CharClass::new("[a-z]")?.matches_cluster("e\u{301}")?);
    /// assert!(CharClass::new(r"[\u{2000}-\u{200A}]")?.matches_cluster(" ").is_err());
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn matches_cluster(&self, cluster: &str) -> Result<bool, Error> {
        if self.options.level() == Level::Scalar {
            return Ok(match self.options.case() {
                Case::Sensitive => self.set.contains_str(cluster),
                Case::Folded => self
                    .set
                    .contains_str(&cluster.chars().map(case::simple_fold).collect::<String>()),
            });
        }
        let evaluate = || {
            Evaluator {
                options: self.options,
                allowance: &mut Allowance::new(Limits::default().size),
            }
            .cluster_class(&self.node)
        };
        let class = self.clusters.get_or_init(evaluate).as_ref().map_err(Error::clone)?;
        Ok(if grapheme::first(cluster) == Some(cluster) {
            class.test.passes(&Cluster::whole(cluster))
        } else {
            class.strings.contains_key(&self.options.case().key(cluster))
        })
    }

    /// Whether `(?i)` is in force, so that its strings match in any case.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// assert!(CharClass::new(r"(?i)[\q{ch}]")?.is_case_insensitive());
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn is_case_insensitive(&self) -> bool {
        self.options.case() == Case::Folded
    }

    /// The property queries in it, in order, each with the bytes that it was parsed from.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// let (span, class) = CharClass::new(r"[_\p{Greek}]")?.properties().next().unwrap();
    /// assert_eq!((span, class.to_string().as_str()), (2..11, "Script_Extensions=Greek"));
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn properties(&self) -> impl Iterator<Item = (Range<usize>, Class)> {
        let mut unvisited = vec![&self.node];
        std::iter::from_fn(move || {
            loop {
                let node = unvisited.pop()?;
                match &node.kind {
                    NodeKind::Property(property) => {
                        return Some((node.span.clone(), property.class));
                    }
                    NodeKind::Bracket(bracket) => {
                        let operands = bracket.operations.iter().flat_map(|(_, members)| members);
                        unvisited.extend(bracket.members.iter().chain(operands).rev());
                    }
                    _ => {}
                }
            }
        })
    }

    /// The places in the class that other engines read differently.
    ///
    /// ```
    /// # use ucd_regex::CharClass;
    /// assert_eq!(CharClass::new("[a-z-[aeiou]]")?.warnings()[0].span(), 4..5);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    pub fn warnings(&self) -> &[Warning] {
        self.pattern.warnings()
    }
}

/// What stands inside and after the option groups, and the options that they leave in force.
fn only_class(mut node: &Node) -> Result<(&Node, Options), Error> {
    let mut options = Options::default();
    loop {
        let mut items = node.items();
        while let [Node { kind: NodeKind::Options(change), span }, rest @ ..] = items {
            options.apply_supported(change, span)?;
            items = rest;
        }
        let [only] = items else {
            let start = items.get(1).map_or(node.span.start, |second| second.span.start);
            return Err(scalar::not_a_class(start..node.span.end));
        };
        let NodeKind::Group(group) = &only.kind else { return Ok((only, options)) };
        match &group.kind {
            GroupKind::Options(change) => options.apply_supported(change, &only.span)?,
            GroupKind::NonCapturing => {}
            _ => return Err(scalar::not_a_class(only.span.clone())),
        }
        node = &group.body;
    }
}

impl From<CharClass> for CharSet {
    fn from(class: CharClass) -> Self {
        class.set
    }
}

impl FromStr for CharClass {
    type Err = Error;

    fn from_str(class: &str) -> Result<Self, Error> {
        Self::new(class)
    }
}

impl fmt::Display for CharClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pattern.fmt(f)
    }
}

impl fmt::Debug for CharClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("CharClass").field(&self.to_string()).finish()
    }
}
