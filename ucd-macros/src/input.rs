//! Parses the arguments of the macro.
//!
//! ```text
//! input   = library ";" (pattern | static+)
//! static  = attribute* visibility "static" NAME ":" Type "=" pattern ";"
//! pattern = (syntax ",")? string ("," flags)? ","?
//! ```

use proc_macro2::{Ident, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, LitStr, Token, Visibility};
use ucd_syntax::Syntax;

pub(crate) struct Input {
    /// The `$crate` of `ucd-regex`, which finds that crate under whatever name it was given.
    pub(crate) library: TokenTree,
    pub(crate) form: Form,
}

pub(crate) enum Form {
    Expression(Pattern),
    Statics(Vec<Static>),
}

pub(crate) struct Static {
    pub(crate) names: Names,
    pub(crate) pattern: Pattern,
}

/// The attributes, visibility and names of a `static` and of its struct of captures.
pub(crate) struct Names {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: Visibility,
    pub(crate) regex: Ident,
    pub(crate) captures: Ident,
}

pub(crate) struct Pattern {
    pub(crate) syntax: Syntax,
    pub(crate) text: LitStr,
    pub(crate) flags: Option<LitStr>,
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let library = input.parse()?;
        input.parse::<Token![;]>()?;
        if !starts_a_static(input) {
            return Ok(Self { library, form: Form::Expression(input.parse()?) });
        }
        let mut statics = Vec::new();
        while !input.is_empty() {
            statics.push(input.parse()?);
        }
        Ok(Self { library, form: Form::Statics(statics) })
    }
}

fn starts_a_static(input: ParseStream<'_>) -> bool {
    let ahead = input.fork();
    input.peek(Token![#])
        || ahead.parse::<Visibility>().is_ok()
            && (ahead.peek(Token![static]) || ahead.peek(Token![const]))
}

impl Parse for Static {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let names = input.parse().map_err(|error| {
            let message = format!(r#"{error}; write `static NAME: Name = r"…";`, where `Name` is a new name for the type of its captures"#);
            syn::Error::new(error.span(), message)
        })?;
        let pattern = input.parse()?;
        if !input.is_empty() {
            input.parse::<Token![;]>()?;
        }
        Ok(Self { names, pattern })
    }
}

impl Parse for Names {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        input.parse::<Token![static]>()?;
        let regex = input.parse()?;
        input.parse::<Token![:]>()?;
        let captures = input.parse()?;
        input.parse::<Token![=]>()?;
        Ok(Self { attributes, visibility, regex, captures })
    }
}

impl Parse for Pattern {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut syntax = Syntax::Native;
        if input.peek(syn::Ident) && input.peek2(Token![,]) {
            let name: Ident = input.parse()?;
            syntax = name.to_string().parse().map_err(|it| syn::Error::new(name.span(), it))?;
            input.parse::<Token![,]>()?;
        }
        let text = string(
            input,
            r#"expected the pattern as a string literal, as in `regex!(r"\d+")` or `regex!(java, r"\d+")`; use `Regex::new` for a pattern computed at run time"#,
        )?;
        let mut flags = None;
        if input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            let expected =
                r#"expected the flags as a string literal, as in `regex!(js, r"\p{L}", "iu")`"#;
            flags = Some(string(input, expected)?);
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(Self { syntax, text, flags })
    }
}

fn string(input: ParseStream<'_>, expected: &str) -> syn::Result<LitStr> {
    let string = input.parse::<LitStr>().map_err(|it| syn::Error::new(it.span(), expected))?;
    match string.suffix() {
        "" => Ok(string),
        suffix => {
            let message =
                format!(r#"a string takes no suffix; pass flags after a comma, as `, "{suffix}"`"#);
            Err(syn::Error::new(string.span(), message))
        }
    }
}
