//! The semi-elliptic laminated spring.

use crate::figure::scene::View;
use crate::figure::sheet::{Label, Path, Pen, Point, Sheet, Tone, polar, pt};

const HALF_SPAN: f64 = 130.0;
const MOST_LEAVES: f64 = 30.0;

/// Leaves bent about one centre.
struct Bow {
    centre: Point,
    radius: f64,
    thickness: f64,
}

impl Bow {
    /// The top of the first leaf is lowest at `(0, sag)`.
    fn new(half_span: f64, camber: f64, thickness: f64, sag: f64) -> Bow {
        let radius = (half_span * half_span + camber * camber) / (2.0 * camber);
        Bow { centre: pt(0.0, sag - radius), radius, thickness }
    }

    fn angle(&self, x: f64) -> f64 {
        270.0 + libm::asin(x / self.radius).to_degrees()
    }

    /// The point so many leaves down from where the master leaf is at `x`.
    fn at(&self, x: f64, leaves: f64) -> Point {
        self.centre + polar(self.radius + leaves * self.thickness, self.angle(x))
    }

    fn leaf(&self, index: usize, half_length: f64) -> Path {
        let middle = self.radius + (index as f64 + 0.5) * self.thickness;
        Path::bend(self.centre, middle, self.thickness, self.angle(-half_length), self.angle(half_length))
    }

    /// A strap round the top so many leaves.
    fn clip(&self, x: f64, leaves: usize) -> Path {
        let (top, bottom) = (-2.0 / self.thickness, leaves as f64 + 2.0 / self.thickness);
        Path::polygon([
            self.at(x - 2.5, top),
            self.at(x + 2.5, top),
            self.at(x + 2.5, bottom),
            self.at(x - 2.5, bottom),
        ])
    }
}

pub fn leaf(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["span", "n", "t", "b"])?;
    let mut sheet = Sheet::new("Semi-elliptic leaf spring, with its leaves in section");
    let scale = 2.0 * HALF_SPAN / view.needs("span", 1.0).or(view.size("L").map(|half| 2.0 * half))?;
    let count = sheet.limit(view.needs("n", 7.0)?.round(), 1.0, MOST_LEAVES) as usize;
    let full = view.needs("n_F", 2.0).map_or(1, |full| full.round() as usize).clamp(1, count);
    let thickness = sheet.limit(view.needs("t", 0.013)? * scale, 1.6, (100.0 / count as f64).min(9.0));
    let band = sheet.limit(view.size("l").map_or(16.0, |band| band * scale), 6.0, 90.0) / 2.0;
    let camber = view.size("R").and(view.size("delta")).map_or(30.0, |camber| camber * scale);
    let bow = Bow::new(HALF_SPAN, sheet.limit(camber, 4.0, 50.0), thickness, 0.0);

    // Graduated leaves shorten by equal steps, down to the band.
    let step = (HALF_SPAN - band) / (count - full + 1) as f64;
    let half_length = |index: usize| HALF_SPAN - step * (index + 1).saturating_sub(full) as f64;
    sheet.body(Tone::Light, (full..count).map(|index| bow.leaf(index, half_length(index))).collect());
    sheet.body(Tone::Mid, (0..full).map(|index| bow.leaf(index, HALF_SPAN)).collect());
    let pin = sheet.limit(view.size("d_p").map_or(3.5, |pin| pin * scale / 2.0), 1.5, 12.0);
    let eye = pin + thickness;
    let [left, right] = [-HALF_SPAN, HALF_SPAN].map(|x| bow.at(x, -pin / thickness));
    sheet.body(Tone::Mid, Path::ring(left, eye, pin).and(Path::ring(right, eye, pin)));
    let clipped = (full + count.saturating_sub(full) / 3).max(2).min(count);
    let clip = half_length(clipped - 1).min(0.75 * HALF_SPAN) - 7.0;
    let depth = count as f64 * thickness + 3.0;
    let straps = if count > 1 { bow.clip(-clip, clipped).and(bow.clip(clip, clipped)) } else { Path::default() };
    sheet.body(Tone::White, straps);
    sheet.body(Tone::White, Path::rect(pt(-band, -3.0 - band * band / (2.0 * bow.radius)), pt(band, depth)));
    sheet.line(Pen::Centre, pt(0.0, -8.0), pt(0.0, depth));

    stack_section(view, &mut sheet, count, full);
    let top = left.y - eye;
    sheet.width(left, right, top.min(-14.0) - 21.0, view.part("Span").or(view.value("span")));
    sheet.push(pt(0.0, depth), 90.0, view.tag("F"));
    for centre in [left, right] {
        let foot = pt(centre.x, bow.at(HALF_SPAN, full as f64).y + 2.0);
        sheet.pull(foot, 270.0, view.symbol("W"));
    }
    if view.is_sketch {
        sheet.line(Pen::Centre, left, right);
        sheet.between(pt(16.0, left.y), bow.at(16.0, 0.0), view.part("Camber"));
    }
    sheet.callout(left + polar(eye, 135.0), 125.0, 10.0, Label::words("Eye"));
    sheet.callout(
        right + polar(pin, 65.0),
        65.0,
        eye + 26.0,
        view.value("d_p").map(|pin| Label::words("Pin ").join(pin)),
    );
    let reach = |x: f64| (bow.at(x, 0.0).y - top.min(-14.0) + 4.0).max(12.0);
    let master = Label::row([Some(Label::words("Master leaf")), view.value("R")]);
    sheet.callout(bow.at(-110.0, 0.0), 60.0, reach(-110.0), master);
    if count > 1 {
        sheet.callout(bow.at(clip, -2.0 / thickness), 110.0, reach(clip), Label::words("Rebound clip"));
    }
    let strap = Label::words("Central band").over(view.value("l"));
    sheet.callout(pt(band, depth), -35.0, 22.0, strap);
    if count > full {
        let index = (full + 2 * count) / 3;
        let graduated = Label::words("Graduated leaves");
        sheet.callout(bow.at(3.0 - half_length(index), index as f64 + 1.0), 250.0, 26.0, graduated);
    }
    if full > 1 {
        let bare = bow.at(HALF_SPAN - 0.8 * step.min(20.0), full as f64);
        sheet.callout(bare, 258.0, 26.0, view.part("Full-length leaf"));
    }

    Some(sheet)
}

