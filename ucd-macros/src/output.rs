//! The code that the macro expands to.
//!
//! The code is compiled in the user's crate, under their lints and imports. So every path is absolute, every
//! public item has a doc comment, and there is no `#[allow]`, which would clash with a `#![forbid]`. Lints
//! such as `dead_code` already skip code from another crate's macro.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::Visibility;

use crate::checked::Checked;
use crate::groups::Presence;
use crate::input::Names;

/// Expands the expression form, to a block that declares a `static` and evaluates to a reference to it.
pub(crate) fn expression(library: &TokenTree, checked: &Checked) -> TokenStream {
    let (regex, captures) = (format_ident!("REGEX"), format_ident!("Captures"));
    let names =
        Names { attributes: Vec::new(), visibility: Visibility::Inherited, regex, captures };
    let (items, regex) = (items(library, &names, checked), &names.regex);
    quote!({ #items &#regex })
}

/// Expands to the `static` and the struct of its captures.
pub(crate) fn items(library: &TokenTree, names: &Names, checked: &Checked) -> TokenStream {
    let Names { attributes, visibility, regex, captures } = names;
    let kind = if checked.is_linear { quote!(LinearRegex) } else { quote!(Regex) };
    let (text, flags) = (&checked.source.text, &checked.source.flags);
    let syntax = format_ident!("{}", format!("{:?}", checked.source.syntax));
    let is_documented = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
    let doc = format!("A regex whose captures are a [`{captures}`].");
    let doc = (!is_documented).then(|| quote!(#[doc = #doc]));
    let captures_items = CapturesStruct { library, names, checked }.items();
    quote! {
        #doc
        #(#attributes)*
        #visibility static #regex: #library::typed::#kind<#captures<'static>> =
            #library::typed::#kind::from_checked(#text, #library::Syntax::#syntax, #flags);
        #captures_items
    }
}

struct CapturesStruct<'a> {
    library: &'a TokenTree,
    names: &'a Names,
    checked: &'a Checked,
}

impl CapturesStruct<'_> {
    fn items(&self) -> TokenStream {
        let conditions = self.names.attributes.iter().filter(|it| it.path().is_ident("cfg"));
        let conditions = quote!(#(#conditions)*);
        let (name, untyped) = (&self.names.captures, self.untyped_field());
        let items = [
            self.definition(&untyped),
            self.methods(&untyped),
            self.constructor(&untyped),
            self.debug(&untyped),
            self.partial_eq(&untyped),
            quote!(impl ::core::cmp::Eq for #name<'_> {}),
        ];
        quote!(#(#conditions #items)*)
    }

    /// The private field that holds the `Captures`, under a name that no group has.
    fn untyped_field(&self) -> Ident {
        let mut name = String::from("untyped");
        while self.checked.fields.iter().any(|field| field.name == name) {
            name.push('_');
        }
        format_ident!("{name}")
    }

    fn type_of(&self, number: usize) -> TokenStream {
        match self.checked.groups[number].presence {
            Presence::Certain => quote!(&'t ::core::primitive::str),
            Presence::Optional => quote!(::core::option::Option<&'t ::core::primitive::str>),
        }
    }

    /// An expression for the text of the first group in `numbers` that is set in `captures`.
    fn value_of(&self, numbers: &[usize], captures: &TokenStream) -> TokenStream {
        let (library, first) = (self.library, numbers[0]);
        match self.checked.groups[first].presence {
            Presence::Certain => quote!(#library::typed::expansion::certain(&#captures, #first)),
            Presence::Optional => {
                quote!(#library::typed::expansion::optional(&#captures, &[#(#numbers),*]))
            }
        }
    }

    fn definition(&self, untyped: &Ident) -> TokenStream {
        let (library, Names { visibility, regex, captures: name, .. }) = (self.library, self.names);
        let doc = format!("The groups of a match of [`static@{regex}`].");
        let fields = self.checked.fields.iter().map(|field| {
            let doc = format!("The text of the group `{}`.", field.name);
            let (name, kind) = (field_name(&field.name), self.type_of(field.numbers[0]));
            quote!(#[doc = #doc] pub #name: #kind)
        });
        quote! {
            #[doc = #doc]
            #[derive(::core::clone::Clone)]
            #visibility struct #name<'t> { #(#fields,)* #untyped: #library::Captures<'t> }
        }
    }

    fn methods(&self, untyped: &Ident) -> TokenStream {
        let (library, name) = (self.library, &self.names.captures);
        let numbers = 0..self.checked.groups.len();
        let types = numbers.clone().map(|number| self.type_of(number));
        let values = numbers.map(|number| self.value_of(&[number], &quote!(self.#untyped)));
        quote! {
            impl<'t> #name<'t> {
                /// Returns the text of the whole match, followed by the text of every group in order.
                #[must_use]
                pub fn into_tuple(self) -> (#(#types,)*) {
                    (#(#values,)*)
                }

                /// Returns the whole match.
                #[must_use]
                pub fn get_match(&self) -> #library::Match<'t> {
                    self.#untyped.get_match()
                }

                /// Returns the untyped groups, which also have their offsets.
                #[must_use]
                pub fn as_captures(&self) -> &#library::Captures<'t> {
                    &self.#untyped
                }
            }
        }
    }

    fn constructor(&self, untyped: &Ident) -> TokenStream {
        let (library, name) = (self.library, &self.names.captures);
        let fields = self.checked.fields.iter().map(|field| {
            let value = self.value_of(&field.numbers, &quote!(__captures));
            let name = field_name(&field.name);
            quote!(#name: #value)
        });
        quote! {
            impl #library::typed::Fields for #name<'static> {
                type Captures<'t> = #name<'t>;

                #[inline]
                fn from_captures(__captures: #library::Captures<'_>) -> #name<'_> {
                    #name { #(#fields,)* #untyped: __captures }
                }
            }
        }
    }

    /// Implements `Debug` to list every group, with unnamed groups under their numbers.
    fn debug(&self, untyped: &Ident) -> TokenStream {
        let name = &self.names.captures;
        let title = name.to_string();
        let fields = self.checked.groups.iter().enumerate().map(|(number, group)| {
            let label = group.name.clone().unwrap_or_else(|| number.to_string());
            let value = self.value_of(&[number], &quote!(self.#untyped));
            quote!(__fields.field(#label, &#value);)
        });
        quote! {
            impl ::core::fmt::Debug for #name<'_> {
                fn fmt(&self, __out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let mut __fields = __out.debug_struct(#title);
                    #(#fields)*
                    __fields.finish()
                }
            }
        }
    }

    fn partial_eq(&self, untyped: &Ident) -> TokenStream {
        let (library, name) = (self.library, &self.names.captures);
        quote! {
            impl ::core::cmp::PartialEq for #name<'_> {
                fn eq(&self, __other: &Self) -> ::core::primitive::bool {
                    #library::typed::expansion::have_same_texts(&self.#untyped, &__other.#untyped)
                }
            }
        }
    }
}

/// `r#name` is the same identifier as `name`, and is right whichever words an edition reserves.
fn field_name(name: &str) -> Ident {
    Ident::new_raw(name, Span::call_site())
}
