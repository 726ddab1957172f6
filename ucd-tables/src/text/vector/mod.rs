//! The SIMD instructions of each processor, behind one trait.
//!
//! Each processor's file holds nothing but instructions. [`Block`] applies them to 64 bytes at
//! once, and every kernel is written on blocks, so all processors run the same algorithms.
//!
//! | Target | [`Baseline`], always there | The narrowest that shuffles | [`Best`], if detected |
//! |---|---|---|---|
//! | x86-64 | SSE2 | SSSE3 | AVX2 |
//! | aarch64 | NEON | the same | the same |
//! | wasm32 with `simd128` | simd128 | the same | the same |
//! | any other, or any with `--cfg ucd_no_vector` | [`Portable`] | none | [`Portable`] |
//!
//! The regex engine's scans are [`Kernel`]s. They often end within a few bytes, so they work on one
//! register at a time, a [`Lane`].

#![allow(unsafe_code)]
#![allow(unexpected_cfgs, reason = "`ucd_no_vector` is given by hand, to time the scalar path")]

mod block;
mod lane;

pub(crate) use block::Block;
pub use lane::Lane;

/// The bytes of a block.
pub(crate) const WIDTH: usize = 64;

/// Defines `Baseline` and `Best` from the arm whose condition holds. The conditions are disjoint.
macro_rules! select {
    ($($condition:meta => $baseline:ty, $best:ty;)*) => {
        $(
            #[cfg(all($condition, not(ucd_no_vector)))]
            pub(crate) type Baseline = $baseline;
            #[cfg(all($condition, not(ucd_no_vector)))]
            pub(crate) type Best = $best;
        )*
        #[cfg(any(ucd_no_vector, not(any($($condition),*))))]
        pub(crate) type Baseline = Portable;
        #[cfg(any(ucd_no_vector, not(any($($condition),*))))]
        pub(crate) type Best = Portable;
    };
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(ucd_no_vector)))]
mod avx2;
#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(ucd_no_vector)
))]
mod neon;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128", not(ucd_no_vector)))]
mod simd128;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(ucd_no_vector)))]
mod sse2;

select! {
    all(target_arch = "x86_64", target_feature = "sse2") => sse2::Sse2, avx2::Avx2;
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
        => neon::Neon, neon::Neon;
    all(target_arch = "wasm32", target_feature = "simd128") => simd128::Simd128, simd128::Simd128;
}

/// A scan that is written once, for every set of instructions that has a shuffle.
pub trait Kernel: Sized {
    /// The result of the scan.
    type Output;

    /// Returns whether the input is long enough to fill registers of this many bytes.
    fn fills(&self, register_bytes: usize) -> bool;
    /// Scans with `vector`. This and all that it calls must be `#[inline(always)]`.
    fn with_vectors<V: Vector>(self, vector: V) -> Self::Output;
    /// Scans with a plain loop.
    fn without_vectors(self) -> Self::Output;

    /// Scans with the widest instructions that the processor has and the input fills.
    #[inline(always)]
    fn run(self) -> Self::Output {
        #[allow(unused_macros, reason = "some targets have no vectors")]
        macro_rules! try_with {
            ($vector:ty) => {
                if self.fills(Lane::<$vector>::BYTES)
                    && let Some(vector) = <$vector>::detect()
                {
                    return vector.enabled(
                        #[inline(always)]
                        move || self.with_vectors(vector),
                    );
                }
            };
        }
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(ucd_no_vector)))]
        try_with!(avx2::Avx2);
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(ucd_no_vector)))]
        try_with!(sse2::Ssse3);
        #[cfg(all(
            any(
                all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
                all(target_arch = "wasm32", target_feature = "simd128")
            ),
            not(ucd_no_vector)
        ))]
        try_with!(Best);
        self.without_vectors()
    }
}

/// Calls `work` while every thread acts as on a processor without AVX2. It is for benchmarks.
#[inline]
pub fn without_avx2<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(ucd_no_vector)))]
    let work = || avx2::hidden_during(work);
    work()
}

/// A set of instructions. A value is proof that the processor has them.
pub trait Instructions: Copy {
    /// Returns the proof, if this processor has the instructions.
    fn detect() -> Option<Self>;

    /// Calls `work` where the compiler may use these instructions. It and all that it calls must be
    /// `#[inline(always)]`, or each instruction becomes a call. The larger kernels accept those
    /// calls in a build with debug assertions, which then compiles each kernel only once.
    #[inline(always)]
    fn enabled<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }
}

/// No vector instructions: eight bytes at a time in an integer.
#[derive(Clone, Copy, Default)]
#[allow(dead_code, reason = "where there are vectors, only the tests use it")]
pub(crate) struct Portable(());

impl Instructions for Portable {
    #[inline(always)]
    fn detect() -> Option<Self> {
        Some(Self(()))
    }
}

/// Operations on each byte of a register. A test gives 0xFF where it holds, and 0 elsewhere.
///
/// # Safety
/// Any 64 bytes must be valid as `Registers`, in order, and the other way round.
#[allow(dead_code, reason = "some targets have no vectors")]
#[allow(missing_docs, reason = "most are named after their operators")]
pub unsafe trait Vector: Instructions {
    /// Whether `shuffle` gives an answer.
    const SHUFFLES: bool = true;

    type Register: Copy;
    /// As many registers as make one block of 64 bytes.
    type Registers: Copy + AsRef<[Self::Register]> + AsMut<[Self::Register]>;

    fn splat(self, byte: u8) -> Self::Registers;
    fn and(self, left: Self::Register, right: Self::Register) -> Self::Register;
    fn or(self, left: Self::Register, right: Self::Register) -> Self::Register;
    fn xor(self, left: Self::Register, right: Self::Register) -> Self::Register;
    fn equal(self, left: Self::Register, right: Self::Register) -> Self::Register;
    /// Compares the bytes as `i8`.
    fn greater_signed(self, left: Self::Register, right: Self::Register) -> Self::Register;
    fn max(self, left: Self::Register, right: Self::Register) -> Self::Register;
    fn saturating_sub(self, left: Self::Register, right: Self::Register) -> Self::Register;
    /// Shifts each byte left. The bits that are shifted in are unspecified.
    fn shift_left<const BITS: i32>(self, bytes: Self::Register) -> Self::Register;
    /// Shifts each byte right. The bits that are shifted in are unspecified.
    fn shift_right<const BITS: i32>(self, bytes: Self::Register) -> Self::Register;
    /// The bytes of the two in turn, starting with the first of `even`.
    fn interleave(self, even: Self::Register, odd: Self::Register) -> [Self::Register; 2];
    /// Looks up each index, which is below 16, in the little-endian bytes of `table`. Returns
    /// `None` if there is no such instruction.
    fn shuffle(self, table: [u64; 2], indices: Self::Register) -> Option<Self::Register>;
    /// The top bit of each byte, from the lowest bit up.
    fn top_bits(self, registers: Self::Registers) -> u64;
    /// The top bit of each byte of one register, from the lowest bit up.
    fn register_top_bits(self, bytes: Self::Register) -> u32;
    /// Whether any byte has its top bit.
    fn has_top_bit(self, bytes: Self::Register) -> bool;
}
