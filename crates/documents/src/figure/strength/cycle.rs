//! Stress against time.

use super::mean_and_variable;
use crate::figure::scene::View;
use crate::figure::sheet::{Label, ORIGIN, Path, Pen, Point, Sheet, polar, pt};

pub fn stress_cycle(view: &View) -> Option<Sheet> {
    if view.is_sketch {
        let mut sheet = Sheet::new("Kinds of varying stress");
        let kinds =
            [(0.0, 30.0, "(a) Completely reversed"), (30.0, 30.0, "(b) Repeated"), (44.0, 22.0, "(c) Fluctuating")];
        for (index, (mean, swing, title)) in (0..).zip(kinds) {
            let origin = pt(146.0 * f64::from(index), if mean == 0.0 { -swing } else { 0.0 });
            wave(view, &mut sheet, origin, 84.0, mean, swing);
            sheet.note(pt(origin.x + 45.0, 16.0), 270.0, Label::words(title));
        }
        return Some(sheet);
    }
    view.worth_drawing(2, &["sigma_max", "sigma_min", "sigma_m", "sigma_v"])?;
    let (mean, swing) = mean_and_variable(view).filter(|&(_, swing)| swing > 0.0)?;
    let mut sheet = Sheet::new("The cycle of stress");
    let offset = sheet.limit(mean / swing, -5.0, 5.0);
    let scale = (100.0 / (1.0 + offset.abs().max(1.0))).min(40.0);
    wave(view, &mut sheet, ORIGIN, 190.0, offset * scale, scale);
    Some(sheet)
}

/// Two cycles, with their levels written on the axis of stress.
fn wave(view: &View, sheet: &mut Sheet, origin: Point, length: f64, mean: f64, swing: f64) {
    let at = |x: f64, stress: f64| origin + pt(x, -stress);
    let point = |i: i32| at(length * f64::from(i) / 72.0, mean - polar(swing, 10.0 * f64::from(i)).y);
    sheet.stroke(Pen::Bold, Path::through((0..=72).map(point)));
    let (low, high) = (at(0.0, (mean - swing - 4.0).min(0.0)), at(length + 16.0, (mean + swing).max(0.0) + 14.0));
    sheet.axes(origin, low, high);
    sheet.mark(pt(origin.x, high.y), 90.0, Label::words("Stress"));
    sheet.mark(pt(high.x, origin.y), if view.is_sketch { 300.0 } else { 0.0 }, Label::words("Time"));
    for (name, level) in [("sigma_max", mean + swing), ("sigma_m", mean), ("sigma_min", mean - swing)] {
        if level != 0.0 {
            sheet.line(Pen::Dashed, at(0.0, level), at(length + 9.0, level));
        }
        sheet.tick(at(0.0, level), 180.0, view.tag(name));
    }
    let (foot, crest) = (at(length + 6.0, mean), at(length + 6.0, mean + swing));
    sheet.arrow(Pen::Thin, foot.towards(crest, 0.5), crest);
    sheet.arrow(Pen::Thin, foot.towards(crest, 0.5), foot);
    sheet.mark(foot.towards(crest, 0.5), 0.0, view.tag("sigma_v"));
}
