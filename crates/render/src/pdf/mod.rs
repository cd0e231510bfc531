//! Typst, run in this process.

mod messages;

use solvebook_documents::AnyDocument;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use typst::foundations::Smart;
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;

use crate::template::FilledTemplate;
use crate::typst_world::{Fonts, LIBRARY, SealedWorld};
use crate::{Renderer, heeded};

/// Loads what every PDF needs, which the first would otherwise wait for.
pub fn load_for_pdf() {
    Fonts::built_in();
    std::sync::LazyLock::force(&LIBRARY);
}

/// Makes Typst forget the layouts that it has not used since this many calls ago.
pub fn trim_memory(calls: usize) {
    typst::comemo::evict(calls);
}

/// Whether the built-in fonts have every character.
pub fn has_fonts_for(text: &str) -> bool {
    text.is_ascii() || Fonts::built_in().lacking(text).is_empty()
}

impl Renderer<'_> {
    pub(crate) fn pdf(&self, filled: &FilledTemplate, document: &AnyDocument, report: &mut Report) -> Option<Vec<u8>> {
        let files = &self.course.files;
        let mut world = match self.is_repeated {
            true => SealedWorld::edited(&document.stem, &filled.text, &filled.images, Fonts::built_in()),
            false => SealedWorld::new(&filled.text, &filled.images, Fonts::built_in()),
        };
        let sources = document.sources.iter().chain(&*self.course.shared_sources);
        loop {
            let lacking = world.fonts.lacking(&filled.text);
            if lacking.is_empty() {
                break;
            }
            world.fonts = report.keep(world.fonts.widened(files).ok_or_else(|| no_font(&lacking, sources.clone())))?;
        }
        let compile = |world: &SealedWorld| match filled.user_template() {
            Some(template) => {
                let mut compiled = None;
                self.watchdog.run(&template, filled.size_of_content(), &mut || {
                    compiled = Some(typst::compile::<PagedDocument>(world))
                });
                compiled.expect("the watchdog runs its work, or ends the process")
            }
            None => typst::compile(world),
        };
        let mut compiled = compile(&world);
        while compiled.warnings.iter().any(messages::is_about_unknown_font)
            && let Some(wider) = world.fonts.widened(files)
        {
            world.fonts = wider;
            compiled = compile(&world);
        }
        if let Some(last) = compiled.output.as_ref().ok().and_then(|output| output.pages().last()) {
            heeded::check_size(
                &document.page,
                filled,
                [last.frame.width().to_mm(), last.frame.height().to_mm()],
                report,
            );
        }
        let options = PdfOptions { ident: Smart::Custom(document.stem.clone()), ..PdfOptions::default() };
        let result = compiled.output.and_then(|pages| typst_pdf::pdf(&pages, &options));
        for diagnostic in compiled.warnings.iter().chain(result.as_ref().err().into_iter().flatten()) {
            report.push(messages::explain(diagnostic, &world, filled));
        }
        result.ok()
    }
}

/// `sources` are the files in which to look for the character.
fn no_font<'a>(characters: &[char], mut sources: impl Iterator<Item = &'a Span>) -> Diagnostic {
    let named: Vec<String> = characters.iter().take(8).map(|c| format!("{c} (U+{:04X})", u32::from(*c))).collect();
    let more = if characters.len() > named.len() {
        format!(" and {} more", characters.len() - named.len())
    } else {
        String::new()
    };
    let span = sources.find_map(|file| {
        let at = file.source.text.find(characters)?;
        Some(Span::new(&file.source, at..at + file.source.text[at..].chars().next()?.len_utf8()))
    });
    Diagnostic { span, ..Diagnostic::unplaced(format!("No font has these characters: {}{more}.", named.join(", "))) }
        .hint("Put a font that has them, as a .ttf or .otf file, in the course's `fonts` folder. The Noto fonts cover most scripts.")
}

/// Typst's warnings and errors about a source.
#[cfg(test)]
pub fn complaints(
    text: &str,
    images: &[std::sync::Arc<solvebook_documents::prose::Image>],
) -> Vec<typst::diag::SourceDiagnostic> {
    let compiled = typst::compile::<PagedDocument>(&SealedWorld::new(text, images, Fonts::built_in()));
    typst::comemo::evict(10);
    compiled.warnings.into_iter().chain(compiled.output.err().unwrap_or_default()).collect()
}
