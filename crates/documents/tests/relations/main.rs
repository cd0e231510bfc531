//! What must hold between a problem and the same problem changed a little. Every method's examples and every
//! reference problem are found and tried, so a new method meets these tests with no list to add it to.
//!
//! `SOLVEBOOK_METHODS=piston,flywheel` narrows a run to some methods.

mod asking;
mod backwards;
mod givens;
mod physics;

use std::sync::LazyLock;

use rayon::prelude::*;
use solvebook_engine::course::{Conventions, Question, Set, Task};
use solvebook_engine::diagnostic::{Diagnostic, Report, Source, Text};
use solvebook_engine::expr::SymbolId;
use solvebook_engine::library::Library;
use solvebook_engine::quantity::{Unit, within};
use solvebook_engine::solve::{Setup, Solved, solve};
use solvebook_engine::yaml::{self, Fields};

static LIBRARY: LazyLock<Library> = LazyLock::new(|| Library::new(&[], &mut Report::default()));
static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let wanted = std::env::var("SOLVEBOOK_METHODS").ok();
    let is_wanted = |case: &Case| {
        let method = case.question.task.method.as_deref();
        wanted.as_ref().is_none_or(|names| names.split(',').any(|name| Some(name) == method))
    };
    examples().into_iter().chain(reference_problems()).filter(is_wanted).collect()
});

#[derive(Clone)]
struct Case {
    /// Where it is from, and how it has been changed.
    label: String,
    question: Question,
    conventions: Conventions,
}

struct Outcome {
    solved: Option<Solved>,
    diagnostics: Vec<Diagnostic>,
}

fn read_set(name: &str, text: String) -> Set {
    let report = &mut Report::default();
    Set::read(name, &yaml::load(&Source::new(name, text), report)[0], report)
}

fn examples() -> Vec<Case> {
    let report = &mut Report::default();
    let mut cases = Vec::new();
    for method in LIBRARY.methods(report) {
        for (place, node) in method.examples.iter().enumerate() {
            let mut question = read_set("example", format!("part_b:\n- method: {}\n", method.name)).part_b.remove(0);
            let task = Task::read(&mut Fields::new(node, "an example", report));
            question.task = Task { method: question.task.method.take(), ..task };
            let label = format!("{} example {}", method.name, place + 1);
            cases.push(Case { label, question, conventions: Conventions::default() });
        }
    }
    assert!(report.is_empty(), "{report:#?}");
    cases
}

/// Each part is a case of its own, unless it takes a value from another.
fn reference_problems() -> Vec<Case> {
    let mut paths: Vec<_> =
        std::fs::read_dir("../../tests/cases").unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let mut cases = Vec::new();
    for path in paths {
        let name = path.file_stem().unwrap().to_string_lossy();
        let set = read_set(&name, std::fs::read_to_string(&path).unwrap());
        for question in set.part_a.iter().chain(&set.part_b) {
            let parts =
                question.parts.iter().map(|part| (format!("/{}", part.id), question.task.with_part(&part.task)));
            let whole = question.parts.is_empty().then(|| (String::new(), question.task.clone()));
            for (part, task) in parts.chain(whole).filter(|(_, task)| task.is_calculation() && task.carried.is_empty())
            {
                let question =
                    Question { task: Task { expect: Vec::new(), ..task }, parts: Vec::new(), ..question.clone() };
                let label = format!("{name}/{}{part}", question.id);
                cases.push(Case { label, question, conventions: set.conventions.clone() });
            }
        }
    }
    cases
}

impl Case {
    fn solve(&self) -> Outcome {
        let mut report = Report::default();
        let solved =
            solve(&self.question, &Setup { library: &LIBRARY, conventions: &self.conventions }, &mut report).pop();
        Outcome { solved, diagnostics: report.iter().cloned().collect() }
    }

    fn is_example(&self) -> bool {
        self.label.contains(" example ")
    }

    fn changed(&self, how: impl AsRef<str>, change: impl FnOnce(&mut Task)) -> Self {
        let mut other = self.clone();
        change(&mut other.question.task);
        other.label = format!("{}, {}", self.label, how.as_ref());
        other
    }

    fn text(&self, value: impl Into<String>) -> Text {
        Text::new(value.into(), &self.question.task.span)
    }

    /// With other numbers for one given.
    fn with_value(&self, solved: &Solved, id: SymbolId, si: &[f64], unit: &Unit) -> Self {
        let numbers: Vec<String> = si.iter().map(|si| format!("{:e}", unit.number_of(*si))).collect();
        let (value, span) =
            (format!("{} {}", numbers.join(", "), unit.plain()), &solved.problem.given(id).unwrap().span);
        let shown = solved.problem.in_words(id, si[0]);
        self.changed(format!("{} = {shown}", solved.problem.name(id)), |task| {
            task.stated.iter_mut().find(|own| own.symbol.span == *span).unwrap().value.value = value;
        })
    }
}

impl Outcome {
    fn said(&self) -> String {
        self.diagnostics
            .iter()
            .map(|own| format!("{} {}", own.message, own.hints.join(" ")))
            .collect::<Vec<_>>()
            .join(" | ")
    }

    /// Whether it has a warning or an error that `before` had not.
    fn says_more_than(&self, before: &Self) -> bool {
        self.solved.is_none() || self.diagnostics.len() > before.diagnostics.len()
    }
}

/// The first of these symbols whose value is not what it was.
fn difference(before: &Solved, after: &Solved, ids: &[SymbolId]) -> Option<String> {
    ids.iter().find_map(|id| {
        let name = before.problem.name(*id);
        let same_symbol =
            if before.problem.is_user_symbol(*id) { after.problem.id_of(name).unwrap_or(*id) } else { *id };
        let (old, new) = (before.state.items(*id), after.state.items(same_symbol));
        let agrees =
            old.len() == new.len() && old.iter().zip(&new).all(|(a, b)| within(*a, *b, 1e-5) || (a - b).abs() < 1e-12);
        (!agrees).then(|| format!("`{name}` goes from {old:?} to {new:?}"))
    })
}

/// `faults` is given each case that solves, and returns what it finds wrong.
#[track_caller]
fn assert_of_every_case(faults: impl Fn(&Case, &Outcome, &Solved) -> Vec<String> + Sync) {
    let of_case = |case: &Case| {
        let outcome = case.solve();
        match &outcome.solved {
            Some(solved) => faults(case, &outcome, solved),
            None if !case.is_example() && case.question.task.find.is_empty() => Vec::new(),
            None => vec![format!("{} does not solve: {}", case.label, outcome.said())],
        }
    };
    let found: Vec<String> = CASES.par_iter().flat_map_iter(of_case).collect();
    assert!(!CASES.is_empty() && found.is_empty(), "{} faults:\n{}", found.len(), found.join("\n"));
}
