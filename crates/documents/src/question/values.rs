//! A question and a piece of theory, as templates see them.

use serde::{Serialize, Serializer};

use super::{Marks, ObjectiveValues, QuestionWording, SolutionValues};
use crate::prose::Prose;

#[derive(Clone, Debug, Default, Serialize)]
#[serde(remote = "Self")]
pub struct QuestionValues {
    pub id: String,
    /// `3.`, or for a part `(ii)`. The document that lists a question sets it.
    pub number: String,
    /// That of an objective question ends with its pictures, and its choices or columns.
    pub statement: Prose,
    /// How many of its blocks come before those.
    #[serde(skip)]
    pub stem_length: Option<usize>,
    /// The author's pictures that belong with the statement.
    pub figures: Prose,
    pub marks: Option<Marks>,
    pub asked: Vec<String>,
    pub co: Option<String>,
    pub level: Option<String>,
    pub tags: Vec<String>,
    /// The title of the method that solves it, or its first part.
    pub method: Option<String>,
    /// The written answer, with its derivations and figures.
    pub answer: Prose,
    pub kind: AnswerKind,
    /// `statement` and `answer` hold all that is printed of it. A calculation that is posed as a choice has one too.
    #[serde(skip)]
    pub objective: Option<ObjectiveValues>,
    pub note: Prose,
    pub parts: Vec<QuestionValues>,
}

/// How a question or a part is answered, with what only that kind has.
#[derive(Clone, Debug, Default)]
pub enum AnswerKind {
    #[default]
    Written,
    /// It has no solution if it has errors, or if its document shows no working.
    Worked(Option<Box<SolutionValues>>),
    Objective,
    InParts,
}

#[derive(Clone, Debug, Serialize)]
pub struct TopicValues {
    pub heading: Option<Prose>,
    pub body: Prose,
}

impl QuestionValues {
    pub fn solution(&self) -> Option<&SolutionValues> {
        match &self.kind {
            AnswerKind::Worked(solution) => solution.as_deref(),
            AnswerKind::Written | AnswerKind::Objective | AnswerKind::InParts => None,
        }
    }

    pub fn solution_mut(&mut self) -> Option<&mut SolutionValues> {
        match &mut self.kind {
            AnswerKind::Worked(solution) => solution.as_deref_mut(),
            AnswerKind::Written | AnswerKind::Objective | AnswerKind::InParts => None,
        }
    }

    /// Leaves only what is asked, in it and in its parts.
    pub fn remove_answers(&mut self) {
        match &mut self.kind {
            AnswerKind::Worked(solution) => *solution = None,
            AnswerKind::Written | AnswerKind::Objective | AnswerKind::InParts => {}
        }
        (self.answer, self.note, self.objective) = (Prose::default(), Prose::default(), None);
        self.parts.iter_mut().for_each(Self::remove_answers);
    }
}

/// The wording is added only here, since a paper may renumber a question's parts and reword its data.
impl Serialize for QuestionValues {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Worded<'a> {
            #[serde(flatten, with = "QuestionValues")]
            values: &'a QuestionValues,
            #[serde(flatten)]
            wording: QuestionWording<'a>,
        }
        Worded { values: self, wording: QuestionWording::of(self) }.serialize(serializer)
    }
}

impl Serialize for AnswerKind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(match self {
            Self::Written => "written",
            Self::Worked(_) => "worked",
            Self::Objective => "objective",
            Self::InParts => "parts",
        })
    }
}
