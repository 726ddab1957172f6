//! Evaluates the classes of other engines' syntaxes.
//!
//! A reader works out a [`CharSet`] as it parses. A set holds the surrogates where its engine's would,
//! though no text has any, so that the translator can write the class as it was written.

use std::ops::{Range, RangeInclusive};

use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, CharSet, Flavor, case};

use crate::build::{Builder, ClassKey};
use crate::error::Result;
use crate::members::members_of;
use crate::sort::sort_by;
use crate::tree::{ClassDef, ClassId, ClusterTest, Expr, ExprKind, Members, Origin};
use crate::{Case, Error, ErrorKind, Folding};

/// Returns `set`, or its complement if `negated`.
#[inline]
pub(super) fn negated_if(negated: bool, set: CharSet) -> CharSet {
    if negated { set.complement() } else { set }
}

/// Returns `class` as C's `<ctype.h>` defines it, which is the default in most engines.
#[inline]
pub(super) fn ascii(class: BuiltinClass) -> CharSet {
    members_of(class.class_in(Flavor::CLocale))
}

/// Returns the `\h` of PCRE2 and Java, a fixed list that still has U+180E.
#[inline]
pub(super) fn horizontal_space() -> CharSet {
    let mut set = CharSet::from_iter("\t \u{A0}\u{1680}\u{180E}\u{202F}\u{205F}\u{3000}".chars());
    set.insert_range(0x2000..=0x200A);
    set
}

/// Returns the class of `\d`, `\s` or `\w`, and whether `letter` is the capital that negates it.
#[inline]
pub(super) fn shorthand(letter: char) -> Option<(BuiltinClass, bool)> {
    let class = match letter.to_ascii_lowercase() {
        'd' => BuiltinClass::Digit,
        's' => BuiltinClass::Space,
        'w' => BuiltinClass::Word,
        _ => return None,
    };
    Some((class, letter.is_ascii_uppercase()))
}

/// Returns a range of a class, or an error if its ends are out of order.
#[inline]
pub(super) fn range(first: u32, last: u32, span: Range<usize>) -> Result<RangeInclusive<u32>> {
    if first > last {
        return Err(Error::syntax(
            span,
            r"this range runs backwards; swap its ends, or write `\-` for a hyphen",
        ));
    }
    Ok(first..=last)
}

/// A `\p{…}` or `\P{…}`, as written.
pub(super) struct Query<'p> {
    /// The query between the braces.
    pub(super) text: &'p str,
    /// The offset of `text` in the pattern, if it is written there verbatim.
    pub(super) offset: Option<usize>,
    pub(super) negated: bool,
    pub(super) span: Range<usize>,
}

impl Query<'_> {
    /// Applies a `^` at the start of the braces, which negates the query.
    #[inline]
    pub(super) fn with_caret_applied(self) -> Self {
        let Some(text) = self.text.strip_prefix('^') else { return self };
        Self { text, offset: self.offset.map(|offset| offset + 1), negated: !self.negated, ..self }
    }
}

