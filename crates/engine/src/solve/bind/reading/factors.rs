//! The numbers that may be conversions from one unit to another.

use super::super::vocabulary;
use super::terms::{Literal, Term};
use crate::expr::Expr;
use crate::quantity::{Unit, same};

/// A number of a step, taken as a conversion.
#[derive(Clone, Copy)]
pub struct Conversion<'e> {
    pub literal: Literal<'e>,
    /// The ratio of the units.
    pub factor: f64,
    /// What is left of the number without it: the 2 of `F*d/2000`.
    pub rest: f64,
    pub sort: Sort,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// A power of 1000, which no law of nature holds.
    Thousands,
    /// Such as 3.6 or 746, which shows what it converts.
    Particular,
    /// Such as 10, 12 or 100, which is as often only a number.
    Common,
}

impl<'e> Conversion<'e> {
    pub fn of(literal: Literal<'e>, term: &Term) -> Option<Self> {
        let value = literal.value;
        let conversion = |factor, rest, sort| Some(Self { literal, factor, rest, sort });
        let is_decimal = matches!(literal.node, Expr::Num(_));
        let is_power_of =
            |base: f64, value: f64| (-12..=12).any(|power| power != 0 && same(value, libm::pow(base, power.into())));
        let has_partner =
            |wanted: f64| term.literals().any(|other| other.value == wanted && other.power == -literal.power);
        match value {
            _ if term.is_percentage(literal) => None,
            _ if is_decimal && (1e-3..=1e2).contains(&value) && is_power_of(10.0, value) => {
                conversion(value, 1.0, Sort::Common)
            }
            _ if is_power_of(10.0, value) => conversion(value, 1.0, Sort::Thousands),
            12.0 | 24.0 | 144.0 | 1728.0 => conversion(value, 1.0, Sort::Common),
            18.0 if has_partner(5.0) => conversion(3.6, 5.0, Sort::Particular),
            _ => {
                let ratios = vocabulary::CONVERTED_UNITS
                    .iter()
                    .map(|(large, small)| Unit::known(large).scale() / Unit::known(small).scale());
                let ratios = ratios
                    .flat_map(|ratio| [ratio, 1.0 / ratio])
                    .flat_map(|ratio| (-2..=2).map(move |power| ratio * libm::pow(1e3, power.into())));
                let miss = |ratio: &f64| (ratio / value - 1.0).abs();
                if let Some(ratio) =
                    ratios.min_by(|a, b| miss(a).total_cmp(&miss(b))).filter(|ratio| miss(ratio) < 5e-3)
                {
                    return conversion(
                        ratio,
                        1.0,
                        if value < 1.0 && same(ratio, value) { Sort::Common } else { Sort::Particular },
                    );
                }
                let rest = [2.0, 4.0, 8.0].into_iter().find(|rest| value > *rest && is_power_of(1e3, value / rest))?;
                conversion(value / rest, rest, Sort::Thousands)
            }
        }
    }

    /// Whether the author's number is the ratio rounded, as 746 is.
    pub fn is_rounded(&self) -> bool {
        !same(self.factor * self.rest, self.literal.value)
    }
}
