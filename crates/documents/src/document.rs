//! A finished document, ready to be printed in any format.

use std::sync::Arc;

use serde::Serialize;
use solvebook_engine::diagnostic::Span;

use crate::{assignment, book, lessons, notes, paper};

pub struct Document {
    /// Its path in the output folder, with no extension: `md2/module-1`.
    pub stem: String,
    /// A place in each file that its words come from, besides those that the whole course shares.
    pub sources: Arc<[Span]>,
    pub model: Model,
}

/// All that a document says. Its fields are its template's variables.
#[derive(Serialize)]
#[serde(untagged)]
pub enum Model {
    Notes(Box<notes::Notes>),
    Book(Box<book::Book>),
    Paper(Box<paper::QuestionPaper>),
    Key(Arc<paper::AnswerKey>),
    /// A key without its working.
    FinalAnswers(Arc<paper::AnswerKey>),
    Assignment(assignment::Sheets),
    AssignmentKey(assignment::Key),
    ClassAnswers(assignment::ClassAnswers),
    Lessons(Box<lessons::Plan>),
}
