//! A question with its answer or its working, as every document takes it.

mod compose;
mod figures;
mod marks;
mod objective;
mod prepared;
mod sitting;
mod solution;
mod student_view;
mod values;
mod wording;

pub use compose::{Composer, Detail};
pub use marks::{Marks, MarksClaim, share};
pub use objective::{
    BlankAnswer, ChoiceValues, MatchingValues, ObjectiveKind, ObjectiveValues, OfferedChoice, Shuffle, choice_label,
};
pub use prepared::{PreparedQuestion, PreparedSet};
pub use sitting::Sitting;
pub use solution::{AnswerValues, DatumValues, SolutionValues};
pub use student_view::StudentView;
pub use values::{AnswerKind, QuestionValues, TopicValues};
pub use wording::{DataList, ListedDatum, QuestionWording, SolutionWording, StepWording, data_in_full};
