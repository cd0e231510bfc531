//! Raised, lowered and Symbol-font letters. Read as plain text, 10⁵ would be 105, and τ would be t.

use solvebook_documents::prose::symbol_font;

const PLAIN: &str = "0123456789+-−–()";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₍₎";
const WINGDINGS: [(u8, char); 22] = [
    (0x20, ' '),
    (0x6c, '•'),
    (0x6e, '▪'),
    (0x6f, '□'),
    (0x71, '□'),
    (0x75, '•'),
    (0x76, '•'),
    (0x9f, '•'),
    (0xa7, '▪'),
    (0xa8, '□'),
    (0xd8, '•'),
    (0xdf, '←'),
    (0xe0, '→'),
    (0xe1, '↑'),
    (0xe2, '↓'),
    (0xe7, '←'),
    (0xe8, '→'),
    (0xf0, '⇒'),
    (0xf3, '⇔'),
    (0xfb, '×'),
    (0xfc, '✓'),
    (0xfe, '✓'),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Level {
    #[default]
    Line,
    Raised,
    Lowered,
}

impl Level {
    /// As Word and Excel call it.
    pub fn named(name: &str) -> Self {
        match name {
            "superscript" => Self::Raised,
            "subscript" => Self::Lowered,
            _ => Self::Line,
        }
    }
}

/// What a character shows in a font. `None` if that is not known.
pub fn in_font(sign: char, font: &str) -> Option<char> {
    // Word keeps the letters of such fonts from U+F000 on, and shows them in Symbol if no font is named.
    let private = u32::from(sign).checked_sub(0xf000).and_then(|code| u8::try_from(code).ok());
    let is_private = matches!(sign, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..);
    let Some(code) = private.or(u8::try_from(sign).ok()) else { return Some(sign).filter(|_| !is_private) };
    match font {
        _ if sign.is_whitespace() => Some(sign),
        "Wingdings" => WINGDINGS.iter().find(|(known, _)| *known == code).map(|(_, sign)| *sign),
        "Wingdings 2" | "Wingdings 3" | "Webdings" | "MT Extra" | "ZapfDingbats" => None,
        _ if is_private || matches!(font, "Symbol" | "SymbolMT" | "Symbol MT") => symbol_font::sign_at(code),
        _ => Some(sign),
    }
}

/// Raised or lowered text as ordinary characters, if there are such.
pub fn as_characters(word: &str, level: Level) -> Option<String> {
    let translated = |to: &str| {
        let translate = |sign| PLAIN.chars().zip(to.chars()).find(|(known, _)| *known == sign).map(|(_, other)| other);
        word.chars().map(translate).collect()
    };
    match (level, word) {
        (Level::Raised, "o" | "O" | "°" | "º" | "◦") => Some("°".to_owned()),
        (Level::Line, _) | (Level::Raised, "st" | "nd" | "rd" | "th" | "®" | "™" | "′" | "'" | "’") => {
            Some(word.to_owned())
        }
        (_, "." | "," | "?") => Some(word.to_owned()),
        (Level::Raised, _) => translated(RAISED),
        (Level::Lowered, _) => translated(LOWERED),
    }
}

/// The same as TeX with no base: `_{\mathrm{max}}`.
pub fn as_script(word: &str, level: Level) -> String {
    let sign = if level == Level::Raised { '^' } else { '_' };
    let signs = super::tex::signs(word);
    let is_word = word.chars().count() > 1 && word.chars().all(|sign| sign.is_ascii_alphabetic() || sign == ' ');
    if is_word { format!("{sign}{{\\mathrm{{{signs}}}}}") } else { format!("{sign}{{{signs}}}") }
}

/// Whether it shows nothing, and is better left out.
pub fn is_invisible(sign: char) -> bool {
    matches!(sign, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' | '\u{fe0f}')
        || matches!(sign, '\u{202a}'..='\u{202e}' | '\u{fdd0}'..='\u{fdef}' | '\u{fffe}' | '\u{ffff}')
}

/// Whether `FF0000` or its like is more than a shade of grey.
pub fn is_colour(hex: Option<&str>) -> bool {
    let Some(value) = hex.and_then(|hex| u32::from_str_radix(hex, 16).ok()) else { return false };
    let [_, red, green, blue] = value.to_be_bytes();
    red.max(green).max(blue) - red.min(green).min(blue) > 48
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_symbol_font_has_each_sign_at_its_code() {
        let codes = [0x61, 0x57, 0x7e, 0xa3, 0xb0, 0xb4, 0xd6, 0xde, 0xe5, 0xf2];
        let shown = codes.map(|code| in_font(char::from_u32(0xf000 + code).unwrap(), "").unwrap());
        assert_eq!(String::from_iter(shown), "αΩ∼≤°×√⇒∑∫");
    }
}
