//! One document in the formats that a build asks for.

use solvebook_documents::{AnyDocument, Model};
use solvebook_engine::diagnostic::{Report, Span};

use crate::pictures::PictureStore;
use crate::template::{FilledTemplate, blank_lines};
use crate::{Artifact, Format, Renderer, docx, heeded, pdf, split, spreadsheet};

impl Renderer<'_> {
    /// Gives `stem.pdf`, `stem.typ`, `stem.md` or `stem.docx`, with their pictures. A report that has errors stops it.
    pub fn print(&self, document: &AnyDocument, formats: &[Format], report: &mut Report) -> Vec<Artifact> {
        let (stem, mut artifacts) = (&document.stem, Vec::new());
        if report.has_errors() || !formats.iter().any(|format| format.prints_documents()) {
            return artifacts;
        }
        if (formats.contains(&Format::Pdf) || formats.contains(&Format::Typ))
            && let Some(filled) = self.fill_document(document, Format::Typ, report)
        {
            if formats.contains(&Format::Pdf) {
                let bytes = self.pdf(&filled, document, report);
                artifacts.extend(bytes.map(|bytes| Artifact::new(format!("{stem}.pdf"), bytes)));
            }
            if formats.contains(&Format::Typ) {
                artifacts.extend(filled.image_files(&picture_folder(stem)));
                artifacts.push(Artifact::new(format!("{stem}.typ"), filled.text));
            }
        }
        if formats.contains(&Format::Md)
            && let Some(filled) = self.fill_document(document, Format::Md, report)
        {
            artifacts.extend(filled.image_files(&picture_folder(stem)));
            artifacts.extend(split::files(
                stem,
                &filled.text,
                document.page.splits_markdown,
                blank_lines::collapse_in_markdown,
            ));
        }
        if formats.contains(&Format::Docx) {
            let bytes = docx::write(document, &self.course.files, report);
            artifacts.extend(bytes.map(|bytes| Artifact::new(format!("{stem}.docx"), bytes)));
        }
        if let Model::ClassAnswers(answers) = document.model.as_model() {
            artifacts.push(Artifact::new(format!("{stem}.csv"), spreadsheet::csv(&answers.spreadsheet)));
        }
        artifacts
    }

    /// Reports what printing would, and runs Typst only where it could find a fault.
    pub fn check(&self, document: &AnyDocument, report: &mut Report) {
        docx::check(document, &self.course.files, report);
        if report.has_errors() || !self.could_fail(&document.sources) {
            return;
        }
        if let Some(filled) = self.fill_document(document, Format::Typ, report) {
            let has_users_svg = filled.images.iter().any(|image| image.is_svg() && image.origin.is_some());
            if filled.user_template().is_some() || has_users_svg || !pdf::has_fonts_for(&filled.text) {
                self.pdf(&filled, document, report);
            }
        }
        self.fill_document(document, Format::Md, report);
    }

    /// Whether printing words from these files could find a fault. The built-in templates have none, which leaves
    /// the course's own, an SVG picture that Typst objects to, and a character that no built-in font has.
    pub fn could_fail(&self, sources: &[Span]) -> bool {
        let is_risky = |span: &Span| {
            let text = &span.source.text;
            // A document with no title takes one from its file's name.
            !pdf::has_fonts_for(text)
                || !pdf::has_fonts_for(&span.source.name)
                || names_svg(text)
                || spells_out_characters(text)
        };
        !self.course.files.list("templates").is_empty()
            || sources.iter().chain(&*self.course.shared_sources).any(is_risky)
    }

    fn fill_document(&self, document: &AnyDocument, format: Format, report: &mut Report) -> Option<FilledTemplate> {
        let template = match document.model.as_model() {
            Model::Notes(_) => "notes",
            Model::Book(_) => "book",
            Model::Paper(_) => "paper",
            Model::Key(_) => "key",
            Model::FinalAnswers(_) => "final-answers",
            Model::Scheme(_) => "scheme",
            Model::Assignment(_) => "assignment",
            Model::AssignmentKey(_) => "assignment-key",
            Model::ClassAnswers(_) => "class-answers",
            Model::Lessons(_) => "lessons",
        };
        let store = PictureStore::Folder(picture_folder(document.stem.rsplit('/').next().unwrap_or(&document.stem)));
        let name = format!("{template}.{}", format.extension());
        let filled = self.fill_for_page(&name, &document.model.as_model(), &document.page, store, report)?;
        if format == Format::Typ {
            heeded::check_source(&document.page, &filled, report);
        }
        Some(filled)
    }
}

fn picture_folder(stem: &str) -> String {
    format!("{stem}-figures")
}

fn names_svg(text: &str) -> bool {
    text.split('.').skip(1).any(|rest| rest.get(..3).is_some_and(|extension| extension.eq_ignore_ascii_case("svg")))
}

/// YAML's `\u0BA4`, Markdown's `&#2980;` and `&daleth;`, and TeX's `\char` each give a character that is not in the file.
fn spells_out_characters(text: &str) -> bool {
    let is_escape = |rest: &str| {
        let is_hex = |digits: &str| digits.chars().all(|c| c.is_ascii_hexdigit());
        rest.starts_with("char") || rest.starts_with(['u', 'U', 'x']) && rest.get(1..3).is_some_and(is_hex)
    };
    let is_entity =
        |rest: &str| rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '#').starts_with(';');
    text.split('\\').skip(1).any(is_escape) || text.split('&').skip(1).any(is_entity)
}
