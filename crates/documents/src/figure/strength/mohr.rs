//! Mohr's circle for plane stress.

use super::principal_stresses;
use crate::figure::scene::View;
use crate::figure::sheet::{Label, ORIGIN, Path, Pen, Sheet, Tone, pt};

pub fn mohr_circle(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["sigma_1", "sigma_2"])?;
    let (first, second) = if view.is_sketch { (130.0, 30.0) } else { principal_stresses(view)? };
    let (middle, radius) = ((first + second) / 2.0, (first - second) / 2.0);
    if radius <= 1e-6 * middle.abs() {
        return None;
    }
    let mut sheet = Sheet::new("Mohr’s circle");
    // Sizes from here on are in radii of the circle.
    let offset = sheet.limit(middle / radius, -7.0, 7.0);
    let (left, right) = ((offset - 1.0).min(0.0), (offset + 1.0).max(0.0));
    // Stresses of one sign put the greatest shear on another plane, whose circle passes through zero.
    let has_outer =
        offset.abs() > 1.001 && (view.option("theory") == "shear-stress" || view.shows("tau_max")) && !view.is_sketch;
    let tallest = if has_outer { (right - left) / 2.0 } else { 1.0 };
    let scale = (270.0 / (right - left)).min(if has_outer { 80.0 } else { 66.0 } / tallest);
    let centre = pt(offset * scale, 0.0);
    let (near, far, top) = (centre - pt(scale, 0.0), centre + pt(scale, 0.0), centre - pt(0.0, scale));

    sheet.wash(Tone::Tint, Path::circle(centre, scale));
    sheet.stroke(Pen::Bold, Path::circle(centre, scale));
    let (low, high) =
        (pt(left * scale - 12.0, tallest * scale + 4.0), pt(right * scale + 24.0, -tallest * scale - 12.0));
    sheet.axes(ORIGIN, low, high);
    sheet.mark(pt(high.x, 0.0), 0.0, Label::symbol("sigma"));
    sheet.mark(pt(0.0, high.y), 90.0, Label::symbol("tau"));
    for point in [centre, near, far] {
        sheet.dot(point, 1.8);
    }
    sheet.mark(far + pt(1.0, 1.0), -45.0, view.tag("sigma_1"));
    sheet.mark(near + pt(-1.0, 1.0), 225.0, view.tag("sigma_2"));

    if has_outer {
        let outer = pt((left + right) / 2.0 * scale, 0.0);
        sheet.stroke(Pen::Dashed, Path::circle(outer, tallest * scale));
        sheet.dot(outer - pt(0.0, tallest * scale), 1.8);
        sheet.mark(outer - pt(0.0, tallest * scale + 1.0), 90.0, view.tag("tau_max"));
    }
    let greatest = view.dimension("tau_max").filter(|_| view.is_sketch || offset.abs() <= 1.001);
    if let Some(in_plane) = view.value("tau_p").or(greatest) {
        sheet.dot(top, 1.8);
        sheet.mark(top - pt(0.0, 1.0), 90.0, in_plane);
    }

    let on_x = view.signed("sigma_x").map(|x| pt(x - middle, -view.signed("tau_xy").unwrap_or(0.0)) * (1.0 / radius));
    let on_x = if view.is_sketch { Some(pt(0.74, -0.673)) } else { on_x };
    if let Some(arm) = on_x.filter(|arm| (arm.length() - 1.0).abs() < 0.02 && arm.y.abs() > 0.01).map(|arm| arm * scale)
    {
        sheet.line(Pen::Accent, centre + arm, centre - arm);
        for (arm, name, sign) in [(arm, "sigma_x", ""), (-arm, "sigma_y", "−")] {
            sheet.dot(centre + arm, 2.2);
            sheet.line(Pen::Dashed, centre + arm, centre + pt(arm.x, 0.0));
            let pair =
                Label::words("(").join(view.symbol(name)).then(", ").then(sign).join(view.symbol("tau_xy")).then(")");
            let values = Label::stack([view.value(name), view.value("tau_xy").filter(|_| sign.is_empty())]);
            let label = if view.is_sketch { Some(pair) } else { values };
            sheet.mark(centre + arm + arm.unit() * 1.5, arm.angle(), label);
        }
        if view.is_sketch {
            sheet.angle(centre, 24.0, [0.0, arm.angle()], Some(Label::words("2").join(view.symbol("theta_p"))));
        }
    }
    Some(sheet)
}
