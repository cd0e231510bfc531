//! The units in which a line is keyed. Each scheme is tried on the numbers, and the neatest true one is taken.

use solvebook_engine::expr::{Env, Expr, Operand, SymbolId};
use solvebook_engine::quantity::{Basis, Unit, everyday_units, same};

use super::writer::Writer;

#[derive(Clone, Copy)]
pub struct Scheme<'a> {
    /// None leaves each symbol in its working unit.
    pub basis: Option<Basis>,
    /// Whether a temperature stays on its own scale, as it may in a difference.
    pub keeps_scale: bool,
    /// An empirical formula's units.
    pub fixed: &'a [(SymbolId, Unit)],
}

impl Scheme<'_> {
    /// The unit in which a value whose working unit is `own` goes in, outside a sine or cosine.
    pub fn unit_for(&self, own: &Unit) -> Unit {
        match self.basis {
            _ if own.is_angle() => Unit::known("rad"),
            _ if own.dimension().is_none() => Unit::none(),
            _ if own.is_angular_speed() => {
                if own.plain() == "rpm" {
                    own.clone()
                } else {
                    Unit::known("rad/s")
                }
            }
            _ if own.has_offset() => {
                if self.keeps_scale {
                    own.clone()
                } else {
                    Unit::known("K")
                }
            }
            None => own.in_radians(),
            Some(basis) => named_in(basis, own).unwrap_or_else(|| basis.unit_for(own.dimension())),
        }
    }

    /// A unit such as N·s²/mm, for a mass, is true and helps nobody.
    fn is_awkward_for(&self, own: &Unit) -> bool {
        let has_own_name = own.dimension().is_none() || own.is_angular_speed() || own.has_offset();
        self.basis.is_some_and(|basis| {
            !has_own_name && !basis.is_si() && named_in(basis, own).is_none_or(|unit| unit.plain() == "t")
        })
    }
}

fn named_in(basis: Basis, own: &Unit) -> Option<Unit> {
    let (scale, own) = (basis.scale_for(own.dimension()), own.in_radians());
    let fits = |unit: &&Unit| same(unit.scale(), scale) && !unit.has_offset();
    let plainly = || {
        Some(basis.unit_for(own.dimension()).with_angle(own.angle()))
            .filter(|_| own.angle() != 0 || everyday_units(&own).is_empty() && !own.dimension().is_electrical())
    };
    std::iter::once(&own).chain(everyday_units(&own)).find(fits).cloned().or_else(plainly)
}

/// Whether a formula holds in any units, but for the scale of the t in `t + 273`.
fn is_law(env: &Env) -> bool {
    env.units.iter().all(|(_, unit)| unit.has_offset())
}

/// `N` as 2πN/60, for a speed that is worked in rpm.
pub fn per_minute(id: SymbolId) -> Expr {
    Expr::Product(vec![
        Operand::direct(Expr::Num(2.0)),
        Operand::direct(Expr::Pi),
        Operand::direct(Expr::Sym(id)),
        Operand::inverse(Expr::Num(60.0)),
    ])
}

impl Writer<'_> {
    /// The unit in which a symbol goes into lines, unless a line needs another.
    pub fn own_unit(&self, id: SymbolId) -> Unit {
        match self.problem.given(id).map(|given| &given.unit) {
            Some(typed) if typed.plain() == "rad/s" => typed.clone(),
            _ => self.problem.unit(id),
        }
    }

    /// The sides as written, and then with 2π/60 shown if they hold a speed in rpm.
    pub fn readings(&self, sides: [Expr; 2], env: &Env) -> Vec<[Expr; 2]> {
        let in_rpm = |id: SymbolId| is_law(env) && self.own_unit(id).plain() == "rpm";
        let has_speed = sides.iter().any(|side| side.symbols().iter().any(in_rpm));
        let shown = has_speed
            .then(|| sides.each_ref().map(|side| side.substitute_factors(&|id| in_rpm(id).then(|| per_minute(id)))));
        // Taken as it stands, `omega = N` would be true in any unit, and would hide the conversion.
        let mixes = sides.iter().any(|side| side.symbols().iter().any(|id| self.own_unit(id).plain() == "rad/s"));
        (!(has_speed && mixes)).then_some(sides).into_iter().chain(shown).collect()
    }

    /// Each scheme worth trying on these sides, with the cost of the conversions that it asks of a student.
    pub fn schemes<'e>(&self, sides: &[&Expr], env: &Env<'e>) -> Vec<(Scheme<'e>, f64)> {
        let symbols: Vec<(SymbolId, Unit)> = sides
            .iter()
            .fold(Default::default(), |all: solvebook_engine::expr::SymbolSet, side| all | side.symbols())
            .iter()
            .map(|id| (id, self.own_unit(id)))
            .collect();
        let has_scale = symbols.iter().any(|(_, unit)| unit.has_offset());
        let bases =
            std::iter::once(None).chain(self.problem.system.bases().iter().copied().map(Some).filter(|_| is_law(env)));
        let scales = if has_scale { &[true, false][..] } else { &[true] };
        let schemes = bases.flat_map(|basis| {
            scales.iter().map(move |keeps_scale| Scheme { basis, keeps_scale: *keeps_scale, fixed: env.units })
        });
        let costed = schemes.map(|scheme| {
            let cost = |(id, own): &(SymbolId, Unit)| match scheme.unit_for(own) {
                _ if scheme.is_awkward_for(own) => 4.0,
                unit if own.dimension().is_none() || unit.matches(own) => 0.0,
                unit if self.problem.given(*id).is_some_and(|given| given.unit.matches(&unit)) => 0.1,
                _ => 1.0,
            };
            let is_unusual = scheme
                .basis
                .is_some_and(|basis| basis.unit_for(solvebook_engine::quantity::Dimension::FORCE).plain() == "kN")
                && !symbols.iter().any(|(_, unit)| ["kN", "kPa"].iter().any(|kilo| unit.plain().starts_with(kilo)));
            (scheme, symbols.iter().map(cost).sum::<f64>() + if is_unusual { 9.0 } else { 0.0 })
        });
        costed.collect()
    }

    /// The unit in which `keyed` is the value `si`, and the cost of bringing it to `shown`.
    pub fn result_unit(&self, scheme: &Scheme, keyed: f64, si: f64, own: &Unit, shown: &Unit) -> Option<(Unit, f64)> {
        let converted = scheme.unit_for(own);
        let is_true = |unit: &&Unit| {
            solvebook_engine::quantity::within(unit.number_of(si), keyed, 1e-6)
                || keyed.abs() < 1e-9 && unit.number_of(si) == 0.0
        };
        let as_kelvin = Unit::known("K");
        let unit = [shown, own, &converted].into_iter().chain(own.has_offset().then_some(&as_kelvin)).find(is_true)?;
        let cost = if unit.matches(shown) {
            0.0
        } else if unit.matches(own) {
            0.2
        } else if scheme.is_awkward_for(own) {
            4.0
        } else {
            0.95
        };
        Some((unit.clone(), cost))
    }
}
