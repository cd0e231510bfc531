//! Constants that are in no table of conversions, and yet assume units: the 44.72 of `V = 44.72*sqrt(h)`.

use std::f64::consts::SQRT_2;

use super::super::result_units::name_support;
use super::super::user_steps::Step;
use super::super::vocabulary;
use super::Reader;
use super::factors::{Conversion, Sort};
use super::numbers::is_of_geometry;
use super::sizes::{keyed, size_of};
use super::terms::{Literal, Term, terms};
use crate::diagnostic::Diagnostic;
use crate::expr::SymbolId;
use crate::quantity::{Dimension, System, Unit, same, usual_unit, within};

/// Whether it is whole and has no prime factor above 7, as the constants that integration gives are.
pub(super) fn is_derived(value: f64) -> bool {
    let rest = [2.0, 3.0, 5.0, 7.0].into_iter().fold(value, |mut rest, prime| {
        while rest >= prime && rest % prime == 0.0 {
            rest /= prime;
        }
        rest
    });
    // wL⁴/185EI is the deflection of a propped cantilever.
    rest == 1.0 || value == 185.0
}

impl Reader<'_> {
    /// For a step in which no known conversion was found. `fits` is whether it is keyed in usual units as it stands.
    /// Returns the size of the result's unit, if a constant turns out to convert to one.
    pub(super) fn read_odd_constants(
        &mut self,
        step: &mut Step,
        result: Option<SymbolId>,
        sizes: &[f64],
        fits: bool,
    ) -> Option<f64> {
        let typed = step.comparison.clone();
        let sized = self.symbols_where(|id| !self.dimension(id).is_none());
        for term in terms(&typed).iter().filter(|term| term.whole.symbols().meets(sized)) {
            let is_length = term.symbols().count() == 1 && self.dimension_of(term.whole) == Dimension::LENGTH;
            for literal in term.literals() {
                if self.is_stated_share(literal) {
                    continue;
                }
                let is_odd = !(0.05..=20.0).contains(&literal.value);
                if is_odd
                    && !fits
                    && !is_length
                    && let Some(size) = self.take_as_conversion(step, &typed, literal, result, sizes)
                {
                    return Some(size);
                }
                if !fits
                    && (term.whole.symbols() & sized).len() > 1
                    && let Some(size) = result.and_then(|id| self.read_mixed_units(step, &typed, literal, id, sizes))
                {
                    return Some(size);
                }
                if is_odd && self.seems_to_hide_unit(literal, term, result, fits) || self.name_shows_unit(literal, term)
                {
                    let message =
                        format!("The {} in this step may hide a unit, and is taken as only a number.", literal.plain());
                    let warning = Diagnostic::warning(&step.typed.equation.span, message).hint(
                        "Give it its unit in square brackets, as in `[9.81 m/s^2]`, or give it a symbol under `given`.",
                    );
                    self.report.push(warning.hint(self.units_hint(step)));
                    return None;
                }
            }
        }
        None
    }

    /// Gives the step its typed units, if this number takes them to a usual unit of the result.
    fn take_as_conversion(
        &mut self,
        step: &mut Step,
        typed: &crate::expr::Comparison,
        literal: Literal,
        result: Option<SymbolId>,
        sizes: &[f64],
    ) -> Option<f64> {
        let id = result.filter(|_| Conversion::of(literal, &Term::of(literal.node)).is_none())?;
        let unit = [1.0, SQRT_2].into_iter().find_map(|rest| {
            let conversion = Conversion { literal, factor: literal.value / rest, rest, sort: Sort::Particular };
            let outcome = keyed(typed, sizes, result, &[conversion]);
            let size = outcome.result.filter(|_| outcome.clashes == 0)?;
            self.usual_units(id)
                .into_iter()
                .find(|unit| within(size_of(unit), size, 5e-3) && unit.belongs_to(self.problem.system))
        })?;
        step.units = self.keyed_units(step, result.zip(Some(unit.clone())), sizes)?;
        self.show_in(id, unit.clone());
        Some(size_of(&unit))
    }

    fn seems_to_hide_unit(&self, literal: Literal, term: &Term, result: Option<SymbolId>, fits: bool) -> bool {
        let value = literal.value;
        let decades = libm::log10(value);
        let is_road_speed = term.symbols().any(|(id, power)| {
            power == 2.0
                && vocabulary::ROAD_SPEEDS.iter().any(|speed| self.typed_unit(id).is_written_as(&Unit::known(speed)))
        });
        let is_second_moment = |(id, _)| self.dimension(id) == Dimension::of(4, 0, 0);
        let is_warned = result.is_some_and(|id| !super::hidden_units::is_known_kind(self.dimension(id)));
        // The 419/12 of an I-section whose sizes are all multiples of its web.
        let is_built_up_section = value.fract() == 0.0
            && term.symbols().count() == 1
            && term.symbols().all(|(id, power)| power >= 3.0 && self.dimension(id) == Dimension::LENGTH)
            && term.literals().any(|other| other.power == -literal.power && [6.0, 12.0].contains(&other.value));
        match () {
            () if is_warned || is_built_up_section => false,
            () if same(decades, decades.round()) => !fits && decades.abs() > 6.5,
            () if value < 1.0 => !fits && value < 1e-5,
            () if is_of_geometry(value) && term.symbols().any(is_second_moment) => false,
            () if is_derived(value) => is_road_speed && value > 100.0,
            () => {
                !fits && (value > 100.0 || value.fract() != 0.0)
                    || value > 400.0 && literal.power > 0.0
                    || value > 1000.0 && self.dimension_of(term.whole) != Dimension::LENGTH
            }
        }
    }

    /// Whether the result's name suits it only if a round number has a unit: `W = m*10`, `P = W/60`, `m = 1000*A*V`.
    pub(super) fn name_shows_unit(&self, literal: Literal, term: &Term) -> bool {
        let unit = match literal.value {
            10.0 => "m/s^2",
            60.0 | 3600.0 => "s",
            1000.0 => "kg/m^3",
            _ => return false,
        };
        term.subject().filter(|id| self.is_free(*id)).is_some_and(|id| {
            let support = |dimension| name_support(self.problem, id, &usual_unit(dimension, 0, System::Si));
            support(self.dimension(id) * Unit::known(unit).dimension().pow(literal.power)) > support(self.dimension(id))
        })
    }
}
