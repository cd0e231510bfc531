//! Helical springs that carry a load along their axis.

use super::coil::{Coil, Ends, MOST_TURNS};
use crate::figure::scene::View;
use crate::figure::sheet::{Label, Lanes, ORIGIN, Path, Point, Sheet, Tone, polar, pt};

const SIZES: [&str; 8] = ["d", "D", "D_o", "D_i", "n", "n_t", "L_f", "p"];

pub fn compression(view: &View) -> Option<Sheet> {
    view.worth_drawing(3, &SIZES)?;
    let ends = Ends::named(view.option("ends"));
    let mut sheet = Sheet::new(format!("Helical compression spring with {}", ends.words()));
    let (wire, index) = wire_and_index(view, &mut sheet)?;
    let turns = view.size("n_t").or(view.size("n").map(|n| n + ends.idle_turns())).unwrap_or(8.0);
    let least = ends.idle_turns() + 1.0;
    let drawn = sheet.limit(turns, least, MOST_TURNS);
    let solid = ends.solid_length((2.0 * drawn).round() / 2.0);
    let usual = solid + (drawn - ends.idle_turns()) * (0.22 * index).max(0.6);
    let length = view.size("L_f").map_or(usual, |free| free / wire * drawn / turns.max(least));
    let length = sheet.limit(length, solid, (drawn * index * 1.5).min(220.0));

    let scale = (300.0 / length).min(112.0 / (index + 1.0));
    let coil = Coil::new(ORIGIN, length * scale, scale, index * scale / 2.0, turns.max(least), ends);
    coil.draw_section(&mut sheet, Tone::Light);
    coil.draw_axis(&mut sheet, 5.0);

    let (outer, end) = (coil.radius + coil.wire / 2.0, coil.length);
    let free_length = view.named("Free length", "L_f");
    sheet.width(pt(0.0, coil.radius), pt(end, coil.last(false).y), outer + 18.0, free_length);
    diameters(view, &mut sheet, [coil.last(true), coil.last(false)], coil.wire, end);
    let first = if ends.squared && coil.half_turns > 6 { 3 } else { 1 };
    if first + 2 <= coil.half_turns {
        sheet.width(coil.centre(first), coil.centre(first + 2), -outer - 12.0, view.named("Pitch", "p"));
    }
    let cut = coil.centre((coil.half_turns - 2) | 1);
    sheet.callout(cut + polar(coil.wire / 2.0, 65.0), 65.0, 18.0, view.named("Wire diameter", "d"));
    let depth = outer + if view.is_sketch || view.shows("L_f") { 24.0 } else { 8.0 };
    sheet.note(pt(end / 2.0, depth), 270.0, turns_note(view));
    Some(sheet)
}

pub fn tension(view: &View) -> Option<Sheet> {
    view.worth_drawing(3, &SIZES)?;
    let mut sheet = Sheet::new("Helical tension spring with a loop at each end");
    let (wire, index) = wire_and_index(view, &mut sheet)?;
    let turns = view.size("n").unwrap_or(10.0).max(2.0);
    let drawn = sheet.limit(turns, 2.0, MOST_TURNS).round();
    let length = view.size("L_f").map_or(1.12 * drawn, |free| free / wire * drawn / turns);
    let length = sheet.limit(length, drawn, 3.0 * drawn).max(drawn + 0.5);

    let scale = (310.0 / (length + 1.9 * index)).min(100.0 / (index + 1.0));
    // Half a turn less puts the two loops on opposite sides.
    let body_turns = if turns > MOST_TURNS { turns } else { drawn - 0.5 };
    let coil = Coil::new(ORIGIN, length * scale, scale, index * scale / 2.0, body_turns, Ends::PLAIN);
    let (radius, outer) = (coil.radius, coil.radius + coil.wire / 2.0);
    let (left, right) = (pt(-0.9 * radius, 0.0), pt(coil.length + 0.9 * radius, 0.0));
    sheet.body(Tone::White, hook(&coil, coil.centre(0), left).and(hook(&coil, coil.centre(coil.half_turns), right)));
    coil.draw_outside(&mut sheet);
    coil.draw_axis(&mut sheet, 0.9 * radius + outer + 4.0);

    sheet.width(pt(0.0, outer), pt(coil.length, 0.0), outer + 18.0, view.named("Free length", "L_f"));
    if view.is_sketch {
        sheet.between(right - pt(0.0, radius), right + pt(0.0, radius), view.dimension("D"));
        sheet.pull(left - pt(outer, 0.0), 180.0, view.symbol("W"));
        sheet.pull(right + pt(outer, 0.0), 0.0, view.symbol("W"));
    } else {
        diameters(view, &mut sheet, [right - pt(0.0, radius), right + pt(0.0, radius)], coil.wire, right.x + outer);
    }
    sheet.width(coil.centre(1), coil.centre(3), -outer - 12.0, view.named("Pitch", "p"));
    sheet.callout(right + polar(outer, 100.0), 70.0, 16.0, view.named("Wire diameter", "d"));
    sheet.callout(left + polar(outer, 135.0), 135.0, 14.0, view.part("Loop"));
    let depth = outer + if view.shows("L_f") { 24.0 } else { 8.0 };
    sheet.note(pt(coil.length / 2.0, depth), 270.0, turns_note(view));
    Some(sheet)
}

