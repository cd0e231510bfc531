//! How many columns a question's choices are set in.

use solvebook_documents::prose::{Inline, LabelledChoice};

use crate::width;

/// The room for a label, in ems.
pub const LABEL_WIDTH: f32 = 1.8;
/// Between one column and the next, in ems.
pub const GAP: f32 = 1.0;
/// A picture is shrunk to its column, so this is only the least that it is given.
const PICTURE_WIDTH: f32 = 10.0;

/// 4, 2 or 1 for a line of this many ems: the most in which no choice needs a second line. Three or five stand in one row
/// if they fit.
pub fn columns(choices: &[LabelledChoice], line: f32) -> usize {
    let widest = widest(choices);
    let row = if matches!(choices.len(), 3 | 5) { choices.len() } else { 4 };
    [row, 2].into_iter().find(|count| *count as f32 * widest - GAP <= line).unwrap_or(1)
}

/// With its label and the gap after it.
pub fn widest(choices: &[LabelledChoice]) -> f32 {
    choices.iter().map(|choice| on_one_line(&choice.content)).fold(0.0, f32::max) + LABEL_WIDTH + GAP
}

fn on_one_line(inlines: &[Inline]) -> f32 {
    let of_inline = |inline: &Inline| match inline {
        // The table of widths is Computer Modern's, which is wider than a text face.
        Inline::Text(text) => 0.92 * width::of_text(text),
        Inline::Code(code) => 0.6 * code.chars().count() as f32,
        Inline::Math(row) => width::of_row(row, solvebook_documents::prose::math::Style::Text),
        Inline::Emphasis(content) | Inline::Link { content, .. } => on_one_line(content),
        Inline::Strong(content) => 1.15 * on_one_line(content),
        // One with words beside it needs a line of its own.
        Inline::Image { .. } if inlines.len() > 1 => 2.0 * PICTURE_WIDTH,
        Inline::Image { .. } => PICTURE_WIDTH,
        other => width::narrowest(std::slice::from_ref(other)),
    };
    inlines.iter().map(of_inline).sum()
}
