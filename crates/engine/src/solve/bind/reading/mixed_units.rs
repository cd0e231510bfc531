//! A constant that is, or holds, the factor from the units typed to a unit of the result: the 2.778 of `Q = 2.778*A*R/D`.

use super::super::user_steps::Step;
use super::super::vocabulary;
use super::factors::{Conversion, Sort};
use super::numbers::significant_figures;
use super::sizes::{coherent_unit, keyed, size_of};
use super::terms::Literal;
use super::{Doubt, Reader};
use crate::expr::{Comparison, SymbolId};
use crate::quantity::{Unit, within};

/// What may be left of a constant without its conversion. The fewer its figures, the likelier is a match by chance.
fn possible_rests(literal: Literal) -> &'static [f64] {
    let value = literal.value;
    let is_simple = value <= 20.0 && (value * 16.0).fract() == 0.0;
    match significant_figures(value) {
        _ if is_simple => &[],
        1 => &[],
        figures if figures == 2 || value.fract() == 0.0 => &[1.0],
        _ => &vocabulary::FACTORS_OF_SHAPE,
    }
}

impl Reader<'_> {
    /// For a step that is keyed in no usual unit. Returns the size of the result's unit, if the constant converts to it.
    pub(super) fn read_mixed_units(
        &mut self,
        step: &mut Step,
        typed: &Comparison,
        literal: Literal,
        result: SymbolId,
        sizes: &[f64],
    ) -> Option<f64> {
        if self.dimension(result).is_none() {
            return None;
        }
        let mut units = self.usual_units(result);
        units.retain(|unit| unit.belongs_to(self.problem.system));
        units.extend(self.rarer_units(result));
        // Books round 0.2778 to 0.278, and to 0.28.
        let tolerance = if significant_figures(literal.value) == 2 && literal.value < 10.0 { 1e-2 } else { 3e-3 };
        let (rest, size, unit) = possible_rests(literal).iter().find_map(|&rest| {
            let factor = literal.value / rest;
            // A power of ten would match whatever the units.
            let is_decimal = within(factor, libm::pow(10.0, libm::log10(factor).round()), 2.0 * tolerance);
            let outcome =
                keyed(typed, sizes, Some(result), &[Conversion { literal, factor, rest, sort: Sort::Particular }]);
            let size = outcome.result.filter(|_| outcome.clashes == 0 && !is_decimal)?;
            Some((rest, size, units.iter().find(|unit| within(size_of(unit), size, tolerance))?.clone()))
        })?;
        let assumed = self.keyed_units(step, Some((result, unit.clone())), sizes)?;
        // A coefficient may lie near the factor by chance, so it must be the factor to its last figure, rounded or cut short.
        let figures = significant_figures(literal.value);
        let last_figure = libm::pow(10.0, libm::log10(literal.value).floor() + 1.0 - figures as f64);
        let is_sure = rest == 1.0 && figures > 2 && within(size_of(&unit), size, last_figure / literal.value);
        if !is_sure && !self.decide(self.holds_conversion_or_not(step, literal, &assumed), true) {
            return None;
        }
        step.units = assumed;
        self.show_in(result, unit.clone());
        Some(size_of(&unit))
    }

    fn holds_conversion_or_not(&self, step: &Step, literal: Literal, assumed: &[(SymbolId, Unit)]) -> Doubt {
        let question = format!("The {} in this step may convert units, or be only a number.", literal.plain());
        let as_typed = |id: SymbolId| assumed.iter().find(|(other, _)| *other == id).map(|(_, unit)| unit.clone());
        let in_si = self.units_line(step, &|id| Some(coherent_unit(&self.problem.unit(id))));
        Doubt::new(&step.typed.equation.span, question, ["as a conversion", "as a number"])
            .hint(format!("If it converts, give the step {}.", self.units_line(step, &as_typed)))
            .hint(format!("If it is a number, give it a symbol under `given`, or give the step {in_si}."))
    }
}
