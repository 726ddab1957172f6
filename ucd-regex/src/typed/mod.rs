//! What the `regex!` macro expands to.
