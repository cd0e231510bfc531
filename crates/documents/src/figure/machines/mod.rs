//! Engine parts, clutches, gears and bearings.

mod bearing;
mod clutch;
mod gears;
mod rod;

pub use bearing::{friction, journal};
pub use clutch::{cone, facing};
pub use gears::pitch_circles;
pub use rod::rod_section;
