//! The question bank: a web site, quizzes for Moodle and Canvas, and the search for repeated questions.

mod band;
mod blank;
mod card;
mod duplicates;
mod objective_form;
mod objective_item;
mod publish;
mod quiz;
mod quiz_item;
mod site;

pub use band::{AnswerUnit, Band};
pub use blank::unit_for_script;
pub use duplicates::{Fingerprint, warn_of_repeats};
pub use objective_item::{QuizChoice, QuizChoices, QuizMatching};
pub use publish::Publish;
pub use quiz::{Pool, Quiz};
pub use quiz_item::{Accepted, Choice, ItemKind, QuizBlank, QuizItem};
pub use site::{Listing, PAPERS_FOLDER, PaperLink, SiteIndex, SitePage};
