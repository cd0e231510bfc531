//! Clearing away what a teacher would not write: `× 1`, `+ 0`, a fraction of fractions.

use super::{Expr, Function, Operand, SymbolId};

impl Expr {
    /// Drops zeros and ones and works out sums of constants, but otherwise keeps the written form.
    pub fn simplify(&self) -> Self {
        match self.map_children(&mut Self::simplify) {
            Self::Sum(terms) => simplify_sum(terms),
            Self::Product(factors) => simplify_product(factors),
            Self::Power(base, power) => match (*base, *power) {
                (base, Self::Num(1.0)) => base,
                (Self::Num(base @ (0.0 | 1.0)), Self::Num(power)) if power > 0.0 => Self::Num(base),
                (base, power) => Self::Power(Box::new(base), Box::new(power)),
            },
            Self::Call(function, mut arguments) => match (function, &arguments[..]) {
                (Function::Sqrt | Function::Cbrt | Function::Abs, [Self::Num(0.0 | 1.0)]) => arguments.remove(0),
                (Function::Sin | Function::Tan, [Self::Num(0.0)]) => Self::Num(0.0),
                (Function::Cos, [Self::Num(0.0)]) => Self::Num(1.0),
                (Function::Sqrt, [Self::Power(base, power)]) if **power == Self::Num(2.0) => {
                    Function::Abs.of((**base).clone())
                }
                _ => Self::Call(function, arguments),
            },
            Self::If(test, yes, no) => match test.holds(&super::Env::default()) {
                Some(holds) => *if holds { yes } else { no },
                None => Self::If(test, yes, no),
            },
            other => other,
        }
    }

    /// Makes a product one fraction: numbers first and cancelled, and like factors gathered.
    pub fn tidy(&self) -> Self {
        let Self::Product(_) = self else { return self.clone() };
        let mut gathered = Gathered::default();
        gathered.take(self, 1.0);
        gathered.into_product()
    }

    /// Puts a product in for symbols, and tidies the products that it lands in.
    pub fn substitute_factors(&self, value_of: &dyn Fn(SymbolId) -> Option<Self>) -> Self {
        fn has_factor(expr: &Expr, value_of: &dyn Fn(SymbolId) -> Option<Expr>) -> bool {
            match expr {
                Expr::Sym(id) => value_of(*id).is_some(),
                Expr::Product(factors) => {
                    factors.iter().any(|Operand { expr: factor, .. }| has_factor(factor, value_of))
                }
                _ => false,
            }
        }
        match self {
            Self::Sym(id) => value_of(*id).unwrap_or(Self::Sym(*id)),
            _ if has_factor(self, value_of) => {
                self.map_children(&mut |child| child.substitute_factors(value_of)).tidy()
            }
            _ => self.map_children(&mut |child| child.substitute_factors(value_of)),
        }
    }
}

fn simplify_sum(terms: Vec<Operand>) -> Expr {
    let mut kept: Vec<Operand> = Vec::new();
    for Operand { is_inverse: minus, expr: term } in terms {
        match term {
            Expr::Num(0.0) | Expr::Measure(0.0, _) => {}
            Expr::Sum(inner) if inner.len() == 1 => kept.extend(inner.into_iter().map(|term| term.flipped_if(minus))),
            term => kept.push(Operand::new(minus, term)),
        }
    }
    let sum = Expr::Sum(kept);
    match &sum {
        Expr::Sum(kept) if kept.iter().all(|Operand { expr: term, .. }| matches!(term, Expr::Num(_))) => {
            let value = sum.constant().unwrap_or(0.0);
            if value < 0.0 { Expr::Num(-value).negated() } else { Expr::Num(value) }
        }
        Expr::Sum(kept) if kept.len() == 1 && !kept[0].is_inverse => kept[0].expr.clone(),
        _ => sum,
    }
}

fn simplify_product(mut factors: Vec<Operand>) -> Expr {
    if factors.contains(&Operand::direct(Expr::Num(0.0))) && !factors.contains(&Operand::inverse(Expr::Num(0.0))) {
        return Expr::Num(0.0);
    }
    factors.retain(|Operand { expr: factor, .. }| *factor != Expr::Num(1.0));
    product_of(factors)
}

pub(super) fn product_of(mut factors: Vec<Operand>) -> Expr {
    match factors[..] {
        [] => Expr::Num(1.0),
        [Operand { is_inverse: false, .. }] => factors.remove(0).expr,
        _ => Expr::Product(factors),
    }
}

#[derive(Default)]
struct Gathered {
    negative: bool,
    /// Above the line, and below it.
    numbers: [Vec<f64>; 2],
    powers: Vec<(Expr, f64)>,
}

impl Gathered {
    fn take(&mut self, factor: &Expr, power: f64) {
        match factor {
            Expr::Product(factors) if power.abs() == 1.0 => {
                factors.iter().for_each(|Operand { is_inverse: divides, expr: factor }| {
                    self.take(factor, if *divides { -power } else { power })
                });
            }
            Expr::Sum(terms) if terms.len() == 1 && power.abs() == 1.0 => {
                self.negative ^= terms[0].is_inverse;
                self.take(&terms[0].expr, power);
            }
            Expr::Num(number) if power.abs() == 1.0 => self.numbers[usize::from(power < 0.0)].push(*number),
            Expr::Power(base, exponent) => match **exponent {
                Expr::Num(exponent) => self.add(base, exponent * power),
                _ => self.add(factor, power),
            },
            _ => self.add(factor, power),
        }
    }

    fn add(&mut self, base: &Expr, power: f64) {
        match self.powers.iter_mut().find(|(held, _)| held == base) {
            Some((_, total)) => *total += power,
            None => self.powers.push((base.clone(), power)),
        }
    }

    fn into_product(mut self) -> Expr {
        let [above, below] = &mut self.numbers;
        above.retain(|number| below.iter().position(|other| other == number).map(|at| below.remove(at)).is_none());
        // The 60 of a speed in rpm stays in sight, as do decimals.
        let merges = |number: &f64| number.fract() == 0.0 && (1.0..1e4).contains(number) && *number != 60.0;
        let whole = |numbers: &[f64]| numbers.iter().copied().filter(merges).product::<f64>();
        let (top, bottom) = (whole(above), whole(below));
        let common = if top.max(bottom) < 1e12 { greatest_common(top, bottom) } else { 1.0 };
        let mut factors = Vec::new();
        for (divides, merged, numbers) in [(false, top, &*above), (true, bottom, &*below)] {
            let numbers =
                std::iter::once(merged / common).chain(numbers.iter().copied().filter(|number| !merges(number)));
            factors
                .extend(numbers.filter(|number| *number != 1.0).map(|number| Operand::new(divides, Expr::Num(number))));
        }
        self.powers.sort_by_key(|(base, _)| match base {
            Expr::Pi => 0,
            Expr::Sym(_) | Expr::Measure(..) | Expr::Printed { .. } => 1,
            Expr::Call(..) => 3,
            _ => 2,
        });
        let powers = self.powers.into_iter().filter(|(_, power)| *power != 0.0);
        factors.extend(powers.map(|(base, power)| Operand::new(power < 0.0, base.raised(power.abs()))));
        if self.negative { product_of(factors).negated() } else { product_of(factors) }
    }
}

fn greatest_common(a: f64, b: f64) -> f64 {
    if b == 0.0 { a } else { greatest_common(b, a % b) }
}
