//! The units in which a line is keyed. Each scheme is tried on the numbers, and the true one that costs least is taken.

use solvebook_engine::expr::{Env, Expr, SymbolId, SymbolSet};
use solvebook_engine::quantity::{Basis, Unit, everyday_units, same, within};

use super::context::Context;

/// What each conversion asks of a student, against 1 for that of a value which goes into the line.
mod cost {
    pub const BACK_TO_THE_GIVEN_UNIT: f64 = 0.1;
    pub const RESULT_FROM_ITS_WORKING_UNIT: f64 = 0.2;
    pub const RESULT_FROM_ANOTHER_UNIT: f64 = 0.95;
    pub const INPUT: f64 = 1.0;
    pub const AWKWARD_UNIT: f64 = 4.0;
    pub const UNCALLED_FOR_BASIS: f64 = 9.0;
}

#[derive(Clone, Copy)]
pub struct Scheme<'a> {
    /// None leaves each symbol in its working unit.
    pub basis: Option<Basis>,
    /// Whether a temperature stays on its own scale, as it may in a difference.
    pub keeps_scale: bool,
    /// Whether a feed stays in so much for each revolution, and a number of revolutions in those.
    pub keeps_turns: bool,
    /// An empirical formula's units.
    pub fixed: &'a [(SymbolId, Unit)],
}

pub struct Costed<T> {
    pub choice: T,
    pub cost: f64,
}

impl Scheme<'_> {
    /// The unit in which a value with this working unit goes in, outside a sine or cosine.
    pub fn unit_for(&self, working: &Unit) -> Unit {
        match self.basis {
            _ if self.keeps_turns && working.is_named("rev") => working.clone(),
            _ if self.keeps_turns && working.is_per_turn() => {
                Self { keeps_turns: false, ..*self }.unit_for(working).in_turns()
            }
            _ if working.is_angle() => Unit::known("rad"),
            _ if working.dimension().is_none() => Unit::none(),
            _ if working.is_angular_speed() && working.is_named("rpm") => working.clone(),
            _ if working.is_angular_speed() => Unit::known("rad/s"),
            _ if working.has_offset() && self.keeps_scale => working.clone(),
            _ if working.has_offset() => Unit::known("K"),
            None => working.in_radians(),
            Some(basis) => named_in(basis, working).unwrap_or_else(|| basis.unit_for(working.dimension())),
        }
    }

    /// A unit such as N·s²/mm, for a mass, is true and helps nobody.
    fn is_awkward_for(&self, working: &Unit) -> bool {
        let is_same_in_any_basis = working.dimension().is_none() || working.is_angular_speed() || working.has_offset();
        self.basis.is_some_and(|basis| {
            !is_same_in_any_basis && !basis.is_si() && named_in(basis, working).is_none_or(|unit| basis.avoids(&unit))
        })
    }

    /// The unit in which `keyed` is the value `si`, with the cost of bringing it to `shown`.
    pub fn result_unit(&self, keyed: f64, si: f64, working: &Unit, shown: &Unit) -> Option<Costed<Unit>> {
        let (converted, kelvin) = (self.unit_for(working), working.has_offset().then(|| Unit::known("K")));
        let is_true =
            |unit: &&Unit| within(unit.number_of(si), keyed, 1e-6) || keyed.abs() < 1e-9 && unit.number_of(si) == 0.0;
        let unit = [shown, working, &converted].into_iter().chain(&kelvin).find(is_true)?;
        let cost = match () {
            () if unit.matches(shown) => 0.0,
            () if unit.matches(working) => cost::RESULT_FROM_ITS_WORKING_UNIT,
            () if self.is_awkward_for(working) => cost::AWKWARD_UNIT,
            () => cost::RESULT_FROM_ANOTHER_UNIT,
        };
        Some(Costed { choice: unit.clone(), cost })
    }
}

/// A unit of this kind that people use, and that has the size which the basis gives it.
fn named_in(basis: Basis, working: &Unit) -> Option<Unit> {
    let (scale, working) = (basis.scale_for(working.dimension()), working.in_radians());
    let everyday = everyday_units(&working);
    let fits = |unit: &&Unit| same(unit.scale(), scale) && !unit.has_offset();
    let is_spelt_out = working.angle() != 0 || everyday.is_empty() && !working.dimension().is_electrical();
    let spelt_out = || is_spelt_out.then(|| basis.unit_for(working.dimension()).with_angle(working.angle()));
    std::iter::once(&working).chain(everyday).find(fits).cloned().or_else(spelt_out)
}

/// Whether a formula holds in any units, but for the scale of the t in `t + 273`.
pub fn holds_in_any_units(env: &Env) -> bool {
    env.units.iter().all(|(_, unit)| unit.has_offset())
}

impl Context<'_> {
    /// The unit in which a symbol goes into lines, unless a line needs another.
    pub fn working_unit(self, id: SymbolId) -> Unit {
        match self.problem.given(id) {
            Some(given) if given.unit.is_radians_per_second() => given.unit.clone(),
            _ => self.problem.unit(id),
        }
    }

    /// Each scheme worth trying on a line with these symbols.
    pub fn schemes<'e>(self, symbols: SymbolSet, env: &Env<'e>) -> Vec<Costed<Scheme<'e>>> {
        let units: Vec<Unit> = symbols.iter().map(|id| self.working_unit(id)).collect();
        let bases = if holds_in_any_units(env) { self.problem.system.bases() } else { &[] };
        let scales = if units.iter().any(Unit::has_offset) { &[true, false][..] } else { &[true] };
        let turns = if units.iter().any(Unit::is_per_turn) { &[true, false][..] } else { &[false] };
        let mut schemes = Vec::new();
        for basis in std::iter::once(None).chain(bases.iter().copied().map(Some)) {
            for (&keeps_scale, &keeps_turns) in
                scales.iter().flat_map(|scale| turns.iter().map(move |turn| (scale, turn)))
            {
                let scheme = Scheme { basis, keeps_scale, keeps_turns, fixed: env.units };
                let mut cost: f64 = symbols.iter().zip(&units).map(|(id, unit)| self.cost_of(id, unit, scheme)).sum();
                if basis.is_some_and(|basis| !basis.is_called_for_by(&units)) {
                    cost += cost::UNCALLED_FOR_BASIS;
                }
                schemes.push(Costed { choice: scheme, cost });
            }
        }
        schemes
    }

    fn cost_of(self, id: SymbolId, working: &Unit, scheme: Scheme) -> f64 {
        match scheme.unit_for(working) {
            _ if scheme.is_awkward_for(working) => cost::AWKWARD_UNIT,
            unit if working.dimension().is_none() || unit.matches(working) => 0.0,
            unit if self.problem.given(id).is_some_and(|given| given.unit.matches(&unit)) => {
                cost::BACK_TO_THE_GIVEN_UNIT
            }
            _ => cost::INPUT,
        }
    }

    /// The unit in which to compare two things: that of a symbol among them, or else the usual one for their kind.
    pub fn unit_of_sides(self, left: &Expr, right: &Expr) -> Unit {
        let problem = self.problem;
        if let Some(id) = right.as_symbol().or(left.as_symbol()) {
            return problem.shown_unit(id);
        }
        let usual = problem.usual_unit_of(if left.symbols().is_empty() { right } else { left }, self.state);
        let mut shown = (left.symbols() | right.symbols()).iter().map(|id| problem.shown_unit(id));
        let kin = shown.find(|unit| unit.dimension() == usual.dimension() && !unit.dimension().is_none());
        kin.map_or(usual, |unit| unit.as_difference())
    }
}
