//! Tests that span crates or compare with other libraries.
