//! Prints Rust items. There is no inner attribute, so the file serves as a module and in `include!`.

use super::body::{self, Code, Form, Spelling};
use super::function::{self, Function, Has};
use super::writer::Writer;
use super::{Printer, Request, braced_escape, is_among, string_literal};
use crate::error::Error;
use crate::identifier::Words;
use crate::table::{Kind, Table};

/// The keywords of every edition.
const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return \
    self Self static struct super trait true try type typeof unsafe unsized use virtual where while yield";

pub(super) struct Rust;

impl Spelling for Rust {
    fn array(_: &Function<'_>, name: &str) -> String {
        name.to_ascii_uppercase()
    }

    fn element(array: &str, index: &Code) -> String {
        let cast = if index.form == Form::Literal { "" } else { " as usize" };
        format!("{array}[{}{cast}]", index.operand())
    }

    fn widen(element: String) -> Code {
        Code { text: element + " as u32", form: Form::Compound }
    }

    fn open_if(condition: &str) -> String {
        format!("if {condition} {{")
    }

    fn open_while(condition: &str) -> String {
        format!("while {condition} {{")
    }

    fn declare(name: &str, value: &Code) -> String {
        format!("let {name}: u32 = {}", value.text)
    }

    fn declare_mutable(name: &str, value: &Code) -> String {
        format!("let mut {name}: u32 = {}", value.text)
    }

    fn convert(function: &Function<'_>, number: Code) -> String {
        match function.kind {
            Kind::Enumerated | Kind::Set => {
                Self::element(&format!("{}::ALL", enum_name(function.table)), &number)
            }
            _ => number.text,
        }
    }

    fn finish(result: &str) -> String {
        result.to_owned()
    }
}

impl Printer for Rust {
    const NAME: &str = "Rust";

    /// A type is declared as `enum Name`, and a variant as `Name::Variant`, since each has a
    /// namespace of its own.
    fn is_reserved(identifier: &str) -> bool {
        identifier.rsplit([' ', ':']).next().is_some_and(|last| is_among(last, KEYWORDS))
    }

    fn frame(_: &Request<'_>, tables: &str) -> Result<String, Error> {
        Ok(tables.to_owned())
    }

    fn constants(out: &mut Writer, table: &Table) {
        let (parameter, names) = match table.content.kind {
            Kind::Masks => return numbers(out, table),
            Kind::Number => {
                numbers(out, table);
                ("u32".to_owned(), table.content.value_names())
            }
            _ => {
                enumeration(out, table);
                (enum_name(table), table.content.value_names())
            }
        };
        let (name, count) = (out.declare(format!("{}_name", table.name)), names.len());
        attributes(out, &function::names_doc(table), &name);
        out.block(
            format!("pub const fn {name}(value: {parameter}) -> &'static str {{"),
            "}",
            |out| {
                let literals = names.iter().map(|name| string_literal(name, braced_escape));
                out.list(format!("static NAMES: [&str; {count}] = ["), "];", literals);
                out.line(format!(
                    "if (value as usize) < {count} {{ NAMES[value as usize] }} else {{ \"\" }}"
                ));
            },
        );
    }

    fn function(out: &mut Writer, function: &Function<'_>) {
        let (name, visibility) =
            (out.declare(&function.name), if function.is_public { "pub " } else { "" });
        let result = match function.kind {
            Kind::Class => "bool".to_owned(),
            Kind::Enumerated | Kind::Set => enum_name(function.table),
            Kind::Number | Kind::Mapping | Kind::Masks => "u32".to_owned(),
        };
        attributes(out, &function.doc, &name);
        out.block(
            format!("{visibility}const fn {name}(code_point: u32) -> {result} {{"),
            "}",
            |out| {
                for (name, column) in function.arrays() {
                    let (name, width, length) =
                        (Self::array(function, &name), column.width(), column.values().len());
                    out.list(
                        format!("static {name}: [u{width}; {length}] = ["),
                        "];",
                        function::elements(column),
                    );
                }
                body::write::<Self>(out, function);
            },
        );
    }

    fn has(out: &mut Writer, Has { pairs, name, doc, lookup, count, variables }: &Has<'_>) {
        let ([code_point, member, own], name) = (variables, out.declare(name));
        let (value, pairs) = (enum_name(pairs.table), &pairs.name);
        attributes(out, doc, &name);
        out.line(format!(
            "\
pub const fn {name}({code_point}: u32, {member}: {value}) -> bool {{
    let {own} = {lookup}({code_point}) as u32;
    {own} == {member} as u32 || {pairs}({own} * {count} + {member} as u32)
}}"
        ));
    }
}

/// Writes the doc comment and attributes of the function `name`. They make rustfmt skip it, so that
/// the file passes under any configuration, and allow it to be unused.
fn attributes(out: &mut Writer, doc: &str, name: &str) {
    let is_snake_case = !name.contains(|letter: char| letter.is_ascii_uppercase())
        && !name.trim_matches('_').contains("__");
    let naming = if is_snake_case { "" } else { ", non_snake_case" };
    out.line(format!(
        "\n/// {doc}\n#[rustfmt::skip]\n#[allow(dead_code{naming})]\n#[inline]\n#[must_use]"
    ));
}

fn numbers(out: &mut Writer, table: &Table) {
    for constant in &table.content.constants {
        let name = out.declare_constant(function::upper_snake(table, constant), &constant.name);
        out.line(format!("\n/// `{}`, as `{}` gives it.", constant.name, table.name));
        out.line(format!(
            "#[rustfmt::skip]\n#[allow(dead_code)]\npub const {name}: u32 = {};",
            function::number(constant.number)
        ));
    }
}

fn enum_name(table: &Table) -> String {
    Words::of_identifier(&table.name).upper_camel()
}

fn enumeration(out: &mut Writer, table: &Table) {
    let name = enum_name(table);
    out.declare(format!("enum {name}"));
    out.declare(format!("{name}::ALL"));
    let variants = Vec::from_iter(table.content.constants.iter().map(|constant| {
        let variant = constant.words.upper_camel();
        let needs_prefix =
            variant == "Self" || variant.starts_with(|first: char| first.is_ascii_digit());
        let variant = if needs_prefix { format!("Value{variant}") } else { variant };
        out.declare_constant(format!("{name}::{variant}"), &constant.name);
        variant
    }));
    out.line(format!(
        "
/// A result of `{}`. It casts to its index in `ALL`.
#[rustfmt::skip]
#[allow(dead_code, missing_docs, clippy::enum_variant_names, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]",
        table.name
    ));
    out.list(format!("pub enum {name} {{"), "}", variants.iter().cloned());
    out.block(format!("\n#[rustfmt::skip]\nimpl {name} {{"), "}", |out| {
        let opening = format!(
            "/// Every value, in order.\npub const ALL: &'static [Self; {}] = &[",
            variants.len()
        );
        out.list(opening, "];", variants.iter().map(|variant| format!("Self::{variant}")));
    });
}
