//! A paper and its key, as templates see them.

use std::sync::Arc;

use serde::Serialize;

use super::board::{Band, InstructionsLayout, StyledText};
use super::header::PaperHeader;
use super::tally::Tally;
use crate::answer_grid::AnswerGrid;
use crate::footer::Footer;
use crate::key::AnsweredQuestion;
use crate::prose::Prose;

/// What a paper and its key both say.
#[derive(Clone, Serialize)]
pub struct VersionHeader {
    #[serde(flatten)]
    pub header: Arc<PaperHeader>,
    /// `A`, where there are several.
    pub version: Option<String>,
    /// `Model Examination (Set A)`
    pub title_and_set: Prose,
    /// The same, with the session.
    pub full_title: Prose,
    pub total: String,
    /// The rule of choice, what is permitted and the author's instructions, in the board's order.
    pub notes: Vec<Prose>,
}

#[derive(Serialize)]
pub struct QuestionPaper {
    #[serde(flatten)]
    pub header: VersionHeader,
    /// The top of the first page.
    pub bands: Vec<Band>,
    pub notes_label: String,
    pub notes_layout: InstructionsLayout,
    pub table: QuestionTable,
    pub sections: Vec<SectionValues<PrintedQuestion>>,
    /// With none, a short rule closes the paper.
    pub ending: Prose,
    /// Of each page but the first.
    pub page_head: Prose,
    pub footer: Footer,
    /// Whether a page's head or foot says something that the body does not, which a format with no pages must keep.
    pub needs_margins: bool,
    /// Always `None`. A course's template may ask for it.
    pub tally: Option<Tally>,
}

/// How the questions are set out.
#[derive(Serialize)]
pub struct QuestionTable {
    pub is_ruled: bool,
    pub number_head: String,
    pub question_head: String,
    pub marks_head: String,
    /// Of the columns after the marks.
    pub column_heads: Vec<String>,
    /// What stands between alternatives.
    pub alternative: StyledText,
}

#[derive(Serialize)]
pub struct AnswerKey {
    #[serde(flatten)]
    pub header: VersionHeader,
    /// `Answer key`
    pub key_title: String,
    /// `Maximum marks: 100`
    pub maximum: String,
    /// Whether it is a table of four columns, and has no margin for the marks.
    pub is_table: bool,
    pub table_heads: [String; 4],
    pub examiners_title: String,
    pub examiners: Vec<Prose>,
    pub grid: Option<AnswerGrid>,
    pub sections: Vec<SectionValues<AnsweredQuestion>>,
    pub tally: Tally,
    pub footer: Footer,
    pub words: KeyWords,
}

#[derive(Serialize)]
pub struct KeyWords {
    pub marks: &'static str,
    pub final_answers: &'static str,
    pub question: &'static str,
    pub answers: &'static str,
    pub assumed: &'static str,
}

pub const KEY_WORDS: KeyWords = KeyWords {
    marks: "Marks",
    final_answers: "Final answers",
    question: "Question",
    answers: "Answers",
    assumed: "Assumed:",
};

#[derive(Serialize)]
pub struct SectionValues<Q> {
    #[serde(flatten)]
    pub head: SectionHead,
    pub questions: Vec<Q>,
}

#[derive(Clone, Serialize)]
pub struct SectionHead {
    pub title: Option<Prose>,
    /// `(5 × 13 = 65 marks)`
    pub after_title: Prose,
    pub title_in_capitals: bool,
    /// Where the whole section is one numbered question.
    pub number: Option<usize>,
    /// That number as the board prints it: `1.`
    pub label: String,
    pub instruction: Option<Prose>,
    pub arithmetic: String,
    pub total: String,
    /// `10 marks`
    pub total_words: String,
    /// Whether marks stand beside each question: it is in a ruled table, or its heading does not say enough.
    pub shows_marks: bool,
    pub has_alternatives: bool,
    /// Whether any of its questions has letters.
    pub has_letters: bool,
}

/// What a candidate answers as a whole: a question, or one side of an OR.
#[derive(Serialize)]
pub struct PrintedQuestion {
    /// The module that it opens.
    pub module: Option<usize>,
    pub module_heading: Prose,
    /// Whether an OR stands before it.
    pub is_alternative: bool,
    pub has_letters: bool,
    pub rows: Vec<QuestionRow>,
}

/// A line of the paper's table: a question, the stem of one, or a part.
#[derive(Serialize)]
pub struct QuestionRow {
    /// Each label is empty where the row above has printed it.
    pub number: String,
    pub letter: String,
    pub part: String,
    /// A problem's own part, where the problem itself is a part.
    pub subpart: String,
    pub statement: Prose,
    pub figures: Prose,
    pub marks: Option<String>,
    pub co: Option<String>,
    pub level: Option<String>,
    /// What stands under each of the table's `column_heads`.
    pub cells: Vec<String>,
}
