//! A line of prose as runs.

use solvebook_documents::prose::math::Style as MathStyle;
use solvebook_documents::prose::{ANSWER_MARK, Inline, Prose, plain};
use solvebook_documents::single_line;

use super::body::Paragraph;
use super::package::Target;
use super::properties::Twips;
use super::runs::{self, BREAK, Face};
use super::styles::Style;
use super::{Writer, math};
use crate::width;

impl Writer<'_> {
    /// A title, or any prose that is one line.
    pub fn line(&mut self, line: &Prose, face: Face) -> String {
        let inlines = Vec::from_iter(single_line::inlines(line).cloned());
        self.runs(&inlines, face, self.page.column_width())
    }

    pub fn titled(&mut self, style: Style, line: &Prose) -> Paragraph {
        Paragraph::new(style, self.line(line, Face::of(style)))
    }

    /// About how wide they are on one line.
    pub fn ems_of(&self, inlines: &[Inline]) -> f32 {
        let of_inline = |inline: &Inline| match inline {
            Inline::Math(row) => width::of_row(row, MathStyle::Text) + 0.3,
            Inline::Strong(content) => 1.08 * self.ems_of(content),
            Inline::Emphasis(content) | Inline::Link { content, .. } => self.ems_of(content),
            Inline::Image { .. } => 12.0,
            // Times is narrower than the type that the widths were taken from.
            _ => 0.93 * width::of_text(&plain::inlines(std::slice::from_ref(inline))),
        };
        inlines.iter().map(of_inline).sum()
    }

    /// `width` is the room for a picture.
    pub fn runs(&mut self, inlines: &[Inline], face: Face, width: Twips) -> String {
        let mut out = String::new();
        for inline in inlines {
            out += &match inline {
                Inline::Text(text) => runs::text(text, face),
                Inline::Code(code) => runs::text(code, face.in_style(Style::InlineCode)),
                Inline::Math(row) => math::inline(row),
                Inline::Emphasis(content) => self.runs(content, face.italic(), width),
                Inline::Strong(content) => self.runs(content, face.bold(), width),
                Inline::Link { address, content } => {
                    match web_address(address).filter(|_| face.style != Some(Style::Hyperlink)) {
                        Some(address) => {
                            let content = self.runs(content, face.in_style(Style::Hyperlink), width);
                            format!(
                                "<w:hyperlink r:id=\"{}\">{content}</w:hyperlink>",
                                self.package.add(Target::Link(address))
                            )
                        }
                        None => self.runs(content, face, width),
                    }
                }
                Inline::Image { image, description } => {
                    self.picture(image, description, width, self.page.tallest_picture()).run
                }
                Inline::Break => BREAK.to_owned(),
                Inline::Blank(length) => runs::text(&"_".repeat(*length), face),
                Inline::Answer => runs::text(ANSWER_MARK, face.bold()),
            };
        }
        out
    }
}

/// Word calls a file damaged if the target of a link is not a sound address.
fn web_address(address: &str) -> Option<String> {
    let (scheme, rest) = address.split_once(':')?;
    let (rest, separator) = match &*scheme.to_lowercase() {
        "http" | "https" | "ftp" => (rest.strip_prefix("//")?, '/'),
        "mailto" => (rest.split_once('@')?.1, '?'),
        _ => return None,
    };
    let place = rest.split([separator, '?', '#']).next()?;
    let (host, port) = place.split_once(':').unwrap_or((place, "0"));
    let is_name = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
    if !host.split('.').all(is_name) || port.parse::<u16>().is_err() {
        return None;
    }
    let encoded = address.bytes().map(|byte| match byte {
        _ if byte.is_ascii_graphic() && !b"\"<>\\^`{|}[]".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    });
    Some(encoded.collect())
}
