//! A sheet and a key for each student of a class.

use std::collections::HashMap;
use std::sync::Arc;

use serde::Serialize;
use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_engine::variant::{Variant, VariantSampler};

use super::AssignmentModel;
use super::answer_table::{self, AnswerCells, AnswerTable};
use super::class_list::Student;
use super::sheet::{AssignmentHeader, AssignmentSheet, Key, NAME, REGISTER, StudentValues};
use super::{Problem, SharedParts};
use crate::footer::Footer;
use crate::prose::Prose;
use crate::question::{Detail, PreparedQuestion};
use crate::{Context, Document, single_line};

/// Each student's documents are made when they are asked for, so that a large class is never all in memory.
pub struct ClassAssignment {
    shared: SharedParts,
    class: Vec<Student>,
    /// Where the class list is named.
    /// For each student, a variant of each problem that has `vary`.
    variants: Vec<Vec<Option<Variant>>>,
}

/// What the documents of the whole class need of one student's.
pub struct StudentRecord {
    sheet: Arc<AssignmentSheet>,
    cells: Vec<AnswerCells>,
}

#[derive(Serialize)]
pub struct ClassAnswers {
    #[serde(flatten)]
    pub header: Arc<AssignmentHeader>,
    /// `Answers to Assignment 2`
    pub full_title: Prose,
    pub has_names: bool,
    pub footer: Footer,
    pub words: ClassWords,
    pub students: Vec<StudentValues>,
    pub tables: Vec<AnswerTable>,
    /// The same as one table for a spreadsheet, with its heading first.
    #[serde(skip)]
    pub spreadsheet: Vec<Vec<String>>,
}

#[derive(Serialize)]
pub struct ClassWords {
    pub register: &'static str,
    pub name: &'static str,
    pub given: &'static str,
    /// For a format that shades the givens, and does not head them with `given`.
    pub shading: &'static str,
    pub continued: &'static str,
}

const CLASS_WORDS: ClassWords = ClassWords {
    register: REGISTER,
    name: NAME,
    given: "Given",
    shading: "The shaded columns are the givens that differ from sheet to sheet.",
    continued: "continued",
};

impl ClassAssignment {
    pub(super) fn draw(
        shared: SharedParts,
        class: Vec<Student>,
        span: &Span,
        context: &Context,
        report: &mut Report,
    ) -> Option<Self> {
        let mut variants = vec![Vec::new(); class.len()];
        for Problem { source, .. } in &shared.problems {
            let setup = source.setup(context.library);
            let mut sampler =
                VariantSampler::new(&source.set.content.name, source.question(), &setup, shared.seed, report);
            for (student, variants) in class.iter().zip(&mut variants) {
                let sampler = sampler.as_mut().filter(|_| !report.has_errors());
                variants.push(sampler.and_then(|sampler| sampler.personal(&student.key, report)));
            }
        }
        if report.has_errors() {
            return None;
        }
        warn_of_identical_sheets(&class, &variants, span, report);
        Some(Self { shared, class, variants })
    }

    pub fn class_size(&self) -> usize {
        self.class.len()
    }

    /// The sheet and the key of the student at this index in the class list.
    pub fn for_student(
        &self,
        index: usize,
        context: &Context,
        report: &mut Report,
    ) -> ([Document<AssignmentModel>; 2], StudentRecord) {
        let (shared, student) = (&self.shared, &self.class[index]);
        let prepare = |(Problem { source, marks }, variant): (&Problem, &Option<Variant>)| {
            PreparedQuestion::new(source, variant.clone(), *marks, Detail::WithoutDrawings, context, report).for_sheet()
        };
        let prepared: Vec<PreparedQuestion> = shared.problems.iter().zip(&self.variants[index]).map(prepare).collect();
        let sheet = Arc::new(AssignmentSheet::new(&shared.header, Some(student), &prepared, shared.shows_answers));
        let key = AssignmentModel::Key(Key::new(&shared.header, Some(student), &prepared));
        let documents = [
            shared.sheets(&format!("-sheets/{}", student.file_stem), vec![sheet.clone()]),
            shared.document(&format!("-keys/{}", student.file_stem), key),
        ];
        (documents, StudentRecord { sheet, cells: prepared.iter().map(answer_table::cells).collect() })
    }

    /// All the sheets in one file, and the table of everyone's answers. `records` are in the order of the class list.
    pub fn for_class(&self, records: &[StudentRecord]) -> [Document<AssignmentModel>; 2] {
        let table = |problem: usize| {
            let cells: Vec<&AnswerCells> = records.iter().map(|record| &record.cells[problem]).collect();
            let has_values = cells.first().is_some_and(|first| !first.is_empty());
            has_values.then(|| AnswerTable::new(problem + 1, &cells))
        };
        let tables: Vec<AnswerTable> = (0..self.shared.problems.len()).filter_map(table).collect();
        let heading = &self.shared.header.heading;
        let answers = ClassAnswers {
            full_title: single_line::prefixed("Answers to ", &heading.title),
            has_names: self.class.iter().any(|student| student.name.is_some()),
            footer: Footer::new(heading, "Answers of the class"),
            words: CLASS_WORDS,
            header: self.shared.header.clone(),
            students: self.class.iter().map(StudentValues::from).collect(),
            spreadsheet: answer_table::spreadsheet(&self.class, &tables),
            tables,
        };
        [
            self.shared.sheets("", records.iter().map(|record| record.sheet.clone()).collect()),
            self.shared.document("-answers", AssignmentModel::ClassAnswers(answers)),
        ]
    }
}

/// Each student's numbers are drawn on their own, so two students can draw the same.
fn warn_of_identical_sheets(class: &[Student], drawn: &[Vec<Option<Variant>>], span: &Span, report: &mut Report) {
    let mut first_with: HashMap<Vec<&str>, &Student> = HashMap::new();
    let mut identical = Vec::new();
    for (student, variants) in class.iter().zip(drawn) {
        let questions = variants
            .iter()
            .flatten()
            .flat_map(|variant| [&variant.question].into_iter().chain(&variant.question.parts));
        let values =
            questions.flat_map(|question| &question.task.stated).map(|given| given.value.value.as_str()).collect();
        let first = *first_with.entry(values).or_insert(student);
        if first.key != student.key {
            identical.push((first, student));
        }
    }
    if let Some((first, second)) = identical.first() {
        let others = if identical.len() > 1 {
            format!(
                ", and {} another's",
                counted(identical.len() - 1, "more sheet") + if identical.len() == 2 { " repeats" } else { " repeat" }
            )
        } else {
            String::new()
        };
        let warning = Diagnostic::warning(
            span,
            format!("{} and {} have the same numbers{others}.", first.register, second.register),
        );
        report.push(warning.hint("Give more of the problems a `vary`, widen their ranges, or try another `seed`."));
    }
}
