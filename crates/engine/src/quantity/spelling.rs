//! Reads a unit however a book or a lecturer spells it.

use super::atoms::Atom;
use super::meanings::{Claim, meaning_of_mark, meanings_of_word, unit_of_letter};
use super::words::{replace_phrases, resolve};
use super::{Dimension, plain_characters};
use crate::diagnostic::Fault;

pub type Parts = Vec<(&'static Atom, f64)>;

const MOST_PARTS: usize = 12;
/// What is counted, which is no unit: `6 bolts`, `30 strokes per minute`.
const COUNTED: &str = "cycle stroke hole operation tooth teeth coil leaf leaves bolt rivet plate pair spring arm \
                       ball roller cylinder time nos reversal blow line atom molecule particle electron ion photon \
                       nuclei decay disintegration count vibration oscillation beat conductor pole slot division";

const MOST_MEANINGS: usize = 16;

/// One way to read a unit.
#[derive(Clone)]
pub struct Reading {
    pub parts: Parts,
    pub claim: Claim,
    /// Whether it holds a letter that is more often a symbol, such as `R` or `d`.
    pub has_letter: bool,
}

/// Every way to read it, the usual one first.
pub fn read_unit(typed: &str) -> Result<Vec<Reading>, Fault> {
    let mut counts = Vec::new();
    let mut readings = vec![read_as(typed, &[], &mut counts)?];
    let mut choices = vec![Vec::new()];
    for count in counts {
        let longer = choices.iter().flat_map(|before| (0..count).map(move |choice| [&before[..], &[choice]].concat()));
        choices = longer.take(MOST_MEANINGS).collect();
    }
    readings.extend(choices[1..].iter().filter_map(|choices| read_as(typed, choices, &mut Vec::new()).ok()));
    if let Some((meaning, claim)) = meaning_of_mark(plain_characters(typed).trim()) {
        readings.push(Reading { claim, ..read_as(meaning, &[], &mut Vec::new())? });
    }
    for reading in readings.iter_mut().skip(1) {
        reading.claim = claim_in_compound(reading);
    }
    Ok(readings)
}

/// Books often write kg for kgf in a pressure, and lb for either pound in a density.
fn claim_in_compound(reading: &Reading) -> Claim {
    let dimension = reading.parts.iter().fold(Dimension::NONE, |all, (atom, power)| all * atom.dimension.pow(*power));
    match reading.parts.first().map(|(atom, _)| atom.name) {
        Some("kgf" | "tf") if dimension == Dimension::STRESS => reading.claim.max(Claim::Rare),
        Some("lbm") if dimension == Dimension::of(-3, 1, 0) => Claim::Even,
        _ => reading.claim,
    }
}

/// What a word may mean in its place, the usual meaning first.
fn word_meanings(word: &str, power: f64, side: f64, before: Option<&Atom>) -> Result<Vec<(Parts, Claim)>, Fault> {
    let usual = resolve(word, power, side, before);
    let follows_degree = before.is_some_and(|atom| atom.name == "°");
    let spelt = |text: &str| -> Parts {
        let (above, below) = text.split_once('/').unwrap_or((text, ""));
        let words = above.split(' ').map(|word| (word, 1.0)).chain([(below, -1.0)]);
        words.filter_map(|(word, power)| Some((Atom::exactly(word)?, power))).collect()
    };
    let others = meanings_of_word(word).filter(|_| !follows_degree).map(|(text, claim)| (spelt(text), claim));
    let mut meanings: Vec<_> = usual.iter().map(|parts| (parts.clone(), Claim::Usual)).chain(others).collect();
    match meanings.first_mut() {
        Some((_, claim)) => *claim = Claim::Usual,
        None => drop(usual?),
    }
    Ok(meanings)
}

/// Everything after a stroke is under it, as far as the end of its brackets, so `W/m^2 K` is W/(m² K).
/// `choices` picks a meaning for each word in turn, and `counts` is told how many each has.
fn read_as(typed: &str, choices: &[usize], counts: &mut Vec<usize>) -> Result<Reading, Fault> {
    let (mut claim, mut has_letter) = (None, false);
    let text = replace_phrases(&plain_characters(typed))?;
    let unreadable = || Fault::new(format!("`{}` is not a unit.", typed.trim()), "Write it like `N/mm^2` or `kg*m^2`.");
    let mut parts = Parts::new();
    let (mut sign, mut prefixed) = (1.0, 1.0);
    // The sign at each open bracket.
    let mut outer: Vec<f64> = Vec::new();
    let mut rest = text.trim();
    if let Some(after) = rest.strip_prefix('1').filter(|after| after.trim_start().starts_with('/')) {
        rest = after;
    }
    while let Some(c) = rest.chars().next() {
        let is_letter = |c: char| c.is_alphabetic() || "°%₂₀℧".contains(c);
        if !is_letter(c) {
            match c {
                '/' => sign = -outer.last().unwrap_or(&1.0),
                '(' | '[' => outer.push(sign),
                ')' | ']' => sign = outer.pop().ok_or_else(unreadable)?,
                '√' => prefixed = 0.5,
                ' ' | '*' | '.' | '-' => {}
                _ => return Err(unreadable()),
            }
            rest = &rest[c.len_utf8()..];
            continue;
        }
        let (word, after) = rest.split_at(rest.find(|c| !is_letter(c)).unwrap_or(rest.len()));
        let (power, after) = read_power(after).ok_or_else(unreadable)?;
        rest = after;
        let is_last = !after.contains(is_letter);
        let lower = word.to_lowercase();
        match lower.as_str() {
            "sq" | "square" if !is_last => prefixed = 2.0,
            "cu" | "cubic" => prefixed = 3.0,
            "sqrt" => prefixed = 0.5,
            "sq" | "square" | "squared" => parts.last_mut().ok_or_else(unreadable)?.1 *= 2.0,
            "cube" | "cubed" => parts.last_mut().ok_or_else(unreadable)?.1 *= 3.0,
            // A load per metre run.
            "run" | "length" if sign < 0.0 => {}
            _ if COUNTED.split(' ').any(|noun| lower == noun || lower.strip_suffix('s') == Some(noun)) => {}
            _ => {
                let meanings = word_meanings(word, power, sign, parts.last().map(|(atom, _)| *atom))?;
                let choice = choices.get(counts.len()).copied().unwrap_or(0);
                counts.push(meanings.len());
                let (mut atoms, word_claim) = meanings.into_iter().nth(choice).ok_or_else(unreadable)?;
                // A reading is as far-fetched as its most far-fetched word.
                claim = claim.into_iter().chain((choice > 0).then_some(word_claim)).min();
                has_letter |= unit_of_letter(word).is_some();
                // In `Nm²` the power is the metre's, and in `M⁻¹` it is that of the whole mol/L.
                let power = power * std::mem::replace(&mut prefixed, 1.0);
                let is_ratio = atoms.iter().any(|(_, exponent)| *exponent < 0.0);
                atoms.iter_mut().rev().take(if is_ratio { 2 } else { 1 }).for_each(|(_, exponent)| *exponent *= power);
                for (atom, power) in atoms {
                    push(&mut parts, atom, power * sign);
                }
            }
        }
    }
    let is_unfinished = prefixed != 1.0 || !outer.is_empty() || text.trim_end().ends_with(['/', '*', '-']);
    if is_unfinished || parts.len() > MOST_PARTS || parts.iter().any(|(_, power)| power.abs() > 8.0) {
        return Err(unreadable());
    }
    let is_per_length = matches!(parts[..], [(atom, -1.0)] if atom.dimension == Dimension::LENGTH);
    if !is_per_length
        && text.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| matches!(word, "line" | "lines"))
    {
        return Err(Fault::new(
            "`lines` may be counted, or be lines of magnetic flux.",
            "For a flux, write `maxwell`. For a count, write the number alone.",
        ));
    }
    Ok(Reading { parts, claim: claim.unwrap_or(Claim::Usual), has_letter })
}

