//! A sheet of problems and its key, as templates see them.

use std::sync::Arc;

use serde::Serialize;

use super::class_list::Student;
use crate::answer_grid::AnswerGrid;
use crate::footer::{Footer, FooterPieceKind};
use crate::heading::Heading;
use crate::key::{AnsweredQuestion, final_answers};
use crate::prose::Prose;
use crate::question::{Marks, PreparedQuestion};
use crate::sheet_problem::{ANSWER_WORDS, AnswerWords, SheetProblem};
use crate::single_line;

pub const REGISTER: &str = "Reg. No.";
pub const NAME: &str = "Name";

#[derive(Serialize)]
pub struct AssignmentHeader {
    #[serde(flatten)]
    pub heading: Heading,
    pub due: Option<Prose>,
    pub instructions: Vec<Prose>,
}

#[derive(Clone, Serialize)]
pub struct StudentValues {
    pub register: String,
    pub name: Option<String>,
}

/// One of the things that stand in a line under the heading.
#[derive(Serialize)]
pub struct Particular {
    pub label: &'static str,
    pub value: Prose,
    pub is_of_student: bool,
}

#[derive(Serialize)]
pub struct AssignmentSheet {
    pub student: Option<StudentValues>,
    pub total: Option<String>,
    pub particulars: Vec<Particular>,
    pub footer: Footer,
    pub questions: Vec<SheetProblem>,
}

#[derive(Serialize)]
pub struct Sheets {
    #[serde(flatten)]
    pub header: Arc<AssignmentHeader>,
    pub sheets: Vec<Arc<AssignmentSheet>>,
    /// Of a sheet that is no one student's.
    pub footer: Footer,
    pub words: AnswerWords,
}

#[derive(Serialize)]
pub struct Key {
    #[serde(flatten)]
    pub header: Arc<AssignmentHeader>,
    /// `Key to Assignment 1`
    pub full_title: Prose,
    pub student: Option<StudentValues>,
    pub total: Option<String>,
    pub particulars: Vec<Particular>,
    pub footer: Footer,
    pub grid: Option<AnswerGrid>,
    pub questions: Vec<AnsweredQuestion>,
}

impl From<&Student> for StudentValues {
    fn from(student: &Student) -> Self {
        Self { register: student.register.clone(), name: student.name.clone() }
    }
}

impl AssignmentHeader {
    /// Whose sheet it is, when it is due and what it carries.
    fn particulars(&self, student: Option<&Student>, total: Option<&str>) -> Vec<Particular> {
        let particular =
            |label, value: Option<Prose>, is_of_student| Some(Particular { label, value: value?, is_of_student });
        let all = [
            particular(REGISTER, student.map(|student| Prose::literal(&student.register)), true),
            particular(NAME, student.and_then(|student| student.name.as_deref()).map(Prose::literal), true),
            particular("Due", self.due.clone(), false),
            particular("Marks", total.map(Prose::literal), false),
        ];
        all.into_iter().flatten().collect()
    }

    /// Sheets are bound in one file, so a page does not say how many there are.
    fn sheet_footer(&self, student: Option<&Student>) -> Footer {
        let register = student.map_or("", |student| &student.register);
        Footer {
            centre: vec![FooterPieceKind::Page.into()],
            is_centre_usual: false,
            ..Footer::new(&self.heading, register)
        }
    }
}

impl AssignmentSheet {
    pub fn new(
        header: &AssignmentHeader,
        student: Option<&Student>,
        prepared: &[PreparedQuestion],
        shows_answers: bool,
    ) -> Self {
        let problem = |(number, prepared): (usize, &PreparedQuestion)| {
            SheetProblem::new(
                number,
                prepared,
                if shows_answers { final_answers(&prepared.values) } else { Vec::new() },
            )
        };
        let total = total(prepared);
        Self {
            student: student.map(StudentValues::from),
            particulars: header.particulars(student, total.as_deref()),
            footer: header.sheet_footer(student),
            total,
            questions: (1..).zip(prepared).map(problem).collect(),
        }
    }
}

impl Sheets {
    pub fn new(header: &Arc<AssignmentHeader>, sheets: Vec<Arc<AssignmentSheet>>) -> Self {
        Self { header: header.clone(), sheets, footer: header.sheet_footer(None), words: ANSWER_WORDS }
    }
}

impl Key {
    pub fn new(header: &Arc<AssignmentHeader>, student: Option<&Student>, prepared: &[PreparedQuestion]) -> Self {
        let answered = |(number, prepared)| AnsweredQuestion::new(number, String::new(), prepared);
        let questions: Vec<AnsweredQuestion> = (1..).zip(prepared).map(answered).collect();
        let whose = student.map(|student| format!(", {}", student.register)).unwrap_or_default();
        let total = total(prepared);
        Self {
            header: header.clone(),
            full_title: single_line::prefixed("Key to ", &header.heading.title),
            student: student.map(StudentValues::from),
            particulars: header.particulars(student, total.as_deref()),
            footer: Footer::new(&header.heading, &format!("Key{whose}")),
            total,
            grid: AnswerGrid::of(&questions),
            questions,
        }
    }
}

fn total(prepared: &[PreparedQuestion]) -> Option<String> {
    let total: Option<f64> =
        prepared.iter().map(|prepared| prepared.values.marks.as_ref().map(|marks| marks.value)).sum();
    total.map(|total| Marks::new(total).figure)
}
