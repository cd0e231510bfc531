//! What is promised to those who write templates.

mod released;
mod variables;

use crate::support::Course;

/// A small course that has every kind of document.
pub fn sampler() -> Course {
    Course::copy_of("tests/it/templates/course")
}
