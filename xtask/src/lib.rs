//! The generator and the project's other tasks.
