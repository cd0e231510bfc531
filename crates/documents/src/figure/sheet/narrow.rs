//! A figure redrawn for a narrow column. Its lines shrink and its labels do not, so each is found a place again.

use super::layout::{Placed, Request, Spot};
use super::path::{Path, Step};
use super::{Sheet, svg};
use crate::prose::{Redraw, Redrawn};

/// The lines shrink by this much at each try, down to this many tries.
const STEP: f64 = 0.04;
const TRIES: u8 = 13;
/// A label that has moved further than this from its place on the shrunken drawing, in points, is displaced.
const NEAR: f64 = 9.0;

impl Redraw for Sheet {
    fn narrowed(&self, width: f64) -> Option<Redrawn> {
        let usual = self.clone().lay_out().labels;
        (1..=TRIES).find_map(|tries| {
            let factor = 1.0 - STEP * f64::from(tries);
            let mut sheet = self.scaled(factor);
            let layout = sheet.lay_out();
            if layout.bounds().size().x > width || layout.labels.len() < usual.len() {
                return None;
            }
            let has_moved = |(was, is): &(&Placed, &Placed)| (was.spot.at * factor - is.spot.at).length() > NEAR;
            let displaced = usual.iter().zip(&layout.labels).filter(has_moved).count();
            let (svg, lettering) = svg::write(&sheet, &layout);
            Some(Redrawn { svg, lettering: lettering?, displaced })
        })
    }
}

impl Sheet {
    fn scaled(&self, factor: f64) -> Sheet {
        let spot = |spot: &Spot| Spot {
            at: spot.at * factor,
            leader: spot.leader.iter().map(|point| *point * factor).collect(),
            ..spot.clone()
        };
        let request = |request: &Request| Request {
            spots: request.spots.iter().map(spot).collect(),
            target: request.target * factor,
            reach: request.reach * factor,
            ..request.clone()
        };
        Sheet {
            caption: self.caption.clone(),
            to_scale: self.to_scale,
            layers: self.layers.iter().map(|(layer, path)| (*layer, scaled(path, factor))).collect(),
            lines: self.lines.each_ref().map(|path| scaled(path, factor)),
            solids: scaled(&self.solids, factor),
            requests: self.requests.iter().map(request).collect(),
        }
    }
}

fn scaled(path: &Path, factor: f64) -> Path {
    let step = |step: &Step| match *step {
        Step::Move(to) => Step::Move(to * factor),
        Step::Line(to) => Step::Line(to * factor),
        Step::Arc { centre, radius, from, to } => {
            Step::Arc { centre: centre * factor, radius: radius * factor, from, to }
        }
        Step::Curve(control, to) => Step::Curve(control * factor, to * factor),
        Step::Close => Step::Close,
    };
    Path { steps: path.steps.iter().map(step).collect() }
}
