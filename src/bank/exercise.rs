//! A question with its solution and its blanks.

use solvebook_documents::working::{Datum, unstated};
use solvebook_engine::course::Question;
use solvebook_engine::solve::{Setup, Solved, solve};

use super::blank::{Blank, blanks};
use crate::document::{Composer, QuestionValues};

pub struct Exercise {
    pub question: QuestionValues,
    pub blanks: Vec<Blank>,
}

impl Exercise {
    /// With the numbers that its set gives it.
    pub fn as_stated(question: &Question, tolerance: f64, composer: &mut Composer) -> Self {
        let setup = Setup { library: composer.job.library, conventions: &composer.conventions };
        let solved = solve(question, &setup, composer.report);
        Self::new(composer.solved_question(question, &solved, None), question, &solved, tolerance, composer)
    }

    /// `tolerance` holds unless the problem has its own.
    pub fn new(
        mut values: QuestionValues,
        question: &Question,
        solved: &[Solved],
        tolerance: f64,
        composer: &mut Composer,
    ) -> Self {
        let data = unstated(question, solved);
        add_data(&mut values, data.iter().filter(|datum| datum.source.is_none()), question, composer);
        for part in &mut values.parts {
            let id = Some(part.id.clone());
            add_data(part, data.iter().filter(|datum| datum.source == id), question, composer);
        }
        let of_part = |solved: &Solved| {
            let is_own = |id: &String| solved.part.as_ref() == Some(id);
            let part = values.parts.iter().find(|part| is_own(&part.id)).unwrap_or(&values);
            let mut tasks = question.parts.iter().filter(|part| is_own(&part.id)).chain([question]);
            let tolerance =
                if tasks.any(|each| each.task.tolerance.is_some()) { solved.problem.tolerance } else { tolerance };
            let marks = part.marks.as_ref().map(|marks| marks.value);
            part.solution.as_ref().map(|solution| blanks(solved, solution, marks, tolerance)).unwrap_or_default()
        };
        Self { blanks: solved.iter().flat_map(of_part).collect(), question: values }
    }
}

/// A student who has not seen the solution needs the givens that the statement leaves out.
fn add_data<'a>(
    values: &mut QuestionValues,
    data: impl Iterator<Item = &'a Datum>,
    question: &Question,
    composer: &mut Composer,
) {
    let data: Vec<String> = data.map(|datum| format!("{} ${}$", datum.name, datum.math)).collect();
    if !data.is_empty() {
        let sentence = composer.reader().blocks(&format!("Data: {}.", data.join("; ")), &question.span);
        values.statement = [values.statement.blocks(), &sentence].concat().into();
    }
}
