//! Drawn figures as Typst code. They are inline, since Typst never frees the name of a file.

use std::fmt::Write;

use solvebook_documents::figure::{FONT_SIZE, SCRIPT_SIZE};
use solvebook_documents::prose::Image;
use solvebook_documents::prose::{Lettering, Level, Redrawn, TextRun};

use super::string;

/// The size of a figure's lettering in the compact layout, in points: the first of those that displace the fewest labels.
const COMPACT_LETTERING: [f64; 3] = [8.0, 7.5, 7.0];

/// `width` is the length of a line in points. A wider figure goes as its whole SVG, which Typst shrinks to fit.
pub fn write(image: &Image, width: f64) -> String {
    match &image.lettering {
        Some(lettering) if lettering.size.x <= width => lettered(lettering),
        _ => svg(&String::from_utf8_lossy(&image.bytes)),
    }
}

/// As [`write`], but smaller. A figure that is still too wide is redrawn, since its lettering must not shrink with it.
pub fn write_compact(image: &Image, width: f64) -> String {
    let mut best: Option<(f64, Redrawn)> = None;
    for size in COMPACT_LETTERING {
        let scale = size / FONT_SIZE;
        let whole = image.lettering.clone().filter(|lettering| lettering.size.x * scale <= width);
        let whole = whole.map(|lettering| Redrawn {
            svg: String::from_utf8_lossy(&image.bytes).into_owned(),
            lettering,
            displaced: 0,
        });
        let Some(drawn) = whole.or_else(|| image.drawing.as_ref()?.0.narrowed(width / scale)) else { continue };
        if best.as_ref().is_none_or(|(_, best)| drawn.displaced < best.displaced) {
            best = Some((scale, drawn));
        }
        if best.as_ref().is_some_and(|(_, best)| best.displaced == 0) {
            break;
        }
    }
    match best {
        Some((scale, drawn)) => format!("scale({:.1}%, reflow: true, {})", 100.0 * scale, lettered(&drawn.lettering)),
        None => write(image, width),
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
