//! Drawn figures as Typst code. They are inline, since Typst never frees the name of a file.

use std::fmt::Write;

use solvebook_documents::figure::{FONT_SIZE, SCRIPT_SIZE};
use solvebook_documents::prose::Image;
use solvebook_documents::prose::{Lettering, Level, TextRun};

use super::string;

/// The size of the type, in points, by which a line's length in ems is turned into points.
const EM: f64 = 11.0;

/// `width` is the length of a line in ems. A wider figure goes as its whole SVG, which Typst shrinks to fit.
pub fn write(image: &Image, width: f32) -> String {
    match &image.lettering {
        Some(lettering) if lettering.size.x <= f64::from(width) * EM => lettered(lettering),
        _ => svg(&String::from_utf8_lossy(&image.bytes)),
    }
}

fn svg(source: &str) -> String {
    format!("image(bytes({}))", string(&source.replace('\n', " ")))
}

/// Typst sets a label in a quarter of the time that it takes over the same text in an SVG.
fn lettered(Lettering { linework, size, lines }: &Lettering) -> String {
    let mut out = format!(
        "block(width: {}pt, height: {}pt, breakable: false, {{\n  set text(font: \"Libertinus Serif\", size: {FONT_SIZE}pt)\n  {}\n",
        size.x,
        size.y,
        svg(linework)
    );
    for line in lines {
        let side = ["left", "center", "right"][line.anchor];
        let (dx, dy) = (line.at.x - size.x * line.anchor as f64 / 2.0, line.at.y - size.y);
        let mut words = line.runs.iter().map(run).collect::<Vec<_>>().join(" + ");
        if line.turned {
            words = format!("rotate(-90deg, origin: bottom + {side}, {words})");
        }
        if !line.runs.is_empty() {
            _ = writeln!(out, "  place(bottom + {side}, dx: {dx:.1}pt, dy: {dy:.1}pt, {words})");
        }
    }
    out + "})"
}

fn run(run: &TextRun) -> String {
    let slant = if run.italic { "style: \"italic\", " } else { "" };
    match run.level {
        Level::Base if !run.italic => string(&run.text),
        Level::Base => format!("text({slant}{})", string(&run.text)),
        level => format!("text({slant}size: {SCRIPT_SIZE}pt, baseline: {}pt, {})", level.drop(), string(&run.text)),
    }
}
