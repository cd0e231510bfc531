//! What stands at the top of a paper, an assignment or a plan.

use serde::Serialize;
use solvebook_engine::course::{Course, Entry};
use solvebook_engine::diagnostic::fold_name;
use solvebook_engine::yaml::Fields;

use crate::cover::{CourseValues, title_from};
use crate::fields::title_line;
use crate::labels;
use crate::prose::{Prose, Reader};
use crate::single_line;

/// Its fields stand at the top level of a template's variables.
#[derive(Clone, Serialize)]
pub struct Heading {
    /// The course's settings, but for those that the document gives itself.
    pub course: CourseValues,
    pub title: Prose,
    /// `Fifth Semester`
    pub semester: Option<String>,
    /// `ME 602 — Machine Design II`
    pub code_and_subject: Prose,
    /// `B.E. Mechanical Engineering, Fifth Semester`
    pub programme_and_semester: Prose,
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
            .is_some_and(|(stated, usual)| fold_name(stated) != fold_name(usual))
        {
            values.code = None;
        }
        let mut reader = Reader::new(&course.files, fields.report);
        values.title = subject.as_ref().map(|text| reader.title(text)).or(values.title);
        values.semester = semester.as_ref().map(|text| reader.title(text)).or(values.semester);
        let replaceable = [
            ("institution", &mut values.institution),
            ("department", &mut values.department),
            ("programme", &mut values.programme),
            ("code", &mut values.code),
        ];
        for (key, value) in replaceable {
            *value = title_line(fields, key, course).or(value.take());
        }
        values.word_reference = fields.text("word_reference").or(values.word_reference);
        let semester = semester.as_deref().or(course.settings.semester.as_deref()).map(labels::semester);
        let semester_words = semester.as_deref().map(Prose::literal);
        Self {
            code_and_subject: single_line::join(values.code.iter().chain(&values.title), " — "),
            programme_and_semester: single_line::join(values.programme.iter().chain(&semester_words), ", "),
            course: values,
            title: title_line(fields, "title", course).unwrap_or_else(|| Prose::literal(&title_from(&entry.name))),
            semester,
            subject: subject.map(|text| text.value),
        }
    }
}
