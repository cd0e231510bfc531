//! Pictures, as Typst decodes and draws them.

use std::sync::Arc;

use solvebook_documents::prose::Image;
use solvebook_engine::diagnostic::Fault;
use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, RasterImage, SvgImage};
use typst_layout::PagedDocument;
use typst_render::RenderOptions;

use super::SealedWorld;
use super::fonts::Fonts;

/// In pixels.
const LONGEST_SIDE: f64 = 4000.0;

pub struct Png {
    pub bytes: Vec<u8>,
    /// In pixels.
    pub width: u32,
}

/// An SVG picture on white, with `density` pixels to the point.
///
/// Typst draws it with resvg. Called directly, resvg would need a second copy of Typst's choice of fonts and of its
/// ban on linked files, for the picture to be as it is in the PDF.
pub fn rasterise(image: &Arc<Image>, density: f64) -> Result<Png, Fault> {
    let text = format!("#set page(width: auto, height: auto, margin: 2pt)\n#image(\"{}\")", image.name);
    let world = SealedWorld::new(&text, std::slice::from_ref(image), Fonts::built_in());
    let refuse = |cause: &str| Fault::new(format!("This picture cannot be drawn: {cause}."), "Save it as PNG.");
    let document = typst::compile::<PagedDocument>(&world).output;
    let document = document.map_err(|errors| refuse(errors.first().map_or("", |error| &error.message)))?;
    let page = document.pages().first().ok_or_else(|| refuse("it is empty"))?;
    let longest = page.frame.width().max(page.frame.height()).to_pt();
    let options = RenderOptions { pixel_per_pt: density.min(LONGEST_SIDE / longest).into(), ..Default::default() };
    let pixels = typst_render::render(page, &options);
    let bytes = pixels.encode_png().map_err(|error| refuse(&error.to_string()))?;
    Ok(Png { bytes, width: pixels.width() })
}

/// Whether Typst can decode it.
pub fn is_sound_picture(bytes: &[u8]) -> bool {
    let data = Bytes::new(bytes.to_vec());
    match ExchangeFormat::detect(bytes) {
        Some(format) => RasterImage::plain(data, format).is_ok(),
        None => SvgImage::new(data).is_ok(),
    }
}
