//! What the makers of documents are given.

use solvebook_engine::course::Course;
use solvebook_engine::library::Library;

use crate::bank::Gists;
use crate::output::Format;

/// What the command line asked for.
#[derive(Clone, Debug)]
pub struct Request {
    pub formats: Vec<Format>,
    /// How many variants of each problem an export holds.
    pub variants: Option<usize>,
    pub seed: Option<u64>,
    /// Only the report is wanted, so work that cannot add to it is left out.
    pub is_check: bool,
    /// The build makes the site's index, so that a set's page may link to it.
    pub has_index: bool,
    /// The same documents will soon be built again, so Typst should remember them.
    pub is_repeated: bool,
}

/// One unit of a build. Its result must depend on nothing but what it reaches from here.
pub struct Job<'a> {
    pub course: &'a Course,
    pub library: &'a Library,
    pub request: &'a Request,
    /// Filled in a check only.
    pub gists: &'a Gists,
}

impl Job<'_> {
    pub fn wants(&self, format: Format) -> bool {
        self.request.formats.contains(&format)
    }
}
