//! Fills `templates/`. A file in a course's own `templates/` takes the place of the built-in one of its name.

pub mod blank_lines;
pub mod misnamed;
mod outline;
mod page;
mod print;

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{
    AutoEscape, Environment, Error, ErrorKind, OutputSpan, OutputSpanKind, State, UndefinedBehavior, Value,
};
use outline::Outline;
use page::PageValues;
use serde::Serialize;
use solvebook_documents::prose::Image;
use solvebook_engine::course::{Files, PageSettings};
use solvebook_engine::diagnostic::{Diagnostic, Report, Source, Span};

use crate::pictures::PictureStore;
use crate::{Artifact, Renderer, Watchdog};

/// Steps that a template may take. The notes of a thousand problems take under a tenth of them.
const FUEL: u64 = 20_000_000;
/// A picture is printed again by each macro that it stands in. This allows for more of them than a page has.
const MOST_REPRINTS: usize = 8;

pub struct FilledTemplate {
    pub text: String,
    /// The pictures that it shows, each once.
    pub images: Vec<Arc<Image>>,
    pub page: Arc<PageValues>,
    templates: Vec<Template>,
    spans: Vec<OutputSpan>,
}

/// Where in a template a piece of the filled text came from.
pub struct TemplateOrigin {
    pub span: Span,
    pub is_users: bool,
}

#[derive(Clone)]
struct Template {
    name: String,
    source: Arc<Source>,
    /// Whether it is the course's, and differs from the built-in one.
    is_users: bool,
}

/// What the environment's callbacks share.
struct FillState {
    files: Files,
    built_in_template: fn(&str) -> Option<&'static str>,
    watchdog: &'static dyn Watchdog,
    store: PictureStore,
    page: Arc<PageValues>,
    splits_markdown: bool,
    /// The `line_width` at which prose was last printed, for a macro, which cannot see its caller's.
    line_width: Option<f32>,
    templates: Vec<Template>,
    images: Vec<Arc<Image>>,
    /// One of the course's templates asks for TeX in place of MathML.
    asks_for_tex: bool,
    /// Bytes that may be printed for no fuel, since they are of pictures inside the page.
    free_bytes: usize,
    /// Starts when the first of the course's templates is loaded.
    memory_limit: Option<Box<dyn Send>>,
}

impl Renderer<'_> {
    /// Fills the template `name`, whose extension gives its format.
    pub(crate) fn fill(
        &self,
        name: &str,
        values: &impl Serialize,
        store: PictureStore,
        report: &mut Report,
    ) -> Option<FilledTemplate> {
        self.fill_for_page(name, values, &PageSettings::default(), store, report)
    }

    /// As [`Self::fill`], for a document that has pages.
    pub(crate) fn fill_for_page(
        &self,
        name: &str,
        values: &impl Serialize,
        settings: &PageSettings,
        store: PictureStore,
        report: &mut Report,
    ) -> Option<FilledTemplate> {
        let page = PageValues::new(settings);
        let fill = Arc::new(Mutex::new(FillState {
            files: self.course.files.for_job(),
            built_in_template: self.built_in_template,
            watchdog: self.watchdog,
            store,
            page: page.clone(),
            splits_markdown: settings.splits_markdown == Some(true),
            line_width: None,
            templates: Vec::new(),
            images: Vec::new(),
            asks_for_tex: false,
            free_bytes: 0,
            memory_limit: None,
        }));
        let mut environment = environment(&fill);
        environment.add_global("page", Value::from_dyn_object(page.clone()));
        let values = Value::from(Serde(values));
        let result = environment.get_template(name).and_then(|template| template.render_with_spans(values));
        let mut fill = lock(&fill);
        fill.memory_limit = None;
        // The callbacks must own their files, so what they read is added to the job's record here.
        self.course.files.reads().absorb(&fill.files.reads());
        let (text, spans) = report.keep(result.map_err(|error| explain(&error, &fill.templates)))?;
        let (images, templates) = (std::mem::take(&mut fill.images), std::mem::take(&mut fill.templates));
        for template in templates.iter().filter(|template| template.is_users) {
            let others = templates.iter().filter(|other| other.name != template.name);
            Outline::of(&template.source).warn_of_unprinted(others.map(|other| Outline::of(&other.source)), report);
        }
        Some(FilledTemplate { text, images, page, templates, spans })
    }
}

fn lock(fill: &Mutex<FillState>) -> MutexGuard<'_, FillState> {
    fill.lock().unwrap_or_else(PoisonError::into_inner)
}

fn environment(fill: &Arc<Mutex<FillState>>) -> Environment<'static> {
    let mut environment = Environment::new();
    // `{#` is common in Typst, so a comment takes two hashes.
    let mut syntax = SyntaxConfig::builder();
    syntax.comment_delimiters("{##", "##}").trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true);
    environment.set_syntax(syntax.build().unwrap_or_default());
    environment.set_fuel(Some(FUEL));
    environment.set_recursion_limit(150);
    environment.set_debug(false);
    environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    environment
        .set_auto_escape_callback(|name| AutoEscape::Custom(name.rsplit('.').next().unwrap_or(name).to_owned().into()));
    let for_loader = fill.clone();
    environment.set_loader(move |name| lock(&for_loader).load(name));
    print::install(&mut environment, fill);
    environment
}

