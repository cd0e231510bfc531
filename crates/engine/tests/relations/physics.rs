//! What a method declares of its subject: symmetries, loads and strengths, and the conditions on a part.

use std::collections::BTreeSet;
use std::sync::Mutex;

use solvebook_engine::diagnostic::Report;
use solvebook_engine::expr::{Env, SymbolId};
use solvebook_engine::library::{ActsAs, Relation};
use solvebook_engine::quantity::{Dimension, within};
use solvebook_engine::solve::Solved;

use crate::cases::{CASES, Case, LIBRARY, assert_of_cases, assert_of_every_case, difference};

/// With nothing rounded, since a size that follows an adopted one may move either way.
fn unrounded(case: &Case, solved: &Solved) -> Case {
    let exact = solved.problem.rules.iter().map(|rule| (case.text(solved.problem.name(rule.id)), case.text("exact")));
    let exact = exact.collect();
    case.changed("unrounded", |task| task.conventions.adopt = exact)
}

#[test]
fn a_declared_symmetry_keeps_its_answers() {
    assert_of_every_case(|case, _, solved| {
        let (problem, state) = (&solved.problem, &solved.state);
        let values: Vec<f64> = problem.ids().map(|id| state.values[state.alias_of(id)]).collect();
        let symmetries = problem.method.iter().flat_map(|method| &method.symmetries);
        let faults = symmetries.filter(|symmetry| symmetry.condition.holds(&state.facts)).filter_map(|symmetry| {
            let changes: Vec<_> =
                symmetry.change.iter().filter_map(|(id, formula)| Some((problem.given(*id)?, formula))).collect();
            // Half a swap is another problem.
            let is_whole = |id: SymbolId| {
                problem.given(id).is_some() || !symmetry.change.iter().any(|(changed, _)| *changed == id)
            };
            let other = changes.iter().try_fold(case.clone(), |case, (given, formula)| {
                let si = formula.value(&Env { values: &values, ..state.env() });
                (si.is_finite() && formula.symbols().iter().all(is_whole))
                    .then(|| case.with_value(solved, given.id, &[si], &given.unit))
            });
            let other = other.filter(|_| !changes.is_empty())?;
            let outcome = other.solve();
            let kept: Vec<SymbolId> =
                symmetry.keeps.iter().copied().filter(|id| solved.printed.contains(*id)).collect();
            let fault =
                outcome.solved.as_ref().map_or_else(|| Some(outcome.said()), |after| difference(solved, after, &kept));
            Some(format!("{}: {}", other.label, fault.filter(|_| !kept.is_empty())?))
        });
        faults.collect()
    });
}

#[test]
fn more_load_or_less_strength_never_eases_a_design() {
    assert_of_every_case(|case, _, rounded| {
        let case = unrounded(case, rounded);
        let before = case.solve();
        let is_within_its_model =
            |solved: &&Solved| solved.choice().is_none() && solved.conditions.iter().all(|condition| condition.holds);
        let Some(solved) = before.solved.as_ref().filter(is_within_its_model) else { return Vec::new() };
        let problem = &solved.problem;
        let trials = problem.givens.iter().flat_map(|given| {
            let factors = match problem.symbol(given.id).acts_as {
                Some(ActsAs::Load) => &[1.05, 1.6][..],
                Some(ActsAs::Strength) => &[0.95, 0.7],
                _ => &[],
            };
            factors.iter().map(move |factor| (given, given.si.iter().map(|si| si * factor).collect::<Vec<_>>()))
        });
        let faults = trials.filter_map(|(given, si)| {
            let other = case.with_value(solved, given.id, &si, &given.unit);
            let outcome = other.solve();
            let after = outcome.solved.as_ref().filter(|_| !outcome.says_more_than(&before))?;
            let eased = solved.answers.iter().find(|id| {
                let (old, new) = (solved.state.values[**id], after.state.values[**id]);
                let acts = problem.symbol(**id).acts_as;
                !within(old, new, 1e-6)
                    && (acts == Some(ActsAs::Size) && new < old || acts == Some(ActsAs::Safety) && new > old)
            })?;
            Some(format!("{}: {}", other.label, difference(solved, after, &[*eased])?))
        });
        faults.collect()
    });
}

