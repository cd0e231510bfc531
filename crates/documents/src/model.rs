//! Every kind of document, for the writers that take them all.

use serde::Serialize;

use crate::Document;
use crate::assignment::{AssignmentModel, ClassAnswers, Key, Sheets};
use crate::book::Book;
use crate::cover::CourseValues;
use crate::lessons::Plan;
use crate::notes::Notes;
use crate::paper::{AnswerKey, PaperModel, QuestionPaper, Scheme};

pub type AnyDocument = Document<dyn AsModel>;

#[derive(Clone, Copy, Serialize)]
#[serde(untagged)]
pub enum Model<'a> {
    Notes(&'a Notes),
    Book(&'a Book),
    Paper(&'a QuestionPaper),
    Key(&'a AnswerKey),
    /// A key without its working.
    FinalAnswers(&'a AnswerKey),
    Scheme(&'a Scheme),
    Assignment(&'a Sheets),
    AssignmentKey(&'a Key),
    ClassAnswers(&'a ClassAnswers),
    Lessons(&'a Plan),
}

impl<'a> Model<'a> {
    /// The course's settings, but for those that the document gives itself.
    pub fn course(self) -> &'a CourseValues {
        match self {
            Self::Notes(notes) => &notes.course,
            Self::Book(book) => &book.course,
            Self::Paper(paper) => &paper.header.header.heading.course,
            Self::Key(key) | Self::FinalAnswers(key) => &key.header.header.heading.course,
            Self::Scheme(scheme) => &scheme.header.header.heading.course,
            Self::Assignment(sheets) => &sheets.header.heading.course,
            Self::AssignmentKey(key) => &key.header.heading.course,
            Self::ClassAnswers(answers) => &answers.header.heading.course,
            Self::Lessons(plan) => &plan.heading.course,
        }
    }
}

pub trait AsModel: 'static {
    fn as_model(&self) -> Model<'_>;
}

impl AsModel for Notes {
    fn as_model(&self) -> Model<'_> {
        Model::Notes(self)
    }
}

impl AsModel for Book {
    fn as_model(&self) -> Model<'_> {
        Model::Book(self)
    }
}

impl AsModel for Plan {
    fn as_model(&self) -> Model<'_> {
        Model::Lessons(self)
    }
}

impl AsModel for PaperModel {
    fn as_model(&self) -> Model<'_> {
        match self {
            Self::Paper(paper) => Model::Paper(paper),
            Self::Key(key) => Model::Key(key),
            Self::FinalAnswers(key) => Model::FinalAnswers(key),
            Self::Scheme(scheme) => Model::Scheme(scheme),
        }
    }
}

impl AsModel for AssignmentModel {
    fn as_model(&self) -> Model<'_> {
        match self {
            Self::Sheets(sheets) => Model::Assignment(sheets),
            Self::Key(key) => Model::AssignmentKey(key),
            Self::ClassAnswers(answers) => Model::ClassAnswers(answers),
        }
    }
}
