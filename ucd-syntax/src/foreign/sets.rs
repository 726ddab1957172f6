//! Evaluates classes, and keeps one copy of each.
//!
//! A front end works out a [`CharSet`] as it parses. Sets hold the surrogates where their engine's
//! would, though no text does, so that a printer can write them as they were written.

use std::cmp::Reverse;
use std::ops::{Range, RangeInclusive};

use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, CharSet, Flavor, case};

use super::{Builder, Result};
use crate::tree::{Class, ClassId, ClusterTest, Expr, ExprKind, Members, Origin};
use crate::{Case, Error, ErrorKind, Folding, Level};

/// What makes two classes one.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum ClassKey {
    Literal(char, Case),
    Set(CharSet, Vec<ucd_tables::Class>),
    Bytes(CharSet),
    AnyCluster,
}

/// A union that is sorted once, however many members it has.
#[derive(Default)]
pub(super) struct Union {
    ranges: Vec<RangeInclusive<u32>>,
    strings: Vec<String>,
}

impl Union {
    pub(super) fn add_range(&mut self, range: RangeInclusive<u32>) {
        self.ranges.push(range);
    }

    pub(super) fn add(&mut self, set: &CharSet) {
        self.ranges.extend(set.ranges());
        self.strings.extend(set.strings().map(String::from));
    }

    pub(super) fn add_str(&mut self, text: String) {
        self.strings.push(text);
    }

    pub(super) fn into_set(mut self) -> CharSet {
        let mut set = CharSet::from_iter(self.ranges);
        self.strings.sort_unstable();
        self.strings.iter().for_each(|text| set.insert_str(text));
        set
    }
}

/// `set`, or if `negated` all other code points.
pub(super) fn negated_if(negated: bool, set: CharSet) -> CharSet {
    if negated { set.complement() } else { set }
}

/// A set of C's `<ctype.h>`, which is what most engines mean by a class unless they are told otherwise.
pub(super) fn ascii(class: BuiltinClass) -> CharSet {
    class.class_in(Flavor::CLocale).into()
}

/// The `\h` of PCRE2 and Java, a fixed list that still has U+180E.
pub(super) fn horizontal_space() -> CharSet {
    let mut set = CharSet::from_iter("\t \u{A0}\u{1680}\u{180E}\u{202F}\u{205F}\u{3000}".chars());
    set.insert_range(0x2000..=0x200A);
    set
}

/// What `\d`, `\s` or `\w` is about, and whether `letter` is the capital that negates it.
pub(super) fn shorthand(letter: char) -> Option<(BuiltinClass, bool)> {
    let class = match letter.to_ascii_lowercase() {
        'd' => BuiltinClass::Digit,
        's' => BuiltinClass::Space,
        'w' => BuiltinClass::Word,
        _ => return None,
    };
    Some((class, letter.is_ascii_uppercase()))
}

/// A range of a class, whose ends must be in order.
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
    /// What the engine resolves.
    pub(super) text: &'p str,
    /// Where that starts, if it stands in the pattern just so.
    pub(super) offset: Option<usize>,
    pub(super) negated: bool,
    pub(super) span: Range<usize>,
}

