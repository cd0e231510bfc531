//! Typst, run in this process.

mod fonts;
mod world;

use std::sync::Arc;

use fonts::Fonts;
pub use fonts::math_font;
use solvebook_documents::Document;
use solvebook_documents::prose::Image;
use solvebook_engine::diagnostic::{Diagnostic, Fault, Report, Severity, Span};
use typst::WorldExt;
use typst::diag::{Severity as TypstSeverity, SourceDiagnostic};
use typst::foundations::{Bytes, Smart};
use typst::visualize::{ExchangeFormat, RasterImage, SvgImage};
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;
use world::World;

use crate::Renderer;
use crate::template::Filled;

/// Loads what every PDF needs, which the first would otherwise wait for.
pub fn load_for_pdf() {
    Fonts::built_in();
    std::sync::LazyLock::force(&world::LIBRARY);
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
    pub(crate) fn pdf(&self, filled: &Filled, document: &Document, report: &mut Report) -> Option<Vec<u8>> {
        let files = &self.course.files;
        let mut world = match self.is_repeated {
            true => World::edited(&document.stem, &filled.text, &filled.images, Fonts::built_in()),
            false => World::new(&filled.text, &filled.images, Fonts::built_in()),
        };
        let sources = document.sources.iter().chain(&*self.course.shared_sources);
        loop {
            let lacking = world.fonts.lacking(&filled.text);
            if lacking.is_empty() {
                break;
            }
            world.fonts = report.keep(world.fonts.widened(files).ok_or_else(|| no_font(&lacking, sources.clone())))?;
        }
        let compile = |world: &World| match filled.user_template() {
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
        while compiled.warnings.iter().any(|warning| warning.message.starts_with("unknown font family"))
            && let Some(wider) = world.fonts.widened(files)
        {
            world.fonts = wider;
            compiled = compile(&world);
        }
        let options = PdfOptions { ident: Smart::Custom(document.stem.clone()), ..PdfOptions::default() };
        let result = compiled.output.and_then(|pages| typst_pdf::pdf(&pages, &options));
        for diagnostic in compiled.warnings.iter().chain(result.as_ref().err().into_iter().flatten()) {
            report.push(explain(diagnostic, &world, filled));
        }
        result.ok()
    }
}

/// An SVG picture as a PNG on white, with `scale` pixels to the point.
pub fn png(image: &Arc<Image>, scale: f64) -> Result<Vec<u8>, Fault> {
    let text = format!("#set page(width: auto, height: auto, margin: 2pt)\n#image(\"{}\")", image.name);
    let world = World::new(&text, std::slice::from_ref(image), Fonts::built_in());
    let refuse = |cause: &str| Fault::new(format!("This picture cannot be drawn: {cause}."), "Save it as PNG.");
    let document = typst::compile::<PagedDocument>(&world).output;
    let document = document.map_err(|errors| refuse(errors.first().map_or("", |error| &error.message)))?;
    let page = document.pages().first().ok_or_else(|| refuse("it is empty"))?;
    let longest = page.frame.width().max(page.frame.height()).to_pt();
    let options =
        typst_render::RenderOptions { pixel_per_pt: scale.min(4000.0 / longest).into(), ..Default::default() };
    typst_render::render(page, &options).encode_png().map_err(|error| refuse(&error.to_string()))
}

/// Whether Typst can decode it.
pub fn is_sound_picture(bytes: &[u8]) -> bool {
    let data = Bytes::new(bytes.to_vec());
    match ExchangeFormat::detect(bytes) {
        Some(format) => RasterImage::plain(data, format).is_ok(),
        None => SvgImage::new(data).is_ok(),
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

/// Typst's complaint, placed at the author's picture or at the line of the template that caused it.
fn explain(diagnostic: &SourceDiagnostic, world: &World, filled: &Filled) -> Diagnostic {
    let spans = std::iter::once(diagnostic.span).chain(diagnostic.trace.iter().map(|point| point.span.into()));
    let ranges: Vec<_> = spans.filter_map(|span| world.range(span)).collect();
    let severity = if diagnostic.severity == TypstSeverity::Error { Severity::Error } else { Severity::Warning };
    let mentions = |image: &&Arc<Image>| {
        diagnostic.message.contains(&image.name)
            || ranges
                .first()
                .and_then(|range| filled.text.get(range.clone()))
                .is_some_and(|text| text.len() < 300 && text.contains(&image.name))
    };
    if let Some(image) = filled.images.iter().find(mentions) {
        let message = format!("This picture cannot be printed: {}.", diagnostic.message);
        return Diagnostic { severity, span: image.origin.clone(), ..Diagnostic::unplaced(message) }
            .hint("Open it in a drawing program, and save it again as PNG.");
    }
    let origins: Vec<(Span, bool)> = ranges.iter().filter_map(|range| filled.origin(range)).collect();
    let span = origins.iter().find(|(_, is_own)| *is_own).or(origins.first()).map(|(span, _)| span.clone());
    if diagnostic.message.contains("access denied") {
        return Diagnostic { span, ..Diagnostic::unplaced("Typst code in a template cannot read files or packages.") }
            .hint("Bring in another template with `{% include \"name.typ\" %}`, and a picture with `#image({{ \"crest.png\" | path | quoted }})`.");
    }
    let hints = diagnostic.hints.iter().map(|hint| hint.v.to_string()).collect();
    Diagnostic { severity, message: format!("Typst says: {}.", diagnostic.message), span, hints }
}

/// Typst's errors and warnings about a source.
#[cfg(test)]
pub fn complaints(text: &str) -> Vec<String> {
    let compiled = typst::compile::<PagedDocument>(&World::new(text, &[], Fonts::built_in()));
    typst::comemo::evict(10);
    compiled
        .warnings
        .iter()
        .chain(&compiled.output.err().unwrap_or_default())
        .map(|each| each.message.to_string())
        .collect()
}
