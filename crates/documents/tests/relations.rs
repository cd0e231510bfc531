//! What must hold of the working, for the changed problems that the engine's `relations` tests make.
//!
//! `SOLVEBOOK_METHODS=piston,flywheel` narrows a run to some methods.

#[expect(dead_code, reason = "the engine's tests use the rest")]
#[path = "../../engine/tests/relations/cases/mod.rs"]
mod cases;

use cases::assert_of_every_case;
use solvebook_documents::typeset;
use solvebook_documents::working::explain;
use solvebook_engine::expr::{Env, parse_formula};
use solvebook_engine::quantity::Number;
use solvebook_engine::solve::{FoundBy, Solved};

/// Each answer has a line, and each line gives its result when it is keyed in.
fn assert_calculator_true(solved: &Solved, context: &str) {
    let working = explain(solved);
    for line in &working.lines {
        let keyed = parse_formula(&line.keyed, &mut |name| panic!("{name} in {line:?}\n{context}"))
            .unwrap()
            .expression()
            .unwrap();
        let (mantissa, exponent) = line.equals.split_once('e').unwrap_or((&line.equals, "0"));
        let digit = Number { mantissa: mantissa.into(), exponent: exponent.parse().unwrap() }.last_digit();
        let miss = (keyed.value(&Env::calculator()) - line.equals.parse::<f64>().unwrap()).abs();
        assert!(miss <= 1.000_001 * digit, "{line:?}\n{context}");
    }
    for id in &solved.answers {
        let key = solved.problem.key(*id);
        assert!(working.lines.iter().any(|line| line.symbol == key), "no line for {key} in\n{context}");
    }
}

#[test]
fn every_method_is_calculator_true_forwards_and_backwards() {
    cases::backwards::work_every_method(&assert_calculator_true);
}

#[test]
fn a_default_that_stands_for_a_missing_given_is_stated() {
    assert_of_every_case(|case, before, solved| {
        let problem = &solved.problem;
        let faults = problem.givens.iter().filter(|given| solved.uses(given.id)).filter_map(|given| {
            let other = case.without(&given.span)?;
            let outcome = other.solve();
            let after = outcome.solved.as_ref().filter(|_| !outcome.says_more_than(before))?;
            let id = after.problem.id_of(problem.name(given.id))?;
            let is_assumed = after.printed.contains(id) && matches!(after.state.step(id)?.found_by, FoundBy::Default);
            let is_stated = explain(after)
                .assumed
                .iter()
                .any(|datum| datum.symbol == typeset::notation(after.problem.notation(id)));
            (is_assumed && !is_stated).then(|| format!("{}: it is assumed, and the page does not say so", other.label))
        });
        faults.collect()
    });
}

#[test]
fn givens_from_their_whole_ranges_leave_no_gap_on_the_page() {
    assert_of_every_case(|case, _, solved| {
        if solved.problem.method.is_none() {
            return Vec::new();
        }
        let faults = case.draws(solved).filter_map(|other| {
            let page = format!("{:?}", explain(&other.solve().solved?).sections);
            let mark = ["{{ ", "NaN", "Number(\"inf"].into_iter().find(|mark| page.contains(mark))?;
            Some(format!("{}: it prints `{mark}`", other.label))
        });
        faults.take(2).collect()
    });
}
