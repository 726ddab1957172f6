//! Prints a Go file, exactly as gofmt would. A table's constants are exported if its function is.

use super::body::{self, Code, Form, Spelling};
use super::function::{self, Function, Has};
use super::writer::Writer;
use super::{Printer, Request, is_among, long_escape, string_literal};
use crate::error::{Error, quoted};
use crate::identifier::{self, Words};
use crate::table::{Kind, Table};

const KEYWORDS: &str = "break case chan const continue default defer else fallthrough for func go goto if \
    import interface map package range return select struct switch type var";

/// The predeclared names that the file uses, and the two functions whose signatures are fixed.
const PREDECLARED: &str = "bool false int len rune string true uint8 uint16 uint32 init main";

pub(super) struct Go;

impl Spelling for Go {
    const ARGUMENT: &str = "codePoint";
    const END_OF_STATEMENT: &str = "";
    const SPACE_IN_INDEX: &str = "";

    fn array(function: &Function<'_>, name: &str) -> String {
        format!("_{}_{name}", function.name)
    }

    fn widen(element: String) -> Code {
        Code::atom(format!("uint32({element})"))
    }

    fn open_if(condition: &str) -> String {
        format!("if {condition} {{")
    }

    fn open_while(condition: &str) -> String {
        format!("for {condition} {{")
    }

    fn declare(name: &str, Code { text, form }: &Code) -> String {
        if *form == Form::Literal {
            format!("{name} := uint32({text})")
        } else {
            format!("{name} := {text}")
        }
    }

    fn declare_mutable(name: &str, value: &Code) -> String {
        Self::declare(name, value)
    }

    fn convert(function: &Function<'_>, number: Code) -> String {
        match result_type(function).as_str() {
            "uint32" => number.text,
            other => format!("{other}({})", number.text),
        }
    }
}

impl Printer for Go {
    const NAME: &str = "Go";
    const INDENT: &str = "\t";

    fn is_reserved(identifier: &str) -> bool {
        is_among(identifier, KEYWORDS) || is_among(identifier, PREDECLARED)
    }

    fn frame(&Request { package, .. }: &Request<'_>, tables: &str) -> Result<String, Error> {
        if !identifier::is_valid(package) || is_among(package, KEYWORDS) {
            let remedy = "use an identifier that is not a keyword, without the path before it";
            return Err(Error::new(format!(
                "{} cannot name a Go package; {remedy}",
                quoted(package)
            )));
        }
        Ok(format!("\npackage {package}\n{tables}"))
    }

    fn constants(out: &mut Writer, table: &Table) {
        let constants = &table.content.constants;
        let names = Vec::from_iter(constants.iter().map(|constant| {
            let mut name = Words::of_identifier(&table.name).then(&constant.words).upper_camel();
            if !table.name.starts_with(|first: char| first.is_ascii_uppercase()) {
                name[..1].make_ascii_lowercase();
            }
            out.declare_constant(name, &constant.name)
        }));
        let is_masks = table.content.kind == Kind::Masks;
        let value = if is_masks { "uint32".to_owned() } else { out.declare(value_type(table)) };
        let longest = names.iter().map(String::len).max().unwrap_or(0);
        out.block(format!("\n// The results of {}.\nconst (", table.name), ")", |out| {
            for (name, constant) in names.iter().zip(constants) {
                out.line(format!("{name:longest$} {value} = {}", constant.number));
            }
        });
        if is_masks {
            return;
        }

        let (array, names) =
            (out.declare(format!("_{}_names", table.name)), table.content.value_names());
        let bits = if names.len() <= 1 << 8 { 8 } else { 16 };
        out.line(format!("\n// {value} is a result of {}.\ntype {value} uint{bits}", table.name));
        let literals = names.iter().map(|name| string_literal(name, long_escape));
        out.list(format!("\nvar {array} = [...]string{{"), "}", literals);
        out.line(format!(
            "
// String gives the name of a value, or an empty string.
func (value {value}) String() string {{
\tif int(value) < len({array}) {{
\t\treturn {array}[value]
\t}}
\treturn \"\"
}}"
        ));
    }

    fn function(out: &mut Writer, function: &Function<'_>) {
        for (name, column) in function.arrays() {
            let name = out.declare(Self::array(function, &name));
            out.list(
                format!("\nvar {name} = [...]uint{}{{", column.width()),
                "}",
                function::elements(column),
            );
        }
        let name = out.declare(function.underscored_name());
        doc(out, &name, &function.doc);
        out.block(format!("func {name}(r rune) {} {{", result_type(function)), "}", |out| {
            out.line("codePoint := uint32(r)");
            body::write::<Self>(out, function);
        });
    }

    fn has(
        out: &mut Writer,
        Has { pairs, name, doc: sentence, lookup, count, variables }: &Has<'_>,
    ) {
        let ([code_point, member, own], name) = (variables, out.declare(name));
        let (value, pairs) = (value_type(pairs.table), pairs.underscored_name());
        doc(out, &name, sentence);
        out.line(format!(
            "\
func {name}({code_point} rune, {member} {value}) bool {{
\t{own} := {lookup}({code_point})
\treturn {own} == {member} || int({member}) < {count} && {pairs}(rune({own})*{count}+rune({member}))
}}"
        ));
    }
}

/// Writes a doc comment, which in Go starts with the name of its function.
fn doc(out: &mut Writer, name: &str, sentence: &str) {
    let (first, rest) = sentence.split_at(1);
    out.line(format!("\n// {name} {}{rest}", first.to_ascii_lowercase()));
}

fn value_type(table: &Table) -> String {
    format!("{}_value", table.name)
}

fn result_type(function: &Function<'_>) -> String {
    match function.kind {
        Kind::Class => "bool".to_owned(),
        Kind::Mapping => "rune".to_owned(),
        Kind::Masks => "uint32".to_owned(),
        _ if function.table.content.constants.is_empty() => "uint32".to_owned(),
        _ => value_type(function.table),
    }
}
