//! Reads the modules of a crate, and expands the macros that define items.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::path::Path;

use macro_rules_rt::{Rule, Transcriber};
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, format_ident};
use syn::parse::Parser;
use syn::{Attribute, ImplItem, Item, ItemImpl, ItemMacro, Macro, UseTree, Visibility};

/// The latest definition of each name.
#[derive(Default)]
pub(crate) struct Macros(HashMap<String, ItemMacro>);

impl Macros {
    /// Learns the macros of every file under `folder`, as one may be called before it is declared.
    pub(crate) fn gather(&mut self, folder: &Path) {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                self.gather(&path);
                continue;
            }
            let source = fs::read_to_string(&path).unwrap();
            if path.extension().is_some_and(|it| it == "rs") && source.contains("macro_rules!") {
                for item in syn::parse_file(&source).unwrap().items {
                    if let Item::Macro(ref definition @ ItemMacro { ident: Some(ref name), .. }) =
                        item
                    {
                        self.0.insert(name.to_string(), definition.clone());
                    }
                }
            }
        }
    }

    fn expand_items(&self, call: &Macro) -> Vec<Item> {
        syn::parse2::<syn::File>(self.expand(call)).unwrap().items
    }

    fn expand_members(&self, members: Vec<ImplItem>) -> Vec<ImplItem> {
        let expanded = |member| {
            let ImplItem::Macro(call) = member else { return vec![member] };
            let expansion = self.expand(&call.mac);
            let block: ItemImpl = syn::parse_quote!(impl Any { #expansion });
            self.expand_members(block.items)
        };
        members.into_iter().flat_map(expanded).collect()
    }

    fn expand(&self, call: &Macro) -> TokenStream {
        let name = call.path.segments.last().unwrap().ident.to_string();
        let definition = self.0.get(&name).unwrap_or_else(|| panic!("{name}! is not defined"));
        let groups: Vec<_> = (definition.mac.tokens.clone().into_iter())
            .filter_map(
                |token| if let TokenTree::Group(group) = token { Some(group) } else { None },
            )
            .map(|group| group.stream())
            .collect();
        let expansion = groups.chunks(2).find_map(|arm| {
            let body = Transcriber::parse.parse2(without_keywords(arm[1].clone())).unwrap();
            let rule =
                Rule::new(syn::parse2(without_keywords(arm[0].clone())).unwrap(), body).unwrap();
            rule.apply_tokens(call.tokens.clone()).ok()
        });
        expansion.unwrap_or_else(|| panic!("no rule of {name}! matches"))
    }
}

/// The expander takes no keyword after a `$`. So `$crate` becomes `crate`, and `$type` `$type_`.
fn without_keywords(tokens: TokenStream) -> TokenStream {
    let mut plain = Vec::<TokenTree>::new();
    for token in tokens {
        let follows_dollar =
            matches!(plain.last(), Some(TokenTree::Punct(it)) if it.as_char() == '$');
        match token {
            TokenTree::Group(group) => {
                plain.push(Group::new(group.delimiter(), without_keywords(group.stream())).into());
            }
            TokenTree::Ident(ref word) if follows_dollar && word == "crate" => {
                *plain.last_mut().unwrap() = token;
            }
            TokenTree::Ident(word) if follows_dollar => plain.push(format_ident!("{word}_").into()),
            token => plain.push(token),
        }
    }
    plain.into_iter().collect()
}

/// Where an item is defined, from the name of its crate.
pub(crate) type Place = Vec<String>;

/// A name that a `use` brings in.
pub(crate) struct Import {
    pub(crate) name: String,
    pub(crate) path: Vec<String>,
    pub(crate) is_public: bool,
    /// Whether it has any visibility, as `pub(crate) use` does.
    pub(crate) is_reexport: bool,
    pub(crate) attributes: Vec<Attribute>,
}

#[derive(Default)]
pub(crate) struct Module {
    /// A module among them has its contents in `children`.
    pub(crate) items: Vec<Item>,
    pub(crate) imports: Vec<Import>,
    pub(crate) children: BTreeMap<String, Module>,
    /// The macros that it exports, which callers find at the root of the crate.
    pub(crate) exported_macros: Vec<ItemMacro>,
}

impl Module {
    pub(crate) fn read(file: &Path, macros: &mut Macros) -> Self {
        let source = fs::read_to_string(file).unwrap();
        let owns_folder = ["lib.rs", "main.rs", "mod.rs"].iter().any(|name| file.ends_with(name));
        let folder = if owns_folder { file.with_file_name("") } else { file.with_extension("") };
        let mut module = Self::default();
        module.add(syn::parse_file(&source).unwrap().items, &folder, macros);
        module
    }

    /// The module at `place`, where the children of `self` are the crates.
    pub(crate) fn at(&self, place: &[String]) -> Option<&Self> {
        place.iter().try_fold(self, |module, name| module.children.get(name))
    }

    /// Where `path`, as written in the module at `from`, is defined. `None` for what is defined in a
    /// crate that was not read.
    pub(crate) fn resolve(&self, from: &[String], path: &[String]) -> Option<Place> {
        let Some((first, rest)) = path.split_first() else { return Some(from.to_vec()) };
        let module = self.at(from)?;
        let next = match first.as_str() {
            "crate" => from[..1].to_vec(),
            "self" => from.to_vec(),
            "super" => from[..from.len() - 1].to_vec(),
            _ if module.items.iter().any(|item| heading(item).is_some_and(|it| it.0 == *first)) => {
                [from, &path[..1]].concat()
            }
            _ if self.children.contains_key(first) => vec![first.clone()],
            _ => {
                let import = module.imports.iter().find(|import| import.name == *first)?;
                (import.path[0] != *first).then(|| self.resolve(from, &import.path))??
            }
        };
        self.resolve(&next, rest)
    }

    fn add(&mut self, items: Vec<Item>, folder: &Path, macros: &mut Macros) {
        for item in items {
            match item {
                Item::Macro(call) => match &call.ident {
                    Some(name) => {
                        if call.attrs.iter().any(|it| it.path().is_ident("macro_export")) {
                            self.exported_macros.push(call.clone());
                        }
                        macros.0.insert(name.to_string(), call);
                    }
                    None => {
                        let mut expansion = macros.expand_items(&call.mac);
                        expansion.iter_mut().for_each(|item| inherit(item, &call.attrs));
                        self.add(expansion, folder, macros);
                    }
                },
                Item::Use(item) => self.import(&item.tree, &[], &item),
                Item::Impl(mut block) => {
                    block.items = macros.expand_members(block.items);
                    self.items.push(block.into());
                }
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
        let is_reexport = !matches!(item.vis, Visibility::Inherited);
        self.imports.push(Import {
            name,
            path,
            is_public,
            is_reexport,
            attributes: item.attrs.clone(),
        });
    }
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.meta.to_token_stream().to_string() == "cfg (test)")
}

/// A `cfg` on the call of a macro holds for all that it defines.
fn inherit(item: &mut Item, attributes: &[Attribute]) {
    *item = syn::parse_quote!(#(#attributes)* #item);
}

pub(crate) fn heading(item: &Item) -> Option<(String, &Visibility, &[Attribute])> {
    let (name, visibility, attributes) = match item {
        Item::Const(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Enum(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Fn(item) => (&item.sig.ident, &item.vis, &item.attrs),
        Item::Mod(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Static(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Struct(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Trait(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Type(item) => (&item.ident, &item.vis, &item.attrs),
        _ => return None,
    };
    Some((name.to_string(), visibility, attributes))
}
