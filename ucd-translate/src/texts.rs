//! The characters that the target's texts can hold, and what a promise about them makes needless.
//!
//! A promise is used twice. First the tree is narrowed: each class loses what no text holds, and an
//! assertion about such characters becomes a simpler one, so that under `[^\n]` a `$` is just `\z`. Then
//! the sets are written with those characters left free, so that under `\p{ASCII}` any engine's `\w` will do.

use ucd_syntax::tree::{ClassDef, ClassId, Expr, ExprKind, LineEnds, Look, Members, Tree};
use ucd_syntax::{Folding, Level};
use ucd_tables::{CharSet, GeneralCategory};

use crate::targets::Flavor;
use crate::util::{ASTRAL, SURROGATES, chars_set, ends_by, overlaps, range_set, set_of};

#[derive(Clone)]
pub(crate) struct Texts {
    /// The code points that a text can contain.
    pub(crate) universe: CharSet,
    /// The code points that a written set may have or lack, as is shorter.
    pub(crate) free: CharSet,
}

impl Texts {
    pub(crate) fn new(target: &Flavor, promised: Option<&CharSet>) -> Self {
        let possible = set_of(target.spelling.absent).complement();
        let Some(promised) = promised else {
            return Self { universe: possible, free: CharSet::new() };
        };
        // A wider promise is as true. This one has all the cases of its letters, but for the four outside
        // ASCII that go with `i`, `k` and `s`. So an option that ignores case does no more harm under it.
        let ascii = range_set(0..=0x7F);
        let letters = set_of(&[0x41..=0x5A, 0x61..=0x7A]);
        let others = Folding::JoinedI.closure(&promised.intersection(&ascii.complement()));
        let universe =
            promised.intersection(&ascii).union(&letters).union(&others).intersection(&possible);
        let free = possible.difference(&Folding::JoinedI.closure(&universe));
        Self { universe, free }
    }

    pub(crate) fn are_ascii(&self) -> bool {
        ends_by(&self.universe, 0x7F)
    }

    /// Returns whether a text can have a surrogate, alone or as a half of a pair.
    pub(crate) fn have_surrogates(&self) -> bool {
        overlaps(&self.universe, &set_of(&[SURROGATES, ASTRAL]))
    }

    /// Returns whether no text has another case of a member of `set` that is not a member itself.
    pub(crate) fn are_closed(&self, set: &CharSet, folding: Folding) -> bool {
        !overlaps(&folding.closure(set).difference(set), &self.universe)
    }

    /// Returns a tree that matches as `tree` does on these texts, with less that a target must express.
    pub(crate) fn narrow(&self, tree: &Tree) -> Tree {
        let mut tree = tree.clone();
        for class in &mut tree.classes {
            if let Members::Scalars(set) = &mut class.members {
                *set = set.intersection(&self.universe);
            }
        }
        if !self.have_surrogates() {
            tree.astral_departures.clear();
        }
        let narrowing = Narrowing {
            classes: &tree.classes,
            has_crlf: chars_set(&['\r', '\n']).difference(&self.universe).is_empty(),
            has_marks: overlaps(&self.universe, &GeneralCategory::NonspacingMark.class().into()),
        };
        narrowing.visit(&mut tree.root);
        tree
    }
}

/// What the texts can hold, as far as assertions care.
struct Narrowing<'t> {
    /// The classes, which have been narrowed already.
    classes: &'t [ClassDef],
    has_crlf: bool,
    has_marks: bool,
}

impl Narrowing<'_> {
    fn visit(&self, expr: &mut Expr) {
        let only_at_start = inner_line_start(expr).is_some_and(|ends| self.is_empty(ends.scalars));
        match expr.kind {
            _ if only_at_start => expr.kind = ExprKind::Look(Look::TextStart),
            ExprKind::Look(look) => {
                expr.kind = self.look(look).map_or(ExprKind::Concat(Vec::new()), ExprKind::Look)
            }
            _ => expr.for_each_child(|child| self.visit(child)),
        }
    }

    fn is_empty(&self, class: ClassId) -> bool {
        class.level() == Level::Scalar && self.classes[class.index()].first_scalars().is_empty()
    }

    /// Returns the simplest assertion that holds where `look` does, or `None` if that is everywhere.
    fn look(&self, look: Look) -> Option<Look> {
        let narrowed =
            |ends: LineEnds| LineEnds { joins_crlf: ends.joins_crlf && self.has_crlf, ..ends };
        Some(match look {
            Look::LineStart(ends) if self.is_empty(ends.scalars) => Look::TextStart,
            Look::LineEnd(ends) | Look::LastLineEnd(ends) if self.is_empty(ends.scalars) => {
                Look::TextEnd
            }
            Look::LineStart(ends) => Look::LineStart(narrowed(ends)),
            Look::LineEnd(ends) => Look::LineEnd(narrowed(ends)),
            Look::LastLineEnd(ends) => Look::LastLineEnd(narrowed(ends)),
            Look::NotInsideLineEnd if !self.has_crlf => return None,
            Look::Neighbor { class, negated: true, .. } if self.is_empty(class) => return None,
            Look::WordWithMarks { word, negated } if !self.has_marks => {
                Look::SimpleWord { word, negated }
            }
            _ => look,
        })
    }
}

/// Recognizes the `^` that does not hold after a line end which closes the text, as in Perl and Ruby. The
/// tree stores it as `^(?:(?=\O)|\A\z)`.
pub(crate) fn inner_line_start(expr: &Expr) -> Option<LineEnds> {
    let [start, rest] = expr.parts() else { return None };
    // Only the parts of one construct have the same span.
    let is_one_construct = start.span == rest.span && rest.span.len() == 1;
    match (&start.kind, rest.branches()) {
        (&ExprKind::Look(Look::LineStart(ends)), [_, _]) if is_one_construct => Some(ends),
        _ => None,
    }
}
