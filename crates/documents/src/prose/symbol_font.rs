//! The letters of the Symbol font, which Word and PDFs paste as private characters from U+F000 on.

/// Adobe's Symbol encoding, from 0x20 and from 0xA0. `�` stands for a piece of a large sign, or for nothing.
const SYMBOL_LOW: &str =
    " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const SYMBOL_HIGH: &str =
    "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪�⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

pub fn sign_at(code: u8) -> Option<char> {
    let (table, first) = if code < 0xa0 { (SYMBOL_LOW, 0x20) } else { (SYMBOL_HIGH, 0xa0) };
    table.chars().nth(code.checked_sub(first)?.into()).filter(|sign| *sign != '�')
}

/// What a pasted character showed. Wingdings has the same codes, so one that is common there is left as it is.
pub(super) fn pasted(sign: char) -> char {
    match u32::from(sign).checked_sub(0xf000).and_then(|code| u8::try_from(code).ok()) {
        // Word makes these of `<--` and `-->`.
        Some(0xdf) => '←',
        Some(0xe0) => '→',
        None | Some(0xa7 | 0xa8 | 0xd8 | 0xe1..=0xe4 | 0xe6..=0xf1 | 0xf3..) => sign,
        Some(code) => sign_at(code).unwrap_or(sign),
    }
}
