//! The characters of a word processor, as those of a keyboard.

use std::iter::once;

use unicode_normalization::UnicodeNormalization;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

/// Replaces what a word processor puts in with what a keyboard would.
pub fn plain_characters(text: &str) -> String {
    if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
        return text.to_owned();
    }
    let mut plain = String::with_capacity(text.len());
    let mut raised = false;
    for (at, c) in text.char_indices() {
        // Many type a raised zero for the sign of a degree: 30⁰C.
        let is_degree = c == '⁰'
            && !raised
            && plain.ends_with(|before: char| before.is_ascii_digit() || " /".contains(before))
            && !text[at + c.len_utf8()..].starts_with(|after| SUPERSCRIPTS.contains(after));
        let c = if is_degree { '°' } else { c };
        let superscript = SUPERSCRIPTS.chars().position(|known| known == c);
        if superscript.is_some() && !raised && !plain.ends_with('^') {
            plain.push('^');
        }
        raised = superscript.is_some();
        match c {
            _ if raised => plain.extend("0123456789-+".chars().nth(superscript.unwrap_or(0))),
            '−' | '–' | '—' | '‐' | '‑' | '‒' | '－' => plain.push('-'),
            '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' => plain.push('*'),
            '⁄' | '∕' | '÷' => plain.push('/'),
            'º' | '˚' | 'ᵒ' | '∘' => plain.push('°'),
            '℃' => plain.push_str("°C"),
            '℉' => plain.push_str("°F"),
            '\u{2126}' => plain.push('Ω'),
            '\u{212b}' => plain.push('Å'),
            '\u{212a}' => plain.push('K'),
            '‘' | '’' | '′' => plain.push('\''),
            '“' | '”' | '″' => plain.push('"'),
            '\u{200b}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => {}
            '\u{966}'..='\u{d6f}' if (0x66..=0x6f).contains(&(c as u32 % 0x80)) => {
                // Each Indian script has its digits at the same place in its block.
                plain.extend(char::from_digit(c as u32 % 0x80 - 0x66, 10));
            }
            '㎀'..='㏟' => plain.extend(once(c).nfkc().map(|c| if c == '∕' { '/' } else { c })),
            _ if c.is_whitespace() => plain.push(' '),
            _ => plain.push(plain_letter(c)),
        }
    }
    plain
}

/// An equation editor's italic letter (𝑁, 𝜏), or a full-width one, as the ordinary letter.
pub fn plain_letter(c: char) -> char {
    match c {
        '\u{1d400}'..='\u{1d7ff}' | 'ℎ' | 'ℓ' | '！'..='～' => once(c).nfkc().next().unwrap_or(c),
        _ => c,
    }
}
