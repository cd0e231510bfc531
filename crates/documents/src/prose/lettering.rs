//! A figure's labels apart from its lines, for a typesetter that sets text faster than it reads it from an SVG.

use std::fmt;
use std::sync::Arc;

use crate::geometry::Point;

/// What a figure was drawn from. It takes no part in comparing figures, which their SVG settles.
#[derive(Clone)]
pub struct FigureSource(pub Arc<dyn Redraw>);

pub trait Redraw: Send + Sync {
    /// The figure within this many points, with every label at its full size. `None` if they have no room.
    fn narrowed(&self, width: f64) -> Option<Redrawn>;
}

pub struct Redrawn {
    /// With its labels in it.
    pub svg: String,
    pub lettering: Lettering,
    /// How many labels had to leave their usual places.
    pub displaced: usize,
}

impl PartialEq for FigureSource {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for FigureSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("FigureSource")
    }
}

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
    pub runs: Vec<TextRun>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Base,
    Sub,
    Super,
}

impl Level {
    /// How far below the baseline it stands, in points.
    pub fn drop(self) -> f64 {
        match self {
            Level::Base => 0.0,
            Level::Sub => 1.7,
            Level::Super => -3.0,
        }
    }
}

/// Characters set in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct TextRun {
    pub text: String,
    pub italic: bool,
    pub level: Level,
}
