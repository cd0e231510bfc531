//! The size of the unit in which a keyed step comes out, found as its dimension is.

use std::f64::consts::TAU;

use super::factors::Conversion;
use super::revolutions::holds_turns;
use super::terms::{addends, as_power, literal};
use crate::expr::{Comparison, Expr, Operand, SymbolId};
use crate::quantity::{System, Unit, everyday_units, same};

/// Room for a constant that is rounded, in the logarithm of a size.
const TOLERANCE: f64 = 1e-6;
/// Stands for an exponent that is a symbol, whose value must not count.
const ANY_POWER: f64 = 1.37;

/// The logarithm of a size in SI, plus a multiple of that of the unknown's unit.
#[derive(Clone, Copy, Default)]
struct Size {
    known: f64,
    unknown: f64,
}

impl Size {
    fn times(self, other: Self, power: f64) -> Self {
        Self { known: self.known + power * other.known, unknown: self.unknown + power * other.unknown }
    }
}

/// How a step fares when it is keyed.
#[derive(Clone, Copy)]
pub struct Keyed {
    /// The number of places at which numbers in unlike units are added or equated.
    pub clashes: usize,
    /// The size in SI of the unit in which the unknown comes out.
    pub result: Option<f64>,
}

struct Keying<'k> {
    /// The size in SI of each symbol's unit.
    sizes: &'k [f64],
    unknown: Option<SymbolId>,
    conversions: &'k [Conversion<'k>],
    /// Ratios of sizes that must be one.
    ratios: Vec<Size>,
}

pub fn keyed(step: &Comparison, sizes: &[f64], unknown: Option<SymbolId>, conversions: &[Conversion]) -> Keyed {
    let mut keying = Keying { sizes, unknown, conversions, ratios: Vec::new() };
    keying.alike(&[addends(&step.left), addends(&step.right)].concat());
    let fixing = keying.ratios.iter().find(|ratio| ratio.unknown.abs() > 1e-9);
    let result = fixing.map(|ratio| -ratio.known / ratio.unknown);
    let clashes =
        keying.ratios.iter().filter(|ratio| (ratio.known + ratio.unknown * result.unwrap_or(0.0)).abs() > TOLERANCE);
    Keyed { clashes: clashes.count(), result: result.map(libm::exp) }
}

/// An angle or a percentage has been brought to radians or a fraction by now, and a speed to radians a second.
pub fn size_of(unit: &Unit) -> f64 {
    if unit.angle() != 0 && unit.dimension().is_none() || unit.is_angular_speed() || unit.is_named("%") {
        1.0
    } else if holds_turns(unit) {
        unit.scale() / libm::pow(TAU, unit.angle().into())
    } else {
        unit.scale()
    }
}

/// The unit of the same kind that needs no factor in SI.
pub fn coherent_unit(unit: &Unit) -> Unit {
    let named = std::iter::once(unit)
        .chain(everyday_units(unit))
        .find(|named_unit| same(named_unit.scale(), 1.0) && !named_unit.has_offset());
    let basis = System::Si.bases().iter().find(|basis| basis.is_si());
    named.cloned().or_else(|| Some(basis?.unit_for(unit.dimension()))).unwrap_or_else(Unit::none)
}

impl Keying<'_> {
    fn alike(&mut self, parts: &[&Expr]) -> Size {
        let sizes: Vec<Size> =
            parts.iter().filter(|part| ***part != Expr::Num(0.0)).map(|part| self.size(part)).collect();
        self.ratios.extend(sizes.windows(2).map(|pair| pair[0].times(pair[1], -1.0)));
        sizes.first().copied().unwrap_or_default()
    }

    fn size(&mut self, expr: &Expr) -> Size {
        let known = |size: f64| Size { known: libm::log(size), unknown: 0.0 };
        if literal(expr).is_some() {
            let conversion = self.conversions.iter().find(|taken| std::ptr::eq(taken.literal.node, expr));
            return known(conversion.map_or(1.0, |taken| 1.0 / taken.factor));
        }
        if let Some((base, power)) = as_power(expr) {
            return Size::default().times(self.size(base), power);
        }
        match (expr, &addends(expr)[..]) {
            (Expr::Sym(id), _) if self.unknown == Some(*id) => Size { known: 0.0, unknown: 1.0 },
            (Expr::Sym(id), _) => known(self.sizes[*id]),
            (Expr::Measure(_, unit), _) => known(size_of(unit)),
            (Expr::Product(factors), _) => {
                factors.iter().fold(Size::default(), |all, Operand { is_inverse: divides, expr: factor }| {
                    all.times(self.size(factor), if *divides { -1.0 } else { 1.0 })
                })
            }
            (Expr::Power(base, power), _) => {
                self.alike(&[power, &Expr::Pi]);
                Size::default().times(self.size(base), ANY_POWER)
            }
            (_, [only]) if std::ptr::eq(*only, expr) => {
                expr.each_child(&mut |argument| {
                    self.alike(&[argument, &Expr::Pi]);
                });
                Size::default()
            }
            (_, several) => self.alike(several),
        }
    }
}
