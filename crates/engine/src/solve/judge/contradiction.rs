//! Givens that cannot all be true.

use crate::diagnostic::{Diagnostic, Report, join_words};
use crate::expr::{SymbolId, SymbolSet};
use crate::library::Form;
use crate::quantity::Number;
use crate::solve::plan::ROUNDING;
use crate::solve::roots::is_possible;
use crate::solve::{ActiveRelation, Problem, State};

pub fn report_contradictions(problem: &Problem, state: &State, report: &mut Report) {
    let env = state.env();
    for given in
        problem.givens.iter().filter(|given| !problem.symbol(given.id).is_list && !is_possible(given.id, &env, problem))
    {
        report.push(
            Diagnostic::error(&given.span, format!("{} is not possible.", stated(problem, given.id)))
                .hint(bounds(problem, state, given.id)),
        );
    }
    let loosened = state.loosened();
    for law in state.laws.iter().filter(|law| law.is_open_equation()) {
        let Some(form) = state.known_form(law).filter(|form| form.mismatch(&env) > ROUNDING) else { continue };
        let sources = state.ancestry(form.symbols);
        if !sources.meets(loosened) && !report.has_errors() {
            report.push(contradiction(problem, state, law, form, sources));
        }
    }
}

/// "`W` = 500 N"
pub fn stated(problem: &Problem, id: SymbolId) -> String {
    let value = problem
        .given(id)
        .map(|given| given.typed.as_ref().map_or_else(|| problem.in_words(id, given.si[0]), |typed| typed.plain()));
    format!("`{}` = {}", problem.name(id), value.unwrap_or_default())
}

/// A sentence on the values that a symbol can take.
pub fn bounds(problem: &Problem, state: &State, id: SymbolId) -> String {
    let symbol = problem.symbol(id);
    let sides =
        [("at least", &symbol.at_least), ("at most", &symbol.at_most)].into_iter().filter_map(|(words, bound)| {
            let value = bound.as_ref()?.value(&state.env());
            value.is_finite().then(|| format!("{words} {}", problem.in_words(id, value)))
        });
    match sides.collect::<Vec<_>>()[..] {
        [] => format!("`{}` cannot be negative.", problem.name(id)),
        ref sides => format!("`{}` must be {}.", problem.name(id), join_words(sides, "and")),
    }
}

fn contradiction(
    problem: &Problem,
    state: &State,
    law: &ActiveRelation,
    form: &Form,
    sources: SymbolSet,
) -> Diagnostic {
    let env = state.env();
    let involved: Vec<_> = problem.givens.iter().filter(|given| sources.contains(given.id)).collect();
    let names: Vec<String> = involved.iter().map(|given| stated(problem, given.id)).collect();
    let subject = form
        .left
        .as_symbol()
        .or_else(|| involved.iter().rev().map(|given| given.id).find(|id| form.symbols.contains(*id)));
    let implied = subject
        .and_then(|id| Some((id, form.value_of(id, form.isolated(id).first()?, &env))))
        .filter(|(_, value)| value.is_finite());
    let percent = |fraction: f64| Number::exact_within(100.0 * fraction, 0, 2).plain();
    let detail = match implied {
        Some((id, value)) => {
            let (held, gap) = (state.values[id], (value - state.values[id]).abs());
            let apart = percent(gap / if held == 0.0 { gap } else { held.abs() });
            format!(
                "gives `{}` = {}, and not {}: they are {apart} % apart",
                problem.name(id),
                problem.in_words(id, value),
                problem.in_words(id, held)
            )
        }
        None => format!("has sides that are {} % apart", percent(form.mismatch(&env))),
    };
    let written = &law.relation.written;
    let span = involved
        .iter()
        .find(|given| Some(given.id) == subject)
        .or(involved.last())
        .map_or(&problem.span, |given| &given.span);
    let error = Diagnostic::error(
        span,
        format!("These givens contradict one another: {}. `{written}` {detail}.", join_words(&names, "and")),
    )
    .hint("Correct one of them, or leave one out and let it be worked from the others.");
    let has_user_steps = problem.method.is_some() && problem.relations.iter().any(|relation| relation.is_step());
    if has_user_steps {
        error.hint("If a step is meant to take the place of the method's relation, give it `replaces: true`.")
    } else {
        error
    }
}
