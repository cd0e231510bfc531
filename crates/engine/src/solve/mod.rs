//! The solver: a problem's text is bound to its method, planned and worked, and the outcome judged.

mod bind;
mod catalogue;
mod judge;
mod plan;
mod problem;
mod roots;
mod sentence;
mod solved;
mod state;

use std::sync::Arc;

pub use bind::check_conventions;
use bind::{Binding, Surroundings};
pub use catalogue::{CatalogueTrials, TrialRow};
pub use judge::is_acceptance;
pub use problem::{AdoptionRule, Given, Origin, Problem, RenamedSymbol};
pub use roots::{Link, Monomial, Polynomial, RootProblem, TrialRatios, real_roots};
pub use sentence::{Sentence, SlotValue};
pub use solved::{Check, ConditionOutcome, Solved, Value};
pub use state::{ActiveRelation, Adoption, BlockEquation, FoundBy, LawId, State, Step};

use crate::course::{Conventions, Question, QuestionKind, Task};
use crate::diagnostic::{Diagnostic, Report, Span, join_words};
use crate::expr::SymbolSet;
use crate::library::{Edition, Library};

/// What every problem of a set shares.
#[derive(Clone, Copy)]
pub struct Setup<'a> {
    pub library: &'a Library,
    /// The course's, overlaid with the set's. They apply to the problems that they fit.
    pub conventions: &'a Conventions,
}

/// One solution for the problem, or one for each of its parts that calculates. Those with errors are left out.
pub fn solve(question: &Question, setup: &Setup, report: &mut Report) -> Vec<Solved> {
    let tasks = calculations(question, report);
    let mut solutions: Vec<Solved> = Vec::new();
    let mut unmatched: Vec<Vec<Diagnostic>> = Vec::new();
    let mut own = Report::default();
    for (part, task) in &tasks {
        let around = Surroundings {
            setup,
            question,
            is_part: part.is_some(),
            earlier: &solutions,
            contrary: None,
            user_names: SymbolSet::default(),
        };
        let id = part.map_or_else(|| question.id.clone(), |part| format!("{}/{}", question.id, part.id));
        let mut attempt = best_attempt(task, &around, &id);
        if let Some(solved) = &attempt.solved {
            let unexpecting = || Task { expect: Vec::new(), ..(**task).clone() };
            let as_users =
                |user_names| self::attempt(&unexpecting(), &Surroundings { user_names, ..around }, &id, true).solved;
            bind::warn_of_shared_names(solved, task, &as_users, &mut attempt.report);
            let unasked =
                |find| self::attempt(&Task { find, expect: Vec::new(), ..(**task).clone() }, &around, &id, true);
            judge::warn_of_steering(solved, &task.find, &|find| unasked(find).solved, &mut attempt.report);
        }
        own.absorb(attempt.report);
        unmatched.push(attempt.unmatched);
        solutions.extend(attempt.solved.map(|solved| Solved { part: part.map(|part| part.id.clone()), ..solved }));
    }
    // What a problem passes down to its parts need only mean something to one of them.
    let in_every_part =
        |fault: &&Diagnostic| unmatched.iter().all(|part| part.iter().any(|own| own.span == fault.span));
    let misnamed: Vec<&Diagnostic> = unmatched.first().into_iter().flatten().filter(in_every_part).collect();
    if !misnamed.is_empty() {
        misnamed.into_iter().for_each(|fault| report.push(fault.clone()));
        return Vec::new();
    }
    if !own.has_errors() {
        judge::warn_of_unused(&solutions, &mut own);
    }
    report.absorb(own);
    solutions
}

fn calculations<'q>(
    question: &'q Question,
    report: &mut Report,
) -> Vec<(Option<&'q Question>, std::borrow::Cow<'q, Task>)> {
    use std::borrow::Cow;
    let mut tasks: Vec<_> = match question.kind() {
        QuestionKind::Written => Vec::new(),
        QuestionKind::Worked => vec![(None, Cow::Borrowed(&question.task))],
        QuestionKind::InParts => (question.parts.iter())
            .filter(|part| question.kind_of_part(part) == QuestionKind::Worked)
            .map(|part| (Some(part), Cow::Owned(question.task.with_part(&part.task))))
            .collect(),
    };
    tasks.retain(|(_, task)| {
        let asked: Option<&Span> =
            task.find.first().map(|name| &name.span).or(task.stated.first().map(|given| &given.symbol.span));
        if let Some(span) = asked.filter(|_| !task.is_calculation()) {
            let error = Diagnostic::error(span, "This problem does not say how it is to be solved.");
            report.push(
                error.hint("Add `method:` (`solvebook methods` lists them), or write its equations under `steps:`."),
            );
        }
        task.is_calculation()
    });
    tasks
}

struct Attempt {
    solved: Option<Solved>,
    report: Report,
    unmatched: Vec<Diagnostic>,
    was_bound: bool,
    hid_extras: bool,
}

/// The first edition tried the problem's own meaning for the name of an extra, and then the method's.
fn best_attempt(task: &Task, around: &Surroundings, id: &str) -> Attempt {
    let first = attempt(task, around, id, true);
    if around.setup.library.edition == Edition::Current || first.solved.is_some() || !first.hid_extras {
        return first;
    }
    Some(attempt(task, around, id, false)).filter(|second| second.was_bound).unwrap_or(first)
}

fn attempt(task: &Task, around: &Surroundings, id: &str, hide_extras: bool) -> Attempt {
    let mut report = Report::default();
    let Binding { problem, unmatched, hid_extras } = bind::bind(task, around, hide_extras, &mut report);
    let doubts = problem.as_ref().map(|problem| problem.doubts.clone()).unwrap_or_default();
    let problem = problem.filter(|_| !report.has_errors());
    let was_bound = problem.is_some();
    let borrowed: Vec<String> =
        problem.iter().flat_map(|problem| problem.borrowed.iter().map(|id| problem.describe(id))).collect();
    let solved = problem.and_then(|mut problem| {
        let (state, trials) = catalogue::work(&problem, &mut report)?;
        problem.suit_units(&state.values);
        problem.name_limits(&state);
        judge::judge(id, Arc::new(problem), state, trials, &mut report)
    });
    if solved.is_none() && !borrowed.is_empty() {
        let names = join_words(&borrowed, "and");
        report.hint_at_last_error(format!(
            "The steps use the method's {names}. For something else, choose another name."
        ));
    }
    if around.contrary.is_none() {
        let otherwise =
            |doubt| attempt(task, &Surroundings { contrary: Some(doubt), ..*around }, id, hide_extras).solved;
        bind::warn_of_doubts(&doubts, solved.as_ref(), &otherwise, &mut report);
        solved.iter().for_each(|solved| bind::warn_of_cold_results(solved, &mut report));
    }
    Attempt { solved: solved.filter(|_| !report.has_errors()), report, unmatched, was_bound, hid_extras }
}
