//! Prints an ES module with JSDoc types.
//!
//! Each array is encoded as a string, which is a third to a half the size of an array literal. A
//! number is any count of leading digits in base 32, from `]` to `|`, and then a last digit in base
//! 57, from `#` to `[`. If the leading digits end in `~` instead, they say how often to repeat the
//! previous element. No digit needs an escape.

use ucd_pack::Column;

use super::body::{self, Code, Spelling};
use super::function::{self, Function, Has};
use super::writer::{self, Writer};
use super::{Printer, Request, braced_escape, is_among, string_literal};
use crate::error::Error;
use crate::table::{Kind, Table};

/// The reserved words of a module, the globals that this one uses, and `then`, which would make
/// `import()` take the module for a promise.
const RESERVED: &str = "arguments await break case catch class const continue debugger default delete do else \
    enum eval export extends false finally for function if implements import in instanceof interface let new \
    null package private protected public return static super switch this throw true try typeof var void while \
    with yield globalThis undefined Uint8Array Uint16Array Uint32Array then";

const FIRST_LEADING_DIGIT: u8 = b']';
const LEADING_BASE: u32 = 32;
const FIRST_LAST_DIGIT: u8 = b'#';
const LAST_BASE: u32 = 57;
const REPEAT: u8 = b'~';

pub(super) struct JavaScript;

impl Spelling for JavaScript {
    const ARGUMENT: &str = "codePoint";
    const SHIFT_RIGHT: &str = ">>>";
    const NOT_EQUAL: &str = "!==";

    /// Joins the names with a dollar sign, which no table name can contain.
    fn array(function: &Function<'_>, name: &str) -> String {
        format!("{}${name}", function.name)
    }

    fn is_below(end: &str) -> String {
        format!("codePoint >= 0 && codePoint < {end}")
    }

    fn declare(name: &str, value: &Code) -> String {
        format!("const {name} = {}", value.text)
    }

    fn declare_mutable(name: &str, value: &Code) -> String {
        format!("let {name} = {}", value.text)
    }
}

impl Printer for JavaScript {
    const NAME: &str = "JavaScript";
    const INDENT: &str = "  ";

    fn is_reserved(identifier: &str) -> bool {
        is_among(identifier, RESERVED)
    }

    fn frame(request: &Request<'_>, tables: &str) -> Result<String, Error> {
        let has_arrays = request.tables.iter().any(|packed| packed.lookup.bytes() > 0);
        Ok(if has_arrays { decoder() + tables } else { tables.to_owned() })
    }

    fn constants(out: &mut Writer, table: &Table) {
        out.line("");
        for constant in &table.content.constants {
            let name = out.declare_constant(function::upper_snake(table, constant), &constant.name);
            out.line(format!("export const {name} = {};", constant.number));
        }
        if table.content.kind == Kind::Masks {
            return;
        }
        let (name, array) =
            (out.declare(format!("{}_name", table.name)), format!("{}$names", table.name));
        let literals = table
            .content
            .value_names()
            .into_iter()
            .map(|name| string_literal(&name, braced_escape));
        out.list(format!("\nconst {array} = ["), "];", literals);
        doc(out, &function::names_doc(table), &["value"], "string");
        out.line(format!("export function {name}(value) {{\n  return {array}[value] || \"\";\n}}"));
    }

    fn function(out: &mut Writer, function: &Function<'_>) {
        for (name, column) in function.arrays() {
            let (name, width, length) =
                (Self::array(function, &name), column.width(), column.values().len());
            // The annotation lets a bundler drop the arrays of a function that is not imported.
            let opening = format!(
                "\nconst {name} = /* @__PURE__ */ $decode(/* @__PURE__ */ new Uint{width}Array({length}),"
            );
            let lines = Vec::from_iter(
                writer::fill(encode(column)).iter().map(|line| format!("\"{line}\"")),
            );
            out.block(opening, ");", |out| out.line(lines.join(" +\n")));
        }
        let (name, export) =
            (out.declare(&function.name), if function.is_public { "export " } else { "" });
        doc(
            out,
            &function.doc,
            &["codePoint"],
            if function.kind == Kind::Class { "boolean" } else { "number" },
        );
        out.block(format!("{export}function {name}(codePoint) {{"), "}", |out| {
            body::write::<Self>(out, function)
        });
    }

    fn has(
        out: &mut Writer,
        Has { pairs, name, doc: sentence, lookup, count, variables }: &Has<'_>,
    ) {
        let ([code_point, member, own], name, pairs) = (variables, out.declare(name), &pairs.name);
        doc(out, sentence, &[code_point, member], "boolean");
        out.line(format!(
            "\
export function {name}({code_point}, {member}) {{
  const {own} = {lookup}({code_point});
  return {own} === {member} || ({member} >= 0 && {member} < {count} && {pairs}({own} * {count} + {member}));
}}"
        ));
    }
}

/// Writes the JSDoc comment of a function whose parameters are numbers.
fn doc(out: &mut Writer, sentence: &str, parameters: &[&str], result: &str) {
    let parameters =
        String::from_iter(parameters.iter().map(|name| format!(" * @param {{number}} {name}\n")));
    out.line(format!("\n/**\n * {sentence}\n{parameters} * @returns {{{result}}}\n */"));
}

/// Encodes each element, or each run of repeats where that is shorter.
fn encode(column: &Column) -> Vec<String> {
    let mut pieces = Vec::new();
    for same in column.values().chunk_by(|left, right| left == right) {
        let element = digits(same[0] / LAST_BASE, FIRST_LAST_DIGIT + (same[0] % LAST_BASE) as u8);
        let more = same.len() - 1;
        let repeat = digits(more as u32, REPEAT);
        let rest = if repeat.len() < element.len() * more { repeat } else { element.repeat(more) };
        pieces.push(element + &rest);
    }
    pieces
}

/// Encodes `leading` as leading digits, and appends `last`.
fn digits(mut leading: u32, last: u8) -> String {
    let mut reversed = vec![last];
    while leading > 0 {
        reversed.push(FIRST_LEADING_DIGIT + (leading % LEADING_BASE) as u8);
        leading /= LEADING_BASE;
    }
    reversed.into_iter().rev().map(char::from).collect()
}

fn decoder() -> String {
    format!(
        "
/**
 * Fills an array with the numbers that a text spells.
 * @template {{Uint8Array | Uint16Array | Uint32Array}} T
 * @param {{T}} array
 * @param {{string}} text
 * @returns {{T}}
 */
function $decode(array, text) {{
  for (let at = 0, filled = 0, number = 0, element = 0; at < text.length; at++) {{
    const code = text.charCodeAt(at);
    if (code === {REPEAT}) {{
      for (; number > 0; number--) array[filled++] = element;
    }} else if (code >= {FIRST_LEADING_DIGIT}) {{
      number = number * {LEADING_BASE} + code - {FIRST_LEADING_DIGIT};
    }} else {{
      element = array[filled++] = number * {LAST_BASE} + code - {FIRST_LAST_DIGIT};
      number = 0;
    }}
  }}
  return array;
}}
"
    )
}
