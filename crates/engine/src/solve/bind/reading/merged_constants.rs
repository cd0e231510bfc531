//! A constant that may hold a conversion along with a coefficient: the 1.667 of `Q = 1.667*A*R/D`, in km², cm and h.
//!
//! Where the units typed do not cancel, either the student converts them or the constant does. The step is in doubt
//! unless its constant is plainly a pure number.

use std::f64::consts::TAU;

use super::super::user_steps::Step;
use super::numbers::{is_of_geometry, is_power_of_ten, is_round_share, most_telling, product, significant_figures};
use super::sizes::{coherent_unit, size_of};
use super::terms::{Literal, Term, addends, edited, terms};
use super::{Doubt, Reader};
use crate::expr::{Comparison, Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit, everyday_units, same, within};

/// How a step is keyed.
pub(super) struct Keys<'k> {
    /// The step before its conversions were taken out.
    pub typed: &'k Comparison,
    /// The speeds that go in as their numbers of turns.
    pub turning: SymbolSet,
    /// The size of the unit in which each symbol comes out of its own step.
    pub found_sizes: &'k [f64],
    /// The symbol that this step finds.
    pub result: Option<SymbolId>,
}

/// A reading in which the constant converts.
struct Converting {
    /// What the constant is multiplied by, to leave only its pure part.
    factor: f64,
    /// A unit that it assumes, where that is not the one typed.
    assumed: Option<(SymbolId, Unit)>,
}

pub(super) fn size_in(expr: &Expr, size: &dyn Fn(SymbolId) -> f64) -> f64 {
    let of_factor = |node: &Expr| match node {
        Expr::Sym(id) => size(*id),
        Expr::Measure(_, unit) => size_of(unit),
        _ => match addends(node).into_iter().find(|part| !part.symbols().is_empty()) {
            Some(part) if !std::ptr::eq(part, node) => size_in(part, size),
            _ => 1.0,
        },
    };
    Term::of(expr).factors.iter().map(|factor| libm::pow(of_factor(factor.node), factor.power)).product()
}

fn coefficients(step: &Comparison) -> Vec<f64> {
    let all = terms(step);
    let with_symbols = all.iter().filter(|term| !term.whole.symbols().is_empty());
    with_symbols.flat_map(|term| term.literals().map(|literal| literal.value)).collect()
}

/// Whether a whole number has been multiplied out with the 2 of a turn's 2π.
fn has_taken_in_turn(value: f64, typed: f64) -> bool {
    typed.fract() == 0.0 && (value == 2.0 * typed || 2.0 * value == typed)
}

/// Where the units typed come to a usual one, a share may still be merged with the factor to another:
/// 0.00085 for 0.85/1000, and 3.24 for 0.9 of a kWh in MJ.
fn to_another_unit(term: &Term, unexplained: &[Literal], readings: &[Converting]) -> Option<usize> {
    let constant = product(unexplained);
    let is_far = !(1e-3..=100.0).contains(&constant);
    let is_coefficient = |literal: &Literal| literal.value < 10.0 && significant_figures(literal.value) <= 2;
    let is_odd = !unexplained.iter().all(is_coefficient);
    readings.iter().position(|reading| {
        let rest = constant * reading.factor;
        let is_exact = is_odd && !is_power_of_ten(reading.factor) && is_round_share(rest);
        term.symbols().count() > 1 && (is_far && (0.1..=2.5).contains(&rest) || is_exact)
    })
}

