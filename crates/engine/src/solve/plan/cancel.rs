//! Symbols that cancel. Each is given a value, and the answers are shown not to depend on it.

use super::{ROUNDING, reachable, work};
use crate::expr::{Expr, Function, SymbolId, SymbolSet};
use crate::library::Form;
use crate::quantity::within;
use crate::solve::state::Status;
use crate::solve::{FoundBy, Problem, State, Step};

/// Every choice of up to this many is tried. Beyond it, only the symbols that no equation gives are.
const MOST_COMBINED: usize = 3;
const MOST_CANCELLED: usize = 8;
const MOST_TRIED: usize = 16;
const MOST_CANDIDATES: usize = 14;
/// The other values are these multiples of the first: one for each symbol, so that a ratio of two changes too.
const MULTIPLES: [[f64; MOST_CANCELLED]; 2] =
    [[1.37, 0.83, 1.91, 0.67, 1.13, 1.61, 0.53, 1.79], [0.59, 1.53, 0.71, 1.27, 1.87, 0.79, 1.43, 0.61]];
/// Far larger and smaller values, to expose a term that is only small and does not cancel. The working may fail at some.
const SCALES: [f64; 6] = [1e2, 1e-2, 1e4, 1e-4, 1e7, 1e-7];

/// The working with a value taken for each symbol that cancels, if that reaches what `stuck` could not.
pub fn work_with_cancelled(problem: &Problem, start: &State, stuck: &State) -> Option<State> {
    if problem.find_span.is_some() {
        return cancel_for_asked(problem, start, stuck);
    }
    // With no `find`, the answers are those unknowns of the steps that do not hang on the others.
    let missing = problem.asked() - stuck.known;
    if problem.method.is_some() || missing.len() > MOST_CANDIDATES {
        return None;
    }
    let asking = |wanted: SymbolSet| {
        let find = problem.find.iter().copied().filter(|id| (wanted | stuck.known).contains(*id)).collect();
        cancel_for_asked(&Problem { find, ..problem.clone() }, start, stuck)
    };
    let fixed: SymbolSet = missing.iter().filter(|id| asking(SymbolSet::of(*id)).is_some()).collect();
    if fixed.is_empty() { None } else { asking(fixed) }
}

fn cancel_for_asked(problem: &Problem, start: &State, stuck: &State) -> Option<State> {
    let open = stuck.laws.iter().filter(|law| law.status == Status::Open && law.relation.criterion().is_none());
    let present = open.fold(SymbolSet::default(), |all, law| all | law.forms[0].symbols);
    let is_result =
        |id: &SymbolId| stuck.laws.iter().any(|law| law.is_open_equation() && law.forms[0].left == Expr::Sym(*id));
    let missing: SymbolSet = problem.asked().iter().map(|id| stuck.alias_of(id)).collect::<SymbolSet>() - stuck.known;
    // A root inside a search is slow to find, and each candidate would find it many times over.
    let searches_missing =
        |node: &Expr| matches!(node, Expr::Call(function, _) if function.binds() && node.symbols().meets(missing));
    if stuck.laws.iter().any(|law| law.is_open_equation() && law.forms[0].right.any(&searches_missing)) {
        return None;
    }
    let related = connected(stuck, missing);
    let mut candidates: Vec<SymbolId> = ((present & related) - stuck.known - missing - problem.hidden).iter().collect();
    candidates.retain(|id| !problem.symbol(*id).is_list);
    candidates.sort_by_key(|id| (problem.symbol(*id).is_extra, is_result(id)));
    candidates.truncate(MOST_CANDIDATES);
    let is_enough =
        |ids: &Vec<SymbolId>| missing.is_within(reachable(stuck, stuck.known | ids.iter().copied().collect(), true));
    let few = (1..=MOST_COMBINED).flat_map(|count| combinations(&candidates, count)).filter(is_enough);
    let inputs: Vec<SymbolId> =
        candidates.iter().copied().filter(|id| problem.is_user_symbol(*id) && !is_result(id)).collect();
    let many = Some(inputs).filter(|ids| (MOST_COMBINED + 1..=MOST_CANCELLED).contains(&ids.len()) && is_enough(ids));
    few.take(MOST_TRIED).chain(many).find_map(|ids| try_cancelling(problem, start, &ids))
}

/// The unknowns that share a law with these, or with others that do.
fn connected(state: &State, mut symbols: SymbolSet) -> SymbolSet {
    loop {
        let open = state.laws.iter().filter(|law| law.status == Status::Open && law.relation.criterion().is_none());
        let unknowns = open.map(|law| law.forms[0].symbols - state.known).filter(|unknown| unknown.meets(symbols));
        let grown = unknowns.fold(symbols, |all, unknown| all | unknown);
        if std::mem::replace(&mut symbols, grown) == grown {
            return grown;
        }
    }
}

