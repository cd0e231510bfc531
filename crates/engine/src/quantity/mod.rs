//! Numbers with units: reading them as engineers type them, and printing them.

mod atoms;
mod characters;
mod compound;
mod dimension;
mod kinds;
mod meanings;
mod misprint;
mod number;
mod numeral;
#[cfg(test)]
mod printed;
mod read;
mod spelling;
mod system;
#[cfg(test)]
mod tests;
mod tokens;
mod unit;
mod words;

pub use characters::{plain_characters, plain_letter};
pub use dimension::Dimension;
pub use kinds::{Kind, all_kinds, everyday_units, kind_in_words, kind_named, kinds_in, usual_unit};
pub use meanings::Claim;
pub use misprint::{depends_on_decimal_mark, has_decimal_comma};
pub use number::{FIGURES, Number, superscript};
pub use numeral::{Numeral, Ratio, TypedNumber};
pub use read::{Quantity, Range};
pub use system::{Basis, System};
pub use tokens::{Power, UnitToken};
pub use unit::Unit;

/// Whether two values differ by no more than the noise of arithmetic.
pub fn same(a: f64, b: f64) -> bool {
    within(a, b, 1e-9)
}

pub fn within(a: f64, b: f64, fraction: f64) -> bool {
    a.is_finite() && b.is_finite() && (a - b).abs() <= fraction * a.abs().max(b.abs())
}

/// Each printed name that is usually read as another unit, and the unit that it is the name of.
pub fn shared_names() -> impl Iterator<Item = (&'static str, Unit)> {
    let shared = atoms::ATOMS.iter().filter(|atom| meanings::is_shared(atom.name));
    shared.map(|atom| (atom.name, Unit::from_parts(vec![(atom, 1.0)])))
}

/// Every spelling of every named unit.
pub fn unit_words() -> impl Iterator<Item = &'static str> {
    atoms::ATOMS.iter().flat_map(atoms::Atom::spellings)
}
