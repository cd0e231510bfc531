//! Typst's errors and warnings, as messages for an author.
//!
//! They have no codes, so their kinds can be told only from their words. That is done here alone, and the tests
//! notice if a new Typst words them otherwise.

use std::ops::Range;

use solvebook_documents::prose::Image;
use solvebook_engine::diagnostic::{Diagnostic, Severity};
use typst::WorldExt;
use typst::diag::{Severity as TypstSeverity, SourceDiagnostic};

use super::world::SealedWorld;
use crate::template::{FilledTemplate, Origin};

/// In bytes. A longer piece of code may name a picture that is not at fault.
const LONGEST_CALL: usize = 300;

pub fn is_about_unknown_font(diagnostic: &SourceDiagnostic) -> bool {
    diagnostic.message.starts_with("unknown font family")
}

fn is_about_refused_file(diagnostic: &SourceDiagnostic) -> bool {
    diagnostic.message.contains("access denied")
}

/// `code` is what Typst points at.
fn is_about_picture(diagnostic: &SourceDiagnostic, code: &str, image: &Image) -> bool {
    diagnostic.message.contains(&image.name) || code.len() < LONGEST_CALL && code.contains(&image.name)
}

/// Typst's complaint, shown at the author's picture or at the line of the template that caused it.
pub fn explain(diagnostic: &SourceDiagnostic, world: &SealedWorld, filled: &FilledTemplate) -> Diagnostic {
    let spans = std::iter::once(diagnostic.span).chain(diagnostic.trace.iter().map(|point| point.span.into()));
    let ranges: Vec<Range<usize>> = spans.filter_map(|span| world.range(span)).collect();
    let severity = if diagnostic.severity == TypstSeverity::Error { Severity::Error } else { Severity::Warning };
    let code = ranges.first().and_then(|range| filled.text.get(range.clone())).unwrap_or_default();
    if let Some(image) = filled.images.iter().find(|image| is_about_picture(diagnostic, code, image)) {
        let message = format!("This picture cannot be printed: {}.", diagnostic.message);
        return Diagnostic { severity, span: image.origin.clone(), ..Diagnostic::unplaced(message) }
            .hint("Open it in a drawing program, and save it again as PNG.");
    }
    let origins: Vec<Origin> = ranges.iter().filter_map(|range| filled.origin(range)).collect();
    let span = origins.iter().find(|origin| origin.is_users).or(origins.first()).map(|origin| origin.span.clone());
    if is_about_refused_file(diagnostic) {
        return Diagnostic { span, ..Diagnostic::unplaced("Typst code in a template cannot read files or packages.") }
            .hint("Bring in another template with `{% include \"name.typ\" %}`, and a picture with `#image({{ \"crest.png\" | path | quoted }})`.");
    }
    let hints = diagnostic.hints.iter().map(|hint| hint.v.to_string()).collect();
    Diagnostic { severity, message: format!("Typst says: {}.", diagnostic.message), span, hints }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pdf::complaints;

    #[test]
    fn typst_words_a_missing_font_and_a_refused_file_as_is_expected() {
        for (code, is_font, is_file) in [
            ("#text(font: \"Nonesuch\")[a]", true, false),
            ("#read(\"a.txt\")", false, true),
            ("#import \"a.typ\"", false, true),
            ("#nonesuch", false, false),
        ] {
            let [complaint] = &complaints(code, &[])[..] else { panic!("{code} has not one complaint") };
            assert_eq!([is_about_unknown_font(complaint), is_about_refused_file(complaint)], [is_font, is_file]);
        }
    }

    #[test]
    fn typst_names_a_picture_that_it_cannot_read_or_points_at_it() {
        let images = ["torn", "other"].map(|name| Image::drawn(name, "<svg".to_owned(), None));
        let code = format!("#image(\"{}\")", images[0].name);
        let world = SealedWorld::new(&code, &images, crate::pdf::Fonts::built_in());
        let complaint = &complaints(&code, &images)[0];
        let pointed_at = world.range(complaint.span).and_then(|range| code.get(range)).unwrap_or_default();
        assert_eq!(images.each_ref().map(|image| is_about_picture(complaint, pointed_at, image)), [true, false]);
    }
}
