//! All that a student's sheet is told of a question. It has no field that could hold an answer.

use serde::Serialize;

use super::{Marks, QuestionValues};
use crate::labels;
use crate::prose::Prose;

#[derive(Clone, Serialize)]
pub struct StudentView {
    pub number: String,
    pub statement: Prose,
    /// The statement in two pieces: its words, and then the pictures and choices of an objective question.
    pub stem: Prose,
    pub choices: Prose,
    pub figures: Prose,
    pub marks: Option<Marks>,
    pub co: Option<String>,
    pub level: Option<String>,
    pub parts: Vec<StudentView>,
}

impl StudentView {
    pub fn of(question: &QuestionValues) -> Self {
        Self::within(question, question)
    }

    /// A part has its question's outcome and level, unless it has its own.
    fn within(values: &QuestionValues, whole: &QuestionValues) -> Self {
        Self {
            number: values.number.clone(),
            statement: values.statement.clone(),
            stem: values.stem(),
            choices: values.after_stem(),
            figures: values.figures.clone(),
            marks: values.marks.clone(),
            co: values.co.as_deref().or(whole.co.as_deref()).map(labels::outcome),
            level: values.level.as_deref().or(whole.level.as_deref()).map(level_as_printed),
            parts: values.parts.iter().map(|part| Self::within(part, whole)).collect(),
        }
    }
}

/// `L3`, or `K3` where the author typed it so.
fn level_as_printed(typed: &str) -> String {
    let level = labels::level(typed);
    if typed.trim().starts_with(['K', 'k']) { level.replacen('L', "K", 1) } else { level }
}
