//! Engineering drawings as SVG, drawn to proportion from solved values.
//!
//! A drawing reads a [`Scene`] and puts lines and labels on a `sheet`, which finds room for the labels and writes the SVG.

mod flywheels;
mod machines;
mod scene;
mod sheet;
mod solution;
mod springs;
mod strength;
#[cfg(test)]
mod tests;

use scene::{Scene, Value, View};
use sheet::Sheet;
pub use sheet::{FONT_SIZE, Lettering, Level, Run, SCRIPT_SIZE};
pub use solution::{for_solution, for_theory};

/// One self-contained SVG, with the size at which its labels are 9.5 pt.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub svg: String,
    /// Plain text, with no closing full stop.
    pub caption: String,
    pub lettering: Option<Lettering>,
    /// The heading of the step that is worked from it. With none, it closes the solution.
    pub step: Option<String>,
}

type Drawing = fn(&View) -> Option<Sheet>;

/// Each figure's name, the method whose symbols it reads, and what draws it.
const DRAWINGS: &[(&str, &str, Drawing)] = &[
    ("compression-spring", "helical-spring", springs::compression),
    ("tension-spring", "helical-spring", springs::tension),
    ("spring-ends", "helical-spring", springs::ends),
    ("nested-springs", "concentric-spring", springs::nested),
    ("springs-in-series", "spring-set", springs::series),
    ("springs-in-parallel", "spring-set", springs::parallel),
    ("torsion-spring", "torsion-spring", springs::torsion),
    ("spiral-spring", "spiral-spring", springs::spiral),
    ("leaf-spring", "leaf-spring", springs::leaf),
    ("leaf-nip", "leaf-spring", springs::nip),
    ("disc-spring", "belleville-spring", springs::disc),
    ("disc-stacks", "belleville-spring", springs::stacks),
    ("turning-moment", "flywheel-diagram", flywheels::turning_moment),
    ("four-stroke", "flywheel-engine", flywheels::four_stroke),
    ("flywheel", "flywheel", flywheels::wheel),
    ("mohr-circle", "plane-stress", strength::mohr_circle),
    ("failure-envelope", "plane-stress", strength::failure_envelope),
    ("goodman-diagram", "fatigue", strength::goodman),
    ("stress-cycle", "fatigue", strength::stress_cycle),
    ("rod-section", "connecting-rod", machines::rod_section),
    ("clutch-facing", "plate-clutch", machines::facing),
    ("cone-clutch", "cone-clutch", machines::cone),
    ("pitch-circles", "spur-gear", machines::pitch_circles),
    ("bearing-friction", "journal-bearing", machines::friction),
    ("journal-bearing", "journal-bearing", machines::journal),
];

pub fn names() -> Vec<&'static str> {
    DRAWINGS.iter().map(|(name, ..)| *name).collect()
}

/// The labelled, undimensioned form. Of the scene, only the options and the printed symbols are read.
/// The room that a figure keeps for these words, in points.
pub fn label_width(words: &str) -> f64 {
    sheet::Label::words(words).size().x
}

fn sketch(name: &str, scene: &Scene) -> Option<Figure> {
    drawing(name)?(&View::sketch(scene)).map(Sheet::finish)
}

/// The form drawn from the scene's values, or `None` where the working shows too little for it to help.
fn draw(name: &str, scene: &Scene) -> Option<Figure> {
    drawing(name)?(&View::solved(scene)).map(Sheet::finish)
}

fn drawing(name: &str) -> Option<Drawing> {
    DRAWINGS.iter().find(|(known, ..)| *known == name).map(|(.., drawing)| *drawing)
}
