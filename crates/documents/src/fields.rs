//! Keys that papers, assignments and lesson plans read alike.

use solvebook_engine::course::{Course, MOST_MARKS, are_marks};
use solvebook_engine::diagnostic::{Diagnostic, Text};
use solvebook_engine::variant::DEFAULT_SEED;
use solvebook_engine::yaml::Fields;

use crate::Context;
use crate::prose::{Prose, Reader, line};

pub fn whole_number(fields: &mut Fields, key: &'static str, allowed: std::ops::RangeInclusive<usize>) -> Option<usize> {
    let text = fields.text(key)?;
    let number = text.trim().parse().ok().filter(|number| allowed.contains(number));
    let (least, most) = allowed.into_inner();
    let error = || Diagnostic::error(&text.span, format!("`{key}` takes a whole number from {least} to {most}."));
    fields.report.keep(number.ok_or_else(|| error().hint(format!("For example, `{key}: {}`.", least + 1))))
}

/// The file's seed wins over `--seed`, so that a paper which has been printed keeps its key.
pub fn seed(fields: &mut Fields, context: &Context) -> u64 {
    let read = |text: Text| {
        let error = || Diagnostic::error(&text.span, "A seed is a whole number.").hint("For example, `seed: 7`.");
        text.trim().parse().map_err(|_| error())
    };
    let stated = fields.text("seed").and_then(|text| fields.report.keep(read(text)));
    stated.or(context.seed).unwrap_or(DEFAULT_SEED)
}

pub fn marks(fields: &mut Fields) -> Option<f64> {
    let marks = fields.number("marks")?;
    let error = || Diagnostic::error(&fields.span.narrow("marks"), format!("A question cannot carry {marks} marks."));
    let checked = if are_marks(marks) {
        Ok(marks)
    } else {
        Err(error().hint(format!("Marks go in halves, from ½ to {MOST_MARKS}.")))
    };
    fields.report.keep(checked)
}

/// A line in which nothing but maths is markup.
pub fn title_line(fields: &mut Fields, key: &'static str, course: &Course) -> Option<Prose> {
    let text = fields.node(key)?.joined(fields.report)?;
    Some(Reader::new(&course.files, fields.report).title(&text))
}

/// A list of lines of Markdown.
pub fn markdown_lines(fields: &mut Fields, key: &'static str, course: &Course) -> Vec<Prose> {
    let texts = fields.texts(key);
    let mut reader = Reader::new(&course.files, fields.report);
    texts.iter().map(|text: &Text| line(reader.inlines(text, &text.span))).collect()
}
