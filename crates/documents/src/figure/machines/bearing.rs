//! The journal bearing, and its friction.

use crate::figure::scene::View;
use crate::figure::sheet::{Label, ORIGIN, Path, Pen, Sheet, Tone, polar, pt};

const BORE: f64 = 52.0;
const WALL: f64 = 11.0;
/// The radial clearance as drawn. The true one would be finer than a line.
const CLEARANCE: f64 = 13.0;

pub fn journal(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["d", "l"])?;
    let mut sheet = Sheet::new("A journal running in its bearing, with the clearance exaggerated");
    end_view(view, &mut sheet);

    let proportion = sheet.limit(view.needs("l", 1.1)? / view.needs("d", 1.0)?, 0.2, 4.0);
    let radius = (42.0 / proportion).min(30.0);
    let (half, centre) = (radius * proportion, pt(BORE + WALL + 80.0 + radius * proportion, 0.0));
    let at = |x: f64, y: f64| centre + pt(x, y);
    sheet.wash(Tone::Tint, Path::rect(at(-half, -radius - 4.0), at(half, radius + 2.0)));
    let shells = [(-radius - 4.0, -radius - 13.0), (radius + 2.0, radius + 11.0)];
    sheet.section(shells.into_iter().map(|(from, to)| Path::rect(at(-half, from), at(half, to))).collect(), 45.0, 3.0);
    sheet.body(Tone::Light, Path::rect(at(-half - 12.0, -radius), at(half + 12.0, radius)));
    sheet.line(Pen::Centre, at(-half - 16.0, 0.0), at(half + 16.0, 0.0));
    sheet.width(at(-half, radius + 11.0), at(half, radius + 11.0), radius + 30.0, view.dimension("l"));
    sheet.height(at(half + 12.0, -radius), at(half + 12.0, radius), centre.x + half + 32.0, view.dimension("d"));
    let clearance = view.value("c").map(|c| Label::words("Diametral clearance").over(c));
    let clearance = clearance.or(view.value("c_r").map(|c| Label::words("Radial clearance").over(c)));
    sheet.note(at(0.0, -radius - 19.0), 90.0, clearance);
    Some(sheet)
}

fn end_view(view: &View, sheet: &mut Sheet) {
    // The journal turns clockwise, so the film is thinnest to the left of the load.
    let eccentricity = view.size("epsilon").unwrap_or(0.65).clamp(0.1, 0.9);
    let thinnest = 270.0 - view.size("phi").map_or(45.0, f64::to_degrees).min(90.0);
    let (centre, radius) = (polar(eccentricity * CLEARANCE, thinnest), BORE - CLEARANCE);
    sheet.section(Path::ring(ORIGIN, BORE + WALL, BORE), 45.0, 3.0);
    sheet.body(Tone::Tint, Path::circle(ORIGIN, BORE));
    sheet.body(Tone::Light, Path::circle(centre, radius));
    sheet.cross(ORIGIN, BORE + WALL + 4.0);
    sheet.line(Pen::Thin, -polar(BORE, thinnest), polar(BORE + WALL + 14.0, thinnest));
    sheet.dot(ORIGIN, 1.3);
    sheet.dot(centre, 1.3);
    sheet.arrow(Pen::Bold, centre - pt(0.0, BORE + WALL + 14.0 + centre.y), centre - pt(0.0, 0.55 * radius));
    sheet.mark(pt(centre.x, -BORE - WALL - 14.0), 90.0, view.tag("W"));
    sheet.turning(Pen::Outline, centre, 0.72 * radius, -12.0, -62.0);
    sheet.mark(centre + polar(0.72 * radius, -35.0), 145.0, view.is_sketch.then(|| view.symbol("N")));

    let outside = BORE + WALL + 12.0;
    sheet.callout(polar(BORE + WALL, 135.0), 135.0, 12.0, Label::words("Bearing"));
    sheet.callout(polar(BORE - 6.0, 58.0), 58.0, 29.0, Label::words("Oil film"));
    let speed = Label::words("Journal").over(view.value("N"));
    sheet.callout(centre + polar(radius, -40.0), -42.0, outside - radius + 6.0, speed);
    if view.is_sketch || view.shows("h_0") {
        sheet.arrow(Pen::Thin, centre + polar(radius - 10.0, thinnest), centre + polar(radius, thinnest));
        sheet.arrow(Pen::Thin, polar(BORE + 10.0, thinnest), polar(BORE, thinnest));
        sheet.mark(polar(outside + 2.0, thinnest), thinnest, view.named("Least film", "h_0"));
    }
    sheet.line(Pen::Accent, ORIGIN, centre);
    sheet.callout(centre * 0.5, 160.0, outside - 4.0, view.named("Eccentricity", "e"));
    sheet.angle(ORIGIN, outside - 4.0, [thinnest, 270.0], view.dimension("phi"));
    if view.is_sketch || view.shows("phi") {
        sheet.line(Pen::Thin, pt(0.0, BORE + WALL + 4.0), pt(0.0, outside));
    }
}

