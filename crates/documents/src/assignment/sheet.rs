//! A sheet of problems and its key, as templates see them.

use std::sync::Arc;

use serde::Serialize;

use super::class::Student;
use crate::heading::Heading;
use crate::key::{Answered, Results, results};
use crate::prose::Prose;
use crate::question::Marks;
use crate::question::{PreparedQuestion, StudentView};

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
    asked: StudentView,
    /// Empty unless the sheet is to show them.
    results: Vec<Results>,
}

#[derive(Serialize)]
pub struct Sheets {
    #[serde(flatten)]
    pub front: Arc<Front>,
    pub sheets: Vec<Arc<Sheet>>,
}

#[derive(Serialize)]
pub struct Key {
    #[serde(flatten)]
    front: Arc<Front>,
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
    pub fn new(student: Option<&Student>, prepared: &[PreparedQuestion], shows_answers: bool) -> Self {
        let problem = |(number, prepared): (usize, &PreparedQuestion)| Problem {
            asked: StudentView { number: format!("{number}."), ..prepared.student_view() },
            results: if shows_answers { results(&prepared.values) } else { Vec::new() },
        };
        Self {
            student: student.map(StudentValues::from),
            total: total(prepared),
            questions: (1..).zip(prepared).map(problem).collect(),
        }
    }
}

impl Key {
    pub fn new(front: &Arc<Front>, student: Option<&Student>, prepared: &[PreparedQuestion]) -> Self {
        let questions = (1..)
            .zip(prepared)
            .map(|(number, prepared): (usize, _)| Answered::new(number.to_string(), String::new(), prepared));
        Self {
            front: front.clone(),
            student: student.map(StudentValues::from),
            total: total(prepared),
            questions: questions.collect(),
        }
    }
}

fn total(prepared: &[PreparedQuestion]) -> Option<String> {
    let total: Option<f64> =
        prepared.iter().map(|prepared| prepared.values.marks.as_ref().map(|marks| marks.value)).sum();
    total.map(|total| Marks::new(total).figure)
}
