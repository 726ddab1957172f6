//! Reads the syntaxes of other engines, straight into the [semantic tree](crate::tree).
//!
//! [`parser`] is the recursive descent through alternation, sequence, quantifier and group, which all of
//! these syntaxes share. It asks a [`Grammar`](parser::Grammar) for what differs: escapes, brackets, the
//! openings of groups, and the rules of case, lookbehind and repetition. The `rust` syntax takes its parser
//! from regex-syntax. All of them build nodes with the [`Builder`](crate::build::Builder), to which [`sets`]
//! and [`nodes`] add methods.
//!
//! What a reference means can depend on groups that come after it: in ECMAScript, `\2` is octal unless
//! there are two. So a pattern with a reference is read twice, and the second reading knows the groups
//! of the first.
//!
//! The functions here are `#[inline]` and the readers are constants, so that a build compiles only the syntaxes that
//! a program names. One that must keep a stack frame of its own uses [`out_of_line`](crate::out_of_line::out_of_line) in place of `#[inline(never)]`.

mod atom;
mod bracket;
mod dotnet;
mod escapes;
mod flags;
mod go;
mod java;
mod js;
mod memo;
mod nodes;
mod onig;
mod parser;
mod pcre2;
mod portable;
mod properties;
mod python;
mod reader;
mod rust;
mod sets;
mod surrogates;

pub(crate) use self::reader::{ForeignClass, ReadForeign};
use crate::Syntax;

/// Returns the reader of `syntax`, or `None` for the two forms of the native syntax.
// Inlined, so that a program which names one syntax links no other's reader.
#[inline(always)]
pub(crate) const fn reader(syntax: Syntax) -> Option<&'static dyn ReadForeign> {
    match syntax {
        Syntax::Native | Syntax::Literal => None,
        Syntax::Pcre2 => Some(&pcre2::READER),
        Syntax::Java => Some(&java::READER),
        Syntax::Js => Some(&js::READER),
        Syntax::Rust => Some(&rust::READER),
        Syntax::Portable => Some(&portable::READER),
        Syntax::Oniguruma => Some(&onig::ONIGURUMA),
        Syntax::Ruby => Some(&onig::RUBY),
        Syntax::Python => Some(&python::READER),
        Syntax::Go => Some(&go::READER),
        Syntax::Dotnet => Some(&dotnet::READER),
    }
}
