//! What stands at the top of a paper, an assignment or a plan.

use serde::Serialize;
use solvebook_engine::course::{Course, Entry};
use solvebook_engine::diagnostic::{Text, fold_name};
use solvebook_engine::yaml::Fields;

use crate::cover::{CourseValues, title_from};
use crate::prose::{Prose, Reader};
use crate::question::line;
use crate::selection::labels;

/// Its fields stand at the top level of a template's variables.
#[derive(Clone, Serialize)]
pub struct Heading {
    /// The course's settings, but for those that the document gives itself.
    pub course: CourseValues,
    pub title: Prose,
    /// `Fifth Semester`
    pub semester: Option<String>,
    #[serde(skip)]
    pub subject: Option<String>,
}

impl Heading {
    pub fn read(fields: &mut Fields, entry: &Entry, course: &Course) -> Self {
        fields.node("kind");
        let mut values = CourseValues::new(course, fields.report);
        let (subject, semester) = (fields.text("subject"), fields.text("semester"));
        // Another subject has another code.
        if subject
            .as_deref()
            .zip(course.settings.title.as_deref())
            .is_some_and(|(own, usual)| fold_name(own) != fold_name(usual))
        {
            values.code = None;
        }
        let mut reader = Reader::new(&course.files, fields.report);
        values.title = subject.as_ref().map(|text| reader.title(text)).or(values.title);
        values.semester = semester.as_ref().map(|text| reader.title(text)).or(values.semester);
        let own = [
            ("institution", &mut values.institution),
            ("department", &mut values.department),
            ("programme", &mut values.programme),
            ("code", &mut values.code),
        ];
        for (key, value) in own {
            *value = words(fields, key, course).or(value.take());
        }
        Self {
            course: values,
            title: words(fields, "title", course).unwrap_or_else(|| Prose::literal(&title_from(&entry.name))),
            semester: semester.as_deref().or(course.settings.semester.as_deref()).map(labels::semester),
            subject: subject.map(|text| text.value),
        }
    }
}

/// A line in which nothing but maths is markup.
pub fn words(fields: &mut Fields, key: &'static str, course: &Course) -> Option<Prose> {
    let text = fields.node(key)?.joined(fields.report)?;
    Some(Reader::new(&course.files, fields.report).title(&text))
}

/// A list of lines of Markdown.
pub fn lines(fields: &mut Fields, key: &'static str, course: &Course) -> Vec<Prose> {
    let texts = fields.texts(key);
    let mut reader = Reader::new(&course.files, fields.report);
    texts.iter().map(|text: &Text| line(reader.inlines(text, &text.span))).collect()
}
