//! How papers, assignments and lesson plans take questions from the sets.

pub mod filter;
mod sets;
mod unmatched;

pub use sets::SetLookup;
pub use unmatched::warn_of_unmatched_names;

/// The most marks that a short answer carries.
pub const SHORT_ANSWER: f64 = 3.0;
