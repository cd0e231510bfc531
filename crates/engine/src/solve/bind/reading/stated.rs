//! What an author says outright: `units` on a step, and `as` on a given.

use super::super::unit_letters::meaning_by_name;
use super::super::user_steps::Step;
use super::hidden_units::is_radiating;
use super::terms::nodes;
use super::{Reader, first_edition, names};
use crate::course::{Stated, TemperatureAs};
use crate::diagnostic::Diagnostic;
use crate::expr::{Expr, Function, SymbolId, SymbolSet};
use crate::library::Edition;
use crate::quantity::{Dimension, Unit, kind_in_words, same};
use crate::solve::Problem;

/// The unit of a given, without its zero if the author says that it is a difference of temperature.
pub(in crate::solve::bind) fn temperature_as_meant(
    problem: &Problem,
    id: SymbolId,
    unit: &Unit,
    stated: &Stated,
) -> Result<Unit, Diagnostic> {
    let symbol = problem.symbol(id);
    let refuse = |message: String| Diagnostic::error(&stated.value.span, message);
    let is_difference = match stated.temperature_as {
        Some(_) if unit.dimension() != Dimension::TEMPERATURE => {
            let message = format!("Only a temperature is a rise or absolute, and this is {}.", kind_in_words(unit));
            return Err(refuse(message).hint("Give it in °C or K, or leave `as` out."));
        }
        Some(said) if !problem.is_user_symbol(id) && (said == TemperatureAs::Rise) == symbol.unit.has_offset() => {
            let kind = if symbol.unit.has_offset() { "a temperature" } else { "a difference of temperature" };
            let message = format!("In this method, {} is {kind}.", problem.describe(id));
            return Err(refuse(message).hint("Check the symbol, or leave `as` out."));
        }
        _ if !problem.is_user_symbol(id) => false,
        Some(said) => said == TemperatureAs::Rise,
        None if problem.edition == Edition::First => first_edition::names_a_difference(&symbol.name),
        None => names::is_described_as_difference(symbol) || names::is_named_as_difference(symbol),
    };
    Ok(if is_difference && unit.has_offset() { unit.as_difference() } else { unit.clone() })
}

