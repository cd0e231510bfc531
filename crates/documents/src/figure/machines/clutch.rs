//! Plate and cone clutches.

use crate::figure::scene::View;
use crate::figure::sheet::{Label, Lanes, ORIGIN, Path, Pen, Point, Sheet, Tone, polar, pt};

/// A radius, from whichever of it and its diameter is known.
fn radius(view: &View, which: &str, typical: f64) -> Option<f64> {
    view.needs(&format!("R_{which}"), typical).or(view.size(&format!("D_{which}")).map(|diameter| diameter / 2.0))
}

pub fn facing(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["R_o", "R_i", "D_o", "D_i"])?;
    let mut sheet = Sheet::new("The friction facing, and the pressure on it");
    let outer = 70.0;
    let inner = outer * sheet.limit(radius(view, "i", 0.52)? / radius(view, "o", 1.0)?, 0.2, 0.93);
    sheet.body(Tone::Light, Path::ring(ORIGIN, outer, inner));
    if view.is_sketch {
        let middle = (outer + inner) / 2.0;
        sheet.body(Tone::Mid, Path::ring(ORIGIN, middle + 2.0, middle - 2.0));
        sheet.arrow(Pen::Thin, ORIGIN, polar(middle - 2.0, -35.0));
        sheet.mark(polar(22.0, -35.0), 235.0, Label::symbol("r"));
        sheet.callout(polar(middle + 2.0, -50.0), -50.0, 26.0, Label::tex("dr"));
    } else if view.shows("R_m") {
        let mean = view
            .size("R_m")
            .zip(radius(view, "o", 1.0))
            .map(|(mean, whole)| (outer * mean / whole).clamp(inner, outer))?;
        sheet.stroke(Pen::Centre, Path::circle(ORIGIN, mean));
        dimension_radius(&mut sheet, mean, 165.0, outer, view.value("R_m"));
    }
    sheet.cross(ORIGIN, outer + 5.0);
    for (which, size, angle) in [("o", outer, 130.0), ("i", inner, 232.0)] {
        let label = view.dimension(&format!("R_{which}"));
        let diameter = view.value(&format!("D_{which}")).filter(|_| label.is_none());
        if diameter.is_some() {
            sheet.arrow(Pen::Thin, ORIGIN, -polar(size, angle));
        }
        dimension_radius(&mut sheet, size, angle, outer, label.or(diameter));
    }
    let theories = [("uniform-pressure", "Uniform pressure"), ("uniform-wear", "Uniform wear")];
    let is_chosen = theories.iter().any(|(option, _)| *option == view.option("theory"));
    let shown = theories.into_iter().filter(|(option, _)| !is_chosen || *option == view.option("theory"));
    for (index, (option, title)) in (0..).zip(shown) {
        let x = outer + 36.0 + 88.0 * f64::from(index);
        pressure(view, &mut sheet, x, [inner, outer], option == "uniform-wear");
        sheet.note(pt(x + 14.0, outer + 5.0), 270.0, Label::words(title));
    }
    Some(sheet)
}

/// An arrow from the centre to a circle, carried on past `edge` to its label.
fn dimension_radius(sheet: &mut Sheet, radius: f64, angle: f64, edge: f64, label: Option<Label>) {
    if label.is_some() {
        sheet.arrow(Pen::Thin, ORIGIN, polar(radius, angle));
        sheet.line(Pen::Thin, polar(radius, angle), polar(edge + 9.0, angle));
        sheet.mark(polar(edge + 9.0, angle), angle, label);
    }
}

/// The facing in section, with the pressure drawn to its right. Under uniform wear it falls as the radius grows.
fn pressure(view: &View, sheet: &mut Sheet, x: f64, [inner, outer]: [f64; 2], wears_evenly: bool) {
    let tail = |share: f64, side: f64| {
        let radius = inner + (outer - inner) * share;
        pt(x + if wears_evenly { 32.0 * inner / radius } else { 24.0 }, side * radius)
    };
    sheet.body(Tone::White, Path::rect(pt(x - 6.0, -inner), pt(x, inner)));
    for side in [-1.0, 1.0] {
        let profile = (0..=8).map(|i| tail(f64::from(i) / 8.0, side));
        sheet.wash(Tone::Tint, Path::polygon(profile.clone().chain([pt(x, side * outer), pt(x, side * inner)])));
        sheet.stroke(Pen::Thin, Path::through(profile));
        sheet.section(Path::rect(pt(x - 6.0, side * inner), pt(x, side * outer)), 45.0, 2.4);
        let gaps = ((outer - inner) / 8.0).ceil() as i32;
        for from in (0..=gaps).map(|i| tail(f64::from(i) / f64::from(gaps), side)) {
            sheet.arrow(Pen::Thin, from, pt(x, from.y));
        }
    }
    sheet.line(Pen::Centre, pt(x - 12.0, 0.0), pt(x + 8.0, 0.0));
    let greatest = if view.is_sketch && !wears_evenly { Label::symbol("p") } else { view.tag("p_max") };
    sheet.mark(tail(if wears_evenly { 0.0 } else { 0.5 }, -1.0), 0.0, greatest);
    if wears_evenly {
        sheet.mark(tail(1.0, -1.0), 20.0, view.dimension("p_min"));
    }
    sheet.mark(tail(0.5, 1.0), 0.0, view.value("F_a").map(|force| Label::words("In all, ").join(force)));
}

