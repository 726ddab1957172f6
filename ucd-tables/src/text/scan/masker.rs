//! Marks the code units that belong to members, a window after another.

use super::Members;
use super::kernel::{self, Known, Test};
use crate::layout::trie::FlatBits;
use crate::text::encoding::Encoded;
use crate::text::vector::{Baseline, Best, Instructions};
use crate::text::window::{Masks, Position, WIDTH, Window};

/// A scan that has come this far will probably repay the effort of learning the lead bytes.
const LONG_SCAN: usize = 16 * WIDTH;

#[derive(Clone, Copy)]
enum Form<'a> {
    /// With the bits to flip, for a negated class.
    Bits(FlatBits<'static>, u64),
    Other(Members<'a>),
}

macro_rules! with_test {
    ($form:expr, |$test:ident| $body:expr) => {
        match $form {
            Form::Bits($test, _) => $body,
            Form::Other(Members::Class($test)) => $body,
            #[cfg(feature = "alloc")]
            &Form::Other(Members::Frozen($test)) => $body,
            #[cfg(not(feature = "alloc"))]
            Form::Other(Members::Frozen(never)) => match **never {},
        }
    };
}

#[derive(Clone)]
pub(super) struct Masker<'a> {
    form: Form<'a>,
    /// `None` for a short text, which would not repay finding it out.
    known: Option<Known>,
    /// `None` to keep to the baseline.
    best: Option<Best>,
    pub(super) position: Position,
}

impl<'a> Masker<'a> {
    #[inline]
    pub(super) fn new(members: Members<'a>, text_len: usize) -> Self {
        let bits = match members {
            Members::Class(class) => {
                class.bits().map(|bits| Form::Bits(bits, if class.is_negated() { !0 } else { 0 }))
            }
            Members::Frozen(_) => None,
        };
        let form = bits.unwrap_or(Form::Other(members));
        let known = (text_len >= WIDTH).then(|| with_test!(&form, |test| Known::new(test)));
        Self {
            form,
            known,
            best: known.and_then(|_| Best::detect()),
            position: Position::default(),
        }
    }

    /// The mask of the next window. `was_inside` is what held for the code unit before it.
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
                let mut spare = None;
                let window = Window::next(masks, text, &mut self.position, &mut spare);
                let members =
                    with_test!(&self.form, |test| starts(masks, test, &mut self.known, &window));
                let flip = if let Form::Bits(_, flip) = self.form { flip } else { 0 };
                let members = (members ^ flip) & window.starts() & !window.ill_formed;
                // The carry of an addition runs from each member through its continuations.
                let continuations = window.continuations;
                let first_continuations = (members << 1 | u64::from(was_inside)) & continuations;
                members | (continuations & !continuations.wrapping_add(first_continuations))
            },
        )
    }
}

#[inline(always)]
fn starts<T: Encoded + ?Sized>(
    masks: impl Masks,
    test: &impl Test,
    known: &mut Option<Known>,
    window: &Window<'_, T>,
) -> u64 {
    let Some(known) = known else {
        return kernel::one_by_one(masks, test, window, window.starts());
    };
    if window.start == LONG_SCAN {
        known.learn_leads(test);
    }
    kernel::members(masks, test, known, window)
}
