//! The names of a pattern's groups, both ways.

use std::collections::HashMap;
use std::sync::Arc;

/// The names of a pattern's groups. Several groups may share one.
#[derive(Debug)]
pub struct GroupNames {
    by_number: Vec<Option<String>>,
    by_name: HashMap<String, Arc<[usize]>>,
}

impl GroupNames {
    pub(crate) fn new(by_number: Vec<Option<String>>) -> Self {
        let mut by_name = HashMap::<_, Vec<_>>::new();
        for (number, name) in by_number.iter().enumerate() {
            name.iter().for_each(|name| by_name.entry(name.clone()).or_default().push(number));
        }
        let by_name = by_name.into_iter().map(|(name, numbers)| (name, numbers.into())).collect();
        Self { by_number, by_name }
    }

    /// The name of each group, from group 0.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<&str>> + Clone {
        self.by_number.iter().map(Option::as_deref)
    }

    /// Whether no group has a name.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.by_name.is_empty()
    }

    /// The groups that have this name, in order.
    pub fn numbers(&self, name: &str) -> Option<&Arc<[usize]>> {
        self.by_name.get(name)
    }
}
