//! A tree of numbers, as it is keyed into a calculator.

use super::{Expr, Operand};
use crate::quantity::Number;

impl Expr {
    pub fn keyed(&self) -> String {
        match self {
            Self::Num(number) | Self::Measure(number, _) => Number::exact_within(*number, 12, 12).keyed(),
            Self::Printed { number, .. } => number.keyed(),
            Self::Pi => "pi".into(),
            Self::Sum(terms) => {
                let term = |(index, term): (usize, &Operand)| {
                    let sign = if term.is_inverse {
                        "-"
                    } else if index > 0 {
                        "+"
                    } else {
                        ""
                    };
                    format!("{sign}{}", term.expr.keyed_within(if sign.is_empty() { 0 } else { 1 }))
                };
                terms.iter().enumerate().map(term).collect()
            }
            Self::Product(factors) => {
                let side = |under: bool| {
                    factors.iter().filter(move |factor| factor.is_inverse == under).map(|factor| &factor.expr)
                };
                let join = |under: bool| side(under).map(|factor| factor.keyed_within(1)).collect::<Vec<_>>().join("*");
                let above = if side(false).count() == 0 { "1".into() } else { join(false) };
                match side(true).collect::<Vec<_>>()[..] {
                    [] => above,
                    [only] => format!("{above}/{}", only.keyed_within(2)),
                    _ => format!("{above}/({})", join(true)),
                }
            }
            Self::Power(base, power) => format!("{}^{}", base.keyed_within(3), power.keyed_within(3)),
            Self::Call(function, arguments) => match function.on_basic_keys(&arguments[0]) {
                Some(basic) => format!("({})", basic.keyed()),
                None => {
                    format!("{}({})", function.name(), arguments.iter().map(Self::keyed).collect::<Vec<_>>().join(","))
                }
            },
            // These are put into numbers before a line is keyed.
            Self::Sym(_) | Self::If(..) | Self::Lookup(..) => "?".into(),
        }
    }

    /// In brackets unless it binds at least as tightly as a product (1), a power (2) or a number (3).
    fn keyed_within(&self, needed: u8) -> String {
        let text = self.keyed();
        let binding = match self {
            Self::Sum(_) => 0,
            _ if text.starts_with('-') => 0,
            Self::Product(_) => 1,
            Self::Power(..) => 2,
            _ => 3,
        };
        if binding < needed { format!("({text})") } else { text }
    }
}
