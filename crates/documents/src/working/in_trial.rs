//! The unknowns of a block, as they are written in terms of its trial symbol.

use solvebook_engine::expr::{Env, Expr, Function, SymbolId, SymbolSet};
use solvebook_engine::quantity::Unit;
use solvebook_engine::solve::{Monomial, Polynomial, TrialRatios};

use super::figures::Figures;
use super::polynomial::polynomial_expr;

pub struct Terms<'a> {
    pub trial: SymbolId,
    /// The unit that the trial symbol is taken in.
    pub unit: Unit,
    /// Its value, in that unit.
    pub root: f64,
    pub varying: SymbolSet,
    pub ratios: &'a TrialRatios<'a>,
    pub figures: &'a Figures,
    /// For the unknowns that are not polynomials.
    pub carried: Vec<CarriedFormula>,
}

/// An unknown's formula in numbers and the trial symbol, which goes into later lines whole.
pub struct CarriedFormula {
    pub id: SymbolId,
    pub numbers: Expr,
    pub unit: Unit,
}

impl Terms<'_> {
    /// None for a symbol that is known.
    pub fn written(&self, id: SymbolId, unit: &Unit) -> Option<Expr> {
        let carried = || {
            let carried = self.carried.iter().find(|carried| carried.id == id && carried.unit.matches(unit))?;
            Some(carried.numbers.clone())
        };
        self.varying.contains(id).then(|| self.polynomial(id, unit).or_else(carried).unwrap_or(Expr::Sym(id)))
    }

    pub fn coefficients(&self, id: SymbolId, unit: &Unit) -> Option<Polynomial> {
        let polynomial = self.ratios.symbol(id)?.as_polynomial()?;
        let is_simple = polynomial.terms.len() <= 3 && !unit.has_offset() && !self.unit.has_offset();
        is_simple.then(|| polynomial.rescaled(self.unit.scale(), unit.scale()))
    }

    pub fn polynomial(&self, id: SymbolId, unit: &Unit) -> Option<Expr> {
        Some(polynomial_expr(&self.coefficients(id, unit)?, self.trial, self.figures))
    }

    fn at(&self, numbers: &Expr, trial: f64) -> Expr {
        numbers.substitute(&|id| (id == self.trial).then_some(Expr::Num(trial)))
    }

    /// The size of what is positive at the root needs no bars.
    pub fn without_idle_bars(&self, numbers: &Expr) -> Expr {
        match numbers.map_children(&mut |child| self.without_idle_bars(child)) {
            Expr::Call(Function::Abs, mut inner) if self.at(&inner[0], self.root).value(&Env::calculator()) > 0.0 => {
                inner.remove(0)
            }
            other => other,
        }
    }

    /// Multiplied out by a student, `numbers` must give the coefficient that is printed for them.
    pub fn must_collapse(&self, numbers: &Expr, collapsed: &Polynomial) {
        if let [Monomial { power, coefficient }] = collapsed.terms[..] {
            let keyed = self.at(numbers, self.root).over(Expr::Num(libm::pow(self.root, power)));
            self.figures.must_give(&keyed, coefficient);
        }
    }

    /// Solved in any other way, the equation as printed must give the same root. One step of Newton's method finds it.
    pub fn must_have_root(&self, [left, right]: &[Expr; 2]) {
        let (gap, step) = (left.clone().minus(right.clone()), 1e-5 * self.root);
        let gap_at = |trial: f64| self.at(&gap, trial).value(&Env::calculator());
        let slope = (gap_at(self.root + step) - gap_at(self.root - step)) / (2.0 * step);
        // A double root has no slope, and no number of figures makes it steady.
        if (slope * self.root).abs() > 1e-4 * self.at(left, self.root).value(&Env::calculator()).abs() {
            let keyed = Expr::Num(self.root).minus(self.at(&gap, self.root).over(Expr::Num(slope)));
            self.figures.must_give(&keyed, self.root);
        }
    }
}
