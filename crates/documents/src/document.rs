//! A finished document, ready to be printed in any format.

use std::sync::Arc;

use solvebook_engine::course::PageSettings;
use solvebook_engine::diagnostic::Span;

pub struct Document<M: ?Sized> {
    /// Its path in the output folder, with no extension: `md2/module-1`.
    pub stem: String,
    /// A place in each file that its words come from, besides those that the whole course shares.
    pub sources: Arc<[Span]>,
    /// The course's, overlaid with its own. Only notes, books and keys have a `layout`.
    pub page: PageSettings,
    /// All that it says. Its fields are its template's variables.
    pub model: M,
}
