//! The rest of a problem may choose between the roots of a step, as a third side does between an acute and an obtuse angle.

use super::cancel::contradicted;
use super::work;
use crate::expr::{Compare, Comparison, Expr, SymbolSet};
use crate::solve::{FoundBy, Problem, RootProblem, State};

const MOST_STEPS_TRIED: usize = 4;

/// The working with the only root of some step that the givens agree with.
pub fn work_with_agreeing_root(problem: &Problem, start: &State, first: &State) -> Option<State> {
    let has_spare_equation = first.laws.iter().any(|law| law.is_open_equation() && first.known_form(law).is_some());
    let with_rivals = first.steps.iter().filter(|_| has_spare_equation).filter_map(|step| match &step.found_by {
        FoundBy::Equation(root_problem) if problem.is_user_symbol(step.symbol) && !root_problem.others.is_empty() => {
            Some(root_problem)
        }
        _ => None,
    });
    with_rivals.take(MOST_STEPS_TRIED).find_map(|root_problem| {
        let rivals = root_problem.others.iter().map(|root| work_with_root(problem, start, root_problem, *root));
        let (agreeing, refuted): (Vec<State>, Vec<State>) =
            rivals.chain([first.clone()]).partition(|state| contradicted(state).is_empty());
        let [mut state] = <[State; 1]>::try_from(agreeing).ok().filter(|[state]| state.reaches(problem.asked()))?;
        state.settled_roots.insert(root_problem.trial);
        state.root_deciders = refuted.iter().flat_map(|other| other.ancestry(contradicted(other)).iter()).collect();
        Some(state)
    })
}

fn work_with_root(problem: &Problem, start: &State, root_problem: &RootProblem, root: f64) -> State {
    let margin = (root - root_problem.root).abs() / 100.0;
    let bound = |compare, value| Comparison { left: Expr::Sym(root_problem.trial), compare, right: Expr::Num(value) };
    let mut steered = problem.clone();
    steered.requirements.extend([bound(Compare::AtLeast, root - margin), bound(Compare::AtMost, root + margin)]);
    work(&steered, start.clone(), SymbolSet::default())
}
