//! Finds which files of a crate use items of which others.
//!
//! Each path in the code is followed through any re-exports to the file that defines its item. So a
//! `mod` or a `pub use` is no use in itself, and neither is a comment or test code. A method call names
//! no path, and is not seen: an `impl` block in another file counts only as a use of its type.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Item;

use crate::modules::{Macros, Module};

/// For each file or folder, by its path from `src/`, the others that it uses.
pub(crate) type Imports = BTreeMap<String, BTreeSet<String>>;

pub(crate) fn between_files(src: &Path) -> Imports {
    let module = crate::read_crate(src, &mut Macros::default());
    let root = Module { children: [("crate".to_owned(), module)].into(), ..Module::default() };
    let (mut imports, mut pending) = (Imports::new(), vec![vec!["crate".to_owned()]]);
    while let Some(place) = pending.pop() {
        let module = root.at(&place).unwrap();
        pending.extend(
            module.children.keys().map(|name| [&place[..], std::slice::from_ref(name)].concat()),
        );

        let private = module.imports.iter().filter(|import| !import.is_reexport);
        let mut paths = Vec::from_iter(private.map(|import| import.path.clone()));
        for item in module.items.iter().filter(|item| !matches!(item, Item::Mod(_))) {
            gather_paths(item.to_token_stream(), &[], &mut paths);
        }
        let file = file_of(src, &place);
        let used = paths.iter().filter_map(|path| definer(&root, &place, path));
        let used = BTreeSet::from_iter(used).into_iter().map(|place| file_of(src, &place));
        imports.entry(file.clone()).or_default().extend(used.filter(|other| *other != file));
    }
    imports
}

/// The module that defines what `path` names in the module at `from`, if it is of this crate.
fn definer(root: &Module, from: &[String], path: &[String]) -> Option<Vec<String>> {
    // The end of a path may be a variant or a method, which no module defines.
    let mut lengths = (1..=path.len()).rev();
    let (length, mut place) =
        lengths.find_map(|length| Some((length, root.resolve(from, &path[..length])?)))?;
    if root.at(&place).is_none() {
        place.pop();
        return Some(place);
    }
    // A lone name that a module also has is a variable, or `self`.
    (length == path.len() && length > 1).then_some(place)
}

/// Adds each `a::b::c` in `tokens`, which lie in the braces of `prefix::{…}` if there is a prefix.
fn gather_paths(tokens: TokenStream, prefix: &[String], paths: &mut Vec<Vec<String>>) {
    let tokens = Vec::from_iter(tokens);
    let is_punct =
        |token: &TokenTree, c| matches!(token, TokenTree::Punct(it) if it.as_char() == c);
    for (at, token) in tokens.iter().enumerate() {
        let before = &tokens[..at];
        let goes_on = matches!(before, [.., TokenTree::Ident(_), a, b] if is_punct(a, ':') && is_punct(b, ':'));
        let is_member = matches!(before, [.., a, b] if !is_punct(a, '.') && is_punct(b, '.'));
        match token {
            TokenTree::Ident(name) if goes_on => paths.last_mut().unwrap().push(name.to_string()),
            TokenTree::Ident(_) if is_member => paths.push(Vec::new()),
            TokenTree::Ident(name) => paths.push([prefix, &[name.to_string()]].concat()),
            TokenTree::Group(group) if goes_on && group.delimiter() == Delimiter::Brace => {
                let prefix = paths.pop().unwrap();
                gather_paths(group.stream(), &prefix, paths);
            }
            TokenTree::Group(group) => gather_paths(group.stream(), &[], paths),
            _ => {}
        }
    }
}

/// The file that holds the module at `place`, which may be written inside its parent.
fn file_of(src: &Path, place: &[String]) -> String {
    let [_, modules @ ..] = place else { return "lib.rs".to_owned() };
    let stem = modules.join("/");
    let files = [format!("{stem}.rs"), format!("{stem}/mod.rs")];
    let found = files.into_iter().find(|file| !stem.is_empty() && src.join(file).exists());
    found.unwrap_or_else(|| file_of(src, &place[..modules.len()]))
}
