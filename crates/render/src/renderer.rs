//! What rendering needs from the program that runs it. Each kind of output adds its own methods.

use solvebook_engine::course::Course;
use solvebook_engine::diagnostic::Span;

#[derive(Clone, Copy)]
pub struct Renderer<'a> {
    pub course: &'a Course,
    /// The text of a built-in template, by its name.
    pub built_in_template: fn(&str) -> Option<&'static str>,
    pub watchdog: &'static dyn Watchdog,
    /// The same documents will soon be built again, so Typst should remember them.
    pub is_repeated: bool,
}

/// Stops a course's own template that runs away. `template` is the one to blame.
pub trait Watchdog: Sync {
    /// Limits this thread's memory until the result is dropped.
    fn limit_memory(&self, template: &Span) -> Box<dyn Send>;

    /// Adds to this thread's limit, for content that is large through no fault of a template.
    fn allow_memory(&self, bytes: usize);

    /// Runs `work` once, with time and memory in proportion to the `size` of its document in bytes.
    fn run(&self, template: &Span, size: usize, work: &mut (dyn FnMut() + Send));
}
