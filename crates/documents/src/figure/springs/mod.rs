//! Springs of every kind.

mod coil;
mod disc;
mod helical;
mod leaf;
mod sets;
mod wound;

pub use disc::{disc, stacks};
pub use helical::{compression, ends, tension};
pub use leaf::{leaf, nip};
pub use sets::{nested, parallel, series};
pub use wound::{spiral, torsion};
