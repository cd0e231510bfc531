//! Charts of stress, each with the problem's own point on it.

mod cycle;
mod envelope;
mod goodman;
mod mohr;

pub use cycle::stress_cycle;
pub use envelope::failure_envelope;
pub use goodman::goodman;
pub use mohr::mohr_circle;

use super::scene::View;

/// The two principal stresses, as solved or else from the stresses on the element.
fn principal_stresses(view: &View) -> Option<(f64, f64)> {
    view.signed("sigma_1").zip(view.signed("sigma_2")).or_else(|| {
        let (x, y) = (view.signed("sigma_x")?, view.signed("sigma_y").unwrap_or(0.0));
        let radius = libm::hypot((x - y) / 2.0, view.signed("tau_xy").unwrap_or(0.0));
        Some(((x + y) / 2.0 + radius, (x + y) / 2.0 - radius))
    })
}

/// The mean and the variable stress.
fn mean_and_variable(view: &View) -> Option<(f64, f64)> {
    view.signed("sigma_m").zip(view.signed("sigma_v")).or_else(|| {
        let (most, least) = (view.signed("sigma_max")?, view.signed("sigma_min")?);
        Some(((most + least) / 2.0, (most - least) / 2.0))
    })
}

/// The factor of safety, if a line drawn for it would stand clear of the others, and what the caption says of that line.
fn safety_factor(view: &View) -> (Option<f64>, &'static str) {
    let factor = view.size("FS").filter(|factor| (1.05..10.0).contains(factor));
    (factor, if factor.is_some() { "; the dashed line allows for the factor of safety" } else { "" })
}
