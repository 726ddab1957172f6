//! Decides which groups of a translation have names.

use std::collections::HashSet;

use ucd_syntax::{Error, ErrorKind};

use super::rewriter::Rewriter;
use crate::Names;
use crate::passes::{GroupNames, Namer, Unnameable, invent_names};
use crate::pattern::{Group, Term};
use crate::targets::{Fault, Feature, UnnamedGroups};
use crate::util::Result;

impl Rewriter<'_> {
    /// Returns the name to print for each group of `root`, and the leading option that those need.
    #[inline]
    pub(super) fn names(&self, root: &mut Term) -> Result<(GroupNames, &'static str)> {
        let (tree, target) = (self.tree, self.target);
        let Some(naming) = target.spelling.naming else { return Ok((Vec::new(), "")) };
        // In the native syntax a balancing group or a recursion level goes by names, as it may mean several
        // groups.
        let needs_names = self.captures.has_history
            && target.has(Feature::Balancing)
            && naming.unnamed == UnnamedGroups::InOrder;
        if self.plan.names == Names::Dropped && !needs_names {
            return Ok((Vec::new(), ""));
        }
        let is_plain =
            |name: &str| name.bytes().all(|byte| byte == b'_' || byte.is_ascii_alphanumeric());
        let are_kept = self.plan.names == Names::Kept || tree.names.iter().flatten().all(is_plain);
        let mut names = vec![None; self.captures.next_id];
        for (number, name) in tree.names.iter().enumerate() {
            let Some(name) = name else { continue };
            let first = tree.names.numbers(name).map_or(number, |numbers| numbers[0]);
            let name = if are_kept { name.to_owned() } else { format!("g{first}") };
            self.captures.copies[number]
                .iter()
                .for_each(|copy| names[copy.id] = Some(name.clone()));
            names[number] = Some(name);
        }
        if needs_names {
            let mut balanced = Vec::new();
            root.visit(&mut |term| {
                if let Term::Group(Group::Balance { capture, popped }, _) = *term {
                    balanced.extend(capture.into_iter().chain([popped]));
                }
            });
            invent_names(&mut names, &balanced);
        }
        Namer { naming, names, first_copy: tree.groups.len() }
            .apply(root)
            .map_err(|cause| self.unnameable(cause))
    }

    /// Warns of the first group that repeats a name, if some release of the target rejects that.
    #[inline]
    pub(super) fn check_duplicates(&mut self, names: &GroupNames) {
        let mut seen = HashSet::new();
        let repeated =
            names.iter().position(|name| name.as_ref().is_some_and(|it| !seen.insert(it)));
        if let Some(id) = repeated.filter(|_| self.target.has_fault(Fault::DuplicateNames)) {
            let span = self.captures.spans.get(id).copied().unwrap_or(&self.tree.span);
            self.report.warn_of_fault(Fault::DuplicateNames, span);
        }
    }

    #[inline]
    fn unnameable(&self, cause: Unnameable) -> Error {
        let (Unnameable::Spelling(id) | Unnameable::Duplicate(id)) = cause;
        let (dialect, name) =
            (self.target.dialect, self.tree.names.iter().nth(id).flatten().unwrap_or(""));
        let message = match cause {
            Unnameable::Spelling(_) => format!("{dialect} allows no group to be named `{name}`"),
            Unnameable::Duplicate(_) => {
                format!("{dialect} cannot give the name `{name}` to several groups here")
            }
        };
        let span = (*self.captures.spans.get(id).unwrap_or(&&self.tree.span)).clone();
        Error::new(
            ErrorKind::Unsupported,
            span,
            format_args!("{message}; rename it, or let the groups go by their numbers"),
        )
    }
}
