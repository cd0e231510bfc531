//! Why a number cannot be read, or may have been misread.

use super::numeral::could_be_thousands;
use crate::diagnostic::Fault;

pub fn excerpt(text: &str) -> String {
    text.trim().chars().take(40).collect()
}

/// `12OO N` or `l5 mm`, as typed in haste or scanned from a book.
pub fn letter_for_digit(text: &str) -> Option<Fault> {
    let (word, unit) = text.split_once(' ').unwrap_or((text, ""));
    let letter = word.chars().find(|c| "OolI".contains(*c))?;
    let is_number = word.contains(char::is_numeric) && word.chars().all(|c| "0123456789.,+-OolI".contains(c));
    // `5l` is five litres, and `20o` is meant for degrees.
    let could_be_unit = word.find(letter) == Some(word.len() - 1)
        && "lo".contains(letter)
        && (!unit.starts_with(char::is_alphabetic) || unit.starts_with("per "));
    let digits = word.replace(['O', 'o'], "0").replace(['l', 'I'], "1");
    (is_number && !could_be_unit).then(|| {
        Fault::new(
            format!("`{}` has the letter `{letter}` in place of a digit.", excerpt(word)),
            format!("Did you mean `{}`?", excerpt(&format!("{digits} {unit}"))),
        )
    })
}

pub fn not_a_number(text: &str) -> Fault {
    let tight = text.replace(' ', "").to_lowercase().replace('*', "x");
    let has_digit_after = |mark: &str| {
        tight.match_indices(mark).any(|(at, _)| at > 0 && tight[at + mark.len()..].starts_with(char::is_numeric))
    };
    let hint = if text.contains(['$', '\\']) {
        "Write it as plain text, not in TeX: `8.4 x 10^4 N/mm^2`."
    } else if !text.contains(char::is_numeric) {
        "Write the number in figures: `1500 N`. A value that is to be worked out goes under `find`."
    } else if text.starts_with(|c: char| c.is_alphabetic() || "=≈~<>≤≥⌀".contains(c)) {
        "Start with the number itself. Words and signs that describe it go in the question."
    } else if has_digit_after("x10") {
        "If this is a power of ten, put `^` before the power: `8.4 x 10^4`."
    } else if has_digit_after("to") || has_digit_after("±") || has_digit_after("-") {
        "Give one value. Put its least and its greatest under symbols of their own, or a range for variants under `vary`."
    } else if ["x", "+", "^"].into_iter().any(has_digit_after) {
        "Give one number for each symbol. Arithmetic goes under `steps`."
    } else {
        "Write one number and then its unit: `1500 N`, `0.75 MPa`, `8.4e4 N/mm^2`. Items of a list take a comma and a space."
    };
    Fault::new(format!("`{}` cannot be read as a number with its unit.", excerpt(text)), hint)
}

/// The mark in the number that a text starts with, if it has just one, and whether it could group thousands.
fn lone_mark(text: &str) -> Option<(char, bool)> {
    let text = text.trim_start_matches(['+', '-', '−', '±', ' ']);
    let number = text.split(|c: char| !c.is_ascii_digit() && c != '.' && c != ',').next()?;
    let (whole, after) =
        number.split_once(['.', ',']).filter(|(_, after)| !after.is_empty() && !after.contains(['.', ',']))?;
    Some((number[whole.len()..].chars().next()?, could_be_thousands(whole, after)))
}

/// `0,75`
pub fn has_decimal_comma(text: &str) -> bool {
    lone_mark(text) == Some((',', false))
}

/// Whether an author who writes decimal commas would mean something else by it: `1,250` or `1.250`.
pub fn depends_on_decimal_mark(text: &str) -> bool {
    lone_mark(text).is_some_and(|(_, groups)| groups)
}
