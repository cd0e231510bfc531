//! A blank as an LMS can mark it: a plain number of at most four decimals, in a stated unit.

use solvebook_documents::bank::{Amount, Blank, Expected};
use solvebook_documents::prose::Prose;
use solvebook_engine::quantity::{System, Unit, everyday_units, superscript};

use crate::html::{Maths, Writer, escape};

/// Canvas keeps this many decimals of what a student types.
const DECIMALS: i32 = 4;
/// Below this, those decimals are too few to tell 1 %.
const SMALLEST: f64 = 0.01;
const FIGURES: i32 = 6;

pub struct Entry {
    /// The place of its part in the statement, from 1, or 0.
    pub part: usize,
    /// The same in every variant: `ii d`.
    pub key: String,
    /// `(ii)`, or empty.
    pub part_number: String,
    /// HTML: "Diameter of the wire, d".
    pub label: String,
    pub marks: f64,
    pub answer: Answer,
}

pub enum Answer {
    Number(Band),
    Verdict(bool),
    Name(String),
}

/// A value and a margin either side of it, counted in its last decimal so that the bounds are exactly symmetric.
pub struct Band {
    value: f64,
    margin: f64,
    decimals: i32,
    /// HTML: `mm`, `× 10⁻⁶`, or empty.
    pub unit: String,
    pub tolerance: Option<f64>,
}

pub const VERDICTS: [(&str, bool); 2] = [("Safe", true), ("Not safe", false)];

impl Entry {
    pub fn new(blank: &Blank, part: Option<(usize, &str)>) -> Self {
        let html = |prose: &Prose| {
            Writer { maths: Maths::Tex, width: 36.0, address_of: &mut |_| String::new() }.bare(prose.blocks())
        };
        let named = [html(&blank.name), html(&blank.symbol)].into_iter().filter(|words| !words.is_empty());
        let item = blank.item.map(|item| format!(" (value {item})")).unwrap_or_default();
        let (place, number) = part.unwrap_or_default();
        Self {
            part: place,
            key: format!("{} {}{item}", blank.part, blank.key).trim().to_owned(),
            part_number: escape(number),
            label: named.collect::<Vec<_>>().join(", ") + &item,
            marks: blank.marks,
            answer: match &blank.expected {
                Expected::Amount(amount) => Answer::Number(Band::new(amount)),
                Expected::Verdict(holds) => Answer::Verdict(*holds),
                Expected::Name(name) => Answer::Name(name.clone()),
            },
        }
    }

    /// For a question with one box, which stands below its statement.
    pub fn prompt(&self) -> String {
        let how = match &self.answer {
            Answer::Number(Band { unit, tolerance, .. }) => {
                let unit = match (unit.as_str(), unit.strip_prefix("× ")) {
                    ("", _) => String::new(),
                    ("°", _) => ", in degrees".to_owned(),
                    (_, Some(multiple)) => format!(", in units of {multiple}"),
                    _ => format!(", in {unit}"),
                };
                format!("Enter the number only{unit}{}.", how_near(*tolerance))
            }
            Answer::Verdict(_) => "Choose the outcome.".to_owned(),
            Answer::Name(_) => "Enter its designation only.".to_owned(),
        };
        let part = if self.part_number.is_empty() { String::new() } else { format!(" for part {}", self.part_number) };
        format!("<p><strong>Your answer{part}:</strong> {}. {how}</p>\n", self.label)
    }
}

/// `, to within 1 %`, or nothing.
pub fn how_near(tolerance: Option<f64>) -> String {
    tolerance.map(|fraction| format!(", to within {}\u{a0}%", (fraction * 1e6).round() / 1e4)).unwrap_or_default()
}

impl Band {
    fn new(amount: &Amount) -> Self {
        let (factor, unit) = legible(amount);
        let (value, margin) = (amount.value * factor, amount.margin * factor);
        let magnitude = if value == 0.0 { 0 } else { libm::log10(value.abs()).floor() as i32 };
        let decimals = if margin == 0.0 { DECIMALS } else { (FIGURES - 1 - magnitude).clamp(0, DECIMALS) };
        let scale = libm::pow(10.0, decimals.into());
        let rounded = (value * scale).round();
        // Rounding the value must not cost a student who is just within the tolerance.
        let lost = if margin == 0.0 { 0.0 } else { (value * scale - rounded).abs() };
        Self {
            value: rounded,
            margin: (margin * scale + lost - 1e-6).ceil().max(0.0),
            decimals,
            unit: escape(format!("{unit} {}", amount.reads.as_deref().unwrap_or_default()).trim()),
            tolerance: amount.tolerance,
        }
    }

    pub fn value(&self) -> String {
        self.written(self.value)
    }

    pub fn margin(&self) -> String {
        self.written(self.margin)
    }

    pub fn bounds(&self) -> [String; 2] {
        [self.value - self.margin, self.value + self.margin].map(|bound| self.written(bound))
    }

    fn written(&self, count: f64) -> String {
        // Adding zero takes the sign off a negative zero.
        (count / libm::pow(10.0, self.decimals.into()) + 0.0).to_string()
    }
}

/// What to multiply a value by, and the unit that it is then in: the nearest of its system that is small enough.
fn legible(Amount { value, unit, .. }: &Amount) -> (f64, String) {
    if *value == 0.0 || value.abs() >= SMALLEST {
        return (1.0, unit.plain().to_owned());
    }
    let system = [System::Si, System::Kgf].into_iter().find(|system| unit.belongs_to(*system)).unwrap_or(System::Us);
    let factor = |other: &Unit| unit.scale() / other.scale();
    let is_decimal = |other: &&Unit| {
        solvebook_engine::quantity::same(factor(other), libm::pow(10.0, libm::log10(factor(other)).round()))
    };
    let fits = |other: &&Unit| other.belongs_to(system) && (1.0..1e4).contains(&(value.abs() * factor(other)));
    let smaller =
        everyday_units(unit).iter().filter(fits).filter(is_decimal).min_by(|a, b| factor(a).total_cmp(&factor(b)));
    smaller.map_or_else(
        || {
            let power = (libm::log10(value.abs()) / 3.0).floor() as i32 * 3;
            (libm::pow(10.0, (-power).into()), unit.after_plain(&format!("× 10{}", superscript(power))))
        },
        |other| (factor(other), other.plain().to_owned()),
    )
}
