//! Prints the part of an item that callers depend on.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{
    Attribute, Field, FnArg, ImplItem, Item, ItemImpl, Pat, Signature, TraitItem, Visibility,
};

pub(crate) fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

/// Whether an item is `#[doc(hidden)]`, and so not part of the API.
pub(crate) fn is_hidden(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| quote!(#attribute).to_string() == "# [doc (hidden)]")
}

/// Formats an item on one line.
fn line(item: TokenStream) -> String {
    let text = prettyplease::unparse(&syn::parse_str(&item.to_string()).unwrap());
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let joints = [("( ", "("), (", )", ")"), ("< ", "<"), (", >", ">"), (", }", " }")];
    joints.into_iter().fold(text, |text, (broken, joined)| text.replace(broken, joined))
}

/// The attributes that affect callers, each followed by a space.
pub(crate) fn promises(attributes: &[Attribute]) -> String {
    let matters = |attribute: &&Attribute| {
        ["cfg", "derive", "non_exhaustive"].iter().any(|name| attribute.path().is_ident(name))
    };
    let print = |attribute| line(quote!(#attribute struct S;)).replace("struct S;", "");
    let mut printed: Vec<String> = attributes.iter().filter(matters).map(print).collect();
    printed.dedup();
    printed.concat()
}

/// Drops `mut` from the parameters, since it does not affect callers.
fn without_mut(signature: &Signature) -> Signature {
    let mut signature = signature.clone();
    for input in &mut signature.inputs {
        match input {
            FnArg::Receiver(receiver) if receiver.reference.is_none() => receiver.mutability = None,
            FnArg::Receiver(_) => {}
            FnArg::Typed(typed) => {
                if let Pat::Ident(name) = &mut *typed.pat {
                    name.mutability = None;
                }
            }
        }
    }
    signature
}

fn type_text(kind: &syn::Type) -> String {
    line(quote!(type T = #kind;))["type T = ".len()..].trim_end_matches(';').to_owned()
}

fn field_text((index, field): (usize, &Field)) -> String {
    let name = field.ident.as_ref().map_or(index.to_string(), ToString::to_string);
    format!("{name}: {}", type_text(&field.ty))
}

/// The item itself, and its fields, variants or methods.
pub(crate) fn describe(item: &Item) -> (String, Vec<String>) {
    match item {
        Item::Const(item) => (format!("pub const {}: {}", item.ident, type_text(&item.ty)), vec![]),
        Item::Static(item) => {
            (format!("pub static {}: {}", item.ident, type_text(&item.ty)), vec![])
        }
        Item::Mod(item) => (format!("pub mod {}", item.ident), vec![]),
        Item::Type(syn::ItemType { ident, generics, ty, .. }) => {
            (line(quote!(pub type #ident #generics = #ty;)), vec![])
        }
        Item::Fn(item) => {
            let signature = without_mut(&item.sig);
            (line(quote!(pub #signature;)), vec![])
        }
        Item::Struct(syn::ItemStruct { ident, generics, fields, .. }) => {
            let open = fields.iter().enumerate().filter(|(_, field)| is_public(&field.vis));
            let open: Vec<_> = open.map(|field| format!("pub {}", field_text(field))).collect();
            let rest = if open.len() < fields.len() { " { .. }" } else { "" };
            (line(quote!(pub struct #ident #generics;)).replace(';', rest), open)
        }
        Item::Enum(syn::ItemEnum { ident, generics, variants, .. }) => {
            let variants = variants.iter().map(|variant| {
                let fields: Vec<_> = variant.fields.iter().enumerate().map(field_text).collect();
                let fields = format!(" {{ {} }}", fields.join(", ")).replace(" {  }", "");
                format!("{}{}{fields}", promises(&variant.attrs), variant.ident)
            });
            (line(quote!(pub enum #ident #generics {})).replace(" {}", ""), variants.collect())
        }
        Item::Trait(syn::ItemTrait {
            ident, generics, colon_token, supertraits, items, ..
        }) => (
            line(quote!(pub trait #ident #generics #colon_token #supertraits {})),
            items.iter().filter_map(describe_trait_member).collect(),
        ),
        _ => unreachable!("only items with a heading are described"),
    }
}

fn describe_trait_member(member: &TraitItem) -> Option<String> {
    let (attributes, text) = match member {
        TraitItem::Fn(method) => {
            let signature = without_mut(&method.sig);
            let ending = if method.default.is_some() { quote!({ .. }) } else { quote!(;) };
            (&method.attrs, quote!(#signature #ending))
        }
        TraitItem::Type(kind) => {
            let bare = syn::TraitItemType { attrs: Vec::new(), ..kind.clone() };
            (&kind.attrs, quote!(#bare))
        }
        TraitItem::Const(syn::TraitItemConst { attrs, ident, ty, .. }) => {
            (attrs, quote!(const #ident: #ty;))
        }
        _ => panic!("the listing cannot follow `{}`", quote!(#member)),
    };
    let in_trait = line(quote!(trait T { #text }));
    (!is_hidden(attributes))
        .then(|| in_trait["trait T { ".len()..in_trait.len() - " }".len()].into())
}

/// A line for a trait's implementation, or one for each public member of an inherent one.
pub(crate) fn describe_implementation(block: &ItemImpl) -> Vec<String> {
    let ItemImpl { attrs, generics, self_ty, items, .. } = block;
    let bounds = &generics.where_clause;
    if let Some((_, name, _)) = &block.trait_ {
        let types = items.iter().filter(|member| matches!(member, ImplItem::Type(_)));
        let heading = quote!(impl #generics #name for #self_ty #bounds { #(#types)* });
        return vec![promises(attrs) + &line(heading)];
    }
    let members = items.iter().filter_map(|member| {
        let (own, member) = match member {
            ImplItem::Fn(method) if is_public(&method.vis) => {
                let signature = without_mut(&method.sig);
                (&method.attrs, quote!(pub #signature;))
            }
            ImplItem::Const(syn::ImplItemConst { attrs, vis, ident, ty, .. }) if is_public(vis) => {
                (attrs, quote!(pub const #ident: #ty = _;))
            }
            _ => return None,
        };
        let text = line(quote!(impl #generics #self_ty #bounds { #member }));
        (!is_hidden(own)).then(|| promises(&[&attrs[..], own].concat()) + &text)
    });
    members.collect()
}
