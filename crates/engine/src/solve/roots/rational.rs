//! Formulas as ratios of polynomials in the trial symbol, with numbers for coefficients.

use super::Solving;
use crate::expr::{Env, Expr, Function, Id, SymbolSet};
use crate::library::Form;
use crate::quantity::within;
use crate::solve::State;

const MOST_TERMS: usize = 10;

/// Powers, which may be negative or fractional, with their coefficients; the highest first.
#[derive(Clone, Debug, PartialEq)]
pub struct Polynomial(pub Vec<(f64, f64)>);

impl Polynomial {
    fn term(power: f64, coefficient: f64) -> Self {
        Self(if coefficient == 0.0 { Vec::new() } else { vec![(power, coefficient)] })
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn plus(mut self, other: &Self, factor: f64) -> Self {
        for &(power, coefficient) in &other.0 {
            let added = coefficient * factor;
            match self.0.iter().position(|(own, _)| *own < power + 1e-9) {
                Some(at) if self.0[at].0 > power - 1e-9 && within(self.0[at].1, -added, 1e-10) => {
                    self.0.remove(at);
                }
                Some(at) if self.0[at].0 > power - 1e-9 => self.0[at].1 += added,
                at => self.0.insert(at.unwrap_or(self.0.len()), (power, added)),
            }
        }
        self
    }

    fn times(&self, other: &Self) -> Self {
        self.0.iter().fold(Self(Vec::new()), |all, &(power, coefficient)| all.plus(&other.shifted(power), coefficient))
    }

    fn shifted(&self, by: f64) -> Self {
        Self(self.0.iter().map(|(power, coefficient)| (power + by, *coefficient)).collect())
    }

    /// The same polynomial, for a variable and a value measured in units of these sizes.
    pub fn rescaled(&self, variable: f64, value: f64) -> Self {
        Self(
            self.0
                .iter()
                .map(|&(power, coefficient)| (power, coefficient * libm::pow(variable, power) / value))
                .collect(),
        )
    }

    /// With the same roots but zero, a lowest power of 0 and a positive first term.
    pub fn reduced(&self) -> Self {
        let (lowest, sign) =
            (self.0.last().map_or(0.0, |term| term.0), self.0.first().map_or(1.0, |term| term.1.signum()));
        self.shifted(-lowest).rescaled(1.0, sign)
    }

    pub fn value(&self, at: f64) -> f64 {
        self.0.iter().map(|(power, coefficient)| coefficient * libm::pow(at, *power)).sum()
    }

    /// The power of the variable in which it is a quadratic, and its three coefficients.
    pub fn as_quadratic(&self) -> Option<(f64, [f64; 3])> {
        match self.reduced().0[..] {
            [(high, a), (middle, b), (_, c)] if within(high, 2.0 * middle, 1e-9) => Some((middle, [a, b, c])),
            _ => None,
        }
    }

    /// Candidates for its roots, if it has two terms or is a quadratic. Some may be false.
    pub(super) fn simple_roots(&self) -> Vec<f64> {
        let (power, values) = match (&self.reduced().0[..], self.as_quadratic()) {
            ([(power, a), (_, b)], _) => (*power, vec![-b / a]),
            (_, Some((power, [a, b, c]))) => {
                let discriminant = if within(b * b, 4.0 * a * c, 1e-12) { 0.0 } else { b * b - 4.0 * a * c };
                // This form loses no digits when one root is much the smaller.
                let half = -0.5 * (b + b.signum() * discriminant.sqrt());
                (power, vec![half / a, c / half])
            }
            _ => (1.0, Vec::new()),
        };
        let magnitudes = values.into_iter().map(|value| libm::pow(value.abs(), 1.0 / power));
        let zero = self.0.last().is_some_and(|(lowest, _)| *lowest > 0.0) && self.0.len() <= 2;
        magnitudes.flat_map(|root| [root, -root]).chain(zero.then_some(0.0)).collect()
    }
}

#[derive(Clone, Debug)]
pub struct Rational {
    above: Polynomial,
    /// 1, or more than one term.
    below: Polynomial,
}

impl Rational {
    fn term(power: f64, coefficient: f64) -> Option<Self> {
        coefficient
            .is_finite()
            .then(|| Self { above: Polynomial::term(power, coefficient), below: Polynomial::term(0.0, 1.0) })
    }

    fn new(above: Polynomial, below: Polynomial) -> Option<Self> {
        let is_sound = |own: &Polynomial| {
            own.0.len() <= MOST_TERMS && own.0.iter().all(|(power, number)| number.is_finite() && power.abs() < 64.0)
        };
        match below.0[..] {
            _ if !is_sound(&above) || !is_sound(&below) => None,
            [] => None,
            [(power, coefficient)] => Some(Self {
                above: above.shifted(-power).rescaled(1.0, coefficient),
                below: Polynomial::term(0.0, 1.0),
            }),
            _ => Some(Self { above, below }),
        }
    }

    pub fn as_polynomial(&self) -> Option<&Polynomial> {
        (self.below.0.len() == 1).then_some(&self.above)
    }

