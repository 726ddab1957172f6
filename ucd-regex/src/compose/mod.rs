//! Composes a pattern from values.
