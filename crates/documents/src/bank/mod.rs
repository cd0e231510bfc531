//! The question bank: a web site, quizzes for Moodle and Canvas, and the search for repeated questions.

mod blank;
mod card;
mod duplicates;
mod publish;
mod quiz;
mod site;

pub use blank::{Amount, Blank, Expected};
pub use card::measure;
pub use duplicates::{Fingerprint, warn_of_repeats};
pub use publish::Publish;
pub use quiz::{Pool, Quiz, QuizItem};
pub use site::{Listing, PAPERS_FOLDER, PaperLink, SiteIndex, SitePage};
