//! Dimensions, leaders, arrows and the other conventions of a drawing office.
//!
//! Each takes its label as an `Option`, and draws nothing without one: a size that the working does not print gets no dimension.

use super::layout::{Request, Spot};
use super::{Label, Path, Pen, Sheet};
use crate::geometry::{Point, polar, pt};

pub const ARROW: f64 = 5.5;

/// Hands out the positions of dimension lines that stand side by side, with no gap for one that is left out.
pub struct Lanes {
    next: f64,
    step: f64,
}

impl Lanes {
    /// The first stands clear of `edge`, and the rest follow in the direction of `sign`.
    pub fn from(edge: f64, sign: f64) -> Lanes {
        Lanes { next: edge + 18.0 * sign, step: 17.0 * sign }
    }

    pub fn take(&mut self, label: &Option<Label>) -> f64 {
        let lane = self.next;
        if label.is_some() {
            self.next += self.step;
        }
        lane
    }
}

impl Sheet {
    pub(super) fn arrowhead(&mut self, tip: Point, direction: Point, length: f64) {
        let back = direction.unit() * -length;
        let side = back.normal() * 0.2;
        self.solids.steps.extend(Path::polygon([tip, tip + back + side, tip + back - side]).steps);
    }

    pub fn arrow(&mut self, pen: Pen, from: Point, tip: Point) {
        let head = if pen == Pen::Bold { 8.5 } else { ARROW + 0.5 };
        self.line(pen, from, tip - (tip - from).unit() * (head - 1.0));
        self.arrowhead(tip, tip - from, head);
    }

    /// A force that ends at `tip`, with its label at the tail.
    pub fn push(&mut self, tip: Point, angle: f64, label: impl Into<Option<Label>>) {
        let tail = tip - polar(24.0, angle);
        self.arrow(Pen::Bold, tail, tip);
        self.mark(tail, angle + 180.0, label);
    }

    /// A force that starts at `tail`, with its label at the tip.
    pub fn pull(&mut self, tail: Point, angle: f64, label: impl Into<Option<Label>>) {
        let tip = tail + polar(24.0, angle);
        self.arrow(Pen::Bold, tail, tip);
        self.mark(tip, angle, label);
    }

    /// A curved arrow, for a rotation or a moment.
    pub fn turning(&mut self, pen: Pen, centre: Point, radius: f64, from: f64, to: f64) {
        let neck = to - (ARROW / radius).to_degrees().copysign(to - from);
        self.stroke(pen, Path::arc(centre, radius, from, neck));
        self.arrowhead(centre + polar(radius, to), polar(radius, to) - polar(radius, neck), ARROW + 1.0);
    }

    /// The two centre lines of a circle.
    pub fn cross(&mut self, centre: Point, reach: f64) {
        self.line(Pen::Centre, centre - pt(reach, 0.0), centre + pt(reach, 0.0));
        self.line(Pen::Centre, centre - pt(0.0, reach), centre + pt(0.0, reach));
    }

    /// A pair of axes that cross at `origin` and run from the lower left corner to the upper right.
    pub fn axes(&mut self, origin: Point, low: Point, high: Point) {
        self.arrow(Pen::Thin, pt(low.x, origin.y), pt(high.x, origin.y));
        self.arrow(Pen::Thin, pt(origin.x, low.y), pt(origin.x, high.y));
    }

    /// A mark on an axis, with its label on the side that `angle` points to.
    pub fn tick(&mut self, at: Point, angle: f64, label: impl Into<Option<Label>>) {
        self.line(Pen::Thin, at, at + polar(3.0, angle));
        self.mark(at + polar(2.0, angle), angle, label);
    }

    /// A fixed surface, hatched on the left of the way from `a` to `b`.
    pub fn ground(&mut self, a: Point, b: Point) {
        let depth = (b - a).unit().normal() * 5.0;
        self.stroke(Pen::Thin, Path::polygon([a, b, b + depth, a + depth]).hatching(45.0, 3.0));
        self.line(Pen::Outline, a, b);
    }

    /// A label next to a point, on the side that `angle` points to if there is room.
    pub fn mark(&mut self, point: Point, angle: f64, label: impl Into<Option<Label>>) {
        let Some(label) = label.into() else { return };
        let tries = [(0.0, 3.0), (0.0, 5.0), (45.0, 4.0), (-45.0, 4.0), (0.0, 8.0), (90.0, 4.0), (-90.0, 4.0)];
        let spots = tries.map(|(turn, gap)| Spot::beside(point, polar(1.0, angle + turn), gap)).to_vec();
        self.requests.push(Request { label, spots, target: point, angle, reach: 12.0, has_arrow: false });
    }

    /// A label centred on one of `points`, or else led out from the first at `angle`.
    pub fn inscribe(&mut self, points: &[Point], angle: f64, label: impl Into<Option<Label>>) {
        let (Some(label), Some(&target)) = (label.into(), points.first()) else { return };
        let spots = points.iter().map(|&at| Spot { at, anchor: pt(0.5, 0.5), ..Spot::default() }).collect();
        self.requests.push(Request { label, spots, target, angle, reach: 12.0, has_arrow: false });
    }

