//! What a symbol's name, or its entry under `names`, says of it. Only whole words count.

use super::super::user_units::stem;
use super::super::vocabulary;
use crate::library::Symbol;

/// `tempRise_2` has the words "temp" and "rise".
pub fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in text.chars() {
        if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    spaced
        .split(|letter: char| !letter.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

/// Whether one of these is a word of its name or of its entry under `names`.
pub fn is_called(symbol: &Symbol, wanted: &[&str]) -> bool {
    words(&symbol.name).iter().chain(&words(&symbol.words)).any(|word| wanted.contains(&word.as_str()))
}

/// The word that says what its entry under `names` is: "current" in "line current at full load".
pub fn head_word(symbol: &Symbol) -> Option<String> {
    let ends = |word: &String| {
        vocabulary::PREPOSITIONS.contains(&word.as_str()) || vocabulary::OTHER_PREPOSITIONS.contains(&word.as_str())
    };
    let is_participle =
        |word: &String| word.ends_with("ed") && !word.ends_with("eed") || word == "done" || word == "lost";
    words(&symbol.words).into_iter().take_while(|word| !ends(word)).filter(|word| !is_participle(word)).last()
}

pub fn has_stem(symbol: &Symbol, stems: &[&str]) -> bool {
    stems.contains(&stem(&symbol.name))
}

/// "rise in temperature" and "degree of superheat", but not "temperature of the drop".
pub fn is_described_as_difference(symbol: &Symbol) -> bool {
    let words = words(&symbol.words);
    let is_difference = |word: &String| vocabulary::DIFFERENCE_WORDS.contains(&word.as_str());
    match words.first().map(String::as_str) {
        Some("degree" | "degrees" | "amount") => true,
        _ => words.iter().take_while(|word| !vocabulary::PREPOSITIONS.contains(&word.as_str())).any(is_difference),
    }
}

/// `Delta_T`, `dT`, `T_rise` and `Trise`, but not `T_diffuser`.
pub fn is_named_as_difference(symbol: &Symbol) -> bool {
    let words = words(&symbol.name);
    let is_difference = |word: &str| {
        let temperatures = ["", "t", "temp", "theta"];
        temperatures
            .iter()
            .filter_map(|start| word.strip_prefix(start))
            .any(|rest| vocabulary::DIFFERENCE_WORDS.contains(&rest))
    };
    let has_delta = |word: &str| {
        let rests = ["delta", "del", "d"].into_iter().filter_map(|delta| word.strip_prefix(delta));
        ["delta", "del"].contains(&word)
            || rests
                .into_iter()
                .any(|rest| ["temp", "theta"].contains(&rest) || rest.starts_with('t') && rest.len() <= 3)
    };
    symbol.name.starts_with("dT")
        || words.first().is_some_and(|first| has_delta(first))
        || words.iter().any(|word| is_difference(word) || word == "delta")
}

/// `T_1`, `Ts` and `t`, which books keep for temperatures, where θ is as often a difference.
pub fn is_usual_for_temperature(symbol: &Symbol) -> bool {
    let is_lettered = symbol.name.starts_with(['T', 't'])
        && !["theta", "tau"].iter().any(|greek| symbol.name.to_lowercase().starts_with(greek));
    is_lettered || words(&symbol.words).iter().any(|word| word == "temperature")
}

/// A capital T, which books keep for the absolute temperature where they use both.
pub fn is_usual_for_absolute(symbol: &Symbol) -> bool {
    symbol.name.starts_with('T') && !symbol.name.starts_with("Theta")
}

/// The subscript of `P_kW`.
pub fn subscript(symbol: &Symbol) -> Option<&str> {
    symbol.name.rsplit_once('_').map(|(_, subscript)| subscript)
}
