//! The I-section of a connecting rod, four thicknesses wide and five deep.

use crate::figure::scene::View;
use crate::figure::sheet::{Label, Path, Pen, Sheet, pt};

const THICKNESS: f64 = 21.0;

pub fn rod_section(view: &View) -> Option<Sheet> {
    view.worth_drawing(1, &["t"])?;
    let mut sheet = Sheet::new("Section of the connecting rod");
    let at = |x: f64, y: f64| pt(x, y) * THICKNESS;
    let half = [(2.0, -2.5), (2.0, -1.5), (0.5, -1.5), (0.5, 1.5), (2.0, 1.5), (2.0, 2.5)].map(|(x, y)| at(x, y));
    sheet.section(Path::polygon(half.into_iter().chain(half.map(|corner| -corner))), 45.0, 4.0);
    for (end, angle, axis) in [(at(2.3, 0.0), 180.0, "X"), (at(0.0, 2.8), 90.0, "Y")] {
        sheet.line(Pen::Centre, -end, end);
        sheet.mark(end, angle + 180.0, Label::words(axis));
        sheet.mark(-end, angle, Label::words(axis));
    }
    let multiple = |name: &str, times: &str| {
        let size = Label::words(times).join(view.symbol("t"));
        let Some(text) = view.texts(name).first() else { return Some(size) };
        Some(view.symbol(name).then(" = ").join(size).equals(text))
    };
    sheet.width(at(-2.0, 2.5), at(2.0, 2.5), 2.5 * THICKNESS + 35.0, multiple("B", "4"));
    sheet.height(at(2.0, -2.5), at(2.0, 2.5), 2.0 * THICKNESS + 36.0, multiple("H", "5"));
    sheet.height(at(-2.0, -2.5), at(-2.0, -1.5), -2.0 * THICKNESS - 12.0, view.dimension("t"));
    sheet.arrow(Pen::Thin, at(1.1, 0.8), at(0.5, 0.8));
    sheet.arrow(Pen::Thin, at(-1.1, 0.8), at(-0.5, 0.8));
    sheet.mark(at(-1.1, 0.8), 180.0, view.symbol("t"));
    Some(sheet)
}
