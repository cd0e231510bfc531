//! A quantity in two or three units at once: `22° 30′`, `5 ft 6 in`, `1 h 30 min`.

use super::numeral::{Form, Typed, read_number};
use super::{Quantity, Unit};

/// A unit's spellings, how it is printed as text and in TeX, and its size in the unit of its family.
type Member = (&'static [&'static str], &'static str, &'static str, f64);

/// Lengths come first, since `5' 6"` is feet and inches.
const FAMILIES: [(&str, &[Member]); 3] = [
    (
        "in",
        &[
            (&["'", "ft", "foot", "feet"], " ft", "\\ \\text{ft}", 12.0),
            (&["\"", "''", "in", "inch", "inches"], " in", "\\ \\text{in}", 1.0),
        ],
    ),
    (
        "°",
        &[
            (&["°", "deg", "degree", "degrees"], "°", "^\\circ", 1.0),
            (&["'", "min", "minutes"], "′", "'", 1.0 / 60.0),
            (&["\"", "''", "sec", "seconds"], "″", "''", 1.0 / 3600.0),
        ],
    ),
    (
        "min",
        &[
            (&["h", "hr", "hrs", "hour", "hours"], " h", "\\ \\text{h}", 60.0),
            (&["min", "mins", "minute", "minutes"], " min", "\\ \\text{min}", 1.0),
            (&["s", "sec", "secs", "second", "seconds"], " s", "\\ \\text{s}", 1.0 / 60.0),
        ],
    ),
];

pub fn read_compound(text: &str) -> Option<Quantity> {
    let text = text.trim();
    let (is_negative, mut rest) = text.strip_prefix('-').map_or((false, text), |rest| (true, rest.trim_start()));
    let mut pieces: Vec<(Typed, String)> = Vec::new();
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
        let (mut value, mut plain, mut tex) = (0.0, Vec::new(), Vec::new());
        for (number, word) in &pieces {
            let (_, as_text, as_tex, size) = members.find(|(spellings, ..)| spellings.contains(&word.as_str()))?;
            let part = number.value * size;
            if part.is_nan() || part >= larger {
                return None;
            }
            value += part;
            larger = *size;
            plain.push(number.plain() + as_text);
            tex.push(format!("{{{}}}{as_tex}", number.tex()));
        }
        let (factor, minus, tex_minus) = if is_negative { (-1.0, "−", "-") } else { (1.0, "", "") };
        let form =
            Form::Compound { plain: minus.to_owned() + &plain.join(" "), tex: tex_minus.to_owned() + &tex.join("\\ ") };
        Some(Quantity { items: vec![Typed { value: factor * value, sign: "", form }], unit: Unit::known(unit) })
    })
}
