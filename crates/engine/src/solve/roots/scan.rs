//! Finds roots by search: where the sign changes, where a curve just touches zero, and at the edge of its domain.

use std::f64::consts::PI;

use super::{NoRoot, Polynomial};
use crate::expr::SymbolId;
use crate::solve::{Problem, State};

const POINTS_A_DECADE: i32 = 12;

/// The values to try, in order.
pub fn grid(id: SymbolId, problem: &Problem, state: &State) -> Vec<f64> {
    let unit = problem.unit(id);
    let mut points: Vec<f64> = match unit.is_angle() {
        true => decades(1.0, -7, -2)
            .chain((1..=720).map(|step| f64::from(step) * PI / 360.0))
            .chain(decades(7.0, 0, 3))
            .collect(),
        false => decades(unit.scale(), -9, 10).collect(),
    };
    // A narrow domain, such as that between two temperatures, ends at known values.
    let alike = state
        .known
        .iter()
        .filter(|other| problem.symbol(*other).unit.dimension() == unit.dimension())
        .map(|other| state.values[other]);
    points.extend(alike.filter(|value| *value > 0.0).flat_map(|value| [value * 0.999, value * 1.001]));
    if problem.symbol(id).is_signed {
        points.extend(points.clone().into_iter().map(|point| -point));
    }
    points.sort_by(f64::total_cmp);
    points.dedup();
    points
}

fn decades(scale: f64, from: i32, to: i32) -> impl Iterator<Item = f64> {
    // The odd start keeps round numbers, where poles and roots lie, off the grid.
    let step = libm::pow(10.0, 1.0 / f64::from(POINTS_A_DECADE));
    std::iter::successors(Some(1.013 * scale * libm::pow(10.0, from.into())), move |point| Some(point * step))
        .take(((to - from) * POINTS_A_DECADE) as usize)
}

pub fn real_roots(polynomial: &Polynomial) -> Vec<f64> {
    let mut points: Vec<f64> = decades(1.0, -9, 10).flat_map(|point| [point, -point]).collect();
    points.sort_by(f64::total_cmp);
    scan(&points, &mut |at| polynomial.value(at)).unwrap_or_default()
}

#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
}

pub fn scan(grid: &[f64], height: &mut dyn FnMut(f64) -> f64) -> Result<Vec<f64>, NoRoot> {
    let mut points: Vec<Point> = Vec::with_capacity(grid.len());
    for &at in grid {
        let point = Point { x: at, y: height(at) };
        match points.last() {
            Some(&last) if last.y.is_nan() != point.y.is_nan() => points.extend([edge(last, point, height), point]),
            _ => points.push(point),
        }
    }
    let defined = || points.iter().filter(|point| !point.y.is_nan());
    if defined().count() > 2 && defined().filter(|point| point.y == 0.0).count() * 2 > defined().count() {
        return Err(NoRoot::Undetermined);
    }
    let mut roots = Vec::new();
    for (index, pair) in points.windows(2).enumerate() {
        let (here, next) = (pair[0], pair[1]);
        let before = index.checked_sub(1).map(|index| points[index]);
        if here.y * next.y < 0.0 {
            roots.extend(bisect(here, next, height));
        } else if let Some(before) = before {
            let dips = before.y * here.y > 0.0
                && here.y * next.y > 0.0
                && here.y.abs() < 0.999 * before.y.abs().max(next.y.abs())
                && here.y.abs() <= before.y.abs().min(next.y.abs());
            if here.y == 0.0 && before.y != 0.0 && next.y != 0.0 {
                roots.push(here.x);
            } else if dips {
                roots.extend(in_dip(before, next, height));
            }
        }
    }
    Ok(roots)
}

/// The last point before the curve ceases to have a value.
fn edge(a: Point, b: Point, height: &mut dyn FnMut(f64) -> f64) -> Point {
    let (mut inside, mut outside) = if a.y.is_nan() { (b, a.x) } else { (a, b.x) };
    for _ in 0..48 {
        let middle = 0.5 * (inside.x + outside);
        match height(middle) {
            y if y.is_nan() => outside = middle,
            y => inside = Point { x: middle, y },
        }
    }
    inside
}

/// None where the change of sign is a pole or a jump.
fn bisect(mut low: Point, mut high: Point, height: &mut dyn FnMut(f64) -> f64) -> Option<f64> {
    let start = low.y.abs().max(high.y.abs());
    if low.x < 0.0 && high.x > 0.0 && height(0.0) == 0.0 {
        return Some(0.0);
    }
    for round in 0..200 {
        // Chords close in quickly, and halving makes sure that they do.
        let chord = low.x - low.y * (high.x - low.x) / (high.y - low.y);
        let at = if round % 3 == 2 || !(chord > low.x && chord < high.x) { 0.5 * (low.x + high.x) } else { chord };
        let point = Point { x: at, y: height(at) };
        match point.y {
            0.0 => return Some(at),
            y if y.is_nan() || y.abs() > 1e3 * start => return None,
            _ if at <= low.x || at >= high.x => break,
            y if y * low.y > 0.0 => low = point,
            _ => high = point,
        }
    }
    let best = if low.y.abs() < high.y.abs() { low } else { high };
    (best.y.abs() <= 1e-7 * start).then_some(best.x)
}

/// Two close roots if the dip crosses zero, or a double root if it just touches.
fn in_dip(from: Point, to: Point, height: &mut dyn FnMut(f64) -> f64) -> Vec<f64> {
    let (sign, mut low, mut high) = (from.y.signum(), from.x, to.x);
    let floor = 1e-10 * from.y.abs().max(to.y.abs());
    for _ in 0..50 {
        let inner = [0.6 * low + 0.4 * high, 0.4 * low + 0.6 * high].map(|at| Point { x: at, y: height(at) });
        if let Some(&under) = inner.iter().find(|point| point.y * sign < -floor) {
            return [bisect(from, under, height), bisect(under, to, height)].into_iter().flatten().collect();
        }
        if inner[0].y * sign < inner[1].y * sign { high = inner[1].x } else { low = inner[0].x }
    }
    let bottom = 0.5 * (low + high);
    if height(bottom).abs() <= floor { vec![bottom] } else { Vec::new() }
}
