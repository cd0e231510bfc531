//! A question as an LMS holds it: either an essay, or a statement with boxes that a machine marks.

use serde::Serialize;
use solvebook_documents::bank::{Blank, QuizItem};
use solvebook_documents::question::QuestionValues;
use solvebook_engine::diagnostic::Report;

use super::entry::Entry;
use super::rich::Rich;
use crate::Renderer;

pub struct Item {
    /// The first words of the statement.
    pub summary: String,
    pub stem: Rich,
    /// The worked solution, or the model answer.
    pub solution: Rich,
    pub marks: f64,
    pub tags: Vec<String>,
    /// An essay has none.
    pub entries: Vec<Entry>,
}

#[derive(Serialize)]
struct Values<'a> {
    question: &'a QuestionValues,
    /// Set here, since a template's own `set` would not reach the macros that it imports.
    maths: &'static str,
}

impl Item {
    pub fn new(item: QuizItem, renderer: &Renderer, report: &mut Report) -> Self {
        let question = &item.question;
        let mut fill = |template| Rich::fill(template, &Values { question, maths: "tex" }, renderer, report);
        let (stem, solution) = (fill("lms/question.html"), fill("lms/solution.html"));
        let entry = |blank: &Blank| {
            let index = question.parts.iter().position(|part| part.id == blank.part);
            Entry::new(blank, index.map(|index| (index + 1, &*question.parts[index].number)))
        };
        let entries = item.blanks.iter().map(entry).collect();
        Self { summary: item.summary, stem, solution, marks: item.marks, tags: item.tags, entries }
    }

    /// The statement, with what `box_for` gives for each entry after that entry's part.
    pub fn stem_with(&self, html: &str, box_for: impl Fn(&Entry) -> Option<String>) -> String {
        let mut html = html.to_owned();
        for entry in &self.entries {
            let at = html.find(&format!("<!--boxes {}-->", entry.part)).unwrap_or(html.len());
            html.insert_str(at, &box_for(entry).unwrap_or_default());
        }
        let mut pieces = html.split("<!--boxes ");
        let first = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(first, |all, piece| all + piece.split_once("-->").map_or(piece, |(_, rest)| rest))
    }
}
