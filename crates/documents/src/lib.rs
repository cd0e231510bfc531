//! Decides what each document says. It has no Typst, disk, clock or threads.

pub mod address;
mod answer_grid;
pub mod assignment;
pub mod bank;
pub mod book;
mod context;
pub mod cover;
mod document;
mod fields;
pub mod figure;
pub mod footer;
mod geometry;
pub mod heading;
pub mod key;
mod labels;
pub mod lessons;
mod loaded_set;
mod model;
pub mod notes;
pub mod paper;
pub mod prose;
pub mod question;
mod selection;
pub mod sheet_problem;
pub mod single_line;
pub mod typeset;
pub mod working;

pub use book::book;
pub use context::{Context, Host};
pub use document::Document;
pub use lessons::lessons;
pub use loaded_set::{LoadedSet, QuestionRef, SetFile};
pub use model::{AnyDocument, AsModel, Model};
pub use notes::notes;
