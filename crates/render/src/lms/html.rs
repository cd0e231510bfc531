//! The HTML of a quiz. An LMS strips style sheets and SVG, so neither is used.

use std::sync::Arc;

use serde::Serialize;
use solvebook_documents::prose::Prose;
use solvebook_documents::question::QuestionValues;
use solvebook_engine::diagnostic::Report;

use super::{moodle, qti};
use crate::Renderer;
use crate::html::{HtmlWriter, Notation, Styling};
use crate::pictures::{Attachment, Attachments, PictureStore};
use crate::template::blank_lines;

/// A filled template of `lms/`. Its two forms differ only in the addresses of their pictures.
#[derive(Default)]
pub struct QuizHtml {
    moodle: String,
    /// `None` where it would be the same.
    qti: Option<String>,
    pub attachments: Vec<Attachment>,
}

#[derive(Serialize)]
struct Variables<'a> {
    question: &'a QuestionValues,
    /// Set here, since a template's own `set` would not reach the macros that it imports.
    maths: &'static str,
}

impl QuizHtml {
    pub fn fill(template: &str, question: &QuestionValues, renderer: &Renderer, report: &mut Report) -> Self {
        let attachments = Arc::new(Attachments::default());
        let mut fill = |folder| {
            let store = PictureStore::Attached { folder, attachments: attachments.clone() };
            renderer.fill(template, &Variables { question, maths: "tex" }, store, report)
        };
        let Some(for_moodle) = fill(moodle::PICTURE_FOLDER) else { return Self::default() };
        let for_qti = if for_moodle.images.is_empty() { None } else { fill(qti::PICTURE_FOLDER) };
        Self {
            moodle: blank_lines::remove_from_html(&for_moodle.text),
            qti: for_qti.map(|filled| blank_lines::remove_from_html(&filled.text)),
            attachments: attachments.take(report),
        }
    }

    /// A choice or an item to match, with its pictures.
    pub fn of_line(prose: &Prose, report: &mut Report) -> Self {
        let attachments = Arc::new(Attachments::default());
        let [moodle, qti] = [moodle::PICTURE_FOLDER, qti::PICTURE_FOLDER].map(|folder| {
            let store = PictureStore::Attached { folder, attachments: attachments.clone() };
            let write_picture = &mut |image: &_, description: &str| store.element(image, description);
            HtmlWriter { notation: Notation::Tex, styling: Styling::Inline, width: f32::INFINITY, write_picture }
                .bare(prose.blocks())
        });
        Self { moodle, qti: Some(qti), attachments: attachments.take(report) }
    }

    pub fn for_moodle(&self) -> &str {
        &self.moodle
    }

    pub fn for_qti(&self) -> &str {
        self.qti.as_deref().unwrap_or(&self.moodle)
    }
}

/// A label or a prompt, with no `<p>`. A picture in it is replaced by its description.
pub fn line(prose: &Prose) -> String {
    let write_picture = &mut |_: &_, description: &str| crate::html::escape(description);
    HtmlWriter { notation: Notation::Tex, styling: Styling::Inline, width: f32::INFINITY, write_picture }
        .bare(prose.blocks())
}
