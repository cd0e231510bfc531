//! Whether a student could argue that a value is right too.

use super::APART;
use super::rework::Working;
use crate::solve::{FoundBy, State, Step};

/// A wrong value is at least this many times the problem's tolerance from the answer.
const TOLERANCES: f64 = 3.0;
/// A designer may round a size to the safe side by as much as this share.
const ROUNDING: f64 = 0.25;

/// Why it cannot be offered as wrong, to follow "since".
pub fn reason(working: &Working, si: f64) -> Option<&'static str> {
    let state = &working.solved.state;
    let margin = APART.max(TOLERANCES * working.problem.tolerance);
    let is_near = |other: f64| !working.are_apart(si, other, margin);
    let step = state.step(state.alias_of(working.symbol));
    if is_near(working.answer) {
        return Some("its value is too near the right answer, or differs only in sign");
    }
    let required = step.and_then(|step| step.adoption.as_ref()).map(|adoption| adoption.required);
    let is_short_of_rounding = |exact: f64| is_near(exact) || (si - exact) * (si - working.answer) < 0.0;
    if working.unrounded.into_iter().chain(required).any(is_short_of_rounding) {
        return Some("its value differs from the right answer only as rounding could");
    }
    if step.is_some_and(|step| other_roots(step).any(is_near)) {
        return Some("its value is another root of the same equation");
    }
    // Where a size is adopted, the statement gives the rule and says to round no further.
    let is_rounded_up = |step: &Step| {
        step.adoption.is_none()
            && safe_side(step, state) == Some(si > working.answer)
            && !working.are_apart(si, working.answer, ROUNDING)
    };
    step.is_some_and(is_rounded_up).then_some("its value is on the safe side, and a designer might choose it")
}

fn other_roots(step: &Step) -> impl Iterator<Item = f64> {
    let found = match &step.found_by {
        FoundBy::Equation(root_problem) | FoundBy::TwoLimits(root_problem) => Some(root_problem),
        FoundBy::Limits { tried, governing } => tried.get(*governing),
        _ => None,
    };
    found.into_iter().flat_map(|root_problem| root_problem.others.iter().copied())
}

/// For a value that a limit fixed: whether a greater one would meet the limit too.
pub fn safe_side(step: &Step, state: &State) -> Option<bool> {
    match (&step.found_by, &step.adoption) {
        (FoundBy::Limits { tried, governing }, _) => Some(tried[*governing].holds_above(state)),
        (FoundBy::TwoLimits(_), Some(adoption)) if adoption.changes() => {
            Some((adoption.size.si > adoption.required) == adoption.is_safe)
        }
        (FoundBy::TwoLimits(_), _) => Some(true),
        _ => None,
    }
}
