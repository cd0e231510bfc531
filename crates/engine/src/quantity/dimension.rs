//! Powers of the base quantities.

use std::ops::{Div, Mul};

/// Length, mass, time, temperature, current and amount. Powers may be fractions, under a root.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dimension(pub [f64; 6]);

impl Dimension {
    pub const NONE: Self = Self::of(0, 0, 0);
    pub const LENGTH: Self = Self::of(1, 0, 0);
    pub const MASS: Self = Self::of(0, 1, 0);
    pub const TIME: Self = Self::of(0, 0, 1);
    pub const RATE: Self = Self::of(0, 0, -1);
    pub const FORCE: Self = Self::of(1, 1, -2);
    pub const STRESS: Self = Self::of(-1, 1, -2);
    pub const ENERGY: Self = Self::of(2, 1, -2);
    pub const POWER: Self = Self::of(2, 1, -3);
    pub const TEMPERATURE: Self = Self([0.0, 0.0, 0.0, 1.0, 0.0, 0.0]);

    pub const fn of(length: i8, mass: i8, time: i8) -> Self {
        Self([length as f64, mass as f64, time as f64, 0.0, 0.0, 0.0])
    }

    pub const fn with_current(mut self, power: i8) -> Self {
        self.0[4] = power as f64;
        self
    }

    pub fn pow(self, power: f64) -> Self {
        Self(self.0.map(|exponent| exponent * power))
    }

    pub fn is_electrical(self) -> bool {
        self.0[4].abs() > 1e-6
    }

    /// Whether it is made of length, mass and time alone.
    pub fn is_mechanical(self) -> bool {
        self.0[3..].iter().all(|power| power.abs() < 1e-6)
    }

    pub fn is_none(self) -> bool {
        self == Self::NONE
    }
}

impl PartialEq for Dimension {
    fn eq(&self, other: &Self) -> bool {
        self.0.iter().zip(other.0).all(|(a, b)| (a - b).abs() < 1e-6)
    }
}

impl Mul for Dimension {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(std::array::from_fn(|base| self.0[base] + other.0[base]))
    }
}

impl Div for Dimension {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self(std::array::from_fn(|base| self.0[base] - other.0[base]))
    }
}