    fn plus(self, other: &Self, sign: f64) -> Option<Self> {
        if self.below == other.below {
            return Self::new(self.above.plus(&other.above, sign), self.below);
        }
        Self::new(
            self.above.times(&other.below).plus(&other.above.times(&self.below), sign),
            self.below.times(&other.below),
        )
    }

    fn times(&self, other: &Self, divides: bool) -> Option<Self> {
        let (above, below) = if divides { (&other.below, &other.above) } else { (&other.above, &other.below) };
        Self::new(self.above.times(above), self.below.times(below))
    }

    fn raised(&self, power: f64) -> Option<Self> {
        match self.as_polynomial().map(|own| &own.0[..]) {
            Some([(own, coefficient)]) => Self::term(own * power, libm::pow(*coefficient, power)),
            _ if power.fract() == 0.0 && power.abs() <= 4.0 => {
                (0..power.abs() as usize).try_fold(Self::term(0.0, 1.0)?, |all, _| all.times(self, power < 0.0))
            }
            _ => None,
        }
    }
}

/// The symbols that vary with the trial symbol, each as a ratio where it is one. All is in SI.
pub struct Varying<'a> {
    symbols: SymbolSet,
    ratios: Vec<(Id, Rational)>,
    env: Env<'a>,
    /// The values are those at the root, so that `if`, `max` and `abs` can be settled.
    at_root: bool,
}

impl<'a> Varying<'a> {
    pub fn of(solving: &Solving, state: &'a State, at_root: Option<&'a [f64]>) -> Option<Self> {
        let env = Env { values: at_root.unwrap_or(&state.values), ..state.env() };
        let ratios = vec![(solving.trial, Rational::term(1.0, 1.0)?)];
        let mut varying = Self { symbols: solving.varying(), ratios, env, at_root: at_root.is_some() };
        for link in &solving.chain {
            let number = varying.ratio(link.formula(), &link.form);
            let si = match link.form.env(&env).fixed_unit(link.symbol) {
                Some(unit) => number.and_then(|number| {
                    number
                        .times(&Rational::term(0.0, unit.scale())?, false)?
                        .plus(&Rational::term(0.0, unit.to_si(0.0))?, 1.0)
                }),
                None => number,
            };
            varying.ratios.extend(si.map(|si| (link.symbol, si)));
        }
        Some(varying)
    }

    pub fn symbol(&self, id: Id) -> Option<&Rational> {
        self.ratios.iter().find(|(own, _)| *own == id).map(|(_, ratio)| ratio)
    }

    /// The polynomial that is zero where the form's sides are equal.
    pub fn equation(&self, form: &Form) -> Option<Polynomial> {
        Some(self.ratio(&form.left, form)?.plus(&self.ratio(&form.right, form)?, -1.0)?.above)
    }

    /// `expr` is a part of `form`, whose units it shares.
    pub fn ratio(&self, expr: &Expr, form: &Form) -> Option<Rational> {
        let env = form.env(&self.env);
        let varies = |expr: &Expr| expr.symbols().meets(self.symbols);
        let of = |expr: &Expr| self.ratio(expr, form);
        match expr {
            Expr::Sym(id) if self.symbols.contains(*id) => match env.fixed_unit(*id) {
                Some(unit) => self
                    .symbol(*id)?
                    .clone()
                    .plus(&Rational::term(0.0, unit.to_si(0.0))?, -1.0)?
                    .times(&Rational::term(0.0, unit.scale())?, true),
                None => self.symbol(*id).cloned(),
            },
            Expr::Sum(terms) => terms.iter().try_fold(Rational::term(0.0, 0.0)?, |all, (minus, term)| {
                all.plus(&of(term)?, if *minus { -1.0 } else { 1.0 })
            }),
            Expr::Product(factors) => factors
                .iter()
                .try_fold(Rational::term(0.0, 1.0)?, |all, (divides, factor)| all.times(&of(factor)?, *divides)),
            _ if !varies(expr) => Rational::term(0.0, expr.value(&env)),
            Expr::Power(base, power) if !varies(power) => of(base)?.raised(power.value(&env)),
            Expr::Call(Function::Sqrt, inner) => of(&inner[0])?.raised(0.5),
            Expr::Call(Function::Cbrt, inner) => of(&inner[0])?.raised(1.0 / 3.0),
            Expr::If(test, yes, no) if self.at_root || !varies(&test.left) && !varies(&test.right) => {
                of(if test.holds(&env)? { yes } else { no })
            }
            _ if !self.at_root => None,
            Expr::Call(Function::Abs, inner) => {
                of(&inner[0])?.times(&Rational::term(0.0, inner[0].value(&env).signum())?, false)
            }
            Expr::Call(Function::Min | Function::Max, choices) => {
                of(choices.iter().find(|choice| choice.value(&env) == expr.value(&env))?)
            }
            _ => {
                let mut is_steady = !matches!(expr, Expr::Call(function, _) if function.binds());
                expr.each_child(&mut |child| {
                    is_steady &= of(child).is_some_and(|own| {
                        own.as_polynomial().is_some_and(|own| own.0.iter().all(|term| term.0 == 0.0))
                    })
                });
                is_steady.then(|| Rational::term(0.0, expr.value(&env)))?
            }
        }
    }
}
