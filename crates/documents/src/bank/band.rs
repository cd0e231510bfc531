//! The numbers that a quiz takes as right: plain decimals of at most four places, in a stated unit.

use solvebook_engine::quantity::{System, Unit, everyday_units, same, superscript};

use super::blank::Amount;

/// Canvas keeps this many decimals of what a student types.
const DECIMALS: i32 = 4;
/// Below this, those decimals are too few to tell 1 %.
const SMALLEST: f64 = 0.01;
const FIGURES: i32 = 6;

/// A value and a margin either side of it.
pub struct Band {
    /// Both are whole counts of the last decimal, so that the bounds are exactly symmetric.
    value: f64,
    margin: f64,
    decimals: i32,
    pub unit: AnswerUnit,
    /// As a fraction. A count or a standard size has none.
    pub tolerance: Option<f64>,
}

/// What a student's number is in.
pub struct AnswerUnit {
    /// For a value that is too small in every everyday unit.
    power_of_ten: Option<i32>,
    unit: Unit,
    /// What a pure number counts: `million revolutions`.
    reads: Option<String>,
}

impl Band {
    pub(super) fn new(amount: &Amount) -> Self {
        let unit = AnswerUnit::legible(amount);
        let factor = unit.factor_from(&amount.unit);
        let (value, margin) = (amount.value * factor, amount.margin * factor);
        let magnitude = if value == 0.0 { 0 } else { libm::log10(value.abs()).floor() as i32 };
        let decimals = if margin == 0.0 { DECIMALS } else { (FIGURES - 1 - magnitude).clamp(0, DECIMALS) };
        let scale = ten_to(decimals);
        let rounded = (value * scale).round();
        // Rounding the value must not cost a student who is just within the tolerance.
        let lost = if margin == 0.0 { 0.0 } else { (value * scale - rounded).abs() };
        let margin = (margin * scale + lost - 1e-6).ceil().max(0.0);
        Self { value: rounded, margin, decimals, unit, tolerance: amount.tolerance }
    }

    pub fn value(&self) -> f64 {
        self.number(self.value)
    }

    pub fn margin(&self) -> f64 {
        self.number(self.margin)
    }

    pub fn least(&self) -> f64 {
        self.number(self.value - self.margin)
    }

    pub fn most(&self) -> f64 {
        self.number(self.value + self.margin)
    }

    fn number(&self, count: f64) -> f64 {
        // Adding zero takes the sign off a negative zero.
        count / ten_to(self.decimals) + 0.0
    }
}

impl AnswerUnit {
    /// The amount's unit, or for a small value the nearest of its system in which the number is at least 1.
    fn legible(Amount { value, unit, reads, .. }: &Amount) -> Self {
        let unchanged = Self { power_of_ten: None, unit: unit.clone(), reads: reads.clone() };
        if *value == 0.0 || value.abs() >= SMALLEST {
            return unchanged;
        }
        let system = [System::Si, System::Kgf].into_iter().find(|each| unit.belongs_to(*each)).unwrap_or(System::Us);
        let factor = |other: &Unit| unit.scale() / other.scale();
        let is_decimal = |other: &&Unit| same(factor(other), libm::pow(10.0, libm::log10(factor(other)).round()));
        let fits = |other: &&Unit| other.belongs_to(system) && (1.0..1e4).contains(&(value.abs() * factor(other)));
        let smaller = everyday_units(unit).iter().filter(fits).filter(is_decimal);
        match smaller.min_by(|a, b| factor(a).total_cmp(&factor(b))) {
            Some(smaller) => Self { unit: smaller.clone(), ..unchanged },
            None => Self { power_of_ten: Some((libm::log10(value.abs()) / 3.0).floor() as i32 * 3), ..unchanged },
        }
    }

    /// What to multiply a number in `unit` by.
    fn factor_from(&self, unit: &Unit) -> f64 {
        unit.scale() / self.unit.scale() * ten_to(-self.power_of_ten.unwrap_or(0))
    }

    /// As it stands after a box: `mm`, `× 10⁻⁶`, or nothing.
    pub fn after_box(&self) -> String {
        if self.power_of_ten.is_some() { format!("× {}", self.name()) } else { self.name() }
    }

    /// As it stands in a sentence: `in mm`, `in degrees`, `in units of 10⁻⁶`.
    pub(super) fn in_sentence(&self) -> Option<String> {
        let is_degrees = self.unit.is_angle() && same(self.unit.scale(), 1_f64.to_radians());
        match (self.power_of_ten, &self.reads) {
            (Some(_), _) => Some(format!("in units of {}", self.name())),
            (None, None) if self.unit.is_none() => None,
            (None, None) if is_degrees => Some("in degrees".to_owned()),
            (None, _) => Some(format!("in {}", self.name())),
        }
    }

    fn name(&self) -> String {
        let unit = match self.power_of_ten {
            Some(power) => self.unit.after_plain(&format!("10{}", superscript(power))),
            None => self.unit.plain().to_owned(),
        };
        format!("{unit} {}", self.reads.as_deref().unwrap_or_default()).trim().to_owned()
    }
}

fn ten_to(power: i32) -> f64 {
    libm::pow(10.0, power.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn band(value: f64, unit: &str) -> Band {
        let (margin, unit) = (value.abs() / 100.0, Unit::known(unit));
        Band::new(&Amount { value, margin, tolerance: Some(0.01), required: None, unit, reads: None })
    }

    #[test]
    fn a_unit_is_named_beside_a_box_and_in_a_sentence() {
        for (value, unit, number, after_box, in_sentence) in [
            (12.5, "mm", 12.5, "mm", Some("in mm")),
            (2.5, "", 2.5, "", None),
            (30.0, "deg", 30.0, "°", Some("in degrees")),
            (0.5, "rad", 0.5, "rad", Some("in rad")),
            (0.004, "m", 4.0, "mm", Some("in mm")),
            (0.000_042, "", 42.0, "× 10⁻⁶", Some("in units of 10⁻⁶")),
        ] {
            let band = band(value, unit);
            assert_eq!((band.value(), &*band.unit.after_box()), (number, after_box));
            assert_eq!(band.unit.in_sentence().as_deref(), in_sentence);
        }
    }

    /// 1 % either side of -1.23456 is -1.2469056 to -1.2222144.
    #[test]
    fn rounding_never_narrows_the_band() {
        let band = band(-1.23456, "mm");
        assert_eq!([band.least(), band.value(), band.most()], [-1.247, -1.2346, -1.2222]);
    }
}
