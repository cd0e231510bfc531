//! Finds each label a place that is clear of the lines and of the labels before it.

use super::label::Label;
use crate::geometry::{Point, Rect, polar, pt};

const MARGIN: f64 = 3.0;
/// The white space kept between a label and a line, and between two labels.
const FROM_INK: f64 = 0.7;
const FROM_LABELS: f64 = 1.0;

/// A place where a label might stand.
#[derive(Clone, Debug, Default)]
pub struct Spot {
    pub at: Point,
    /// The point of the label's box that lies on `at`, from (0, 0) at the top left to (1, 1).
    pub anchor: Point,
    /// Set to read up the page.
    pub turned: bool,
    pub leader: Vec<Point>,
    pub has_arrow: bool,
}

impl Spot {
    /// Just off `point`, on the side that `direction` points to.
    pub fn beside(point: Point, direction: Point, gap: f64) -> Spot {
        let side = |part: f64| if part.abs() < 0.3 { 0.5 } else { f64::from(part < 0.0) };
        Spot { at: point + direction * gap, anchor: pt(side(direction.x), side(direction.y)), ..Spot::default() }
    }

    /// At the end of a leader with a short level shoulder.
    fn led(target: Point, angle: f64, reach: f64, has_arrow: bool) -> Spot {
        let knee = target + polar(reach, angle);
        let way = pt(if knee.x < target.x - 0.01 { -1.0 } else { 1.0 }, 0.0);
        let end = knee + way * 5.0;
        Spot { leader: vec![target, knee, end], has_arrow, ..Spot::beside(end, way, 2.0) }
    }

    fn frame(&self, size: Point) -> Rect {
        let size = if self.turned { pt(size.y, size.x) } else { size };
        let min = self.at - pt(size.x * self.anchor.x, size.y * self.anchor.y);
        Rect { min, max: min + size }
    }

    fn leader_segments(&self) -> impl Iterator<Item = (Point, Point)> {
        self.leader.windows(2).map(|pair| (pair[0], pair[1]))
    }
}

#[derive(Clone)]
pub struct Request {
    pub label: Label,
    /// The places to try first, best first.
    pub spots: Vec<Spot>,
    /// Failing those, a leader runs from `target`, as near to this angle and length as there is room for.
    pub target: Point,
    pub angle: f64,
    pub reach: f64,
    pub has_arrow: bool,
}

pub struct Placed {
    pub label: Label,
    pub frame: Rect,
    pub spot: Spot,
}

pub struct Layout {
    pub ink: Vec<(Point, Point)>,
    pub labels: Vec<Placed>,
}

impl Layout {
    pub fn new(ink: Vec<(Point, Point)>) -> Layout {
        Layout { ink, labels: Vec::new() }
    }

    /// Gives `None` if other labels fence the target in. The label is then left off, as the working has it anyway.
    pub fn place(&mut self, request: Request) -> Option<Spot> {
        let Request { label, spots, target, angle, reach, has_arrow } = request;
        let size = label.size();
        let led = search().map(|(turn, further)| Spot::led(target, angle + turn, reach + further, has_arrow));
        let spot = spots.into_iter().chain(led).find(|spot| self.is_clear(spot, size))?;
        self.ink.extend(spot.leader_segments());
        self.labels.push(Placed { label, frame: spot.frame(size), spot: spot.clone() });
        Some(spot)
    }

    fn is_clear(&self, spot: &Spot, size: Point) -> bool {
        let frame = spot.frame(size);
        let (near_labels, near_ink) = (frame.grown(FROM_LABELS), frame.grown(FROM_INK));
        let is_hit =
            |other: Rect| near_labels.overlaps(other) || spot.leader_segments().any(|(a, b)| other.is_crossed(a, b));
        !self.labels.iter().any(|placed| is_hit(placed.frame))
            && !self.ink.iter().any(|&(a, b)| near_ink.is_crossed(a, b))
    }

    /// The edges of the picture.
    pub fn bounds(&self) -> Rect {
        let corners = self.labels.iter().flat_map(|placed| [placed.frame.min, placed.frame.max]);
        Rect::around(self.ink.iter().flat_map(|&(a, b)| [a, b]).chain(corners)).grown(MARGIN)
    }
}

/// Turns and extra lengths for a leader, least change first. A turn of 15° counts as much as 12 pt of length.
fn search() -> impl Iterator<Item = (f64, f64)> {
    (0..48).flat_map(|cost: i32| {
        let turns =
            (0..=(cost / 2).min(12)).flat_map(|turn| [turn, -turn].into_iter().take(if turn == 0 { 1 } else { 2 }));
        turns.map(move |turn| (15.0 * f64::from(turn), 6.0 * f64::from(cost - 2 * turn.abs())))
    })
}
