//! Typst's errors and warnings, as messages for an author.
//!
//! They have no codes, so their kinds can be told only from their words. That is done here alone, and the tests
//! notice if a new Typst words them otherwise.

use std::ops::Range;
use std::sync::Arc;

use solvebook_documents::prose::Image;
use solvebook_engine::diagnostic::{Diagnostic, Severity};
use typst::WorldExt;
use typst::diag::{Severity as TypstSeverity, SourceDiagnostic};

use crate::template::{FilledTemplate, TemplateOrigin};
use crate::typst_world::SealedWorld;

/// In bytes. A longer piece of code may name a picture that is not at fault.
const LONGEST_CALL: usize = 300;

pub fn is_about_unknown_font(diagnostic: &SourceDiagnostic) -> bool {
    diagnostic.message.starts_with("unknown font family")
}

fn is_about_refused_file(diagnostic: &SourceDiagnostic) -> bool {
    diagnostic.message.contains("access denied")
}

/// Typst points into the picture's file, or else names it, or points at the call that names it.
fn picture_at_fault<'a>(diagnostic: &SourceDiagnostic, world: &SealedWorld<'a>) -> Option<&'a Arc<Image>> {
    let call = ranges_in_source(diagnostic, world).into_iter().next().filter(|range| range.len() < LONGEST_CALL);
    let code = call.and_then(|range| world.source.text().get(range)).unwrap_or_default();
    let is_named = |image: &&Arc<Image>| diagnostic.message.contains(&image.name) || code.contains(&image.name);
    diagnostic.span.id().and_then(|file| world.picture(file)).or_else(|| world.images.iter().find(is_named))
}

/// The code that it points at, and then the calls that led there.
fn ranges_in_source(diagnostic: &SourceDiagnostic, world: &SealedWorld) -> Vec<Range<usize>> {
    let spans = std::iter::once(diagnostic.span).chain(diagnostic.trace.iter().map(|point| point.span.into()));
    spans.filter(|span| span.id() == Some(world.source.id())).filter_map(|span| world.range(span)).collect()
}

/// Typst's complaint, shown at the author's picture or at the line of the template that caused it.
pub fn explain(diagnostic: &SourceDiagnostic, world: &SealedWorld, filled: &FilledTemplate) -> Diagnostic {
    let severity = if diagnostic.severity == TypstSeverity::Error { Severity::Error } else { Severity::Warning };
    if let Some(image) = picture_at_fault(diagnostic, world) {
        let message = format!("This picture cannot be printed: {}.", diagnostic.message);
        return Diagnostic { severity, span: image.origin.clone(), ..Diagnostic::unplaced(message) }
            .hint("Open it in a drawing program, and save it again as PNG.");
    }
    let origins: Vec<TemplateOrigin> =
        ranges_in_source(diagnostic, world).iter().filter_map(|range| filled.origin(range)).collect();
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
    fn a_complaint_about_a_picture_is_traced_to_it() {
        let holding = |body: &str| format!("<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'>{body}</svg>");
        let linking = holding("<image href='other.png' width='9' height='9'/>");
        for svg in ["<svg".to_owned(), linking, holding("<foreignObject width='9' height='9'/>")] {
            let images =
                [Image::drawn("sound", holding(""), None, None), Image::drawn("faulty", svg.clone(), None, None)];
            let code = format!("#image(\"{}\")\n#image(\"{}\")", images[0].name, images[1].name);
            let world = SealedWorld::new(&code, &images, crate::typst_world::Fonts::built_in());
            let at_fault = picture_at_fault(&complaints(&code, &images)[0], &world);
            assert_eq!(at_fault.map(|image| &image.name), Some(&images[1].name), "{svg}");
        }
    }
}
