//! Pictures: an author's files, and drawn figures.

use std::sync::Arc;

use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Span, Text};

use super::{FigureSource, Lettering, Size};

#[derive(Clone, Debug)]
pub struct Image {
    /// Safe in any path or address, and different for different content: `valve-3fa2b1c4.svg`.
    pub name: String,
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
    /// Where an author named it. A drawn figure has none.
    pub origin: Option<Span>,
    pub lettering: Option<Lettering>,
    pub drawing: Option<FigureSource>,
    /// With none, it has its own size, or is as wide as the line if that is less.
    pub size: Option<Size>,
}

/// A name holds a hash of the content.
impl PartialEq for Image {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.size == other.size
    }
}

const SVG: &str = "image/svg+xml";

impl Image {
    pub fn drawn(name: &str, svg: String, lettering: Option<Lettering>, drawing: Option<FigureSource>) -> Arc<Self> {
        Arc::new(Self { lettering, drawing, ..Self::new(name, "svg", SVG, svg.into_bytes(), None) })
    }

    pub fn load(path: &Text, files: &Files) -> Result<Arc<Self>, Diagnostic> {
        if path.contains("://") || path.starts_with("data:") {
            return Err(Diagnostic::error(&path.span, "A picture must be a file of the course, not a web address.")
                .hint("Save the picture in the course's folder, and give its path."));
        }
        let file = files.named(path)?;
        let (extension, media_type) = kind_of(&file.bytes).ok_or_else(|| {
            Diagnostic::error(&path.span, format!("`{path}` is not a picture that solvebook can print."))
                .hint("Save it as PNG, JPEG, GIF, WebP or SVG.")
        })?;
        if !files.is_sound_picture(&file.bytes) {
            return Err(Diagnostic::error(&path.span, format!("`{path}` is damaged, and cannot be printed."))
                .hint("Open it in a drawing program, and save it again."));
        }
        let name = file.path.rsplit('/').next().unwrap_or_default();
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        Ok(Arc::new(Self::new(stem, extension, media_type, file.bytes, Some(path.span.clone()))))
    }

    fn new(stem: &str, extension: &str, media_type: &'static str, bytes: Vec<u8>, origin: Option<Span>) -> Self {
        let words: Vec<&str> =
            stem.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let stem: String = words.join("-").to_lowercase().chars().take(40).collect();
        let stem = if stem.is_empty() { "image" } else { &stem };
        let name = format!("{stem}-{}.{extension}", &blake3::hash(&bytes).to_hex()[..10]);
        Self { name, media_type, bytes, origin, lettering: None, drawing: None, size: None }
    }

    pub fn is_svg(&self) -> bool {
        self.media_type == SVG
    }
}

/// By content, since a JPEG is often saved as `.png`.
fn kind_of(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => Some(("png", "image/png")),
        [0xff, 0xd8, 0xff, ..] => Some(("jpg", "image/jpeg")),
        [b'G', b'I', b'F', b'8', ..] => Some(("gif", "image/gif")),
        _ if bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"WEBP") => Some(("webp", "image/webp")),
        _ => {
            let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]);
            let is_xml = start.trim_start_matches('\u{feff}').trim_start().starts_with('<');
            (is_xml && start.contains("<svg")).then_some(("svg", SVG))
        }
    }
}
