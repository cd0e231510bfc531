//! Writes prose and fills templates in each format, and sets Typst to PDF.

pub mod html;
mod markdown;
mod pdf;
mod press;
#[cfg(test)]
mod properties;
mod template;
mod tex;
mod typ;
mod width;
mod wrap;

pub use pdf::{is_sound_picture, math_font, png, prepare as prepare_for_pdf};
pub use press::Press;
pub use template::{Filled, fill};
