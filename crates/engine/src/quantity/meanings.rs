//! Spellings that stand for more than one unit: `T` is the tonne or the tesla.

/// What it takes for a meaning to displace the usual one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    /// The spelling has this meaning when nothing else is known.
    Usual,
    /// Both the equations and the symbol's name must call for it.
    Remote,
    /// Either the equations or the symbol's name may call for it.
    Rare,
    /// As `Rare`, and the author is asked if neither decides.
    Even,
}

/// A word, and what it may mean besides any unit that it names outright.
const MEANINGS: &[(&str, &str, Claim)] = &[
    ("T", "tesla", Claim::Even),
    ("T", "tf", Claim::Remote),
    ("mT", "millitesla", Claim::Even),
    ("Tm", "tesla m", Claim::Even),
    ("F", "farad", Claim::Even),
    ("Fm", "farad m", Claim::Even),
    ("C", "coulomb", Claim::Even),
    ("mC", "millicoulomb", Claim::Even),
    ("mC", "m degC", Claim::Even),
    ("Cm", "coulomb m", Claim::Rare),
    ("NC", "N coulomb", Claim::Even),
    ("S", "siemens", Claim::Even),
    ("mS", "millisiemens", Claim::Even),
    ("µS", "microsiemens", Claim::Even),
    ("uS", "microsiemens", Claim::Even),
    ("nS", "nanosiemens", Claim::Even),
    ("nS", "nanosecond", Claim::Even),
    ("MS", "megasiemens", Claim::Even),
    ("MS", "ms", Claim::Even),
    ("Sm", "siemens m", Claim::Even),
    ("M", "mol/L", Claim::Even),
    ("mM", "mmol/L", Claim::Even),
    ("µM", "umol/L", Claim::Even),
    ("uM", "umol/L", Claim::Even),
    ("Mm", "megametre", Claim::Even),
    ("ML", "megalitre", Claim::Even),
    ("G", "gauss", Claim::Even),
    ("ps", "picosecond", Claim::Even),
    ("pA", "picoampere", Claim::Even),
    ("turn", "", Claim::Even),
    ("turns", "", Claim::Even),
    ("lb", "lbm", Claim::Rare),
    ("lbs", "lbm", Claim::Rare),
    ("pound", "lbm", Claim::Rare),
    ("pounds", "lbm", Claim::Rare),
    ("kg", "kgf", Claim::Remote),
    ("Kg", "kgf", Claim::Remote),
    ("KG", "kgf", Claim::Remote),
    ("kgs", "kgf", Claim::Remote),
    ("t", "tf", Claim::Remote),
    ("tonne", "tf", Claim::Remote),
    ("tonnes", "tf", Claim::Remote),
    ("g", "gravity", Claim::Remote),
    ("A", "angstrom", Claim::Remote),
    ("H", "h", Claim::Remote),
];

/// Marks that have a second meaning only when they are the whole unit.
const MARKS: &[(&str, &str, Claim)] = &[
    ("'", "arcmin", Claim::Even),
    ("\"", "arcsec", Claim::Even),
    ("''", "arcsec", Claim::Even),
    ("K", "kohm", Claim::Remote),
    ("M", "Mohm", Claim::Remote),
    ("m", "mol/kg", Claim::Remote),
    ("N", "eq/L", Claim::Remote),
];

/// Letters that are units after a given's number, and symbols anywhere else: `2 R`.
const LETTERS: &[(&str, &str)] =
    &[("d", "day"), ("D", "dioptre"), ("P", "poise"), ("R", "degR"), ("u", "amu"), ("y", "year")];

pub fn meanings_of_word(word: &str) -> impl Iterator<Item = (&'static str, Claim)> {
    MEANINGS.iter().filter(move |(spelling, ..)| *spelling == word).map(|(_, meaning, claim)| (*meaning, *claim))
}

pub fn meaning_of_mark(text: &str) -> Option<(&'static str, Claim)> {
    MARKS.iter().find(|(mark, ..)| *mark == text).map(|(_, meaning, claim)| (*meaning, *claim))
}

pub fn unit_of_letter(word: &str) -> Option<&'static str> {
    LETTERS.iter().find(|(letter, _)| *letter == word).map(|(_, unit)| *unit)
}

/// Whether a word has more than one meaning.
pub fn is_shared(word: &str) -> bool {
    meanings_of_word(word).any(|(_, claim)| claim > Claim::Remote)
}
