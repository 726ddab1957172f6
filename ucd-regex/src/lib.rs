//! A regex engine that matches text as people read it.
