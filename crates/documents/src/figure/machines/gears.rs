//! A pinion and its gear in mesh.

use crate::figure::scene::View;
use crate::figure::sheet::{Label, ORIGIN, Path, Pen, Point, Sheet, Tone, polar, pt};

/// Teeth of a smaller module than this, on the sheet, would print as a blur.
const FINEST: f64 = 0.8;

pub fn pitch_circles(view: &View) -> Option<Sheet> {
    view.worth_drawing(1, &["d_1", "d_2"])?;
    let mut sheet = Sheet::new("The pinion and gear, with their pitch circles");
    let quotient = |over: &str, under: &str| Some(view.size(over)? / view.size(under)?);
    let ratio = quotient("d_2", "d_1").or(quotient("z_2", "z_1")).or(view.needs("i", 1.75))?;
    let ratio = sheet.limit(ratio, 0.125, 8.0);
    let small = (72.0 / ratio.max(1.0)).min(52.0);
    let large = small * ratio;
    // The circles touch at the origin.
    let (pinion, gear) = (pt(-small, 0.0), pt(large, 0.0));
    let teeth = view.needs("z_1", 16.0).or(quotient("d_1", "m")).map(f64::round);
    let module =
        teeth.map(|teeth| 2.0 * small / teeth).filter(|&module| module >= FINEST && 4.0 * module <= small.min(large));
    for (centre, radius, phase, tone) in [(pinion, small, 0.0, Tone::Mid), (gear, large, 0.5, Tone::Light)] {
        let facing = (-centre).angle();
        sheet.body(
            tone,
            module.map_or(Path::circle(centre, radius), |module| toothed(centre, radius, module, facing, phase)),
        );
        sheet.body(Tone::White, Path::circle(centre, 3.0 + 0.08 * radius));
        if module.is_some() {
            sheet.stroke(Pen::Centre, Path::circle(centre, radius));
        }
        sheet.line(Pen::Centre, centre - pt(0.0, radius + 8.0), centre + pt(0.0, radius + 8.0));
    }
    let tip = module.unwrap_or(0.0);
    let edge = small.max(large) + tip;
    sheet.line(Pen::Centre, pt(-2.0 * small - tip - 4.0, 0.0), pt(2.0 * large + tip + 4.0, 0.0));
    sheet.turning(Pen::Outline, pinion, 0.58 * small, 170.0, 100.0);
    sheet.turning(Pen::Outline, gear, 0.58 * large, 20.0, 70.0);

    for (centre, radius, side, name) in [(pinion, small, -1.0, "d_1"), (gear, large, 1.0, "d_2")] {
        let lane = centre.x + side * (radius + tip + 20.0);
        sheet.height(centre - pt(0.0, radius), centre + pt(0.0, radius), lane, view.dimension(name));
    }
    sheet.width(
        pinion + pt(0.0, small + 7.0),
        gear + pt(0.0, large + 7.0),
        edge + 19.0,
        view.named("Centre distance", "a"),
    );
    let data = |words, names: [&str; 2]| Label::words(words).over(Label::stack(names.map(|name| view.value(name))));
    sheet.callout(pinion + polar(small - 1.25 * tip, 115.0), 115.0, 32.0 + 2.0 * tip, data("Pinion", ["z_1", "N_1"]));
    sheet.callout(gear + polar(large - 1.25 * tip, 25.0), 15.0, 38.0 + 2.0 * tip, data("Gear", ["z_2", "N_2"]));
    if view.is_sketch {
        line_of_action(view, &mut sheet, edge + 10.0);
        sheet.callout(gear + polar(large, -30.0), -20.0, 44.0, view.part("Pitch circle"));
    } else {
        let sizes = Label::row(["m", "m_n", "beta", "b"].map(|name| view.value(name)));
        sheet.note(pt(large - small, edge + if view.shows("a") { 26.0 } else { 12.0 }), 270.0, sizes);
    }
    Some(sheet)
}

/// A wheel with a tooth, or after half a pitch of `phase` a space, at the angle `facing`.
fn toothed(centre: Point, radius: f64, module: f64, facing: f64, phase: f64) -> Path {
    // Across the tooth in pitches, and up it in modules: close to a 20° involute.
    const FLANKS: [(f64, f64); 6] = [(-0.3, -1.25), (-0.25, 0.0), (-0.11, 1.0), (0.11, 1.0), (0.25, 0.0), (0.3, -1.25)];
    let count = (2.0 * radius / module).round();
    let tooth = |i: u32| {
        FLANKS.map(|(across, up)| {
            centre + polar(radius + up * module, facing + 360.0 * (f64::from(i) + phase + across) / count)
        })
    };
    Path::polygon((0..count as u32).flat_map(tooth))
}

fn line_of_action(view: &View, sheet: &mut Sheet, reach: f64) {
    sheet.line(Pen::Thin, polar(reach, 90.0), polar(0.6 * reach, 270.0));
    sheet.line(Pen::Accent, polar(reach, 110.0), polar(0.5 * reach, 290.0));
    sheet.dot(ORIGIN, 2.0);
    sheet.angle(ORIGIN, reach - 6.0, [90.0, 110.0], Some(Label::words("Pressure angle, ").join(view.symbol("phi"))));
    sheet.callout(polar(2.0, 20.0), 20.0, 18.0, view.part("Pitch\npoint"));
}
