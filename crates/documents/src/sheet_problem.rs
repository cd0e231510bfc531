//! A problem as an assignment or a tutorial sets it: with no working, and perhaps its final answers.

use serde::Serialize;

use crate::key::FinalAnswers;
use crate::question::{PreparedQuestion, StudentView};

#[derive(Serialize)]
pub struct SheetProblem {
    #[serde(flatten)]
    pub question: StudentView,
    /// A problem that has parts shows only theirs.
    pub shows_marks: bool,
    pub results: Vec<FinalAnswers>,
}

/// The words round the final answers: "Answers: d = 6 mm (taking C = 8)."
#[derive(Serialize)]
pub struct AnswerWords {
    pub answers: &'static str,
    pub taking: &'static str,
}

pub const ANSWER_WORDS: AnswerWords = AnswerWords { answers: "Answers:", taking: "taking" };

impl SheetProblem {
    pub fn new(number: usize, prepared: &PreparedQuestion, results: Vec<FinalAnswers>) -> Self {
        let question = StudentView { number: format!("{number}."), ..prepared.student_view() };
        Self { shows_marks: question.parts.is_empty(), question, results }
    }
}
