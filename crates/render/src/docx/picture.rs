//! Pictures in the line of text. A drawing goes as SVG, with a PNG for the programs that cannot show that.

use std::sync::Arc;

use solvebook_documents::prose::{Image, Size};
use solvebook_engine::diagnostic::{Diagnostic, Fault};

use super::Writer;
use super::package::{Target, UNNUMBERED_DRAWING};
use super::properties::Twips;
use super::xml::escape;
use crate::typst_world::{measure_picture, rasterise_to_edge};

/// Pixels to the point.
const DENSITY: f64 = 3.0;
/// How far a drawn figure may shrink before its labels are too small to read.
const LEAST_SCALE: f64 = 0.85;
const EMU_IN_POINT: f64 = 12700.0;

/// A picture that the package holds.
#[derive(Clone)]
pub struct StoredPicture {
    /// The element that names it.
    blip: String,
    /// In points.
    width: f64,
    height: f64,
}

pub struct Drawing {
    pub run: String,
    pub height: Twips,
}

/// A drawn figure that is much wider than `room` points, with its lines drawn smaller and its labels as they were.
fn narrowed(image: &Image, room: f64) -> Option<Arc<Image>> {
    let source = image.drawing.as_ref()?;
    let is_too_wide = measure_picture(&image.bytes)?.width * LEAST_SCALE > room;
    let drawn = is_too_wide.then(|| source.0.narrowed(room / LEAST_SCALE))??;
    Some(Arc::new(Image { name: format!("{room:.0}-{}", image.name), bytes: drawn.svg.into_bytes(), ..image.clone() }))
}

impl Writer<'_> {
    /// At its own size or the author's, but no larger than `widest` by `tallest`.
    pub fn picture(&mut self, image: &Arc<Image>, description: &str, widest: Twips, tallest: Twips) -> Drawing {
        let narrowed = narrowed(image, f64::from(widest) / 20.0);
        let image = narrowed.as_ref().unwrap_or(image);
        let Some(stored) = self.stored(image) else { return Drawing { run: String::new(), height: 0 } };
        let (line, shape) = (f64::from(widest) / 20.0, stored.width / stored.height);
        let width = image.size.map_or(stored.width, |size| size.width(line as f32, shape as f32).into());
        let width = width.min(line).min(f64::from(tallest) / 20.0 * shape);
        let [cx, cy] = [width, width / shape].map(|points| (points * EMU_IN_POINT).round().max(1.0) as i64);
        let described =
            if description.is_empty() { String::new() } else { format!(" descr=\"{}\"", escape(description)) };
        let run = format!(
            "<w:r><w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent cx=\"{cx}\" cy=\"{cy}\"/>\
             {UNNUMBERED_DRAWING} name=\"Picture\"{described}/>\
             <wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect=\"1\"/></wp:cNvGraphicFramePr>\
             <a:graphic><a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/picture\"><pic:pic>\
             <pic:nvPicPr><pic:cNvPr id=\"0\" name=\"Picture\"/><pic:cNvPicPr/></pic:nvPicPr>\
             <pic:blipFill>{}<a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
             <pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"{cx}\" cy=\"{cy}\"/></a:xfrm>\
             <a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr>\
             </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>",
            stored.blip
        );
        Drawing { run, height: (width / shape * 20.0) as Twips }
    }

    /// As large as fits in `widest` by `tallest`.
    pub fn fitted_picture(&mut self, image: &Arc<Image>, description: &str, widest: Twips, tallest: Twips) -> Drawing {
        self.picture(
            &Arc::new(Image { size: Some(Size::Share(1.0)), ..Image::clone(image) }),
            description,
            widest,
            tallest,
        )
    }

    fn stored(&mut self, image: &Arc<Image>) -> Option<StoredPicture> {
        if !self.pictures.contains_key(&image.name) {
            let stored = self.store(image).map_err(|fault| Diagnostic {
                span: image.origin.clone(),
                ..Diagnostic::unplaced(fault.message).hint(fault.hint)
            });
            self.pictures.insert(image.name.clone(), self.report.keep(stored));
        }
        self.pictures[&image.name].clone()
    }

    fn store(&mut self, image: &Arc<Image>) -> Result<StoredPicture, Fault> {
        let measure = measure_picture(&image.bytes)
            .ok_or_else(|| Fault::new("This picture cannot be read.", "Save it as PNG."))?;
        let mut add = |extension, bytes| self.package.add(Target::Picture { extension, bytes });
        let as_it_is = match image.media_type {
            // Not every Word turns a photograph as its camera says.
            _ if measure.is_turned => None,
            "image/png" => Some("png"),
            "image/jpeg" => Some("jpg"),
            "image/gif" => Some("gif"),
            _ => None,
        };
        let id = match as_it_is {
            Some(extension) => add(extension, image.bytes.clone()),
            None => add("png", rasterise_to_edge(image, measure.density.unwrap_or(DENSITY))?.bytes),
        };
        let blip = match image.is_svg() {
            true => format!(
                "<a:blip r:embed=\"{id}\"><a:extLst><a:ext uri=\"{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}\">\
                 <asvg:svgBlip xmlns:asvg=\"http://schemas.microsoft.com/office/drawing/2016/SVG/main\" r:embed=\"{}\"/>\
                 </a:ext></a:extLst></a:blip>",
                add("svg", image.bytes.clone())
            ),
            false => format!("<a:blip r:embed=\"{id}\"/>"),
        };
        Ok(StoredPicture { blip, width: measure.width, height: measure.height })
    }
}
