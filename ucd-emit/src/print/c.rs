//! Prints a header for C99 and C++. Each array is a static inside its function, so a program that
//! never calls the function does not link the array.

use super::body::{self, Code, Spelling};
use super::function::{self, Function, Has};
use super::writer::Writer;
use super::{Printer, Request, is_among, string_literal};
use crate::error::Error;
use crate::table::{Kind, Table};

/// The keywords of C23 and C++23, and the macros that compilers predefine.
const KEYWORDS: &str = "alignas alignof and and_eq asm auto bitand bitor bool break case catch char \
    char8_t char16_t char32_t class co_await co_return co_yield compl concept const const_cast consteval \
    constexpr constinit continue decltype default delete do double dynamic_cast else enum explicit export \
    extern false float for friend goto i386 if inline int linux long main mutable namespace new noexcept \
    not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires \
    restrict return short signed size_t sizeof static static_assert static_cast std struct switch \
    template this thread_local throw true try typedef typeid typename typeof typeof_unqual union unix \
    unsigned using virtual void volatile wchar_t while xor xor_eq NULL";

/// The suffixes after `is` or `isw` in the functions of `<ctype.h>` and `<wctype.h>`.
const CHARACTER_TESTS: &str =
    "alnum alpha ascii blank cntrl digit graph lower print punct space upper xdigit";
/// The functions of `<math.h>` and `<complex.h>`, each of which also comes with `f` or `l` after it.
/// Compilers know the library's functions, and object to another of the same name even without its header.
const MATHEMATICS: &str = "acos acosh asin asinh atan atan2 atanh cabs cacos cacosh carg casin casinh catan \
    catanh cbrt ccos ccosh ceil cexp cimag clog conj copysign cos cosh cpow cproj creal csin csinh csqrt ctan \
    ctanh erf erfc exp exp2 expm1 fabs fdim floor fma fmax fmin fmod frexp hypot ilogb ldexp lgamma llrint \
    llround log log10 log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward pow remainder remquo \
    rint round scalbln scalbn sin sinh sqrt tan tanh tgamma trunc";
/// The other functions of the library that compilers know.
const LIBRARY: &str = "abort abs aligned_alloc calloc exit fprintf fputc fputs free fscanf fwrite imaxabs isinf \
    isnan labs llabs malloc memchr memcmp memcpy memmove memset printf putc putchar puts realloc scanf \
    snprintf sprintf sscanf strcat strchr strcmp strcpy strcspn strftime strlen strncat strncmp strncpy strpbrk \
    strrchr strspn strstr toascii tolower toupper towlower towupper vfprintf vfscanf vprintf vscanf vsnprintf \
    vsprintf vsscanf";

pub(super) struct C;

impl Spelling for C {
    /// Casts the element, since C would promote it only to `int`, which may have 16 bits.
    fn widen(element: String) -> Code {
        Code::atom(format!("(uint32_t){element}"))
    }

    fn declare(name: &str, value: &Code) -> String {
        format!("const uint32_t {name} = {}", value.text)
    }

    fn declare_mutable(name: &str, value: &Code) -> String {
        format!("uint32_t {name} = {}", value.text)
    }

    fn convert(function: &Function<'_>, number: Code) -> String {
        match function.kind {
            Kind::Enumerated | Kind::Set => {
                format!("({}){}", result_type(function), number.operand())
            }
            _ => number.text,
        }
    }
}

impl Printer for C {
    const NAME: &str = "C or C++";

    fn is_reserved(identifier: &str) -> bool {
        let test = ["isw", "is"].iter().find_map(|prefix| identifier.strip_prefix(prefix));
        let underscored = identifier.strip_prefix('_').unwrap_or_default();
        is_among(identifier, KEYWORDS)
            || is_among(identifier, LIBRARY)
            || is_among(identifier, MATHEMATICS)
            || identifier.strip_suffix(['f', 'l']).is_some_and(|stem| is_among(stem, MATHEMATICS))
            || test.is_some_and(|test| is_among(test, CHARACTER_TESTS))
            || underscored.starts_with(|first: char| first.is_ascii_uppercase())
            || is_of_stdint(identifier)
    }

