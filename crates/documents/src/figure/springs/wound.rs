//! Springs that are wound up by a moment.

use super::coil::{Coil, Ends, MOST_TURNS};
use super::helical::wire_and_index;
use crate::figure::scene::View;
use crate::figure::sheet::{Label, ORIGIN, Path, Pen, Sheet, Tone, polar, pt};

pub fn torsion(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["d", "D", "n"])?;
    let mut sheet = Sheet::new("Helical torsion spring, from the side and from the end");
    let (_, index) = wire_and_index(view, &mut sheet)?;
    let turns = view.size("n").unwrap_or(6.0).max(1.5);
    let length = 1.1 * (sheet.limit(turns, 1.5, MOST_TURNS) + 1.25);
    let wire = (130.0 / length).min(80.0 / (index + 1.0));
    let (radius, half) = (index * wire / 2.0, wire / 2.0);
    let leg = radius + 26.0;

    let left = -radius - 62.0 - length * wire;
    let coil = Coil::new(pt(left, 0.0), length * wire, wire, radius, turns, Ends::PLAIN);
    let (first, last) = (coil.centre(0), coil.centre(coil.half_turns));
    sheet.body(Tone::Mid, Path::rect(pt(first.x - half, 0.0), pt(first.x + half, leg)));
    coil.draw_outside(&mut sheet);
    sheet.body(Tone::White, Path::capsule(last, pt(last.x, -radius), half));
    sheet.body(Tone::White, Path::circle(pt(last.x, -radius), half));
    coil.draw_axis(&mut sheet, 5.0);
    sheet.height(coil.centre(1), first, left - 16.0, view.dimension("D"));
    sheet.callout(coil.centre(1) + polar(half, 80.0), 70.0, 16.0, view.named("Wire diameter", "d"));
    sheet.note(pt(left + coil.length / 2.0 + half, leg + 5.0), 270.0, view.value("n").map(|n| n.then(" turns")));

    // The end view: one leg is held, and the load on the other winds the coil tighter.
    let arm = view.size("a").zip(view.size("D")).map_or(leg + 22.0, |(arm, mean)| 2.0 * radius * arm / mean);
    let arm = sheet.limit(arm, radius * 0.6, 115.0);
    sheet.body(Tone::Mid, Path::rect(pt(-radius - half, 0.0), pt(-radius + half, leg)));
    sheet.body(Tone::White, Path::ring(ORIGIN, radius + half, radius - half));
    let loaded = Path::through([pt(0.0, half - radius), pt(arm + 5.0, half - radius), pt(arm + 5.0, -half - radius)]);
    sheet.body(Tone::White, loaded.to(pt(0.0, -half - radius)));
    sheet.ground(pt(-radius - half, leg), pt(-radius - half, leg - 20.0));
    sheet.cross(ORIGIN, radius + half + 5.0);
    if view.is_sketch || view.shows("F") {
        sheet.push(pt(arm, -radius - half), 270.0, view.tag("F"));
        sheet.width(pt(0.0, -radius - half), pt(arm, -radius - half), -radius - half - 14.0, view.dimension("a"));
    }
    let sweep = radius + half + 10.0;
    sheet.turning(Pen::Bold, ORIGIN, sweep, -8.0, -70.0);
    sheet.mark(polar(sweep + 1.0, -35.0), -35.0, view.tag("M").over(view.value("theta")));
    Some(sheet)
}

pub fn spiral(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["b", "t", "l"])?;
    let mut sheet = Sheet::new("Flat spiral spring, with its strip in section");
    const ARBOR: f64 = 11.0;
    const STEP: f64 = 30.0;
    const STEPS: i32 = 51;
    let radius = |step: f64| ARBOR + 1.02 * step;
    let at = |step: f64| polar(radius(step), STEP * step);
    // The tangents at two points of the spiral meet this much further out.
    let bulge = 1.0 / polar(1.0, STEP / 2.0).x;
    let strip = (1..=STEPS).map(f64::from).fold(Path::at(at(0.0)), |path, i| path.curve(at(i - 0.5) * bulge, at(i)));
    let end = at(f64::from(STEPS));
    sheet.stroke(Pen::Bold, strip.to(end - pt(62.0, 0.0)));
    sheet.section(Path::circle(ORIGIN, ARBOR), 45.0, 2.5);
    sheet.ground(end - pt(62.0, 0.7), end - pt(42.0, 0.7));
    sheet.ground(end - pt(42.0, -0.7), end - pt(62.0, -0.7));
    sheet.turning(Pen::Bold, ORIGIN, 70.0, 235.0, 195.0);
    sheet.mark(polar(72.0, 210.0), 190.0, view.tag("M").over(view.value("theta")));
    sheet.callout(end - pt(62.0, 0.0), 200.0, 10.0, Label::words("Fixed end"));
    sheet.callout(polar(ARBOR, -40.0), -40.0, 66.0, Label::words("Arbor"));
    sheet.callout(at(49.7), 45.0, 14.0, view.named("Length of strip", "l"));

    let slimness = sheet.limit(view.needs("t", 1.0)? / view.needs("b", 12.0)?, 0.025, 0.5);
    let (corner, size) = (pt(125.0, -2.0), pt(60.0, 60.0 * slimness));
    sheet.section(Path::rect(corner, corner + size), 45.0, 2.0);
    sheet.width(corner + pt(0.0, size.y), corner + size, corner.y + size.y + 18.0, view.dimension("b"));
    sheet.height(corner + pt(size.x, 0.0), corner + size, corner.x + size.x + 10.0, view.dimension("t"));
    Some(sheet)
}
