//! Clearing from a line what a teacher would not write: `× 1`, `3 × 0²`, `-a/(b - c)` where `c` is the greater.

use solvebook_engine::expr::{Env, Expr, Function, Operand};

/// A line of numbers without its factors of one, and without the terms that a zero has made vanish.
/// A zero that is a term by itself stays, since it shows what was put in.
pub fn without_idle_numbers(expr: &Expr) -> Expr {
    if let Expr::Sum(terms) = expr {
        let mut kept = Vec::new();
        for term in terms {
            let cleared = without_idle_numbers(&term.expr);
            if !is_exactly(&cleared, 0.0) || is_exactly(&term.expr, 0.0) && terms.len() > 1 {
                kept.push(Operand::new(term.is_inverse, cleared));
            }
        }
        return match kept[..] {
            [] => Expr::Num(0.0),
            [Operand { is_inverse: false, .. }] => kept.remove(0).expr,
            _ => Expr::Sum(kept),
        };
    }
    match expr.map_children(&mut without_idle_numbers) {
        Expr::Product(factors) if factors.iter().any(|factor| !factor.is_inverse && is_exactly(&factor.expr, 0.0)) => {
            Expr::Num(0.0)
        }
        Expr::Product(mut factors) => {
            factors.retain(|factor| !is_exactly(&factor.expr, 1.0));
            match factors[..] {
                [] => Expr::Num(1.0),
                [Operand { is_inverse: false, .. }] => factors.remove(0).expr,
                _ => Expr::Product(factors),
            }
        }
        Expr::Power(base, power)
            if is_exactly(&base, 1.0) || is_exactly(&power, 1.0) || is_exactly(&base, 0.0) && is_positive(&power) =>
        {
            *base
        }
        Expr::Call(function, mut inner) => match (function, &inner[..]) {
            (Function::Sqrt | Function::Cbrt | Function::Abs, [only])
                if is_exactly(only, 0.0) || is_exactly(only, 1.0) =>
            {
                inner.remove(0)
            }
            (Function::Sqrt, [Expr::Power(base, power)]) if is_exactly(power, 2.0) => {
                if is_positive(base) {
                    (**base).clone()
                } else {
                    Function::Abs.of((**base).clone())
                }
            }
            _ => Expr::Call(function, inner),
        },
        other => other,
    }
}

/// 1.000 is a rounded value, and 1° is not idle.
fn is_exactly(expr: &Expr, value: f64) -> bool {
    match expr {
        Expr::Num(number) => *number == value,
        Expr::Printed { number, in_degrees } => {
            !number.mantissa.contains('.') && number.value() == value && (!in_degrees || value == 0.0)
        }
        _ => false,
    }
}

fn is_positive(expr: &Expr) -> bool {
    expr.symbols().is_empty() && expr.value(&Env::calculator()) > 0.0
}

/// A rearranged formula with its differences the way round that is positive, where that saves two minus signs.
pub fn with_positive_differences(formula: &Expr, env: &Env) -> Expr {
    let is_backwards = |expr: &Expr| {
        matches!(expr, Expr::Sum(terms) if terms.len() > 1 && terms.iter().any(|term| term.is_inverse))
            && expr.value(env) < 0.0
    };
    let turned = |factors: &[Operand], count: usize| {
        let backwards: Vec<usize> = (0..factors.len()).filter(|index| is_backwards(&factors[*index].expr)).collect();
        let mut factors = factors.to_vec();
        backwards.get(..count)?.iter().for_each(|index| turn_round(&mut factors[*index].expr));
        Some(Expr::Product(factors))
    };
    let formula = formula.map_children(&mut |child| with_positive_differences(child, env));
    let better = match &formula {
        Expr::Product(factors) => turned(factors, 2),
        Expr::Sum(terms) => match &terms[..] {
            [Operand { is_inverse: true, expr: Expr::Product(factors) }] => turned(factors, 1),
            _ => None,
        },
        _ => None,
    };
    better.unwrap_or(formula)
}

fn turn_round(difference: &mut Expr) {
    if let Expr::Sum(terms) = difference {
        terms.iter_mut().for_each(|term| term.is_inverse = !term.is_inverse);
        terms.sort_by_key(|term| term.is_inverse);
    }
}
