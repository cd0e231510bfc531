//! A sheet and a key for each student of a class.

use std::collections::HashMap;

use serde::Serialize;
use solvebook_documents::prose::Reader;
use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_engine::variant::{Variant, VariantSampler};

use super::Assignment;
use super::class::Student;
use super::sheet::{Front, Key, Sheet, Sheets, StudentValues};
use super::table::{self, Cells, Table};
use crate::build::side_by_side;
use crate::document::Detail;
use crate::output::{Artifact, Format};
use crate::paper::posed::Posed;
use crate::render::Press;

/// Typst's memory of the layouts that it has made is trimmed after this many students.
const BATCH: usize = 16;

#[derive(Serialize)]
struct ClassAnswers<'a> {
    #[serde(flatten)]
    front: &'a Front,
    students: Vec<StudentValues>,
    tables: &'a [Table],
}

/// What is kept of one student's work once it is printed.
struct Printed {
    sheet: Sheet,
    cells: Vec<Cells>,
    artifacts: Vec<Artifact>,
    report: Report,
}

impl Assignment<'_> {
    /// `span` is where the class list is named.
    pub(super) fn for_each(&self, class: &[Student], span: &Span, press: &Press, report: &mut Report) -> Vec<Artifact> {
        let drawn = self.draw(class, press, report);
        if report.has_errors() {
            return Vec::new();
        }
        warn_of_twins(&drawn, span, report);
        let (mut artifacts, mut sheets, mut cells) = (Vec::new(), Vec::new(), Vec::new());
        for batch in drawn.chunks(BATCH) {
            for printed in side_by_side(batch, |(student, variants)| self.print(student, variants, press)) {
                sheets.push(printed.sheet);
                cells.push(printed.cells);
                artifacts.extend(printed.artifacts);
                report.absorb(printed.report);
            }
            typst::comemo::evict(1);
        }
        let mut reader = Reader::new(&press.job.course.files, report);
        let table = |place: usize| {
            Table::new(place + 1, &cells.iter().map(|own| &own[place]).collect::<Vec<_>>(), span, &mut reader)
        };
        let tables: Vec<Table> =
            (0..self.problems.len()).filter(|place| !cells[0][*place].is_empty()).map(table).collect();
        let answers = ClassAnswers {
            front: &self.front,
            students: class.iter().map(StudentValues::from).collect(),
            tables: &tables,
        };
        artifacts.extend(press.print("assignment", self.stem, &Sheets { front: &self.front, sheets: &sheets }, report));
        artifacts.extend(press.print("class-answers", &format!("{}-answers", self.stem), &answers, report));
        if [Format::Pdf, Format::Md, Format::Typ].into_iter().any(|format| press.job.wants(format)) {
            artifacts.push(Artifact::new(format!("{}-answers.csv", self.stem), table::csv(class, &tables)));
        }
        artifacts
    }

    /// For each student, a variant of each problem that has `vary`.
    fn draw<'c>(
        &self,
        class: &'c [Student],
        press: &Press,
        report: &mut Report,
    ) -> Vec<(&'c Student, Vec<Option<Variant>>)> {
        let mut drawn: Vec<_> = class.iter().map(|student| (student, Vec::new())).collect();
        for (item, _) in &self.problems {
            let setup = item.setup(press.job);
            let mut sampler = VariantSampler::new(&item.volume.set.name, item.question(), &setup, self.seed, report);
            for (student, variants) in &mut drawn {
                variants.push(
                    sampler
                        .as_mut()
                        .filter(|_| !report.has_errors())
                        .and_then(|sampler| sampler.personal(&student.key, report)),
                );
            }
        }
        drawn
    }

    fn print(&self, student: &Student, variants: &[Option<Variant>], press: &Press) -> Printed {
        let mut report = Report::default();
        let pose = |((item, marks), variant): (&(_, Option<f64>), &Option<Variant>)| {
            Posed::new(item, variant.clone(), *marks, Detail::WithoutDrawings, press.job, &mut report)
        };
        let posed: Vec<Posed> = self.problems.iter().zip(variants).map(pose).collect();
        let sheet = Sheet::new(Some(student), &posed, self.shows_answers);
        let (stem, file, sheets) =
            (self.stem, &student.file, Sheets { front: &self.front, sheets: std::slice::from_ref(&sheet) });
        let mut artifacts = press.print("assignment", &format!("{stem}-sheets/{file}"), &sheets, &mut report);
        artifacts.extend(press.print(
            "assignment-key",
            &format!("{stem}-keys/{file}"),
            &Key::new(&self.front, Some(student), &posed),
            &mut report,
        ));
        let cells =
            posed.iter().zip(&self.problems).map(|(posed, (item, _))| table::cells(posed, item.question())).collect();
        Printed { sheet, cells, artifacts, report }
    }
}

/// No student's numbers depend on another's, so nothing but wide ranges keeps two sheets apart.
fn warn_of_twins(drawn: &[(&Student, Vec<Option<Variant>>)], span: &Span, report: &mut Report) {
    let mut first_with: HashMap<Vec<&str>, &Student> = HashMap::new();
    let mut twins = Vec::new();
    for (student, variants) in drawn {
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
