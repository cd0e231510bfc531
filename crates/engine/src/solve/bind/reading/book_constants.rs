//! Whether a speed counts turns or radians, in a step that has no 60 to show it.

use std::f64::consts::TAU;

use super::super::user_steps::Step;
use super::super::vocabulary;
use super::Reader;
use super::speeds::{Speeds, is_thousands, net_power};
use super::terms::{Literal, Term, terms};
use crate::expr::{SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit, same, within};

impl Reader<'_> {
    /// A formula between power, torque and speed whose constant is rounded keeps it, with the units that it assumes.
    pub(super) fn take_book_units(&mut self, step: &mut Step, speeds: SymbolSet) -> bool {
        let dimensional: Vec<SymbolId> =
            step.comparison.symbols().iter().filter(|id| !self.dimension(*id).is_none()).collect();
        let of_kind = |dimension| dimensional.iter().copied().find(|id| self.dimension(*id) == dimension);
        let (Some(power), Some(torque), Some(speed)) =
            (of_kind(Dimension::POWER), of_kind(Dimension::ENERGY), speeds.only())
        else {
            return false;
        };
        let all = terms(&step.comparison);
        let ([left, right], 3) = (&all[..], dimensional.len()) else { return false };
        let is_rounded = |literal: Literal| {
            literal.value > 9.0
                && ![60.0, 6e4, 6e7, 30.0, 3e4, 100.0].contains(&literal.value)
                && !is_thousands(literal.value, 1e-9)
        };
        if !step.units.is_empty() || !left.literals().chain(right.literals()).any(is_rounded) {
            return false;
        }
        let constant = |term: &Term| {
            let numbers =
                term.factors.iter().filter_map(|factor| Some(libm::pow(factor.node.constant()?, factor.power)));
            numbers.product::<f64>()
        };
        let sign = net_power(left, SymbolSet::of(power));
        let is_law = sign.abs() == 1.0 && [torque, speed].iter().all(|id| net_power(left, SymbolSet::of(*id)) == -sign);
        let factor = libm::pow(constant(left) / constant(right), sign);
        let fitting = vocabulary::BOOK_POWERS
            .iter()
            .flat_map(|power| vocabulary::BOOK_TORQUES.iter().map(|torque| [*power, *torque].map(Unit::known)));
        let mut fitting =
            fitting.filter(|[power, torque]| within(factor, power.scale() / (torque.scale() * TAU / 60.0), 2e-3));
        let Some([mut in_power, in_torque]) = fitting.next().filter(|_| is_law) else { return false };
        // A book that uses the metric horsepower calls it hp too.
        if in_power.is_named("PS") && self.typed_unit(power).is_named("hp") {
            in_power = Unit::known("hp");
        }
        step.units = vec![(power, in_power), (torque, in_torque), (speed, Unit::known("rpm"))];
        self.show_in_step_units(step);
        true
    }

    /// `N = 318*V/D` and `V = 0.262*D*N` keep their constants, where these are π and the ratio of the typed units.
    pub(super) fn take_rim_units(&mut self, step: &mut Step, speeds: Speeds) -> bool {
        let symbols = step.comparison.symbols();
        let of_kind = |dimension| symbols.iter().find(|id| self.dimension(*id) == dimension);
        let (Some(rim), Some(diameter), Some(speed)) =
            (of_kind(Dimension::of(1, 0, -1)), of_kind(Dimension::LENGTH), (speeds.in_turns | speeds.open).only())
        else {
            return false;
        };
        let all = terms(&step.comparison);
        let ([left, right], 3) = (&all[..], symbols.len()) else { return false };
        let power = |id| net_power(left, SymbolSet::of(id));
        let sign = power(rim);
        let is_law = sign.abs() == 1.0 && power(diameter) == -sign && power(speed) == -sign;
        if !is_law || !step.units.is_empty() || left.pi_power() != 0.0 || right.pi_power() != 0.0 {
            return false;
        }
        let factor = libm::pow(right.coefficient() / left.coefficient(), sign);
        // The workshop rounds 3.82 to 4, and 318 to 300.
        let tolerance =
            if vocabulary::WORKSHOP_CONSTANTS.iter().any(|round| same(factor * round, 1.0)) { 0.07 } else { 3e-3 };
        let choices = |id: SymbolId, usual: &[&str]| match self.is_free(id) {
            true => usual.iter().map(|unit| Unit::known(unit)).collect(),
            false => vec![self.typed_unit(id)],
        };
        let (rims, diameters) =
            (choices(rim, &vocabulary::BOOK_RIM_SPEEDS), choices(diameter, &vocabulary::BOOK_DIAMETERS));
        let mut pairs = rims.iter().flat_map(|rim| diameters.iter().map(move |diameter| (rim, diameter)));
        let Some((in_rim, in_diameter)) =
            pairs.find(|(rim, diameter)| within(factor, TAU / 120.0 * diameter.scale() / rim.scale(), tolerance))
        else {
            return false;
        };
        step.units = vec![(rim, in_rim.clone()), (diameter, in_diameter.clone()), (speed, Unit::known("rpm"))];
        self.show_in_step_units(step);
        true
    }

    fn show_in_step_units(&mut self, step: &Step) {
        for (id, unit) in step.units.iter().filter(|(id, _)| self.is_free(*id)).cloned().collect::<Vec<_>>() {
            self.set_unit(id, unit);
        }
    }
}
