//! HTML for an LMS, with the pictures that it shows. Importers strip SVG and style sheets, so neither is used.

use std::sync::Arc;

use serde::Serialize;
use solvebook_documents::prose::Image;
use solvebook_engine::diagnostic::{Diagnostic, Report};

use crate::Renderer;
use crate::pdf::png;

const FOLDER: &str = "picture:";
const PIXELS_TO_POINT: f64 = 2.0;

#[derive(Default)]
pub struct Rich {
    pub html: String,
    pub pictures: Vec<Picture>,
}

pub struct Picture {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Rich {
    pub fn fill(template: &str, values: &impl Serialize, renderer: &Renderer, report: &mut Report) -> Self {
        let Some(filled) = renderer.fill(template, values, FOLDER, report) else {
            return Self::default();
        };
        let lines: Vec<&str> = filled.text.lines().filter(|line| !line.trim().is_empty()).collect();
        let mut html = lines.join("\n").replace("<div class=\"equation\">", "<div style=\"overflow-x:auto\">").replace(
            "<div class=\"table\"><table>",
            "<div style=\"overflow-x:auto\"><table border=\"1\" cellpadding=\"6\">",
        );
        let mut pictures = Vec::new();
        for image in &filled.images {
            let Some((picture, size)) = report.keep(raster(image)) else { continue };
            let new = format!("<img{size} style=\"max-width:100%\" src=\"{FOLDER}/{}\"", picture.name);
            html = html.replace(&format!("<img src=\"{FOLDER}/{}\"", image.name), &new);
            pictures.push(picture);
        }
        Self { html, pictures }
    }

    /// With its pictures in `folder`.
    pub fn html_from(&self, folder: &str) -> String {
        self.html.replace(&format!("src=\"{FOLDER}/"), &format!("src=\"{folder}/"))
    }
}

/// Also the attribute that shows a drawing at its own size.
fn raster(image: &Arc<Image>) -> Result<(Picture, String), Diagnostic> {
    if !image.is_svg() {
        return Ok((Picture { name: image.name.clone(), bytes: image.bytes.clone() }, String::new()));
    }
    let bytes = png(image, PIXELS_TO_POINT).map_err(|fault| Diagnostic {
        span: image.origin.clone(),
        ..Diagnostic::unplaced(fault.message).hint(fault.hint)
    })?;
    let pixels = bytes.get(16..20).and_then(|width| width.try_into().ok()).map_or(0, u32::from_be_bytes);
    let size = format!(" width=\"{:.0}\"", f64::from(pixels) / PIXELS_TO_POINT * 96.0 / 72.0);
    Ok((Picture { name: image.name.replace(".svg", ".png"), bytes }, size))
}
