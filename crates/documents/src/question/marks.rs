//! Shares marks among parts or steps, in halves, so that they add up.

use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
pub struct Marks {
    pub value: f64,
    /// `1½`
    pub figure: String,
    /// `1½ marks`
    pub words: String,
}

/// The marks of a question or a part.
#[derive(Clone, Copy, Debug)]
pub struct Worth {
    /// As the author gave them.
    pub authored: Option<f64>,
    /// In the document in hand. Its steps add up to these.
    pub scaled: Option<f64>,
}

impl Marks {
    pub fn new(value: f64) -> Self {
        let figure = as_figure(value);
        Self {
            value,
            words: format!("{figure} {}", if value > 1.0 || value == 0.0 { "marks" } else { "mark" }),
            figure,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct MarksClaim {
    /// Its share of what the fixed marks leave.
    pub weight: f64,
    /// The marks that the author set for it.
    pub fixed: Option<f64>,
}

/// One figure for each claim, adding up to `total`. Fixed marks that cannot add up to it keep only their proportions.
pub fn share(total: f64, claims: &[MarksClaim]) -> Vec<f64> {
    let fixed: f64 = claims.iter().filter_map(|claim| claim.fixed).sum();
    let free: Vec<f64> = claims.iter().filter(|claim| claim.fixed.is_none()).map(|claim| claim.weight).collect();
    let left = total - fixed;
    if left < -TOLERANCE || (free.is_empty() && left > TOLERANCE) {
        return in_halves(total, &claims.iter().map(|claim| claim.fixed.unwrap_or(0.0)).collect::<Vec<_>>());
    }
    let mut shares = in_halves(left.max(0.0), &free).into_iter();
    claims.iter().map(|claim| claim.fixed.or_else(|| shares.next()).unwrap_or(0.0)).collect()
}

/// As [`share`], where the author set the claims against `authored` marks and a paper gives the question `total`.
pub fn reshare(authored: Option<f64>, total: f64, claims: &[MarksClaim]) -> Vec<f64> {
    match authored {
        Some(authored) if (authored - total).abs() > TOLERANCE && claims.iter().any(|claim| claim.fixed.is_some()) => {
            in_halves(total, &share(authored, claims))
        }
        _ => share(total, claims),
    }
}

/// As [`reshare`], but in whole marks where that changes none that the author set: a paper prints no `(8½)`.
pub fn among_parts(authored: Option<f64>, total: f64, claims: &[MarksClaim]) -> Vec<f64> {
    let halves = reshare(authored, total, claims);
    let whole: Vec<f64> = in_halves(total / 2.0, &halves).iter().map(|marks| 2.0 * marks).collect();
    let is_scaled = authored.is_some_and(|authored| authored != total);
    let keeps = |((claim, half), whole): ((&MarksClaim, &f64), &f64)| {
        whole.fract() == 0.0 && (*whole > 0.0 || *half == 0.0) && (half == whole || claim.fixed.is_none() || is_scaled)
    };
    if claims.iter().zip(&halves).zip(&whole).all(keeps) { whole } else { halves }
}

const TOLERANCE: f64 = 1e-6;

/// Shares `total` in proportion to `weights`, by largest remainder. Each weight above zero gets a half, if there are enough.
fn in_halves(total: f64, weights: &[f64]) -> Vec<f64> {
    let mut weights: Vec<f64> =
        weights.iter().map(|&weight| if weight.is_finite() { weight.max(0.0) } else { 0.0 }).collect();
    if weights.iter().all(|&weight| weight == 0.0) {
        weights.fill(1.0);
    }
    let (sum, halves) = (weights.iter().sum::<f64>(), (2.0 * total + TOLERANCE).floor());
    let due: Vec<f64> = weights.iter().map(|weight| halves * weight / sum).collect();
    let least = if halves >= weights.iter().filter(|&&weight| weight > 0.0).count() as f64 { 1.0 } else { 0.0 };
    let least = |index: usize| if weights[index] > 0.0 { least } else { 0.0 };
    let mut given: Vec<f64> = (0..due.len()).map(|index| (due[index] + TOLERANCE).floor().max(least(index))).collect();
    for _ in 0..weights.len() {
        let excess = given.iter().sum::<f64>() - halves;
        let step = if excess > 0.0 { -1.0 } else { 1.0 };
        let candidates =
            (0..given.len()).rev().filter(|&index| weights[index] > 0.0 && given[index] + step >= least(index));
        match candidates.max_by(|&a, &b| (step * (due[a] - given[a])).total_cmp(&(step * (due[b] - given[b])))) {
            Some(index) if excess != 0.0 => given[index] += step,
            _ => break,
        }
    }
    let mut marks: Vec<f64> = given.iter().map(|halves| halves / 2.0).collect();
    if let Some(largest) = marks.iter_mut().max_by(|a, b| a.total_cmp(b)).filter(|_| total - halves / 2.0 > TOLERANCE) {
        *largest = ((*largest + total - halves / 2.0) * 1e4).round() / 1e4;
    }
    marks
}

/// As examiners write them: `2`, `½`, `1½`.
fn as_figure(marks: f64) -> String {
    match (marks.trunc(), marks.fract()) {
        (0.0, 0.5) => "½".to_owned(),
        (whole, 0.5) => format!("{whole}½"),
        _ => marks.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn weighted(weights: &[f64]) -> Vec<MarksClaim> {
        weights.iter().map(|&weight| MarksClaim { weight, fixed: None }).collect()
    }

    #[test]
    fn shares_follow_the_weights_and_leave_no_step_out() {
        assert_eq!(share(13.0, &weighted(&[3.0, 1.0, 2.0])), [6.5, 2.0, 4.5]);
        assert_eq!(share(2.0, &weighted(&[20.0, 1.0, 1.0])), [1.0, 0.5, 0.5]);
        assert_eq!(share(1.0, &weighted(&[1.0, 3.0, 2.0])), [0.0, 0.5, 0.5]);
    }

    #[test]
    fn fixed_marks_stand_unless_the_total_changes() {
        let claims = [MarksClaim { weight: 1.0, fixed: Some(3.0) }, MarksClaim { weight: 9.0, fixed: None }];
        assert_eq!(share(4.0, &claims), [3.0, 1.0]);
        assert_eq!(reshare(Some(4.0), 8.0, &claims), [6.0, 2.0]);
    }

    #[test]
    fn parts_take_whole_marks_unless_their_author_set_halves() {
        let fixed = |marks: [f64; 2]| marks.map(|marks| MarksClaim { weight: 1.0, fixed: Some(marks) });
        assert_eq!(among_parts(Some(13.0), 16.0, &fixed([7.0, 6.0])), [9.0, 7.0]);
        assert_eq!(among_parts(Some(13.0), 13.0, &weighted(&[1.0, 1.0])), [7.0, 6.0]);
        assert_eq!(among_parts(Some(13.0), 13.0, &fixed([6.5, 6.5])), [6.5, 6.5]);
        assert_eq!(among_parts(None, 1.0, &weighted(&[1.0, 1.0])), [0.5, 0.5]);
        assert_eq!(among_parts(None, 2.5, &weighted(&[1.0, 1.0])), [1.5, 1.0]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn shares_are_halves_that_add_up(
            halves in 0..60_u32,
            claims in prop::collection::vec((0..5_u32, prop::option::weighted(0.3, 0..8_u32)), 1..14),
        ) {
            let claim = |&(weight, fixed): &(u32, Option<u32>)| MarksClaim { weight: weight.into(), fixed: fixed.map(|n| f64::from(n) / 2.0) };
            let shares = share(f64::from(halves) / 2.0, &claims.iter().map(claim).collect::<Vec<_>>());
            prop_assert_eq!(2.0 * shares.iter().sum::<f64>(), f64::from(halves));
            prop_assert!(shares.iter().all(|marks| *marks >= 0.0 && (2.0 * marks).fract() == 0.0));
        }
    }
}
