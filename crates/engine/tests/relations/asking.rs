//! What is asked, and what is expected, must not steer the working.

use solvebook_engine::diagnostic::Diagnostic;
use solvebook_engine::solve::Solved;
use solvebook_engine::variant::seeded_hash;

use crate::cases::{Case, Outcome, assert_of_every_case, difference, is_sampled};

/// A problem with no `find` is given the answers that it had.
fn asking_also(case: &Case, solved: &Solved, name: &str) -> Case {
    case.changed(format!("asking for {name}"), |task| {
        if task.find.is_empty() {
            task.find = solved.answers.iter().map(|id| case.text(solved.problem.name(*id))).collect();
        }
        task.find.push(case.text(name));
    })
}

fn faults_of_asking(case: &Case, before: &Outcome, solved: &Solved) -> Vec<String> {
    let problem = &solved.problem;
    let others = problem.ids().filter(|id| !(problem.asked() | problem.facts.given | problem.hidden).contains(*id));
    // An example is asked for every symbol, and the many reference problems for a few each.
    let others =
        others.filter(|id| case.is_example() || seeded_hash(7, &[&case.label, problem.name(*id)]).is_multiple_of(12));
    let others = others.filter(|id| !case.is_example() || is_sampled(&[&case.label, problem.name(*id)], 10));
    // To ask for a size from a catalogue is to ask for a choice, and not only for one more value.
    let chooses = |after: &&Solved| after.choice().is_some() != solved.choice().is_some();
    // Asking what an unused given leads to is the very advice that its warning gives.
    let must_stay = |warning: &&Diagnostic| !warning.message.contains("the working does not use it");
    let fault = |id| {
        let other = asking_also(case, solved, problem.name(id));
        let outcome = other.solve();
        let is_another_problem = outcome.said().contains("makes this another problem");
        let after = outcome.solved.as_ref().filter(|after| !chooses(after) && !is_another_problem)?;
        let silenced = before
            .diagnostics
            .iter()
            .filter(must_stay)
            .find(|warning| !outcome.diagnostics.iter().any(|new| new.span == warning.span));
        let fault =
            difference(solved, after, &solved.answers).or_else(|| Some(format!("\"{}\" goes", silenced?.message)));
        Some(format!("{}: {}", other.label, fault?))
    };
    others.filter_map(fault).collect()
}

#[test]
fn one_more_answer_changes_no_other() {
    assert_of_every_case(faults_of_asking);
}

#[test]
fn one_more_answer_silences_no_warning_of_a_forgotten_given() {
    assert_of_every_case(|case, _, _| {
        let shortened = case.question.task.stated.iter().filter_map(|given| case.without(&given.symbol.span));
        let faults = shortened.filter(|_| case.is_example()).flat_map(|case| {
            let outcome = case.solve();
            let warned = outcome.solved.as_ref().filter(|solved| !solved.cautions.is_empty());
            warned.map(|solved| faults_of_asking(&case, &outcome, solved)).unwrap_or_default()
        });
        // To ask for the very given that was left out is to pose the problem backwards.
        let is_backwards = |fault: &str| {
            case.question.task.stated.iter().any(|given| fault.contains(&format!("asking for {}:", given.symbol)))
        };
        faults.filter(|fault| fault.ends_with("goes") && !is_backwards(fault)).collect()
    });
}

#[test]
fn expecting_the_values_changes_none() {
    assert_of_every_case(|case, before, solved| {
        let values = solved.values().into_iter().filter(|value| !value.is_list);
        let values =
            values.map(|value| (value.key, format!("{:e} {}", value.unit.number_of(value.si[0]), value.unit.plain())));
        let checks =
            solved.checks.iter().map(|check| (check.name.clone(), if check.holds { "safe" } else { "unsafe" }.into()));
        let expect = values.chain(checks).map(|(name, value)| (case.text(name), case.text(value))).collect();
        let outcome = case.changed("", |task| task.expect = expect).solve();
        let fault = match &outcome.solved {
            Some(after) if !outcome.says_more_than(before) => difference(solved, after, &solved.answers),
            _ => Some(outcome.said()),
        };
        Vec::from_iter(fault.map(|fault| format!("{}, with `expect`: {fault}", case.label)))
    });
}
