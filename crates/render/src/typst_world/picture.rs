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
    draw(image, density, 2)
}

/// As [`rasterise`], with no margin. It takes any kind of picture.
pub fn rasterise_to_edge(image: &Arc<Image>, density: f64) -> Result<Png, Fault> {
    draw(image, density, 0)
}

/// `margin` is in points.
fn draw(image: &Arc<Image>, density: f64, margin: u8) -> Result<Png, Fault> {
    let text = format!("#set page(width: auto, height: auto, margin: {margin}pt)\n#image(\"{}\")", image.name);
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

/// A picture as the PDF has it, if it is given no size and has room.
pub struct PictureMeasure {
    /// In points.
    pub width: f64,
    pub height: f64,
    /// Its pixels to the point, unless it is a drawing.
    pub density: Option<f64>,
    /// Its camera says that it is to be turned or mirrored.
    pub is_turned: bool,
}

pub fn measure_picture(bytes: &[u8]) -> Option<PictureMeasure> {
    let data = Bytes::new(bytes.to_vec());
    let Some(format) = ExchangeFormat::detect(bytes) else {
        let (drawing, scale) = (SvgImage::new(data).ok()?, 72.0 / typst::visualize::Image::USVG_DEFAULT_DPI);
        let (width, height) = (drawing.width() * scale, drawing.height() * scale);
        return Some(PictureMeasure { width, height, density: None, is_turned: false });
    };
    let picture = RasterImage::plain(data, format).ok()?;
    let density = picture.dpi().unwrap_or(typst::visualize::Image::DEFAULT_DPI) / 72.0;
    let [width, height] = [picture.width(), picture.height()].map(|pixels| f64::from(pixels) / density);
    let is_turned = picture.exif_rotation().is_some_and(|orientation| orientation > 1);
    Some(PictureMeasure { width, height, density: Some(density), is_turned })
}

/// Whether Typst can decode it.
pub fn is_sound_picture(bytes: &[u8]) -> bool {
    let data = Bytes::new(bytes.to_vec());
    match ExchangeFormat::detect(bytes) {
        Some(format) => RasterImage::plain(data, format).is_ok(),
        None => SvgImage::new(data).is_ok(),
    }
}