/// The leaves cut across at the band, enlarged.
fn stack_section(view: &View, sheet: &mut Sheet, count: usize, full: usize) -> Option<()> {
    let slimness = sheet.limit(view.needs("t", 1.0)? / view.needs("b", 7.0)?, 0.04, 1.0);
    let width = (80.0 / (slimness * count as f64)).min(40.0);
    let (thickness, corner) = (width * slimness, pt(HALF_SPAN + 44.0, -8.0));
    let edge = |index: usize| corner + pt(0.0, thickness * index as f64);
    let across = pt(width, 0.0);
    let leaf = |index| Path::rect(edge(index), edge(index + 1) + across);
    sheet.body(Tone::Mid, (0..full).map(leaf).collect());
    sheet.body(Tone::Light, (full..count).map(leaf).collect());
    sheet.width(corner, corner + across, corner.y - 9.0, view.dimension("b"));
    sheet.height(edge(count - 1) + across, edge(count) + across, corner.x + width + 9.0, view.dimension("t"));
    let leaves = view.dimension("n").map(|n| n.then(if count == 1 { " leaf" } else { " leaves" }));
    let kinds =
        [("n_F", " full length"), ("n_G", " graduated")].map(|(name, words)| Some(view.value(name)?.then(words)));
    sheet.note(edge(count) + pt(width / 2.0, 10.0), 270.0, Label::stack([leaves, Label::stack(kinds)]));
    Some(())
}

pub fn nip(view: &View) -> Option<Sheet> {
    view.worth_drawing(1, &["c"])?;
    let mut sheet = Sheet::new("Nipping: the gap between the leaves before the band is tightened (exaggerated)");
    let (thickness, gap, reach) = (5.0, 26.0, 116.0);
    let master = Bow::new(HALF_SPAN, 18.0, thickness, 0.0);
    let touch = master.at(reach, 1.0);
    let rest = Bow::new(touch.x, thickness + gap - touch.y, thickness, thickness + gap);
    let drop = pt(0.0, thickness + gap);
    let leaves = (0..4).map(|index| rest.leaf(index, touch.x - 28.0 * index as f64));
    sheet.body(Tone::Light, leaves.collect());
    sheet.body(Tone::Mid, master.leaf(0, HALF_SPAN));
    let [left, right] = [-HALF_SPAN, HALF_SPAN].map(|x| master.at(x, -0.8));
    sheet.body(Tone::Mid, Path::ring(left, 9.0, 4.0).and(Path::ring(right, 9.0, 4.0)));
    sheet.between(pt(0.0, thickness), drop, view.named("Nip", "c"));
    sheet.push(pt(0.0, 0.0), 270.0, view.tag("W_b"));
    sheet.push(drop + pt(0.0, 4.0 * thickness), 90.0, view.symbol("W_b"));
    sheet.callout(master.at(60.0, 0.0), 65.0, 22.0, Label::words("Full-length leaf"));
    sheet.callout(rest.at(60.0, 3.0), -55.0, 20.0, Label::words("Graduated leaves,\nbent to a smaller radius"));
    Some(sheet)
}
