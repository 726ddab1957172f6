//! Reads the members of a class out of the tables, and remembers those of the first few classes.
//!
//! Listing the ranges of `\w` takes longer than compiling the rest of a typical pattern, and a program's
//! patterns name the same few classes again and again.

use std::sync::{LazyLock, Mutex, PoisonError};

use foldhash::HashMap;
use ucd_tables::{CharSet, Class};

/// The most classes that are remembered. Each takes a few kilobytes, for as long as the process runs.
const MOST_CLASSES: usize = 64;

pub(crate) fn members_of(class: Class) -> CharSet {
    static KNOWN: LazyLock<Mutex<HashMap<Class, CharSet>>> = LazyLock::new(Mutex::default);
    let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(set) = known().get(&class) {
        return set.clone();
    }
    let (set, mut known) = (CharSet::from(class), known());
    if known.len() < MOST_CLASSES && set.strings().next().is_none() {
        known.insert(class, set.clone());
    }
    set
}
