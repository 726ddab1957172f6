//! The compile-time half of `ucd_regex::regex!`.
//!
//! This crate is an implementation detail of `ucd-regex`, and has no stable API. Depend on `ucd-regex` with
//! its `macros` feature instead.
//!
//! | Module | Job |
//! |---|---|
//! | `input` | parses the arguments of the macro |
//! | `source` | turns the string into the pattern that will be compiled, multi-line or not |
//! | `checked` | compiles that pattern as the program will, and throws the result away |
//! | `groups` | finds the groups that every match sets |
//! | `fields` | turns group names into field names |
//! | `fault` | writes an error, with a caret under its place |
//! | `output` | writes the struct of captures and the `static` |

mod checked;
mod fault;
mod fields;
mod groups;
mod input;
mod output;
mod source;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;

use crate::checked::Checked;
use crate::input::{Form, Input};

/// Implements `ucd_regex::regex!`, which passes `$crate;` followed by its own arguments.
#[proc_macro]
pub fn expand_regex(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

fn expand(input: TokenStream) -> syn::Result<TokenStream> {
    let Input { library, form } = syn::parse2(input)?;
    match form {
        Form::Expression(pattern) => Ok(output::expression(&library, &Checked::new(&pattern)?)),
        // One bad pattern hides neither the other statics nor their errors.
        Form::Statics(statics) => Ok(TokenStream::from_iter(statics.iter().map(|declared| {
            match Checked::new(&declared.pattern) {
                Ok(checked) => output::items(&library, &declared.names, &checked),
                Err(error) => error.into_compile_error(),
            }
        }))),
    }
}
