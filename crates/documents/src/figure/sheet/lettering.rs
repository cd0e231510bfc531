//! Where each line of a label stands.

use super::label::{ASCENT, LEADING};
use super::layout::Placed;
use crate::geometry::pt;
use crate::prose::TextLine;

/// Each line is tied to the side of its box nearest to what it labels, since the box is a little wider than the text.
pub fn lines(Placed { label, frame, spot }: &Placed) -> impl Iterator<Item = TextLine> {
    let share = if spot.turned { 1.0 - spot.anchor.y } else { spot.anchor.x };
    label.lines.iter().enumerate().map(move |(row, runs)| {
        let (along, down) = (share * label.size().x, ASCENT + LEADING * row as f64);
        let at = if spot.turned { pt(frame.min.x + down, frame.max.y - along) } else { frame.min + pt(along, down) };
        TextLine { at, anchor: (2.0 * share) as usize, turned: spot.turned, runs: runs.clone() }
    })
}
