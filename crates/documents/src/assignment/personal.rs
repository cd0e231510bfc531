//! A sheet and a key for each student of a class.

use std::collections::HashMap;
use std::sync::Arc;

use serde::Serialize;
use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_engine::variant::{Variant, VariantSampler};

use super::Common;
use super::class::Student;
use super::sheet::{Front, Key, Sheet, StudentValues};
use super::table::{self, Cells, Table};
use crate::question::{Detail, PreparedQuestion};
use crate::{Context, Document, Model};

/// Each student's documents are made when they are asked for, so that a large class is never all in memory.
pub struct ClassAssignment {
    common: Common,
    class: Vec<Student>,
    /// Where the class list is named.
    /// For each student, a variant of each problem that has `vary`.
    variants: Vec<Vec<Option<Variant>>>,
}

/// What the documents of the whole class need of one student's.
pub struct StudentRecord {
    sheet: Arc<Sheet>,
    cells: Vec<Cells>,
}

#[derive(Serialize)]
pub struct ClassAnswers {
    #[serde(flatten)]
    front: Arc<Front>,
    students: Vec<StudentValues>,
    tables: Vec<Table>,
    /// The same as one table for a spreadsheet, with its heading first.
    #[serde(skip)]
    pub spreadsheet: Vec<Vec<String>>,
}

impl ClassAssignment {
    pub(super) fn draw(
        common: Common,
        class: Vec<Student>,
        span: &Span,
        context: &Context,
        report: &mut Report,
    ) -> Option<Self> {
        let mut variants = vec![Vec::new(); class.len()];
        for (item, _) in &common.problems {
            let setup = item.setup(context.library);
            let mut sampler = VariantSampler::new(&item.set.content.name, item.question(), &setup, common.seed, report);
            for (student, variants) in class.iter().zip(&mut variants) {
                let sampler = sampler.as_mut().filter(|_| !report.has_errors());
                variants.push(sampler.and_then(|sampler| sampler.personal(&student.key, report)));
            }
        }
        if report.has_errors() {
            return None;
        }
        warn_of_twins(&class, &variants, span, report);
        Some(Self { common, class, variants })
    }

    pub fn class_size(&self) -> usize {
        self.class.len()
    }

    /// The sheet and the key of the student at this index in the class list.
    pub fn for_student(&self, index: usize, context: &Context, report: &mut Report) -> ([Document; 2], StudentRecord) {
        let (common, student) = (&self.common, &self.class[index]);
        let prepare = |((item, marks), variant): (&(_, Option<f64>), &Option<Variant>)| {
            PreparedQuestion::new(item, variant.clone(), *marks, Detail::WithoutDrawings, context, report).for_sheet()
        };
        let prepared: Vec<PreparedQuestion> = common.problems.iter().zip(&self.variants[index]).map(prepare).collect();
        let sheet = Arc::new(Sheet::new(Some(student), &prepared, common.shows_answers));
        let key = Model::AssignmentKey(Key::new(&common.front, Some(student), &prepared));
        let documents = [
            common.sheets(&format!("-sheets/{}", student.file), vec![sheet.clone()]),
            common.document(&format!("-keys/{}", student.file), key),
        ];
        (documents, StudentRecord { sheet, cells: prepared.iter().map(table::cells).collect() })
    }

    /// All the sheets in one file, and the table of everyone's answers. `records` are in the order of the class list.
    pub fn for_class(&self, records: &[StudentRecord]) -> [Document; 2] {
        let table = |problem: usize| {
            let cells: Vec<&Cells> = records.iter().map(|record| &record.cells[problem]).collect();
            let has_values = cells.first().is_some_and(|first| !first.is_empty());
            has_values.then(|| Table::new(problem + 1, &cells))
        };
        let tables: Vec<Table> = (0..self.common.problems.len()).filter_map(table).collect();
        let answers = ClassAnswers {
            front: self.common.front.clone(),
            students: self.class.iter().map(StudentValues::from).collect(),
            spreadsheet: table::spreadsheet(&self.class, &tables),
            tables,
        };
        [
            self.common.sheets("", records.iter().map(|record| record.sheet.clone()).collect()),
            self.common.document("-answers", Model::ClassAnswers(answers)),
        ]
    }
}

/// No student's numbers depend on another's, so nothing but wide ranges keeps two sheets apart.
fn warn_of_twins(class: &[Student], drawn: &[Vec<Option<Variant>>], span: &Span, report: &mut Report) {
    let mut first_with: HashMap<Vec<&str>, &Student> = HashMap::new();
    let mut twins = Vec::new();
    for (student, variants) in class.iter().zip(drawn) {
        let owners = variants
            .iter()
            .flatten()
            .flat_map(|variant| [&variant.question].into_iter().chain(&variant.question.parts));
        let values = owners.flat_map(|owner| &owner.task.stated).map(|given| given.value.value.as_str()).collect();
        let first = *first_with.entry(values).or_insert(student);
        twins.extend((first.key != student.key).then_some((first, student)));
    }
    if let Some((first, second)) = twins.first() {
        let others = if twins.len() > 1 {
            format!(
                ", and {} another's",
                counted(twins.len() - 1, "more sheet") + if twins.len() == 2 { " repeats" } else { " repeat" }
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
