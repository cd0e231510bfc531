//! A finished document, ready to be printed in any format.

use std::sync::Arc;

use solvebook_engine::diagnostic::Span;

pub struct Document<M: ?Sized> {
    /// Its path in the output folder, with no extension: `md2/module-1`.
    pub stem: String,
    /// A place in each file that its words come from, besides those that the whole course shares.
    pub sources: Arc<[Span]>,
    /// All that it says. Its fields are its template's variables.
    pub model: M,
}