impl Builder<'_> {
    /// Charges for a set that has been worked out.
    pub(super) fn paid(&mut self, set: CharSet, span: &Range<usize>) -> Result<CharSet> {
        self.budget.spend_on_set(&set, span).map(|()| set)
    }

    /// The members of a class of the tables, which the class in hand is noted to have named.
    pub(super) fn table(
        &mut self,
        class: ucd_tables::Class,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<CharSet> {
        self.budget.spend_on_lookup(span)?;
        self.named.push(class.negated().filter(|_| negated).unwrap_or(class));
        self.paid(negated_if(negated, class.into()), span)
    }

    /// The members of a property, by the rules of `engine`. They are not closed under case.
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
        let set = self.table(class, query.negated, &query.span)?;
        self.queries.extend(self.named.last().map(|&class| (query.span.clone(), class)));
        Ok(set)
    }

    /// `set` with the other cases of its members, if there is a `folding`.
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

    fn intern(&mut self, key: ClassKey, span: &Range<usize>) -> Result<ClassId> {
        if let Some(&id) = self.class_ids.get(&key) {
            return Ok(id);
        }
        let (members, origin) = match &key {
            &ClassKey::Literal(c, case) => {
                let set = match case {
                    Case::Sensitive => CharSet::from_iter([c]),
                    Case::Folded => case::equivalents(c).collect(),
                };
                (Members::Scalars(set), Origin::Literal { key: c.into(), case })
            }
            ClassKey::Set(set, named) => {
                (Members::Scalars(self.paid(set.clone(), span)?), Origin::Properties(named.clone()))
            }
            ClassKey::Bytes(set) => (Members::of_bytes(set), Origin::Properties(Vec::new())),
            ClassKey::AnyCluster => {
                let test = ClusterTest::First(CharSet::new().complement());
                let bounds = test.bounds(self.budget, span)?;
                (Members::Clusters(test, bounds), Origin::Properties(vec![ucd_tables::Class::ANY]))
            }
        };
        self.budget.spend(size_of::<Class>(), span)?;
        let class = Class { members, origin };
        let id = ClassId { index: self.classes.len() as u32, level: class.level() };
        self.classes.push(class);
        self.class_ids.insert(key, id);
        Ok(id)
    }

    /// The class of `set`, which was made from the tables named since the last one.
    pub(super) fn class_id(&mut self, set: CharSet, span: &Range<usize>) -> Result<ClassId> {
        let named = std::mem::take(&mut self.named);
        self.intern(ClassKey::Set(set, named), span)
    }

    pub(super) fn literal_class(
        &mut self,
        c: char,
        case: Case,
        span: &Range<usize>,
    ) -> Result<ClassId> {
        let key = if case == Case::Folded { case::simple_fold(c) } else { c };
        self.intern(ClassKey::Literal(key, case), span)
    }

    /// The members of `expr`, if it is a class of scalars.
    pub(super) fn members(&self, expr: &Expr) -> Option<&CharSet> {
        match expr.kind {
            ExprKind::Class(id) if id.level() == Level::Scalar => {
                Some(self.classes[id.index()].first_scalars())
            }
            _ => None,
        }
    }

    /// One of the bytes that have the numbers in `set`.
    pub(super) fn byte_class(&mut self, set: CharSet, span: &Range<usize>) -> Result<Expr> {
        Ok(Expr::new(ExprKind::Class(self.intern(ClassKey::Bytes(set), span)?), span))
    }

    /// One character of `set`, which has no strings.
    pub(super) fn class(&mut self, set: CharSet, span: &Range<usize>) -> Result<Expr> {
        Ok(Expr::new(ExprKind::Class(self.class_id(set, span)?), span))
    }

    /// One of the strings of `set`, longest first and compared under `folding`, or else one character.
    pub(super) fn class_with_strings(
        &mut self,
        set: CharSet,
        folding: Option<Folding>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let id = self.class_id(set.ranges().collect(), span)?;
        let mut strings = Vec::from_iter(set.strings());
        strings.sort_by_cached_key(|string| Reverse(string.chars().count()));
        let mut branches = Vec::new();
        for string in strings.iter().filter(|string| !string.is_empty()) {
            self.budget.spend(string.len() * size_of::<Expr>(), span)?;
            let parts = string.chars().map(|c| self.literal(c.into(), folding, span));
            branches.push(Expr::concat(parts.collect::<Result<_>>()?, span));
        }
        branches.push(Expr::new(ExprKind::Class(id), span));
        branches.extend(set.contains_str("").then(|| Expr::empty(span)));
        let case = if folding.is_some() { Case::Folded } else { Case::Sensitive };
        self.latest_class = Some((span.clone(), set, case));
        Ok(Expr::alternation(branches, span))
    }

    /// `\X`
    pub(super) fn any_cluster(&mut self, span: &Range<usize>) -> Result<Expr> {
        Ok(Expr::new(ExprKind::Class(self.intern(ClassKey::AnyCluster, span)?), span))
    }

    /// One code point, with its other cases if there is a `folding`.
    pub(super) fn literal(
        &mut self,
        code_point: u32,
        folding: Option<Folding>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        self.spells_line_end |= matches!(code_point, 0xA | 0xD);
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
        Ok(Expr::new(ExprKind::Class(self.literal_class(c, Case::Folded, span)?), span))
    }

    /// The set that `root` is, if it is one class or one literal, and how its strings are compared.
    pub(super) fn lone_set(&self, root: &Expr) -> Option<(CharSet, Case)> {
        match (&root.kind, &self.latest_class) {
            (_, Some((span, set, case))) if *span == root.span => Some((set.clone(), *case)),
            (&ExprKind::Char(c), _) => Some((CharSet::from_iter([c]), Case::Sensitive)),
            _ => self.members(root).map(|set| (set.clone(), Case::Sensitive)),
        }
    }
}
