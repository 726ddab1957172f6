//! A lookup as arrays and index arithmetic, which any language can print.

use std::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

use crate::column::Column;

/// A function from an unsigned 32-bit argument to a table's value.
///
/// The first piece whose `end` is above the argument computes the result. No step of its arithmetic
/// overflows or goes below zero, and no index is out of bounds.
#[derive(Clone, Debug)]
pub struct Lookup {
    /// The pieces, in the order of their ends. There is at least one.
    pub pieces: Vec<Piece>,
    /// The result past the last piece: a constant, or the argument.
    pub otherwise: Expr,
}

/// The code and data for one range of arguments, from the previous piece's `end` up to this one's.
#[derive(Clone, Debug)]
pub struct Piece {
    /// The exclusive upper bound of the piece's arguments.
    pub end: u32,
    /// The statements that run before `value` is evaluated.
    pub statements: Vec<Statement>,
    /// The result of the lookup.
    pub value: Expr,
}

/// A constant array. Its width is 8, 16 or 32 bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Array {
    /// The array's name, such as `leaves`. It is lower case, and unique within its piece.
    pub role: &'static str,
    /// The elements.
    pub column: Column,
}

/// A step of a lookup. Variables are unsigned and 32 bits wide, and their names are lower-case words.
#[derive(Clone, Debug)]
pub enum Statement {
    /// Declares a variable that never changes.
    Let(&'static str, Expr),
    /// Declares a variable that a later statement changes.
    LetMutable(&'static str, Expr),
    /// Gives a variable a new value.
    Assign(&'static str, Expr),
    /// Applies an operator in place, as `+=` does.
    Update(&'static str, Operator, Expr),
    /// Runs the statements once, if all the conditions hold.
    If(Vec<Condition>, Vec<Statement>),
    /// Runs the statements for as long as all the conditions hold.
    While(Vec<Condition>, Vec<Statement>),
}

/// A comparison of two numbers.
#[derive(Clone, Debug)]
pub struct Condition(pub Expr, pub Comparison, pub Expr);

/// The comparison operator of a [`Condition`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    /// `<`
    Less,
    /// `<=`
    LessOrEqual,
    /// `>=`
    GreaterOrEqual,
    /// `!=`
    NotEqual,
}

/// An expression whose value is an unsigned 32-bit number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expr {
    /// The argument of the lookup.
    Argument,
    /// A constant.
    Constant(u32),
    /// A variable that a statement declared.
    Variable(&'static str),
    /// An element of an array, widened to 32 bits.
    Load(Array, Box<Expr>),
    /// An operator and its operands.
    Binary(Box<Expr>, Operator, Box<Expr>),
}

/// An operator on two numbers. Only `>>` and `&` are applied to a number of 2³¹ or more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `&`
    And,
    /// `|`
    Or,
    /// `^`
    Xor,
    /// `<<`
    ShiftLeft,
    /// `>>`, which fills with zeros.
    ShiftRight,
}

impl Operator {
    pub(super) fn apply(self, left: u32, right: u32) -> u32 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::And => left & right,
            Self::Or => left | right,
            Self::Xor => left ^ right,
            Self::ShiftLeft => left << right,
            Self::ShiftRight => left >> right,
        }
    }
}

impl Array {
    /// Widens `column` to the next type that every language has.
    pub(super) fn new(role: &'static str, column: &Column) -> Self {
        Self { role, column: column.widened(column.width().next_power_of_two().max(8)) }
    }

    pub(super) fn at(&self, index: Expr) -> Expr {
        Expr::Load(self.clone(), Box::new(index))
    }

    pub(super) fn bytes(&self) -> usize {
        self.column.len() * usize::from(self.column.width() / 8)
    }
}

impl Expr {
    /// Builds a binary expression, folding constants and dropping no-ops, since linters object to
    /// `x + 0`.
    fn binary(self, operator: Operator, right: Self) -> Self {
        use {Expr::Constant, Operator::*};
        match (self, operator, right) {
            (Constant(left), _, Constant(right)) => Constant(operator.apply(left, right)),
            (_, And, Constant(0)) => Constant(0),
            (only, _, Constant(0)) | (Constant(0), Add | Or | Xor, only) => only,
            (Self::Binary(inner, ShiftRight, first), ShiftRight, Constant(second))
                if matches!(*first, Constant(_)) =>
            {
                *inner >> (*first + second)
            }
            (left, _, right) => Self::Binary(Box::new(left), operator, Box::new(right)),
        }
    }

    /// Visits this expression and every one inside it, the inner ones first.
    pub(super) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        match self {
            Self::Argument | Self::Constant(_) | Self::Variable(_) => {}
            Self::Load(_, index) => index.walk(visit),
            Self::Binary(left, _, right) => [left, right].iter().for_each(|side| side.walk(visit)),
        }
        visit(self);
    }
}

impl From<u32> for Expr {
    fn from(constant: u32) -> Self {
        Self::Constant(constant)
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operator:ident,)*) => {$(
        impl<Right: Into<Expr>> $trait<Right> for Expr {
            type Output = Self;

            fn $method(self, right: Right) -> Self {
                self.binary(Operator::$operator, right.into())
            }
        }
    )*};
}

operators! {
    Add add Add,
    Sub sub Subtract,
    BitAnd bitand And,
    BitOr bitor Or,
    BitXor bitxor Xor,
    Shl shl ShiftLeft,
    Shr shr ShiftRight,
}

impl Statement {
    /// Declares `name` as the minimum of `value` and `most`, which compilers compute without a
    /// branch.
    pub(super) fn clamp(name: &'static str, value: Expr, most: u32) -> Vec<Self> {
        // Test `>= most + 1`: for `> most` a linter demands a call of `min`, which is slow in an
        // interpreter.
        let is_over =
            Condition(Expr::Variable(name), Comparison::GreaterOrEqual, (most + 1).into());
        let lower = Self::Assign(name, most.into());
        vec![Self::LetMutable(name, value), Self::If(vec![is_over], vec![lower])]
    }

    /// Visits every expression in this statement.
    pub(super) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        match self {
            Self::Let(_, value)
            | Self::LetMutable(_, value)
            | Self::Assign(_, value)
            | Self::Update(_, _, value) => {
                value.walk(visit);
            }
            Self::If(conditions, body) | Self::While(conditions, body) => {
                for Condition(left, _, right) in conditions {
                    left.walk(visit);
                    right.walk(visit);
                }
                body.iter().for_each(|statement| statement.walk(visit));
            }
        }
    }
}

impl Piece {
    /// Lists the arrays that the piece reads, in the order in which it first reads them.
    pub fn arrays(&self) -> Vec<&Array> {
        let mut arrays: Vec<&Array> = Vec::new();
        self.walk(&mut |expr| {
            if let Expr::Load(array, _) = expr
                && arrays.iter().all(|known| known.role != array.role)
            {
                arrays.push(array);
            }
        });
        arrays
    }

    pub(super) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        self.statements.iter().for_each(|statement| statement.walk(visit));
        self.value.walk(visit);
    }
}

impl Lookup {
    /// Returns the total size of the arrays, in bytes.
    pub fn bytes(&self) -> usize {
        self.pieces.iter().flat_map(Piece::arrays).map(Array::bytes).sum()
    }
}
