//! Links only if nothing brings in `std`, whose panic handler would clash with this one, or `alloc`,
//! which would need an allocator. Exits with the number of wrong answers.

#![no_std]
#![no_main]

use core::ffi::c_int;
use core::hint::black_box;

use ucd_tables::{Class, grapheme, line, names, normalization, width};

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

/// The prebuilt `core` of a hosted target names this, though nothing here unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    let text = black_box("e\u{301} λόγος");
    let answers = [
        Class::resolve(black_box("is-Greek"))
            .is_ok_and(|greek| greek.runs(text).last() == Some(4..14)),
        names::lookup(black_box("space")).is_ok_and(|named| named.as_char() == Some(' ')),
        grapheme::segments(text).count() == 7,
        width::of(text) == 7,
        line::segments(text).count() == 2,
        normalization::canonical_eq(text, "\u{E9} λόγος"),
    ];
    answers.iter().filter(|&&is_right| !is_right).count() as c_int
}
