//! The letters of `\mathbb`, `\mathcal` and `\mathfrak`. MathML Core has no such fonts, only their characters.

use solvebook_documents::prose::math::Font;

/// `None` for any other font.
pub fn letter_in(font: Font, letter: char) -> Option<char> {
    // Each alphabet's capital A, and the letters that Unicode had placed elsewhere before it.
    let (start, earlier) = match font {
        Font::Script | Font::BoldScript => (0x1d49c, "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"),
        Font::Fraktur | Font::BoldFraktur => (0x1d504, "CℭHℌIℑRℜZℨ"),
        Font::DoubleStruck | Font::DoubleStruckItalic => (0x1d538, "CℂHℍNℕPℙQℚRℝZℤ"),
        _ => return None,
    };
    let index = ('A'..='Z').chain('a'..='z').position(|each| each == letter)?;
    earlier.split_once(letter).map_or(char::from_u32(start + index as u32), |(_, after)| after.chars().next())
}
