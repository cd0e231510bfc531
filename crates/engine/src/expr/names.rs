//! The names of symbols: ASCII, however they were typed.

use unicode_normalization::UnicodeNormalization;

pub(super) const GREEK: [(&str, char); 34] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Lambda", 'Λ'),
    ("Xi", 'Ξ'),
    ("Pi", 'Π'),
    ("Sigma", 'Σ'),
    ("Upsilon", 'Υ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
];
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥ", "0123456789aeoxhklmnpstiruv");
/// Each is named as in TeX, and has its combining character.
pub(super) const ACCENTS: [(&str, char); 5] =
    [("ddot", '\u{308}'), ("dot", '\u{307}'), ("bar", '\u{304}'), ("hat", '\u{302}'), ("tilde", '\u{303}')];

/// `τ_max`, `ΔE`, `θ₁` and `ṁ` as `tau_max`, `Delta_E`, `theta_1` and `m_dot`.
pub fn ascii_name(typed: &str) -> String {
    let typed = typed.trim().trim_start_matches('\\');
    if typed.is_ascii() {
        return typed.replace(['{', '}'], "");
    }
    let mut name = String::new();
    let mut after_word = false;
    for c in typed.nfd().filter(|c| !matches!(c, '{' | '}' | '\u{200b}' | '\u{feff}')) {
        let c =
            "µϕϵϑ∆\u{2126}′’".chars().zip("μφεθΔΩ''".chars()).find(|(odd, _)| *odd == c).map_or(c, |(_, usual)| usual);
        let lowered = SUBSCRIPTS.0.chars().position(|known| known == c).and_then(|at| SUBSCRIPTS.1.chars().nth(at));
        let word_for =
            |table: &[(&'static str, char)]| table.iter().find(|(_, letter)| *letter == c).map(|(word, _)| *word);
        let suffix = word_for(&ACCENTS).or(word_for(&[("inf", '∞'), ("bar", '\u{305}')]));
        let word = word_for(&GREEK).or(suffix);
        if (after_word && c != '_' && c != '\'')
            || (lowered.is_some() && !name.contains('_'))
            || (suffix.is_some() && !name.ends_with('_'))
        {
            name.push('_');
        }
        match word {
            Some(word) => name.push_str(word),
            None => name.push(lowered.unwrap_or(c)),
        }
        after_word = word.is_some();
    }
    name
}

pub fn is_symbol_name(name: &str) -> bool {
    let body = name.replace('\'', "");
    name != "pi"
        && name.len() <= 40
        && name.starts_with(|c: char| c.is_ascii_alphabetic())
        && body.split('_').all(|piece| !piece.is_empty() && piece.chars().all(|c| c.is_ascii_alphanumeric()))
}
