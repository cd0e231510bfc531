//! Choosing from a catalogue: the problem is worked for each row in turn, until one will do.

use super::plan::{self, symbols_of_check};
use super::state::{FoundBy, Step};
use super::{Problem, State};
use crate::diagnostic::{Diagnostic, Report};
use crate::expr::{Compare, SymbolSet};
use crate::library::{Edition, Filter, Selection};
use crate::quantity::same;

#[derive(Clone, Debug, Default)]
pub struct CatalogueTrials {
    /// Each row that was tried. The last is worked in full.
    pub rows: Vec<TrialRow>,
    /// Whether the last will do.
    pub is_met: bool,
}

#[derive(Clone, Debug)]
pub struct TrialRow {
    pub label: String,
    /// Those of the selection's `shown` symbols, in SI.
    pub values: Vec<f64>,
}

/// Works the problem: once, or for each row of its catalogue.
pub(super) fn work(problem: &Problem, report: &mut Report) -> Option<(State, CatalogueTrials)> {
    let start = State::new(problem);
    let Some(selection) = problem.selection() else {
        let state = plan::work(problem, start.clone(), SymbolSet::default());
        let better = match problem.edition {
            Edition::First => None,
            Edition::Current if state.reaches(problem.asked()) => {
                plan::work_with_agreeing_root(problem, &start, &state)
            }
            Edition::Current => plan::work_with_cancelled(problem, &start, &state),
        };
        return Some((better.unwrap_or(state), CatalogueTrials::default()));
    };
    try_rows(problem, selection, &start, report)
}

fn try_rows(
    problem: &Problem,
    selection: &Selection,
    start: &State,
    report: &mut Report,
) -> Option<(State, CatalogueTrials)> {
    let rows = selection.table.rows_for(&selection.filters, problem.options(), &problem.facts.options).filter(|row| {
        let is_complete = selection.sets.iter().all(|(_, column)| !row[*column].si.is_nan());
        is_complete
            && selection.filters.iter().all(|(column, filter)| match filter {
                Filter::Symbol(id) => problem.stated_value(*id).is_none_or(|si| same(si, row[*column].si)),
                Filter::Option(_) => true,
            })
    });
    let (mut trials, mut last) = (CatalogueTrials::default(), None);
    for row in rows {
        let mut state = start.clone();
        for &(id, column) in selection.sets.iter().filter(|(id, _)| !start.known.contains(*id)) {
            state.record(Step::plain(id, FoundBy::Catalogue), row[column].si);
            state.facts.given.insert(id);
        }
        state.laws.retain(|law| {
            !(law.relation.given_wins && law.forms[0].left.as_symbol().is_some_and(|id| state.known.contains(id)))
        });
        let wanted = symbols_of_check(&state, &selection.until);
        let state = plan::work(problem, state, wanted);
        let shown = selection.shown.iter().map(|id| state.items(*id).first().copied().unwrap_or(f64::NAN));
        trials.rows.push(TrialRow { label: row[selection.label].text.clone(), values: shown.collect() });
        let limit = state
            .laws
            .iter()
            .filter(|law| law.relation.id.as_deref() == Some(&selection.until))
            .find_map(|law| state.known_form(law));
        let Some((demand, capacity)) = limit.map(|form| form.sides(&state.env())) else {
            super::judge::explain_stuck(problem, &state, wanted | problem.asked(), report);
            return None;
        };
        trials.is_met = Compare::AtMost.holds(demand, capacity);
        last = Some(state);
        if trials.is_met {
            break;
        }
    }
    let is_expected = problem.expectations.iter().any(|(name, _)| name.value == selection.what);
    if !trials.is_met && (last.is_none() || !is_expected) {
        report.push(none_will_do(problem, selection, &trials));
    }
    Some((last?, trials))
}

fn none_will_do(problem: &Problem, selection: &Selection, trials: &CatalogueTrials) -> Diagnostic {
    let (what, table) = (&selection.what, &selection.table.title);
    match trials.rows.last() {
        None => Diagnostic::error(&problem.span, format!("No {what} in {table} has the size that is given."))
            .hint("Give one of the table's sizes, or leave the size out."),
        Some(TrialRow { label: last, .. }) => Diagnostic::warning(
            &problem.span,
            format!("No {what} in {table} will do: even {last} fails the check `{}`.", selection.until),
        )
        .hint("Ease the duty, allow a larger size, or give the course a table of its own.")
        .hint(format!("If that is the lesson, add `{what}: none` under `expect`.")),
    }
}

impl Problem {
    pub fn selection(&self) -> Option<&Selection> {
        self.method.as_ref()?.selection.as_ref().filter(|selection| selection.condition.holds(&self.facts))
    }
}
