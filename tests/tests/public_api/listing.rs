//! Lists what a caller can reach in a crate, a line an item.

use std::collections::{BTreeMap, BTreeSet};

use syn::{Attribute, Item, ItemImpl, Type};

use crate::modules::{Module, Place, heading};
use crate::signatures::{describe, describe_implementation, is_hidden, is_public, promises};

/// Lists the crate called `name`, and follows its re-exports into the other `crates`.
pub(crate) fn of(name: &str, crates: BTreeMap<String, Module>) -> BTreeSet<String> {
    let root = &Module { children: crates, ..Module::default() };
    let mut lister = Lister { root, implementations: Vec::new(), lines: BTreeSet::new() };
    lister.gather(&[]);
    lister.module(&[name.to_owned()], "", &[]);
    lister.macros(&root.children[name], &[]);
    lister.lines
}

struct Lister<'a> {
    /// A module whose children are the crates.
    root: &'a Module,
    /// Each `impl` block, with the places of the types and the trait in its header.
    implementations: Vec<(&'a ItemImpl, Vec<Place>)>,
    lines: BTreeSet<String>,
}

impl<'a> Lister<'a> {
    fn gather(&mut self, place: &[String]) {
        let module = self.root.at(place).unwrap();
        for item in &module.items {
            let Item::Impl(block) = item else { continue };
            let mut paths = Vec::from_iter(block.trait_.iter().map(|(_, path, _)| path));
            if let Some(syn::PathArguments::AngleBracketed(list)) =
                paths.first().map(|path| &path.segments.last().unwrap().arguments)
            {
                paths.extend(list.args.iter().filter_map(|argument| match argument {
                    syn::GenericArgument::Type(argument) => path_of(argument),
                    _ => None,
                }));
            }
            paths.extend(path_of(&block.self_ty));
            let places = paths.into_iter().filter_map(|path| {
                let names = path.segments.iter().map(|segment| segment.ident.to_string());
                self.root.resolve(place, &Vec::from_iter(names))
            });
            self.implementations.push((block, places.collect()));
        }
        module
            .children
            .keys()
            .for_each(|name| self.gather(&[place, std::slice::from_ref(name)].concat()));
    }

    fn definition(&self, place: &[String]) -> impl Iterator<Item = &'a Item> {
        let (name, parent) = place.split_last().unwrap();
        let items = self.root.at(parent).unwrap().items.iter();
        items.filter(move |item| {
            heading(item).is_some_and(|it| it.0 == *name && is_public(it.1) && !is_hidden(it.2))
        })
    }

    /// Lists the macros that `module` exports, even if the module is private.
    fn macros(&mut self, module: &Module, outer: &[Attribute]) {
        for definition in module.exported_macros.iter().filter(|it| !is_hidden(&it.attrs)) {
            let name = definition.ident.as_ref().unwrap();
            let conditions = promises(&[outer, &definition.attrs].concat());
            self.lines.insert(format!("{name}!: {conditions}macro_rules! {name}"));
        }
        for item in &module.items {
            let Item::Mod(child) = item else { continue };
            self.macros(
                &module.children[&child.ident.to_string()],
                &[outer, &child.attrs].concat(),
            );
        }
    }

    fn module(&mut self, place: &[String], prefix: &str, outer: &[Attribute]) {
        let module = self.root.at(place).unwrap();
        for (name, ..) in module.items.iter().filter_map(heading) {
            self.item(
                &[place, std::slice::from_ref(&name)].concat(),
                &format!("{prefix}{name}"),
                outer,
            );
        }
        for import in module.imports.iter().filter(|it| it.is_public && !is_hidden(&it.attributes))
        {
            let path = format!("{prefix}{}", import.name);
            match self.root.resolve(place, &import.path) {
                Some(found) => self.item(&found, &path, &[outer, &import.attributes].concat()),
                None => {
                    let [other_crate] = &import.path[..] else { panic!("cannot find {path}") };
                    self.lines.insert(format!("{path}: pub use {other_crate}"));
                }
            }
        }
    }

    fn item(&mut self, place: &[String], path: &str, outer: &[Attribute]) {
        for item in self.definition(place).collect::<Vec<_>>() {
            let attributes = [outer, heading(item).unwrap().2].concat();
            let conditions: Vec<_> = attributes
                .iter()
                .filter(|attribute| attribute.path().is_ident("cfg"))
                .cloned()
                .collect();
            let (own, mut members) = describe(item);
            for (block, places) in &self.implementations {
                let is_reachable =
                    places.iter().all(|place| self.definition(place).next().is_some());
                if is_reachable && places.last().is_some_and(|last| last == place) {
                    members.extend(describe_implementation(block));
                }
            }
            self.lines.insert(format!("{path}: {}{own}", promises(&attributes)));
            let inherited = promises(&conditions);
            self.lines.extend(members.iter().map(|member| {
                format!("{path}: {inherited}{}", member.strip_prefix(&inherited).unwrap_or(member))
            }));
            if let Item::Mod(_) = item {
                self.module(place, &format!("{path}::"), &conditions);
            }
        }
    }
}

fn path_of(kind: &Type) -> Option<&syn::Path> {
    match kind {
        Type::Path(named) => Some(&named.path),
        Type::Reference(reference) => path_of(&reference.elem),
        Type::Group(group) => path_of(&group.elem),
        _ => None,
    }
}
