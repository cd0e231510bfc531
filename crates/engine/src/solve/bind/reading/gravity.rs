//! A result of no known kind of quantity, which shows that a constant hides a unit: the 6 of `d = 6*sqrt(t)`.

use super::super::user_steps::Step;
use super::super::vocabulary;
use super::Reader;
use super::hidden_units::{bare_numbers, is_known_kind, measure};
use super::terms::{Edit, Literal, edited, terms};
use crate::diagnostic::Diagnostic;
use crate::expr::{Comparison, SymbolId};
use crate::quantity::Unit;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Strangeness {
    failing_steps: usize,
    /// Of no known kind, or not of the kind that was asked for.
    strange_symbols: usize,
}

/// A number that has the value of g, or of the weight of water.
struct Constant<'e> {
    step: usize,
    literal: Literal<'e>,
    /// The units that it may have, and last None, for a plain number.
    units: Vec<Option<&'static str>>,
}

impl Reader<'_> {
    /// Gives 9.81 and its like the unit under which the steps come out in known kinds of quantity.
    pub(super) fn find_gravity(&mut self, steps: &mut [Step]) {
        let typed: Vec<Comparison> = steps.iter().map(|step| step.comparison.clone()).collect();
        let mut constants: Vec<Constant> = Vec::new();
        for (index, comparison) in typed.iter().enumerate().filter(|(index, _)| !steps[*index].states_units()) {
            for term in terms(comparison) {
                for literal in term.literals() {
                    let known = vocabulary::GRAVITIES
                        .iter()
                        .chain(vocabulary::WEIGHTS_OF_WATER.iter())
                        .filter(|(value, _)| literal.is_near(*value));
                    let units: Vec<Option<&str>> = known.map(|(_, unit)| Some(*unit)).chain([None]).collect();
                    constants.extend((units.len() > 1).then_some(Constant { step: index, literal, units }));
                }
            }
        }
        let has_units = self.problem.givens.iter().any(|given| !given.unit.dimension().is_none());
        if constants.is_empty() || constants.len() > 16 || !has_units {
            return;
        }
        let with = |choices: &[Option<&str>]| -> Vec<Comparison> {
            let pairs = constants.iter().zip(choices);
            let edits: Vec<Edit> = pairs
                .filter_map(|(Constant { literal, .. }, unit)| {
                    Some((literal.node, measure(literal.value, Unit::known((*unit)?))))
                })
                .collect();
            typed.iter().map(|step| edited(step, &edits)).collect()
        };
        let cost = |choices: &[Option<&str>]| self.strangeness(steps, &with(choices));
        let alike =
            |nth: usize| constants.iter().map(|Constant { units, .. }| units.get(nth).copied().flatten()).collect();
        let mut best: Vec<Option<&str>> =
            (0..3).map(alike).min_by_key(|choices: &Vec<_>| cost(choices)).unwrap_or_default();
        for (index, Constant { units, .. }) in constants.iter().enumerate() {
            for unit in units {
                let mut other = best.clone();
                other[index] = *unit;
                if cost(&other) < cost(&best) {
                    best = other;
                }
            }
        }
        for (step, comparison) in steps.iter_mut().zip(with(&best)) {
            step.comparison = comparison;
        }
        for (Constant { step, literal, .. }, unit) in constants.iter().zip(best) {
            let (number, Some(unit)) = (literal.plain(), unit) else { continue };
            let message = format!(
                "The {number} in this step hides a unit, and is taken as {number} {}.",
                Unit::known(unit).plain()
            );
            let hint = format!("Write `[{number} {unit}]`, or give it a symbol under `given`.");
            self.report.push(Diagnostic::warning(&steps[*step].typed.equation.span, message).hint(hint));
        }
    }

    fn strangeness(&self, steps: &[Step], comparisons: &[Comparison]) -> Strangeness {
        let (inference, faults) = self.infer(steps, comparisons, &bare_numbers(comparisons, self.problem.next_id()));
        let is_strange = |id: SymbolId| match (inference.dimension(id), self.asked_unit(id)) {
            (Some(dimension), Some(asked)) => dimension != asked.dimension(),
            (dimension, _) => dimension.is_some_and(|dimension| !is_known_kind(dimension)),
        };
        Strangeness {
            failing_steps: faults.len(),
            strange_symbols: self.symbols_where(|id| self.is_open(id) && is_strange(id)).len(),
        }
    }
}
