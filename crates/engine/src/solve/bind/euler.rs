//! Whether the `e` of `e^x` in a problem's steps is Euler's number or a symbol.

use super::Binder;
use super::user_steps::Step;
use crate::diagnostic::Diagnostic;
use crate::expr::{Comparison, Expr, Function, SymbolId, SymbolSet};
use crate::library::Edition;
use crate::quantity::within;

impl Binder<'_> {
    /// It is the number if the problem gives it no other meaning, and the steps could not find it.
    pub(super) fn read_powers_of_e(&mut self, steps: &mut [Step]) {
        let Some(e) = self.problem.id_of("e").filter(|_| self.problem.edition == Edition::Current) else { return };
        let (problem, task) = (&self.problem, self.task);
        let count = |test: &dyn Fn(&Expr) -> bool| -> usize {
            steps.iter().map(|step| step.comparison.left.count(test) + step.comparison.right.count(test)).sum()
        };
        let is_defined = !problem.is_user_symbol(e)
            || problem.given(e).is_some()
            || task.find.iter().any(|name| problem.id_of(name) == Some(e))
            || !problem.symbol(e).words.is_empty()
            || count(&|node| node.as_symbol() == Some(e)) > count(&|node| exponent_of(node, e).is_some());
        // `e^2` alone is the square of something that the author forgot to give.
        let is_exponential =
            count(&|node| exponent_of(node, e).is_some_and(|power| !matches!(power, Expr::Num(2.0 | 3.0 | 4.0)))) > 0;
        if is_exponential && !is_defined && !self.is_fixed_by(steps, e) {
            steps.iter_mut().for_each(|step| step.comparison = step.comparison.map(|side| as_exponential(side, e)));
            return;
        }
        if problem.given(e).is_some_and(|given| within(given.si[0], std::f64::consts::E, 0.01)) {
            return;
        }
        // Such an exponent as `mu*theta` or `-t/tau` belongs to the number.
        let has_unit = |id: SymbolId| !problem.unit(id).is_none();
        let is_doubtful = |node: &Expr| exponent_of(node, e).is_some_and(|power| power.symbols().iter().any(has_unit));
        for step in steps
            .iter()
            .filter(|step| step.comparison.left.any(&is_doubtful) || step.comparison.right.any(&is_doubtful))
        {
            let message =
                format!("Here {} is a symbol of the problem, and not the number 2.718….", problem.describe(e));
            let hint = "For the number, write `exp(x)` in place of `e^(x)`. For the symbol, give it another name.";
            self.report.push(Diagnostic::warning(&step.typed.equation.span, message).hint(hint));
        }
    }

    /// Whether the steps hold an equation more than their other unknowns need.
    fn is_fixed_by(&self, steps: &[Step], id: SymbolId) -> bool {
        let unknowns = |comparison: &Comparison| comparison.symbols() - self.problem.facts.given;
        let with: Vec<SymbolSet> = steps.iter().map(|step| unknowns(&step.comparison)).collect();
        let without: Vec<SymbolSet> = with.iter().map(|symbols| *symbols - SymbolSet::of(id)).collect();
        most_solved(&with) > most_solved(&without)
    }
}

fn exponent_of(node: &Expr, id: SymbolId) -> Option<&Expr> {
    match node {
        Expr::Power(base, power) if base.as_symbol() == Some(id) => Some(power),
        _ => None,
    }
}

fn as_exponential(node: &Expr, e: SymbolId) -> Expr {
    match exponent_of(node, e) {
        Some(power) => Function::Exp.of(as_exponential(power, e)),
        None => node.map_children(&mut |child| as_exponential(child, e)),
    }
}

/// How many equations can each be paired with an unknown of their own.
fn most_solved(equations: &[SymbolSet]) -> usize {
    fn pair(
        equation: usize,
        equations: &[SymbolSet],
        pairs: &mut Vec<(SymbolId, usize)>,
        tried: &mut SymbolSet,
    ) -> bool {
        equations[equation].iter().any(|id| {
            if tried.contains(id) {
                return false;
            }
            tried.insert(id);
            let rival = pairs.iter().find(|(paired, _)| *paired == id).map(|(_, rival)| *rival);
            let is_free = rival.is_none_or(|rival| pair(rival, equations, pairs, tried));
            if is_free {
                pairs.retain(|(paired, _)| *paired != id);
                pairs.push((id, equation));
            }
            is_free
        })
    }
    let mut pairs = Vec::new();
    (0..equations.len()).filter(|equation| pair(*equation, equations, &mut pairs, &mut SymbolSet::default())).count()
}
