//! What a method declares of its subject: symmetries, loads and strengths, and the conditions on a part.

use std::collections::BTreeSet;
use std::sync::Mutex;

use solvebook_documents::working::explain;
use solvebook_engine::diagnostic::Report;
use solvebook_engine::expr::{Env, SymbolId};
use solvebook_engine::library::ActsAs;
use solvebook_engine::quantity::{Dimension, within};
use solvebook_engine::solve::{ConditionOutcome, Solved};
use solvebook_engine::variant::seeded_hash;

use super::{CASES, Case, LIBRARY, assert_of_every_case};

const DRAWS: usize = 24;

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
        let faults = symmetries.filter(|own| own.condition.holds(&state.facts)).filter_map(|symmetry| {
            let changes: Vec<_> =
                symmetry.change.iter().filter_map(|(id, formula)| Some((problem.given(*id)?, formula))).collect();
            // Half a swap is another problem.
            let is_whole =
                |id: SymbolId| problem.given(id).is_some() || !symmetry.change.iter().any(|(own, _)| *own == id);
            let other = changes.iter().try_fold(case.clone(), |case, (given, formula)| {
                let si = formula.value(&Env { values: &values, ..state.env() });
                (si.is_finite() && formula.symbols().iter().all(is_whole))
                    .then(|| case.with_value(solved, given.id, &[si], &given.unit))
            });
            let other = other.filter(|_| !changes.is_empty())?;
            let outcome = other.solve();
            let kept: Vec<SymbolId> =
                symmetry.keeps.iter().copied().filter(|id| solved.printed.contains(*id)).collect();
            let fault = outcome
                .solved
                .as_ref()
                .map_or_else(|| Some(outcome.said()), |after| super::difference(solved, after, &kept));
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
            Some(format!("{}: {}", other.label, super::difference(solved, after, &[*eased])?))
        });
        faults.collect()
    });
}

/// Some of the givens, each taken anywhere in its usual range, or within a factor of five where it has none.
fn drawn(case: &Case, solved: &Solved, draw: usize) -> Case {
    let problem = &solved.problem;
    problem.givens.iter().filter(|given| !problem.is_user_symbol(given.id) && given.si.len() == 1).fold(
        case.clone(),
        |other, given| {
            let symbol = problem.symbol(given.id);
            let chance = |what: &str| {
                (seeded_hash(7, &[&case.label, &draw.to_string(), &symbol.name, what]) % 1000) as f64 / 999.0
            };
            let (least, greatest) =
                symbol.range.as_ref().map_or((given.si[0] / 5.0, given.si[0] * 5.0), |own| (own.least, own.greatest));
            let si = match least * greatest > 0.0 {
                true => least * libm::pow(greatest / least, chance("value")),
                false => least + (greatest - least) * chance("value"),
            };
            let si = if symbol.is_count { si.round().max(1.0) } else { si };
            let share = (1 + draw % 4) as f64 / 4.0;
            if chance("is moved") <= share { other.with_value(solved, given.id, &[si], &given.unit) } else { other }
        },
    )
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

#[test]
fn givens_from_their_whole_ranges_make_a_real_part_or_a_warning() {
    let judged: Mutex<BTreeSet<(String, String)>> = Mutex::default();
    assert_of_every_case(|case, _, solved| {
        let Some(method) = &solved.problem.method else { return Vec::new() };
        let note = |solved: &Solved| {
            let laws = || solved.state.laws.iter().map(|law| &law.relation).filter(|own| own.is_condition());
            let places = laws().filter(|own| {
                solved.conditions.iter().any(|ConditionOutcome { name, .. }| own.id.as_ref() == Some(name))
            });
            judged
                .lock()
                .unwrap()
                .extend(places.map(|own| (own.span().source.name.to_string(), own.id.clone().unwrap())));
        };
        note(solved);
        let faults = (0..if case.is_example() { DRAWS } else { DRAWS / 8 }).filter_map(|draw| {
            let other = drawn(case, solved, draw);
            let outcome = other.solve();
            let after = outcome.solved.as_ref()?;
            note(after);
            let page = format!("{:?}", explain(after).sections);
            let unfilled =
                ["{{ ", "NaN", "inf\\\\"].into_iter().find(|mark| page.contains(mark) || outcome.said().contains(mark));
            let fault = unfilled.map(|mark| format!("it prints `{mark}`"));
            let fault = fault.or_else(|| impossibility(after).filter(|_| outcome.diagnostics.is_empty()))?;
            Some(format!("{}, of {}: {fault}", other.label, method.name))
        });
        faults.take(2).collect()
    });
    let judged = judged.into_inner().unwrap();
    let is_tried = |name: &str| CASES.iter().any(|case| case.question.task.method.as_deref() == Some(name));
    let mut idle = BTreeSet::new();
    for method in LIBRARY.methods(&mut Report::default()).iter().filter(|method| is_tried(&method.name)) {
        let conditions = method.relations.iter().filter(|own| own.is_condition());
        let places: Vec<_> =
            conditions.map(|own| (own.span().source.name.to_string(), own.id.clone().unwrap())).collect();
        idle.extend(places.is_empty().then(|| format!("{} states no condition", method.name)));
        let is_unmarked = method.symbols.iter().all(|symbol| symbol.acts_as.is_none());
        idle.extend(is_unmarked.then(|| format!("{} has no symbol with `acts_as`", method.name)));
        let unjudged = places.into_iter().filter(|place| !judged.contains(place));
        idle.extend(
            unjudged.map(|(file, id)| format!("`{id}` of {file} is judged in no example or reference problem")),
        );
    }
    assert!(idle.is_empty(), "{idle:#?}");
}
