//! Asking for a symbol that would otherwise be taken as absent can change the other answers.

use crate::diagnostic::{Diagnostic, Report, Text};
use crate::expr::{SymbolId, SymbolSet};
use crate::library::Edition;
use crate::quantity::{Dimension, within};
use crate::solve::{FoundBy, Solved};

/// `asking_only` solves the problem with another `find`, and gives None if that cannot be worked.
pub fn warn_of_steering(
    solved: &Solved,
    find: &[Text],
    asking_only: &dyn Fn(Vec<Text>) -> Option<Solved>,
    report: &mut Report,
) {
    let (problem, state) = (&solved.problem, &solved.state);
    let differs = |id: SymbolId| {
        let absent = problem.symbol(id).absent.filter(|_| problem.given(id).is_none());
        absent.is_some_and(|absent| !within(absent, state.values[id], 1e-6))
    };
    let is_from_a_limit = |id: SymbolId| differs(id) && state.is_choice(id);
    let is_present = |name: &Text| {
        let brings_one_in =
            |id: SymbolId| differs(id) || state.step(id).is_some_and(|step| step.needs.iter().any(is_from_a_limit));
        problem
            .id_of(name)
            .is_some_and(|id| (brings_one_in(id) || is_factor_found_by_a_limit(solved, id)) && !problem.accepts(id))
    };
    if problem.edition == Edition::First || find.len() < 2 {
        return;
    }
    let steers = |name: &Text| {
        let unasked = asking_only(find.iter().filter(|other| other.value != name.value).cloned().collect())?;
        let before = |id: SymbolId| unasked.state.values[id];
        let has_moved = |id: &SymbolId| before(*id).is_finite() && !within(before(*id), state.values[*id], 1e-6);
        let is_whole = unasked.uses_every_given();
        let moved = unasked.answers.iter().copied().find(has_moved).filter(|_| is_whole)?;
        let message = format!(
            "Asking for `{name}` makes this another problem: {} is {}, where it would otherwise be {}.",
            problem.describe(moved),
            problem.in_words(moved, state.values[moved]),
            problem.in_words(moved, before(moved))
        );
        let hint = format!(
            "Ask for `{name}` in a part of its own. If this is what you mean, add `{name}: unusual` under `expect`."
        );
        Some(Diagnostic::warning(&name.span, message).hint(hint))
    };
    if let Some(warning) = find.iter().filter(|name| is_present(name)).find_map(steers) {
        report.push(warning);
    }
}

/// Whether it is a factor that rests on a limit, which may then have been kept from sizing the part.
fn is_factor_found_by_a_limit(solved: &Solved, id: SymbolId) -> bool {
    let (problem, state) = (&solved.problem, &solved.state);
    let is_from_a_limit = |other: SymbolId| {
        problem.unit(other).dimension() != Dimension::LENGTH
            && matches!(state.step(other).map(|step| &step.found_by), Some(FoundBy::Limits { .. }))
    };
    problem.unit(id).is_none() && state.ancestry(SymbolSet::of(id)).iter().any(is_from_a_limit)
}
