//! Values in `rev` or for each `rev`. A law takes them in radians, and a book's formula takes the number typed.

use super::super::user_steps::Step;
use super::super::user_units::stem;
use super::super::vocabulary;
use super::Reader;
use super::names::{has_stem, is_called};
use super::speeds::turn;
use super::terms::{Edit, Term, edited, terms};
use crate::expr::{Comparison, Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit, usual_unit};

/// As a feed in mm/rev does, and a meter's constant in rev/kWh. A speed or an acceleration is read otherwise.
pub(super) fn holds_turns(unit: &Unit) -> bool {
    let is_of_time = unit.dimension() == Dimension::TIME.pow(unit.dimension().0[2]);
    (unit.angle() < 0 || unit.angle() > 0 && !is_of_time) && unit.names().any(|name| name == "rev")
}

impl Reader<'_> {
    /// `typed` is the step before its speeds were read, and `counts_turns` whether they count turns.
    /// `beside_speeds` are the symbols of the steps that hold a speed.
    pub(super) fn read_revolutions(
        &mut self,
        step: &mut Step,
        typed: &Comparison,
        counts_turns: bool,
        beside_speeds: SymbolSet,
    ) {
        if !step.units.is_empty() {
            return;
        }
        let symbols = step.comparison.symbols();
        let is_in_turns = |id: &SymbolId| self.typed_unit(*id).is_angle() && self.typed_unit(*id).is_named("rev");
        let in_turns: SymbolSet = symbols.iter().filter(is_in_turns).collect();
        step.comparison = without_degrees_per_turn(step, in_turns);
        let counts: SymbolSet = in_turns.iter().filter(|id| self.is_count(typed, *id, counts_turns)).collect();
        let per_turn = self.keyed_per_turn(typed, counts, counts_turns, beside_speeds);
        step.comparison = step.comparison.map(|side| {
            side.substitute(&|id| match () {
                () if counts.contains(id) || per_turn.contains(id) && self.typed_unit(id).angle() > 0 => {
                    Some(Expr::Sym(id).over(turn()))
                }
                () => per_turn.contains(id).then(|| turn().times(Expr::Sym(id))),
            })
        });
    }

    /// The n of `2*pi*n*T` and `p*n`, but not that of `r*n` or `exp(mu*n)`, which is an angle.
    fn is_count(&self, step: &Comparison, id: SymbolId, counts_turns: bool) -> bool {
        let all = terms(step);
        let power_in = |term: &Term| term.symbols().find(|(other, _)| *other == id).map(|(_, power)| power);
        let is_turned = |term: &Term| {
            let is_beside_speed = term.symbols().any(|(other, _)| self.dimension(other) == Dimension::RATE);
            let pi_power = term.pi_power() - term.power_in_mates(&|node| *node == Expr::Pi);
            power_in(term).is_some_and(|power| power * pi_power > 0.0) && (counts_turns || !is_beside_speed)
        };
        if all.iter().any(|term| term.pi_power() != 0.0) {
            return all.iter().any(is_turned);
        }
        let takes_radians = |other: SymbolId| {
            let dimension = self.dimension(other);
            self.problem.unit(other).is_angle() && !self.typed_unit(other).is_named("rev")
                || [Dimension::RATE, Dimension::of(0, 0, -2), Dimension::ENERGY].contains(&dimension)
                || dimension == Dimension::LENGTH && has_stem(self.problem.symbol(other), &vocabulary::RADIUS_STEMS)
        };
        let symbol = self.problem.symbol(id);
        let is_angle = has_stem(symbol, &vocabulary::LIKELY_ANGLE_STEMS) || is_called(symbol, &["angle"]);
        counts_turns
            || !is_angle
                && all.iter().any(|term| term.is_outermost && power_in(term).is_some())
                && !step.symbols().iter().any(takes_radians)
    }

    /// The symbols that are for each turn and meet no radians in the step. A result that only borrowed such a unit
    /// from a given loses it.
    fn keyed_per_turn(
        &mut self,
        step: &Comparison,
        counts: SymbolSet,
        counts_turns: bool,
        beside_speeds: SymbolSet,
    ) -> SymbolSet {
        let symbols = step.symbols();
        let mut per_turn: SymbolSet = symbols.iter().filter(|id| holds_turns(&self.typed_unit(*id))).collect();
        if let Some(id) = step.left.as_symbol().filter(|id| per_turn.contains(*id) && self.is_free(*id)) {
            let others = per_turn - SymbolSet::of(id);
            let has_speed = symbols.iter().any(|other| self.dimension(other) == Dimension::RATE);
            let is_kin = others.iter().any(|other| stem(self.problem.name(other)) == stem(self.problem.name(id)));
            if others.is_empty() && !has_speed || !others.is_empty() && !is_kin && !beside_speeds.contains(id) {
                self.set_unit(id, usual_unit(self.dimension(id), 0, self.problem.system));
                per_turn = others;
            }
        }
        let divides_by_turn = terms(step).iter().any(|term| {
            term.symbols().any(|(id, power)| {
                per_turn.contains(id) && power * term.pi_power() * f64::from(self.typed_unit(id).angle()) > 0.0
            })
        });
        let is_under_sine = |id: SymbolId| {
            let is_sine =
                |node: &Expr| matches!(node, Expr::Call(function, _) if function.takes_angle() && node.has(id));
            step.left.any(&is_sine) || step.right.any(&is_sine)
        };
        let is_in_radians = |id: SymbolId| {
            self.dimension(id) == Dimension::RATE
                || self.problem.unit(id).is_angle() && !counts.contains(id) && !is_under_sine(id)
                || self.dimension(id) == Dimension::ENERGY
                    && has_stem(self.problem.symbol(id), &vocabulary::TORQUE_STEMS)
        };
        let is_found_per_turn = step.left.as_symbol().is_some_and(|id| per_turn.contains(id));
        let is_law = symbols.iter().any(is_in_radians) || is_found_per_turn && per_turn.len() > 1;
        if counts_turns || divides_by_turn || !is_law { per_turn } else { SymbolSet::default() }
    }
}

/// `360*n`, with n in turns, is the angle n.
fn without_degrees_per_turn(step: &Step, in_turns: SymbolSet) -> Comparison {
    let mut edits: Vec<Edit> = Vec::new();
    for term in terms(&step.comparison) {
        let converts = |power: f64| term.symbols().any(|(id, its_power)| in_turns.contains(id) && its_power == power);
        let degrees = term.literals().filter(|literal| literal.value == 360.0 && converts(literal.power));
        edits.extend(degrees.map(|literal| (literal.node, Expr::Num(1.0))));
    }
    edited(&step.comparison, &edits)
}
