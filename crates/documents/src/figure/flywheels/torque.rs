//! Turning-moment diagrams whose torque is known at every crank angle.

use super::{CYCLE, torque_axes};
use crate::figure::scene::View;
use crate::figure::sheet::{Label, Path, Pen, Point, Sheet, Tone, polar, pt};

const HEIGHT: f64 = 110.0;

pub fn four_stroke(view: &View) -> Option<Sheet> {
    view.worth_drawing(1, &["T_p", "W_p"])?;
    let mut sheet = Sheet::new("Turning-moment diagram of a four-stroke engine");
    let share = sheet.limit(view.needs("T_mean", 0.085)? / view.needs("T_p", 1.0)?, 0.03, 0.125);
    // The triangles net the work of the cycle. A problem puts all the loss in compression; a sketch shows pumping too.
    let pumping = if view.is_sketch { 0.05 } else { 0.0 };
    let peaks = [-pumping, 8.0 * share - 1.0 + 2.0 * pumping, 1.0, -pumping];
    let (stroke, mean) = (CYCLE / 4.0, -HEIGHT * share);
    let apex = |i: usize| pt(stroke * (i as f64 + 0.5), -HEIGHT * peaks[i]);
    let foot = |i: usize| pt(stroke * i as f64, 0.0);
    let outline = Path::through((0..4).flat_map(|i| [foot(i), apex(i)]).chain([foot(4)]));
    sheet.wash(Tone::Light, outline.clone().close());
    sheet.wash(Tone::Tint, Path::polygon([foot(2).towards(apex(2), share), apex(2), foot(3).towards(apex(2), share)]));
    sheet.stroke(Pen::Bold, outline);
    sheet.line(Pen::Dashed, pt(0.0, mean), pt(CYCLE, mean));
    sheet.line(Pen::Dashed, pt(0.0, -HEIGHT), apex(2));

    let floor = apex(1).y.max(14.0) + 17.0;
    torque_axes(&mut sheet, floor, -HEIGHT - 14.0);
    for (i, name) in ["Suction", "Compression", "Power", "Exhaust"].into_iter().enumerate() {
        sheet.between(foot(i) + pt(0.0, floor), foot(i + 1) + pt(0.0, floor), Some(Label::words(name)));
        sheet.line(Pen::Thin, foot(i + 1), foot(i + 1) + pt(0.0, floor));
    }
    for (i, angle) in ["0", "\\pi", "2\\pi", "3\\pi", "4\\pi"].into_iter().enumerate() {
        sheet.tick(foot(i) + pt(0.0, floor), 270.0, Label::tex(angle));
    }
    sheet.mark(pt(3.0, -HEIGHT), -45.0, view.tag("T_p"));
    sheet.mark(pt(3.0, mean), 45.0, view.tag("T_mean"));
    let surplus = Label::words("Excess energy").over(view.tag("Delta_E"));
    sheet.callout(apex(2) + pt(6.0, 0.5 * HEIGHT), 30.0, 34.0, surplus);
    Some(sheet)
}

pub fn from_corners(view: &View) -> Option<Sheet> {
    let (angles, torques) = (view.list("angles"), view.list("torques"));
    let span = angles.last()? - angles.first()?;
    if angles.len() != torques.len() || angles.len() > 40 || span < 1e-9 || !angles.is_sorted() {
        return None;
    }
    let shares: Vec<f64> = angles.iter().map(|angle| (angle - angles[0]) / span).collect();
    let mean = view.signed("T_mean")?;
    let (mut sheet, corners) = plot(view, &shares, torques, mean)?;
    let mut last_tick = f64::MIN;
    for (corner, text) in corners.iter().zip(view.texts("angles")) {
        let label = Label::words(text);
        sheet.line(Pen::Dashed, *corner, pt(corner.x, 0.0));
        if corner.x - last_tick > label.size().x + 3.0 {
            sheet.tick(pt(corner.x, 0.0), 270.0, label);
            last_tick = corner.x;
        }
    }
    // Each torque is written once, and only while there is room to read them.
    let texts = view.texts("torques");
    for (i, (corner, text)) in corners.iter().zip(texts).enumerate().filter(|_| texts.len() <= 13) {
        if !texts[..i].contains(text) && torques[i] != 0.0 {
            let angle = if torques[i] < mean { -45.0 } else { 90.0 };
            sheet.mark(*corner, if corner.x < 1.0 { 180.0 } else { angle }, Label::words(text));
        }
    }
    Some(sheet)
}

pub fn from_sines(view: &View) -> Option<Sheet> {
    let amplitude = |kind: char, order: i32| view.signed(&format!("T_{kind}{order}")).unwrap_or(0.0);
    let terms: Vec<_> =
        (1..=4).map(|order| (f64::from(order), pt(amplitude('c', order), -amplitude('s', order)))).collect();
    let mean = view.signed("T_mean").unwrap_or(0.0);
    let torque = |share: &f64| {
        mean + terms.iter().map(|&(order, term)| term.dot(polar(1.0, 360.0 * order * share))).sum::<f64>()
    };
    let shares: Vec<f64> = (0..=144).map(|step| f64::from(step) / 144.0).collect();
    let torques: Vec<f64> = shares.iter().map(torque).collect();
    let (mut sheet, _) = plot(view, &shares, &torques, mean)?;
    for quarter in 1..=4 {
        sheet.tick(pt(CYCLE * f64::from(quarter) / 4.0, 0.0), 270.0, Label::words(&format!("{}°", 90 * quarter)));
    }
    Some(sheet)
}

/// Plots torques against shares of the cycle, and shades them about their mean.
fn plot(view: &View, shares: &[f64], torques: &[f64], mean: f64) -> Option<(Sheet, Vec<Point>)> {
    view.worth_drawing(1, &["Delta_E"])?;
    let (low, high) = torques.iter().fold((mean, mean), |(low, high), &torque| (torque.min(low), torque.max(high)));
    if high - low < 1e-30 {
        return None;
    }
    let mut sheet = Sheet::new("Turning-moment diagram");
    let scale = 0.85 * HEIGHT / (high.max(0.0) - low.min(0.0));
    let points: Vec<Point> =
        shares.iter().zip(torques).map(|(share, torque)| pt(CYCLE * share, -scale * torque)).collect();
    let (start, end) = (pt(0.0, -scale * mean), pt(CYCLE, -scale * mean));
    let curve = Path::through(points.iter().copied());
    sheet.wash(Tone::Tint, curve.clone().to(end).to(start).close());
    sheet.stroke(Pen::Bold, curve);
    torque_axes(&mut sheet, -scale * low.min(0.0), -scale * high.max(0.0) - 16.0);
    if mean != 0.0 {
        sheet.line(Pen::Outline, start, end + pt(6.0, 0.0));
        sheet.mark(end + pt(6.0, 0.0), 0.0, view.tag("T_mean"));
    }
    Some((sheet, points))
}
