//! Reads `84 kN/mm^2`, `1,500 N`, `±1 %` and `+160, -172 mm^2`.

use super::Unit;
use super::compound::read_compound;
use super::misprint::{excerpt, letter_for_digit, not_a_number};
use super::numeral::{Numeral, TypedNumber, plain_numbers, read_number};
use crate::diagnostic::Fault;

const LONGEST: usize = 20_000;
const MOST_ITEMS: usize = 1000;

#[derive(Clone, Debug)]
pub struct Quantity {
    pub items: Vec<TypedNumber>,
    pub unit: Unit,
}

impl Quantity {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        Self::read(text, false)
    }

    /// Where a list is expected, `12,18,36` is three numbers.
    pub fn parse_list(text: &str) -> Result<Self, Fault> {
        Self::read(text, true)
    }

    fn read(typed: &str, list_expected: bool) -> Result<Self, Fault> {
        if typed.len() > LONGEST {
            return Err(Fault::new("This value is too long.", format!("A list may have {MOST_ITEMS} items.")));
        }
        let text = plain_numbers(typed);
        if let Some(compound) = read_compound(&text) {
            return Ok(compound);
        }
        let bare_commas = list_expected && !text.contains(';') && !text.contains(", ");
        let mut read: Vec<(TypedNumber, Unit)> = Vec::new();
        for piece in split_items(text.trim().trim_end_matches([',', ';']), bare_commas) {
            read.push(read_item(piece.trim())?);
        }
        let unit = read.last().map_or_else(Unit::none, |(_, unit)| unit.clone());
        if read.iter().any(|(_, other)| !other.is_none() && !other.matches(&unit)) {
            return Err(Fault::new(
                "The items of a list share one unit.",
                "Write it once, at the end: `12, 18, 36 N/mm`.",
            ));
        }
        let fits = |value: f64| value == 0.0 || (1e-60..1e60).contains(&value.abs());
        if read.len() > MOST_ITEMS {
            return Err(Fault::new(format!("A list may have {MOST_ITEMS} items."), "Split the problem into parts."));
        }
        if !read.iter().all(|(number, _)| fits(number.value)) {
            return Err(Fault::new(
                format!("`{}` is out of range.", excerpt(typed)),
                "Check its power of ten, and that it does not divide by zero.",
            ));
        }
        Ok(Self { items: read.into_iter().map(|(number, _)| number).collect(), unit })
    }

    /// The quantity that `text` starts with, if its unit is the next word, and its length in bytes.
    pub fn leading(text: &str) -> Option<(Self, usize)> {
        // The star of `N*m` joins two units, and that of `**5 N**` closes emphasis.
        let is_end = |(at, c): &(usize, char)| match c {
            '*' => !text[at + 1..].starts_with(char::is_alphabetic),
            _ => c.is_whitespace() || ";:)?!$".contains(*c),
        };
        let ends = text.char_indices().take(48).filter(is_end);
        let ends: Vec<usize> = ends.map(|(at, _)| at).chain((text.len() < 48).then_some(text.len())).take(4).collect();
        ends.into_iter().find_map(|end| {
            let piece = text[..end].trim_end_matches(['.', ',']);
            let quantity = Self::parse(piece).ok().filter(|quantity| quantity.items.len() == 1)?;
            (!quantity.unit.is_none() && !quantity.unit.could_be_symbol()).then_some((quantity, piece.len()))
        })
    }

    pub fn si(&self) -> Vec<f64> {
        self.items.iter().map(|item| self.unit.to_si(item.value)).collect()
    }

    /// As typed, in Unicode: `8.4 × 10⁴ N/mm²`.
    pub fn plain(&self) -> String {
        if let [only @ TypedNumber { numeral: Numeral::Compound(_), .. }] = &self.items[..] {
            return only.plain();
        }
        self.unit.after_plain(&self.items.iter().map(TypedNumber::plain).collect::<Vec<_>>().join(", "))
    }

    /// The arc of its last part, in degrees, if it is typed as `22° 30′` or `22° 30′ 15″`.
    pub fn least_arc(&self) -> Option<f64> {
        let [TypedNumber { numeral: Numeral::Compound(members), .. }] = &self.items[..] else { return None };
        self.unit.is_angle().then(|| if matches!(members[..], [.., (_, "″")]) { 1.0 / 3600.0 } else { 1.0 / 60.0 })
    }

    /// Whether its value needs spelling out, as that of `±1 %` or `4/3` does.
    pub fn is_indirect(&self) -> bool {
        self.items.iter().any(|item| item.sign == "±" || !matches!(item.numeral, Numeral::Decimal(_)))
    }
}

fn read_item(text: &str) -> Result<(TypedNumber, Unit), Fault> {
    if let Some(fault) = letter_for_digit(text) {
        return Err(fault);
    }
    let (number, rest) = read_number(text).ok_or_else(|| not_a_number(text))?;
    let unit = rest.trim();
    let is_more_number =
        unit.trim_start_matches(['x', 'X', '*', '-', '+', '±', '^', '(', ' ']).starts_with(char::is_numeric)
            && !unit.trim_start_matches(['(', ' ']).starts_with("1/");
    if rest.starts_with([',', '.']) && rest.len() > 1
        || is_more_number
        || unit.contains(['$', '\\'])
        || unit.starts_with("to ")
    {
        return Err(not_a_number(text));
    }
    Ok((number, Unit::parse(unit)?))
}

fn split_items(text: &str, bare_commas: bool) -> Vec<&str> {
    let separates = |at: usize, c: char| {
        c == ';' || c == ',' && (bare_commas || !text[at + 1..].starts_with(|next: char| next.is_ascii_digit()))
    };
    let mut start = 0;
    let cuts = text.char_indices().filter(|(at, c)| separates(*at, *c)).map(|(at, _)| at).chain([text.len()]);
    cuts.map(|cut| &text[std::mem::replace(&mut start, cut + 1)..cut]).collect()
}

/// `60 to 90 GPa`, in SI.
#[derive(Clone, Debug)]
pub struct Range {
    pub least: f64,
    pub greatest: f64,
    /// As typed, in Unicode.
    pub text: String,
}

impl Range {
    pub fn parse(text: &str, expected: &Unit) -> Result<Self, Fault> {
        let fault = || Fault::new(format!("`{text}` is not a range of this symbol."), "Write it like `60 to 90 GPa`.");
        let (low, high) = text.split_once(" to ").ok_or_else(fault)?;
        let (low, high) = (Quantity::parse(low)?, Quantity::parse(high)?);
        let si = |end: &Quantity| {
            let unit = if end.unit.is_none() { &high.unit } else { &end.unit };
            Some(unit.meant_as(expected)?.to_si(end.items.first()?.value))
        };
        let (least, greatest) = si(&low).zip(si(&high)).filter(|(low, high)| low <= high).ok_or_else(fault)?;
        Ok(Self { least, greatest, text: format!("{} to {}", low.plain(), high.plain()) })
    }

    pub fn holds(&self, si: f64) -> bool {
        let slack = 1e-9 * si.abs();
        (self.least - slack..=self.greatest + slack).contains(&si)
    }
}
