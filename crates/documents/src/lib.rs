//! Decides what each document says. It has no Typst, disk, clock or threads.

pub mod address;
pub mod assignment;
pub mod bank;
mod book;
mod context;
mod cover;
mod document;
mod fields;
pub mod figure;
mod footer;
mod heading;
mod key;
mod lessons;
mod loaded_set;
mod notes;
pub mod paper;
pub mod prose;
pub mod question;
mod selection;
mod sheet_problem;
mod single_line;
pub mod typeset;
pub mod working;

pub use book::book;
pub use context::{Context, Host};
pub use document::{Document, Model};
pub use lessons::lessons;
pub use loaded_set::{LoadedSet, QuestionRef, SetFile};
pub use notes::notes;
