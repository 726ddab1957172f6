//! Reads the modules of a crate, and expands the macros that define items.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use macro_rules_rt::{Rule, Transcriber};
use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::parse::Parser;
use syn::{Attribute, Item, ItemMacro, UseTree, Visibility};

/// The latest definition of each name.
#[derive(Default)]
pub(crate) struct Macros(HashMap<String, ItemMacro>);

impl Macros {
    fn expand(&self, call: &ItemMacro) -> Vec<Item> {
        let name = call.mac.path.segments.last().unwrap().ident.to_string();
        let definition = self.0.get(&name).unwrap_or_else(|| panic!("{name}! is not defined"));
        let groups: Vec<_> = (definition.mac.tokens.clone().into_iter())
            .filter_map(
                |token| if let TokenTree::Group(group) = token { Some(group) } else { None },
            )
            .map(|group| group.stream())
            .collect();
        let expansion = groups.chunks(2).find_map(|arm| {
            let body = Transcriber::parse.parse2(arm[1].clone()).unwrap();
            let rule = Rule::new(syn::parse2(arm[0].clone()).unwrap(), body).unwrap();
            rule.apply_tokens(call.mac.tokens.clone()).ok()
        });
        let expansion = expansion.unwrap_or_else(|| panic!("no rule of {name}! matches"));
        syn::parse2::<syn::File>(expansion).unwrap().items
    }
}

/// A name that a `use` brings in.
pub(crate) struct Import {
    pub(crate) name: String,
    pub(crate) path: Vec<String>,
    pub(crate) is_public: bool,
    pub(crate) attributes: Vec<Attribute>,
}

#[derive(Default)]
pub(crate) struct Module {
    /// A module among them has its contents in `children`.
    pub(crate) items: Vec<Item>,
    pub(crate) imports: Vec<Import>,
    pub(crate) children: BTreeMap<String, Module>,
}

impl Module {
    pub(crate) fn read(file: &Path, macros: &mut Macros) -> Self {
        let source = std::fs::read_to_string(file).unwrap();
        let owns_folder = file.ends_with("lib.rs") || file.ends_with("mod.rs");
        let folder = if owns_folder { file.with_file_name("") } else { file.with_extension("") };
        let mut module = Self::default();
        module.add(syn::parse_file(&source).unwrap().items, &folder, macros);
        module
    }

    fn add(&mut self, items: Vec<Item>, folder: &Path, macros: &mut Macros) {
        for item in items {
            match item {
                Item::Macro(call) => match &call.ident {
                    Some(name) => drop(macros.0.insert(name.to_string(), call)),
                    None => {
                        let mut expansion = macros.expand(&call);
                        expansion.iter_mut().for_each(|item| inherit(item, &call.attrs));
                        self.add(expansion, folder, macros);
                    }
                },
                Item::Use(item) => self.import(&item.tree, &[], &item),
                Item::Mod(declared) if is_for_tests(&declared.attrs) => {}
                Item::Mod(mut declared) => {
                    let name = declared.ident.to_string();
                    let (inner, mut child) = (folder.join(&name), Self::default());
                    match declared.content.take() {
                        Some((_, items)) => child.add(items, &inner, macros),
                        None if inner.join("mod.rs").exists() => {
                            child = Self::read(&inner.join("mod.rs"), macros);
                        }
                        None => child = Self::read(&inner.with_extension("rs"), macros),
                    }
                    self.children.insert(name, child);
                    self.items.push(declared.into());
                }
                item => self.items.push(item),
            }
        }
    }

    fn import(&mut self, tree: &UseTree, prefix: &[String], item: &syn::ItemUse) {
        let is_public = matches!(item.vis, Visibility::Public(_));
        let extended = |last: &syn::Ident| [prefix, &[last.to_string()]].concat();
        let (name, path) = match tree {
            UseTree::Path(path) => return self.import(&path.tree, &extended(&path.ident), item),
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.import(tree, prefix, item));
            }
            // A private glob of a child or of another crate adds nothing that callers reach.
            UseTree::Glob(_) if !is_public && !["crate", "super"].contains(&&*prefix[0]) => return,
            UseTree::Glob(_) => panic!("the listing cannot follow `{}`", item.to_token_stream()),
            UseTree::Name(name) if name.ident == "self" => {
                (prefix[prefix.len() - 1].clone(), prefix.to_vec())
            }
            UseTree::Name(name) => (name.ident.to_string(), extended(&name.ident)),
            UseTree::Rename(rename) => (rename.rename.to_string(), extended(&rename.ident)),
        };
        self.imports.push(Import { name, path, is_public, attributes: item.attrs.clone() });
    }
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.meta.to_token_stream().to_string() == "cfg (test)")
}

/// A `cfg` on the call of a macro holds for all that it defines.
fn inherit(item: &mut Item, attributes: &[Attribute]) {
    *item = syn::parse_quote!(#(#attributes)* #item);
}