fn combinations(ids: &[SymbolId], count: usize) -> Vec<Vec<SymbolId>> {
    if count == 0 {
        return vec![Vec::new()];
    }
    let starting_at = |index: usize| {
        combinations(&ids[index + 1..], count - 1).into_iter().map(move |rest| [&[ids[index]], &rest[..]].concat())
    };
    (0..ids.len()).flat_map(starting_at).collect()
}

fn try_cancelling(problem: &Problem, start: &State, ids: &[SymbolId]) -> Option<State> {
    let work_at = |multiples: [f64; MOST_CANCELLED]| {
        let mut state = start.clone();
        for (id, multiple) in ids.iter().zip(multiples) {
            state.record(Step::plain(*id, FoundBy::Default), round_value(problem, *id) * multiple);
        }
        let state = work(problem, state, SymbolSet::default());
        (state.reaches(problem.asked()) && contradicted(&state).is_empty()).then_some(state)
    };
    let mut state = work_at([1.0; MOST_CANCELLED])?;
    let cancelled: SymbolSet = ids.iter().copied().collect();
    let working = state.ancestry(problem.asked().iter().map(|id| state.alias_of(id)).collect());
    let rests_on_them = |step: &&Step| working.contains(step.symbol) && state.ancestry(step.needs).meets(cancelled);
    if state.steps.iter().filter(rests_on_them).any(|step| has_jumps(&state, step)) {
        return None;
    }

    let near = MULTIPLES.into_iter().map(|multiples| (multiples, true));
    let far = SCALES.into_iter().map(|scale| (MULTIPLES[0].map(|multiple| multiple * scale), false));
    for (multiples, must_work) in near.chain(far) {
        let Some(other) = work_at(multiples) else { if must_work { return None } else { continue } };
        let is_free = |id: &SymbolId| other.known.contains(*id) && state.ancestry(SymbolSet::of(*id)).meets(cancelled);
        let moved =
            state.known.iter().filter(is_free).filter(|id| !within(state.required(*id), other.required(*id), 1e-7));
        state.arbitrary |= moved.collect();
        if problem.asked().iter().any(|id| state.arbitrary.contains(state.alias_of(id))) {
            return None;
        }
    }
    // What only some of the workings reached cannot be vouched for.
    let unneeded = (state.known - working).iter().filter(|id| state.ancestry(SymbolSet::of(*id)).meets(cancelled));
    state.arbitrary |= unneeded.collect();
    let is_rounded = |step: &Step| step.adoption.is_some() && (working & state.arbitrary).contains(step.symbol);
    // With every term zero, an equation holds whatever is put in it.
    let is_settled = |id: SymbolId| {
        !state.arbitrary.contains(id)
            && (state.values[id] != 0.0 || !state.ancestry(SymbolSet::of(id)).meets(cancelled))
    };
    let cancels =
        problem.asked().iter().all(|id| is_settled(state.alias_of(id))) && !state.steps.iter().any(is_rounded);
    cancels.then_some(state)
}

/// A power of ten in its own unit, and within its usual range if it has one.
fn round_value(problem: &Problem, id: SymbolId) -> f64 {
    let unit = problem.unit(id);
    let middle = problem.symbol(id).range.as_ref().map(|range| libm::sqrt(range.least * range.greatest));
    let number = middle.map(|si| unit.number_of(si)).filter(|number| *number > 0.0);
    unit.to_si(number.map_or(1.0, |number| libm::pow(10.0, libm::log10(number).round())))
}

/// The symbols of the equations that do not hold.
pub(super) fn contradicted(state: &State) -> SymbolSet {
    let forms = state.laws.iter().filter(|law| law.is_open_equation()).filter_map(|law| state.known_form(law));
    let is_loosened = |symbols: SymbolSet| state.ancestry(symbols).meets(state.loosened());
    let holds = |form: &Form| form.mismatch(&state.env()) <= ROUNDING || is_loosened(form.symbols);
    forms.filter(|form| !holds(form)).flat_map(|form| form.symbols.iter()).collect()
}

/// A choice between values can hide a symbol over a range without cancelling it.
fn has_jumps(state: &State, step: &Step) -> bool {
    let chooses = |node: &Expr| {
        matches!(node, Expr::If(..) | Expr::Lookup(..) | Expr::Call(Function::Min | Function::Max | Function::Abs, _))
    };
    let mut forms = step.laws().into_iter().flat_map(|law| &state.laws[law].forms);
    matches!(&step.found_by, FoundBy::Limits { tried, .. } if tried.len() > 1)
        || forms.any(|form| form.left.any(&chooses) || form.right.any(&chooses))
}
