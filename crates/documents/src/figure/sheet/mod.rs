//! The drawing sheet: bodies, lines and labels go on, and an SVG comes off. It has no edges until it is finished.

mod annotate;
mod label;
mod layout;
mod lettering;
mod narrow;
mod path;
mod svg;
mod symbol;

use std::sync::Arc;

pub use annotate::Lanes;
pub use label::{FONT_SIZE, Label, SCRIPT_SIZE};
use layout::{Layout, Request};
pub use path::Path;

use super::Figure;
#[cfg(test)]
pub use crate::geometry::Rect;
pub use crate::geometry::{ORIGIN, Point, polar, pt};
use crate::prose::FigureSource;

/// Kinds of line, in the order that they are painted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pen {
    Thin,
    Centre,
    Dashed,
    Outline,
    /// A curve that the figure is about, or a force.
    Bold,
    /// What belongs to the problem in hand on a general chart.
    Accent,
}

const PENS: [Pen; 6] = [Pen::Thin, Pen::Centre, Pen::Dashed, Pen::Outline, Pen::Bold, Pen::Accent];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    White,
    Light,
    Mid,
    Dark,
    /// A pale colour: oil, stored energy, a safe region.
    Tint,
}

/// What is painted in order, each hiding what came before.
#[derive(Clone, Copy)]
enum Layer {
    Body(Tone),
    Wash(Tone),
    Hatching,
}

#[derive(Clone)]
pub struct Sheet {
    caption: String,
    to_scale: bool,
    layers: Vec<(Layer, Path)>,
    lines: [Path; PENS.len()],
    /// Arrowheads and dots.
    solids: Path,
    requests: Vec<Request>,
}

impl Sheet {
    pub fn new(caption: impl Into<String>) -> Sheet {
        let (layers, lines, solids, requests) = Default::default();
        Sheet { caption: caption.into(), to_scale: true, layers, lines, solids, requests }
    }

    /// Keeps a proportion within what can be drawn. The caption owns up if that changes it.
    pub fn limit(&mut self, value: f64, least: f64, most: f64) -> f64 {
        let limited = value.min(most).max(least);
        self.to_scale &= (limited - value).abs() <= 0.02 * limited.abs();
        limited
    }

    /// A filled shape with an outline.
    pub fn body(&mut self, tone: Tone, path: Path) {
        self.layers.push((Layer::Body(tone), path));
    }

    /// A filled shape with no outline, on which labels may stand.
    pub fn wash(&mut self, tone: Tone, path: Path) {
        self.layers.push((Layer::Wash(tone), path));
    }

    /// A cut face. Neighbouring parts are told apart by the angle of their hatching.
    pub fn section(&mut self, path: Path, angle: f64, spacing: f64) {
        let hatching = path.hatching(angle, spacing);
        self.body(Tone::White, path);
        self.layers.push((Layer::Hatching, hatching));
    }

    /// Lines lie above every body.
    pub fn stroke(&mut self, pen: Pen, path: Path) {
        self.lines[pen as usize].steps.extend(path.steps);
    }

    pub fn line(&mut self, pen: Pen, from: Point, to: Point) {
        self.stroke(pen, Path::line(from, to));
    }

    pub fn dot(&mut self, at: Point, radius: f64) {
        self.solids.steps.extend(Path::circle(at, radius).steps);
    }

    pub fn finish(mut self) -> Figure {
        let source = FigureSource(Arc::new(self.clone()));
        let layout = self.lay_out();
        let (svg, lettering) = svg::write(&self, &layout);
        let note = if self.to_scale { "" } else { " (not to scale)" };
        Figure { svg, caption: self.caption + note, lettering, drawing: source, step: None }
    }

    /// Finds room for every label, and draws the leaders that this calls for.
    pub(super) fn lay_out(&mut self) -> Layout {
        let edges = self.layers.iter().filter(|(layer, _)| !matches!(layer, Layer::Wash(_))).map(|(_, path)| path);
        let ink = edges.chain(&self.lines).chain([&self.solids]).flat_map(Path::segments).collect();
        let mut layout = Layout::new(ink);
        for request in std::mem::take(&mut self.requests) {
            let Some(spot) = layout.place(request) else { continue };
            if let ([tip, next, ..], true) = (spot.leader.as_slice(), spot.has_arrow) {
                self.arrowhead(*tip, *tip - *next, annotate::ARROW);
            }
            self.stroke(Pen::Thin, Path::through(spot.leader));
        }
        layout
    }
}
