//! Outlines made of lines and arcs.

use crate::geometry::{Point, polar, pt};

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Move(Point),
    Line(Point),
    /// Less than a half turn, so that rounding its ends cannot shift its centre far.
    Arc {
        centre: Point,
        radius: f64,
        from: f64,
        to: f64,
    },
    /// A quadratic curve: its control point and its end.
    Curve(Point, Point),
    Close,
}

#[derive(Clone, Debug, Default)]
pub struct Path {
    pub(super) steps: Vec<Step>,
}

impl Path {
    pub fn at(start: Point) -> Path {
        Path { steps: vec![Step::Move(start)] }
    }

    pub fn through(points: impl IntoIterator<Item = Point>) -> Path {
        let step = |(index, point)| if index == 0 { Step::Move(point) } else { Step::Line(point) };
        Path { steps: points.into_iter().enumerate().map(step).collect() }
    }

    pub fn line(from: Point, to: Point) -> Path {
        Path::through([from, to])
    }

    pub fn polygon(points: impl IntoIterator<Item = Point>) -> Path {
        Path::through(points).close()
    }

    pub fn rect(a: Point, b: Point) -> Path {
        Path::polygon([a, pt(b.x, a.y), b, pt(a.x, b.y)])
    }

    pub fn arc(centre: Point, radius: f64, from: f64, to: f64) -> Path {
        Path::at(centre + polar(radius, from)).sweep(centre, radius, from, to)
    }

    pub fn circle(centre: Point, radius: f64) -> Path {
        Path::arc(centre, radius, 0.0, 360.0).close()
    }

    /// A bar with square ends, about the line from `a` to `b`.
    pub fn bar(a: Point, b: Point, half_width: f64) -> Path {
        let side = polar(half_width, (b - a).angle() + 90.0);
        Path::polygon([a + side, a - side, b - side, b + side])
    }

    /// A bar with round ends, about the line from `a` to `b`.
    pub fn capsule(a: Point, b: Point, radius: f64) -> Path {
        let angle = (b - a).angle();
        Path::arc(a, radius, angle + 90.0, angle + 270.0).round(b, radius, angle - 90.0, angle + 90.0).close()
    }

    /// A bent wire, about an arc.
    pub fn bend(centre: Point, radius: f64, thickness: f64, from: f64, to: f64) -> Path {
        let half = thickness / 2.0;
        Path::arc(centre, radius + half, from, to).round(centre, radius - half, to, from).close()
    }

    pub fn ring(centre: Point, outer: f64, inner: f64) -> Path {
        Path::circle(centre, outer).and(Path::circle(centre, inner))
    }

    pub fn to(mut self, point: Point) -> Path {
        self.steps.push(Step::Line(point));
        self
    }

    pub fn curve(mut self, control: Point, end: Point) -> Path {
        self.steps.push(Step::Curve(control, end));
        self
    }

    /// Goes straight to the start of an arc, and then round it.
    pub fn round(self, centre: Point, radius: f64, from: f64, to: f64) -> Path {
        self.to(centre + polar(radius, from)).sweep(centre, radius, from, to)
    }

    fn sweep(mut self, centre: Point, radius: f64, from: f64, to: f64) -> Path {
        let count = ((to - from).abs() / 121.0).ceil().clamp(1.0, 12.0);
        let angle = |index: usize| from + (to - from) * index as f64 / count;
        self.steps.extend((0..count as usize).map(|i| Step::Arc { centre, radius, from: angle(i), to: angle(i + 1) }));
        self
    }

    pub fn close(mut self) -> Path {
        self.steps.push(Step::Close);
        self
    }

    pub fn and(mut self, other: Path) -> Path {
        self.steps.extend(other.steps);
        self
    }

    /// The same path as straight pieces.
    pub fn segments(&self) -> Vec<(Point, Point)> {
        let mut segments = Vec::with_capacity(self.steps.len());
        let (mut start, mut here) = (Point::default(), Point::default());
        for &step in &self.steps {
            let before = here;
            let mut go = |next: Point| segments.push((std::mem::replace(&mut here, next), next));
            match step {
                Step::Move(point) => (start, here) = (point, point),
                Step::Line(point) => go(point),
                Step::Close => go(start),
                Step::Arc { centre, radius, from, to } => {
                    // Enough chords to keep within a tenth of a point of the arc.
                    let count = ((to - from).abs() * radius.sqrt() / 50.0).ceil().clamp(1.0, 40.0);
                    (1..=count as usize)
                        .for_each(|i| go(centre + polar(radius, from + (to - from) * i as f64 / count)));
                }
                Step::Curve(control, end) => (1..=6)
                    .map(|i| f64::from(i) / 6.0)
                    .for_each(|t| go(before.towards(control, t).towards(control.towards(end, t), t))),
            }
        }
        segments
    }

    /// What is left of one convex outline between two upright planes.
    pub fn trimmed(self, left: f64, right: f64) -> Path {
        let segments = self.segments();
        if segments.iter().all(|(a, _)| (left..=right).contains(&a.x)) {
            return self;
        }
        let mut points = Vec::new();
        for (a, b) in segments {
            if (left..=right).contains(&a.x) {
                points.push(a);
            }
            let planes = if a.x < b.x { [left, right] } else { [right, left] };
            let crossed = planes.into_iter().filter(|&x| (a.x < x) != (b.x < x));
            points.extend(crossed.map(|x| a.towards(b, (x - a.x) / (b.x - a.x))));
        }
        if points.is_empty() { Path::default() } else { Path::polygon(points) }
    }

    /// Parallel lines across the inside of closed outlines. An outline within another is a hole.
    pub fn hatching(&self, angle: f64, spacing: f64) -> Path {
        let (along, across) = (polar(1.0, angle), polar(1.0, angle + 90.0));
        let mut cuts = Vec::new();
        for (a, b) in self.segments() {
            let (from, to) = (a.dot(across) / spacing, b.dot(across) / spacing);
            for row in from.min(to).ceil() as i32..from.max(to).ceil() as i32 {
                cuts.push((row, a.towards(b, (f64::from(row) - from) / (to - from))));
            }
        }
        cuts.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.dot(along).total_cmp(&b.1.dot(along))));
        cuts.chunks_exact(2).map(|pair| Path::line(pair[0].1, pair[1].1)).collect()
    }
}

impl FromIterator<Path> for Path {
    fn from_iter<I: IntoIterator<Item = Path>>(paths: I) -> Path {
        paths.into_iter().fold(Path::default(), Path::and)
    }
}
