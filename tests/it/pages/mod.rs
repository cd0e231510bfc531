//! What the notes look like, in each format.

mod agreement;
mod compact;
mod fidelity;
pub mod laid_out;
mod layout;
pub mod maths;
mod notes;
mod paper_size;
mod split;
mod templates;
mod tools;
pub mod words;

use crate::support::Course;

/// A course with one topic of theory, whose text starts on line 3.
pub fn with_text(text: &str) -> Course {
    let indented: String = text.lines().map(|line| format!("      {line}\n")).collect();
    Course::with_set(&format!("theory:\n  - text: |\n{indented}"))
}

/// The Markdown that is written for this text.
fn markdown_of(text: &str) -> String {
    let course = with_text(text);
    course.build("md");
    course.text("out/a.md").trim_start_matches("# A").trim().to_owned()
}

/// The example course, built into `out` of a folder of its own.
pub fn example(formats: &str) -> Course {
    let course = Course::empty();
    course
        .run(&["build", crate::support::repository().to_str().unwrap(), "--out", "out", "--format", formats])
        .succeeds();
    course
}

const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="80"><path d="M0 0h2000v80z"/></svg>"#;