/// The wire that leaves the coil at `root` and bends round `centre`.
fn hook(coil: &Coil, root: Point, centre: Point) -> Path {
    let (from, half) = (if root.y > 0.0 { 270.0 } else { 90.0 }, coil.wire / 2.0);
    let way = if (root.y > 0.0) == (centre.x < root.x) { -1.0 } else { 1.0 };
    let to = from + way * 215.0;
    let side = polar(half, from);
    let outside = Path::at(root + side).round(centre, coil.radius + half, from, to);
    outside.round(centre, coil.radius - half, to, from).to(root - side).close()
}

pub fn ends(_: &View) -> Option<Sheet> {
    let mut sheet = Sheet::new("The four kinds of end of a compression spring");
    let kinds = [
        ("plain", "(a) Plain"),
        ("plain-ground", "(b) Plain and ground"),
        ("squared", "(c) Squared"),
        ("squared-ground", "(d) Squared and ground"),
    ];
    for (index, (kind, title)) in (0..).zip(kinds) {
        let ends = Ends::named(kind);
        let turns = if ends.squared { 4.5 } else { 3.5 };
        let coil = Coil::new(pt(108.0 * f64::from(index), 0.0), 82.0, 9.5, 28.0, turns, ends);
        coil.draw_outside(&mut sheet);
        coil.draw_axis(&mut sheet, 5.0);
        sheet.note(coil.start + pt(41.0, 42.0), 270.0, Label::words(title));
    }
    Some(sheet)
}

/// The wire's diameter, and the spring index as it can be drawn.
pub fn wire_and_index(view: &View, sheet: &mut Sheet) -> Option<(f64, f64)> {
    let wire = view.needs("d", 1.0)?;
    let index = view.needs("D", 6.0).map(|mean| mean / wire).or(view.size("C"))?;
    Some((wire, sheet.limit(index, 2.5, 30.0)))
}

/// The inner, mean and outer diameters, from two centres of the wire to the right of `edge`.
fn diameters(view: &View, sheet: &mut Sheet, [upper, lower]: [Point; 2], wire: f64, edge: f64) {
    let mut lanes = Lanes::from(edge + 4.0, 1.0);
    for (name, offset) in [("D_i", -0.5), ("D", 0.0), ("D_o", 0.5)] {
        let (label, out) = (view.dimension(name), pt(0.0, offset * wire));
        sheet.height(upper - out, lower + out, lanes.take(&label), label);
    }
}

fn turns_note(view: &View) -> Option<Label> {
    match (view.value("n"), view.value("n_t")) {
        (Some(active), Some(total)) => Some(active.then(" active turns, ").join(total).then(" in all")),
        (Some(active), None) => Some(active.then(" active turns")),
        (None, total) => Some(total?.then(" turns in all")),
    }
}