/// What is wrong with a part of which nothing was said, judged without the method's own conditions.
fn impossibility(solved: &Solved) -> Option<String> {
    let (problem, state) = (&solved.problem, &solved.state);
    let unprinted = solved.checks.iter().find(|check| !check.holds && !check.is_printed);
    let is_unreal = |id: &&SymbolId| {
        let symbol = problem.symbol(**id);
        let is_size =
            symbol.is_count || symbol.acts_as == Some(ActsAs::Size) && symbol.unit.dimension() == Dimension::LENGTH;
        state.items(**id).iter().any(|si| !si.is_finite() || is_size && *si <= 0.0)
    };
    let unreal =
        solved.answers.iter().find(is_unreal).map(|id| format!("`{}` is {:?}", problem.name(*id), state.items(*id)));
    unreal.or(unprinted.map(|check| format!("the check `{}` fails unseen", check.name)))
}

/// A condition's file and `id`, which tell it from all others.
fn identity(condition: &Relation) -> String {
    format!("`{}` of {}", condition.id.as_ref().unwrap(), condition.span().source.name)
}

fn judged_conditions(solved: &Solved) -> impl Iterator<Item = String> {
    let is_judged = |relation: &&Relation| {
        relation.is_condition() && solved.conditions.iter().any(|outcome| relation.id.as_ref() == Some(&outcome.name))
    };
    solved.state.laws.iter().map(|law| &*law.relation).filter(is_judged).map(identity)
}

#[test]
fn givens_from_their_whole_ranges_make_a_real_part_or_a_warning() {
    let judged: Mutex<BTreeSet<String>> = Mutex::default();
    // Some conditions are judged in only one problem.
    assert_of_cases(
        |_| true,
        |case, _, solved| {
            let Some(method) = &solved.problem.method else { return Vec::new() };
            judged.lock().unwrap().extend(judged_conditions(solved));
            let faults = case.draws(solved).filter_map(|other| {
                let outcome = other.solve();
                let after = outcome.solved.as_ref()?;
                judged.lock().unwrap().extend(judged_conditions(after));
                let fault = match ["{{ ", "NaN"].into_iter().find(|mark| outcome.said().contains(mark)) {
                    Some(mark) => format!("a warning has `{mark}`"),
                    None if outcome.diagnostics.is_empty() => impossibility(after)?,
                    None => return None,
                };
                Some(format!("{}, of {}: {fault}", other.label, method.name))
            });
            faults.take(2).collect()
        },
    );
    assert_every_method_is_tested(&judged.into_inner().unwrap());
}

/// A method that declares nothing, or whose conditions are never reached, would pass these tests idly.
fn assert_every_method_is_tested(judged: &BTreeSet<String>) {
    let is_tried = |name: &str| CASES.iter().any(|case| case.question.task.method.as_deref() == Some(name));
    let mut faults = BTreeSet::new();
    for method in LIBRARY.methods(&mut Report::default()).iter().filter(|method| is_tried(&method.name)) {
        let conditions: Vec<String> = method
            .relations
            .iter()
            .filter(|relation| relation.is_condition())
            .map(|relation| identity(relation))
            .collect();
        if conditions.is_empty() {
            faults.insert(format!("{} states no condition", method.name));
        }
        if method.symbols.iter().all(|symbol| symbol.acts_as.is_none()) {
            faults.insert(format!("{} has no symbol with `acts_as`", method.name));
        }
        let unjudged = conditions.iter().filter(|condition| !judged.contains(*condition));
        faults.extend(unjudged.map(|condition| format!("{condition} is judged in no example or reference problem")));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
