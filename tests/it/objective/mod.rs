//! Objective questions, from their YAML to their papers and keys.

mod calculations;
mod papers;
mod reading;

use serde_json::Value;

use crate::support::{Run, solve};

/// `solve --json` on a set of one question, whose keys are these lines.
fn ask(lines: &str) -> Run {
    solve(&format!("part_a:\n  - {}\n", lines.replace('\n', "\n    ")))
}

/// The first objective question in the JSON of a run that had no warning.
#[track_caller]
fn objective(run: Run) -> Value {
    run.clean().json()["objective"][0].clone()
}

/// One field of each of its choices.
fn of_choices(question: &Value, field: &str) -> Vec<String> {
    let choices = question["choices"].as_array().unwrap();
    choices.iter().map(|choice| choice[field].as_str().unwrap_or_default().replace('\u{a0}', " ")).collect()
}
