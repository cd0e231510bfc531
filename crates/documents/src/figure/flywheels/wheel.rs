//! A rimmed flywheel, from the front and in section. What the problem did not design is drawn in the usual proportion.

use crate::figure::scene::View;
use crate::figure::sheet::{Label, Lanes, ORIGIN, Path, Pen, Point, Sheet, Tone, polar, pt};

const OUTER: f64 = 78.0;

/// Sizes on the sheet. The round ones are radii.
struct Wheel {
    mean: f64,
    thickness: f64,
    width: f64,
    hub: f64,
    hub_length: f64,
    shaft: f64,
    /// The major axis of an arm at the hub.
    arm: f64,
    arms: usize,
    /// Width and height, as shares of the shaft's radius.
    key: Point,
}

pub fn wheel(view: &View) -> Option<Sheet> {
    view.worth_drawing(1, &["t", "b", "A"])?;
    let mut sheet = Sheet::new("Flywheel, from the front and in section");
    let wheel = Wheel::new(view, &mut sheet)?;
    wheel.front(view, &mut sheet);
    let right = wheel.section(view, &mut sheet, OUTER + 34.0 + wheel.width.max(wheel.hub_length) / 2.0);
    if view.is_sketch || view.shows("d_s") {
        wheel.hub_detail(view, &mut sheet, pt(right + 52.0, 12.0));
    }
    Some(sheet)
}

impl Wheel {
    fn new(view: &View, sheet: &mut Sheet) -> Option<Wheel> {
        let diameter = view.needs("D", 1.0)?;
        let from_area = || Some(view.size("A")? / view.size("b").unwrap_or((2.0 * view.size("A")?).sqrt()));
        let thickness = view.needs("t", 0.1).or_else(from_area)?;
        let width = view.size("b").or(view.size("A").map(|area| area / thickness)).unwrap_or(2.0 * thickness);

        let slimness = sheet.limit(thickness / diameter, 0.015, 0.35);
        let mean = OUTER / (1.0 + slimness);
        let inner = mean * (1.0 - slimness);
        let scaled = |name| view.size(name).map(|size| size * 2.0 * mean / diameter);
        let shaft = sheet.limit(scaled("d_s").map_or(0.09 * mean, |d| d / 2.0), 2.0, 0.35 * inner);
        let hub = sheet.limit(scaled("d_h").map_or(2.0 * shaft, |d| d / 2.0), 1.5 * shaft, 0.75 * inner);
        let arms = sheet.limit(view.size("n_a").unwrap_or(6.0).round(), 3.0, 12.0);
        let room = 2.0 * hub * polar(1.0, 90.0 - 180.0 / arms).x;
        let width = sheet.limit(width * 2.0 * mean / diameter, 3.0, 90.0);
        let of_shaft = |name| Some(2.0 * view.size(name)? / view.size("d_s")?);
        let key_width = sheet.limit(of_shaft("w_k").unwrap_or(0.5), 0.15, 1.0);
        Some(Wheel {
            mean,
            thickness: 2.0 * mean * slimness,
            width,
            hub,
            hub_length: sheet.limit(scaled("l_h").unwrap_or(width), 3.0, 90.0),
            shaft,
            // Arms that are too broad for the hub run into one another in the casting.
            arm: sheet.limit(scaled("a_1").unwrap_or(0.75 * room), 1.5, 1.6 * room).min(room),
            arms: arms as usize,
            key: pt(key_width, sheet.limit(of_shaft("h_k").unwrap_or(0.65 * key_width), 0.09, 0.7)),
        })
    }

    fn inner(&self) -> f64 {
        self.mean - self.thickness / 2.0
    }

    fn front(&self, view: &View, sheet: &mut Sheet) {
        let edge = |angle: f64, radius: f64, side: f64| {
            polar(radius, angle) + polar(side * self.arm / 2.0 * (1.0 - 0.3 * radius / self.inner()), angle + 90.0)
        };
        let angle = |arm: usize| 90.0 + 360.0 * arm as f64 / self.arms as f64;
        let (root, tip) = (0.5 * self.hub, self.inner() + 0.5);
        let arm =
            |at| Path::polygon([edge(at, root, 1.0), edge(at, tip, 1.0), edge(at, tip, -1.0), edge(at, root, -1.0)]);
        sheet.body(Tone::Light, (0..self.arms).map(angle).map(arm).collect());
        sheet.body(Tone::Light, Path::ring(ORIGIN, OUTER, self.inner()).and(Path::circle(ORIGIN, self.hub)));
        sheet.body(Tone::White, Path::circle(ORIGIN, self.shaft));
        sheet.body(Tone::Dark, self.key_outline(ORIGIN, self.shaft));
        sheet.cross(ORIGIN, OUTER + 5.0);
        if self.thickness > 6.0 {
            sheet.stroke(Pen::Centre, Path::circle(ORIGIN, self.mean));
        }
        sheet.callout(polar(OUTER, 135.0), 135.0, 12.0, Label::words("Rim"));
        let sizes = Label::stack([view.value("a_1"), view.value("b_1")]);
        let name = view.value("n_a").map_or(Label::words("Arm"), |count| count.then(" arms"));
        let lowest = angle(self.arms.div_ceil(2) - 1);
        let reach = 0.62 * self.inner().max(self.hub / 0.55);
        let turn = if sizes.is_some() { 250.0 } else { 235.0 };
        sheet.callout(edge(lowest, reach, 1.0), turn, OUTER - reach + 22.0, name.over(sizes));
        sheet.callout(polar(self.hub, -58.0), -58.0, OUTER - self.hub + 12.0, Label::words("Hub"));
    }

