//! One document in the formats that a build asks for.

use serde::Serialize;
use solvebook_engine::diagnostic::{Report, Span};

use super::{fill, markdown, pdf};
use crate::build::Job;
use crate::output::{Artifact, Format};

pub struct Press<'a> {
    pub job: &'a Job<'a>,
    /// A place in each file that the document's text comes from.
    pub sources: &'a [Span],
}

impl Press<'_> {
    /// Whether printing would give no file and could find no fault.
    pub fn is_idle(&self) -> bool {
        if !self.job.request.is_check {
            return ![Format::Pdf, Format::Md, Format::Typ].into_iter().any(|format| self.job.wants(format));
        }
        self.job.course.files.list("templates").is_empty()
            && self.places().iter().all(|place| pdf::has_fonts_for(&place.source.text))
    }

    fn places(&self) -> Vec<Span> {
        let settings = &self.job.course.settings;
        let stated = [&settings.institution, &settings.title, &settings.department].into_iter().flatten().take(1);
        self.sources.iter().cloned().chain(stated.map(|text| text.span.clone())).collect()
    }

    /// Fills `template.typ` and `template.md`, and gives `stem.pdf`, `stem.typ`, `stem.md` and their pictures.
    pub fn print(&self, template: &str, stem: &str, values: &impl Serialize, report: &mut Report) -> Vec<Artifact> {
        let (job, files) = (self.job, &self.job.course.files);
        let mut artifacts = Vec::new();
        if report.has_errors() || self.is_idle() {
            return artifacts;
        }
        let is_check = job.request.is_check;
        let folder = format!("{}-figures", stem.rsplit('/').next().unwrap_or(stem));
        if (is_check || job.wants(Format::Pdf) || job.wants(Format::Typ))
            && let Some(filled) = fill(files, &format!("{template}.typ"), values, &folder, report)
        {
            let could_fail = || filled.own_template().is_some() || !pdf::has_fonts_for(&filled.text);
            if (is_check && could_fail()) || (!is_check && job.wants(Format::Pdf)) {
                let bytes = pdf::pdf(&filled, stem, job, &self.places(), report);
                artifacts.extend(bytes.map(|bytes| Artifact::new(format!("{stem}.pdf"), bytes)));
            }
            if job.wants(Format::Typ) {
                artifacts.extend(filled.image_files(stem));
                artifacts.push(Artifact::new(format!("{stem}.typ"), filled.text));
            }
        }
        if (is_check || job.wants(Format::Md))
            && let Some(filled) = fill(files, &format!("{template}.md"), values, &folder, report)
        {
            let new: Vec<Artifact> =
                filled.image_files(stem).filter(|file| artifacts.iter().all(|known| known.path != file.path)).collect();
            artifacts.extend(new);
            artifacts.push(Artifact::new(format!("{stem}.md"), markdown::tidy(&filled.text)));
        }
        artifacts
    }
}
