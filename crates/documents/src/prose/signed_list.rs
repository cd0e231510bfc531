//! Lists whose dashes may be minus signs: `- 40 MPa ⏎ - 25 MPa`.

use solvebook_engine::quantity::Unit;

use super::lines::is_linking_word;
use super::{Block, plain};

/// What a line that announces a list of these speaks of is never negative.
const UNSIGNED: &str = "size sizes diameter diameters length lengths width widths thickness thicknesses radii module \
    modules pitch pitches mass masses weight weights area areas speed speeds rating ratings grades standard preferred \
    available years marks";
/// These may follow an amount without making it the size of a thing, as `bolts` does in `10 mm bolts`.
const SENSES: &str = "tensile compressive tension compression clockwise anticlockwise hogging sagging upwards \
    downwards gauge along about";

/// `lead` is the line above the list.
pub fn is_in_doubt(lead: &str, items: &[Vec<Block>]) -> bool {
    let is_unsigned = lead.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| is_among(UNSIGNED, word));
    !is_unsigned && items.iter().all(|item| item.first().is_some_and(|first| is_amount(&plain::block(first))))
}

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

fn is_amount(text: &str) -> bool {
    let line = text.lines().next().unwrap_or_default().trim();
    let rest = line.trim_start_matches(|c: char| c.is_ascii_digit() || ".,/".contains(c));
    let has_number = line[..line.len() - rest.len()].contains(|c: char| c.is_ascii_digit());
    let is_unit = |word: &&str| Unit::parse(word).is_ok();
    let mut words = rest.split_whitespace().map(|word| word.trim_end_matches([',', '.', ';'])).peekable();
    let has_unit = words.peek().is_some_and(is_unit);
    let ends_amount = |word: &str| {
        word.starts_with(['(', '×', '+', '±'])
            || word.starts_with(|c: char| c.is_ascii_digit())
            || has_unit && (is_linking_word(word) || is_among(SENSES, word))
    };
    has_number && words.find(|word| !is_unit(word)).is_none_or(ends_amount)
}
