//! The units in which a book might give a symbol.

use super::super::result_units::{is_heat_input, teachers_unit};
use super::super::user_steps::Step;
use super::super::vocabulary;
use super::revolutions::holds_turns;
use super::sizes::{coherent_unit, size_of};
use super::terms::nodes;
use super::{Reader, names};
use crate::expr::{Expr, SymbolId};
use crate::quantity::{Dimension, Unit, kinds_in, within};

impl Reader<'_> {
    /// The unit of this size in which a book might give this symbol.
    pub(super) fn usual_unit_of_size(&self, id: SymbolId, size: f64) -> Option<Unit> {
        let typed_unit = self.typed_unit(id);
        if typed_unit.is_angular_speed() {
            return [1.0, 1.0 / 60.0].iter().any(|usual| within(*usual, size, 1e-6)).then_some(typed_unit);
        }
        self.usual_units(id).into_iter().find(|unit| within(size_of(unit), size, 1e-6))
    }

    pub(super) fn usual_units(&self, id: SymbolId) -> Vec<Unit> {
        let typed_unit = self.typed_unit(id);
        if self.is_free(id) && is_heat_input(self.problem, id) {
            return ["J/mm", "kJ/mm", "J/m", "J/cm", "kJ/cm"].map(Unit::known).into();
        }
        let typed = || self.problem.givens.iter().map(|given| given.unit.clone());
        let is_in_use = |part: &str| typed().any(|unit| unit.names().any(|name| name == part));
        let is_spelt = |unit: &Unit| names::subscript(self.problem.symbol(id)) == Some(unit.plain());
        let is_usual = |unit: &Unit| {
            is_spelt(unit)
                || ["cm", "km", "µm"].iter().all(|rare| {
                    unit.leading_name() != Some(rare) || unit.is_written_as(&Unit::known("km/h")) || is_in_use(rare)
                })
        };
        // A kilojoule and a kilonewton metre are of one size, so the kind that suits the symbol comes first.
        let suited =
            teachers_unit(self.problem, id).filter(|_| self.is_free(id) && typed_unit.dimension() == Dimension::ENERGY);
        let mut kinds: Vec<_> = kinds_in(typed_unit.dimension()).collect();
        kinds.sort_by_key(|kind| !suited.as_ref().is_some_and(|unit| kind.lists(unit)));
        let listed = kinds
            .into_iter()
            .flat_map(|kind| kind.units.clone())
            .chain(vocabulary::OTHER_ANSWER_UNITS.iter().map(|unit| Unit::known(unit)))
            .filter(is_usual);
        let units = suited
            .into_iter()
            .chain([typed_unit.clone()])
            .chain(listed)
            .chain(typed())
            .chain([coherent_unit(&typed_unit)]);
        units.filter(|unit| unit.dimension() == typed_unit.dimension() && unit.angle() == typed_unit.angle()).collect()
    }

    /// Those that it is taken to be in only where a constant converts to them.
    pub(super) fn rarer_units(&self, id: SymbolId) -> impl Iterator<Item = Unit> {
        let units = vocabulary::RARER_ANSWER_UNITS.iter().map(|unit| Unit::known(unit));
        units.filter(move |unit| unit.dimension() == self.dimension(id))
    }

    /// The unit in which each symbol is keyed, if each has a name.
    pub(super) fn keyed_units(
        &self,
        step: &Step,
        found: Option<(SymbolId, Unit)>,
        sizes: &[f64],
    ) -> Option<Vec<(SymbolId, Unit)>> {
        let unit_of = |id: SymbolId| {
            let unit = found.clone().filter(|(other, _)| *other == id).map(|(_, unit)| unit);
            let unit = unit.or_else(|| self.usual_unit_of_size(id, sizes[id]))?;
            (!unit.has_offset() && !unit.is_angular_speed() && !holds_turns(&unit)).then_some((id, unit))
        };
        let has_measure = |node: &&Expr| matches!(node, Expr::Measure(_, unit) if !unit.dimension().is_none());
        if !step.units.is_empty() || nodes(&step.comparison).iter().any(has_measure) {
            return None;
        }
        step.comparison.symbols().iter().filter(|id| !self.dimension(*id).is_none()).map(unit_of).collect()
    }

    /// Shows a result in the unit that the author's conversion gives it in.
    pub(super) fn show_in(&mut self, id: SymbolId, unit: Unit) {
        let is_settled = [Dimension::NONE, Dimension::TEMPERATURE].contains(&unit.dimension());
        if self.is_free(id) && !is_settled && !self.problem.unit(id).is_angular_speed() {
            self.set_unit(id, unit.clone());
            self.problem.shown.push((id, unit));
        }
    }
}
