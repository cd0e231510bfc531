//! A question and a piece of theory, as templates see them.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{Marks, SolutionValues};
use crate::prose::Prose;

#[derive(Clone, Debug, Default, Serialize)]
pub struct QuestionValues {
    pub id: String,
    /// `3.`, or for a part `(ii)`. Whoever lists the questions numbers them.
    pub number: String,
    pub statement: Prose,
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
    #[serde(flatten)]
    pub kind: Kind,
    pub note: Prose,
    pub parts: Vec<QuestionValues>,
}

/// How a question or a part is answered, with what only that kind has.
#[derive(Clone, Debug, Default)]
pub enum Kind {
    #[default]
    Written,
    /// It has no solution if it has errors, or if its document shows no working.
    Worked(Option<Box<SolutionValues>>),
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
            Kind::Worked(solution) => solution.as_deref(),
            Kind::Written | Kind::InParts => None,
        }
    }

    pub fn solution_mut(&mut self) -> Option<&mut SolutionValues> {
        match &mut self.kind {
            Kind::Worked(solution) => solution.as_deref_mut(),
            Kind::Written | Kind::InParts => None,
        }
    }

    /// Leaves only what is asked, in it and in its parts.
    pub fn remove_answers(&mut self) {
        match &mut self.kind {
            Kind::Worked(solution) => *solution = None,
            Kind::Written | Kind::InParts => {}
        }
        (self.answer, self.note) = (Prose::default(), Prose::default());
        self.parts.iter_mut().for_each(Self::remove_answers);
    }
}

/// Every kind has every field, so that a template may ask for any.
impl Serialize for Kind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (name, solution) = match self {
            Self::Written => ("written", None),
            Self::Worked(solution) => ("worked", solution.as_deref()),
            Self::InParts => ("parts", None),
        };
        let mut fields = serializer.serialize_map(None)?;
        fields.serialize_entry("kind", name)?;
        fields.serialize_entry("solution", &solution)?;
        fields.end()
    }
}