impl Builder<'_> {
    /// Charges `set` to the size limit, and returns it.
    #[inline]
    pub(super) fn paid(&mut self, set: CharSet, span: &Range<usize>) -> Result<CharSet> {
        self.budget.spend_on_set(&set, span).map(|()| set)
    }

    /// Returns the members of a class of the tables, and records that the current class names it.
    #[inline]
    pub(super) fn table(
        &mut self,
        class: ucd_tables::Class,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<CharSet> {
        self.budget.spend_on_lookup(span)?;
        self.notes.named.push(class.negated().filter(|_| negated).unwrap_or(class));
        self.paid(negated_if(negated, members_of(class)), span)
    }

    /// Returns the union of several classes of the tables, or with `negated` its complement.
    #[inline]
    pub(super) fn tables(
        &mut self,
        classes: &[ucd_tables::Class],
        negated: bool,
        span: &Range<usize>,
    ) -> Result<CharSet> {
        let mut union = CharSet::new();
        for &class in classes {
            let members = self.table(class, false, span)?;
            union = if union.is_empty() { members } else { union.union(&members) };
        }
        Ok(negated_if(negated, union))
    }

    /// Returns `set` closed under case before it is `negated`, which it has been already.
    #[inline]
    pub(super) fn closed_before_negation(
        &mut self,
        set: CharSet,
        negated: bool,
        folding: Option<Folding>,
        span: &Range<usize>,
    ) -> Result<CharSet> {
        Ok(negated_if(negated, self.closed(negated_if(negated, set), folding, span)?))
    }

    /// Returns the members of a property, by the rules of `engine`. They are not closed under case.
    #[inline]
    pub(super) fn property(
        &mut self,
        engine: Engine,
        case: Case,
        query: &Query<'_>,
    ) -> Result<CharSet> {
        let resolved = match case {
            Case::Sensitive => engine.resolve(query.text),
            Case::Folded => engine.resolve_ignoring_case(query.text),
        };
        let class = resolved.map_err(|cause| match query.offset {
            Some(offset) => Error::new(ErrorKind::Property, cause.span(), cause).shifted(offset),
            None => Error::new(ErrorKind::Property, query.span.clone(), cause),
        })?;
        if query.negated && class.negated().is_none() {
            return Err(Error::syntax(
                query.span.clone(),
                "a property of strings cannot be negated; subtract it from a class",
            ));
        }
        self.queried(class, query)
    }

    /// Returns the members of the `class` that `query` names, and records the query.
    #[inline]
    pub(super) fn queried(
        &mut self,
        class: ucd_tables::Class,
        query: &Query<'_>,
    ) -> Result<CharSet> {
        let set = self.table(class, query.negated, &query.span)?;
        self.notes
            .queries
            .extend(self.notes.named.last().map(|&class| (query.span.clone(), class)));
        Ok(set)
    }

    /// Returns `set` with the other cases of its members, if there is a `folding`.
    #[inline]
    pub(super) fn closed(
        &mut self,
        set: CharSet,
        folding: Option<Folding>,
        span: &Range<usize>,
    ) -> Result<CharSet> {
        let Some(folding) = folding else { return Ok(set) };
        self.budget.spend_on_closure(&set, span)?;
        self.paid(folding.closure(&set), span)
    }

    /// Returns the id of the class `set`. Its origin is the classes of the tables named since the last call.
    #[inline]
    pub(super) fn class_id(&mut self, set: CharSet, span: &Range<usize>) -> Result<ClassId> {
        let named = std::mem::take(&mut self.notes.named);
        self.intern(ClassKey::Set(set.clone(), named.clone()), span, |this| {
            let members = Members::Scalars(this.paid(set, span)?);
            Ok(ClassDef { members, origin: Origin::Properties(named) })
        })
    }

    /// Builds a node that matches one character of `set`, which has no strings.
    #[inline]
    pub(super) fn class(&mut self, set: CharSet, span: &Range<usize>) -> Result<Expr> {
        Ok(Expr::class(self.class_id(set, span)?, span))
    }

    /// Builds a node that matches a string of `set`, longest first and compared under `folding`, or else one
    /// of its characters.
    #[inline]
    pub(super) fn class_with_strings(
        &mut self,
        set: CharSet,
        folding: Option<Folding>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let id = self.class_id(set.ranges().collect(), span)?;
        let mut strings = Vec::from_iter(set.strings().map(|it| (it.chars().count(), it)));
        sort_by(&mut strings, |(left, _), (right, _)| right.cmp(left));
        let mut branches = Vec::new();
        for (_, string) in strings.into_iter().filter(|&(length, _)| length > 0) {
            self.budget.spend(string.len() * size_of::<Expr>(), span)?;
            let parts = string.chars().map(|c| self.literal(c.into(), folding, span));
            branches.push(Expr::concat(parts.collect::<Result<_>>()?, span));
        }
        branches.push(Expr::class(id, span));
        branches.extend(set.contains_str("").then(|| Expr::empty(span)));
        self.notes.latest = Some((span.clone(), set, Case::under(folding)));
        Ok(Expr::alternation(branches, span))
    }

    /// Builds `\X`.
    #[inline]
    pub(super) fn any_cluster(&mut self, span: &Range<usize>) -> Result<Expr> {
        let class = self.intern(ClassKey::AnyCluster, span, |this| {
            let members = this.clusters(ClusterTest::First(CharSet::new().complement()), span)?;
            Ok(ClassDef { members, origin: Origin::Properties(vec![ucd_tables::Class::ANY]) })
        })?;
        Ok(Expr::class(class, span))
    }

    /// Builds a node that matches one code point, and its other cases if there is a `folding`.
    #[inline]
    pub(super) fn literal(
        &mut self,
        code_point: u32,
        folding: Option<Folding>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        self.notes.spells_line_end |= matches!(code_point, 0xA | 0xD);
        let Some(c) = char::from_u32(code_point) else {
            return self.class(CharSet::from_iter([code_point..=code_point]), span);
        };
        let Some(folding) = folding.filter(|it| it.equivalents(c).any(|other| other != c)) else {
            return Ok(Expr::new(ExprKind::Char(c), span));
        };
        let set = CharSet::from_iter(folding.equivalents(c));
        if set != case::equivalents(c).collect() {
            return self.class(set, span);
        }
        Ok(Expr::class(self.scalar_class(c, Case::Folded, span)?, span))
    }

    /// Returns the members of `root`, and how its strings are compared, if it is one class or one literal.
    #[inline]
    pub(super) fn lone_set(&self, root: &Expr) -> Option<(CharSet, Case)> {
        match (&root.kind, &self.notes.latest) {
            (_, Some((span, set, case))) if *span == root.span => Some((set.clone(), *case)),
            (&ExprKind::Char(c), _) => Some((CharSet::from_iter([c]), Case::Sensitive)),
            _ => self.members(root).map(|set| (set.clone(), Case::Sensitive)),
        }
    }
}
