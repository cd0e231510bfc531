//! Fills `templates/`. A file in a course's own `templates/` takes the place of the built-in one of its name.

mod value;

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{
    AutoEscape, Environment, Error, ErrorKind, OutputSpan, OutputSpanKind, State, UndefinedBehavior, Value,
};
use serde::Serialize;
use solvebook_documents::prose::Image;
use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Report, Source, Span};

use crate::{Artifact, Renderer, Watchdog};

/// Steps that a template may take. The notes of a thousand problems take under a tenth of them.
const FUEL: u64 = 20_000_000;

/// A filled template.
pub struct Filled {
    pub text: String,
    /// The pictures that it shows, each once.
    pub images: Vec<Arc<Image>>,
    /// Where it expects them, from the file that it is written to.
    pub folder: String,
    sources: Vec<Template>,
    spans: Vec<OutputSpan>,
}

#[derive(Clone)]
struct Template {
    name: String,
    source: Arc<Source>,
    is_own: bool,
}

/// What the environment's callbacks share.
struct Shared {
    files: Files,
    built_in_template: fn(&str) -> Option<&'static str>,
    watchdog: &'static dyn Watchdog,
    folder: String,
    sources: Vec<Template>,
    images: Vec<Arc<Image>>,
    /// Runs from when the first of the course's own templates is loaded.
    meter: Option<Box<dyn Send>>,
}

impl Renderer<'_> {
    /// Fills the template `name`, whose extension gives its format. `folder` is where the result looks for its pictures.
    pub(crate) fn fill(
        &self,
        name: &str,
        values: &impl Serialize,
        folder: &str,
        report: &mut Report,
    ) -> Option<Filled> {
        let shared = Arc::new(Mutex::new(Shared {
            files: self.course.files.for_job(),
            built_in_template: self.built_in_template,
            watchdog: self.watchdog,
            folder: folder.to_owned(),
            sources: Vec::new(),
            images: Vec::new(),
            meter: None,
        }));
        let environment = environment(&shared);
        let values = Value::from(Serde(values));
        let result = environment.get_template(name).and_then(|template| template.render_with_spans(values));
        let mut shared = lock(&shared);
        shared.meter = None;
        // The callbacks must own their files, so what they read is added to the job's record here.
        self.course.files.reads().absorb(&shared.files.reads());
        let (text, spans) = report.keep(result.map_err(|error| explain(&error, &shared.sources)))?;
        let (images, sources) = (std::mem::take(&mut shared.images), std::mem::take(&mut shared.sources));
        Some(Filled { text, images, folder: folder.to_owned(), sources, spans })
    }
}

fn lock(shared: &Mutex<Shared>) -> MutexGuard<'_, Shared> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

fn environment(shared: &Arc<Mutex<Shared>>) -> Environment<'static> {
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
    let for_loader = shared.clone();
    environment.set_loader(move |name| lock(&for_loader).load(name));
    value::install(&mut environment, shared);
    environment
}

impl Shared {
    /// `built-in/notes.typ` is ours even where the course has its own, so that the course's can extend it.
    fn load(&mut self, name: &str) -> Result<Option<String>, Error> {
        let own = match name.strip_prefix("built-in/") {
            Some(_) => None,
            None => self.files.read_text(&format!("templates/{name}")).map_err(|fault| refusal(&fault.message))?,
        };
        let built_in = (self.built_in_template)(name.trim_start_matches("built-in/"));
        let is_own = own.as_ref().is_some_and(|own| Some(&*own.text) != built_in);
        if let Some(own) = own.as_ref().filter(|_| is_own) {
            self.meter.get_or_insert_with(|| self.watchdog.limit_memory(&Span::new(own, 0..0)));
        }
        let source = own.or_else(|| Some(Source::new(format!("built-in templates/{name}"), built_in?)));
        self.sources.extend(source.clone().map(|source| Template { name: name.to_owned(), source, is_own }));
        Ok(source.map(|source| source.text.clone()))
    }

    fn path_of(&mut self, image: &Arc<Image>) -> String {
        if !self.images.iter().any(|known| known.name == image.name) {
            self.images.push(image.clone());
        }
        format!("{}/{}", self.folder, image.name)
    }

    fn here(&self, state: &State) -> Option<Span> {
        span_in(&self.sources, state.name(), |source| 0..source.text.len())
    }
}

fn refusal(message: &str) -> Error {
    Error::new(ErrorKind::InvalidOperation, message.trim_end_matches('.').to_owned())
}

fn span_in(sources: &[Template], name: &str, range: impl FnOnce(&Source) -> Range<usize>) -> Option<Span> {
    sources
        .iter()
        .find(|template| template.name == name)
        .map(|template| Span::new(&template.source, range(&template.source)))
}

fn explain(error: &Error, sources: &[Template]) -> Diagnostic {
    let chain: Vec<&Error> =
        std::iter::successors(Some(error), |error| std::error::Error::source(*error)?.downcast_ref()).collect();
    let cause = chain.last().unwrap_or(&error);
    let is_own =
        |error: &&&Error| sources.iter().any(|template| template.is_own && Some(&*template.name) == error.name());
    let placed = chain.iter().rfind(is_own).unwrap_or(cause);
    let line_start = |source: &Source| {
        source.text.split_inclusive('\n').take(placed.line().unwrap_or(1).saturating_sub(1)).map(str::len).sum()
    };
    let range = |source: &Source| placed.range().unwrap_or_else(|| line_start(source)..line_start(source));
    let span = placed.name().and_then(|name| span_in(sources, name, range));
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

impl Filled {
    /// The start of the first of the course's own templates that had a part in it.
    pub fn user_template(&self) -> Option<Span> {
        self.sources.iter().find(|template| template.is_own).map(|template| Span::new(&template.source, 0..0))
    }

    /// How much there is to set, in bytes of text, less what the course's own templates repeat.
    pub fn size_of_content(&self) -> usize {
        const PHOTOGRAPH: usize = 25_000;
        let is_own = |name: &str| self.sources.iter().any(|template| template.is_own && template.name == name);
        let own = self.spans.iter().filter(|span| matches!(span.kind(), OutputSpanKind::Raw) && is_own(span.name()));
        let pictures =
            self.images.iter().map(|image| image.bytes.len() / 20 + if image.is_svg() { 0 } else { PHOTOGRAPH });
        self.text.len().saturating_sub(own.map(|span| span.output_range().len()).sum()) + pictures.sum::<usize>()
    }

    /// Where in a template a piece of the text came from, and whether that template is the course's own.
    pub fn origin(&self, range: &Range<usize>) -> Option<(Span, bool)> {
        let span = self.spans.iter().find(|span| span.output_range().contains(&range.start))?;
        let template = self.sources.iter().find(|template| template.name == span.name())?;
        let (from, to) = (span.source_range(), span.output_range());
        let range = match span.kind() {
            OutputSpanKind::Raw => {
                from.start + (range.start - to.start)..from.start + (range.end.min(to.end) - to.start)
            }
            _ => from,
        };
        Some((Span::new(&template.source, range), template.is_own))
    }

    /// Its pictures, as files for a document at `path` in the output folder.
    pub fn image_files(&self, path: &str) -> impl Iterator<Item = Artifact> {
        let parent = path.rsplit_once('/').map_or(String::new(), |(parent, _)| format!("{parent}/"));
        self.images
            .iter()
            .map(move |image| Artifact::new(format!("{parent}{}/{}", self.folder, image.name), image.bytes.clone()))
    }
}