    fn frame(request: &Request<'_>, tables: &str) -> Result<String, Error> {
        // The include guard is a hash of the contents, so that two different headers never share
        // one.
        let hash = tables
            .bytes()
            .fold(0x811C_9DC5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        let first = request.tables[0].table.name.trim_matches('_').to_ascii_uppercase();
        let guard = format!("UCD_{first}_{hash:08X}_H");
        Ok(format!(
            "\n#ifndef {guard}\n#define {guard}\n\n#include <stdbool.h>\n#include <stdint.h>\n{tables}\n#endif\n"
        ))
    }

    fn constants(out: &mut Writer, table: &Table) {
        let constants = Vec::from_iter(table.content.constants.iter().map(|constant| {
            (
                out.declare_constant(function::upper_snake(table, constant), &constant.name),
                constant.number,
            )
        }));
        out.line("");
        // An enumerator must fit an `int`, which the 32nd mask does not.
        if table.content.kind == Kind::Masks {
            return constants
                .iter()
                .for_each(|(name, mask)| out.line(format!("#define {name} UINT32_C(0x{mask:X})")));
        }
        let closing = format!("}} {};", out.declare(value_type(table)));
        let enumerators =
            Vec::from_iter(constants.iter().map(|(name, number)| format!("{name} = {number}")));
        out.block("typedef enum {", &closing, |out| out.line(enumerators.join(",\n")));

        let (name, names) =
            (out.declare(format!("{}_name", table.name)), table.content.value_names());
        out.line(format!("\n/* {} */", function::names_doc(table)));
        out.block(format!("static inline const char *{name}(uint32_t value) {{"), "}", |out| {
            let literals = names.iter().map(|name| string_literal(name, octal_escapes));
            out.list("static const char *const names[] = {", "};", literals);
            out.line(format!("return value < {} ? names[value] : \"\";", names.len()));
        });
    }

    fn function(out: &mut Writer, function: &Function<'_>) {
        let (result, name) = (result_type(function), out.declare(&function.name));
        out.line(format!("\n/* {} */", function.doc));
        out.block(format!("static inline {result} {name}(uint32_t code_point) {{"), "}", |out| {
            for (name, column) in function.arrays() {
                let opening = format!(
                    "static const uint{}_t {name}[{}] = {{",
                    column.width(),
                    column.values().len()
                );
                out.list(opening, "};", function::elements(column));
            }
            body::write::<Self>(out, function);
        });
    }

    fn has(out: &mut Writer, Has { pairs, name, doc, lookup, count, variables }: &Has<'_>) {
        let ([code_point, member, own], name, pairs) = (variables, out.declare(name), &pairs.name);
        out.line(format!(
            "
/* {doc} */
static inline bool {name}(uint32_t {code_point}, uint32_t {member}) {{
    const uint32_t {own} = (uint32_t){lookup}({code_point});
    return {own} == {member} || ({member} < {count} && {pairs}({own} * {count} + {member}));
}}"
        ));
    }
}

fn value_type(table: &Table) -> String {
    format!("{}_value", table.name)
}

fn result_type(function: &Function<'_>) -> String {
    match function.kind {
        Kind::Class => "bool".to_owned(),
        Kind::Enumerated | Kind::Set => value_type(function.table),
        Kind::Number | Kind::Mapping | Kind::Masks => "uint32_t".to_owned(),
    }
}

/// Whether `<stdint.h>` may define `identifier`, as it does `uint8_t`, `INT32_MAX` and `SIZE_MAX`.
fn is_of_stdint(identifier: &str) -> bool {
    let Some((stem, suffix)) = identifier.rsplit_once('_') else { return false };
    let stem = stem.trim_end_matches(|character: char| character.is_ascii_digit());
    let is_integer = |stem: &str| is_among(stem, "int int_least int_fast intmax intptr");
    match suffix {
        "t" => is_integer(stem.strip_prefix('u').unwrap_or(stem)),
        "MIN" | "MAX" | "WIDTH" | "C" => {
            is_integer(&stem.strip_prefix('U').unwrap_or(stem).to_ascii_lowercase())
                || is_among(stem, "PTRDIFF SIG_ATOMIC SIZE WCHAR WINT")
        }
        _ => false,
    }
}

/// Escapes a character in octal. An octal escape ends after three digits, whereas a hexadecimal one
/// would swallow the digits after it.
fn octal_escapes(character: char) -> String {
    character.to_string().bytes().map(|byte| format!(r"\{byte:03o}")).collect()
}
