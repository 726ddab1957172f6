//! Uses every item of every release, so that it stops compiling when one goes or changes. Nothing is run.
//!
//! Each function is called from another that has its released signature. Each type is checked for
//! its traits, its auto traits and its variance. So a change that no caller could notice, such as a
//! new defaulted parameter, still passes.
//!
//! `regex` and `tables` have the first release, commit 48358b5, and `second` what commit 3e500fc added. Each
//! compiles against its own release too. No line may be changed or removed: a later release adds a module.

#![allow(unused, reason = "it is only compiled, and in part under each feature")]

/// For every lifetime `'a`, the type has these bounds.
macro_rules! implements {
    ($kind:ty: $($bounds:tt)*) => {
        const _: () = {
            fn bounded<'a, T: $($bounds)*>() {}
            fn check<'a>() {
                bounded::<$kind>();
            }
        };
    };
}

/// Each name is a constant or a variant of this type, in that module or type.
macro_rules! constants {
    ($owner:path => $kind:ty: $($name:ident)*) => {
        const _: &[$kind] = {
            use $owner as owner;
            &[$(owner::$name),*]
        };
    };
}

#[cfg(feature = "ucd-regex")]
#[rustfmt::skip]
mod regex;
mod second;
#[rustfmt::skip]
mod tables;

use std::{
    borrow::{Borrow, Cow},
    fmt::{Debug, Display},
    hash::Hash,
    iter::FusedIterator,
    ops::{BitOr, BitOrAssign, Deref, Index, Range, RangeInclusive},
    panic::{RefUnwindSafe, UnwindSafe},
    str::FromStr,
};

#[cfg(feature = "ucd-regex")]
use ucd_regex as r;
use ucd_tables as t;
