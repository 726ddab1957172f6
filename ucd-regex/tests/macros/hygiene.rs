//! What the macro writes needs nothing in scope, and trips no lint. `cargo clippy` checks the second.

#![no_implicit_prelude]
#![forbid(dead_code, non_snake_case, unreachable_pub, unused, unsafe_code, rust_2018_idioms)]
#![forbid(missing_docs, missing_debug_implementations, missing_copy_implementations)]
#![forbid(single_use_lifetimes, unused_lifetimes, unused_qualifications, unused_results)]
#![forbid(clippy::all, clippy::pedantic, clippy::nursery)]

// Each of these would capture a careless path.
mod bool {}
mod core {}
mod str {}
mod ucd_regex {}

::ucd_regex::regex! { static UNREAD: Unread = r"(?<neverRead>a)(?<_b>b)?(c)(d)(e)(f)(g)(h)(i)(j)(k)"; }

#[test]
fn nothing_needs_to_be_in_scope_or_used() {
    struct Option;
    struct Captures;
    const REGEX: &[Option] = &[Option];
    let _: Captures = Captures;
    ::std::assert!(!REGEX.is_empty() && !UNREAD.is_match(""));
    ::std::assert!(::ucd_regex::regex!(r"(?<camelCase>a)(?<unread>b)?").is_match("a"));
}
