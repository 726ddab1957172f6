//! Runs a lookup as the printed code would, and counts its loads.

use super::lookup::{Comparison, Condition, Expr, Lookup, Operator, Statement};

/// The result of evaluating a lookup, and its cost in array reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Answer {
    /// The table's value.
    pub value: u32,
    /// The number of array reads. Consecutive reads of the same element count once.
    pub loads: u32,
}

impl Lookup {
    /// Runs the lookup on `argument`.
    pub fn evaluate(&self, argument: u32) -> Answer {
        let mut machine = Machine { argument, variables: Vec::new(), last_load: None, loads: 0 };
        let value = match self.pieces.iter().find(|piece| argument < piece.end) {
            Some(piece) => {
                machine.run(&piece.statements);
                machine.value_of(&piece.value)
            }
            None => machine.value_of(&self.otherwise),
        };
        Answer { value, loads: machine.loads }
    }
}

struct Machine {
    argument: u32,
    variables: Vec<(&'static str, u32)>,
    last_load: Option<(&'static str, u32)>,
    loads: u32,
}

impl Machine {
    fn run(&mut self, statements: &[Statement]) {
        for statement in statements {
            match statement {
                Statement::Let(name, value) | Statement::LetMutable(name, value) => {
                    let value = self.value_of(value);
                    self.variables.push((name, value));
                }
                Statement::Assign(name, value) => *self.variable(name) = self.value_of(value),
                Statement::Update(name, operator, right) => {
                    let right = self.value_of(right);
                    let variable = self.variable(name);
                    *variable = operator.apply(*variable, right);
                }
                Statement::If(conditions, body) => {
                    if self.all_hold(conditions) {
                        self.run(body);
                    }
                }
                Statement::While(conditions, body) => {
                    while self.all_hold(conditions) {
                        self.run(body);
                    }
                }
            }
        }
    }

    fn variable(&mut self, name: &str) -> &mut u32 {
        let found = self.variables.iter_mut().find(|(known, _)| *known == name);
        &mut found.expect("a variable is declared before it is used").1
    }

    fn all_hold(&mut self, conditions: &[Condition]) -> bool {
        conditions.iter().all(|Condition(left, comparison, right)| {
            let (left, right) = (self.value_of(left), self.value_of(right));
            match comparison {
                Comparison::Less => left < right,
                Comparison::LessOrEqual => left <= right,
                Comparison::GreaterOrEqual => left >= right,
                Comparison::NotEqual => left != right,
            }
        })
    }

    fn value_of(&mut self, expr: &Expr) -> u32 {
        match expr {
            Expr::Argument => self.argument,
            Expr::Constant(constant) => *constant,
            Expr::Variable(name) => *self.variable(name),
            Expr::Load(array, index) => {
                let index = self.value_of(index);
                let load = Some((array.role, index));
                self.loads += u32::from(std::mem::replace(&mut self.last_load, load) != load);
                array.column.values()[index as usize]
            }
            Expr::Binary(left, operator, right) => {
                let (left, right) = (self.value_of(left), self.value_of(right));
                let result = operator.apply(left, right);
                // JavaScript's bitwise operators give signed results.
                debug_assert!(*operator == Operator::ShiftRight || result < 1 << 31);
                result
            }
        }
    }
}
