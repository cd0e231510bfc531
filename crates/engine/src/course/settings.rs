//! `solvebook.yaml`: what every document of a course shares.

use super::{Conventions, PageSettings};
use crate::diagnostic::{Report, Text};
use crate::yaml::{Fields, Node};

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub institution: Option<Text>,
    pub address: Option<Text>,
    pub department: Option<Text>,
    pub programme: Option<Text>,
    pub semester: Option<Text>,
    pub year: Option<Text>,
    pub code: Option<Text>,
    pub title: Option<Text>,
    pub authors: Vec<Text>,
    /// The path of an image.
    pub logo: Option<Text>,
    /// The path of the Word file whose styles and letterhead Word files take.
    pub word_reference: Option<Text>,
    /// What `build` writes when it is given no `--format`.
    pub formats: Vec<Text>,
    pub conventions: Conventions,
    pub page: PageSettings,
    /// Read by the job that binds the book.
    pub book: Option<Node>,
    /// Read by the jobs that make the site and the exports.
    pub publish: Option<Node>,
}

impl Settings {
    pub fn read(node: &Node, report: &mut Report) -> Self {
        let mut fields = Fields::new(node, "the course's settings", report);
        let settings = Self {
            institution: fields.text("institution"),
            address: fields.node("address").and_then(|node| node.joined(fields.report)),
            department: fields.text("department"),
            programme: fields.text("programme"),
            semester: fields.text("semester"),
            year: fields.text("year"),
            code: fields.text("code"),
            title: fields.text("title"),
            authors: fields.texts("authors"),
            logo: fields.text("logo"),
            word_reference: fields.text("word_reference"),
            formats: fields.texts("formats"),
            conventions: Conventions::read(&mut fields),
            page: PageSettings::read(&mut fields),
            book: fields.node("book").cloned(),
            publish: fields.node("publish").cloned(),
        };
        fields.finish();
        settings
    }
}
