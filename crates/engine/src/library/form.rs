//! The two sides of a relation, with the algebra that has been done on them remembered.

use std::sync::{Arc, OnceLock, RwLock};

use crate::expr::{Env, Expr, SymbolId, SymbolSet, isolate};
use crate::quantity::Unit;

const MOST_REDUCTIONS: usize = 64;

#[derive(Debug)]
pub struct Form {
    pub left: Expr,
    pub right: Expr,
    pub symbols: SymbolSet,
    /// The units that an empirical formula's constants assume.
    pub units: Vec<(SymbolId, Unit)>,
    isolated: Vec<(SymbolId, OnceLock<Vec<Expr>>)>,
    reductions: RwLock<Vec<Reduction>>,
}

/// A remembered result of [`Form::without`].
#[derive(Debug)]
struct Reduction {
    dropped: SymbolId,
    standin: Standin,
    form: Arc<Form>,
}

/// What is written in place of a symbol that drops out of the working.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standin {
    Number(f64),
    Symbol(SymbolId),
}

impl Standin {
    pub fn expr(self) -> Expr {
        match self {
            Self::Number(number) => Expr::Num(number),
            Self::Symbol(id) => Expr::Sym(id),
        }
    }
}

impl Form {
    pub fn new(left: Expr, right: Expr, units: Vec<(SymbolId, Unit)>) -> Arc<Self> {
        let symbols = left.symbols() | right.symbols();
        let isolated = symbols.iter().map(|id| (id, OnceLock::new())).collect();
        Arc::new(Self { left, right, symbols, units, isolated, reductions: RwLock::default() })
    }

    /// Formulas for one symbol, the principal one first.
    pub fn isolated(&self, id: SymbolId) -> &[Expr] {
        let cell = self.isolated.iter().find(|(symbol, _)| *symbol == id);
        cell.map_or(&[], |(_, formulas)| formulas.get_or_init(|| isolate(&self.left, &self.right, id)))
    }

    /// The form with a number or another symbol put for this one, simplified.
    pub fn without(&self, id: SymbolId, standin: Standin) -> Arc<Self> {
        let known = self.reductions.read().ok().and_then(|reductions| {
            reductions
                .iter()
                .find(|known| known.dropped == id && known.standin == standin)
                .map(|known| known.form.clone())
        });
        known.unwrap_or_else(|| {
            let reduce = |side: &Expr| side.substitute(&|symbol| (symbol == id).then(|| standin.expr())).simplify();
            let alias = standin.expr().as_symbol().unwrap_or(id);
            let units =
                self.units.iter().map(|(symbol, unit)| (if *symbol == id { alias } else { *symbol }, unit.clone()));
            let form = Self::new(reduce(&self.left), reduce(&self.right), units.collect());
            if let Some(mut reductions) = self.reductions.write().ok().filter(|all| all.len() < MOST_REDUCTIONS) {
                reductions.push(Reduction { dropped: id, standin, form: form.clone() });
            }
            form
        })
    }

    pub fn env<'a>(&'a self, env: &Env<'a>) -> Env<'a> {
        Env { units: &self.units, ..*env }
    }

    pub fn sides(&self, env: &Env) -> (f64, f64) {
        let env = self.env(env);
        (self.left.value(&env), self.right.value(&env))
    }

    /// The SI value of a formula that was isolated for `id`.
    pub fn value_of(&self, id: SymbolId, formula: &Expr, env: &Env) -> f64 {
        let env = self.env(env);
        let number = formula.value(&env);
        env.fixed_unit(id).map_or(number, |unit| unit.to_si(number))
    }

    /// How far the sides are apart, against the largest term in either.
    pub fn mismatch(&self, env: &Env) -> f64 {
        let (left, right) = self.sides(env);
        let largest = |side: &Expr, whole: f64| match side {
            Expr::Sum(terms) => {
                terms.iter().map(|term| term.expr.value(&self.env(env)).abs()).fold(whole.abs(), f64::max)
            }
            _ => whole.abs(),
        };
        if left == right {
            0.0
        } else {
            (left - right).abs() / largest(&self.left, left).max(largest(&self.right, right))
        }
    }
}
