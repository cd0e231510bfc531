//! A unit: its size in SI, its kind, and how it is printed.

use std::cell::RefCell;
use std::collections::HashMap;
use std::f64::consts::TAU;
use std::sync::Arc;

use super::atoms::Atom;
use super::meanings::{Claim, is_shared};
use super::spelling::{Parts, read_unit};
use super::tokens::{UnitToken, in_unicode, tokens};
use super::{Dimension, System, same};
use crate::diagnostic::Fault;

#[derive(Clone, Debug)]
pub struct Unit(Arc<Inner>);

#[derive(Clone, Debug)]
struct Inner {
    parts: Parts,
    scale: f64,
    /// The SI value of its zero, for °C and °F.
    offset: f64,
    dimension: Dimension,
    angle: i8,
    plain: String,
    /// What else its spelling may mean.
    others: Vec<(Unit, Claim)>,
    /// As it was typed, if that may mean something else.
    typed: Option<String>,
    has_letter: bool,
}

const MOST_REMEMBERED: usize = 4096;

impl Unit {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        thread_local!(static SEEN: RefCell<HashMap<String, Unit>> = RefCell::default());
        if let Some(unit) = SEEN.with_borrow(|seen| seen.get(text).cloned()) {
            return Ok(unit);
        }
        let mut readings = read_unit(text)?;
        let usual = readings.remove(0);
        let others: Vec<_> = readings.into_iter().map(|other| (Self::from_parts(other.parts), other.claim)).collect();
        let typed = others.iter().any(|(_, claim)| *claim > Claim::Remote).then(|| text.trim().to_owned());
        let inner = Arc::unwrap_or_clone(Self::from_parts(usual.parts).0);
        let unit = Self(Arc::new(Inner { others, typed, has_letter: usual.has_letter, ..inner }));
        SEEN.with_borrow_mut(|seen| (seen.len() < MOST_REMEMBERED).then(|| seen.insert(text.to_owned(), unit.clone())));
        Ok(unit)
    }

    /// A unit that our own code spells.
    pub fn known(text: &str) -> Self {
        Self::parse(text).unwrap_or_else(|_| Self::from_parts(Parts::new()))
    }

    /// The unit of a pure number.
    pub fn none() -> Self {
        Self::known("")
    }

    pub(super) fn from_parts(parts: Parts) -> Self {
        let scale = parts.iter().map(|(atom, power)| libm::pow(atom.scale, *power)).product();
        let dimension = parts.iter().fold(Dimension::NONE, |all, (atom, power)| all * atom.dimension.pow(*power));
        let angle = parts.iter().map(|(atom, power)| f64::from(atom.angle) * power).sum::<f64>() as i8;
        let offset = match parts[..] {
            [(Atom { name: "°C", .. }, 1.0)] => 273.15,
            [(Atom { name: "°F", .. }, 1.0)] => 459.67 * 5.0 / 9.0,
            _ => 0.0,
        };
        let plain = in_unicode(&tokens(&parts, |atom| atom.name));
        Self(Arc::new(Inner {
            parts,
            scale,
            offset,
            dimension,
            angle,
            plain,
            others: Vec::new(),
            typed: None,
            has_letter: false,
        }))
    }

    pub(super) fn parts(&self) -> &Parts {
        &self.0.parts
    }

    /// Each unit that its spelling may stand for, this one first.
    pub fn meanings(&self) -> impl Iterator<Item = (Self, Claim)> {
        std::iter::once((self.clone(), Claim::Usual)).chain(self.0.others.iter().cloned())
    }

    /// A quantity that reads back in this unit, with as many meanings as it was typed with.
    pub fn after_spelling(&self, number: &str) -> String {
        match self.0.typed.clone().unwrap_or_else(|| self.sure_spelling()) {
            spelling if spelling == self.plain() => self.after_plain(number),
            spelling => format!("{number} {spelling}"),
        }
    }

    /// Text that leaves no doubt: `tesla` for T.
    pub fn sure_spelling(&self) -> String {
        in_unicode(&tokens(&self.0.parts, |atom| {
            if is_shared(atom.name) { atom.spellings().next().unwrap_or(atom.name) } else { atom.name }
        }))
    }

    /// Whether it was typed with a letter that, outside a given, is more likely a symbol: `2 R`.
    pub fn could_be_symbol(&self) -> bool {
        self.0.has_letter
    }

    /// The names of the units that it is made of.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.0.parts.iter().map(|(atom, _)| atom.name)
    }

    /// Whether it is just this one unit, by its usual name: `rpm`, `%`, `°`.
    pub fn is_named(&self, name: &str) -> bool {
        matches!(self.0.parts[..], [(atom, 1.0)] if atom.name == name)
    }

    /// Whether one of the units that it is made of is this one, with any prefix: `Hz`, `J`.
    pub fn has_multiple_of(&self, name: &str) -> bool {
        self.names().any(|part| part.strip_suffix(name).is_some_and(|prefix| prefix.chars().count() <= 1))
    }

    /// Whether it holds a degree of angle or of a thermometer, as against a radian or a kelvin.
    pub fn has_degrees(&self) -> bool {
        self.names().any(|part| part.starts_with('°'))
    }

    /// Whether the two print alike. A number may still mean another thing in each, as in °C for a level and for a rise.
    pub fn is_written_as(&self, other: &Self) -> bool {
        self.0.plain == other.0.plain
    }

    /// Whether `start` is this unit with its end left off: N·m of N·m/mm, mm of mm², and ° of °C.
    pub fn starts_with(&self, start: &Self) -> bool {
        let in_printed_order = |unit: &Self| {
            let mut names: Vec<_> = unit.0.parts.iter().map(|(atom, power)| (*power < 0.0, atom.name)).collect();
            names.sort_by_key(|(is_below, _)| *is_below);
            names
        };
        let (names, first) = (in_printed_order(self), in_printed_order(start));
        names.starts_with(&first) || start.is_named("°") && matches!(names.first(), Some((false, "°C" | "°F")))
    }

    /// Whether `divisor` is all that stands below its stroke, as mm does in N/mm.
    pub fn is_per(&self, divisor: &Self) -> bool {
        let below = self.0.parts.iter().filter(|(_, power)| *power < 0.0).map(|(atom, power)| (atom.name, -power));
        !divisor.is_none() && below.eq(divisor.0.parts.iter().map(|(atom, power)| (atom.name, *power)))
    }

    /// Whether it is so much for each revolution, as a feed is.
    pub fn is_per_turn(&self) -> bool {
        self.0.parts.iter().any(|(atom, power)| atom.name == "rev" && *power == -1.0)
    }

    /// The power of the decibel in it.
    pub fn level(&self) -> f64 {
        self.0.parts.iter().filter(|(atom, _)| atom.name == "dB").map(|(_, power)| power).sum()
    }

    pub fn scale(&self) -> f64 {
        self.0.scale
    }

    pub fn dimension(&self) -> Dimension {
        self.0.dimension
    }

    pub fn to_si(&self, number: f64) -> f64 {
        number * self.0.scale + self.0.offset
    }

    pub fn number_of(&self, si: f64) -> f64 {
        if self.0.offset != 0.0 && same(si, self.0.offset) { 0.0 } else { (si - self.0.offset) / self.0.scale }
    }

    pub fn is_none(&self) -> bool {
        self.0.parts.is_empty()
    }

    pub fn is_angle(&self) -> bool {
        self.0.angle == 1 && self.0.dimension.is_none()
    }

    pub fn is_angular_speed(&self) -> bool {
        self.0.angle == 1 && self.0.dimension == Dimension::RATE
    }

    /// The power of angle in it: 1 for rpm, -1 for N·m/rad.
    pub fn angle(&self) -> i8 {
        self.0.angle
    }

    /// Whether it is a scale of temperature with a zero of its own.
    pub fn has_offset(&self) -> bool {
        self.0.offset != 0.0
    }

    pub fn belongs_to(&self, system: System) -> bool {
        let allowed = |native: System| native == system || (native, system) == (System::Si, System::Kgf);
        self.0.parts.iter().all(|(atom, _)| atom.system.is_none_or(allowed))
    }

    /// Whether a number means the same in both.
    pub fn matches(&self, other: &Self) -> bool {
        self.dimension() == other.dimension() && same(self.scale(), other.scale()) && self.0.offset == other.0.offset
    }

    /// The same degree, for a difference of temperature.
    pub fn as_difference(&self) -> Self {
        Self(Arc::new(Inner { offset: 0.0, ..(*self.0).clone() }))
    }

    /// This unit as it must be meant for a quantity measured in `expected`; None if it is of another kind.
    /// So Hz for a speed is a turn a second, and kg/cm² for a stress is kgf/cm².
    pub fn meant_as(&self, expected: &Self) -> Option<Self> {
        let has = |unit: &Self, name: &str| unit.names().any(|part| part == name);
        // A remote meaning counts only where the unit that it brings in is the one expected.
        let is_open = |(unit, claim): &(Self, Claim)| {
            *claim != Claim::Remote || unit.names().any(|name| !has(self, name) && has(expected, name))
        };
        let meanings = || self.meanings().filter(is_open).map(|(unit, _)| unit);
        let same_unit = meanings().find(|unit| unit.is_written_as(expected));
        same_unit.into_iter().chain(meanings()).find_map(|unit| unit.fitted_to(expected))
    }

    fn fitted_to(&self, expected: &Self) -> Option<Self> {
        if self.dimension() != expected.dimension() {
            let swaps = [("lbf", "lbm"), ("t", "tf"), ("kg", "kgf")];
            let allowed = if expected.dimension() == Dimension::STRESS { &swaps[..] } else { &swaps[..2] };
            return allowed
                .iter()
                .map(|(from, to)| self.swapped(from, to))
                .find(|u| u.dimension() == expected.dimension());
        }
        let turns = |factor: f64| Inner { scale: self.scale() * factor, angle: expected.angle(), ..(*self.0).clone() };
        match (self.angle(), expected.angle()) {
            _ if self.has_offset() && !expected.has_offset() => Some(self.as_difference()),
            (angle, wanted) if angle == wanted => Some(self.clone()),
            (0, 1) if self.dimension() == Dimension::RATE => Some(Self(Arc::new(turns(TAU)))),
            (1, 0) if self.dimension() == Dimension::RATE => Some(Self(Arc::new(turns(1.0 / TAU)))),
            _ => None,
        }
    }

    fn swapped(&self, from: &str, to: &str) -> Self {
        let swap = |atom: &'static Atom| Atom::exactly(to).filter(|_| atom.name == from).unwrap_or(atom);
        Self::from_parts(self.0.parts.iter().map(|(atom, power)| (swap(atom), *power)).collect())
    }

    /// The same unit, with the radian for any degree in it.
    pub fn in_radians(&self) -> Self {
        if self.angle() == 0 {
            self.clone()
        } else {
            ["°", "arcmin", "arcsec", "gon"].iter().fold(self.clone(), |unit, degree| unit.swapped(degree, "rad"))
        }
    }

    /// The same unit, with the revolution for any radian in it.
    pub fn in_turns(&self) -> Self {
        self.swapped("rad", "rev")
    }

    /// This unit, times the radian to a power.
    pub fn with_angle(&self, power: i8) -> Self {
        let radian = Atom::exactly("rad").filter(|_| power != 0).map(|atom| (atom, f64::from(power)));
        Self::from_parts(self.0.parts.iter().copied().chain(radian).collect())
    }

    /// In Unicode: `N/mm²`.
    pub fn plain(&self) -> &str {
        &self.0.plain
    }

    pub fn tokens(&self) -> Vec<UnitToken> {
        tokens(&self.0.parts, |atom| atom.name)
    }

    pub fn is_radians_per_second(&self) -> bool {
        let has = |name: &str, power: f64| self.0.parts.iter().any(|part| part.0.name == name && part.1 == power);
        self.0.parts.len() == 2 && has("rad", 1.0) && has("s", -1.0)
    }

    /// The name that it is printed with first: the `kN` of kN·m.
    pub fn leading_name(&self) -> Option<&'static str> {
        let parts = &self.0.parts;
        parts.iter().find(|(_, power)| *power > 0.0).or(parts.first()).map(|(atom, _)| atom.name)
    }

    /// `45°` and `3°/s` have no gap.
    pub fn touches_its_number(&self) -> bool {
        let mut above = self.0.parts.iter().filter(|(_, power)| *power > 0.0);
        matches!((above.next(), above.next()), (Some((Atom { name: "°", .. }, 1.0)), None))
    }

    /// `12.7 mm` and `45°`.
    pub fn after_plain(&self, number: &str) -> String {
        let gap = if self.is_none() || self.touches_its_number() { "" } else { " " };
        format!("{number}{gap}{}", self.plain())
    }
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.is_written_as(other) && self.matches(other)
    }
}