    /// Text that points at nothing, such as a title. It moves on in the direction of `angle` until it has room.
    pub fn note(&mut self, point: Point, angle: f64, label: impl Into<Option<Label>>) {
        let Some(label) = label.into() else { return };
        let spots = (0..80).map(|step| Spot::beside(point, polar(1.0, angle), 3.0 * f64::from(step))).collect();
        self.requests.push(Request { label, spots, target: point, angle, reach: 12.0, has_arrow: false });
    }

    /// A label on a leader whose arrow touches `target`.
    pub fn callout(&mut self, target: Point, angle: f64, reach: f64, label: impl Into<Option<Label>>) {
        let Some(label) = label.into() else { return };
        self.requests.push(Request { label, spots: Vec::new(), target, angle, reach, has_arrow: true });
    }

    /// The level distance between two points, on a dimension line at height `y`.
    pub fn width(&mut self, a: Point, b: Point, y: f64, label: Option<Label>) {
        self.extended([a, b], [pt(a.x, y), pt(b.x, y)], label);
    }

    /// The upright distance between two points, on a dimension line at `x`.
    pub fn height(&mut self, a: Point, b: Point, x: f64, label: Option<Label>) {
        self.extended([a, b], [pt(x, a.y), pt(x, b.y)], label);
    }

    /// A dimension line between `ends`, with extension lines from the `features` that it measures.
    pub fn extended(&mut self, features: [Point; 2], ends: [Point; 2], label: Option<Label>) {
        let Some(label) = label else { return };
        for (feature, end) in features.into_iter().zip(ends).filter(|&(feature, end)| (end - feature).length() > 2.0) {
            let way = (end - feature).unit();
            self.line(Pen::Thin, feature + way * 1.5, end + way * 2.0);
        }
        self.dimension(ends, ends[0] + ends[1] - features[0] - features[1], label);
    }

    /// A dimension line straight from one feature to the other.
    pub fn between(&mut self, a: Point, b: Point, label: Option<Label>) {
        self.extended([a, b], [a, b], label);
    }

    fn dimension(&mut self, [a, b]: [Point; 2], outward: Point, label: Label) {
        let (along, length) = ((b - a).unit(), (b - a).length());
        // Arrows that have no room between the ends point in from outside.
        let overhang = if length < 2.0 * ARROW + 3.0 { ARROW + 3.0 } else { 0.0 };
        let way = if overhang > 0.0 { -along } else { along };
        let (start, end) = (a - along * overhang, b + along * overhang);
        self.line(Pen::Thin, start, end);
        self.arrowhead(a, -way, ARROW);
        self.arrowhead(b, way, ARROW);

        // By convention the text stands above the line, or to the left of an upright one.
        let usual = if along.normal().dot(pt(-0.01, -1.0)) > 0.0 { along.normal() } else { -along.normal() };
        let outer = if outward.dot(usual) < -0.01 { -usual } else { usual };
        let (middle, width) = (a.towards(b, 0.5), label.size().x);
        let is_upright = along.x.abs() < 0.01;
        let turned = is_upright && width > 16.0;
        let on_line =
            |share: f64, side: Point, gap: f64| Spot { turned, ..Spot::beside(a.towards(b, share), side, gap) };
        let mut spots = Vec::new();
        if length > 20.0 && (width + 3.0 < length || (is_upright && !turned)) {
            let sides = [usual, -usual].into_iter();
            spots.extend(sides.flat_map(|side| {
                [0.5, 0.35, 0.65, 0.25, 0.75]
                    .map(|share| on_line(share, side, if is_upright && !turned { 3.0 } else { 2.0 }))
            }));
        }
        let beyond = [(end, along), (start, -along)].map(|(tip, way)| Spot { turned, ..Spot::beside(tip, way, 3.0) });
        if turned && length > 27.0 {
            // Diameters stand side by side, and read best when each label keeps to its own line.
            spots.extend(beyond.clone());
        }
        // Level text has to stand further from a sloping line.
        let gap = if is_upright { 4.0 } else { 3.0 + width / 2.0 * along.y.abs() };
        spots.extend([Spot::beside(middle, outer, gap.min(12.0)), on_line(0.5, outer, 3.0)]);
        spots.extend([Spot::beside(end, along, 3.0), Spot::beside(start, -along, 3.0)]);
        spots.extend(beyond);
        spots.push(Spot::beside(middle, -outer, 3.0));
        let angle = outer.angle() - 30.0;
        self.requests.push(Request { label, spots, target: middle, angle, reach: 12.0, has_arrow: false });
    }

    /// The angle between two lines that meet at `centre`.
    pub fn angle(&mut self, centre: Point, radius: f64, [from, to]: [f64; 2], label: Option<Label>) {
        if label.is_none() {
            return;
        }
        let head = (ARROW / radius).to_degrees().copysign(to - from);
        let (neck, overhang) = if (to - from).abs() > 2.4 * head.abs() { (head, 0.0) } else { (-head, 1.6 * head) };
        self.stroke(Pen::Thin, Path::arc(centre, radius, from - overhang, to + overhang));
        for (tip, neck) in [(from, from + neck), (to, to - neck)] {
            self.arrowhead(centre + polar(radius, tip), polar(radius, tip) - polar(radius, neck), ARROW);
        }
        self.mark(centre + polar(radius, (from + to) / 2.0), (from + to) / 2.0, label);
    }
}
