//! Helical springs that work together: nested, in series and in parallel.

use super::coil::{Coil, Ends, MOST_TURNS};
use crate::figure::scene::View;
use crate::figure::sheet::{Label, Lanes, ORIGIN, Path, Point, Sheet, Tone, polar, pt};

pub fn nested(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["d_1", "d_2", "D_1", "D_2"])?;
    let mut sheet = Sheet::new("Nested springs, wound to opposite hands");
    let mean = |name, wire: f64, typical| view.needs(name, typical).or(view.size("C").map(|index| index * wire));
    let (wire, thin) = (view.needs("d_1", 1.0)?, view.needs("d_2", 0.7)?);
    let (outer_mean, inner_mean) = (mean("D_1", wire, 7.0)?, mean("D_2", thin, 4.2)?);

    // Sizes from here on are in diameters of the outer wire.
    let index = sheet.limit(outer_mean / wire, 3.5, 24.0);
    let thin = sheet.limit(thin / wire, 0.25, (index - 1.0) / 3.0);
    let inner_index = sheet.limit(inner_mean / wire, 2.0 * thin, index - 1.0 - thin);
    let outer_turns = sheet.limit(view.size("n_1").unwrap_or(5.0) + 2.0, 3.0, MOST_TURNS);
    let inner_turns = view.size("n_2").map_or((outer_turns / thin).round(), |active| active + 2.0);
    let inner_turns = sheet.limit(inner_turns, 3.0, MOST_TURNS);
    let solid = (outer_turns + 0.25).max((inner_turns + 0.25) * thin);
    let length = sheet.limit(view.size("L_f").map_or(2.0 * solid, |free| free / wire), solid, 5.0 * solid);
    let shortfall = sheet.limit(view.size("h").unwrap_or(0.0) / wire, 0.0, length - (inner_turns + 0.25) * thin);

    let scale = (290.0 / length).min(125.0 / (index + 1.0));
    let coil = |length: f64, wire: f64, mean: f64, turns| {
        Coil::new(ORIGIN, length * scale, wire * scale, mean * scale / 2.0, turns, Ends::SQUARED_AND_GROUND)
    };
    let outer = coil(length, 1.0, index, outer_turns);
    let inner = Coil { left_hand: true, ..coil(length - shortfall, thin, inner_index, inner_turns) };
    outer.draw_section(&mut sheet, Tone::Light);
    inner.draw_section(&mut sheet, Tone::Mid);
    outer.draw_axis(&mut sheet, 5.0);

    let edge = outer.radius + outer.wire / 2.0;
    let free_length = view.named("Free length", "L_f");
    let depth = edge + if free_length.is_some() { 24.0 } else { 8.0 };
    sheet.width(pt(0.0, outer.radius), pt(outer.length, outer.radius), edge + 18.0, free_length);
    let mut lanes = Lanes::from(outer.length + 4.0, 1.0);
    for (coil, name) in [(&inner, "D_2"), (&outer, "D_1")] {
        let label = view.dimension(name);
        sheet.height(coil.last(true), coil.last(false), lanes.take(&label), label);
    }
    if shortfall > 0.0 {
        sheet.width(pt(inner.length, -inner.radius), pt(outer.length, -outer.radius), -edge - 12.0, view.value("h"));
    }
    for (coil, share, angle, words, [wire, turns]) in
        [(&outer, 0.55, 60.0, "Outer spring", ["d_1", "n_1"]), (&inner, 0.3, 105.0, "Inner spring", ["d_2", "n_2"])]
    {
        let cut = coil.centre((coil.half_turns as f64 * share) as usize | 1);
        let label = Label::words(words).over(Label::row([view.value(wire), view.value(turns)]));
        let label = if view.is_sketch { label.then(", wire ").join(view.symbol(wire)) } else { label };
        sheet.callout(cut + polar(coil.wire / 2.0, angle), angle, edge - coil.radius + 16.0, label);
    }
    sheet.note(
        pt(outer.length / 2.0, depth),
        270.0,
        view.value("L_s").map(|solid| Label::words("Solid length ").join(solid)),
    );
    Some(sheet)
}

const MOST_SPRINGS: usize = 6;

type Arrange = fn([Option<Label>; 2]) -> Option<Label>;

