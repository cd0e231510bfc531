//! Kinds of quantity: what each is called, and the units that it is usually given in.

use std::sync::LazyLock;

use super::{Dimension, System, Unit};
use crate::diagnostic::fold_name;

/// A line of `kinds.txt`, which says what its columns hold.
pub struct Kind {
    names: &'static str,
    words: &'static str,
    letters: &'static str,
    pub units: Vec<Unit>,
    pub ladders: Vec<Vec<Unit>>,
}

static ALL: LazyLock<Vec<Kind>> = LazyLock::new(|| {
    let units = |text: &str| text.split_whitespace().map(Unit::known).collect();
    let read = |line: &'static str| {
        let [names, words, letters, everyday, ladders] =
            Vec::from_iter(line.split('|').map(str::trim)).try_into().ok()?;
        Some(Kind { names, words, letters, units: units(everyday), ladders: ladders.split(';').map(units).collect() })
    };
    TABLE.lines().filter(|line| !line.starts_with('#')).filter_map(read).collect()
});

pub(super) const TABLE: &str = include_str!("kinds.txt");

impl Kind {
    pub fn name(&self) -> &'static str {
        self.names.split(',').next().unwrap_or_default()
    }

    /// Whether books use this letter for it.
    pub fn has_letter(&self, letter: &str) -> bool {
        self.letters.split(' ').any(|usual| usual == letter)
    }

    /// The length of the longest of its names and words that stands whole in `words`; 0 if none does.
    pub fn mention_in(&self, words: &str) -> usize {
        let words = format!(" {} ", words.to_lowercase().replace(|c: char| !c.is_alphabetic(), " "));
        let phrases = self.names.split(',').chain(self.words.split(',')).filter(|phrase| !phrase.is_empty());
        phrases
            .filter(|phrase| words.contains(&format!(" {} ", phrase.to_lowercase())))
            .map(str::len)
            .max()
            .unwrap_or(0)
    }

    pub fn lists(&self, unit: &Unit) -> bool {
        self.units.iter().any(|listed| listed.is_written_as(unit))
    }

    /// Whether a unit of its dimension may show it: a pressure in bar, but no work in kvar.
    pub fn admits(&self, unit: &Unit) -> bool {
        kind_of(unit).is_none_or(|other| other.names.split(',').any(|name| name == self.name()))
    }
}

pub fn all_kinds() -> impl Iterator<Item = &'static Kind> {
    ALL.iter()
}

/// The kinds that have this dimension.
pub fn kinds_in(dimension: Dimension) -> impl Iterator<Item = &'static Kind> {
    ALL.iter().filter(move |kind| kind.units[0].dimension() == dimension)
}

fn kind_of(unit: &Unit) -> Option<&'static Kind> {
    let fitting = || kinds_in(unit.dimension());
    fitting().find(|kind| kind.lists(unit)).or_else(|| fitting().find(|kind| kind.units[0].angle() == unit.angle()))
}

/// The everyday units of the same kind as this one.
pub fn everyday_units(unit: &Unit) -> &'static [Unit] {
    kind_of(unit).map_or(&[], |kind| &kind.units)
}

/// The units of the kind with this name, as in `units: {stress: kpsi}`.
pub fn kind_named(name: &str) -> Option<&'static [Unit]> {
    let name = fold_name(name);
    ALL.iter().find(|kind| kind.names.split(',').any(|phrase| fold_name(phrase) == name)).map(|kind| &kind.units[..])
}

/// "a stress or pressure", for messages.
pub fn kind_in_words(unit: &Unit) -> String {
    match kind_of(unit) {
        _ if unit.dimension().is_none() && unit.angle() == 0 => "a pure number".into(),
        None => format!("a quantity in {}", unit.plain()),
        Some(kind) => {
            let name = match kind.name() {
                "stress" => "stress or pressure",
                name => name,
            };
            format!("{} {name}", if name.starts_with(['a', 'e', 'i']) || name.starts_with("unb") { "an" } else { "a" })
        }
    }
}

/// The unit in which a system usually shows this dimension.
pub fn usual_unit(dimension: Dimension, angle: i8, system: System) -> Unit {
    let fits = |kind: &&Kind| kind.units[0].dimension() == dimension && kind.units[0].angle() == angle;
    match ALL.iter().find(fits) {
        Some(kind) => system.counterpart(&kind.units[0]),
        None if dimension.is_mechanical() => system.fallback().unit_for(dimension),
        None => plainest_unit(dimension),
    }
}

/// For a dimension that is of no known kind: V/K, and not N·m/(s·K·A).
fn plainest_unit(dimension: Dimension) -> Unit {
    let basis = System::Si.fallback();
    let led_by = |name: &str| {
        let lead = Unit::known(name);
        let rest = basis.unit_for(dimension / lead.dimension());
        Unit::from_parts([&lead.parts()[..], rest.parts()].concat())
    };
    let led = ["W", "J", "V", "ohm", "coulomb", "farad", "H", "tesla", "Wb", "Pa"].into_iter().map(led_by);
    let plain = basis.unit_for(dimension);
    std::iter::once(plain.clone()).chain(led).min_by_key(|unit| unit.parts().len()).unwrap_or(plain)
}
