//! Quizzes for learning management systems.
//!
//! Their XML is written as text. It is nearly all fixed, with a few values that go through `escape`, and an XML
//! library would pass on the control characters that XML forbids.

mod boxes;
mod html;
mod item;
mod moodle;
mod moodle_objective;
mod moodle_xml;
mod qti;
mod qti_response;

use item::WrittenItem;
use solvebook_documents::bank;
use solvebook_engine::diagnostic::{Diagnostic, Report};

use crate::{Artifact, Format, Renderer};

type Quiz = bank::Quiz<WrittenItem>;
type Pool = bank::Pool<WrittenItem>;

/// A quiz whose questions have been written as HTML, which every format of quiz holds.
pub struct WrittenQuiz(Quiz);

impl Renderer<'_> {
    pub fn write_quiz(&self, quiz: bank::Quiz, report: &mut Report) -> WrittenQuiz {
        WrittenQuiz(quiz.map(|item| WrittenItem::new(item, self, report)))
    }

    /// One file in each format of quiz among `formats`, unless there is no question, or the report has errors.
    pub fn export(
        &self,
        stem: &str,
        quizzes: &[WrittenQuiz],
        formats: &[Format],
        report: &mut Report,
    ) -> Vec<Artifact> {
        let mut artifacts = Vec::new();
        let quizzes: Vec<&Quiz> = quizzes.iter().map(|quiz| &quiz.0).filter(|quiz| !quiz.pools.is_empty()).collect();
        if quizzes.is_empty() || report.has_errors() {
            return artifacts;
        }
        if formats.contains(&Format::Moodle) {
            artifacts.push(Artifact::new(format!("{stem}.xml"), moodle::write(&quizzes)));
        }
        if formats.contains(&Format::Qti) {
            let package = qti::write(&quizzes)
                .map_err(|error| Diagnostic::unplaced(format!("`{stem}.zip` cannot be made: {error}.")));
            artifacts.extend(report.keep(package).map(|bytes| Artifact::new(format!("{stem}.zip"), bytes)));
        }
        artifacts
    }
}
