//! A question of a quiz, with its statement and solution written as HTML.

use solvebook_documents::bank::{ItemKind, QuizItem};
use solvebook_engine::diagnostic::Report;

use super::html::QuizHtml;
use crate::Renderer;
use crate::pictures::Attachment;

pub struct WrittenItem {
    /// The first words of the statement.
    pub summary: String,
    pub statement: QuizHtml,
    /// The worked solution, or the model answer.
    pub solution: QuizHtml,
    pub marks: f64,
    pub tags: Vec<String>,
    pub kind: ItemKind<QuizHtml>,
}

impl WrittenItem {
    pub fn attachments(&self) -> impl Iterator<Item = &Attachment> {
        let offered: Vec<&QuizHtml> = match &self.kind {
            ItemKind::Choice(choices) => choices.choices.iter().map(|choice| &choice.content).collect(),
            ItemKind::Matching(matching) => matching.items.iter().map(|(item, _)| item).collect(),
            ItemKind::Essay { .. } | ItemKind::Blanks(_) => Vec::new(),
        };
        [&self.statement, &self.solution].into_iter().chain(offered).flat_map(|html| &html.attachments)
    }

    pub fn new(item: QuizItem, renderer: &Renderer, report: &mut Report) -> Self {
        let statement = QuizHtml::fill("lms/question.html", &item.question, renderer, report);
        let solution = QuizHtml::fill("lms/solution.html", &item.question, renderer, report);
        let kind = item.kind.map(|content| QuizHtml::of_line(&content, report));
        Self { summary: item.summary, statement, solution, marks: item.marks, tags: item.tags, kind }
    }
}
