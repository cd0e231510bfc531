//! The reference problems of `tests/cases`, whole and as they are written, against their `expect`.

use solvebook_engine::course::Question;
use solvebook_engine::diagnostic::Report;
use solvebook_engine::solve::{Setup, solve};

use crate::cases::{LIBRARY, reference_sets};

fn expectations(question: &Question) -> usize {
    question.task.expect.len() + question.parts.iter().map(expectations).sum::<usize>()
}

#[test]
fn reference_problems_meet_their_expectations() {
    let mut faults = Vec::new();
    let sets = reference_sets();
    assert!(sets.len() > 10);
    for (name, set) in &sets {
        let questions = || set.part_a.iter().chain(&set.part_b);
        assert!(questions().map(expectations).sum::<usize>() > 0, "{name} expects nothing");
        for question in questions() {
            let mut report = Report::default();
            let solved = solve(question, &Setup { library: &LIBRARY, conventions: &set.conventions }, &mut report);
            let errors = report.iter().filter(|diagnostic| diagnostic.is_error());
            faults.extend(errors.map(|error| format!("{name}/{}: {}", question.id, error.message)));
            if solved.is_empty() && expectations(question) > 0 {
                faults.push(format!("{name}/{} is not solved", question.id));
            }
        }
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}
