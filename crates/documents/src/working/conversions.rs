//! A value is shown, where it first stands, in each other unit in which a later line takes it.

use solvebook_engine::expr::SymbolId;
use solvebook_engine::quantity::{Number, Unit, same};

use super::context::Context;
use crate::prose::math::Row;
use crate::typeset;

/// Stands for the value of a symbol while it is written in terms of a trial symbol.
pub const IN_TRIAL: f64 = f64::MAX;

/// A value of a symbol, and a unit in which it is printed.
#[derive(Clone)]
pub struct InUnit {
    pub id: SymbolId,
    pub si: f64,
    pub unit: Unit,
}

impl InUnit {
    fn is_of(&self, id: SymbolId, si: f64) -> bool {
        self.id == id && same(self.si, si)
    }
}

/// The items of a list, in one more unit.
pub struct Column {
    pub unit: Unit,
    pub numbers: Vec<Number>,
}

#[derive(Default)]
pub struct UnitLog {
    /// The units in which values go into lines.
    used: Vec<InUnit>,
    /// The values that have been printed, in the units that they came in.
    results: Vec<InUnit>,
}

impl UnitLog {
    /// Records the units in which values have gone into a line.
    pub fn note(&mut self, context: Context, units: Vec<InUnit>) {
        for used in units {
            // One item of a list speaks for them all.
            let si = if context.problem.symbol(used.id).is_list { 0.0 } else { used.si };
            if !self.used.iter().any(|known| known.is_of(used.id, si) && known.unit.matches(&used.unit)) {
                self.used.push(InUnit { si, ..used });
            }
        }
    }

    /// The units, other than `shown`, in which lines take this value or this list.
    pub fn other_units(&self, context: Context, id: SymbolId, si: f64, shown: &[&Unit]) -> Vec<Unit> {
        let is_list = context.problem.symbol(id).is_list;
        // Zero is zero in any unit, unless it is a temperature.
        let may_differ =
            |unit: &Unit| is_list || si != 0.0 || unit.has_offset() || shown.iter().all(|shown| shown.has_offset());
        let used = self.used.iter().filter(|used| used.id == id && (is_list || same(used.si, si)));
        let units = used.map(|used| &used.unit).filter(|unit| may_differ(unit));
        units.filter(|unit| !shown.iter().any(|shown| shown.matches(unit))).cloned().collect()
    }

    /// The sides that follow a value which has been printed in the units `shown`: none, if it has had them before.
    pub fn conversions(&mut self, context: Context, id: SymbolId, si: f64, shown: &[&Unit]) -> Vec<Row> {
        let Some(last) = shown.last() else { return Vec::new() };
        if self.results.iter().any(|known| known.is_of(id, si)) {
            return Vec::new();
        }
        self.results.extend(shown.iter().map(|unit| InUnit { id, si, unit: (*unit).clone() }));
        let others = self.other_units(context, id, si, shown);
        others.iter().map(|unit| typeset::measure(&context.restated(id, si, last, unit), unit)).collect()
    }

    /// A known symbol's value as its answer is shown, and then its conversions.
    pub fn value_and_conversions(&mut self, context: Context, id: SymbolId) -> Vec<Row> {
        let others = self.conversions(context, id, context.state.values[id], &[&context.problem.shown_unit(id)]);
        [vec![context.value(id)], others].concat()
    }

    /// A list in each other unit that lines take it in.
    pub fn list_conversions(&mut self, context: Context, id: SymbolId, shown: &Unit) -> Vec<Column> {
        self.results.push(InUnit { id, si: 0.0, unit: shown.clone() });
        let items = context.state.items(id);
        let column = |unit: Unit| {
            let numbers = items.iter().map(|si| context.restated(id, *si, shown, &unit)).collect();
            Column { unit, numbers }
        };
        self.other_units(context, id, 0.0, &[shown]).into_iter().map(column).collect()
    }

    /// A draft learns of a conversion only after the place for it. This goes back to ask for the figures that each needs.
    pub fn for_fair_copy(mut self, context: Context) -> Self {
        let results = std::mem::take(&mut self.results);
        for group in results.chunk_by(|a, b| a.id == b.id && a.si == b.si) {
            let shown: Vec<&Unit> = group.iter().map(|result| &result.unit).collect();
            let InUnit { id, si, .. } = group[0];
            if context.problem.symbol(id).is_list {
                self.list_conversions(context, id, shown[0]);
            } else {
                self.conversions(context, id, si, &shown);
            }
        }
        Self { used: self.used, results: Vec::new() }
    }
}
