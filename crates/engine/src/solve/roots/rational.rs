//! Formulas as ratios of polynomials in the trial symbol, with numbers for coefficients.

use super::RootProblem;
use crate::expr::{Env, Expr, Function, Operand, SymbolId, SymbolSet};
use crate::library::Form;
use crate::quantity::within;
use crate::solve::State;

const MOST_TERMS: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Polynomial {
    /// The highest power first.
    pub terms: Vec<Monomial>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Monomial {
    /// It may be negative or fractional.
    pub power: f64,
    pub coefficient: f64,
}

impl Polynomial {
    fn term(power: f64, coefficient: f64) -> Self {
        Self { terms: if coefficient == 0.0 { Vec::new() } else { vec![Monomial { power, coefficient }] } }
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn plus(mut self, other: &Self, factor: f64) -> Self {
        for &Monomial { power, coefficient } in &other.terms {
            let added = coefficient * factor;
            match self.terms.iter().position(|term| term.power < power + 1e-9) {
                Some(at)
                    if self.terms[at].power > power - 1e-9 && within(self.terms[at].coefficient, -added, 1e-10) =>
                {
                    self.terms.remove(at);
                }
                Some(at) if self.terms[at].power > power - 1e-9 => self.terms[at].coefficient += added,
                at => self.terms.insert(at.unwrap_or(self.terms.len()), Monomial { power, coefficient: added }),
            }
        }
        self
    }

    fn times(&self, other: &Self) -> Self {
        self.terms.iter().fold(Self { terms: Vec::new() }, |all, &Monomial { power, coefficient }| {
            all.plus(&other.shifted(power), coefficient)
        })
    }

    fn shifted(&self, by: f64) -> Self {
        Self { terms: self.terms.iter().map(|term| Monomial { power: term.power + by, ..*term }).collect() }
    }

    /// The same polynomial, for a variable and a value measured in units of these sizes.
    pub fn rescaled(&self, variable: f64, value: f64) -> Self {
        let rescaled = |term: &Monomial| Monomial {
            coefficient: term.coefficient * libm::pow(variable, term.power) / value,
            ..*term
        };
        Self { terms: self.terms.iter().map(rescaled).collect() }
    }

    /// With the same roots but zero, a lowest power of 0 and a positive first term.
    pub fn reduced(&self) -> Self {
        let (lowest, sign) = (
            self.terms.last().map_or(0.0, |term| term.power),
            self.terms.first().map_or(1.0, |term| term.coefficient.signum()),
        );
        self.shifted(-lowest).rescaled(1.0, sign)
    }

    pub fn value(&self, at: f64) -> f64 {
        self.terms.iter().map(|Monomial { power, coefficient }| coefficient * libm::pow(at, *power)).sum()
    }

    /// The power of the variable in which it is a quadratic, and its three coefficients.
    pub fn as_quadratic(&self) -> Option<(f64, [f64; 3])> {
        match self.reduced().terms[..] {
            [a, b, c] if within(a.power, 2.0 * b.power, 1e-9) => {
                Some((b.power, [a, b, c].map(|term| term.coefficient)))
            }
            _ => None,
        }
    }

    /// Candidates for its roots, if it has two terms or is a quadratic. Some may be false.
    pub(super) fn simple_roots(&self) -> Vec<f64> {
        let (power, values) = match (&self.reduced().terms[..], self.as_quadratic()) {
            ([a, b], _) => (a.power, vec![-b.coefficient / a.coefficient]),
            (_, Some((power, [a, b, c]))) => {
                let discriminant = if within(b * b, 4.0 * a * c, 1e-12) { 0.0 } else { b * b - 4.0 * a * c };
                // This form loses no digits when one root is much the smaller.
                let half = -0.5 * (b + b.signum() * discriminant.sqrt());
                (power, vec![half / a, c / half])
            }
            _ => (1.0, Vec::new()),
        };
        let magnitudes = values.into_iter().map(|value| libm::pow(value.abs(), 1.0 / power));
        let zero = self.terms.last().is_some_and(|lowest| lowest.power > 0.0) && self.terms.len() <= 2;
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
        let is_sound = |side: &Polynomial| {
            side.terms.len() <= MOST_TERMS
                && side.terms.iter().all(|term| term.coefficient.is_finite() && term.power.abs() < 64.0)
        };
        match below.terms[..] {
            _ if !is_sound(&above) || !is_sound(&below) => None,
            [] => None,
            [Monomial { power, coefficient }] => Some(Self {
                above: above.shifted(-power).rescaled(1.0, coefficient),
                below: Polynomial::term(0.0, 1.0),
            }),
            _ => Some(Self { above, below }),
        }
    }

    pub fn as_polynomial(&self) -> Option<&Polynomial> {
        (self.below.terms.len() == 1).then_some(&self.above)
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
        match self.as_polynomial().map(|polynomial| &polynomial.terms[..]) {
            Some([only]) => Self::term(only.power * power, libm::pow(only.coefficient, power)),
            _ if power.fract() == 0.0 && power.abs() <= 4.0 => {
                (0..power.abs() as usize).try_fold(Self::term(0.0, 1.0)?, |all, _| all.times(self, power < 0.0))
            }
            _ => None,
        }
    }
}

/// The symbols that vary with the trial symbol, each as a ratio where it is one. All is in SI.
pub struct TrialRatios<'a> {
    symbols: SymbolSet,
    ratios: Vec<(SymbolId, Rational)>,
    env: Env<'a>,
    /// The values are those at the root, so that `if`, `max` and `abs` can be settled.
    at_root: bool,
}

impl<'a> TrialRatios<'a> {
    pub fn of(root_problem: &RootProblem, state: &'a State, at_root: Option<&'a [f64]>) -> Option<Self> {
        let env = Env { values: at_root.unwrap_or(&state.values), ..state.env() };
        let ratios = vec![(root_problem.trial, Rational::term(1.0, 1.0)?)];
        let mut trial_ratios = Self { symbols: root_problem.varying(), ratios, env, at_root: at_root.is_some() };
        for link in &root_problem.chain {
            let number = trial_ratios.ratio(link.formula(), &link.form);
            let si = match link.form.env(&env).fixed_unit(link.symbol) {
                Some(unit) => number.and_then(|number| {
                    number
                        .times(&Rational::term(0.0, unit.scale())?, false)?
                        .plus(&Rational::term(0.0, unit.to_si(0.0))?, 1.0)
                }),
                None => number,
            };
            trial_ratios.ratios.extend(si.map(|si| (link.symbol, si)));
        }
        Some(trial_ratios)
    }

    pub fn symbol(&self, id: SymbolId) -> Option<&Rational> {
        self.ratios.iter().find(|(symbol, _)| *symbol == id).map(|(_, ratio)| ratio)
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
            Expr::Sum(terms) => {
                terms.iter().try_fold(Rational::term(0.0, 0.0)?, |all, Operand { is_inverse: minus, expr: term }| {
                    all.plus(&of(term)?, if *minus { -1.0 } else { 1.0 })
                })
            }
            Expr::Product(factors) => factors
                .iter()
                .try_fold(Rational::term(0.0, 1.0)?, |all, Operand { is_inverse: divides, expr: factor }| {
                    all.times(&of(factor)?, *divides)
                }),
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
                    is_steady &= of(child).is_some_and(|ratio| {
                        ratio
                            .as_polynomial()
                            .is_some_and(|polynomial| polynomial.terms.iter().all(|term| term.power == 0.0))
                    })
                });
                if is_steady { Rational::term(0.0, expr.value(&env)) } else { None }
            }
        }
    }
}
