//! Turns the models of documents into the bytes of each format.

mod format;
mod html;
mod lms;
mod markdown;
mod pdf;
mod pictures;
#[cfg(test)]
mod properties;
mod renderer;
mod site;
mod spreadsheet;
mod template;
mod tex;
mod typ;
mod width;
mod wrap;

pub use format::{Artifact, Format};
pub use lms::WrittenQuiz;
pub use pdf::{is_sound_picture, load_for_pdf, trim_memory};
pub use renderer::{Renderer, Watchdog};
pub use tex::{Dialect as TexDialect, write as write_tex};
