//! Writes a sheet as SVG, in whole tenths of a point. It uses no ids or styles, so figures can share a web page.

use super::label::{FONT_SIZE, SCRIPT_SIZE};
use super::layout::Layout;
use super::lettering::lines;
use super::path::{Path, Step};
use super::{Layer, PENS, Pen, Sheet, Tone};
use crate::geometry::{Point, polar, pt};
use crate::prose::{Lettering, Level, TextLine, TextRun};

/// The width of the text on an A4 page. A picture that is wider, or very tall, is shrunk whole.
const LARGEST: Point = pt(450.0, 320.0);
/// Up to this radius, a cubic curve keeps within a twentieth of a point of a third of a circle.
const SMALL_RADIUS: f64 = 30.0;
const FONTS: &str = "'Libertinus Serif','Linux Libertine','Times New Roman','Liberation Serif',Times,serif";

/// The SVG, and unless it had to be shrunk, the same with its labels apart.
pub fn write(sheet: &Sheet, layout: &Layout) -> (String, Option<Lettering>) {
    let bounds = layout.bounds();
    let ((left, top), (width, height)) = (grid(bounds.min), grid(bounds.size()));
    let shrink = (LARGEST.x / bounds.size().x).min(LARGEST.y / bounds.size().y).min(1.0);
    let size = pt((width as f64 * shrink).floor() / 10.0, (height as f64 * shrink).floor() / 10.0);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}pt\" height=\"{}pt\" viewBox=\"{left} {top} {width} {height}\" \
         role=\"img\" aria-label=\"{}\">\n<path fill=\"#fff\" d=\"M{left} {top}h{width}v{height}H{left}z\"/>\n\
         <g fill=\"none\" fill-rule=\"evenodd\" stroke=\"#000\" stroke-width=\"8\" stroke-linejoin=\"round\">\n",
        size.x,
        size.y,
        escaped(&sheet.caption),
    );
    for (layer, path) in &sheet.layers {
        let style = match layer {
            Layer::Body(tone) => format!(" fill=\"{}\"", colour(*tone)),
            Layer::Wash(tone) => format!(" fill=\"{}\" stroke=\"none\"", colour(*tone)),
            Layer::Hatching => " stroke-width=\"3\"".into(),
        };
        element(&mut svg, &style, path);
    }
    for (pen, path) in PENS.iter().zip(&sheet.lines) {
        element(&mut svg, pen_style(*pen), path);
    }
    svg += "</g>\n";
    element(&mut svg, " fill=\"#000\"", &sheet.solids);
    let linework = format!("{svg}</svg>");
    svg += &format!("<g fill=\"#000\" font-family=\"{FONTS}\" font-size=\"{}\">\n", tenths(FONT_SIZE));
    let lines: Vec<TextLine> = layout.labels.iter().flat_map(lines).collect();
    lines.iter().for_each(|line| text(&mut svg, line));
    let lines = lines.into_iter().map(|line| TextLine { at: line.at - bounds.min, ..line }).collect();
    (svg + "</g>\n</svg>\n", (shrink == 1.0).then_some(Lettering { linework, size, lines }))
}

fn colour(tone: Tone) -> &'static str {
    match tone {
        Tone::White => "#fff",
        Tone::Light => "#eee",
        Tone::Mid => "#ccc",
        Tone::Dark => "#555",
        Tone::Tint => "#dbe7f3",
    }
}

fn pen_style(pen: Pen) -> &'static str {
    match pen {
        Pen::Thin => r#" stroke-width="4""#,
        Pen::Centre => r#" stroke-width="4" stroke-dasharray="90 20 15 20""#,
        Pen::Dashed => r#" stroke-width="5" stroke-dasharray="30 20""#,
        Pen::Outline => "",
        Pen::Bold => r#" stroke-width="13""#,
        Pen::Accent => r##" stroke="#a32620" stroke-width="10""##,
    }
}

