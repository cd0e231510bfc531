//! A quantity in two or three units at once: `22° 30′`, `5 ft 6 in`, `1 h 30 min`.

use super::numeral::{Numeral, TypedNumber, read_number};
use super::{Quantity, Unit};

/// One unit of a family.
struct Member {
    spellings: &'static [&'static str],
    /// As it is printed.
    name: &'static str,
    /// In the unit of its family.
    size: f64,
}

/// Lengths come first, since `5' 6"` is feet and inches.
const FAMILIES: [(&str, &[Member]); 3] = [
    (
        "in",
        &[
            Member { spellings: &["'", "ft", "foot", "feet"], name: "ft", size: 12.0 },
            Member { spellings: &["\"", "''", "in", "inch", "inches"], name: "in", size: 1.0 },
        ],
    ),
    (
        "°",
        &[
            Member { spellings: &["°", "deg", "degree", "degrees"], name: "°", size: 1.0 },
            Member { spellings: &["'", "min", "minutes"], name: "′", size: 1.0 / 60.0 },
            Member { spellings: &["\"", "''", "sec", "seconds"], name: "″", size: 1.0 / 3600.0 },
        ],
    ),
    (
        "min",
        &[
            Member { spellings: &["h", "hr", "hrs", "hour", "hours"], name: "h", size: 60.0 },
            Member { spellings: &["min", "mins", "minute", "minutes"], name: "min", size: 1.0 },
            Member { spellings: &["s", "sec", "secs", "second", "seconds"], name: "s", size: 1.0 / 60.0 },
        ],
    ),
];

pub fn read_compound(text: &str) -> Option<Quantity> {
    let text = text.trim();
    let (is_negative, mut rest) = text.strip_prefix('-').map_or((false, text), |rest| (true, rest.trim_start()));
    let mut pieces: Vec<(TypedNumber, String)> = Vec::new();
    while !rest.is_empty() && pieces.len() < 3 {
        let (number, after) = read_number(rest).filter(|(number, _)| number.sign.is_empty() && number.value >= 0.0)?;
        let (word, after) = after.split_at(after.find(|c: char| c.is_ascii_digit()).unwrap_or(after.len()));
        pieces.push((number, word.trim_matches([' ', '-', '.']).to_lowercase()));
        rest = after;
    }
    if pieces.len() < 2 || !rest.is_empty() {
        return None;
    }
    FAMILIES.iter().find_map(|(unit, members)| {
        let (mut members, mut larger) = (members.iter(), 1e60);
        let (mut value, mut read) = (0.0, Vec::new());
        for (number, word) in &pieces {
            let Member { name, size, .. } = members.find(|member| member.spellings.contains(&word.as_str()))?;
            let part = number.value * size;
            if part.is_nan() || part >= larger {
                return None;
            }
            value += part;
            larger = *size;
            read.push((number.clone(), *name));
        }
        let typed =
            TypedNumber { value: if is_negative { -value } else { value }, sign: "", numeral: Numeral::Compound(read) };
        Some(Quantity { items: vec![typed], unit: Unit::known(unit) })
    })
}
