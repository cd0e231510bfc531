//! Turns the models of documents into the bytes of each format.

mod choices;
mod docx;
mod format;
mod heeded;
mod html;
mod lms;
mod markdown;
mod pdf;
mod pictures;
mod print;
#[cfg(test)]
mod properties;
mod renderer;
mod site;
mod split;
mod spreadsheet;
mod template;
mod tex;
mod typ;
mod typst_world;
mod width;
mod wrap;

pub use format::{Artifact, Format};
pub use lms::WrittenQuiz;
pub use markdown::write as write_markdown;
pub use pdf::{load_for_pdf, trim_memory};
pub use renderer::{Renderer, Watchdog};
pub use template::misnamed::warn_of_misnamed_templates;
pub use typst_world::is_sound_picture;
