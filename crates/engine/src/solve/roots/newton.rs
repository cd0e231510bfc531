//! Newton's method, for several equations at once.

use std::sync::Arc;

use super::{NoRoot, is_possible};
use crate::expr::{Env, SymbolId};
use crate::library::Form;
use crate::solve::{Problem, State};

pub fn newton(ids: &[SymbolId], forms: &[Arc<Form>], problem: &Problem, state: &State) -> Result<Vec<f64>, NoRoot> {
    let system = System { ids, forms, state };
    let mut refusal = NoRoot::Undetermined;
    for (size, spread) in [(1.0, 0.37), (30.0, -0.07), (1000.0, 0.37), (0.03, 0.37), (30.0, 2.3), (1.0, -0.07)] {
        let start = ids.iter().enumerate().map(|(index, id)| {
            let unit = problem.unit(*id);
            unit.to_si(0.0) + unit.scale() * size * (1.1 + spread * index as f64)
        });
        match system.descend(start.collect()) {
            Ok(point) => {
                let values = system.values(&point);
                match ids.iter().find(|id| !is_possible(**id, &Env { values: &values, ..state.env() }, problem)) {
                    Some(id) => refusal = NoRoot::Impossible(*id, values[*id]),
                    None => return Ok(point),
                }
            }
            Err(why) if refusal == NoRoot::Undetermined => refusal = why,
            Err(_) => {}
        }
    }
    Err(refusal)
}

struct System<'a> {
    ids: &'a [SymbolId],
    forms: &'a [Arc<Form>],
    state: &'a State,
}

impl System<'_> {
    fn values(&self, point: &[f64]) -> Vec<f64> {
        let mut values = self.state.values.clone();
        self.ids.iter().zip(point).for_each(|(id, value)| values[*id] = *value);
        values
    }

    fn excesses(&self, point: &[f64]) -> Vec<f64> {
        let values = self.values(point);
        let env = Env { values: &values, ..self.state.env() };
        self.forms.iter().map(|form| form.sides(&env)).map(|(left, right)| left - right).collect()
    }

    fn descend(&self, mut point: Vec<f64>) -> Result<Vec<f64>, NoRoot> {
        let mut sizes: Vec<f64> = point.iter().map(|value| value.abs()).collect();
        for _ in 0..60 {
            let slopes: Vec<Vec<f64>> =
                (0..point.len()).map(|column| self.slopes(&point, column, sizes[column])).collect();
            let step = eliminate(&slopes, &self.excesses(&point)).ok_or(NoRoot::Undetermined)?;
            let length = |step: &[f64]| step.iter().map(|part| part * part).sum::<f64>().sqrt();
            let moved = |fraction: f64| -> Vec<f64> {
                (0..point.len()).map(|index| point[index] - fraction * step[index] * sizes[index]).collect()
            };
            if length(&step) < 1e-11 {
                let cleaned = moved(1.0)
                    .into_iter()
                    .zip(&sizes)
                    .map(|(value, size)| if value.abs() < 1e-11 * size { 0.0 } else { value });
                return Ok(cleaned.collect());
            }
            let improves = |next: &Vec<f64>| {
                eliminate(&slopes, &self.excesses(next)).is_some_and(|after| length(&after) < length(&step))
            };
            point =
                (0..24).map(|halvings| moved(libm::pow(0.5, halvings.into()))).find(improves).ok_or(NoRoot::None)?;
            sizes
                .iter_mut()
                .zip(&point)
                .for_each(|(size, value)| *size = if value.abs() < 1e-6 * *size { *size } else { value.abs() });
        }
        Err(NoRoot::None)
    }

    /// How each excess changes as one unknown grows by its own size.
    fn slopes(&self, point: &[f64], column: usize, size: f64) -> Vec<f64> {
        let nudged = |by: f64| {
            let mut point = point.to_vec();
            point[column] += by * size;
            self.excesses(&point)
        };
        nudged(1e-5).into_iter().zip(nudged(-1e-5)).map(|(above, below)| (above - below) / 2e-5).collect()
    }
}

/// Gaussian elimination on a matrix held by columns. None if the equations are not independent.
fn eliminate(columns: &[Vec<f64>], right: &[f64]) -> Option<Vec<f64>> {
    let count = right.len();
    let scaled_row = |row: usize| {
        let largest = columns.iter().map(|column| column[row].abs()).fold(0.0, f64::max);
        columns.iter().map(|column| column[row]).chain([right[row]]).map(|entry| entry / largest).collect()
    };
    let mut rows: Vec<Vec<f64>> = (0..count).map(scaled_row).collect();
    for column in 0..count {
        let pivot = (column..count).max_by(|a, b| rows[*a][column].abs().total_cmp(&rows[*b][column].abs()))?;
        rows.swap(column, pivot);
        let leading = rows[column].clone();
        if leading[column].is_nan() || leading[column].abs() <= 1e-8 {
            return None;
        }
        for (_, row) in rows.iter_mut().enumerate().filter(|(index, _)| *index != column) {
            let factor = row[column] / leading[column];
            row.iter_mut().zip(&leading).for_each(|(entry, above)| *entry -= factor * above);
        }
    }
    let solution: Vec<f64> = rows.iter().enumerate().map(|(index, row)| row[count] / row[index]).collect();
    solution.iter().all(|value| value.is_finite()).then_some(solution)
}
