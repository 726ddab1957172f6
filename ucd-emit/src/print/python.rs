//! Prints a Python module. Its arrays are literals, so importing the compiled module decodes
//! nothing.

use super::body::{self, Code, Spelling};
use super::function::{self, Function, Has};
use super::writer::{self, Writer};
use super::{Printer, Request, is_among, long_escape, string_literal};
use crate::error::Error;
use crate::table::{Kind, Table};

/// The keywords, and the names that the annotations use.
const RESERVED: &str = "False None True and as assert async await break class continue def del elif else \
    except finally for from global if import in is lambda nonlocal not or pass raise return try while with \
    yield bool bytes int str tuple Final";

pub(super) struct Python;

impl Spelling for Python {
    const AND: &str = "and";
    const FALSE_AND_TRUE: [&str; 2] = ["False", "True"];
    const END_OF_STATEMENT: &str = "";
    const END_OF_BLOCK: &str = "";

    fn array(function: &Function<'_>, name: &str) -> String {
        format!("_{}_{name}", function.name)
    }

    /// Tests both bounds, since a negative index would count from the end of an array.
    fn is_below(end: &str) -> String {
        format!("0 <= code_point < {end}")
    }

    fn open_if(condition: &str) -> String {
        format!("if {condition}:")
    }

    fn open_while(condition: &str) -> String {
        format!("while {condition}:")
    }

    fn declare(name: &str, value: &Code) -> String {
        format!("{name} = {}", value.text)
    }

    fn declare_mutable(name: &str, value: &Code) -> String {
        Self::declare(name, value)
    }
}

impl Printer for Python {
    const NAME: &str = "Python";
    const COMMENT: &str = "#";

    fn is_reserved(identifier: &str) -> bool {
        is_among(identifier, RESERVED)
    }

    fn frame(request: &Request<'_>, tables: &str) -> Result<String, Error> {
        let has_constants =
            request.tables.iter().any(|packed| !packed.table.content.constants.is_empty());
        let imports = if has_constants { "\nfrom typing import Final\n" } else { "" };
        // Import sorters want two blank lines before a function, and one before anything else.
        let tables = tables.trim_start();
        let gap = if tables.starts_with("def ") { "\n\n" } else { "\n" };
        Ok(format!("\n\"\"\"Unicode lookup tables.\"\"\"\n\n# fmt: off\n{imports}{gap}{tables}"))
    }

    fn constants(out: &mut Writer, table: &Table) {
        out.line("\n");
        for constant in &table.content.constants {
            let name = out.declare_constant(function::upper_snake(table, constant), &constant.name);
            out.line(format!("{name}: Final = {}", constant.number));
        }
        if table.content.kind == Kind::Masks {
            return;
        }
        let (array, names) =
            (out.declare(format!("_{}_names", table.name)), table.content.value_names());
        let literals = names.iter().map(|name| string_literal(name, long_escape));
        out.list(format!("\n{array}: tuple[str, ...] = ("), ")", literals);
        let name = out.declare(format!("{}_name", table.name));
        define(out, &name, "(value: int) -> str", &function::names_doc(table), |out| {
            out.line(format!("return {array}[value] if 0 <= value < {} else \"\"", names.len()));
        });
    }

    fn function(out: &mut Writer, function: &Function<'_>) {
        for (number, (name, column)) in function.arrays().enumerate() {
            out.line(if number == 0 { "\n" } else { "" });
            let name = out.declare(Self::array(function, &name));
            if column.width() > 8 {
                out.list(format!("{name}: tuple[int, ...] = ("), ")", function::elements(column));
                continue;
            }
            let lines = writer::fill(column.values().iter().map(|&byte| spell_byte(byte as u8)));
            out.block(format!("{name}: bytes = ("), ")", |out| {
                lines.iter().for_each(|line| out.line(format!("b\"{line}\"")));
            });
        }
        let name = out.declare(function.underscored_name());
        let signature = format!(
            "(code_point: int) -> {}",
            if function.kind == Kind::Class { "bool" } else { "int" }
        );
        define(out, &name, &signature, &function.doc, |out| body::write::<Self>(out, function));
    }

    fn has(out: &mut Writer, Has { pairs, name, doc, lookup, count, variables }: &Has<'_>) {
        let ([code_point, member, own], name, pairs) =
            (variables, out.declare(name), pairs.underscored_name());
        define(out, &name, &format!("({code_point}: int, {member}: int) -> bool"), doc, |out| {
            out.line(format!("{own} = {lookup}({code_point})"));
            out.line(format!("return {own} == {member} or (0 <= {member} < {count} and {pairs}({own} * {count} + {member}))"));
        });
    }
}

/// Writes a function with its docstring.
fn define(
    out: &mut Writer,
    name: &str,
    signature: &str,
    doc: &str,
    body: impl FnOnce(&mut Writer),
) {
    // Some linters mistake these names for digits (E743), and the others object to an unused `noqa`
    // (RUF100).
    let waiver = if is_among(name, "l I O") { "  # noqa: E743, RUF100" } else { "" };
    out.block(format!("\n\ndef {name}{signature}:{waiver}"), "", |out| {
        out.line(format!("\"\"\"{doc}\"\"\""));
        body(out);
    });
}

/// Escapes a byte for a bytes literal. A digit is escaped too, or it would join an octal escape
/// before it.
fn spell_byte(byte: u8) -> String {
    match byte {
        0..0o100 if !byte.is_ascii_punctuation() => format!(r"\{byte:o}"),
        b'"' | b'\\' | 0x7F.. => format!(r"\x{byte:02x}"),
        _ => char::from(byte).to_string(),
    }
}
