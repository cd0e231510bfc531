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
    let kin = state
        .known
        .iter()
        .filter(|other| problem.symbol(*other).unit.dimension() == unit.dimension())
        .map(|other| state.values[other]);
    points.extend(kin.filter(|value| *value > 0.0).flat_map(|value| [value * 0.999, value * 1.001]));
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

type Point = (f64, f64);

pub fn scan(grid: &[f64], height: &mut dyn FnMut(f64) -> f64) -> Result<Vec<f64>, NoRoot> {
    let mut points: Vec<Point> = Vec::with_capacity(grid.len());
    for &at in grid {
        let point = (at, height(at));
        match points.last() {
            Some(&last) if last.1.is_nan() != point.1.is_nan() => points.extend([edge(last, point, height), point]),
            _ => points.push(point),
        }
    }
    let defined = || points.iter().filter(|(_, own)| !own.is_nan());
    if defined().count() > 2 && defined().filter(|(_, own)| *own == 0.0).count() * 2 > defined().count() {
        return Err(NoRoot::Undetermined);
    }
    let mut roots = Vec::new();
    for (index, pair) in points.windows(2).enumerate() {
        let (here, next) = (pair[0], pair[1]);
        let before = index.checked_sub(1).map(|index| points[index]);
        if here.1 * next.1 < 0.0 {
            roots.extend(bisect(here, next, height));
        } else if let Some(before) = before {
            let dips = before.1 * here.1 > 0.0
                && here.1 * next.1 > 0.0
                && here.1.abs() < 0.999 * before.1.abs().max(next.1.abs())
                && here.1.abs() <= before.1.abs().min(next.1.abs());
            if here.1 == 0.0 && before.1 != 0.0 && next.1 != 0.0 {
                roots.push(here.0);
            } else if dips {
                roots.extend(in_dip(before, next, height));
            }
        }
    }
    Ok(roots)
}

/// The last point before the curve ceases to have a value.
fn edge(a: Point, b: Point, height: &mut dyn FnMut(f64) -> f64) -> Point {
    let (mut inside, mut outside) = if a.1.is_nan() { (b, a.0) } else { (a, b.0) };
    for _ in 0..48 {
        let middle = 0.5 * (inside.0 + outside);
        match height(middle) {
            own if own.is_nan() => outside = middle,
            own => inside = (middle, own),
        }
    }
    inside
}

/// None where the change of sign is a pole or a jump.
fn bisect(mut low: Point, mut high: Point, height: &mut dyn FnMut(f64) -> f64) -> Option<f64> {
    let start = low.1.abs().max(high.1.abs());
    if low.0 < 0.0 && high.0 > 0.0 && height(0.0) == 0.0 {
        return Some(0.0);
    }
    for round in 0..200 {
        // Chords close in quickly, and halving makes sure that they do.
        let chord = low.0 - low.1 * (high.0 - low.0) / (high.1 - low.1);
        let at = if round % 3 == 2 || !(chord > low.0 && chord < high.0) { 0.5 * (low.0 + high.0) } else { chord };
        let point = (at, height(at));
        match point.1 {
            0.0 => return Some(at),
            own if own.is_nan() || own.abs() > 1e3 * start => return None,
            _ if at <= low.0 || at >= high.0 => break,
            own if own * low.1 > 0.0 => low = point,
            _ => high = point,
        }
    }
    let best = if low.1.abs() < high.1.abs() { low } else { high };
    (best.1.abs() <= 1e-7 * start).then_some(best.0)
}

/// Two close roots if the dip crosses zero, or a double root if it just touches.
fn in_dip(from: Point, to: Point, height: &mut dyn FnMut(f64) -> f64) -> Vec<f64> {
    let (sign, mut low, mut high) = (from.1.signum(), from.0, to.0);
    let floor = 1e-10 * from.1.abs().max(to.1.abs());
    for _ in 0..50 {
        let inner = [0.6 * low + 0.4 * high, 0.4 * low + 0.6 * high].map(|at| (at, height(at)));
        if let Some(&under) = inner.iter().find(|point| point.1 * sign < -floor) {
            return [bisect(from, under, height), bisect(under, to, height)].into_iter().flatten().collect();
        }
        if inner[0].1 * sign < inner[1].1 * sign { high = inner[1].0 } else { low = inner[0].0 }
    }
    let bottom = 0.5 * (low + high);
    Vec::from_iter((height(bottom).abs() <= floor).then_some(bottom))
}
