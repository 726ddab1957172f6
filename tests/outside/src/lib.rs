//! A library that exports what the macro declares. `.ci/outside` gives it a manifest and builds it.

#![forbid(warnings, missing_docs, missing_debug_implementations, unnameable_types, unreachable_pub)]

patterns::regex! {
    pub static TIME: Time = r"(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d))?";
}