impl FillState {
    /// `built-in/notes.typ` is ours even where the course has its own, so that the course's can extend it.
    fn load(&mut self, name: &str) -> Result<Option<String>, Error> {
        let user_source = match name.strip_prefix("built-in/") {
            Some(_) => None,
            None => {
                self.files.read_text(&format!("templates/{name}")).map_err(|fault| template_error(&fault.message))?
            }
        };
        let built_in = (self.built_in_template)(name.trim_start_matches("built-in/"));
        let is_users = user_source.as_ref().is_some_and(|source| Some(&*source.text) != built_in);
        if is_users && let Some(source) = &user_source {
            self.asks_for_tex |= Outline::of(source).asks_for_tex;
            self.memory_limit.get_or_insert_with(|| self.watchdog.limit_memory(&Span::new(source, 0..0)));
        }
        let source = user_source.or_else(|| Some(Source::new(format!("built-in templates/{name}"), built_in?)));
        self.templates.extend(source.clone().map(|source| Template { name: name.to_owned(), source, is_users }));
        Ok(source.map(|source| source.text.clone()))
    }

    fn picture_address(&mut self, image: &Arc<Image>) -> String {
        let address = self.store.address(image);
        self.note_picture(image, &address);
        address
    }

    fn picture_element(&mut self, image: &Arc<Image>, description: &str) -> String {
        let element = self.store.element(image, description);
        self.note_picture(image, &element);
        element
    }

    fn note_picture(&mut self, image: &Arc<Image>, written: &str) {
        if !self.images.iter().any(|known| known.name == image.name) {
            self.images.push(image.clone());
            if self.memory_limit.is_some() {
                self.watchdog.allow_memory(written.len() * MOST_REPRINTS);
            }
        }
        if matches!(self.store, PictureStore::InPage) {
            self.free_bytes += written.len() * MOST_REPRINTS;
        }
    }

    /// Printing costs fuel, or a short loop could fill the memory.
    fn fuel_to_print(&mut self, text: &str) -> u64 {
        let free = text.len().min(self.free_bytes);
        self.free_bytes -= free;
        (text.len() - free) as u64 / 4
    }

    fn running_template(&self, state: &State) -> Option<Span> {
        span_in(&self.templates, state.name(), |source| 0..source.text.len())
    }
}

fn template_error(message: &str) -> Error {
    Error::new(ErrorKind::InvalidOperation, message.trim_end_matches('.').to_owned())
}

fn span_in(templates: &[Template], name: &str, range: impl FnOnce(&Source) -> Range<usize>) -> Option<Span> {
    templates
        .iter()
        .find(|template| template.name == name)
        .map(|template| Span::new(&template.source, range(&template.source)))
}

fn explain(error: &Error, templates: &[Template]) -> Diagnostic {
    let chain: Vec<&Error> =
        std::iter::successors(Some(error), |error| std::error::Error::source(*error)?.downcast_ref()).collect();
    let cause = chain.last().unwrap_or(&error);
    let is_users =
        |error: &&&Error| templates.iter().any(|template| template.is_users && Some(&*template.name) == error.name());
    let blamed = chain.iter().rfind(is_users).unwrap_or(cause);
    let line_start = |source: &Source| {
        source.text.split_inclusive('\n').take(blamed.line().unwrap_or(1).saturating_sub(1)).map(str::len).sum()
    };
    let range = |source: &Source| blamed.range().unwrap_or_else(|| line_start(source)..line_start(source));
    let span = blamed.name().and_then(|name| span_in(templates, name, range));
    let detail = cause.detail().map_or_else(|| cause.kind().to_string(), str::to_owned);
    let (message, hint) = match cause.kind() {
        ErrorKind::UndefinedError => (
            "This template uses a variable that it is not given.".to_owned(),
            "Check its spelling against docs/templates.md.",
        ),
        ErrorKind::OutOfFuel => {
            ("This template does too much work.".to_owned(), "Look for a loop that runs too many times.")
        }
        ErrorKind::SyntaxError => (
            format!("This template cannot be read: {detail}."),
            "Check that each `{{`, `{%`, `if` and `for` is closed.",
        ),
        _ => (format!("This template cannot be filled: {detail}."), "docs/templates.md says what a template may use."),
    };
    Diagnostic { span, ..Diagnostic::unplaced(message) }.hint(hint)
}

impl FilledTemplate {
    /// The start of the first of the course's own templates that had a part in it.
    pub fn user_template(&self) -> Option<Span> {
        self.templates.iter().find(|template| template.is_users).map(|template| Span::new(&template.source, 0..0))
    }

    /// How much there is to set, in bytes of text, less what the course's own templates repeat.
    pub fn size_of_content(&self) -> usize {
        // What Typst spends on a photograph, whatever its size, as bytes of text.
        const PHOTOGRAPH: usize = 25_000;
        let is_users = |name: &str| self.templates.iter().any(|template| template.is_users && template.name == name);
        let repeated =
            self.spans.iter().filter(|span| matches!(span.kind(), OutputSpanKind::Raw) && is_users(span.name()));
        let pictures =
            self.images.iter().map(|image| image.bytes.len() / 20 + if image.is_svg() { 0 } else { PHOTOGRAPH });
        self.text.len().saturating_sub(repeated.map(|span| span.output_range().len()).sum()) + pictures.sum::<usize>()
    }

    pub fn origin(&self, range: &Range<usize>) -> Option<TemplateOrigin> {
        let span = self.spans.iter().find(|span| span.output_range().contains(&range.start))?;
        let template = self.templates.iter().find(|template| template.name == span.name())?;
        let (from, to) = (span.source_range(), span.output_range());
        let range = match span.kind() {
            OutputSpanKind::Raw => {
                from.start + (range.start - to.start)..from.start + (range.end.min(to.end) - to.start)
            }
            _ => from,
        };
        Some(TemplateOrigin { span: Span::new(&template.source, range), is_users: template.is_users })
    }

    /// Its pictures, as files in this folder of the output.
    pub fn image_files(&self, folder: &str) -> Vec<Artifact> {
        self.images.iter().map(|image| Artifact::new(format!("{folder}/{}", image.name), image.bytes.clone())).collect()
    }
}
