//! Holds the built crates against Unicode's files.
