//! Gives the groups of a finished term their names.
//!
//! Where groups of one name cannot be told apart, as in .NET and Ruby, each gets a second group around it.
//! The outer one has the name, and the inner one keeps the number.

use std::collections::{HashMap, HashSet};

use ucd_tables::binary::{XID_CONTINUE, XID_START};
use ucd_tables::{CategoryGroup, GeneralCategory};

use crate::pattern::{Group, GroupId, Term};
use crate::targets::{Duplicates, NameCharacters, Naming, UnnamedGroups};
use crate::util::IndexSet;

/// The longest name that every engine with names takes, in bytes. It is PCRE2's limit.
const LONGEST: usize = 128;

/// The name of each group, by id.
pub(crate) type GroupNames = Vec<Option<String>>;

/// Why a group cannot have its name.
#[derive(Clone, Copy)]
pub(crate) enum Unnameable {
    Spelling(GroupId),
    Duplicate(GroupId),
}

/// Names the groups of one term.
pub(crate) struct Namer {
    pub(crate) naming: Naming,
    /// The name that each group should have. There is an entry for every id that is in use.
    pub(crate) names: GroupNames,
    /// The ids from this one on are copies of the source's groups, which may go without their names.
    pub(crate) first_copy: GroupId,
}

impl Namer {
    /// Returns the names to print in `root`, and the leading option that they need.
    #[inline]
    pub(crate) fn apply(
        mut self,
        root: &mut Term,
    ) -> Result<(GroupNames, &'static str), Unnameable> {
        let Naming { characters, duplicates, unnamed, .. } = self.naming;
        let is_bad =
            |name: &Option<String>| name.as_deref().is_some_and(|name| !is_valid(name, characters));
        if let Some(id) = self.names.iter().position(is_bad) {
            return Err(Unnameable::Spelling(id));
        }
        let (shared, mut option) = (self.shared(), "");
        match duplicates {
            Duplicates::Allowed(needed) if !shared.is_empty() => option = needed,
            Duplicates::Allowed(_) => {}
            Duplicates::Merged => {
                // A reference to `a-1` would mean a recursion level.
                let is_odd = |id: &GroupId| {
                    self.names[*id].as_deref().is_some_and(|it| it.contains(['+', '-']))
                };
                let wrapped = [shared, (0..self.names.len()).filter(is_odd).collect()].concat();
                self.wrap(root, &IndexSet::of(&wrapped));
            }
            Duplicates::InOtherBranches
                if !self.has_clash(root, &mut Vec::new(), &mut HashSet::new()) => {}
            Duplicates::InOtherBranches | Duplicates::Refused => {
                self.names[self.first_copy..].fill(None);
                let may_stay = duplicates == Duplicates::InOtherBranches
                    && !self.has_clash(root, &mut Vec::new(), &mut HashSet::new());
                if let Some(&id) = self.shared().last().filter(|_| !may_stay) {
                    return Err(Unnameable::Duplicate(id));
                }
            }
        }
        if unnamed == UnnamedGroups::Lost && self.names.iter().any(Option::is_some) {
            invent_names(&mut self.names, &root.captures());
        }
        Ok((self.names, option))
    }

    /// Returns the groups whose name another has too.
    #[inline]
    fn shared(&self) -> Vec<GroupId> {
        let mut counts = HashMap::<_, usize>::new();
        self.names.iter().flatten().for_each(|name| *counts.entry(name).or_default() += 1);
        (0..self.names.len())
            .filter(|&id| self.names[id].as_ref().is_some_and(|name| counts[name] > 1))
            .collect()
    }

    /// Moves the name of each group in `wrapped` to a new group around it.
    #[inline]
    fn wrap(&mut self, root: &mut Term, wrapped: &IndexSet) {
        let count = self.names.len();
        self.add_wrappers(root, wrapped);
        (0..count).filter(|&id| wrapped.contains(id)).for_each(|id| self.names[id] = None);
    }

    #[inline]
    fn add_wrappers(&mut self, term: &mut Term, wrapped: &IndexSet) {
        term.children_mut().iter_mut().for_each(|child| self.add_wrappers(child, wrapped));
        if let Term::Group(Group::Capture(id), _) = *term
            && wrapped.contains(id)
        {
            *term = term.take().captured(self.names.len());
            self.names.push(self.names[id].clone());
        }
    }

    /// Returns whether one match can pass two groups of one name, or one of those in `seen`. It adds those
    /// of `term` to `seen`, and to the end of `added`.
    #[inline]
    fn has_clash<'n>(
        &'n self,
        term: &Term,
        added: &mut Vec<&'n str>,
        seen: &mut HashSet<&'n str>,
    ) -> bool {
        if let Term::Choice(branches) = term {
            let mut in_any = Vec::new();
            for branch in branches {
                let before = in_any.len();
                if self.has_clash(branch, &mut in_any, seen) {
                    return true;
                }
                in_any[before..].iter().for_each(|name| _ = seen.remove(name));
            }
            added.extend(in_any.into_iter().filter(|&name| seen.insert(name)));
            return false;
        }
        if let Term::Group(Group::Capture(id), _) = *term
            && let Some(name) = self.names[id].as_deref()
        {
            if !seen.insert(name) {
                return true;
            }
            added.push(name);
        }
        term.children().iter().any(|child| self.has_clash(child, added, seen))
    }
}

/// Gives each of `groups` that has no name one that is not in use, such as `g3`.
#[inline]
pub(crate) fn invent_names(names: &mut GroupNames, groups: &[GroupId]) {
    let mut prefix = String::from("g");
    let clashes = |name: &String, prefix: &str| {
        name.strip_prefix(prefix).is_some_and(|it| it.parse::<usize>().is_ok())
    };
    while names.iter().flatten().any(|name| clashes(name, &prefix)) {
        prefix.push('g');
    }
    groups.iter().for_each(|&id| _ = names[id].get_or_insert_with(|| format!("{prefix}{id}")));
}

#[inline]
fn is_valid(name: &str, characters: NameCharacters) -> bool {
    let is_letter = |c: char| c == '_' || c <= '\u{FFFF}' && CategoryGroup::Letter.contains(c);
    let is_digit =
        |c: char| c <= '\u{FFFF}' && GeneralCategory::of(c) == GeneralCategory::DecimalNumber;
    let fits = |(offset, c): (usize, char)| match characters {
        NameCharacters::Identifier if offset == 0 => c == '_' || XID_START.contains(c),
        NameCharacters::Identifier => XID_CONTINUE.contains(c),
        NameCharacters::Word => is_letter(c) || offset > 0 && is_digit(c),
        NameCharacters::AsciiWord => c == '_' || c.is_ascii_alphanumeric(),
        NameCharacters::AsciiAlphanumeric => {
            c.is_ascii_alphabetic() || offset > 0 && c.is_ascii_digit()
        }
        NameCharacters::Any if offset == 0 && (c == '-' || is_digit(c)) => false,
        NameCharacters::Any => XID_CONTINUE.contains(c) || "[].:@$+-".contains(c),
    };
    name.len() <= LONGEST && name.char_indices().all(fits)
}