fn tenths(length: f64) -> i64 {
    debug_assert!(length.abs() < 1e6, "{length} pt is off any page");
    (length * 10.0).round() as i64
}

fn grid(point: Point) -> (i64, i64) {
    (tenths(point.x), tenths(point.y))
}

fn element(svg: &mut String, style: &str, path: &Path) {
    if path.steps.is_empty() {
        return;
    }
    *svg += &format!("<path{style} d=\"");
    let (mut start, mut here) = ((0, 0), (0, 0));
    for &step in &path.steps {
        // Offsets are taken between rounded points, so rounding never builds up.
        let offset = |point: Point| (tenths(point.x) - here.0, tenths(point.y) - here.1);
        let (x, y) = match step {
            Step::Move(end) | Step::Line(end) | Step::Curve(_, end) => offset(end),
            Step::Arc { centre, radius, to, .. } => offset(centre + polar(radius, to)),
            Step::Close => (start.0 - here.0, start.1 - here.1),
        };
        match step {
            Step::Move(point) => {
                start = grid(point);
                command(svg, 'm', &[x, y]);
            }
            Step::Close => svg.push('z'),
            _ if (x, y) == (0, 0) => {}
            Step::Line(_) if y == 0 => command(svg, 'h', &[x]),
            Step::Line(_) if x == 0 => command(svg, 'v', &[y]),
            Step::Line(_) => command(svg, 'l', &[x, y]),
            Step::Curve(control, _) => command(svg, 'q', &[offset(control).0, offset(control).1, x, y]),
            // One curve with whole numbers costs a PDF half of what an arc does, but is true only if it is small.
            Step::Arc { centre, radius, from, to } if radius < SMALL_RADIUS => {
                let half = polar(1.0, (to - from) / 4.0);
                let reach = -4.0 / 3.0 * radius * half.y / half.x;
                let control =
                    |angle: f64, reach: f64| offset(centre + polar(radius, angle) + polar(reach, angle + 90.0));
                let (first, second) = (control(from, reach), control(to, -reach));
                command(svg, 'c', &[first.0, first.1, second.0, second.1, x, y]);
            }
            Step::Arc { radius, from, to, .. } => {
                command(svg, 'a', &[tenths(radius), tenths(radius), 0, 0, i64::from(to < from), x, y]);
            }
        }
        here = (here.0 + x, here.1 + y);
    }
    *svg += "\"/>\n";
}

fn command(svg: &mut String, letter: char, numbers: &[i64]) {
    svg.push(letter);
    for (index, number) in numbers.iter().enumerate() {
        if index > 0 && *number >= 0 {
            svg.push(' ');
        }
        *svg += &number.to_string();
    }
}

fn text(svg: &mut String, line: &TextLine) {
    // A turned label is placed in axes that turn with it.
    let (at, turn) =
        if line.turned { (pt(-line.at.y, line.at.x), r#" transform="rotate(-90)""#) } else { (line.at, "") };
    let (x, y) = grid(at);
    let anchor = ["", r#" text-anchor="middle""#, r#" text-anchor="end""#][line.anchor];
    *svg += &format!("<text x=\"{x}\" y=\"{y}\"{anchor}{turn}>");
    let mut drop = 0;
    line.runs.iter().for_each(|run| span(svg, run, &mut drop));
    *svg += "</text>\n";
}

/// Scripts move by `dy`, because Firefox has long ignored `baseline-shift`.
fn span(svg: &mut String, run: &TextRun, drop: &mut i64) {
    let wanted = tenths(run.level.drop());
    let mut style = String::new();
    if run.italic {
        style += r#" font-style="italic""#;
    }
    if run.level != Level::Base {
        style += &format!(" font-size=\"{}\"", tenths(SCRIPT_SIZE));
    }
    if wanted != *drop {
        style += &format!(" dy=\"{}\"", wanted - std::mem::replace(drop, wanted));
    }
    let text = escaped(&run.text);
    *svg += &if style.is_empty() { text } else { format!("<tspan{style}>{text}</tspan>") };
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
