//! How far a bare number can be trusted to be only a number, judged by the number and the term that it stands in.

use super::super::vocabulary;
use super::Reader;
use super::odd_constants::is_derived;
use super::terms::{Literal, Term};
use crate::expr::SymbolId;
use crate::quantity::{Dimension, same, within};

pub(super) fn significant_figures(value: f64) -> usize {
    format!("{value:e}").chars().take_while(|letter| *letter != 'e').filter(char::is_ascii_digit).count()
}

/// Whether geometry or integration gives this number or its reciprocal: 3, 0.25, 0.7854 or 1.732.
pub(super) fn is_of_geometry(value: f64) -> bool {
    vocabulary::NUMBERS_OF_GEOMETRY.iter().any(|known| {
        let tolerance = if known.fract() == 0.0 { 1e-9 } else { 2e-3 };
        within(value, *known, tolerance) || within(1.0 / value, *known, tolerance)
    })
}

/// The reciprocal of 0.167 or 0.0833.
fn is_of_geometry_roughly(value: f64) -> bool {
    within(value, value.round(), 3e-3) && value > 1.0 && is_derived(value.round())
}

pub(super) fn is_power_of_ten(value: f64) -> bool {
    same(value, libm::pow(10.0, libm::log10(value).round()))
}

/// 0.6, 0.85 and 0.375, which are seldom what a conversion leaves.
pub(super) fn is_round_share(value: f64) -> bool {
    (0.1..=2.5).contains(&value) && [20.0, 8.0].iter().any(|parts| same(parts * value, (parts * value).round()))
}

impl Reader<'_> {
    /// The numbers of a term that its form does not account for, as it does for the 2 of `m*v^2/2` and the 384 of a beam.
    pub(super) fn unexplained<'e>(&self, term: &Term<'e>) -> Vec<Literal<'e>> {
        let is_squared = |(id, power): (SymbolId, f64)| {
            power.abs() >= 2.0 && [Dimension::LENGTH, Dimension::FORCE].contains(&self.dimension(id))
        };
        let is_integrated = term.pi_power() != 0.0 || term.symbols().count() > 1 && term.symbols().any(is_squared);
        let is_of_section =
            term.pi_power() == 0.0 && term.symbols().all(|(id, _)| self.dimension(id) == Dimension::LENGTH);
        let is_small =
            |literal: &Literal| literal.value.fract() == 0.0 && literal.value < 20.0 && literal.value != 10.0;
        let is_in_fraction = |literal: &Literal| {
            is_small(literal)
                && term.literals().any(|other| is_small(&other) && other.value > 1.0 && other.power == -literal.power)
        };
        let is_structural = |literal: &Literal| {
            let is_whole = literal.value.fract() == 0.0
                && is_derived(literal.value)
                && literal.value % 25.0 != 0.0
                && (literal.value <= 128.0 || !is_of_section);
            let is_reciprocal = significant_figures(literal.value) > 2 && is_of_geometry_roughly(1.0 / literal.value);
            // A book writes `L/5` for a fifth of a thing, and 0.2 for what it has measured.
            let is_decimal = literal.value < 0.25 && (1.0 / literal.value).fract() == 0.0;
            is_of_geometry(literal.value) && !is_decimal
                || is_integrated && (is_whole || is_reciprocal || is_decimal && is_of_geometry(literal.value))
                || is_in_fraction(literal)
                || term.is_percentage(*literal)
        };
        term.literals().filter(|literal| literal.value > 0.0 && !is_structural(literal)).collect()
    }
}

pub(super) fn product(literals: &[Literal]) -> f64 {
    literals.iter().map(|literal| libm::pow(literal.value, literal.power)).product()
}

/// The number that is farthest from 1, which is the one to name in a warning.
pub(super) fn most_telling<'e>(literals: impl IntoIterator<Item = Literal<'e>>) -> Option<Literal<'e>> {
    let weight = |literal: &Literal| libm::log(literal.value).abs();
    let numbers = literals.into_iter().filter(|literal| literal.value != 1.0 && literal.value > 0.0);
    numbers.max_by(|a, b| weight(a).total_cmp(&weight(b)))
}
