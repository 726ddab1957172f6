//! Marks the bytes of a window that belong to members.

use super::Members;
use crate::Class;
use crate::layout::code_point::CodePoint;
use crate::layout::trie::FlatBits;
use crate::text::window::{self, Window, with_window};

/// A set in the form that a kernel tests.
pub(super) trait Test {
    /// The bits of the aligned 64 code points around `code_point`, if they come as cheaply as one.
    fn word(&self, code_point: CodePoint) -> Option<u64>;

    #[inline(always)]
    fn holds(&self, code_point: CodePoint) -> bool {
        self.word(code_point).is_some_and(|word| word >> (code_point.get() % 64) & 1 != 0)
    }

    /// Those of the characters at `starts` that are members.
    #[inline(always)]
    fn one_by_one(&self, window: &Window, starts: u64) -> u64 {
        let mut members = 0;
        window::for_each_character(window, starts, |place, code_point| {
            members |= u64::from(self.holds(code_point)) << place
        });
        members
    }
}

impl Test for Class {
    #[inline(always)]
    fn word(&self, _: CodePoint) -> Option<u64> {
        None
    }

    #[inline(always)]
    fn holds(&self, code_point: CodePoint) -> bool {
        Class::holds(self, code_point)
    }
}

impl Test for FlatBits<'_> {
    #[inline(always)]
    fn word(&self, code_point: CodePoint) -> Option<u64> {
        Some(FlatBits::word(*self, code_point))
    }
}

#[cfg(feature = "alloc")]
impl Test for crate::classes::set::Bitmap {
    #[inline(always)]
    fn word(&self, code_point: CodePoint) -> Option<u64> {
        Some(Self::word(self, code_point))
    }
}

#[derive(Clone, Copy)]
pub(super) enum Path {
    Scalar,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Vector(super::avx2::Avx2),
}

impl Path {
    #[inline]
    pub(super) fn for_text(text: &str) -> Self {
        // The vector path first needs the members of ASCII, which a short text would not repay.
        if text.len() < window::WIDTH { Self::Scalar } else { Self::best() }
    }

    #[inline]
    pub(super) fn best() -> Self {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if let Some(avx2) = super::avx2::Avx2::detect() {
            return Self::Vector(avx2);
        }
        Self::Scalar
    }
}

#[derive(Clone, Copy)]
enum Form<'a> {
    /// With the bits to flip, for a negated class.
    Bits(FlatBits<'static>, u64),
    Other(Members<'a>),
}

#[derive(Clone)]
enum Kernel {
    Scalar,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Vector(super::avx2::Avx2, super::avx2::Known),
}

#[derive(Clone)]
pub(super) struct Masker<'a> {
    form: Form<'a>,
    kernel: Kernel,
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

impl<'a> Masker<'a> {
    pub(super) fn new(members: Members<'a>, path: Path) -> Self {
        let bits = match members {
            Members::Class(class) => {
                class.bits().map(|bits| Form::Bits(bits, if class.is_negated() { !0 } else { 0 }))
            }
            Members::Frozen(_) => None,
        };
        let form = bits.unwrap_or(Form::Other(members));
        let kernel = match path {
            Path::Scalar => Kernel::Scalar,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Path::Vector(avx2) => {
                Kernel::Vector(avx2, with_test!(&form, |test| super::avx2::Known::new(test)))
            }
        };
        Self { form, kernel }
    }

    /// The mask of the window at `start`. `was_inside` is what held for the byte before it.
    #[inline(never)]
    pub(super) fn members(&mut self, text: &str, start: usize, was_inside: bool) -> u64 {
        with_window(text, start, |window, valid| {
            let (members, continuations) =
                with_test!(&self.form, |test| self.kernel.starts(test, start, window, valid));
            let flip = if let Form::Bits(_, flip) = self.form { flip } else { 0 };
            let members = (members ^ flip) & !continuations & valid;
            // The carry of an addition runs from each member through the bytes that continue it.
            let spread =
                continuations.wrapping_add((members << 1 | u64::from(was_inside)) & continuations);
            members | (continuations & !spread)
        })
    }
}

impl Kernel {
    /// The first bytes of members, and the bytes that start no character.
    #[inline(always)]
    fn starts(
        &mut self,
        test: &impl Test,
        start: usize,
        window: &Window,
        valid: u64,
    ) -> (u64, u64) {
        match (self, start) {
            (Self::Scalar, _) => {
                let (_, continuations) = window::classify(window);
                (test.one_by_one(window, valid & !continuations), continuations)
            }
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            (Self::Vector(avx2, known), start) => {
                // A scan that has come this far will probably repay the effort.
                if start == 16 * window::WIDTH {
                    known.learn_leads(test);
                }
                avx2.starts(test, known, window)
            }
        }
    }
}