/// The word "degrees" before a scale of temperature is no angle, and the "kg" of "kg mol" is no mass.
fn push(parts: &mut Parts, atom: &'static Atom, power: f64) {
    let mole = match parts
        .last()
        .filter(|(_, exponent)| atom.name == "mol" && *exponent == power)
        .map(|(last, _)| last.name)
    {
        Some("kg" | "kgf") => Atom::exactly("kmol"),
        Some("g" | "g₀") => Some(atom),
        Some("lbf" | "lbm") => Atom::exactly("lbmol"),
        _ => None,
    };
    parts.pop_if(|_| mole.is_some());
    let atom = mole.unwrap_or(atom);
    let is_scale = atom.name == "K" || atom.name.starts_with('°') && atom.angle == 0;
    parts.pop_if(|(last, exponent)| is_scale && last.name == "°" && exponent.abs() == 1.0 && *exponent * power > 0.0);
    parts.push((atom, power));
}

/// `^2`, `^-1`, `^(0.5)`, `^(1/3)`, `**2`, or digits straight after the name: `mm2`, `s-1`.
fn read_power<'t>(text: &'t str) -> Option<(f64, &'t str)> {
    let marked = text.trim_start().strip_prefix('^').or_else(|| text.strip_prefix("**"));
    let body = marked.map_or(text, |after| after.trim_start().trim_start_matches(['(', '{']));
    let is_bracketed = marked.is_some_and(|after| after.trim_start().starts_with(['(', '{']));
    let closed = |after: &'t str| after.strip_prefix([')', '}']).filter(|_| is_bracketed).unwrap_or(after);
    let unsigned = body.strip_prefix('-').unwrap_or(body);
    let mut length = unsigned.find(|c: char| !c.is_ascii_digit()).unwrap_or(unsigned.len());
    if length == 0 {
        return marked.is_none().then_some((1.0, text));
    }
    if let Some(after) = unsigned.strip_prefix("1/2").filter(|_| marked.is_some()) {
        return Some((if body.starts_with('-') { -0.5 } else { 0.5 }, closed(after)));
    }
    if let Some((over, after)) = unsigned.split_once("/3").filter(|(over, _)| is_bracketed && over.len() == 1) {
        let power = over.parse::<f64>().ok().filter(|over| *over > 0.0)? / 3.0;
        return Some((if body.starts_with('-') { -power } else { power }, closed(after)));
    }
    if marked.is_some() && unsigned[length..].starts_with(".5") {
        length += 2;
    }
    let (power, after) = body.split_at(length + body.len() - unsigned.len());
    let power: f64 = power.parse().ok().filter(|power: &f64| (0.5..=8.0).contains(&power.abs()))?;
    Some((power, closed(after)))
}