    fn key_outline(&self, centre: Point, shaft: f64) -> Path {
        let (half, seat) = (self.key * (shaft / 2.0), centre - pt(0.0, 0.97 * shaft));
        Path::rect(seat - half, seat + half)
    }

    /// The section through the arms, centred on `x`. Gives how far to the right it and its dimensions reach.
    fn section(&self, view: &View, sheet: &mut Sheet, x: f64) -> f64 {
        let at = |across: f64, up: f64| pt(x + across, -up);
        let both = |half: f64, from: f64, to: f64| -> Path {
            [1.0, -1.0].into_iter().map(|side| Path::rect(at(-half, side * from), at(half, side * to))).collect()
        };
        let (half, half_hub, inner) = (self.width / 2.0, self.hub_length / 2.0, self.inner());
        sheet.body(Tone::White, Path::rect(at(-half, inner), at(half, -inner)));
        // By convention arms are not hatched.
        let root = (self.arm / 4.0).min(0.8 * half.min(half_hub));
        let arm = |side: f64| {
            let corners = [(root, self.hub), (0.7 * root, inner), (-0.7 * root, inner), (-root, self.hub)];
            Path::polygon(corners.map(|(across, up)| at(across, side * up)))
        };
        sheet.body(Tone::Light, arm(1.0).and(arm(-1.0)));
        sheet.section(both(half, inner, OUTER).and(both(half_hub, self.shaft, self.hub)), 45.0, 2.4);
        let stub = half.max(half_hub) + 8.0;
        sheet.body(Tone::White, Path::rect(at(-stub, self.shaft), at(stub, -self.shaft)));
        let key = view.size("L_k").zip(view.size("D")).map_or(half_hub, |(key, mean)| self.mean * key / mean).min(stub);
        let rise = self.key.y * self.shaft / 2.0;
        sheet.body(Tone::Dark, Path::rect(at(-key, self.shaft - rise), at(key, self.shaft + rise)));
        sheet.line(Pen::Centre, at(-stub - 4.0, 0.0), at(stub + 4.0, 0.0));

        sheet.width(at(-half, OUTER), at(half, OUTER), -OUTER - 10.0, view.dimension("b"));
        let mut lanes = Lanes::from(x + stub + 2.0, 1.0);
        for (name, radius) in [("D_i", inner), ("D", self.mean), ("D_o", OUTER)] {
            let label = if name == "D" { view.dimension(name) } else { view.value(name) };
            sheet.height(at(half, radius), at(half, -radius), lanes.take(&label), label);
        }
        let thickness = view.dimension("t");
        if thickness.is_none() {
            sheet.callout(at(0.0, -OUTER), -60.0, 14.0, view.value("A"));
        }
        sheet.height(at(-half, OUTER), at(-half, inner), x - half - 9.0, thickness);
        lanes.take(&None) - 17.0
    }

    /// The hub, shaft and key from the end, enlarged.
    fn hub_detail(&self, view: &View, sheet: &mut Sheet, centre: Point) {
        let (hub, shaft) = (30.0, 30.0 * self.shaft / self.hub);
        sheet.body(Tone::Light, Path::circle(centre, hub));
        sheet.section(Path::circle(centre, shaft), 135.0, 2.6);
        sheet.body(Tone::Dark, self.key_outline(centre, shaft));
        sheet.cross(centre, hub + 4.0);
        let mut lanes = Lanes::from(centre.y + hub + 2.0, 1.0);
        let mut floor = centre.y + hub;
        for (name, radius) in [("d_s", shaft), ("d_h", hub)] {
            let label = view.dimension(name);
            floor = if label.is_some() { lanes.take(&label) } else { floor };
            sheet.width(centre - pt(radius, 0.0), centre + pt(radius, 0.0), floor, label);
        }
        let key = Label::words("Key").over(Label::stack(["w_k", "h_k", "L_k"].map(|name| view.value(name))));
        sheet.callout(
            centre - pt(0.0, shaft) + pt(self.key.x, -self.key.y) * (shaft / 2.0),
            85.0,
            hub - shaft + 26.0,
            key,
        );
        sheet.note(pt(centre.x, floor + 6.0), 270.0, Label::words("Hub, enlarged"));
    }
}
