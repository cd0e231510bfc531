//! A sheet of problems and its key, as templates see them.

use serde::Serialize;
use solvebook_documents::prose::Prose;

use super::class::Student;
use crate::document::Marks;
use crate::paper::heading::Heading;
use crate::paper::key::{Answered, Results, results};
use crate::paper::posed::{Asked, Posed};

#[derive(Serialize)]
pub struct Front {
    #[serde(flatten)]
    pub heading: Heading,
    pub due: Option<Prose>,
    pub instructions: Vec<Prose>,
}

#[derive(Clone, Serialize)]
pub struct StudentValues {
    register: String,
    name: Option<String>,
}

#[derive(Serialize)]
pub struct Sheet {
    student: Option<StudentValues>,
    total: Option<String>,
    questions: Vec<Problem>,
}

#[derive(Serialize)]
struct Problem {
    #[serde(flatten)]
    asked: Asked,
    /// Empty unless the sheet is to show them.
    results: Vec<Results>,
}

#[derive(Serialize)]
pub struct Sheets<'a> {
    #[serde(flatten)]
    pub front: &'a Front,
    pub sheets: &'a [Sheet],
}

#[derive(Serialize)]
pub struct Key<'a> {
    #[serde(flatten)]
    front: &'a Front,
    student: Option<StudentValues>,
    total: Option<String>,
    questions: Vec<Answered>,
}

impl From<&Student> for StudentValues {
    fn from(student: &Student) -> Self {
        Self { register: student.register.clone(), name: student.name.clone() }
    }
}

impl Sheet {
    pub fn new(student: Option<&Student>, posed: &[Posed], shows_answers: bool) -> Self {
        let problem = |(number, posed): (usize, &Posed)| Problem {
            asked: Asked { number: format!("{number}."), ..posed.asked.clone() },
            results: if shows_answers { results(&posed.answered) } else { Vec::new() },
        };
        Self {
            student: student.map(StudentValues::from),
            total: total(posed),
            questions: (1..).zip(posed).map(problem).collect(),
        }
    }
}

impl<'a> Key<'a> {
    pub fn new(front: &'a Front, student: Option<&Student>, posed: &[Posed]) -> Self {
        let questions =
            (1..).zip(posed).map(|(number, posed): (usize, _)| Answered::new(number.to_string(), String::new(), posed));
        Self { front, student: student.map(StudentValues::from), total: total(posed), questions: questions.collect() }
    }
}

fn total(posed: &[Posed]) -> Option<String> {
    let total: Option<f64> = posed.iter().map(|posed| posed.asked.marks.as_ref().map(|marks| marks.value)).sum();
    total.map(|total| Marks::new(total).figure)
}
