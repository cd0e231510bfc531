//! Points and boxes, in points, with y running down the page. Angles are in degrees, anticlockwise as seen.

use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn pt(x: f64, y: f64) -> Point {
    Point { x, y }
}

pub const ORIGIN: Point = pt(0.0, 0.0);

/// Uses `libm`, so that every platform writes the same bytes.
pub fn polar(radius: f64, degrees: f64) -> Point {
    let (sin, cos) = libm::sincos(degrees.to_radians());
    pt(radius * cos, -radius * sin)
}

impl Point {
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn unit(self) -> Point {
        let length = self.length();
        if length > 1e-9 { self * (1.0 / length) } else { pt(1.0, 0.0) }
    }

    /// A quarter turn anticlockwise.
    pub fn normal(self) -> Point {
        pt(self.y, -self.x)
    }

    pub fn angle(self) -> f64 {
        libm::atan2(-self.y, self.x).to_degrees()
    }

    pub fn towards(self, other: Point, share: f64) -> Point {
        self + (other - self) * share
    }
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        pt(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        pt(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        pt(self.x * factor, self.y * factor)
    }
}

impl Neg for Point {
    type Output = Point;
    fn neg(self) -> Point {
        pt(-self.x, -self.y)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(points: impl IntoIterator<Item = Point>) -> Rect {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or_default();
        points.fold(Rect { min: first, max: first }, |Rect { min, max }, p| Rect {
            min: pt(min.x.min(p.x), min.y.min(p.y)),
            max: pt(max.x.max(p.x), max.y.max(p.y)),
        })
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn grown(self, margin: f64) -> Rect {
        Rect { min: self.min - pt(margin, margin), max: self.max + pt(margin, margin) }
    }

    pub fn overlaps(self, other: Rect) -> bool {
        self.min.x < other.max.x && other.min.x < self.max.x && self.min.y < other.max.y && other.min.y < self.max.y
    }

    /// Whether the line from `a` to `b` passes through the box.
    pub fn is_crossed(self, a: Point, b: Point) -> bool {
        let Rect { min, max } = self;
        let beside = (a.x <= min.x && b.x <= min.x) || (a.x >= max.x && b.x >= max.x);
        if beside || (a.y <= min.y && b.y <= min.y) || (a.y >= max.y && b.y >= max.y) {
            return false;
        }
        let (normal, half) = ((b - a).normal(), self.size() * 0.5);
        (min + half - a).dot(normal).abs() <= half.x * normal.x.abs() + half.y * normal.y.abs()
    }
}
