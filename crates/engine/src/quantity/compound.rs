//! A quantity in two or three units at once: `22° 30′`, `5 ft 6 in`, `1 h 30 min`.

use super::numeral::{Form, TypedNumber, read_number};
use super::{Quantity, Unit};

/// One unit of a family.
struct Member {
    spellings: &'static [&'static str],
    plain: &'static str,
    tex: &'static str,
    /// In the unit of its family.
    size: f64,
}

/// Lengths come first, since `5' 6"` is feet and inches.
const FAMILIES: [(&str, &[Member]); 3] = [
    (
        "in",
        &[
            Member { spellings: &["'", "ft", "foot", "feet"], plain: " ft", tex: "\\ \\text{ft}", size: 12.0 },
            Member { spellings: &["\"", "''", "in", "inch", "inches"], plain: " in", tex: "\\ \\text{in}", size: 1.0 },
        ],
    ),
    (
        "°",
        &[
            Member { spellings: &["°", "deg", "degree", "degrees"], plain: "°", tex: "^\\circ", size: 1.0 },
            Member { spellings: &["'", "min", "minutes"], plain: "′", tex: "'", size: 1.0 / 60.0 },
            Member { spellings: &["\"", "''", "sec", "seconds"], plain: "″", tex: "''", size: 1.0 / 3600.0 },
        ],
    ),
    (
        "min",
        &[
            Member { spellings: &["h", "hr", "hrs", "hour", "hours"], plain: " h", tex: "\\ \\text{h}", size: 60.0 },
            Member {
                spellings: &["min", "mins", "minute", "minutes"],
                plain: " min",
                tex: "\\ \\text{min}",
                size: 1.0,
            },
            Member {
                spellings: &["s", "sec", "secs", "second", "seconds"],
                plain: " s",
                tex: "\\ \\text{s}",
                size: 1.0 / 60.0,
            },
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
        let (mut value, mut plain, mut tex) = (0.0, Vec::new(), Vec::new());
        for (number, word) in &pieces {
            let Member { plain: as_text, tex: as_tex, size, .. } =
                members.find(|member| member.spellings.contains(&word.as_str()))?;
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
        Some(Quantity { items: vec![TypedNumber { value: factor * value, sign: "", form }], unit: Unit::known(unit) })
    })
}
