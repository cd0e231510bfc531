//! The formats, and the files that they give.

use solvebook_documents::bank::PAPERS_FOLDER;
use solvebook_engine::course::Settings;
use solvebook_engine::diagnostic::{Diagnostic, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Format {
    Pdf,
    Md,
    Typ,
    Docx,
    Html,
    Moodle,
    Qti,
}

impl Format {
    pub const ALL: [Self; 7] = [Self::Pdf, Self::Md, Self::Typ, Self::Docx, Self::Html, Self::Moodle, Self::Qti];

    /// What a build writes when the command names no format.
    pub fn usual(settings: &Settings) -> Result<Vec<Self>, Diagnostic> {
        let named = |typed: &Text| {
            let name = typed.trim().to_lowercase();
            let found = Self::ALL.into_iter().find(|format| format.name() == name || format.alias() == Some(&name));
            found.ok_or_else(|| {
                Diagnostic::error(&typed.span, format!("`{typed}` is not a format."))
                    .suggest(typed, Self::ALL.map(Self::name))
            })
        };
        if settings.formats.is_empty() {
            Ok(vec![Self::Pdf, Self::Md])
        } else {
            settings.formats.iter().map(named).collect()
        }
    }

    /// As `--format` takes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pdf => "pdf",
            Self::Md => "md",
            Self::Typ => "typ",
            Self::Docx => "docx",
            Self::Html => "html",
            Self::Moodle => "moodle",
            Self::Qti => "qti",
        }
    }

    pub fn alias(self) -> Option<&'static str> {
        match self {
            Self::Md => Some("markdown"),
            Self::Typ => Some("typst"),
            Self::Docx => Some("word"),
            _ => None,
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Pdf => "Pages to print",
            Self::Md => "Markdown, for GitHub",
            Self::Typ => "The Typst source of the PDF",
            Self::Docx => "Word files, with equations that can be edited",
            Self::Html => "The question bank as a web site",
            Self::Moodle => "Moodle XML",
            Self::Qti => "A QTI 1.2 package for Canvas",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Moodle => "xml",
            Self::Qti => "zip",
            _ => self.name(),
        }
    }

    /// Whether it prints notes, papers and the other documents. The rest publish the question bank.
    pub fn prints_documents(self) -> bool {
        matches!(self, Self::Pdf | Self::Md | Self::Typ | Self::Docx)
    }

    pub fn is_quiz(self) -> bool {
        matches!(self, Self::Moodle | Self::Qti)
    }

    /// Whether a build of these formats wrote the file for this one of them.
    pub fn wrote(self, path: &str, built: &[Self]) -> bool {
        let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
        let extension = name.rsplit('.').next().unwrap_or(name);
        let is_published_paper = path.strip_prefix(PAPERS_FOLDER).is_some_and(|rest| rest.starts_with('/'));
        match extension {
            // The site makes the PDFs that it links to, where the build would not.
            "pdf" if is_published_paper || !built.contains(&Self::Pdf) => self == Self::Html,
            "css" | "js" | "otf" if folder == "site" => self == Self::Html,
            "csv" => self.prints_documents(),
            _ if Self::ALL.iter().any(|format| format.extension() == extension) => self.extension() == extension,
            // What is left is a picture.
            _ => matches!(self, Self::Md | Self::Typ),
        }
    }
}

/// A file to write. Two jobs may give the same path only with the same bytes.
pub struct Artifact {
    /// From the output folder, with `/` between folders: `md2/module-1.pdf`.
    pub path: String,
    pub bytes: Vec<u8>,
    /// It is Markdown that GitHub would show only in part, and its author may not know.
    pub has_too_much_maths: bool,
}

impl Artifact {
    pub fn new(path: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { path: path.into(), bytes: bytes.into(), has_too_much_maths: false }
    }
}
