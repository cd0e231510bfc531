//! Systems of units, and the consistent sets in which a line of working can be keyed.

use super::atoms::Atom;
use super::{Dimension, Unit, everyday_units};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum System {
    #[default]
    Si,
    Kgf,
    Us,
}

/// A force and a length which, with the second and the kelvin, fix the unit of everything else.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Basis {
    force: &'static str,
    length: &'static str,
    /// It suits only a line that has one of these units already. With none, it suits any.
    called_for_by: &'static [&'static str],
    /// Units that follow from it, and that a student would not expect.
    avoids: &'static [&'static str],
}

const N_M: Basis = Basis::of("N", "m");
const LBF_IN: Basis = Basis::of("lbf", "in");
const SI_BASES: [Basis; 3] = [
    Basis { avoids: &["t"], ..Basis::of("N", "mm") },
    Basis { avoids: &["t"], called_for_by: &["kN", "kPa"], ..Basis::of("kN", "m") },
    N_M,
];
const KGF_BASES: [Basis; 4] = [Basis::of("kgf", "cm"), Basis::of("kgf", "mm"), Basis::of("kgf", "m"), N_M];
const US_BASES: [Basis; 3] = [LBF_IN, Basis::of("lbf", "ft"), N_M];

impl System {
    pub const NAMES: [&str; 3] = ["si", "kgf", "us"];

    pub fn named(name: &str) -> Option<Self> {
        match crate::diagnostic::fold_name(name).as_str() {
            "si" | "metric" => Some(Self::Si),
            "kgf" | "kgfmetric" | "mks" => Some(Self::Kgf),
            "us" | "uscustomary" | "imperial" | "ips" | "fps" => Some(Self::Us),
            _ => None,
        }
    }

    /// The system of a problem that is stated in these units. Any mixture is worked in SI.
    /// A method's sizes are rounded in inches only if a length or a force is given in US units.
    pub fn of(units: &[&Unit], has_method: bool) -> Self {
        let has =
            |names: &[&str]| units.iter().any(|unit| unit.parts().iter().any(|(atom, _)| names.contains(&atom.name)));
        match () {
            () if (has(&["in", "ft", "lbf", "psi", "kpsi", "kip"]) || !has_method && has(&["lbm", "Btu"]))
                && units.iter().all(|unit| unit.belongs_to(Self::Us)) =>
            {
                Self::Us
            }
            () if has(&["kgf", "tf"]) && !has(&["mm", "N", "kN", "Pa", "kPa", "MPa", "GPa", "bar"]) => Self::Kgf,
            () => Self::Si,
        }
    }

    /// The last one always serves, if less neatly.
    pub fn bases(self) -> &'static [Basis] {
        match self {
            Self::Si => &SI_BASES,
            Self::Kgf => &KGF_BASES,
            Self::Us => &US_BASES,
        }
    }

    pub(super) fn fallback(self) -> Basis {
        if self == Self::Us { LBF_IN } else { N_M }
    }

    /// The unit that takes the place of a method's working unit.
    pub fn counterpart(self, unit: &Unit) -> Unit {
        let units = everyday_units(unit);
        let native = |unit: &&Unit| unit.parts().iter().any(|(atom, _)| atom.system == Some(self));
        match self {
            Self::Si if unit.belongs_to(self) => unit.clone(),
            Self::Kgf if unit.is_named("mm") => Unit::known("cm"),
            Self::Us if unit.is_named("K") => Unit::known("degF").as_difference(),
            Self::Us if unit.belongs_to(self) => unit.clone(),
            _ => units.iter().find(native).unwrap_or(unit).clone(),
        }
    }
}

impl Basis {
    const fn of(force: &'static str, length: &'static str) -> Self {
        Self { force, length, called_for_by: &[], avoids: &[] }
    }

    pub fn is_si(self) -> bool {
        self == N_M
    }

    /// Whether it suits a line whose symbols are worked in these units.
    pub fn is_called_for_by(self, units: &[Unit]) -> bool {
        let mut names = units.iter().filter_map(Unit::leading_name);
        self.called_for_by.is_empty() || names.any(|name| self.called_for_by.contains(&name))
    }

    pub fn avoids(self, unit: &Unit) -> bool {
        self.avoids.iter().any(|name| unit.is_named(name))
    }

    pub fn unit_for(self, dimension: Dimension) -> Unit {
        let [length, mass, time, temperature, current, amount] = dimension.0;
        let (carrier, length, time) = match self.is_si() && time == 0.0 {
            true => ("kg", length, time),
            false => (self.force, length - mass, time + 2.0 * mass),
        };
        let powers =
            [(carrier, mass), (self.length, length), ("s", time), ("K", temperature), ("A", current), ("mol", amount)];
        let present = powers.into_iter().filter(|(_, power)| power.abs() > 1e-9);
        Unit::from_parts(present.filter_map(|(name, power)| Some((Atom::exactly(name)?, power))).collect())
    }

    /// The size in SI of its unit for a dimension.
    pub fn scale_for(self, dimension: Dimension) -> f64 {
        let [length, mass, ..] = dimension.0;
        libm::pow(Unit::known(self.force).scale(), mass) * libm::pow(Unit::known(self.length).scale(), length - mass)
    }
}
