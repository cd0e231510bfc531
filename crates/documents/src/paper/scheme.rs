//! The scheme of valuation: a key cut down to what an examiner gives marks for.

use serde::Serialize;

use super::model::{AnswerKey, SectionValues, VersionHeader};
use super::points::{self, Points};
use crate::footer::Footer;
use crate::key::AnsweredQuestion;
use crate::prose::{Inline, Prose, line};
use crate::question::{AnswerKind, Marks, QuestionValues, SolutionValues};
use crate::single_line;

pub const SCHEME_TITLE: &str = "Scheme of valuation";

#[derive(Serialize)]
pub struct Scheme {
    #[serde(flatten)]
    pub header: VersionHeader,
    pub scheme_title: &'static str,
    /// `Maximum marks: 100`
    pub maximum: String,
    /// Over a step's heading, its lines and its marks.
    pub table_heads: [&'static str; 3],
    pub sections: Vec<SectionValues<SchemeQuestion>>,
    pub footer: Footer,
}

#[derive(Serialize)]
pub struct SchemeQuestion {
    /// `11 (a)`
    pub reference: String,
    /// The marks of the rows of the steps and the answers add up to the question's.
    pub rows: Vec<SchemeRow>,
}

/// A row of the table. One with a `number` has its heading and marks on a line above its `lines` and `body`.
#[derive(Serialize)]
pub struct SchemeRow {
    pub kind: SchemeRowKind,
    /// `11 (a)` in a question's first row, `(ii)` in a part's, and otherwise empty.
    pub number: String,
    /// A step's heading, or the opening words of what is asked.
    pub heading: Prose,
    /// Each is one paragraph: a formula with its result, or a finding.
    pub lines: Vec<Prose>,
    /// A written answer, or its points.
    pub body: Prose,
    pub marks: Option<Marks>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum SchemeRowKind {
    /// What is asked, over the rows that share its marks. Its own marks are their total.
    Total,
    /// What the key assumes, where a candidate may fairly assume otherwise. It has no marks.
    Assumed,
    Step,
    Answer,
}

impl Scheme {
    pub(super) fn new(key: &AnswerKey, footer: Footer) -> Self {
        let section = |section: &SectionValues<AnsweredQuestion>| SectionValues {
            head: section.head.clone(),
            questions: section.questions.iter().map(SchemeQuestion::new).collect(),
        };
        Self {
            header: key.header.clone(),
            scheme_title: SCHEME_TITLE,
            maximum: key.maximum.clone(),
            table_heads: ["Step", "Formula and result", "Marks"],
            sections: key.sections.iter().map(section).collect(),
            footer,
        }
    }
}

impl SchemeQuestion {
    fn new(answered: &AnsweredQuestion) -> Self {
        Self { reference: answered.reference.clone(), rows: rows(&answered.question, &answered.reference) }
    }
}

impl SchemeRow {
    fn new(kind: SchemeRowKind, heading: Prose) -> Self {
        Self { kind, number: String::new(), heading, lines: Vec::new(), body: Prose::default(), marks: None }
    }
}

fn rows(question: &QuestionValues, number: &str) -> Vec<SchemeRow> {
    let asked = |kind| SchemeRow {
        number: number.to_owned(),
        marks: question.marks.clone(),
        ..SchemeRow::new(kind, points::opening_words(&question.stem()))
    };
    // A choice earns all the marks or none, even where it is found by calculation.
    if let Some(objective) = &question.objective {
        return vec![SchemeRow { lines: vec![line(objective.answer_in_line())], ..asked(SchemeRowKind::Answer) }];
    }
    let Points { lines, body } = Points::of(&question.answer);
    let mut rows = match &question.kind {
        AnswerKind::Written | AnswerKind::Objective => {
            return vec![SchemeRow { lines, body, ..asked(SchemeRowKind::Answer) }];
        }
        AnswerKind::Worked(solution) => solution.as_deref().map(steps).unwrap_or_default(),
        AnswerKind::InParts => Vec::new(),
    };
    rows.insert(0, asked(SchemeRowKind::Total));
    if !question.answer.blocks().is_empty() {
        rows.push(SchemeRow { lines, body, ..SchemeRow::new(SchemeRowKind::Answer, Prose::literal("Answer")) });
    }
    rows.extend(question.parts.iter().flat_map(|part| self::rows(part, &part.number)));
    rows
}

fn steps(solution: &SolutionValues) -> Vec<SchemeRow> {
    let assumed: Vec<Prose> = solution
        .assumed
        .iter()
        .filter(|datum| !datum.is_repeated)
        .map(|datum| single_line::join([&datum.name, &datum.value], " "))
        .collect();
    let assumed = (!assumed.is_empty())
        .then(|| SchemeRow { lines: assumed, ..SchemeRow::new(SchemeRowKind::Assumed, Prose::literal("Assumed")) });
    let steps = (1..).zip(&solution.steps).map(|(number, step)| {
        let heading = match single_line::is_empty(&step.heading) {
            true => line(vec![Inline::Text(format!("Step {number}"))]),
            false => single_line::prefixed(&format!("{number}. "), &step.heading),
        };
        SchemeRow {
            lines: step.outline.clone(),
            marks: step.marks.clone(),
            ..SchemeRow::new(SchemeRowKind::Step, heading)
        }
    });
    assumed.into_iter().chain(steps).collect()
}