impl Reader<'_> {
    pub(super) fn read_stated_units(&mut self, steps: &mut [Step]) {
        for step in steps {
            let symbols = step.comparison.symbols();
            for (name, text) in &step.typed.units {
                let Some(unit) = self.report.keep(Unit::parse(text).map_err(|fault| fault.at(&text.span))) else {
                    continue;
                };
                let Some(id) = self.problem.id_of(name).filter(|id| symbols.contains(*id)) else {
                    let error = Diagnostic::error(&name.span, format!("`{name}` is not a symbol of this step."));
                    self.report.push(error.suggest(name, symbols.iter().map(|id| self.problem.name(id))));
                    continue;
                };
                let expected = self.problem.unit(id);
                let is_kelvin = expected.dimension() == Dimension::TEMPERATURE && self.problem.is_user_symbol(id);
                match unit.meant_as(&expected) {
                    _ if self.is_open(id) => step.units.push((id, meaning_by_name(self.problem, id, &unit))),
                    // Whether a temperature keeps its zero is settled with the others.
                    _ if is_kelvin && unit.dimension() == expected.dimension() => step.units.push((id, unit)),
                    Some(unit) => step.units.push((id, unit)),
                    None => {
                        let (what, kind) = (self.problem.describe(id), kind_in_words(&expected));
                        let message = format!("`{text}` cannot be the unit of {what}, which is {kind}.");
                        self.report.push(Diagnostic::error(&text.span, message).hint("Check the two units."));
                    }
                }
            }
        }
    }

    /// A symbol that `units` leaves out goes in as it was typed.
    pub(super) fn complete_stated_units(&mut self, steps: &mut [Step]) {
        for step in steps.iter_mut().filter(|step| step.states_units()) {
            let span = &step.typed.equation.span;
            for (id, unit) in &mut step.units {
                let expected = self.problem.unit(*id);
                if unit.dimension() != expected.dimension() {
                    let message = format!("`{}` is given units of two kinds.", self.problem.name(*id));
                    self.report.push(Diagnostic::error(span, message).hint("Check the `units` of each step."));
                } else if expected.dimension() == Dimension::RATE {
                    *unit = unit.meant_as(&expected).unwrap_or(unit.clone());
                }
            }
            for (id, unit) in
                step.units.iter().filter(|(id, unit)| unit.has_offset() && is_radiating(&step.comparison, *id))
            {
                let (name, absolute) = (self.problem.name(*id), if unit.is_named("°F") { "°R" } else { "K" });
                let message =
                    format!("The step's `units` put `{name}` into a fourth power as its number of {}.", unit.plain());
                let hint = format!(
                    "A law of radiation takes the absolute temperature: write `{name}: {absolute}` there. It is converted for you."
                );
                self.report.push(Diagnostic::warning(span, message).hint(hint));
            }
            let in_sines = self.free_angles(step);
            let is_listed = |id: &SymbolId| step.units.iter().any(|(other, _)| other == id);
            let left_out = step.comparison.symbols().iter().filter(|id| !is_listed(id) && !in_sines.contains(*id));
            for id in left_out.collect::<Vec<_>>() {
                let (name, unit) = (self.problem.name(id), self.typed_unit(id));
                if !same(unit.scale(), 1.0) || unit.has_offset() {
                    let message =
                        format!("The step's `units` leave out `{name}`, which is put in in {}.", unit.plain());
                    let hint = format!("Add `{name}: {}` to them, or the unit that the formula assumes.", unit.plain());
                    self.report.push(Diagnostic::warning(span, message).hint(hint));
                }
                step.units.extend((!unit.is_none()).then_some((id, unit)));
            }
        }
    }

    /// A sine takes the angle itself, and not its number in some unit. Returns the angles that need no unit.
    fn free_angles(&self, step: &mut Step) -> SymbolSet {
        fn as_numbers(expr: &Expr, units: &[(SymbolId, Unit)]) -> Expr {
            match (expr, units.iter().find(|(id, _)| *expr == Expr::Sym(*id))) {
                (Expr::Call(function, _), _) if function.takes_angle() => expr.clone(),
                (_, Some((_, unit))) => expr.clone().over(Expr::Measure(unit.to_si(1.0), unit.clone())),
                _ => expr.map_children(&mut |child| as_numbers(child, units)),
            }
        }
        let has = |test: fn(Function) -> bool| {
            nodes(&step.comparison).iter().any(|node| matches!(node, Expr::Call(function, _) if test(*function)))
        };
        let (has_sine, has_inverse) = (has(Function::takes_angle), has(Function::gives_angle));
        if !has_sine && !has_inverse {
            return SymbolSet::default();
        }
        let (angles, others): (Vec<_>, Vec<_>) = step.units.drain(..).partition(|(_, unit)| unit.is_angle());
        step.units = others;
        if !has_inverse {
            step.comparison = step.comparison.map(|side| as_numbers(side, &angles));
        }
        self.symbols_where(|id| self.problem.unit(id).is_angle())
    }

    /// `units: {d: mm, t: mm}`, for a hint. `unit_of` gives None where the author must supply the unit.
    pub(super) fn units_line(&self, step: &Step, unit_of: &dyn Fn(SymbolId) -> Option<Unit>) -> String {
        let entry = |id: SymbolId| match unit_of(id) {
            Some(unit) if unit.is_none() => None,
            unit => Some(format!(
                "{}: {}",
                self.problem.name(id),
                unit.as_ref().map_or("…", Unit::plain).replace('%', "'%'")
            )),
        };
        format!("`units: {{{}}}`", step.comparison.symbols().iter().filter_map(entry).collect::<Vec<_>>().join(", "))
    }
}