pub fn cone(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["R_m", "R_o", "R_i", "D_m", "D_o", "D_i", "b"])?;
    let mut sheet = Sheet::new("Cone clutch in section, with its face enlarged");
    let alpha = sheet.limit(view.needs("alpha", 0.3)?.to_degrees(), 5.0, 50.0);
    let mean = 74.0;
    let face = mean * sheet.limit(view.needs("b", 0.6)? / radius(view, "m", 1.0)?, 0.15, 0.9);
    let half = polar(face / 2.0, alpha);
    let (small, large) = (pt(0.0, -mean) - half, pt(0.0, -mean) + half);
    let (shaft, hub, wall) = (6.0, 12.0, 5.0);

    // The cup is keyed to the driving shaft, on the left. The cone slides on the driven shaft.
    let back = small.x - 9.0;
    let mouth = small - half.unit() * (9.0 / half.unit().x);
    let cup = [
        large,
        mouth,
        pt(back, -shaft),
        pt(back - 20.0, -shaft),
        pt(back - 20.0, -hub),
        pt(back - wall, -hub),
        mouth - pt(wall, wall - 1.0),
        large - pt(0.0, wall + 0.5),
    ];
    let web = small + half.unit() * wall + pt(0.0, wall);
    let boss = large.x + 12.0;
    let cone = [
        small,
        large,
        large + pt(0.0, wall),
        web,
        pt(web.x, -hub),
        pt(boss, -hub),
        pt(boss, -shaft),
        pt(small.x, -shaft),
    ];
    let mirrored = |half: [Point; 8]| Path::polygon(half).and(Path::polygon(half.map(|p| pt(p.x, -p.y))));
    let shafts =
        [(back - 34.0, back), (small.x, boss + 12.0)].map(|(from, to)| Path::rect(pt(from, -shaft), pt(to, shaft)));
    sheet.body(Tone::Light, shafts.into_iter().collect());
    sheet.section(mirrored(cup), 60.0, 2.4);
    sheet.section(mirrored(cone), 135.0, 2.4);
    sheet.stroke(Pen::Bold, Path::line(small, large).and(Path::line(pt(small.x, -small.y), pt(large.x, -large.y))));
    sheet.callout(pt(back - wall, 36.0), 205.0, 14.0, Label::words("Cup"));
    sheet.callout(pt(web.x, 30.0), -25.0, face + 8.0, Label::words("Cone"));

    let mut lanes = Lanes::from(boss + 12.0, 1.0);
    for (name, point) in [("R_i", small), ("R_m", pt(0.0, -mean)), ("R_o", large)] {
        let label = view.dimension(name);
        let lane = lanes.take(&label);
        sheet.height(point, pt(lane, 0.0), lane, label);
    }
    let end = lanes.take(&None) - 12.0;
    sheet.line(Pen::Centre, pt(back - 38.0, 0.0), pt(end, 0.0));
    sheet.push(pt(boss, hub - 3.0), 180.0, None);
    sheet.mark(pt(boss + 24.0, hub - 1.0), -30.0, view.tag("F_a"));
    enlarged_face(view, &mut sheet, pt(end + 26.0, 0.0), alpha);
    Some(sheet)
}

fn enlarged_face(view: &View, sheet: &mut Sheet, start: Point, alpha: f64) {
    let (end, out) = (start + polar(76.0, alpha), polar(1.0, alpha + 90.0));
    sheet.section(Path::polygon([start, end, end - out * 7.0, start - out * 7.0]), alpha + 120.0, 2.6);
    sheet.line(Pen::Bold, start, end);
    sheet.push(start.towards(end, 0.5), alpha - 90.0, view.tag("F_n"));
    sheet.extended([start - out * 7.0, end - out * 7.0], [start - out * 17.0, end - out * 17.0], view.dimension("b"));
    sheet.line(Pen::Thin, end, end + polar(36.0, alpha));
    sheet.line(Pen::Thin, end + pt(3.0, 0.0), end + pt(36.0, 0.0));
    sheet.angle(end, 32.0, [0.0, alpha], Some(view.tag("alpha")));
}
