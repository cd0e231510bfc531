//! How a filled template reaches its pictures: as files beside it, inside the page, or attached to a quiz.

use std::sync::{Arc, Mutex, PoisonError};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use indexmap::IndexMap;
use solvebook_documents::prose::{Image, Size};
use solvebook_engine::diagnostic::{Diagnostic, Report};

use crate::html::escape;
use crate::typst_world::rasterise;

/// Pixels to the point at which a browser shows a picture that is given no width.
const SCREEN_DENSITY: f64 = 96.0 / 72.0;
/// For a picture that is given its width, and so can be sharper.
const SHARP_DENSITY: f64 = 2.0;

pub enum PictureStore {
    /// A folder, by its path from the document.
    Folder(String),
    InPage,
    /// `folder` is the name by which the LMS finds the files of a question.
    Attached {
        folder: &'static str,
        attachments: Arc<Attachments>,
    },
}

/// The files that a piece of a quiz shows, by name. An LMS strips SVG, so that is drawn as PNG, once.
#[derive(Default)]
pub struct Attachments(Mutex<IndexMap<String, Result<Attachment, Diagnostic>>>);

pub struct Attachment {
    pub name: String,
    pub bytes: Vec<u8>,
    /// How wide a drawing is meant to be, in a browser's pixels.
    width: Option<f64>,
}

impl PictureStore {
    /// For a writer or a template that makes the reference itself.
    pub fn address(&self, image: &Arc<Image>) -> String {
        match self {
            Self::Folder(folder) => format!("{folder}/{}", image.name),
            Self::InPage => format!("data:{};base64,{}", image.media_type, BASE64_STANDARD.encode(&image.bytes)),
            Self::Attached { folder, attachments } => {
                let name = attachment_name(image, "-1x");
                attachments.add(&name, image, SCREEN_DENSITY);
                format!("{folder}/{name}")
            }
        }
    }

    /// The element that shows it in HTML.
    pub fn element(&self, image: &Arc<Image>, description: &str) -> String {
        let description = escape(description);
        let size = match image.size {
            Some(Size::Share(share)) => format!("width:{:.0}%;", 100.0 * share),
            Some(Size::Width(points)) => format!("width:{points:.0}pt;"),
            Some(Size::Height(points)) => format!("height:{points:.0}pt;object-fit:contain;"),
            None => String::new(),
        };
        let style = if size.is_empty() { String::new() } else { format!(" style=\"{size}\"") };
        match self {
            // An author's SVG stays in an `img`, where no script in it can run.
            Self::InPage if image.origin.is_none() => String::from_utf8_lossy(&image.bytes).into_owned(),
            Self::InPage => format!("<img{style} src=\"{}\" alt=\"{description}\"/>", self.address(image)),
            Self::Folder(_) => format!("<img{style} src=\"{}\" alt=\"{description}\"/>", escape(&self.address(image))),
            Self::Attached { folder, attachments } => {
                let name = attachment_name(image, "");
                let width = attachments.add(&name, image, SHARP_DENSITY).filter(|_| size.is_empty());
                let width = width.map(|pixels| format!(" width=\"{pixels:.0}\"")).unwrap_or_default();
                format!("<img{width} style=\"{size}max-width:100%\" src=\"{folder}/{name}\" alt=\"{description}\"/>")
            }
        }
    }
}

fn attachment_name(image: &Image, png_suffix: &str) -> String {
    match image.name.rsplit_once('.') {
        Some((stem, _)) if image.is_svg() => format!("{stem}{png_suffix}.png"),
        _ => image.name.clone(),
    }
}

impl Attachments {
    /// Gives the width at which to show it, if it is a drawing.
    fn add(&self, name: &str, image: &Arc<Image>, density: f64) -> Option<f64> {
        let mut files = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        files.entry(name.to_owned()).or_insert_with(|| Attachment::new(name, image, density)).as_ref().ok()?.width
    }

    /// In the order in which they were first shown. One that cannot be drawn is reported.
    pub fn take(&self, report: &mut Report) -> Vec<Attachment> {
        let files = std::mem::take(&mut *self.0.lock().unwrap_or_else(PoisonError::into_inner));
        files.into_values().filter_map(|file| report.keep(file)).collect()
    }
}

impl Attachment {
    fn new(name: &str, image: &Arc<Image>, density: f64) -> Result<Self, Diagnostic> {
        let name = name.to_owned();
        if !image.is_svg() {
            return Ok(Self { name, bytes: image.bytes.clone(), width: None });
        }
        let png = rasterise(image, density).map_err(|fault| Diagnostic {
            span: image.origin.clone(),
            ..Diagnostic::unplaced(fault.message).hint(fault.hint)
        })?;
        Ok(Self { name, bytes: png.bytes, width: Some(f64::from(png.width) / density * 96.0 / 72.0) })
    }
}
