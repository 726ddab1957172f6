//! What the second release added: the text algorithms, other syntaxes, translation, the builder and `regex!`.

#[cfg(feature = "ucd-regex")]
#[rustfmt::skip]
mod regex;
#[cfg(feature = "ucd-regex")]
#[rustfmt::skip]
mod regex_traits;
#[rustfmt::skip]
mod tables;
