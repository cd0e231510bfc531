//! A question of a quiz, with its statement and solution written as HTML.

use solvebook_documents::bank::{ItemKind, QuizItem};
use solvebook_engine::diagnostic::Report;

use super::html::QuizHtml;
use crate::Renderer;

pub struct WrittenItem {
    /// The first words of the statement.
    pub summary: String,
    pub statement: QuizHtml,
    /// The worked solution, or the model answer.
    pub solution: QuizHtml,
    pub marks: f64,
    pub tags: Vec<String>,
    pub kind: ItemKind,
}

impl WrittenItem {
    pub fn new(item: QuizItem, renderer: &Renderer, report: &mut Report) -> Self {
        let statement = QuizHtml::fill("lms/question.html", &item.question, renderer, report);
        let solution = QuizHtml::fill("lms/solution.html", &item.question, renderer, report);
        Self { summary: item.summary, statement, solution, marks: item.marks, tags: item.tags, kind: item.kind }
    }
}