impl Reader<'_> {
    pub(super) fn doubt_merged_constants(&mut self, step: &mut Step, keys: &Keys) {
        let span = &step.typed.equation.span;
        if !step.units.is_empty() || self.is_in_question(span) {
            return;
        }
        // An author who writes one conversion out has not merged another.
        let left = coefficients(&step.comparison);
        let is_left = |typed: &f64| {
            left.iter().any(|value| value == typed || !keys.turning.is_empty() && has_taken_in_turn(*value, *typed))
        };
        if left.is_empty() || !coefficients(keys.typed).iter().all(is_left) {
            return;
        }
        let law = step.comparison.clone();
        for term in terms(&law).iter().filter(|term| !term.whole.symbols().is_empty()) {
            let mut unexplained = self.unexplained_as_typed(term, keys);
            unexplained.retain(|literal| !self.is_stated_share(*literal));
            // The readings of scales and of angles have weighed these.
            unexplained.retain(|literal| literal.value != 180.0);
            unexplained.retain(|literal| !is_power_of_ten(literal.value) || (1e-2..=1e2).contains(&literal.value));
            let Some(literal) = most_telling(unexplained.iter().copied()).or_else(|| most_telling(term.literals()))
            else {
                continue;
            };
            if self.is_form_of_pure_numbers(term) || self.is_of_fractions(term, keys.typed) {
                continue;
            }
            let converting = self
                .converting_units_typed(term, &unexplained, keys)
                .or_else(|| self.converting_other_units(term, &unexplained));
            let Some(Converting { factor, assumed }) = converting else { continue };
            let unit_of = |id: SymbolId| match &assumed {
                Some((other, unit)) if *other == id => Some(unit.clone()),
                _ => Some(self.typed_unit(id)),
            };
            let in_si = self.units_line(step, &|id| Some(coherent_unit(&self.problem.unit(id))));
            let question = format!("The {} in this step may convert units, or be only a number.", literal.plain());
            let doubt = Doubt::new(span, question, ["as a number", "as a conversion"])
                .hint(format!(
                    "If it converts, give the step the units that it assumes, such as {}.",
                    self.units_line(step, &unit_of)
                ))
                .hint(format!("If it is a number, give it a symbol under `given`, or give the step {in_si}."));
            if !self.decide(doubt, true) {
                let pure = super::terms::literal(literal.node).unwrap_or(literal.value)
                    * libm::pow(factor, 1.0 / literal.power);
                step.comparison = edited(&law, &[(literal.node, Expr::Num(pure))]);
            }
            return;
        }
    }

    /// The `1 + r` of `365*A*((1 + r)^n - 1)/r` shows that r goes in as a fraction, which leaves nothing to convert.
    fn is_of_fractions(&self, term: &Term, typed: &Comparison) -> bool {
        let all = terms(typed);
        let is_beside_one =
            |id| all.iter().any(|other| other.whole.as_symbol() == Some(id) && other.mates.contains(&&Expr::Num(1.0)));
        let is_fraction = |id| self.typed_unit(id).is_named("%") && is_beside_one(id);
        let symbols = term.whole.symbols();
        symbols.iter().any(is_fraction) && symbols.iter().all(|id| self.typed_unit(id).is_none() || is_fraction(id))
    }

    /// The 2π that makes a speed count turns is not the author's, and so accounts for none of the author's numbers.
    fn unexplained_as_typed<'e>(&self, term: &Term<'e>, keys: &Keys) -> Vec<Literal<'e>> {
        if !term.whole.symbols().meets(keys.turning) {
            return self.unexplained(term);
        }
        let typed: Vec<Literal> = terms(keys.typed).iter().flat_map(|typed| self.unexplained(typed)).collect();
        let as_typed = |literal: Literal<'e>| {
            let is_source =
                |other: &&Literal| other.value == literal.value || has_taken_in_turn(literal.value, other.value);
            typed.iter().find(is_source).map(|other| Literal { value: other.value, ..literal })
        };
        term.literals().filter_map(as_typed).collect()
    }

    /// The likeliest reading in which the constant takes the units typed to a usual unit.
    fn converting_units_typed(&self, term: &Term, unexplained: &[Literal], keys: &Keys) -> Option<Converting> {
        if unexplained.is_empty() && term.symbols().count() < 2 {
            return None;
        }
        let mate = term.mates.iter().find(|mate| !mate.symbols().is_empty());
        let symbols = term.whole.symbols() | mate.map(|mate| mate.symbols()).unwrap_or_default();
        // Beside a speed in rad/s, a constant of a coefficient's size leaves the angle in radians.
        let is_in_radians = (0.1..=10.0).contains(&term.coefficient())
            && term.symbols().any(|(id, _)| self.typed_unit(id).is_written_as(&Unit::known("rad/s")));
        let size_of_unit = |id: SymbolId, unit: &Unit| match () {
            () if is_in_radians && unit.is_angle() => 1.0,
            () if keys.turning.contains(id) => unit.scale() / TAU,
            () if unit.is_angular_speed() || unit.dimension().is_none() && !unit.is_named("rev") => unit.scale(),
            () => size_of(unit),
        };
        let factor_for = |result: Option<&(SymbolId, Unit)>, is_as_found: bool| {
            let size = |id: SymbolId| match result {
                Some((other, unit)) if *other == id => size_of_unit(id, unit),
                _ if is_as_found && self.problem.given(id).is_none() && keys.result != Some(id) => keys.found_sizes[id],
                _ => size_of_unit(id, &self.typed_unit(id)),
            };
            mate.map_or(1.0, |mate| size_in(mate, &size)) / size_in(term.whole, &size)
        };
        let result = keys.result.filter(|id| symbols.contains(*id));
        let choices: Vec<Option<(SymbolId, Unit)>> = match result {
            Some(id) => self.units_for_result(id).into_iter().map(|unit| Some((id, unit))).collect(),
            None => vec![None],
        };
        let fits =
            |unit: Option<&(SymbolId, Unit)>| [true, false].iter().any(|view| same(factor_for(unit, *view), 1.0));
        let is_unmixed = fits(None) || choices.iter().any(|unit| fits(unit.as_ref()));
        let readings: Vec<Converting> = (choices.into_iter())
            .map(|assumed| Converting { factor: factor_for(assumed.as_ref(), false), assumed })
            .collect();
        let index = match is_unmixed {
            true => to_another_unit(term, unexplained, &readings),
            false => self.likeliest(term, unexplained, &readings),
        };
        readings.into_iter().nth(index?)
    }

    /// For a term whose units come to no usual one. None if its constant is plainly a pure number.
    fn likeliest(&self, term: &Term, unexplained: &[Literal], readings: &[Converting]) -> Option<usize> {
        let is_whole_factor = |reading: &Converting| {
            !is_power_of_ten(reading.factor) && within(term.coefficient() * reading.factor, 1.0, 2e-3)
        };
        if let Some(index) = readings.iter().position(is_whole_factor) {
            return Some(index);
        }
        let is_of_beam = (1e-3..1.0).contains(&term.coefficient())
            && term.symbols().any(|(id, power)| power >= 3.0 && self.dimension(id) == Dimension::LENGTH);
        let constant = if unexplained.is_empty() { term.coefficient() } else { product(unexplained) };
        let is_foreign = |reading: &Converting| {
            reading.assumed.as_ref().is_some_and(|(_, unit)| !unit.belongs_to(self.problem.system))
        };
        let leaves = |test: &dyn Fn(f64, f64) -> bool| {
            readings.iter().position(|reading| !is_foreign(reading) && test(constant * reading.factor, reading.factor))
        };
        if is_of_beam || unexplained.is_empty() && (constant <= 1.0 || term.pi_power() != 0.0) {
            return None;
        }
        if unexplained.iter().all(|literal| is_round_share(literal.value)) {
            return leaves(&|rest, factor| !is_power_of_ten(factor) && rest < 1.0 && is_round_share(rest));
        }
        // A power of ten leaves the digits as they are, so a constant that is of a coefficient's size seldom has one in it.
        let is_metric = readings.iter().any(|reading| {
            is_power_of_ten(reading.factor * reading.factor)
                && reading.assumed.as_ref().is_none_or(|(_, unit)| is_power_of_ten(unit.scale()))
        });
        if is_metric && (0.05..=20.0).contains(&constant) {
            let is_likelier = |rest: f64| {
                is_of_geometry(rest)
                    || constant > 2.5 && (0.1..1.0).contains(&rest)
                    || constant > 10.0 && is_round_share(rest)
            };
            return leaves(&|rest, factor| is_power_of_ten(factor) && is_likelier(rest));
        }
        let is_tenths = |rest: f64| (0.095..1.01).contains(&rest) && within(10.0 * rest, (10.0 * rest).round(), 1.5e-2);
        let round = leaves(&|rest, _| is_tenths(rest) || within(rest, 0.75, 5e-3) || within(rest, 0.25, 5e-3));
        // So is a share of two figures, such as a coefficient of discharge, unless it leaves a rounder one.
        let is_rough = unexplained.iter().all(|literal| significant_figures(literal.value) <= 2);
        if (0.1..1.0).contains(&constant) && is_rough {
            return round;
        }
        // A closer number must leave a round one as closely.
        let is_round = |rest: f64| is_tenths(rest) && within(10.0 * rest, (10.0 * rest).round(), 5e-3);
        let closely_round =
            || leaves(&|rest, _| is_round(rest) || within(rest, 0.75, 5e-3) || within(rest, 0.25, 5e-3));
        // An author who keeps the half of `0.593*0.5*rho*A*V^3` apart from the share is not merging numbers.
        let is_kept_apart = term.literals().any(|literal| literal.value == 0.5 && literal.power == 1.0);
        if (0.1..1.0).contains(&constant) && is_kept_apart {
            return closely_round();
        }
        // A share, or a small number before a root, is trusted where no conversion to an everyday unit leaves another.
        let is_everyday = |reading: &Converting| {
            reading.assumed.as_ref().is_none_or(|(id, unit)| self.usual_units(*id).contains(unit))
        };
        let leaves_coefficient = |reading: &Converting| {
            // A rate may be meant for each minute, hour or day, whether or not that unit is listed.
            let is_rate = reading.assumed.as_ref().is_some_and(|(_, unit)| unit.dimension().0[2] == -1.0);
            let periods: &[f64] = if is_rate { &[1.0, 60.0, 3600.0, 86400.0] } else { &[1.0] };
            let mut factors = periods.iter().map(|period| reading.factor / period);
            !is_foreign(reading)
                && is_everyday(reading)
                && factors.any(|factor| !same(factor, 1.0) && (0.1..=2.5).contains(&(constant * factor)))
        };
        let is_under_root = term.symbols().all(|(_, power)| power.abs() == 0.5);
        let is_coefficient = (0.1..1.0).contains(&constant) || is_under_root && (1.0..=10.0).contains(&constant);
        if is_coefficient && !is_rough && !readings.iter().any(leaves_coefficient) {
            return closely_round();
        }
        let distance = |reading: &Converting| {
            libm::log(constant * reading.factor).abs() + if is_foreign(reading) { 5.0 } else { 0.0 }
        };
        closely_round()
            .or_else(|| (0..readings.len()).min_by(|a, b| distance(&readings[*a]).total_cmp(&distance(&readings[*b]))))
    }

    pub(super) fn units_for_result(&self, id: SymbolId) -> Vec<Unit> {
        let unit = self.typed_unit(id);
        if unit.is_angular_speed() {
            return ["rpm", "rad/s"].map(Unit::known).into();
        }
        let mut units = self.usual_units(id);
        if unit.dimension().is_none() {
            let typed = self.problem.givens.iter().map(|given| given.unit.clone());
            units.extend(typed.filter(|other| other.dimension().is_none()));
        }
        units.extend(self.rarer_units(id));
        units
    }

    /// The 0.278 of `s = 0.278*V*t` takes V in km/h, though it was typed in m/s.
    fn converting_other_units(&self, term: &Term, unexplained: &[Literal]) -> Option<Converting> {
        let [literal] = unexplained else { return None };
        let sized = || term.symbols().filter(|(id, _)| !self.dimension(*id).is_none());
        if significant_figures(literal.value) < 3 || sized().count() < 2 {
            return None;
        }
        let constant = product(unexplained);
        sized().find_map(|(id, power)| {
            let typed = self.typed_unit(id);
            let mut others = everyday_units(&typed).iter().filter(|unit| unit.belongs_to(self.problem.system));
            others.find_map(|unit| {
                let factor = libm::pow(typed.scale() / unit.scale(), power);
                (!is_power_of_ten(factor) && within(constant * factor, 1.0, 3e-3))
                    .then(|| Converting { factor, assumed: Some((id, unit.clone())) })
            })
        })
    }
}
