//! The answers to a paper or an assignment, as templates see them.

use serde::Serialize;

use crate::cover::capitalised;
use crate::prose::{Block, Inline};
use crate::question::{AnswerValues, DatumValues, PreparedQuestion, QuestionValues, line};

#[derive(Serialize)]
pub struct Answered {
    /// `11 (a) (ii)`
    pub reference: String,
    /// The same in two pieces, `11` and `(a) (ii)`.
    pub number: String,
    pub letter: String,
    /// `unit-4/valve#2`
    pub name: String,
    pub question: QuestionValues,
    pub results: Vec<Results>,
}

/// The final answers of a problem, or of one of its parts.
#[derive(Clone, Serialize)]
pub struct Results {
    /// `(ii)`, or empty.
    pub part: String,
    pub answers: Vec<AnswerValues>,
    /// What they rest on, besides the givens.
    pub assumed: Vec<DatumValues>,
}

impl Answered {
    pub fn new(number: String, letter: String, prepared: &PreparedQuestion) -> Self {
        let reference = format!("{number} {letter}").trim().to_owned();
        Self {
            reference,
            number,
            letter,
            name: prepared.name(),
            question: listed(prepared.values.clone()),
            results: results(&prepared.values),
        }
    }
}

/// A key gives each datum a line of its own that begins with a capital.
fn listed(mut question: QuestionValues) -> QuestionValues {
    let data = question
        .solution_mut()
        .into_iter()
        .flat_map(|solution| solution.given.iter_mut().chain(&mut solution.assumed).chain(&mut solution.carried));
    for datum in data {
        if let [Block::Paragraph(inlines)] = datum.name.blocks()
            && let [Inline::Text(first), rest @ ..] = &inlines[..]
        {
            datum.name = line([&[Inline::Text(capitalised(first))], rest].concat());
        }
    }
    let parts = question.parts.into_iter().map(listed).collect();
    QuestionValues { parts, ..question }
}

pub fn results(question: &QuestionValues) -> Vec<Results> {
    let parts = question.parts.iter().map(|part| (part.number.as_str(), part));
    let of = |(part, question): (&str, &QuestionValues)| {
        let solution = question.solution().filter(|solution| !solution.answers.is_empty())?;
        Some(Results { part: part.to_owned(), answers: solution.answers.clone(), assumed: solution.assumed.clone() })
    };
    [("", question)].into_iter().chain(parts).filter_map(of).collect()
}
