//! The names of a pattern's groups, both ways.

use std::collections::HashMap;
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct GroupNames {
    by_number: Vec<Option<String>>,
    by_name: HashMap<String, Arc<[usize]>>,
}

impl GroupNames {
    pub(super) fn new(by_number: Vec<Option<String>>) -> Self {
        let mut by_name = HashMap::<_, Vec<_>>::new();
        for (number, name) in by_number.iter().enumerate() {
            name.iter().for_each(|name| by_name.entry(name.clone()).or_default().push(number));
        }
        let by_name = by_name.into_iter().map(|(name, numbers)| (name, numbers.into())).collect();
        Self { by_number, by_name }
    }

    /// The name of each group, from group 0.
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        self.by_number.iter().map(Option::as_deref)
    }

    /// The groups that have this name, in order.
    pub(crate) fn numbers(&self, name: &str) -> Option<&Arc<[usize]>> {
        self.by_name.get(name)
    }
}
