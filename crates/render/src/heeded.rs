//! Warns where a course's own template takes no notice of `layout` or `paper`.

use solvebook_engine::course::{PageSettings, PaperSize};
use solvebook_engine::diagnostic::{Diagnostic, Report};

use crate::template::FilledTemplate;

/// A page may differ from its size of paper by this many millimetres.
const TOLERANCE: f64 = 1.0;

/// For a Typst source, from what its templates asked of `page`.
pub fn check_source(settings: &PageSettings, filled: &FilledTemplate, report: &mut Report) {
    if let Some(layout) = settings.layout.as_ref().filter(|_| settings.is_compact() && !filled.page.has_given_layout())
    {
        let message = format!("`layout: compact` has no effect, because {} has no compact layout.", blamed(filled));
        report.push(Diagnostic::warning(&layout.span, message).hint(
            "Delete the course's copy, or copy today's template and make your changes again. docs/templates.md shows how to extend one without copying it.",
        ));
    }
    if settings.paper_size() != PaperSize::A4 && !filled.page.has_given_paper() {
        warn_of_paper(settings, filled, report);
    }
}

/// For a PDF, whose last page has these sides in millimetres. It may have been turned.
pub fn check_size(settings: &PageSettings, filled: &FilledTemplate, sides: [f64; 2], report: &mut Report) {
    let (size, [a, b]) = (settings.paper_size(), sides);
    if (a.min(b) - size.width_in_mm()).abs() > TOLERANCE || (a.max(b) - size.height_in_mm()).abs() > TOLERANCE {
        warn_of_paper(settings, filled, report);
    }
}

fn warn_of_paper(settings: &PageSettings, filled: &FilledTemplate, report: &mut Report) {
    let Some(paper) = &settings.paper else { return };
    let message = format!("`paper` has no effect, because {} sets its own size of paper.", blamed(filled));
    report.push(
        Diagnostic::warning(&paper.span, message)
            .hint("In the template that has `#set page(paper: …)`, write `paper: {{ page.paper | quoted }}`."),
    );
}

fn blamed(filled: &FilledTemplate) -> String {
    filled.user_template().map_or_else(|| "a template".to_owned(), |span| format!("`{}`", span.source.name))
}
