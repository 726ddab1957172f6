//! The text that searches run on.

use std::cell::RefCell;
use std::rc::Rc;

use ucd_answers::Failure;
use ucd_answers::limits::{TEXT_MEBIBYTES, check_length};

use crate::utf16::Utf16Index;

thread_local! {
    static CURRENT: RefCell<Rc<Haystack>> = RefCell::default();
}

#[derive(Debug, Default)]
pub(crate) struct Haystack {
    pub(crate) text: String,
    pub(crate) index: Utf16Index,
}

impl Haystack {
    pub(crate) fn bytes(&self) -> usize {
        self.text.capacity() + self.index.bytes()
    }
}

pub(crate) fn current() -> Rc<Haystack> {
    CURRENT.with_borrow(Rc::clone)
}

pub(crate) fn replace(text: String) -> Result<(), Failure> {
    check_length(text.len(), TEXT_MEBIBYTES).map_err(|excess| {
        Failure::new(format!("the text, as UTF-8, {excess}; search it in parts"))
    })?;
    CURRENT.set(Rc::new(Haystack { index: Utf16Index::new(&text), text }));
    Ok(())
}
