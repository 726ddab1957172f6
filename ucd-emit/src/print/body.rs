//! Prints the statements of a lookup, in the syntax of any language.
//!
//! Every operand that has an operator of its own is put in parentheses, so no language's
//! precedence matters.

use ucd_pack::code::{Comparison, Condition, Expr, Operator, Statement};

use super::function::{Function, array_name, number};
use super::writer::Writer;
use crate::table::Kind;

/// How a language writes arithmetic and loops. The defaults are those of C.
pub(super) trait Spelling {
    /// The function's argument, as an unsigned number.
    const ARGUMENT: &str = "code_point";
    const SHIFT_RIGHT: &str = ">>";
    const NOT_EQUAL: &str = "!=";
    const AND: &str = "&&";
    const FALSE_AND_TRUE: [&str; 2] = ["false", "true"];
    const END_OF_STATEMENT: &str = ";";
    const END_OF_BLOCK: &str = "}";
    /// The padding around an operator inside an index.
    const SPACE_IN_INDEX: &str = " ";

    /// The identifier of the array that `function` calls `name`.
    fn array(_function: &Function<'_>, name: &str) -> String {
        name.to_owned()
    }

    /// Reads an element of an array.
    fn element(array: &str, index: &Code) -> String {
        format!("{array}[{}]", index.text)
    }

    /// Widens `element` to 32 bits.
    fn widen(element: String) -> Code {
        Code::atom(element)
    }

    /// Writes the test that the argument is in `0..end`.
    fn is_below(end: &str) -> String {
        format!("{} < {end}", Self::ARGUMENT)
    }

    fn open_if(condition: &str) -> String {
        format!("if ({condition}) {{")
    }

    fn open_while(condition: &str) -> String {
        format!("while ({condition}) {{")
    }

    fn declare(name: &str, value: &Code) -> String;

    fn declare_mutable(name: &str, value: &Code) -> String;

    /// Converts a number to the function's type, which is not a boolean.
    fn convert(_function: &Function<'_>, number: Code) -> String {
        number.text
    }

    /// Writes the function's last line, which returns `result`.
    fn finish(result: &str) -> String {
        format!("return {result}{}", Self::END_OF_STATEMENT)
    }
}

/// The text of an expression.
pub(super) struct Code {
    pub(super) text: String,
    pub(super) form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// A number, whose type some languages would infer wrongly.
    Literal,
    Atom,
    /// An expression with an operator outside any brackets.
    Compound,
}

impl Code {
    pub(super) fn atom(text: impl Into<String>) -> Self {
        Self { text: text.into(), form: Form::Atom }
    }

    /// Returns the text, in parentheses if it needs them as an operand.
    pub(super) fn operand(&self) -> String {
        if self.form == Form::Compound { format!("({})", self.text) } else { self.text.clone() }
    }
}

/// Writes the statements of `function`.
pub(super) fn write<S: Spelling>(out: &mut Writer, function: &Function<'_>) {
    for (piece_number, piece) in function.lookup.pieces.iter().enumerate() {
        let (scope, test) =
            (Scope { function, piece: piece_number }, S::is_below(&number(piece.end)));
        let is_last = piece_number + 1 == function.lookup.pieces.len();
        if is_last && function.kind == Kind::Class && piece.value == Expr::Constant(1) {
            // Linters object to an `if` that only chooses between true and false.
            return out.line(S::finish(&test));
        }
        out.block(S::open_if(&test), S::END_OF_BLOCK, |out| {
            scope.statements::<S>(out, &piece.statements);
            out.line(format!("return {}{}", scope.result::<S>(&piece.value), S::END_OF_STATEMENT));
        });
    }
    out.line(S::finish(&Scope { function, piece: 0 }.result::<S>(&function.lookup.otherwise)));
}

/// The piece of a function that is being printed, which determines the names of its arrays.
struct Scope<'a> {
    function: &'a Function<'a>,
    piece: usize,
}

impl Scope<'_> {
    fn result<S: Spelling>(&self, value: &Expr) -> String {
        match (self.function.kind, value) {
            (Kind::Class, Expr::Constant(bit)) => S::FALSE_AND_TRUE[*bit as usize].to_owned(),
            (Kind::Class, _) => {
                format!("{} {} 0", self.expr::<S>(value, " ").operand(), S::NOT_EQUAL)
            }
            _ => S::convert(self.function, self.expr::<S>(value, " ")),
        }
    }

    fn statements<S: Spelling>(&self, out: &mut Writer, statements: &[Statement]) {
        let code = |expr| self.expr::<S>(expr, " ");
        for statement in statements {
            let line = match statement {
                Statement::Let(name, value) => S::declare(name, &code(value)),
                Statement::LetMutable(name, value) => S::declare_mutable(name, &code(value)),
                Statement::Assign(name, value) => format!("{name} = {}", code(value).text),
                Statement::Update(name, operator, value) => {
                    format!("{name} {}= {}", symbol::<S>(*operator), code(value).text)
                }
                Statement::If(conditions, body) | Statement::While(conditions, body) => {
                    let open = if matches!(statement, Statement::If(..)) {
                        S::open_if
                    } else {
                        S::open_while
                    };
                    let opening = open(&self.conditions::<S>(conditions));
                    out.block(opening, S::END_OF_BLOCK, |out| self.statements::<S>(out, body));
                    continue;
                }
            };
            out.line(line + S::END_OF_STATEMENT);
        }
    }

    fn conditions<S: Spelling>(&self, conditions: &[Condition]) -> String {
        let condition = |Condition(left, comparison, right): &Condition| {
            let symbol = match comparison {
                Comparison::Less => "<",
                Comparison::LessOrEqual => "<=",
                Comparison::GreaterOrEqual => ">=",
                Comparison::NotEqual => S::NOT_EQUAL,
            };
            let [left, right] = [left, right].map(|side| self.expr::<S>(side, " ").operand());
            format!("{left} {symbol} {right}")
        };
        Vec::from_iter(conditions.iter().map(condition)).join(&format!(" {} ", S::AND))
    }

    /// Prints `expr`, with `space` on each side of an operator.
    fn expr<S: Spelling>(&self, expr: &Expr, space: &str) -> Code {
        match expr {
            Expr::Argument => Code::atom(S::ARGUMENT),
            Expr::Constant(constant) => Code { text: number(*constant), form: Form::Literal },
            Expr::Variable(name) => Code::atom(*name),
            Expr::Load(array, _) if array.column.width() < 32 => {
                S::widen(self.index::<S>(expr).text)
            }
            Expr::Load(..) => self.index::<S>(expr),
            Expr::Binary(left, operator, right) => {
                let [left, right] = [left, right].map(|side| self.expr::<S>(side, space).operand());
                let text = format!("{left}{space}{}{space}{right}", symbol::<S>(*operator));
                Code { text, form: Form::Compound }
            }
        }
    }

    /// Prints `expr` for use as an index, where an element need not be widened.
    fn index<S: Spelling>(&self, expr: &Expr) -> Code {
        let Expr::Load(array, index) = expr else { return self.expr::<S>(expr, S::SPACE_IN_INDEX) };
        let array = S::array(self.function, &array_name(self.piece, array.role));
        Code::atom(S::element(&array, &self.index::<S>(index)))
    }
}

fn symbol<S: Spelling>(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "+",
        Operator::Subtract => "-",
        Operator::And => "&",
        Operator::Or => "|",
        Operator::Xor => "^",
        Operator::ShiftLeft => "<<",
        Operator::ShiftRight => S::SHIFT_RIGHT,
    }
}
