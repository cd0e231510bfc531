//! A value is shown, where it first stands, in each other unit in which a later line takes it.

use solvebook_engine::expr::SymbolId;
use solvebook_engine::quantity::{Number, Unit, same};

use super::writer::Writer;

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
    fn is(&self, id: SymbolId, si: f64, unit: &Unit) -> bool {
        self.id == id && same(self.si, si) && self.unit.matches(unit)
    }
}

impl Writer<'_> {
    /// Records the units in which values have gone into a line. The fair copy starts with those of the draft.
    pub fn note_units(&mut self, units: Vec<InUnit>) {
        for used in units {
            // One item of a list speaks for them all.
            let si = if self.problem.symbol(used.id).is_list { 0.0 } else { used.si };
            if !self.used_units.iter().any(|known| known.is(used.id, si, &used.unit)) {
                self.used_units.push(InUnit { si, ..used });
            }
        }
    }

    /// The units, other than `shown`, in which lines take this value or this list.
    pub fn other_units(&self, id: SymbolId, si: f64, shown: &[&Unit]) -> Vec<Unit> {
        let is_list = self.problem.symbol(id).is_list;
        let used = self.used_units.iter().filter(|used| used.id == id && (is_list || same(used.si, si)));
        // Nothing is nothing in any unit, unless it is a temperature.
        let used = used
            .filter(|used| is_list || si != 0.0 || used.unit.has_offset() || shown.iter().all(|own| own.has_offset()));
        used.map(|used| used.unit.clone()).filter(|unit| !shown.iter().any(|own| own.matches(unit))).collect()
    }

    /// A value of a symbol, as it is printed.
    pub fn number(&self, id: SymbolId, si: f64, unit: &Unit) -> Number {
        let value = unit.number_of(si);
        if self.is_chosen(id, si) { self.figures.chosen(value) } else { self.figures.number(value) }
    }

    /// An adopted size is chosen, and the value that it replaced is not.
    fn is_chosen(&self, id: SymbolId, si: f64) -> bool {
        self.solved.is_chosen(id) && (self.problem.symbol(id).is_list || si == self.state.values[id])
    }

    /// A value in the unit `to`, after it has been printed in `from`.
    pub fn restated(&self, id: SymbolId, si: f64, from: &Unit, to: &Unit) -> Number {
        if self.is_chosen(id, si) { self.number(id, si, to) } else { self.figures.restated(si, from, to) }
    }

    /// The sides that follow a value which has been printed in the units `shown`: none, if it has had them before.
    pub fn conversions(&mut self, id: SymbolId, si: f64, shown: &[&Unit]) -> Vec<String> {
        let Some(last) = shown.last() else { return Vec::new() };
        if self.results.iter().any(|known| known.id == id && same(known.si, si)) {
            return Vec::new();
        }
        self.results.extend(shown.iter().map(|unit| InUnit { id, si, unit: (*unit).clone() }));
        let others = self.other_units(id, si, shown);
        others.iter().map(|unit| unit.after_tex(&self.restated(id, si, last, unit).tex())).collect()
    }

    /// A known symbol's value as its answer is shown, and then its conversions.
    pub fn value_and_conversions(&mut self, id: SymbolId) -> String {
        let others = self.conversions(id, self.state.values[id], &[&self.problem.shown_unit(id)]);
        [vec![self.value_tex(id)], others].concat().join(" = ")
    }

    /// A draft learns of a conversion only after the place for it, so it goes back to record what each one needs.
    pub fn record_conversions(&mut self) {
        let results = std::mem::take(&mut self.results);
        for group in results.chunk_by(|a, b| a.id == b.id && a.si == b.si) {
            let shown: Vec<&Unit> = group.iter().map(|own| &own.unit).collect();
            let InUnit { id, si, .. } = group[0];
            if self.problem.symbol(id).is_list {
                self.list_conversions(id, shown[0]);
            } else {
                self.conversions(id, si, &shown);
            }
        }
    }

    /// Each other unit that lines take a list in, with the items in it.
    pub fn list_conversions(&mut self, id: SymbolId, shown: &Unit) -> Vec<(Unit, Vec<Number>)> {
        self.results.push(InUnit { id, si: 0.0, unit: shown.clone() });
        let items = self.state.items(id);
        let column = |unit: Unit| {
            let numbers = items.iter().map(|si| self.restated(id, *si, shown, &unit)).collect();
            (unit, numbers)
        };
        self.other_units(id, 0.0, &[shown]).into_iter().map(column).collect()
    }
}