/// The label of each spring: its rate, and the entry of the list `share` that falls to it.
fn members(view: &View, share: &str, symbol: &str, arrange: Arrange) -> Option<Vec<Label>> {
    let rates = view.texts("rates");
    if rates.is_empty() {
        view.worth_drawing(2, &["k_1", "k_2"])?;
        let rate = |number| view.value(&format!("k_{number}")).unwrap_or_else(|| view.symbol("k").numbered(number));
        return Some(vec![rate(1), rate(2)]);
    }
    let entry = |symbol, texts: &[String], i: usize| Some(view.symbol(symbol).numbered(i + 1).equals(texts.get(i)?));
    let label = |i| arrange([entry("k", rates, i), entry(symbol, view.texts(share), i)]);
    (2..=MOST_SPRINGS).contains(&rates.len()).then(|| (0..rates.len()).filter_map(label).collect())
}

/// A spring with a straight tail at each end, from `start` for `length`.
fn linked_spring(sheet: &mut Sheet, start: Point, length: f64, radius: f64) {
    let tail = 0.13 * length;
    let turns = (length / 15.0).round().max(4.0) + 0.5;
    let coil = Coil::new(start + pt(tail, 0.0), length - 2.0 * tail, 3.0, radius, turns, Ends::PLAIN);
    for (end, root) in [(start, coil.centre(0)), (start + pt(length, 0.0), coil.centre(coil.half_turns))] {
        let elbow = pt(root.x + (end.x - root.x) * 0.25, start.y);
        sheet.body(Tone::White, Path::capsule(end, elbow, 1.5));
        sheet.body(Tone::White, Path::capsule(elbow, root, 1.5));
    }
    coil.draw_outside(sheet);
}

fn combined(view: &View) -> Option<Label> {
    Some(Label::words("Together: ").join(Label::row([view.value("k"), view.value("delta")])?))
}

pub fn series(view: &View) -> Option<Sheet> {
    let labels = members(view, "deflections", "delta", Label::stack)?;
    let mut sheet = Sheet::new("Springs in series: each carries the whole load");
    let length = (345.0 / labels.len() as f64).min(115.0);
    let end = length * labels.len() as f64;
    let is_crowded = labels.iter().any(|label| label.size().x + 6.0 > length);
    let mut depth: f64 = 22.0;
    for (index, label) in labels.into_iter().enumerate() {
        let start = pt(length * index as f64, 0.0);
        linked_spring(&mut sheet, start, length, 14.0);
        sheet.dot(start + pt(length, 0.0), 2.6);
        let angle = if is_crowded && index % 2 == 1 { 270.0 } else { 90.0 };
        depth = depth.max(if angle > 180.0 { 26.0 + label.size().y } else { 0.0 });
        sheet.note(start + pt(length / 2.0, 0.0) + polar(20.0, angle), angle, label);
    }
    sheet.ground(pt(-1.5, 17.0), pt(-1.5, -17.0));
    sheet.pull(pt(end, 0.0), 0.0, view.tag("W"));
    sheet.note(pt(end / 2.0, depth), 270.0, combined(view));
    Some(sheet)
}

pub fn parallel(view: &View) -> Option<Sheet> {
    let labels = members(view, "loads", "W", Label::row)?;
    let mut sheet = Sheet::new("Springs in parallel: all deflect alike");
    let length = labels.iter().map(|label| label.size().x + 10.0).fold(130.0, f64::max).min(220.0);
    let radius = if labels.len() > 3 { 7.0 } else { 12.0 };
    let step = 2.0 * radius + 22.0;
    let last = step * (labels.len() - 1) as f64;
    for (index, label) in labels.into_iter().enumerate() {
        let start = pt(0.0, step * index as f64);
        linked_spring(&mut sheet, start, length, radius);
        sheet.note(start + pt(length / 2.0, -radius - 4.0), 90.0, label);
    }
    sheet.ground(pt(-1.5, last + radius), pt(-1.5, -radius));
    sheet.body(Tone::Mid, Path::rect(pt(length, -radius), pt(length + 6.0, last + radius)));
    sheet.pull(pt(length + 6.0, last / 2.0), 0.0, view.tag("W"));
    sheet.note(pt(length / 2.0, last + radius + 9.0), 270.0, combined(view));
    Some(sheet)
}