pub fn friction(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["ZN_p", "K"])?;
    let mut sheet = Sheet::new("Friction in a journal bearing (schematic)");
    let (modulus, end) = (78.0, 290.0);
    let thick = |x: f64| pt(x, -16.0 - 0.22 * (x - 92.0));
    let (plateau, dip) = (pt(22.0, -108.0), pt(modulus, -14.5));
    let falling = Path::at(pt(0.0, -110.0)).to(plateau).curve(pt(33.0, -106.0), pt(39.0, -78.0)).to(pt(47.0, -42.0));
    sheet.wash(Tone::Tint, Path::rect(pt(modulus, 0.0), pt(end, -122.0)));
    sheet.stroke(Pen::Bold, falling.curve(pt(54.0, dip.y), dip).curve(pt(85.0, dip.y), thick(92.0)).to(thick(end)));
    sheet.axes(ORIGIN, ORIGIN, pt(end + 14.0, -132.0));
    sheet.line(Pen::Dashed, pt(modulus, 0.0), pt(modulus, -122.0));
    sheet.mark(pt(0.0, -132.0), 90.0, Label::words("Friction, ").join(view.symbol("mu")));
    let number = view.symbol("Z").join(view.symbol("N")).then("/").join(view.symbol("p"));
    sheet.mark(pt(end + 14.0, 0.0), 0.0, number.clone());
    sheet.tick(pt(modulus, 0.0), 270.0, Label::words("Bearing modulus, ").join(view.tag("K")));
    sheet.inscribe(&[pt((modulus + end) / 2.0, -110.0)], 90.0, Label::words("Thick film: stable"));
    sheet.callout(pt(44.0, -55.5), 200.0, 54.0, Label::words("Thin film:\nunstable"));
    sheet.callout(pt(12.0, -109.0), 205.0, 22.0, Label::words("Boundary\nlubrication"));
    if view.is_sketch {
        sheet.line(Pen::Dashed, pt(3.0 * modulus, 0.0), thick(3.0 * modulus));
        sheet.tick(pt(3.0 * modulus, 0.0), 270.0, Label::words("3").join(view.symbol("K")));
        return Some(sheet);
    }
    // Below the modulus the film has failed, and the working's friction no longer lies on this curve.
    let ratio = Some(view.size("ZN_p")? / view.size("K")?).filter(|&ratio| ratio >= 1.0)?;
    let x = modulus * ratio.min(3.5);
    let point = if x < 92.0 { pt(x, dip.y) } else { thick(x) };
    sheet.line(Pen::Accent, pt(x, 0.0), point);
    sheet.dot(point, 2.6);
    let label = number.equals(view.texts("ZN_p").first()?).over(view.value("mu"));
    let angle = if ratio < 2.2 { 75.0 } else { 120.0 };
    sheet.callout(point + polar(2.6, angle), angle, 20.0, label);
    Some(sheet)
}
