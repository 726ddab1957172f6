//! The data behind ucd-tables.
