//! A figure's labels apart from its lines, for a typesetter that sets text faster than it reads it from an SVG.

use super::geometry::{Point, pt};
use super::label::{ASCENT, LEADING, Run};
use super::layout::Placed;

/// Lengths are in points.
#[derive(Clone, Debug, PartialEq)]
pub struct Lettering {
    /// The SVG with no text in it.
    pub linework: String,
    pub size: Point,
    /// Placed from the top left corner.
    pub lines: Vec<TextLine>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TextLine {
    /// A point on the baseline.
    pub at: Point,
    /// The part of the line that lies there: its start (0), its middle (1) or its end (2).
    pub anchor: usize,
    /// Set to read up the page.
    pub turned: bool,
    pub runs: Vec<Run>,
}

/// Each line is tied to the side of its box nearest to what it labels, since the box is a little wider than the text.
pub fn lines(Placed { label, frame, spot }: &Placed) -> impl Iterator<Item = TextLine> {
    let share = if spot.turned { 1.0 - spot.anchor.y } else { spot.anchor.x };
    label.lines.iter().enumerate().map(move |(row, runs)| {
        let (along, down) = (share * label.size().x, ASCENT + LEADING * row as f64);
        let at = if spot.turned { pt(frame.min.x + down, frame.max.y - along) } else { frame.min + pt(along, down) };
        TextLine { at, anchor: (2.0 * share) as usize, turned: spot.turned, runs: runs.clone() }
    })
}
