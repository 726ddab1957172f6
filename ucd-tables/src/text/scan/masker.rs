//! Produces, for each window in turn, the mask of the code units that belong to members.

use super::Members;
use super::in_turn::{self, Page};
use super::kernel::{self, Known, Sorted, Test};
use crate::layout::trie::FlatBits;
use crate::text::encoding::{CodeUnits, Encoded};
use crate::text::vector::{Baseline, Best, Instructions};
use crate::text::window::{self, Masks, Position, WIDTH, Window, below};

/// A scan that gets this far is probably long enough to be worth classifying the lead bytes.
const LONG_SCAN: usize = 16 * WIDTH;

/// The precomputed tests of a scan, if it has any.
type Learnt = Option<(Known, Page)>;

/// A set in the form that a scan tests. Each implementation is compiled apart, so that a program which
/// scans only for frozen sets does not link the kernels for classes.
pub(crate) trait Form: Copy {
    /// Precomputes the tests for a text of this length, unless they would cost more than they save.
    fn known(&self, text_len: usize) -> Option<Known>;

    fn mask<T: Encoded + ?Sized>(
        &self,
        masks: impl Masks,
        pass: Pass<'_, T>,
        learnt: &mut Learnt,
    ) -> u64;
}

#[cfg(feature = "alloc")]
impl Form for &crate::classes::set::Bitmap {
    #[inline]
    fn known(&self, _: usize) -> Option<Known> {
        Some(Known::new(*self))
    }

    #[inline(always)]
    fn mask<T: Encoded + ?Sized>(
        &self,
        masks: impl Masks,
        pass: Pass<'_, T>,
        learnt: &mut Learnt,
    ) -> u64 {
        pass.run(masks, *self, learnt)
    }
}

/// The form of any [`Members`].
#[derive(Clone, Copy)]
pub(crate) enum AnyForm<'a> {
    /// A bit table, and a mask to XOR with the result, which is all ones for a negated class.
    Bits(FlatBits<'static>, u64),
    Other(Members<'a>),
}

impl<'a> From<Members<'a>> for AnyForm<'a> {
    #[inline]
    fn from(members: Members<'a>) -> Self {
        let bits = match members {
            Members::Class(class) => {
                class.bits().map(|bits| Self::Bits(bits, if class.is_negated() { !0 } else { 0 }))
            }
            Members::Frozen(_) => None,
        };
        bits.unwrap_or(Self::Other(members))
    }
}

macro_rules! with_test {
    ($form:expr, |$test:ident| $body:expr) => {
        match $form {
            AnyForm::Bits($test, _) => $body,
            AnyForm::Other(Members::Class($test)) => $body,
            #[cfg(feature = "alloc")]
            &AnyForm::Other(Members::Frozen($test)) => $body,
            #[cfg(not(feature = "alloc"))]
            AnyForm::Other(Members::Frozen(never)) => match **never {},
        }
    };
}

impl Form for AnyForm<'_> {
    #[inline]
    fn known(&self, text_len: usize) -> Option<Known> {
        let is_worth_knowing = text_len >= WIDTH || !matches!(self, Self::Other(Members::Class(_)));
        is_worth_knowing.then(|| with_test!(self, |test| Known::new(test)))
    }

    #[inline(always)]
    fn mask<T: Encoded + ?Sized>(
        &self,
        masks: impl Masks,
        pass: Pass<'_, T>,
        learnt: &mut Learnt,
    ) -> u64 {
        let flip = if let Self::Bits(_, flip) = *self { flip } else { 0 };
        let pass = Pass { flip, ..pass };
        with_test!(self, |test| pass.run(masks, test, learnt))
    }
}

#[derive(Clone)]
pub(super) struct Masker<F> {
    form: F,
    known: Learnt,
    /// The best instruction set, or `None` to use the baseline.
    best: Option<Best>,
    pub(super) position: Position,
}

impl<F: Form> Masker<F> {
    #[inline]
    pub(super) fn new(form: F, text_len: usize) -> Self {
        Self {
            form,
            known: form.known(text_len).map(|known| (known, Page::NONE)),
            best: (text_len >= WIDTH).then(Best::detect).flatten(),
            position: Position::default(),
        }
    }

    /// Returns the mask of the next window. `was_inside` is the last bit of the previous window's
    /// mask.
    #[inline(always)]
    pub(super) fn next<T: Encoded + ?Sized>(&mut self, text: &T, was_inside: bool) -> u64 {
        match self.best {
            Some(best) => self.next_on(best, text, was_inside),
            None => self.next_on(Baseline::default(), text, was_inside),
        }
    }

    #[inline(never)]
    pub(super) fn next_on<T: Encoded + ?Sized>(
        &mut self,
        masks: impl Masks,
        text: &T,
        was_inside: bool,
    ) -> u64 {
        masks.enabled(
            #[inline(always)]
            move || {
                let Self { form, known, position, .. } = self;
                form.mask(masks, Pass { text, position, flip: 0, was_inside }, known)
            },
        )
    }
}

/// The work on one window.
pub(crate) struct Pass<'a, T: ?Sized> {
    text: &'a T,
    position: &'a mut Position,
    flip: u64,
    was_inside: bool,
}

impl<T: Encoded + ?Sized> Pass<'_, T> {
    #[inline(always)]
    fn run(self, masks: impl Masks, test: &impl Test, learnt: &mut Learnt) -> u64 {
        match learnt {
            Some((known, page)) => self.with_known(masks, test, known, page),
            None => self.by_starts(masks, test, None),
        }
    }

    #[inline(always)]
    fn with_known<M: Masks>(
        self,
        masks: M,
        test: &impl Test,
        known: &mut Known,
        page: &mut Page,
    ) -> u64 {
        let start = self.position.start;
        if start == LONG_SCAN {
            known.learn_leads(test);
        }
        let (CodeUnits::Str(text), false) = (self.text.code_units(), M::SHUFFLES) else {
            return self.by_starts(masks, test, Some(known));
        };
        *self.position = Position::at(start + WIDTH);
        let (rest, mut spare) = (&text.as_bytes()[start..], None);
        let bytes = window::borrow_or_pad(rest, &mut spare);
        // The end of a character that began in the window before.
        let head = bytes[..3].iter().take_while(|&&byte| byte & 0xC0 == 0x80).count();
        let members = in_turn::members(test, known, page, bytes, head, rest.len()) ^ self.flip;
        members & below(rest.len()) & !below(head) | (below(head) * u64::from(self.was_inside))
    }

    /// Marks the first code unit of each member, and then the others.
    #[inline(always)]
    fn by_starts(self, masks: impl Masks, test: &impl Test, known: Option<&Known>) -> u64 {
        let mut spare = None;
        let window = Window::next(masks, self.text, self.position, &mut spare);
        let Sorted { members: mut starts, untested } = match known {
            Some(known) => kernel::in_bulk(masks, test, known, &window),
            None => Sorted { members: 0, untested: window.starts() },
        };
        if untested != 0 {
            starts |= kernel::one_by_one(masks, test, &window, untested);
        }
        let members = (starts ^ self.flip) & window.starts() & !window.ill_formed;
        window.spread(members, self.was_inside)
    }
}
