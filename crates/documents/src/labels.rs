//! Units, outcomes and levels, which colleagues spell differently and mean alike.

use solvebook_engine::course::roman;
use solvebook_engine::diagnostic::fold_name;

const LEVELS: [&str; 6] = ["remember", "understand", "appl", "analy", "evaluat", "creat"];
const ORDINALS: [&str; 10] =
    ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth", "Tenth"];

/// 4 for `4`, `IV`, `Unit 4` and `Module-IV`.
pub fn number_in(text: &str) -> Option<usize> {
    let last = text.trim().rsplit([' ', '-', '_', '–']).next()?.to_lowercase();
    last.trim_start_matches(char::is_alphabetic).parse().ok().or_else(|| (1..40).find(|number| roman(*number) == last))
}

pub fn same_unit(a: &str, b: &str) -> bool {
    number_in(a).zip(number_in(b)).map_or_else(|| fold_name(a) == fold_name(b), |(a, b)| a == b)
}

/// `L3` for `3`, `K3`, `BL-3` and `Applying`.
pub fn level(typed: &str) -> String {
    let folded = fold_name(typed);
    let by_word = LEVELS.iter().position(|stem| folded.starts_with(stem)).map(|index| index + 1);
    let by_letter = ["r", "u", "a"].iter().position(|letter| *letter == folded).map(|index| index + 1);
    let number = by_word.or(by_letter).or_else(|| folded.trim_start_matches(char::is_alphabetic).parse().ok());
    number.map_or_else(|| typed.trim().to_owned(), |number| format!("L{number}"))
}

/// `CO4` for `4`, `co 4` and `CO-4`.
pub fn outcome(typed: &str) -> String {
    fold_name(typed)
        .trim_start_matches("co")
        .parse()
        .map_or_else(|_| typed.trim().to_owned(), |number: usize| format!("CO{number}"))
}

/// `Fifth Semester` for `V` or `5`.
pub fn semester(typed: &str) -> String {
    let ordinal = number_in(typed).and_then(|number| ORDINALS.get(number.checked_sub(1)?));
    match ordinal {
        Some(ordinal) => format!("{ordinal} Semester"),
        None if fold_name(typed).contains("sem") => typed.to_owned(),
        None => format!("{typed} Semester"),
    }
}

/// a, b, … z, aa, ab, from 0.
pub fn letter(index: usize) -> String {
    let last = char::from(b'a' + (index % 26) as u8);
    if index < 26 { last.to_string() } else { format!("{}{last}", letter(index / 26 - 1)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_agree() {
        assert!(["IV", "Unit 4", "module-iv", "U4", "04"].iter().all(|typed| same_unit(typed, "4")));
        assert!(!same_unit("Springs", "Gears") && !same_unit("14", "4"));
        assert_eq!(["3", "K3", "BL-3", "Applying", "A"].map(level), ["L3"; 5]);
        assert_eq!(["4", "co 4", "CO-4"].map(outcome), ["CO4"; 3]);
        assert_eq!(["V", "5", "Fifth"].map(semester), ["Fifth Semester"; 3]);
        assert_eq!([0, 25, 26].map(letter), ["a", "z", "aa"]);
    }
}
