//! Flywheels, and the diagrams of torque that size them.

mod areas;
mod torque;
mod wheel;

pub use torque::four_stroke;
pub use wheel::wheel;

use super::scene::View;
use super::sheet::{Label, ORIGIN, Sheet, pt};

/// The length of one cycle along the axis of crank angle.
const CYCLE: f64 = 325.0;

/// Drawn from whichever the problem has: the areas, the corners of the diagram, or a sum of sines.
pub fn turning_moment(view: &View) -> Option<Sheet> {
    areas::diagram(view).or_else(|| torque::from_corners(view)).or_else(|| torque::from_sines(view))
}

/// Axes that cross at the origin, with room for torques from `bottom` up to `top`.
fn torque_axes(sheet: &mut Sheet, bottom: f64, top: f64) {
    sheet.axes(ORIGIN, pt(0.0, bottom), pt(CYCLE + 16.0, top));
    sheet.mark(pt(0.0, top), 90.0, Label::words("Torque"));
    sheet.mark(pt(CYCLE + 16.0, 0.0), 0.0, Label::words("Crank\nangle"));
}
